/* The couplings of the Standard Model, and their thresholds, against published values and closed formulas. */
#include "support/check.h"

#include "model/loop_integrals.h"
#include "spectrum/loop/electroweak_inputs.h"
#include "spectrum/loop/thresholds.h"
#include "spectrum/loop/tree_level.h"

/* The inputs of Buttazzo and others, arXiv:1307.3536. */
static const sm_inputs measured = {.alpha_em = 1 / 127.944,
                                   .g_fermi = 1.1663787e-5,
                                   .alpha_s = 0.1184,
                                   .mz = 91.1876,
                                   .mb_mb = 4.18,
                                   .mt_pole = 173.34,
                                   .mtau = 1.777};

/* The one-loop coefficients of the gauge couplings' running: the MSSM's less the Standard Model's. */
static const double beta_step[GROUP_COUNT] = {
    [GROUP_U1] = 6.6 - 4.1, [GROUP_SU2] = 1 + 19.0 / 6, [GROUP_SU3] = -3 + 7};

/* Their couplings have two loops and come from the measured W mass; the Standard Model predicts 80.36 GeV. */
static void electroweak_couplings_match_two_loop_values(void **state)
{
    (void)state;
    standard_parameters p;
    double mw;
    assert_int_equal(standard_from_inputs(&measured, &p, &mw, NULL), OMEGAH_OK);
    standard_run(&p, measured.mt_pole);
    assert_close(p.gauge[GROUP_SU2], 0.64779, 1e-3);
    assert_close(hypercharge_coupling(p.gauge), 0.35830, 1e-3);
    assert_near(mw, 80.36, 0, 0.04);
    /* Martin and Robertson (arXiv:1907.02500) have these at nearly the same scale, with several loops. */
    assert_close(p.yukawa[YUKAWA_BOTTOM], 0.01548, 2e-3);
    assert_close(p.yukawa[YUKAWA_TAU], 0.010006, 2e-3);
}

static void contradictory_inputs_are_refused(void **state)
{
    (void)state;
    sm_inputs sm = measured;
    sm.alpha_em = 1 / 60.0;
    standard_parameters p;
    double mw;
    assert_int_equal(standard_from_inputs(&sm, &p, &mw, NULL), OMEGAH_UNPHYSICAL);
}

/* All sparticles and the heavy Higgs bosons at `mass`, far above the vacuum value. */
static running_parameters degenerate_point(double mass, double scale, double tan_beta)
{
    running_parameters p = {.scale = scale,
                            .gauge = {0.47, 0.63, 0.9},
                            .yukawa = {0.75, 0.2, 0.15},
                            .vev = {240 / hypot(1, tan_beta), 240 * tan_beta / hypot(1, tan_beta)},
                            .gaugino = {mass, mass, mass},
                            .mu = mass};
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            p.sfermion2[i][n] = mass * mass;
    return p;
}

static thresholds thresholds_at(const running_parameters *p, double ma)
{
    loop_model m;
    thresholds t;
    loop_model_mssm(&m, p, ma * ma);
    thresholds_of(&m, &t);
    return t;
}

/* 1/g^2 gains the difference of the beta functions times ln(M^2/Q^2), and loses C(G)/3 from MSbar to DRbar;
 * both over 16 pi^2. */
static void gauge_thresholds_are_logarithms_and_the_change_of_scheme(void **state)
{
    (void)state;

    static const double casimir[GROUP_COUNT] = {[GROUP_SU2] = 2, [GROUP_SU3] = 3};
    const double mass = 1e5, scale = 3e3;
    const running_parameters p = degenerate_point(mass, scale, 5);
    const thresholds t = thresholds_at(&p, mass);
    for (int a = 0; a < GROUP_COUNT; a++)
        assert_close(t.inverse_gauge2[a],
                     LOOP_FACTOR * (beta_step[a] * 2 * log(mass / scale) - casimir[a] / 3), 1e-5);
}

/* The terms that grow with tan(beta) (Carena and others, hep-ph/9912516), without the electroweak couplings.
 */
static void the_bottom_threshold_holds_delta_mb(void **state)
{
    (void)state;
    const double mass = 2e4, tan_beta = 50, gluino = 3e4, a_top = -1.5e4;
    running_parameters p = degenerate_point(mass, mass, tan_beta);
    p.gauge[GROUP_U1] = p.gauge[GROUP_SU2] = 1e-3;
    p.gaugino[GROUP_SU3] = gluino;
    p.trilinear[YUKAWA_TOP] = a_top;
    const double positive = thresholds_at(&p, mass).mass[YUKAWA_BOTTOM];
    p.mu = -mass;
    const double odd_in_mu = (positive - thresholds_at(&p, mass).mass[YUKAWA_BOTTOM]) / 2, m2 = mass * mass;
    const double want =
        LOOP_FACTOR * mass * tan_beta *
        (8.0 / 3 * square(p.gauge[GROUP_SU3]) * gluino * loop_triangle(m2, m2, gluino * gluino) +
         square(p.yukawa[YUKAWA_TOP]) * a_top * loop_triangle(m2, m2, m2));
    assert_close(odd_in_mu, want, 2e-3);
}

static running_parameters matched_at(standard_parameters below, double scale, double mass)
{
    running_parameters p = degenerate_point(mass, scale, 10);
    standard_run(&below, scale);
    thresholds t = {0};
    for (int pass = 0; pass < 8; pass++) {
        thresholds_apply(&t, &below, 10, &p);
        t = thresholds_at(&p, mass);
    }
    return p;
}

/* The thresholds' logarithms make up for the different running of the two theories at one loop. What is left
 * is the difference at two loops, which for the strong coupling is 7% of that. */
static void the_matching_scale_matters_only_at_two_loops(void **state)
{
    (void)state;
    standard_parameters below;
    double mw;
    assert_int_equal(standard_from_inputs(&measured, &below, &mw, NULL), OMEGAH_OK);
    running_parameters low = matched_at(below, 1500, 2000);
    const running_parameters high = matched_at(below, 3000, 2000);
    assert_true(running_run_couplings(&low, high.scale));

    for (int a = 0; a < GROUP_COUNT; a++) {
        const double step = LOOP_FACTOR * beta_step[a] * log(2) * pow(high.gauge[a], 3);
        assert_near(low.gauge[a], high.gauge[a], 0, 0.1 * step);
    }
    assert_close(total_vev(&low), total_vev(&high), 5e-4);
    for (int f = 0; f < YUKAWA_COUNT; f++) /* QCD's second loop alone is 108 (g_3/(4 pi))^4 ln 2 = 0.3% */
        assert_close(low.yukawa[f] * low.vev[yukawa_doublet[f]], high.yukawa[f] * high.vev[yukawa_doublet[f]],
                     3e-3);
}

/* Heavy sparticles leave the W mass alone. A split doublet raises it by (cos^2/(2 cos(2 theta))) Delta rho.
 */
static void the_w_mass_feels_only_light_sparticles(void **state)
{
    (void)state;
    loop_model m;
    running_parameters p = degenerate_point(1e7, 1e7, 10);
    loop_model_mssm(&m, &p, 1e14);
    assert_near(w_mass_ratio(&m), 1, 0, 1e-6);

    p.gauge[GROUP_U1] *= 0.1; /* so that the D terms do not split the doublet too */
    p.gauge[GROUP_SU2] *= 0.1;
    p.mu = 1e3;
    p.sfermion2[SOFT_Q][THIRD_GENERATION] = square(150);
    loop_model_mssm(&m, &p, 1e14);
    const double x = m.line[P_ST_1].mass2, y = m.line[P_SB_1].mass2,
                 cos2 = square(m.couplings.parameter[PAR_CW]);
    const double rho = 3 * LOOP_FACTOR / square(total_vev(&p)) * (x + y - 2 * x * y / (x - y) * log(x / y));
    assert_close(w_mass_ratio(&m) - 1, cos2 / (2 * (2 * cos2 - 1)) * rho, 0.02);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(electroweak_couplings_match_two_loop_values),
        cmocka_unit_test(contradictory_inputs_are_refused),
        cmocka_unit_test(gauge_thresholds_are_logarithms_and_the_change_of_scheme),
        cmocka_unit_test(the_bottom_threshold_holds_delta_mb),
        cmocka_unit_test(the_matching_scale_matters_only_at_two_loops),
        cmocka_unit_test(the_w_mass_feels_only_light_sparticles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
