/* Let M be the larger squared mass, r the other over M, q = p^2/M, and y the Feynman parameter of the lighter
 * line. Then chi = M (1 - w_1 y)(1 - w_2 y) with w_1 + w_2 = 1 - r + q and w_1 w_2 = q, and all integrals
 * follow from the moments
 *
 *     J_n(w) = integral of y^n ln(1 - w y) = -sum over k > 0 of w^k/(k (k + n + 1)),   n = 0, 1, 2.
 *
 * The series serves for small roots and the closed form for the others, so no limit needs a case of its own.
 */
#include "spectrum/loop/two_point.h"

#include <math.h>

/* GeV^2. It stands for zero, and changes no integral by more than 1e-10 for momenta above 1 GeV. */
#define MASS2_MIN 1e-22

/* The closed form of J_2 loses a factor 1/w^3 of precision, which leaves 1e-12 here. The series stops at
 * terms below SERIES_END, and SERIES_BELOW^SERIES_TERMS is less than that. */
#define SERIES_BELOW 0.0625
#define SERIES_END 1e-14
enum { SERIES_TERMS = 12, MOMENTS = 3 };

// clang-format off
#define TERM(k) {1.0 / ((k) * ((k) + 1)), 1.0 / ((k) * ((k) + 2)), 1.0 / ((k) * ((k) + 3))}
static const double series_terms[SERIES_TERMS][MOMENTS] = {
    TERM(1), TERM(2), TERM(3), TERM(4), TERM(5), TERM(6), TERM(7), TERM(8), TERM(9), TERM(10), TERM(11), TERM(12)};
// clang-format on

propagator propagator_of(double mass2, double scale2)
{
    const double floored = mass2 > MASS2_MIN ? mass2 : MASS2_MIN, logarithm = log(floored / scale2);
    return (propagator){floored, logarithm, floored * (1 - logarithm)};
}

/* Adds the series of two small roots, real or conjugate, given their sum and product. One may be 0. */
static inline void add_small_roots(double sum, double product, double j[MOMENTS])
{
    double previous = 2, powers = sum; /* w_1^k + w_2^k */
    for (int k = 0; k < SERIES_TERMS && fabs(powers) + fabs(previous) > SERIES_END; k++) {
        j[0] -= powers * series_terms[k][0];
        j[1] -= powers * series_terms[k][1];
        j[2] -= powers * series_terms[k][2];
        const double next = sum * powers - product * previous;
        previous = powers;
        powers = next;
    }
}

/* Adds a real root w, given z = 1 - w and ln|z|. With K_n = (n + 1) J_n, K_n = K_(n-1)/w + K_0 + n/(n + 1).
 */
static inline void add_real_root(double w, double z, double log_z, double j[MOMENTS])
{
    if (fabs(w) < SERIES_BELOW) {
        add_small_roots(w, 0, j);
        return;
    }
    const double inverse = 1 / w, edge = -z * inverse * log_z;
    const double k0 = edge - 1, k1 = k0 * inverse + edge - 0.5, k2 = k1 * inverse + edge - 1.0 / 3;
    j[0] += k0;
    j[1] += k1 / 2;
    j[2] += k2 * (1.0 / 3);
}

/* The same for the roots (sum +- i width)/2, whose product is q. */
static inline void add_conjugate_roots(double sum, double width, double q, double log_r, double j[MOMENTS])
{
    const double re = sum / (2 * q), im = -width / (2 * q);           /* 1/w */
    const double modulus = log_r / 2, phase = atan2(-width, 2 - sum); /* ln(1 - w) */
    const double edge_re = (1 - re) * modulus + im * phase, edge_im = (1 - re) * phase - im * modulus;
    const double k0 = edge_re - 1;
    const double k1 = k0 * re - edge_im * im + edge_re - 0.5, k1_im = k0 * im + edge_im * re + edge_im;
    j[0] += 2 * k0;
    j[1] += k1;
    j[2] += (k1 * re - k1_im * im + edge_re - 1.0 / 3) * (2.0 / 3);
}

static inline void add_roots(double r, double q, double log_r, double j[MOMENTS])
{
    const double sum = 1 - r + q, z_sum = 1 + r - q;
    /* Two forms of one discriminant; the one with the smaller terms is the more accurate. */
    const double discriminant = fabs(sum) < fabs(z_sum) ? sum * sum - 4 * q : z_sum * z_sum - 4 * r;
    const double width = sqrt(fabs(discriminant));
    if (discriminant < 0 ? q < SERIES_BELOW * SERIES_BELOW : fabs(sum) + width < 2 * SERIES_BELOW) {
        add_small_roots(sum, q, j);
    } else if (discriminant < 0) {
        add_conjugate_roots(sum, width, q, log_r, j);
    } else {
        /* Of each pair, the root of larger size is found directly and the other from their product. */
        const double w_large = (sum + copysign(width, sum)) / 2, w_small = q / w_large;
        const double z_large = (z_sum + copysign(width, z_sum)) / 2, log_z = log(fabs(z_large));
        const double w_of_z_large = signbit(sum) != signbit(z_sum) ? w_large : w_small;
        const double w_of_z_small = signbit(sum) != signbit(z_sum) ? w_small : w_large;
        add_real_root(w_of_z_large, z_large, log_z, j);
        add_real_root(w_of_z_small, r / z_large, log_r - log_z, j);
    }
}

two_point two_point_at(double p2, const propagator *first, const propagator *second)
{
    const int first_is_heavy = first->mass2 > second->mass2;
    const propagator *heavy = first_is_heavy ? first : second, *light = first_is_heavy ? second : first;
    double j[MOMENTS] = {0};
    add_roots(light->mass2 / heavy->mass2, p2 / heavy->mass2, light->log - heavy->log, j);

    /* B22 is half the integral of chi (1 - ln chi). By parts, it leaves the moments of t = 2 y - 1. */
    const double b0 = -heavy->log - j[0], with_t = j[0] - 2 * j[1];
    const double with_t2 = -heavy->log / 3 - 4 * (j[2] - j[1]) - j[0];
    return (two_point){b0, (b0 + (first_is_heavy ? with_t : -with_t)) / 2,
                       ((heavy->mass2 - light->mass2) * with_t - p2 * with_t2) / 4};
}
