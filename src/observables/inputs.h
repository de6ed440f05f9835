/* The constants that the observables take from outside the spectrum; inputs.c gives the sources. Each
 * observable keeps its measurement in its own file. */
#ifndef OMEGAH_OBSERVABLES_INPUTS_H
#define OMEGAH_OBSERVABLES_INPUTS_H

#include "observables/observables.h"

#define ALPHA_THOMSON (1 / 137.036)
#define MUON_MASS 0.1056584 /* GeV */

/* A branching ratio in the MSSM and in the SM. */
typedef struct {
    double value, sm;
} branching;

/* What turns Wilson coefficients into BR(B -> Xs gamma); the symbols are those of the paper's appendix B.1.
 */
typedef struct {
    double mb, mu_b;        /* GeV */
    double sqrt_z, sqrt_z0; /* m_c/m_b in loops, and in the phase space of the semileptonic decay */
    double lambda_2;        /* GeV^2 */
    double mb_over_ms;
    double ckm;          /* |V_ts V_tb/V_cb|^2 */
    double semileptonic; /* BR(B -> Xc e nu) */
} bsgamma_inputs;

extern const bsgamma_inputs appendix_inputs;

/* BR(Bs -> mu mu) is `norm` times a function of the loops. */
typedef struct {
    double norm;
    double meson_mass;  /* GeV */
    double width_ratio; /* y_s: the two Bs states' difference in width over the sum */
} bsmumu_inputs;

extern const bsmumu_inputs bs_meson;

/* What the paper's program fixed in a_mu and Delta rho, whatever the spectrum said. */
extern const sm_inputs paper_sm;
#define PAPER_MUON_MASS 0.1057

/* The gauge couplings of a_mu today. */
extern const sm_inputs on_shell_sm;

/* Fails with OMEGAH_BAD_INPUT if the spectrum did not give this parameter, which is then a NaN. */
omegah_status require_parameter(double value, const char *name, const char *key, omegah_error *err);

#endif
