#include "base/file.h"

#include <stdint.h>
#include <string.h>

span span_without_bom(span s)
{
    return span_starts_with(s, "\xef\xbb\xbf") ? span_after(s, 3) : s;
}

bool span_is_markup(span s)
{
    return span_starts_with(span_skip_blanks(span_without_bom(s)), "<");
}

/* Whether the bytes from `fresh` on complete the header of an event file. */
static bool header_has_ended(span all, size_t fresh)
{
    const size_t overlap = sizeof "</slha>";
    const span tail = span_after(all, fresh > overlap ? fresh - overlap : 0);
    return span_find(tail, "</slha>") || span_find(tail, "<event>");
}

omegah_status fail_too_large(const char *name, omegah_error *err)
{
    return fail(err, OMEGAH_BAD_INPUT, "%s: larger than the limit of %d MiB", name, FILE_SIZE_MAX >> 20);
}

omegah_status file_read_rest(byte_stream *source, text *bytes, omegah_error *err)
{
    for (size_t fresh = 0; !source->ended;) {
        const span start = {bytes->data, bytes->length < 1024 ? bytes->length : 1024};
        if (span_is_markup(start) && header_has_ended(text_span(bytes), fresh))
            break;
        if (bytes->length > FILE_SIZE_MAX)
            return fail_too_large(source->name, err);
        fresh = bytes->length;
        const omegah_status status = stream_read(source, bytes, err);
        if (status)
            return status;
    }
    return OMEGAH_OK;
}

omegah_status file_read(const char *path, text *bytes, omegah_error *err)
{
    byte_stream source;
    omegah_status status = stream_open(&source, path, err);
    if (!status)
        status = file_read_rest(&source, bytes, err);
    stream_close(&source);
    if (status)
        text_free(bytes);
    return status;
}

typedef enum { NOT_UTF16, UTF16_LITTLE, UTF16_BIG } byte_order;

/* By the byte order mark, or else by the zeros beside two leading ASCII characters. */
static byte_order utf16_order(span s)
{
    if (span_starts_with(s, "\xff\xfe"))
        return UTF16_LITTLE;
    if (span_starts_with(s, "\xfe\xff"))
        return UTF16_BIG;
    if (s.length >= 4 && s.start[0] && !s.start[1] && s.start[2] && !s.start[3])
        return UTF16_LITTLE;
    if (s.length >= 4 && !s.start[0] && s.start[1] && !s.start[2] && s.start[3])
        return UTF16_BIG;
    return NOT_UTF16;
}

bool span_has_plain_lines(span head)
{
    return head.length > 0 && utf16_order(head) == NOT_UTF16 && memchr(head.start, '\n', head.length) &&
           !span_is_markup(head);
}

static uint32_t utf16_unit(const char *bytes, byte_order order)
{
    const uint32_t first = (unsigned char)bytes[0], second = (unsigned char)bytes[1];
    return order == UTF16_LITTLE ? second << 8 | first : first << 8 | second;
}

static void append_utf8(text *out, uint32_t code)
{
    static const unsigned char lead[] = {0, 0xc0, 0xe0, 0xf0};
    const int tail = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    char bytes[4];
    for (int i = tail; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3f));
    bytes[0] = (char)(lead[tail] | code);
    text_append(out, bytes, (size_t)tail + 1);
}

static text utf8_of_utf16(span s, byte_order order)
{
    text out = {0};
    for (size_t i = 0; i + 1 < s.length; i += 2) {
        uint32_t code = utf16_unit(s.start + i, order);
        const uint32_t next = i + 3 < s.length ? utf16_unit(s.start + i + 2, order) : 0;
        if ((code & 0xfc00) == 0xd800 && (next & 0xfc00) == 0xdc00) {
            code = 0x10000 + ((code & 0x3ff) << 10 | (next & 0x3ff));
            i += 2;
        } else if ((code & 0xf800) == 0xd800) {
            code = 0xfffd; /* half a pair */
        }
        if (i > 0 || code != 0xfeff)
            append_utf8(&out, code);
    }
    return out;
}

omegah_status text_transcode(text *t, const char *name, omegah_error *err)
{
    const omegah_status status = refuse_archive(text_span(t), name, err);
    if (status)
        return status;
    const byte_order order = utf16_order(text_span(t));
    if (order != NOT_UTF16) {
        const text converted = utf8_of_utf16(text_span(t), order);
        text_free(t);
        *t = converted;
    }
    if (!text_reserve(t, 0))
        return fail_no_memory(err);
    const char *zero = memchr(t->data, '\0', t->length);
    if (zero) {
        int line = 1;
        for (const char *c = t->data; c < zero; c++)
            line += *c == '\n';
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: a zero byte: this is not a text file", name, line);
    }
    if (!memchr(t->data, '\n', t->length))
        for (size_t i = 0; i < t->length; i++)
            if (t->data[i] == '\r')
                t->data[i] = '\n';
    return OMEGAH_OK;
}

omegah_status text_decode(text *t, const char *name, omegah_error *err)
{
    const omegah_status status = text_transcode(t, name, err);
    if (status != OMEGAH_OK)
        return status;
    const span s = span_without_bom(text_span(t));
    t->length = 0;
    for (size_t i = 0; i < s.length; i++)
        if (s.start[i] != '\r' || s.start[i + 1] != '\n')
            t->data[t->length++] = s.start[i];
    t->data[t->length] = '\0';
    return OMEGAH_OK;
}

omegah_status file_read_text(const char *path, text *t, omegah_error *err)
{
    omegah_status status = file_read(path, t, err);
    if (status == OMEGAH_OK)
        status = text_decode(t, file_display_name(path), err);
    if (status != OMEGAH_OK)
        text_free(t);
    return status;
}
