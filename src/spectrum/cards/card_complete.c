/* Making sure that an input card defines one point: its defaults, and what it lacks or contradicts. */
#include "spectrum/cards/card.h"

#include "base/constants.h"
#include "model/read.h"

/* GeV. Masses beyond this leave too few digits for the light states of a mass matrix. */
#define WEAK_INPUT_MAX 1e10

/* Beyond these the top or the bottom Yukawa coupling is far from perturbative. */
#define TAN_BETA_MIN 0.1
#define TAN_BETA_MAX 1000.0

static void require(text *missing, double entry, const char *name, const char *block, int index)
{
    if (!is_given(entry))
        text_printf(missing, "%s%s (%s %d)", missing->length ? ", " : "", name, block, index);
}

static void require_minpar(const card *c, int index, const char *name, text *missing)
{
    require(missing, c->minpar[index], name, "MINPAR", index);
}

static void require_extpar(const card *c, int index, text *missing)
{
    require(missing, c->extpar[index], extpar_name(index), "EXTPAR", index);
}

static void default_to(card *c, int index, int source, note_list *notes)
{
    if (is_given(c->extpar[index]) || !is_given(c->extpar[source]))
        return;
    c->extpar[index] = c->extpar[source];
    note(notes, NOTE_INFO, "%s (EXTPAR %d) is missing: it is taken equal to %s", extpar_name(index), index,
         extpar_name(source));
}

static void drop(card *c, int index, const char *reason, note_list *notes)
{
    if (is_given(c->extpar[index]))
        note(notes, NOTE_WARNING, "EXTPAR %d is not used: %s", index, reason);
    c->extpar[index] = NAN;
}

/* The Higgs sector is fixed by the two soft masses, or else by mu and one of three Higgs masses. */
static void complete_higgs_sector(card *c, text *missing, note_list *notes)
{
    const double *ext = c->extpar;
    const bool has_mass = is_given(ext[EXT_MA]) || is_given(ext[EXT_MA2]) || is_given(ext[EXT_MH_CHARGED]);
    if (!has_mass && !is_given(ext[EXT_MU]) &&
        (c->kind != CARD_WEAK || card_has_all(c, EXT_MHD2, EXT_MHU2))) {
        require_minpar(c, MIN_SIGN_MU, "sgn", missing);
        return;
    }
    require_extpar(c, EXT_MU, missing);
    if (!has_mass)
        require_extpar(c, EXT_MA, missing);
    drop(c, EXT_MHD2, "mu and the mass of A fix the Higgs sector", notes);
    drop(c, EXT_MHU2, "mu and the mass of A fix the Higgs sector", notes);
    if (is_given(ext[EXT_MA]))
        drop(c, EXT_MA2, "EXTPAR 26 gives the mass of A", notes);
    if (is_given(ext[EXT_MA]) || is_given(ext[EXT_MA2]))
        drop(c, EXT_MH_CHARGED, "the mass of A is given", notes);
    if (c->minpar[MIN_SIGN_MU] * ext[EXT_MU] < 0)
        note(notes, NOTE_INFO, "the sign of mu is that of EXTPAR 23, not MINPAR 4");
    if (c->kind != CARD_WEAK || is_given(c->minpar[MIN_SIGN_MU]))
        c->minpar[MIN_SIGN_MU] = ext[EXT_MU] < 0 ? -1 : 1;
}

static void complete_weak(card *c, text *missing, note_list *notes)
{
    for (int i = 0; i < 3; i++)
        require_extpar(c, EXT_M1 + i, missing);
    for (int i = 0; i < 3; i++)
        require_extpar(c, EXT_A_TOP + i, missing);
    for (int i = 0; i < SFERMION_KINDS; i++) {
        const int first = sfermion_entries[i];
        require_extpar(c, first, missing);
        default_to(c, first + 1, first, notes);
        require_extpar(c, first + 2, missing);
    }
    if (card_is_at_weak_scale(c))
        default_to(c, EXT_A_MU, EXT_A_TAU, notes);
    static const int universal[] = {MIN_M0, MIN_M12, MIN_A0};
    for (int i = 0; i < COUNT_OF(universal); i++) {
        if (is_given(c->minpar[universal[i]]))
            note(notes, NOTE_WARNING, "MINPAR %d is not used: MODSEL 1 = 0 takes all from EXTPAR",
                 universal[i]);
        c->minpar[universal[i]] = NAN;
    }
}

/* Generators want all of MINPAR, even where EXTPAR replaces it. */
static void complete_sugra(card *c, text *missing, note_list *notes)
{
    double *min = c->minpar;
    if (!is_given(min[MIN_M0]) && card_has_all_scalars(c))
        min[MIN_M0] = fabs(c->extpar[EXT_MQ]);
    if (!is_given(min[MIN_M12]) && card_has_all(c, EXT_M1, EXT_M3))
        min[MIN_M12] = c->extpar[EXT_M3];
    if (!is_given(min[MIN_A0]) && card_has_all(c, EXT_A_TOP, EXT_A_TAU)) {
        min[MIN_A0] = c->extpar[EXT_A_TAU];
        note(notes, NOTE_INFO, "a0 (MINPAR 5) is missing: the first two generations take Al");
    }
    require_minpar(c, MIN_M0, "m0", missing);
    require_minpar(c, MIN_M12, "mhf", missing);
    require_minpar(c, MIN_A0, "a0", missing);
}

static void complete_mediated(card *c, text *missing)
{
    if (c->kind == CARD_AMSB) {
        require_minpar(c, MIN_M0, "m0", missing);
        require_minpar(c, MIN_GRAVITINO_MASS, "the gravitino mass", missing);
        return;
    }
    require_minpar(c, MIN_LAMBDA, "Lambda", missing);
    require_minpar(c, MIN_MESSENGER_MASS, "the messenger mass", missing);
    require_minpar(c, MIN_MESSENGER_INDEX, "the messenger index", missing);
    if (!is_given(c->minpar[MIN_C_GRAV])) /* the accord's default, which SOFTSUSY does not supply */
        c->minpar[MIN_C_GRAV] = 1;
}

static omegah_status check_values(const card *c, omegah_error *err)
{
    const char *name = c->doc->name;
    const double sign = c->minpar[MIN_SIGN_MU];
    if (is_given(sign) && fabs(sign) != 1)
        return fail(err, OMEGAH_BAD_INPUT, "%s: sgn (MINPAR 4) is %g, but must be 1 or -1", name, sign);
    if (!(card_tan_beta(c) >= TAN_BETA_MIN && card_tan_beta(c) <= TAN_BETA_MAX))
        return fail(err, OMEGAH_UNPHYSICAL, "%s: tan(beta) is %g: outside %g to %g", name, card_tan_beta(c),
                    TAN_BETA_MIN, TAN_BETA_MAX);
    for (int i = EXT_MA2; i <= EXT_MH_CHARGED; i++)
        if (c->extpar[i] <= 0)
            return fail(err, OMEGAH_UNPHYSICAL, "%s: the Higgs mass in EXTPAR %d is %g, but must be positive",
                        name, i, c->extpar[i]);
    if (!card_is_at_weak_scale(c))
        return OMEGAH_OK;
    for (int i = EXT_M1; i < EXTPAR_SIZE; i++) {
        const bool squared = i == EXT_MHD2 || i == EXT_MHU2 || i == EXT_MA2;
        if (fabs(c->extpar[i]) > (squared ? square(WEAK_INPUT_MAX) : WEAK_INPUT_MAX))
            return fail(err, OMEGAH_UNPHYSICAL,
                        "%s: %s (EXTPAR %d) is %g: masses above %g GeV are not supported", name,
                        extpar_name(i), i, c->extpar[i], WEAK_INPUT_MAX);
    }
    return OMEGAH_OK;
}

omegah_status card_complete(card *c, note_list *notes, omegah_error *err)
{
    omegah_status status = sm_inputs_read(c->doc, &c->sm, notes, err);
    if (status || c->kind == CARD_OTHER)
        return status;
    for (int i = EXT_A_TAU + 1; i < EXT_A_MU; i++)
        if (fabs(c->extpar[i]) > 0)
            note(notes, NOTE_INFO, "EXTPAR %d is not used: the first generation has no trilinear coupling",
                 i);
    text missing = {0};
    require(&missing, card_tan_beta(c), "tb", "MINPAR", MIN_TAN_BETA);
    complete_higgs_sector(c, &missing, notes);
    if (c->kind == CARD_WEAK) {
        complete_weak(c, &missing, notes);
    } else if (c->kind == CARD_SUGRA) {
        complete_sugra(c, &missing, notes);
    } else {
        complete_mediated(c, &missing);
    }
    if (missing.failed)
        status = fail_no_memory(err);
    else if (missing.length > 0)
        status = fail(err, OMEGAH_BAD_INPUT, "%s: as %s, the input lacks %s", c->doc->name,
                      card_kind_name(c->kind), missing.data);
    text_free(&missing);
    return status ? status : check_values(c, err);
}
