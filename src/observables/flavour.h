/* What the decays of B mesons share. */
#ifndef OMEGAH_OBSERVABLES_FLAVOUR_H
#define OMEGAH_OBSERVABLES_FLAVOUR_H

#include "model/delta_mb.h"
#include "observables/inputs.h"

/* The running quantities that the loops need. Fails if the spectrum lacks a parameter of the loops, or if
 * they leave the b no positive Yukawa coupling. */
omegah_status flavour_running(const mssm *m, susy_running *run, omegah_error *err);

/* A branching ratio with its theory error. `sm` is the SM prediction whose relative error it shares. */
prediction flavour_prediction(branching found, measurement sm, measurement measured);

#endif
