/* The loops of a wino or bino with a higgsino and a slepton, and of a bino with both staus, at leading order
 * in tan(beta) (Marchetti, Mertens, Nierste and Stoeckinger, arXiv:0808.1530, who give it for the muon). The
 * signs of mu, M_1 and M_2 are SLHA's, and masses are in GeV. process_higgs_exchange checks it against the
 * tau's self-energy, summed over the generated vertices. */
#include "process/delta_mtau.h"
#include "base/constants.h"
#include "model/loop_integrals.h"

#include <math.h>

/* A gaugino's mass times its loop with the higgsino and the left (0) or right (1) field of the stau. */
static double with_higgsino(const mssm *point, double gaugino, int field)
{
    if (gaugino == 0)
        return 0;
    return gaugino * (square(point->staumix[0][field]) *
                          loop_triangle(square(gaugino), square(point->mu), square(point->mass[P_STAU_1])) +
                      square(point->staumix[1][field]) *
                          loop_triangle(square(gaugino), square(point->mu), square(point->mass[P_STAU_2])));
}

double delta_mtau(const mssm *point)
{
    if (point->mu == 0)
        return 0;
    const double *mass = point->mass, sw2 = square(point->sm.sin_theta_w), m1 = point->m1, m2 = point->m2;
    const double wino = m2 * loop_triangle(square(mass[P_C1]), square(mass[P_C2]), square(mass[P_SNU_TAU])) +
                        with_higgsino(point, m2, 0) / 2;
    const double bino = with_higgsino(point, m1, 1) - with_higgsino(point, m1, 0) / 2 -
                        m1 * loop_triangle(square(m1), square(mass[P_STAU_1]), square(mass[P_STAU_2]));
    const double delta =
        -point->sm.alpha_em / (4 * PI) * point->mu * point->tan_beta * (wino / sw2 + bino / (1 - sw2));
    return fmax(delta, DELTA_MTAU_LEAST);
}
