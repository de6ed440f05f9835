/* The size of long-range effects on one pair of sparticles, guessed in a fraction of a microsecond. */
#ifndef OMEGAH_SOMMERFELD_ESTIMATE_H
#define OMEGAH_SOMMERFELD_ESTIMATE_H

#include "model/mssm.h"

/* What each effect adds to the pair's part of 1/Omega, over that part at tree level. */
typedef struct {
    double sommerfeld, bound_states;
} effect_sizes;

/* The likely values, for the note that points to an option. */
effect_sizes typical_effects(const mssm *point, const int state[2]);

/* Generous bounds on the absolute values, for skipping the pairs that cannot matter. */
effect_sizes largest_effects(const mssm *point, const int state[2]);

#endif
