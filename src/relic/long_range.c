#include "relic/long_range.h"
#include "sommerfeld/sommerfeld.h"

/* Annihilation this late gives a few per cent of 1/Omega, unless a resonance lies at the threshold. */
#define LATE_X 1000.0
#define LATE_SHARE 0.2

/* Only a resonance within a hair of the threshold annihilates later still, and that part moves with the
 * radial grid's error in its energy. The factor is measured, by halving the steps across the wino's
 * resonance. */
#define RESONANT_X 1e7
#define RESONANT_ERROR 0.05

omegah_status add_long_range_forces(rate_set *rates, const mssm *point, const relic_options *options,
                                    omegah_error *err)
{
    const double widest_gap = options->beps > 0 ? -log(options->beps) / rates->thermal.x_ref : HUGE_VAL;
    sommerfeld *effect;
    const omegah_status status = sommerfeld_new(point, &rates->scheme, widest_gap, &effect, err);
    if (status)
        return status;

    const thermal_table *tree = &rates->thermal.table;
    thermal_table table = *tree;
    int j = 0;
    for (; j < TEMPERATURES_MAX && table_x(&table, j) <= SOMMERFELD_LAST_X; j++) {
        const int last = j < tree->count ? j : tree->count - 1;
        const double temperature = table.mass / fmax(1, table_x(&table, j));
        table.equilibrium[j] = tree->equilibrium[last]; /* beyond the tree table, e^-x leaves nothing of it */
        table.sigma_v[j] = tree->sigma_v[last] + sommerfeld_sigma_v_shift(effect, temperature);
        if (!isfinite(table.sigma_v[j]))
            break;
    }
    sommerfeld_free(effect);
    if (j < TEMPERATURES_MAX && table_x(&table, j) <= SOMMERFELD_LAST_X)
        return fail(err, OMEGAH_NUMERICAL, "the Sommerfeld factor is not finite at x = %g",
                    table_x(&table, j));
    table.count = j;
    boltzmann_prepare(&rates->equation, &table, options->dof);
    return OMEGAH_OK;
}

/* The integral of A dx from x on, which is what 1/Y gains. */
static double annihilation_after(const boltzmann_equation *equation, double x)
{
    double weight[TEMPERATURES_MAX], sum = 0;
    boltzmann_weights(equation, x, weight);
    for (int j = 0; j < equation->count; j++)
        sum += weight[j] * exp(equation->log_sigma_v[j]);
    return sum;
}

double sommerfeld_error(const rate_set *rates, double x_f)
{
    return RESONANT_ERROR * annihilation_after(&rates->equation, RESONANT_X) /
           annihilation_after(&rates->equation, x_f);
}

void note_on_sommerfeld_result(const rate_set *rates, double x_f, note_list *notes)
{
    sommerfeld_check_lsp(&rates->point, notes);
    const double late =
        annihilation_after(&rates->equation, LATE_X) / annihilation_after(&rates->equation, x_f);
    if (late > LATE_SHARE)
        note(notes, NOTE_WARNING,
             "%.0f%% of 1/Omega arises below T = %.3g GeV, where the result assumes that the sparticles and "
             "their resonances are still in thermal equilibrium",
             100 * late, rates->equation.mass / LATE_X);
}

void note_on_long_range_forces(const rate_set *rates, note_list *notes)
{
    double change = 0;
    for (int i = 0; notes && i < rates->count; i++) {
        const rate_process *p = &rates->processes[i];
        if (p->part > 1e-3 * rates->total)
            change +=
                p->part / rates->total *
                sommerfeld_estimate(&rates->point, pdg_of_state(p->state[0]), pdg_of_state(p->state[1]));
    }
    if (fabs(change) > 0.1)
        note(notes, NOTE_INFO,
             "long-range forces probably change Omega h^2 by more than 10%%: see --sommerfeld");
}
