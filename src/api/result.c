/* Making, reading and rendering results. */
#include "api/result.h"

#include <omegah/scan.h>

#include "api/parameter.h"
#include "api/support.h"
#include "report/names.h"
#include "report/tsv_report.h"
#include "spectrum/from_card.h"

#include <stdlib.h>
#include <string.h>

static void record_formulas(const omegah_options *o, named_values *options)
{
    text all = {0};
    for (int i = 0; i < o->overrides.count; i++) {
        const named_value *one = &o->overrides.item[i];
        if (one->type == VALUE_TEXT)
            text_printf(&all, "%s%s=%s", all.length > 0 ? "," : "", one->name, one->value);
    }
    if (all.length > 0)
        values_put(options, span_of("set"), text_span(&all), VALUE_TEXT, false);
    options->failed |= all.failed;
    text_free(&all);
}

/* A column is left empty if its value is a formula, or if a later override has another name for it. */
static void record_columns(const omegah_options *o, const named_values *varied, named_values *columns)
{
    named_values all = {0};
    options_record_overrides(o, &all);
    if (varied)
        values_put_all(&all, varied);
    for (int i = 0; i < all.count; i++) {
        const span name = span_of(all.item[i].name);
        const parameter_key key = parameter_key_of(name);
        const bool holds = all.item[i].type == VALUE_NUMBER && override_find(&all, &key, -1) <= i;
        values_put(columns, name, span_of(holds ? all.item[i].value : ""), VALUE_NUMBER, false);
    }
    columns->failed |= all.failed;
    values_free(&all);
}

omegah_result *result_new(const char *label, const named_values *varied, const omegah_options *o)
{
    char *file = label ? strdup(label) : NULL;
    omegah_result *result = file ? calloc(1, sizeof *result) : NULL;
    if (!result) {
        free(file);
        return NULL;
    }
    report *r = &result->r;
    r->file = file;
    r->layouts = o->layouts;
    options_record(o, &r->options);
    options_record_digests(o, &r->digests);
    record_formulas(o, &r->options);
    record_columns(o, varied, &r->columns);
    return result;
}

static omegah_result *result_of_path(const char *path, const omegah_options *o)
{
    char *label = input_label(path, o);
    omegah_result *result = result_new(label, NULL, o);
    free(label);
    return result;
}

/* A column shows what this model was made with, even if the options say otherwise. */
static void fill_columns(report *r, const omegah_model *model)
{
    named_values columns = {.failed = r->columns.failed};
    for (int i = 0; i < r->columns.count; i++) {
        const span name = span_of(r->columns.item[i].name);
        const named_value *applied = values_find(&model->overrides, name);
        if (applied && strcmp(applied->value, r->columns.item[i].value) == 0) {
            values_put(&columns, name, span_of(applied->value), VALUE_NUMBER, false);
            continue;
        }
        if (!applied)
            note(&r->notes, NOTE_WARNING, "%s is not set: the option came after the model was made",
                 name.start);
        const parameter_key key = parameter_key_of(name);
        const int last = override_find(&model->overrides, &key, -1);
        double value;
        const bool known = last >= 0 && override_value(&model->overrides.item[last], &key, &value);
        values_put(&columns, name, span_of(known ? short_number(value).text : ""), VALUE_NUMBER, false);
    }
    values_free(&r->columns);
    r->columns = columns;
}

/* Which generator is installed differs between machines, so a row records it, as it does a file's content. */
#define FOUND_GENERATOR "found-generator"

static void record_generator(report *r, const char *name)
{
    values_put(&r->digests, span_of(FOUND_GENERATOR), span_of(name), VALUE_TEXT, false);
}

/* Copies what the model has, whether or not it is whole. */
static void describe_model(report *r, const omegah_model *model, const omegah_options *o)
{
    r->origin = model->origin;
    if (r->origin.found_generator)
        record_generator(r, r->origin.found_generator);
    r->notes.count = model->notes.count;
    memcpy(r->notes.item, model->notes.item, (size_t)model->notes.count * sizeof r->notes.item[0]);
    values_put_all(&r->overrides, &model->overrides);
    fill_columns(r, model);
    if (model->spectrum && option_is_on(o, OPTION_APPEND))
        report_pass_spectrum(r, model->spectrum,
                             model->origin.source == SPECTRUM_GIVEN && model->overrides.count == 0 &&
                                 !model->spectrum->embedded);
}

static void evaluate(omegah_result *result, const omegah_model *model, const omegah_options *o)
{
    omegah_error cause;
    if (options_check_parts(o, &cause)) {
        result_fail(result, &cause);
        return;
    }
    result->r.has_model = true;
    result->r.model = model->point;
    result->beside = model->beside;
    compute_parts(result, o);
    result->beside = NULL;
}

static bool ran_out_of_memory(const omegah_result *result)
{
    return !result || result->out_of_memory || result->r.options.failed || result->r.overrides.failed ||
           result->r.columns.failed || result->r.digests.failed || result->r.spectrum.failed;
}

omegah_status omegah_result_status(const omegah_result *result, omegah_error *err)
{
    const outcome *whole = &result->r.whole;
    return whole->status ? fail(err, whole->status, "%s", whole->cause) : OMEGAH_OK;
}

omegah_status result_finish(omegah_result **result, omegah_error *err)
{
    if (!ran_out_of_memory(*result))
        return omegah_result_status(*result, err);
    omegah_result_free(*result);
    *result = NULL;
    return fail_no_memory(err);
}

omegah_status omegah_compute(const omegah_model *model, const omegah_options *options, omegah_result **result,
                             omegah_error *err)
{
    const omegah_options *o = options_or_defaults(options);
    *result = result_new(model->file, NULL, o);
    if (*result) {
        describe_model(&(*result)->r, model, o);
        evaluate(*result, model, o);
    }
    return result_finish(result, err);
}

omegah_model *result_run(omegah_result *result, const omegah_input *input, const named_values *varied,
                         const omegah_options *o)
{
    omegah_model *model = calloc(1, sizeof *model);
    result->out_of_memory |= !model;
    if (!model)
        return NULL;
    omegah_error cause;
    const omegah_status status = model_fill(model, input, varied, o, &cause);
    describe_model(&result->r, model, o);
    if (status)
        result_fail(result, &cause);
    else
        evaluate(result, model, o);
    return model;
}

omegah_status omegah_run(const char *path, const omegah_options *options, omegah_result **result,
                         omegah_error *err)
{
    const omegah_options *o = options_or_defaults(options);
    *result = result_of_path(path, o);
    omegah_input *input = NULL;
    omegah_error cause;
    if (*result && input_open(path, o, &input, &cause)) {
        options_record_overrides(o, &(*result)->r.overrides);
        result_fail(*result, &cause);
    } else if (*result) {
        omegah_model_free(result_run(*result, input, NULL, o));
    }
    omegah_input_free(input);
    return result_finish(result, err);
}

void omegah_result_free(omegah_result *result)
{
    if (result)
        report_release(&result->r);
    free(result);
}

omegah_status omegah_result_get(const omegah_result *result, const char *name, double *value,
                                omegah_error *err)
{
    const report *r = &result->r;
    quantity q;
    const omegah_status status = quantity_find(span_of(name), &q, err);
    if (status)
        return status;
    if (r->known[q]) {
        *value = r->value[q];
        return OMEGAH_OK;
    }
    for (part p = 0; p < PART_COUNT; p++)
        if (quantities[q].parts >> p & 1 && r->part[p].cause)
            return fail(err, r->part[p].status, "no %s: %s", name, r->part[p].cause);
    if (r->whole.cause)
        return fail(err, r->whole.status, "no %s: %s", name, r->whole.cause);
    return fail(err, OMEGAH_USAGE, "no %s: it is not computed for this point with these options", name);
}

const char *omegah_result_warning(const omegah_result *result, int index)
{
    return note_at(&result->r.notes, NOTE_WARNING, index);
}

const char *omegah_result_note(const omegah_result *result, int index)
{
    return note_at(&result->r.notes, NOTE_INFO, index);
}

static const omegah_channel *channel_at(const channel_list *list, int index)
{
    return index >= 0 && index < list->count ? &list->item[index] : NULL;
}

const omegah_channel *omegah_result_channel(const omegah_result *result, int index)
{
    return channel_at(&result->r.channels, index);
}

const omegah_channel *omegah_result_sigma_v_channel(const omegah_result *result, int index)
{
    return channel_at(&result->r.sigma_v_channels, index);
}

omegah_status omegah_result_render(const omegah_result *result, omegah_format format, omegah_text *record,
                                   omegah_error *err)
{
    *record = (omegah_text){0};
    text out = {0};
    if (format == OMEGAH_FORMAT_SLHA)
        report_write_slha(&result->r, &out);
    else if (format == OMEGAH_FORMAT_YAML)
        report_write_yaml(&result->r, &out);
    else if (format == OMEGAH_FORMAT_TSV)
        report_write_row(&result->r, &out);
    else
        return fail_format(format, err);
    return hand_over(&out, record, err);
}

omegah_status omegah_result_cell(const omegah_result *result, const char *column, omegah_text *cell,
                                 omegah_error *err)
{
    *cell = (omegah_text){0};
    int place;
    const omegah_status status = tsv_find_column(&result->r, column, &place, err);
    if (status)
        return status;
    text out = {0};
    tsv_cell(&result->r, place, &out);
    return hand_over(&out, cell, err);
}

omegah_status result_header(omegah_result *blank, bool first_release, omegah_text *header, omegah_error *err)
{
    text out = {.failed = ran_out_of_memory(blank)};
    if (!out.failed)
        tsv_write_header(&blank->r, first_release, &out);
    omegah_result_free(blank);
    return hand_over(&out, header, err);
}

omegah_status omegah_table_header(const omegah_options *options, omegah_text *header, omegah_error *err)
{
    return result_header(result_of_path(NULL, options_or_defaults(options)), false, header, err);
}

/* If the row's generator was chosen by what is installed, this machine must choose the same. */
static omegah_status check_generator(report *r, span row, omegah_error *err)
{
    const span then = tsv_last_option(row, FOUND_GENERATOR);
    if (then.length == 0)
        return OMEGAH_OK;
    const char *now = spectrum_found_generator();
    record_generator(r, now);
    if (span_equals(then, now))
        return OMEGAH_OK;
    return fail(err, OMEGAH_USAGE,
                "no generator was named, and its spectrum is from %s, but here it would be from %s: set PATH "
                "and the generators' variables as they were, or start anew with --generator",
                excerpt_of(then).text, now);
}

omegah_status result_check_row(omegah_result *blank, span row, omegah_status *recorded, omegah_error *err)
{
    omegah_status status = blank ? check_generator(&blank->r, row, err) : OMEGAH_OK;
    if (!status)
        status =
            ran_out_of_memory(blank) ? fail_no_memory(err) : tsv_match_row(&blank->r, row, recorded, err);
    omegah_result_free(blank);
    return status;
}

omegah_status omegah_table_check_row(const char *row, size_t length, const char *path,
                                     const omegah_options *options, omegah_status *recorded,
                                     omegah_error *err)
{
    return result_check_row(result_of_path(path, options_or_defaults(options)), (span){row, length}, recorded,
                            err);
}
