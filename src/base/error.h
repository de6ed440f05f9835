/* Failures and notes: a code for the program and a sentence for the person. */
#ifndef OMEGAH_BASE_ERROR_H
#define OMEGAH_BASE_ERROR_H

#include "base/format.h"

#include <omegah/omegah.h>

/* Fills `err`, which may be NULL. */
void error_set(omegah_error *err, omegah_status status, const char *format, ...) PRINTF_LIKE(3);

/* Fills `err` and yields `status`, for `return fail(...)`. A macro, so that analysers see the value. */
#define fail(err, status, ...) (error_set((err), (status), __VA_ARGS__), (status))
#define fail_no_memory(err) fail((err), OMEGAH_NUMERICAL, "out of memory")

typedef enum {
    NOTE_WARNING, /* the result may not mean what the user thinks: standard error and the output */
    NOTE_INFO     /* a default that stood in for a missing input, or a hint: the output only */
} note_kind;

enum { NOTES_MAX = 32, NOTE_LENGTH = 320 };

/* Notes that go with a result. Set `count` to 0 to start. */
typedef struct {
    int count;
    struct {
        note_kind kind;
        char text[NOTE_LENGTH];
    } item[NOTES_MAX];
} note_list;

/* Adds a note unless it is there already; `list` may be NULL. A full list ends with a warning that says so.
 */
void note(note_list *list, note_kind kind, const char *format, ...) PRINTF_LIKE(3);

#endif
