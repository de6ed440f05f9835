/* The Higgs bosons beyond one loop: two-loop terms for the mass matrices and the tadpoles, and the mass of
 * the light boson with its large logarithms resummed. Parameters are DRbar' ones at a scale near the stop
 * masses, in GeV. docs/higgs-mass.md has the method and its accuracy. */
#ifndef OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_H
#define OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_H

#include "model/mssm.h"
#include "spectrum/loop/running.h"

/* Derivatives of the two-loop effective potential V, in GeV^2, with H_i^0 = (v_i + h_i + i a_i)/sqrt(2). */
typedef struct {
    /* (dV/dv_i)/v_i. It adds to m_Hi^2 in the conditions for the minimum. */
    double tadpole[HIGGS_COUNT];
    /* These add to the CP-even matrix and to m_A^2 (and m_H+^2) when the tree-level ones are written with
     * m_A^2 = b/(sin(beta) cos(beta)). The tadpoles are subtracted already. */
    double even[HIGGS_COUNT][HIGGS_COUNT];
    double odd;
} higgs_two_loop;

/* `ma2` is the squared mass of A inside the loops, for which the pole mass serves best. The results are
 * finite for any finite input, also with tachyons. higgs_two_loop_tadpoles is the cheaper part of the other.
 */
void higgs_two_loop_tadpoles(const running_parameters *p, double ma2, double tadpole[HIGGS_COUNT]);
void higgs_two_loop_terms(const running_parameters *p, double ma2, higgs_two_loop *terms);

typedef struct {
    double mass;  /* the pole mass; minus the root of its square's modulus for a tachyon */
    double error; /* an estimate of the missing orders, without the error of the top mass */
} higgs_mass;

/* The lighter CP-even boson. `ma2` is the squared pole mass of A. `dd`, `du` and `uu` are the CP-even matrix
 * at fixed order: with the terms above, and with one-loop self-energies at the momentum of that boson. Its
 * element along the vacuum values is replaced by the resummed one unless the stops are light. */
higgs_mass higgs_mass_light(const running_parameters *p, const sm_inputs *sm, double ma2, double dd,
                            double du, double uu);

#endif
