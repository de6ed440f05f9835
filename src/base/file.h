/* Reading input files and bringing them to one encoding. */
#ifndef OMEGAH_BASE_FILE_H
#define OMEGAH_BASE_FILE_H

#include "base/stream.h"

enum { FILE_SIZE_MAX = 64 << 20 }; /* bytes, after unpacking */

/* Says that something is over that limit. */
omegah_status fail_too_large(const char *name, omegah_error *err);

/* The bytes of a file, or of standard input for "-", unpacked if they are gzip. Of a Les Houches event file
 * it reads little more than the header, however long the file is. `bytes` starts as {0}; it is {0} again
 * after a failure. */
omegah_status file_read(const char *path, text *bytes, omegah_error *err);

/* The same for a stream that is open. `bytes` holds what has been read of it so far. */
omegah_status file_read_rest(byte_stream *source, text *bytes, omegah_error *err);

/* Turns UTF-16 into UTF-8, and lone CRs into LFs in a file that has no LF; other text keeps every byte.
 * Refuses binary data. `name` is for messages. */
omegah_status text_transcode(text *t, const char *name, omegah_error *err);

/* text_transcode, then drops a byte order mark and the CR of each CRLF. */
omegah_status text_decode(text *t, const char *name, omegah_error *err);

/* file_read, then text_decode. */
omegah_status file_read_text(const char *path, text *t, omegah_error *err);

/* `s` without the UTF-8 byte order mark it may start with. */
span span_without_bom(span s);

/* Whether the text starts with an XML tag, as event files and MadGraph banners do. */
bool span_is_markup(span s);

/* Whether a file that starts so can be taken apart at its LFs as it is: it is neither UTF-16 nor markup. */
bool span_has_plain_lines(span head);

#endif
