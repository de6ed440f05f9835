/* Degrees of freedom from a fit, or from two piecewise cubics in ln(T/GeV).
 *
 * The cubics are the natural spline and Steffen's monotone one, as in GSL, and plasma_dof holds them against
 * GSL's. They are written out here because GSL aborts the process if it cannot allocate a spline, which the
 * library promises not to do, and because one search serves both curves and their slopes (docs/plasma.md). */
#include "plasma/dof.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "plasma/dof_file.h"
#include "plasma/dof_fit.h"

typedef enum { FROM_BORSANYI, FROM_FIT, FROM_FILE } dof_source;

/* Curve 0 is g_eff. Curve 1 is g_eff/h_eff for Borsanyi's nodes, as published, and h_eff for a file. */
enum { CURVES = 2 };

typedef struct {
    double log_t;
    double value[CURVES], slope[CURVES];
} dof_node;

struct dof_table {
    dof_source source;
    int count;
    dof_node node[];
};

/* Borsanyi et al., arXiv:1606.07494, as other programs quote it: log10(T/MeV), g_eff, g_eff/h_eff. */
enum { BORSANYI_COUNT = 16 };
static const double borsanyi[BORSANYI_COUNT][3] = {
    {0.00, 10.71, 1.00228}, {0.50, 10.74, 1.00029}, {1.00, 10.76, 1.00048},  {1.25, 11.09, 1.00505},
    {1.60, 13.68, 1.02159}, {2.00, 17.61, 1.02324}, {2.15, 24.07, 1.05423},  {2.20, 29.84, 1.07578},
    {2.40, 47.83, 1.06118}, {2.50, 53.04, 1.04690}, {3.00, 73.48, 1.01778},  {4.00, 83.10, 1.00123},
    {4.30, 85.56, 1.00389}, {4.60, 91.97, 1.00887}, {5.00, 102.17, 1.00750}, {5.45, 104.98, 1.00023},
};

static dof_table *new_table(dof_source source, int count)
{
    dof_table *table = calloc(1, sizeof *table + (size_t)count * sizeof table->node[0]);
    if (table) {
        table->source = source;
        table->count = count;
    }
    return table;
}

static double secant(const dof_node *left, int curve)
{
    return (left[1].value[curve] - left->value[curve]) / (left[1].log_t - left->log_t);
}

/* The slopes of the natural cubic spline: a tridiagonal system, in which a missing neighbour weighs 0. */
static void set_natural_slopes(dof_node node[BORSANYI_COUNT], int curve)
{
    double upper[BORSANYI_COUNT], before = 0, secant_before = 0, upper_before = 0, slope_before = 0;
    for (int i = 0; i < BORSANYI_COUNT; i++) {
        const int last = i == BORSANYI_COUNT - 1;
        const double after = last ? 0 : 1 / (node[i + 1].log_t - node[i].log_t);
        const double secant_after = last ? 0 : secant(node + i, curve);
        const double pivot = 2 * (before + after) - before * upper_before;
        slope_before = (3 * (before * secant_before + after * secant_after) - before * slope_before) / pivot;
        node[i].slope[curve] = slope_before;
        upper[i] = upper_before = after / pivot;
        before = after;
        secant_before = secant_after;
    }
    for (int i = BORSANYI_COUNT - 2; i >= 0; i--)
        node[i].slope[curve] -= upper[i] * node[i + 1].slope[curve];
}

/* Steffen's slopes (Astron. Astrophys. 239, 443): those of a parabola through three nodes, limited so that
 * the curve never overshoots. A spline would ring beside the step of a first-order transition. */
static void set_monotone_slopes(dof_node *node, int count, int curve)
{
    node[0].slope[curve] = secant(node, curve);
    node[count - 1].slope[curve] = secant(node + count - 2, curve);
    for (int i = 1; i < count - 1; i++) {
        const double left = secant(node + i - 1, curve), right = secant(node + i, curve);
        const double place = (node[i].log_t - node[i - 1].log_t) / (node[i + 1].log_t - node[i - 1].log_t);
        const double parabola = left + place * (right - left);
        const double size = fmin(fabs(parabola), 2 * fmin(fabs(left), fabs(right)));
        node[i].slope[curve] = left * right > 0 ? copysign(size, left) : 0;
    }
}

static dof_table *borsanyi_table(void)
{
    dof_table *table = new_table(FROM_BORSANYI, BORSANYI_COUNT);
    if (!table)
        return NULL;
    for (int i = 0; i < BORSANYI_COUNT; i++)
        table->node[i] = (dof_node){(borsanyi[i][0] - 3) * M_LN10, {borsanyi[i][1], borsanyi[i][2]}, {0}};
    for (int curve = 0; curve < CURVES; curve++)
        set_natural_slopes(table->node, curve);
    return table;
}

static dof_table *table_of_rows(const dof_row *rows, int count)
{
    dof_table *table = new_table(FROM_FILE, count);
    if (!table)
        return NULL;
    for (int i = 0; i < count; i++)
        table->node[i] = (dof_node){log(rows[i].temperature), {rows[i].g_eff, rows[i].h_eff}, {0}};
    for (int curve = 0; curve < CURVES; curve++)
        set_monotone_slopes(table->node, count, curve);
    return table;
}

omegah_status dof_open(const char *name, dof_table **table, omegah_error *err)
{
    *table = NULL;
    if (strcmp(name, "borsanyi") == 0) {
        *table = borsanyi_table();
    } else if (strcmp(name, "saikawa-shirai") == 0) {
        *table = new_table(FROM_FIT, 0);
    } else {
        dof_row *rows;
        int count;
        const omegah_status status = dof_read(name, &rows, &count, err);
        if (status != OMEGAH_OK)
            return status;
        *table = table_of_rows(rows, count);
        free(rows);
    }
    return *table ? OMEGAH_OK : fail_no_memory(err);
}

void dof_free(dof_table *table)
{
    free(table);
}

static dof_values interpolate(const dof_table *table, double wanted)
{
    const double first = table->node[0].log_t, last = table->node[table->count - 1].log_t;
    const double log_t = wanted < first ? first : wanted > last ? last : wanted;

    const dof_node *left = table->node;
    for (int width = table->count - 1; width > 1; width -= width / 2)
        left += left[width / 2].log_t <= log_t ? width / 2 : 0;

    const double per_width = 1 / (left[1].log_t - left->log_t);
    const double offset = log_t - left->log_t, u = offset * per_width;
    double value[CURVES], slope[CURVES];
    for (int curve = 0; curve < CURVES; curve++) {
        const double mean = (left[1].value[curve] - left->value[curve]) * per_width;
        const double start = left->slope[curve];
        const double cubic = start + left[1].slope[curve] - 2 * mean, quadratic = mean - start - cubic;
        value[curve] = left->value[curve] + offset * (start + u * (quadratic + u * cubic));
        slope[curve] = log_t == wanted ? start + u * (2 * quadratic + 3 * u * cubic) : 0;
    }
    if (table->source == FROM_FILE)
        return (dof_values){.h_eff = value[1], .g_eff = value[0], .dlnh_dlnt = slope[1] / value[1]};
    return (dof_values){.h_eff = value[0] / value[1],
                        .g_eff = value[0],
                        .dlnh_dlnt = (slope[0] * value[1] - slope[1] * value[0]) / (value[0] * value[1])};
}

static dof_values with_g_star(dof_values at)
{
    at.sqrt_g_star = at.h_eff / sqrt(at.g_eff) * (1 + at.dlnh_dlnt * (1.0 / 3));
    return at;
}

dof_values dof_at(const dof_table *table, double temperature)
{
    return with_g_star(table->source == FROM_FIT ? dof_saikawa_shirai(temperature)
                                                 : interpolate(table, log(temperature)));
}

dof_values dof_at_log(const dof_table *table, double log_temperature)
{
    return with_g_star(table->source == FROM_FIT ? dof_saikawa_shirai(exp(log_temperature))
                                                 : interpolate(table, log_temperature));
}
