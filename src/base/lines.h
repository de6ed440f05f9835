/* The lines of a user's text, one at a time and in constant memory, whatever program saved it. */
#ifndef OMEGAH_BASE_LINES_H
#define OMEGAH_BASE_LINES_H

#include "base/text.h"

enum { LINE_LENGTH_MAX = 1 << 20 }; /* bytes */

/* Fills `buffer` with the bytes that are ready, as read() does: 0 at the end, -1 with errno after a failure.
 */
typedef ptrdiff_t byte_source(void *context, char *buffer, size_t size);

/* Lines may end in LF, CRLF or CR. UTF-16 becomes UTF-8, and byte order marks are dropped. A line is handed
 * out as soon as its end has come, so a program at the other end of a pipe can wait for the answer. */
typedef struct {
    const char *name; /* for messages */
    int number;       /* of the line that was handed out last */
    bool was_ended;   /* that line had a line end: the last of a file that was cut short has none */

    byte_source *source; /* NULL for a text in memory */
    void *context;
    span ready; /* bytes that have not been decoded yet */
    char buffer[4096];
    enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE } encoding;
    bool after_cr;
    int read_error;
    text line;
} line_reader;

/* `name`, and the text or the context, must outlive the reader, which must not be moved. */
void lines_from_text(line_reader *lines, span content, const char *name);
void lines_from_source(line_reader *lines, byte_source *source, void *context, const char *name);
void lines_close(line_reader *lines);

/* Gives the next line without its end, terminated and valid until the next call; after the last, its `start`
 * is NULL. Fails with OMEGAH_BAD_INPUT for binary data, an overlong line or an error in reading. */
omegah_status lines_next(line_reader *lines, span *line, omegah_error *err);

#endif
