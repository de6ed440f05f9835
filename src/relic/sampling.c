/* Near a pole or threshold, the variable is v = sqrt(y - y_0) above the higher threshold y_0, which removes
 * its square root. Gauss panels in v shrink towards each pole, so that none can be missed.
 * relic_thermal checks the narrow pole of h against its decay widths. */
#include "relic/sampling.h"
#include "base/constants.h"
#include "base/quadrature.h"
#include "process/angular.h"
#include "process/kinematics.h"

#include <stdlib.h>
#include <string.h>

/* Zeros of Laguerre polynomials with alpha = 1/2, scaled to where 1/Omega has its weight. */
static const double coarse_y[COARSE_NODES] = {0.31, 1.29, 3.08, 6.11};
static const double smooth_y[SMOOTH_NODES] = {0.155, 0.627, 1.43, 2.60, 4.18, 6.27, 9.07, 13.1};

/* How far singularities must be, in the sense of base/quadrature.h: from the whole range, and from a panel.
 */
#define SMOOTH_RHO 2.2
#define PANEL_RHO 2.5

/* Energies are followed this far in y above a threshold, plus RELATIVISTIC_RANGE/x_ref for the longer tail of
 * relativistic particles. e^-14 is 1e-6. */
#define THERMAL_RANGE 14.0
#define RELATIVISTIC_RANGE 20.0

/* From this threshold on, thermal_panels needs a single panel below y = 1. */
#define HEAVY_PAIR_Y 3.0

/* The last edge in v between panels: it parts the bulk of the Boltzmann factor from its tail. */
#define TAIL_EDGE 2.2

/* A threshold's neighbour is taken to be at least this far away in y, or equal masses would need endless
 * panels. */
#define LEAST_DISTANCE 0.004

/* A narrow pole beyond the range is taken in, with this margin in y, if its peak adds this part of its own
 * tail. */
#define POLE_MARGIN 2.0
#define PEAK_MATTERS 1e-4

/* The Gauss orders of each level, and the distance of poles in the angle. From level 3 on each energy panel
 * is also cut into 2, 4, ... parts. */
static const struct {
    int energy_order, angle_order;
    double angle_rho;
} levels[LEVEL_MAX + 1] = {{4, 2, 3}, {6, 4, 3}, {8, 6, 3}, {8, 8, 3}, {8, 8, 3.5}, {8, 16, 2.5}, {8, 16, 3}};

/* basis[n][k] is the polynomial of node k at y[n]: a product of the factors before it and of those after. */
static void lagrange_basis(const double *nodes, int node_count, const double *y, int count,
                           double (*basis)[SMOOTH_NODES])
{
    double norm[SMOOTH_NODES];
    for (int k = 0; k < node_count; k++) {
        double product = 1;
        for (int other = 0; other < node_count; other++)
            product *= other == k ? 1 : nodes[k] - nodes[other];
        norm[k] = 1 / product;
    }
    for (int n = 0; n < count; n++) {
        double before = 1, after = 1;
        for (int k = 0; k < node_count; k++) {
            basis[n][k] = norm[k] * before;
            before *= y[n] - nodes[k];
        }
        for (int k = node_count - 1; k >= 0; k--) {
            basis[n][k] *= after;
            after *= y[n] - nodes[k];
        }
    }
}

/* Panels in v from 0 to v_end that follow the Boltzmann factor at every temperature that matters: a process
 * that starts at y_0 has died out before the temperature resolves a third of that. */
static void thermal_panels(const sampler *s, double y0, double v_end, const singularity *points, int count,
                           panels *p)
{
    const double finest = 1.01 * sqrt(fmax(1.0 / (1 << s->thermal->halvings), y0 / 3));
    int steps = 0; /* each is a quarter of the next, down from v = 1 */
    while (finest * (1 << 2 * steps) < 1)
        steps++;
    p->count = 0;
    p->edge[0] = 0;
    for (; steps >= 0; steps--) {
        const double edge = 1.0 / (1 << 2 * steps);
        panels_extend(p, edge < v_end ? edge : v_end, points, count, PANEL_RHO);
    }
    panels_extend(p, fmin(TAIL_EDGE, v_end), points, count, PANEL_RHO);
    panels_extend(p, v_end, points, count, PANEL_RHO);
}

void lay_out_grid(const sampler *s, const energy_features *f, int level, energy_grid *grid)
{
    singularity in_v[ENERGY_FEATURES_MAX];
    for (int i = 0; i < f->count; i++)
        in_v[i] = singularity_root(f->points[i]);
    grid->y0 = fmax(0, thermal_y(s->thermal, f->start));
    thermal_panels(s, grid->y0, sqrt(fmax(0, fmin(f->range, ENERGY_MAX - grid->y0))), in_v, f->count,
                   &grid->p);
    grid->gauss = gauss_legendre(levels[level].energy_order);
    grid->parts = level > 2 ? 1 << (level - 2) : 1;
    grid->count = grid->p.count * grid->parts * grid->gauss->order;
}

double grid_node(const energy_grid *grid, int n, double *dy)
{
    const int parts = grid->parts, interval = n / grid->gauss->order, k = n % grid->gauss->order;
    const double *edge = &grid->p.edge[interval / parts], half = (edge[1] - edge[0]) / (2 * parts);
    const double v = edge[0] + half * (2 * (interval % parts) + 1 + grid->gauss->node[k]);
    *dy = 2 * v * half * grid->gauss->weight[k];
    return v * v;
}

void start_features(const sampler *s, double start, energy_features *f)
{
    f->start = start;
    f->range = s->range;
    f->count = 0;
}

void add_pole_feature(const sampler *s, double mass, double width, energy_features *f)
{
    const double unit = thermal_unit(s->thermal);
    const singularity pole = {(mass - f->start) / unit, width / 2 / unit};
    f->points[f->count++] = pole;
    if (pole.real > f->range - POLE_MARGIN && pole.real < ENERGY_MAX &&
        PI * square(pole.real) * sqrt(pole.real) * exp(-pole.real) > PEAK_MATTERS * pole.imaginary)
        f->range = pole.real + POLE_MARGIN;
}

static void make_smooth_rule(const sampler *s, double y0, smooth_rule *rule)
{
    energy_features none;
    energy_grid grid;
    start_features(s, 2 * s->thermal->table.mass + y0 * thermal_unit(s->thermal), &none);
    lay_out_grid(s, &none, 1, &grid);
    rule->count = grid.count;
    for (int n = 0; n < rule->count; n++)
        rule->y[n] = grid_node(&grid, n, &rule->dy[n]);
    lagrange_basis(smooth_y, SMOOTH_NODES, rule->y, rule->count, rule->basis);
    for (int n = 0; n < rule->count; n++) {
        const double measure = sqrt(rule->y[n]) * rule->dy[n];
        for (int k = 0; k < SMOOTH_NODES; k++)
            rule->basis[n][k] *= measure;
    }
}

static const smooth_rule *rule_for(const sampler *s, double y0)
{
    return y0 < HEAVY_PAIR_Y ? &s->for_light : &s->for_heavy;
}

void sampler_init(sampler *s, const thermal_average *thermal)
{
    s->thermal = thermal;
    s->range = THERMAL_RANGE + RELATIVISTIC_RANGE / thermal->x_ref;
    s->pool = (node_pool){0};
    s->evaluations = 0;
    lagrange_basis(coarse_y, COARSE_NODES, smooth_y, SMOOTH_NODES, s->from_coarse);
    make_smooth_rule(s, 0, &s->for_light);
    make_smooth_rule(s, HEAVY_PAIR_Y, &s->for_heavy);
}

void sampler_free(sampler *s)
{
    free(s->pool.nodes);
    s->pool = (node_pool){0};
}

rate_node *take_nodes(node_pool *pool, int count, process_samples *samples)
{
    if (!pool->nodes || pool->count + count > pool->capacity) {
        const int capacity = 2 * (pool->count + count) + 1024;
        rate_node *nodes = realloc(pool->nodes, capacity * sizeof *nodes);
        if (!nodes)
            return NULL;
        pool->nodes = nodes;
        pool->capacity = capacity;
    }
    samples->smooth = false;
    samples->first = pool->count;
    samples->count = count;
    pool->count += count;
    return pool->nodes + samples->first;
}

enum { ENERGIES_AT_ONCE = 32 };

/* W d sqrt(s)/dy at offsets in y from the energy `start`:  W = p q Int |M|^2 dcos(theta)/(32 pi). */
static void evaluate_rates(sampler *s, const reaction *r, int level, double start, int count,
                           const double *offset, double *rate)
{
    const double unit = thermal_unit(s->thermal), factor = unit * symmetry_factor(r) / (32 * PI);
    const angular_rule rule = {levels[level].angle_order, levels[level].angle_rho, -1, 1};
    double sqrt_s[ENERGIES_AT_ONCE];
    for (int i = 0; i < count; i++)
        sqrt_s[i] = start + unit * offset[i];
    s->evaluations += angular_integrals(r, &rule, count, sqrt_s, rate);
    for (int i = 0; i < count; i++)
        rate[i] *= factor * momentum_product(r, sqrt_s[i]);
}

static void sample_smooth(sampler *s, const reaction *r, double factor, int level, process_samples *samples)
{
    const int count = level == 0 ? COARSE_NODES : SMOOTH_NODES;
    const double *y = level == 0 ? coarse_y : smooth_y;
    double rate[SMOOTH_NODES];
    evaluate_rates(s, r, level, initial_threshold(r), count, y, rate);
    for (int k = 0; k < count; k++)
        rate[k] *= factor / sqrt(y[k]);
    samples->smooth = true;
    for (int k = 0; k < SMOOTH_NODES; k++) {
        samples->values[k] = level == 0 ? 0 : rate[k];
        for (int c = 0; c < COARSE_NODES && level == 0; c++)
            samples->values[k] += s->from_coarse[k][c] * rate[c];
    }
}

/* Returns whether a t- or u-channel line can go on shell. */
static bool find_features(const sampler *s, const reaction *r, energy_features *f)
{
    const double in = initial_threshold(r), out = final_threshold(r);
    start_features(s, in > out ? in : out, f);

    /* The other threshold. A light final particle also puts a branch point just below the final one. */
    const double below = out > in ? fmin(out - in, 2 * fmin(fabs(r->mass[2]), fabs(r->mass[3]))) : in - out;
    f->points[f->count++] = (singularity){-fmax(below / thermal_unit(s->thermal), LEAST_DISTANCE), 0};

    bool regulated = false;
    for (const reaction_line *line = r->lines + 1; line < r->lines + r->line_count; line++) {
        if (line->channel == CHANNEL_S)
            add_pole_feature(s, line->mass, line->width, f);
        else
            regulated = regulated || line->width > 0;
    }
    return regulated;
}

static bool sample_panels(sampler *s, const reaction *r, double factor, int level, const energy_features *f,
                          process_samples *samples)
{
    energy_grid grid;
    lay_out_grid(s, f, level, &grid);
    const int count = grid.count;
    rate_node *nodes = take_nodes(&s->pool, count, samples);
    if (!nodes)
        return false;
    for (int first = 0; first < count; first += ENERGIES_AT_ONCE) {
        const int used = count - first < ENERGIES_AT_ONCE ? count - first : ENERGIES_AT_ONCE;
        double offset[ENERGIES_AT_ONCE], dy[ENERGIES_AT_ONCE], rate[ENERGIES_AT_ONCE];
        for (int i = 0; i < used; i++)
            offset[i] = grid_node(&grid, first + i, &dy[i]);
        evaluate_rates(s, r, level, f->start, used, offset, rate);
        for (int i = 0; i < used; i++)
            nodes[first + i] = (rate_node){grid.y0 + offset[i], factor * dy[i] * rate[i]};
    }
    return true;
}

bool sample_process(sampler *s, const reaction *r, double factor, int level, process_samples *samples)
{
    energy_features f;
    samples->regulated = find_features(s, r, &f);
    if (level > 1 || samples->regulated || f.start > initial_threshold(r) ||
        !singularities_are_far(0, f.range, f.points, f.count, SMOOTH_RHO))
        return sample_panels(s, r, factor, level, &f, samples);
    sample_smooth(s, r, factor, level, samples);
    return true;
}

bool sample_expansion(sampler *s, const reaction *r, double factor, process_samples *samples)
{
    const double start = initial_threshold(r), unit = thermal_unit(s->thermal),
                 y0 = fmax(0, thermal_y(s->thermal, start));
    const smooth_rule *rule = &s->for_light;
    samples->regulated = false;
    rate_node *nodes = take_nodes(&s->pool, final_threshold(r) < start ? rule->count : 0, samples);
    if (!nodes || samples->count == 0)
        return nodes != NULL;

    /* p sigma is proportional to W/(s p). It is fitted at two energies so close to the threshold that p^4
     * does not show. */
    const double offset[2] = {1e-5, 2e-5};
    double p_sigma[2], p2[2];
    evaluate_rates(s, r, 1, start, 2, offset, p_sigma);
    for (int i = 0; i < 2; i++) {
        const double sqrt_s = start + unit * offset[i], p = pair_momentum(sqrt_s, r->mass[0], r->mass[1]);
        p_sigma[i] /= square(sqrt_s) * p;
        p2[i] = p * p;
    }
    const double b = (p_sigma[1] - p_sigma[0]) / (p2[1] - p2[0]), a = p_sigma[0] - b * p2[0];
    for (int n = 0; n < rule->count; n++) {
        const double sqrt_s = start + unit * rule->y[n], p = pair_momentum(sqrt_s, r->mass[0], r->mass[1]);
        nodes[n] =
            (rate_node){y0 + rule->y[n], factor * rule->dy[n] * square(sqrt_s) * p * fmax(0, a + b * p * p)};
    }
    return true;
}

static double dot(const double a[SMOOTH_NODES], const double b[SMOOTH_NODES])
{
    _Static_assert(SMOOTH_NODES == 8, "the sum below has eight terms");
    double half[2];
    for (int k = 0; k < 2; k++)
        half[k] = (a[k] * b[k] + a[k + 2] * b[k + 2]) + (a[k + 4] * b[k + 4] + a[k + 6] * b[k + 6]);
    return half[0] + half[1];
}

void add_nodes(const sampler *s, const process_samples *samples, thermal_average *thermal)
{
    for (int n = samples->first; n < samples->first + samples->count; n++)
        thermal_add(thermal, s->pool.nodes[n].y, s->pool.nodes[n].value);
}

void add_smooth(const sampler *s, double y0, const double values[SMOOTH_NODES], thermal_average *thermal)
{
    const smooth_rule *rule = rule_for(s, y0);
    for (int n = 0; n < rule->count; n++)
        thermal_add(thermal, y0 + rule->y[n], dot(rule->basis[n], values));
}

void smooth_weights(const sampler *s, double y0, double weight[SMOOTH_NODES])
{
    const smooth_rule *rule = rule_for(s, y0);
    double sum[SMOOTH_NODES] = {0};
    for (int n = 0; n < rule->count; n++) {
        const double at_node = thermal_weight(s->thermal, y0 + rule->y[n]);
#pragma GCC unroll 8
        for (int k = 0; k < SMOOTH_NODES; k++)
            sum[k] += at_node * rule->basis[n][k];
    }
    memcpy(weight, sum, sizeof sum);
}

double samples_part(const sampler *s, const process_samples *samples,
                    const double smooth_weight[SMOOTH_NODES])
{
    if (samples->smooth)
        return dot(smooth_weight, samples->values);
    double sum = 0;
    for (int n = samples->first; n < samples->first + samples->count; n++)
        sum += s->pool.nodes[n].value * thermal_weight(s->thermal, s->pool.nodes[n].y);
    return sum;
}
