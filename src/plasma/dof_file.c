#include "plasma/dof_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/number.h"

enum { COLUMNS = 3 };

typedef struct {
    const char *name;
    int line;
    dof_row *rows;
    int count, capacity;
    omegah_error *err;
} table_reader;

#define refuse(reader, format, ...)                                                                          \
    fail((reader)->err, OMEGAH_BAD_INPUT, "%s:%d: " format, (reader)->name, (reader)->line, __VA_ARGS__)

/* A title or the names of the columns, as opposed to a row with a misprint in it. */
static bool is_heading(span line)
{
    if (line.start[0] != '\0' && strchr("0123456789+-.", line.start[0]))
        return false;
    int numbers = 0, words = 0;
    double ignored;
    for (span word; (word = span_next_word(&line)).length > 0; words++)
        numbers += parse_double(word, &ignored);
    return 2 * numbers <= words;
}

/* Many published tables put the energy first. Read as they stand, they would give a plausible result. */
static bool names_energy_first(span line)
{
    const char *g = span_find(line, "g_eff"), *h = span_find(line, "h_eff");
    span words = line;
    if (span_starts_with(words, "#"))
        words = (span){words.start + 1, words.length - 1};
    const span first = span_next_word(&words);
    return g && h && g < h &&
           (span_is(first, "T") || span_starts_with(first, "T[") || span_starts_with(first, "T(") ||
            span_starts_with(first, "T/"));
}

static omegah_status parse_row(const table_reader *reader, span line, dof_row *row)
{
    double value[COLUMNS];
    int found = 0;
    for (span word; (word = span_next_word(&line)).length > 0; found++)
        if (found < COLUMNS && !parse_double(word, &value[found]))
            return refuse(reader,
                          "'%s' is not a number; a row is T, h_eff and g_eff with blanks between them",
                          excerpt_of(word).text);
    if (found != COLUMNS)
        return refuse(reader, "%d columns where there must be three: T in GeV, h_eff, g_eff", found);
    if (value[0] < 0)
        return refuse(reader, "%s is negative", "the temperature");
    for (int i = 1; i < COLUMNS; i++)
        if (value[i] < 1 || value[i] > 1e6)
            return refuse(reader, "%s must lie between 1 and 1e6", i == 1 ? "h_eff" : "g_eff");
    *row = (dof_row){value[0], value[1], value[2]};
    return OMEGAH_OK;
}

static omegah_status check_step(const table_reader *reader, const dof_row *row)
{
    const dof_row *before = &reader->rows[reader->count - 1];
    const double step = log(row->temperature) - log(before->temperature);
    if (fabs(step) < 1e-12)
        return refuse(reader, "%s is that of the row before", "the temperature");
    if (reader->count > 1 && (step > 0) != (before->temperature > before[-1].temperature))
        return refuse(reader, "the temperature %s here, unlike in the rows before",
                      step > 0 ? "rises" : "falls");

    /* The bound keeps the interpolated entropy density rising with T, as the Boltzmann equation needs. */
    const dof_row *cold = step > 0 ? before : row, *hot = step > 0 ? row : before;
    if (cold->h_eff / hot->h_eff - 1 > fabs(step))
        return refuse(reader, "%s drops too steeply as the temperature rises", "h_eff");
    return OMEGAH_OK;
}

static omegah_status add_row(table_reader *reader, span line)
{
    dof_row row;
    omegah_status status = parse_row(reader, line, &row);
    /* A row at T = 0 has no place on a logarithmic scale; the curves are constant below the next one. */
    if (status != OMEGAH_OK || row.temperature == 0)
        return status;
    if (reader->count > 0 && (status = check_step(reader, &row)) != OMEGAH_OK)
        return status;
    if (reader->count == reader->capacity) {
        reader->capacity = 2 * reader->capacity + 512;
        dof_row *grown = realloc(reader->rows, (size_t)reader->capacity * sizeof row);
        if (!grown)
            return fail_no_memory(reader->err);
        reader->rows = grown;
    }
    reader->rows[reader->count++] = row;
    return OMEGAH_OK;
}

static omegah_status read_rows(table_reader *reader, span content)
{
    for (span line; span_next_line(&content, &line);) {
        reader->line++;
        if (reader->count == 0 && names_energy_first(span_trim(line)))
            return refuse(reader, "the columns must be in the order %s", "T, h_eff, g_eff");
        line = span_trim(span_before(line, "#"));
        if (line.length == 0 || (reader->count == 0 && is_heading(line)))
            continue;
        const omegah_status status = add_row(reader, line);
        if (status != OMEGAH_OK)
            return status;
    }
    if (reader->count < 2)
        return fail(reader->err, OMEGAH_BAD_INPUT,
                    "%s: a table of degrees of freedom needs two or more rows of T > 0, h_eff and g_eff",
                    reader->name);
    return OMEGAH_OK;
}

omegah_status dof_parse(const char *name, span content, dof_row **rows, int *count, omegah_error *err)
{
    table_reader reader = {.name = name, .err = err};
    const omegah_status status = read_rows(&reader, content);
    if (status != OMEGAH_OK) {
        free(reader.rows);
        return status;
    }
    if (reader.rows[0].temperature > reader.rows[1].temperature)
        for (int i = 0, j = reader.count - 1; i < j; i++, j--) {
            const dof_row kept = reader.rows[i];
            reader.rows[i] = reader.rows[j];
            reader.rows[j] = kept;
        }
    *rows = reader.rows;
    *count = reader.count;
    return OMEGAH_OK;
}

omegah_status dof_read(const char *path, dof_row **rows, int *count, omegah_error *err)
{
    text content = {0};
    omegah_error cause;
    omegah_status status = file_read_text(path, &content, &cause);
    if (status != OMEGAH_OK)
        return fail(err, status,
                    "%s (degrees of freedom are borsanyi, saikawa-shirai or the path of a table)",
                    cause.message);
    status = dof_parse(file_display_name(path), text_span(&content), rows, count, err);
    text_free(&content);
    return status;
}
