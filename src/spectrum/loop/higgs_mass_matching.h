/* Thresholds between the MSSM and the effective theory of running_standard.h. */
#ifndef OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_MATCHING_H
#define OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_MATCHING_H

#include "spectrum/loop/running_standard.h"

/* Takes the couplings, at their scale, into the theory with charginos and neutralinos (`direction` 1) or out
 * of it (-1). */
void match_electroweakinos(const running_parameters *p, int direction, standard_parameters *c);

/* The quartic coupling that the sfermions and heavy Higgs bosons leave at the scale of `p`. `c` has the other
 * couplings there, with the electroweakinos; they replace the gauge and top Yukawa couplings of `p`. */
double match_scalars(const running_parameters *p, double ma2, const standard_parameters *c);

/* The same, strictly expanded to two loops in the effective theory's y_t, as published thresholds are. The
 * two differ at three loops. */
double match_scalars_expanded(const running_parameters *p, double ma2, const standard_parameters *c);

#endif
