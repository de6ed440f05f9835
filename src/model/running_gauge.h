/* The electroweak couplings at the scale of a heavy pair's annihilation. */
#ifndef OMEGAH_MODEL_RUNNING_GAUGE_H
#define OMEGAH_MODEL_RUNNING_GAUGE_H

#include "model/mssm.h"

typedef struct {
    double g, g_prime;
} gauge_couplings;

/* g and g' at `scale` (GeV), run up from M_Z at one loop in the Standard Model. Nothing runs below M_Z, and
 * the running sets in without a kink. */
gauge_couplings gauge_couplings_at(const sm_inputs *sm, double scale);

#endif
