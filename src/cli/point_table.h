/* The table of --points, read a row at a time. */
#ifndef OMEGAH_CLI_POINT_TABLE_H
#define OMEGAH_CLI_POINT_TABLE_H

#include "cli/plan.h"

#include <omegah/tables.h>

/* Start from all zeros. */
typedef struct {
    const char *path, *name;
    omegah_lines *lines;
    omegah_rows *rows;
    long long count; /* of the rows since the header */
    int parameters;
    int column[OMEGAH_VARIED_MAX];
    double unit[OMEGAH_VARIED_MAX]; /* GeV */
} point_table;

/* Reads up to the header, and adds its parameters to the plan. These functions say what is wrong. */
omegah_status point_table_open(point_table *t, const arguments *args, plan *p);

/* Goes back to the first row. Standard input must have been put back by the caller. */
omegah_status point_table_reopen(point_table *t);

/* The next row's numbers, with NAN for those that it lacks; `flaw` then says why, and else has status OK.
 * Fails only if the table cannot be read any further. */
omegah_status point_table_next(point_table *t, bool *found, double *values, omegah_error *flaw);

void point_table_close(point_table *t);

#endif
