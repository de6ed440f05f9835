/* The sampled (co)annihilation processes of one point, with everything that is needed to weigh and sum them.
 */
#ifndef OMEGAH_RELIC_RATE_SET_H
#define OMEGAH_RELIC_RATE_SET_H

#include "process/scheme.h"
#include "relic/request.h"
#include "relic/sampling.h"
#include "relic/symmetry.h"

/* One process, for all its images under the symmetries. */
typedef struct {
    int state[4];
    double factor; /* the number of ordered pairs it stands for, less what the Beps cut fades out */
    int level;
    bool through_higgs; /* a mode of process/higgs_modes.h; the symmetries act on its initial pair only */
    double part;        /* of the integral of A dx from x_f, which is nearly 1/Y today */
    double error;       /* of `part`, relative */
    process_samples samples;
} rate_process;

/* It points into itself, so it stays where it was made. */
typedef struct {
    mssm point;
    symmetries group;
    scheme scheme;
    thermal_average thermal;
    sampler sampler;
    boltzmann_equation equation;
    double omega_h2_no_higgs_loops; /* set only if the options have them */
    double y_cut;                   /* where the Beps cut ends the list of pairs */
    bool in_equilibrium;            /* at the highest temperature considered */

    int count, capacity;
    rate_process *processes; /* those of one initial pair are adjacent */
    double total;            /* of their parts */
} rate_set;

#endif
