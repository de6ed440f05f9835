/* Running and checking the points of a benchmark file. */
#include "api/benchmarks.h"

#include "api/support.h"
#include "base/file.h"
#include "benchmarks/judgement.h"

#include <string.h>

omegah_status benchmarks_parse(benchmarks *b, omegah_error *err)
{
    if (b->content.failed)
        return fail_no_memory(err);
    return benchmark_file_parse(text_span(&b->content), file_display_name(b->path), &b->file, err);
}

void benchmarks_free(benchmarks *b)
{
    text_free(&b->content);
    benchmark_file_free(&b->file);
}

span benchmarks_folder(const benchmarks *b)
{
    const char *slash = strrchr(b->path, '/');
    return (span){b->path, slash ? (size_t)(slash + 1 - b->path) : 0};
}

static text resolved_path(const benchmarks *b, span path)
{
    text whole = {0};
    const span folder = benchmarks_folder(b);
    if (!span_starts_with(path, "/"))
        text_printf(&whole, "%.*s",
                    SPAN_ARGS(folder.length || !span_starts_with(path, "-") ? folder : span_of("./")));
    text_append(&whole, path.start, path.length);
    return whole;
}

/* Appends the path and a NUL. */
static void list_path(const benchmarks *b, span path, text *list)
{
    text whole = resolved_path(b, path);
    list->failed |= whole.failed;
    text_append(list, whole.data, whole.data ? whole.length + 1 : 0);
    text_free(&whole);
}

/* The same for the value of an option, which has a line for each path. */
static void list_paths(const benchmarks *b, const char *paths, text *list)
{
    for (span rest = span_of(paths), path; span_next_line(&rest, &path);)
        list_path(b, path, list);
}

/* A benchmark file may come from someone else, so it never says which program is run. */
static omegah_status check_names(const named_values *list, omegah_error *err)
{
    for (int i = 0; i < list->count; i++) {
        option which;
        const omegah_status status = option_find(span_of(list->item[i].name), &which, err);
        if (status)
            return status;
        if (which == OPTION_GENERATOR_PATH || which == OPTION_GENERATOR_COMMAND)
            return fail(err, OMEGAH_USAGE, "'%s' can only be given on the command line", list->item[i].name);
    }
    return OMEGAH_OK;
}

static omegah_status set_from_file(omegah_options *o, const benchmarks *b, const named_values *list,
                                   option which, omegah_error *err)
{
    const char *name = option_table[which].info.name;
    const named_value *found = values_find(list, span_of(name));
    if (!found)
        return OMEGAH_OK;
    if (!option_names_file(which, found->value))
        return omegah_options_set(o, name, found->value, err);
    text paths = {0};
    list_paths(b, found->value, &paths);
    omegah_status status = paths.failed ? fail_no_memory(err) : OMEGAH_OK;
    for (size_t at = 0; !status && at < paths.length; at += strlen(paths.data + at) + 1)
        status = omegah_options_set(o, name, paths.data + at, err);
    text_free(&paths);
    return status;
}

static omegah_status set_parameters(omegah_options *o, const named_values *set, omegah_error *err)
{
    text list = {0};
    for (int i = 0; i < set->count; i++)
        text_printf(&list, "%s%s=%s", i ? "," : "", set->item[i].name, set->item[i].value);
    const omegah_status status = list.failed   ? fail_no_memory(err)
                                 : list.length ? omegah_options_set(o, "set", list.data, err)
                                               : OMEGAH_OK;
    text_free(&list);
    return status;
}

/* The caller's value wins over the point's, and that over the file's. Overrides add up, in the other order.
 */
static omegah_status fill_options(omegah_options *o, const benchmarks *b, const benchmark_point *point,
                                  omegah_error *err)
{
    if (b->options->interrupt)
        o->interrupt = b->options->interrupt;
    omegah_status status = check_names(&b->file.options, err);
    if (!status)
        status = check_names(&point->options, err);
    for (option i = 0; !status && i < OPTION_COUNT; i++) {
        const char *name = option_table[i].info.name, *callers = b->options->given[i];
        const bool adds_up = i == OPTION_SET;
        if (adds_up || (!callers && !values_find(&point->options, span_of(name))))
            status = set_from_file(o, b, &b->file.options, i, err);
        if (!status && (adds_up || !callers))
            status = set_from_file(o, b, &point->options, i, err);
        if (!status && adds_up)
            status = set_parameters(o, &point->set, err);
        if (!status && callers)
            status = omegah_options_set(o, name, callers, err);
    }
    return status ? status : omegah_options_check(o, err);
}

omegah_status benchmarks_run(const benchmarks *b, const benchmark_point *point, omegah_result **result,
                             omegah_error *err)
{
    *result = NULL;
    omegah_options *o;
    omegah_status status = omegah_options_new(&o, err);
    if (status)
        return status;
    omegah_error cause;
    if (fill_options(o, b, point, &cause)) {
        omegah_options_free(o);
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: options of this point: %s", file_display_name(b->path),
                    point->line, cause.message);
    }
    text path = point->file ? resolved_path(b, span_of(point->file)) : (text){0};
    if (!path.failed)
        omegah_run(path.data, o, result, NULL);
    text_free(&path);
    omegah_options_free(o);
    return *result ? OMEGAH_OK : fail_no_memory(err);
}

/* A file that holds nothing to compare must not pass. */
static omegah_status check_has_values(const benchmarks *b, omegah_error *err)
{
    const char *name = file_display_name(b->path);
    for (int i = 0; i < b->file.count; i++)
        if (b->file.point[i].expected_count == 0)
            return fail(err, OMEGAH_BAD_INPUT, "%s:%d: this point has no stored values: --record adds them",
                        name, b->file.point[i].line);
    return b->file.count > 0 ? OMEGAH_OK : fail(err, OMEGAH_BAD_INPUT, "%s: there are no points", name);
}

static omegah_status judge(const benchmarks *b, omegah_text *summary, omegah_text *junit, omegah_error *err)
{
    judgement v = {0};
    omegah_status status = OMEGAH_OK;
    for (int i = 0; !status && i < b->file.count; i++) {
        omegah_result *result;
        status = benchmarks_run(b, &b->file.point[i], &result, err);
        if (result)
            judgement_add(&v, &b->file.point[i], &result->r);
        omegah_result_free(result);
    }
    text table = {0}, xml = {0};
    judgement_finish(&v, file_display_name(b->path), &table, &xml);
    if (!status && (table.failed || xml.failed))
        status = fail_no_memory(err);
    if (status) {
        text_free(&table);
        text_free(&xml);
        return status;
    }
    hand_over(&table, summary, NULL);
    hand_over(&xml, junit, NULL);
    if (v.points_failed)
        return fail(err, v.worst, "%d of %d benchmark points could not be run", v.points_failed, v.points);
    return v.worst ? fail(err, v.worst, "%d of %d benchmark points moved", v.points_moved, v.points)
                   : OMEGAH_OK;
}

omegah_status omegah_benchmarks_check(const char *path, const omegah_options *options, omegah_text *summary,
                                      omegah_text *junit, omegah_error *err)
{
    *summary = *junit = (omegah_text){0};
    benchmarks b = {.path = path, .options = options_or_defaults(options)};
    omegah_status status = file_read_text(path, &b.content, err);
    if (!status)
        status = benchmarks_parse(&b, err);
    if (!status)
        status = check_has_values(&b, err);
    if (!status)
        status = judge(&b, summary, junit, err);
    benchmarks_free(&b);
    return status;
}

static void list_option_paths(const benchmarks *b, const named_values *options, text *list)
{
    for (int i = 0; i < options->count; i++) {
        option which;
        if (option_find(span_of(options->item[i].name), &which, NULL) == OMEGAH_OK &&
            option_names_file(which, options->item[i].value))
            list_paths(b, options->item[i].value, list);
    }
}

omegah_status omegah_benchmarks_files(const char *path, omegah_text *paths, omegah_error *err)
{
    *paths = (omegah_text){0};
    benchmarks b = {.path = path};
    omegah_status status = file_read_text(path, &b.content, err);
    if (!status)
        status = benchmarks_parse(&b, err);
    if (!status) {
        text list = {0};
        list_option_paths(&b, &b.file.options, &list);
        for (int i = 0; i < b.file.count; i++) {
            list_option_paths(&b, &b.file.point[i].options, &list);
            if (b.file.point[i].file)
                list_path(&b, span_of(b.file.point[i].file), &list);
        }
        status = hand_over(&list, paths, err);
    }
    benchmarks_free(&b);
    return status;
}
