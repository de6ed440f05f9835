/* Saikawa and Shirai, arXiv:1803.01038v2, Appendix C. Temperatures and masses are in GeV. plasma_dof checks
 * the limits of the fit, and holds it against the lattice result. */
#include "plasma/dof_fit.h"

#include <math.h>

#include "base/constants.h"

#define FIT_COLDEST 1e-6 /* no massive particle is left */
#define FIT_JOINT 0.12   /* where the cold fit meets the hot one */
#define FROZEN_OUT 60.0  /* the m/T from which nothing is left of a particle */
#define FIT_HOTTEST 1e16

typedef struct {
    double value, slope; /* the slope is against ln T */
} sloped;

enum { RATIONAL_TERMS = 12 };

static sloped rational(const double *top, const double *bottom, double t)
{
    double p = 0, dp = 0, q = 0, dq = 0;
    for (int i = RATIONAL_TERMS - 1; i >= 0; i--) {
        dp = dp * t + p;
        dq = dq * t + q;
        p = p * t + top[i];
        q = q * t + bottom[i];
    }
    return (sloped){p / q, (dp * q - p * dq) / (q * q)};
}

/* Eqs. (C.1) and (C.2) with Table 1: g_eff and g_eff/h_eff - 1 are rational in ln T. */
static dof_values hot_fit(double temperature)
{
    static const double a[RATIONAL_TERMS] = {1,           1.11724,     3.12672e-1, -4.68049e-2,
                                             -2.65004e-2, -1.19760e-3, 1.82812e-4, 1.36436e-4,
                                             8.55051e-5,  1.22840e-5,  3.82259e-7, -6.87035e-9};
    static const double b[RATIONAL_TERMS] = {1.43382e-2,  1.37559e-2,  2.92108e-3,  -5.38533e-4,
                                             -1.62496e-4, -2.87906e-5, -3.84278e-6, 2.78776e-6,
                                             7.40342e-7,  1.17210e-7,  3.72499e-9,  -6.74107e-11};
    static const double c[RATIONAL_TERMS] = {1,           6.07869e-1, -1.54485e-1, -2.24034e-1,
                                             -2.82147e-2, 2.90620e-2, 6.86778e-3,  -1.00005e-3,
                                             -1.69104e-4, 1.06301e-5, 1.69528e-6,  -9.33311e-8};
    static const double d[RATIONAL_TERMS] = {7.07388e1,  9.18011e1,   3.31892e1,   -1.39779,
                                             -1.52558,   -1.97857e-2, -1.60146e-1, 8.22615e-5,
                                             2.02651e-2, -1.82134e-5, 7.83943e-5,  7.13518e-5};
    const double t = log(fmin(temperature, FIT_HOTTEST));
    const sloped g = rational(a, b, t), excess = rational(c, d, t);
    return (dof_values){
        .h_eff = g.value / (1 + excess.value),
        .g_eff = g.value,
        .dlnh_dlnt = temperature > FIT_HOTTEST ? 0 : g.slope / g.value - excess.slope / (1 + excess.value),
    };
}

/* The share exp(-k0 x) (1 + k1 x + k2 x^2 + k3 x^3) that is left of a particle at x = m/T. */
static sloped share_left(const double k[4], double x)
{
    const double damping = exp(-k[0] * x);
    const double cubic = 1 + x * (k[1] + x * (k[2] + x * k[3]));
    return (sloped){damping * cubic, x * damping * (k[0] * cubic - k[1] - x * (2 * k[2] + 3 * x * k[3]))};
}

/* Eqs. (C.3) and (C.4): photons, neutrinos, and a gas of leptons and hadrons. */
static dof_values cold_fit(double temperature)
{
    enum { FERMION, BOSON };
    static const double energy_shape[2][4] = {{1.04855, 1.03757, 0.508630, 0.0893988},
                                              {1.03149, 1.03317, 0.398264, 0.0648056}};
    static const double entropy_shape[2][4] = {{1.04190, 1.03400, 0.456426, 0.0595249},
                                               {1.03365, 1.03397, 0.342548, 0.0506182}};
    static const struct {
        int statistics;
        double mass, energy, entropy;
    } gas[] = {
        {FERMION, 511e-6, 3.495, 3.442}, {FERMION, 0.1056, 3.446, 3.468}, {BOSON, 0.135, 1.05, 1.034},
        {BOSON, 0.140, 2.08, 2.068},     {BOSON, 0.5, 4.165, 4.16},       {BOSON, 0.77, 30.55, 30.55},
        {BOSON, 1.2, 89.4, 90},          {BOSON, 2, 8209, 6209},
    };

    /* Neutrinos miss the entropy that the electrons hand to the photons. */
    const sloped electrons = share_left(entropy_shape[FERMION], gas[0].mass / temperature);
    const double neutrinos = 1 + 1.75 * electrons.value;
    double g = 2.030 + 1.353 * neutrinos * cbrt(neutrinos);
    sloped h = {2.008 + 1.923 * neutrinos, 1.923 * 1.75 * electrons.slope};
    for (int i = 0; i < COUNT_OF(gas); i++) {
        const double x = gas[i].mass / temperature;
        if (x > FROZEN_OUT)
            break;
        const sloped entropy = share_left(entropy_shape[gas[i].statistics], x);
        g += gas[i].energy * share_left(energy_shape[gas[i].statistics], x).value;
        h.value += gas[i].entropy * entropy.value;
        h.slope += gas[i].entropy * entropy.slope;
    }
    return (dof_values){.h_eff = h.value, .g_eff = g, .dlnh_dlnt = h.slope / h.value};
}

dof_values dof_saikawa_shirai(double temperature)
{
    return temperature >= FIT_JOINT ? hot_fit(temperature) : cold_fit(fmax(temperature, FIT_COLDEST));
}
