/* SLHA text <-> blocks (hep-ph/0311123). Knows no physics.
 *
 * A data line does not say which of its fields are indices: "1 1 sugra" in MODSEL has one and "1 1 0" in NMIX
 * two. So lines are kept as text, and whoever looks one up says how many indices to expect. A bad value is
 * thus an error only when someone asks for it. */
#ifndef OMEGAH_SLHA_SLHA_H
#define OMEGAH_SLHA_SLHA_H

#include "base/text.h"

#include <stdint.h>

enum {
    SLHA_NAME_SIZE = 32,
    SLHA_RANK_MAX = 3,
    SLHA_LINE_MAX = 65536,     /* bytes */
    SLHA_BLOCKS_MAX = 10000,   /* BLOCK, DECAY and XSECTION statements */
    SLHA_ENTRIES_MAX = 200000, /* data lines in BLOCKs */
};

/* Two values that differ by a smaller share are one number, printed to different precision. */
#define SLHA_SAME_VALUE 1e-6

/* Bytes [begin, end) of a document's `pool`. */
typedef struct {
    uint32_t begin, end;
} slha_range;

/* One data line of a BLOCK. */
typedef struct {
    int line;                 /* from 1; 0 for an entry that was set */
    int integers;             /* how many of the leading fields are integers, SLHA_RANK_MAX at most */
    int index[SLHA_RANK_MAX]; /* those integers */
    slha_range fields, comment;
} slha_entry;

/* A BLOCK. DECAY and XSECTION statements are blocks with an empty name and no entries. */
typedef struct {
    char name[SLHA_NAME_SIZE]; /* upper case, padded with zeros */
    double scale;              /* Q in GeV; 0 if there is none or it is not positive */
    int line;                  /* from 1; 0 for a block that was added */
    slha_range source;         /* from the start of its first line to the end of its last data line */
    slha_range comment;
    int first, count; /* its entries, in the document's array */
} slha_block;

/* Read the fields freely; change them only through the functions below, each of which makes pointers and
 * spans into the document stale. */
typedef struct {
    char *name;           /* of the file, for messages */
    text pool;            /* the source, then the text of what was set */
    size_t source_length; /* the bytes given to slha_parse, after text_transcode */
    bool embedded;        /* the blocks came from between the <slha> tags of an event file */
    slha_block *block;
    slha_entry *entry;
    int block_count, block_capacity, entry_count, entry_capacity;
} slha;

/* Names an entry. Where a block occurs at several scales, the one nearest to `scale` (in ratio) is meant, and
 * the lowest if `scale` is 0. Repeats at that scale, or with none, are one block; the last entry wins. */
typedef struct {
    char block[SLHA_NAME_SIZE]; /* upper case, padded with zeros */
    int rank;                   /* number of indices */
    int index[SLHA_RANK_MAX];
    double scale;
} slha_key;

/* `name` is a string literal in upper case. */
#define SLHA_KEY0(name) ((slha_key){name, 0, {0}, 0})
#define SLHA_KEY1(name, i) ((slha_key){name, 1, {(i)}, 0})
#define SLHA_KEY2(name, i, j) ((slha_key){name, 2, {(i), (j)}, 0})

/* A key for a name in any letter case; indices beyond `rank` are ignored. */
slha_key slha_key_of(const char *block, int rank, int i, int j);

/* Reads "MINPAR.1", "nmix.1.2" or "ALPHA". */
bool slha_key_parse(span s, slha_key *key);

/* "NMIX 1 2", for messages. */
excerpt slha_key_text(slha_key key);

/* Making and freeing. On failure `*doc` is NULL. */

/* Takes any encoding that text_transcode does, and event files. Text without a BLOCK is refused, and so
 * is text that holds two different spectra or input cards. */
omegah_status slha_parse(span bytes, const char *name, slha **doc, omegah_error *err);

/* The same for a text that stands below `lines_above` other lines of its file, which line numbers include. */
omegah_status slha_parse_below(span bytes, const char *name, int lines_above, slha **doc, omegah_error *err);

/* slha_parse without a copy: takes over `bytes` and leaves it {0}, also on failure. */
omegah_status slha_parse_owned(text *bytes, const char *name, slha **doc, omegah_error *err);

/* file_read, then slha_parse_owned. */
omegah_status slha_read(const char *path, slha **doc, omegah_error *err);

/* Whether some line of decoded text starts with the word BLOCK. */
bool slha_has_block_statement(span s);

slha *slha_new(const char *name); /* NULL without memory */
slha *slha_copy(const slha *doc); /* NULL without memory */
void slha_free(slha *doc);        /* accepts NULL */

/* Looking up. */

/* The next block of this upper-case name after `after`, or the first if that is NULL; NULL at the end. */
const slha_block *slha_next_block(const slha *doc, const char *name, const slha_block *after);

/* Whether a block of this name has at least one entry. */
bool slha_has_entries(const slha *doc, const char *name);

/* The entry, or NULL. */
const slha_entry *slha_find(const slha *doc, slha_key key);

/* The scale of the block that `key` means; 0 if it has none. */
double slha_scale(const slha *doc, slha_key key);

/* Walks, in file order, over the entries of the block that a key means, repeats included. */
typedef struct {
    const slha *doc;
    slha_key key;
    const slha_block *block;
    int next;
} slha_cursor;
slha_cursor slha_entries(const slha *doc, slha_key key); /* the key's indices are not used */
const slha_entry *slha_next_entry(slha_cursor *cursor);  /* NULL at the end */

/* Whether the entry starts with the key's indices. */
bool slha_entry_matches(const slha_entry *entry, const slha_key *key);

span slha_span(const slha *doc, slha_range range);

/* What follows the first `rank` fields, without the comment: the value of a text entry such as SPINFO 1. */
span slha_entry_text(const slha *doc, const slha_entry *entry, int rank);

/* The finite number after the indices of an entry found under `key`; words after it are ignored. A NaN or
 * infinity is OMEGAH_UNPHYSICAL and other text OMEGAH_BAD_INPUT, with file, line and entry in the message. */
omegah_status slha_entry_number(const slha *doc, const slha_entry *entry, slha_key key, double *value,
                                omegah_error *err);

/* slha_find, then slha_entry_number. A missing block or entry is OMEGAH_BAD_INPUT for the first, and leaves
 * `value` as it was for the second. */
omegah_status slha_number(const slha *doc, slha_key key, double *value, omegah_error *err);
omegah_status slha_optional_number(const slha *doc, slha_key key, double *value, omegah_error *err);

/* The DECAY table of a particle, with its width in GeV; NULL if there is none. */
const slha_block *slha_decay_table(const slha *doc, int pdg, double *width);

/* "file:line", or "file" for line 0, to start a message with. */
typedef struct {
    char text[512];
} slha_place;
slha_place slha_where(const slha *doc, int line);

/* Changing. `comment` may be NULL. If memory runs out these return false and set `pool.failed`, so one check
 * of that at the end is enough. Arguments must not point into the document itself. */

/* Adds an empty block at the end; `scale` is 0 for none. */
bool slha_add_block(slha *doc, const char *name, double scale, const char *comment);

/* Sets the entry in every block of the key's name, which is added (at the key's scale) if there is none.
 * With a NULL comment an existing entry keeps its own. The number must be finite, and is kept exactly. */
bool slha_set(slha *doc, slha_key key, double value, const char *comment);
bool slha_set_int(slha *doc, slha_key key, int value, const char *comment);
bool slha_set_text(slha *doc, slha_key key, const char *value, const char *comment);

/* Like slha_set_text, but adds a line to the last such block whatever is there, as for SPINFO 3. */
bool slha_add_text(slha *doc, slha_key key, const char *value, const char *comment);

/* Negates the entry wherever it is a number other than 0, at each scale by itself. */
void slha_negate(slha *doc, slha_key key, const char *comment);

/* Removes every block of this upper-case name; or every line that holds this entry. */
void slha_remove_block(slha *doc, const char *name);
void slha_remove(slha *doc, slha_key key);

/* Writing. */

/* Appends the document as SLHA in UTF-8, with its DECAY and XSECTION tables and the comments on its lines. */
void slha_write(const slha *doc, text *out);

/* Appends the source byte for byte, less the blocks that `drop` picks (see slha_block.source), and ends it
 * with a line end if it has none. What was set does not show. Of an embedded document it gives the whole
 * header, which is not SLHA: use slha_write there. */
void slha_write_source_without(const slha *doc, bool (*drop)(const slha *doc, const slha_block *block),
                               text *out);

#endif
