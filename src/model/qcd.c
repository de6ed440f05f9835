/* The strong coupling and the masses of the bottom and top quarks as functions of the scale, in the MSbar
 * scheme and in GeV. Below, a stands for alpha_s/pi.
 *
 * Both run at four loops. The renormalisation group equations are integrated in closed form, as series in a,
 * with flavour thresholds at m_b(m_b) and m_t(m_t) across which every function is continuous.
 * tests/model/test_qcd.c compares them with a Runge-Kutta solution and with micrOMEGAs. */
#include "model/qcd.h"

#include <math.h>

#include "base/constants.h"

enum { FOUR_FLAVOURS, FIVE_FLAVOURS, SIX_FLAVOURS, RANGE_COUNT };
_Static_assert(sizeof(((qcd *)0)->range) == RANGE_COUNT * sizeof(qcd_range),
               "one range for each set of flavours");

/* Iterations have a fixed number of steps, since a test for convergence would put small jumps into the
 * results. Newton's method for the coupling doubles its digits in each step; the top mass gains two in each
 * round. */
enum { COUPLING_STEPS = 3, TOP_MASS_ROUNDS = 7 };

/* Running stops at this scale in GeV, or once alpha_s reaches this value, as perturbation theory fails. */
#define LOWEST_SCALE 1.0
#define STRONGEST_COUPLING 0.6

/* da/dln Q^2 = -b0 a^2 (1 + b1 a + b2 a^2 + b3 a^3) and dln m/dln Q^2 = -a (1 + g1 a + g2 a^2 + g3 a^3), with
 * the coefficients of van Ritbergen, Vermaseren and Larin (hep-ph/9701390 and hep-ph/9703284). */
typedef struct {
    double b0, b1, b2, b3, g1, g2, g3;
} rg_coefficients;

#define CHARM_MASS 1.3 /* GeV; it adds 0.2% to the pole mass of the b */
#define BETA0(nf) ((11 - 2.0 / 3 * (nf)) / 4)
#define CUBIC(nf, c0, c1, c2, c3) ((c0) + (nf) * ((c1) + (nf) * ((c2) + (nf) * (c3))))
// clang-format off
#define RG_COEFFICIENTS(nf) {BETA0(nf),                                  \
    CUBIC(nf, 6.375, -0.79166667, 0, 0) / BETA0(nf),                     \
    CUBIC(nf, 22.3203125, -4.36892361, 0.09403935, 0) / BETA0(nf),       \
    CUBIC(nf, 114.23033, -27.133944, 1.5823791, 0.0058567) / BETA0(nf),  \
    CUBIC(nf, 4.20833333, -0.13888889, 0, 0),                            \
    CUBIC(nf, 19.515625, -2.2841215, -0.02700617, 0),                    \
    CUBIC(nf, 98.9434, -19.1075, 0.276163, 0.00579322)}
// clang-format on

static const rg_coefficients rg[] = {[FOUR_FLAVOURS] = RG_COEFFICIENTS(4),
                                     [FIVE_FLAVOURS] = RG_COEFFICIENTS(5),
                                     [SIX_FLAVOURS] = RG_COEFFICIENTS(6)};

/* The series of 1/(1 + b1 a + ...) = 1 - b1 a + second a^2 + third a^3. */
static double inverse_second(const rg_coefficients *c)
{
    return c->b1 * c->b1 - c->b2;
}

static double inverse_third(const rg_coefficients *c)
{
    return c->b1 * (2 * c->b2 - c->b1 * c->b1) - c->b3;
}

/* b0 ln(Q^2/Lambda^2) at which the coupling is `a`: the integral of the renormalisation group equation. */
static double log_scale_of(const rg_coefficients *c, double a)
{
    return 1 / a + c->b1 * log(a) - a * (inverse_second(c) + a * inverse_third(c) / 2);
}

/* The coupling at t = ln(Q^2/Lambda^2): the inverse of log_scale_of, by Newton's method in 1/a. */
static double coupling_at(int range, double t)
{
    const rg_coefficients *c = &rg[range];
    double a = 1 / (c->b0 * t + c->b1 * log(c->b0 * t));
    for (int i = 0; i < COUPLING_STEPS; i++) {
        const double slope = 1 + a * (-c->b1 + a * (inverse_second(c) + a * inverse_third(c)));
        a /= 1 + a * (c->b0 * t - log_scale_of(c, a)) / slope;
    }
    return a;
}

/* ln Lambda^2 for which the coupling is `a` at `scale`. */
static double log_lambda2_for(int range, double a, double scale)
{
    return 2 * log(scale) - log_scale_of(&rg[range], a) / rg[range].b0;
}

static double coupling(const qcd *q, int range, double scale)
{
    return coupling_at(range, 2 * log(scale) - q->range[range].log_lambda2);
}

/* The integral of the mass's equation: within a range, a running mass is a constant times this. */
static double mass_shape(int range, double a)
{
    const rg_coefficients *c = &rg[range];
    const double first = c->g1 - c->b1, second = c->g2 - c->b1 * c->g1 + inverse_second(c);
    const double third = c->g3 - c->b1 * c->g2 + inverse_second(c) * c->g1 + inverse_third(c);
    return exp((log(a) + a * (first + a * (second / 2 + a * third / 3))) / c->b0);
}

/* M_pole/m(m) at three loops (Melnikov and van Ritbergen, hep-ph/9912391), with `light` lighter flavours
 * whose masses add up to `light_masses` times m(m). `a` is taken at m(m). */
static double pole_over_running(double a, double light, double light_masses)
{
    const double second = 13.4434 - 1.0414 * (light - 4.0 / 3 * light_masses);
    const double third = 190.595 - 26.655 * light + 0.6527 * light * light;
    return 1 + a * (4.0 / 3 + a * (second + a * third));
}

/* The coefficient of a^4 in that ratio for the top, which adds 0.2 GeV (Marquard, Smirnov, Smirnov and
 * Steinhauser, arXiv:1502.01030). The bottom's is left out, as its series stops converging at this order. */
#define TOP_POLE_FOURTH 839.0

/* Continues the five-flavour running into `range` across `threshold`. */
static void match(qcd *q, int range, double threshold)
{
    const qcd_range *five = &q->range[FIVE_FLAVOURS];
    const double a = coupling(q, FIVE_FLAVOURS, threshold);
    const double ratio = mass_shape(FIVE_FLAVOURS, a) / mass_shape(range, a);
    q->range[range] =
        (qcd_range){log_lambda2_for(range, a, threshold), five->mb_hat * ratio, five->mt_hat * ratio};
}

static omegah_status require_within(const char *what, double value, double low, double high,
                                    omegah_error *err)
{
    if (value >= low && value <= high)
        return OMEGAH_OK;
    return fail(err, OMEGAH_UNPHYSICAL, "%s is %g; QCD running needs it between %g and %g", what, value, low,
                high);
}

omegah_status qcd_init(qcd *q, double alpha_s_mz, double mz, double mb_mb, double mt_pole, omegah_error *err)
{
    if (require_within("alpha_s(M_Z) (SMINPUTS 3)", alpha_s_mz, 0.05, 0.14, err) ||
        require_within("M_Z (SMINPUTS 4)", mz, 50, 120, err) ||
        require_within("m_b(m_b) (SMINPUTS 5)", mb_mb, 2.5, 10, err) ||
        require_within("the top mass (SMINPUTS 6)", mt_pole, 100, 300, err))
        return OMEGAH_UNPHYSICAL;

    qcd_range *five = &q->range[FIVE_FLAVOURS];
    five->log_lambda2 = log_lambda2_for(FIVE_FLAVOURS, alpha_s_mz / PI, mz);

    /* m_t(m_t) from the pole mass. */
    double mt_mt = mt_pole;
    for (int i = 0; i < TOP_MASS_ROUNDS; i++) {
        const double a = coupling(q, FIVE_FLAVOURS, mt_mt);
        mt_mt = mt_pole /
                (pole_over_running(a, 5, (mb_mb + CHARM_MASS) / mt_mt) + TOP_POLE_FOURTH * square(a * a));
    }

    const double a_bottom = coupling(q, FIVE_FLAVOURS, mb_mb);
    q->mb_mb = mb_mb;
    q->mt_mt = mt_mt;
    q->mb_pole = mb_mb * pole_over_running(a_bottom, 4, CHARM_MASS / mb_mb);
    q->mt_pole = mt_pole;
    five->mb_hat = mb_mb / mass_shape(FIVE_FLAVOURS, a_bottom);
    const double a_top = coupling(q, FIVE_FLAVOURS, mt_mt);
    five->mt_hat = mt_mt / mass_shape(FIVE_FLAVOURS, a_top);
    /* m_b(5 flavours)/m_b(6) - 1 at the top (Chetyrkin, Kniehl and Steinhauser, hep-ph/9708255). */
    q->top_decoupling = square(a_top) * (89.0 / 432 + 1.97 * a_top);
    match(q, FOUR_FLAVOURS, mb_mb);
    match(q, SIX_FLAVOURS, mt_mt);

    const double strongest = log_scale_of(&rg[FOUR_FLAVOURS], STRONGEST_COUPLING / PI) / rg[FOUR_FLAVOURS].b0;
    q->lowest_scale = fmax(LOWEST_SCALE, exp((q->range[FOUR_FLAVOURS].log_lambda2 + strongest) / 2));
    return OMEGAH_OK;
}

typedef struct {
    int range;
    double a;
} running;

static running run_to(const qcd *q, double scale)
{
    const int range = scale >= q->mt_mt ? SIX_FLAVOURS : scale >= q->mb_mb ? FIVE_FLAVOURS : FOUR_FLAVOURS;
    return (running){range, coupling(q, range, scale > q->lowest_scale ? scale : q->lowest_scale)};
}

/* Rises smoothly from 0 at the top's threshold to 1 far above it. The small terms that set in at the
 * threshold are multiplied by this, since a step there would show in every result. */
static double top_is_active(const qcd *q, double scale)
{
    return scale > q->mt_mt ? square(1 - square(square(q->mt_mt / scale))) : 0;
}

static double bottom_mass(const qcd *q, running r, double scale)
{
    return q->range[r.range].mb_hat * mass_shape(r.range, r.a) /
           (1 + top_is_active(q, scale) * q->top_decoupling);
}

static double top_mass(const qcd *q, running r)
{
    return q->range[r.range].mt_hat * mass_shape(r.range, r.a);
}

/* M_eff/m(Q): the square root of the QCD factor in a scalar's decay to quarks. It is that of hep-ph/0405253,
 * section 2.1, with the term in a^4 of Baikov, Chetyrkin and Kuehn (hep-ph/0511063). Five flavours serve
 * below the b too, where the pole mass is used instead. */
static double effective_over_running(const qcd *q, double scale, double a)
{
    const double nf = 5 + top_is_active(q, scale);
    const double third = CUBIC(nf, 164.14, -25.77, 0.259, 0),
                 fourth = CUBIC(nf, 39.34, -220.9, 9.685, -0.0205);
    return sqrt(1 + a * (5.67 + a * (35.94 - 1.36 * nf + a * (third + a * fourth))));
}

double qcd_alpha_s(const qcd *q, double scale)
{
    return PI * run_to(q, scale).a;
}

double qcd_alpha_s_five_flavours(const qcd *q, double scale)
{
    return scale < q->mt_mt ? qcd_alpha_s(q, scale) : PI * coupling(q, FIVE_FLAVOURS, scale);
}

double qcd_mb_running(const qcd *q, double scale)
{
    return bottom_mass(q, run_to(q, scale), scale);
}

double qcd_mt_running(const qcd *q, double scale)
{
    return top_mass(q, run_to(q, scale));
}

double qcd_mb_effective(const qcd *q, double scale)
{
    const running r = run_to(q, scale);
    return fmin(q->mb_pole, bottom_mass(q, r, scale) * effective_over_running(q, scale, r.a));
}

double qcd_mt_effective(const qcd *q, double scale)
{
    if (scale <= 2 * q->mt_pole)
        return q->mt_pole;
    const running r = run_to(q, scale);
    const double effective = fmin(q->mt_pole, top_mass(q, r) * effective_over_running(q, scale, r.a));

    /* The pole mass fades out with the weight (2 m_t/Q)^15, as in micrOMEGAs. */
    const double x = 2 * q->mt_pole / scale, x5 = x * square(square(x));
    return effective + x5 * x5 * x5 * (q->mt_pole - effective);
}
