/* Sparticle corrections to the Yukawa couplings that tan(beta) enhances (hep-ph/0405253, appendix B.4.2).
 * They are taken at the gluino mass. Terms without tan(beta) are kept, but not the self-energy function B. */
#ifndef OMEGAH_MODEL_DELTA_MB_H
#define OMEGAH_MODEL_DELTA_MB_H

#include "model/mssm.h"

/* That appendix has its own W mass, in GeV, and its own two-loop running. They serve only these corrections
 * and the flavour observables. */
#define APPENDIX_MW 80.423

typedef struct {
    double alpha_s_mw, alpha_s_mt, alpha_s_susy;
    double mt_mt, mt_mw, mt_susy; /* running top mass in GeV at m_t, M_W and the gluino mass */
    double mt_mw_squared;         /* with the corrections linearised, as the loop functions take it */
    double yt_susy;               /* top Yukawa coupling at the gluino mass */
} susy_running;

/* Five-flavour alpha_s at two loops (appendix B.1). */
double appendix_alpha_s(const sm_inputs *sm, double scale);

susy_running susy_running_of(const mssm *m);

/* m_b = y_b v_d (1 + epsilon_b tan(beta)). */
double epsilon_b(const mssm *m, const susy_running *run);

/* The part of it that is due to the top's Yukawa coupling, which the lighter quarks lack. */
double epsilon_b_yukawa(const mssm *m, const susy_running *run);

/* The like corrections to the charged-Higgs and Goldstone vertices: epsilon_b'(t) and epsilon_t'(s). */
double epsilon_b_prime(const mssm *m, const susy_running *run);
double epsilon_t_prime(const mssm *m, const susy_running *run);

/* epsilon_b tan(beta). Reads `sm`, masses, mixing matrices, mu, tan_beta, m2, a_top and a_bottom. */
double delta_mb(const mssm *m);

/* The same for the d or the s quark, from unmixed squarks with no trilinear coupling. */
double delta_m_light(const mssm *m, particle quark);

#endif
