/* Working out what the text of an option means. */
#ifndef OMEGAH_API_OPTION_VALUES_H
#define OMEGAH_API_OPTION_VALUES_H

#include "api/options.h"

/* The `apply` of the rows in api/option_list.h. */
option_action apply_set, apply_msugra, apply_dof, apply_only, apply_skip, apply_blocks, apply_form_factors,
    apply_skip_constraint;
option_action apply_limit, apply_limit_unit, apply_limit_signal, apply_limit_channel;

/* Reads "NAME=NUMBER". */
omegah_status split_assignment(span item, span *name, double *value, omegah_error *err);

#endif
