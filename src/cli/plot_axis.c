#include "cli/plot_axis.h"

#include <math.h>
#include <stdlib.h>

/* Scattered values get a logarithmic axis only if the ratio of its ends is above this. */
static const double wide_ratio = 8;

/* The share by which the steps of a grid may differ, as they do in a table with rounded numbers. */
static const double step_tolerance = 0.02;

static int compare_numbers(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static bool has_even_steps(const axis *a, bool in_logarithm)
{
    const double *v = a->value, steps = (double)a->count - 1;
    const double mean = (in_logarithm ? log(v[a->count - 1] / v[0]) : v[a->count - 1] - v[0]) / steps;
    for (size_t i = 1; i < a->count; i++)
        if (fabs((in_logarithm ? log(v[i] / v[i - 1]) : v[i] - v[i - 1]) - mean) > step_tolerance * mean)
            return false;
    return true;
}

/* A grid of even ratios does, and so does a wide range whose median is nearer to the geometric mean of its
 * ends than to the arithmetic one. */
static bool looks_logarithmic(const axis *a)
{
    if (a->count < 3 || a->value[0] <= 0 || has_even_steps(a, false))
        return false;
    const double first = a->value[0], last = a->value[a->count - 1], median = a->value[a->count / 2];
    return has_even_steps(a, true) ||
           (last > wide_ratio * first && 2 * median < sqrt(first * last) + (first + last) / 2);
}

bool axis_make(const sample_list *list, axis_role role, axis_scale scale, axis *a)
{
    *a = (axis){.value = malloc((list->count + 1) * sizeof *a->value)};
    if (!a->value)
        return false;
    size_t found = 0;
    for (const sample *s = list->item; s < list->item + list->count; s++)
        if (sample_has_place(s) && !isnan(s->at[role]) &&
            (role != AXIS_COLOUR || s->kind == SAMPLE_NEUTRAL_LSP))
            a->value[found++] = s->at[role];
    qsort(a->value, found, sizeof *a->value, compare_numbers);
    for (size_t i = 0; i < found; i++)
        if (i == 0 || a->value[i] != a->value[a->count - 1])
            a->value[a->count++] = a->value[i];
    a->logarithmic = scale == SCALE_FOUND ? looks_logarithmic(a) : scale == SCALE_LOGARITHMIC;
    return true;
}

size_t axis_index(const axis *a, double value)
{
    const double *found = bsearch(&value, a->value, a->count, sizeof value, compare_numbers);
    return (size_t)(found - a->value);
}

double axis_at(const axis *a, double index)
{
    const size_t i = (size_t)fmax(0, fmin(floor(index), (double)a->count - 2));
    const double low = a->value[i], high = a->value[i + 1], share = index - (double)i;
    return a->logarithmic ? low * pow(high / low, share) : low + (high - low) * share;
}
