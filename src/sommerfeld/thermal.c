/* The integrals of thermal.h: the nodes on the ray, their weights at each temperature, and the residues of
 * the Higgs poles. Energies are in GeV. */
#include "sommerfeld/thermal.h"

#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "sommerfeld/coulomb.h"

/* The nodes run from TOP_ENERGY times the hottest temperature, where the weight is 1e-5, down to LOW_ENERGY
 * times the coldest one or the nearest pole. Below the last node the integrand is taken as constant. A lone
 * channel is cheap and may have a gluon's strong force, so it is followed further. */
#define TOP_ENERGY 20.0
#define LOW_ENERGY 0.02
#define LOW_ENERGY_ALONE 0.002

/* A pole's Boltzmann exponent beyond which nothing is left of it, however narrow it is. */
#define NEGLIGIBLE_EXPONENT 40.0

/* Below this |z|, three terms of exp(-z) are good to 1e-10. */
#define SMALL_EXPONENT 1e-3

#define NODE_SPACING (0.69314718055994531 * STEPS_PER_NODE / STEPS_PER_HALVING)

/* The index of the weight of the highest node at the hottest temperature. Weights of higher index are 0. */
enum { TOP_WEIGHT = RAY_NODES_MAX * STEPS_PER_NODE };

_Static_assert(TEMPERATURE_STEPS_MAX + BATCH <= TOP_WEIGHT, "every temperature has its nodes");

static double complex weight_at(const ray_weights *weights, int index)
{
    return CMPLX(weights->re[index], weights->im[index]);
}

static void set_weight(ray_weights *weights, int index, double complex value)
{
    weights->re[index] = creal(value);
    weights->im[index] = cimag(value);
}

/* A weight is z exp(-z) with z = E/T. Those of one temperature are scaled to add up to exactly 1, which keeps
 * the large real part of the response out of the result. */
static void set_weights(thermal_ray *ray)
{
    const double ratio = exp2(-1.0 / STEPS_PER_HALVING), node_ratio = exp(-NODE_SPACING);
    double complex z = TOP_ENERGY * CMPLX(1 / SQRT2, 1 / SQRT2);
    memset(&ray->own, 0, sizeof ray->own);
    memset(&ray->with_lower, 0, sizeof ray->with_lower);
    for (int i = TOP_WEIGHT; i >= 0; i--, z *= ratio)
        set_weight(&ray->own, i, times(z, creal(z) > SMALL_EXPONENT ? cexp(-z) : 1 - times(z, 1 - z / 2)));
    for (int first = 0; first < STEPS_PER_NODE; first++) {
        double complex sum = weight_at(&ray->own, first) * node_ratio / (1 - node_ratio);
        for (int i = first; i <= TOP_WEIGHT; i += STEPS_PER_NODE)
            set_weight(&ray->with_lower, i, sum += weight_at(&ray->own, i));
        const double complex scale = reciprocal(sum);
        for (int i = first; i <= TOP_WEIGHT; i += STEPS_PER_NODE) {
            set_weight(&ray->own, i, times(scale, weight_at(&ray->own, i)));
            set_weight(&ray->with_lower, i, times(scale, weight_at(&ray->with_lower, i)));
        }
    }
}

void thermal_ray_init(thermal_ray *ray, temperature_range range)
{
    ray->count = range.count;
    for (int j = 0; j < range.count; j++)
        ray->temperature[j] =
            j < STEPS_PER_HALVING ? temperature_at(range, j) : ray->temperature[j - STEPS_PER_HALVING] / 2;
    const double node_ratio = exp(-NODE_SPACING);
    ray->energy[0] = TOP_ENERGY * range.hottest * CMPLX(1 / SQRT2, 1 / SQRT2);
    for (int i = 1; i < RAY_NODES_MAX; i++)
        ray->energy[i] = node_ratio * ray->energy[i - 1];
    set_weights(ray);
}

bool pole_is_in_reach(const thermal_ray *ray, double complex pole)
{
    return creal(pole) > 0 && creal(pole) < NEGLIGIBLE_EXPONENT * ray->temperature[0];
}

/* f_p(E), and conj(f_p) continued from the real axis. */
static double complex pole_factor(const annihilation_matrix *gamma, int p, double complex energy)
{
    return p == 0 ? 1 : reciprocal(gamma->pole[p - 1] - energy);
}

static double complex mirror_factor(const annihilation_matrix *gamma, int p, double complex energy)
{
    return conj(pole_factor(gamma, p, conj(energy)));
}

double annihilation_rate(const annihilation_matrix *gamma, int channel, double energy)
{
    double rate = 0;
    for (int p = 0; p <= gamma->pole_count; p++)
        for (int q = 0; q <= gamma->pole_count; q++)
            rate += creal(times(gamma->part[entry_of(channel, channel)][p][q],
                                times(pole_factor(gamma, p, energy), mirror_factor(gamma, q, energy))));
    return rate > 0 ? rate : 0;
}

static void add_product(complex_batch *restrict sum, const complex_batch *restrict a,
                        const complex_batch *restrict b)
{
    for (int i = 0; i < BATCH; i++) {
        sum->re[i] += a->re[i] * b->re[i] - a->im[i] * b->im[i];
        sum->im[i] += a->re[i] * b->im[i] + a->im[i] * b->re[i];
    }
}

static void add_multiple(complex_batch *restrict sum, double complex factor, const complex_batch *restrict a)
{
    const double re = creal(factor), im = cimag(factor);
    for (int i = 0; i < BATCH; i++) {
        sum->re[i] += re * a->re[i] - im * a->im[i];
        sum->im[i] += re * a->im[i] + im * a->re[i];
    }
}

/* Sets row[a] = sum_b Gamma_ab response_ab, where factor[p][q] stands for f_p conj(f_q). */
static void sum_rows(const annihilation_matrix *gamma, complex_batch factor[PARTS_MAX][PARTS_MAX],
                     const complex_batch *response, complex_batch *row)
{
    memset(row, 0, (size_t)gamma->channel_count * sizeof *row);
    for (int b = 0, entry = 0; b < gamma->channel_count; b++)
        for (int a = 0; a <= b; a++, entry++) {
            complex_batch element = {{0}, {0}};
            for (int p = 0; p <= gamma->pole_count; p++)
                for (int q = 0; q <= gamma->pole_count; q++)
                    if (gamma->part[entry][p][q] != 0)
                        add_multiple(&element, gamma->part[entry][p][q], &factor[p][q]);
            add_product(&row[a], &element, &response[entry]);
            if (a != b)
                add_product(&row[b], &element, &response[entry]);
        }
}

/* The rows at up to BATCH energies. With `residues`, energy i is the pole of conj(f_(residues[i])), and only
 * the terms with that factor are taken, without it. */
static void rows_at(const annihilation_matrix *gamma, response_function *response, const void *context,
                    int count, const double complex *energy, const int *residues, complex_batch *row)
{
    complex_batch g[ENTRIES_MAX], factor[PARTS_MAX][PARTS_MAX];
    response(context, count, energy, g);
    for (int i = 0; i < BATCH; i++) {
        double complex direct[PARTS_MAX], mirror[PARTS_MAX];
        for (int p = 0; p <= gamma->pole_count; p++) {
            direct[p] = i < count ? pole_factor(gamma, p, energy[i]) : 0;
            mirror[p] = i >= count ? 0 : residues ? residues[i] == p : mirror_factor(gamma, p, energy[i]);
        }
        for (int p = 0; p <= gamma->pole_count; p++)
            for (int q = 0; q <= gamma->pole_count; q++)
                batch_set(&factor[p][q], i, times(direct[p], mirror[q]));
    }
    sum_rows(gamma, factor, g, row);
}

/* Whole batches of nodes, down to the lowest energy that `count` temperatures need. */
static int node_count(const thermal_ray *ray, int count, const annihilation_matrix *gamma)
{
    double lowest = ray->temperature[count - 1];
    for (int p = 0; p < gamma->pole_count; p++)
        lowest = fmin(lowest, sqrt(norm_squared(gamma->pole[p])));
    lowest *= gamma->channel_count == 1 ? LOW_ENERGY_ALONE : LOW_ENERGY;
    const double span = log(TOP_ENERGY * ray->temperature[0] / lowest) / NODE_SPACING;
    return (int)fmin(RAY_NODES_MAX, BATCH * ceil((1 + span) / BATCH));
}

/* Sums one channel's nodes for the temperatures from `first` on, up to BATCH of them. */
static void sum_nodes(const thermal_ray *ray, int nodes, const complex_batch *values, int first, int count,
                      double *integral)
{
    double sum[BATCH] = {0};
    for (int i = first / STEPS_PER_NODE; i < nodes; i++) {
        const ray_weights *weights = i + 1 < nodes ? &ray->own : &ray->with_lower;
        const int index = TOP_WEIGHT + first - STEPS_PER_NODE * i;
        const double re = values[i / BATCH].re[i % BATCH], im = values[i / BATCH].im[i % BATCH];
        for (int t = 0; t < BATCH; t++)
            sum[t] += weights->re[index + t] * im + weights->im[index + t] * re;
    }
    for (int j = first; j < count && j < first + BATCH; j++)
        integral[j] = ray->temperature[j] * sum[j - first];
}

/* Turning the path from the real axis onto the ray crosses the poles that the conjugate Higgs propagators
 * conj(f_q) have above the axis, and this adds their residues. The factor on a residue is 2 pi i for a
 * pole well between the axis and the ray, and 0 for one well beyond the ray. For a pole near the ray, the
 * cotangent also removes the error of the trapezoidal rule. */
static void add_residues(const thermal_ray *ray, int count, const annihilation_matrix *gamma,
                         response_function *response, const void *context,
                         double (*integral)[TEMPERATURE_STEPS_MAX])
{
    double complex mirror[POLES_MAX];
    int part[POLES_MAX], poles = 0;
    for (int p = 0; p < gamma->pole_count; p++)
        if (pole_is_in_reach(ray, gamma->pole[p])) {
            mirror[poles] = conj(gamma->pole[p]);
            part[poles++] = p + 1;
        }
    if (poles == 0)
        return;
    complex_batch row[CHANNELS_MAX];
    rows_at(gamma, response, context, poles, mirror, part, row);
    for (int i = 0; i < poles; i++) {
        const double complex place = plain_log(times(mirror[i], reciprocal(ray->energy[0]))) / NODE_SPACING;
        const double complex factor = -PI * (I + reciprocal(ctan(PI * place)));
        for (int j = 0; j < count && creal(mirror[i]) < NEGLIGIBLE_EXPONENT * ray->temperature[j]; j++) {
            const double complex weight = times(factor, cexp(-mirror[i] / ray->temperature[j]));
            for (int a = 0; a < gamma->channel_count; a++)
                integral[a][j] += cimag(times(weight, batch_get(&row[a], i)));
        }
    }
}

void thermal_integrals(const thermal_ray *ray, int count, const annihilation_matrix *gamma,
                       response_function *response, const void *context,
                       double (*integral)[TEMPERATURE_STEPS_MAX])
{
    const int nodes = node_count(ray, count, gamma);
    complex_batch on_ray[CHANNELS_MAX][RAY_NODES_MAX / BATCH];
    for (int first = 0; first < nodes; first += BATCH) {
        complex_batch row[CHANNELS_MAX];
        rows_at(gamma, response, context, BATCH, ray->energy + first, NULL, row);
        for (int a = 0; a < gamma->channel_count; a++)
            on_ray[a][first / BATCH] = row[a];
    }
    for (int a = 0; a < gamma->channel_count; a++)
        for (int first = 0; first < count; first += BATCH)
            sum_nodes(ray, nodes, on_ray[a], first, count, integral[a]);
    add_residues(ray, count, gamma, response, context, integral);
}
