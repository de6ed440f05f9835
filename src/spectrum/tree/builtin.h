/* The built-in spectrum for weak-scale inputs: sparticles at tree level and Higgs bosons to the leading two
 * loops, as with LCOn = 0 in the micrOMEGAs 1.3 paper (hep-ph/0405253). Masses are in GeV. */
#ifndef OMEGAH_SPECTRUM_TREE_BUILTIN_H
#define OMEGAH_SPECTRUM_TREE_BUILTIN_H

#include "spectrum/cards/card.h"

/* A point as it is being worked out. */
typedef struct {
    mssm model;
    double scale;  /* sqrt(m_stop1 m_stop2), and at least the top mass */
    double mt, mb; /* running masses at that scale */
    double sin_beta, cos_beta;
} builtin_point;

/* Fills all but the Higgs masses and alpha from a complete card. A tachyon or a massless sparticle is
 * OMEGAH_UNPHYSICAL. */
omegah_status tree_sparticles(const card *c, builtin_point *point, omegah_error *err);

/* Fills the Higgs masses and alpha, once the sparticles are there. */
omegah_status higgs_bosons(const card *c, builtin_point *point, omegah_error *err);

/* Both steps, and the result as blocks. */
omegah_status builtin_spectrum(const card *c, slha **spectrum, note_list *notes, omegah_error *err);

#endif
