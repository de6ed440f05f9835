/* The running parameters that meet all conditions at once: the measured couplings below, the card's soft
 * terms above, and electroweak breaking at the scale of the stops, Q = sqrt(m_stop1 m_stop2). Masses are in
 * GeV. */
#ifndef OMEGAH_SPECTRUM_LOOP_SOLVE_H
#define OMEGAH_SPECTRUM_LOOP_SOLVE_H

#include "spectrum/cards/card.h"
#include "spectrum/loop/higgs_mass.h"
#include "spectrum/loop/thresholds.h"

typedef struct {
    running_parameters parameters; /* at Q */
    thresholds thresholds;
    higgs_two_loop two_loop;
    double input_scale; /* where the card's soft terms hold */
    double mu2;         /* negative if electroweak symmetry is not broken */
    double running_ma2; /* b/(sin(beta) cos(beta)) */
    double ma2;         /* of A inside the loops: its squared pole mass, or very nearly */
    double standard_mw; /* the W mass that the Standard Model would have */
    int passes;
} loop_solution;

/* Pole masses that depend on it are good to about this share, however finely the point is tuned. */
#define LOOP_TOLERANCE 1e-6

/* A Landau pole, a lack of electroweak breaking and a tachyon among the running masses are
 * OMEGAH_UNPHYSICAL, and an iteration that does not settle is OMEGAH_NUMERICAL. */
omegah_status loop_solve(const card *c, double tolerance, loop_solution *solution, omegah_error *err);

/* P_A or P_H_CHARGED if the card gives the pole mass of that boson; otherwise -1. */
int given_pole_mass(const card *c);

#endif
