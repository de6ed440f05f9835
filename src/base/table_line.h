/* The state of the reader for users' tables, and its steps on one line. Only table*.c call these functions.
 */
#ifndef OMEGAH_BASE_TABLE_LINE_H
#define OMEGAH_BASE_TABLE_LINE_H

#include "base/cells.h"
#include "base/lines.h"

typedef struct {
    /* If not NULL, the header is the first line with a cell of this name, and rows may hold text. Otherwise
     * the rows start at the first line of numbers, and the header is the last line above with as many cells.
     */
    const char *header_has;
    /* If not NULL, the header is the first line with headings that this knows, and the rows hold numbers.
     * Opening then waits for no row, and a first row that is malformed cannot pass for a title. */
    int (*is_known)(const char *heading);
    /* If not NULL, it is told each title, header and comment (without its '#'), and may refuse it. */
    omegah_status (*on_heading)(void *context, span heading, int line, omegah_error *err);
    void *context;
} table_options;

/* Large, so allocate it or keep it high on the stack. Its users read only the first four members. */
typedef struct {
    line_reader *lines;
    int columns;     /* how many the header or else the first row has; 0 if the table has neither */
    int header_line; /* 0 if there is no header */
    int row_line;    /* where the present row starts */

    table_options options;
    char separator;
    unsigned decimal_marks;
    int margin; /* columns on the left that are empty, or only number the rows */
    bool first_row_waits;
    cells header, row;
    text joined; /* a row whose quotes span lines */
} table_reader;

/* In the order in which they are preferred when two part a line equally well. */
enum { SEPARATOR_COUNT = 7 };
extern const char separators[SEPARATOR_COUNT];

typedef struct {
    int numbers, words;
} census;

census count_cells(const cells *row);

/* Splits a line of numbers in the way that leaves the fewest cells that are no numbers, and then the most
 * that are. So "1,5 2,5" is parted by its blank, and "1,5" by its comma. */
char split_best(cells *row, span line);

/* Lines that hold nothing: separators alone, a rule under a header, the fence of a Markdown block. */
bool is_filler_line(span line);

omegah_status tell_heading(const table_reader *t, span heading, omegah_error *err);

/* The next line in its two parts. `content` starts at NULL after the last. */
omegah_status next_table_line(table_reader *t, span *content, span *comment, omegah_error *err);

void note_decimal_marks(table_reader *t);

#endif
