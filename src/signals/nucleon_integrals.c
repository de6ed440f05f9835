/* The integrals of the electroweak loops in a neutralino's scattering, for any masses and couplings. GeV
 * throughout.
 *
 * The neutralino's forward tensor is contracted with the nucleon's, through two transverse propagators. After
 * a Wick rotation, the propagator of the fermion of mass m is 1/(2 M Q (z - i cos(theta))), with M the
 * neutralino's mass and z = (Q^2 + m^2 - M^2)/(2 M Q). Its expansion in Chebyshev polynomials is a power
 * series in r = sqrt(z^2 + 1) - z, so the average over theta is a polynomial in r. One integral over Q
 * remains. Every denominator in it is positive, so there is no pole, true or false, at any mass.
 *
 * For m = M and vector couplings, the integrals are the functions g_H, g_S, g_T1 + g_T2 and g_AV of Hisano,
 * Ishiwata, Nagata and Takesako (arXiv:1104.0228). tests/signals/test_nucleon_loops.c checks that, and
 * compares the general case with a direct integration over both Q and theta. */
#include "signals/nucleon_integrals.h"

#include <math.h>

#include "base/constants.h"
#include "base/quadrature.h"

/* The trapezoidal rule in ln(Q/boson), from -REACH to REACH steps. All singularities lie at imaginary Q, so
 * its error is of order exp(-pi^2/LOG_STEP). With the ends that are cut off, an integral holds to some 1e-4.
 */
#define LOG_STEP 0.6
enum { REACH = 20 };

/* The Gauss rule for the top's Feynman parameter x, in the variable sqrt(2x). It holds to 1e-3 up to Q = 5
 * m_t, and the propagators of the Z suppress what lies beyond. */
enum { TOP_PAIR_ORDER = 8 };

/* From the quark's propagator in a constant gluon field, as in the sum rules of Shifman, Vainshtein and
 * Zakharov (Nucl. Phys. B 147, 385), whose closed form for a vector current checks even + odd. With
 * u = x (1 - x) and D = m_t^2 + u Q^2, the integrands are symmetric about x = 1/2. */
top_pair top_pair_on_gluons(double q2, double top)
{
    const gauss_rule *rule = gauss_legendre(TOP_PAIR_ORDER);
    top_pair sum = {0};
    for (int i = 0; i < rule->order; i++) {
        const double root = (1 + rule->node[i]) / 2, x = root * root / 2;
        const double u = x * (1 - x), per_d = 1 / (square(top) + u * q2);
        const double mass_share = square(top) * per_d, weight = rule->weight[i] * root * per_d;
        const double one_gluon_on_each_line = u * (2 + mass_share);
        const double both_on_one_line = (1 - 3 * u) * mass_share * (2 * mass_share - 1);
        sum.even += weight * (one_gluon_on_each_line + both_on_one_line) / 24;
        sum.odd += weight * mass_share * ((1 - 3 * u) * mass_share / 12 - (1 - 2 * u) / 8);
    }
    return sum;
}

/* The neutralino's transverse tensor times the fermion's propagator, averaged over theta and contracted with
 * each structure that the nucleon offers. O is the traceless tensor of a quark's energy and momentum. */
typedef struct {
    double scalar;      /* the metric */
    double tensor;      /* O^mu,nu */
    double tensor_on_q; /* the metric times O^mu,nu q_mu q_nu/Q^2 */
    double spin;        /* the antisymmetric part */
} contractions;

static contractions contract(const boson_loop *loop, double q)
{
    const double chi = fabs(loop->neutralino);
    contractions sum = {0};
    for (const loop_fermion *f = loop->fermion; f < loop->fermion + loop->count; f++) {
        const double distance = q * q + fmax(0, (fabs(f->mass) - chi) * (fabs(f->mass) + chi));
        const double per_chi = 2 * q / (distance + sqrt(square(distance) + square(2 * chi * q)));
        const double r = per_chi * chi, r2 = r * r;

        /* `keep` and `flip` go with the momentum and with the mass in the fermion's propagator. */
        const double keep = (square(f->left) + square(f->right)) / 2;
        const double flip = f->left * f->right * f->mass * copysign(1, loop->neutralino);
        const double imbalance = flip - keep * chi;
        const double metric = imbalance * r2 / 4 - keep * q * r * (1 - r2) / 8;
        const double momenta = keep * chi * square(1 + r2) / 8;

        sum.scalar += per_chi * (keep * (chi * (3 + r2) + 3 * q * r) / 2 + 3 * imbalance);
        sum.tensor += per_chi * (momenta + keep * chi * (3 + r2) / 4 + metric);
        sum.tensor_on_q += per_chi * (momenta + 3 * metric);
        sum.spin += per_chi * (keep * q * q * (9 - r2) / 6 - imbalance * q * r);
    }
    return sum;
}

weak_integrals boson_loop_integrals(const boson_loop *loop)
{
    const double ratio = exp(LOG_STEP);
    weak_integrals sum = {0};
    double q = loop->boson * exp(-REACH * LOG_STEP);
    for (int step = -REACH; step <= REACH; step++) {
        const double q2 = q * q, light = 1 / q2, top = 1 / (q2 + square(loop->top));
        const double weight = LOG_STEP * q * q2 / square(4 * PI * (q2 + square(loop->boson)));
        const contractions c = contract(loop, q);
        const top_pair pair = top_pair_on_gluons(q2, loop->top);

        const double scalar = weight * c.scalar, twist = 2 * weight * (c.tensor - c.tensor_on_q) * light;
        sum.constant += scalar;
        sum.light += scalar * light;
        sum.top += scalar * top;
        sum.top_squared += scalar * square(loop->top * top);
        sum.top_pair_even += scalar * pair.even;
        sum.top_pair_odd += scalar * pair.odd;
        sum.twist += twist;
        sum.twist_log += twist * 2 * step * LOG_STEP;
        sum.twist_longitudinal += 2 * weight * c.tensor_on_q * light;
        sum.twist_top += 2 * weight * (c.tensor - c.tensor_on_q * q2 * top) * top;
        sum.spin += weight * c.spin * light;
        q *= ratio;
    }
    return sum;
}
