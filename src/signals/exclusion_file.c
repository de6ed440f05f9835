#include "signals/exclusion_file.h"

#include "base/file.h"
#include "signals/curve_meaning.h"

#include <math.h>
#include <stdlib.h>

/* pb. A curve on nucleons that lies wholly beyond this, or below its inverse, has cm^2 and pb mixed up. */
#define PLAUSIBLE_MAX 1e20

/* Between neighbouring masses, a published limit does not jump up by this factor and straight down again. */
#define ZIGZAG_FACTOR 1.3

typedef struct {
    curve_point point;
    int line;
} numbered_point;

typedef struct {
    numbered_point *item;
    int count, capacity;
} point_list;

static omegah_status add_row(point_list *list, const table_reader *table, const int column[2],
                             omegah_error *err)
{
    curve_point p;
    omegah_status status = table_check_width(table, err);
    if (status || (status = table_number(table, column[0], &p.mass, err)) ||
        (status = table_number(table, column[1], &p.limit, err)))
        return status;
    if (fmin(p.mass, p.limit) < 1e-100 || fmax(p.mass, p.limit) > 1e100)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: mass and limit must be positive (1e-100 to 1e100) and not logarithms, but are %g "
                    "and %g",
                    table->lines->name, table->row_line, p.mass, p.limit);
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 64;
        numbered_point *more = realloc(list->item, (size_t)list->capacity * sizeof *more);
        if (!more)
            return fail_no_memory(err);
        list->item = more;
    }
    list->item[list->count++] = (numbered_point){p, table->row_line};
    return OMEGAH_OK;
}

static omegah_status read_points(span content, curve_meaning *meaning, point_list *list, omegah_error *err)
{
    line_reader lines;
    table_reader table;
    lines_from_text(&lines, content, meaning->name);
    int column[2];
    omegah_status status = table_open(
        &table, &lines, &(table_options){.on_heading = meaning_read_heading, .context = meaning}, err);
    for (bool found; !status && !(status = table_next(&table, &found, err)) && found;)
        if (list->count > 0 || !(status = meaning_choose_columns(meaning, &table, column, err)))
            status = add_row(list, &table, column, err);
    table_close(&table);
    lines_close(&lines);
    return status;
}

static int by_mass(const void *a, const void *b)
{
    const numbered_point *p = a, *q = b;
    return p->point.mass != q->point.mass ? (p->point.mass > q->point.mass ? 1 : -1) : p->line - q->line;
}

/* A closed contour has two limits for one mass. Sorting it would weave its two sides into a curve that nobody
 * published, which shows as a zigzag between rows that were not neighbours in the file. */
static omegah_status check_one_valued(const point_list *list, const char *name, omegah_error *err)
{
    int turns = 0, turns_in_file = 0;
    for (const numbered_point *p = list->item + 1; p < list->item + list->count - 1; p++) {
        const double before = p->point.limit / p[-1].point.limit, after = p->point.limit / p[1].point.limit;
        turns += fmin(before, after) > ZIGZAG_FACTOR || fmax(before, after) < 1 / ZIGZAG_FACTOR;
        turns_in_file += (p->line > p[-1].line) != (p[1].line > p->line);
    }
    if (turns_in_file > 0 && turns >= 2)
        return fail(
            err, OMEGAH_BAD_INPUT,
            "%s: in order of mass the limit goes up and down, as if the rows held a closed contour or "
            "two curves; keep only the lower edge of one",
            name);
    return OMEGAH_OK;
}

/* Brings the points to rising order, and drops rows that are there twice. */
static omegah_status sort_points(point_list *list, const char *name, omegah_error *err)
{
    if (list->count > 0)
        qsort(list->item, (size_t)list->count, sizeof *list->item, by_mass);
    int kept = 0;
    for (int i = 0; i < list->count; i++) {
        const numbered_point *p = &list->item[i], *last = &list->item[kept ? kept - 1 : 0];
        if (kept == 0 || p->point.mass != last->point.mass)
            list->item[kept++] = *p;
        else if (p->point.limit != last->point.limit)
            return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the mass %g has another limit in line %d; keep one",
                        name, p->line, p->point.mass, last->line);
    }
    list->count = kept;
    if (kept < 2)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s: an exclusion curve needs two points at least, and this has %d", name, kept);
    return check_one_valued(list, name, err);
}

static omegah_status make_curve(const point_list *list, const curve_meaning *meaning, exclusion_curve *curve,
                                omegah_error *err)
{
    curve_units unit;
    const omegah_status status = meaning_conclude(meaning, curve, &unit, err);
    if (status)
        return status;
    curve_point *point = malloc((size_t)list->count * sizeof *point);
    if (!point)
        return fail_no_memory(err);
    curve->point = point;
    curve->count = list->count;
    bool plausible = curve->signal == SIGNAL_SIGMA_V;
    for (int i = 0; i < list->count; i++) {
        point[i] =
            (curve_point){list->item[i].point.mass * unit.mass, list->item[i].point.limit * unit.limit};
        plausible |= point[i].limit < PLAUSIBLE_MAX && point[i].limit > 1 / PLAUSIBLE_MAX;
    }
    return plausible
               ? OMEGAH_OK
               : fail(err, OMEGAH_BAD_INPUT, "%s: %g %s is no limit on nucleon scattering: check the unit",
                      meaning->name, list->item[0].point.limit, unit.name);
}

omegah_status exclusion_parse(span content, const char *name, const exclusion_options *options,
                              exclusion_curve *curve, omegah_error *err)
{
    *curve = (exclusion_curve){0};
    curve_meaning meaning;
    point_list list = {0};
    omegah_status status = meaning_start(&meaning, name, options ? options : &(exclusion_options){0}, err);
    if (!status)
        status = read_points(content, &meaning, &list, err);
    if (!status)
        status = sort_points(&list, name, err);
    if (!status)
        status = make_curve(&list, &meaning, curve, err);
    if (status)
        exclusion_free(curve);
    meaning_free(&meaning);
    free(list.item);
    return status;
}

omegah_status exclusion_read(const char *path, const exclusion_options *options, exclusion_curve *curve,
                             omegah_error *err)
{
    *curve = (exclusion_curve){0};
    text content = {0};
    omegah_status status = file_read(path, &content, err);
    if (!status)
        status = exclusion_parse(text_span(&content), file_display_name(path), options, curve, err);
    text_free(&content);
    return status;
}

void exclusion_free(exclusion_curve *curve)
{
    free((void *)curve->point);
    *curve = (exclusion_curve){0};
}
