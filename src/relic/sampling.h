/* Where one process is evaluated in energy, and how finely. W and y are those of relic/thermal.h. */
#ifndef OMEGAH_RELIC_SAMPLING_H
#define OMEGAH_RELIC_SAMPLING_H

#include "amplitudes/diagrams/reaction.h"
#include "base/quadrature.h"
#include "relic/thermal.h"

/* Each level is finer than the one before, in energy and in angle. Level 0 fills one vector of eight lanes.
 */
enum { LEVEL_MAX = 6 };

typedef struct {
    double y, value; /* value: W d sqrt(s), in GeV^3 */
} rate_node;

typedef struct {
    rate_node *nodes;
    int count, capacity;
} node_pool;

/* Far from poles and thresholds, W/sqrt(y - y_0) above the pair's threshold y_0 is nearly a polynomial. Such
 * a process is kept as its values at SMOOTH_NODES energies, and those of one initial pair can be added up. */
enum { SMOOTH_NODES = 8, COARSE_NODES = 4, SMOOTH_RULE_MAX = 6 * (HALVINGS_MAX / 4 + 4) };

typedef struct {
    bool smooth;
    bool regulated;              /* it has a t-channel pole, which makes every level converge slowly */
    int first, count;            /* unless smooth: its nodes in the pool */
    double values[SMOOTH_NODES]; /* if smooth */
} process_samples;

/* A smooth process of a pair at y_0 is worth the nodes (y_0 + y[n], sum_k basis[n][k] values[k]). */
typedef struct {
    int count;
    double y[SMOOTH_RULE_MAX], dy[SMOOTH_RULE_MAX], basis[SMOOTH_RULE_MAX][SMOOTH_NODES];
} smooth_rule;

typedef struct {
    const thermal_average *thermal;
    double range; /* in y above a threshold */
    node_pool pool;
    long evaluations;

    smooth_rule for_light,
        for_heavy; /* a heavy pair dies out before the temperature resolves its low energies */
    double from_coarse[SMOOTH_NODES][SMOOTH_NODES]; /* only COARSE_NODES columns are used */
} sampler;

void sampler_init(sampler *s, const thermal_average *thermal);
void sampler_free(sampler *s);

/* The singularities of a rate and the range it needs, in y from the energy `start` at which it begins. */
enum { ENERGY_FEATURES_MAX = REACTION_LINES_MAX };
typedef struct {
    double start; /* GeV */
    double range;
    int count;
    singularity points[ENERGY_FEATURES_MAX];
} energy_features;

void start_features(const sampler *s, double start, energy_features *f);
void add_pole_feature(const sampler *s, double mass, double width, energy_features *f);

/* Gauss nodes on panels that shrink towards each singularity. */
typedef struct {
    double y0; /* that of `start` */
    int count, parts;
    const gauss_rule *gauss;
    panels p;
} energy_grid;

void lay_out_grid(const sampler *s, const energy_features *f, int level, energy_grid *grid);

/* Node n < grid->count: its y above y0, and its weight in y. */
double grid_node(const energy_grid *grid, int n, double *dy);

/* Gives `samples` room for `count` nodes at the end of the pool. NULL if memory runs out. */
rate_node *take_nodes(node_pool *pool, int count, process_samples *samples);

/* Samples `factor` times the W of a reaction whose widths are set. False if memory runs out. */
bool sample_process(sampler *s, const reaction *r, double factor, int level, process_samples *samples);

/* The same in the approximation p sigma = A + B p^2, fitted at threshold: the paper's fast = 2. */
bool sample_expansion(sampler *s, const reaction *r, double factor, process_samples *samples);

/* Adds to the thermal average a process that is not smooth, or the sum of the smooth ones of a pair at y0. */
void add_nodes(const sampler *s, const process_samples *samples, thermal_average *thermal);
void add_smooth(const sampler *s, double y0, const double values[SMOOTH_NODES], thermal_average *thermal);

/* After thermal_set_weights: what each value of a smooth process of a pair at y0 is to be weighed with, and
 * the weighed sum of any process's samples. */
void smooth_weights(const sampler *s, double y0, double weight[SMOOTH_NODES]);
double samples_part(const sampler *s, const process_samples *samples,
                    const double smooth_weight[SMOOTH_NODES]);

#endif
