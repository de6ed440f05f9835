/* The public face of the reader for users' tables. */
#include <omegah/tables.h>

#include "base/file.h"
#include "base/number.h"
#include "base/table.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct omegah_lines {
    line_reader reader;
    char *name;
    int descriptor; /* of a file that was opened here; else -1 */
};

struct omegah_rows {
    table_reader table;
};

int omegah_parse_number(const char *word, double *value)
{
    return parse_double(span_of(word), value);
}

omegah_status omegah_lines_from(omegah_byte_source *source, void *context, const char *name,
                                omegah_lines **lines, omegah_error *err)
{
    char *copy = strdup(name);
    *lines = copy ? malloc(sizeof **lines) : NULL;
    if (!*lines) {
        free(copy);
        return fail_no_memory(err);
    }
    (*lines)->name = copy;
    (*lines)->descriptor = -1;
    lines_from_source(&(*lines)->reader, source, context, copy);
    return OMEGAH_OK;
}

static ptrdiff_t read_file(void *context, char *buffer, size_t size)
{
    const omegah_lines *lines = context;
    return read(lines->descriptor < 0 ? STDIN_FILENO : lines->descriptor, buffer, size);
}

omegah_status omegah_lines_open(const char *path, omegah_lines **lines, omegah_error *err)
{
    const omegah_status status = omegah_lines_from(read_file, NULL, file_display_name(path), lines, err);
    if (status)
        return status;
    (*lines)->reader.context = *lines;
    if (strcmp(path, "-") == 0 || ((*lines)->descriptor = open(path, O_RDONLY | O_CLOEXEC)) >= 0)
        return OMEGAH_OK;
    error_set(err, OMEGAH_BAD_INPUT, "%s: cannot open: %s", path, strerror(errno));
    omegah_lines_free(*lines);
    *lines = NULL;
    return OMEGAH_BAD_INPUT;
}

void omegah_lines_free(omegah_lines *lines)
{
    if (!lines)
        return;
    if (lines->descriptor >= 0)
        close(lines->descriptor);
    lines_close(&lines->reader);
    free(lines->name);
    free(lines);
}

omegah_status omegah_lines_next(omegah_lines *lines, const char **line, omegah_error *err)
{
    span found;
    const omegah_status status = lines_next(&lines->reader, &found, err);
    *line = found.start;
    return status;
}

int omegah_lines_ended(const omegah_lines *lines)
{
    return lines->reader.was_ended;
}

static omegah_status open_rows(omegah_lines *lines, table_options options, omegah_rows **rows,
                               omegah_error *err)
{
    *rows = malloc(sizeof **rows);
    if (!*rows)
        return fail_no_memory(err);
    const omegah_status status = table_open(&(*rows)->table, &lines->reader, &options, err);
    if (status) {
        omegah_rows_free(*rows);
        *rows = NULL;
    }
    return status;
}

omegah_status omegah_rows_open(omegah_lines *lines, const char *header_has, omegah_rows **rows,
                               omegah_error *err)
{
    return open_rows(lines, (table_options){.header_has = header_has}, rows, err);
}

omegah_status omegah_rows_open_known(omegah_lines *lines, int (*is_known)(const char *heading),
                                     omegah_rows **rows, omegah_error *err)
{
    return open_rows(lines, (table_options){.is_known = is_known}, rows, err);
}

void omegah_rows_free(omegah_rows *rows)
{
    if (rows)
        table_close(&rows->table);
    free(rows);
}

int omegah_rows_columns(const omegah_rows *rows)
{
    return rows->table.columns;
}

const char *omegah_rows_heading(const omegah_rows *rows, int column)
{
    return table_heading(&rows->table, column);
}

omegah_status omegah_rows_next(omegah_rows *rows, int *found, omegah_error *err)
{
    bool has_row;
    const omegah_status status = table_next(&rows->table, &has_row, err);
    *found = has_row;
    return status;
}

int omegah_rows_line(const omegah_rows *rows)
{
    return rows->table.row_line;
}

const char *omegah_rows_cell(const omegah_rows *rows, int column)
{
    return table_cell(&rows->table, column);
}

omegah_status omegah_rows_number(const omegah_rows *rows, int column, double *value, omegah_error *err)
{
    const omegah_status status = table_check_width(&rows->table, err);
    return status ? status : table_number(&rows->table, column, value, err);
}
