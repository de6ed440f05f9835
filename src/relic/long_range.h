/* The Sommerfeld effect in the Boltzmann equation. */
#ifndef OMEGAH_RELIC_LONG_RANGE_H
#define OMEGAH_RELIC_LONG_RANGE_H

#include "relic/rates.h"

/* Replaces rates->equation by one with the effect, which reaches to lower temperatures. The forces have the
 * couplings of `point`, and the annihilation those of `rates`. */
omegah_status add_long_range_forces(rate_set *rates, const mssm *point, const relic_options *options,
                                    omegah_error *err);

/* For a result with the effect: warns where it rests on a doubtful input or assumption. */
void note_on_sommerfeld_result(const rate_set *rates, double x_f, note_list *notes);

/* For a tree-level result with weighed rates: says so if the effect probably exceeds 10%. */
void note_on_long_range_forces(const rate_set *rates, note_list *notes);

/* What the effect adds to the relative numerical error of Omega h^2. */
double sommerfeld_error(const rate_set *rates, double x_f);

#endif
