/* Repeated blocks are merged, so that a few lines at the end of a file can override it. Two whole points must
 * not be: the result would take some values from each. */
#include "slha/repeats.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

enum {
    SPECTRUM_ENTRIES = 30, /* a MASS block with so many is a spectrum's: the MSSM has 32 new masses */
    CARD_ENTRIES = 4,      /* so many inputs can be a card's: mSUGRA has four numbers and a sign */
    COMPARED_MAX = 256     /* entries of a block; it bounds the time that a huge file can take */
};

static bool value_of(const slha *doc, const slha_entry *entry, double *value)
{
    span rest = slha_entry_text(doc, entry, 1);
    return entry->integers > 0 && parse_double(span_next_word(&rest), value);
}

/* How the entries of a later block, with one index each, compare with those of the first. */
typedef struct {
    int repeated, changed;
} comparison;

static comparison compare(const slha *doc, const slha_block *first, const slha_block *later)
{
    comparison c = {0, 0};
    for (int i = 0; i < first->count && i < COMPARED_MAX; i++)
        for (int j = 0; j < later->count && j < COMPARED_MAX; j++) {
            const slha_entry *a = &doc->entry[first->first + i], *b = &doc->entry[later->first + j];
            double x, y;
            if (a->index[0] == b->index[0] && value_of(doc, a, &x) && value_of(doc, b, &y)) {
                c.repeated++;
                c.changed += fabs(x - y) > SLHA_SAME_VALUE * fabs(x);
                break;
            }
        }
    return c;
}

static const slha_block *next_with(const slha *doc, const char *name, const slha_block *after, int entries)
{
    do
        after = slha_next_block(doc, name, after);
    while (after && after->count < entries);
    return after;
}

static omegah_status refuse(const slha *doc, const char *what, const slha_block *first,
                            const slha_block *later, omegah_error *err)
{
    return fail(err, OMEGAH_BAD_INPUT,
                "%s: a second %s, whose %s differs from that on line %d: give each point its own file",
                slha_where(doc, later->line).text, what, later->name, first->line);
}

/* Whether MODSEL 1, with which a card starts, is given more than once. */
static bool starts_twice(const slha *doc)
{
    const slha_key key = SLHA_KEY1("MODSEL", 1);
    int count = 0;
    slha_cursor cursor = slha_entries(doc, key);
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));)
        count += slha_entry_matches(entry, &key);
    return count > 1;
}

/* After a second MODSEL 1, any difference marks a second card. Without it, a whole new block does. */
static omegah_status check_card_block(const slha *doc, const char *name, omegah_error *err)
{
    const slha_block *first = next_with(doc, name, NULL, 1);
    if (!first)
        return OMEGAH_OK;
    const bool restarted = starts_twice(doc), is_model = strcmp(name, "MODSEL") == 0;
    for (const slha_block *later = first; (later = next_with(doc, name, later, 1));) {
        const comparison c = compare(doc, first, later);
        const bool other_entries = !is_model && (c.repeated < first->count || c.repeated < later->count);
        const bool is_whole = c.repeated == first->count && c.repeated >= CARD_ENTRIES;
        if (restarted ? c.changed > 0 || other_entries : c.changed > 0 && is_whole)
            return refuse(doc, "input card", first, later, err);
    }
    return OMEGAH_OK;
}

/* Two cards may also differ in that only one of them has EXTPAR. */
static omegah_status check_lone_extpar(const slha *doc, omegah_error *err)
{
    const slha_block *extpar = next_with(doc, "EXTPAR", NULL, 1), *minpar = next_with(doc, "MINPAR", NULL, 1);
    if (!extpar || next_with(doc, "EXTPAR", extpar, 1) || !next_with(doc, "MINPAR", minpar, 1) ||
        !starts_twice(doc))
        return OMEGAH_OK;
    return fail(err, OMEGAH_BAD_INPUT,
                "%s: only one of two input cards has this EXTPAR: give each point its own file",
                slha_where(doc, extpar->line).text);
}

omegah_status slha_check_one_point(const slha *doc, omegah_error *err)
{
    const slha_block *first = next_with(doc, "MASS", NULL, SPECTRUM_ENTRIES);
    if (first) {
        for (const slha_block *later = first; (later = next_with(doc, "MASS", later, SPECTRUM_ENTRIES));)
            if (compare(doc, first, later).changed > 0)
                return refuse(doc, "spectrum", first, later, err);
        return OMEGAH_OK;
    }
    omegah_status status = check_card_block(doc, "MINPAR", err);
    if (!status)
        status = check_card_block(doc, "EXTPAR", err);
    if (!status)
        status = check_card_block(doc, "MODSEL", err);
    return status ? status : check_lone_extpar(doc, err);
}
