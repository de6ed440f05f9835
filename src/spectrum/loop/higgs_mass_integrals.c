/* The integrals of higgs_mass_integrals.h, in the notation of Martin (hep-ph/0111209). The potential is
 * differentiated numerically, so they are exact to rounding errors.
 * tests/spectrum/test_higgs_mass_potential.c checks them against closed values and their differential
 * equations. */
#include "spectrum/loop/higgs_mass_integrals.h"

#include "base/constants.h"

#include <math.h>

#define ZETA2 (PI * PI / 6)

/* Below this (x - y)/(x + y) the two-point functions use their series, which are exact there to 1e-15. */
#define SMALL_SPLITTING 0.1

vacuum_line vacuum_line_of(double x)
{
    const double size = fabs(x), logarithm = size > 0 ? log(size) : 0;
    return (vacuum_line){size, logarithm, size * (logarithm - 1)};
}

/* The sum of term[n] w^(n + 1), for an even count. Two interleaved chains halve the time. */
static inline double power_series(const double *term, int count, double w)
{
    double odd = 0, even = 0;
    for (int n = count - 2; n >= 0; n -= 2) {
        odd = odd * (w * w) + term[n];
        even = even * (w * w) + term[n + 1];
    }
    return w * (odd + w * even);
}

/* Clausen's function Cl_2 for an angle from 0 to 2 pi, from its series about 0 and about pi. The coefficients
 * of the first are |B_2n|/(2n (2n + 1)!), and those of the second are 4^n - 1 times as large. GSL's is
 * several times slower, and would be the largest cost of a whole spectrum. */
static double clausen(double angle)
{
    static const double about_zero[] = {
        1.3888888888888888e-02, 6.9444444444444444e-05, 7.8735197782816830e-07, 1.1482216343327455e-08,
        1.8978869988970999e-10, 3.3873013709535212e-12, 6.3726364431831808e-14, 1.2462059912950672e-15,
        2.5105444608999545e-17, 5.1782588060906232e-19, 1.0887357368300849e-20, 2.3257441143020871e-22,
        5.0351952131473897e-24, 1.1026499294381215e-25};
    static const double about_pi[] = {4.1666666666666664e-02, 1.0416666666666667e-03, 4.9603174603174603e-05,
                                      2.9279651675485010e-06, 1.9415383998717331e-07, 1.3870999114054669e-08,
                                      1.0440290284867003e-09, 8.1670109639522237e-11, 6.5812165661369675e-12,
                                      5.4297927275964751e-13, 4.5664875671936356e-14, 3.9019509040630692e-15,
                                      3.3790622573736396e-16, 2.9599033551444004e-17};
    if (fabs(angle - PI) < PI / 3)
        return (PI - angle) * (log(2) - power_series(about_pi, COUNT_OF(about_pi), square(PI - angle)));
    const double t = angle < PI ? angle : angle - 2 * PI;
    return t == 0 ? 0 : t * (1 - log(fabs(t)) + power_series(about_zero, COUNT_OF(about_zero), t * t));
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
    return u * (1 - u / 4 + power_series(term, COUNT_OF(term), u * u));
}

/* Li_2(x) for x from 0 to 1, given ln x and ln(1 - x). */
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
        dilogarithm = dilogarithm_from_logs(log((z.x - y.x) / z.x), y.log - z.log);
    return (y.x - z.x) * (dilogarithm + square(z.log) / 2) - y.x * y.log * z.log;
}

/* Martin's xi(x, y, z), for 0 < x <= y <= z. */
static double xi(vacuum_line x, vacuum_line y, vacuum_line z)
{
    const double kallen = square(z.x - x.x - y.x) - 4 * x.x * y.x, root = sqrt(fabs(kallen));
    if (kallen < 0) { /* the masses are the sides of a triangle, and these are two of its angles */
        const double first = atan(root / (z.x + y.x - x.x)), second = atan(root / (z.x - y.x + x.x));
        return -2 * root * (clausen(2 * first) + clausen(2 * second) - clausen(2 * (first + second)));
    }
    /* The arguments a and b of the dilogarithms obey a (1 - b) = x/z and b (1 - a) = y/z. */
    const double rest_a = log(1 - 2 * x.x / (z.x - y.x + x.x + root));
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

zero_momentum_bubble vacuum_bubble(vacuum_line x, vacuum_line y)
{
    static const double for_value[] = {1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13};
    static const double for_slope[] = {1.0 / 15, 1.0 / 35, 1.0 / 63, 1.0 / 99, 1.0 / 143, 1.0 / 195};
    const double sum = x.x + y.x, difference = x.x - y.x;
    if (fabs(difference) > SMALL_SPLITTING * sum)
        return (zero_momentum_bubble){(y.j - x.j) / difference,
                                      (sum / 2 - x.x * y.x * (x.log - y.log) / difference) /
                                          square(difference)};
    const double r2 = square(difference / sum);
    return (zero_momentum_bubble){-(x.log + y.log) / 2 - power_series(for_value, COUNT_OF(for_value), r2),
                                  (1.0 / 3 + power_series(for_slope, COUNT_OF(for_slope), r2)) / sum};
}
