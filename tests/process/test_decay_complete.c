#include "support/check.h"

#include "base/constants.h"
#include "process/decay.h"
#include "process/decays/complete.h"
#include "process/decays/dipole.h"
#include "process/decays/hadrons.h"
#include "process/decays/higgs.h"
#include "process/decays/vertices.h"
#include "support/random.h"
#include "support/spectrum.h"

#include <stdlib.h>
#include <string.h>

#define HBAR_C 1.973269804e-14 /* GeV cm */

static width_table table_of(const mssm *point, particle p)
{
    scheme s;
    decay_scheme_init(&s, point, (scheme_options){.delta_mb = true});
    width_table table;
    complete_table(&s, particles[p].pdg, &table);
    return table;
}

/* The branching ratio of the modes that have this daughter or its antiparticle. */
static double ratio_with(const width_table *table, int pdg)
{
    double sum = 0;
    for (const table_mode *m = table->modes; m < table->modes + table->count; m++)
        sum += abs(m->pdg[0]) == pdg || abs(m->pdg[1]) == pdg || abs(m->pdg[2]) == pdg ? m->width : 0;
    return sum / table->width;
}

/* Every sparticle and heavy Higgs boson is out of reach, and nothing mixes. The neutralinos are the wino, the
 * bino and the two higgsinos, and the charginos the wino and the higgsino. */
static mssm unmixed_point(void)
{
    mssm point;
    load_spectrum("wino-1", &point);
    for (int p = P_H_HEAVY; p < PARTICLE_COUNT; p++)
        point.mass[p] = 1e7;
    const double h = 1 / SQRT2, unit[2][2] = {{1, 0}, {0, 1}};
    const double nmix[4][4] = {{0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, h, -h}, {0, 0, h, h}};
    memcpy(point.nmix, nmix, sizeof nmix);
    memcpy(point.umix, unit, sizeof unit);
    memcpy(point.vmix, unit, sizeof unit);
    point.lsp = P_N1;
    return point;
}

static width_table wino_table(double gap)
{
    mssm point = unmixed_point();
    point.mass[P_N1] = 1000;
    point.mass[P_C1] = 1000 + gap;
    return table_of(&point, P_C1);
}

/* At the two-loop splitting of 164 MeV. The width into a pion is 2 (G_F V_ud f_pi gap)^2 p/pi. */
static void a_pure_winos_chargino_flies_six_centimetres(void **state)
{
    (void)state;
    const double gap = 0.164, momentum = sqrt(square(gap) - square(0.13957));
    const width_table table = wino_table(gap);
    assert_close(HBAR_C / table.width, 6, 0.05);
    assert_close(ratio_with(&table, 211) * table.width,
                 2 * square(1.16639e-5 * 0.9737 * 0.1302 * gap) * momentum / PI, 1e-3);
    assert_near(ratio_with(&table, 11), 0.02, 0, 0.002);
    assert_true(ratio_with(&table, 13) > 0 && ratio_with(&table, 2) == 0);
    const width_table below_the_pion = wino_table(0.1);
    assert_close(ratio_with(&below_the_pion, 11), 1, 1e-12);
}

/* The Particle Data Group's branching ratios, with the width 2.267e-12 GeV. The sum of the three-pion modes
 * is an input; the others are predictions. */
static void the_meson_currents_give_the_taus_branching_ratios(void **state)
{
    (void)state;
    const mssm point = unmixed_point();
    scheme s;
    decay_scheme_init(&s, &point, (scheme_options){0});
    meson_mode modes[MESON_MODES_MAX];
    assert_int_equal(meson_modes(&s.couplings, state_of(P_TAU), state_of(P_NU_TAU), modes), 5);
    const struct {
        int pdg;
        double ratio, tolerance;
    } want[] = {{-211, 0.1082, 0.03},
                {-211, 0.2549, 0.1},
                {-213, 0.0926, 0.02},
                {113, 0.0902, 0.02},
                {-321, 0.00696, 0.03}};
    for (int i = 0; i < COUNT_OF(want); i++) {
        assert_int_equal(modes[i].pdg[0], want[i].pdg);
        assert_close(modes[i].width / 2.267e-12, want[i].ratio, want[i].tolerance);
    }
}

static void quarks_take_over_from_mesons_at_the_same_rate(void **state)
{
    (void)state;
    const width_table mesons = wino_table(MESONS_ONLY_GAP), quarks = wino_table(QUARKS_ONLY_GAP);
    assert_true(ratio_with(&mesons, 2) == 0 && ratio_with(&quarks, 211) == 0);
    assert_close(ratio_with(&mesons, 211) / ratio_with(&mesons, 11), 3, 0.15);
    assert_close(ratio_with(&quarks, 2) / ratio_with(&quarks, 11), 3, 1e-4);
    const width_table between = wino_table(1.55);
    assert_close(1 / ratio_with(&between, 11), 5, 0.1);
}

/* Far above the W mass, the W loops give a Dirac higgsino the magnetic moment (alpha_2/2 pi) (L - 1) e/(2
 * mu), with L = ln(mu/M_W), and so Gamma = alpha [alpha_2 (L - 1)/(2 pi mu)]^2 gap^3. */
static void the_higgsinos_photon_mode_has_its_closed_form(void **state)
{
    (void)state;
    mssm point = unmixed_point();
    const double mu = 1e5, gap = 1;
    point.mass[P_N3] = point.mass[P_C2] = mu;
    point.mass[P_N4] = -mu - gap;
    point.mass[P_C1] = 1e9;
    scheme s;
    decay_scheme_init(&s, &point, (scheme_options){0});
    const double alpha_2 = square(s.couplings.parameter[PAR_G]) / (4 * PI);
    assert_close(dipole_width(&s.couplings, P_N4, P_N3),
                 ALPHA_REAL_PHOTON * square(alpha_2 * (log(mu / 80.369) - 1) / (2 * PI * mu)) * pow(gap, 3),
                 0.01);
}

typedef struct {
    const char *spectrum;
    particle parent, first, second;
    double range; /* GeV, on either side of the threshold */
} threshold;

/* Only the parent's mass moves. Its width must rise, and the slope of its logarithm must not change by much
 * from one small step to the next. */
static void widths_are_smooth_across_thresholds(void **state)
{
    (void)state;
    enum { STEPS = 100 };
    const threshold cases[] = {{"stop-1", P_ST_1, P_N1, P_T, 5},
                               {"stau-1", P_N2, P_STAU_1, P_TAU, 0.02},
                               {"bulk-1", P_N2, P_SE_R, P_E, 1},
                               {"bino-wino-1", P_C1, P_N1, P_W, 6},
                               {"light-higgs-sector-1", P_A, P_T, P_T, 20}};
    for (const threshold *t = cases; t < cases + COUNT_OF(cases); t++) {
        mssm point;
        load_spectrum(t->spectrum, &point);
        scheme s;
        decay_scheme_init(&s, &point, (scheme_options){0});
        decay_scheme_set_scales(&s, 100, 100);
        const double edge = fabs(s.couplings.mass[t->first]) + fabs(s.couplings.mass[t->second]);
        double before[2] = {0};
        for (int n = 0; n <= STEPS; n++) {
            point.mass[t->parent] = copysign(edge + t->range * (2.0 * n / STEPS - 1), point.mass[t->parent]);
            const double logarithm = log(table_of(&point, t->parent).width);
            if (n >= 2) {
                assert_true(logarithm > before[1]);
                check_near(logarithm - before[1], before[1] - before[0], 0, 0.01, t->spectrum, __FILE__,
                           __LINE__);
            }
            before[0] = before[1];
            before[1] = logarithm;
        }
    }
}

/* From a few widths above a threshold on, the three-body modes must add only a tail to the two-body width. A
 * to two tops has two daughters that could each claim the whole rate. */
static void nothing_is_counted_twice(void **state)
{
    (void)state;
    const threshold cases[] = {{"stop-1", P_ST_1, P_N1, P_T, 0}, {"light-higgs-sector-1", P_A, P_T, P_T, 0}};
    for (const threshold *t = cases; t < cases + COUNT_OF(cases); t++)
        for (int above = 6; above < 100; above *= 2) {
            mssm point;
            load_spectrum(t->spectrum, &point);
            point.mass[t->parent] = fabs(point.mass[t->first]) + point.sm.mt_pole + above;
            const width_table table = table_of(&point, t->parent);
            double two_body = 0, three_body = 0;
            for (const table_mode *m = table.modes; m < table.modes + table.count; m++) {
                two_body += m->pdg[2] == 0 && abs(m->pdg[1]) == 6 ? m->width : 0;
                three_body += m->pdg[2] != 0 && (abs(m->pdg[1]) == 5 || abs(m->pdg[0]) == 5) ? m->width : 0;
            }
            assert_true(three_body < 0.05 * two_body);
        }
}

/* A right smuon that can only reach a higgsino needs the muon's Yukawa coupling: Gamma = y^2 m (1 - x)^2/(16
 * pi). */
static void the_muons_yukawa_coupling_opens_a_decay(void **state)
{
    (void)state;
    mssm point = unmixed_point();
    point.mass[P_N3] = 200;
    point.mass[P_C2] = 201;
    point.mass[P_SMU_R] = point.mass[P_SE_R] = 300;
    point.lsp = P_N3;
    const width_table smuon = table_of(&point, P_SMU_R);
    const double y2 = 2 * SQRT2 * point.sm.g_fermi * square(0.1056584) * (1 + square(point.tan_beta));
    assert_close(ratio_with(&smuon, 14) * smuon.width, y2 * 300 * square(1 - square(201.0 / 300)) / (16 * PI),
                 1e-6);
    assert_true(table_of(&point, P_SE_R).width < 1e-6 * smuon.width);
}

static void what_is_missing_is_marked(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("stop-1", &point);
    const double lsp = fabs(point.mass[P_N1]);
    const struct {
        particle p;
        table_gap want;
        double gap;
    } cases[] = {{P_ST_1, GAP_NO_THREE_BODY_MODE, 50},
                 {P_ST_1, GAP_FOUR_BODY_RIVALS, 100},
                 {P_ST_1, GAP_NONE, 200},
                 {P_STAU_1, GAP_NO_THREE_BODY_MODE, 1},
                 {P_GLUINO, GAP_QUARKS_TOO_SOFT, 1}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        mssm changed = point;
        changed.mass[cases[i].p] = lsp + cases[i].gap;
        assert_int_equal(table_of(&changed, cases[i].p).gap, cases[i].want);
    }
    assert_int_equal(table_of(&point, P_N1).gap, GAP_STABLE);
    assert_int_equal(table_of(&point, P_TAU).gap, GAP_HADRONIC);
}

static void the_quick_width_of_h_is_that_of_its_table(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("h-funnel-1", &point);
    const width_table table = table_of(&point, P_H_LIGHT);
    const higgs_widths quick = light_higgs_widths(&point, (scheme_options){.delta_mb = true});
    assert_close(quick.total, table.width, 0.006);
    assert_true(quick.to_lsps > 0);
    assert_close(quick.to_lsps, ratio_with(&table, 1000022) * table.width, 1e-3);
}

/* Simplified models have masses that are equal, exactly at a threshold, or enormous. */
static void edited_masses_give_finite_tables_alike_for_antiparticles(void **state)
{
    (void)state;
    const double masses[] = {100, 100, 100.1, 101, 101.777, 105, 180.369, 191.1876,
                             200, 225, 275,   300, 300,     1e3, 1e5,     1e10};
    uint64_t seed = 1;
    for (int n = 0; n < 8; n++) {
        mssm point;
        load_spectrum("stau-1", &point);
        for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
            point.mass[p] =
                copysign(p == P_N1 ? 100 : masses[random_below(&seed, COUNT_OF(masses))], point.mass[p]);
        scheme s;
        decay_scheme_init(&s, &point, (scheme_options){.delta_mb = true});
        for (int p = 0; p < PARTICLE_COUNT; p++) {
            width_table table, conjugate;
            complete_table(&s, particles[p].pdg, &table);
            complete_table(&s, particle_conjugate(particles[p].pdg), &conjugate);
            assert_true(isfinite(table.width) && (table.width > 0) == (table.count > 0));
            assert_close(conjugate.width, table.width, 2e-3);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pure_winos_chargino_flies_six_centimetres),
        cmocka_unit_test(the_meson_currents_give_the_taus_branching_ratios),
        cmocka_unit_test(quarks_take_over_from_mesons_at_the_same_rate),
        cmocka_unit_test(the_higgsinos_photon_mode_has_its_closed_form),
        cmocka_unit_test(widths_are_smooth_across_thresholds),
        cmocka_unit_test(nothing_is_counted_twice),
        cmocka_unit_test(the_muons_yukawa_coupling_opens_a_decay),
        cmocka_unit_test(what_is_missing_is_marked),
        cmocka_unit_test(the_quick_width_of_h_is_that_of_its_table),
        cmocka_unit_test(edited_masses_give_finite_tables_alike_for_antiparticles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
