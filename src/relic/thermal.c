/* The thermal average of relic/thermal.h (hep-ph/0405253, section 2). Masses are in GeV. relic_thermal holds
 * it against a constant sigma v and against a narrow pole. */
#include "relic/thermal.h"
#include "base/bessel.h"
#include "base/constants.h"
#include "base/quadrature.h"

#include <stdlib.h>
#include <string.h>

/* A Boltzmann exponent beyond which nothing is left, even of a rate many orders above the others. */
#define NEGLIGIBLE_EXPONENT 45.0

/* A sparticle with a larger Boltzmann exponent adds under 1e-8 to the number density. */
#define RARE_EXPONENT 22.0

/* The temperatures start this far in x before 0.8 x_ref, the earliest departure from equilibrium that x_ref
 * allows, so that the interpolation has points on both sides of it. */
#define X_MARGIN 3.4

double thermal_density(const mssm *point, particle p, double x)
{
    const double ratio = fabs(point->mass[p] / point->mass[point->lsp]), exponent = x * (ratio - 1);
    const int states = particle_states(p) * (particle_is_self_conjugate(p) ? 1 : 2);
    return states * ratio * ratio * bessel_k2_scaled(x * ratio) * exp(-exponent);
}

/* Y_eq = 45/(4 pi^4 h_eff) sum_i g_i (m_i/T)^2 K_2(m_i/T) */
static void set_temperatures(thermal_average *t, const mssm *point)
{
    thermal_table *table = &t->table;
    double density[TEMPERATURES_MAX] = {0};
    for (int j = 0; j < table->count; j++)
        t->x[j] = j < STEPS_PER_OCTAVE ? table_x(table, j) : 2 * t->x[j - STEPS_PER_OCTAVE];
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++) {
        const double gap = fabs(point->mass[p]) / table->mass - 1;
        for (int j = 0; j < table->count && t->x[j] * gap < RARE_EXPONENT; j++)
            density[j] += thermal_density(point, p, t->x[j]);
    }
    for (int j = 0; j < table->count; j++) {
        table->equilibrium[j] = 45 / (4 * square(PI * PI)) * square(t->x[j]) * density[j];
        t->normalisation[j] = t->x[j] / (table->mass * square(square(table->mass) * density[j]));
    }
}

static void set_lagrange(thermal_average *t)
{
    const double *node = gauss_legendre(MOMENTS)->node;
    for (int n = 0; n < MOMENTS; n++) {
        double *c = memset(t->lagrange[n], 0, sizeof t->lagrange[n]);
        c[0] = 1;
        for (int other = 0; other < MOMENTS; other++)
            for (int k = MOMENTS - 1; k >= 0 && other != n; k--)
                c[k] = ((k ? c[k - 1] : 0) - node[other] * c[k]) / (node[n] - node[other]);
    }
}

static int panel_count(const thermal_average *t)
{
    return t->halvings + ENERGY_MAX;
}

static double panel_edge(const thermal_average *t, int panel)
{
    return panel == 0             ? 0
           : panel <= t->halvings ? 1.0 / (1 << (t->halvings + 1 - panel))
                                  : panel - t->halvings;
}

/* e^(-x u) at the nodes of one panel and the temperatures of the first octave, for u = y/x_ref. */
typedef double octave_decay[STEPS_PER_OCTAVE][MOMENTS];

/* A panel is the one before it doubled, or shifted by 1, so its exponentials follow from that one's. */
static void advance_decay(const thermal_average *t, int panel, const double u[MOMENTS],
                          const double *per_unit, octave_decay decay)
{
    for (int j = 0; j < STEPS_PER_OCTAVE; j++)
        for (int n = 0; n < MOMENTS; n++)
            decay[j][n] = panel <= 1 ? exp(-t->x[j] * u[n])
                                     : decay[j][n] * (panel <= t->halvings + 1 ? decay[j][n] : per_unit[j]);
}

/* e^(2x) K_1((2 + u) x) at the nodes of one panel. An octave lower in T, the exponential is squared. */
static void tabulate_panel(const thermal_average *t, int panel, const double u[MOMENTS], const double *root,
                           octave_decay first)
{
    double inverse[MOMENTS], scale[MOMENTS];
    for (int n = 0; n < MOMENTS; n++) {
        inverse[n] = 1 / (2 + u[n]);
        scale[n] = sqrt(PI / 2 * inverse[n]);
    }
    octave_decay decay;
    memcpy(decay, first, sizeof decay);
    const int count = t->kernel_first[panel + 1] - t->kernel_first[panel];
    for (int j = 0; j < count; j++) {
        double *restrict row = t->kernel[t->kernel_first[panel] + j],
                         *exponential = decay[j % STEPS_PER_OCTAVE];
        const double x = t->x[j], inverse_root = root[j];
        if (x * (2 + u[0]) >= BESSEL_ASYMPTOTIC_FROM)
            for (int n = 0; n < MOMENTS; n++)
                row[n] = exponential[n] * (scale[n] * inverse_root) *
                         bessel_k1_series(inverse[n] * square(inverse_root));
        else
            for (int n = 0; n < MOMENTS; n++)
                row[n] = exponential[n] * bessel_k1_scaled(x * (2 + u[n]));
        for (int n = 0; n < MOMENTS; n++)
            exponential[n] *= exponential[n];
    }
}

static void tabulate_kernel(thermal_average *t)
{
    const double *node = gauss_legendre(MOMENTS)->node;
    double root[TEMPERATURES_MAX] = {0}, per_unit[STEPS_PER_OCTAVE];
    for (int j = 0; j < t->table.count; j++)
        root[j] = 1 / sqrt(t->x[j]);
    for (int j = 0; j < STEPS_PER_OCTAVE; j++)
        per_unit[j] = exp(-t->x[j] / t->x_ref);
    octave_decay decay;
    for (int panel = 0; panel < panel_count(t); panel++) {
        const double low = panel_edge(t, panel), half = (panel_edge(t, panel + 1) - low) / 2;
        t->slope[panel] = 1 / half;
        t->offset[panel] = low / half + 1;
        double u[MOMENTS];
        for (int n = 0; n < MOMENTS; n++)
            u[n] = (low + half * (1 + node[n])) / t->x_ref;
        advance_decay(t, panel, u, per_unit, decay);
        tabulate_panel(t, panel, u, root, decay);
    }
}

omegah_status thermal_init(thermal_average *t, const mssm *point, double x_ref, double y_resolved,
                           omegah_error *err)
{
    t->x_ref = x_ref;
    t->halvings = (int)fmin(HALVINGS_MAX, fmax(1, ceil(-log2(y_resolved))));
    t->table.mass = fabs(point->mass[point->lsp]);
    t->table.x_first = fmax(0.5, 0.8 * x_ref - X_MARGIN);
    t->table.count = (t->halvings + 2) * STEPS_PER_OCTAVE + 1;
    set_temperatures(t, point);
    set_lagrange(t);
    thermal_clear(t);

    t->kernel_first[0] = 0;
    for (int panel = 0, used = t->table.count; panel < panel_count(t); panel++) {
        const double edge = panel_edge(t, panel);
        while (used > 0 && t->x[used - 1] * edge > NEGLIGIBLE_EXPONENT * x_ref)
            used--;
        t->kernel_first[panel + 1] = t->kernel_first[panel] + used;
    }
    t->kernel = malloc(sizeof *t->kernel * (t->kernel_first[panel_count(t)] + 1));
    if (!t->kernel)
        return fail_no_memory(err);
    tabulate_kernel(t);
    return OMEGAH_OK;
}

void thermal_free(thermal_average *t)
{
    free(t->kernel);
    t->kernel = NULL;
}

void thermal_clear(thermal_average *t)
{
    memset(t->moment, 0, sizeof t->moment);
}

void thermal_finish(thermal_average *t)
{
    double sum[TEMPERATURES_MAX][2];
    memset(sum, 0, t->table.count * sizeof *sum);
    for (int panel = 0; panel < panel_count(t); panel++) {
        if (t->moment[panel][0] == 0)
            continue;
        double at_node[MOMENTS] = {0}; /* the samples, shared out among the nodes */
        for (int n = 0; n < MOMENTS; n++)
            for (int k = 0; k < MOMENTS; k++)
                at_node[n] += t->lagrange[n][k] * t->moment[panel][k];
        const int first = t->kernel_first[panel], count = t->kernel_first[panel + 1] - first;
        for (int j = 0; j < count; j++) {
            const double *k = t->kernel[first + j];
            for (int n = 0; n < 2; n++) /* in two halves, which the compiler makes one vector of */
                sum[j][n] += k[n] * at_node[n] + k[n + 2] * at_node[n + 2] + k[n + 4] * at_node[n + 4];
        }
    }
    for (int j = 0; j < t->table.count; j++)
        t->table.sigma_v[j] = (sum[j][0] + sum[j][1]) * t->normalisation[j];
}

void thermal_set_weights(thermal_average *t, const double weight[TEMPERATURES_MAX])
{
    memset(t->weight, 0, sizeof t->weight);
    int hottest = 0;
    while (hottest < t->table.count && weight[hottest] == 0)
        hottest++;
    for (int panel = 0; panel < panel_count(t); panel++) {
        double at_node[MOMENTS] = {0};
        const int first = t->kernel_first[panel], count = t->kernel_first[panel + 1] - first;
        for (int j = hottest; j < count; j++) {
            const double factor = weight[j] * t->normalisation[j];
#pragma GCC unroll 6
            for (int n = 0; n < MOMENTS; n++)
                at_node[n] += factor * t->kernel[first + j][n];
        }
        for (int n = 0; n < MOMENTS; n++)
            for (int k = 0; k < MOMENTS; k++)
                t->weight[panel][k] += at_node[n] * t->lagrange[n][k];
    }
}
