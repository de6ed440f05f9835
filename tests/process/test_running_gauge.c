/* Running gauge couplings change the vertices and nothing else. */
#include "support/check.h"

#include "base/constants.h"
#include "model/running_gauge.h"
#include "process/annihilation.h"
#include "relic/rates.h"
#include "support/multiplet.h"
#include "support/relic.h"
#include "support/spectrum.h"

#include <math.h>
#include <stdlib.h>

/* sigma v today into two bosons with this PDG code, up to its sign. */
static double rate_into(const mssm *point, bool running, int pdg)
{
    scheme s;
    annihilation_scheme(&s, point, &(relic_options){.running_gauge = running});
    annihilation_table table;
    assert_int_equal(annihilation_at_velocity(&s, 1e-3, &table, NULL), OMEGAH_OK);
    for (const annihilation_mode *mode = table.modes; mode < table.modes + table.count; mode++)
        if (abs(mode->pdg[0]) == pdg && abs(mode->pdg[1]) == pdg)
            return mode->sigma_v;
    return 0;
}

static void the_couplings_run_as_in_the_standard_model(void **state)
{
    (void)state;
    const mssm point = pure_wino(2500, 0.165);
    scheme before, after;
    annihilation_scheme(&before, &point, &(relic_options){0});
    annihilation_scheme(&after, &point, &(relic_options){.running_gauge = true});
    const double *low = before.couplings.parameter, *high = after.couplings.parameter;
    const double logarithm = log(5000 / point.sm.mz) / (8 * PI * PI);
    assert_close(1 / square(high[PAR_G]) - 1 / square(low[PAR_G]), 19.0 / 6 * logarithm, 1e-12);
    assert_close(1 / square(high[PAR_G_PRIME]) - 1 / square(low[PAR_G_PRIME]), -41.0 / 6 * logarithm, 1e-12);
    assert_close(high[PAR_G] * high[PAR_SW], high[PAR_G_PRIME] * high[PAR_CW], 1e-12);
    assert_true(high[PAR_VEV] == low[PAR_VEV]);
    assert_memory_equal(after.couplings.mass, before.couplings.mass, sizeof after.couplings.mass);
    assert_close(gauge_couplings_at(&point.sm, 10).g, low[PAR_G], 1e-14);
    assert_close(gauge_couplings_at(&point.sm, 1.001 * point.sm.mz).g, low[PAR_G], 1e-8);
}

static void thresholds_stay_at_the_pole_masses(void **state)
{
    (void)state;
    const particle bosons[] = {P_W, P_Z};
    for (int i = 0; i < COUNT_OF(bosons); i++) {
        const double threshold = pure_higgsino(100, 5).mass[bosons[i]];
        const mssm below = pure_higgsino(threshold - 0.005, 5), above = pure_higgsino(threshold + 0.005, 5);
        const int pdg = particles[bosons[i]].pdg;
        assert_true(rate_into(&below, true, pdg) == 0);
        assert_close(rate_into(&above, true, pdg), rate_into(&above, false, pdg), 0.03);
    }
}

/* With polarisations k/M, the difference between M_W and g v/2 would grow like (m/M_W)^2 in the amplitude. */
static void rates_into_w_pairs_follow_the_fourth_power_of_g(void **state)
{
    (void)state;
    const double masses[] = {200, 1e3, 2e4};
    for (int i = 0; i < COUNT_OF(masses); i++) {
        const mssm points[] = {pure_wino(masses[i], 0.165), pure_higgsino(masses[i], 0.35)};
        const sm_inputs *sm = &points[0].sm;
        const double ratio = gauge_couplings_at(sm, 2 * masses[i]).g / gauge_couplings_at(sm, sm->mz).g;
        for (int k = 0; k < COUNT_OF(points); k++)
            assert_close(rate_into(&points[k], true, 24) / rate_into(&points[k], false, 24), pow(ratio, 4),
                         1e-3);
    }
}

/* Longitudinal bosons matter for each of these. No rate can change by more than the fourth power of a
 * coupling does. */
static void no_relic_density_moves_by_more_than_its_couplings(void **state)
{
    (void)state;
    const char *const names[] = {"heavy-wino-1", "higgsino-1", "lsp-stop-1", "lsp-sneutrino-1",
                                 "stau-mixed-1"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm point;
        load_spectrum(names[i], &point);
        const gauge_couplings low = gauge_couplings_at(&point.sm, point.sm.mz),
                              high = gauge_couplings_at(&point.sm, 2 * fabs(point.mass[point.lsp]));
        const double change =
            relic_of(&point, (relic_options){USUAL_RELIC_OPTIONS, .running_gauge = true}, NULL).omega_h2 /
            relic_of(&point, usual_relic_options, NULL).omega_h2;
        assert_true(change > pow(low.g_prime / high.g_prime, 4) && change < pow(low.g / high.g, 4));
        assert_true(change != 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_couplings_run_as_in_the_standard_model),
        cmocka_unit_test(thresholds_stay_at_the_pole_masses),
        cmocka_unit_test(rates_into_w_pairs_follow_the_fourth_power_of_g),
        cmocka_unit_test(no_relic_density_moves_by_more_than_its_couplings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
