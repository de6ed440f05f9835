/* solve_with_long_range in separate steps. */
#include "relic/long_range.h"
#include "sommerfeld/sommerfeld.h"

omegah_status add_long_range_forces(rate_set *rates, const mssm *point, const relic_options *options,
                                    omegah_error *err)
{
    (void)point;
    const double x_f = boltzmann_solve(&rates->equation).x_f;
    long_range_result unused;
    rates_weigh(rates, x_f);
    return solve_with_long_range(rates, options, x_f, &unused, NULL, err);
}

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
    return 0.05 * annihilation_after(&rates->equation, 1e7) / annihilation_after(&rates->equation, x_f);
}

void note_on_sommerfeld_result(const rate_set *rates, double x_f, note_list *notes)
{
    sommerfeld_check_lsp(&rates->point, notes);
    const double late =
        annihilation_after(&rates->equation, 1000) / annihilation_after(&rates->equation, x_f);
    if (late > 0.2)
        note(notes, NOTE_WARNING,
             "%.0f%% of 1/Omega arises below T = %.3g GeV, where the result assumes that the sparticles and "
             "their resonances are still in thermal equilibrium",
             100 * late, rates->equation.mass / 1000);
}

void note_on_long_range_forces(const rate_set *rates, note_list *notes)
{
    if (notes && fabs(1 / long_range_estimate(rates, true, false) - 1) > 0.1)
        note(notes, NOTE_INFO,
             "long-range forces probably change Omega h^2 by more than 10%%: see --sommerfeld");
}
