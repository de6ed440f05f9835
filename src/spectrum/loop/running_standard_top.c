/* The Standard Model's MSbar couplings at the top mass, from the measured masses, in GeV. The method is that
 * of Buttazzo, Degrassi, Giardino, Giudice, Sala, Salvio and Strumia (arXiv:1307.3536), whose values
 * tests/spectrum/test_running_standard.c reproduces. */
#include "spectrum/loop/running_standard.h"

#include "model/loop_integrals.h"

#include <math.h>

/* That paper's MSbar gauge couplings at the top mass, over g_Z = 2 M_Z/v, and its M_W/M_Z. */
#define WEAK_OVER_GZ (0.64779 / 0.740701)
#define HYPERCHARGE_OVER_GZ (0.35830 / 0.740701)
#define W_OVER_Z (80.384 / 91.1876)

/* The electroweak loops in y_t, with their mixed two-loop terms: the factor that takes QCD's three-loop
 * relation to that paper's y_t = 0.93690 for a top of 173.34 GeV and a Higgs boson of 125.15 GeV. */
#define TOP_ELECTROWEAK_FACTOR 1.00093

/* GeV. The Higgs mass hardly enters the other couplings, so they do not follow the calculated one. */
#define MEASURED_HIGGS_MASS 125.0

/* The pole mass is found by iteration, which gains a factor of 20 or more in each pass. */
enum { POLE_MASS_PASSES = 5 };

/* GeV. A Higgs boson that is lighter than this, or a tachyon, has this mass inside the loops. */
#define LIGHTEST_IN_LOOPS 10.0

static double vev2_of(const sm_inputs *sm)
{
    return 1 / (SQRT2 * sm->g_fermi);
}

/* The real part of B0(p2; m2, m2), and A0(m2), with all in units of the squared scale. */
static double equal_mass_b0(double p2, double m2)
{
    const double r2 = 4 * m2 / p2 - 1, r = sqrt(fabs(r2));
    return 2 - log(m2) - 2 * r * (r2 >= 0 ? atan2(1, r) : atanh(r));
}

static double a0(double m2)
{
    return m2 * (1 - log(m2));
}

/* quartic - M_h^2/(2 v^2) at the top mass: one loop in full, and the paper's interpolation of two loops. */
static double quartic_correction(const sm_inputs *sm, double higgs_mass, double strong2)
{
    const double top = sm->mt_pole;
    const double h = square(higgs_mass / top), z = square(sm->mz / top), w = square(W_OVER_Z) * z;
    const double bubbles = 3 * (h - 4) * equal_mass_b0(h, 1) + 2.25 * h * h * equal_mass_b0(h, h) +
                           (h * h - 4 * h * z + 12 * z * z) / 4 * equal_mass_b0(h, z) +
                           (h * h - 4 * h * w + 12 * w * w) / 2 * equal_mass_b0(h, w);
    /* (h A0(w) - w A0(h))/(h - w), in a form that holds for h = w. */
    const double higgs_and_w = w * loop_bubble(h / w);
    const double tadpoles = 3 * h + h * (7 * w - 4 * z) / (2 * (z - w)) * a0(z) + 1.5 * h * higgs_and_w -
                            h / 2 * (11 + 3 * w / (z - w)) * a0(w);
    const double rest = (h * h + h * (z + 2 * w - 6) - 8 * (z * z + 2 * w * w)) / 4;
    const double one_loop = square(square(top) / vev2_of(sm)) * (bubbles + tadpoles + rest);
    const double dh = higgs_mass - 125, dt = top - 173;
    const double two_loop = strong2 * (-23.88 + 0.12 * dh - 0.64 * dt) - 9.45 - 0.12 * dh - 0.21 * dt;
    return LOOP_FACTOR * (one_loop + LOOP_FACTOR * two_loop);
}

/* g_3^2 at the top's pole mass: three-loop running with five flavours, and the two-loop step to six. */
static double strong2_at_top_mass(const sm_inputs *sm)
{
    const double a = sm->alpha_s / PI, t = 2 * log(sm->mt_pole / sm->mz);
    const double b0 = 23.0 / 12, b1 = 29.0 / 12, b2 = 9769.0 / 3456;
    const double leading = a / (1 + b0 * a * t), ratio = log(a / leading);
    const double five = 1 / (1 / leading + b1 / b0 * ratio + square(b1 / b0) * leading * ratio +
                             (b2 / b0 - square(b1 / b0)) * (a - leading));
    return 4 * PI * PI * five * (1 + 7.0 / 24 * square(five));
}

/* m_t(M_t)/M_t to two or three loops in QCD (Melnikov and van Ritbergen, hep-ph/9912391). */
static double running_over_pole(double strong2, int loops)
{
    const double a = strong2 / (4 * PI * PI);
    return 1 - a * (4.0 / 3 + a * (9.1253 + (loops > 2 ? a * 80.405 : 0)));
}

double standard_three_loop_top_factor(const sm_inputs *sm)
{
    const double strong2 = strong2_at_top_mass(sm);
    return running_over_pole(strong2, 2) / running_over_pole(strong2, 3);
}

void standard_at_top(const sm_inputs *sm, standard_parameters *p)
{
    const double vev2 = vev2_of(sm), vev = sqrt(vev2), gz = 2 * sm->mz / vev,
                 strong2 = strong2_at_top_mass(sm);
    *p = (standard_parameters){.scale = sm->mt_pole,
                               .gauge = {[GROUP_U1] = HYPERCHARGE_OVER_GZ * gz / sqrt(HYPERCHARGE_NORM),
                                         [GROUP_SU2] = WEAK_OVER_GZ * gz,
                                         [GROUP_SU3] = sqrt(strong2)},
                               .yukawa = {[YUKAWA_TOP] = SQRT2 * sm->mt_pole * running_over_pole(strong2, 3) *
                                                         TOP_ELECTROWEAK_FACTOR / vev},
                               .quartic = square(MEASURED_HIGGS_MASS) / (2 * vev2) +
                                          quartic_correction(sm, MEASURED_HIGGS_MASS, strong2),
                               .vev = vev};
}

double standard_higgs_mass2(const sm_inputs *sm, double quartic)
{
    const double vev2 = vev2_of(sm), strong2 = strong2_at_top_mass(sm);
    double mass2 = 2 * vev2 * quartic;
    for (int pass = 0; pass < POLE_MASS_PASSES; pass++)
        mass2 = 2 * vev2 *
                (quartic - quartic_correction(sm, sqrt(fmax(mass2, square(LIGHTEST_IN_LOOPS))), strong2));
    return mass2;
}
