/* Adding, changing and removing blocks and entries. New text goes to the end of the pool, so the source stays
 * as it was. */
#include "slha/storage.h"

#include "base/number.h"

#include <stdio.h>
#include <string.h>

static slha_range range_since(const slha *doc, size_t begin)
{
    return (slha_range){(uint32_t)begin, (uint32_t)doc->pool.length};
}

static slha_range store_comment(slha *doc, const char *comment)
{
    const size_t begin = doc->pool.length;
    if (comment)
        text_append_printable(&doc->pool, span_trim(span_of(comment)));
    return range_since(doc, begin);
}

/* The indices and value of a line, in the accord's column widths. */
static slha_range store_fields(slha *doc, const slha_key *key, const char *value, bool is_number)
{
    const size_t begin = doc->pool.length;
    const int width = key->rank > 1 ? 2 : strcmp(key->block, "MASS") == 0 ? 9 : 5;
    for (int i = 0; i < key->rank; i++)
        text_printf(&doc->pool, " %*d", width, key->index[i]);
    text_puts(&doc->pool, key->rank == 0 ? "         " : "   ");
    if (is_number && value[0] != '-')
        text_puts(&doc->pool, " ");
    text_append_printable(&doc->pool, span_of(value));
    for (size_t i = begin; i < doc->pool.length; i++)
        if (doc->pool.data[i] == '#') /* it would start a comment */
            doc->pool.data[i] = '?';
    return range_since(doc, begin);
}

bool slha_add_block(slha *doc, const char *name, double scale, const char *comment)
{
    slha_block *block = slha_push_block(doc);
    if (!block)
        return false;
    slha_store_name(block->name, span_of(name));
    block->scale = scale > 0 ? scale : 0;
    block->comment = store_comment(doc, comment);
    return !doc->pool.failed;
}

static void fill_entry(slha *doc, slha_entry *entry, slha_range fields, const char *comment)
{
    if (!entry)
        return;
    entry->line = 0;
    entry->fields = fields;
    if (comment)
        entry->comment = store_comment(doc, comment);
    slha_index_entry(doc, entry);
}

static bool ensure_block(slha *doc, const slha_key *key)
{
    return slha_next_block(doc, key->block, NULL) || slha_add_block(doc, key->block, key->scale, NULL);
}

static bool set_fields(slha *doc, const slha_key *key, slha_range fields, const char *comment)
{
    if (!ensure_block(doc, key))
        return false;
    for (const slha_block *block = NULL; (block = slha_next_block(doc, key->block, block));) {
        bool found = false;
        for (int e = block->first; e < block->first + block->count; e++)
            if (slha_entry_matches(&doc->entry[e], key)) {
                fill_entry(doc, &doc->entry[e], fields, comment);
                found = true;
            }
        if (!found)
            fill_entry(doc, slha_push_entry(doc, (int)(block - doc->block)), fields, comment);
    }
    return !doc->pool.failed;
}

bool slha_set(slha *doc, slha_key key, double value, const char *comment)
{
    return set_fields(doc, &key, store_fields(doc, &key, exact_number(value).text, true), comment);
}

bool slha_set_int(slha *doc, slha_key key, int value, const char *comment)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%d", value);
    return set_fields(doc, &key, store_fields(doc, &key, digits, true), comment);
}

bool slha_set_text(slha *doc, slha_key key, const char *value, const char *comment)
{
    return set_fields(doc, &key, store_fields(doc, &key, value, false), comment);
}

bool slha_add_text(slha *doc, slha_key key, const char *value, const char *comment)
{
    if (!ensure_block(doc, &key))
        return false;
    int last = doc->block_count - 1;
    while (strcmp(doc->block[last].name, key.block) != 0)
        last--;
    const slha_range fields = store_fields(doc, &key, value, false);
    fill_entry(doc, slha_push_entry(doc, last), fields, comment);
    return !doc->pool.failed;
}

void slha_negate(slha *doc, slha_key key, const char *comment)
{
    for (const slha_block *block = NULL; (block = slha_next_block(doc, key.block, block));)
        for (int e = block->first; e < block->first + block->count; e++) {
            slha_entry *entry = &doc->entry[e];
            double value;
            if (slha_entry_matches(entry, &key) && !slha_entry_number(doc, entry, key, &value, NULL) &&
                value != 0)
                fill_entry(doc, entry, store_fields(doc, &key, exact_number(-value).text, true), comment);
        }
}

/* Drops the entries that match `key`, and with `whole_blocks` the blocks of its name too. */
static void remove_matching(slha *doc, const slha_key *key, bool whole_blocks)
{
    int blocks = 0, entries = 0;
    for (int b = 0; b < doc->block_count; b++) {
        slha_block block = doc->block[b];
        const bool named = strcmp(block.name, key->block) == 0;
        if (named && whole_blocks)
            continue;
        const int first = entries;
        for (int e = block.first; e < block.first + block.count; e++)
            if (!named || !slha_entry_matches(&doc->entry[e], key))
                doc->entry[entries++] = doc->entry[e];
        block.first = first;
        block.count = entries - first;
        doc->block[blocks++] = block;
    }
    doc->block_count = blocks;
    doc->entry_count = entries;
}

void slha_remove_block(slha *doc, const char *name)
{
    const slha_key key = slha_key_of(name, 0, 0, 0);
    remove_matching(doc, &key, true);
}

void slha_remove(slha *doc, slha_key key)
{
    remove_matching(doc, &key, false);
}
