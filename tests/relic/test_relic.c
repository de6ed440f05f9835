#include "support/check.h"

#include "base/constants.h"
#include "relic/curves.h"
#include "relic/uncertainty.h"
#include "support/contains.h"
#include "support/multiplet.h"
#include "support/relic.h"
#include "support/spectrum.h"
#include "support/table.h"

#include <math.h>
#include <stdlib.h>

static const relic_options accurate = {USUAL_RELIC_OPTIONS, .mode = OMEGAH_MODE_ACCURATE};

static bool same_pair(const int *a, int first, int second)
{
    return (a[0] == first && a[1] == second) || (a[0] == second && a[1] == first);
}

/* Whatever the order of the legs, and also for the conjugate. */
static double share_of(const relic_result *result, const int pdg[4])
{
    int bar[4];
    for (int i = 0; i < 4; i++)
        bar[i] = particle_conjugate(pdg[i]);
    for (const relic_channel *c = result->channels; c < result->channels + result->channel_count; c++)
        if ((same_pair(c->pdg, pdg[0], pdg[1]) && same_pair(c->pdg + 2, pdg[2], pdg[3])) ||
            (same_pair(c->pdg, bar[0], bar[1]) && same_pair(c->pdg + 2, bar[2], bar[3])))
            return c->fraction;
    return 0;
}

static void check_reference_row(const table_row *row, void *context)
{
    (void)context;
    const double *v = row->column;
    mssm point;
    load_spectrum(row->name.text, &point);
    note_list notes = {0};
    relic_result result = relic_with_channels(&point, usual_relic_options, &notes);
    check_near(result.omega_h2, v[1], 0.02, 0, row->name.text, __FILE__, __LINE__);
    assert_near(result.x_f, v[2], 0, 1);
    assert_true(v[11] > 0.015); /* or a channel that is missing would pass */
    assert_near(share_of(&result, (const int[]){(int)v[7], (int)v[8], (int)v[9], (int)v[10]}), v[11], 0,
                0.015);

    double sum = 0;
    for (int i = 0; i < result.channel_count; i++) {
        sum += result.channels[i].fraction;
        assert_true(i == 0 || result.channels[i].fraction <= result.channels[i - 1].fraction);
    }
    assert_close(sum, 1, 1e-6);
    assert_int_equal(has_note(&notes, NOTE_WARNING, "no dark matter"),
                     particles[point.lsp].thrice_charge != 0 || point.lsp == P_GLUINO);

    /* The distance has a fixed limit. Apart from that, the stated error must cover it and be small itself. */
    const double distance = fabs(relic_of(&point, accurate, NULL).omega_h2 / result.omega_h2 - 1);
    assert_true(distance < 2e-4);
    assert_true(result.numerical_error > distance && result.numerical_error < 2e-3);
    relic_result_free(&result);
}

static void every_region_agrees_with_micromegas_and_with_the_accurate_mode(void **state)
{
    (void)state;
    for_each_row("reference/relic.tsv", 30, check_reference_row, NULL);
}

static void the_papers_sample_has_its_nineteen_channels(void **state)
{
    (void)state;
    enum { N1 = 1000022, STAU = 1000015, SE = 2000011, SMU = 2000013 };
    const int printed[19][5] = {
        {N1, N1, 15, -15, 1},     {N1, STAU, 23, 15, 3},    {N1, STAU, 22, 15, 12}, {N1, SE, 23, 11, 2},
        {N1, SE, 22, 11, 8},      {N1, SMU, 23, 13, 2},     {N1, SMU, 22, 13, 8},   {STAU, STAU, 15, 15, 11},
        {STAU, -STAU, 22, 23, 2}, {STAU, -STAU, 22, 22, 3}, {SE, STAU, 11, 15, 8},  {SE, SE, 11, 11, 6},
        {SE, -SE, 22, 23, 1},     {SE, -SE, 22, 22, 2},     {SE, SMU, 11, 13, 6},   {SMU, STAU, 13, 15, 8},
        {SMU, SMU, 13, 13, 6},    {SMU, -SMU, 22, 23, 1},   {SMU, -SMU, 22, 22, 2}};
    mssm point;
    load_spectrum("paper-sample", &point);
    relic_result result = relic_with_channels(&point, usual_relic_options, NULL);
    assert_close(result.omega_h2, 0.0904, 0.01);
    for (int i = 0; i < COUNT_OF(printed); i++)
        assert_near(100 * share_of(&result, printed[i]), printed[i][4], 0,
                    0.6); /* printed to whole per cent */
    relic_result_free(&result);
}

static void options_do_what_the_paper_says(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("paper-sample", &point);
    const double omega = relic_of(&point, usual_relic_options, NULL).omega_h2;

    const relic_result frozen =
        relic_of(&point, (relic_options){USUAL_RELIC_OPTIONS, .freeze_out = true}, NULL);
    const relic_result expanded =
        relic_of(&point, (relic_options){USUAL_RELIC_OPTIONS, .mode = OMEGAH_MODE_EXPANSION}, NULL);
    assert_close(frozen.omega_h2, omega, 0.02);
    assert_close(expanded.omega_h2, omega, 0.1);
    assert_true(frozen.omega_h2 != omega && expanded.omega_h2 != omega);

    /* Their stated errors are their distances from the full result, with no more on top than its own error.
     */
    assert_near(frozen.numerical_error - fabs(omega / frozen.omega_h2 - 1), 6e-4, 0, 4e-4);
    assert_near(expanded.numerical_error - fabs(omega / expanded.omega_h2 - 1), 6e-4, 0, 4e-4);

    relic_result alone = relic_with_channels(&point, (relic_options){.delta_mb = true, .beps = 1}, NULL);
    assert_true(alone.omega_h2 > 5 * omega && alone.channel_count > 0);
    for (int i = 0; i < alone.channel_count; i++)
        assert_true(same_pair(alone.channels[i].pdg, 1000022, 1000022));
    relic_result_free(&alone);
    assert_close(relic_of(&point, (relic_options){.delta_mb = true, .beps = 0}, NULL).omega_h2, omega, 1e-4);

    /* At large tan(beta) the paper finds that Delta m_b shifts the result by about 15%. */
    load_spectrum("paper-L-softsusy", &point);
    assert_near(relic_of(&point, usual_relic_options, NULL).omega_h2 /
                    relic_of(&point, (relic_options){.beps = 1e-6}, NULL).omega_h2,
                1.13, 0, 0.03);
}

/* Just beyond the difference at which generations are merged, every process is computed on its own. */
static void merging_equal_generations_changes_nothing(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("crowded-1", &point);
    const relic_result merged = relic_of(&point, accurate, NULL);
    const particle first[] = {P_SE_R, P_SU_R}, second[] = {P_SMU_R, P_SC_R};
    for (int i = 0; i < 2; i++) {
        point.mass[first[i]] *= 1 + 2e-4;
        point.mass[second[i]] *= 1 - 2e-4;
    }
    const relic_result separate = relic_of(&point, accurate, NULL);
    assert_true(separate.evaluations > merged.evaluations);
    assert_close(separate.omega_h2, merged.omega_h2, 2e-5);
}

/* A bino whose only couplings are to sfermions. */
static mssm lone_bino(double mass, double others)
{
    mssm point = pure_wino(others, 0);
    for (int k = 0; k < 4; k++) {
        const double swapped = point.nmix[0][k];
        point.nmix[0][k] = point.nmix[1][k];
        point.nmix[1][k] = swapped;
    }
    assert_true(fabs(point.nmix[0][0]) == 1);
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        point.mass[p] = p == P_N1 ? mass : others;
    return point;
}

/* Y_eq of two relativistic states is 45/(pi^4 h_eff), which no LSP can exceed. */
static void weaker_couplings_lead_smoothly_to_a_hot_relic(void **state)
{
    (void)state;
    double previous = 0;
    note_list notes = {0};
    for (int step = 0; step < 40; step++) {
        const mssm point = lone_bino(2, 30 * pow(1.25, step));
        notes.count = 0;
        const relic_result result = relic_of(&point, usual_relic_options, &notes);
        assert_true(result.omega_h2 > 0.999 * previous && (step == 0 || result.omega_h2 < 2.6 * previous));
        assert_true(result.x_f < 3 || !has_note(&notes, NOTE_WARNING, "equilibrium"));
        previous = result.omega_h2;
    }
    assert_true(has_note(&notes, NOTE_WARNING, "never reaches equilibrium"));
    assert_true(has_note(&notes, NOTE_WARNING, "massless light quarks"));
    assert_close(previous, 2.742e8 * 2 * 45 / (square(PI * PI) * 80), 0.1);
}

static void a_cut_that_matters_earns_a_warning(void **state)
{
    (void)state;
    mssm point = lone_bino(100, 3000);
    point.mass[P_GLUINO] = 136;
    note_list notes = {0};
    const double cut = relic_of(&point, usual_relic_options, &notes).omega_h2;
    assert_true(has_note(&notes, NOTE_WARNING, "--beps 1e-09"));
    notes.count = 0;
    assert_true(relic_of(&point, (relic_options){.delta_mb = true, .beps = 1e-9}, &notes).omega_h2 <
                0.99 * cut);
    assert_false(has_note(&notes, NOTE_WARNING, "Beps"));
}

/* The accurate mode leaves out 300 times less, so it shows what the fast one has not looked at. */
static void the_processes_left_out_do_not_matter(void **state)
{
    (void)state;
    const char *const names[] = {"compressed-1", "crowded-1", "higgsino-1", "paper-L-softsusy"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm point;
        load_spectrum(names[i], &point);
        relic_result fast = relic_with_channels(&point, usual_relic_options, NULL),
                     all = relic_with_channels(&point, accurate, NULL);
        assert_true(fast.channel_count < all.channel_count);
        double missing = 0;
        for (const relic_channel *c = all.channels; c < all.channels + all.channel_count; c++)
            if (c->fraction > 1e-10 && share_of(&fast, c->pdg) == 0)
                missing += c->fraction;
        assert_true(missing < 2e-5);
        relic_result_free(&fast);
        relic_result_free(&all);
    }
}

static relic_uncertainty budget_of(const char *name)
{
    mssm point;
    load_spectrum(name, &point);
    relic_options options = usual_relic_options;
    dof_table *dof;
    assert_int_equal(dof_open("borsanyi", &dof, NULL), OMEGAH_OK);
    options.dof = dof;
    const relic_result central = relic_of(&point, options, NULL);
    relic_uncertainty budget;
    assert_int_equal(relic_error_budget(&point, &options, &central, &budget, NULL), OMEGAH_OK);
    dof_free(dof);
    assert_true(budget.plasma > 1e-4 && budget.plasma < 0.05);
    assert_close(square(budget.total),
                 square(budget.numerical) + square(budget.plasma) + square(budget.scale) +
                     square(budget.spectrum) + square(budget.electroweak),
                 1e-12);
    return budget;
}

static void the_error_budget_finds_what_each_region_hangs_on(void **state)
{
    (void)state;
    const relic_uncertainty strip = budget_of("paper-sample"), funnel = budget_of("h-funnel-1"),
                            gluino = budget_of("lsp-gluino-1");
    assert_int_equal(strip.gap_pdg, 1000015);
    assert_true(strip.spectrum > 0.05 && strip.scale < 0.002);
    assert_int_equal(funnel.gap_pdg, 25);
    assert_true(funnel.spectrum > 0.05);
    assert_near(gluino.scale, 0.15, 0, 0.03); /* alpha_s^2 over a factor 2 in scale */

    /* A wino's rate goes as 1/sin^4(theta_W), and Omega h^2 a little less steeply. A gluino's has no such
     * factor. */
    assert_close(budget_of("heavy-wino-1").electroweak, 1 - pow(0.475878 / 0.481, 4), 0.1);
    assert_true(gluino.electroweak < 1e-4);
}

static void curves_end_at_the_result_and_peak_at_the_pole(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("h-funnel-1", &point);
    relic_options options = usual_relic_options;
    dof_table *dof;
    assert_int_equal(dof_open("borsanyi", &dof, NULL), OMEGAH_OK);
    options.dof = dof;
    relic_curves *curves = test_malloc(sizeof *curves);
    assert_int_equal(relic_draw_curves(&point, &options, curves, NULL), OMEGAH_OK);
    const double mass = fabs(point.mass[P_N1]);
    assert_close(curves->history[0].y, curves->history[0].y_equilibrium, 1e-3);
    assert_close(2.742e8 * mass * curves->history[HISTORY_POINTS - 1].y,
                 relic_of(&point, options, NULL).omega_h2, 1e-3);

    int peak = 0, pole = 0;
    for (int i = 0; i < curves->rate_count; i++)
        peak = curves->sigma_v[i] > curves->sigma_v[peak] ? i : peak;
    while (pole < curves->mark_count - 1 && curves->marks[pole].pdg[0] != 25)
        pole++;
    assert_close(curves->momentum[peak], sqrt(square(point.mass[P_H_LIGHT] / 2) - mass * mass), 1e-5);
    assert_close(curves->marks[pole].momentum, curves->momentum[peak], 1e-5);
    assert_close(curves->abundance[P_N1], 1, 1e-6);
    test_free(curves);
    dof_free(dof);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_region_agrees_with_micromegas_and_with_the_accurate_mode),
        cmocka_unit_test(the_papers_sample_has_its_nineteen_channels),
        cmocka_unit_test(options_do_what_the_paper_says),
        cmocka_unit_test(merging_equal_generations_changes_nothing),
        cmocka_unit_test(weaker_couplings_lead_smoothly_to_a_hot_relic),
        cmocka_unit_test(the_processes_left_out_do_not_matter),
        cmocka_unit_test(a_cut_that_matters_earns_a_warning),
        cmocka_unit_test(the_error_budget_finds_what_each_region_hangs_on),
        cmocka_unit_test(curves_end_at_the_result_and_peak_at_the_pole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
