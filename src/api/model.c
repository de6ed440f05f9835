#include "api/model.h"

#include "api/formula.h"
#include "api/support.h"
#include "base/constants.h"
#include "model/parameters.h"
#include "model/read.h"
#include "report/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

omegah_status input_open(const char *path, const omegah_options *o, omegah_input **input, omegah_error *err)
{
    return path && !o->given[OPTION_MSUGRA] ? omegah_input_read(path, input, err)
                                            : input_of_options(path, o, input, err);
}

omegah_status model_fill_alone(omegah_model *model, const omegah_input *input, const named_values *varied,
                               const omegah_options *o, omegah_error *err)
{
    named_values overrides = {0};
    values_put_all(&overrides, &o->overrides);
    values_put_all(&overrides, &input->overrides);
    if (varied)
        values_put_all(&overrides, varied);
    omegah_status status = input->failure ? fail(err, input->failure->status, "%s", input->failure->message)
                                          : formulas_resolve(&overrides, input, o, err);
    if (input->is_msugra)
        record_msugra(&input->gut, &model->overrides);
    values_put_all(&model->overrides, &overrides);
    model->file = strdup(input->file);
    if (!model->file || model->overrides.failed)
        status = fail_no_memory(err);
    if (!status)
        status = input_spectrum(input, &overrides, o, &model->spectrum, &model->origin, &model->notes, err);
    values_free(&overrides);
    if (!status)
        status = mssm_read(model->spectrum, &model->point, &model->notes, err);
    return status ? status : mssm_write_repairs(&model->point, model->spectrum, err);
}

omegah_status model_fill(omegah_model *model, const omegah_input *input, const named_values *varied,
                         const omegah_options *o, omegah_error *err)
{
    const omegah_status status = model_fill_alone(model, input, varied, o, err);
    if (status || !option_is_on(o, OPTION_BEST) || model->origin.source != SPECTRUM_GENERATED ||
        strcmp(model->origin.program, "omegah-loop") != 0)
        return status;
    omegah_options plain;
    options_without_best(o, &plain);
    omegah_model *other = calloc(1, sizeof *other);
    model->beside = other ? calloc(1, sizeof *model->beside) : NULL;
    if (model->beside && !model_fill_alone(other, input, varied, &plain, &model->beside->failure))
        *model->beside = (default_spectrum){.point = other->point};
    omegah_model_free(other);
    return model->beside ? OMEGAH_OK : fail_no_memory(err);
}

omegah_status omegah_model_new(const omegah_input *input, const omegah_options *options, omegah_model **model,
                               omegah_error *err)
{
    *model = calloc(1, sizeof **model);
    const omegah_status status =
        *model ? model_fill(*model, input, NULL, options_or_defaults(options), err) : fail_no_memory(err);
    if (status) {
        omegah_model_free(*model);
        *model = NULL;
    }
    return status;
}

omegah_status omegah_model_read(const char *path, const omegah_options *options, omegah_model **model,
                                omegah_error *err)
{
    *model = NULL;
    omegah_input *input;
    omegah_status status = input_open(path, options_or_defaults(options), &input, err);
    if (!status)
        status = omegah_model_new(input, options, model, err);
    omegah_input_free(input);
    return status;
}

void omegah_model_free(omegah_model *model)
{
    if (!model)
        return;
    free(model->file);
    free(model->beside);
    values_free(&model->overrides);
    slha_free(model->spectrum);
    free(model);
}

omegah_status omegah_model_get(const omegah_model *model, const char *name, double *value, omegah_error *err)
{
    const model_parameter *known = model_parameter_find(span_of(name));
    if (known) {
        *value = model_parameter_value(known, &model->point);
        return OMEGAH_OK;
    }
    slha_key key;
    if (slha_key_parse(span_of(name), &key) && (key.rank > 0 || slha_has_entries(model->spectrum, key.block)))
        return slha_number(model->spectrum, key, value, err);
    suggestion nearest = {.typed = span_of(name)};
    model_parameter_suggest(&nearest);
    return fail_unknown(err, "parameter", &nearest);
}

omegah_status omegah_model_mass(const omegah_model *model, int pdg, double *mass, omegah_error *err)
{
    const omegah_status status = check_particle(pdg, err);
    if (!status)
        *mass = fabs(model->point.mass[particle_of_pdg(pdg)]);
    return status;
}

int omegah_model_lsp(const omegah_model *model)
{
    return particles[model->point.lsp].pdg;
}

const char *omegah_model_warning(const omegah_model *model, int index)
{
    return note_at(&model->notes, NOTE_WARNING, index);
}

omegah_status omegah_model_render(const omegah_model *model, omegah_text *slha_text, omegah_error *err)
{
    text out = {0};
    write_spectrum(model->spectrum, &out);
    return hand_over(&out, slha_text, err);
}

omegah_status omegah_model_running(const omegah_model *model, omegah_running which, double scale,
                                   double *value, omegah_error *err)
{
    static double (*const functions[])(const qcd *, double) = {
        [OMEGAH_ALPHA_S] = qcd_alpha_s,           [OMEGAH_MB_RUNNING] = qcd_mb_running,
        [OMEGAH_MT_RUNNING] = qcd_mt_running,     [OMEGAH_MB_EFFECTIVE] = qcd_mb_effective,
        [OMEGAH_MT_EFFECTIVE] = qcd_mt_effective,
    };
    if ((unsigned)which >= COUNT_OF(functions))
        return fail(err, OMEGAH_USAGE, "there is no running quantity number %d", (int)which);
    if (!(scale > 0) || !isfinite(scale))
        return fail(err, OMEGAH_USAGE, "the scale must be positive and finite");
    *value = functions[which](&model->point.qcd, scale);
    return OMEGAH_OK;
}

double omegah_model_delta_mb(const omegah_model *model)
{
    return model->point.delta_mb;
}
