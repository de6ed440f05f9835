/* The relic density with the effects beyond the paper's calculation, and what each of them does. */
#ifndef OMEGAH_RELIC_EFFECTS_H
#define OMEGAH_RELIC_EFFECTS_H

#include "relic/relic.h"

/* The effects are switched on one after another, in this order. Each factor is the change of Omega h^2 at its
 * step, so their product with omega_h2_default is the result. That of an effect which is off is 1. */
typedef struct {
    double omega_h2_default;
    double running_gauge, higgs_loops, sommerfeld, bound_states;
} relic_factors;

/* relic_density, and its factors. With `running_gauge` it costs one more tree-level calculation. */
omegah_status relic_density_by_effect(const mssm *point, const relic_options *options, relic_result *result,
                                      relic_factors *factors, note_list *notes, omegah_error *err);

#endif
