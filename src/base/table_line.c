#include "base/table_line.h"

#include <string.h>

const char separators[SEPARATOR_COUNT] = {
    ';', '\t', '|', ',', PARTED_BY_BLANKS, PARTED_BY_WIDE_GAPS, PARTED_OUTSIDE_BRACKETS};

census count_cells(const cells *row)
{
    census found = {0};
    for (int i = 0; i < row->count; i++) {
        unsigned marks = 0;
        double ignored;
        if (cell_number(cell_at(row, i), &marks, &ignored) != CELL_IS_TEXT)
            found.numbers++;
        else
            found.words += cell_at(row, i)[0] != '\0';
    }
    return found;
}

char split_best(cells *row, span line)
{
    char best = separators[0];
    census best_found = {0};
    for (int i = 0; i < SEPARATOR_COUNT; i++) {
        cells_split(row, line, separators[i]);
        const census found = count_cells(row);
        const bool is_clean = found.numbers > 0 && found.words == 0;
        const bool best_is_clean = best_found.numbers > 0 && best_found.words == 0;
        if (is_clean != best_is_clean
                ? is_clean
                : found.numbers > best_found.numbers &&
                      (is_clean || found.words <= best_found.words || !best_found.numbers)) {
            best = separators[i];
            best_found = found;
        }
    }
    cells_split(row, line, best);
    return best;
}

bool is_filler_line(span line)
{
    size_t i = 0;
    while (i < line.length && strchr(" \t,;|\"=", line.start[i]))
        i++;
    const span rest = span_trim(span_after(line, i));
    return rest.length == 0 || span_starts_with(rest, "```") || span_starts_with(rest, "---") ||
           span_starts_with(rest, ":--");
}

omegah_status tell_heading(const table_reader *t, span heading, omegah_error *err)
{
    heading = span_trim(heading);
    return t->options.on_heading && heading.length > 0
               ? t->options.on_heading(t->options.context, heading, t->lines->number, err)
               : OMEGAH_OK;
}

omegah_status next_table_line(table_reader *t, span *content, span *comment, omegah_error *err)
{
    *comment = (span){0};
    const omegah_status status = lines_next(t->lines, content, err);
    if (status || !content->start)
        return status;
    const size_t mark = comment_offset(*content);
    if (mark < content->length)
        *comment = span_after(*content, mark + 1);
    content->length = mark;
    t->row_line = t->lines->number;
    return tell_heading(t, *comment, err);
}

void note_decimal_marks(table_reader *t)
{
    double ignored;
    for (int i = 0; i < t->row.count; i++)
        cell_number(cell_at(&t->row, i), &t->decimal_marks, &ignored);
}
