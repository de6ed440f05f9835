/* The parameters of the MSSM in the DRbar' scheme and their running at two loops. All are real and diagonal
 * in flavour, and only the third generation has Yukawa couplings. Signs are those of SLHA (hep-ph/0311123),
 * and masses are in GeV. */
#ifndef OMEGAH_SPECTRUM_LOOP_RUNNING_H
#define OMEGAH_SPECTRUM_LOOP_RUNNING_H

#include "base/constants.h"

#include <stdbool.h>

enum { GROUP_U1, GROUP_SU2, GROUP_SU3, GROUP_COUNT };
enum { YUKAWA_TOP, YUKAWA_BOTTOM, YUKAWA_TAU, YUKAWA_COUNT };
enum { SOFT_L, SOFT_E, SOFT_Q, SOFT_U, SOFT_D, SOFT_COUNT };
enum { HIGGS_DOWN, HIGGS_UP, HIGGS_COUNT };
enum { GENERATION_COUNT = 3, THIRD_GENERATION = 2 };

/* g'^2 = HYPERCHARGE_NORM g_1^2. */
#define HYPERCHARGE_NORM 0.6

#define LOOP_FACTOR (1 / (16 * PI * PI))

typedef struct {
    double scale;                /* Q */
    double gauge[GROUP_COUNT];   /* g_1 = sqrt(5/3) g', g_2, g_3 */
    double yukawa[YUKAWA_COUNT]; /* m_t = y_t v_u/sqrt(2) */
    double vev[HIGGS_COUNT];     /* in Feynman gauge; v_d^2 + v_u^2 is near (246 GeV)^2 */
    double gaugino[GROUP_COUNT];
    double trilinear[YUKAWA_COUNT];                 /* A_t, A_b, A_tau; the stops mix by A_t - mu/tan(beta) */
    double light_trilinear[YUKAWA_COUNT];           /* A_u = A_c, A_d = A_s, A_e = A_mu */
    double sfermion2[SOFT_COUNT][GENERATION_COUNT]; /* squared soft masses */
    double higgs2[HIGGS_COUNT];                     /* m_Hd^2, m_Hu^2 */
    double mu;
    double b; /* B mu = m_A^2 sin(beta) cos(beta) at tree level; SLHA's m_3^2 */
} running_parameters;

/* The quadratic Casimir invariant of a kind of sfermion; for GROUP_U1 it is (3/5) Y^2. */
double running_casimir(int kind, int group);

/* The derivative of each parameter with respect to ln Q, at one or two loops. `slope->scale` is Q. */
void running_slopes(const running_parameters *p, int loops, running_parameters *slope);

/* The same for `gauge`, `yukawa` and `vev`, which depend on nothing else. The rest of `slope` is not set. */
void running_coupling_slopes(const running_parameters *p, int loops, running_parameters *slope);

/* Sets the soft terms, all but b, to those of pure anomaly mediation at one or two loops. For a positive
 * gravitino mass M_1 and M_2 are positive and M_3 is negative. */
void running_anomaly_mediation(double gravitino, int loops, running_parameters *p);

/* Runs all parameters to `scale`, up or down. The result is a continuous function of the inputs. Returns
 * false at a Landau pole, which is where a coupling passes sqrt(4 pi); `p` then holds the values and the
 * scale at which that was seen. */
bool running_run(running_parameters *p, double scale);

/* The same for `gauge`, `yukawa` and `vev` alone, with the same result for them. The rest is left as it is.
 */
bool running_run_couplings(running_parameters *p, double scale);

/* Runs the couplings, as running_run_couplings does, up to the scale where g_1 = g_2. Returns false at a
 * Landau pole, or if they do not meet below the Planck mass. */
bool running_unify(running_parameters *p);

/* After a failed run: "the top Yukawa coupling" or the like, or NULL if all couplings are perturbative. */
const char *running_landau_pole(const running_parameters *p);

#endif
