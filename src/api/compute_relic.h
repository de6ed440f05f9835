/* The part "relic" of a run: Omega h^2 with its channels, its error budget and the factors of "best". */
#ifndef OMEGAH_API_COMPUTE_RELIC_H
#define OMEGAH_API_COMPUTE_RELIC_H

#include "api/computation.h"

/* The relic density's options; `dof` is NULL unless that option was set. */
relic_options effects_of(const omegah_options *o);

/* Without --dof, `*opened` is a table for the caller to free once `out` has served. */
omegah_status options_for_relic(const omegah_options *o, relic_options *out, dof_table **opened,
                                omegah_error *err);

omegah_status compute_relic(computation *c, omegah_error *err);

#endif
