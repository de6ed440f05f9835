/* Making, reading and rendering results. */
#include "api/compute.h"

#include "api/model.h"
#include "api/support.h"

#include <stdlib.h>
#include <string.h>

/* Takes over `file`. Records what the options alone say about the run. */
static omegah_result *result_new(char *file, const omegah_options *o)
{
    omegah_result *result = file ? calloc(1, sizeof *result) : NULL;
    if (!result) {
        free(file);
        return NULL;
    }
    report *r = &result->r;
    r->file = file;
    r->layouts = o->layouts;
    options_record(o, &r->options);
    options_record_overrides(o, &r->columns);
    return result;
}

/* Copies what the model has, whether or not it is whole. */
static void describe_model(report *r, const omegah_model *model, const omegah_options *o)
{
    r->origin = model->origin;
    r->notes.count = model->notes.count;
    memcpy(r->notes.item, model->notes.item, (size_t)model->notes.count * sizeof r->notes.item[0]);
    values_put_all(&r->overrides, &model->overrides);
    /* A column shows what this model was made with, even if these options say otherwise. */
    named_values columns = {.failed = r->columns.failed};
    for (int i = 0; i < r->columns.count; i++) {
        const span name = span_of(r->columns.item[i].name);
        const named_value *applied = values_find(&model->overrides, name);
        if (!applied)
            note(&r->notes, NOTE_WARNING, "%s is not set: the option came after the model was made",
                 name.start);
        values_put(&columns, name, span_of(applied ? applied->value : ""), VALUE_NUMBER, false);
    }
    values_free(&r->columns);
    r->columns = columns;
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
    compute_parts(result, o);
}

static bool ran_out_of_memory(const omegah_result *result)
{
    return !result || result->out_of_memory || result->r.options.failed || result->r.overrides.failed ||
           result->r.columns.failed || result->r.spectrum.failed;
}

static omegah_status finish(omegah_result **result, omegah_error *err)
{
    if (ran_out_of_memory(*result)) {
        omegah_result_free(*result);
        *result = NULL;
        return fail_no_memory(err);
    }
    const outcome *whole = &(*result)->r.whole;
    return whole->status ? fail(err, whole->status, "%s", whole->cause) : OMEGAH_OK;
}

omegah_status omegah_compute(const omegah_model *model, const omegah_options *options, omegah_result **result,
                             omegah_error *err)
{
    const omegah_options *o = options_or_defaults(options);
    *result = result_new(strdup(model->file), o);
    if (*result) {
        describe_model(&(*result)->r, model, o);
        evaluate(*result, model, o);
    }
    return finish(result, err);
}

static void run(omegah_result *result, omegah_model *model, const char *path, const omegah_options *o)
{
    omegah_error cause;
    omegah_input *input;
    if (input_open(path, o, &input, &cause)) {
        options_record_overrides(o, &result->r.overrides);
        result_fail(result, &cause);
        return;
    }
    const omegah_status status = model_fill(model, input, o, &cause);
    omegah_input_free(input);
    describe_model(&result->r, model, o);
    if (status)
        result_fail(result, &cause);
    else
        evaluate(result, model, o);
}

omegah_status omegah_run(const char *path, const omegah_options *options, omegah_result **result,
                         omegah_error *err)
{
    const omegah_options *o = options_or_defaults(options);
    omegah_model *model = calloc(1, sizeof *model);
    *result = model ? result_new(input_label(path, o), o) : NULL;
    if (*result)
        run(*result, model, path, o);
    omegah_model_free(model);
    return finish(result, err);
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

omegah_status omegah_table_header(const omegah_options *options, omegah_text *header, omegah_error *err)
{
    const omegah_options *o = options_or_defaults(options);
    omegah_result *blank = result_new(input_label(NULL, o), o);
    text out = {.failed = ran_out_of_memory(blank)};
    if (!out.failed)
        report_write_header(&blank->r, &out);
    omegah_result_free(blank);
    return hand_over(&out, header, err);
}

omegah_status omegah_table_check_row(const char *row, size_t length, const char *path,
                                     const omegah_options *options, omegah_status *recorded,
                                     omegah_error *err)
{
    const omegah_options *o = options_or_defaults(options);
    omegah_result *blank = result_new(input_label(path, o), o);
    const omegah_status status = ran_out_of_memory(blank)
                                     ? fail_no_memory(err)
                                     : report_match_row(&blank->r, (span){row, length}, recorded, err);
    omegah_result_free(blank);
    return status;
}
