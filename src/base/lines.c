#include "base/lines.h"

#include "base/file.h"
#include "base/stream.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

enum { END = -1, DOS_END_OF_FILE = 0x1a, REPLACEMENT_CHARACTER = 0xfffd };

void lines_from_text(line_reader *lines, span content, const char *name)
{
    *lines = (line_reader){.name = name, .ready = content};
}

void lines_from_source(line_reader *lines, byte_source *source, void *context, const char *name)
{
    *lines = (line_reader){.name = name, .source = source, .context = context};
}

void lines_close(line_reader *lines)
{
    text_free(&lines->line);
}

/* Waits until `count` bytes are ready. False if the text ends first. */
static bool await(line_reader *lines, size_t count)
{
    while (lines->ready.length < count && lines->source) {
        const size_t kept = lines->ready.length;
        if (kept > 0)
            memmove(lines->buffer, lines->ready.start, kept);
        const ptrdiff_t got =
            lines->source(lines->context, lines->buffer + kept, sizeof lines->buffer - kept);
        if (got < 0 && errno != EINTR)
            lines->read_error = errno;
        if (got == 0 || lines->read_error)
            lines->source = NULL;
        lines->ready = (span){lines->buffer, kept + (got > 0 ? (size_t)got : 0)};
    }
    return lines->ready.length >= count;
}

/* UTF-16 shows by its byte order mark, or by the zero byte of a first character that is ASCII. */
static void find_encoding(line_reader *lines)
{
    lines->encoding = ENCODING_BYTES;
    if (!await(lines, 2))
        return;
    const unsigned char first = (unsigned char)lines->ready.start[0];
    const unsigned char second = (unsigned char)lines->ready.start[1];
    if ((first == 0xff && second == 0xfe) || (first && !second))
        lines->encoding = ENCODING_UTF16_LE;
    else if ((first == 0xfe && second == 0xff) || (!first && second))
        lines->encoding = ENCODING_UTF16_BE;
}

/* The next byte, or the next 16-bit unit of UTF-16. */
static long next_unit(line_reader *lines)
{
    const size_t size = lines->encoding == ENCODING_BYTES ? 1 : 2;
    if (!await(lines, size))
        return END;
    const unsigned char *byte = (const unsigned char *)lines->ready.start;
    lines->ready = span_after(lines->ready, size);
    if (size == 1)
        return byte[0];
    return lines->encoding == ENCODING_UTF16_LE ? byte[1] << 8 | byte[0] : byte[0] << 8 | byte[1];
}

/* Appends the character that starts with `unit`, in UTF-8. */
static void append_character(line_reader *lines, long unit)
{
    if (lines->encoding == ENCODING_BYTES || unit < 0x80) {
        text_append(&lines->line, &(char){(char)unit}, 1);
        return;
    }
    if (unit >= 0xd800 && unit < 0xdc00) { /* the first of a surrogate pair */
        const long low = next_unit(lines);
        unit = low >= 0xdc00 && low < 0xe000 ? 0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00)
                                             : REPLACEMENT_CHARACTER;
    }
    const int length = unit < 0x800 ? 2 : unit < 0x10000 ? 3 : 4;
    char bytes[4];
    for (int i = length - 1; i > 0; i--, unit >>= 6)
        bytes[i] = (char)(0x80 | (unit & 0x3f));
    bytes[0] = (char)(0xff00 >> length | unit);
    text_append(&lines->line, bytes, (size_t)length);
}

omegah_status lines_next(line_reader *lines, span *line, omegah_error *err)
{
    *line = (span){0};
    if (lines->encoding == ENCODING_UNKNOWN) {
        find_encoding(lines);
        if (refuse_archive(lines->ready, lines->name, err))
            return OMEGAH_BAD_INPUT;
    }
    lines->line.length = 0;
    text_append(&lines->line, "", 0);
    long unit = next_unit(lines);
    if (lines->after_cr && unit == '\n')
        unit = next_unit(lines);
    const bool has_line = unit != END;
    lines->number += has_line && lines->number < INT_MAX;
    for (; unit != END && unit != '\n' && unit != '\r'; unit = next_unit(lines)) {
        if (unit == 0)
            return fail(err, OMEGAH_BAD_INPUT, "%s:%d: this is binary data, not text", lines->name,
                        lines->number);
        if (lines->line.length >= LINE_LENGTH_MAX)
            return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the line is longer than %d bytes", lines->name,
                        lines->number, LINE_LENGTH_MAX);
        if (unit != DOS_END_OF_FILE)
            append_character(lines, unit);
    }
    lines->after_cr = unit == '\r';
    lines->was_ended = unit != END;
    if (lines->read_error)
        return fail(err, OMEGAH_BAD_INPUT, "%s: cannot read: %s", lines->name, strerror(lines->read_error));
    if (lines->line.failed)
        return fail_no_memory(err);
    if (has_line)
        *line = span_without_bom(text_span(&lines->line));
    return OMEGAH_OK;
}
