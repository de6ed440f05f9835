/* Joins the solutions of a table from --solve into branches. */
#include "cli/plot_layers.h"

#include <math.h>

/* The rows of one point of the scan: its solutions, or the one row that says that there is none. */
typedef struct {
    const sample *first;
    int count;
} group;

static group group_at(const sample *first, const sample *end)
{
    group g = {first, first < end};
    while (first + g.count < end && first[g.count].solution > first[g.count - 1].solution &&
           first[g.count].solution > 1)
        g.count++;
    return g;
}

/* Relative, since the axes have different units. */
static double distance(const sample *a, const sample *b)
{
    double sum = 0;
    for (axis_role i = AXIS_X; i <= AXIS_Y; i++)
        sum += a->at[i] == b->at[i] ? 0 : fabs(a->at[i] - b->at[i]) / (fabs(a->at[i]) + fabs(b->at[i]));
    return sum;
}

static int nearest_in(group g, const sample *s)
{
    int nearest = 0;
    for (int i = 1; i < g.count; i++)
        if (distance(&g.first[i], s) < distance(&g.first[nearest], s))
            nearest = i;
    return nearest;
}

/* What continues solution `i` of a point at the next, if any does. Branches keep their order. Where their
 * number changes, two solutions are joined if each is the other's nearest. */
static const sample *successor(group from, int i, group to)
{
    const int k = from.count == to.count ? i : nearest_in(to, &from.first[i]);
    const bool joined = from.count == to.count || nearest_in(from, &to.first[k]) == i;
    return joined && to.first[k].solution && sample_has_place(&to.first[k]) ? &to.first[k] : NULL;
}

void write_strip(FILE *out, const sample_list *list)
{
    const sample *end = list->item + list->count;
    for (group from = group_at(list->item, end), to; from.count > 0; from = to) {
        to = group_at(from.first + from.count, end);
        const bool goes_on = to.count > 0 && list->stepped && !(to.first->at_start & list->stepped);
        for (int i = 0; i < from.count; i++) {
            const sample *s = &from.first[i], *next = goes_on ? successor(from, i, to) : NULL;
            if (!s->solution || !sample_has_place(s))
                continue;
            fprintf(out, "%.10g\t%.10g\n", s->at[AXIS_X], s->at[AXIS_Y]);
            if (next)
                fprintf(out, "%.10g\t%.10g\n", next->at[AXIS_X], next->at[AXIS_Y]);
            fputc('\n', out);
        }
    }
}
