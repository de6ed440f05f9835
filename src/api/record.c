/* Choosing and running the points that are recorded in a benchmark file. */
#include "api/benchmarks.h"

#include "api/support.h"
#include "base/constants.h"
#include "base/file.h"
#include "benchmarks/editor.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const benchmarks *b;
    benchmark_editor editor;
    named_values added; /* the files of the new points */
} recording;

static omegah_status run_to_record(const benchmarks *b, const benchmark_point *point, omegah_result **result,
                                   omegah_error *err)
{
    const omegah_status status = benchmarks_run(b, point, result, err);
    if (status || !*result || !(*result)->r.whole.status)
        return status;
    return fail(err, (*result)->r.whole.status, "nothing was recorded: %s", (*result)->r.whole.cause);
}

/* `file` as seen from the folder of the benchmark file, so that the two can be moved together. */
static omegah_status path_from_folder(const benchmarks *b, const char *file, text *path, omegah_error *err)
{
    char typed[PATH_MAX], folder[PATH_MAX + 1], target[PATH_MAX];
    format_portable(typed, sizeof typed, "%.*s.", SPAN_ARGS(benchmarks_folder(b)));
    if (!realpath(typed, folder))
        return fail(err, OMEGAH_OUTPUT, "%s: its folder cannot be reached", b->path);
    if (!realpath(file, target))
        return fail(err, OMEGAH_BAD_INPUT, "%s: no such file", excerpt_of(span_of(file)).text);
    if (folder[1])
        memcpy(folder + strlen(folder), "/", 2);
    size_t shared = 0;
    for (size_t i = 0; folder[i] && folder[i] == target[i]; i++)
        if (folder[i] == '/')
            shared = i + 1;
    for (const char *c = folder + shared; *c; c++)
        text_puts(path, *c == '/' ? "../" : "");
    text_puts(path, target + shared);
    return path->failed ? fail_no_memory(err) : OMEGAH_OK;
}

/* The caller's options that a later check of the point needs. Paths are made to start at the file's folder.
 */
static omegah_status list_callers_options(const benchmarks *b, named_values *list, omegah_error *err)
{
    omegah_status status = OMEGAH_OK;
    for (option i = 0; !status && i < OPTION_COUNT; i++) {
        const char *value = b->options->given[i];
        if (!value || (option_table[i].unrecorded && i != OPTION_MSUGRA) || i == OPTION_GENERATOR_PATH ||
            i == OPTION_GENERATOR_COMMAND)
            continue;
        text path = {0};
        for (span rest = span_of(value), one;
             !status && option_names_file(i, value) && span_next_line(&rest, &one);) {
            char file[PATH_MAX];
            format_portable(file, sizeof file, "%.*s", SPAN_ARGS(one));
            text_puts(&path, path.length > 0 ? "\n" : "");
            status = path_from_folder(b, file, &path, err);
        }
        values_put(list, span_of(option_table[i].info.name), span_of(path.data ? path.data : value),
                   option_value_type(i), false);
        text_free(&path);
    }
    return !status && list->failed ? fail_no_memory(err) : status;
}

/* Whether each of `wanted` is in `own` with the same value, or failing that in `inherited`. */
static bool has_settings(const named_values *wanted, const named_values *own, const named_values *inherited)
{
    for (int i = 0; i < wanted->count; i++) {
        const named_value *w = &wanted->item[i];
        const named_value *found = values_find(own, span_of(w->name));
        if (!found && inherited)
            found = values_find(inherited, span_of(w->name));
        double a, b;
        if (!found ||
            (strcmp(w->value, found->value) != 0 &&
             !(parse_double(span_of(w->value), &a) && parse_double(span_of(found->value), &b) && a == b)))
            return false;
    }
    return true;
}

typedef enum { NOT_LISTED, LISTED_OTHERWISE, LISTED } listing;

/* Whether a point has this file, which may be NULL, and all of the caller's options and overrides. */
static listing listing_of(const recording *e, const char *path, const named_values *options)
{
    const benchmark_file *file = &e->b->file;
    listing found = path && values_find(&e->added, span_of(path)) ? LISTED : NOT_LISTED;
    for (int i = 0; found != LISTED && i < file->count; i++) {
        const benchmark_point *p = &file->point[i];
        if (path && p->file ? strcmp(p->file, path) == 0 : path == p->file)
            found = has_settings(options, &p->options, &file->options) &&
                            has_settings(&e->b->options->overrides, &p->set, NULL)
                        ? LISTED
                        : LISTED_OTHERWISE;
    }
    return found;
}

/* Empty where the file names the point. A second point of one file is told apart by its settings. */
static text name_of_point(const recording *e, const char *path, listing listed, const named_values *options,
                          const report *r)
{
    text name = {0};
    if (path && listed == NOT_LISTED)
        return name;
    text_puts(&name, path ? path : r->file);
    const named_values *const lists[] = {options, &e->b->options->overrides};
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (int k = 0; k < lists[i]->count; k++) {
            const named_value *s = &lists[i]->item[k];
            if (strcmp(s->name, option_table[OPTION_MSUGRA].info.name) != 0)
                text_printf(&name, " %s=%s", s->name, s->value);
        }
    return name;
}

/* A NULL file is the point that --msugra gives. */
static omegah_status add_point(recording *e, opening *end, const char *file, const named_values *options,
                               omegah_error *err)
{
    text path = {0}, name = {0};
    omegah_result *result = NULL;
    omegah_status status = file ? path_from_folder(e->b, file, &path, err) : OMEGAH_OK;
    benchmark_point point = {.file = path.data};
    const listing listed = status ? LISTED : listing_of(e, path.data, options);
    if (listed != LISTED)
        status = run_to_record(e->b, &point, &result, err);
    if (!status && result) {
        name = name_of_point(e, path.data, listed, options, &result->r);
        point.name = name.data;
        e->editor.out.failed |= name.failed;
        point.options = *options;
        point.set = e->b->options->overrides;
        editor_add(&e->editor, end, &point, &result->r);
    }
    values_put(&e->added, text_span(&path), span_of(""), VALUE_TEXT, false);
    omegah_result_free(result);
    text_free(&name);
    text_free(&path);
    return status;
}

/* A point that is there is run as a later check will run it: under the file's options, not the caller's. */
static omegah_status refresh_points(recording *e, omegah_error *err)
{
    omegah_options machine = {.interrupt = e->b->options->interrupt};
    static const option of_machine[] = {OPTION_GENERATOR_PATH, OPTION_GENERATOR_COMMAND,
                                        OPTION_GENERATOR_TIMEOUT};
    for (int i = 0; i < COUNT_OF(of_machine); i++)
        machine.given[of_machine[i]] = e->b->options->given[of_machine[i]];
    benchmarks as_stored = *e->b;
    as_stored.options = &machine;
    omegah_status status = OMEGAH_OK;
    for (int i = 0; !status && i < as_stored.file.count; i++) {
        omegah_result *result;
        status = run_to_record(&as_stored, &as_stored.file.point[i], &result, err);
        if (!status && result)
            status = editor_refresh(&e->editor, &as_stored.file.point[i], &result->r, err);
        omegah_result_free(result);
    }
    return status;
}

static omegah_status edit(recording *e, const char *const *files, int count, omegah_error *err)
{
    const omegah_options *o = e->b->options;
    named_values options = {0};
    omegah_status status = list_callers_options(e->b, &options, err);
    const int needed = o->given[OPTION_GENERATOR_PATH] ? 1 : 0; /* a generator's path needs its name */
    if (!status && count == 0 && !o->given[OPTION_MSUGRA] &&
        (options.count > needed || o->overrides.count > 0))
        status =
            fail(err, OMEGAH_USAGE,
                 "%s: options go with new points, and none is named; to change the old ones, put the options "
                 "into the file",
                 e->b->path);
    if (!status)
        status = refresh_points(e, err);
    opening end = e->b->file.end;
    for (int i = 0; !status && i < count; i++)
        status = add_point(e, &end, files[i], &options, err);
    if (!status && count == 0 && o->given[OPTION_MSUGRA])
        status = add_point(e, &end, NULL, &options, err);
    values_free(&options);
    e->editor.out.failed |= e->added.failed;
    return status ? status : editor_finish(&e->editor, e->b->file.count, err);
}

omegah_status omegah_benchmarks_record(const char *path, const char *const *files, int count,
                                       const omegah_options *options, omegah_text *updated, omegah_error *err)
{
    *updated = (omegah_text){0};
    benchmarks b = {.path = path, .options = options_or_defaults(options)};
    omegah_status status = OMEGAH_OK;
    if (access(path, F_OK) == 0 || errno != ENOENT)
        status = file_read_text(path, &b.content, err);
    if (!status && b.content.length == 0)
        text_printf(&b.content,
                    "# Run with: omegah check FILE. A value holds within relative * |value| + absolute.\n"
                    "schema: %d\ntolerances:\n  default: {relative: %g, absolute: %g}\npoints:\n",
                    BENCHMARK_SCHEMA, DEFAULT_TOLERANCE.relative, DEFAULT_TOLERANCE.absolute);
    if (!status)
        status = benchmarks_parse(&b, err);
    recording e = {.b = &b, .editor = {.path = path, .old = text_span(&b.content)}};
    if (!status)
        status = edit(&e, files, count, err);
    if (!status)
        status = hand_over(&e.editor.out, updated, err);
    text_free(&e.editor.out);
    values_free(&e.added);
    benchmarks_free(&b);
    return status;
}
