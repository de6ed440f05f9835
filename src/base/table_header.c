#include "base/table_header.h"

#include "base/constants.h"

#include <string.h>

/* Only so many of the lines above the rows are kept to look for the header in. */
enum { HEADINGS_KEPT = 4 };

typedef struct {
    text line[HEADINGS_KEPT]; /* the nearest to the rows first */
    int number[HEADINGS_KEPT];
    bool is_comment[HEADINGS_KEPT];
    text legend; /* the names from lines such as "Column 2: g_rho", parted by tabs */
    int legend_line;
} headings;

/* ---- A header that is known by one of its names ---- */

static bool is_named_header(table_reader *t, span line)
{
    for (int i = 0; i < SEPARATOR_COUNT; i++) {
        cells_split(&t->header, line, t->separator = separators[i]);
        for (int column = 0; t->header.count > 1 && column < t->header.count; column++)
            if (span_is(span_of(cell_at(&t->header, column)), t->options.header_has))
                return true;
    }
    return false;
}

/* Splits the line in the way that gives the most known headings. A title may hold such a word too, so half of
 * the words that blanks part must be known, and all in a comment. */
static bool is_known_header(table_reader *t, span line, bool is_comment)
{
    int most = 0;
    for (int i = 0; i < SEPARATOR_COUNT; i++) {
        cells_split(&t->header, line, separators[i]);
        int known = 0;
        for (int column = 0; column < t->header.count; column++)
            known += t->options.is_known(cell_at(&t->header, column)) != 0;
        const census found = count_cells(&t->header);
        const int needed = is_comment ? found.words
                           : separators[i] == PARTED_BY_BLANKS || separators[i] == PARTED_OUTSIDE_BRACKETS
                               ? (found.words + 1) / 2
                               : 1;
        if (known > most && known >= needed && found.numbers == 0) {
            most = known;
            t->separator = separators[i];
        }
    }
    if (most > 0)
        cells_split(&t->header, line, t->separator);
    return most > 0;
}

static omegah_status find_named_header(table_reader *t, omegah_error *err)
{
    span content, comment;
    omegah_status status;
    while (!(status = next_table_line(t, &content, &comment, err)) && content.start)
        if (t->options.is_known
                ? is_known_header(t, is_filler_line(content) ? comment : content, is_filler_line(content))
                : is_named_header(t, is_filler_line(content) ? comment : content)) {
            t->header_line = t->lines->number;
            t->columns = t->header.count;
            return OMEGAH_OK;
        }
    return status || t->options.is_known ? status
                                         : fail(err, OMEGAH_BAD_INPUT, "%s: no line names a column %s",
                                                t->lines->name, t->options.header_has);
}

/* ---- A header that is known by the numbers below it ---- */

static void keep_heading(headings *above, span line, int number, bool is_comment)
{
    text oldest = above->line[HEADINGS_KEPT - 1];
    for (int i = HEADINGS_KEPT - 1; i > 0; i--) {
        above->line[i] = above->line[i - 1];
        above->number[i] = above->number[i - 1];
        above->is_comment[i] = above->is_comment[i - 1];
    }
    oldest.length = 0;
    text_append(&oldest, line.start, line.length);
    above->line[0] = oldest;
    above->number[0] = number;
    above->is_comment[0] = is_comment;
}

/* Some tables name their columns one to a line, as "Column 1: T [GeV]" or "col 0 = mass". */
static void keep_legend(headings *above, span line, int number)
{
    line = span_trim(line);
    const span label = span_before(line, ":="), last = span_trim(label);
    if (!span_starts_with(line, "col") || label.length == line.length ||
        !is_digit(last.start[last.length - 1]))
        return;
    text_printf(&above->legend, "%s%.*s", above->legend.length ? "\t" : "",
                SPAN_ARGS(span_before(span_trim(span_after(line, label.length + 1)), "\t")));
    above->legend_line = number;
}

/* Whether a heading names `width` columns; if so, `names` holds them. A comment with a colon states a fact.
 */
static bool names_columns(const table_reader *t, const headings *above, int which, int width, cells *names)
{
    const span line = text_span(&above->line[which]);
    if (above->is_comment[which] && (span_find(line, ":") || span_find(line, "=")))
        return false;
    for (int i = -1; i < SEPARATOR_COUNT; i++) {
        const char separator = *(i < 0 ? &t->separator : &separators[i]);
        cells_split(names, line, separator);
        if (names->count == width && count_cells(names).words > 0)
            return true;
    }
    return false;
}

/* Whether the line in `t->row` is the first row. One with a misprint must be, lest it pass for a title. */
static bool is_first_row(table_reader *t, const headings *above, span line)
{
    const census found = count_cells(&t->row);
    if (found.numbers > found.words)
        return true;
    if (found.numbers == 0)
        return false;
    unsigned marks = 0;
    double value = 0;
    const char *last = cell_at(&t->row, t->row.count - 1);
    const bool ends_in_fraction = cell_number(last, &marks, &value) == CELL_IS_NUMBER && strpbrk(last, "eE");
    const bool starts_with_number = cell_number(cell_at(&t->row, 0), &marks, &value) != CELL_IS_TEXT;
    return (found.numbers == found.words && (starts_with_number || ends_in_fraction)) ||
           (!above->is_comment[0] && !span_find(line, ":") && t->separator != PARTED_BY_BLANKS &&
            names_columns(t, above, 0, t->row.count, &t->header) && count_cells(&t->header).numbers == 0);
}

static bool is_unit(const char *cell)
{
    static const char *const units[] = {"GeV", "TeV", "MeV", "keV", "cm2", "cm^", "cm3", "pb", "fb", "-"};
    for (int i = 0; i < COUNT_OF(units); i++)
        if (span_starts_with(span_of(cell), units[i]))
            return true;
    return !cell[0] || cell[0] == '[' || cell[0] == '(';
}

/* If the nearest heading is a row of units, joins each to the name above it: "T" and "MeV" give "T [MeV]". */
static bool take_header_with_units(table_reader *t, const headings *above, int width)
{
    cells units = {0};
    cells_split(&units, text_span(&above->line[0]), t->separator);
    bool found = units.count > 0 && units.count <= width && names_columns(t, above, 1, width, &t->header);
    for (int i = 0; found && i < units.count; i++)
        found = is_unit(cell_at(&units, i));
    for (int i = 0; found && i < width; i++) {
        const char *unit = cell_at(&units, i);
        const bool is_bare = unit[0] && !strchr("[(", unit[0]);
        text_printf(&t->joined, "%s %s%s%s\t", cell_at(&t->header, i), is_bare ? "[" : "", unit,
                    is_bare ? "]" : "");
    }
    if (found)
        cells_split(&t->header, text_span(&t->joined), '\t');
    cells_free(&units);
    return found;
}

static void take_header(table_reader *t, const headings *above, span first_row)
{
    /* A first row with an empty last cell is narrower than its header. */
    if (!above->is_comment[0] && t->separator != PARTED_BY_BLANKS)
        cells_split(&t->header, text_span(&above->line[0]), t->separator);
    else
        t->header.count = 0;
    const int width = t->header.count > t->row.count ? t->header.count : t->row.count;

    int found = take_header_with_units(t, above, width) ? 1 : -1;
    for (int i = 0; found < 0 && i < HEADINGS_KEPT; i++)
        if (names_columns(t, above, i, width, &t->header))
            found = i;
    if (above->legend_line > 0 && (found < 0 || above->is_comment[found])) {
        cells_split(&t->header, text_span(&above->legend), '\t');
        if (t->header.count == width) {
            t->header_line = above->legend_line;
            t->columns = width;
            return;
        }
        found = -1;
    }
    if (found < 0) {
        t->header.count = 0;
        /* Without names to count them by, a run of tabs only aligns the columns. */
        if (t->separator == '\t' && !span_find(first_row, " "))
            cells_split(&t->row, first_row, t->separator = PARTED_BY_BLANKS);
    }
    t->header_line = found < 0 ? 0 : above->number[found];
    t->columns = found < 0 ? t->row.count : width;
    while (t->margin < t->columns - 1 && !cell_at(&t->header, t->margin)[0] &&
           (found >= 0 || !cell_at(&t->row, t->margin)[0]) && (found >= 0 || t->separator == '|'))
        t->margin++;
    t->columns -= t->margin;
}

/* A table without rows still has its header: the last line that is no comment, parted as finely as it goes.
 */
static void take_lone_header(table_reader *t, const headings *above)
{
    const span line = text_span(&above->line[0]);
    int i = 0;
    do
        cells_split(&t->header, line, t->separator = separators[i]);
    while (t->header.count < 2 && separators[i++] != PARTED_BY_BLANKS);
    t->columns = t->header.count;
    t->header_line = t->columns > 0 ? above->number[0] : 0;
}

static omegah_status find_first_row(table_reader *t, headings *above, omegah_error *err)
{
    span content, comment;
    omegah_status status;
    while (!(status = next_table_line(t, &content, &comment, err)) && content.start) {
        keep_legend(above, is_filler_line(content) ? comment : content, t->lines->number);
        if (is_filler_line(content)) {
            if (!is_filler_line(comment))
                keep_heading(above, comment, t->lines->number, true);
            continue;
        }
        t->separator = split_best(&t->row, content);
        if (is_first_row(t, above, content)) {
            take_header(t, above, content);
            note_decimal_marks(t);
            t->first_row_waits = true;
            return OMEGAH_OK;
        }
        keep_heading(above, content, t->lines->number, false);
        if ((status = tell_heading(t, content, err)))
            return status;
    }
    take_lone_header(t, above);
    return status;
}

omegah_status find_header(table_reader *table, omegah_error *err)
{
    headings above = {0};
    const omegah_status status = table->options.header_has || table->options.is_known
                                     ? find_named_header(table, err)
                                     : find_first_row(table, &above, err);
    bool failed = table->header.storage.failed || table->row.storage.failed || table->joined.failed;
    failed |= above.legend.failed;
    text_free(&above.legend);
    for (int i = 0; i < HEADINGS_KEPT; i++) {
        failed |= above.line[i].failed;
        text_free(&above.line[i]);
    }
    return !status && failed ? fail_no_memory(err) : status;
}
