/* The sparticle correction to the tau's Yukawa coupling that tan(beta) enhances. */
#ifndef OMEGAH_PROCESS_DELTA_MTAU_H
#define OMEGAH_PROCESS_DELTA_MTAU_H

#include "model/mssm.h"

/* The Yukawa coupling is divided by 1 + Delta m_tau. At this value it is four times its tree-level one, which
 * is no longer perturbative at the large tan(beta) that such a correction needs. */
#define DELTA_MTAU_LEAST (-0.75)

/* m_tau = y_tau v_d (1 + Delta m_tau). A value below DELTA_MTAU_LEAST is raised to that. */
double delta_mtau(const mssm *point);

#endif
