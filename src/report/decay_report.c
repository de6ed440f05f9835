#include "report/decay_report.h"

#include "report/report.h"
#include "report/yaml_writer.h"

#include <string.h>

static const char left_out[] =
    "four-body and flavour-changing modes, and three-body modes with a branching ratio under 1e-4";

static void write_slha_table(const decay_report *r, const reported_table *reported, text *out)
{
    const omegah_decay_table *t = &reported->shown;
    const bool appended =
        r->spectrum.length > 0; /* lines of comment would pile up when it is appended to again */
    if (!has_table(reported)) {
        if (!appended || !draws_warning(reported))
            text_printf(out, "#\n# %d (%s): %s\n", t->pdg, t->name, t->reason);
        return;
    }
    text_printf(out, "%sDECAY %9d   %s   # %s, %s", appended ? "" : "#\n", t->pdg, real_text(t->width).text,
                t->name, t->count ? "width in GeV" : "stable");
    if (r->complete && t->count)
        text_printf(out, "; lifetime %.4e s, c tau %.4e m", t->lifetime, t->decay_length);
    text_puts(out, "\n");
    for (const omegah_decay_mode *mode = t->modes; mode < t->modes + t->count; mode++) {
        text_printf(out, "   %s   %d", real_text(mode->branching_ratio).text, mode->daughters);
        for (int i = 0; i < mode->daughters; i++)
            text_printf(out, " %9d", mode->pdg[i]);
        text_printf(out, "   # BR(%s -> %s), %.4e GeV\n", t->name, mode->products, mode->width);
    }
}

static void write_slha(const decay_report *r, text *out)
{
    const reported_table *end = r->table + r->count;
    text_append(out, r->spectrum.data, r->spectrum.length);
    write_info_head("DCINFO", r->file, &r->notes, out);
    for (const reported_table *t = r->table; t < end; t++) {
        if (!draws_warning(t))
            continue;
        text_printf(out, "     3   %d (%s)", t->shown.pdg, t->shown.name);
        if (t->gap == GAP_NO_TWO_BODY_MODE)
            text_puts(out, " has no open two-body mode and no table here, but is not stable   # warning\n");
        else
            text_printf(out, "%s: %s   # warning\n", has_table(t) ? "" : " has no table here",
                        t->shown.reason);
    }
    for (const reported_table *t = r->table; t < end; t++)
        if (t->gap == GAP_HIGGS_LOOPS)
            text_printf(out, "     3   %s   # warning\n", t->shown.reason);
    if (r->complete)
        text_printf(out, "     5   the tables leave out %s   # note\n", left_out);
    for (const reported_table *t = r->table; t < end; t++)
        write_slha_table(r, t, out);
}

static void write_yaml_table(yaml_writer *w, const decay_report *r, const reported_table *reported)
{
    const omegah_decay_table *t = &reported->shown;
    writer_begin_map(w, NULL, ON_LINES);
    writer_text(w, "particle", t->name);
    writer_integer(w, "pdg", t->pdg);
    writer_real(w, "mass", t->mass);
    writer_word(w, "status", t->status);
    if (r->complete && t->reason[0])
        writer_text(w, "reason", t->reason);
    if (has_table(reported))
        writer_real(w, "width", t->width);
    if (r->complete && t->count) {
        writer_real(w, "lifetime", t->lifetime);
        writer_real(w, "decay_length", t->decay_length);
    }
    writer_begin_list(w, "modes", ON_LINES);
    for (const omegah_decay_mode *mode = t->modes; mode < t->modes + t->count; mode++) {
        writer_begin_map(w, NULL, ON_ONE_LINE);
        writer_text(w, "products", mode->products);
        writer_real(w, "branching_ratio", mode->branching_ratio);
        writer_real(w, "width", mode->width);
        writer_codes(w, "out", mode->pdg, mode->daughters);
        writer_end_map(w);
    }
    writer_end_list(w);
    writer_end_map(w);
}

static void write_yaml(const decay_report *r, text *out)
{
    yaml_writer w;
    writer_open(&w, out, true);
    writer_begin_map(&w, NULL, ON_LINES);
    writer_preamble(&w, r->file);
    writer_notes(&w, &r->notes);
    if (r->complete)
        writer_text(&w, "left_out", left_out);
    writer_begin_list(&w, "decays", ON_LINES);
    for (int i = 0; i < r->count; i++)
        write_yaml_table(&w, r, &r->table[i]);
    writer_end_list(&w);
    writer_end_map(&w);
    writer_close(&w);
}

/* `mode` is NULL in the one row of a particle without modes. */
static void write_row(const decay_report *r, const reported_table *reported, const omegah_decay_mode *mode,
                      text *out)
{
    const omegah_decay_table *t = &reported->shown;
    span rest = span_of(mode ? mode->products : ""), name[3];
    for (int i = 0; i < 3; i++)
        name[i] = span_next_word(&rest);
    text_printf(out, "%s\t%d\t%s\t%s\t%s\t%.*s\t%.*s\t%s\t%s", t->name, t->pdg, real_text(t->mass).text,
                t->status, has_table(reported) ? real_text(t->width).text : "", SPAN_ARGS(name[0]),
                SPAN_ARGS(name[1]), mode ? real_text(mode->width).text : "",
                mode ? real_text(mode->branching_ratio).text : "");
    if (r->complete)
        text_printf(out, "\t%.*s\t%s\t%s\t%s", SPAN_ARGS(name[2]), mode ? real_text(t->lifetime).text : "",
                    mode ? real_text(t->decay_length).text : "", t->reason);
    text_puts(out, "\n");
}

static void write_tsv(const decay_report *r, text *out)
{
    text_printf(out, "particle\tpdg\tmass\tstatus\twidth\tout1\tout2\tpartial_width\tbranching_ratio%s\n",
                r->complete ? "\tout3\tlifetime\tdecay_length\treason" : "");
    for (const reported_table *t = r->table; t < r->table + r->count; t++) {
        if (t->shown.count == 0)
            write_row(r, t, NULL, out);
        for (int k = 0; k < t->shown.count; k++)
            write_row(r, t, &t->modes[k], out);
    }
}

bool decay_report_write(const decay_report *r, omegah_format format, text *out)
{
    if (format == OMEGAH_FORMAT_SLHA)
        write_slha(r, out);
    else if (format == OMEGAH_FORMAT_YAML)
        write_yaml(r, out);
    else if (format == OMEGAH_FORMAT_TSV)
        write_tsv(r, out);
    else
        return false;
    return true;
}
