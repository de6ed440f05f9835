#include "base/stream.h"

#include "base/constants.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#define GZIP_MARK "\x1f\x8b"

enum {
    CHUNK = 256 << 10,
    GZIP_WINDOW = 16 + MAX_WBITS /* zlib's code for the largest window, inside a gzip header and checksum */
};

struct unpacker {
    z_stream zlib;
    text packed;       /* what was read last; `zlib` points to the part that it has yet to use */
    bool member_ended; /* `cat a.gz b.gz` gives a file of several members */
};

const char *file_display_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

static bool has_mark(span s, size_t offset, const char *mark)
{
    return s.length >= offset + strlen(mark) && memcmp(s.start + offset, mark, strlen(mark)) == 0;
}

omegah_status refuse_archive(span head, const char *name, omegah_error *err)
{
    static const struct {
        size_t offset;
        const char *mark, *advice;
    } kinds[] = {
        {0, GZIP_MARK, "still compressed with gzip: pipe it through zcat"},
        {0, "\3757zXZ", "compressed with xz: pipe it through xzcat"},
        {0, "\x28\xb5\x2f\xfd", "compressed with zstd: pipe it through zstdcat"},
        {4, "1AY&SY", "compressed with bzip2: pipe it through bzcat"},
        {0, "PK\3\4", "a zip archive: unpack it, or pipe its files in with unzip -p"},
        {257, "ustar", "a tar archive: unpack it, or pipe its files in with tar -xOf"},
    };
    const bool is_binary = head.length > 0 && memchr(head.start, '\0', head.length);
    for (int i = 0; i < COUNT_OF(kinds); i++) /* tar's mark is a word that a text might have there too */
        if (has_mark(head, kinds[i].offset, kinds[i].mark) && (is_binary || !has_mark(head, 257, "ustar")))
            return fail(err, OMEGAH_BAD_INPUT, "%s: %s", name, kinds[i].advice);
    return OMEGAH_OK;
}

static omegah_status fail_system(const byte_stream *s, const char *action, omegah_error *err)
{
    char reason[128] = "";
    strerror_r(errno, reason, sizeof reason);
    return fail(err, OMEGAH_BAD_INPUT, "%s: cannot %s: %s", s->name, action, reason);
}

omegah_status stream_open(byte_stream *s, const char *path, omegah_error *err)
{
    *s = (byte_stream){.name = file_display_name(path), .is_own = strcmp(path, "-") != 0, .chunk = CHUNK};
    s->descriptor = s->is_own ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (s->descriptor < 0)
        return fail_system(s, "open", err);
    struct stat about;
    if (fstat(s->descriptor, &about) == 0 && about.st_size > 0 && about.st_size < CHUNK)
        s->chunk = (size_t)about.st_size;
    return OMEGAH_OK;
}

void stream_from_memory(byte_stream *s, span bytes, const char *name)
{
    *s = (byte_stream){.name = name, .descriptor = -1, .memory = bytes, .chunk = CHUNK};
}

void stream_close(byte_stream *s)
{
    if (s->is_own && s->descriptor >= 0)
        close(s->descriptor);
    if (s->gzip) {
        inflateEnd(&s->gzip->zlib);
        text_free(&s->gzip->packed);
        free(s->gzip);
    }
    *s = (byte_stream){.descriptor = -1, .ended = true};
}

/* Appends the next bytes as they are stored; none at the end. */
static omegah_status read_stored(byte_stream *s, text *bytes, omegah_error *err)
{
    if (s->descriptor < 0) {
        const size_t length = s->memory.length < s->chunk ? s->memory.length : s->chunk;
        text_append(bytes, length ? s->memory.start : "", length);
        s->memory = span_after(s->memory, length);
        return bytes->failed ? fail_no_memory(err) : OMEGAH_OK;
    }
    if (!text_reserve(bytes, s->chunk))
        return fail_no_memory(err);
    ssize_t got;
    do
        got = read(s->descriptor, bytes->data + bytes->length, s->chunk);
    while (got < 0 && errno == EINTR);
    if (got < 0)
        return fail_system(s, "read", err);
    bytes->length += (size_t)got;
    bytes->data[bytes->length] = '\0';
    return OMEGAH_OK;
}

static void feed_packed(struct unpacker *u)
{
    u->zlib.next_in = (Bytef *)u->packed.data;
    u->zlib.avail_in = (uInt)u->packed.length;
}

/* Takes over the bytes that have been read so far. */
static omegah_status start_unpacking(byte_stream *s, text *bytes, omegah_error *err)
{
    s->gzip = calloc(1, sizeof *s->gzip);
    if (!s->gzip || inflateInit2(&s->gzip->zlib, GZIP_WINDOW) != Z_OK)
        return fail_no_memory(err);
    s->gzip->packed = *bytes;
    *bytes = (text){0};
    feed_packed(s->gzip);
    s->ended = false;
    return OMEGAH_OK;
}

/* Appends at most one chunk, however well the input is packed; nothing at the end. */
static omegah_status read_unpacked(byte_stream *s, text *bytes, omegah_error *err)
{
    struct unpacker *u = s->gzip;
    if (!text_reserve(bytes, CHUNK))
        return fail_no_memory(err);
    u->zlib.next_out = (Bytef *)bytes->data + bytes->length;
    u->zlib.avail_out = CHUNK;
    omegah_status status = OMEGAH_OK;
    while (!status && u->zlib.avail_out == CHUNK) {
        if (u->member_ended && u->zlib.avail_in > 0)
            inflateReset(&u->zlib);
        const int code = inflate(&u->zlib, Z_NO_FLUSH);
        u->member_ended = code == Z_STREAM_END;
        if (code == Z_MEM_ERROR) {
            status = fail_no_memory(err);
        } else if (code != Z_OK && code != Z_STREAM_END && code != Z_BUF_ERROR) {
            status = fail(err, OMEGAH_BAD_INPUT, "%s: the gzip data are damaged: %s", s->name,
                          u->zlib.msg ? u->zlib.msg : "no cause is known");
        } else if (u->zlib.avail_in == 0 && u->zlib.avail_out == CHUNK) {
            u->packed.length = 0;
            status = read_stored(s, &u->packed, err);
            feed_packed(u);
            if (!status && u->packed.length == 0 && u->member_ended)
                break;
            if (!status && u->packed.length == 0)
                status = fail(err, OMEGAH_BAD_INPUT, "%s: the gzip data are cut short", s->name);
        }
    }
    bytes->length += status ? 0 : CHUNK - u->zlib.avail_out;
    bytes->data[bytes->length] = '\0';
    return status;
}

/* Reads on until there are `wanted` bytes, or no more. */
static omegah_status fill(byte_stream *s, text *bytes, size_t wanted, omegah_error *err)
{
    omegah_status status = OMEGAH_OK;
    while (!status && !s->ended && bytes->length < wanted) {
        const size_t before = bytes->length;
        status = s->gzip ? read_unpacked(s, bytes, err) : read_stored(s, bytes, err);
        s->ended = bytes->length == before;
    }
    return status;
}

omegah_status stream_read(byte_stream *s, text *bytes, omegah_error *err)
{
    if (s->started)
        return fill(s, bytes, bytes->length + 1, err);
    s->started = true;
    omegah_status status = fill(s, bytes, STREAM_HEAD, err);
    if (!status && has_mark(text_span(bytes), 0, GZIP_MARK)) {
        status = start_unpacking(s, bytes, err);
        if (!status)
            status = fill(s, bytes, STREAM_HEAD, err);
    }
    const span head = {bytes->data, bytes->length < STREAM_HEAD ? bytes->length : STREAM_HEAD};
    return status ? status : refuse_archive(head, s->name, err);
}
