/* GSL's Coulomb functions take real arguments only, and the thermal integral needs complex ones. */
#include "sommerfeld/coulomb.h"

#include <math.h>

#include "base/constants.h"

#define EULER_GAMMA 0.57721566490153286

/* Sums stop at a term of this relative size. */
#define TOLERANCE 1e-10

/* The power series is used within these bounds on |rho| and |eta rho|, where it cancels by less than 1e8. */
#define SERIES_RHO 1.5
#define SERIES_ETA_RHO 12.0

/* The continued fraction needs some 1/|rho| terms. It meets a smaller rho only above 20 TeV, and then takes
 * this one at the same eta rho: a Coulomb wave hardly changes nearer to its threshold. */
#define SMALLEST_RHO 0.02
enum { TERMS_MAX = 10000000 };

/* Below this size of its exponent, Sommerfeld's factor is a short series. */
#define SMALL_EXPONENT 0.1

/* The asymptotic series of the digamma function is good to 1e-10 from here on. */
#define ASYMPTOTIC_FROM 7.0

static double size_of(double complex z)
{
    return fabs(creal(z)) + fabs(cimag(z));
}

double complex upper_root(double complex z)
{
    const double larger = sqrt((sqrt(norm_squared(z)) + fabs(creal(z))) / 2);
    const double smaller = larger > 0 ? cimag(z) / (2 * larger) : 0;
    return creal(z) >= 0 ? CMPLX(larger, smaller) : CMPLX(smaller, larger);
}

double complex plain_log(double complex z)
{
    return CMPLX(log(norm_squared(z)) / 2, carg(z));
}

double complex coulomb_factor(double complex eta)
{
    const double complex z = 2 * PI * eta;
    if (size_of(z) < SMALL_EXPONENT) {
        const double complex z2 = times(z, z);
        return 1 - z / 2 + times(z2, 1.0 / 12 - times(z2, 1.0 / 720 - z2 * (1.0 / 30240)));
    }
    if (creal(z) < 0)
        return times(z, reciprocal(cexp(z) - 1));
    const double complex barrier = cexp(-z);
    return times(times(z, barrier), reciprocal(1 - barrier));
}

/* For Re z >= 0. */
static double complex right_digamma(double complex z)
{
    double complex sum = 0;
    while (norm_squared(z) < square(ASYMPTOTIC_FROM)) {
        sum -= reciprocal(z);
        z += 1;
    }
    const double complex u = reciprocal(z), v = times(u, u);
    return sum + plain_log(z) - u / 2 -
           times(v, 1.0 / 12 - times(v, 1.0 / 120 - times(v, 1.0 / 252 - v * (1.0 / 240))));
}

static double complex digamma(double complex z)
{
    if (creal(z) >= 0)
        return right_digamma(z);
    const double side = cimag(z) < 0 ? -1 : 1;
    const double complex turn = cexp(2 * PI * side * CMPLX(-cimag(z), creal(z)));
    const double complex cotangent = times(CMPLX(0, side), times(turn + 1, reciprocal(turn - 1)));
    return right_digamma(1 - z) - PI * cotangent;
}

/* H is proportional to exp(i rho) z U(1 + b, 2, z), with Kummer's U, b = i eta and z = -2 i rho. Its series
 * is
 *
 *     1 + b z sum_j (1 + b)_j z^j/(j! (j + 1)!) [ln z + psi(1 + b + j) - psi(1 + j) - psi(2 + j)]. */
static double complex by_power_series(double complex eta, double complex rho)
{
    const double complex b = CMPLX(-cimag(eta), creal(eta)), z = CMPLX(2 * cimag(rho), -2 * creal(rho));
    double complex bracket = plain_log(z) + digamma(1 + b) + 2 * EULER_GAMMA - 1;
    double complex term = times(b, z), value = 1, slope = 0;
    for (int j = 1;; j++) {
        const double complex addition = times(term, bracket);
        value += addition;
        slope += j * addition + term;
        if (!(size_of(term) > TOLERANCE * size_of(slope)))
            return I + times(slope, reciprocal(times(rho, value)));
        const double inverse = 1.0 / (j * (j + 1));
        term = times(term, times(b + j, z) * inverse);
        bracket += reciprocal(b + j) - (2 * j + 1) * inverse;
    }
}

/* Steed's continued fraction, summed as a series of differences. */
static double complex by_continued_fraction(double complex eta, double complex rho)
{
    const double complex b = CMPLX(-cimag(eta), creal(eta)), twice_gap = 2 * (rho - eta);
    double complex ratio = reciprocal(twice_gap + CMPLX(0, 2));
    double complex term = times(times(b, b + 1), ratio), sum = rho - eta + term;
    for (int n = 1; n < TERMS_MAX && size_of(term) > TOLERANCE * size_of(sum); n++) {
        const double complex numerator = times(times(b + n, b + (n + 1)), ratio);
        ratio = reciprocal(twice_gap + CMPLX(0, 2 * (n + 1)) + numerator);
        term = -times(term, times(numerator, ratio));
        sum += term;
    }
    return times(CMPLX(-cimag(sum), creal(sum)), reciprocal(rho));
}

double complex coulomb_log_derivative(double complex eta, double complex rho)
{
    const double size = sqrt(norm_squared(rho));
    if (size < SERIES_RHO && norm_squared(eta) < square(SERIES_ETA_RHO / size))
        return by_power_series(eta, rho);
    const double stretch = size < SMALLEST_RHO ? SMALLEST_RHO / size : 1;
    return stretch * by_continued_fraction(eta / stretch, rho * stretch);
}
