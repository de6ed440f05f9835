/* The table of results, cell by cell. report_write_row, in report.h, writes a whole row.
 *
 * The columns of omegah 1.0 come first and never move: file, status, lsp, its quantities, cause, warnings,
 * options and the parameters. Then follow notes, excluded_by, not_judged and the later quantities. */
#ifndef OMEGAH_REPORT_TSV_REPORT_H
#define OMEGAH_REPORT_TSV_REPORT_H

#include "report/report.h"

/* The line above such rows, or with `first_release` that of omegah 1.0. Only `columns` is read. */
void tsv_write_header(const report *r, bool first_release, text *out);

/* The place of a column, from 0. Fails with OMEGAH_USAGE, and suggests the nearest name. */
omegah_status tsv_find_column(const report *r, const char *name, int *place, omegah_error *err);

/* Appends what the cell in this place says, without quotes. */
void tsv_cell(const report *r, int place, text *out);

/* The number in this place, with all its digits; NAN if there is none. */
double tsv_number(const report *r, int place);

/* The cell in this place of a written row, with its quotes; its `start` is NULL if the row is shorter. */
span tsv_cell_of_row(span row, int place);

/* The value with which the options of a written row end, if it has this name; else empty. */
span tsv_last_option(span row, const char *name);

/* Whether `row`, of this release or the first, has this report's file and options, and those of its
 * parameters that are not empty; if so, the status it records. */
omegah_status tsv_match_row(const report *r, span row, omegah_status *recorded, omegah_error *err);

#endif
