/* Energies y and the rate W are those of relic/thermal.h; masses are in GeV. relic_relic checks that what is
 * left out does not matter. */
#include "relic/process_list.h"
#include "base/constants.h"
#include "base/fade.h"
#include "process/kinematics.h"
#include "process/propagators.h"

#include <stdlib.h>

/* Bounds on the relative error of level 0. */
#define COARSE_ERROR 0.01
#define COARSE_ERROR_REGULATED 0.3

/* Pairs fade out over this last part of the mass range that Beps allows, so that none enters with a step. */
#define FADING_RANGE 0.15

/* No initial or final state above this y is looked at, whatever Beps. */
#define THRESHOLD_MAX 24.0

/* Processes that start below this y are the leading ones. Next to none of them could be left out. */
#define LEADING_Y 4.0

/* Bounds on sigma v m_i m_j of one process. Among the 16,000 processes of the reference spectra the largest
 * values are 0.09, and 0.2 for two coloured sparticles. */
#define RATE_BOUND 0.2
#define STRONG_RATE_BOUND 1.0

/* Two sfermions of the third generation annihilate into Higgs bosons with the fourth power of a trilinear
 * coupling over their mass. The bound is doubled where that ratio has this value. */
#define LARGE_TRILINEAR 3.0

/* A resonance up to this far in y from a threshold lifts the bound by this factor, which allows for the
 * unitarity limit and a width of a few per cent. */
#define RESONANCE_REACH 5.0
#define RESONANCE_FACTOR 30.0

/* The same for all processes of a pair together: far above the value for two gluinos. */
#define PAIR_RATE_BOUND 3.0

/* The level of a process that is listed and not sampled. A finished list has none. */
enum { UNSAMPLED = -1 };

const particle resonances[RESONANCE_COUNT] = {P_Z, P_W, P_H_LIGHT, P_H_HEAVY, P_A, P_H_CHARGED};

double pair_mass(const rate_set *rates, const int *state)
{
    return fabs(rates->point.mass[field_of(state[0])]) + fabs(rates->point.mass[field_of(state[1])]);
}

double pair_y(const rate_set *rates, const int *state)
{
    const double y = thermal_y(&rates->thermal, pair_mass(rates, state));
    return y > 0 ? y : 0;
}

/* A pair counts while e^-y exceeds Beps: the paper's eq. (2.10) at x = x_ref. */
static double cut_for(double beps)
{
    return beps > exp(-THRESHOLD_MAX) ? -log(beps) : THRESHOLD_MAX;
}

static double fading(double y, double y_cut)
{
    return fade_out(y, (1 - FADING_RANGE) * y_cut, y_cut);
}

bool build_process(rate_set *rates, const int state[4], reaction *r)
{
    scheme_set_annihilation_scales(&rates->scheme, pair_mass(rates, state));
    if (!reaction_build(r, &rates->scheme.couplings, state))
        return false;
    set_widths(&rates->scheme, r);
    return true;
}

static bool is_third_generation_sfermion(particle p)
{
    const int fermion = particles[p].pdg % 100;
    return fermion == 5 || fermion == 6 || fermion == 15 || fermion == 16;
}

/* The bound on sigma v m_a m_b away from resonances. */
static double rate_bound(const rate_set *rates, particle a, particle b)
{
    if (!is_third_generation_sfermion(a) || !is_third_generation_sfermion(b))
        return particles[a].colours > 1 && particles[b].colours > 1 ? STRONG_RATE_BOUND : RATE_BOUND;
    static const particle fermions[] = {P_T, P_B, P_TAU};
    const double *p = rates->scheme.couplings.parameter, *mass = rates->point.mass;
    double largest = 0;
    for (int i = 0; i < COUNT_OF(fermions); i++)
        largest = fmax(largest, p[PAR_Y_SUSY + fermions[i]] *
                                    (fabs(p[PAR_TRILINEAR + fermions[i]]) + fabs(p[PAR_MU])));
    return STRONG_RATE_BOUND * (1 + square(square(largest / LARGE_TRILINEAR) / (mass[a] * mass[b])));
}

/* The most that a process of this pair adds to `total` if it starts at the energy `start` and stands for
 * `factor` ordered pairs. For a constant sigma v, W is g_i g_j sigma v m_i m_j p sqrt(s). The weight falls
 * faster than e^-y, so one unit of y at the threshold's weight, with the momentum at its end, holds the
 * integral. */
static double largest_part(const rate_set *rates, const int *pair, double factor, double start)
{
    const particle a = field_of(pair[0]), b = field_of(pair[1]);
    const double *mass = rates->point.mass, unit = thermal_unit(&rates->thermal), energy = start + unit;
    bool resonant = false;
    for (int i = 0; i < RESONANCE_COUNT; i++)
        resonant |= fabs(mass[resonances[i]] - start) < RESONANCE_REACH * unit;
    return rate_bound(rates, a, b) * (resonant ? RESONANCE_FACTOR : 1) * factor * particle_states(a) *
           particle_states(b) * pair_momentum(energy, mass[a], mass[b]) * energy * unit *
           thermal_weight(&rates->thermal, fmax(0, thermal_y(&rates->thermal, start)));
}

bool reserve_processes(rate_set *rates, int more)
{
    if (rates->count + more <= rates->capacity)
        return true;
    const int capacity = 2 * (rates->count + more);
    rate_process *processes = realloc(rates->processes, capacity * sizeof *processes);
    if (!processes)
        return false;
    rates->processes = processes;
    rates->capacity = capacity;
    return true;
}

rate_process *pair_end(const rate_set *rates, rate_process *p)
{
    rate_process *end = p;
    while (end < rates->processes + rates->count && end->state[0] == p->state[0] &&
           end->state[1] == p->state[1])
        end++;
    return end;
}

double pair_factor(const rate_set *rates, const int *pair)
{
    return fading(pair_y(rates, pair), rates->y_cut) * orbit_size(&rates->group, pair, 2) *
           (pair[0] == pair[1] ? 1 : 2);
}

/* Lists the final states of a pair, unsampled. */
static bool list_pair(rate_set *rates, const int pair[2], double weight)
{
    if (!reserve_processes(rates, FINAL_STATES_MAX))
        return false;
    int finals[FINAL_STATES_MAX][2], images[FINAL_STATES_MAX];
    const int count = final_states(pair[0], pair[1], false, finals);
    process_orbit_sizes(&rates->group, pair, count, finals, images);
    for (int i = 0; i < count; i++)
        if (images[i] > 0 && pair_y(rates, finals[i]) <= THRESHOLD_MAX)
            rates->processes[rates->count++] =
                (rate_process){.state = {pair[0], pair[1], finals[i][0], finals[i][1]},
                               .factor = weight * images[i] * (pair[0] == pair[1] ? 1 : 2),
                               .level = UNSAMPLED};
    return true;
}

bool sample_at_level(rate_set *rates, omegah_mode mode, const reaction *r, int level, rate_process *p)
{
    p->level = level;
    return mode == OMEGAH_MODE_EXPANSION ? sample_expansion(&rates->sampler, r, p->factor, &p->samples)
                                         : sample_process(&rates->sampler, r, p->factor, level, &p->samples);
}

/* A process with no diagram stays unsampled, and its factor becomes 0. */
static bool sample_coarsely(rate_set *rates, omegah_mode mode, rate_process *p)
{
    reaction r;
    if (!build_process(rates, p->state, &r)) {
        p->factor = 0;
        return true;
    }
    if (!sample_at_level(rates, mode, &r, 0, p))
        return false;
    p->error = p->samples.regulated ? COARSE_ERROR_REGULATED : COARSE_ERROR;
    return true;
}

/* Samples and weighs those from `first` on that are not sampled yet and may matter. */
static bool sample_suppressed(rate_set *rates, omegah_mode mode, int first, double tolerance)
{
    double weight[SMOOTH_NODES] = {0}, weighed_y = -1;
    for (int i = first; i < rates->count; i++) {
        rate_process *p = &rates->processes[i];
        if (p->level != UNSAMPLED || p->factor == 0)
            continue;
        const double start = fmax(pair_mass(rates, p->state), pair_mass(rates, p->state + 2));
        if (largest_part(rates, p->state, p->factor, start) < tolerance * rates->total)
            continue;
        if (!sample_coarsely(rates, mode, p))
            return false;
        if (p->samples.smooth && weighed_y != pair_y(rates, p->state)) {
            weighed_y = pair_y(rates, p->state);
            smooth_weights(&rates->sampler, weighed_y, weight);
        }
        p->part = samples_part(&rates->sampler, &p->samples, weight);
        rates->total += p->part;
    }
    return true;
}

/* One pair for all its images under the symmetries, in turn. */
typedef struct {
    int count, light[STATE_COUNT]; /* the sparticles that are within the cut together with an LSP */
    int i, j;
    int pair[2], images;
    double y;
} pair_walk;

static void start_walk(const rate_set *rates, double y_cut, pair_walk *w)
{
    w->count = w->i = w->j = 0;
    for (int state = state_of(P_FIRST_SPARTICLE); state < state_of(PARTICLE_COUNT); state++)
        if (state_exists(state) && pair_y(rates, (const int[]){state, state_of(rates->point.lsp)}) <= y_cut)
            w->light[w->count++] = state;
}

/* Moves on to the next pair with y_low <= y <= y_high. False at the end. */
static bool next_pair(const rate_set *rates, double y_low, double y_high, pair_walk *w)
{
    for (; w->i < w->count; w->j = ++w->i)
        while (w->j < w->count) {
            w->pair[0] = w->light[w->i];
            w->pair[1] = w->light[w->j++];
            w->y = pair_y(rates, w->pair);
            w->images = w->y >= y_low && w->y <= y_high ? orbit_size(&rates->group, w->pair, 2) : 0;
            if (w->images > 0)
                return true;
        }
    return false;
}

/* Lists and samples the present pair of a walk, unless it cannot matter. */
static bool add_suppressed_pair(rate_set *rates, omegah_mode mode, const pair_walk *w, double weight,
                                double tolerance)
{
    const double most_ordered_pairs = 2 * w->images * weight;
    const int first = rates->count;
    return weight <= 0 ||
           largest_part(rates, w->pair, most_ordered_pairs, pair_mass(rates, w->pair)) <
               tolerance * rates->total ||
           (list_pair(rates, w->pair, weight) && sample_suppressed(rates, mode, first, tolerance));
}

bool list_leading_processes(rate_set *rates, const relic_options *options)
{
    rates->count = 0;
    rates->y_cut = cut_for(options->beps);
    pair_walk w;
    start_walk(rates, rates->y_cut, &w);
    while (next_pair(rates, 0, LEADING_Y, &w))
        if (fading(w.y, rates->y_cut) > 0 && !list_pair(rates, w.pair, fading(w.y, rates->y_cut)))
            return false;
    for (int i = 0; i < rates->count; i++) {
        rate_process *p = &rates->processes[i];
        if (pair_y(rates, p->state + 2) <= LEADING_Y && !sample_coarsely(rates, options->mode, p))
            return false;
    }
    return true;
}

bool list_suppressed_processes(rate_set *rates, const relic_options *options, double tolerance)
{
    if (!sample_suppressed(rates, options->mode, 0, tolerance))
        return false;
    pair_walk w;
    start_walk(rates, rates->y_cut, &w);
    while (next_pair(rates, nextafter(LEADING_Y, HUGE_VAL), rates->y_cut, &w))
        if (!add_suppressed_pair(rates, options->mode, &w, fading(w.y, rates->y_cut), tolerance))
            return false;
    int kept = 0;
    for (int i = 0; i < rates->count; i++)
        if (rates->processes[i].level != UNSAMPLED)
            rates->processes[kept++] = rates->processes[i];
    rates->count = kept;
    return true;
}

/* A pair with the Boltzmann exponent b at x_f dies out early, so its part of the integral is that of the rate
 * at x_f over 1 + b. */
double guess_beyond_cut(const rate_set *rates, double x_f)
{
    const double *mass = rates->point.mass, lsp = rates->thermal.table.mass;
    double density[PARTICLE_COUNT], all = 0, sum = 0;
    particle present[PARTICLE_COUNT];
    int count = 0;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (x_f * (fabs(mass[p]) / lsp - 1) < ENERGY_MAX) {
            all += density[count] = thermal_density(&rates->point, p, x_f);
            present[count++] = p;
        }
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++) {
            const double first = fabs(mass[present[i]]), second = fabs(mass[present[j]]);
            const double gap = (first + second) / lsp - 2;
            sum += (1 - fading(rates->thermal.x_ref * gap, rates->y_cut)) * density[i] * density[j] /
                   (first * second * (1 + x_f * gap));
        }
    return PAIR_RATE_BOUND * sum / (all * all * boltzmann_sigma_v(&rates->equation, x_f));
}

bool sample_beyond_cut(rate_set *rates, const relic_options *options, double tolerance, double *share)
{
    const int count = rates->count, pool_used = rates->sampler.pool.count;
    const double total = rates->total, y_cut = cut_for(options->beps);
    pair_walk w;
    start_walk(rates, y_cut, &w);
    bool done = true;
    while (done && next_pair(rates, (1 - FADING_RANGE) * rates->y_cut, y_cut, &w))
        done = add_suppressed_pair(rates, options->mode, &w, fading(w.y, y_cut) - fading(w.y, rates->y_cut),
                                   tolerance);
    *share = rates->total > total ? rates->total / total - 1 : 0;
    rates->count = count;
    rates->sampler.pool.count = pool_used;
    rates->total = total;
    return done;
}
