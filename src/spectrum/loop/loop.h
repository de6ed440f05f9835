/* The loop-level spectrum: from an input card to pole masses, mixings and running parameters, in GeV and in
 * the conventions of SLHA (hep-ph/0311123). docs/loop-spectrum.md has the method and its accuracy. */
#ifndef OMEGAH_SPECTRUM_LOOP_LOOP_H
#define OMEGAH_SPECTRUM_LOOP_LOOP_H

#include "spectrum/loop/solve.h"

/* The spectrum of a complete card that is not of kind CARD_OTHER. A point without electroweak breaking, with
 * a tachyon or with a Landau pole is OMEGAH_UNPHYSICAL; one that does not converge is OMEGAH_NUMERICAL. */
omegah_status loop_spectrum_with(const card *c, loop_options options, slha **spectrum, note_list *notes,
                                 omegah_error *err);

/* Its stages, after loop_solve. */

typedef struct {
    mssm poles; /* only the masses from the W on, `alpha` and the mixing matrices are set */
    double running[PARTICLE_COUNT]; /* the sparticles' masses before the loops */
    double higgs_error;             /* of M_h, from the missing orders */
} loop_masses;

omegah_status loop_pole_masses(const card *c, const loop_solution *s, loop_masses *masses, omegah_error *err);

void loop_write(const card *c, const loop_solution *s, const loop_masses *masses, text *out);

#endif
