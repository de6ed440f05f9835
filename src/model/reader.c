/* Messages, and blocks as tables of numbers. */
#include "model/reader.h"

#include "base/number.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Quoted text may hold a '|', which parts the messages in a cell of a table. */
__attribute__((format(printf, 3, 0))) static void format_cause(char *cause, size_t size, const char *format,
                                                               va_list args)
{
    vformat_portable(cause, size, format, args);
    for (char *bar = cause; (bar = strchr(bar, '|'));)
        *bar = '/';
}

void reader_fail(reader *r, omegah_status status, int line, const char *format, ...)
{
    if (r->status != OMEGAH_OK)
        return;
    char cause[500];
    va_list args;
    va_start(args, format);
    format_cause(cause, sizeof cause, format, args);
    va_end(args);
    r->status = fail(r->err, status, "%s: %s", slha_where(r->doc, line).text, cause);
}

void reader_warn(reader *r, int line, const char *format, ...)
{
    if (r->status != OMEGAH_OK)
        return;
    char cause[NOTE_LENGTH];
    va_list args;
    va_start(args, format);
    format_cause(cause, sizeof cause, format, args);
    va_end(args);
    if (line > 0)
        note(r->notes, NOTE_WARNING, "line %d: %s", line, cause);
    else
        note(r->notes, NOTE_WARNING, "%s", cause);
}

int block_line(const reader *r, const char *name)
{
    const slha_block *block = slha_next_block(r->doc, name, NULL);
    return block ? block->line : 0;
}

/* -1 for an entry that has none. */
static int slot_of(const slha_entry *entry, block_layout layout)
{
    const int i = entry->index[0], j = entry->index[1];
    if (layout == BY_PARTICLE)
        return i > INT_MIN ? particle_of_pdg(abs(i)) : -1;
    if (layout == BY_CELL)
        return i >= 1 && i <= MATRIX_MAX && j >= 1 && j <= MATRIX_MAX ? cell(i - 1, j - 1) : -1;
    return i >= 0 && i < SLOT_COUNT ? i : -1;
}

/* Words are what a program or an editor left between the blocks; anything else was meant as an entry. */
static void report_stray_line(reader *r, const slha_entry *entry, const slha_key *key)
{
    const span fields = slha_span(r->doc, entry->fields);
    if (fields.length > 0 && (is_digit(*fields.start) || strchr("+-.", *fields.start)))
        reader_fail(r, OMEGAH_BAD_INPUT, entry->line, "block %s needs %s before each value, not '%s'",
                    key->block, key->rank == 1 ? "an integer" : "two integers", excerpt_of(fields).text);
    else
        reader_warn(r, entry->line, "'%s' is no entry of block %s and is ignored; start a comment with #",
                    excerpt_of(fields).text, key->block);
}

/* A number cut short is still a number. The sign of it is a last line that lacks both the line end and the
 * comment that the entry before it has. */
static bool looks_cut_off(const slha *doc, const slha_entry *entry)
{
    return entry->line > 0 && entry->fields.end == doc->source_length && entry > doc->entry &&
           entry[-1].comment.end > entry[-1].comment.begin;
}

/* Words may follow a value, but a second number suggests that the first is not what was meant. */
static void check_rest_of_line(reader *r, const slha_entry *entry, const slha_key *key, double value,
                               span rest)
{
    const span word = span_next_word(&rest);
    int exponent;
    double further;
    if ((span_starts_with(word, "E") || span_starts_with(word, "D")) &&
        parse_int(span_after(word, 1), &exponent))
        reader_fail(r, OMEGAH_BAD_INPUT, entry->line,
                    "%s has a blank before its exponent '%s'; remove the blank", slha_key_text(*key).text,
                    excerpt_of(word).text);
    else if (parse_double(word, &further) && further != 0)
        reader_warn(r, entry->line, "%s is taken as %.9g, and the further number '%s' is ignored",
                    slha_key_text(*key).text, value, excerpt_of(word).text);
}

bool read_number(reader *r, const slha_entry *entry, slha_key key, double *value)
{
    if (r->status != OMEGAH_OK)
        return false;
    span rest = slha_entry_text(r->doc, entry, key.rank);
    if (!parse_double(rest, value)) {
        if ((r->status = slha_entry_number(r->doc, entry, key, value, r->err)) != OMEGAH_OK)
            return false;
        span_next_word(&rest);
        check_rest_of_line(r, entry, &key, *value, rest);
    }
    if (looks_cut_off(r->doc, entry))
        reader_warn(
            r, entry->line,
            "the input ends within this line: %s = %.9g may be cut short; check that the file is whole",
            slha_key_text(key).text, *value);
    return r->status == OMEGAH_OK;
}

/* Whether MASS lists the particle as well as the antiparticle of this entry. */
static bool yields_to_particle(reader *r, const slha_entry *entry, double value)
{
    const slha_key key = SLHA_KEY1("MASS", -entry->index[0]);
    const slha_entry *own = slha_find(r->doc, key);
    double mass;
    if (own && own->line > 0 && read_number(r, own, key, &mass) &&
        fabs(fabs(mass) - fabs(value)) > SLHA_SAME_VALUE * fabs(mass))
        reader_warn(r, entry->line, "MASS %d = %.9g is ignored, since the particle has %.9g on line %d",
                    entry->index[0], value, mass, own->line);
    return own;
}

void read_block(reader *r, const char *name, block_layout layout, block_numbers *block)
{
    *block = (block_numbers){.name = name};
    slha_key key = slha_key_of(name, layout == BY_CELL ? 2 : 1, 0, 0);
    key.scale = r->scale;
    slha_cursor cursor = slha_entries(r->doc, key);
    for (const slha_entry *entry; r->status == OMEGAH_OK && (entry = slha_next_entry(&cursor));) {
        if (entry->integers < key.rank) {
            report_stray_line(r, entry, &key);
            continue;
        }
        const int slot = slot_of(entry, layout);
        double value;
        memcpy(key.index, entry->index, sizeof key.index);
        if (slot < 0 || !read_number(r, entry, key, &value))
            continue;
        if (layout == BY_PARTICLE && entry->index[0] < 0 && yields_to_particle(r, entry, value))
            continue;
        if (block->given[slot] && fabs(value - block->value[slot]) > SLHA_SAME_VALUE * fabs(value)) {
            reader_warn(r, entry->line,
                        "%s is %.9g here but %.9g on line %d: the later value is used; remove the wrong one",
                        slha_key_text(key).text, value, block->value[slot], block->line[slot]);
        }
        if (block->count++ == 0)
            block->first_line = cursor.block->line;
        block->edited |= entry->line == 0;
        block->given[slot] = true;
        block->line[slot] = entry->line;
        block->value[slot] = value;
    }
}
