/* Everything that goes to standard error. */
#ifndef OMEGAH_CLI_MESSAGES_H
#define OMEGAH_CLI_MESSAGES_H

#include <omegah/omegah.h>

#define LENGTH_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* One line that starts with "omegah: ". Control characters, which could steer a terminal, become '?'. */
void say(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Says what went wrong and yields `status`, for `return refuse(...)`. */
#define refuse(status, ...) (say("error: " __VA_ARGS__), (status))
#define refuse_no_memory() refuse(OMEGAH_NUMERICAL, "out of memory")

/* Says why a call of the library failed, if it did, and passes its status on. */
static inline omegah_status told(omegah_status status, const omegah_error *err)
{
    return status ? refuse(status, "%s", err->message) : OMEGAH_OK;
}

static inline omegah_status higher(omegah_status a, omegah_status b)
{
    return a > b ? a : b;
}

/* Names the file, unless the text does or `path` is NULL. */
void say_warning(const char *path, const char *warning);

#endif
