/* A report as one YAML document. */
#include "report/report.h"

#include "model/parameters.h"
#include "report/verdict_report.h"

static void write_outcome(yaml_writer *w, const outcome *o)
{
    writer_word(w, "status", omegah_status_name(o->status));
    if (o->cause)
        writer_text(w, "cause", o->cause);
}

static void write_results(yaml_writer *w, const report *r)
{
    writer_begin_map(w, "results", ON_LINES);
    if (r->has_model)
        writer_text(w, "lsp", particles[r->model.lsp].name);
    for (quantity q = 0; q < QUANTITY_COUNT; q++)
        if (r->known[q])
            writer_word(w, quantities[q].info.name, quantity_text(q, r->value[q]).text);
    if (r->has_model) {
        verdict_write_list(&r->verdict, OMEGAH_CONSTRAINT_FAILED, "excluded_by", w);
        verdict_write_list(&r->verdict, OMEGAH_CONSTRAINT_NOT_JUDGED, "not_judged", w);
    }
    writer_end_map(w);
}

static void write_parts(yaml_writer *w, const report *r)
{
    writer_begin_map(w, "parts", ON_LINES);
    for (part p = 0; p < PART_COUNT; p++)
        if (r->part[p].chosen) {
            writer_begin_map(w, part_name(p), ON_ONE_LINE);
            write_outcome(w, &r->part[p]);
            writer_end_map(w);
        }
    writer_end_map(w);
}

static bool succeeded(const report *r, part p)
{
    return r->part[p].chosen && r->part[p].status == OMEGAH_OK;
}

static void write_channels(yaml_writer *w, const char *key, const channel_list *list)
{
    writer_begin_list(w, key, ON_LINES);
    for (int i = 0; i < list->count; i++) {
        const omegah_channel *channel = &list->item[i];
        writer_begin_map(w, NULL, ON_ONE_LINE);
        writer_text(w, "process", label_of_process(channel->pdg).text);
        writer_real(w, "fraction", channel->fraction);
        writer_codes(w, "in", channel->pdg, 2);
        writer_codes(w, "out", channel->pdg + 2, 2);
        writer_end_map(w);
    }
    writer_end_list(w);
}

static void write_lep(yaml_writer *w, const report *r)
{
    writer_begin_list(w, "lep", ON_LINES);
    for (int i = 0; i < r->lep.count; i++) {
        const lep_failure *f = &r->lep.failure[i];
        writer_begin_map(w, NULL, ON_LINES);
        writer_text(w, "particle", particles[f->sparticle].name);
        writer_integer(w, "pdg", particles[f->sparticle].pdg);
        writer_real(w, "mass", f->mass);
        writer_real(w, "limit", f->limit);
        writer_real(w, "shortfall", f->limit - f->mass);
        writer_text(w, "validity", f->validity);
        writer_text(w, "source", f->source);
        writer_end_map(w);
    }
    writer_end_list(w);
}

static void write_measurements(yaml_writer *w, const report *r)
{
    writer_begin_map(w, "measurements", ON_LINES);
    for (quantity q = 0; q < QUANTITY_COUNT; q++)
        if (r->known[q] && r->measured[q].source) {
            writer_begin_map(w, quantities[q].info.name, ON_ONE_LINE);
            writer_exact(w, "value", r->measured[q].value);
            writer_exact(w, "error", r->measured[q].error);
            writer_text(w, "source", r->measured[q].source);
            writer_end_map(w);
        }
    writer_end_map(w);
}

static void write_model(yaml_writer *w, const report *r)
{
    writer_begin_map(w, "sm_inputs", ON_LINES);
    for (int i = 0; i < SM_PARAMETER_COUNT; i++)
        writer_exact(w, model_parameters[i].name, model_parameter_value(&model_parameters[i], &r->model));
    writer_exact(w, "GF", r->model.sm.g_fermi);
    writer_end_map(w);

    static const char *const sources[] = {
        [SPECTRUM_GIVEN] = "given", [SPECTRUM_BUILT_IN] = "built-in", [SPECTRUM_GENERATED] = "generated"};
    writer_begin_map(w, "generator", ON_LINES);
    writer_word(w, "spectrum", sources[r->origin.source]);
    if (r->origin.program[0])
        writer_text(w, "program", r->origin.program);
    if (r->origin.version[0])
        writer_text(w, "version", r->origin.version);
    writer_end_map(w);
}

void report_write_yaml(const report *r, text *out)
{
    yaml_writer w;
    writer_open(&w, out, true);
    writer_begin_map(&w, NULL, ON_LINES);
    writer_preamble(&w, r->file);
    write_outcome(&w, &r->whole);
    write_results(&w, r);
    if (succeeded(r, PART_RELIC))
        write_channels(&w, "channels", &r->channels);
    if (succeeded(r, PART_SIGMA_V))
        write_channels(&w, "sigma_v_channels", &r->sigma_v_channels);
    if (succeeded(r, PART_LEP))
        write_lep(&w, r);
    verdict_write_yaml(&r->verdict, &w);
    writer_notes(&w, &r->notes);
    write_parts(&w, r);
    write_measurements(&w, r);
    writer_settings(&w, "options", &r->options, ON_LINES);
    writer_settings(&w, "set", &r->overrides, ON_LINES);
    if (r->has_model)
        write_model(&w, r);
    writer_end_map(&w);
    writer_close(&w);
}
