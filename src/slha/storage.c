/* The memory of a document. */
#include "slha/storage.h"

#include "base/number.h"

#include <stdlib.h>
#include <string.h>

slha *slha_new(const char *name)
{
    slha *doc = calloc(1, sizeof *doc);
    if (doc && (doc->name = strdup(name)) && text_reserve(&doc->pool, 0))
        return doc;
    slha_free(doc);
    return NULL;
}

void slha_free(slha *doc)
{
    if (!doc)
        return;
    free(doc->name);
    text_free(&doc->pool);
    free(doc->block);
    free(doc->entry);
    free(doc);
}

/* A copy with room for one item more, so that it is never of size zero. */
static void *copy_array(const void *items, int count, size_t size)
{
    void *copy = malloc(((size_t)count + 1) * size);
    if (copy && count > 0)
        memcpy(copy, items, (size_t)count * size);
    return copy;
}

slha *slha_copy(const slha *doc)
{
    slha *copy = slha_new(doc->name);
    if (!copy)
        return NULL;
    text_append(&copy->pool, doc->pool.data, doc->pool.length);
    copy->source_length = doc->source_length;
    copy->embedded = doc->embedded;
    copy->block = copy_array(doc->block, doc->block_count, sizeof *doc->block);
    copy->entry = copy_array(doc->entry, doc->entry_count, sizeof *doc->entry);
    copy->block_count = copy->block_capacity = doc->block_count;
    copy->entry_count = copy->entry_capacity = doc->entry_count;
    if (!doc->pool.failed && !copy->pool.failed && copy->block && copy->entry)
        return copy;
    slha_free(copy);
    return NULL;
}

/* The array with room for one more item, or NULL with the old one intact. */
static void *grow(void *items, int count, int *capacity, int least, size_t size)
{
    if (count < *capacity)
        return items;
    const int wanted = 2 * count > least ? 2 * count : least;
    void *grown = realloc(items, (size_t)wanted * size);
    if (grown)
        *capacity = wanted;
    return grown;
}

slha_block *slha_push_block(slha *doc)
{
    slha_block *blocks = grow(doc->block, doc->block_count, &doc->block_capacity, 64, sizeof *blocks);
    if (!blocks) {
        doc->pool.failed = true;
        return NULL;
    }
    doc->block = blocks;
    blocks[doc->block_count] = (slha_block){.first = doc->entry_count};
    return &blocks[doc->block_count++];
}

slha_entry *slha_push_entry(slha *doc, int block)
{
    slha_entry *entries = grow(doc->entry, doc->entry_count, &doc->entry_capacity, 256, sizeof *entries);
    if (!entries) {
        doc->pool.failed = true;
        return NULL;
    }
    doc->entry = entries;
    const int place = doc->block[block].first + doc->block[block].count++;
    if (place < doc->entry_count)
        memmove(entries + place + 1, entries + place, (size_t)(doc->entry_count - place) * sizeof *entries);
    doc->entry_count++;
    for (int later = block + 1; later < doc->block_count; later++)
        doc->block[later].first++;
    entries[place] = (slha_entry){0};
    return &entries[place];
}

span slha_span(const slha *doc, slha_range range)
{
    return (span){doc->pool.data + range.begin, range.end - range.begin};
}

void slha_index_entry(const slha *doc, slha_entry *entry)
{
    span rest = slha_span(doc, entry->fields);
    for (entry->integers = 0; entry->integers < SLHA_RANK_MAX; entry->integers++) {
        /* Most values give themselves away by their second character, so no whole word is taken. */
        rest = span_skip_blanks(rest);
        span word = {rest.start, rest.length > 0};
        while (word.length < rest.length && is_digit(rest.start[word.length]))
            word.length++;
        rest = span_after(rest, word.length);
        if ((rest.length > 0 && !span_starts_blank(rest)) || !parse_int(word, &entry->index[entry->integers]))
            return;
    }
}

void slha_store_name(char stored[SLHA_NAME_SIZE], span name)
{
    memset(stored, 0, SLHA_NAME_SIZE);
    for (size_t i = 0; i < name.length && i < SLHA_NAME_SIZE - 1; i++)
        stored[i] = ascii_upper(name.start[i]);
}
