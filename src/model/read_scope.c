/* Whether a file is about the model that is computed: the MSSM with R-parity, CP and a stable LSP. */
#include "model/read.h"
#include "model/reader.h"

#include "base/constants.h"
#include "base/number.h"

#include <math.h>
#include <string.h>

enum { PDG_GRAVITINO = 1000039 };

/* The number after `rank` indices, or 0 if there is none. */
static double number_or_zero(const slha *doc, const slha_entry *entry, int rank)
{
    double value = 0;
    if (entry) {
        span rest = slha_entry_text(doc, entry, rank);
        parse_double(span_next_word(&rest), &value);
    }
    return value;
}

/* Whether the last field of some entry is a number other than 0; that needs no knowledge of the indices. */
static bool holds_a_value(const slha *doc, const slha_block *block)
{
    for (int e = block->first; e < block->first + block->count; e++) {
        span rest = slha_span(doc, doc->entry[e].fields);
        double last = 0;
        while (rest.length > 0)
            parse_double(span_next_word(&rest), &last);
        if (last != 0)
            return true;
    }
    return false;
}

static void refuse_by_entry(reader *r, slha_key key, const char *model)
{
    const slha_entry *entry = slha_find(r->doc, key);
    const double value = number_or_zero(r->doc, entry, key.rank);
    if (entry && value != 0)
        reader_fail(r, OMEGAH_UNPHYSICAL, entry->line, "%s is not supported: %s is %g", model,
                    slha_key_text(key).text, value);
}

static void refuse_by_block(reader *r, const slha_block *block)
{
    static const struct {
        char prefix[12];
        bool is_nmssm;
    } marks[] = {{"NMSSMRUN", true}, {"NMNMIX", true},  {"NMHMIX", true},   {"NMAMIX", true},
                 {"RVLAM", false},   {"RVT", false},    {"RVKAPPA", false}, {"RVD", false},
                 {"RVSNVEV", false}, {"RVNMIX", false}, {"RVUMIX", false},  {"RVM2LH1", false}};
    for (int i = 0; i < COUNT_OF(marks); i++)
        if (block->name[0] == marks[i].prefix[0] && span_starts_with(span_of(block->name), marks[i].prefix) &&
            holds_a_value(r->doc, block))
            reader_fail(r, OMEGAH_UNPHYSICAL, block->line, "%s is not supported: block %s is not zero",
                        marks[i].is_nmssm ? "the NMSSM" : "R-parity violation",
                        excerpt_of(span_of(block->name)).text);
}

void check_model(reader *r)
{
    const slha_key content = SLHA_KEY1("MODSEL", 3);
    const bool nmssm = number_or_zero(r->doc, slha_find(r->doc, content), 1) == 1;
    refuse_by_entry(r, content, nmssm ? "the NMSSM" : "particle content beyond the MSSM");
    refuse_by_entry(r, SLHA_KEY1("MODSEL", 4), "R-parity violation");
    for (int b = 0; b < r->doc->block_count; b++)
        refuse_by_block(r, &r->doc->block[b]);
    refuse_by_entry(r, SLHA_KEY1("MASS", 1000045), "a fifth neutralino, as in the NMSSM,");
    refuse_by_entry(r, SLHA_KEY1("EXTPAR", 61), "the NMSSM");
}

omegah_status mssm_check_model(const slha *doc, omegah_error *err)
{
    reader r = {.doc = doc, .err = err};
    check_model(&r);
    return r.status;
}

/* SPINFO 3 is a warning and 4 an error. Some programs put the words in the comment. */
void check_generator_verdict(reader *r)
{
    slha_cursor cursor = slha_entries(r->doc, SLHA_KEY0("SPINFO"));
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));) {
        if (entry->integers == 0 || (entry->index[0] != 3 && entry->index[0] != 4))
            continue;
        span words = slha_entry_text(r->doc, entry, 1);
        if (words.length == 0)
            words = slha_span(r->doc, entry->comment);
        if (entry->index[0] == 4)
            reader_fail(r, OMEGAH_UNPHYSICAL, entry->line,
                        "the spectrum generator marks this point as invalid (SPINFO 4): %s",
                        excerpt_of(words).text);
        else /* DarkSUSY uses the entry for the name of the point */
            note(r->notes, span_starts_with(words, "Model:") ? NOTE_INFO : NOTE_WARNING,
                 "the spectrum generator says (SPINFO 3): %s", excerpt_of(words).text);
    }
}

void check_cp_of_parameters(reader *r)
{
    /* mu, the gaugino masses and the third generation's trilinear couplings, in GeV. */
    static const slha_key imaginary_parts[] = {
        {"IMHMIX", 1, {1}, 0},  {"IMMSOFT", 1, {1}, 0}, {"IMMSOFT", 1, {2}, 0}, {"IMMSOFT", 1, {3}, 0},
        {"IMAU", 2, {3, 3}, 0}, {"IMAD", 2, {3, 3}, 0}, {"IMAE", 2, {3, 3}, 0}, {"IMTU", 2, {3, 3}, 0},
        {"IMTD", 2, {3, 3}, 0}, {"IMTE", 2, {3, 3}, 0}};
    for (int i = 0; i < COUNT_OF(imaginary_parts) && r->status == OMEGAH_OK; i++) {
        slha_key key = imaginary_parts[i];
        key.scale = r->scale;
        const slha_entry *entry = slha_find(r->doc, key);
        double imaginary = 0;
        if (!entry || !read_number(r, entry, key, &imaginary))
            continue;
        slha_key real_key = slha_key_of(key.block + strlen("IM"), key.rank, key.index[0], key.index[1]);
        real_key.scale = r->scale;
        const double real = number_or_zero(r->doc, slha_find(r->doc, real_key), key.rank);
        /* The phase of a parameter that all but vanishes means nothing. */
        judge_phase(r, atan2(imaginary, fmax(fabs(real), 1)), entry->line, slha_key_text(key).text);
    }
    /* Columns 1 and 2 of the neutral Higgs mixing are CP-even; no state may be partly so. */
    block_numbers higgs;
    read_block(r, "CVHMIX", BY_CELL, &higgs);
    for (int i = 0; i < 3 && higgs.count > 0; i++) {
        const double *row = &higgs.value[cell(i, 0)];
        const double even = hypot(row[0], row[1]), odd = hypot(row[2], row[3]);
        judge_phase(r, atan2(fmin(even, odd), fmax(even, odd)), higgs.first_line, "CVHMIX");
    }
}

/* Warns of sparticles outside the model that are lighter than `lightest`. True if MASS has a gravitino. */
static bool check_other_sparticles(reader *r, particle lsp, double lightest)
{
    bool has_gravitino = false;
    slha_cursor cursor = slha_entries(r->doc, SLHA_KEY0("MASS"));
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));) {
        const int pdg = entry->integers > 0 ? entry->index[0] : 0;
        if (pdg < 1000000 || pdg >= 3000000 || particle_of_pdg(pdg) >= 0)
            continue;
        const double mass = fabs(number_or_zero(r->doc, entry, 1));
        has_gravitino |= pdg == PDG_GRAVITINO;
        if (mass < lightest && (mass > 0 || pdg == PDG_GRAVITINO))
            reader_warn(
                r, entry->line,
                "%s (MASS %d = %g) is lighter than %s: the result is the density that %s would have if "
                "it did not decay",
                pdg == PDG_GRAVITINO ? "the gravitino" : "a sparticle outside the MSSM", pdg, mass,
                particles[lsp].name, particles[lsp].name);
    }
    return has_gravitino;
}

void check_lsp_stability(reader *r, const mssm *m)
{
    const char *name = particles[m->lsp].name;
    const bool has_gravitino = check_other_sparticles(r, m->lsp, fabs(m->mass[m->lsp]));
    if (has_gravitino)
        return;
    const slha_entry *scenario = slha_find(r->doc, SLHA_KEY1("MODSEL", 1));
    if (scenario && number_or_zero(r->doc, scenario, 1) == 2) {
        reader_warn(r, scenario->line,
                    "in gauge mediation (MODSEL 1 = 2) the gravitino is lighter than %s, though MASS omits "
                    "it: the result is the density that %s would have if it did not decay",
                    name, name);
        return;
    }
    double width = 0;
    const slha_block *table = slha_decay_table(r->doc, m->file_pdg[m->lsp], &width);
    if (table && width > 0 && span_find(slha_span(r->doc, table->source), "1000039"))
        reader_warn(r, table->line,
                    "%s decays to a lighter gravitino: the result is the density it would have if it did not",
                    name);
}
