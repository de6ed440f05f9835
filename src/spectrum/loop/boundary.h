/* The soft terms that an input card prescribes, and the scale at which they hold. Conventions are those of
 * SLHA (hep-ph/0311123); masses are in GeV. The card must be complete, and not of kind CARD_OTHER. */
#ifndef OMEGAH_SPECTRUM_LOOP_BOUNDARY_H
#define OMEGAH_SPECTRUM_LOOP_BOUNDARY_H

#include "spectrum/cards/card.h"
#include "spectrum/loop/running.h"

typedef enum {
    BOUNDARY_FIXED,       /* EXTPAR 0, or the messenger mass */
    BOUNDARY_UNIFICATION, /* where g_1 = g_2 */
    BOUNDARY_STOPS        /* sqrt(m_stop1 m_stop2): EXTPAR 0 is -1, or a weak-scale card has none */
} boundary_place;

/* Refuses values for which the conditions have no meaning, such as Lambda above the messenger mass. */
omegah_status boundary_check(const card *c, omegah_error *err);

/* Where the conditions hold. `scale` is set for BOUNDARY_FIXED only. */
boundary_place boundary_scale(const card *c, double *scale);

/* Whether the card fixes m_Hd^2 and m_Hu^2. If not, it gives mu and a Higgs mass in EXTPAR 23 to 27. */
bool boundary_fixes_higgs_masses(const card *c);

/* Sets the gaugino masses, trilinear couplings and sfermion masses, and `higgs2` if the card fixes it. The
 * couplings in `p` must be those at the boundary. Entries of EXTPAR override the model's universal values. */
void boundary_apply(const card *c, running_parameters *p);

/* The gravitino mass of a GMSB or AMSB card; NAN for the others. */
double boundary_gravitino_mass(const card *c);

#endif
