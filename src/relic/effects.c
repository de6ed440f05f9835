/* relic_effects holds each factor against a run with just those options. */
#include "relic/effects.h"

omegah_status relic_density_by_effect(const mssm *point, const relic_options *options, relic_result *result,
                                      relic_factors *factors, note_list *notes, omegah_error *err)
{
    omegah_status status = relic_density(point, options, result, notes, err);
    if (status)
        return status;

    /* The other effects are steps of that one calculation, but the gauge couplings are in every amplitude. */
    const double running = result->omega_h2_no_higgs_loops;
    relic_result plain = {.omega_h2 = running};
    if (options->running_gauge) {
        relic_options none = *options;
        none.running_gauge = none.higgs_loops = none.sommerfeld = none.bound_states = false;
        none.channel_cut = 1;
        status = relic_density(point, &none, &plain, NULL, err);
        relic_result_free(status ? result : &plain);
        if (status)
            return status;
    }
    *factors = (relic_factors){.omega_h2_default = plain.omega_h2,
                               .running_gauge = running / plain.omega_h2,
                               .higgs_loops = result->omega_h2_tree / running,
                               .sommerfeld = result->omega_h2_no_bound_states / result->omega_h2_tree,
                               .bound_states = result->omega_h2 / result->omega_h2_no_bound_states};
    return OMEGAH_OK;
}
