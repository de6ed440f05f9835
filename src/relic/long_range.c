/* The effects are added to the tree-level <sigma v>, and the Boltzmann equation is solved again. Temperatures
 * are in GeV, and x = m_LSP/T. tests/relic/test_long_range.c holds the results against published thermal
 * masses. */
#include "relic/long_range.h"

#include "relic/long_range_additions.h"
#include "sommerfeld/estimate.h"
#include "sommerfeld/sommerfeld.h"
#include "sommerfeld/validity.h"

/* The relative error of Omega h^2 from the grids in radius and energy and from what is skipped, as measured
 * against finer settings: a constant, and fractions of each effect's part of 1/Omega. That of bound states
 * comes from the levels left out, which matter more after LATE_X. */
#define LEAST_ERROR 1e-4
#define SOMMERFELD_ERROR 3e-4
#define BOUND_STATE_ERROR 4e-3
#define LATE_BOUND_STATE_ERROR 0.05

/* Annihilation this late gives a few per cent of 1/Omega, unless a resonance lies at the threshold. */
#define LATE_X 1000.0
#define LATE_SHARE 0.2

/* Only a resonance within a hair of the threshold annihilates later still, and that part moves with the
 * radial grid's error in its energy. The factor is measured, by halving the steps across the wino's
 * resonance. */
#define RESONANT_X 1e7
#define RESONANT_ERROR 0.05

/* Below this temperature the levels that matter reach into the range of hadrons. */
#define CONFINEMENT_TEMPERATURE 1.0

/* The part of 1/Omega that must rest on an assumption about coloured pairs to earn a warning. */
#define DOUBTFUL_SHARE 0.05

/* A pair with a smaller part of 1/Omega is not worth an estimate. */
#define ESTIMATED_SHARE 1e-4

/* The weight of each temperature in 1/Omega. The weights are scaled so that their products with <sigma v>
 * add up to 1. */
typedef struct {
    const thermal_table *table;
    double weight[TEMPERATURES_MAX];
} history;

/* The part of 1/Omega that `sigma_v` gives from x on. */
static double share_after(const history *h, const double *sigma_v, double x)
{
    const double start = STEPS_PER_OCTAVE * log2(x / h->table->x_first);
    double sum = 0;
    for (int j = (int)fmax(0, start); j < h->table->count; j++)
        sum += h->weight[j] * sigma_v[j] * fmin(1, fmax(0, j - start + 0.5));
    return sum;
}

static void note_on_resonance(const history *h, const long_range_additions *additions, note_list *notes)
{
    const double late =
        share_after(h, h->table->sigma_v, LATE_X) - share_after(h, additions->bound_states, LATE_X);
    if (late > LATE_SHARE)
        note(notes, NOTE_WARNING,
             "%.0f%% of 1/Omega arises below T = %.3g GeV, where the result assumes that the sparticles and "
             "their resonances are still in thermal equilibrium",
             100 * late, h->table->mass / LATE_X);
}

static void note_on_coloured_pairs(const mssm *point, const history *h, const double *coloured,
                                   note_list *notes)
{
    const double confined = share_after(h, coloured, h->table->mass / CONFINEMENT_TEMPERATURE);
    if (confined > DOUBTFUL_SHARE)
        note(notes, NOTE_WARNING,
             "%.0f%% of 1/Omega comes from coloured pairs below T = %g GeV, where confinement is near: their "
             "highest "
             "levels and their hadrons are left out, and would lower Omega h^2",
             100 * confined, CONFINEMENT_TEMPERATURE);

    const particle partner = lightest_coloured(point);
    double doubtful = 0;
    for (int j = 0; j < h->table->count; j++)
        if (coloured[j] != 0 && !conversions_are_fast(point, partner, h->table->mass / table_x(h->table, j)))
            doubtful += h->weight[j] * coloured[j];
    if (doubtful > DOUBTFUL_SHARE)
        note(notes, NOTE_WARNING,
             "%.0f%% or more of 1/Omega arises while %s may convert into the LSP too slowly for chemical "
             "equilibrium, "
             "which the result assumes: Omega h^2 may be higher",
             100 * doubtful, particles[partner].name);
}

/* The tree-level table, continued with its last <sigma v>. Out there e^-x leaves nothing of Y_eq. */
static void continue_table(const thermal_table *tree, int count, thermal_table *table)
{
    *table = *tree;
    table->count = count;
    for (int j = tree->count; j < count; j++) {
        table->equilibrium[j] = tree->equilibrium[tree->count - 1];
        table->sigma_v[j] = tree->sigma_v[tree->count - 1];
    }
}

/* Adds one effect to the table and solves the equation again. */
static omegah_status add_effect(rate_set *rates, const relic_options *options, const double *effect,
                                thermal_table *table, boltzmann_solution *solution, omegah_error *err)
{
    for (int j = 0; j < table->count; j++) {
        table->sigma_v[j] += effect[j];
        if (!isfinite(table->sigma_v[j]))
            return fail(err, OMEGAH_NUMERICAL, "the effect of long-range forces is not finite at x = %g",
                        table_x(table, j));
    }
    boltzmann_prepare(&rates->equation, table, options->dof);
    *solution = boltzmann_solve_by(&rates->equation, options->freeze_out);
    return OMEGAH_OK;
}

/* Sets the parts, the error and the notes for the final solution. */
static void judge(rate_set *rates, const relic_options *options, const long_range_additions *additions,
                  const thermal_table *table, boltzmann_solution *solution, note_list *notes)
{
    history h = {.table = table};
    boltzmann_weights(&rates->equation, solution->x_f, h.weight);
    additions_share_out(additions, h.weight, rates);
    double total = 0;
    for (int j = 0; j < table->count; j++)
        total += h.weight[j] * table->sigma_v[j];
    for (int j = 0; j < table->count; j++)
        h.weight[j] = total > 0 ? h.weight[j] / total : 0;

    solution->error += LEAST_ERROR +
                       SOMMERFELD_ERROR * fabs(share_after(&h, additions->sommerfeld, table->x_first)) +
                       BOUND_STATE_ERROR * share_after(&h, additions->bound_states, table->x_first) +
                       LATE_BOUND_STATE_ERROR * share_after(&h, additions->bound_states, LATE_X) +
                       RESONANT_ERROR * share_after(&h, table->sigma_v, RESONANT_X);
    if (notes && options->sommerfeld) {
        sommerfeld_check_lsp(&rates->point, notes);
        note_on_resonance(&h, additions, notes);
    }
    if (notes && options->bound_states)
        note_on_coloured_pairs(&rates->point, &h, additions->coloured, notes);
}

static omegah_status solve_with_additions(rate_set *rates, const relic_options *options,
                                          const long_range_additions *additions, long_range_result *result,
                                          note_list *notes, omegah_error *err)
{
    thermal_table table;
    continue_table(&rates->thermal.table, additions->count, &table);
    const boltzmann_equation tree = rates->equation;
    omegah_status status = add_effect(rates, options, additions->sommerfeld, &table, &result->solution, err);
    result->omega_h2_no_bound_states = result->solution.omega_h2;
    bool binds = false;
    for (int j = 0; j < additions->count; j++)
        binds = binds || additions->bound_states[j] != 0;
    if (!status && binds)
        status = add_effect(rates, options, additions->bound_states, &table, &result->solution, err);
    if (status || !isfinite(result->solution.x_f))
        return status;

    /* The tree-level parts are weighed with their own table, at the new freeze-out. */
    const boltzmann_equation with_effects = rates->equation;
    rates->equation = tree;
    rates_weigh(rates, result->solution.x_f);
    rates->equation = with_effects;
    judge(rates, options, additions, &table, &result->solution, notes);
    return OMEGAH_OK;
}

omegah_status solve_with_long_range(rate_set *rates, const relic_options *options, double tree_x_f,
                                    long_range_result *result, note_list *notes, omegah_error *err)
{
    long_range_additions additions;
    *result = (long_range_result){.omega_h2_no_bound_states = 0};
    const omegah_status status = additions_compute(rates, options, tree_x_f, &additions)
                                     ? solve_with_additions(rates, options, &additions, result, notes, err)
                                     : fail_no_memory(err);
    additions_free(&additions);
    return status;
}

double long_range_estimate(const rate_set *rates, bool sommerfeld, bool bound_states)
{
    double change = 0;
    for (const rate_process *p = rates->processes, *end; p && p < rates->processes + rates->count; p = end) {
        double share;
        end = weigh_pair(rates, p, &share);
        if (share < ESTIMATED_SHARE)
            continue;
        const effect_sizes sizes = typical_effects(&rates->point, p->state);
        change += share * (sommerfeld * sizes.sommerfeld + bound_states * sizes.bound_states);
    }
    return change > 0 ? 1 / (1 + change) : 1 - change;
}
