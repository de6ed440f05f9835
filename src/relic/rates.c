/* Every process that can matter is first sampled coarsely. That fixes the freeze-out temperature and so the
 * weight of each, and only those whose error matters are then sampled again, more finely. Energies y and the
 * rate W are those of relic/thermal.h. relic_smoothness and relic_relic check the fast mode against the
 * accurate one. */
#include "relic/rates.h"
#include "process/higgs_modes.h"
#include "relic/higgs_processes.h"
#include "relic/process_list.h"

#include <stdlib.h>

/* The energies and the Beps cut are laid out for x_ref, which must not lie far above X_f1. Weakly interacting
 * LSPs leave equilibrium earlier, and are done again with a lower x_ref. */
#define X_REF_USUAL 20.0
#define X_REF_LEAST 0.8
#define DEPARTURE_OVER_X_REF 0.8

/* A process is refined while its error exceeds this part of the total, and left out if it cannot reach it. */
#define TOLERANCE_FAST 3e-5
#define TOLERANCE_ACCURATE 1e-7

/* The factor by which a further level cuts a process's error. */
#define GAIN_PER_LEVEL 0.1

/* The processes are weighed for a freeze-out this much after X_f1: a little before x_f, so that heavier pairs
 * are if anything overrated. They are weighed again if the suppressed ones add more than REWEIGH_SHARE. */
#define WEIGHING_DELAY 2.0
#define REWEIGH_SHARE 0.003

/* Thermal energies are resolved down to here at least (x of some 10^4), and further if a pole is that close.
 * A sparticle very near the LSP keeps <sigma v> changing until what is left of the integral no longer
 * matters. */
#define Y_RESOLVED (1.0 / 256)
#define Y_RESOLVED_NEAR_PARTNER (1.0 / 4096)

/* A pole's distance from two LSPs at rest is resolved to one part in POLE_STEPS. No pole is narrower than
 * NARROWEST_POLE LSP masses, so none counts as closer. */
#define POLE_STEPS 100
#define NARROWEST_POLE 1e-5

static double resolution_needed(const mssm *point, double x_ref)
{
    const double mass = fabs(point->mass[point->lsp]);
    double y = Y_RESOLVED;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (fabs(point->mass[p]) > mass && x_ref * (fabs(point->mass[p]) / mass - 1) < 4 * Y_RESOLVED)
            y = Y_RESOLVED_NEAR_PARTNER;
    for (int i = 0; i < RESONANCE_COUNT; i++)
        y = fmin(y, x_ref * fmax(fabs(point->mass[resonances[i]] / mass - 2), NARROWEST_POLE) / POLE_STEPS);
    return y;
}

/* Sums the samples into <sigma v>. False if that is not finite. */
static bool average(rate_set *rates, const dof_table *dof)
{
    const sampler *s = &rates->sampler;
    thermal_clear(&rates->thermal);
    for (rate_process *p = rates->processes; p && p < rates->processes + rates->count;) {
        const double y0 = pair_y(rates, p->state);
        double smooth[SMOOTH_NODES] = {0};
        bool any_smooth = false;
        for (const rate_process *end = pair_end(rates, p); p < end; p++) {
            if (!p->samples.smooth) {
                add_nodes(s, &p->samples, &rates->thermal);
                continue;
            }
            any_smooth = true;
            for (int k = 0; k < SMOOTH_NODES; k++)
                smooth[k] += p->samples.values[k];
        }
        if (any_smooth)
            add_smooth(s, y0, smooth, &rates->thermal);
    }
    thermal_finish(&rates->thermal);
    if (!isfinite(rates->thermal.table.sigma_v[0]))
        return false;
    boltzmann_prepare(&rates->equation, &rates->thermal.table, dof);
    return true;
}

void rates_weigh(rate_set *rates, double x_f)
{
    double by_temperature[TEMPERATURES_MAX], weight[SMOOTH_NODES];
    boltzmann_weights(&rates->equation, x_f, by_temperature);
    thermal_set_weights(&rates->thermal, by_temperature);
    rates->total = 0;
    for (rate_process *p = rates->processes; p && p < rates->processes + rates->count;) {
        smooth_weights(&rates->sampler, pair_y(rates, p->state), weight);
        for (const rate_process *end = pair_end(rates, p); p < end; p++) {
            p->part = samples_part(&rates->sampler, &p->samples, weight);
            rates->total += p->part;
        }
    }
}

/* `weight` is from smooth_weights. False if memory runs out, here and below. */
static bool refine(rate_set *rates, rate_process *p, const double weight[SMOOTH_NODES], double allowed)
{
    reaction r;
    if (!build_process(rates, p->state, &r))
        return true;
    for (const int pool_used = rates->sampler.pool.count;
         p->error * fabs(p->part) > allowed && p->level < LEVEL_MAX;) {
        rates->sampler.pool.count = pool_used; /* the nodes of the level before are not needed again */
        if (!sample_process(&rates->sampler, &r, p->factor, ++p->level, &p->samples))
            return false;
        const double before = p->part;
        p->part = samples_part(&rates->sampler, &p->samples, weight);
        p->error =
            p->part == 0 ? 0 : fabs(before / p->part - 1) * (p->samples.regulated ? 1 : GAIN_PER_LEVEL);
    }
    return true;
}

static bool refine_all(rate_set *rates, double allowed)
{
    for (rate_process *p = rates->processes; p && p < rates->processes + rates->count;) {
        double weight[SMOOTH_NODES];
        bool weighed = false;
        for (const rate_process *end = pair_end(rates, p); p < end; p++) {
            if (p->error * fabs(p->part) <= allowed)
                continue;
            if (!weighed)
                smooth_weights(&rates->sampler, pair_y(rates, p->state), weight);
            weighed = true;
            if (!refine(rates, p, weight, allowed))
                return false;
        }
    }
    return true;
}

double rates_error(const rate_set *rates)
{
    double sum = 0;
    for (int i = 0; i < rates->count; i++)
        sum += rates->processes[i].error * fabs(rates->processes[i].part);
    return rates->total > 0 ? sum / rates->total : 0;
}

static omegah_status fail_not_finite(omegah_error *err)
{
    return fail(err, OMEGAH_NUMERICAL, "an annihilation cross section is not finite");
}

static double tolerance_of(const relic_options *options)
{
    return options->mode == OMEGAH_MODE_ACCURATE ? TOLERANCE_ACCURATE : TOLERANCE_FAST;
}

/* Finds X_f1 from the samples so far, and weighs them. False if they are not finite. */
static bool find_departure(rate_set *rates, const dof_table *dof, double *x_f1)
{
    if (!average(rates, dof))
        return false;
    *x_f1 = boltzmann_departure(&rates->equation, START_DELTA);
    rates_weigh(rates, *x_f1 + WEIGHING_DELAY);
    return true;
}

static bool x_ref_suits(double x_ref, double x_f1)
{
    return x_f1 > 0.99 * DEPARTURE_OVER_X_REF * x_ref || x_ref == X_REF_LEAST;
}

/* Samples everything at level 0 for one x_ref, and gives X_f1. */
static omegah_status survey(rate_set *rates, const relic_options *options, double x_ref, double *x_f1,
                            omegah_error *err)
{
    const omegah_status status =
        thermal_init(&rates->thermal, &rates->point, x_ref, resolution_needed(&rates->point, x_ref), err);
    if (status)
        return status;
    sampler_init(&rates->sampler, &rates->thermal);
    if (!list_leading_processes(rates, options))
        return fail_no_memory(err);
    if (!find_departure(rates, options->dof, x_f1))
        return fail_not_finite(err);
    const double leading = rates->total;
    if (!list_suppressed_processes(rates, options, tolerance_of(options)))
        return fail_no_memory(err);
    const double allowed = x_ref_suits(x_ref, *x_f1) ? REWEIGH_SHARE : 0;
    if (rates->total > (1 + allowed) * leading && !find_departure(rates, options->dof, x_f1))
        return fail_not_finite(err);
    return OMEGAH_OK;
}

static omegah_status sample_all(rate_set *rates, const relic_options *options, omegah_error *err)
{
    for (double x_ref = X_REF_USUAL, x_f1;;) {
        const omegah_status status = survey(rates, options, x_ref, &x_f1, err);
        if (status)
            return status;
        rates->in_equilibrium = x_f1 > 1.0001 * rates->thermal.table.x_first;
        if (x_ref_suits(x_ref, x_f1))
            break;
        x_ref = fmax(X_REF_LEAST, x_f1 / DEPARTURE_OVER_X_REF);
        thermal_free(&rates->thermal);
        sampler_free(&rates->sampler);
    }
    if (options->mode != OMEGAH_MODE_EXPANSION && !refine_all(rates, rates->total * tolerance_of(options)))
        return fail_no_memory(err);
    if (!average(rates, options->dof))
        return fail_not_finite(err);
    if (!options->higgs_loops)
        return OMEGAH_OK;
    rates->omega_h2_no_higgs_loops = boltzmann_solve_by(&rates->equation, options->freeze_out).omega_h2;
    if (!add_higgs_loops(rates, options->mode, tolerance_of(options)))
        return fail_no_memory(err);
    return average(rates, options->dof) ? OMEGAH_OK : fail_not_finite(err);
}

void annihilation_scheme(scheme *s, const mssm *point, const relic_options *options)
{
    scheme_init(s, point, (scheme_options){options->tree, options->delta_mb, options->scale_shift});
    if (options->running_gauge)
        scheme_run_gauge(s);
    if (options->higgs_loops)
        scheme_add_higgs_loops(s);
}

omegah_status rates_compute(const mssm *point, const relic_options *options, rate_set **rates,
                            omegah_error *err)
{
    rate_set *set = *rates = malloc(sizeof *set);
    if (!set)
        return fail_no_memory(err);
    set->processes = NULL;
    set->capacity = 0;
    set->thermal.kernel = NULL;
    set->sampler.pool = (node_pool){0};

    set->point = *point;
    find_symmetries(&set->point, &set->group);
    relic_options at_first = *options;
    at_first.higgs_loops = false; /* they come as a second step, which tells what they change */
    annihilation_scheme(&set->scheme, &set->point, &at_first);
    const omegah_status status = sample_all(set, options, err);
    if (status) {
        rates_free(set);
        *rates = NULL;
    }
    return status;
}

void rates_free(rate_set *rates)
{
    if (!rates)
        return;
    thermal_free(&rates->thermal);
    sampler_free(&rates->sampler);
    free(rates->processes);
    free(rates);
}
