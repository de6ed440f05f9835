/* Pieces of text, and a buffer that grows. Nothing here depends on the locale. */
#ifndef OMEGAH_BASE_TEXT_H
#define OMEGAH_BASE_TEXT_H

#include "base/error.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

/* Characters that belong to someone else; not terminated. */
typedef struct {
    const char *start;
    size_t length;
} span;

/* The two arguments of "%.*s". */
#define SPAN_ARGS(s) (int)(s).length, (s).start

/* Space, tab, LF, VT, FF or CR. */
static inline bool is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char ascii_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

/* Without its first `count` characters, which it must have. */
static inline span span_after(span s, size_t count)
{
    return count ? (span){s.start + count, s.length - count} : s;
}

/* Whether `s` starts with a blank or a no-break space, as text copied from a web page or a PDF has. */
static inline bool span_starts_blank(span s)
{
    return s.length > 0 &&
           (is_blank(s.start[0]) || (s.start[0] == '\xc2' && s.length > 1 && s.start[1] == '\xa0'));
}

/* Here and below, a no-break space counts as a blank. */
static inline span span_skip_blanks(span s)
{
    while (span_starts_blank(s))
        s = span_after(s, is_blank(s.start[0]) ? 1 : 2);
    return s;
}

span span_of(const char *string);

/* Without blanks at either end. */
span span_trim(span s);

/* Up to the first of the characters in `marks`; all of it if there is none. */
span span_before(span s, const char *marks);

/* Whether `s` is `word`, or starts with it, in any ASCII letter case. */
bool span_is(span s, const char *word);
bool span_starts_with(span s, const char *word);

/* Where `word` first occurs in any ASCII letter case; NULL if it does not. */
const char *span_find(span s, const char *word);

/* Takes the next line, without its LF, off the front of `rest`. False at the end. */
bool span_next_line(span *rest, span *line);

/* Takes the next item, trimmed, off the front of a list that `separator` parts. False at the end. */
bool span_next_item(span *rest, char separator, span *item);

/* Takes the next run of non-blanks off the front of `rest`; empty at the end. */
span span_next_word(span *rest);

/* Whether `s` is valid UTF-8 without control characters or line breaks. */
bool span_is_printable(span s);

/* A user's text made fit for a message: control characters and bytes that are not UTF-8 become '?', and
 * what is too long ends in "...". Use as `excerpt_of(s).text`, within one expression. */
typedef struct {
    char text[200];
} excerpt;
excerpt excerpt_of(span s);

/* Start from {0}. `data` is NULL until something is appended, and terminated after that. If memory runs out,
 * `failed` is set and further appends do nothing, so one check at the end is enough. */
typedef struct {
    char *data;
    size_t length, capacity;
    bool failed;
} text;

void text_free(text *t); /* leaves {0} */
span text_span(const text *t);

/* Makes room for `extra` more bytes and a terminator. */
bool text_reserve(text *t, size_t extra);

void text_append(text *t, const char *bytes, size_t length);
void text_puts(text *t, const char *string);
void text_printf(text *t, const char *format, ...) PRINTF_LIKE(2);

/* Appends a user's text as one line of valid UTF-8: tabs and line ends become spaces, other control
 * characters and stray bytes '?'. */
void text_append_printable(text *t, span s);

#endif
