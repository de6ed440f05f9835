/* The one reader for users' tables: exclusion curves, degrees of freedom, yields, lists of points and scans.
 *
 * Above the rows there may be titles, comments and a header, which may itself be a comment. Cells are parted
 * by tabs, commas, semicolons, bars or blanks, and may be quoted. Rows are read as they are asked for, in
 * constant memory. docs/tables.md describes the forms for users. */
#ifndef OMEGAH_BASE_TABLE_H
#define OMEGAH_BASE_TABLE_H

#include "base/table_line.h"

/* Reads up to the first row. `lines` must outlive the table; `options` may be NULL. Call table_close whatever
 * the status. */
omegah_status table_open(table_reader *table, line_reader *lines, const table_options *options,
                         omegah_error *err);
void table_close(table_reader *table);

/* The heading of a column, with the unit that a row of units below it gives; empty if there is none. */
const char *table_heading(const table_reader *table, int column);

/* Steps to the next row, passing over empty lines, comments and repeats of the header. Fails only if the text
 * cannot be read any further, as below a header with other columns. */
omegah_status table_next(table_reader *table, bool *found, omegah_error *err);

/* A cell of the present row; empty if it has none there. */
const char *table_cell(const table_reader *table, int column);

/* These fail with OMEGAH_BAD_INPUT and a message that names file, line and cause; the next row can still be
 * read. The first refuses a row with more cells than the table has columns. */
omegah_status table_check_width(const table_reader *table, omegah_error *err);
omegah_status table_number(const table_reader *table, int column, double *value, omegah_error *err);

#endif
