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

/* The point after `g`, if the scan has gone on to it in the same run; else an empty group. */
static group next_in_run(const sample_list *list, group g)
{
    const group next = group_at(g.first + g.count, list->item + list->count);
    const bool goes_on = next.count > 0 && list->stepped && !(next.first->at_start & list->stepped);
    return (group){next.first, goes_on ? next.count : 0};
}

/* How far `s` lies from where branch `i` of `g` is heading, as judged from the point `behind` it. The measure
 * is relative, since the axes have different units. */
static double miss(group g, group behind, int i, const sample *s)
{
    double sum = 0;
    for (axis_role a = AXIS_X; a <= AXIS_Y; a++) {
        const double here = g.first[i].at[a];
        const double aim = behind.count == g.count ? 2 * here - behind.first[i].at[a] : here;
        sum += aim == s->at[a] ? 0 : fabs(aim - s->at[a]) / (fabs(aim) + fabs(s->at[a]));
    }
    return sum;
}

static void write_piece(FILE *out, const sample *from, const sample *to)
{
    if (!from->solution || !to->solution || !sample_has_place(from) || !sample_has_place(to))
        return;
    fprintf(out, "%.10g\t%.10g\n", from->at[AXIS_X], from->at[AXIS_Y]);
    if (to != from)
        fprintf(out, "%.10g\t%.10g\n", to->at[AXIS_X], to->at[AXIS_Y]);
    fputc('\n', out);
}

/* Branches keep their order. Each solution of the point with fewer joins the branch that heads for it, among
 * those that leave enough for the rest. */
static void join(FILE *out, group fewer, group more, group behind_more)
{
    for (int i = 0, branch = 0; i < fewer.count; i++, branch++) {
        const sample *s = &fewer.first[i];
        for (int k = branch + 1; k <= more.count - fewer.count + i; k++)
            if (miss(more, behind_more, k, s) < miss(more, behind_more, branch, s))
                branch = k;
        write_piece(out, s, &more.first[branch]);
    }
}

void write_strip(FILE *out, const sample_list *list)
{
    const sample *end = list->item + list->count;
    group before = {list->item, 0};
    for (group g = group_at(list->item, end); g.count > 0; g = group_at(g.first + g.count, end)) {
        for (int i = 0; i < g.count; i++) /* for those that join no other */
            write_piece(out, &g.first[i], &g.first[i]);
        const group next = next_in_run(list, g);
        if (next.count >= g.count)
            join(out, g, next, next_in_run(list, next));
        else
            join(out, next, g, before);
        before = (group){g.first, next.count > 0 ? g.count : 0};
    }
}
