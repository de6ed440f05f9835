/* Thresholds between the MSSM and the effective theory of running_standard.h. */
#ifndef OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_MATCHING_H
#define OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_MATCHING_H

#include "spectrum/loop/running_standard.h"

/* Takes the couplings, at their scale, into the theory with charginos and neutralinos (`direction` 1) or out
 * of it (-1). */
void match_electroweakinos(const running_parameters *p, int direction, standard_parameters *c);

typedef struct {
    double quartic;
    /* The same with the one-loop shift of y_t expanded to first order, as when the thresholds are written in
     * the Standard Model's y_t. The two differ at three loops. */
    double expanded;
} matched_quartic;

/* The quartic coupling that the sfermions and heavy Higgs bosons leave at the scale of `p`. `c` has the other
 * couplings there, with the electroweakinos; they replace the gauge and top Yukawa couplings of `p`. */
matched_quartic match_scalars(const running_parameters *p, double ma2, const standard_parameters *c);

#endif
