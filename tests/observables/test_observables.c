#include "support/contains.h"

#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "model/delta_mb.h"
#include "observables/observables.h"
#include "support/peers.h"
#include "support/spectrum.h"
#include "support/table.h"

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
    return value(m, which, false) / one(m, which, false, 0).predicted.sm;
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
}

static void other_programs_agree(void **state)
{
    (void)state;
    assert_agrees_with_peer(PEER_A_MU_ONE_LOOP, a_mu_one_loop, 1e-3, 0);
    assert_agrees_with_peer(PEER_A_MU_TWO_LOOP, a_mu_two_loop, 0.1, 3e-12);
    assert_agrees_with_peer(PEER_DELTA_RHO, delta_rho_of_paper, 1e-3, 1e-8);
    assert_agrees_with_peer(PEER_BSMUMU, bsmumu_ratio, 0.06, 0);
}

/* The sparticles' share is compared, so that the SM value passes on no row. SuperIso has one more order in
 * QCD, which changes that share by some 15%. On the paper's points the whole rate must agree to 4% as well.
 */
static void compare_bsgamma(const table_row *row, void *context)
{
    (void)context;
    mssm m;
    load_spectrum(row->name.text, &m);
    const double got = bsgamma_ratio(&m), want = row->column[1];
    assert_true(fabs(want - 1) > 0.05);
    check_near(got - 1, want - 1, 0.15, 0.012, row->name.text, __FILE__, __LINE__);
    if (strncmp(row->name.text, "paper", 5) == 0)
        check_near(got, want, 0.04, 0, row->name.text, __FILE__, __LINE__);
}

static void b_to_s_gamma_agrees_with_superiso(void **state)
{
    (void)state;
    for_each_row("observables/bsgamma.tsv", 24, compare_bsgamma, NULL);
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

static void delta_rho_warns_of_a_sneutrino_far_from_its_stau(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("paper-sample", &m);
    m.mass[P_SNU_TAU] *= 2;
    observables all;
    note_list notes = {0};
    observables_compute(&m, &(observable_options){.chosen = 1U << OBSERVABLE_DELTA_RHO}, &all, &notes);
    assert_true(has_note(&notes, NOTE_WARNING, "its sneutrino"));
    assert_false(has_note(&notes, NOTE_WARNING, "left stop"));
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
    assert_close(usual.predicted.sm, 3.40e-4, 1e-14);
    assert_close(usual.predicted.theory_error, 0.17e-4, 0.01);
    assert_close(one(&m, OBSERVABLE_BSMUMU, false, 0).predicted.sm, 3.64e-9, 1e-14);
    assert_true(hard.predicted.sm < 0.99 * usual.predicted.sm &&
                hard.predicted.sm > 0.9 * usual.predicted.sm);
    assert_true(hard.value < usual.value);
    assert_non_null(usual.predicted.measured.source);
    assert_null(hard.predicted.measured.source);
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

    m.a_mu = 1e9;
    assert_int_equal(one(&m, OBSERVABLE_A_MU, false, 0).status, OMEGAH_UNPHYSICAL);
    m.a_bottom = copysign(1e9, m.mass[P_GLUINO]);
    assert_int_equal(one(&m, OBSERVABLE_BSMUMU, false, 0).status, OMEGAH_UNPHYSICAL);
}

/* The SM value is the tree-level formula with the inputs of btaunu.c, worked out by hand. The ratios are
 * those of micrOMEGAs 6.0, which come out once the charged Higgs boson's amplitude has epsilon_b for
 * epsilon_0. */
static void b_to_tau_nu_agrees_with_micromegas(void **state)
{
    (void)state;
    const struct {
        const char *name;
        double ratio;
    } points[] = {{"a-funnel-1", 0.84108},
                  {"light-higgs-sector-1", 0.93142},
                  {"paper-B-softsusy", 0.96519},
                  {"paper-B-spheno", 0.96582},
                  {"paper-L-softsusy", 0.58899}};
    for (int i = 0; i < COUNT_OF(points); i++) {
        mssm m;
        load_spectrum(points[i].name, &m);
        assert_close(1 - over_sm(&m, OBSERVABLE_BTAUNU), 1 - points[i].ratio, 0.1);
        const susy_running run = susy_running_of(&m);
        const double with_epsilon_b = 1 - epsilon_b_yukawa(&m, &run) * m.tan_beta / (1 + delta_mb(&m));
        assert_close((1 - sqrt(over_sm(&m, OBSERVABLE_BTAUNU))) * with_epsilon_b, 1 - sqrt(points[i].ratio),
                     0.007);
        assert_close(one(&m, OBSERVABLE_BTAUNU, false, 0).predicted.sm, 0.930e-4, 0.002);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_sample_is_reproduced),
        cmocka_unit_test(other_programs_agree),
        cmocka_unit_test(b_to_s_gamma_agrees_with_superiso),
        cmocka_unit_test(heavy_sparticles_decouple),
        cmocka_unit_test(delta_rho_warns_of_a_broken_su2_relation),
        cmocka_unit_test(delta_rho_warns_of_a_sneutrino_far_from_its_stau),
        cmocka_unit_test(signs_of_eigenvectors_do_not_matter),
        cmocka_unit_test(todays_values_and_the_photon_cut),
        cmocka_unit_test(one_failure_spares_the_others),
        cmocka_unit_test(b_to_tau_nu_agrees_with_micromegas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
