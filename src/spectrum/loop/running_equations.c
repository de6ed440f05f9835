/* The renormalisation group equations of the MSSM at two loops, in the DRbar' scheme: derivatives with
 * respect to ln Q, in the units and signs of running.h.
 *
 * They are those of Martin and Vaughn (hep-ph/9311340). The soft terms are not written out one by one. They
 * follow from the anomalous dimensions of the superfields once each squared coupling is given components
 * along the Grassmann coordinates (Jack and Jones, hep-ph/9709364; Arkani-Hamed, Giudice, Luty and Rattazzi,
 * hep-ph/9803290). tests/spectrum/test_running_general.c checks every term against the formulas for a general
 * theory, summed over all component fields. */
#include "spectrum/loop/running.h"

/* The tables below are constant, so unrolled loops lose their many zeros at compile time. */
#define UNROLLED _Pragma("GCC unroll 8")

/* The chiral superfields: the five kinds of running.h, and the Higgs doublets. */
enum { FIELD_HD = SOFT_COUNT, FIELD_HU, FIELD_COUNT };

typedef struct {
    double hypercharge;
    double components; /* colours times isospin states */
    double casimir[GROUP_COUNT];
    double in_yukawa[YUKAWA_COUNT]; /* the coefficient of y^2 in the one-loop anomalous dimension */
} superfield;

#define CHARGES(y, isospins, colours)                                                                        \
    (y), (isospins) * (colours),                                                                             \
    {                                                                                                        \
        HYPERCHARGE_NORM *(y) * (y), (isospins) == 2 ? 0.75 : 0, (colours) == 3 ? 4.0 / 3 : 0                \
    }

static const superfield fields[FIELD_COUNT] = {
    [SOFT_L] = {CHARGES(-0.5, 2, 1), {[YUKAWA_TAU] = 1}},
    [SOFT_E] = {CHARGES(1.0, 1, 1), {[YUKAWA_TAU] = 2}},
    [SOFT_Q] = {CHARGES(1.0 / 6, 2, 3), {[YUKAWA_TOP] = 1, [YUKAWA_BOTTOM] = 1}},
    [SOFT_U] = {CHARGES(-2.0 / 3, 1, 3), {[YUKAWA_TOP] = 2}},
    [SOFT_D] = {CHARGES(1.0 / 3, 1, 3), {[YUKAWA_BOTTOM] = 2}},
    [FIELD_HD] = {CHARGES(-0.5, 2, 1), {[YUKAWA_BOTTOM] = 3, [YUKAWA_TAU] = 1}},
    [FIELD_HU] = {CHARGES(0.5, 2, 1), {[YUKAWA_TOP] = 3}},
};

/* The fields in each term of the superpotential. */
static const struct {
    int left, right, higgs;
} legs[YUKAWA_COUNT] = {[YUKAWA_TOP] = {SOFT_Q, SOFT_U, FIELD_HU},
                        [YUKAWA_BOTTOM] = {SOFT_Q, SOFT_D, FIELD_HD},
                        [YUKAWA_TAU] = {SOFT_L, SOFT_E, FIELD_HD}};

/* d ln g_a/d ln Q = x_a (one_loop + sum of gauge_b x_b - sum of yukawa_f x_f), with x = coupling^2/(16 pi^2).
 * The columns are in the order U(1), SU(2), SU(3) and top, bottom, tau. */
static const struct {
    double generators, casimir;
    double one_loop, gauge[GROUP_COUNT], yukawa[YUKAWA_COUNT];
} groups[GROUP_COUNT] = {
    [GROUP_U1] = {1, 0, 33.0 / 5, {199.0 / 25, 27.0 / 5, 88.0 / 5}, {26.0 / 5, 14.0 / 5, 18.0 / 5}},
    [GROUP_SU2] = {3, 2, 1, {9.0 / 5, 25, 24}, {6, 6, 2}},
    [GROUP_SU3] = {8, 3, -3, {11.0 / 5, 9, 14}, {4, 4, 0}},
};
_Static_assert(GROUP_U1 == 0 && GROUP_SU2 == 1 && YUKAWA_TOP == 0 && YUKAWA_BOTTOM == 1,
               "the columns of `groups` are in this order");

double running_casimir(int kind, int group)
{
    return fields[kind].casimir[group];
}

void running_coupling_slopes(const running_parameters *p, int loops, running_parameters *slope)
{
    double g[GROUP_COUNT], y[YUKAWA_COUNT];
    for (int a = 0; a < GROUP_COUNT; a++)
        g[a] = LOOP_FACTOR * square(p->gauge[a]);
    for (int f = 0; f < YUKAWA_COUNT; f++)
        y[f] = LOOP_FACTOR * square(p->yukawa[f]);
    const double second = loops > 1;
    UNROLLED
    for (int a = 0; a < GROUP_COUNT; a++) {
        double sum = 0;
        UNROLLED
        for (int b = 0; b < GROUP_COUNT; b++)
            sum += groups[a].gauge[b] * g[b] - groups[a].yukawa[b] * y[b];
        slope->gauge[a] = p->gauge[a] * g[a] * (groups[a].one_loop + second * sum);
    }

    const double g1 = g[GROUP_U1], g2 = g[GROUP_SU2], g3 = g[GROUP_SU3];
    const double t = y[YUKAWA_TOP], b = y[YUKAWA_BOTTOM], l = y[YUKAWA_TAU];
    const double quarks = g3 * (8 * g2 - 16.0 / 9 * g3) + g2 * (7.5 * g2 + g1);
    const double top = 6 * t + b - 16.0 / 3 * g3 - 3 * g2 - 13.0 / 15 * g1;
    const double top2 = t * (16 * g3 + 6 * g2 + 1.2 * g1 - 22 * t - 5 * b) + b * (0.4 * g1 - 5 * b - l) +
                        quarks + g1 * (136.0 / 45 * g3 + 2743.0 / 450 * g1);
    const double bottom = 6 * b + t + l - 16.0 / 3 * g3 - 3 * g2 - 7.0 / 15 * g1;
    const double bottom2 = b * (16 * g3 + 6 * g2 + 0.4 * g1 - 22 * b - 5 * t - 3 * l) +
                           t * (0.8 * g1 - 5 * t) + l * (1.2 * g1 - 3 * l) + quarks +
                           g1 * (8.0 / 9 * g3 + 287.0 / 90 * g1);
    const double tau = 4 * l + 3 * b - 3 * g2 - 1.8 * g1;
    const double tau2 = l * (6 * g2 + 1.2 * g1 - 10 * l - 9 * b) + b * (16 * g3 - 0.4 * g1 - 9 * b - 3 * t) +
                        g2 * (7.5 * g2 + 1.8 * g1) + 13.5 * g1 * g1;
    slope->yukawa[YUKAWA_TOP] = p->yukawa[YUKAWA_TOP] * (top + second * top2);
    slope->yukawa[YUKAWA_BOTTOM] = p->yukawa[YUKAWA_BOTTOM] * (bottom + second * bottom2);
    slope->yukawa[YUKAWA_TAU] = p->yukawa[YUKAWA_TAU] * (tau + second * tau2);

    /* Sperling, Stoeckinger and Voigt, arXiv:1305.1548 and 1310.7629, at xi = 1. */
    const double both = 1.5 * g2 + 0.3 * g1;
    const double both2 = 3 * t * b - g2 * (11.0 / 8 * g2 + 0.45 * g1) - 207.0 / 200 * g1 * g1;
    const double up2 = t * (9 * t - 16 * g3 - 4.5 * g2 - 1.7 * g1);
    const double down2 = b * (9 * b - 16 * g3 - 4.5 * g2 - 0.5 * g1) + l * (3 * l - 1.5 * g2 - 1.5 * g1);
    slope->vev[HIGGS_UP] = p->vev[HIGGS_UP] * (both - 3 * t + second * (both2 + up2));
    slope->vev[HIGGS_DOWN] = p->vev[HIGGS_DOWN] * (both - 3 * b - l + second * (both2 + down2));
}

/* A spurion: a quantity with components along the Grassmann coordinates, which carry the soft terms. It is
 *
 *     value + linear (theta^2 + thetabar^2) + bilinear theta^2 thetabar^2. */
typedef struct {
    double value, linear, bilinear;
} spurion;

/* a + factor b. */
static inline spurion add(spurion a, double factor, spurion b)
{
    if (factor == 0)
        return a;
    return (spurion){a.value + factor * b.value, a.linear + factor * b.linear,
                     a.bilinear + factor * b.bilinear};
}

static inline spurion multiply(spurion a, spurion b)
{
    return (spurion){a.value * b.value, a.linear * b.value + a.value * b.linear,
                     a.bilinear * b.value + 2 * a.linear * b.linear + a.value * b.bilinear};
}

/* Anomalous dimensions. The first two generations share theirs. */
typedef struct {
    spurion heavy[FIELD_COUNT]; /* the third generation and the Higgs doublets */
    spurion light[FIELD_COUNT]; /* the same without Yukawa couplings */
} dimensions;

/* Squared couplings over 16 pi^2, and the squared masses that enter with them. */
typedef struct {
    spurion gauge[GROUP_COUNT], yukawa[YUKAWA_COUNT];
    double heavy2[FIELD_COUNT]; /* the third generation and the Higgs doublets */
    double light2[FIELD_COUNT]; /* the sum over the first two generations */
} spurions;

static inline void make_spurions(const running_parameters *p, spurions *s)
{
    for (int i = 0; i < SOFT_COUNT; i++) {
        s->heavy2[i] = p->sfermion2[i][THIRD_GENERATION];
        s->light2[i] = p->sfermion2[i][0] + p->sfermion2[i][1];
    }
    s->heavy2[FIELD_HD] = p->higgs2[HIGGS_DOWN];
    s->heavy2[FIELD_HU] = p->higgs2[HIGGS_UP];
    s->light2[FIELD_HD] = s->light2[FIELD_HU] = 0;
    for (int a = 0; a < GROUP_COUNT; a++) {
        const double x = LOOP_FACTOR * square(p->gauge[a]), m = p->gaugino[a];
        s->gauge[a] = (spurion){x, x * m, 2 * x * m * m};
    }
    UNROLLED
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        const double x = LOOP_FACTOR * square(p->yukawa[f]), a = p->trilinear[f];
        const double masses = s->heavy2[legs[f].left] + s->heavy2[legs[f].right] + s->heavy2[legs[f].higgs];
        s->yukawa[f] = (spurion){x, -x * a, x * (masses + a * a)};
    }
}

/* gamma = sum of n y^2 - 2 sum of C g^2. */
static inline void one_loop_dimensions(const spurions *s, dimensions *gamma)
{
    UNROLLED
    for (int i = 0; i < FIELD_COUNT; i++) {
        spurion sum = {0, 0, 0};
        UNROLLED
        for (int a = 0; a < GROUP_COUNT; a++)
            sum = add(sum, -2 * fields[i].casimir[a], s->gauge[a]);
        gamma->light[i] = sum;
        UNROLLED
        for (int f = 0; f < YUKAWA_COUNT; f++)
            sum = add(sum, fields[i].in_yukawa[f], s->yukawa[f]);
        gamma->heavy[i] = sum;
    }
}

/* The one-loop correction to the gauge propagator: b g^4, and in the highest component the scalar masses.
 * That last term, 2 g^4 (Tr[S m^2] - C(G) M^2), is the only place where the DRbar' scheme shows. */
static inline spurion gauge_insertion(const running_parameters *p, const spurions *s, int a)
{
    double trace = -groups[a].casimir * square(p->gaugino[a]);
    UNROLLED
    for (int i = 0; i < FIELD_COUNT; i++)
        if (fields[i].casimir[a] != 0)
            trace += fields[i].casimir[a] * fields[i].components / groups[a].generators *
                     (s->heavy2[i] + s->light2[i]);
    const spurion masses = {0, 0, 2 * square(s->gauge[a].value) * trace};
    return add(masses, groups[a].one_loop, multiply(s->gauge[a], s->gauge[a]));
}

/* Adds 2 sum of C b g^4 - 2 gamma sum of C g^2 - sum of n y^2 (gamma of the other two legs). The second of
 * these terms is gamma times the one-loop `light`. */
static inline __attribute__((always_inline)) void
add_second_loop(const running_parameters *p, const spurions *s, const dimensions *one, dimensions *gamma)
{
    spurion gauge[GROUP_COUNT], yukawa[YUKAWA_COUNT];
    UNROLLED
    for (int a = 0; a < GROUP_COUNT; a++)
        gauge[a] = gauge_insertion(p, s, a);
    UNROLLED
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        const spurion pair = add(one->heavy[legs[f].left], 1, one->heavy[legs[f].right]);
        yukawa[f] = multiply(s->yukawa[f], add(pair, 1, one->heavy[legs[f].higgs]));
    }
    UNROLLED
    for (int i = 0; i < FIELD_COUNT; i++) {
        spurion sum = {0, 0, 0};
        UNROLLED
        for (int a = 0; a < GROUP_COUNT; a++)
            sum = add(sum, 2 * fields[i].casimir[a], gauge[a]);
        gamma->light[i] = add(add(one->light[i], 1, sum), 1, multiply(one->light[i], one->light[i]));
        /* `yukawa` holds all three legs, and the field's own leg is given back by squaring `heavy`. */
        UNROLLED
        for (int f = 0; f < YUKAWA_COUNT; f++)
            sum = add(sum, -fields[i].in_yukawa[f], yukawa[f]);
        gamma->heavy[i] = add(add(one->heavy[i], 1, sum), 1, multiply(one->heavy[i], one->heavy[i]));
    }
}

/* The hypercharge D term: each squared mass runs by its hypercharge times this. */
static inline double d_term(const spurions *s, const dimensions *one, double second)
{
    double trace = 0;
    UNROLLED
    for (int i = 0; i < FIELD_COUNT; i++)
        trace += fields[i].hypercharge * fields[i].components *
                 (s->heavy2[i] * (1 - 2 * second * one->heavy[i].value) +
                  s->light2[i] * (1 - 2 * second * one->light[i].value));
    return 2 * HYPERCHARGE_NORM * s->gauge[GROUP_U1].value * trace;
}

/* Twice the linear component of d ln g/d ln Q. */
static inline double gaugino_slope(const spurions *s, int a, double second)
{
    spurion sum = {groups[a].one_loop, 0, 0};
    UNROLLED
    for (int b = 0; b < GROUP_COUNT; b++) {
        sum.value +=
            second * (groups[a].gauge[b] * s->gauge[b].value - groups[a].yukawa[b] * s->yukawa[b].value);
        sum.linear +=
            second * (groups[a].gauge[b] * s->gauge[b].linear - groups[a].yukawa[b] * s->yukawa[b].linear);
    }
    return 2 * multiply(s->gauge[a], sum).linear;
}

/* `one` is the first loop, and `gamma` the sum of all that are asked for. */
static inline __attribute__((always_inline)) void
anomalous_dimensions(const running_parameters *p, int loops, spurions *s, dimensions *one, dimensions *gamma)
{
    make_spurions(p, s);
    one_loop_dimensions(s, one);
    if (loops > 1)
        add_second_loop(p, s, one, gamma);
    else
        *gamma = *one;
}

void running_slopes(const running_parameters *p, int loops, running_parameters *slope)
{
    slope->scale = p->scale;
    running_coupling_slopes(p, loops, slope);
    spurions s;
    dimensions one, gamma;
    anomalous_dimensions(p, loops, &s, &one, &gamma);

    UNROLLED
    for (int a = 0; a < GROUP_COUNT; a++)
        slope->gaugino[a] = gaugino_slope(&s, a, loops > 1);
    UNROLLED
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        const int left = legs[f].left, right = legs[f].right;
        const double higgs = gamma.heavy[legs[f].higgs].linear;
        slope->trilinear[f] = -2 * (gamma.heavy[left].linear + gamma.heavy[right].linear + higgs);
        slope->light_trilinear[f] = -2 * (gamma.light[left].linear + gamma.light[right].linear + higgs);
    }
    const double d = d_term(&s, &one, loops > 1);
    UNROLLED
    for (int i = 0; i < SOFT_COUNT; i++) {
        slope->sfermion2[i][0] = slope->sfermion2[i][1] =
            2 * gamma.light[i].bilinear + fields[i].hypercharge * d;
        slope->sfermion2[i][THIRD_GENERATION] = 2 * gamma.heavy[i].bilinear + fields[i].hypercharge * d;
    }
    slope->higgs2[HIGGS_DOWN] = 2 * gamma.heavy[FIELD_HD].bilinear + fields[FIELD_HD].hypercharge * d;
    slope->higgs2[HIGGS_UP] = 2 * gamma.heavy[FIELD_HU].bilinear + fields[FIELD_HU].hypercharge * d;
    const spurion doublets = add(gamma.heavy[FIELD_HD], 1, gamma.heavy[FIELD_HU]);
    slope->mu = p->mu * doublets.value;
    slope->b = p->b * doublets.value - 2 * p->mu * doublets.linear;
}

/* M = m_3/2 d ln g/d ln Q, A = -m_3/2 d ln y/d ln Q and m^2 = (m_3/2^2/2) d gamma/d ln Q. With these M and A,
 * the linear component of any spurion is m_3/2/2 times its derivative with respect to ln Q. */
void running_anomaly_mediation(double gravitino, int loops, running_parameters *p)
{
    spurions s;
    dimensions one, gamma;
    running_parameters slope;
    running_coupling_slopes(p, loops, &slope);
    anomalous_dimensions(p, loops, &s, &one, &gamma); /* for the values, which the soft terms do not enter */
    for (int a = 0; a < GROUP_COUNT; a++)
        p->gaugino[a] = gravitino * slope.gauge[a] / p->gauge[a];
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        const int left = legs[f].left, right = legs[f].right;
        const double higgs = gamma.heavy[legs[f].higgs].value;
        p->trilinear[f] = -gravitino * (gamma.heavy[left].value + gamma.heavy[right].value + higgs);
        p->light_trilinear[f] = -gravitino * (gamma.light[left].value + gamma.light[right].value + higgs);
    }
    anomalous_dimensions(p, loops, &s, &one, &gamma);
    for (int i = 0; i < SOFT_COUNT; i++) {
        p->sfermion2[i][0] = p->sfermion2[i][1] = gravitino * gamma.light[i].linear;
        p->sfermion2[i][THIRD_GENERATION] = gravitino * gamma.heavy[i].linear;
    }
    p->higgs2[HIGGS_DOWN] = gravitino * gamma.heavy[FIELD_HD].linear;
    p->higgs2[HIGGS_UP] = gravitino * gamma.heavy[FIELD_HU].linear;
}
