#include "base/text.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NO_BREAK_SPACE "\xc2\xa0"

span span_of(const char *string)
{
    return (span){string, strlen(string)};
}

span span_trim(span s)
{
    s = span_skip_blanks(s);
    for (;;)
        if (s.length > 0 && is_blank(s.start[s.length - 1]))
            s.length--;
        else if (s.length > 1 && memcmp(s.start + s.length - 2, NO_BREAK_SPACE, 2) == 0)
            s.length -= 2;
        else
            return s;
}

bool span_starts_with(span s, const char *word)
{
    for (size_t i = 0; word[i]; i++)
        if (i == s.length || ascii_upper(s.start[i]) != ascii_upper(word[i]))
            return false;
    return true;
}

span span_before(span s, const char *marks)
{
    size_t length = 0;
    while (length < s.length && !(s.start[length] && strchr(marks, s.start[length])))
        length++;
    return (span){s.start, length};
}

bool span_is(span s, const char *word)
{
    return span_starts_with(s, word) && s.length == strlen(word);
}

const char *span_find(span s, const char *word)
{
    for (; s.length > 0; s = span_after(s, 1))
        if (span_starts_with(s, word))
            return s.start;
    return NULL;
}

bool span_next_line(span *rest, span *line)
{
    if (rest->length == 0)
        return false;
    const char *end = memchr(rest->start, '\n', rest->length);
    *line = (span){rest->start, end ? (size_t)(end - rest->start) : rest->length};
    *rest = span_after(*rest, line->length + (end ? 1 : 0));
    return true;
}

bool span_next_item(span *rest, char separator, span *item)
{
    if (!rest->start)
        return false;
    const char *end = memchr(rest->start, separator, rest->length);
    const size_t length = end ? (size_t)(end - rest->start) : rest->length;
    *item = span_trim((span){rest->start, length});
    *rest = end ? span_after(*rest, length + 1) : (span){0};
    return true;
}

span span_next_word(span *rest)
{
    const span s = span_skip_blanks(*rest);
    size_t length = 0;
    /* The first test is a short cut for printable ASCII. */
    while (length < s.length &&
           ((signed char)s.start[length] > ' ' || !span_starts_blank(span_after(s, length))))
        length++;
    *rest = span_after(s, length);
    return (span){s.start, length};
}

/* The bytes of the printable UTF-8 character that starts `s`; 0 if it starts with anything else. */
static size_t printable_length(span s)
{
    const unsigned char *byte = (const unsigned char *)s.start;
    if (byte[0] < 0x80)
        return byte[0] >= ' ' && byte[0] != 0x7f;
    const size_t length = byte[0] >= 0xf0 ? 4 : byte[0] >= 0xe0 ? 3 : 2;
    if (byte[0] < 0xc0 || byte[0] > 0xf4 || length > s.length)
        return 0;
    uint32_t code = byte[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((byte[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (byte[i] & 0x3fU);
    }
    const uint32_t lowest = length == 2 ? 0xa0 : length == 3 ? 0x800 : 0x10000;
    const bool surrogate = code >= 0xd800 && code <= 0xdfff;
    const bool line_break = code == 0x2028 || code == 0x2029;
    const bool no_character = code == 0xfffe || code == 0xffff || code > 0x10ffff;
    return code < lowest || surrogate || line_break || no_character ? 0 : length;
}

bool span_is_printable(span s)
{
    for (size_t length; s.length > 0; s = span_after(s, length))
        if ((length = printable_length(s)) == 0)
            return false;
    return true;
}

/* Takes one character off a non-empty `rest` and gives what stands for it in print. */
static span next_printable(span *rest)
{
    const span s = *rest;
    const size_t length = printable_length(s);
    *rest = span_after(s, length ? length : 1);
    if (span_starts_blank(s))
        return span_of(" ");
    return length ? (span){s.start, length} : span_of("?");
}

excerpt excerpt_of(span s)
{
    excerpt result = {""};
    size_t used = 0;
    while (s.length > 0) {
        const span shown = next_printable(&s);
        if (used + shown.length > sizeof result.text - sizeof "...") {
            memcpy(result.text + used, "...", sizeof "...");
            break;
        }
        memcpy(result.text + used, shown.start, shown.length);
        used += shown.length;
    }
    return result;
}

void text_free(text *t)
{
    free(t->data);
    *t = (text){0};
}

span text_span(const text *t)
{
    return (span){t->data ? t->data : "", t->length};
}

bool text_reserve(text *t, size_t extra)
{
    if (t->failed || extra > SIZE_MAX / 4 - t->length) {
        t->failed = true;
        return false;
    }
    const size_t needed = t->length + extra + 1;
    if (t->data && needed <= t->capacity)
        return true;
    const size_t doubled = t->capacity ? 2 * t->capacity : 256;
    const size_t capacity = needed > doubled ? needed : doubled;
    char *data = realloc(t->data, capacity);
    if (!data) {
        t->failed = true;
        return false;
    }
    data[t->length] = '\0';
    t->data = data;
    t->capacity = capacity;
    return true;
}

void text_append(text *t, const char *bytes, size_t length)
{
    if (!text_reserve(t, length))
        return;
    if (length > 0)
        memcpy(t->data + t->length, bytes, length);
    t->length += length;
    t->data[t->length] = '\0';
}

void text_puts(text *t, const char *string)
{
    text_append(t, string, strlen(string));
}

void text_printf(text *t, const char *format, ...)
{
    /* The first pass usually fits; otherwise it tells the second how much room to make. */
    for (size_t room = 128; text_reserve(t, room);) {
        va_list args;
        va_start(args, format);
        const int length = vformat_portable(t->data + t->length, t->capacity - t->length, format, args);
        va_end(args);
        if (length >= 0 && (size_t)length < t->capacity - t->length) {
            t->length += (size_t)length;
            return;
        }
        t->data[t->length] = '\0';
        t->failed = length < 0;
        room = (size_t)length;
    }
}

void text_append_printable(text *t, span s)
{
    if (!text_reserve(t, s.length))
        return;
    /* A short cut for printable ASCII, which is usually all there is. */
    size_t plain = 0;
    while (plain < s.length && s.start[plain] >= ' ' && s.start[plain] <= '~')
        plain++;
    text_append(t, s.start, plain);
    s = span_after(s, plain);
    while (s.length > 0) {
        const span shown = next_printable(&s);
        for (size_t i = 0; i < shown.length; i++)
            t->data[t->length++] = shown.start[i];
    }
    t->data[t->length] = '\0';
}
