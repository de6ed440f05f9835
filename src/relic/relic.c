/* The steps of one calculation, and the warnings that go with its result. relic_relic holds it against
 * micrOMEGAs and the sample of hep-ph/0405253. */
#include "relic/relic.h"
#include "process/delta_mtau.h"
#include "relic/hint.h"
#include "relic/long_range.h"
#include "relic/process_list.h"
#include "relic/rates.h"
#include "relic/shares.h"

#include <stdlib.h>

/* What the interpolation in energy and temperature adds to the error; the tests hold it against closed forms.
 */
#define THERMAL_ERROR 2e-4

/* The change from pairs beyond the Beps cut that earns a warning. */
#define CUT_MATTERS 0.01

/* The pairs that are looked at for that have a Boltzmann factor down to this times Beps. */
#define WIDER_CUT 1e-3

/* Those pairs act mostly before x_f, so their part of the integral from x_f on understates their effect. A
 * margin of ten covers that. */
#define CUT_MAY_MATTER (CUT_MATTERS / 10)

/* GeV. Below it, hadrons and the masses of the charm quark and the muon matter. */
#define HADRONIC_MASS 5.0

static void note_on_lsp(const mssm *point, note_list *notes)
{
    const particle_info *lsp = &particles[point->lsp];
    if (lsp->colours > 1 || lsp->thrice_charge != 0)
        note(notes, NOTE_WARNING, "the LSP, %s (%d), is %s: it is no dark matter candidate", lsp->name,
             lsp->pdg, lsp->colours > 1 ? "coloured" : "charged");
    if (fabs(point->mass[point->lsp]) < HADRONIC_MASS)
        note(notes, NOTE_WARNING,
             "the LSP has only %.3g GeV: its annihilation into free, massless light quarks and muons is a "
             "rough guide",
             fabs(point->mass[point->lsp]));
}

/* An LSP that hardly annihilates can be outdone by pairs that the Beps cut leaves out. Where that is
 * possible, the tree-level result is computed again with them. */
static omegah_status judge_cut(rate_set *within, const mssm *point, relic_options options,
                               boltzmann_solution solution, note_list *notes, omegah_error *err)
{
    if (guess_beyond_cut(within, solution.x_f) <= CUT_MATTERS)
        return OMEGAH_OK;
    options.beps *= WIDER_CUT;
    double share;
    if (!sample_beyond_cut(within, &options, CUT_MAY_MATTER, &share))
        return fail_no_memory(err);
    if (share <= CUT_MAY_MATTER)
        return OMEGAH_OK;
    rate_set *rates;
    const omegah_status status = rates_compute(point, &options, &rates, err);
    if (status)
        return status;
    const double change =
        boltzmann_solve_by(&rates->equation, options.freeze_out).omega_h2 / solution.omega_h2 - 1;
    if (fabs(change) > CUT_MATTERS)
        note(notes, NOTE_WARNING, "sparticles beyond the Beps cut lower Omega h^2 by %.0f%%: use --beps %.0e",
             -100 * change, options.beps);
    rates_free(rates);
    return OMEGAH_OK;
}

static omegah_status evaluate(rate_set *rates, const mssm *point, const relic_options *options,
                              relic_result *result, note_list *notes, omegah_error *err)
{
    boltzmann_solution solution = boltzmann_solve_by(&rates->equation, options->freeze_out);
    rates_weigh(rates, solution.x_f);
    result->omega_h2_tree = solution.omega_h2;
    result->omega_h2_no_higgs_loops =
        options->higgs_loops ? rates->omega_h2_no_higgs_loops : solution.omega_h2;
    result->evaluations = rates->sampler.evaluations;
    result->numerical_error =
        THERMAL_ERROR + (options->mode == OMEGAH_MODE_EXPANSION ? 0 : rates_error(rates));
    omegah_status status = OMEGAH_OK;
    if (notes)
        status = judge_cut(rates, point, *options, solution, notes, err);
    if (status)
        return status;
    if (notes) {
        const relic_factors guess = guess_factors(rates, options);
        note_on_missing_effects(&guess, notes);
    }
    long_range_result forces = {solution, solution.omega_h2};
    if (options->sommerfeld || options->bound_states)
        status = solve_with_long_range(rates, options, solution.x_f, &forces, notes, err);
    if (status)
        return status;
    solution = forces.solution;
    result->omega_h2 = solution.omega_h2;
    result->omega_h2_no_bound_states = forces.omega_h2_no_bound_states;
    result->x_f = solution.x_f;
    result->numerical_error += solution.error;
    if (!(isfinite(result->omega_h2) && result->omega_h2 > 0))
        return fail(err, OMEGAH_NUMERICAL, "the Boltzmann equation has no finite solution");

    if (!rates->in_equilibrium)
        note(notes, NOTE_WARNING,
             "the LSP never reaches equilibrium below T = %.3g GeV: Omega h^2 is that of a relic that "
             "decoupled while relativistic, and depends on the history before",
             rates->thermal.table.mass / rates->thermal.table.x_first);
    return list_channels(rates, options->channel_cut, result, err);
}

static omegah_status compute(const mssm *point, const relic_options *options, relic_result *result,
                             note_list *notes, omegah_error *err)
{
    *result = (relic_result){0};
    rate_set *rates;
    omegah_status status = rates_compute(point, options, &rates, err);
    if (!status)
        status = evaluate(rates, point, options, result, notes, err);
    rates_free(rates);
    return status;
}

/* The velocity expansion can be far off near poles and thresholds. Its error is its distance from the full
 * integral. */
static omegah_status judge_expansion(const mssm *point, const relic_options *options, relic_result *result,
                                     omegah_error *err)
{
    relic_options full = *options;
    full.mode = OMEGAH_MODE_FAST;
    relic_result reference;
    const omegah_status status = compute(point, &full, &reference, NULL, err);
    if (status) {
        relic_result_free(result);
        return status;
    }
    result->numerical_error = reference.numerical_error + fabs(reference.omega_h2 / result->omega_h2 - 1);
    relic_result_free(&reference);
    return OMEGAH_OK;
}

omegah_status relic_density(const mssm *point, const relic_options *options, relic_result *result,
                            note_list *notes, omegah_error *err)
{
    note_on_lsp(point, notes);
    if (options->higgs_loops && !options->tree && delta_mtau(point) == DELTA_MTAU_LEAST)
        note(notes, NOTE_WARNING,
             "mu tan(beta) is so large that the tau's Yukawa coupling is not perturbative: Delta m_tau is "
             "held at %g",
             DELTA_MTAU_LEAST);
    const omegah_status status = compute(point, options, result, notes, err);
    return status || options->mode != OMEGAH_MODE_EXPANSION ? status
                                                            : judge_expansion(point, options, result, err);
}

void relic_result_free(relic_result *result)
{
    free(result->channels);
    result->channels = NULL;
    result->channel_count = 0;
}
