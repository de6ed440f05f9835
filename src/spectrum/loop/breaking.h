/* Electroweak breaking: the two conditions for a minimum of the loop-corrected potential, and the masses of
 * the Higgs bosons around it. Squared masses are in GeV^2. */
#ifndef OMEGAH_SPECTRUM_LOOP_BREAKING_H
#define OMEGAH_SPECTRUM_LOOP_BREAKING_H

#include "spectrum/loop/diagonalise.h"
#include "spectrum/loop/running.h"
#include "spectrum/loop/self_energy.h"

/* The loop terms (dV/dv_i)/v_i, which add to m_Hd^2 and m_Hu^2 in the conditions; at one loop. */
void one_loop_tadpoles(loop_model *m, double terms[HIGGS_COUNT]);

/* mu^2 and the running m_A^2 = b/(sin(beta) cos(beta)) from `higgs2`, given the loop terms. Either may be
 * negative. */
void solve_for_mu(const running_parameters *p, const double terms[HIGGS_COUNT], double *mu2,
                  double *running_ma2);

/* The reverse: `higgs2` from mu and the running m_A^2. */
void solve_for_soft_masses(running_parameters *p, const double terms[HIGGS_COUNT], double running_ma2);

/* The one-loop part of the squared pole mass of P_A or P_H_CHARGED. It adds to the running m_A^2, or to that
 * plus the running M_W^2. `tadpoles` are from one_loop_tadpoles. */
double one_loop_heavy_shift(loop_model *m, particle boson, const double tadpoles[HIGGS_COUNT]);

/* The CP-even matrix of (H_d, H_u), with each self-energy at the momentum of its pole. `beyond` holds terms
 * of higher order. */
small_matrix even_higgs_matrix(loop_model *m, double running_ma2,
                               const double beyond[HIGGS_COUNT][HIGGS_COUNT]);

#endif
