/* The fit of Saikawa and Shirai to the Standard Model's equation of state. */
#ifndef OMEGAH_PLASMA_DOF_FIT_H
#define OMEGAH_PLASMA_DOF_FIT_H

#include "plasma/dof_values.h"

/* Everything but sqrt_g_star, at a temperature > 0 in GeV. Constant above 1e16 GeV, where the fit ends. */
dof_values dof_saikawa_shirai(double temperature);

#endif
