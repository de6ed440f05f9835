/* omegah's reader for users' tables and lists, as programs and spreadsheets save them: with titles and
 * comments, any separator and line end, decimal commas, or in UTF-16. The rules of omegah.h hold here too. */
#ifndef OMEGAH_TABLES_H
#define OMEGAH_TABLES_H

#include <omegah/omegah.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* Reads all of `word` as a finite decimal number, in C's or Fortran's form and in any locale. Returns 0, with
 * `value` untouched, for anything else. All of omegah's options are read so. */
int omegah_parse_number(const char *word, double *value);

/* ---- Lines ---- */

typedef struct omegah_lines omegah_lines;

/* Fills `buffer` as read() does: returns the number of bytes, 0 at the end, and -1 with errno for a failure.
 */
typedef ptrdiff_t omegah_byte_source(void *context, char *buffer, size_t size);

/* The lines of a file, where "-" is standard input, or of a source that messages call `name`. */
omegah_status omegah_lines_open(const char *path, omegah_lines **lines, omegah_error *err);
omegah_status omegah_lines_from(omegah_byte_source *source, void *context, const char *name,
                                omegah_lines **lines, omegah_error *err);
void omegah_lines_free(omegah_lines *lines);

/* The next line in UTF-8, without its end and valid until the next call; NULL after the last. */
omegah_status omegah_lines_next(omegah_lines *lines, const char **line, omegah_error *err);

/* Whether the line that was read last had a line end. That of a file that was cut short has none. */
int omegah_lines_ended(const omegah_lines *lines);

/* ---- Rows ---- */

typedef struct omegah_rows omegah_rows;

/* Reads `lines`, which must outlive the rows, up to the first row. If `header_has` is not NULL, the header is
 * the first line with a column of that name. Otherwise it is the line above the first numbers. */
omegah_status omegah_rows_open(omegah_lines *lines, const char *header_has, omegah_rows **rows,
                               omegah_error *err);

/* The same for a header that is told by headings for which `is_known` is not 0. It reads nothing below the
 * header. Without such a line, the table has no columns. */
omegah_status omegah_rows_open_known(omegah_lines *lines, int (*is_known)(const char *heading),
                                     omegah_rows **rows, omegah_error *err);
void omegah_rows_free(omegah_rows *rows);

/* How many columns there are, and the heading of each from 0; empty if the table has no header. */
int omegah_rows_columns(const omegah_rows *rows);
const char *omegah_rows_heading(const omegah_rows *rows, int column);

/* Steps to the next row, as soon as it has come; `found` is 0 after the last. */
omegah_status omegah_rows_next(omegah_rows *rows, int *found, omegah_error *err);

/* The line of the present row, and one of its cells as text; empty if it has none there. */
int omegah_rows_line(const omegah_rows *rows);
const char *omegah_rows_cell(const omegah_rows *rows, int column);

/* A cell as a number. Fails with OMEGAH_BAD_INPUT if it is none, or if the row has more cells than the table
 * has columns; the next row can still be read. */
omegah_status omegah_rows_number(const omegah_rows *rows, int column, double *value, omegah_error *err);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
