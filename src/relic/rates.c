/* Every process is first sampled coarsely. That fixes the freeze-out temperature and so the weight of each,
 * and only those whose error matters are then sampled again, more finely. */
#include "relic/rates.h"
#include "base/fade.h"
#include "process/kinematics.h"
#include "process/propagators.h"

#include <stdlib.h>
#include <string.h>

/* The energies and the Beps cut are laid out for x_ref, which must not lie far above X_f1. Weakly interacting
 * LSPs leave equilibrium earlier, and are done again with a lower x_ref. */
#define X_REF_USUAL 20.0
#define X_REF_LEAST 0.8
#define DEPARTURE_OVER_X_REF 0.8

/* A process is refined while its error exceeds this part of the total. */
#define TOLERANCE_FAST 3e-5
#define TOLERANCE_ACCURATE 1e-7

/* Bounds on the relative error of level 0, and the factor by which a further level cuts it. */
#define COARSE_ERROR 0.01
#define COARSE_ERROR_REGULATED 0.3
#define GAIN_PER_LEVEL 0.1

/* Pairs fade out over this last part of the mass range that Beps allows, so that none enters with a step. */
#define FADING_RANGE 0.15

/* No initial or final state above this y is looked at, whatever Beps. */
#define THRESHOLD_MAX 24.0

/* Thermal energies are resolved down to here at least (x of some 10^4), and further if a pole is that close.
 * A sparticle very near the LSP keeps <sigma v> changing until what is left of the integral no longer
 * matters. */
#define Y_RESOLVED (1.0 / 256)
#define Y_RESOLVED_NEAR_PARTNER (1.0 / 4096)

static double resolution_needed(const mssm *point, double x_ref)
{
    const double mass = fabs(point->mass[point->lsp]), narrowest = 1e-5;
    double y = Y_RESOLVED;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (fabs(point->mass[p]) > mass && x_ref * (fabs(point->mass[p]) / mass - 1) < 4 * Y_RESOLVED)
            y = Y_RESOLVED_NEAR_PARTNER;
    for (int p = P_Z; p <= P_H_CHARGED; p++)
        y = fmin(y, x_ref * fmax(fabs(point->mass[p] / mass - 2), narrowest) / 100);
    return y;
}

static double fading(double y, double y_cut)
{
    return fade_out(y, (1 - FADING_RANGE) * y_cut, y_cut);
}

static double pair_mass(const rate_set *rates, const int *state)
{
    return fabs(rates->point.mass[field_of(state[0])]) + fabs(rates->point.mass[field_of(state[1])]);
}

static bool build(rate_set *rates, const int state[4], reaction *r)
{
    scheme_set_annihilation_scales(&rates->scheme, pair_mass(rates, state));
    if (!reaction_build(r, &rates->scheme.couplings, state))
        return false;
    set_widths(&rates->scheme, r);
    return true;
}

static rate_process *new_process(rate_set *rates)
{
    if (rates->count == rates->capacity) {
        const int capacity = rates->capacity ? 4 * rates->capacity : 256;
        rate_process *processes = realloc(rates->processes, capacity * sizeof *processes);
        if (!processes)
            return NULL;
        rates->processes = processes;
        rates->capacity = capacity;
    }
    return &rates->processes[rates->count++];
}

/* False if memory runs out. */
static bool add_pair(rate_set *rates, omegah_mode mode, int first, int second, double weight)
{
    int finals[FINAL_STATES_MAX][2];
    const double *mass = rates->point.mass;
    for (int i = 0, count = final_states(first, second, false, finals); i < count; i++) {
        const int state[4] = {first, second, finals[i][0], finals[i][1]};
        const int images = orbit_size(&rates->group, state, 4);
        const double threshold = mass[field_of(state[2])] + mass[field_of(state[3])];
        reaction r;
        if (images == 0 || thermal_y(&rates->thermal, threshold) > THRESHOLD_MAX || !build(rates, state, &r))
            continue;
        rate_process *p = new_process(rates);
        if (!p)
            return false;
        memcpy(p->state, state, sizeof state);
        p->factor = weight * images * (first == second ? 1 : 2);
        p->level = 0;
        if (mode == OMEGAH_MODE_EXPANSION ? !sample_expansion(&rates->sampler, &r, p->factor, &p->samples)
                                          : !sample_process(&rates->sampler, &r, p->factor, 0, &p->samples))
            return false;
        p->error = p->samples.regulated ? COARSE_ERROR_REGULATED : COARSE_ERROR;
    }
    return true;
}

/* A pair counts while e^-y exceeds Beps: the paper's eq. (2.10) at x = x_ref. */
static bool add_pairs(rate_set *rates, const relic_options *options)
{
    const double y_cut = rates->y_cut =
        options->beps > exp(-THRESHOLD_MAX) ? -log(options->beps) : THRESHOLD_MAX;
    int light[STATE_COUNT], count = 0;
    for (int state = state_of(P_FIRST_SPARTICLE); state < state_of(PARTICLE_COUNT); state++) {
        const int with_lsp[2] = {state, state_of(rates->point.lsp)};
        if (state_exists(state) && thermal_y(&rates->thermal, pair_mass(rates, with_lsp)) <= y_cut)
            light[count++] = state;
    }
    for (int i = 0; i < count; i++)
        for (int j = i; j < count; j++) {
            const int pair[2] = {light[i], light[j]};
            const double weight = fading(thermal_y(&rates->thermal, pair_mass(rates, pair)), y_cut);
            if (weight > 0 && orbit_size(&rates->group, pair, 2) &&
                !add_pair(rates, options->mode, pair[0], pair[1], weight))
                return false;
        }
    return true;
}

/* One past the last process with the same initial pair as p. */
static rate_process *pair_end(const rate_set *rates, rate_process *p)
{
    rate_process *end = p;
    while (end < rates->processes + rates->count && end->state[0] == p->state[0] &&
           end->state[1] == p->state[1])
        end++;
    return end;
}

static double pair_y(const rate_set *rates, const rate_process *p)
{
    return fmax(0, thermal_y(&rates->thermal, pair_mass(rates, p->state)));
}

static double dot(const double *a, const double *b)
{
    double sum = 0;
    for (int k = 0; k < SMOOTH_NODES; k++)
        sum += a[k] * b[k];
    return sum;
}

/* Sums the samples into <sigma v>. False if that is not finite. */
static bool average(rate_set *rates, const dof_table *dof)
{
    const sampler *s = &rates->sampler;
    thermal_clear(&rates->thermal);
    for (rate_process *p = rates->processes; p && p < rates->processes + rates->count;) {
        const double y0 = pair_y(rates, p);
        double smooth[SMOOTH_NODES] = {0};
        for (const rate_process *end = pair_end(rates, p); p < end; p++) {
            for (int k = 0; k < SMOOTH_NODES && p->samples.smooth; k++)
                smooth[k] += p->samples.values[k];
            for (int n = 0; !p->samples.smooth && n < p->samples.count; n++) {
                const rate_node *node = &s->pool.nodes[p->samples.first + n];
                thermal_add(&rates->thermal, node->y, node->value);
            }
        }
        for (int n = 0; n < s->rule_count; n++)
            thermal_add(&rates->thermal, y0 + s->rule_y[n], dot(s->rule_basis[n], smooth));
    }
    thermal_finish(&rates->thermal);
    if (!isfinite(rates->thermal.table.sigma_v[0]))
        return false;
    boltzmann_prepare(&rates->equation, &rates->thermal.table, dof);
    return true;
}

/* What each of a smooth process's values adds to its part. */
static void smooth_weights(const rate_set *rates, const rate_process *p, double weight[SMOOTH_NODES])
{
    const sampler *s = &rates->sampler;
    const double y0 = pair_y(rates, p);
    memset(weight, 0, SMOOTH_NODES * sizeof *weight);
    for (int n = 0; n < s->rule_count; n++) {
        const double at_node = thermal_weight(&rates->thermal, y0 + s->rule_y[n]);
        for (int k = 0; k < SMOOTH_NODES; k++)
            weight[k] += at_node * s->rule_basis[n][k];
    }
}

static double part_of(const rate_set *rates, const process_samples *samples,
                      const double smooth_weight[SMOOTH_NODES])
{
    if (samples->smooth)
        return dot(smooth_weight, samples->values);
    double sum = 0;
    for (int n = 0; n < samples->count; n++) {
        const rate_node *node = &rates->sampler.pool.nodes[samples->first + n];
        sum += node->value * thermal_weight(&rates->thermal, node->y);
    }
    return sum;
}

void rates_weigh(rate_set *rates, double x_f)
{
    double by_temperature[TEMPERATURES_MAX], weight[SMOOTH_NODES];
    boltzmann_weights(&rates->equation, x_f, by_temperature);
    thermal_set_weights(&rates->thermal, by_temperature);
    rates->total = 0;
    for (rate_process *p = rates->processes; p && p < rates->processes + rates->count;) {
        smooth_weights(rates, p, weight);
        for (const rate_process *end = pair_end(rates, p); p < end; p++) {
            p->part = part_of(rates, &p->samples, weight);
            rates->total += p->part;
        }
    }
}

/* False if memory runs out. */
static bool refine(rate_set *rates, rate_process *p, double allowed)
{
    reaction r;
    if (p->error * fabs(p->part) <= allowed || !build(rates, p->state, &r))
        return true;
    double weight[SMOOTH_NODES] = {0};
    if (p->samples.smooth)
        smooth_weights(rates, p, weight);
    for (const int pool_used = rates->sampler.pool.count;
         p->error * fabs(p->part) > allowed && p->level < LEVEL_MAX;) {
        rates->sampler.pool.count = pool_used; /* the nodes of the level before are not needed again */
        if (!sample_process(&rates->sampler, &r, p->factor, ++p->level, &p->samples))
            return false;
        const double before = p->part;
        p->part = part_of(rates, &p->samples, weight);
        p->error =
            p->part == 0 ? 0 : fabs(before / p->part - 1) * (p->samples.regulated ? 1 : GAIN_PER_LEVEL);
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

/* sigma v is taken as STRONG_RATE/(m_i m_j), far above that of two gluinos. A pair with the Boltzmann
 * exponent b at x_f dies out early, so its part of the integral is that of the rate at x_f over 1 + b. */
#define STRONG_RATE 3.0

double rates_left_out(const rate_set *rates, double x_f)
{
    const double *mass = rates->point.mass, lsp = rates->thermal.table.mass;
    double density[PARTICLE_COUNT], all = 0, sum = 0;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        all += density[p] = thermal_density(&rates->point, p, x_f);
    for (int i = P_FIRST_SPARTICLE; i < PARTICLE_COUNT; i++)
        for (int j = P_FIRST_SPARTICLE; j < PARTICLE_COUNT && density[i] > 1e-12 * all; j++) {
            const double gap = (fabs(mass[i]) + fabs(mass[j])) / lsp - 2;
            sum += (1 - fading(rates->thermal.x_ref * gap, rates->y_cut)) * density[i] * density[j] /
                   (fabs(mass[i] * mass[j]) * (1 + x_f * gap));
        }
    return STRONG_RATE * sum / (all * all * boltzmann_sigma_v(&rates->equation, x_f));
}

static omegah_status fail_not_finite(omegah_error *err)
{
    return fail(err, OMEGAH_NUMERICAL, "an annihilation cross section is not finite");
}

/* Samples everything at level 0, lowering x_ref until it suits. Gives X_f1. */
static omegah_status survey(rate_set *rates, const relic_options *options, double *x_f1, omegah_error *err)
{
    for (double x_ref = X_REF_USUAL;;) {
        const omegah_status status =
            thermal_init(&rates->thermal, &rates->point, x_ref, resolution_needed(&rates->point, x_ref), err);
        if (status)
            return status;
        sampler_init(&rates->sampler, &rates->thermal);
        rates->count = 0;
        if (!add_pairs(rates, options))
            return fail_no_memory(err);
        if (!average(rates, options->dof))
            return fail_not_finite(err);
        *x_f1 = boltzmann_departure(&rates->equation, START_DELTA);
        rates->in_equilibrium = *x_f1 > 1.0001 * rates->thermal.table.x_first;
        if (*x_f1 > 0.99 * DEPARTURE_OVER_X_REF * x_ref || x_ref == X_REF_LEAST)
            return OMEGAH_OK;
        x_ref = fmax(X_REF_LEAST, *x_f1 / DEPARTURE_OVER_X_REF);
        thermal_free(&rates->thermal);
        sampler_free(&rates->sampler);
    }
}

static omegah_status sample_all(rate_set *rates, const relic_options *options, omegah_error *err)
{
    double x_f1;
    const omegah_status status = survey(rates, options, &x_f1, err);
    if (status || options->mode == OMEGAH_MODE_EXPANSION)
        return status;

    rates_weigh(rates, x_f1 + 2); /* a little before x_f, so that heavier pairs are if anything overrated */
    const double allowed =
        rates->total * (options->mode == OMEGAH_MODE_ACCURATE ? TOLERANCE_ACCURATE : TOLERANCE_FAST);
    for (int i = 0; i < rates->count; i++)
        if (!refine(rates, &rates->processes[i], allowed))
            return fail_no_memory(err);
    return average(rates, options->dof) ? OMEGAH_OK : fail_not_finite(err);
}

void annihilation_scheme(scheme *s, const mssm *point, const relic_options *options)
{
    scheme_init(s, point, (scheme_options){options->tree, options->delta_mb, options->scale_shift});
    if (options->running_gauge)
        scheme_run_gauge(s);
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
    annihilation_scheme(&set->scheme, &set->point, options);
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
