/* The dimensionless quartic couplings lambda_1 to lambda_7 of the two Higgs doublets, in the notation of
 * Gunion and Haber (hep-ph/0207010), chosen so that the self-couplings agree with the spectrum's
 * loop-corrected masses.
 *
 * lambda_1, lambda_3 and lambda_6 keep their tree values. The others are solved for, so that the potential
 * gives the spectrum's M_h, M_H, M_H+ and alpha at its M_A. With s and c the sine and cosine of beta, the
 * squared masses in GeV^2 are
 *
 *   M_11 = M_A^2 s^2 + v^2 (l1 c^2 + 2 l6 s c + l5 s^2)           M_H+^2 = M_A^2 + v^2 (l5 - l4)/2
 *   M_22 = M_A^2 c^2 + v^2 (l2 s^2 + 2 l7 s c + l5 c^2)
 *   M_12 = -M_A^2 s c + v^2 ((l3 + l4) s c + l6 c^2 + l7 s^2)
 *
 * for the potential of amplitudes/model/lagrangian.c. Nothing is divided by c, so large tan(beta) does no
 * harm. tests/model/test_higgs_potential.c checks the tree-level limit and that the masses come back. */
#include "model/higgs_potential.h"
#include "base/constants.h"

#include <math.h>

void higgs_potential(const mssm *point, double g, double g_prime, double v, double lambda[7])
{
    const double c = 1 / sqrt(1 + square(point->tan_beta)), s = point->tan_beta * c;
    const double sin_alpha = sin(point->alpha), cos_alpha = cos(point->alpha);

    /* In units of v^2. */
    const double light = square(point->mass[P_H_LIGHT] / v), heavy = square(point->mass[P_H_HEAVY] / v);
    const double odd = square(point->mass[P_A] / v), charged = square(point->mass[P_H_CHARGED] / v);
    const double m11 = heavy * square(cos_alpha) + light * square(sin_alpha);
    const double m22 = heavy * square(sin_alpha) + light * square(cos_alpha);
    const double m12 = (heavy - light) * sin_alpha * cos_alpha;

    const double l1 = (square(g) + square(g_prime)) / 4, l3 = (square(g) - square(g_prime)) / 4;
    const double l5 = (m11 - l1 * c * c) / (s * s) - odd;
    const double l4 = l5 + 2 * (odd - charged);
    const double l7 = (m12 + (odd - l3 - l4) * s * c) / (s * s);
    const double l2 = (m22 - (odd + l5) * c * c - 2 * l7 * s * c) / (s * s);
    const double all[7] = {l1, l2, l3, l4, l5, 0, l7};
    for (int i = 0; i < 7; i++)
        lambda[i] = all[i];
}
