/* What long-range forces add to the effective <sigma v> of one point, in GeV^-2, and to which processes. */
#ifndef OMEGAH_RELIC_LONG_RANGE_ADDITIONS_H
#define OMEGAH_RELIC_LONG_RANGE_ADDITIONS_H

#include "relic/rates.h"

/* The effects are followed down to T = m_LSP/LONG_RANGE_LAST_X. Beyond, even a gluino's Sommerfeld factor
 * adds under 1% to 1/Omega. */
#define LONG_RANGE_LAST_X 1e8

typedef struct addition_entry addition_entry;

/* At the temperatures of the rates' table, continued to `count` of them. */
typedef struct {
    int count;
    double sommerfeld[TEMPERATURES_MAX], bound_states[TEMPERATURES_MAX];
    double coloured[TEMPERATURES_MAX]; /* both effects, for pairs of two coloured sparticles */

    /* Private: the same by pair and sector. */
    int entry_count, capacity;
    addition_entry *entries;
} long_range_additions;

/* For rates that have been weighed at x_f. False if memory runs out. Release with additions_free in either
 * case. */
bool additions_compute(rate_set *rates, const relic_options *options, double x_f,
                       long_range_additions *additions);
void additions_free(long_range_additions *additions);

/* Adds the effects to the parts of the processes, given the weight of each temperature. */
void additions_share_out(const long_range_additions *additions, const double weight[TEMPERATURES_MAX],
                         rate_set *rates);

/* One past the last process with the same initial pair as p. `share` gets the part of the total that they
 * have. */
const rate_process *weigh_pair(const rate_set *rates, const rate_process *p, double *share);

#endif
