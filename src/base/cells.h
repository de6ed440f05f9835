/* One line of a user's table as cells, and a cell as a number. */
#ifndef OMEGAH_BASE_CELLS_H
#define OMEGAH_BASE_CELLS_H

#include "base/text.h"

/* What parts the cells: one of these, or the character itself. */
enum {
    PARTED_BY_BLANKS = ' ', /* a unit in brackets stays with the word before it: "T [MeV]" is one cell */
    PARTED_OUTSIDE_BRACKETS = 'b', /* by blanks too, but "x [b c]" is two cells */
    PARTED_BY_WIDE_GAPS = 'w'      /* two blanks or more, as between the names of aligned columns */
};

enum { CELLS_MAX = 1024 };

/* Start from {0}. Cells are trimmed, unquoted and terminated. Empty ones at the end of the line are dropped.
 */
typedef struct {
    int count;
    size_t offset[CELLS_MAX];
    text storage; /* `failed` tells if memory ran out */
    bool quote_is_open;
} cells;

/* Cells beyond CELLS_MAX are dropped. */
void cells_split(cells *row, span line, char separator);
void cells_free(cells *row);

/* Empty beyond the last. */
const char *cell_at(const cells *row, int index);

/* Where the comment of a line starts: at a '#' outside quotes, unless that starts a spreadsheet's error value
 * such as #N/A, which would otherwise hide a row. The length of the line if there is none. */
size_t comment_offset(span line);

/* The decimal marks that a table has shown beyond doubt. */
enum { DECIMAL_POINT = 1, DECIMAL_COMMA = 2 };

typedef enum {
    CELL_IS_TEXT,
    CELL_IS_NUMBER,
    CELL_IS_AMBIGUOUS /* 1,000 may be one or a thousand */
} cell_kind;

/* Reads the forms of parse_double, and those of spreadsheets: a decimal comma, marks between thousands, a
 * typeset minus. `marks` settles a cell such as 1,000, and gains the mark that this cell shows. */
cell_kind cell_number(const char *cell, unsigned *marks, double *value);

#endif
