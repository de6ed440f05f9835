/* Reading omegah's own tables back. */
#ifndef OMEGAH_CLI_ROWS_H
#define OMEGAH_CLI_ROWS_H

#include <stdbool.h>
#include <stdio.h>

enum { ROW_SIZE = 1 << 16 }; /* above the longest path, cause and warnings together */

typedef enum { ROW_WHOLE, ROW_NONE, ROW_CUT_SHORT, ROW_UNREADABLE } row_state;

/* Reads up to and including the next line end outside quotes, into ROW_SIZE bytes, and terminates it. */
row_state row_read(FILE *table, char *row, size_t *length);

/* How many cells a row has. */
int row_cells(const char *row, size_t length);

/* Ends a row after its first `cells` cells, and returns its new length. */
size_t row_cut(char *row, size_t length, int cells);

#endif
