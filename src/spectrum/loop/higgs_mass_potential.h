/* The two-loop effective potential of the MSSM from the strong, top and bottom couplings. */
#ifndef OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_POTENTIAL_H
#define OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_POTENTIAL_H

#include "spectrum/loop/running.h"

/* Constant values of the neutral Higgs fields: H_d = down/sqrt(2), H_u = up exp(i phase)/sqrt(2), in GeV. */
typedef struct {
    double down, up, phase;
} higgs_fields;

/* The potential in GeV^4. `p->vev` says only which doublet is the light one; the other has the squared mass
 * `ma2`. */
double two_loop_potential(const running_parameters *p, double ma2, higgs_fields fields);

/* What that potential has beyond the Standard Model's with the same quark masses. The logarithms of those
 * masses cancel in it. */
double heavy_two_loop_potential(const running_parameters *p, double ma2, higgs_fields fields);

/* m_t(Standard Model)/m_t(MSSM) - 1 at one loop from the same couplings, both masses in the DRbar scheme. */
double top_mass_shift(const running_parameters *p, double ma2, higgs_fields fields);

/* The fields at which to differentiate: the vacuum values, or a multiple of them if the stops are so heavy
 * that the quartic terms would be lost in rounding errors. */
higgs_fields fields_for_derivatives(const running_parameters *p);

#endif
