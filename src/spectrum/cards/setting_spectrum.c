/* Applying settings to a finished spectrum. Each changes one entry and nothing is recomputed, so the user is
 * told where that is unlikely to be what was meant. */
#include "spectrum/cards/setting.h"

#include "model/read.h"

#include <string.h>

static bool is_same_point(const mssm *a, const mssm *b)
{
    for (int i = 0; i < model_parameter_count; i++)
        if (model_parameter_value(&model_parameters[i], a) != model_parameter_value(&model_parameters[i], b))
            return false;
    return a->sm.g_fermi == b->sm.g_fermi;
}

/* Whether the key is an input from which masses and mixings follow, rather than one of them. */
static bool is_cause_of_masses(const setting *s)
{
    const char *block = s->input && s->parameter ? s->parameter->block : s->entry.block;
    return strcmp(block, "SMINPUTS") == 0 || strcmp(block, "HMIX") == 0 || strcmp(block, "MSOFT") == 0 ||
           strcmp(block, "MINPAR") == 0 || strcmp(block, "EXTPAR") == 0 ||
           (strlen(block) == 2 && (block[0] == 'A' || block[0] == 'T'));
}

static omegah_status refuse_input(const setting *s, const slha *spectrum, omegah_error *err)
{
    return setting_fail(
        s, spectrum->name, err,
        "it is an input, and this is a finished spectrum, whose masses would not follow. Give "
        "the input card, or name a generator (--generator) to make the spectrum anew");
}

/* Sets an entry by its key, and finds out whether the point has changed by reading it before and after. */
static omegah_status set_entry(const setting *s, slha *spectrum, bool *has_effect, omegah_error *err)
{
    const omegah_status status = setting_check_block(s, spectrum, err);
    if (status)
        return status;
    double old = NAN;
    slha_optional_number(spectrum, s->entry, &old, NULL);
    mssm before, after;
    const bool was_valid = mssm_read(spectrum, &before, NULL, NULL) == OMEGAH_OK;
    if (!slha_set(spectrum, s->entry, s->value, NULL))
        return fail_no_memory(err);
    *has_effect =
        !was_valid || mssm_read(spectrum, &after, NULL, NULL) != OMEGAH_OK || !is_same_point(&before, &after);
    const bool is_input = s->target == TARGET_CARD;
    if (!*has_effect && is_input && (is_cause_of_masses(s) || strcmp(s->entry.block, "MODSEL") == 0))
        return refuse_input(s, spectrum, err);
    /* An entry that is left out of a matrix is 0, and the model knows the gravitino only to warn of it. */
    const bool is_gravitino = strcmp(s->entry.block, "MASS") == 0 && s->entry.index[0] == 1000039;
    if (!*has_effect && !is_given(old) && s->entry.rank != 2 && s->target != TARGET_SM && !is_gravitino)
        return setting_fail(s, spectrum->name, err, "the spectrum has no such entry, and omegah reads none");
    *has_effect |= old == s->value || is_gravitino;
    return OMEGAH_OK;
}

static omegah_status apply(const setting *s, slha *spectrum, note_list *notes, omegah_error *err)
{
    /* Of the inputs, only those of the paper's Table 2 are part of a spectrum too. */
    if (s->input && (!s->parameter || s->input->index == EXT_M1 || s->input->index == EXT_M2))
        return refuse_input(s, spectrum, err);
    bool has_effect = true;
    const omegah_status status = s->parameter ? model_parameter_set(s->parameter, s->value, spectrum, err)
                                              : set_entry(s, spectrum, &has_effect, err);
    if (status)
        return status;
    if (!has_effect)
        note(notes, NOTE_WARNING, "setting %s changes none of the parameters that omegah uses", s->key);
    else if (is_cause_of_masses(s))
        note(notes, NOTE_WARNING,
             "%s is set in a finished spectrum: couplings use the new value, but masses and mixings are not "
             "recomputed",
             s->key);
    else
        note(notes, NOTE_INFO, "%s is set in a finished spectrum: nothing else in it is recomputed", s->key);
    return OMEGAH_OK;
}

omegah_status settings_change_spectrum(const settings *list, bool was_given, slha *spectrum, note_list *notes,
                                       omegah_error *err)
{
    omegah_status status = OMEGAH_OK;
    for (int i = 0; i < list->count && !status; i++)
        if (was_given || list->item[i].target == TARGET_RESULT)
            status = apply(&list->item[i], spectrum, notes, err);
    return status;
}
