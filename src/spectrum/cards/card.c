/* The names of an input card's entries, and reading it from SLHA blocks. */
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

/* An input scale counts as a high one above this many GeV, unless the stops are within a factor
 * STOP_SCALE_RATIO of it. */
#define WEAK_SCALE_MAX 1e6
#define STOP_SCALE_RATIO 100

/* The PDG codes of sparticles lie above this. */
enum { SPARTICLE_CODES = 1000000 };

const char *extpar_name(int index)
{
    for (int i = 0; i < input_name_count; i++)
        if (!input_names[i].in_minpar && input_names[i].index == index)
            return input_names[i].name;
    return "";
}

const char *card_kind_name(card_kind kind)
{
    static const char *const names[] = {[CARD_WEAK] = "a weak-scale card",
                                        [CARD_SUGRA] = "a SUGRA card",
                                        [CARD_GMSB] = "a GMSB card",
                                        [CARD_AMSB] = "an AMSB card",
                                        [CARD_OTHER] = "an input card"};
    return names[kind];
}

bool is_card(const slha *doc)
{
    if (slha_has_entries(doc, "SPINFO") || slha_has_entries(doc, "NMIX"))
        return false;
    const bool has_tables = slha_next_block(doc, "", NULL);
    if (has_tables && slha_find(doc, SLHA_KEY1("MASS", particles[P_H_LIGHT].pdg)))
        return false;
    slha_cursor masses = slha_entries(doc, SLHA_KEY0("MASS"));
    for (const slha_entry *entry; (entry = slha_next_entry(&masses));)
        if (entry->integers > 0 && entry->index[0] > SPARTICLE_CODES)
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

double card_soft_term(const card *c, int index)
{
    if (is_given(c->extpar[index]) || c->kind != CARD_SUGRA)
        return c->extpar[index];
    if (index >= EXT_M1 && index <= EXT_M3)
        return c->minpar[MIN_M12];
    if (index >= EXT_A_TOP && index <= EXT_A_MU)
        return c->minpar[MIN_A0];
    if (index == EXT_MHD2 || index == EXT_MHU2)
        return signed_square(c->minpar[MIN_M0]);
    return index >= EXT_ML && index <= EXT_MD + 2 ? c->minpar[MIN_M0] : NAN;
}

int card_scalar_factor(const card *c)
{
    for (int i = MIN_SCALAR_FACTORS; i < MINPAR_SIZE && c->kind == CARD_AMSB; i++)
        if (is_given(c->minpar[i]) && c->minpar[i] != 1)
            return i;
    return 0;
}

bool card_is_at_weak_scale(const card *c)
{
    return c->kind == CARD_WEAK &&
           !(c->extpar[EXT_SCALE] > fmax(WEAK_SCALE_MAX, STOP_SCALE_RATIO * fabs(c->extpar[EXT_MQ + 2])));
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
            return err ? err->status = OMEGAH_BAD_INPUT
                       : OMEGAH_BAD_INPUT; /* in a card, a NaN is a typing error */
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

/* How many entries of the block `earlier` stand in `later` too. */
static int count_repeats(const slha *doc, const slha_block *earlier, const slha_block *later)
{
    bool in_later[EXTPAR_SIZE] = {false};
    int repeats = 0;
    const slha_block *const both[] = {later, earlier};
    for (int b = 0; b < COUNT_OF(both); b++)
        for (int i = 0; i < both[b]->count; i++) {
            const slha_entry *entry = &doc->entry[both[b]->first + i];
            if (entry->integers == 0 || entry->index[0] < 0 || entry->index[0] >= EXTPAR_SIZE)
                continue;
            if (both[b] == later)
                in_later[entry->index[0]] = true;
            else
                repeats += in_later[entry->index[0]];
        }
    return repeats;
}

/* A block that repeats most of the first of its name starts another card. One that repeats a few entries is
 * a change appended to the card. */
static omegah_status refuse_second_card(const slha *doc, omegah_error *err)
{
    static const char *const names[] = {"MODSEL", "MINPAR", "EXTPAR"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const slha_block *first = slha_next_block(doc, names[i], NULL), *later = first;
        while (later && (later = slha_next_block(doc, names[i], later)))
            if (2 * count_repeats(doc, first, later) > first->count)
                return fail(
                    err, OMEGAH_BAD_INPUT,
                    "%s: block %s repeats that of line %d, so this is a second card: give each card a "
                    "file of its own, or change single entries with --set",
                    slha_where(doc, later->line).text, names[i], first->line);
    }
    return OMEGAH_OK;
}

omegah_status card_read(card *c, note_list *notes, omegah_error *err)
{
    double model = NAN;
    omegah_status status = mssm_check_model(c->doc, err);
    if (!status)
        status = refuse_second_card(c->doc, err);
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
