/* Applying settings to an input card. A setting that could have no effect is refused or warned of. */
#include "spectrum/cards/setting.h"

#include "base/constants.h"

#include <string.h>

/* Above this, the square of a value would come near to overflowing in sums and products. */
#define SETTING_MAX 1e100

static bool is_in(const setting *s, const char *block)
{
    return strcmp(s->entry.block, block) == 0;
}

/* Whether the key exists only at the GUT scale. */
static bool implies_sugra(const setting *s)
{
    const int index = s->entry.index[0];
    if (is_in(s, "MINPAR"))
        return index == MIN_M0 || index == MIN_M12 || index == MIN_A0;
    return s->input && (index == EXT_MHD2 || index == EXT_MHU2);
}

/* The settings of a parameter file decide, and the overrides only if there is no file. */
static card_kind inferred_kind(const settings *list)
{
    for (int i = 0; i < list->count; i++)
        if (implies_sugra(&list->item[i]) && (list->item[i].line > 0) == (list->item[0].line > 0))
            return CARD_SUGRA;
    return CARD_WEAK;
}

static bool is_used_in_minpar(card_kind kind, int index)
{
    static const int highest[] = {
        [CARD_SUGRA] = MIN_A0, [CARD_GMSB] = MIN_C_GRAV, [CARD_AMSB] = MINPAR_SIZE - 1};
    if (kind == CARD_WEAK)
        return index == MIN_TAN_BETA || index == MIN_SIGN_MU;
    return kind == CARD_OTHER || (index >= 1 && index <= highest[kind]);
}

static bool is_used_in_extpar(card_kind kind, int index)
{
    /* Each ten entries of EXTPAR are of one kind: gaugino masses, trilinear couplings, the Higgs sector,
     * sleptons, squarks, and the messenger indices of GMSB. */
    static const int last_of_decade[] = {EXT_M3,     EXT_A_MU,   EXT_MH_CHARGED,
                                         EXT_ME + 2, EXT_MD + 2, EXTPAR_SIZE - 1};
    _Static_assert(10 * COUNT_OF(last_of_decade) >= EXTPAR_SIZE, "every entry needs a decade");
    if (kind == CARD_OTHER || index == EXT_SCALE)
        return true;
    return index < (kind == CARD_GMSB ? EXTPAR_SIZE : EXT_MD + 3) && index % 10 > 0 &&
           index <= last_of_decade[index / 10];
}

static void set_minpar(const setting *s, card *c)
{
    const int index = s->entry.index[0];
    double *at_input_scale = &c->extpar[EXT_TAN_BETA];
    if (index == MIN_TAN_BETA && is_given(*at_input_scale)) {
        /* EXTPAR 25 would hide the new value. The name `tb` means whichever the card uses. */
        *at_input_scale = s->input ? s->value : NAN;
        if (s->input && !is_given(c->minpar[index]))
            return;
    }
    c->minpar[index] = s->value;
}

static void set_extpar(const setting *s, card *c)
{
    const int index = s->entry.index[0];
    if (index == EXT_MA || index == EXT_MA2 || index == EXT_MH_CHARGED)
        c->extpar[EXT_MA] = c->extpar[EXT_MA2] = c->extpar[EXT_MH_CHARGED] = NAN;
    const bool is_squared = s->input && (index == EXT_MHD2 || index == EXT_MHU2);
    c->extpar[index] = is_squared ? signed_square(s->value) : s->value;
    /* At the GUT scale, the paper's Table 3 has one name for the first two generations. */
    for (int i = 0; i < SFERMION_KINDS; i++)
        if (s->input && c->kind == CARD_SUGRA && index == sfermion_entries[i])
            c->extpar[index + 1] = s->value;
}

static omegah_status set_input(const setting *s, card *c, omegah_error *err)
{
    const int index = s->entry.index[0];
    const bool in_minpar = is_in(s, "MINPAR");
    const bool used = s->input    ? s->input->kinds >> c->kind & 1
                      : in_minpar ? is_used_in_minpar(c->kind, index)
                                  : is_used_in_extpar(c->kind, index);
    if (!used)
        return setting_fail(s, c->doc->name, err, "%s has no such parameter", card_kind_name(c->kind));
    if (fabs(s->value) > SETTING_MAX)
        return setting_fail(s, c->doc->name, err, "%g is too large", s->value);
    if (index >= (in_minpar ? MINPAR_SIZE : EXTPAR_SIZE))
        return slha_set(c->doc, s->entry, s->value, NULL) ? OMEGAH_OK : fail_no_memory(err);
    if (in_minpar)
        set_minpar(s, c);
    else
        set_extpar(s, c);
    return OMEGAH_OK;
}

/* Entries of EXTPAR take precedence over MINPAR. */
static omegah_status check_not_hidden(const setting *s, const card *c, note_list *notes, omegah_error *err)
{
    const int index = s->entry.index[0];
    const char *file = c->doc->name;
    if (index == MIN_SIGN_MU && c->extpar[EXT_MU] * s->value < 0)
        return setting_fail(s, file, err, "the card gives mu itself, as %g: set mu", c->extpar[EXT_MU]);
    if (c->kind != CARD_SUGRA || s->line > 0)
        return OMEGAH_OK;
    if (index == MIN_M0 && card_has_all_scalars(c))
        return setting_fail(s, file, err, "it would change nothing, since every scalar mass is given too");
    if (index == MIN_M12 && card_has_all(c, EXT_M1, EXT_M3))
        return setting_fail(s, file, err, "it would change nothing, since MG1, MG2 and MG3 are given too");
    if (index == MIN_A0 && card_has_all(c, EXT_A_TOP, EXT_A_TAU))
        note(notes, NOTE_WARNING, "%s sets only the first two generations, since At, Ab and Al are given too",
             s->key);
    return OMEGAH_OK;
}

static omegah_status set_in_document(const setting *s, slha *doc, omegah_error *err)
{
    if (s->parameter)
        return model_parameter_set(s->parameter, s->value, doc, err);
    const omegah_status status = setting_check_block(s, doc, err);
    return status || slha_set(doc, s->entry, s->value, NULL) ? status : fail_no_memory(err);
}

static bool is_in_arrays(const setting *s)
{
    return is_in(s, "MINPAR") || is_in(s, "EXTPAR");
}

omegah_status settings_make_card(const settings *list, bool infer_model, card *c, note_list *notes,
                                 omegah_error *err)
{
    if (infer_model && !slha_set_int(c->doc, SLHA_KEY1("MODSEL", 1), (int)inferred_kind(list), NULL))
        return fail_no_memory(err);
    omegah_status status = OMEGAH_OK;
    for (int i = 0; i < list->count && !status; i++)
        if (list->item[i].target != TARGET_RESULT && !is_in_arrays(&list->item[i]))
            status = set_in_document(&list->item[i], c->doc, err);
    if (!status)
        status = card_read(c, notes, err);
    for (int i = 0; i < list->count && !status; i++)
        if (is_in_arrays(&list->item[i]))
            status = set_input(&list->item[i], c, err);
    for (int i = 0; i < list->count && !status; i++)
        if (is_in(&list->item[i], "MINPAR"))
            status = check_not_hidden(&list->item[i], c, notes, err);
    return status ? status : card_complete(c, notes, err);
}
