/* Every (co)annihilation process of one point: which there are, how finely each is sampled, and their sum. */
#ifndef OMEGAH_RELIC_RATES_H
#define OMEGAH_RELIC_RATES_H

#include "process/scheme.h"
#include "relic/relic.h"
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

/* The couplings and widths of the annihilation under these options, at freeze-out and today alike. Reads
 * `tree`, `delta_mb`, `scale_shift`, `running_gauge` and `higgs_loops`. `point` must outlive `s`. */
void annihilation_scheme(scheme *s, const mssm *point, const relic_options *options);

/* Samples all processes to the accuracy of options->mode, and prepares `equation` from them. */
omegah_status rates_compute(const mssm *point, const relic_options *options, rate_set **rates,
                            omegah_error *err);
void rates_free(rate_set *rates); /* accepts NULL */

/* Sets each process's `part`, and `total`, for a freeze-out at x_f. */
void rates_weigh(rate_set *rates, double x_f);

/* The estimated error of `total`, relative. */
double rates_error(const rate_set *rates);

#endif
