/* A report as SLHA blocks. No line is a bare comment, so that a later run can take out all that this one
 * adds.
 */
#include "report/report.h"

#include "base/constants.h"
#include "report/verdict_report.h"

#include <string.h>

/* The header comment by which a later run knows a block of another program's layout as its own. */
#define OWN_MARK "written by omegah"

static const char *const layout_names[LAYOUT_COUNT] = {"DARKMATTER", "ABUNDANCE", "FOBS", "SPhenoLowEnergy"};

const char *layout_name(layout which)
{
    return layout_names[which];
}

/* A '#' would start a comment and cut the text short. */
static void write_text_entry(int index, span value, const char *comment, text *out)
{
    text_printf(out, " %5d   ", index);
    const size_t start = out->length;
    text_append_printable(out, value);
    for (size_t i = start; i < out->length; i++)
        if (out->data[i] == '#')
            out->data[i] = '?';
    text_printf(out, "   # %s\n", comment);
}

static void write_notes(const note_list *notes, note_kind kind, int index, const char *comment, text *out)
{
    for (int i = 0; i < notes->count; i++)
        if (notes->item[i].kind == kind)
            write_text_entry(index, span_of(notes->item[i].text), comment, out);
}

static void write_settings(const named_values *list, int index, const char *comment, text *out)
{
    text changed = {0};
    values_write_changed(list, &changed);
    if (changed.length > 0)
        write_text_entry(index, text_span(&changed), comment, out);
    out->failed |= changed.failed;
    text_free(&changed);
}

void write_info_head(const char *block, const char *file, const note_list *notes, text *out)
{
    text_printf(out, "BLOCK %s   # about ", block);
    text_append_printable(out, span_of(file));
    text_puts(out, "\n     1   omegah   # program\n     2   " OMEGAH_VERSION_STRING "   # version\n");
    write_notes(notes, NOTE_WARNING, 3, "warning", out);
}

static void write_info(const report *r, text *out)
{
    write_info_head("OMEGAHINFO", r->file, &r->notes, out);
    if (r->whole.cause)
        write_text_entry(4, span_of(r->whole.cause), "error", out);
    write_notes(&r->notes, NOTE_INFO, 5, "note", out);
    if (r->origin.program[0]) {
        char program[sizeof r->origin.program + sizeof r->origin.version];
        format_portable(program, sizeof program, "%s %s", r->origin.program, r->origin.version);
        write_text_entry(6, span_trim(span_of(program)), "source of the spectrum", out);
    }
    write_settings(&r->options, 7, "options", out);
    write_settings(&r->overrides, 8, "parameters that were set", out);
}

static void write_meaning(const report *r, quantity q, text *out)
{
    const omegah_quantity_info *info = &quantities[q].info;
    const char *const pieces[] = {
        "   # ", info->name, info->unit[0] ? " [" : "", info->unit, info->unit[0] ? "]: " : ": ", info->help};
    for (int i = 0; i < COUNT_OF(pieces); i++)
        text_puts(out, pieces[i]);
    if (q == Q_lsp_pdg)
        text_printf(out, ", %s", particle_name((int)r->value[q]));
    text_puts(out, "\n");
}

static void write_results(const report *r, text *out)
{
    if (r->has_model)
        text_puts(out, "BLOCK OMEGAH   # results\n");
    for (int index = 0; index <= SLHA_INDEX_MAX; index++) {
        const int q = quantity_at_index(index);
        if (q < 0 || !r->known[q])
            continue;
        text_printf(out, " %5d  %15s", index, quantity_text((quantity)q, r->value[q]).text);
        write_meaning(r, (quantity)q, out);
    }
}

static void write_channels(const channel_list *list, const char *header, text *out)
{
    if (list->count > 0)
        text_puts(out, header);
    for (int i = 0; i < list->count; i++) {
        const int *pdg = list->item[i].pdg;
        text_printf(out, " %9d %9d %5d %5d   %s   # %s\n", pdg[0], pdg[1], pdg[2], pdg[3],
                    real_text(list->item[i].fraction).text, label_of_process(pdg).text);
    }
}

static void write_lep(const report *r, text *out)
{
    if (r->lep.count > 0)
        text_puts(out, "BLOCK OMEGAHLEP   # LEP mass limits that fail: code, GeV short of the limit\n");
    for (int i = 0; i < r->lep.count; i++) {
        const lep_failure *f = &r->lep.failure[i];
        text_printf(out, " %9d   %s   # %s at %.2f GeV, limit %g GeV; %s; %s\n", particles[f->sparticle].pdg,
                    real_text(f->limit - f->mass).text, particles[f->sparticle].name, f->mass, f->limit,
                    f->validity, f->source);
    }
}

/* The fields before and after each value. Those of FOBS are parent and type; then scale and daughters. */
static const struct {
    layout block;
    quantity value;
    const char *before, *after;
} layout_rows[] = {
    {LAYOUT_DARKMATTER, Q_omega_h2, "1", ""},
    {LAYOUT_DARKMATTER, Q_sigma_si_p, "201", ""},
    {LAYOUT_DARKMATTER, Q_sigma_sd_p, "202", ""},
    {LAYOUT_DARKMATTER, Q_sigma_si_n, "203", ""},
    {LAYOUT_DARKMATTER, Q_sigma_sd_n, "204", ""},
    {LAYOUT_ABUNDANCE, Q_omega_h2, "4", ""},
    {LAYOUT_FOBS, Q_bsgamma, "    5  1", "   0   2    3   22"},
    {LAYOUT_FOBS, Q_bsmumu, "  531  1", "   0   2   13  -13"},
    {LAYOUT_SPHENO, Q_bsgamma, "1", ""},
    {LAYOUT_SPHENO, Q_bsmumu, "8", ""},
    {LAYOUT_SPHENO, Q_a_mu, "21", ""},
    {LAYOUT_SPHENO, Q_delta_rho, "39", ""},
};

/* The channels of DARKMATTER run from entry 100 and stop short of the nucleon cross sections. */
static void write_numbered_channels(const channel_list *list, text *out)
{
    for (int i = 0; i < list->count && i < 100; i++)
        text_printf(out, " %5d  %15s   # %s\n", 100 + i, real_text(list->item[i].fraction).text,
                    label_of_process(list->item[i].pdg).text);
}

static void write_layout(const report *r, layout block, text *out)
{
    bool begun = false;
    for (int i = 0; i < COUNT_OF(layout_rows); i++) {
        const quantity q = layout_rows[i].value;
        if (layout_rows[i].block != block || !r->known[q])
            continue;
        if (!begun)
            text_printf(out, "BLOCK %s   # " OWN_MARK "\n", layout_names[block]);
        begun = true;
        if (block == LAYOUT_ABUNDANCE)
            text_printf(out, "     1  %15s   # freeze-out temperature [GeV]\n",
                        real_text(r->value[Q_lsp_mass] / r->value[Q_x_f]).text);
        text_printf(out, " %5s  %15s%s", layout_rows[i].before, real_text(r->value[q]).text,
                    layout_rows[i].after);
        write_meaning(r, q, out);
        if (block == LAYOUT_DARKMATTER && q == Q_omega_h2)
            write_numbered_channels(&r->channels, out);
    }
}

void report_write_slha(const report *r, text *out)
{
    text_reserve(out, r->spectrum.length + 4000);
    text_append(out, r->spectrum.data, r->spectrum.length);
    write_info(r, out);
    write_results(r, out);
    write_channels(&r->channels, "BLOCK OMEGAHCHANNELS   # in1 in2 out1 out2, fraction of 1/Omega\n", out);
    write_channels(&r->sigma_v_channels,
                   "BLOCK OMEGAHSIGMAV   # in1 in2 out1 out2, fraction of sigma v today\n", out);
    write_lep(r, out);
    verdict_write_slha(&r->verdict, out);
    for (layout block = 0; block < LAYOUT_COUNT; block++)
        if (r->layouts >> block & 1)
            write_layout(r, block, out);
}

static bool block_is_from_earlier_run(const slha *doc, const slha_block *block)
{
    if (span_starts_with(span_of(block->name), "OMEGAH"))
        return strcmp(block->name, "OMEGAHINPUT") != 0;
    return span_is(span_trim(slha_span(doc, block->comment)), OWN_MARK);
}

void write_spectrum(const slha *doc, text *out)
{
    slha *copy = slha_copy(doc);
    if (!copy) {
        out->failed = true;
        return;
    }
    for (int b = 0; b < doc->block_count; b++)
        if (block_is_from_earlier_run(doc, &doc->block[b]))
            slha_remove_block(copy, doc->block[b].name);
    slha_write(copy, out);
    slha_free(copy);
}

void report_pass_spectrum(report *r, const slha *doc, bool verbatim)
{
    if (verbatim)
        slha_write_source_without(doc, block_is_from_earlier_run, &r->spectrum);
    else
        write_spectrum(doc, &r->spectrum);
    for (int b = 0; b < doc->block_count; b++)
        for (layout block = 0; block < LAYOUT_COUNT; block++)
            if (r->layouts >> block & 1 && span_is(span_of(doc->block[b].name), layout_names[block]) &&
                !block_is_from_earlier_run(doc, &doc->block[b])) {
                r->layouts &= ~(1U << block);
                note(&r->notes, NOTE_WARNING,
                     "block %s is in the input already and stays as it is: omegah's values are not in it",
                     layout_names[block]);
            }
}
