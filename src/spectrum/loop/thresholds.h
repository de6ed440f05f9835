/* The step from the Standard Model to the MSSM, at any scale. A threshold is the difference between a
 * self-energy in the two theories, both taken from the same tables of diagrams. Masses are in GeV. */
#ifndef OMEGAH_SPECTRUM_LOOP_THRESHOLDS_H
#define OMEGAH_SPECTRUM_LOOP_THRESHOLDS_H

#include "spectrum/loop/running_standard.h"
#include "spectrum/loop/self_energy.h"

/* What changes from the Standard Model in MSbar to the MSSM in DRbar', at one scale. */
typedef struct {
    double inverse_gauge2[GROUP_COUNT]; /* 1/g^2 of the MSSM less that of the Standard Model */
    double
        mass[YUKAWA_COUNT]; /* m(Standard Model) = m(MSSM) (1 + this); it holds Delta m_b and Delta m_tau */
    double vev2;            /* v^2(Standard Model) = v^2(MSSM) (1 + this) */
} thresholds;

/* `m` comes as the MSSM, and is left as the Standard Model. */
void thresholds_of(loop_model *m, thresholds *t);

/* Sets the scale, couplings and vacuum values of the MSSM. A Yukawa coupling is infinite once its threshold
 * reaches -1. */
void thresholds_apply(const thresholds *t, const standard_parameters *below, double tan_beta,
                      running_parameters *p);

/* The running top mass straight from the pole mass, at one loop with two for the gluons. This is the
 * conventional way, at M_Z; unlike thresholds_of it lacks the Standard Model's higher orders. */
double top_mass_at_fixed_order(loop_model *mssm_model, double pole_mass);

/* The W mass of the MSSM over that of the Standard Model, for the same inputs. `m` is left as by
 * thresholds_of. */
double w_mass_ratio(loop_model *m);

#endif
