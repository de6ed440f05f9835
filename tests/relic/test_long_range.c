/* The relic density with the Sommerfeld effect, against published thermal masses. */
#include "support/contains.h"

#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "support/multiplet.h"
#include "support/relic.h"
#include "support/spectrum.h"

static const relic_options with_effect = {.delta_mb = true, .sommerfeld = true, .beps = 1e-6};

/* The mass with Omega h^2 = 0.1205. Away from resonances, Omega grows about like its square. */
static double thermal_mass(mssm (*multiplet)(double, double), double splitting, relic_options options)
{
    double mass = 3000, ratio = 0;
    for (int i = 0; i < 5; i++) {
        const mssm point = multiplet(mass, splitting);
        ratio = 0.1205 / relic_of(&point, options, NULL).omega_h2;
        mass *= sqrt(ratio);
    }
    assert_close(ratio, 1, 1e-3);
    return mass;
}

/* Beneke, Szafron and Urban, arXiv:2009.00640. */
static void the_thermal_wino_has_its_published_masses(void **state)
{
    (void)state;
    relic_options options = with_effect;
    options.running_gauge = true;
    assert_close(thermal_mass(pure_wino, 0.165, options), 2886, 0.02);
    options.sommerfeld = false;
    assert_close(thermal_mass(pure_wino, 0.165, options), 2207, 0.02);
}

static void the_thermal_higgsino_lies_near_1100_gev(void **state)
{
    (void)state;
    assert_near(thermal_mass(pure_higgsino, 0.35, with_effect), 1125, 0, 75);
}

static void late_annihilation_digs_a_dip_at_the_resonance(void **state)
{
    (void)state;
    const mssm on = pure_wino(2350, 0.165), off = pure_wino(2800, 0.165);
    note_list notes = {0};
    const relic_result plain = relic_of(&off, with_effect, &notes);
    assert_int_equal(notes.count, 0);
    const relic_result dip = relic_of(&on, with_effect, &notes);
    assert_int_equal(notes.count, 1);
    assert_non_null(strstr(notes.item[0].text, "thermal equilibrium"));
    assert_true(dip.omega_h2 / dip.omega_h2_tree < 0.6 * plain.omega_h2 / plain.omega_h2_tree);

    /* Finer grids move the bottom of the dip by 4e-3. */
    const mssm bottom = pure_wino(2347, 0.165);
    assert_true(relic_of(&bottom, with_effect, NULL).numerical_error > 4e-3);
    assert_true(plain.numerical_error < 5e-4);
}

static void a_tree_level_splitting_gets_a_warning(void **state)
{
    (void)state;
    const mssm point = pure_wino(2800, 0.001);
    note_list notes = {0};
    relic_of(&point, with_effect, &notes);
    assert_int_equal(notes.count, 1);
    assert_non_null(strstr(notes.item[0].text, "only 1 MeV above the LSP"));

    for (int mev = 165; mev < 400; mev += 185) {
        const mssm higgsino = pure_higgsino(1100, 1e-3 * mev);
        notes.count = 0;
        relic_of(&higgsino, with_effect, &notes);
        assert_int_equal(has_note(&notes, NOTE_WARNING, "MeV above the LSP"), mev < 350);
    }
}

static void a_heavy_sneutrino_is_told_of_its_missing_forces(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("lsp-sneutrino-1", &point);
    note_list notes = {0};
    relic_of(&point, with_effect, &notes);
    assert_true(has_note(&notes, NOTE_WARNING, "W and Z forces"));
}

static void the_stated_error_covers_the_accurate_mode(void **state)
{
    (void)state;
    const char *const names[] = {"heavy-wino-1", "gluino-1", "stau-1", "lsp-stop-1"};
    relic_options accurate = with_effect;
    accurate.mode = OMEGAH_MODE_ACCURATE;
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm point;
        load_spectrum(names[i], &point);
        const relic_result fast = relic_of(&point, with_effect, NULL);
        assert_close(relic_of(&point, accurate, NULL).omega_h2, fast.omega_h2, fast.numerical_error);
    }
}

/* The energy's origin, and with it every grid, passes from one sparticle to the other. */
static void no_step_where_the_lsp_changes(void **state)
{
    (void)state;
    const particle partners[] = {P_GLUINO, P_STAU_1, P_ST_1, P_C1};
    for (int i = 0; i < COUNT_OF(partners); i++) {
        mssm point = pure_wino(1500, 0.165);
        point.mass[partners[i]] = 1500 + 1e-6;
        const double above = relic_of(&point, with_effect, NULL).omega_h2;
        point.mass[partners[i]] = 1500 - 1e-6;
        point.lsp = partners[i];
        assert_close(relic_of(&point, with_effect, NULL).omega_h2, above, 1e-3);
    }
}

/* The rate at rest changes by orders of magnitude across the pole; the share that the forces add must not. */
static void a_higgs_pole_at_threshold_is_not_overcounted(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("higgsino-1", &point);
    for (int i = -2; i <= 6; i++) {
        point.mass[P_A] = point.mass[P_H_HEAVY] = point.mass[P_H_CHARGED] = (2 + 0.02 * i) * point.mass[P_N1];
        const relic_result result = relic_of(&point, with_effect, NULL);
        assert_near(result.omega_h2_tree / result.omega_h2, 1.2, 0, 0.25);
    }
}

static void pairs_that_beps_leaves_out_get_no_force(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("gluino-1", &point);
    relic_options options = with_effect;
    options.beps = 1;
    const relic_result result = relic_of(&point, options, NULL);
    assert_close(result.omega_h2, result.omega_h2_tree, 1e-3);
}

static void the_default_run_keeps_its_result_and_names_the_option(void **state)
{
    (void)state;
    const char *const names[] = {"wino-1", "bino-wino-1", "gluino-1",  "squark-1",
                                 "stop-1", "stau-1",      "a-funnel-1"};
    relic_options tree = with_effect;
    tree.sommerfeld = false;
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm point;
        load_spectrum(names[i], &point);
        note_list notes = {0};
        const relic_result plain = relic_of(&point, tree, &notes), both = relic_of(&point, with_effect, NULL);
        assert_true(plain.omega_h2 == both.omega_h2_tree);
        const bool named = notes.count > 0 && strstr(notes.item[0].text, "--sommerfeld");
        assert_int_equal(named, fabs(both.omega_h2 / plain.omega_h2 - 1) > 0.1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_thermal_wino_has_its_published_masses),
        cmocka_unit_test(the_thermal_higgsino_lies_near_1100_gev),
        cmocka_unit_test(late_annihilation_digs_a_dip_at_the_resonance),
        cmocka_unit_test(a_tree_level_splitting_gets_a_warning),
        cmocka_unit_test(a_heavy_sneutrino_is_told_of_its_missing_forces),
        cmocka_unit_test(the_stated_error_covers_the_accurate_mode),
        cmocka_unit_test(no_step_where_the_lsp_changes),
        cmocka_unit_test(a_higgs_pole_at_threshold_is_not_overcounted),
        cmocka_unit_test(pairs_that_beps_leaves_out_get_no_force),
        cmocka_unit_test(the_default_run_keeps_its_result_and_names_the_option),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
