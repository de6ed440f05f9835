/* The integration of the MSSM's equations: invariants, exact solutions, the error of its steps, and poles. */
#include "support/check.h"

#include "spectrum/loop/running.h"

#include <math.h>

#define HIGH_SCALE 2e16

enum { VALUES = sizeof(running_parameters) / sizeof(double) };

typedef union {
    running_parameters named;
    double value[VALUES];
} vector;

/* Nothing in it is universal. */
static running_parameters weak_scale_point(void)
{
    return (running_parameters){
        .scale = 1500,
        .gauge = {0.47, 0.64, 1.04},
        .yukawa = {0.84, 0.5, 0.4},
        .vev = {6, 243},
        .gaugino = {400, -900, 2100},
        .trilinear = {-1900, -2300, 600},
        .light_trilinear = {-2500, -2900, 300},
        .sfermion2 = {{1e6, 2e6, 8e5}, {5e5, 6e5, 3e5}, {5e6, 6e6, 3e6}, {4e6, 7e6, 2e6}, {9e6, 4e6, 3e6}},
        .higgs2 = {7e5, -1.2e6},
        .mu = 1100,
        .b = 5e4};
}

/* D_B13, D_L13, D_chi1 and D_Z of Carena, Draper, Shah and Wagner (arXiv:1006.4363) are linear in the masses.
 */
static void one_loop_invariants_do_not_run(void **state)
{
    (void)state;
    const running_parameters p = weak_scale_point();
    running_parameters slope;
    running_slopes(&p, 1, &slope);
    double first[SOFT_COUNT], split[SOFT_COUNT];
    for (int i = 0; i < SOFT_COUNT; i++) {
        first[i] = slope.sfermion2[i][0];
        split[i] = first[i] - slope.sfermion2[i][THIRD_GENERATION];
    }
    assert_close(2 * split[SOFT_Q], split[SOFT_U] + split[SOFT_D], 1e-12);
    assert_close(2 * split[SOFT_L], split[SOFT_E], 1e-12);
    assert_close(3 * (3 * first[SOFT_D] - 2 * (first[SOFT_Q] - first[SOFT_L]) - first[SOFT_U]), first[SOFT_E],
                 1e-11);
    assert_close(-3 * split[SOFT_D],
                 2 * (slope.higgs2[HIGGS_DOWN] - slope.sfermion2[SOFT_L][THIRD_GENERATION]), 1e-12);
    for (int a = 0; a < GROUP_COUNT; a++) /* M/g^2 */
        assert_close(slope.gaugino[a] / p.gaugino[a], 2 * slope.gauge[a] / p.gauge[a], 1e-12);
}

/* Anomaly mediation solves the equations at every order. With conditions of one loop, M_2 would miss by 12%
 * and the squared masses by as much; what is left here is of the third loop. */
static void anomaly_mediation_holds_at_every_scale(void **state)
{
    (void)state;
    running_parameters p = weak_scale_point();
    assert_true(running_run(&p, HIGH_SCALE));
    running_anomaly_mediation(1e5, 2, &p);
    assert_true(running_run(&p, 1000));
    running_parameters want = p;
    running_anomaly_mediation(1e5, 2, &want);
    for (int i = 0; i < GROUP_COUNT; i++) {
        assert_close(p.gaugino[i], want.gaugino[i], 1e-4);
        assert_close(p.trilinear[i], want.trilinear[i], 1e-4);
        assert_close(p.light_trilinear[i], want.light_trilinear[i], 1e-4);
    }
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            assert_close(p.sfermion2[i][n], want.sfermion2[i][n], 2e-3);
    for (int i = 0; i < HIGGS_COUNT; i++)
        assert_close(p.higgs2[i], want.higgs2[i], 2e-3);
}

/* A run in many short pieces takes steps that are 30 times shorter. */
static void assert_step_error(running_parameters start, double limit)
{
    enum { PIECES = 500 };
    vector coarse = {start}, fine = {start};
    assert_true(running_run(&coarse.named, HIGH_SCALE));
    for (int n = 1; n <= PIECES; n++)
        assert_true(
            running_run(&fine.named, start.scale * pow(HIGH_SCALE / start.scale, (double)n / PIECES)));
    const vector first = {start};
    vector back = coarse;
    assert_true(running_run(&back.named, start.scale));
    for (int i = 1; i < VALUES; i++) {
        const double size = fmax(fabs(fine.value[i]), fabs(first.value[i]));
        assert_near(coarse.value[i], fine.value[i], 0, limit * size);
        assert_near(back.value[i], first.value[i], 0, limit * size);
    }
}

static void steps_are_short_enough(void **state)
{
    (void)state;
    running_parameters p = weak_scale_point();
    assert_step_error(p, 1e-5);
    p.yukawa[YUKAWA_TOP] = 1.02; /* it ends above 2 */
    assert_step_error(p, 1e-4);
}

/* The scan passes several points where a step is added. A jump would show in the third difference. */
static void result_is_smooth_in_the_scale(void **state)
{
    (void)state;
    double last[4] = {0};
    for (int n = 0; n < 3000; n++) {
        running_parameters p = weak_scale_point();
        assert_true(running_run(&p, 1e5 * exp(0.002 * n)));
        for (int i = 0; i < 3; i++)
            last[i] = last[i + 1];
        last[3] = p.gaugino[GROUP_SU3];
        if (n >= 3)
            assert_near(last[3] - last[0], 3 * (last[2] - last[1]), 0, 1e-8 * last[3]);
    }
}

static void couplings_alone_run_the_same_way(void **state)
{
    (void)state;
    running_parameters all = weak_scale_point(), couplings = all, unified = all;
    assert_true(running_unify(&unified));
    assert_close(unified.gauge[GROUP_U1], unified.gauge[GROUP_SU2], 1e-12);
    assert_true(unified.scale > 1e16 && unified.scale < 3e16);
    assert_true(running_run(&all, unified.scale) && running_run_couplings(&couplings, unified.scale));
    for (int i = 0; i < GROUP_COUNT; i++) {
        assert_close(couplings.gauge[i], all.gauge[i], 1e-14);
        assert_close(couplings.yukawa[i], all.yukawa[i], 1e-14);
        assert_close(unified.yukawa[i], all.yukawa[i], 1e-12);
    }
    assert_true(couplings.mu == weak_scale_point().mu);
}

static void failures_are_named(void **state)
{
    (void)state;
    static const char *const names[] = {[YUKAWA_TOP] = "the top Yukawa coupling",
                                        [YUKAWA_BOTTOM] = "the bottom Yukawa coupling",
                                        [YUKAWA_TAU] = "the tau Yukawa coupling"};
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        running_parameters p = weak_scale_point();
        p.yukawa[f] = 1.5;
        assert_false(running_run(&p, HIGH_SCALE));
        assert_string_equal(running_landau_pole(&p), names[f]);
        assert_true(p.scale > 1e4 && p.scale < 1e12);
    }
    running_parameters p = weak_scale_point();
    assert_false(running_run(&p, 1e-9));
    assert_non_null(running_landau_pole(&p));
    p = weak_scale_point();
    p.gauge[GROUP_U1] = 0.4; /* would meet g_2 above the Planck mass */
    assert_false(running_unify(&p));
    assert_null(running_landau_pole(&p));
    p = weak_scale_point();
    assert_false(running_run(&p, NAN) || running_run(&p, 0));
    p.gauge[GROUP_SU3] = NAN;
    assert_false(running_run(&p, HIGH_SCALE) || running_unify(&p));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_loop_invariants_do_not_run),
        cmocka_unit_test(anomaly_mediation_holds_at_every_scale),
        cmocka_unit_test(steps_are_short_enough),
        cmocka_unit_test(result_is_smooth_in_the_scale),
        cmocka_unit_test(couplings_alone_run_the_same_way),
        cmocka_unit_test(failures_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
