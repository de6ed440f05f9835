/* The running parameters that meet all conditions at once: the measured couplings below, the card's soft
 * terms above, and electroweak breaking at Q = sqrt(m_stop1 m_stop2). Masses are in GeV. */
#ifndef OMEGAH_SPECTRUM_LOOP_SOLVE_H
#define OMEGAH_SPECTRUM_LOOP_SOLVE_H

#include "spectrum/loop/higgs_mass.h"
#include "spectrum/loop/pass.h"

/* All zeros gives the defaults. */
typedef struct {
    /* Whether the Standard Model is always matched to the MSSM at Q, which resums the logarithms of Q/M_Z in
     * the couplings. By default that is done at M_Z, as is conventional, unless the stops are very heavy. */
    bool match_at_stops;
    double tolerance; /* of the masses, however finely the point is tuned; 0 means 1e-6 */
} loop_options;

typedef struct {
    loop_options options;
    pass last; /* the pass at the fixed point */
    int passes;
    higgs_two_loop two_loop;
    double standard_mw;  /* the W mass that the Standard Model would have */
    double resummed_mu2; /* what `match_at_stops` would make of mu^2, to first order; NAN at a Landau pole */
} loop_solution;

/* A Landau pole, a lack of electroweak breaking and a tachyon among the running masses are
 * OMEGAH_UNPHYSICAL, and an iteration that does not settle is OMEGAH_NUMERICAL. */
omegah_status loop_solve(const card *c, loop_options options, loop_solution *solution, omegah_error *err);

#endif
