/* Every term of the MSSM's equations against the formulas for a general supersymmetric theory (Martin and
 * Vaughn, hep-ph/9311340), summed over its 49 component fields. Nothing but the fields' charges and the
 * superpotential is put in. All tensors with two indices are diagonal, and are stored as vectors. */
#include "support/check.h"

#include "spectrum/loop/running.h"
#include "support/random.h"

#include <math.h>

enum { FIELDS = 49, ENTRIES = 6 * 3 * (6 + 6 + 2) };

/* The light generations have Yukawa couplings of this size, so that they have an A but do not act back. */
#define TINY_YUKAWA 1e-9

typedef struct {
    double hypercharge, casimir[GROUP_COUNT], mass2;
} component;

/* One order of the three legs of a vertex, with Y^ijk and h^ijk. */
typedef struct {
    int i, p, q;
    double y, h;
} entry;

typedef struct {
    component field[FIELDS];
    entry vertex[ENTRIES];
    int fields, entries;
    int sfermion[SOFT_COUNT][GENERATION_COUNT], higgs[HIGGS_COUNT]; /* the first component of each */
    double g2[GROUP_COUNT], gaugino[GROUP_COUNT];
    double yy[FIELDS], yh[FIELDS], hh[FIELDS], ymy[FIELDS]; /* Y_ipq Y^ipq, ..., Y_ipq Y^ipq m_q^2 */
} theory;

static const double generators[] = {[GROUP_U1] = 1, [GROUP_SU2] = 3, [GROUP_SU3] = 8};
static const double adjoint[] = {[GROUP_U1] = 0, [GROUP_SU2] = 2, [GROUP_SU3] = 3};

static int add_multiplet(theory *t, double hypercharge, int isospins, int colours, double mass2)
{
    const component c = {hypercharge * sqrt(0.6),
                         {[GROUP_U1] = 0.6 * square(hypercharge),
                          [GROUP_SU2] = (isospins * isospins - 1) / (2.0 * isospins),
                          [GROUP_SU3] = (colours * colours - 1) / (2.0 * colours)},
                         mass2};
    for (int n = 0; n < isospins * colours; n++)
        t->field[t->fields++] = c;
    return t->fields - isospins * colours;
}

static void add_yukawa(theory *t, int doublet, int singlet, int higgs, int colours, double y, double a)
{
    for (int n = 0; n < 2 * colours; n++) {
        const int leg[] = {doublet + n, singlet + n / 2, higgs + 1 - n % 2};
        const double signed_y = n % 2 ? -y : y;
        for (int order = 0; order < 6; order++) {
            const int first = order / 2, second = (first + 1 + order % 2) % 3;
            t->vertex[t->entries++] =
                (entry){leg[first], leg[second], leg[3 - first - second], signed_y, signed_y * a};
        }
    }
}

static void build(const running_parameters *p, theory *t)
{
    *t = (theory){0};
    const int down = t->higgs[HIGGS_DOWN] = add_multiplet(t, -0.5, 2, 1, p->higgs2[HIGGS_DOWN]);
    const int up = t->higgs[HIGGS_UP] = add_multiplet(t, 0.5, 2, 1, p->higgs2[HIGGS_UP]);
    for (int n = 0; n < GENERATION_COUNT; n++) {
        const int l = t->sfermion[SOFT_L][n] = add_multiplet(t, -0.5, 2, 1, p->sfermion2[SOFT_L][n]);
        const int e = t->sfermion[SOFT_E][n] = add_multiplet(t, 1, 1, 1, p->sfermion2[SOFT_E][n]);
        const int q = t->sfermion[SOFT_Q][n] = add_multiplet(t, 1.0 / 6, 2, 3, p->sfermion2[SOFT_Q][n]);
        const int u = t->sfermion[SOFT_U][n] = add_multiplet(t, -2.0 / 3, 1, 3, p->sfermion2[SOFT_U][n]);
        const int d = t->sfermion[SOFT_D][n] = add_multiplet(t, 1.0 / 3, 1, 3, p->sfermion2[SOFT_D][n]);
        const double size = n == THIRD_GENERATION ? 1 : TINY_YUKAWA;
        const double *a = n == THIRD_GENERATION ? p->trilinear : p->light_trilinear;
        add_yukawa(t, q, u, up, 3, size * p->yukawa[YUKAWA_TOP], a[YUKAWA_TOP]);
        add_yukawa(t, q, d, down, 3, size * p->yukawa[YUKAWA_BOTTOM], a[YUKAWA_BOTTOM]);
        add_yukawa(t, l, e, down, 1, size * p->yukawa[YUKAWA_TAU], a[YUKAWA_TAU]);
    }
    assert_int_equal(t->fields, FIELDS);
    assert_int_equal(t->entries, ENTRIES);
    for (int a = 0; a < GROUP_COUNT; a++) {
        t->g2[a] = square(p->gauge[a]);
        t->gaugino[a] = p->gaugino[a];
    }
    for (const entry *v = t->vertex; v < t->vertex + ENTRIES; v++) {
        t->yy[v->i] += v->y * v->y;
        t->yh[v->i] += v->y * v->h;
        t->hh[v->i] += v->h * v->h;
        t->ymy[v->i] += v->y * v->y * t->field[v->q].mass2;
    }
}

/* The sum over the groups of g^2 C(i) M^power. */
static double gauged(const theory *t, int i, int power)
{
    double sum = 0;
    for (int a = 0; a < GROUP_COUNT; a++)
        sum += t->g2[a] * t->field[i].casimir[a] * pow(t->gaugino[a], power);
    return sum;
}

/* S(R) - 3 C(G). */
static double one_loop_beta(const theory *t, int a)
{
    double sum = -3 * adjoint[a];
    for (int i = 0; i < FIELDS; i++)
        sum += t->field[i].casimir[a] / generators[a];
    return sum;
}

/* The sum over the groups of g^4 C(i) (S(R) - 3 C(G)) M^power. */
static double with_beta(const theory *t, int i, int power)
{
    double sum = 0;
    for (int a = 0; a < GROUP_COUNT; a++)
        sum += square(t->g2[a]) * t->field[i].casimir[a] * one_loop_beta(t, a) * pow(t->gaugino[a], power);
    return sum;
}

/* g^2 M^power (C(p) + C(q) - C(i)). */
static double at_vertex(const theory *t, const entry *v, int power)
{
    return gauged(t, v->p, power) + gauged(t, v->q, power) - gauged(t, v->i, power);
}

/* `k2` weighs the second loop, here and below. */
static double dimension(const theory *t, int i, double k2)
{
    double two = 2 * with_beta(t, i, 0) + 4 * square(gauged(t, i, 0));
    for (const entry *v = t->vertex; v < t->vertex + ENTRIES; v++)
        if (v->i == i)
            two += square(v->y) * (at_vertex(t, v, 0) - t->yy[v->p] / 2);
    return LOOP_FACTOR * (t->yy[i] / 2 - 2 * gauged(t, i, 0)) + k2 * two;
}

/* The share of one leg in d(h/Y)/d ln Q. */
static double trilinear_leg(const theory *t, int i, double k2)
{
    double two = -8 * (with_beta(t, i, 1) + 2 * gauged(t, i, 0) * gauged(t, i, 1));
    for (const entry *v = t->vertex; v < t->vertex + ENTRIES; v++)
        if (v->i == i)
            two += v->y * v->h * (2 * at_vertex(t, v, 0) - t->yy[v->p]) -
                   square(v->y) * (2 * at_vertex(t, v, 1) + t->yh[v->p]);
    return LOOP_FACTOR * (t->yh[i] + 4 * gauged(t, i, 1)) + k2 * two;
}

static double scalar_mass_slope(const theory *t, int i, double k2)
{
    const component *c = &t->field[i];
    double one = t->yy[i] * c->mass2 + 2 * t->ymy[i] + t->hh[i] - 8 * gauged(t, i, 2);
    double two =
        24 * with_beta(t, i, 2) + 32 * gauged(t, i, 0) * gauged(t, i, 2) + 16 * square(gauged(t, i, 1));
    for (int j = 0; j < FIELDS; j++) {
        const double d_term = t->g2[GROUP_U1] * c->hypercharge * t->field[j].hypercharge * t->field[j].mass2;
        one += 2 * d_term;
        two += d_term * (8 * gauged(t, j, 0) - 2 * t->yy[j]);
    }
    for (int a = 0; a < GROUP_COUNT; a++) {
        double trace = -adjoint[a] * square(t->gaugino[a]);
        for (int j = 0; j < FIELDS; j++)
            trace += t->field[j].casimir[a] / generators[a] * t->field[j].mass2;
        two += 8 * square(t->g2[a]) * c->casimir[a] * trace;
    }
    for (const entry *v = t->vertex; v < t->vertex + ENTRIES; v++) {
        if (v->i != i)
            continue;
        const double y2 = square(v->y), inner = t->field[v->p].mass2, outer = t->field[v->q].mass2;
        two -= y2 * ((c->mass2 + 2 * inner + outer) * t->yy[v->p] + 2 * t->ymy[v->p] + t->hh[v->p]) +
               square(v->h) * t->yy[v->p] + 2 * v->y * v->h * t->yh[v->p];
        two += (y2 * (2 * c->mass2 + 4 * outer) + 2 * square(v->h)) * at_vertex(t, v, 0) -
               4 * v->y * v->h * at_vertex(t, v, 1) + 4 * y2 * at_vertex(t, v, 2);
    }
    return LOOP_FACTOR * one + k2 * two;
}

static void gauge_slopes(const theory *t, int a, double k2, double *log_coupling, double *gaugino)
{
    const double g2 = t->g2[a], m = t->gaugino[a], beta = one_loop_beta(t, a);
    double coupling2 = 2 * g2 * adjoint[a] * beta, gaugino2 = 8 * g2 * adjoint[a] * beta * m;
    for (int i = 0; i < FIELDS; i++) {
        const double index = t->field[i].casimir[a] / generators[a];
        coupling2 += index * (4 * gauged(t, i, 0) - t->yy[i]);
        gaugino2 += index * (8 * (m * gauged(t, i, 0) + gauged(t, i, 1)) + 2 * (t->yh[i] - m * t->yy[i]));
    }
    *log_coupling = g2 * (LOOP_FACTOR * beta + k2 * coupling2);
    *gaugino = g2 * (LOOP_FACTOR * 2 * beta * m + k2 * gaugino2);
}

/* Masses are of order 1 and couplings up to 2, so the smallest two-loop term is far above this. */
#define assert_same(got, want) assert_near(got, want, 0, 1e-13)

static void compare(const running_parameters *p, int loops)
{
    static theory t;
    build(p, &t);
    const double k2 = loops > 1 ? square(LOOP_FACTOR) : 0;
    running_parameters slope;
    running_slopes(p, loops, &slope);
    for (int a = 0; a < GROUP_COUNT; a++) {
        double log_coupling, gaugino;
        gauge_slopes(&t, a, k2, &log_coupling, &gaugino);
        assert_same(slope.gauge[a], p->gauge[a] * log_coupling);
        assert_same(slope.gaugino[a], gaugino);
    }
    static const int legs[YUKAWA_COUNT][3] = {[YUKAWA_TOP] = {SOFT_Q, SOFT_U, HIGGS_UP},
                                              [YUKAWA_BOTTOM] = {SOFT_Q, SOFT_D, HIGGS_DOWN},
                                              [YUKAWA_TAU] = {SOFT_L, SOFT_E, HIGGS_DOWN}};
    for (int f = 0; f < YUKAWA_COUNT; f++)
        for (int n = 0; n < GENERATION_COUNT; n++) {
            const int i = t.sfermion[legs[f][0]][n], j = t.sfermion[legs[f][1]][n], k = t.higgs[legs[f][2]];
            assert_same((n == THIRD_GENERATION ? slope.trilinear : slope.light_trilinear)[f],
                        trilinear_leg(&t, i, k2) + trilinear_leg(&t, j, k2) + trilinear_leg(&t, k, k2));
            if (n == THIRD_GENERATION)
                assert_same(slope.yukawa[f], p->yukawa[f] * (dimension(&t, i, k2) + dimension(&t, j, k2) +
                                                             dimension(&t, k, k2)));
        }
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            assert_same(slope.sfermion2[i][n], scalar_mass_slope(&t, t.sfermion[i][n], k2));
    double doublets = 0, soft = 0;
    for (int i = 0; i < HIGGS_COUNT; i++) {
        assert_same(slope.higgs2[i], scalar_mass_slope(&t, t.higgs[i], k2));
        doublets += dimension(&t, t.higgs[i], k2);
        soft += trilinear_leg(&t, t.higgs[i], k2);
        /* In Feynman gauge a vacuum value runs as its superfield, but for two-loop electroweak terms. */
        if (loops == 1 || p->gauge[GROUP_SU2] == 0)
            assert_same(slope.vev[i], -p->vev[i] * dimension(&t, t.higgs[i], k2));
    }
    assert_same(slope.mu, p->mu * doublets);
    assert_same(slope.b, p->b * doublets + p->mu * soft);
}

static void every_term_is_that_of_a_general_theory(void **state)
{
    (void)state;
    uint64_t seed = 14;
    for (int n = 0; n < 12; n++) {
        union {
            running_parameters named;
            double value[sizeof(running_parameters) / sizeof(double)];
        } p;
        for (int i = 0; i < COUNT_OF(p.value); i++)
            p.value[i] = random_between(&seed, -2, 2);
        if (n % 4 == 0)
            p.named.gauge[GROUP_U1] = p.named.gauge[GROUP_SU2] = 0;
        compare(&p.named, 1);
        compare(&p.named, 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_term_is_that_of_a_general_theory)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
