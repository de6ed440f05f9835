/* Whether a file is about the model that is computed: the MSSM with R-parity, CP and a stable LSP. */
#include "model/read.h"
#include "model/reader.h"

#include "base/constants.h"
#include "base/number.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { PDG_GRAVITINO = 1000039 };

/* The reduced Planck constant in GeV s, and a lifetime in s that no observation could tell from stability. */
#define HBAR_GEV_S 6.582e-25
#define STABLE_LIFETIME 1e30

#define IF_MSSM "; remove that only if the point is the plain MSSM's"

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
        reader_fail(r, OMEGAH_UNPHYSICAL, entry->line, "%s is not supported: %s is %g" IF_MSSM, model,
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
            reader_fail(r, OMEGAH_UNPHYSICAL, block->line,
                        "%s is not supported: block %s is not zero" IF_MSSM,
                        marks[i].is_nmssm ? "the NMSSM" : "R-parity violation",
                        excerpt_of(span_of(block->name)).text);
}

/* The code of an entry of MASS that is neither in the MSSM nor the gravitino; otherwise 0. */
static int foreign_code(const slha_entry *entry)
{
    const int pdg = entry->integers > 0 && entry->index[0] > INT_MIN ? abs(entry->index[0]) : 0;
    return pdg == PDG_GRAVITINO || particle_of_pdg(pdg) >= 0 ? 0 : pdg;
}

/* Generators use further values of MODSEL 3 for seesaw models. Their new particles are so heavy that they
 * only change the running, which the spectrum already holds; so the masses decide, not the number. */
static void check_light_states(reader *r, const slha_entry *content, double value)
{
    slha_cursor cursor = slha_entries(r->doc, SLHA_KEY0("MASS"));
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));) {
        const double mass = fabs(number_or_zero(r->doc, entry, 1));
        if (foreign_code(entry) && mass > 0 && mass < HIGH_SCALE)
            reader_fail(
                r, OMEGAH_UNPHYSICAL, entry->line,
                "particle content beyond the MSSM is not supported: MODSEL 3 is %g, and MASS %d = %g is "
                "a light state that the MSSM lacks",
                value, entry->index[0], mass);
    }
    note(r->notes, NOTE_INFO,
         "line %d: MODSEL 3 = %g adds particles, but MASS has no light one: the spectrum is read as the "
         "MSSM's",
         content->line, value);
}

void check_model(reader *r, bool is_spectrum)
{
    const slha_key key = SLHA_KEY1("MODSEL", 3);
    const slha_entry *content = slha_find(r->doc, key);
    const double value = number_or_zero(r->doc, content, 1);
    if (value == 1)
        refuse_by_entry(r, key, "the NMSSM");
    else if (value != 0 && !is_spectrum)
        reader_fail(
            r, OMEGAH_UNPHYSICAL, content->line,
            "particle content beyond the MSSM is not supported in an input card: MODSEL 3 is %g; for a "
            "high-scale seesaw model, run the generator yourself and give its spectrum",
            value);
    refuse_by_entry(r, SLHA_KEY1("MODSEL", 4), "R-parity violation");
    for (int b = 0; b < r->doc->block_count; b++)
        refuse_by_block(r, &r->doc->block[b]);
    refuse_by_entry(r, SLHA_KEY1("MASS", 1000045), "a fifth neutralino, as in the NMSSM,");
    refuse_by_entry(r, SLHA_KEY1("EXTPAR", 61), "the NMSSM");
    if (content && value != 0 && r->status == OMEGAH_OK)
        check_light_states(r, content, value);
}

omegah_status mssm_check_model(const slha *doc, omegah_error *err)
{
    reader r = {.doc = doc, .err = err};
    check_model(&r, false);
    check_cp_of_parameters(&r);
    return r.status;
}

bool is_written_by(const reader *r, const char *program)
{
    const slha_entry *entry = slha_find(r->doc, SLHA_KEY1("SPINFO", 1));
    return entry && span_find(slha_entry_text(r->doc, entry, 1), program);
}

/* Older SPheno modules from SARAH write its version where the accord has errors: "3.1.0", "v4.0b" or the
 * placeholder "SARAHVER". With a single dot the text could be some other number, so SARAH must be named. */
static bool is_version(const reader *r, const slha_entry *entry)
{
    span rest = slha_entry_text(r->doc, entry, 1), word = span_next_word(&rest);
    const bool named = span_is(word, "SARAH") || span_is(word, "SARAH:");
    if (named)
        word = span_next_word(&rest);
    if (span_trim(rest).length > 0)
        return false;
    if (span_is(word, "SARAHVER"))
        return true;
    if (span_starts_with(word, "v"))
        word = span_after(word, 1);
    int dots = 0;
    for (size_t i = 0; i < word.length; i++)
        dots += word.start[i] == '.';
    return dots > 0 && is_digit(*word.start) &&
           (dots > 1 || named || is_written_by(r, "SARAH") ||
            span_find(slha_span(r->doc, entry->comment), "SARAH"));
}

/* SPINFO 3 is a warning and 4 an error. Some programs put the words in the comment. */
void check_generator_verdict(reader *r)
{
    slha_cursor cursor = slha_entries(r->doc, SLHA_KEY0("SPINFO"));
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));) {
        if (entry->integers == 0 || (entry->index[0] != 3 && entry->index[0] != 4) || is_version(r, entry))
            continue;
        span words = slha_entry_text(r->doc, entry, 1);
        if (words.length == 0)
            words = slha_span(r->doc, entry->comment);
        if (entry->index[0] == 4)
            reader_fail(
                r, OMEGAH_UNPHYSICAL, entry->line,
                "the spectrum generator marks this point as invalid (SPINFO 4): %s; change the inputs, "
                "or remove this line if it reports no error",
                excerpt_of(words).text);
        else if (span_find(words, SUSPECT_NO_EWSB) || span_find(words, SUSPECT_UNSTABLE_MU))
            reader_fail(r, OMEGAH_UNPHYSICAL, entry->line,
                        "the spectrum generator gave up on this point, and mu is a placeholder (SPINFO 3: "
                        "%s); change the inputs, or use another generator",
                        excerpt_of(words).text);
        else if (span_find(words, SUSPECT_TACHYONIC_A))
            reader_warn(r, 0,
                        "the spectrum generator says (SPINFO 3): %s. SuSpect then leaves the neutralinos and "
                        "charginos at tree level, which can change the relic density many times over: give "
                        "omegah the card",
                        excerpt_of(words).text);
        else if (span_starts_with(words, "Model:")) /* DarkSUSY uses the entry for the name of the point */
            note(r->notes, NOTE_INFO, "the spectrum generator says (SPINFO 3): %s", excerpt_of(words).text);
        else
            reader_warn(r, 0, "the spectrum generator says (SPINFO 3): %s", excerpt_of(words).text);
    }
}

void check_cp_of_parameters(reader *r)
{
    /* mu, the gaugino masses and the third generation's trilinear couplings, as results and as inputs. */
    static const slha_key imaginary_parts[] = {
        {"IMHMIX", 1, {1}, 0},    {"IMMSOFT", 1, {1}, 0},   {"IMMSOFT", 1, {2}, 0},
        {"IMMSOFT", 1, {3}, 0},   {"IMAU", 2, {3, 3}, 0},   {"IMAD", 2, {3, 3}, 0},
        {"IMAE", 2, {3, 3}, 0},   {"IMTU", 2, {3, 3}, 0},   {"IMTD", 2, {3, 3}, 0},
        {"IMTE", 2, {3, 3}, 0},   {"IMEXTPAR", 1, {1}, 0},  {"IMEXTPAR", 1, {2}, 0},
        {"IMEXTPAR", 1, {3}, 0},  {"IMEXTPAR", 1, {11}, 0}, {"IMEXTPAR", 1, {12}, 0},
        {"IMEXTPAR", 1, {13}, 0}, {"IMEXTPAR", 1, {23}, 0}, {"IMMINPAR", 1, {2}, 0},
        {"IMMINPAR", 1, {4}, 0},  {"IMMINPAR", 1, {5}, 0},  {"IMTUIN", 2, {3, 3}, 0},
        {"IMTDIN", 2, {3, 3}, 0}, {"IMTEIN", 2, {3, 3}, 0}};
    bool has_imaginary_block = false;
    for (int b = 0; b < r->doc->block_count; b++)
        has_imaginary_block |= strncmp(r->doc->block[b].name, "IM", 2) == 0;
    for (int i = 0; i < COUNT_OF(imaginary_parts) && has_imaginary_block && r->status == OMEGAH_OK; i++) {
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

#define IF_STABLE "the result is the density that %s would have if it did not decay"

/* Warns of sparticles outside the model that are lighter than the LSP, and returns whether there is one. */
static bool warn_of_lighter_sparticles(reader *r, const mssm *m)
{
    const char *name = particles[m->lsp].name;
    bool found = false;
    slha_cursor cursor = slha_entries(r->doc, SLHA_KEY0("MASS"));
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));) {
        const bool gravitino = entry->integers > 0 && entry->index[0] == PDG_GRAVITINO;
        const int pdg = gravitino ? PDG_GRAVITINO : foreign_code(entry);
        if (pdg < 1000000 || pdg >= 3000000)
            continue;
        const double mass = fabs(number_or_zero(r->doc, entry, 1));
        if (mass < fabs(m->mass[m->lsp]) && (mass > 0 || gravitino)) {
            reader_warn(r, entry->line, "%s (MASS %d = %g) is lighter than %s: " IF_STABLE,
                        gravitino ? "the gravitino" : "a sparticle outside the MSSM", entry->index[0], mass,
                        name, name);
            found = true;
        }
    }
    return found;
}

bool warn_of_unstable_lsp(reader *r, const mssm *m)
{
    const char *name = particles[m->lsp].name;
    if (warn_of_lighter_sparticles(r, m))
        return true;
    const slha_entry *scenario = slha_find(r->doc, SLHA_KEY1("MODSEL", 1));
    if (scenario && number_or_zero(r->doc, scenario, 1) == 2 &&
        !slha_find(r->doc, SLHA_KEY1("MASS", PDG_GRAVITINO))) {
        reader_warn(r, scenario->line,
                    "in gauge mediation (MODSEL 1 = 2) the gravitino is lighter than %s, though MASS omits "
                    "it: " IF_STABLE,
                    name, name);
        return true;
    }
    for (int sign = 1; sign >= -1; sign -= 2) {
        const int code = sign * m->file_pdg[m->lsp];
        double width = 0;
        const slha_block *table = slha_decay_table(r->doc, code, &width);
        if (!table || width < HBAR_GEV_S / STABLE_LIFETIME)
            continue;
        reader_warn(r, table->line, "DECAY %d makes %s unstable, with a lifetime of %.2g s%s: " IF_STABLE,
                    code, name, HBAR_GEV_S / width,
                    span_find(slha_span(r->doc, table->source), "1000039") ? " and a lighter gravitino" : "",
                    name);
        return true;
    }
    return false;
}
