/* The couplings of the Standard Model in the MSbar scheme, from all entries of SMINPUTS. Masses are in GeV.
 */
#ifndef OMEGAH_SPECTRUM_LOOP_ELECTROWEAK_INPUTS_H
#define OMEGAH_SPECTRUM_LOOP_ELECTROWEAK_INPUTS_H

#include "spectrum/loop/running_standard.h"

/* The parameters at M_Z, and the W mass that they predict. Refuses inputs that contradict each other. */
omegah_status standard_from_inputs(const sm_inputs *sm, standard_parameters *p, double *mw,
                                   omegah_error *err);

#endif
