/* The tree-level parts say where the effects can matter. A pair's part of 1/Omega, times a generous bound on
 * the relative size of an effect, is its importance. Pairs, final states and temperatures of negligible
 * importance are skipped, and the first two fade out so that none leaves with a step. */
#include "relic/long_range_additions.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "base/fade.h"
#include "sommerfeld/estimate.h"
#include "sommerfeld/sommerfeld.h"

/* Importances below these are dropped, and those FADING_FACTOR times larger are kept whole. A crowded
 * spectrum has a hundred pairs and thousands of processes, and what is dropped stays below 2e-4
 * of 1/Omega. */
#define NEGLIGIBLE_PAIR 3e-5
#define NEGLIGIBLE_PROCESS 3e-6
#define FADING_FACTOR 2.0

/* A pair is followed until its Boltzmann factor has brought its importance down to this. It is small because
 * the density of all sparticles falls too, and the effects grow. */
#define NEGLIGIBLE_LATE 1e-8

_Static_assert((int)STEPS_PER_OCTAVE == (int)STEPS_PER_HALVING &&
                   (int)TEMPERATURES_MAX <= (int)TEMPERATURE_STEPS_MAX,
               "the effects are tabulated at the temperatures of the Boltzmann equation");

/* One pair in one sector. */
struct addition_entry {
    int count, process_count;
    double sigma_v[TEMPERATURES_MAX];
    struct {
        int index;
        float fraction;
    } processes[FINAL_STATES_MAX];
};

typedef struct {
    rate_set *rates;
    const relic_options *options;
    double x_f, widest_gap;
    pair_forces *forces;
    long_range_additions *additions;
    const rate_process *first, *end; /* the processes among which the family's are */
} collector;

const rate_process *weigh_pair(const rate_set *rates, const rate_process *p, double *share)
{
    const rate_process *end = p;
    double part = 0;
    for (; end < rates->processes + rates->count && same_pair(end->state, p->state); end++)
        part += end->part;
    *share = rates->total > 0 ? fmax(0, part / rates->total) : 0;
    return end;
}

static double fade_in(double importance, double negligible)
{
    return 1 - fade_out(importance, negligible, FADING_FACTOR * negligible);
}

static void find_image(const uint8_t *image, const int pair[2], int moved[2])
{
    moved[0] = image[pair[0]];
    moved[1] = image[pair[1]];
}

/* Divides an entry among the processes of the rate set, in proportion to the rates of its pair at rest. A
 * process also stands for its images under the symmetries of the point. */
static void link_processes(const collector *c, const family_request *request, const pair_addition *addition,
                           addition_entry *entry)
{
    const symmetries *group = &c->rates->group;
    int process_of[FINAL_STATES_MAX];
    for (int f = 0; f < request->final_count; f++)
        process_of[f] = -1;
    for (const rate_process *p = c->first; p < c->end; p++) {
        if (p->through_higgs || field_of(p->state[0]) + field_of(p->state[1]) !=
                                    field_of(addition->state[0]) + field_of(addition->state[1]))
            continue;
        for (int n = 0; n < group->count; n++) {
            int in[2], out[2];
            find_image(group->image[n], p->state, in);
            find_image(group->image[n], p->state + 2, out);
            for (int f = 0; f < request->final_count && same_pair(in, addition->state); f++)
                if (same_pair(out, request->finals[f].state))
                    process_of[f] = (int)(p - c->rates->processes);
        }
    }
    double total = 0;
    for (int f = 0; f < request->final_count; f++)
        total += addition->at_rest[f];
    entry->process_count = 0;
    for (int f = 0; f < request->final_count; f++)
        if (process_of[f] >= 0 && addition->at_rest[f] > 0) {
            entry->processes[entry->process_count].index = process_of[f];
            entry->processes[entry->process_count++].fraction = (float)(addition->at_rest[f] / total);
        }
}

static bool receive(void *context, const family_request *request, const pair_addition *addition)
{
    const collector *c = context;
    long_range_additions *all = c->additions;
    if (all->entry_count == all->capacity) {
        all->capacity = 2 * all->capacity + 16;
        addition_entry *grown = realloc(all->entries, (size_t)all->capacity * sizeof *grown);
        if (!grown)
            return false;
        all->entries = grown;
    }
    addition_entry *entry = &all->entries[all->entry_count++];
    const bool coloured = request->family->colour.count > 1;
    entry->count = request->temperature_count;
    for (int j = 0; j < entry->count; j++) {
        entry->sigma_v[j] = addition->sommerfeld[j] + addition->bound_states[j];
        all->sommerfeld[j] += addition->sommerfeld[j];
        all->bound_states[j] += addition->bound_states[j];
        all->coloured[j] += coloured ? entry->sigma_v[j] : 0;
    }
    link_processes(c, request, addition, entry);
    return true;
}

/* The number of temperatures at which a family of this importance can still matter. */
static int temperatures_needed(const collector *c, const sector_family *family, double importance)
{
    const thermal_table *table = &c->rates->thermal.table;
    const double gap = family->sectors[0].pair[0].mass_sum / table->mass - 2;
    const double last_x = c->x_f + log(1 + importance / NEGLIGIBLE_LATE) / fmax(gap, DBL_EPSILON);
    return (int)fmax(1, fmin(c->additions->count, 2 + STEPS_PER_OCTAVE * log2(last_x / table->x_first)));
}

/* Lists the final states of a sector. Those that differ only by an exchange of equal generations are
 * listed once, with their number as the weight. */
static void list_final_states(const symmetries *group, const int pair[2], family_request *request)
{
    int finals[FINAL_STATES_MAX][2];
    request->final_count = 0;
    for (int f = 0, count = final_states(pair[0], pair[1], false, finals); f < count; f++) {
        int exchanges = 0, fixed = 0;
        bool first = true;
        for (int n = 0; n < group->count; n++) {
            if (group->image[n][state_of(P_W)] != state_of(P_W))
                continue; /* it conjugates */
            int image[2];
            find_image(group->image[n], finals[f], image);
            exchanges++;
            fixed += same_pair(image, finals[f]);
            first = first && image[0] + image[1] >= finals[f][0] + finals[f][1];
        }
        if (first)
            request->finals[request->final_count++] =
                (final_state){{finals[f][0], finals[f][1]}, (double)exchanges / fixed};
    }
}

/* `importance` is that of the family's pairs together. The LSP's own pair is never skipped: however slowly it
 * annihilates, it may do so faster by way of a heavier one. */
static bool add_electroweakinos(collector *c, int charge, double share, double importance)
{
    sector_family family;
    electroweakino_family(&c->rates->point, c->widest_gap, charge, &family);
    if (family.count == 0)
        return true;
    const int *lightest = family.sectors[0].pair[0].state;
    if (field_of(lightest[0]) == (int)c->rates->point.lsp &&
        field_of(lightest[1]) == (int)c->rates->point.lsp)
        importance = fmax(importance, FADING_FACTOR * NEGLIGIBLE_PAIR);
    family_request request;
    request.family = &family;
    request.sommerfeld =
        fade_in(importance, NEGLIGIBLE_PAIR) * (charge == 0 ? 1 : 2); /* with the conjugate */
    request.bound_states = 0;
    request.share = share;
    request.temperature_count = temperatures_needed(c, &family, importance);
    if (request.sommerfeld == 0)
        return true;
    list_final_states(&c->rates->group, lightest, &request);
    return find_additions(c->forces, &request, receive, c);
}

/* The pair of the processes from c->first to c->end. */
static bool add_coulomb_pair(collector *c, double share)
{
    const rate_set *rates = c->rates;
    effect_sizes largest = largest_effects(&rates->point, c->first->state);
    largest.sommerfeld *= c->options->sommerfeld;
    largest.bound_states *= c->options->bound_states;
    const double copies = orbit_size(&rates->group, c->first->state, 2);
    const double gain = fmax(largest.sommerfeld, largest.bound_states);
    sector_family family;
    family_request request;
    request.family = &family;
    request.sommerfeld = copies * fade_in(share * largest.sommerfeld, NEGLIGIBLE_PAIR);
    request.bound_states = copies * fade_in(share * largest.bound_states, NEGLIGIBLE_PAIR);
    request.share = share;
    if (request.sommerfeld == 0 && request.bound_states == 0)
        return true;
    coulomb_family(&rates->point, c->widest_gap, c->first->state, &family);
    if (family.count == 0)
        return true;
    request.temperature_count = temperatures_needed(c, &family, share * gain);
    request.final_count = 0;
    for (const rate_process *p = c->first; p < c->end && request.final_count < FINAL_STATES_MAX; p++) {
        const double weight = fade_in(gain * p->part / rates->total, NEGLIGIBLE_PROCESS);
        if (weight > 0 && !p->through_higgs)
            request.finals[request.final_count++] = (final_state){
                {p->state[2], p->state[3]}, weight * orbit_size(&rates->group, p->state, 4) / copies};
    }
    return find_additions(c->forces, &request, receive, c);
}

static bool add_pairs(collector *c)
{
    enum { CHARGES = 3 };
    const rate_set *rates = c->rates;
    const rate_process *first[CHARGES] = {0}, *end[CHARGES] = {0};
    double shares[CHARGES] = {0}, importance[CHARGES] = {0};
    for (c->first = rates->processes; c->first && c->first < rates->processes + rates->count;
         c->first = c->end) {
        const int *pair = c->first->state;
        double share;
        c->end = weigh_pair(rates, c->first, &share);
        if (!is_electroweakino(pair[0]) || !is_electroweakino(pair[1])) {
            if (!add_coulomb_pair(c, share))
                return false;
            continue;
        }
        const int charge = abs((int)(charge_of(pair[0]) + charge_of(pair[1])));
        first[charge] = first[charge] ? first[charge] : c->first;
        end[charge] = c->end;
        shares[charge] += share;
        importance[charge] += share * largest_effects(&rates->point, pair).sommerfeld;
    }
    for (int charge = 0; charge < CHARGES && c->options->sommerfeld; charge++) {
        c->first = first[charge];
        c->end = end[charge];
        if (c->first && !add_electroweakinos(c, charge, shares[charge], importance[charge]))
            return false;
    }
    return true;
}

bool additions_compute(rate_set *rates, const relic_options *options, double x_f,
                       long_range_additions *additions)
{
    const thermal_table *table = &rates->thermal.table;
    const int count =
        (int)fmin(TEMPERATURES_MAX, 1 + STEPS_PER_OCTAVE * log2(LONG_RANGE_LAST_X / table->x_first));
    *additions = (long_range_additions){.count = count};
    const double beps_gap = options->beps > 0 ? -log(options->beps) / rates->thermal.x_ref : HUGE_VAL;
    collector c = {
        .rates = rates,
        .options = options,
        .x_f = x_f,
        .widest_gap = fmax(DBL_EPSILON, fmin(beps_gap, WIDEST_GAP)),
        .forces = pair_forces_new(&rates->scheme, (temperature_range){table->mass / table->x_first, count}),
        .additions = additions};
    const bool done = c.forces && add_pairs(&c);
    free(c.forces);
    return done;
}

void additions_free(long_range_additions *additions)
{
    free(additions->entries);
    additions->entries = NULL;
}

void additions_share_out(const long_range_additions *additions, const double weight[TEMPERATURES_MAX],
                         rate_set *rates)
{
    for (int i = 0; i < additions->entry_count; i++) {
        const addition_entry *entry = &additions->entries[i];
        double part = 0;
        for (int j = 0; j < entry->count; j++)
            part += weight[j] * entry->sigma_v[j];
        for (int k = 0; k < entry->process_count; k++)
            rates->processes[entry->processes[k].index].part += entry->processes[k].fraction * part;
    }

    /* Beside a pole the shares at rest are only a guide, and repulsion may take more from a process than it
     * has. */
    rates->total = 0;
    for (int i = 0; i < rates->count; i++)
        rates->total += rates->processes[i].part = fmax(0, rates->processes[i].part);
}
