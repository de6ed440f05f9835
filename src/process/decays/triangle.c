/* D is linear in y, so that integral is elementary. The one over x is numerical, on panels that close in on
 * the zeros of D at y = 0 and z = 0. Unlike the reduction to dilogarithms, this loses no digits when the loop
 * is heavy or the mass gap small. process_decay_higgs checks the two functions against each other. */
#include "process/decays/triangle.h"
#include "base/constants.h"
#include "base/quadrature.h"

#include <math.h>

/* With 8 nodes on each panel, the error is about this to the power -16. */
#define PANEL_RHO 2.0

/* Panels stop closing in on a zero at this distance, relative to its distance from the nearer end. The
 * singularity is a logarithm, so what remains is smaller still. */
#define CLOSEST_APPROACH 1e-4

/* A zero this near to an end comes from a line that is as good as massless, and is ignored. It makes only the
 * moment `one` singular, which every formula multiplies by that mass. */
#define NEAREST_TO_END 1e-9

/* Below this ratio of parent^2 to mass^2 two terms of the series are better than the closed form. */
#define HEAVY_LOOP 1e-3

/* Below this relative change of D across the range of y, a series replaces the logarithm. */
#define NEARLY_CONSTANT 0.01

static int add_zero(double real, double imaginary, singularity *zero)
{
    const double to_end = fmin(fabs(real), fabs(1 - real));
    *zero = (singularity){real, imaginary + CLOSEST_APPROACH * to_end};
    return to_end + imaginary > NEAREST_TO_END;
}

/* Adds the zeros in x of x spectator2 + (1 - x) charged2 - x (1 - x) outer2, and returns how many. */
static int add_zeros(double outer2, double spectator2, double charged2, singularity *zeros)
{
    const double slope = spectator2 - charged2 - outer2, discriminant = slope * slope - 4 * outer2 * charged2;
    if (discriminant < 0)
        return add_zero(-slope / (2 * outer2), sqrt(-discriminant) / (2 * outer2), zeros);
    const double stable = -(slope + copysign(sqrt(discriminant), slope)) / 2;
    if (stable == 0)
        return 0;
    const int count = add_zero(charged2 / stable, 0, zeros);
    return outer2 == 0 ? count : count + add_zero(stable / outer2, 0, zeros + count);
}

/* The integrals of 1 and of t over start - drop t - i0, for t from 0 to 1 and drop >= 0. */
static void linear_denominator(double start, double drop, double complex *of_one, double complex *of_t)
{
    const double r = drop / start;
    if (start == 0 || r == 1) { /* a node that meets a zero exactly, as it can at a threshold */
        *of_one = *of_t = 0;
        return;
    }
    if (fabs(r) < NEARLY_CONSTANT) {
        const double series = 0.5 + r * (1.0 / 3 + r * (0.25 + r * 0.2));
        *of_one = (1 + r * series) / start;
        *of_t = series / start;
        return;
    }
    *of_one = (-log(fabs(1 - r)) + (r > 1 ? I * PI : 0)) / drop;
    *of_t = (start * *of_one - 1) / drop;
}

triangle triangle_integrals(double parent, double daughter, double spectator, double charged)
{
    const double spectator2 = square(spectator), charged2 = square(charged), daughter2 = square(daughter);
    const double gap2 = (parent - daughter) * (parent + daughter);
    singularity zeros[4];
    int count = add_zeros(square(parent), spectator2, charged2, zeros);
    count += add_zeros(daughter2, spectator2, charged2, zeros + count);
    panels p;
    p.count = 0;
    p.edge[0] = 0;
    panels_extend(&p, 1, zeros, count, PANEL_RHO);

    const gauss_rule *rule = gauss_legendre(8);
    triangle sum = {0};
    for (int n = 0; n < p.count; n++) {
        const double half = (p.edge[n + 1] - p.edge[n]) / 2;
        for (int i = 0; i < rule->order; i++) {
            const double x = p.edge[n] + half * (1 + rule->node[i]), rest = 1 - x;
            const double weight = half * rule->weight[i] * rest;
            double complex of_one, of_t; /* y = rest t */
            linear_denominator(x * spectator2 + rest * (charged2 - x * daughter2), x * rest * gap2, &of_one,
                               &of_t);
            sum.one += weight * of_one;
            sum.x += weight * x * of_one;
            sum.xy += weight * x * rest * of_t;
            sum.xz += weight * x * rest * (of_one - of_t);
        }
    }
    return sum;
}

typedef struct {
    double complex f, g;
} threshold_functions;

/* The functions f and g of tau = 4 mass^2/outer^2 in Djouadi's review, hep-ph/0503172. */
static threshold_functions threshold_functions_of(double outer, double mass)
{
    if (outer == 0)
        return (threshold_functions){0, 1};
    const double tau = square(2 * mass / outer), root = sqrt(fabs(1 - tau));
    if (tau >= 1) {
        const double angle = atan2(1, root);
        return (threshold_functions){angle * angle, root * angle};
    }
    const double complex logarithm = log(square(1 + root) / tau) - I * PI;
    return (threshold_functions){-logarithm * logarithm / 4, root * logarithm / 2};
}

/* These are I_2/mass^2 and I_1/(4 mass^2) of the same review. */
triangle triangle_of_one_mass(double parent, double daughter, double mass)
{
    const double mass2 = square(mass), parent2 = square(parent), daughter2 = square(daughter);
    if (parent2 < HEAVY_LOOP * mass2)
        return (triangle){.one = (0.5 + (parent2 + daughter2) / (24 * mass2)) / mass2,
                          .xy = (1.0 / 24 + (2 * parent2 + daughter2) / (360 * mass2)) / mass2};
    const threshold_functions a = threshold_functions_of(parent, mass),
                              b = threshold_functions_of(daughter, mass);
    const double gap2 = parent2 - daughter2;
    const double complex one = 2 * (a.f - b.f) / gap2;
    return (triangle){.one = one, .xy = (mass2 * one - 0.5 + daughter2 * (a.g - b.g) / gap2) / gap2};
}
