/* The two-loop potential, its integrals and the thresholds that follow from it. */
#include "support/check.h"

#include "spectrum/loop/higgs_mass.h"
#include "spectrum/loop/higgs_mass_integrals.h"
#include "spectrum/loop/higgs_mass_matching.h"
#include "spectrum/loop/higgs_mass_potential.h"
#include "support/random.h"

#include <complex.h>
#include <math.h>

static double sunset(double x, double y, double z)
{
    return vacuum_sunset(vacuum_line_of(x), vacuum_line_of(y), vacuum_line_of(z));
}

static double j_of(double x)
{
    return vacuum_line_of(x).j;
}

static void sunset_has_its_closed_values(void **state)
{
    (void)state;
    assert_close(sunset(1, 1, 1), -7.5 + 3 * sqrt(3) * 0.67662773760643575, 1e-14); /* Cl_2(2 pi/3) */
    assert_close(sunset(0, 1, 1), -5, 1e-14);
    assert_close(sunset(0, 1, 0), -2.5 - PI * PI / 6, 1e-14);
    assert_close(sunset(1, 4, 1), 8 * log(4) - square(log(4)) * 0 - 15, 1e-14);
    assert_true(sunset(0, 0, 0) == 0);
    assert_close(sunset(1e-14, 0.3, 2), sunset(0, 0.3, 2), 1e-12);
}

/* Integration by parts gives the derivative of I in terms of itself (Ford, Jack and Jones). The masses cover
 * every branch, and a step between two branches would spoil the difference quotient. */
static void sunset_obeys_its_differential_equation(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int n = 0; n < 5000; n++) {
        const double x = exp(random_between(&seed, -3, 2)), y = exp(random_between(&seed, -3, 2));
        const double z = n % 10 ? exp(random_between(&seed, -3, 2)) : square(sqrt(x) + sqrt(y)), h = 1e-5 * x;
        const double slope = (sunset(x + h, y, z) - sunset(x - h, y, z)) / (2 * h);
        const double jx = j_of(x), jy = j_of(y), jz = j_of(z);
        const double want = (x - y - z) * (sunset(x, y, z) - jx - jy - jz + x + y + z) - 2 * jy * jz +
                            (x + z - y) * jx * jy / x + (x + y - z) * jx * jz / x;
        assert_near((square(x - y - z) - 4 * y * z) * slope, want, 0,
                    1e-7 * square(x + y + z) * (1 + (y + z) / x));
    }
}

/* The integrals over the Feynman parameter, by the midpoint rule. */
static void bubble_is_its_integral(void **state)
{
    (void)state;
    enum { NODES = 20000 };
    static const double ratios[] = {1, 1 + 1e-9, 1.22, 1.23, 0.1};
    for (int i = 0; i < COUNT_OF(ratios); i++) {
        double value = 0, slope = 0;
        for (int n = 0; n < NODES; n++) {
            const double t = (n + 0.5) / NODES, mass2 = 3 * (t * ratios[i] + 1 - t);
            value -= log(mass2) / NODES;
            slope += t * (1 - t) / mass2 / NODES;
        }
        const zero_momentum_bubble got = vacuum_bubble(vacuum_line_of(3), vacuum_line_of(3 * ratios[i]));
        assert_close(got.value, value, 1e-7);
        assert_close(got.slope, slope, 1e-7);
    }
}

static void potential_vanishes_with_supersymmetry(void **state)
{
    (void)state;
    const running_parameters p = {
        .scale = 300, .gauge = {0, 0, 1.1}, .yukawa = {0.9, 0.6, 0}, .vev = {100, 200}};
    assert_near(two_loop_potential(&p, 0, (higgs_fields){150, 220, 0.7}), 0, 0, 1e-8); /* each term is 1e5 */
}

/* With the strong coupling alone, the one-loop potential is that of the top and the stops. */
static double stop_potential(const running_parameters *p, higgs_fields f)
{
    const double y = p->yukawa[YUKAWA_TOP], top2 = square(y * f.up) / 2;
    const double complex mixing =
        y * (p->trilinear[YUKAWA_TOP] * f.up * cexp((double complex)I * f.phase) - p->mu * f.down);
    const double left = p->sfermion2[SOFT_Q][2], right = p->sfermion2[SOFT_U][2];
    const double root = hypot((left - right) / 2, cabs(mixing) / SQRT2), mean = (left + right) / 2 + top2;
    const double mass2[] = {mean - root, mean + root, top2}, states[] = {6, 6, -12};
    double sum = 0;
    for (int i = 0; i < COUNT_OF(mass2); i++)
        sum += states[i] * square(mass2[i]) * (log(mass2[i] / square(p->scale)) - 1.5);
    return LOOP_FACTOR * sum / 4;
}

/* What the strong coupling adds to dV/d ln Q at two loops: from the running inside the first loop, and from
 * the logarithms of the second. */
static void strong_slopes(higgs_fields f, double *first, double *second)
{
    const double h = 1e-3;
    *first = *second = 0;
    for (int strong = 0; strong <= 1; strong++) {
        const running_parameters p = {.scale = 700,
                                      .gauge = {0, 0, strong},
                                      .yukawa = {0.9, 0, 0},
                                      .vev = {50, 240},
                                      .gaugino = {0, 0, -900},
                                      .trilinear = {1100},
                                      .mu = 500,
                                      .sfermion2 = {[SOFT_Q] = {0, 0, 8e5}, [SOFT_U] = {0, 0, 3e5}}};
        for (int side = -1; side <= 1; side += 2) {
            running_parameters slope, run = p, rescaled = p;
            running_slopes(&p, 1, &slope);
            run.yukawa[YUKAWA_TOP] += side * h * slope.yukawa[YUKAWA_TOP];
            run.trilinear[YUKAWA_TOP] += side * h * slope.trilinear[YUKAWA_TOP];
            run.sfermion2[SOFT_Q][2] += side * h * slope.sfermion2[SOFT_Q][2];
            run.sfermion2[SOFT_U][2] += side * h * slope.sfermion2[SOFT_U][2];
            rescaled.scale *= exp(side * h);
            const double weight = (strong ? 1 : -1) * side / (2 * h);
            *first += weight * stop_potential(&run, f);
            *second += weight * two_loop_potential(&rescaled, 1e6, f);
        }
    }
}

/* The two cancel up to terms that are quadratic in the fields, which the running of the tree-level masses
 * takes. The combination below has none of those. */
static void scale_dependence_cancels_that_of_one_loop(void **state)
{
    (void)state;
    static const double weights[] = {1, -2, 1};
    double first = 0, second = 0;
    for (int n = 0; n < 3; n++) {
        double one, two;
        strong_slopes((higgs_fields){120 * sqrt(n + 1), 200 * sqrt(n + 1), 0.9}, &one, &two);
        first += weights[n] * one;
        second += weights[n] * two;
    }
    assert_close(second, -first, 1e-5);
}

/* Masses over the matching scale. The last two figures are the one- and two-loop thresholds from the general
 * formulas of arXiv:1407.4081 and arXiv:1703.08166, halved for this normalisation of the quartic coupling. */
static const struct {
    double left, top, bottom, gluino, mu, ma, a_top, a_bottom, tan_beta, y_top, y_bottom, g3, one_loop,
        two_loop;
} published[] = {
    {1.3, 0.8, 1.1, 1.7, 0.6, 0.9, 1.9, -0.7, 3, 0.8, 0, 1, 1.65413720e-02, 8.230769e-04},
    {0.7, 1.5, 1.2, -0.5, -1.4, 2.1, -1.2, 0.4, 10, 0.8, 0, 1, 7.36039501e-03, -1.312113e-04},
    {1.2, 0.9, 0.7, 1.4, 1.6, 0.55, 0.8, 1.5, 40, 0.8, 0.9, 1, -3.26600538e-03, -6.808490e-04},
    {0.9, 1.15, 1.6, -0.8, 1.3, 1.85, -2, 0.6, 25, 0.75, 0.9, 0.9, 1.51838055e-02, 9.654359e-04},
    {1.4, 0.6, 0.95, 2.1, -0.3, 1.1, 1, 2, 1.5, 0.7, 0.9, 1.1, 8.96128910e-03, 5.901848e-04},
};

static void thresholds_are_the_published_ones(void **state)
{
    (void)state;
    const double q = 1e5;
    for (int n = 0; n < COUNT_OF(published); n++) {
        const double down = 243 / hypot(1, published[n].tan_beta);
        running_parameters p = {.scale = q,
                                .yukawa = {[YUKAWA_BOTTOM] = published[n].y_bottom},
                                .vev = {down, down * published[n].tan_beta},
                                .gaugino = {[GROUP_SU3] = q * published[n].gluino},
                                .trilinear = {q * published[n].a_top, q * published[n].a_bottom},
                                .mu = q * published[n].mu};
        p.sfermion2[SOFT_Q][2] = square(q * published[n].left);
        p.sfermion2[SOFT_U][2] = square(q * published[n].top);
        p.sfermion2[SOFT_D][2] = square(q * published[n].bottom);
        const standard_parameters c = {
            .scale = q, .gauge = {0, 0, published[n].g3}, .yukawa = {published[n].y_top}};
        const double ma2 = square(q * published[n].ma);
        assert_near(match_scalars_expanded(&p, ma2, &c) - published[n].one_loop, published[n].two_loop, 0,
                    1e-6); /* terms of order v^2/Q^2 at the enlarged fields */
        assert_close(match_scalars(&p, ma2, &c) - published[n].one_loop, published[n].two_loop, 0.04);
    }
}

/* The whole one-loop threshold of arXiv:1407.4081, with the electroweakinos. The couplings are small, so that
 * two loops do not show, and v is large, so that their rounding errors do not. */
static void electroweak_thresholds_are_the_published_ones(void **state)
{
    (void)state;
    static const struct {
        double tan_beta, bino, wino, mu, ma, a_top, one_loop;
    } cases[] = {{3, 0.4, 1.7, 0.9, 0.6, 1.5, 4.035508e-08}, {1.4, -1.3, 0.5, -2.2, 1.9, -0.8, 3.856888e-08}};
    const double q = 1e5;
    for (int n = 0; n < COUNT_OF(cases); n++) {
        running_parameters p = {.scale = q,
                                .vev = {3e3, 3e3 * cases[n].tan_beta},
                                .gaugino = {q * cases[n].bino, q * cases[n].wino, q},
                                .trilinear = {q * cases[n].a_top},
                                .mu = q * cases[n].mu};
        for (int i = 0; i < SOFT_COUNT; i++)
            for (int g = 0; g < GENERATION_COUNT; g++)
                p.sfermion2[i][g] = q * q * (0.3 * (i + 1) + 0.7 * g);
        standard_parameters c = {.scale = q, .gauge = {0.023, 0.032, 0}, .yukawa = {0.04}};
        const double tree =
            (0.6 * square(0.023) + square(0.032)) / 8 * square(cos(2 * atan(cases[n].tan_beta)));
        match_electroweakinos(&p, 1, &c);
        c.quartic = match_scalars(&p, square(q * cases[n].ma), &c);
        match_electroweakinos(&p, -1, &c);
        assert_close(c.quartic - tree, cases[n].one_loop, 5e-4);
    }
}

/* Without v, SU(2) makes H and A degenerate and keeps h apart: all that is large lies along the heavy
 * doublet. */
static void heavy_bosons_get_the_same_term(void **state)
{
    (void)state;
    static const double scales[] = {3e3, 3e4, 3e7};
    for (int n = 0; n < COUNT_OF(scales); n++) {
        const double q = scales[n];
        const running_parameters p = {
            .scale = q,
            .gauge = {0, 0, 1},
            .yukawa = {0.8, 0.5, 0},
            .vev = {0.28 * 240, 0.96 * 240},
            .gaugino = {0, 0, 1.4 * q},
            .trilinear = {-q, q},
            .mu = 0.7 * q,
            .sfermion2 = {
                [SOFT_Q] = {0, 0, 2 * q * q}, [SOFT_U] = {0, 0, q * q}, [SOFT_D] = {0, 0, 3 * q * q}}};
        higgs_two_loop terms;
        higgs_two_loop_terms(&p, q * q, &terms);
        const double heavy[] = {[HIGGS_DOWN] = -0.96, [HIGGS_UP] = 0.28};
        assert_true(fabs(terms.odd) > 1e-4 * q * q);
        for (int i = 0; i < 4; i++) /* the rest stays below M_Z^2 */
            assert_near(terms.even[i / 2][i % 2], terms.odd * heavy[i / 2] * heavy[i % 2], 0, square(91.2));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sunset_has_its_closed_values),
        cmocka_unit_test(sunset_obeys_its_differential_equation),
        cmocka_unit_test(bubble_is_its_integral),
        cmocka_unit_test(potential_vanishes_with_supersymmetry),
        cmocka_unit_test(scale_dependence_cancels_that_of_one_loop),
        cmocka_unit_test(thresholds_are_the_published_ones),
        cmocka_unit_test(electroweak_thresholds_are_the_published_ones),
        cmocka_unit_test(heavy_bosons_get_the_same_term),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
