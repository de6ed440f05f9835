/* The relic density with long-range effects: published thermal masses, shares, warnings and estimates. */
#include "support/contains.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "relic/long_range.h"
#include "sommerfeld/estimate.h"
#include "support/multiplet.h"
#include "support/relic.h"
#include "support/spectrum.h"

static const relic_options with_effect = {.delta_mb = true, .sommerfeld = true, .beps = 1e-6};
static const relic_options with_both = {USUAL_RELIC_OPTIONS, .sommerfeld = true, .bound_states = true};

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

/* Here ~o3 ~1+ makes Z H+ through an ~o1 that is almost on its shell at rest,
 * since H+ lies just below ~o1 ~1+. Taking that peak for the rate at all energies gives a factor of 1.35. */
static void an_exchange_near_its_shell_is_not_overcounted(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("light-higgs-sector-1", &point);
    const double masses[] = {8283, 8305, 8486, 9074, 8283.2, 9074};
    const particle inos[] = {P_N1, P_N2, P_N3, P_N4, P_C1, P_C2};
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        point.mass[p] = copysign(3e4, point.mass[p]);
    for (int i = 0; i < COUNT_OF(inos); i++)
        point.mass[inos[i]] = copysign(masses[i], point.mass[inos[i]]);
    point.mass[P_A] = point.mass[P_H_HEAVY] = point.mass[P_H_CHARGED] = 16565;
    const relic_result result = relic_of(&point, with_effect, NULL);
    assert_near(result.omega_h2 / result.omega_h2_tree, 0.9, 0, 0.1);
}

/* Figures of version 1.0.0, which solved every sector at 71 energies on a finer grid and skipped nothing. */
static void skipping_what_is_negligible_changes_nothing(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        double factor;
    } cases[] = {{"bino-wino-1", 0.86874},  {"crowded-1", 0.94022},  {"gluino-1", 0.33005},
                 {"heavy-wino-1", 0.61600}, {"higgsino-1", 0.92033}, {"lsp-stop-1", 0.44330},
                 {"stau-1", 1.01037},       {"a-funnel-1", 1.00000}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        mssm point;
        load_spectrum(cases[i].name, &point);
        const relic_result result = relic_of(&point, with_effect, NULL);
        assert_close(result.omega_h2 / result.omega_h2_tree, cases[i].factor, 5e-4);
    }
}

/* Of a pair and its conjugate, or of all pairs for 0; into final states that begin with `third`, or into any
 * for 0. */
static double share_of(const relic_result *result, int first, int second, int third)
{
    double sum = 0;
    for (const relic_channel *c = result->channels; c < result->channels + result->channel_count; c++)
        if (!first || (abs(c->pdg[0]) == first && (c->pdg[0] == c->pdg[1]) == (first == second) &&
                       abs(c->pdg[1]) == abs(second) && (!third || abs(c->pdg[2]) == third)))
            sum += c->fraction;
    return sum;
}

/* Identical stops repel each other and do not bind. What they annihilate stays about the same, and so their
 * share falls with Omega. */
static void shares_include_both_effects(void **state)
{
    (void)state;
    const mssm point = bino_with_partner(1000, P_ST_1, 30);
    relic_result tree = relic_with_channels(&point, usual_relic_options, NULL),
                 all = relic_with_channels(&point, with_both, NULL);
    assert_close(share_of(&all, 0, 0, 0), 1, 1e-9);
    const double factor = all.omega_h2 / tree.omega_h2;
    assert_near(factor, 0.5, 0, 0.1);
    assert_near(share_of(&all, 1000006, 1000006, 0) / share_of(&tree, 1000006, 1000006, 0), 0.7 * factor, 0,
                0.1);
    assert_true(share_of(&all, 1000006, -1000006, 0) > 1.2 * share_of(&tree, 1000006, -1000006, 0));
    relic_result_free(&tree);
    relic_result_free(&all);
}

/* Charged winos make electrons from spin 1, where their attraction is near the mean of all pairs, and photons
 * from spin 0, where it is stronger. */
static void shares_follow_the_spin_of_a_wino_pair(void **state)
{
    (void)state;
    const mssm point = pure_wino(2800, 0.165);
    relic_result tree = relic_with_channels(&point, usual_relic_options, NULL),
                 all = relic_with_channels(&point, with_effect, NULL);
    const double electrons = share_of(&all, 1000024, -1000024, 11) / share_of(&tree, 1000024, -1000024, 11);
    assert_near(electrons, 1, 0, 0.1);
    assert_true(share_of(&all, 1000024, -1000024, 22) / share_of(&tree, 1000024, -1000024, 22) >
                1.2 * electrons);
    assert_close(share_of(&all, 1000024, -1000024, 11), share_of(&all, 1000024, -1000024, 13), 1e-12);
    relic_result_free(&tree);
    relic_result_free(&all);
}

/* Harz and Petraki, arXiv:1805.01200, find that bound states lower a stop's Omega by factors of 1.4
 * to 3.4. */
static void bound_states_lower_omega_along_the_stop_strip(void **state)
{
    (void)state;
    const mssm middle = bino_with_partner(1700, P_ST_1, 30), end = bino_with_partner(3300, P_ST_1, 5);
    note_list notes = {0};
    const relic_result low = relic_of(&middle, with_both, &notes), high = relic_of(&end, with_both, &notes);
    assert_close(low.omega_h2, 0.12, 0.05);
    assert_close(high.omega_h2, 0.12, 0.05);
    assert_near(low.omega_h2_no_bound_states / low.omega_h2, 1.7, 0, 0.3);
    assert_near(high.omega_h2_no_bound_states / high.omega_h2, 3, 0, 0.4);
    assert_false(has_note(&notes, NOTE_WARNING, "1/Omega"));

    relic_options alone = with_both;
    alone.sommerfeld = false;
    const relic_result bound = relic_of(&middle, alone, NULL);
    assert_close(bound.omega_h2_no_bound_states, bound.omega_h2_tree, 1e-4);
    assert_true(bound.omega_h2 > low.omega_h2 && bound.omega_h2 < 0.7 * bound.omega_h2_tree);
}

static void doubtful_assumptions_about_coloured_pairs_get_a_warning(void **state)
{
    (void)state;
    static const struct {
        double splitting, squarks;
        particle partner;
        bool confined, slow;
    } cases[] = {{0.1, 1e4, P_ST_1, true, true},    {20, 1e4, P_ST_1, false, false},
                 {0.1, 1e4, P_SB_1, true, false},   {100, 1e4, P_GLUINO, false, false},
                 {100, 1e7, P_GLUINO, false, true}, {-10, 1e7, P_GLUINO, true, false}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        mssm point = bino_with_partner(2000, cases[i].partner, cases[i].splitting);
        for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
            if (particles[p].colours == 3 && p != cases[i].partner)
                point.mass[p] = cases[i].squarks;
        note_list notes = {0};
        relic_of(&point, with_both, &notes);
        assert_int_equal(has_note(&notes, NOTE_WARNING, "confinement"), cases[i].confined);
        assert_int_equal(has_note(&notes, NOTE_WARNING, "chemical equilibrium"), cases[i].slow);
    }
}

/* The likely size of each effect is within a factor of two, and the bound is one. */
static void the_estimates_follow_the_full_calculation(void **state)
{
    (void)state;
    const char *const names[] = {"wino-1", "heavy-wino-1", "higgsino-1", "gluino-1",
                                 "stop-1", "sbottom-1",    "squark-1",   "lsp-stau-1"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm point;
        load_spectrum(names[i], &point);
        relic_options options = usual_relic_options;
        dof_table *dof;
        rate_set *rates;
        assert_int_equal(dof_open("borsanyi", &dof, NULL), OMEGAH_OK);
        options.dof = dof;
        assert_int_equal(rates_compute(&point, &options, &rates, NULL), OMEGAH_OK);
        rates_weigh(rates, boltzmann_solve(&rates->equation).x_f);
        const relic_result full = relic_of(&point, with_both, NULL);
        const double sommerfeld = full.omega_h2_tree / full.omega_h2_no_bound_states - 1,
                     both = full.omega_h2_tree / full.omega_h2 - 1;
        assert_near(log2((1 / long_range_estimate(rates, true, false) - 1) / sommerfeld), 0, 0, 1);
        assert_near(log2((1 / long_range_estimate(rates, true, true) - 1) / both), 0, 0, 1);
        effect_sizes bound = {0, 0};
        for (const rate_process *p = rates->processes; p < rates->processes + rates->count; p++) {
            const effect_sizes largest = largest_effects(&point, p->state);
            bound.sommerfeld += p->part / rates->total * largest.sommerfeld;
            bound.bound_states += p->part / rates->total * (largest.sommerfeld + largest.bound_states);
        }
        assert_true(bound.sommerfeld > sommerfeld && bound.bound_states > both);
        rates_free(rates);
        dof_free(dof);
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
        cmocka_unit_test(an_exchange_near_its_shell_is_not_overcounted),
        cmocka_unit_test(skipping_what_is_negligible_changes_nothing),
        cmocka_unit_test(shares_include_both_effects),
        cmocka_unit_test(shares_follow_the_spin_of_a_wino_pair),
        cmocka_unit_test(bound_states_lower_omega_along_the_stop_strip),
        cmocka_unit_test(doubtful_assumptions_about_coloured_pairs_get_a_warning),
        cmocka_unit_test(the_estimates_follow_the_full_calculation),
        cmocka_unit_test(pairs_that_beps_leaves_out_get_no_force),
        cmocka_unit_test(the_default_run_keeps_its_result_and_names_the_option),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
