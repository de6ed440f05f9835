#include "api/stream_sections.h"

#include <string.h>

enum {
    MASSES_OF_A_SPECTRUM = 10, /* a MASS block with fewer entries overrides some, or belongs to a card */
    MASSES_OF_THE_MSSM = 30    /* one with so many, of the 32 that there are, is never an override */
};

/* What a run of sections holds. */
typedef struct {
    bool info, error, model, masses, mixing, standard_model, needed;
    bool other_masses; /* a MASS block changes an earlier one, */
    bool own_masses;   /* and is complete, or has decay tables that no program for the Higgs sector wrote */
    int inputs, repeated, changed;
} contents;

static contents contents_of(const section *first, const section *end)
{
    contents c = {0};
    for (const section *one = first; one < end; one++) {
        c.info |= one->names_program;
        c.error |= one->has_error;
        c.model |= one->kind == SECTION_MODSEL && one->entries > 0;
        c.masses |= one->kind == SECTION_MASS && one->entries >= MASSES_OF_A_SPECTRUM;
        c.mixing |= one->kind == SECTION_NMIX;
        c.standard_model |= one->kind == SECTION_SMINPUTS;
        c.needed |= one->is_needed;
        if (one->kind != SECTION_MASS) {
            c.changed += one->changed;
        } else if (one->changed > 0) {
            c.other_masses = true;
            c.own_masses |= one->entries >= MASSES_OF_THE_MSSM || (one->has_tables && one->beyond_higgs);
        }
        if (one->kind == SECTION_MINPAR || one->kind == SECTION_EXTPAR || one->kind == SECTION_PARAMETER) {
            c.inputs += one->entries;
            c.repeated += one->repeated;
        }
    }
    return c;
}

static bool are_two_points(contents a, contents b, bool has_blocks)
{
    const bool repeats_most = 2 * b.repeated > a.inputs;
    if (!has_blocks)
        return repeats_most && b.repeated >= PARAMETERS_OF_A_CARD;
    const bool two_programs = a.info && b.info, a_is_card = !a.info && !a.masses;
    if (a.masses && b.masses && (two_programs || (a.mixing && b.mixing)))
        return true;
    if (!(a_is_card && a.inputs > 0) && (b.own_masses || (b.other_masses && b.standard_model && b.needed)))
        return true;
    if (two_programs && (b.error || (a.error && !a.masses)))
        return true;
    if (b.inputs > 0 && a_is_card && !b.info && (repeats_most || (a.inputs > 0 && a.model && b.model)))
        return true;
    /* A card above or below the spectrum that was made from it, and so repeats it, is the same point. */
    if (a_is_card)
        return a.inputs > 0 &&
               ((b.changed > 0 && (b.info || b.masses)) || (b.masses && b.mixing && b.repeated < a.inputs));
    return b.inputs > 0 && (two_programs || (b.model && (a.masses || a.model))) &&
           (b.changed > 0 || (a.masses && b.inputs > b.repeated));
}

static bool have_one_name(const splitter *s, int i, int j)
{
    return memcmp(s->item[i].name, s->item[j].name, sizeof s->item[i].name) == 0;
}

/* The first repeat with which a second point could start; 0 if there is none. */
static int first_repeat(const splitter *s)
{
    int start = s->fresh;
    while (start < s->count && (!s->item[start].is_repeat || s->item[start].has_scale))
        start++;
    if (start == s->count)
        return 0;
    for (int i = start; i > 0 && (i == start || s->item[i].has_scale); i--)
        if (have_one_name(s, i, 0))
            return i;
    /* Short repeats above the block that opened the first point, or above its tables, override that point,
     * unless they are among the blocks that programs write in any order. */
    bool overrides = false;
    for (int i = start; i < s->count && !contents_of(s->item + i, s->item + i + 1).masses; i++) {
        const section_kind kind = s->item[i].kind;
        const bool inputs_below_tables = s->item[i].is_for_cards && s->item[i - 1].has_tables;
        if (overrides && (have_one_name(s, i, 0) || inputs_below_tables))
            return i;
        overrides |= s->item[i].is_repeat && kind != SECTION_DCINFO && kind != SECTION_SPINFO &&
                     kind != SECTION_MODSEL && kind != SECTION_SMINPUTS && kind != SECTION_MINPAR &&
                     kind != SECTION_PARAMETER;
    }
    return start;
}

static bool has_kind(const splitter *s, int first, int end, section_kind kind)
{
    while (first < end && s->item[first].kind != kind)
        first++;
    return first < end;
}

/* Whether a second point from section i up to `end` would need that section, and the first would not. */
static bool second_needs(const splitter *s, int i, int end)
{
    const section *one = &s->item[i];
    if (one->kind == SECTION_MIXING_SLHA2)
        return has_kind(s, 0, i, SECTION_MIXING_SLHA1) && !has_kind(s, i, end, SECTION_MIXING_SLHA1);
    if (one->has_tables)
        return false;
    if (one[-1].has_tables && !has_kind(s, 0, i, SECTION_NMIX) && has_kind(s, 0, i, SECTION_MASS))
        return true; /* the first point is a list of masses and decays */
    if (one->names_program || one->kind == SECTION_DCINFO)
        return has_kind(s, i, end, SECTION_MASS) || !has_kind(s, 0, i, SECTION_MASS);
    if (one->is_for_cards && one->kind != SECTION_OTHER && !one->is_repeat && has_kind(s, 0, i, SECTION_MASS))
        return true; /* inputs stand above the results that they belong to */
    if (one->kind == SECTION_SMINPUTS)
        return one[-1].has_tables;
    return one->kind == SECTION_MODSEL || (one->has_scale && one->is_repeat);
}

/* The second point may start above its first repeat, with blocks that the first point lacks or has at another
 * scale. It cannot start above a block whose name it has again before `end`. */
static int start_of_second(const splitter *s, int repeat, int end)
{
    int start = repeat;
    for (int i = repeat - 1; i > 0; i--) {
        int later = i + 1;
        while (later < end && !have_one_name(s, i, later))
            later++;
        const section_kind kind = s->item[i].kind;
        if (later == end && second_needs(s, i, end))
            start = i;
        else if (later < end || (kind != SECTION_OTHER && kind != SECTION_MIXING_SLHA2))
            break;
    }
    return start;
}

static size_t cut_at(splitter *s, int start)
{
    s->is_doubtful = s->has_blocks && !have_one_name(s, start, 0);
    return s->item[start].begin;
}

/* Overrides follow a whole spectrum. So where MODSEL or SMINPUTS comes again among the blocks that a spectrum
 * needs, the first belongs to a card above it. Returns where that card ends; 0 if there is none. */
static int end_of_card_above(const splitter *s)
{
    int end = 0;
    while (end < s->count && s->item[end].is_for_cards && !s->item[end].is_repeat)
        end++;
    if (contents_of(s->item, s->item + end).inputs == 0 ||
        contents_of(s->item + end, s->item + s->count).inputs > 0)
        return 0;
    for (const section *one = s->item + end; one < s->item + s->count; one++)
        if (one->is_repeat && (one->kind == SECTION_MODSEL || one->kind == SECTION_SMINPUTS))
            return end;
    return 0;
}

size_t close_section(splitter *s)
{
    const section *last = s->open;
    s->open = NULL;
    if (!last || s->second)
        return 0;
    const int card_end = last->is_needed && !last->is_repeat ? end_of_card_above(s) : 0;
    if (card_end)
        return cut_at(s, card_end);
    const int repeat = last->kind == SECTION_OTHER && !last->is_needed ? 0 : first_repeat(s);
    if (!repeat)
        return 0;
    const int start = start_of_second(s, repeat, s->count);
    if (!are_two_points(contents_of(s->item, s->item + start), contents_of(s->item + start, last + 1),
                        s->has_blocks))
        return 0;
    const bool below_info = s->item[start - 1].names_program && has_kind(s, 0, start, SECTION_MASS);
    if (!s->has_blocks || (start == repeat && have_one_name(s, start, 0) && !below_info))
        return cut_at(s, start);
    s->second = repeat;
    return 0;
}

size_t cut_before_second(splitter *s, int end)
{
    return s->second ? cut_at(s, start_of_second(s, s->second, end)) : 0;
}
