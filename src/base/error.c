#include "base/error.h"

#include "base/constants.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void error_set(omegah_error *err, omegah_status status, const char *format, ...)
{
    if (!err)
        return;
    va_list args;
    va_start(args, format);
    vformat_portable(err->message, sizeof err->message, format, args);
    va_end(args);
    err->status = status;
}

void note(note_list *list, note_kind kind, const char *format, ...)
{
    if (!list || list->count == NOTES_MAX)
        return;
    char *line = list->item[list->count].text;
    va_list args;
    va_start(args, format);
    vformat_portable(line, NOTE_LENGTH, format, args);
    va_end(args);
    for (int i = 0; i < list->count; i++)
        if (strcmp(list->item[i].text, line) == 0)
            return;
    if (list->count == NOTES_MAX - 1) {
        kind = NOTE_WARNING;
        snprintf(line, NOTE_LENGTH, "more than %d warnings and notes: the rest are not shown", NOTES_MAX - 1);
    }
    list->item[list->count++].kind = kind;
}

const char *omegah_status_name(omegah_status status)
{
    static const char names[][12] = {"ok",         "mismatch",  "usage",     "bad-input",
                                     "unphysical", "generator", "numerical", "output"};
    return (unsigned)status < COUNT_OF(names) ? names[status] : "unknown";
}
