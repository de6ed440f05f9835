#include "base/table.h"

#include "base/table_header.h"

#include <string.h>

omegah_status table_open(table_reader *table, line_reader *lines, const table_options *options,
                         omegah_error *err)
{
    *table = (table_reader){.lines = lines, .options = options ? *options : (table_options){0}};
    return find_header(table, err);
}

void table_close(table_reader *table)
{
    cells_free(&table->header);
    cells_free(&table->row);
    text_free(&table->joined);
}

const char *table_heading(const table_reader *table, int column)
{
    return cell_at(&table->header, table->margin + column);
}

/* Reads on to the quote that closes a cell with a line end in it. */
static omegah_status join_lines(table_reader *t, span line, omegah_error *err)
{
    t->joined.length = 0;
    text_append(&t->joined, line.start, line.length);
    omegah_status status = OMEGAH_OK;
    while (t->row.quote_is_open && t->joined.length < LINE_LENGTH_MAX &&
           !(status = lines_next(t->lines, &line, err)) && line.start) {
        text_printf(&t->joined, "\n%.*s", SPAN_ARGS(line));
        if (span_find(line, "\""))
            cells_split(&t->row, text_span(&t->joined), t->separator);
    }
    return status;
}

static omegah_status split_row(table_reader *t, span line, omegah_error *err)
{
    cells_split(&t->row, line, t->separator);
    if (t->options.header_has || (t->options.is_known && t->row.count == t->columns))
        return t->row.quote_is_open && t->options.header_has ? join_lines(t, line, err) : OMEGAH_OK;
    /* Files that were typed or pasted together change their separator. */
    const int width = t->margin + t->columns;
    const census found = count_cells(&t->row);
    if ((t->row.count != width || found.words > 0) && !(t->decimal_marks & DECIMAL_COMMA)) {
        split_best(&t->row, line);
        if (t->row.count != width || count_cells(&t->row).words > 0)
            cells_split(&t->row, line, t->separator);
    }
    return OMEGAH_OK;
}

static bool repeats_header(const table_reader *t)
{
    for (int i = 0; i < t->header.count; i++)
        if (strcmp(cell_at(&t->header, i), cell_at(&t->row, i)) != 0)
            return false;
    return t->header.count > 0;
}

/* Whether the line names columns, but not those of the header in their order: the rows below it belong to
 * another table. It is taken for a header if it has all the header's names, or only known ones. */
static bool is_other_header(table_reader *t, span line)
{
    if (t->header.count < 2)
        return false;
    cells_split(&t->row, line, t->separator);
    int shared = 0, known = 0;
    for (int i = 0; i < t->row.count; i++) {
        const char *name = cell_at(&t->row, i);
        known += t->options.is_known && t->options.is_known(name);
        for (int k = 0; name[0] && k < t->header.count; k++)
            shared += strcmp(name, cell_at(&t->header, k)) == 0;
    }
    return !repeats_header(t) && (shared == t->header.count || (known > 1 && known == t->row.count));
}

omegah_status table_next(table_reader *table, bool *found, omegah_error *err)
{
    *found = table->first_row_waits;
    table->first_row_waits = false;
    while (!*found) {
        span content, comment;
        omegah_status status = next_table_line(table, &content, &comment, err);
        if (status || !content.start)
            return status;
        if (!table->options.header_has && !is_digit(*span_skip_blanks(content).start) &&
            is_other_header(table, is_filler_line(content) ? comment : content))
            return fail(err, OMEGAH_BAD_INPUT,
                        "%s:%d: this header has other columns than that of line %d, or another order; give "
                        "one table at a time",
                        table->lines->name, table->row_line, table->header_line);
        if (is_filler_line(content))
            continue;
        if ((status = split_row(table, content, err)))
            return status;
        if (table->row.storage.failed || table->joined.failed)
            return fail_no_memory(err);
        note_decimal_marks(table);
        *found = !repeats_header(table);
    }
    return OMEGAH_OK;
}

const char *table_cell(const table_reader *table, int column)
{
    return cell_at(&table->row, table->margin + column);
}

omegah_status table_check_width(const table_reader *table, omegah_error *err)
{
    const int count = table->row.count - table->margin;
    return count <= table->columns
               ? OMEGAH_OK
               : fail(err, OMEGAH_BAD_INPUT, "%s:%d: this row has %d cells, but the table has %d columns",
                      table->lines->name, table->row_line, count, table->columns);
}

omegah_status table_number(const table_reader *table, int column, double *value, omegah_error *err)
{
    const char *cell = table_cell(table, column), *name = table->lines->name;
    unsigned marks = table->decimal_marks;
    const cell_kind kind = cell_number(cell, &marks, value);
    if (kind == CELL_IS_NUMBER)
        return OMEGAH_OK;
    if (!cell[0])
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: column %d has no value", name, table->row_line,
                    column + 1);
    return fail(err, OMEGAH_BAD_INPUT, "%s:%d: '%s' in column %d %s", name, table->row_line,
                excerpt_of(span_of(cell)).text, column + 1,
                kind == CELL_IS_TEXT ? "is not a number"
                                     : "may have a decimal mark or one between thousands: write it without");
}
