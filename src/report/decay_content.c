/* What a report of decays holds: the tables in the file's codes, the reasons for those that are missing, and
 * the spectrum that goes before them. */
#include "report/decay_report.h"

#include "base/constants.h"
#include "base/number.h"
#include "report/report.h"

#include <stdlib.h>
#include <string.h>

#define HBAR 6.582119569e-25   /* GeV s */
#define HBAR_C 1.973269804e-16 /* GeV m */

static const struct {
    char status[20], reason[160];
} gaps[GAP_COUNT] = {
    [GAP_NONE] = {"decays", ""},
    [GAP_STABLE] = {"stable", ""},
    [GAP_NO_TWO_BODY_MODE] = {"no-two-body-mode", "no open two-body mode; other decays are not computed"},
    [GAP_HADRONIC] = {"not-computed",
                      "its fate depends on hadrons of the Standard Model, which are left to other programs"},
    [GAP_NO_THREE_BODY_MODE] = {"not-computed",
                                "no two- or three-body mode is open; four-body and flavour-changing "
                                "decays are not computed"},
    [GAP_UNSTABLE_LSP] =
        {"not-computed",
         "the input lets it decay, into a gravitino or otherwise beyond the MSSM, which is not computed"},
    [GAP_TOO_WIDE] = {"not-computed", "its width would pass half its mass, so the masses and mixings imply "
                                      "couplings that are not perturbative"},
    [GAP_HIGGS_COUPLINGS] = {"decays",
                             "the Higgs masses and alpha imply quartic couplings beyond the MSSM's: modes "
                             "into two bosons are doubtful, and those into three are left out"},
    [GAP_FOUR_BODY_RIVALS] = {"decays",
                              "four-body or flavour-changing decays, which are not computed, may rival the "
                              "modes listed"},
    [GAP_QUARKS_TOO_SOFT] = {"decays",
                             "the gap to the LSP is too small for the free quarks and gluons that the table "
                             "assumes"},
    [GAP_HIGGS_LOOPS] = {"decays",
                         "the table of h lacks W W*, Z Z*, gluons, photons and c C, so its branching ratios "
                         "are too large"},
};

static omegah_decay_mode shown_mode(const mssm *point, const table_mode *mode, double total)
{
    omegah_decay_mode shown = {mode->pdg[2] ? 3 : 2, {0}, mode->width, mode->width / total, ""};
    for (int i = 0; i < shown.daughters; i++) {
        const int pdg = mode->pdg[i];
        const size_t length = strlen(shown.products);
        shown.pdg[i] = particle_of_pdg(pdg) < 0 ? pdg : mssm_file_pdg(point, pdg);
        format_portable(shown.products + length, sizeof shown.products - length, i ? " %s" : "%s",
                        daughter_name(pdg));
    }
    return shown;
}

bool decay_report_add(decay_report *r, const mssm *point, const width_table *table)
{
    omegah_decay_mode *modes = calloc((size_t)table->count + 1, sizeof *modes);
    if (!modes)
        return false;
    for (int i = 0; i < table->count; i++)
        modes[i] = shown_mode(point, &table->modes[i], table->width);
    const double inverse_width = table->count > 0 ? 1 / table->width : 0;
    const omegah_decay_table shown = {.pdg = mssm_file_pdg(point, table->pdg),
                                      .count = table->count,
                                      .name = particle_name(table->pdg),
                                      .status = gaps[table->gap].status,
                                      .reason = gaps[table->gap].reason,
                                      .mass = table->mass,
                                      .width = table->width,
                                      .lifetime = HBAR * inverse_width,
                                      .decay_length = HBAR_C * inverse_width,
                                      .modes = modes};
    r->table[r->count++] = (reported_table){shown, modes, (particle)particle_of_pdg(table->pdg), table->gap};
    return true;
}

void decay_report_warn(decay_report *r)
{
    for (table_gap gap = 0; gap < GAP_COUNT; gap++) {
        char names[NOTE_LENGTH / 2] = "";
        bool missing = false;
        for (const reported_table *t = r->table; t < r->table + r->count; t++) {
            const size_t length = strlen(names);
            if (t->gap != gap || !draws_warning(t))
                continue;
            format_portable(names + length, sizeof names - length, length ? ", %s" : "%s", t->shown.name);
            missing = !has_table(t);
        }
        if (gap == GAP_NO_TWO_BODY_MODE && names[0])
            note(&r->warnings, NOTE_WARNING,
                 "no table for %s: no two-body mode is open; --complete adds the others", names);
        else if (names[0])
            note(&r->warnings, NOTE_WARNING, "%s %s: %s", missing ? "no table for" : "in the table of", names,
                 gaps[gap].reason);
    }
}

/* The report's table for the particle of a DECAY statement, or for its antiparticle; NULL if there is none.
 */
static const reported_table *table_of_block(const decay_report *r, const slha *doc, const slha_block *block)
{
    span rest = slha_span(doc, block->source);
    int code;
    if (block->name[0] || !span_is(span_next_word(&rest), "DECAY") ||
        !parse_int(span_next_word(&rest), &code))
        return NULL;
    for (const reported_table *t = r->table; t < r->table + r->count; t++)
        if (labs(t->shown.pdg) == labs(code))
            return t;
    return NULL;
}

static void copy_without_tables(decay_report *r, const slha *doc)
{
    uint32_t copied = 0;
    for (const slha_block *block = doc->block; block < doc->block + doc->block_count; block++) {
        const reported_table *t = table_of_block(r, doc, block);
        if (t && !has_table(t))
            note(&r->warnings, NOTE_WARNING, "the input's own table of %s stays", t->shown.name);
        if (t ? has_table(t) : strcmp(block->name, "DCINFO") == 0) {
            text_append(&r->spectrum, doc->pool.data + copied, block->source.begin - copied);
            copied = block->source.end;
        }
    }
    text_append(&r->spectrum, doc->pool.data + copied, doc->source_length - copied);
    if (r->spectrum.length > 0 && r->spectrum.data[r->spectrum.length - 1] != '\n')
        text_puts(&r->spectrum, "\n");
}

void decay_report_pass_spectrum(decay_report *r, const slha *doc, bool verbatim)
{
    if (verbatim) {
        copy_without_tables(r, doc);
        return;
    }
    text written = {0};
    slha *reread = NULL;
    write_spectrum(doc, &written);
    if (written.failed || slha_parse(text_span(&written), doc->name, &reread, NULL))
        r->spectrum.failed = true;
    else
        copy_without_tables(r, reread);
    slha_free(reread);
    text_free(&written);
}
