/* One pass of the iteration for the running parameters. It takes a guess of the loop corrections, runs the
 * couplings up and the soft terms down, breaks the electroweak symmetry at Q = sqrt(m_stop1 m_stop2), and
 * computes the corrections anew. Since only corrections are guessed, a change of the soft terms reaches mu
 * within the same pass. Masses are in GeV.
 *
 * A pass goes on through tachyons and a negative mu^2, which may be gone at the fixed point. */
#ifndef OMEGAH_SPECTRUM_LOOP_PASS_H
#define OMEGAH_SPECTRUM_LOOP_PASS_H

#include "spectrum/cards/card.h"
#include "spectrum/loop/thresholds.h"

/* What a pass needs of the one before. Squared masses are in the pass's `unit2`. */
typedef struct {
    double log_scale, log_matching_scale;
    double log_tan_beta;   /* at the matching scale, over the card's value */
    thresholds thresholds; /* at the matching scale */
    double tadpoles[HIGGS_COUNT];
    double heavy_shift;         /* `ma2` less `running_ma2` */
    double higgs2[HIGGS_COUNT]; /* at the input scale, for a card that gives mu in their place */
} guess;

typedef struct {
    /* Set by the caller. */
    const card *card;
    standard_parameters standard; /* at M_Z */
    double unit2;

    /* Set by pass_run. */
    running_parameters parameters; /* at Q; after a failure, where the running has stopped */
    double matching_scale;
    double input_scale;               /* where the card's soft terms hold */
    double input_tan_beta;            /* where the card's value holds */
    double mu2;                       /* negative if the symmetry is not broken */
    double running_ma2;               /* b/(sin(beta) cos(beta)) */
    double ma2;                       /* of A inside the loops: its squared pole mass, or very nearly */
    double sfermion2[PARTICLE_COUNT]; /* running squared masses */
} pass;

/* The first half, which needs no loop integral. It copies `x` to `next` and improves Q and `higgs2` there.
 * False if the couplings meet a Landau pole or do not unify. */
bool pass_run(pass *s, const guess *x, guess *next);

/* The second half: the loop terms of the Higgs potential, the matching scale, and the thresholds and
 * tan(beta) there. With `at_stops` the matching scale is Q. */
void pass_add_loops(const pass *s, bool at_stops, guess *next);

/* P_A or P_H_CHARGED if the card gives the pole mass of that boson; otherwise -1. */
int given_pole_mass(const card *c);

#endif
