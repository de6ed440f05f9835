/* Telling the kinds of input apart, and sending each on its way. */
#include "spectrum/spectrum.h"

#include "base/constants.h"
#include "base/file.h"
#include "base/number.h"
#include "spectrum/cards/setting.h"
#include "spectrum/from_card.h"
#include "spectrum/remake.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

omegah_status spectrum_check_options(const spectrum_options *options, omegah_error *err)
{
    settings list = {0};
    omegah_status status = check_generator_options(options, err);
    if (!status)
        status = settings_add_overrides(&list, options->overrides, options->override_count, err);
    free(list.item);
    return status;
}

omegah_status spectrum_parse_msugra(const char *list, msugra *point, omegah_error *err)
{
    static const char *const names[] = {"m0", "m12", "A0", "tanb", "sign"};
    double value[COUNT_OF(names)];
    const char *rest = list;
    for (int i = 0; i < COUNT_OF(names); i++) {
        const size_t length = strcspn(rest, ",");
        const bool is_sign = i == COUNT_OF(names) - 1;
        if ((rest[length] == '\0') != is_sign)
            return fail(err, OMEGAH_USAGE,
                        "an mSUGRA point is five values, m0,m12,A0,tanb,sign, as in 57,250,0,10,+; not '%s'",
                        excerpt_of(span_of(list)).text);
        const span word = span_trim((span){rest, length});
        if (is_sign && (span_is(word, "+") || span_is(word, "-")))
            value[i] = span_is(word, "+") ? 1 : -1;
        else if (!parse_double(word, &value[i]) || (is_sign && fabs(value[i]) != 1))
            return fail(err, OMEGAH_USAGE, "%s of the mSUGRA point is '%s', which is not %s", names[i],
                        excerpt_of(word).text, is_sign ? "+, -, 1 or -1" : "a finite number");
        rest += length + !is_sign;
    }
    *point = (msugra){value[0], value[1], value[2], value[3], value[4]};
    return OMEGAH_OK;
}

static omegah_status msugra_card(const msugra *point, const char *name, slha **doc, omegah_error *err)
{
    const double minpar[] = {point->m0, point->m12, point->tan_beta, point->sign_mu, point->a0};
    *doc = slha_new(name);
    bool done = *doc && slha_set_int(*doc, SLHA_KEY1("MODSEL", 1), CARD_SUGRA, NULL);
    for (int i = 0; i < COUNT_OF(minpar) && done; i++) {
        if (!isfinite(minpar[i]))
            return fail(err, OMEGAH_USAGE, "the numbers of an mSUGRA point must be finite");
        done = slha_set(*doc, SLHA_KEY1("MINPAR", i + 1), minpar[i], NULL);
    }
    return done ? OMEGAH_OK : fail_no_memory(err);
}

/* Reads SLHA into `doc`, and a parameter file into `list`. */
static omegah_status read_bytes(const spectrum_input *input, const char *name, slha **doc, settings *list,
                                omegah_error *err)
{
    const span bytes = {input->bytes, input->size};
    if (slha_has_block_statement(bytes))
        return slha_parse_below(bytes, name, input->lines_above, doc, err);
    text decoded = {0};
    text_append(&decoded, bytes.start, bytes.length);
    omegah_status status = decoded.failed ? fail_no_memory(err) : text_decode(&decoded, name, err);
    const span content = text_span(&decoded);
    if (!status)
        status = slha_has_block_statement(content) || span_is_markup(content)
                     ? slha_parse_below(bytes, name, input->lines_above, doc, err)
                     : settings_add_file(list, content, name, input->lines_above, err);
    text_free(&decoded);
    return status;
}

/* Whether the user names a generator and changes an input of a finished spectrum. */
static bool wants_remake(const spectrum_options *options, const settings *list)
{
    for (int i = 0; i < list->count; i++)
        if (list->item[i].target != TARGET_RESULT && strcmp(list->item[i].entry.block, "WEAKANGLE") != 0)
            return options->generator || options->command;
    return false;
}

static void warn_of_idle_options(const slha *finished, const spectrum_options *options, note_list *notes)
{
    const bool is_tree = spectrum_is_from(finished, "omegah-tree");
    if (options->generator || options->command)
        note(notes, NOTE_WARNING, "the input is a finished spectrum, so the generator was not run");
    else if (options->prefer_loop &&
             (is_tree || (options->match_at_stops && spectrum_is_from(finished, "omegah-loop") &&
                          !is_matched_at_stops(finished))))
        note(notes, NOTE_WARNING,
             "the input is a finished spectrum that omegah made %s, and --best does not make it anew: give "
             "the card",
             is_tree ? "at tree level" : "without --match-at-stops");
}

/* Turns `*doc`, which is NULL where the settings are all there is, into the spectrum. */
static omegah_status make_from(slha **doc, const char *name, const settings *list,
                               const spectrum_options *options, spectrum_origin *origin, note_list *notes,
                               omegah_error *err)
{
    omegah_status status = OMEGAH_OK;
    spectrum_options how = *options;
    if (*doc && !is_card(*doc)) {
        if (!wants_remake(options, list)) {
            warn_of_idle_options(*doc, options, notes);
            return settings_change_spectrum(list, true, *doc, notes, err);
        }
        how.match_at_stops |= is_matched_at_stops(*doc);
        status = reduce_to_card(doc, notes, err);
    }
    const bool only_settings = !*doc;
    card c = {.doc = only_settings ? slha_new(name) : *doc};
    *doc = NULL;
    if (!status)
        status = c.doc ? settings_make_card(list, only_settings, &c, notes, err) : fail_no_memory(err);
    if (!status)
        status = spectrum_from_card(&c, &how, doc, origin, notes, err);
    slha_free(c.doc);
    return status ? status : settings_change_spectrum(list, false, *doc, notes, err);
}

static void copy_info(const slha *spectrum, int index, char *out, size_t size)
{
    const slha_entry *entry = slha_find(spectrum, SLHA_KEY1("SPINFO", index));
    if (!entry)
        return;
    const excerpt words = excerpt_of(slha_entry_text(spectrum, entry, 1));
    size_t length = strnlen(words.text, size - 1);
    while (length > 0 && (words.text[length] & 0xc0) == 0x80) /* not within a character */
        length--;
    memcpy(out, words.text, length);
    out[length] = '\0';
}

omegah_status spectrum_make(const spectrum_input *input, const spectrum_options *options, slha **spectrum,
                            spectrum_origin *origin, note_list *notes, omegah_error *err)
{
    *spectrum = NULL;
    *origin = (spectrum_origin){.source = SPECTRUM_GIVEN};
    const char *name = input->name ? input->name : "the input";
    settings list = {0};
    omegah_status status = check_generator_options(options, err);
    if (!status && input->msugra)
        status = msugra_card(input->msugra, name, spectrum, err);
    else if (!status && (input->bytes || options->override_count == 0))
        status = read_bytes(input, name, spectrum, &list, err);
    if (!status)
        status = settings_add_overrides(&list, options->overrides, options->override_count, err);
    if (!status)
        status = make_from(spectrum, name, &list, options, origin, notes, err);
    free(list.item);
    if (status) {
        slha_free(*spectrum);
        *spectrum = NULL;
        return status;
    }
    copy_info(*spectrum, 1, origin->program, sizeof origin->program);
    copy_info(*spectrum, 2, origin->version, sizeof origin->version);
    return OMEGAH_OK;
}
