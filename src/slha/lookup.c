/* Keys, and finding the entries that they name. */
#include "slha/storage.h"

#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

slha_key slha_key_of(const char *block, int rank, int i, int j)
{
    slha_key key = {.rank = rank, .index = {rank > 0 ? i : 0, rank > 1 ? j : 0}};
    slha_store_name(key.block, span_of(block));
    return key;
}

/* Takes the text up to the next dot off `rest`, and leaves the dot. */
static span take_part(span *rest)
{
    const char *dot = span_find(*rest, ".");
    const span part = {rest->start, dot ? (size_t)(dot - rest->start) : rest->length};
    *rest = span_after(*rest, part.length);
    return part;
}

bool slha_key_parse(span s, slha_key *key)
{
    const span name = take_part(&s);
    if (name.length == 0 || name.length >= SLHA_NAME_SIZE)
        return false;
    for (size_t i = 0; i < name.length; i++) {
        const char c = ascii_upper(name.start[i]);
        if (!(c >= 'A' && c <= 'Z') && (i == 0 || !(is_digit(c) || c == '_')))
            return false;
    }
    *key = (slha_key){0};
    slha_store_name(key->block, name);
    while (s.length > 0) {
        s = span_after(s, 1);
        if (key->rank == SLHA_RANK_MAX || !parse_int(take_part(&s), &key->index[key->rank++]))
            return false;
    }
    return true;
}

excerpt slha_key_text(slha_key key)
{
    excerpt result = excerpt_of(span_of(key.block));
    for (int i = 0; i < key.rank; i++) {
        const size_t used = strlen(result.text);
        snprintf(result.text + used, sizeof result.text - used, " %d", key.index[i]);
    }
    return result;
}

slha_place slha_where(const slha *doc, int line)
{
    slha_place place;
    if (line > 0)
        snprintf(place.text, sizeof place.text, "%.490s:%d", doc->name, line);
    else
        snprintf(place.text, sizeof place.text, "%s", doc->name);
    return place;
}

const slha_block *slha_next_block(const slha *doc, const char *name, const slha_block *after)
{
    for (int b = after ? (int)(after - doc->block) + 1 : 0; b < doc->block_count; b++)
        if (doc->block[b].name[0] == name[0] && strcmp(doc->block[b].name, name) == 0)
            return &doc->block[b];
    return NULL;
}

bool slha_has_entries(const slha *doc, const char *name)
{
    for (const slha_block *block = NULL; (block = slha_next_block(doc, name, block));)
        if (block->count > 0)
            return true;
    return false;
}

double slha_scale(const slha *doc, slha_key key)
{
    double best = 0, best_distance = INFINITY;
    for (const slha_block *block = NULL; (block = slha_next_block(doc, key.block, block));) {
        if (block->scale == 0 || block->count == 0)
            continue;
        const double q = block->scale;
        const double distance = key.scale > 0 ? fmax(q / key.scale, key.scale / q) : q;
        if (best == 0 || distance < best_distance || (distance == best_distance && q < best)) {
            best = q;
            best_distance = distance;
        }
    }
    return best;
}

slha_cursor slha_entries(const slha *doc, slha_key key)
{
    key.scale = slha_scale(doc, key);
    return (slha_cursor){doc, key, slha_next_block(doc, key.block, NULL), 0};
}

/* A scale may be printed twice, once with as few as five digits. */
#define SAME_SCALE 1e-4

static bool is_at_scale(const slha_block *block, double scale)
{
    return block->scale == 0 || fabs(block->scale - scale) <= SAME_SCALE * scale;
}

const slha_entry *slha_next_entry(slha_cursor *cursor)
{
    while (cursor->block) {
        if (cursor->next < cursor->block->count && is_at_scale(cursor->block, cursor->key.scale))
            return &cursor->doc->entry[cursor->block->first + cursor->next++];
        cursor->block = slha_next_block(cursor->doc, cursor->key.block, cursor->block);
        cursor->next = 0;
    }
    return NULL;
}

bool slha_entry_matches(const slha_entry *entry, const slha_key *key)
{
    for (int i = 0; i < key->rank; i++)
        if (i == entry->integers || entry->index[i] != key->index[i])
            return false;
    return true;
}

const slha_entry *slha_find(const slha *doc, slha_key key)
{
    const slha_entry *found = NULL;
    slha_cursor cursor = slha_entries(doc, key);
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));)
        if (slha_entry_matches(entry, &key))
            found = entry;
    return found;
}

span slha_entry_text(const slha *doc, const slha_entry *entry, int rank)
{
    span rest = slha_span(doc, entry->fields);
    for (int i = 0; i < rank; i++)
        span_next_word(&rest);
    return span_trim(rest);
}

/* What programs print for a number that has gone wrong; Fortran fills an overflowing field with stars. */
static bool is_non_finite(span word)
{
    if (span_starts_with(word, "-") || span_starts_with(word, "+"))
        word = span_after(word, 1);
    return span_starts_with(word, "nan") || span_is(word, "inf") || span_is(word, "infinity") ||
           span_starts_with(word, "***");
}

omegah_status slha_entry_number(const slha *doc, const slha_entry *entry, slha_key key, double *value,
                                omegah_error *err)
{
    span rest = slha_entry_text(doc, entry, key.rank);
    const span word = span_next_word(&rest);
    if (parse_double(word, value))
        return OMEGAH_OK;
    memcpy(key.index, entry->index, sizeof key.index);
    const slha_place place = slha_where(doc, entry->line);
    if (word.length == 0)
        return fail(err, OMEGAH_BAD_INPUT, "%s: %s has no value", place.text, slha_key_text(key).text);
    const bool non_finite = is_non_finite(word);
    return fail(err, non_finite ? OMEGAH_UNPHYSICAL : OMEGAH_BAD_INPUT, "%s: %s is '%s', which is not a %s",
                place.text, slha_key_text(key).text, excerpt_of(word).text,
                non_finite ? "finite number" : "number");
}

omegah_status slha_optional_number(const slha *doc, slha_key key, double *value, omegah_error *err)
{
    const slha_entry *entry = slha_find(doc, key);
    return entry ? slha_entry_number(doc, entry, key, value, err) : OMEGAH_OK;
}

omegah_status slha_number(const slha *doc, slha_key key, double *value, omegah_error *err)
{
    const slha_entry *entry = slha_find(doc, key);
    if (entry)
        return slha_entry_number(doc, entry, key, value, err);
    const slha_block *block = slha_next_block(doc, key.block, NULL);
    if (!block)
        return fail(err, OMEGAH_BAD_INPUT, "%s: block %s is missing", doc->name, key.block);
    return fail(err, OMEGAH_BAD_INPUT, "%s: entry %s is missing", slha_where(doc, block->line).text,
                slha_key_text(key).text);
}

const slha_block *slha_decay_table(const slha *doc, int pdg, double *width)
{
    for (const slha_block *table = NULL; (table = slha_next_block(doc, "", table));) {
        span rest = slha_span(doc, table->source);
        int code;
        if (span_is(span_next_word(&rest), "DECAY") && parse_int(span_next_word(&rest), &code) &&
            code == pdg && parse_double(span_next_word(&rest), width))
            return table;
    }
    return NULL;
}
