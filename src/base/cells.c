#include "base/cells.h"

#include "base/constants.h"
#include "base/number.h"

#include <string.h>

static bool is_separator(span rest, char separator)
{
    if (separator == PARTED_BY_WIDE_GAPS)
        return rest.start[0] == '\t' || (span_starts_blank(rest) && span_starts_blank(span_after(rest, 1)));
    if (separator == PARTED_OUTSIDE_BRACKETS)
        return span_starts_blank(rest);
    if (separator != PARTED_BY_BLANKS)
        return rest.start[0] == separator;
    const span next = span_skip_blanks(rest);
    return span_starts_blank(rest) && !(next.length > 0 && strchr("[(/", next.start[0]));
}

/* Copies what stands between the quotes at the front of `rest`, and returns what follows them. */
static span take_quoted(cells *row, span rest)
{
    for (size_t i = 1; i < rest.length; i++) {
        if (rest.start[i] == '"' && (++i == rest.length || rest.start[i] != '"'))
            return span_after(rest, i);
        text_append(&row->storage, rest.start + i, 1);
    }
    row->quote_is_open = true;
    return span_after(rest, rest.length);
}

/* Copies the cell at the front of `rest`, and returns what follows its separator. */
static span take_cell(cells *row, span rest, char separator)
{
    while (span_starts_blank(rest) && !(separator == '\t' && rest.start[0] == '\t'))
        rest = span_after(rest, is_blank(rest.start[0]) ? 1 : 2);
    if (rest.length > 0 && rest.start[0] == '"')
        rest = take_quoted(row, rest);
    size_t length = 0;
    const bool by_blanks = separator == PARTED_BY_BLANKS || separator == PARTED_OUTSIDE_BRACKETS ||
                           separator == PARTED_BY_WIDE_GAPS;
    for (int depth = 0; length < rest.length; length++) {
        if (!(by_blanks && depth > 0) && is_separator(span_after(rest, length), separator))
            break;
        depth += (rest.start[length] == '[') - (rest.start[length] == ']');
    }
    const span plain = span_trim((span){rest.start, length});
    text_append(&row->storage, plain.start, plain.length);
    text_append(&row->storage, "", 1);
    return span_after(rest, length + (!by_blanks && length < rest.length));
}

void cells_split(cells *row, span line, char separator)
{
    row->storage.length = 0;
    row->quote_is_open = false;
    for (row->count = 0; line.length > 0 && row->count < CELLS_MAX; row->count++) {
        row->offset[row->count] = row->storage.length;
        line = take_cell(row, line, separator);
    }
    while (row->count > 0 && !cell_at(row, row->count - 1)[0])
        row->count--;
}

void cells_free(cells *row)
{
    text_free(&row->storage);
    row->count = 0;
}

const char *cell_at(const cells *row, int index)
{
    return index >= 0 && index < row->count && !row->storage.failed ? row->storage.data + row->offset[index]
                                                                    : "";
}

static bool is_error_value(span s)
{
    static const char *const values[] = {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"};
    for (int i = 0; i < COUNT_OF(values); i++)
        if (span_starts_with(s, values[i]))
            return true;
    return false;
}

size_t comment_offset(span line)
{
    bool quoted = false;
    size_t i = 0;
    for (; i < line.length && (quoted || line.start[i] != '#' || is_error_value(span_after(line, i))); i++)
        quoted ^= line.start[i] == '"';
    return i;
}

enum { NUMBER_LENGTH_MAX = 900 };

/* Copies the cell with a typeset minus as '-', and any space or apostrophe between thousands as ' '. */
static bool copy_plainly(const char *cell, char plain[NUMBER_LENGTH_MAX])
{
    static const char *const typeset[][2] = {
        {"\xe2\x88\x92", "-"}, {"\xc2\xa0", " "}, {"\xe2\x80\xaf", " "}, {"\xe2\x80\x89", " "}, {"'", " "}};
    int length = 0;
    for (; *cell && length < NUMBER_LENGTH_MAX - 1; length++) {
        int i = 0;
        while (i < COUNT_OF(typeset) && strncmp(cell, typeset[i][0], strlen(typeset[i][0])) != 0)
            i++;
        plain[length] = *(i < COUNT_OF(typeset) ? typeset[i][1] : cell);
        cell += i < COUNT_OF(typeset) ? strlen(typeset[i][0]) : 1;
    }
    plain[length] = '\0';
    return !*cell;
}

/* Takes `mark` out of the leading digits if it parts them into thousands, as in 12,345,678. */
static bool drop_thousands(char *number, char mark)
{
    static const char digits[] = "0123456789";
    char *from = number + (*number == '-' || *number == '+');
    const size_t lead = strspn(from, digits);
    if (lead < 1 || lead > 3 || *from == '0' || from[lead] != mark)
        return false;
    for (const char *group = from + lead; *group == mark; group += 4)
        if (strspn(group + 1, digits) != 3)
            return false;
    char *to = from;
    for (bool leading = true; *from; from++) {
        leading &= is_digit(*from) || *from == mark;
        if (!leading || *from != mark)
            *to++ = *from;
    }
    *to = '\0';
    return true;
}

/* Reads the cell as those write it who use this decimal mark. */
static bool read_with_mark(const char *cell, char decimal, double *value)
{
    char number[NUMBER_LENGTH_MAX];
    const char thousands = decimal == '.' ? ',' : '.';
    if (!copy_plainly(cell, number))
        return false;
    if (!drop_thousands(number, ' ') && !strpbrk(number, "eEdD"))
        drop_thousands(number, thousands);
    if (strchr(number, thousands))
        return false;
    char *mark = strchr(number, decimal);
    if (mark && decimal == ',' && !(mark > number && is_digit(mark[-1]) && is_digit(mark[1])))
        return false;
    if (mark)
        *mark = '.';
    return parse_double(span_of(number), value);
}

cell_kind cell_number(const char *cell, unsigned *marks, double *value)
{
    /* A short cut for the plain numbers of large tables. Only three digits after a point leave a doubt. */
    const char *mark = strchr(cell, '.');
    if (!(mark && strlen(mark) == 4) && parse_double(span_of(cell), value)) {
        *marks |= mark ? DECIMAL_POINT : 0;
        return CELL_IS_NUMBER;
    }
    double with_point = 0, with_comma = 0;
    const bool point = read_with_mark(cell, '.', &with_point), comma = read_with_mark(cell, ',', &with_comma);
    if (!point && !comma)
        return CELL_IS_TEXT;
    if (point != comma)
        *marks |= point ? DECIMAL_POINT : DECIMAL_COMMA;
    if (point != comma || with_point == with_comma) {
        *value = point ? with_point : with_comma;
        return CELL_IS_NUMBER;
    }
    /* 1.000 is one unless the table has decimal commas; 1,000 needs the table to show its mark. */
    const bool has_comma = strchr(cell, ',');
    if (has_comma ? *marks != DECIMAL_POINT && *marks != DECIMAL_COMMA : *marks & DECIMAL_COMMA)
        return CELL_IS_AMBIGUOUS;
    *value = *marks == DECIMAL_COMMA ? with_comma : with_point;
    return CELL_IS_NUMBER;
}
