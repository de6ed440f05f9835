/* A report as one row of a table. Cells are parted by tabs and quoted as in CSV (RFC 4180). */
#include "report/report.h"

#include <string.h>

/* A spreadsheet takes a cell that starts with one of these for a formula. */
static bool starts_like_formula(span cell)
{
    return cell.length > 1 && strchr("=+-@\t\r", cell.start[0]);
}

/* `guard` goes before a text that would pass for a formula. A '#' is quoted lest it pass for a comment. */
static void write_cell(const char *cell, const char *guard, text *out)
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

/* Writes a tab and the gathered text, and frees that. */
static void write_gathered(text *cell, text *out)
{
    text_puts(out, "\t");
    write_cell(text_span(cell).start, "'", out);
    out->failed |= cell->failed;
    text_free(cell);
}

/* "./" before a name leaves it the name of the same file. */
static void write_head(const report *r, text *out)
{
    write_cell(r->file, "./", out);
    text_puts(out, "\t");
}

static void write_tail(const report *r, text *out)
{
    text options = {0};
    values_write_changed(&r->options, &options);
    write_gathered(&options, out);
    for (int i = 0; i < r->columns.count; i++) {
        text_puts(out, "\t");
        text_puts(out, r->columns.item[i].value);
    }
    text_puts(out, "\n");
}

static void write_messages(const report *r, text *out)
{
    text cell = {0};
    if (r->whole.cause)
        text_append_printable(&cell, span_of(r->whole.cause));
    write_gathered(&cell, out);
    for (int i = 0; i < r->notes.count; i++)
        if (r->notes.item[i].kind == NOTE_WARNING) {
            text_puts(&cell, cell.length > 0 ? " | " : "");
            text_append_printable(&cell, span_of(r->notes.item[i].text));
        }
    write_gathered(&cell, out);
}

void report_write_header(const report *r, text *out)
{
    text_puts(out, "file\tstatus\tlsp");
    for (quantity q = 0; q < QUANTITY_COUNT; q++)
        text_printf(out, "\t%s", quantities[q].info.name);
    text_puts(out, "\tcause\twarnings\toptions");
    for (int i = 0; i < r->columns.count; i++) {
        text_puts(out, "\t");
        write_cell(r->columns.item[i].name, "'", out);
    }
    text_puts(out, "\n");
}

void report_write_row(const report *r, text *out)
{
    write_head(r, out);
    text_puts(out, omegah_status_name(r->whole.status));
    text_puts(out, "\t");
    if (r->has_model)
        text_puts(out, particles[r->model.lsp].name);
    for (quantity q = 0; q < QUANTITY_COUNT; q++) {
        text_puts(out, "\t");
        if (r->known[q])
            text_puts(out, quantity_text(q, r->value[q]).text);
    }
    write_messages(r, out);
    write_tail(r, out);
}

static omegah_status match(span row, span head, span tail, const char *file, omegah_status *recorded,
                           omegah_error *err)
{
    if (row.length < head.length || memcmp(row.start, head.start, head.length) != 0)
        return fail(err, OMEGAH_USAGE, "it is not the row of %s", excerpt_of(span_of(file)).text);
    if (row.length < tail.length ||
        memcmp(row.start + row.length - tail.length, tail.start, tail.length) != 0)
        return fail(err, OMEGAH_USAGE, "it was made with other options");
    span rest = span_after(row, head.length);
    const span status = span_next_word(&rest);
    for (*recorded = OMEGAH_OK; *recorded <= OMEGAH_OUTPUT; ++*recorded)
        if (span_is(status, omegah_status_name(*recorded)))
            return OMEGAH_OK;
    return fail(err, OMEGAH_USAGE, "it has no status");
}

omegah_status report_match_row(const report *r, span row, omegah_status *recorded, omegah_error *err)
{
    text head = {0}, tail = {0};
    write_head(r, &head);
    write_tail(r, &tail);
    const omegah_status status = head.failed || tail.failed
                                     ? fail_no_memory(err)
                                     : match(row, text_span(&head), text_span(&tail), r->file, recorded, err);
    text_free(&head);
    text_free(&tail);
    return status;
}
