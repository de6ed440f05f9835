#include "benchmarks/benchmark_file.h"

#include "base/constants.h"
#include "benchmarks/yaml_walk.h"
#include "report/names.h"

#include <stdlib.h>

enum { POINTS_MAX = 100000, SETTINGS_MAX = 500 };

/* A tolerance that the file does not state. */
#define UNSTATED ((tolerance){-1, -1})

/* Which of `keys` is next; -1 after refusing another key, or one that `seen` has already. */
static int read_key(yaml_walk *r, const char *const *keys, int count, unsigned *seen)
{
    const char *key = walk_scalar(r, "a key");
    if (!key)
        return -1;
    suggestion nearest = {.typed = span_of(key)};
    for (int i = 0; i < count; i++) {
        suggestion_offer(&nearest, keys[i]);
        if (strcmp(key, keys[i]) != 0)
            continue;
        if (*seen >> i & 1)
            walk_refuse(r, "'%s' is given twice", key);
        *seen |= 1U << i;
        walk_advance(r);
        return i;
    }
    omegah_error cause;
    fail_unknown(&cause, "key", &nearest);
    walk_refuse(r, "%s", cause.message);
    return -1;
}

static double read_number(yaml_walk *r, const char *what, bool may_be_negative)
{
    const char *word = walk_scalar(r, what);
    double value = 0;
    if (word && (!parse_double(span_of(word), &value) || (value < 0 && !may_be_negative)))
        walk_refuse(r, "%s must be a number%s, not '%s'", what, may_be_negative ? "" : " of 0 or more",
                    excerpt_of(span_of(word)).text);
    walk_advance(r);
    return value;
}

static char *read_text(yaml_walk *r, const char *what)
{
    const char *word = walk_scalar(r, what);
    char *copy = word ? strdup(word) : NULL;
    if (word && !copy)
        walk_out_of_memory(r);
    walk_advance(r);
    return copy;
}

static void read_settings(yaml_walk *r, const char *what, named_values *list)
{
    walk_enter(r, YAML_MAPPING_START_EVENT, what);
    while (walk_more(r)) {
        char *name = read_text(r, "a name");
        if (name && values_find(list, span_of(name)))
            walk_refuse(r, "'%s' is given twice", excerpt_of(span_of(name)).text);
        if (list->count == SETTINGS_MAX)
            walk_refuse(r, "%s has more than %d entries", what, SETTINGS_MAX);
        const char *value = walk_scalar(r, "a value");
        if (name && value)
            values_put(list, span_of(name), span_of(value), VALUE_TEXT, false);
        free(name);
        walk_advance(r);
    }
    if (list->failed)
        walk_out_of_memory(r);
}

/* The quantity that the next key names; QUANTITY_COUNT for "default" where that is allowed. */
static quantity read_quantity(yaml_walk *r, bool or_default, bool seen[QUANTITY_COUNT + 1])
{
    const char *key = walk_scalar(r, "a key");
    quantity q = QUANTITY_COUNT;
    omegah_error cause;
    if (key && !(or_default && strcmp(key, "default") == 0) && quantity_find(span_of(key), &q, &cause))
        walk_refuse(r, "%s", cause.message);
    if (key && seen[q])
        walk_refuse(r, "'%s' is given twice", key);
    seen[q] = true;
    walk_advance(r);
    return q;
}

static void read_value(yaml_walk *r, expectation *e)
{
    e->begin = walk_offset(r);
    if (walk_sees(r, YAML_SCALAR_EVENT) && r->event.data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
        walk_refuse(r, "a value must be a number without quotes");
    e->value = read_number(r, "a value", true);
    e->end = r->used_to;
}

/* {relative: R, absolute: A}, and `value` too if `e` is given. Once one bound is stated, the other is 0. */
static tolerance read_bounds(yaml_walk *r, expectation *e)
{
    enum { RELATIVE, ABSOLUTE, VALUE };
    static const char *const keys[] = {"relative", "absolute", "value"};
    tolerance t = {0, 0};
    unsigned seen = 0;
    walk_enter(r, YAML_MAPPING_START_EVENT, "a tolerance");
    while (!r->status && !walk_sees(r, YAML_MAPPING_END_EVENT)) {
        const int key = read_key(r, keys, e ? VALUE + 1 : VALUE, &seen);
        if (key == VALUE && e)
            read_value(r, e);
        else
            *(key == RELATIVE ? &t.relative : &t.absolute) = read_number(r, "a tolerance", false);
    }
    if (e && !(seen >> VALUE & 1))
        walk_refuse(r, "'value' is missing");
    walk_advance(r);
    return seen & ~(1U << VALUE) ? t : UNSTATED;
}

static void read_expectations(yaml_walk *r, benchmark_point *p)
{
    expectation found[QUANTITY_COUNT + 1];
    bool seen[QUANTITY_COUNT + 1] = {false};
    int count = 0;
    walk_enter(r, YAML_MAPPING_START_EVENT, "'expect'");
    if (walk_sees(r, YAML_MAPPING_END_EVENT))
        walk_refuse(r, "'expect' is empty: take it out, and record the values");
    while (walk_more(r)) {
        expectation *e = &found[count++];
        *e = (expectation){.what = read_quantity(r, false, seen), .allowed = UNSTATED};
        if (walk_sees(r, YAML_MAPPING_START_EVENT))
            e->allowed = read_bounds(r, e);
        else
            read_value(r, e);
    }
    if (r->status || count == 0)
        return;
    p->expected = malloc((size_t)count * sizeof *found);
    if (!p->expected) {
        walk_out_of_memory(r);
        return;
    }
    memcpy(p->expected, found, (size_t)count * sizeof *found);
    p->expected_count = count;
}

/* Call at the start of a mapping or list. */
static opening begin_opening(const yaml_walk *r)
{
    const bool in_brackets = walk_sees(r, YAML_MAPPING_START_EVENT)
                                 ? r->event.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE
                                 : walk_sees(r, YAML_SEQUENCE_START_EVENT) &&
                                       r->event.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
    return (opening){.indent = (int)r->event.start_mark.column, .in_brackets = in_brackets, .empty = true};
}

/* Call after each of its members. */
static void move_opening(const yaml_walk *r, opening *o)
{
    o->empty = false;
    o->offset = r->used_to;
    while (!o->in_brackets && o->offset > 0 && o->offset < r->content.length &&
           r->content.start[o->offset - 1] != '\n')
        o->offset++;
}

static void read_point(yaml_walk *r, benchmark_point *p)
{
    enum { NAME, FILE_NAME, OPTIONS, SET, EXPECT };
    static const char *const keys[] = {"name", "file", "options", "set", "expect"};
    *p = (benchmark_point){.line = (int)r->event.start_mark.line + 1, .end = begin_opening(r)};
    unsigned seen = 0;
    walk_enter(r, YAML_MAPPING_START_EVENT, "a point");
    while (walk_more(r)) {
        const int key = read_key(r, keys, COUNT_OF(keys), &seen);
        if (r->status)
            return;
        if (key == NAME)
            p->name = read_text(r, "'name'");
        else if (key == FILE_NAME)
            p->file = read_text(r, "'file'");
        else if (key == OPTIONS)
            read_settings(r, "'options'", &p->options);
        else if (key == SET)
            read_settings(r, "'set'", &p->set);
        else
            read_expectations(r, p);
        move_opening(r, &p->end);
    }
    if (!r->status && !p->name && !p->file)
        r->status = fail(r->err, OMEGAH_BAD_INPUT, "%s:%d: a point needs a file or a name", r->name, p->line);
    if (!r->status && !p->name && !(p->name = strdup(p->file)))
        walk_out_of_memory(r);
}

static void read_points(yaml_walk *r, benchmark_file *file)
{
    file->end = begin_opening(r);
    if (walk_sees(r, YAML_SCALAR_EVENT) && r->event.data.scalar.length == 0) { /* "points:" and no more */
        walk_advance(r);
        move_opening(r, &file->end);
        file->end.indent = 0;
        return;
    }
    walk_enter(r, YAML_SEQUENCE_START_EVENT, "'points'");
    file->end.offset = r->used_to;
    for (int capacity = 0; walk_more(r); move_opening(r, &file->end)) {
        if (file->count == POINTS_MAX) {
            walk_refuse(r, "there are more than %d points", POINTS_MAX);
            return;
        }
        if (file->count == capacity) {
            capacity = 2 * capacity + 16;
            benchmark_point *grown = realloc(file->point, (size_t)capacity * sizeof *grown);
            if (!grown) {
                walk_out_of_memory(r);
                return;
            }
            file->point = grown;
        }
        read_point(r, &file->point[file->count++]);
    }
}

static void read_tolerances(yaml_walk *r, tolerance stated[QUANTITY_COUNT + 1])
{
    bool seen[QUANTITY_COUNT + 1] = {false};
    walk_enter(r, YAML_MAPPING_START_EVENT, "'tolerances'");
    while (walk_more(r)) {
        const quantity q = read_quantity(r, true, seen);
        stated[q] = read_bounds(r, NULL);
    }
}

static void read_schema(yaml_walk *r)
{
    const char *word = walk_scalar(r, "'schema'");
    int schema = 0;
    if (word && !(parse_int(span_of(word), &schema) && schema == BENCHMARK_SCHEMA))
        walk_refuse(r, "this omegah reads schema %d, not '%s'", BENCHMARK_SCHEMA,
                    excerpt_of(span_of(word)).text);
    walk_advance(r);
}

/* The nearest statement wins. A count or a particle code is exact unless it has a tolerance of its own. */
static void settle_tolerance(expectation *e, const tolerance stated[QUANTITY_COUNT + 1])
{
    const bool exact = quantities[e->what].type == QUANTITY_INTEGER;
    const tolerance fallbacks[] = {stated[e->what], exact ? (tolerance){0, 0} : stated[QUANTITY_COUNT],
                                   DEFAULT_TOLERANCE};
    for (int i = 0; e->allowed.relative < 0 && i < COUNT_OF(fallbacks); i++)
        e->allowed = fallbacks[i];
}

omegah_status benchmark_file_parse(span content, const char *name, benchmark_file *file, omegah_error *err)
{
    enum { SCHEMA, OPTIONS, TOLERANCES, POINTS };
    static const char *const keys[] = {"schema", "options", "tolerances", "points"};
    *file = (benchmark_file){0};
    tolerance stated[QUANTITY_COUNT + 1];
    for (int q = 0; q <= QUANTITY_COUNT; q++)
        stated[q] = UNSTATED;

    yaml_walk r;
    walk_open(&r, content, name, err);
    unsigned seen = 0;
    walk_enter(&r, YAML_MAPPING_START_EVENT, "a benchmark file");
    while (walk_more(&r)) {
        const int key = read_key(&r, keys, COUNT_OF(keys), &seen);
        if (r.status)
            break;
        if (key == SCHEMA)
            read_schema(&r);
        else if (key == OPTIONS)
            read_settings(&r, "'options'", &file->options);
        else if (key == TOLERANCES)
            read_tolerances(&r, stated);
        else
            read_points(&r, file);
    }
    const omegah_status status = walk_close(&r);
    if (status)
        return status;
    if (!(seen >> SCHEMA & 1) || !(seen >> POINTS & 1))
        return fail(err, OMEGAH_BAD_INPUT, "%s: a benchmark file needs 'schema: %d' and 'points'", name,
                    BENCHMARK_SCHEMA);
    for (int i = 0; i < file->count; i++)
        for (int k = 0; k < file->point[i].expected_count; k++)
            settle_tolerance(&file->point[i].expected[k], stated);
    return OMEGAH_OK;
}

void benchmark_file_free(benchmark_file *file)
{
    for (int i = 0; i < file->count; i++) {
        benchmark_point *p = &file->point[i];
        free(p->name);
        free(p->file);
        values_free(&p->options);
        values_free(&p->set);
        free(p->expected);
    }
    free(file->point);
    values_free(&file->options);
    *file = (benchmark_file){0};
}
