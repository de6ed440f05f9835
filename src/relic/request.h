/* What a calculation of the relic density is asked for, and what it gives. */
#ifndef OMEGAH_RELIC_REQUEST_H
#define OMEGAH_RELIC_REQUEST_H

#include "plasma/dof.h"

#include <stdbool.h>

typedef struct {
    omegah_mode mode;
    bool freeze_out;    /* the freeze-out approximation in place of the full equation */
    bool delta_mb;      /* Delta m_b in the Higgs vertices */
    bool tree;          /* no running and no Delta m_b; propagators keep their widths */
    bool sommerfeld;    /* long-range forces between the annihilating particles */
    bool bound_states;  /* their capture into bound states, which then decay */
    bool higgs_loops;   /* complete Higgs widths and final states, and Delta m_tau */
    bool running_gauge; /* electroweak couplings at twice the LSP's mass in the annihilation */
    double scale_shift; /* see scheme_options */
    double beps;        /* pairs with a smaller Boltzmann factor are left out; 0 to 1 */
    double channel_cut; /* channels with a smaller share are not listed */
    const dof_table *dof;
} relic_options;

/* A process together with its conjugate, and its share of 1/Omega. */
typedef struct {
    int pdg[4];
    double fraction;
} relic_channel;

typedef struct {
    double omega_h2;

    /* The steps on the way: the Higgs loops come first, then the Sommerfeld effect, then bound states. Each
     * is the result before that effect, with those earlier ones that were asked for. */
    double omega_h2_no_higgs_loops, omega_h2_tree, omega_h2_no_bound_states;

    double x_f;             /* the mean of the paper's X_f1 and X_f2 */
    double numerical_error; /* an estimate, relative to omega_h2 */
    long evaluations;       /* of a squared amplitude at one energy and angle */
    int channel_count;
    relic_channel *channels; /* largest first; with every effect that was asked for */
} relic_result;

/* The effects are switched on one after another, in this order. Each factor is the change of Omega h^2 at its
 * step, so their product with omega_h2_default is the result. That of an effect which is off is 1. */
typedef struct {
    double omega_h2_default;
    double running_gauge, higgs_loops, sommerfeld, bound_states;
} relic_factors;

#endif
