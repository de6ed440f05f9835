#include "support/check.h"

#include <math.h>

#include "observables/lep.h"

/* A wino-like chargino unless `wino` is 0, and all else far above LEP's reach. */
static mssm light_spectrum(particle p, double mass, double neutralino, double sneutrino, double wino)
{
    mssm m = {.vmix = {{sqrt(wino), sqrt(1 - wino)}}};
    for (particle q = P_FIRST_SPARTICLE; q < PARTICLE_COUNT; q++)
        m.mass[q] = 1e4;
    m.mass[P_N1] = -neutralino;
    m.mass[P_SNU_E] = sneutrino;
    m.mass[p] = mass;
    m.lsp = neutralino < fmin(mass, sneutrino) ? P_N1 : mass <= sneutrino ? p : P_SNU_E;
    return m;
}

/* The limit that `p` fails, or 0. */
static double failed_limit_in(const mssm *m, particle p)
{
    lep_result found;
    note_list notes = {0};
    lep_check(m, &found, &notes);
    assert_int_equal(notes.count, found.count);
    assert_int_equal(found.depth > 0, found.count > 0);
    for (int i = 0; i < found.count; i++)
        if (found.failure[i].sparticle == p)
            return found.failure[i].limit;
    return 0;
}

static double failed_limit(particle p, double mass, double neutralino, double sneutrino)
{
    const mssm m = light_spectrum(p, mass, neutralino, sneutrino, 1);
    return failed_limit_in(&m, p);
}

static void limits_weaken_with_the_gap(void **state)
{
    (void)state;
    assert_close(failed_limit(P_C1, 104, 50, 1000), 0, 0);
    assert_close(failed_limit(P_C1, 100, 50, 1000), 103.5, 0);
    assert_close(failed_limit(P_C1, 100, 50, 300), 103.5, 0);
    assert_close(failed_limit(P_C1, 100, 50, 200), 0, 0);
    assert_close(failed_limit(P_C1, 100, 99, 1000), 0, 0);
    assert_close(failed_limit(P_C1, 90, 89.8, 1000), 91.9, 0);
    assert_close(failed_limit(P_C1, 85, 81, 200), 88.4, 0);
    assert_close(failed_limit(P_SMU_L, 90, 50, 1000), 94, 0);
    assert_close(failed_limit(P_SMU_R, 80, 75, 1000), 82.3, 0);
    assert_close(failed_limit(P_SMU_R, 80, 79, 1000), 0, 0);
    assert_close(failed_limit(P_SE_R, 90, 200, 60), 0, 0);
    assert_close(failed_limit(P_SNU_E, 40, 200, 40), 43, 0);
}

static void only_the_electrons_sneutrino_weakens_a_winos_limit(void **state)
{
    (void)state;
    mssm m = light_spectrum(P_C1, 100, 50, 1000, 1);
    m.mass[P_SNU_MU] = m.mass[P_SNU_TAU] = 150;
    assert_close(failed_limit_in(&m, P_C1), 103.5, 0);
    m = light_spectrum(P_C1, 90, 89, 150, 0);
    assert_close(failed_limit_in(&m, P_C1), 91.9, 0);
}

/* A chargino that fails still fails with a larger gap or a heavier sneutrino, and one of 55 GeV always does.
 */
static void the_conditions_leave_no_hole(void **state)
{
    (void)state;
    for (int mass = 55; mass < 104; mass += 4)
        for (int gap = 0; gap < 30; gap++)
            for (int sneutrino = 50; sneutrino < 600; sneutrino += 11) {
                const double neutralino = mass - gap - 0.1;
                const double limit = failed_limit(P_C1, mass, neutralino, sneutrino);
                assert_true(limit > 0 || mass > 55);
                assert_true(failed_limit(P_C1, mass, neutralino - 1, sneutrino) >= limit);
                assert_true(sneutrino < neutralino ||
                            failed_limit(P_C1, mass, neutralino, sneutrino + 11) >= limit);
            }
    assert_close(failed_limit(P_SB_1, 39, 38, 1000), 40, 0);
    assert_close(failed_limit(P_C1, 70, 30, 80), 73.1, 0);
    assert_close(failed_limit(P_SE_R, 90, 70, 60), 99.4, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(limits_weaken_with_the_gap),
        cmocka_unit_test(only_the_electrons_sneutrino_weakens_a_winos_limit),
        cmocka_unit_test(the_conditions_leave_no_hole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
