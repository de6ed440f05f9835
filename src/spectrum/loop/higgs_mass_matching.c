/* The quartic Higgs coupling of the effective theory, from the MSSM.
 *
 * Heavy fields leave a potential V(v) for the light doublet and multiply its kinetic term by a factor Z. Then
 *     quartic = 2 d^2V/d(v^2)^2 / Z^2.
 * V is complete at one loop, and has the two-loop terms of higgs_mass_potential.c. For the sfermions it is
 * differentiated at the true v, which keeps the terms of order m_t^2/m_stop^2. For v -> 0 the result is that
 * of Bagnaschi, Giudice, Slavich and Strumia (arXiv:1407.4081) and of Bagnaschi, Pardo Vega and Slavich
 * (arXiv:1703.08166); tests/spectrum/test_higgs_mass.c checks this, and that the matching scale drops out.
 *
 * Masses are in units of the matching scale wherever they enter a loop function. */
#include "spectrum/loop/higgs_mass_matching.h"

#include "model/loop_integrals.h"
#include "spectrum/loop/higgs_mass_integrals.h"
#include "spectrum/loop/higgs_mass_potential.h"

#include <math.h>

/* GeV. Logarithms of lighter particles are cut off by the momenta of the weak scale, so no mass in a
 * threshold goes below about this. */
#define LIGHTEST_THRESHOLD 70.0

/* The relative step in v^2 for the second derivative of the two-loop potential, which is nearly a parabola.
 */
#define FIELD2_STEP 0.3

/* The MSSM's y_t enters its own threshold; each pass gains a factor of about 30. */
enum { TOP_PASSES = 3 };

/* The relative step in y_t for the derivative of the one-loop terms. */
#define TOP_STEP 1e-4

static double threshold_mass2(double mass2, double scale)
{
    return sqrt(square(mass2) + square(square(LIGHTEST_THRESHOLD))) / square(scale);
}

static zero_momentum_bubble bubble(double x, double y)
{
    return vacuum_bubble(vacuum_line_of(x), vacuum_line_of(y));
}

static double sin_2beta_of(const running_parameters *p)
{
    const double down = p->vev[HIGGS_DOWN], up = p->vev[HIGGS_UP];
    return 2 * down * up / (square(down) + square(up));
}

/* A gauge coupling once fields have joined. `logs` is the sum of their ln(m^2/Q^2), each times its share in
 * the beta function. */
static double with_threshold(double coupling, double logs)
{
    return coupling / sqrt(1 + LOOP_FACTOR * square(coupling) * logs);
}

/* The integral over x of x (x^2 + linear x + constant)/((x + a)(x + b)(x + c)^2), renormalised. */
static double four_propagators(double a, double b, double c, double linear, double constant)
{
    const double triangle = loop_triangle(a, b, c), box = loop_box(a, b, c, c);
    return bubble(a, b).value - c * triangle + (linear - c) * (triangle - c * box) + constant * box;
}

/* The terms of order v^4 in the determinants of the neutralino and chargino mass matrices. */
void match_electroweakinos(const running_parameters *p, int direction, standard_parameters *c)
{
    const double q = c->scale, s = sin_2beta_of(p);
    const double higgsino2 = threshold_mass2(square(p->mu), q), mu = p->mu / q;
    const struct {
        double coupling2, states, mass, mass2;
    } gauginos[] = {{HYPERCHARGE_NORM * square(c->gauge[GROUP_U1]), 1, p->gaugino[GROUP_U1] / q,
                     threshold_mass2(square(p->gaugino[GROUP_U1]), q)},
                    {square(c->gauge[GROUP_SU2]), 3, p->gaugino[GROUP_SU2] / q,
                     threshold_mass2(square(p->gaugino[GROUP_SU2]), q)}};
    const double wino = gauginos[1].mass, wino2 = gauginos[1].mass2;

    double kinetic = 0;
    double quartic =
        square(gauginos[1].coupling2) / 2 *
        (2 * four_propagators(wino2, wino2, higgsino2, -2 * wino * mu * s, square(wino * mu * s)) -
         s * s * bubble(wino2, higgsino2).value);
    for (int a = 0; a < COUNT_OF(gauginos); a++) {
        const double m = gauginos[a].mass, m2 = gauginos[a].mass2;
        kinetic +=
            gauginos[a].states * gauginos[a].coupling2 / 2 *
            (bubble(m2, higgsino2).value - (m2 + higgsino2 + 2 * m * mu * s) * bubble(m2, higgsino2).slope);
        for (int b = 0; b < COUNT_OF(gauginos); b++) {
            const double product = m * gauginos[b].mass, sum = m + gauginos[b].mass;
            quartic += gauginos[a].coupling2 * gauginos[b].coupling2 / 4 *
                       four_propagators(m2, gauginos[b].mass2, higgsino2,
                                        -product - mu * s * (mu * s + 2 * sum), product * square(mu * s));
        }
    }
    const double z = 1 + LOOP_FACTOR * kinetic, shift = LOOP_FACTOR * quartic;
    c->quartic = direction > 0 ? c->quartic * z * z - shift : (c->quartic + shift) / (z * z);
    c->yukawa[YUKAWA_TOP] *= direction > 0 ? sqrt(z) : 1 / sqrt(z);
    c->gauge[GROUP_U1] = with_threshold(c->gauge[GROUP_U1], direction * 0.4 * log(higgsino2));
    c->gauge[GROUP_SU2] =
        with_threshold(c->gauge[GROUP_SU2], direction * (2 * log(higgsino2) + 4 * log(wino2)) / 3);
}

/* A fermion's two scalars. A right-handed sneutrino has no soft mass here and no coupling. */
typedef struct {
    int left, right, yukawa; /* indices into running_parameters; NONE for the neutrino */
    double colours, isospin, charge;
} sfermion_pair;

enum { NONE = -1 };

static const sfermion_pair pairs[] = {{SOFT_Q, SOFT_U, YUKAWA_TOP, 3, 0.5, 2.0 / 3},
                                      {SOFT_Q, SOFT_D, YUKAWA_BOTTOM, 3, -0.5, -1.0 / 3},
                                      {SOFT_L, SOFT_E, YUKAWA_TAU, 1, -0.5, -1},
                                      {SOFT_L, NONE, NONE, 1, 0.5, 0}};

/* One-loop sums, without their factor 1/(16 pi^2). */
typedef struct {
    double quartic, kinetic;
} scalar_loops;

/* The matrix has the diagonal m^2 + slope v^2 and the squared off-diagonal element mixing2 v^2. */
static void add_sfermions(const running_parameters *p, const sfermion_pair *pair, int generation,
                          scalar_loops *sum)
{
    const double q = p->scale, vev2 = square(p->vev[HIGGS_DOWN]) + square(p->vev[HIGGS_UP]);
    const double own = p->vev[pair->isospin > 0 ? HIGGS_UP : HIGGS_DOWN];
    const double other = p->vev[pair->isospin > 0 ? HIGGS_DOWN : HIGGS_UP];
    const double d_term = (square(p->vev[HIGGS_DOWN]) - square(p->vev[HIGGS_UP])) / (4 * vev2);
    const double hypercharge2 = HYPERCHARGE_NORM * square(p->gauge[GROUP_U1]);
    double left_slope = d_term * (pair->isospin * square(p->gauge[GROUP_SU2]) -
                                  (pair->charge - pair->isospin) * hypercharge2);
    double right_slope = d_term * pair->charge * hypercharge2, mixing2 = 0;
    if (generation == THIRD_GENERATION && pair->yukawa != NONE) {
        const double yukawa2 = square(p->yukawa[pair->yukawa]) / (2 * vev2);
        left_slope += yukawa2 * square(own);
        right_slope += yukawa2 * square(own);
        mixing2 = yukawa2 * square(p->trilinear[pair->yukawa] * own - p->mu * other);
    }
    const double left = p->sfermion2[pair->left][generation] + left_slope * vev2;
    const double right =
        pair->right == NONE ? left : p->sfermion2[pair->right][generation] + right_slope * vev2;
    if (mixing2 == 0) {
        sum->quartic += 2 * pair->colours *
                        (square(left_slope) * log(threshold_mass2(left, q)) +
                         square(right_slope) * log(threshold_mass2(right, q)));
        return;
    }
    const double half = (left - right) / 2, root = sqrt(square(half) + mixing2 * vev2);
    const double light = threshold_mass2((left + right) / 2 - root, q);
    const double heavy = threshold_mass2((left + right) / 2 + root, q);
    const double mean = (left_slope + right_slope) / 2, difference = (left_slope - right_slope) / 2;
    const double splitting = (half * difference + mixing2 / 2) / square(q); /* d(root^2/2)/d(v^2) */
    sum->quartic +=
        2 * pair->colours *
        (square(mean) * log(light * heavy) + 4 * mean * splitting * loop_triangle(light, heavy, 0) -
         2 * square(difference) * bubble(light, heavy).value -
         4 * square(splitting) * loop_box(light, light, heavy, heavy));
    sum->kinetic += 2 * pair->colours * mixing2 / square(q) * bubble(light, heavy).slope;
}

static scalar_loops third_generation(const running_parameters *p)
{
    scalar_loops sum = {0, 0};
    for (int i = 0; i < COUNT_OF(pairs); i++)
        add_sfermions(p, &pairs[i], THIRD_GENERATION, &sum);
    return sum;
}

/* The tree-level quartic coupling, and the loops that only the electroweak gauge couplings enter: the heavy
 * doublet, the first two generations, and the change from DRbar to MSbar. */
static double electroweak_quartic(const running_parameters *p, double ma2)
{
    const double g2 = square(p->gauge[GROUP_SU2]), gy2 = HYPERCHARGE_NORM * square(p->gauge[GROUP_U1]);
    const double d_term = (g2 + gy2) / 4, sin2 = square(sin_2beta_of(p));
    /* The quartic couplings of the two doublets, in the basis where only one has a vacuum value. */
    const double l5 = d_term * sin2, l3 = (g2 - gy2) / 4 + l5, l4 = l5 - g2 / 2;
    const double l6_squared = square(d_term) * sin2 * (1 - sin2);
    const double logarithm = log(threshold_mass2(ma2, p->scale));
    scalar_loops sum = {
        (l3 * (l3 + l4) + (l4 * l4 + l5 * l5) / 2) * logarithm + 6 * l6_squared * (logarithm - 1), 0};
    sum.quartic -= (3 * g2 * g2 + 2 * g2 * gy2 + gy2 * gy2) / 8;
    for (int generation = 0; generation < THIRD_GENERATION; generation++)
        for (int i = 0; i < COUNT_OF(pairs); i++)
            add_sfermions(p, &pairs[i], generation, &sum);
    return d_term * (1 - sin2) / 2 + LOOP_FACTOR * sum.quartic;
}

/* The DRbar gauge couplings of the MSSM. The strong one enters only at two loops and needs no threshold. */
static void set_gauge_couplings(const standard_parameters *c, double ma2, running_parameters *p)
{
    static const double states[SOFT_COUNT] = {
        [SOFT_L] = 2, [SOFT_E] = 1, [SOFT_Q] = 6, [SOFT_U] = 3, [SOFT_D] = 3};
    const double doublet = log(threshold_mass2(ma2, p->scale)) / 6;
    double hypercharge = HYPERCHARGE_NORM * doublet, weak = doublet - 2.0 / 3;
    for (int i = 0; i < SOFT_COUNT; i++) {
        double logs = 0;
        for (int n = 0; n < GENERATION_COUNT; n++)
            logs += states[i] / 3 * log(threshold_mass2(p->sfermion2[i][n], p->scale));
        hypercharge += logs * running_casimir(i, GROUP_U1);
        weak += logs * running_casimir(i, GROUP_SU2) / 3;
    }
    p->gauge[GROUP_U1] = with_threshold(c->gauge[GROUP_U1], hypercharge);
    p->gauge[GROUP_SU2] = with_threshold(c->gauge[GROUP_SU2], weak);
    p->gauge[GROUP_SU3] = c->gauge[GROUP_SU3];
}

/* What the third generation adds to the quartic coupling at two loops. */
static double two_loop_quartic(const running_parameters *p, double ma2)
{
    const higgs_fields centre = fields_for_derivatives(p);
    double second = 0;
    for (int side = -1; side <= 1; side++) {
        const double factor = sqrt(1 + side * FIELD2_STEP);
        const higgs_fields fields = {factor * centre.down, factor * centre.up, 0};
        second += (side == 0 ? -2 : 1) * heavy_two_loop_potential(p, ma2, fields);
    }
    return 2 * second / square(FIELD2_STEP * (square(centre.down) + square(centre.up)));
}

/* ln of y_t sin(beta) in the MSSM over y_t in the effective theory. The last term changes the scheme. */
static double top_threshold(const running_parameters *p, double ma2, double kinetic)
{
    return LOOP_FACTOR * (kinetic / 2 - 4.0 / 3 * square(p->gauge[GROUP_SU3])) -
           top_mass_shift(p, ma2, fields_for_derivatives(p));
}

/* `p` with the gauge couplings that follow from `c`, and with y_t before its threshold. */
static running_parameters with_couplings(const running_parameters *p, double ma2,
                                         const standard_parameters *c)
{
    running_parameters full = *p;
    set_gauge_couplings(c, ma2, &full);
    full.yukawa[YUKAWA_TOP] = c->yukawa[YUKAWA_TOP] * hypot(1, p->vev[HIGGS_DOWN] / p->vev[HIGGS_UP]);
    return full;
}

/* Written with the MSSM's y_t, the series has the highest powers of X_t summed (Kwasnitza, Stoeckinger and
 * Voigt, arXiv:2003.04639). */
double match_scalars(const running_parameters *p, double ma2, const standard_parameters *c)
{
    running_parameters full = with_couplings(p, ma2, c);
    const double top = full.yukawa[YUKAWA_TOP];
    scalar_loops loops = third_generation(&full);
    for (int pass = 0; pass < TOP_PASSES; pass++) {
        full.yukawa[YUKAWA_TOP] = top * exp(top_threshold(&full, ma2, loops.kinetic));
        loops = third_generation(&full);
    }
    return (electroweak_quartic(&full, ma2) + LOOP_FACTOR * loops.quartic + two_loop_quartic(&full, ma2)) /
           square(1 + LOOP_FACTOR * loops.kinetic);
}

double match_scalars_expanded(const running_parameters *p, double ma2, const standard_parameters *c)
{
    const running_parameters full = with_couplings(p, ma2, c);
    const scalar_loops loops = third_generation(&full);
    running_parameters moved = full;
    moved.yukawa[YUKAWA_TOP] *= exp(TOP_STEP);
    const double slope = (third_generation(&moved).quartic - loops.quartic) / TOP_STEP;
    return (electroweak_quartic(&full, ma2) + LOOP_FACTOR * loops.quartic) *
               (1 - 2 * LOOP_FACTOR * loops.kinetic) +
           LOOP_FACTOR * slope * top_threshold(&full, ma2, loops.kinetic) + two_loop_quartic(&full, ma2);
}
