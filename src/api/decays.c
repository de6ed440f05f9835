/* Decay tables. A scheme fills caches as it is used, so each call makes its own. */
#include "api/model.h"

#include "api/support.h"
#include "process/decay.h"
#include "process/decays/complete.h"
#include "report/decay_report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct omegah_decay_tables {
    decay_report r;
};

omegah_status omegah_decays(const omegah_model *model, const omegah_options *options, int pdg,
                            omegah_decay *modes, int capacity, int *count, double *total, omegah_error *err)
{
    const omegah_status status = check_particle(pdg, err);
    if (status)
        return status;
    scheme s;
    scheme_init(&s, &model->point, options_for_scheme(options_or_defaults(options)));
    decay_table table;
    decay_modes(&s, pdg, &table);
    for (int i = 0; i < table.count && i < capacity; i++)
        modes[i] = (omegah_decay){{table.modes[i].pdg[0], table.modes[i].pdg[1]}, table.modes[i].width};
    *count = table.count;
    *total = table.width;
    return OMEGAH_OK;
}

int omegah_model_file_pdg(const omegah_model *model, int pdg)
{
    return particle_of_pdg(pdg) < 0 ? 0 : mssm_file_pdg(&model->point, pdg);
}

/* The inverse of mssm_file_pdg. A file only permutes the codes. */
static int own_pdg(const mssm *point, int file_pdg)
{
    for (int p = 0; p < PARTICLE_COUNT; p++)
        if (mssm_file_pdg(point, particles[p].pdg) == abs(file_pdg))
            return file_pdg < 0 ? -particles[p].pdg : particles[p].pdg;
    return file_pdg;
}

/* An event generator has better tables of the other particles than any at tree level. */
static bool goes_with_spectrum(particle p)
{
    return p == P_T || p >= P_FIRST_SPARTICLE || particles[p].twice_spin == 0;
}

static omegah_status fill_report(decay_report *r, const omegah_model *model, const omegah_options *o,
                                 const int *pdg, int count, bool file_codes, omegah_error *err)
{
    if (option_text(o, OPTION_BLOCKS))
        return fail(err, OMEGAH_USAGE, "--blocks does not apply to decay tables");
    const bool append = option_is_on(o, OPTION_APPEND);
    const int wanted = count > 0 ? count : PARTICLE_COUNT;
    r->complete = option_is_on(o, OPTION_COMPLETE);
    r->notes = model->notes;
    r->file = strdup(model->file);
    r->table = calloc((size_t)wanted, sizeof *r->table);
    if (!r->file || !r->table)
        return fail_no_memory(err);

    scheme s;
    (r->complete ? decay_scheme_init : scheme_init)(&s, &model->point, options_for_scheme(o));
    for (int i = 0; i < wanted; i++) {
        if (count > 0 && check_particle(pdg[i], err))
            return OMEGAH_USAGE;
        if (count <= 0 && append && !goes_with_spectrum(i))
            continue;
        const int code = count <= 0 ? particles[i].pdg : file_codes ? own_pdg(&model->point, pdg[i]) : pdg[i];
        width_table table;
        (r->complete ? complete_table : two_body_table)(&s, code, &table);
        if (!isfinite(table.width))
            return fail(err, OMEGAH_NUMERICAL, "%s: the width of %s is not finite", r->file,
                        particle_name(code));
        if (!decay_report_add(r, &model->point, &table))
            return fail_no_memory(err);
    }
    decay_report_warn(r);
    if (append)
        decay_report_pass_spectrum(r, model->spectrum,
                                   model->origin.source == SPECTRUM_GIVEN && model->overrides.count == 0 &&
                                       !model->spectrum->embedded);
    return r->spectrum.failed ? fail_no_memory(err) : OMEGAH_OK;
}

static omegah_status compute_tables(const omegah_model *model, const omegah_options *options, const int *pdg,
                                    int count, bool file_codes, omegah_decay_tables **tables,
                                    omegah_error *err)
{
    *tables = calloc(1, sizeof **tables);
    if (!*tables)
        return fail_no_memory(err);
    const omegah_status status =
        fill_report(&(*tables)->r, model, options_or_defaults(options), pdg, count, file_codes, err);
    if (status) {
        omegah_decay_tables_free(*tables);
        *tables = NULL;
    }
    return status;
}

omegah_status omegah_decay_tables_compute(const omegah_model *model, const omegah_options *options,
                                          const int *pdg, int count, omegah_decay_tables **tables,
                                          omegah_error *err)
{
    return compute_tables(model, options, pdg, count, true, tables, err);
}

void omegah_decay_tables_free(omegah_decay_tables *tables)
{
    if (!tables)
        return;
    for (int i = 0; i < tables->r.count; i++)
        free(tables->r.table[i].modes);
    free(tables->r.table);
    free(tables->r.file);
    text_free(&tables->r.spectrum);
    free(tables);
}

const omegah_decay_table *omegah_decay_tables_at(const omegah_decay_tables *tables, int index)
{
    return index >= 0 && index < tables->r.count ? &tables->r.table[index].shown : NULL;
}

const char *omegah_decay_tables_warning(const omegah_decay_tables *tables, int index)
{
    return note_at(&tables->r.warnings, NOTE_WARNING, index);
}

omegah_status omegah_decay_tables_render(const omegah_decay_tables *tables, omegah_format format,
                                         omegah_text *content, omegah_error *err)
{
    *content = (omegah_text){0};
    if (tables->r.spectrum.length > 0 && (format == OMEGAH_FORMAT_YAML || format == OMEGAH_FORMAT_TSV))
        return fail(err, OMEGAH_USAGE, "--append needs --format slha");
    text out = {0};
    return decay_report_write(&tables->r, format, &out) ? hand_over(&out, content, err)
                                                        : fail_format(format, err);
}

omegah_status omegah_decays_render(const omegah_model *model, const omegah_options *options, const int *pdg,
                                   int count, omegah_format format, omegah_text *tables, omegah_error *err)
{
    *tables = (omegah_text){0};
    omegah_decay_tables *computed;
    omegah_status status = compute_tables(model, options, pdg, count, false, &computed, err);
    if (!status)
        status = omegah_decay_tables_render(computed, format, tables, err);
    omegah_decay_tables_free(computed);
    return status;
}
