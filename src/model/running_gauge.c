/* The SU(2) coupling g and the hypercharge coupling g', with e = g sin(theta_W), at a scale in GeV. */
#include "model/running_gauge.h"

#include <math.h>

#include "base/constants.h"
#include "base/fade.h"

/* The running reaches its full strength at this ln(scale/M_Z). The couplings move by 0.1% up to there. */
#define ONSET 0.2

/* d(1/g^2)/d ln(scale) = -b/(8 pi^2), with b = -19/6 for SU(2) and 41/6 for hypercharge (Martin,
 * hep-ph/9709356, where g_1^2 = 5/3 g'^2). process_running_gauge checks it. */
gauge_couplings gauge_couplings_at(const sm_inputs *sm, double scale)
{
    const double logarithm = log(scale / sm->mz), e2 = 4 * PI * sm->alpha_em, sw2 = square(sm->sin_theta_w);
    const double t = logarithm * (1 - fade_out(logarithm, 0, ONSET)) / (8 * PI * PI);
    return (gauge_couplings){1 / sqrt(sw2 / e2 + 19.0 / 6 * t), 1 / sqrt((1 - sw2) / e2 - 41.0 / 6 * t)};
}
