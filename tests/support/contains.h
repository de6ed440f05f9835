/* Checks on the wording of messages. */
#ifndef OMEGAH_TESTS_CONTAINS_H
#define OMEGAH_TESTS_CONTAINS_H

#include "support/check.h"

#include "base/error.h"

#include <stdbool.h>
#include <string.h>

#define assert_contains(string, words)                                                                       \
    (strstr(string, words) ? (void)0 : fail_msg("\"%s\" lacks \"%s\"", string, words))

/* Whether a note of this kind holds these words; any does for "". */
static inline bool has_note(const note_list *list, note_kind kind, const char *words)
{
    for (int i = 0; i < list->count; i++)
        if (list->item[i].kind == kind && strstr(list->item[i].text, words))
            return true;
    return false;
}

#endif
