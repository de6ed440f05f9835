/* The integrals of higgs_mass_integrals.h, in the notation of Martin (hep-ph/0111209). The potential is
 * differentiated numerically, so they are exact to rounding errors.
 * tests/spectrum/test_higgs_mass_potential.c checks them against closed values and their differential
 * equations. */
#include "spectrum/loop/higgs_mass_integrals.h"

#include "base/constants.h"
#include "model/loop_integrals.h"

#include <gsl/gsl_sf_clausen.h>
#include <math.h>

#define ZETA2 (PI * PI / 6)

vacuum_line vacuum_line_of(double x)
{
    const double size = fabs(x), logarithm = size > 0 ? log(size) : 0;
    return (vacuum_line){size, logarithm, size * (logarithm - 1)};
}

/* Li_2(1 - exp(-u)) for u up to ln 2: the sum of B_n u^(n+1)/(n+1)! over the Bernoulli numbers. */
static double bernoulli_series(double u)
{
    static const double term[] = {1.0 / 36,
                                  -1.0 / 3600,
                                  1.0 / 211680,
                                  -1.0 / 10886400,
                                  1.0 / 526901760,
                                  -691.0 / 16999766784000,
                                  1.0 / 1120863744000,
                                  -3617.0 / 181400588328960000.0};
    double sum = 0;
    for (int n = COUNT_OF(term) - 1; n >= 0; n--)
        sum = (sum + term[n]) * u * u;
    return u * (1 - u / 4 + sum);
}

/* Li_2(x) for x from 0 to 1, given ln x and ln(1 - x). It takes a tenth of the time of GSL's. */
static double dilogarithm_from_logs(double log_x, double log_rest)
{
    return log_x < log_rest ? bernoulli_series(-log_rest)
                            : ZETA2 - log_x * log_rest - bernoulli_series(-log_x);
}

/* The part of I(0, y, z) with squared logarithms, for y <= z. */
static double with_massless_line(vacuum_line y, vacuum_line z)
{
    double dilogarithm = ZETA2;
    if (y.x == z.x)
        dilogarithm = 0;
    else if (y.x > 0)
        dilogarithm = dilogarithm_from_logs(log1p(-y.x / z.x), y.log - z.log);
    return (y.x - z.x) * (dilogarithm + square(z.log) / 2) - y.x * y.log * z.log;
}

/* Martin's xi(x, y, z), for 0 < x <= y <= z. */
static double xi(vacuum_line x, vacuum_line y, vacuum_line z)
{
    const double kallen = square(z.x - x.x - y.x) - 4 * x.x * y.x, root = sqrt(fabs(kallen));
    if (kallen < 0) { /* the masses are the sides of a triangle, and these are two of its angles */
        const double first = atan2(root, z.x + y.x - x.x), second = atan2(root, z.x + x.x - y.x);
        return -2 * root *
               (gsl_sf_clausen(2 * first) + gsl_sf_clausen(2 * second) -
                gsl_sf_clausen(2 * (first + second)));
    }
    /* The arguments a and b of the dilogarithms obey a (1 - b) = x/z and b (1 - a) = y/z. */
    const double rest_a = log1p(-2 * x.x / (z.x - y.x + x.x + root));
    const double rest_b = log((z.x - y.x + x.x + root) / (2 * z.x));
    const double log_a = x.log - z.log - rest_b, log_b = y.log - z.log - rest_a;
    return root * (2 * log_a * log_b - (x.log - z.log) * (y.log - z.log) + 2 * ZETA2 -
                   2 * dilogarithm_from_logs(log_a, rest_a) - 2 * dilogarithm_from_logs(log_b, rest_b));
}

static void order(vacuum_line *lower, vacuum_line *upper)
{
    if (lower->x > upper->x) {
        const vacuum_line kept = *lower;
        *lower = *upper;
        *upper = kept;
    }
}

double vacuum_sunset(vacuum_line x, vacuum_line y, vacuum_line z)
{
    order(&x, &y);
    order(&y, &z);
    order(&x, &y);
    const double single = 2 * (x.j + y.j + z.j) - (x.x + y.x + z.x) / 2;
    if (x.x == 0)
        return single + with_massless_line(y, z);
    return single + ((x.x - y.x - z.x) * y.log * z.log + (y.x - x.x - z.x) * x.log * z.log +
                     (z.x - x.x - y.x) * x.log * y.log - xi(x, y, z)) /
                        2;
}

double zero_momentum_b0(double x, double y)
{
    const double heavy = fmax(x, y);
    return 1 - log(heavy) - loop_bubble(fmin(x, y) / heavy);
}

double zero_momentum_b0_slope(double x, double y)
{
    const double heavy = fmax(x, y), light = fmin(x, y);
    if (light == 0)
        return 1 / (2 * heavy);
    return (loop_triangle(heavy, heavy, light) - light * loop_box(heavy, heavy, light, light)) / 2;
}
