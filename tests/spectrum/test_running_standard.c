/* The Standard Model's couplings and their running, against the figures of arXiv:1307.3536. */
#include "support/check.h"

#include "spectrum/loop/running_standard.h"

#include <math.h>

/* That paper's inputs. */
static const sm_inputs sm = {.g_fermi = 1.1663787e-5, .alpha_s = 0.1184, .mz = 91.1876, .mt_pole = 173.34};

static void couplings_at_the_top_mass(void **state)
{
    (void)state;
    standard_parameters p, heavier;
    standard_at_top(&sm, &p);
    assert_near(sqrt(standard_higgs_mass2(&sm, 0.12604)), 125.15, 0, 0.02);
    assert_near(sqrt(standard_higgs_mass2(&sm, 0.12604 + 0.00206)), 126.15, 0, 0.03);
    assert_close(standard_higgs_mass2(&sm, p.quartic), square(125), 1e-7);

    /* y_t itself is set to the paper's value, so its dependence on the top mass and the order is checked. */
    sm_inputs moved = sm;
    moved.mt_pole += 1;
    standard_at_top(&moved, &heavier);
    assert_near(heavier.yukawa[YUKAWA_TOP] - p.yukawa[YUKAWA_TOP], 0.00556, 0, 2e-4);
    assert_near(p.yukawa[YUKAWA_TOP] * standard_three_loop_top_factor(&sm), 0.94018, 0, 1e-4);

    qcd strong;
    assert_int_equal(qcd_init(&strong, sm.alpha_s, sm.mz, 4.18, sm.mt_pole, NULL), OMEGAH_OK);
    assert_close(square(p.gauge[GROUP_SU3]), 4 * PI * qcd_alpha_s_five_flavours(&strong, sm.mt_pole), 1e-3);
}

static void couplings_at_the_planck_mass(void **state)
{
    (void)state;
    standard_parameters p = {
        173.34, {0.35830 / sqrt(0.6), 0.64779, 1.1666}, {0.93690, 0.0156, 0.0100}, 0.12604, 246};
    standard_run(&p, PLANCK_MASS);
    assert_near(p.gauge[GROUP_U1], 0.6154, 0, 2e-4);
    assert_near(p.gauge[GROUP_SU2], 0.5055, 0, 2e-4);
    assert_near(p.gauge[GROUP_SU3], 0.4873, 0, 2e-4);
    assert_near(p.yukawa[YUKAWA_TOP], 0.3825, 0, 2e-4);
    assert_near(p.quartic, -0.0143, 0, 2e-4);
}

/* With the electroweak couplings and the top switched off, y_b v is the running mass of QCD with six
 * flavours: it goes as alpha_s^(4/7) (1 + 1.398 alpha_s/pi + 1.793 (alpha_s/pi)^2). */
static double qcd_mass_function(const standard_parameters *p)
{
    const double a = square(p->gauge[GROUP_SU3] / (2 * PI));
    return pow(a, 4.0 / 7) * (1 + a * (1.398 + 1.793 * a));
}

static void bottom_mass_runs_as_in_qcd(void **state)
{
    (void)state;
    const standard_parameters low = {173, {0, 0, 1.17}, {0, 1e-3, 0}, 0, 246};
    standard_parameters high = low;
    standard_run(&high, 1e6);
    assert_close(high.yukawa[YUKAWA_BOTTOM] * high.vev / qcd_mass_function(&high),
                 low.yukawa[YUKAWA_BOTTOM] * low.vev / qcd_mass_function(&low), 1e-4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(couplings_at_the_top_mass),
        cmocka_unit_test(couplings_at_the_planck_mass),
        cmocka_unit_test(bottom_mass_runs_as_in_qcd),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
