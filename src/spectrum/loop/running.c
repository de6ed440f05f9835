/* Integrates the equations of running_equations.c in ln Q with the classical Runge-Kutta method.
 *
 * There is no error control, whose decisions would make the result jump. The length of a step is a smooth
 * function of the couplings at its start, and the last step is whatever remains. When a change of the
 * inputs calls for one more step, that step thus starts from zero length, and the result stays continuous.
 * tests/spectrum/test_running.c measures the error against much finer steps. */
#include "spectrum/loop/running.h"

#include <math.h>
#include <stddef.h>

/* A step in ln Q is this over the sum of the squared couplings. That makes about 17 steps from the weak scale
 * to unification, and errors of a few parts in a million. */
#define STEP_TIMES_COUPLINGS 4.0

/* The steps stay finite in number even for free fields. */
#define LONGEST_STEP 4.0

#define LARGEST_COUPLING2 (4 * PI)

/* Newton's method finds the unification scale within a step; each pass squares the error. */
enum { UNIFICATION_PASSES = 3 };

/* The parameters as a vector. It starts with the scale, then come the couplings and the vacuum values. */
enum {
    ALL_VALUES = sizeof(running_parameters) / sizeof(double),
    COUPLING_VALUES = offsetof(running_parameters, gaugino) / sizeof(double)
};
_Static_assert(COUPLING_VALUES == 1 + GROUP_COUNT + YUKAWA_COUNT + HIGGS_COUNT,
               "the couplings and vacuum values must come before the soft terms");

typedef union {
    running_parameters named;
    double value[ALL_VALUES];
} parameter_vector;

static inline void slopes_of(const parameter_vector *x, int count, parameter_vector *slope)
{
    slope->named.scale = 0;
    if (count == ALL_VALUES)
        running_slopes(&x->named, 2, &slope->named);
    else
        running_coupling_slopes(&x->named, 2, &slope->named);
}

/* Advances the first `count` values by `h` in ln Q. It is inlined so that the loops have fixed lengths. */
static inline __attribute__((always_inline)) void advance(parameter_vector *x, int count, double h)
{
    static const double node[] = {0.5, 0.5, 1}, weight[] = {2, 2, 1};
    const double scale = x->named.scale;
    parameter_vector slope, trial, sum;
    slopes_of(x, count, &slope);
    for (int i = 0; i < count; i++)
        sum.value[i] = slope.value[i];
    for (int stage = 0; stage < COUNT_OF(node); stage++) {
        for (int i = 0; i < count; i++)
            trial.value[i] = x->value[i] + node[stage] * h * slope.value[i];
        slopes_of(&trial, count, &slope);
        for (int i = 0; i < count; i++)
            sum.value[i] += weight[stage] * slope.value[i];
    }
    for (int i = 0; i < count; i++)
        x->value[i] += h / 6 * sum.value[i];
    x->named.scale = scale * exp(h);
}

static void advance_all(parameter_vector *x, double h)
{
    advance(x, ALL_VALUES, h);
}

static void advance_couplings(parameter_vector *x, double h)
{
    advance(x, COUPLING_VALUES, h);
}

static double step_length(const running_parameters *p)
{
    double sum = 0;
    for (int a = 0; a < GROUP_COUNT; a++)
        sum += square(p->gauge[a]);
    for (int f = 0; f < YUKAWA_COUNT; f++)
        sum += square(p->yukawa[f]);
    return fmin(STEP_TIMES_COUPLINGS / sum, LONGEST_STEP);
}

const char *running_landau_pole(const running_parameters *p)
{
    static const char *const yukawa[YUKAWA_COUNT] = {[YUKAWA_TOP] = "the top Yukawa coupling",
                                                     [YUKAWA_BOTTOM] = "the bottom Yukawa coupling",
                                                     [YUKAWA_TAU] = "the tau Yukawa coupling"};
    static const char *const gauge[GROUP_COUNT] = {[GROUP_U1] = "the hypercharge coupling",
                                                   [GROUP_SU2] = "the weak coupling",
                                                   [GROUP_SU3] = "the strong coupling"};
    for (int f = 0; f < YUKAWA_COUNT; f++)
        if (!(square(p->yukawa[f]) < LARGEST_COUPLING2))
            return yukawa[f];
    for (int a = 0; a < GROUP_COUNT; a++)
        if (!(square(p->gauge[a]) < LARGEST_COUPLING2))
            return gauge[a];
    return NULL;
}

static bool run(running_parameters *p, double scale, void (*step)(parameter_vector *, double))
{
    parameter_vector x = {.named = *p};
    double left = log(scale / p->scale);
    if (!isfinite(left))
        return false;
    while (left != 0 && !running_landau_pole(&x.named)) {
        const double h = copysign(fmin(fabs(left), step_length(&x.named)), left);
        step(&x, h);
        left -= h;
    }
    *p = x.named;
    if (left == 0)
        p->scale = scale;
    return !running_landau_pole(p);
}

bool running_run(running_parameters *p, double scale)
{
    return run(p, scale, advance_all);
}

bool running_run_couplings(running_parameters *p, double scale)
{
    return run(p, scale, advance_couplings);
}

/* The distance in ln Q to where g_1 = g_2, if 1/g^2 were to stay linear in ln Q. */
static double distance_to_unification(const running_parameters *p)
{
    running_parameters slope;
    running_coupling_slopes(p, 2, &slope);
    const double g1 = p->gauge[GROUP_U1], g2 = p->gauge[GROUP_SU2];
    return (1 / square(g1) - 1 / square(g2)) /
           (2 * slope.gauge[GROUP_U1] / (g1 * square(g1)) - 2 * slope.gauge[GROUP_SU2] / (g2 * square(g2)));
}

bool running_unify(running_parameters *p)
{
    parameter_vector x = {.named = *p};
    if (!(p->gauge[GROUP_U1] < p->gauge[GROUP_SU2]))
        return false;
    while (!running_landau_pole(&x.named) && x.named.scale > 0 && x.named.scale < PLANCK_MASS) {
        const parameter_vector start = x;
        double h = step_length(&x.named);
        advance_couplings(&x, h);
        if (x.named.gauge[GROUP_U1] >= x.named.gauge[GROUP_SU2]) {
            for (int pass = 0; pass < UNIFICATION_PASSES; pass++) {
                h += distance_to_unification(&x.named);
                x = start;
                advance_couplings(&x, h);
            }
            *p = x.named;
            return !running_landau_pole(p) && p->scale < PLANCK_MASS;
        }
    }
    *p = x.named;
    return false;
}
