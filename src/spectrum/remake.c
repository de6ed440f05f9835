/* Finding the card of a finished spectrum. omegah's own spectra state it. In any other the input blocks may
 * be incomplete or hold results, so they are used only if the spectrum's soft terms follow from them. */
#include "spectrum/remake.h"

#include "spectrum/audit.h"
#include "spectrum/cards/echo.h"

static omegah_status refuse(const slha *spectrum, const char *cause, const char *detail, omegah_error *err)
{
    return fail(err, OMEGAH_BAD_INPUT,
                "%s: the spectrum cannot be made anew, since %s%s: give the input card", spectrum->name,
                cause, detail);
}

bool spectrum_is_from(const slha *spectrum, const char *program)
{
    const slha_entry *entry = slha_find(spectrum, SLHA_KEY1("SPINFO", 1));
    return entry && span_starts_with(slha_entry_text(spectrum, entry, 1), program);
}

static omegah_status read_whole(card *c, omegah_error *err)
{
    const omegah_status status = card_read(c, NULL, err);
    return status ? status : card_complete(c, NULL, err);
}

/* Someone who has edited the spectrum's MINPAR or SMINPUTS would not expect the record to undo that. */
static omegah_status check_record(card *c, const slha *spectrum, omegah_error *err)
{
    excerpt difference;
    const omegah_status status = read_whole(c, err);
    if (!status && !card_is_echoed(c, spectrum, &difference))
        return refuse(spectrum, "it was changed after its card was recorded: ", difference.text, err);
    return status;
}

static omegah_status check_foreign(card *c, const slha *spectrum, note_list *notes, omegah_error *err)
{
    double model = NAN;
    slha_optional_number(c->doc, SLHA_KEY1("MODSEL", 1), &model, NULL);
    if (model != CARD_WEAK) {
        /* Here generators report the weak or the GUT scale, and some their weak-scale results. */
        slha_remove(c->doc, SLHA_KEY1("EXTPAR", EXT_SCALE));
        if (slha_has_entries(c->doc, "EXTPAR"))
            return refuse(spectrum, "its EXTPAR may hold inputs or results", "", err);
    }
    const omegah_status status = read_whole(c, err);
    if (status)
        return status;
    if (c->kind == CARD_WEAK && !card_is_at_weak_scale(c)) /* as SOFTSUSY reports non-universal SUGRA */
        return refuse(spectrum, "its high scale (EXTPAR 0) may be an input or a result", "", err);
    const audit found = audit_spectrum(c, spectrum, false);
    if (found.verdict == AUDIT_DIFFERS)
        return refuse(spectrum, "it does not follow from the inputs that it repeats: ", found.reason.text,
                      err);
    if (found.verdict == AUDIT_UNDECIDED && c->kind != CARD_WEAK)
        return refuse(spectrum, "it may have had more inputs than it repeats, and ", found.reason.text, err);
    if (c->kind == CARD_SUGRA && spectrum_is_from(spectrum, "SuSpect"))
        note(notes, NOTE_WARNING,
             "SuSpect does not repeat non-universal inputs. The soft terms of this spectrum fit MINPAR, but "
             "an input within a few per cent of its universal value would be lost");
    return OMEGAH_OK;
}

/* The spectrum's own input blocks. */
static omegah_status cut_out_inputs(const slha *spectrum, slha **doc, omegah_error *err)
{
    if (!slha_find(spectrum, SLHA_KEY1("MODSEL", 1)) ||
        (!slha_has_entries(spectrum, "MINPAR") && !slha_has_entries(spectrum, "EXTPAR")))
        return refuse(spectrum, "it does not hold its inputs (MODSEL, and MINPAR or EXTPAR)", "", err);
    slha *inputs = *doc = slha_copy(spectrum);
    if (!inputs)
        return fail_no_memory(err);
    for (int b = inputs->block_count - 1; b >= 0; b--) {
        const char *name = b < inputs->block_count ? inputs->block[b].name : NULL;
        if (name && !is_main_card_block(name) && !span_is(span_of(name), "VCKMIN"))
            slha_remove_block(inputs, slha_key_of(name, 0, 0, 0).block);
    }
    return OMEGAH_OK;
}

omegah_status reduce_to_card(slha **doc, note_list *notes, omegah_error *err)
{
    slha *spectrum = *doc;
    card c = {0};
    omegah_status status = card_recorded(spectrum, &c.doc, err);
    if (!status && c.doc) {
        status = check_record(&c, spectrum, err);
    } else if (!status) {
        status = cut_out_inputs(spectrum, &c.doc, err);
        if (!status && !spectrum_is_from(spectrum, "omegah-")) /* whose input blocks are the whole card */
            status = check_foreign(&c, spectrum, notes, err);
    }
    slha_free(spectrum);
    *doc = c.doc;
    if (!status)
        note(notes, NOTE_INFO,
             "the spectrum is made anew from the inputs that it held; the rest of it is not used");
    return status;
}
