#include "support/multiplet.h"

#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "support/spectrum.h"

#define DECOUPLED 1e6 /* GeV */

static mssm decoupled(const double nmix[4][4], const double chargino_mix[2][2])
{
    mssm point;
    load_spectrum("wino-1", &point);
    for (particle p = P_H_HEAVY; p < PARTICLE_COUNT; p++)
        point.mass[p] = DECOUPLED;
    point.lsp = P_N1;
    point.alpha = atan(point.tan_beta) - PI / 2;
    point.a_top = point.a_bottom = point.a_tau = point.delta_mb = 0;
    point.m1 = point.m2 = point.mu = DECOUPLED;
    memcpy(point.nmix, nmix, sizeof point.nmix);
    memcpy(point.umix, chargino_mix, sizeof point.umix);
    memcpy(point.vmix, chargino_mix, sizeof point.vmix);
    return point;
}

mssm pure_wino(double mass, double splitting)
{
    const double h = 1 / SQRT2;
    mssm point = decoupled((const double[4][4]){{0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, h, -h}, {0, 0, h, h}},
                           (const double[2][2]){{1, 0}, {0, 1}});
    point.mass[P_N1] = point.m2 = mass;
    point.mass[P_N4] = -DECOUPLED;
    point.mass[P_C1] = mass + splitting;
    return point;
}

mssm pure_higgsino(double mass, double splitting)
{
    const double h = 1 / SQRT2;
    mssm point = decoupled((const double[4][4]){{0, 0, h, -h}, {0, 0, h, h}, {1, 0, 0, 0}, {0, 1, 0, 0}},
                           (const double[2][2]){{0, 1}, {1, 0}});
    point.mass[P_N1] = point.mu = mass;
    point.mass[P_N2] = -mass;
    point.mass[P_C1] = mass + splitting;
    return point;
}

mssm bino_with_partner(double mass, particle partner, double splitting)
{
    const double h = 1 / SQRT2, right_first[2][2] = {{0, 1}, {-1, 0}};
    mssm point = decoupled((const double[4][4]){{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, h, -h}, {0, 0, h, h}},
                           (const double[2][2]){{1, 0}, {0, 1}});
    memcpy(point.stopmix, right_first, sizeof right_first);
    memcpy(point.sbotmix, right_first, sizeof right_first);
    memcpy(point.staumix, right_first, sizeof right_first);
    point.a_top = point.mu / point.tan_beta; /* left and right do not mix */
    point.a_bottom = point.a_tau = point.mu * point.tan_beta;
    point.mass[P_N1] = point.m1 = mass;
    point.mass[P_N4] = -DECOUPLED;
    point.mass[partner] = mass + splitting;
    point.lsp = splitting < 0 ? partner : P_N1;
    return point;
}
