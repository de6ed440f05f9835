/* Holding the inputs of a spectrum against its card, and keeping the card with the spectrum. */
#include "spectrum/cards/echo.h"

#include "base/constants.h"

#include <string.h>

#define RECORD_PREFIX "CARD_"

/* Generators print at least six digits, and Isajet holds them in single precision. */
#define ECHO_TOLERANCE 2e-5

/* The last entry of SMINPUTS and of the blocks for the mixing of fermions (arXiv:0801.0045). */
enum { FERMION_ENTRY_MAX = 24 };

/* SPheno repeats EXTPAR for each further scale asked for, so any line with the card's value will do. */
static bool is_echoed(const slha *spectrum, const char *block, int index, double asked, excerpt *difference)
{
    const slha_key key = slha_key_of(block, 1, index, 0);
    double echo = NAN;
    slha_cursor cursor = slha_entries(spectrum, key);
    for (const slha_entry *entry; is_given(asked) && (entry = slha_next_entry(&cursor));)
        if (slha_entry_matches(entry, &key) &&
            slha_entry_number(spectrum, entry, key, &echo, NULL) == OMEGAH_OK &&
            fabs(echo - asked) <= ECHO_TOLERANCE * fmax(fabs(asked), fabs(echo)))
            return true;
    if (!is_given(echo))
        return true;
    format_portable(difference->text, sizeof difference->text,
                    "%s %d is %.7g in the card, but %.7g in the spectrum", block, index, asked, echo);
    return false;
}

bool card_is_echoed(const card *c, const slha *spectrum, excerpt *difference)
{
    const sm_inputs *sm = &c->sm;
    const double standard[] = {1 / sm->alpha_em, sm->g_fermi, sm->alpha_s, sm->mz,
                               sm->mb_mb,        sm->mt_pole, sm->mtau};
    bool same = true;
    for (int i = 0; i < COUNT_OF(standard) && same; i++)
        same = is_echoed(spectrum, "SMINPUTS", i + 1, standard[i], difference);
    for (int i = 0; i < MINPAR_SIZE && same; i++)
        if (i != MIN_TAN_BETA || !is_given(c->extpar[EXT_TAN_BETA])) /* which would take its place */
            same = is_echoed(spectrum, "MINPAR", i, c->minpar[i], difference);
    for (int i = EXT_SCALE + 1; i < EXTPAR_SIZE && same; i++)
        if (i <= EXT_A_TAU || i > EXT_A_MU) /* those between are not in the accord, and are not sent */
            same = is_echoed(spectrum, "EXTPAR", i, c->extpar[i], difference);
    static const char *const fermion_blocks[] = {"SMINPUTS", "VCKMIN", "UPMNSIN"};
    for (int b = 0; b < COUNT_OF(fermion_blocks); b++)
        for (int i = 1; i <= FERMION_ENTRY_MAX && same; i++) {
            double asked = NAN;
            slha_optional_number(c->doc, slha_key_of(fermion_blocks[b], 1, i, 0), &asked, NULL);
            same = is_echoed(spectrum, fermion_blocks[b], i, asked, difference);
        }
    return same;
}

static bool is_record(const slha_block *block)
{
    return span_starts_with(span_of(block->name), RECORD_PREFIX);
}

static omegah_status parse_written(text *written, const char *name, slha **doc, omegah_error *err)
{
    if (!written->failed)
        return slha_parse_owned(written, name, doc, err);
    text_free(written);
    return fail_no_memory(err);
}

omegah_status card_record(const card *c, slha **spectrum, omegah_error *err)
{
    slha *old = *spectrum;
    for (int b = old->block_count - 1; b >= 0; b--) /* a command may be omegah itself */
        if (b < old->block_count && is_record(&old->block[b]))
            slha_remove_block(old, slha_key_of(old->block[b].name, 0, 0, 0).block);
    for (int b = 0; b < c->doc->block_count; b++) /* no record is better than part of one */
        if (strlen(c->doc->block[b].name) + strlen(RECORD_PREFIX) >= SLHA_NAME_SIZE)
            return OMEGAH_OK;
    text out = {0};
    slha_write(old, &out);
    card_write_prefixed(c, RECORD_PREFIX, &out);
    slha_free(old);
    *spectrum = NULL;
    return parse_written(&out, c->doc->name, spectrum, err);
}

static void write_without_prefix(const slha *doc, const slha_block *block, text *out)
{
    text_printf(out, "BLOCK %s", block->name + strlen(RECORD_PREFIX));
    if (block->scale > 0)
        text_printf(out, " Q= %.17g", block->scale);
    for (int i = 0; i < block->count; i++)
        text_printf(out, "\n %.*s", SPAN_ARGS(slha_entry_text(doc, &doc->entry[block->first + i], 0)));
    text_puts(out, "\n");
}

omegah_status card_recorded(const slha *spectrum, slha **doc, omegah_error *err)
{
    *doc = NULL;
    if (!slha_has_entries(spectrum, RECORD_PREFIX "MODSEL"))
        return OMEGAH_OK;
    text out = {0};
    for (const slha_block *block = spectrum->block; block < spectrum->block + spectrum->block_count; block++)
        if (is_record(block))
            write_without_prefix(spectrum, block, &out);
    double sin_theta_w = NAN; /* no generator knows it, so the spectrum's own entry is the card's */
    slha_optional_number(spectrum, SLHA_KEY1("WEAKANGLE", 1), &sin_theta_w, NULL);
    if (is_given(sin_theta_w))
        text_printf(&out, "BLOCK WEAKANGLE\n 1 %.17g\n", sin_theta_w);
    return parse_written(&out, spectrum->name, doc, err);
}
