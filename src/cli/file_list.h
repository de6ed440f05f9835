/* The files of a run: the operands, then those of --files-from, which are read as they are needed. */
#ifndef OMEGAH_CLI_FILE_LIST_H
#define OMEGAH_CLI_FILE_LIST_H

#include "cli/arguments.h"

#include <omegah/tables.h>

#include <stdio.h>

typedef struct {
    const arguments *args;
    long total;           /* -1 while it is not known */
    omegah_status status; /* of reading the list; a failure ends it */

    long taken;
    int fd;      /* of the list */
    FILE *spool; /* what was read ahead from a pipe, which comes before the rest of `fd` */
    bool spool_is_all;
    char *buffer;      /* NULL without a list */
    size_t begin, end; /* the bytes in it that are yet to be used */
    bool has_begun, at_end;
    omegah_lines *lines; /* NULL if the names end with NULs */
    char *name;          /* the last one, where it differs from its line */
} file_list;

/* With `count`, tries to find the total. Refuses a list that names an output. Always close it. */
omegah_status file_list_open(file_list *list, const arguments *args, bool count);

/* False at the end. `*path` holds until the next call, and is NULL for a point that options make up. */
bool file_list_next(file_list *list, const char **path);

/* Leaves all zeros, which it also accepts. */
void file_list_close(file_list *list);

/* How many of the run's files and lists are standard input. */
int readers_of_standard_input(const arguments *args);

#endif
