/* A channel's share is its part of the integral of A dx from x_f on, as in the paper's printChannels.
 * relic_relic holds the shares against the paper's sample and micrOMEGAs. */
#include "relic/shares.h"

#include <stdlib.h>
#include <string.h>

/* With Higgs modes a channel may have two parts. One below this fraction of the cut is not worth adding. */
#define LEAST_ADDITION 1e-3

/* As the paper writes it: the lighter sparticle first, and a boson before a fermion. */
static relic_channel describe(const mssm *point, const int state[4], double fraction)
{
    const int swap_in = fabs(point->mass[field_of(state[1])]) < fabs(point->mass[field_of(state[0])]);
    const int swap_out =
        state_table[state[2]].spin == SPIN_FERMION && state_table[state[3]].spin != SPIN_FERMION;
    relic_channel channel = {.fraction = fraction};
    for (int i = 0; i < 4; i++)
        channel.pdg[i] = pdg_of_state(state[i ^ (i < 2 ? swap_in : swap_out)]);
    return channel;
}

static int by_share(const void *a, const void *b)
{
    const relic_channel *x = a, *y = b;
    if (x->fraction != y->fraction)
        return x->fraction < y->fraction ? 1 : -1;
    int i = 0;
    while (i < 3 && x->pdg[i] == y->pdg[i])
        i++;
    return (x->pdg[i] > y->pdg[i]) - (x->pdg[i] < y->pdg[i]);
}

/* Counts the channels whose share reaches `cut` in size, and writes them unless `list` is NULL. */
static int collect(const rate_set *rates, bool through_higgs, double cut, relic_channel *list)
{
    int count = 0;
    for (int i = 0; i < rates->count && rates->total > 0; i++) {
        const rate_process *p = &rates->processes[i];
        const double share = p->part / rates->total;
        if (p->through_higgs != through_higgs || fabs(share) < cut || share == 0)
            continue;
        int images[SYMMETRIES_MAX][4];
        const int rows = orbit_up_to_conjugation(&rates->group, p->state, through_higgs ? 2 : 4, images);
        for (int row = 0; row < rows && fabs(share) / rows >= cut; row++, count++)
            if (list)
                list[count] = describe(&rates->point, images[row], share / rows);
    }
    return count;
}

/* Adds each channel from `first` on to an earlier one of the same particles, if there is one. */
static void merge_repeats(relic_channel *list, int first, int count)
{
    for (int i = first; i < count; i++)
        for (int earlier = 0; earlier < i && list[i].fraction != 0; earlier++)
            if (memcmp(list[earlier].pdg, list[i].pdg, sizeof list[i].pdg) == 0) {
                list[earlier].fraction += list[i].fraction;
                list[i].fraction = 0;
            }
}

omegah_status list_channels(const rate_set *rates, double cut, relic_result *result, omegah_error *err)
{
    const double least = rates->scheme.higgs_loops ? LEAST_ADDITION * cut : cut;
    const int plain = collect(rates, false, least, NULL), count = plain + collect(rates, true, least, NULL);
    relic_channel *list = result->channels = malloc((count + 1) * sizeof *list);
    if (!list)
        return fail_no_memory(err);
    collect(rates, false, least, list);
    collect(rates, true, least, list + plain);
    merge_repeats(list, plain, count);
    result->channel_count = 0;
    for (int i = 0; i < count; i++)
        if (list[i].fraction >= cut && list[i].fraction > 0)
            list[result->channel_count++] = list[i];
    qsort(list, result->channel_count, sizeof *list, by_share);
    return OMEGAH_OK;
}
