/* Reading an input card, and making sure that it defines one point. */
#include "spectrum/cards/card.h"

#include "base/constants.h"
#include "model/read.h"

#define WEAK (1U << CARD_WEAK)
#define SUGRA (1U << CARD_SUGRA)
#define AMSB (1U << CARD_AMSB)
#define BOTH (WEAK | SUGRA)
#define ANY (~0U)

// clang-format off
#define GENERATIONS(name, first) \
    {name "1", false, (first), BOTH}, {name "2", false, (first) + 1, WEAK}, {name "3", false, (first) + 2, BOTH}
// clang-format on

const input_name input_names[] = {
    {"tb", true, MIN_TAN_BETA, ANY},
    {"m0", true, MIN_M0, SUGRA | AMSB},
    {"mhf", true, MIN_M12, SUGRA},
    {"m12", true, MIN_M12, SUGRA},
    {"a0", true, MIN_A0, SUGRA},
    {"A0", true, MIN_A0, SUGRA},
    {"sgn", true, MIN_SIGN_MU, ANY & ~WEAK},
    {"MG1", false, EXT_M1, BOTH},
    {"MG2", false, EXT_M2, BOTH},
    {"MG3", false, EXT_M3, BOTH},
    {"At", false, EXT_A_TOP, BOTH},
    {"Ab", false, EXT_A_BOTTOM, BOTH},
    {"Al", false, EXT_A_TAU, BOTH},
    {"Am", false, EXT_A_MU, WEAK},
    {"MHd", false, EXT_MHD2, SUGRA},
    {"MHu", false, EXT_MHU2, SUGRA},
    {"mu", false, EXT_MU, BOTH},
    {"MH3", false, EXT_MA, BOTH},
    GENERATIONS("Ml", EXT_ML),
    GENERATIONS("Mr", EXT_ME),
    GENERATIONS("Mq", EXT_MQ),
    GENERATIONS("Mu", EXT_MU_RIGHT),
    GENERATIONS("Md", EXT_MD),
};
const int input_name_count = COUNT_OF(input_names);

const int sfermion_entries[SFERMION_KINDS] = {EXT_ML, EXT_ME, EXT_MQ, EXT_MU_RIGHT, EXT_MD};

/* GeV. Masses beyond this leave too few digits for the light states of a mass matrix. */
#define WEAK_INPUT_MAX 1e10

const char *extpar_name(int index)
{
    for (int i = 0; i < input_name_count; i++)
        if (!input_names[i].in_minpar && input_names[i].index == index)
            return input_names[i].name;
    return "";
}

const char *card_kind_name(card_kind kind)
{
    static const char *const names[] = {"a weak-scale card", "a SUGRA card", "a GMSB card", "an AMSB card",
                                        "an input card"};
    return names[kind];
}

bool is_card(const slha *doc)
{
    if (slha_has_entries(doc, "SPINFO") || slha_has_entries(doc, "NMIX"))
        return false;
    slha_cursor masses = slha_entries(doc, SLHA_KEY0("MASS"));
    for (const slha_entry *entry; (entry = slha_next_entry(&masses));)
        if (entry->integers > 0 && entry->index[0] > 1000000)
            return false;
    return slha_has_entries(doc, "MINPAR") || slha_has_entries(doc, "EXTPAR");
}

bool card_has_all(const card *c, int first, int last)
{
    for (int i = first; i <= last; i++)
        if (!is_given(c->extpar[i]))
            return false;
    return true;
}

bool card_has_all_scalars(const card *c)
{
    for (int i = 0; i < SFERMION_KINDS; i++)
        if (!card_has_all(c, sfermion_entries[i], sfermion_entries[i] + 2))
            return false;
    return card_has_all(c, EXT_MHD2, EXT_MHU2) || is_given(c->extpar[EXT_MU]);
}

double card_tan_beta(const card *c)
{
    return is_given(c->extpar[EXT_TAN_BETA]) ? c->extpar[EXT_TAN_BETA] : c->minpar[MIN_TAN_BETA];
}

bool card_is_at_weak_scale(const card *c)
{
    return c->kind == CARD_WEAK && !(c->extpar[EXT_SCALE] > fmax(1e6, 100 * fabs(c->extpar[EXT_MQ + 2])));
}

static omegah_status read_entries(const slha *doc, slha_key key, double *values, int size, note_list *notes,
                                  omegah_error *err)
{
    for (int i = 0; i < size; i++)
        values[i] = NAN;
    slha_cursor cursor = slha_entries(doc, key);
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));) {
        if (entry->integers == 0 || entry->index[0] < 0)
            return fail(err, OMEGAH_BAD_INPUT, "%s: a line of %s must start with an index, not '%s'",
                        slha_where(doc, entry->line).text, key.block,
                        excerpt_of(slha_entry_text(doc, entry, 0)).text);
        double value;
        if (slha_entry_number(doc, entry, key, &value, err) != OMEGAH_OK)
            return err ? err->status = OMEGAH_BAD_INPUT : OMEGAH_BAD_INPUT; /* a NaN is no physics here */
        const int index = entry->index[0];
        if (index >= size)
            continue;
        if (is_given(values[index]) && values[index] != value)
            note(notes, NOTE_WARNING, "line %d: %s %d is given twice: the later value, %g, is used",
                 entry->line, key.block, index, value);
        values[index] = value;
    }
    return OMEGAH_OK;
}

omegah_status card_read(card *c, note_list *notes, omegah_error *err)
{
    double model = NAN;
    omegah_status status = mssm_check_model(c->doc, err);
    if (!status)
        status = read_entries(c->doc, SLHA_KEY1("MINPAR", 0), c->minpar, MINPAR_SIZE, notes, err);
    if (!status)
        status = read_entries(c->doc, SLHA_KEY1("EXTPAR", 0), c->extpar, EXTPAR_SIZE, notes, err);
    if (!status)
        status = slha_optional_number(c->doc, SLHA_KEY1("MODSEL", 1), &model, err);
    if (status)
        return status;
    if (!is_given(model)) {
        if (!is_given(c->extpar[EXT_MU]) || is_given(c->minpar[MIN_M0]) || is_given(c->minpar[MIN_M12]))
            return fail(err, OMEGAH_BAD_INPUT,
                        "%s: this input card lacks MODSEL 1, which says what it holds: 0 for weak-scale "
                        "parameters, 1 for SUGRA, 2 for GMSB, 3 for AMSB",
                        c->doc->name);
        note(notes, NOTE_INFO, "MODSEL 1 is missing: EXTPAR is taken to hold weak-scale parameters");
        model = CARD_WEAK;
    }
    c->kind = CARD_OTHER;
    for (card_kind kind = CARD_WEAK; kind < CARD_OTHER; kind++)
        if (model == (int)kind)
            c->kind = kind;
    return OMEGAH_OK;
}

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

static void complete_mediated(const card *c, text *missing, note_list *notes)
{
    const bool gauge = c->kind == CARD_GMSB;
    require_minpar(c, 1, gauge ? "Lambda" : "m0", missing);
    require_minpar(c, 2, gauge ? "the messenger mass" : "the gravitino mass", missing);
    if (gauge)
        require_minpar(c, 5, "the messenger index", missing);
    for (int i = EXT_M1; i < EXTPAR_SIZE; i++)
        if (is_given(c->extpar[i]) && i != EXT_TAN_BETA)
            note(notes, NOTE_WARNING, "in %s, generators may pass over EXTPAR %d without a word",
                 card_kind_name(c->kind), i);
}

static omegah_status check_values(const card *c, omegah_error *err)
{
    const char *name = c->doc->name;
    const double sign = c->minpar[MIN_SIGN_MU];
    if (is_given(sign) && fabs(sign) != 1)
        return fail(err, OMEGAH_BAD_INPUT, "%s: sgn (MINPAR 4) is %g, but must be 1 or -1", name, sign);
    if (!(card_tan_beta(c) >= 0.1 && card_tan_beta(c) <= 1000))
        return fail(err, OMEGAH_UNPHYSICAL, "%s: tan(beta) is %g: outside 0.1 to 1000", name,
                    card_tan_beta(c));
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
        complete_mediated(c, &missing, notes);
    }
    if (missing.failed)
        status = fail_no_memory(err);
    else if (missing.length > 0)
        status = fail(err, OMEGAH_BAD_INPUT, "%s: as %s, the input lacks %s", c->doc->name,
                      card_kind_name(c->kind), missing.data);
    text_free(&missing);
    return status ? status : check_values(c, err);
}
