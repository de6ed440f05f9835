/* Stating a scan, and running its points one by one. */
#include "api/scan.h"

#include "api/parameter.h"
#include "report/tsv_report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

omegah_status omegah_scan_new(omegah_scan **scan, omegah_error *err)
{
    *scan = calloc(1, sizeof **scan);
    return *scan ? OMEGAH_OK : fail_no_memory(err);
}

void omegah_scan_free(omegah_scan *scan)
{
    if (!scan)
        return;
    values_free(&scan->varied);
    values_free(&scan->shown);
    values_free(&scan->sought);
    values_free(&scan->goal);
    free(scan);
}

static omegah_status add_name(named_values *list, const char *name, omegah_error *err)
{
    values_put(list, span_of(name), span_of(""), VALUE_NUMBER, false);
    return list->failed ? fail_no_memory(err) : OMEGAH_OK;
}

static omegah_status check_new_name(const omegah_scan *scan, const char *name, omegah_error *err)
{
    const omegah_status status = omegah_parameter_check(name, NULL, err);
    if (status)
        return status;
    const parameter_key key = parameter_key_of(span_of(name));
    if (override_find(&scan->varied, &key, -1) >= 0 || override_find(&scan->sought, &key, -1) >= 0)
        return fail(err, OMEGAH_USAGE, "%s is varied already, under this name or another", name);
    return OMEGAH_OK;
}

omegah_status omegah_scan_vary(omegah_scan *scan, const char *name, omegah_error *err)
{
    if (scan->varied.count == OMEGAH_VARIED_MAX)
        return fail(err, OMEGAH_USAGE, "a scan varies at most %d parameters", OMEGAH_VARIED_MAX);
    const omegah_status status = check_new_name(scan, name, err);
    return status ? status : add_name(&scan->varied, name, err);
}

omegah_status omegah_scan_show(omegah_scan *scan, const char *name, omegah_error *err)
{
    const omegah_status status = parameter_check_readable(span_of(name), err);
    return status ? status : add_name(&scan->shown, name, err);
}

static omegah_status record_goal(omegah_scan *scan, const char *name, bool has_samples, omegah_error *err)
{
    const root_range *range = &scan->range;
    text words = {0};
    text_printf(&words, "%s=%s:%s", name, short_number(range->low).text, short_number(range->high).text);
    if (has_samples)
        text_printf(&words, ":%d%s", range->samples, range->logarithmic ? ":log" : "");
    values_put(&scan->goal, span_of("solve"), text_span(&words), VALUE_TEXT, false);
    words.length = 0;
    text_printf(&words, "%s=%s", quantities[scan->measured].info.name, short_number(scan->target).text);
    values_put(&scan->goal, span_of("target"), text_span(&words), VALUE_TEXT, false);
    const bool failed = words.failed || scan->goal.failed;
    text_free(&words);
    return failed ? fail_no_memory(err) : add_name(&scan->sought, name, err);
}

omegah_status omegah_scan_seek(omegah_scan *scan, const char *name, double low, double high, int samples,
                               int logarithmic, const char *quantity_name, double target, omegah_error *err)
{
    if (scan->sought.count > 0)
        return fail(err, OMEGAH_USAGE, "a scan solves for one parameter only");
    omegah_status status = check_new_name(scan, name, err);
    if (status || (status = quantity_find(span_of(quantity_name), &scan->measured, err)))
        return status;
    if (quantities[scan->measured].type != QUANTITY_REAL)
        return fail(err, OMEGAH_USAGE, "%s changes in steps, so it cannot be a target", quantity_name);
    if (!isfinite(target))
        return fail(err, OMEGAH_USAGE, "the target must be finite");
    scan->target = target;
    scan->range = (root_range){low, high, samples, logarithmic != 0};
    status = root_range_complete(&scan->range, err);
    return status ? status : record_goal(scan, name, samples > 0 || logarithmic, err);
}

omegah_status omegah_scan_check(const omegah_scan *scan, const omegah_options *options, omegah_error *err)
{
    const named_values *set = &options_or_defaults(options)->overrides;
    for (int i = 0; scan && i < set->count; i++) {
        const parameter_key key = parameter_key_of(span_of(set->item[i].name));
        if (set->item[i].type == VALUE_TEXT &&
            (override_find(&scan->varied, &key, -1) >= 0 || override_find(&scan->sought, &key, -1) >= 0))
            return fail(err, OMEGAH_USAGE, "%s cannot both be varied and follow the formula %s", key.name,
                        set->item[i].value);
    }
    return OMEGAH_OK;
}

/* ---- Points ---- */

scan_point scan_point_of(const omegah_scan *scan, const omegah_input *input, const double *values,
                         const omegah_options *options)
{
    static const omegah_scan none;
    return (scan_point){scan ? scan : &none, input, values, options_or_defaults(options), NAN, -1, -1};
}

static void put_if_finite(named_values *list, const char *name, double value)
{
    values_put(list, span_of(name), span_of(isfinite(value) ? short_number(value).text : ""), VALUE_NUMBER,
               false);
}

void scan_point_overrides(const scan_point *p, named_values *list)
{
    for (int i = 0; i < p->scan->varied.count; i++)
        put_if_finite(list, p->scan->varied.item[i].name, p->values ? p->values[i] : NAN);
    if (p->scan->sought.count > 0)
        put_if_finite(list, p->scan->sought.item[0].name, p->solved);
}

/* As it was set, else as a card states it, else as the spectrum has it; NAN if none of them has it. */
static double shown_value(const char *name, stated_input *stated, const omegah_model *model, bool is_whole)
{
    const parameter_key key = parameter_key_of(span_of(name));
    const int set = override_find(&model->overrides, &key, -1);
    const bool was_given = model->spectrum && model->origin.source == SPECTRUM_GIVEN;
    double value = NAN;
    if (set >= 0)
        override_value(&model->overrides.item[set], &key, &value);
    else if (was_given || stated_parse(stated, NULL) || !stated_value(stated, &key, &value))
        spectrum_value(model->spectrum, is_whole ? &model->point : NULL, &key, &value);
    return value;
}

/* `model` is NULL for a point that was not run. */
static void add_scan_columns(const scan_point *p, const omegah_model *model, report *r)
{
    stated_input stated = {.input = p->input};
    for (int i = 0; i < p->scan->shown.count; i++) {
        const char *name = p->scan->shown.item[i].name;
        if (!values_find(&r->columns, span_of(name)))
            put_if_finite(&r->columns, name, model ? shown_value(name, &stated, model, r->has_model) : NAN);
    }
    stated_free(&stated);
    if (p->scan->sought.count > 0) {
        put_if_finite(&r->columns, "solution", p->solution > 0 ? (double)p->solution : NAN);
        put_if_finite(&r->columns, "solutions", p->solutions >= 0 ? (double)p->solutions : NAN);
    }
}

typedef enum { LEAVE_BLANK, RUN_POINT } point_use;

static omegah_result *make_result(const scan_point *p, point_use use)
{
    named_values varied = {0};
    scan_point_overrides(p, &varied);
    omegah_result *result = result_new(p->input ? p->input->file : "", &varied, p->o);
    if (result) {
        omegah_model *model = use == RUN_POINT ? result_run(result, p->input, &varied, p->o) : NULL;
        values_put_all(&result->r.options, &p->scan->goal);
        add_scan_columns(p, model, &result->r);
        omegah_model_free(model);
    }
    values_free(&varied);
    return result;
}

omegah_result *scan_point_result(const scan_point *p, const omegah_error *cause)
{
    omegah_result *result = make_result(p, cause ? LEAVE_BLANK : RUN_POINT);
    if (!result || !cause)
        return result;
    report *r = &result->r;
    for (int i = 0; i < r->columns.count; i++)
        if (r->columns.item[i].value[0] && strcmp(r->columns.item[i].name, "solutions") != 0)
            values_put(&r->overrides, span_of(r->columns.item[i].name), span_of(r->columns.item[i].value),
                       VALUE_NUMBER, false);
    result_fail(result, cause);
    return result;
}

omegah_status omegah_scan_run(const omegah_scan *scan, const omegah_input *input, const double *values,
                              const omegah_options *options, omegah_result **result, omegah_error *err)
{
    const scan_point p = scan_point_of(scan, input, values, options);
    omegah_error cause;
    cause.status = OMEGAH_OK;
    for (int i = 0; i < p.scan->varied.count; i++)
        if (!isfinite(values[i]))
            error_set(&cause, OMEGAH_USAGE, "the value for %s is not finite", p.scan->varied.item[i].name);
    if (p.scan->sought.count > 0)
        error_set(&cause, OMEGAH_USAGE, "this scan solves for %s: call omegah_scan_solve",
                  p.scan->sought.item[0].name);
    *result = scan_point_result(&p, cause.status ? &cause : NULL);
    return result_finish(result, err);
}

omegah_status omegah_scan_refuse(const omegah_scan *scan, const omegah_input *input, const double *values,
                                 const omegah_options *options, const omegah_error *cause,
                                 omegah_result **result, omegah_error *err)
{
    scan_point p = scan_point_of(scan, input, values, options);
    p.solutions = 0;
    *result = scan_point_result(&p, cause);
    return result_finish(result, err);
}

/* ---- Tables ---- */

omegah_status omegah_scan_header(const omegah_scan *scan, const omegah_options *options, int first_release,
                                 omegah_text *header, omegah_error *err)
{
    const scan_point p = scan_point_of(scan, NULL, NULL, options);
    return result_header(make_result(&p, LEAVE_BLANK), first_release != 0, header, err);
}

/* 0 for a column that the row lacks or leaves empty. */
static int count_in_row(const report *r, span row, const char *column)
{
    int place, count = 0;
    if (!tsv_find_column(r, column, &place, NULL))
        parse_int(tsv_cell_of_row(row, place), &count);
    return count > 0 ? count : 0;
}

omegah_status omegah_scan_check_row(const omegah_scan *scan, const omegah_input *input, const double *values,
                                    const omegah_options *options, const char *row, size_t length,
                                    omegah_status *recorded, int *more, omegah_error *err)
{
    const scan_point p = scan_point_of(scan, input, values, options);
    const span cells = {row, length};
    omegah_result *blank = make_result(&p, LEAVE_BLANK);
    *more = blank && p.scan->sought.count > 0
                ? count_in_row(&blank->r, cells, "solutions") - count_in_row(&blank->r, cells, "solution")
                : 0;
    return result_check_row(blank, cells, recorded, err);
}
