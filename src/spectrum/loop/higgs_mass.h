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
    double mass, heavy_mass; /* of h and H; for a tachyon, minus the root of the modulus of its square */
    double alpha;            /* their mixing angle, between -pi/2 and pi/2 */
    double error;            /* of `mass`: an estimate of the missing orders, without that of the top mass */
} higgs_mass;

typedef struct {
    const running_parameters *parameters;
    const sm_inputs *sm;
    double ma2; /* the squared pole mass of A */
    /* The CP-even matrix at fixed order: with the terms above, and with one-loop self-energies at the
     * momentum of the lighter boson. */
    double even[HIGGS_COUNT][HIGGS_COUNT];
    /* Whether y_t gets the three-loop QCD term of the top's pole mass, which lowers M_h by about 0.4 GeV. It
     * is the largest term of the next order; if it is left out, it counts in the error. */
    bool three_loop_top;
} higgs_mass_inputs;

/* The CP-even bosons. The element of `even` along the vacuum values is replaced by the resummed one,
 * unless the stops are light. */
higgs_mass light_higgs_mass(const higgs_mass_inputs *in);

#endif
