/* The renormalisation group equations of the Standard Model in the MSbar scheme, as collected in
 * arXiv:1307.3536. They are complete at one loop. The second loop lacks the bottom and tau Yukawa couplings,
 * and the third also the electroweak ones; for the vacuum value the second lacks both.
 * tests/spectrum/test_running_standard.c checks them against that paper's couplings at the Planck mass. */
#include "spectrum/loop/running_standard.h"

#include <math.h>

/* In ln Q. It leaves an error of 1e-6 in the quartic coupling. The last step is whatever remains. */
#define STANDARD_STEP 0.8

/* The squared couplings and the quartic one, all over 16 pi^2, and the squared vacuum value. */
enum { G1, G2, G3, TOP, BOTTOM, TAU, QUARTIC, VEV, VALUES };

/* Derivatives with respect to ln Q^2. */
static void standard_slopes(const double x[VALUES], double slope[VALUES])
{
    const double g1 = x[G1], g2 = x[G2], g3 = x[G3], t = x[TOP], b = x[BOTTOM], tau = x[TAU], l = x[QUARTIC];
    const double trace = 3 * t + 3 * b + tau;
    slope[G1] = g1 * g1 * (4.1 + 8.8 * g3 + 2.7 * g2 + 3.98 * g1 - 1.7 * t);
    slope[G2] = g2 * g2 * (-19.0 / 6 + 12 * g3 + 35.0 / 6 * g2 + 0.9 * g1 - 1.5 * t);
    slope[G3] =
        g3 * g3 * (-7 - 26 * g3 + 4.5 * g2 + 1.1 * g1 - 2 * t + t * (15 * t - 40 * g3) + 32.5 * g3 * g3);

    const double top1 = trace + 1.5 * (t - b) - 8 * g3 - 2.25 * g2 - 0.85 * g1;
    const double top2 = t * (-12 * t - 12 * l + 36 * g3 + 225.0 / 16 * g2 + 393.0 / 80 * g1) + 6 * l * l +
                        g3 * (-108 * g3 + 9 * g2 + 19.0 / 15 * g1) - g2 * (5.75 * g2 + 0.45 * g1) +
                        1187.0 / 600 * g1 * g1;
    const double top3 = t * t * (58.6028 * t + 198 * l - 157 * g3) + l * t * (3.75 * l + 16 * g3) -
                        36 * l * l * l + g3 * g3 * (363.764 * t - 619.35 * g3);
    slope[TOP] = t * (top1 + top2 + top3);

    const double bottom1 = trace + 1.5 * (b - t) - 8 * g3 - 2.25 * g2 - 0.25 * g1;
    const double bottom2 = t * (-0.25 * t + 4 * g3 + 99.0 / 16 * g2 + 91.0 / 80 * g1) + 6 * l * l +
                           g3 * (-108 * g3 + 9 * g2 + 31.0 / 15 * g1) - g2 * (5.75 * g2 + 1.35 * g1) -
                           127.0 / 600 * g1 * g1;
    slope[BOTTOM] = b * (bottom1 + bottom2 - 619.35 * g3 * g3 * g3);
    const double tau2 = t * (-6.75 * t + 20 * g3 + 45.0 / 8 * g2 + 17.0 / 8 * g1) + 6 * l * l -
                        g2 * (5.75 * g2 - 1.35 * g1) + 1371.0 / 200 * g1 * g1;
    slope[TAU] = tau * (trace + 1.5 * tau - 2.25 * (g2 + g1) + tau2);
    slope[VEV] = x[VEV] * (3 * g2 + HYPERCHARGE_NORM * g1 - trace + t * (6.75 * t - 20 * g3));

    const double quartic1 = l * (12 * l + 2 * trace - 4.5 * g2 - 0.9 * g1) - 3 * (t * t + b * b) - tau * tau +
                            9.0 / 16 * g2 * g2 + 9.0 / 40 * g1 * g2 + 27.0 / 400 * g1 * g1;
    const double quartic2 =
        l * l * (-156 * l - 72 * t + 54 * g2 + 10.8 * g1) +
        l * t * (-1.5 * t + 40 * g3 + 11.25 * g2 + 4.25 * g1) +
        l * (-73.0 / 16 * g2 * g2 + 117.0 / 40 * g1 * g2 + 1887.0 / 400 * g1 * g1) +
        t * t * (15 * t - 16 * g3 - 0.8 * g1) + t * (-9.0 / 8 * g2 * g2 + 3.15 * g1 * g2 - 0.855 * g1 * g1) +
        g2 * g2 * (305.0 / 32 * g2 - 289.0 / 160 * g1) - g1 * g1 * (1677.0 / 800 * g2 + 3411.0 / 4000 * g1);
    const double quartic3 = l * l * (l * (6011.35 * l + 873 * t) + t * (1768.26 * t + 160.77 * g3)) +
                            l * t * (356.968 * g3 * g3 - t * (223.382 * t + 662.866 * g3)) +
                            t * t * (t * (250.494 * g3 - 243.149 * t) - 50.201 * g3 * g3);
    slope[QUARTIC] = quartic1 + quartic2 + quartic3;
}

/* Adds the terms of split supersymmetry (Giudice and Romanino, hep-ph/0406088): the electroweakinos at one
 * loop, with their Yukawa couplings kept at the supersymmetric values, and the gluino at two. */
static void slopes(const double x[VALUES], extra_fermions extra, double slope[VALUES])
{
    standard_slopes(x, slope);
    if (extra.electroweakinos) {
        const double gy = HYPERCHARGE_NORM * x[G1], g2 = x[G2], dimension = (3 * g2 + gy) / 2;
        slope[G1] += 0.4 * square(x[G1]);
        slope[G2] += 2 * square(g2);
        slope[TOP] += x[TOP] * dimension;
        slope[BOTTOM] += x[BOTTOM] * dimension;
        slope[TAU] += x[TAU] * dimension;
        slope[VEV] -= x[VEV] * dimension;
        slope[QUARTIC] += 2 * x[QUARTIC] * dimension -
                          ((5 - 2 * square(extra.sin_2beta)) * g2 * g2 + 2 * g2 * gy + gy * gy) / 4;
    }
    if (extra.gluino) {
        slope[G3] += square(x[G3]) * (2 + 48 * x[G3]);
        slope[TOP] += 40.0 / 3 * x[TOP] * square(x[G3]);
        slope[BOTTOM] += 40.0 / 3 * x[BOTTOM] * square(x[G3]);
    }
}

/* One step of the classical Runge-Kutta method, by `h` in ln Q^2. */
static void advance(double x[VALUES], extra_fermions extra, double h)
{
    double k[4][VALUES], trial[VALUES];
    slopes(x, extra, k[0]);
    for (int stage = 1; stage < 4; stage++) {
        for (int i = 0; i < VALUES; i++)
            trial[i] = x[i] + (stage < 3 ? h / 2 : h) * k[stage - 1][i];
        slopes(trial, extra, k[stage]);
    }
    for (int i = 0; i < VALUES; i++)
        x[i] += h / 6 * (k[0][i] + 2 * (k[1][i] + k[2][i]) + k[3][i]);
}

void standard_run_with(standard_parameters *p, extra_fermions extra, double scale)
{
    double *const coupling[] = {
        [G1] = &p->gauge[GROUP_U1],     [G2] = &p->gauge[GROUP_SU2],          [G3] = &p->gauge[GROUP_SU3],
        [TOP] = &p->yukawa[YUKAWA_TOP], [BOTTOM] = &p->yukawa[YUKAWA_BOTTOM], [TAU] = &p->yukawa[YUKAWA_TAU]};
    double x[VALUES] = {[QUARTIC] = LOOP_FACTOR * p->quartic, [VEV] = square(p->vev)};
    for (int i = 0; i < COUNT_OF(coupling); i++)
        x[i] = LOOP_FACTOR * square(*coupling[i]);
    for (double left = log(scale / p->scale); isfinite(left) && left != 0;) {
        const double h = copysign(fmin(fabs(left), STANDARD_STEP), left);
        advance(x, extra, 2 * h);
        left -= h;
    }
    for (int i = 0; i < COUNT_OF(coupling); i++)
        *coupling[i] = copysign(sqrt(x[i] / LOOP_FACTOR), *coupling[i]);
    p->quartic = x[QUARTIC] / LOOP_FACTOR;
    p->vev = sqrt(x[VEV]);
    p->scale = scale;
}

void standard_run(standard_parameters *p, double scale)
{
    standard_run_with(p, (extra_fermions){false, false, 0}, scale);
}
