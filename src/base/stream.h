/* The bytes of an input, a chunk at a time. What is packed with gzip is unpacked on the way. */
#ifndef OMEGAH_BASE_STREAM_H
#define OMEGAH_BASE_STREAM_H

#include "base/text.h"

typedef struct {
    const char *name; /* for messages */
    bool ended;       /* the last byte has been handed out */

    int descriptor; /* -1 for bytes in memory */
    bool is_own;    /* the descriptor was opened here */
    span memory;
    size_t chunk; /* bytes to ask for at a time */
    bool started;
    struct unpacker *gzip; /* NULL unless the input is packed */
} byte_stream;

/* What messages call `path`: itself, or "standard input" for "-". */
const char *file_display_name(const char *path);

/* The path "-" is standard input. The strings and bytes must outlive the stream. Close it whatever the
 * status. */
omegah_status stream_open(byte_stream *s, const char *path, omegah_error *err);
void stream_from_memory(byte_stream *s, span bytes, const char *name);
void stream_close(byte_stream *s);

/* Appends the next bytes, or sets `ended`. The first call takes an empty text, gives at least STREAM_HEAD
 * bytes if there are so many, and refuses archives. */
enum { STREAM_HEAD = 512 };
omegah_status stream_read(byte_stream *s, text *bytes, omegah_error *err);

/* Fails with OMEGAH_BAD_INPUT, and says what to do, if the bytes start as an archive or a packed file does.
 */
omegah_status refuse_archive(span head, const char *name, omegah_error *err);

#endif
