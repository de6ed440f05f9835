/* Branching ratios are in units of 1e-4. */
#include "support/check.h"

#include "base/constants.h"
#include "observables/bsgamma.h"
#include "support/spectrum.h"

typedef struct {
    mssm m;
    susy_running run;
    bsgamma_inputs in;
    bremsstrahlung f;
} setting;

static setting standard_model(double alpha_s, double mt)
{
    setting s = {.in = appendix_inputs, .f = bremsstrahlung_of_paper(&appendix_inputs)};
    load_spectrum("paper-sample", &s.m);
    s.m.sm.alpha_s = alpha_s;
    s.m.sm.mt_pole = mt;
    s.run = susy_running_of(&s.m);
    return s;
}

/* With the SM coefficients of O_7 and O_8 multiplied by x7 and x8. */
static double scaled(const setting *s, double x7, double x8)
{
    const dipoles sm = dipoles_of_sm(&s->run);
    const dipoles c = {{x7 * sm.leading[0], x8 * sm.leading[1]}, {x7 * sm.next[0], x8 * sm.next[1]}};
    return 1e4 * bsgamma_from_dipoles(&c, &s->m.sm, &s->run, &s->in, &s->f);
}

/* `want` is B_22, B_77, B_88, B_27, B_28, B_78 and their sum. */
static void assert_expansion(const setting *s, const double want[7], double tolerance)
{
    /* The rate is a quadratic form wherever C_7 is far from 0. */
    const double sum = scaled(s, 1, 1), b78 = sum - scaled(s, 1, 2) - scaled(s, 2, 1) + scaled(s, 2, 2);
    const double b77 = (sum - 2 * scaled(s, 2, 1) + scaled(s, 3, 1)) / 2,
                 b88 = (sum - 2 * scaled(s, 1, 2) + scaled(s, 1, 3)) / 2;
    const double b27 = scaled(s, 2, 1) - sum - 3 * b77 - b78, b28 = scaled(s, 1, 2) - sum - 3 * b88 - b78;
    const double got[] = {sum - b77 - b88 - b27 - b28 - b78, b77, b88, b27, b28, b78, sum};
    for (int i = 0; i < 7; i++)
        assert_near(got[i], want[i], 0, tolerance);
}

static void the_sm_value_is_the_papers(void **state)
{
    (void)state;
    const setting s = standard_model(0.1185, 174.3);
    assert_expansion(&s, (double[]){1.512, 0.386, 0.015, 1.553, 0.173, 0.084, 3.723}, 0.001);
    assert_close(scaled(&s, 1, 1), 3.7228, 2e-5);
}

static void the_table_of_b_ij_is_reproduced(void **state)
{
    (void)state;
    static const double table[9][7] = {
        {1.322, 0.335, 0.015, 1.265, 0.179, 0.074, 3.190}, {1.169, 0.322, 0.005, 1.196, 0.136, 0.070, 2.898},
        {1.081, 0.309, 0.004, 1.144, 0.126, 0.067, 2.730}, {1.258, 0.382, 0.015, 1.395, 0.161, 0.083, 3.293},
        {1.239, 0.361, 0.005, 1.387, 0.137, 0.080, 3.210}, {1.200, 0.347, 0.004, 1.354, 0.132, 0.077, 3.114},
        {1.023, 0.428, 0.015, 1.517, 0.132, 0.092, 3.206}, {1.041, 0.402, 0.004, 1.552, 0.118, 0.091, 3.209},
        {1.021, 0.386, 0.004, 1.534, 0.115, 0.088, 3.149}};
    const double scales[] = {2.4, 4.8, 9.6}, deltas[] = {0.9, 0.3, 0.15};
    setting s = standard_model(0.118, 175);
    s.in.sqrt_z = 0.29;
    s.in.ckm = square(0.976);
    s.in.semileptonic = 0.105;
    for (int row = 0; row < 9; row++) {
        s.in.mu_b = scales[row / 3];
        s.f = bremsstrahlung_at(&s.in, deltas[row % 3]);
        assert_expansion(&s, table[row], 0.0035);
    }
}

static void gluon_radiation_is_right_for_any_cut(void **state)
{
    (void)state;
    const bremsstrahlung wide = bremsstrahlung_at(&appendix_inputs, 0.9),
                         usual = bremsstrahlung_at(&appendix_inputs, 1.0 / 3);
    assert_close(wide.f77, 3.20599, 3e-6);
    assert_close(wide.f88, 1.31742, 3e-6);
    assert_close(wide.f78, 0.387341, 3e-6);

    /* The paper's integrals over x, by mpmath. */
    assert_close(wide.f22, 0.05430228954, 1e-8);
    assert_close(wide.f27, -0.02042214185, 1e-8);
    assert_close(usual.f22, 0.030609190659, 1e-8);
    assert_close(usual.f27, -0.022758482558, 1e-8);
}

static void the_rate_stays_positive_where_c7_cancels(void **state)
{
    (void)state;
    setting s = standard_model(0.118, 173);
    s.f = bremsstrahlung_at(&s.in, 1.0 / 3);
    for (int i = -100; i <= 0; i++)
        for (int j = -10; j <= 10; j++)
            assert_true(scaled(&s, 0.04 * i, j) > 0);
}

static void assert_pair(const double got[2], double c7, double c8)
{
    assert_near(got[0], c7, 0, 1e-6);
    assert_near(got[1], c8, 0, 1e-6);
}

/* The figures come from a separate implementation of the appendix, run on SOFTSUSY 4.1.22's spectrum for
 * m0 = 125, m12 = 500, A0 = 0 and tan(beta) = 10. */
static void every_step_agrees_on_a_cmssm_point(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("cmssm-softsusy", &m);

    const susy_running run = susy_running_of(&m);
    assert_pair((double[]){appendix_alpha_s(&m.sm, 4.8), run.alpha_s_mw}, 0.211426, 0.119448);
    assert_pair((double[]){run.alpha_s_mt, run.alpha_s_susy}, 0.106853, 0.088263);
    assert_pair((double[]){run.mt_mw_squared / square(APPENDIX_MW), run.yt_susy}, 4.842938, 0.901311);
    assert_close(run.mt_mt, 166.396, 5e-6);
    assert_close(run.mt_mw, 177.186, 5e-6);
    assert_close(run.mt_susy, 156.509, 5e-6);
    assert_close(delta_mb(&m), 0.041008, 2e-5);
    assert_close(epsilon_b_prime(&m, &run), 0.0041749, 2e-5);
    assert_close(epsilon_t_prime(&m, &run), 0.0056888, 2e-5);

    const dipoles sm = dipoles_of_sm(&run), higgs = dipoles_of_charged_higgs(&m, &run);
    const dipoles epsilons = dipoles_of_epsilons(&m, &run), charginos = dipoles_of_charginos(&m, &run);
    assert_pair(sm.leading, -0.196984, -0.097786);
    assert_pair(sm.next, -2.301181, -2.149561);
    assert_pair(higgs.leading, -0.046314, -0.051642);
    assert_pair(higgs.next, 1.601965, 1.288792);
    assert_pair(epsilons.leading, 0.004292 - 0.000067, 0.004787 - 0.000049);
    assert_pair(charginos.leading, 0.027400, 0.013029);

    const branching b = bsgamma(&m, &run, true, 0.24);
    assert_close(1e4 * b.value, 3.7300, 2e-5);
    assert_close(1e4 * b.sm, 3.6723, 2e-5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sm_value_is_the_papers),
        cmocka_unit_test(the_table_of_b_ij_is_reproduced),
        cmocka_unit_test(gluon_radiation_is_right_for_any_cut),
        cmocka_unit_test(the_rate_stays_positive_where_c7_cancels),
        cmocka_unit_test(every_step_agrees_on_a_cmssm_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
