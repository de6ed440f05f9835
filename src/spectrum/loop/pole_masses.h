/* One-loop pole masses and mixings of the sparticles, in GeV. */
#ifndef OMEGAH_SPECTRUM_LOOP_POLE_MASSES_H
#define OMEGAH_SPECTRUM_LOOP_POLE_MASSES_H

#include "model/mssm.h"
#include "spectrum/loop/self_energy.h"

/* Sets the masses of all sparticles and their six mixing matrices. A sfermion that the loops turn into a
 * tachyon gets a negative mass. */
void sparticle_pole_masses(loop_model *m, mssm *point);

#endif
