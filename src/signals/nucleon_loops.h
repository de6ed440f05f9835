/* The loops of W and Z through which a wino or higgsino scatters on a nucleon, even where it has no vertex
 * with a Higgs boson. */
#ifndef OMEGAH_SIGNALS_NUCLEON_LOOPS_H
#define OMEGAH_SIGNALS_NUCLEON_LOOPS_H

#include "signals/nucleon_content.h"

/* For each nucleon, with the signs of the tree-level terms in nucleon.c. */
typedef struct {
    double scalar[2]; /* the coefficient of chibar chi Nbar N over the nucleon's mass, GeV^-3 */
    double spin[2];   /* the axial coefficients times the quarks' shares of the spin, GeV^-2 */
} weak_amplitudes;

/* For the lightest neutralino. */
weak_amplitudes weak_loops(vertices *v, const content *c, const form_factors *f);

#endif
