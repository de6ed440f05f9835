/* The share of stops, sbottoms, staus and the tau sneutrino in the rho parameter. */
#ifndef OMEGAH_OBSERVABLES_DELTA_RHO_H
#define OMEGAH_OBSERVABLES_DELTA_RHO_H

#include <stdbool.h>

#include "base/error.h"
#include "model/mssm.h"

/* One loop and the two-loop gluon term. `paper` fixes alpha_s at 0.12; otherwise it is taken at the top mass.
 * Warns if the value is an artefact of the spectrum. */
double delta_rho(const mssm *m, bool paper, note_list *notes);

#endif
