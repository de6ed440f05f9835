/* Overrides by which one parameter follows others linearly, as in "MG2=1.05*MG1+10". In a list of overrides
 * such a one has the type VALUE_TEXT, and its formula as the value. */
#ifndef OMEGAH_API_FORMULA_H
#define OMEGAH_API_FORMULA_H

#include "api/input.h"

/* Refuses, with OMEGAH_USAGE, a formula that is not linear or has an unknown name, and parameters that follow
 * each other in a circle. */
omegah_status formulas_check(const named_values *overrides, omegah_error *err);

/* Replaces each formula of a list that has been checked by its value for this input. A name in it has the
 * value that another override gives, or else the one that a card states. Masses and other results come from
 * the spectrum that is made without the overrides that wait for them. */
omegah_status formulas_resolve(named_values *overrides, const omegah_input *input, const omegah_options *o,
                               omegah_error *err);

#endif
