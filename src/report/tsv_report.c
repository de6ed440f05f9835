/* A report as one row of a table. Cells are parted by tabs and quoted as in CSV (RFC 4180). */
#include "report/tsv_report.h"

#include "base/constants.h"
#include "report/names.h"
#include "report/verdict_report.h"

#include <math.h>
#include <string.h>

typedef enum {
    COLUMN_FILE,
    COLUMN_STATUS,
    COLUMN_LSP,
    COLUMN_CAUSE,
    COLUMN_WARNINGS,
    COLUMN_OPTIONS,
    COLUMN_NOTES,
    COLUMN_EXCLUDED_BY,
    COLUMN_NOT_JUDGED,
    COLUMN_QUANTITY,
    COLUMN_PARAMETER
} column_kind;

typedef struct {
    column_kind kind;
    int index; /* of the quantity or the parameter */
} column;

enum {
    PLACE_OF_FILE,
    PLACE_OF_STATUS,
    PLACE_OF_LSP,
    PLACE_OF_QUANTITIES,
    PLACE_OF_CAUSE = PLACE_OF_QUANTITIES + QUANTITY_COUNT_RELEASED,
    PLACE_OF_WARNINGS,
    PLACE_OF_OPTIONS,
    PLACE_OF_PARAMETERS
};

/* The columns of text between the parameters and the later quantities. */
static const column_kind later_texts[] = {COLUMN_NOTES, COLUMN_EXCLUDED_BY, COLUMN_NOT_JUDGED};

static int column_count(const report *r, bool first_release)
{
    const int released = PLACE_OF_PARAMETERS + r->columns.count;
    return first_release ? released
                         : released + COUNT_OF(later_texts) + QUANTITY_COUNT - QUANTITY_COUNT_RELEASED;
}

static column column_at(const report *r, int place)
{
    static const column_kind fixed[PLACE_OF_PARAMETERS] = {
        [PLACE_OF_FILE] = COLUMN_FILE,         [PLACE_OF_STATUS] = COLUMN_STATUS,
        [PLACE_OF_LSP] = COLUMN_LSP,           [PLACE_OF_CAUSE] = COLUMN_CAUSE,
        [PLACE_OF_WARNINGS] = COLUMN_WARNINGS, [PLACE_OF_OPTIONS] = COLUMN_OPTIONS};
    const int place_of_notes = column_count(r, true);
    if (place >= PLACE_OF_QUANTITIES && place < PLACE_OF_CAUSE)
        return (column){COLUMN_QUANTITY, place - PLACE_OF_QUANTITIES};
    if (place < PLACE_OF_PARAMETERS)
        return (column){fixed[place], 0};
    if (place < place_of_notes)
        return (column){COLUMN_PARAMETER, place - PLACE_OF_PARAMETERS};
    const int later = place - place_of_notes;
    return later < COUNT_OF(later_texts)
               ? (column){later_texts[later], 0}
               : (column){COLUMN_QUANTITY, QUANTITY_COUNT_RELEASED + later - COUNT_OF(later_texts)};
}

static const char *column_name(const report *r, int place)
{
    static const char *const names[] = {
        [COLUMN_FILE] = "file",   [COLUMN_STATUS] = "status",           [COLUMN_LSP] = "lsp",
        [COLUMN_CAUSE] = "cause", [COLUMN_WARNINGS] = "warnings",       [COLUMN_OPTIONS] = "options",
        [COLUMN_NOTES] = "notes", [COLUMN_EXCLUDED_BY] = "excluded_by", [COLUMN_NOT_JUDGED] = "not_judged"};
    const column c = column_at(r, place);
    return c.kind == COLUMN_QUANTITY    ? quantities[c.index].info.name
           : c.kind == COLUMN_PARAMETER ? r->columns.item[c.index].name
                                        : names[c.kind];
}

omegah_status tsv_find_column(const report *r, const char *name, int *place, omegah_error *err)
{
    for (*place = 0; *place < column_count(r, false); ++*place)
        if (strcmp(name, column_name(r, *place)) == 0)
            return OMEGAH_OK;
    suggestion nearest = {.typed = span_of(name)};
    for (int i = 0; i < column_count(r, false); i++)
        suggestion_offer(&nearest, column_name(r, i));
    return fail_unknown(err, "column", &nearest);
}

/* ---- What a cell says ---- */

/* Bars part the messages of a cell. One within a message, as from a file's name, becomes a broken bar. */
static void append_message(const char *message, text *out)
{
    for (const char *bar; (bar = strchr(message, '|')); message = bar + 1) {
        text_append_printable(out, (span){message, (size_t)(bar - message)});
        text_puts(out, "\xc2\xa6");
    }
    text_append_printable(out, span_of(message));
}

static void append_notes(const note_list *notes, note_kind kind, text *out)
{
    const char *separator = "";
    for (int i = 0; i < notes->count; i++)
        if (notes->item[i].kind == kind) {
            text_puts(out, separator);
            append_message(notes->item[i].text, out);
            separator = " | ";
        }
}

static void append_options(const report *r, text *out)
{
    const size_t start = out->length;
    values_write_changed(&r->options, out);
    for (int i = 0; i < r->digests.count; i++)
        text_printf(out, "%s%s=%s", out->length > start ? " " : "", r->digests.item[i].name,
                    r->digests.item[i].value);
}

void tsv_cell(const report *r, int place, text *out)
{
    const column c = column_at(r, place);
    switch (c.kind) {
    case COLUMN_FILE:
        text_puts(out, r->file);
        break;
    case COLUMN_STATUS:
        text_puts(out, omegah_status_name(r->whole.status));
        break;
    case COLUMN_LSP:
        text_puts(out, r->has_model ? particles[r->model.lsp].name : "");
        break;
    case COLUMN_CAUSE:
        append_message(r->whole.cause ? r->whole.cause : "", out);
        break;
    case COLUMN_WARNINGS:
    case COLUMN_NOTES:
        append_notes(&r->notes, c.kind == COLUMN_NOTES ? NOTE_INFO : NOTE_WARNING, out);
        break;
    case COLUMN_EXCLUDED_BY:
        verdict_write_names(&r->verdict, OMEGAH_CONSTRAINT_FAILED, out);
        break;
    case COLUMN_NOT_JUDGED: /* so that a point without a spectrum never reads as allowed */
        text_puts(out, r->verdict.count == 0 ? "all" : "");
        verdict_write_names(&r->verdict, OMEGAH_CONSTRAINT_NOT_JUDGED, out);
        break;
    case COLUMN_OPTIONS:
        append_options(r, out);
        break;
    case COLUMN_QUANTITY:
        text_puts(out, r->known[c.index] ? quantity_text((quantity)c.index, r->value[c.index]).text : "");
        break;
    case COLUMN_PARAMETER:
        text_puts(out, r->columns.item[c.index].value);
        break;
    }
}

double tsv_number(const report *r, int place)
{
    const column c = column_at(r, place);
    double value = NAN;
    if (c.kind == COLUMN_PARAMETER)
        parse_double(span_of(r->columns.item[c.index].value), &value);
    else if (c.kind == COLUMN_QUANTITY && r->known[c.index])
        value = r->value[c.index];
    return value;
}

/* ---- Writing ---- */

/* A spreadsheet takes a cell that starts with one of these for a formula. */
static bool starts_like_formula(span cell)
{
    return cell.length > 1 && strchr("=+-@\t\r", cell.start[0]);
}

/* `guard` goes before a text that would pass for a formula. A '#' is quoted lest it pass for a comment. */
static void write_quoted(const char *cell, const char *guard, text *out)
{
    const bool quoted = strpbrk(cell, "\t\n\r\"#") != NULL;
    if (quoted)
        text_puts(out, "\"");
    if (starts_like_formula(span_of(cell)))
        text_puts(out, guard);
    for (const char *quote; (quote = strchr(cell, '"')); cell = quote + 1) {
        text_append(out, cell, (size_t)(quote - cell));
        text_puts(out, "\"\"");
    }
    text_puts(out, cell);
    if (quoted)
        text_puts(out, "\"");
}

/* `scratch` is a buffer to be used again. "./" before a file's name leaves it the name of the same file. */
static void write_cell(const report *r, int place, text *scratch, text *out)
{
    scratch->length = 0;
    tsv_cell(r, place, scratch);
    const bool is_number = !isnan(tsv_number(r, place));
    if (is_number)
        text_append(out, scratch->data, scratch->length);
    else if (scratch->length > 0)
        write_quoted(scratch->data, place == PLACE_OF_FILE ? "./" : "'", out);
    out->failed |= scratch->failed;
}

void tsv_write_header(const report *r, bool first_release, text *out)
{
    for (int place = 0; place < column_count(r, first_release); place++) {
        text_puts(out, place > 0 ? "\t" : "");
        write_quoted(column_name(r, place), "'", out);
    }
    text_puts(out, "\n");
}

void report_write_row(const report *r, text *out)
{
    text scratch = {0};
    for (int place = 0; place < column_count(r, false); place++) {
        text_puts(out, place > 0 ? "\t" : "");
        write_cell(r, place, &scratch, out);
    }
    text_puts(out, "\n");
    text_free(&scratch);
}

/* ---- Reading back ---- */

span tsv_cell_of_row(span row, int place)
{
    size_t begin = 0;
    bool quoted = false;
    for (size_t i = 0; i < row.length; i++) {
        const char c = row.start[i];
        quoted ^= c == '"';
        if (quoted || (c != '\t' && c != '\n'))
            continue;
        if (place-- == 0)
            return (span){row.start + begin, i - begin};
        begin = i + 1;
    }
    return (span){0};
}

span tsv_last_option(span row, const char *name)
{
    span rest = tsv_cell_of_row(row, PLACE_OF_OPTIONS), last = {0};
    while (rest.length > 0)
        last = span_next_word(&rest);
    const bool matches = last.length > strlen(name) && span_equals(span_before(last, "="), name);
    return matches ? span_before(span_after(last, strlen(name) + 1), "\"") : (span){0};
}

/* Whether the row has the cell that this report would give. */
static bool cell_matches(const report *r, span row, int place, bool *failed)
{
    text scratch = {0}, expected = {0};
    write_cell(r, place, &scratch, &expected);
    const span cell = tsv_cell_of_row(row, place);
    const bool same = cell.start && span_equals(cell, text_span(&expected).start);
    *failed |= expected.failed;
    text_free(&scratch);
    text_free(&expected);
    return same;
}

/* The digests follow the options in their cell. The first release wrote none. */
static omegah_status match_options(const report *r, span row, bool is_first_release, bool *failed,
                                   omegah_error *err)
{
    if (cell_matches(r, row, PLACE_OF_OPTIONS, failed))
        return OMEGAH_OK;
    text options = {0}, written = {0};
    values_write_changed(&r->options, &options);
    write_quoted(text_span(&options).start, "'", &written);
    const span cell = tsv_cell_of_row(row, PLACE_OF_OPTIONS);
    const bool same = cell.start && span_equals(cell, text_span(&written).start);
    const size_t length = written.length - (written.length > 0 && written.data[0] == '"');
    const bool starts_same =
        cell.start && length > 0 && cell.length > length && memcmp(cell.start, written.data, length) == 0;
    *failed |= options.failed || written.failed;
    text_free(&options);
    text_free(&written);
    if (same && is_first_release)
        return OMEGAH_OK;
    for (int i = 0; starts_same && i < r->digests.count; i++) {
        const named_value *digest = &r->digests.item[i]; /* "dof-digest" is that of the option "dof" */
        if (span_find(cell, digest->name) && !span_find(cell, digest->value))
            return fail(err, OMEGAH_USAGE, "the content of the --%.*s file has changed since it was made",
                        SPAN_ARGS(span_before(span_of(digest->name), "-")));
    }
    return fail(err, OMEGAH_USAGE, "it was made with other options");
}

static omegah_status match_cells(const report *r, span row, bool *failed, omegah_error *err)
{
    const int released = column_count(r, true), all = column_count(r, false);
    const bool is_first_release = !tsv_cell_of_row(row, released).start;
    if (!tsv_cell_of_row(row, (is_first_release ? released : all) - 1).start ||
        tsv_cell_of_row(row, all).start)
        return fail(err, OMEGAH_USAGE, "it has other columns, so it was made with other options");
    if (!cell_matches(r, row, PLACE_OF_FILE, failed))
        return fail(err, OMEGAH_USAGE, "it is not the row of %s", excerpt_of(span_of(r->file)).text);
    for (int i = 0; i < r->columns.count; i++) {
        const named_value *set = &r->columns.item[i];
        if (set->value[0] && !cell_matches(r, row, PLACE_OF_PARAMETERS + i, failed))
            return fail(err, OMEGAH_USAGE, "it was made with other options or points: its %s is not %s",
                        set->name, set->value);
    }
    return match_options(r, row, is_first_release, failed, err);
}

omegah_status tsv_match_row(const report *r, span row, omegah_status *recorded, omegah_error *err)
{
    bool failed = false;
    const omegah_status status = match_cells(r, row, &failed, err);
    if (failed || status)
        return failed ? fail_no_memory(err) : status;
    const span word = tsv_cell_of_row(row, PLACE_OF_STATUS);
    for (*recorded = OMEGAH_OK; *recorded <= OMEGAH_OUTPUT; ++*recorded)
        if (span_is(word, omegah_status_name(*recorded)))
            return OMEGAH_OK;
    return fail(err, OMEGAH_USAGE, "it has no status");
}
