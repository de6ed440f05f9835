/* Every (co)annihilation process of one point: which there are, how finely each is sampled, and their sum. */
#ifndef OMEGAH_RELIC_RATES_H
#define OMEGAH_RELIC_RATES_H

#include "relic/rate_set.h"

/* The couplings and widths of the annihilation under these options, at freeze-out and today alike. Reads
 * `tree`, `delta_mb`, `scale_shift`, `running_gauge` and `higgs_loops`. `point` must outlive `s`. */
void annihilation_scheme(scheme *s, const mssm *point, const relic_options *options);

/* Samples all processes to the accuracy of options->mode, and prepares `equation` from them. */
omegah_status rates_compute(const mssm *point, const relic_options *options, rate_set **rates,
                            omegah_error *err);
void rates_free(rate_set *rates); /* accepts NULL */

/* Sets each process's `part`, and `total`, for a freeze-out at x_f. */
void rates_weigh(rate_set *rates, double x_f);

/* The estimated error of `total`, relative. */
double rates_error(const rate_set *rates);

#endif
