#include "cli/rows.h"

row_state row_read(FILE *table, char *row, size_t *length)
{
    bool quoted = false, whole = false;
    *length = 0;
    for (int c; !whole && *length < ROW_SIZE - 1 && (c = getc(table)) != EOF;) {
        row[(*length)++] = (char)c;
        quoted ^= c == '"';
        whole = c == '\n' && !quoted;
    }
    row[*length] = '\0';
    if (whole)
        return ROW_WHOLE;
    return !feof(table) ? ROW_UNREADABLE : *length > 0 ? ROW_CUT_SHORT : ROW_NONE;
}

/* Where the cell ends that starts at `begin`. */
static size_t cell_end(const char *row, size_t length, size_t begin)
{
    size_t end = begin;
    for (bool quoted = false; end < length && (quoted || (row[end] != '\t' && row[end] != '\n')); end++)
        quoted ^= row[end] == '"';
    return end;
}

int row_cells(const char *row, size_t length)
{
    int cells = 0;
    for (size_t begin = 0; begin < length; begin = cell_end(row, length, begin) + 1)
        cells++;
    return cells;
}

size_t row_cut(char *row, size_t length, int cells)
{
    size_t begin = 0;
    while (cells-- > 0 && begin < length)
        begin = cell_end(row, length, begin) + 1;
    if (begin == 0 || begin >= length)
        return length;
    row[begin - 1] = '\n';
    return begin;
}
