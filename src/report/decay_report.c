#include "report/decay_report.h"

#include "report/report.h"
#include "report/yaml_writer.h"

/* Only two-body decays are computed, so a width of 0 is stated only where a conservation law makes it so. */
typedef enum { DECAYS, STABLE, NO_TWO_BODY_MODE } fate;
static const char fate_names[][20] = {"decays", "stable", "no-two-body-mode"};

static fate fate_of(const decay_report *r, int i)
{
    if (r->table[i].count > 0)
        return DECAYS;
    const particle p = (particle)particle_of_pdg(r->pdg[i]);
    const bool protected =
        p == r->lsp || p == P_PHOTON || p == P_E || p == P_NU_E || p == P_NU_MU || p == P_NU_TAU;
    return protected ? STABLE : NO_TWO_BODY_MODE;
}

static void write_slha_table(const decay_report *r, int i, text *out)
{
    const decay_table *table = &r->table[i];
    const char *name = particle_name(r->pdg[i]);
    if (fate_of(r, i) ==
        NO_TWO_BODY_MODE) { /* a DECAY line of width 0 would tell programs that it is stable */
        text_printf(out, "#\n# %d (%s): no open two-body mode; other decays are not computed\n", r->pdg[i],
                    name);
        return;
    }
    text_printf(out, "#\nDECAY %9d   %s   # %s, %s\n", r->pdg[i], real_text(table->width).text, name,
                table->count ? "width in GeV" : "stable");
    for (const decay_mode *mode = table->modes; mode < table->modes + table->count; mode++)
        text_printf(out, "   %s   2 %9d %9d   # BR(%s -> %s %s), %.4e GeV\n",
                    real_text(mode->width / table->width).text, mode->pdg[0], mode->pdg[1], name,
                    particle_name(mode->pdg[0]), particle_name(mode->pdg[1]), mode->width);
}

static void write_slha(const decay_report *r, text *out)
{
    write_info_head("DCINFO", r->file, r->notes, out);
    for (int i = 0; i < r->count; i++)
        if (fate_of(r, i) == NO_TWO_BODY_MODE && particle_of_pdg(r->pdg[i]) >= P_FIRST_SPARTICLE)
            text_printf(out,
                        "     3   %d (%s) has no open two-body mode and no table here, but is not stable"
                        "   # warning\n",
                        r->pdg[i], particle_name(r->pdg[i]));
    for (int i = 0; i < r->count; i++)
        if (particle_of_pdg(r->pdg[i]) == P_H_LIGHT)
            text_puts(out,
                      "     3   the table of h lacks W W*, Z Z*, gluons, photons and c C, so its branching "
                      "ratios are too large   # warning\n");
    for (int i = 0; i < r->count; i++)
        write_slha_table(r, i, out);
}

static void write_yaml_table(yaml_writer *w, const decay_report *r, int i)
{
    const decay_table *table = &r->table[i];
    writer_begin_map(w, NULL, ON_LINES);
    writer_text(w, "particle", particle_name(r->pdg[i]));
    writer_integer(w, "pdg", r->pdg[i]);
    writer_real(w, "mass", table->mass);
    writer_word(w, "status", fate_names[fate_of(r, i)]);
    if (fate_of(r, i) != NO_TWO_BODY_MODE)
        writer_real(w, "width", table->width);
    writer_begin_list(w, "modes", ON_LINES);
    for (const decay_mode *mode = table->modes; mode < table->modes + table->count; mode++) {
        char products[16];
        format_portable(products, sizeof products, "%s %s", particle_name(mode->pdg[0]),
                        particle_name(mode->pdg[1]));
        writer_begin_map(w, NULL, ON_ONE_LINE);
        writer_text(w, "products", products);
        writer_real(w, "branching_ratio", mode->width / table->width);
        writer_real(w, "width", mode->width);
        writer_codes(w, "out", mode->pdg, 2);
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
    writer_notes(&w, r->notes);
    writer_begin_list(&w, "decays", ON_LINES);
    for (int i = 0; i < r->count; i++)
        write_yaml_table(&w, r, i);
    writer_end_list(&w);
    writer_end_map(&w);
    writer_close(&w);
}

static void write_tsv(const decay_report *r, text *out)
{
    text_puts(out, "particle\tpdg\tmass\tstatus\twidth\tout1\tout2\tpartial_width\tbranching_ratio\n");
    for (int i = 0; i < r->count; i++) {
        const decay_table *table = &r->table[i];
        for (int k = 0; k == 0 || k < table->count; k++) {
            text_printf(out, "%s\t%d\t%s\t%s\t%s\t", particle_name(r->pdg[i]), r->pdg[i],
                        real_text(table->mass).text, fate_names[fate_of(r, i)],
                        fate_of(r, i) == NO_TWO_BODY_MODE ? "" : real_text(table->width).text);
            const decay_mode *mode = &table->modes[k];
            if (table->count == 0)
                text_puts(out, "\t\t\t\n");
            else
                text_printf(out, "%s\t%s\t%s\t%s\n", particle_name(mode->pdg[0]), particle_name(mode->pdg[1]),
                            real_text(mode->width).text, real_text(mode->width / table->width).text);
        }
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
