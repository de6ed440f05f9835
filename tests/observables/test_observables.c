#include "support/contains.h"

#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "observables/observables.h"
#include "signals/abundance.h"
#include "support/peers.h"
#include "support/spectrum.h"

static observable_result one(const mssm *m, observable which, bool paper, double photon_cut)
{
    observables all;
    observables_compute(m, &(observable_options){1U << which, paper, photon_cut}, &all, NULL);
    for (observable other = 0; other < OBSERVABLE_COUNT; other++)
        assert_int_equal(all.result[other].chosen, other == which);
    return all.result[which];
}

static double value(const mssm *m, observable which, bool paper)
{
    const observable_result r = one(m, which, paper, 0);
    assert_int_equal(r.status, OMEGAH_OK);
    return r.value;
}

static double over_sm(const mssm *m, observable which)
{
    return value(m, which, false) / one(m, which, false, 0).sm;
}

static double a_mu_one_loop(const mssm *m)
{
    return value(m, OBSERVABLE_A_MU, true);
}

static double a_mu_two_loop(const mssm *m)
{
    return value(m, OBSERVABLE_A_MU, false);
}

static double delta_rho_of_paper(const mssm *m)
{
    return value(m, OBSERVABLE_DELTA_RHO, true);
}

static double bsgamma_ratio(const mssm *m)
{
    return over_sm(m, OBSERVABLE_BSGAMMA);
}

static double bsmumu_ratio(const mssm *m)
{
    return over_sm(m, OBSERVABLE_BSMUMU);
}

static void the_papers_sample_is_reproduced(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("paper-sample", &m);
    assert_close(value(&m, OBSERVABLE_BSGAMMA, true), 3.85e-4, 0.01);
    assert_close(value(&m, OBSERVABLE_A_MU, true), 3.12e-10, 0.01);
    assert_close(value(&m, OBSERVABLE_BSMUMU, true), 3.13e-9, 0.03);
    assert_close(value(&m, OBSERVABLE_DELTA_RHO, true), 9.11e-6, 0.06);
    assert_close(value(&m, OBSERVABLE_LEP, true), 0, 0);
}

static void other_programs_agree(void **state)
{
    (void)state;
    assert_agrees_with_peer(PEER_A_MU_ONE_LOOP, a_mu_one_loop, 1e-3, 0);
    assert_agrees_with_peer(PEER_A_MU_TWO_LOOP, a_mu_two_loop, 0.1, 1e-11);
    assert_agrees_with_peer(PEER_DELTA_RHO, delta_rho_of_paper, 1e-3, 1e-8);
    assert_agrees_with_peer(PEER_BSGAMMA, bsgamma_ratio, 0.04, 0);
    assert_agrees_with_peer(PEER_BSMUMU, bsmumu_ratio, 0.06, 0);
}

static void set_rotation(double mix[2][2], double angle)
{
    mix[0][0] = mix[1][1] = cos(angle);
    mix[0][1] = sin(angle);
    mix[1][0] = -sin(angle);
}

/* A spectrum with every mass parameter a multiple of `scale`, which is far above the weak scale. Mixing that
 * falls as 1/scale is kept to first order, since the loops multiply it by the scale. */
static mssm heavy_spectrum(double scale)
{
    mssm m;
    load_spectrum("paper-L-softsusy", &m);
    for (particle p = P_H_HEAVY; p < PARTICLE_COUNT; p++)
        m.mass[p] = scale;
    m.mass[P_ST_2] = m.mass[P_SB_2] = m.mass[P_STAU_2] = m.mass[P_SMU_R] = 1.5 * scale;
    m.a_top = m.a_bottom = m.a_mu = -scale;
    m.m1 = m.mass[P_N1] = 0.3 * scale;
    m.m2 = m.mass[P_N2] = m.mass[P_C1] = 0.6 * scale;
    m.mu = scale;
    m.mass[P_N4] = -scale;
    memcpy(m.nmix, (double[4][4]){{1}, {0, 1}, {0, 0, SQRT2 / 2, -SQRT2 / 2}, {0, 0, SQRT2 / 2, SQRT2 / 2}},
           sizeof m.nmix);
    set_rotation(m.umix, -180 / scale);
    set_rotation(m.vmix, -110 / scale);
    set_rotation(m.stopmix, 120 / scale);
    set_rotation(m.sbotmix, 100 / scale);
    set_rotation(m.staumix, 70 / scale);
    return m;
}

static void heavy_sparticles_decouple(void **state)
{
    (void)state;
    for (int decade = 4; decade <= 8; decade++) {
        const mssm m = heavy_spectrum(pow(10, decade));
        const double falling = pow(100, 4 - decade);
        assert_near(bsgamma_ratio(&m), 1, 0, 0.05 * falling + 1e-12);
        assert_near(bsmumu_ratio(&m), 1, 0, 0.05 * falling + 1e-12);
        assert_near(a_mu_two_loop(&m), 0, 0, 1e-11 * falling);
        assert_near(delta_rho_of_paper(&m), 0, 0, 1e-6 * falling);
    }
}

/* In bulk-1, squarks of 1.6 TeV give 3.7e-3, since the left stop is 87 GeV below the left sbottom. */
static void delta_rho_warns_of_a_broken_su2_relation(void **state)
{
    (void)state;
    const char *const names[] = {"bulk-1", "paper-sample", "paper-B-suspect", "paper-B-spheno",
                                 "paper-L-softsusy"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm m;
        load_spectrum(names[i], &m);
        observables all;
        note_list notes = {0};
        observables_compute(&m, &(observable_options){.chosen = 1U << OBSERVABLE_DELTA_RHO}, &all, &notes);
        assert_int_equal(has_note(&notes, NOTE_WARNING, "SU(2) relation"), i == 0);
    }
}

static void signs_of_eigenvectors_do_not_matter(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("paper-L-softsusy", &m);
    mssm flipped = m;
    for (int j = 0; j < 2; j++) {
        flipped.stopmix[1][j] *= -1;
        flipped.sbotmix[0][j] *= -1;
        flipped.umix[0][j] *= -1;
        flipped.vmix[0][j] *= -1;
    }
    for (observable which = 0; which < OBSERVABLE_COUNT; which++)
        assert_close(value(&flipped, which, false), value(&m, which, false), 1e-12);
}

static void todays_values_and_the_photon_cut(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("bulk-1", &m);
    const observable_result usual = one(&m, OBSERVABLE_BSGAMMA, false, 0),
                            hard = one(&m, OBSERVABLE_BSGAMMA, false, 2.0);
    assert_close(usual.sm, 3.40e-4, 1e-14);
    assert_close(usual.sm_error, 0.17e-4, 1e-14);
    assert_close(one(&m, OBSERVABLE_BSMUMU, false, 0).sm, 3.64e-9, 1e-14);
    assert_true(hard.sm < 0.99 * usual.sm && hard.sm > 0.9 * usual.sm && hard.value < usual.value);
    assert_non_null(usual.measured.source);
    assert_null(hard.measured.source);
    assert_int_equal(one(&m, OBSERVABLE_BSGAMMA, false, 2.4).status, OMEGAH_USAGE);
    assert_int_equal(one(&m, OBSERVABLE_BSGAMMA, false, NAN).status, OMEGAH_USAGE);
}

static void one_failure_spares_the_others(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("bulk-1", &m);
    m.a_mu = NAN;
    observables all;
    observables_compute(&m, &(observable_options){.chosen = OBSERVABLES_ALL}, &all, NULL);
    for (observable which = 0; which < OBSERVABLE_COUNT; which++)
        assert_int_equal(all.result[which].status, which == OBSERVABLE_A_MU ? OMEGAH_BAD_INPUT : OMEGAH_OK);
    assert_non_null(strstr(all.result[OBSERVABLE_A_MU].problem, "AE 2 2"));
    assert_close(all.bino + all.wino + all.higgsino, 1, 1e-14);
    assert_true(all.bino > 0.9);

    m.a_mu = 1e9;
    assert_int_equal(one(&m, OBSERVABLE_A_MU, false, 0).status, OMEGAH_UNPHYSICAL);
    m.a_bottom = copysign(1e9, m.mass[P_GLUINO]);
    assert_int_equal(one(&m, OBSERVABLE_BSMUMU, false, 0).status, OMEGAH_UNPHYSICAL);
}

/* The limit that a sparticle of this mass fails, or 0. */
static double failed_limit(particle p, double mass, double neutralino, double sneutrino)
{
    mssm m = heavy_spectrum(1e4);
    m.mass[P_N1] = -neutralino;
    m.mass[P_SNU_E] = sneutrino;
    m.mass[p] = mass;
    m.lsp = neutralino < fmin(mass, sneutrino) ? P_N1 : mass <= sneutrino ? p : P_SNU_E;
    observables all;
    note_list notes = {0};
    observables_compute(&m, &(observable_options){.chosen = 1U << OBSERVABLE_LEP}, &all, &notes);
    assert_int_equal(notes.count, all.lep_count);
    assert_in_range(all.lep_count, 0, 1);
    if (all.lep_count == 0)
        return 0;
    assert_int_equal(all.lep[0].sparticle, p);
    assert_close(all.lep[0].mass, mass, 0);
    return all.lep[0].limit;
}

static void lep_limits_weaken_with_the_gap(void **state)
{
    (void)state;
    assert_close(failed_limit(P_C1, 104, 50, 1000), 0, 0);
    assert_close(failed_limit(P_C1, 100, 50, 1000), 103.5, 0);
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

static void signals_are_scaled_down_but_never_up(void **state)
{
    (void)state;
    const abundance little = abundance_of(0.03), much = abundance_of(1.2);
    assert_close(little.scattering, 0.25, 1e-14);
    assert_close(little.annihilation, 0.0625, 1e-14);
    assert_close(much.fraction, 10, 1e-14);
    assert_close(much.scattering * much.annihilation, 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_sample_is_reproduced),
        cmocka_unit_test(other_programs_agree),
        cmocka_unit_test(heavy_sparticles_decouple),
        cmocka_unit_test(delta_rho_warns_of_a_broken_su2_relation),
        cmocka_unit_test(signs_of_eigenvectors_do_not_matter),
        cmocka_unit_test(todays_values_and_the_photon_cut),
        cmocka_unit_test(one_failure_spares_the_others),
        cmocka_unit_test(lep_limits_weaken_with_the_gap),
        cmocka_unit_test(signals_are_scaled_down_but_never_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
