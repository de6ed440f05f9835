/* Processes that have equal rates and are computed once: those related by charge conjugation, and by
 * exchanging the first two generations of quarks, or of leptons, where their partners have equal masses. */
#ifndef OMEGAH_RELIC_SYMMETRY_H
#define OMEGAH_RELIC_SYMMETRY_H

#include "amplitudes/algebra/tables.h"
#include "model/mssm.h"

enum { SYMMETRIES_MAX = 8 };
typedef struct {
    int count;
    uint8_t image[SYMMETRIES_MAX]
                 [STATE_COUNT]; /* the identity, conjugation, then each exchange without and with it */
} symmetries;

/* Generations whose masses differ only by rounding or by the muon's Yukawa coupling are given their mean
 * masses. By symmetry that changes the result only at second order in the difference. */
void find_symmetries(mssm *point, symmetries *group);

/* The number of distinct images of a process (`legs` = 4) or an initial pair (2), itself included, whatever
 * the order within a pair. It is 0 unless this one represents them. */
int orbit_size(const symmetries *group, const int *state, int legs);

/* The same as orbit_size for each of `count` final states of a pair that represents its own images. */
void process_orbit_sizes(const symmetries *group, const int pair[2], int count, int (*finals)[2], int *sizes);

/* The distinct images of a process, with one for each that stands for its conjugate too. Generations are
 * exchanged on its first `legs` legs. Equal processes come out with equal states. Returns how many. */
int orbit_up_to_conjugation(const symmetries *group, const int state[4], int legs,
                            int images[SYMMETRIES_MAX][4]);

#endif
