/* Every effect at once, as --best has them: the factors, the shares, smoothness, and the note of a default
 * run.
 */
#include "support/check.h"

#include "base/constants.h"
#include "relic/effects.h"
#include "support/contains.h"
#include "support/multiplet.h"
#include "support/relic.h"
#include "support/spectrum.h"
#include "support/table.h"
#include "support/tree_point.h"

#include <math.h>

#define EVERY_EFFECT .running_gauge = true, .higgs_loops = true, .sommerfeld = true, .bound_states = true
static const relic_options best = {USUAL_RELIC_OPTIONS, EVERY_EFFECT};
static const relic_options with_higgs_loops = {USUAL_RELIC_OPTIONS, .higgs_loops = true};

static relic_result by_effect(const mssm *point, relic_factors *factors)
{
    dof_table *dof;
    assert_int_equal(dof_open("borsanyi", &dof, NULL), OMEGAH_OK);
    relic_options options = best;
    options.dof = dof;
    relic_result result;
    assert_int_equal(relic_density_by_effect(point, &options, &result, factors, NULL, NULL), OMEGAH_OK);
    dof_free(dof);
    return result;
}

static void each_factor_is_that_of_a_run_with_one_more_option(void **state)
{
    (void)state;
    const char *const names[] = {"stop-1", "heavy-wino-1", "paper-L-softsusy", "h-funnel-1"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm point;
        load_spectrum(names[i], &point);
        relic_factors f;
        relic_result result = by_effect(&point, &f);
        relic_options options = usual_relic_options;
        double omega = f.omega_h2_default;
        assert_true(relic_of(&point, options, NULL).omega_h2 == omega);
        bool *const flags[] = {&options.running_gauge, &options.higgs_loops, &options.sommerfeld,
                               &options.bound_states};
        const double factors[] = {f.running_gauge, f.higgs_loops, f.sommerfeld, f.bound_states};
        for (int k = 0; k < COUNT_OF(flags); k++) {
            *flags[k] = true;
            omega *= factors[k];
            assert_close(relic_of(&point, options, NULL).omega_h2, omega, 1e-4);
        }
        assert_close(result.omega_h2, omega, 1e-12);
        relic_result_free(&result);
    }
}

static double share_into(const relic_result *result, int first, int second)
{
    double sum = 0;
    for (const relic_channel *c = result->channels; c < result->channels + result->channel_count; c++)
        sum += c->pdg[2] == first && c->pdg[3] == second ? c->fraction : 0;
    return sum;
}

/* A narrow pole is formed at a rate that its total width does not enter, and decays with its branching
 * ratios. Those are the Standard Model's, within what the point's couplings and mass of h change. */
static void on_the_narrow_pole_only_the_shares_change(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("h-funnel-1", &point);
    point.mass[P_H_LIGHT] = 125;
    point.mass[P_N1] = copysign(60, point.mass[P_N1]);
    relic_result result = relic_with_channels(&point, with_higgs_loops, NULL);
    assert_close(result.omega_h2, result.omega_h2_no_higgs_loops, 0.01);
    assert_close(share_into(&result, 24, -24), 0.214, 0.15);
    assert_close(share_into(&result, 21, 21), 0.082, 0.15);
    assert_close(share_into(&result, 4, -4) - share_into(&result, 2, -2), 0.029, 0.15);
    relic_result_free(&result);
}

/* A sneutrino annihilates through h in the s wave, so W W* counts well below the threshold. */
static mssm light_sneutrino(double mass)
{
    mssm point;
    load_spectrum("lsp-sneutrino-1", &point);
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        point.mass[p] = p == (int)point.lsp ? mass : copysign(fmax(fabs(point.mass[p]), 2000), point.mass[p]);
    return point;
}

static void off_shell_w_bosons_matter_below_their_threshold(void **state)
{
    (void)state;
    const mssm below = light_sneutrino(74), above = light_sneutrino(130);
    note_list notes = {0};
    const double change = relic_of(&below, with_higgs_loops, NULL).omega_h2 /
                          relic_of(&below, usual_relic_options, &notes).omega_h2;
    assert_true(change < 0.9);
    assert_true(has_note(&notes, NOTE_INFO, "--higgs-loops"));
    assert_close(relic_of(&above, with_higgs_loops, NULL).omega_h2,
                 relic_of(&above, usual_relic_options, NULL).omega_h2, 1e-3);
}

static void check_region(const table_row *row, void *context)
{
    int *noted = context;
    mssm point;
    load_spectrum(row->name.text, &point);
    relic_factors factors;
    relic_result result = by_effect(&point, &factors);
    double sum = 0;
    for (int i = 0; i < result.channel_count; i++) {
        sum += result.channels[i].fraction;
        for (int k = 0; k < i && result.channels[i].fraction > 1e-3; k++)
            assert_memory_not_equal(result.channels[i].pdg, result.channels[k].pdg,
                                    sizeof result.channels[i].pdg);
    }
    assert_close(sum, 1, 1e-3);

    note_list notes = {0};
    relic_of(&point, usual_relic_options, &notes);
    const double change = fabs(result.omega_h2 / factors.omega_h2_default - 1);
    const bool has_hint = has_note(&notes, NOTE_INFO, "--best");
    assert_true(has_hint ? change > 0.05 : change < 0.13);
    if (has_hint && factors.sommerfeld < 0.85)
        assert_true(has_note(&notes, NOTE_INFO, "--sommerfeld"));
    *noted += has_hint;
    notes.count = 0;
    relic_of(&point, best, &notes);
    assert_false(has_note(&notes, NOTE_INFO, "--best"));
    relic_result_free(&result);
}

static void in_every_region_the_shares_add_up_and_the_note_is_right(void **state)
{
    (void)state;
    int noted = 0;
    for_each_row("reference/relic.tsv", 30, check_region, &noted);
    assert_true(noted >= 5);
}

/* Any sparticle may be the lightest of these, and many lie close together. */
static void random_points_have_a_result_and_an_error(void **state)
{
    (void)state;
    uint64_t seed = 17;
    for (int i = 0; i < 100; i++) {
        const mssm point = random_tree_point(&seed);
        const relic_result result = relic_of(&point, best, NULL);
        assert_true(result.omega_h2 > 0 && result.omega_h2 < 1.2 * result.omega_h2_no_higgs_loops);
        assert_true(result.numerical_error > 0 && result.numerical_error < 0.1);
    }
}

/* A step shows six times as large in the fifth difference, which is otherwise very small. */
static double step_before(const double *f)
{
    return fabs(f[0] - f[-5] - 5 * (f[-1] - f[-4]) + 10 * (f[-2] - f[-3])) / 6;
}

/* Moves one mass from `from` to `to` times that of `anchor`. A step that an effect causes shows both in the
 * result and in its ratio to the default. A sharp bend of the tree-level rate, as at a threshold, shows in
 * only one. */
static void follow_line(const char *name, particle moved, particle anchor, double from, double to)
{
    enum { STEPS = 100 };
    mssm point;
    load_spectrum(name, &point);
    const double unit = fabs(point.mass[anchor]);
    double result[STEPS + 1], ratio[STEPS + 1], largest = 0;
    for (int i = 0; i <= STEPS; i++) {
        point.mass[moved] = copysign(unit * (from + (to - from) * i / STEPS), point.mass[moved]);
        result[i] = log(relic_of(&point, best, NULL).omega_h2);
        ratio[i] = result[i] - log(relic_of(&point, usual_relic_options, NULL).omega_h2);
        if (i >= 5)
            largest = fmax(largest, fmin(step_before(result + i), step_before(ratio + i)));
    }
    print_message("%s: largest step %.1e\n", name, largest);
    assert_true(largest < 5e-4);
}

static void the_result_is_smooth_through_strips_funnels_and_thresholds(void **state)
{
    (void)state;
    follow_line("stop-1", P_ST_1, P_N1, 1.02, 1.15);
    follow_line("gluino-1", P_GLUINO, P_N1, 1.02, 1.15);
    follow_line("stau-1", P_STAU_1, P_N1, 1.005, 1.08);
    follow_line("a-funnel-1", P_N1, P_A, 0.46, 0.52);
    follow_line("z-funnel-1", P_N1, P_Z, 0.48, 0.56);
    follow_line("h-funnel-1", P_N1, P_H_LIGHT, 0.42, 0.48);
    follow_line("w-threshold-1", P_N1, P_W, 0.94, 1.16);
    follow_line("top-threshold-1", P_N1, P_T, 0.92, 1.02);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_factor_is_that_of_a_run_with_one_more_option),
        cmocka_unit_test(on_the_narrow_pole_only_the_shares_change),
        cmocka_unit_test(off_shell_w_bosons_matter_below_their_threshold),
        cmocka_unit_test(in_every_region_the_shares_add_up_and_the_note_is_right),
        cmocka_unit_test(random_points_have_a_result_and_an_error),
        cmocka_unit_test(the_result_is_smooth_through_strips_funnels_and_thresholds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
