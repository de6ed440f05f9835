/* Decays that a detector does not see. */
#ifndef OMEGAH_OBSERVABLES_INVISIBLE_H
#define OMEGAH_OBSERVABLES_INVISIBLE_H

#include "model/mssm.h"

/* The width of Z or h into pairs of invisible sparticles, in GeV, at tree level. The lightest neutralino and
 * the sneutrinos are invisible where no other sparticle is lighter: they are then stable, or decay into each
 * other and a neutrino. */
double invisible_width(const mssm *m, particle boson);

#endif
