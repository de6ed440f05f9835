/* The loop decay of a neutralino or gluino into a lighter one and a photon or gluon. */
#ifndef OMEGAH_PROCESS_DECAYS_DIPOLE_H
#define OMEGAH_PROCESS_DECAYS_DIPOLE_H

#include "amplitudes/diagrams/couplings.h"

/* In GeV. The boson is a gluon if one of the two is the gluino, and otherwise a photon. 0 if the decay is
 * closed.
 */
double dipole_width(couplings *c, particle parent, particle daughter);

#endif
