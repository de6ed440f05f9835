/* Text -> blocks. Lines are only located here; their values are read when they are looked up. */
#include "slha/storage.h"

#include "base/file.h"
#include "base/number.h"
#include "slha/repeats.h"

#include <string.h>

static slha_range range_of(const slha *doc, span s)
{
    const uint32_t begin = (uint32_t)(s.start - doc->pool.data);
    return (slha_range){begin, begin + (uint32_t)s.length};
}

/* Cuts the comment off `line` and returns it. Both come back trimmed. */
static span take_comment(span *line)
{
    const char *mark = memchr(line->start, '#', line->length);
    const size_t length = mark ? (size_t)(mark - line->start) : line->length;
    const span comment = span_after(*line, mark ? length + 1 : length);
    *line = span_trim((span){line->start, length});
    return span_trim(comment);
}

/* Whether `line`, which has no leading blanks, starts with this whole word. */
static bool has_keyword(span line, const char *keyword)
{
    if (!span_starts_with(line, keyword))
        return false;
    const span rest = span_after(line, strlen(keyword));
    return rest.length == 0 || span_starts_blank(rest) || *rest.start == '#';
}

static bool is_statement(span line)
{
    return *line.start >= 'A' && (has_keyword(line, "BLOCK") || has_keyword(line, "DECAY") ||
                                  has_keyword(line, "XSECTION") || has_keyword(line, "DECAY1L"));
}

static bool is_tag(span line)
{
    return *line.start == '<' || span_starts_with(line, "]]>");
}

bool slha_has_block_statement(span s)
{
    s = span_without_bom(s);
    for (span line; span_next_line(&s, &line);)
        if (has_keyword(span_skip_blanks(line), "BLOCK"))
            return true;
    return false;
}

/* The scale in what follows a block's name: "Q= 1e3", "Q=1e3" or "Q = 1e3". */
static double scale_of(span rest)
{
    rest = span_skip_blanks(rest);
    if (!span_starts_with(rest, "Q"))
        return 0;
    rest = span_skip_blanks(span_after(rest, 1));
    if (span_starts_with(rest, "="))
        rest = span_after(rest, 1);
    double scale;
    return parse_double(span_next_word(&rest), &scale) && scale > 0 ? scale : 0;
}

static omegah_status add_statement(slha *doc, span line, int number, omegah_error *err)
{
    if (doc->block_count == SLHA_BLOCKS_MAX)
        return fail(err, OMEGAH_BAD_INPUT, "%s: more than the limit of %d blocks and tables",
                    slha_where(doc, number).text, SLHA_BLOCKS_MAX);
    slha_block *block = slha_push_block(doc);
    if (!block)
        return fail_no_memory(err);
    block->line = number;
    block->source = range_of(doc, line);
    block->comment = range_of(doc, take_comment(&line));
    if (span_is(span_next_word(&line), "BLOCK")) {
        slha_store_name(block->name, span_next_word(&line));
        block->scale = scale_of(line);
    }
    return OMEGAH_OK;
}

static omegah_status add_entry(slha *doc, span line, int number, omegah_error *err)
{
    if (doc->entry_count == SLHA_ENTRIES_MAX)
        return fail(err, OMEGAH_BAD_INPUT, "%s: more than the limit of %d entries",
                    slha_where(doc, number).text, SLHA_ENTRIES_MAX);
    slha_entry *entry = slha_push_entry(doc, doc->block_count - 1);
    if (!entry)
        return fail_no_memory(err);
    entry->line = number;
    entry->comment = range_of(doc, take_comment(&line));
    entry->fields = range_of(doc, line);
    slha_index_entry(doc, entry);
    return OMEGAH_OK;
}

/* `number` is that of the first line of `rest`. */
static omegah_status parse_lines(slha *doc, span rest, int number, omegah_error *err)
{
    for (span line; span_next_line(&rest, &line); number++) {
        if (line.length > SLHA_LINE_MAX)
            return fail(err, OMEGAH_BAD_INPUT, "%s: line longer than the limit of %d bytes",
                        slha_where(doc, number).text, SLHA_LINE_MAX);
        const span content = span_skip_blanks(span_without_bom(line)); /* files get concatenated */
        if (content.length == 0 || *content.start == '#' || (doc->embedded && is_tag(content)))
            continue;
        omegah_status status = OMEGAH_OK;
        if (is_statement(content))
            status = add_statement(doc, span_without_bom(line), number, err);
        else if (doc->block_count == 0)
            continue; /* what a program printed before its spectrum */
        else if (doc->block[doc->block_count - 1].name[0])
            status = add_entry(doc, content, number, err);
        if (status != OMEGAH_OK)
            return status;
        doc->block[doc->block_count - 1].source.end = range_of(doc, rest).begin;
    }
    return OMEGAH_OK;
}

/* Narrows `body` to what lies between its <slha> tags, and advances `number` to the first line of that. */
static omegah_status find_embedded(slha *doc, span *body, int *number, omegah_error *err)
{
    const char *open = span_find(*body, "<slha");
    if (!open && slha_has_block_statement(*body)) {
        doc->embedded = true; /* some writers put the blocks straight into the header */
        return OMEGAH_OK;
    }
    if (!open)
        return fail(err, OMEGAH_BAD_INPUT, "%s: an event or XML file with no <slha> header", doc->name);
    for (const char *c = body->start; c < open; c++)
        *number += *c == '\n';
    *body = span_after(*body, (size_t)(open - body->start));
    const char *close = span_find(*body, "</slha>");
    if (!close)
        return fail(err, OMEGAH_BAD_INPUT, "%s: <slha> is never closed", slha_where(doc, *number).text);
    body->length = (size_t)(close - body->start);
    if (span_starts_with(*body, "<slha>"))
        *body = span_after(*body, strlen("<slha>"));
    doc->embedded = true;
    return OMEGAH_OK;
}

static omegah_status parse_pool(slha *doc, int lines_above, omegah_error *err)
{
    if (doc->pool.length > 2 * (size_t)FILE_SIZE_MAX)
        return fail(err, OMEGAH_BAD_INPUT, "%s: larger than the limit of %d MiB", doc->name,
                    FILE_SIZE_MAX >> 20);
    omegah_status status = text_transcode(&doc->pool, doc->name, err);
    if (status != OMEGAH_OK)
        return status;
    doc->source_length = doc->pool.length;
    span body = text_span(&doc->pool);
    int number = 1 + lines_above;
    if (span_is_markup(body))
        status = find_embedded(doc, &body, &number, err);
    if (status == OMEGAH_OK)
        status = parse_lines(doc, body, number, err);
    if (status != OMEGAH_OK)
        return status;
    for (int b = 0; b < doc->block_count; b++)
        if (doc->block[b].name[0])
            return slha_check_one_point(doc, err);
    return fail(err, OMEGAH_BAD_INPUT, "%s: %s", doc->name,
                span_trim(body).length ? "not SLHA: no line starts with BLOCK" : "the input is empty");
}

static omegah_status parse_bytes(text *bytes, const char *name, int lines_above, slha **doc,
                                 omegah_error *err)
{
    *doc = slha_new(name);
    if (!*doc) {
        text_free(bytes);
        return fail_no_memory(err);
    }
    text_free(&(*doc)->pool);
    (*doc)->pool = *bytes;
    *bytes = (text){0};
    const omegah_status status = parse_pool(*doc, lines_above, err);
    if (status != OMEGAH_OK) {
        slha_free(*doc);
        *doc = NULL;
    }
    return status;
}

omegah_status slha_parse_owned(text *bytes, const char *name, slha **doc, omegah_error *err)
{
    return parse_bytes(bytes, name, 0, doc, err);
}

omegah_status slha_parse_below(span bytes, const char *name, int lines_above, slha **doc, omegah_error *err)
{
    text copy = {0};
    text_append(&copy, bytes.start, bytes.length);
    return parse_bytes(&copy, name, lines_above, doc, err);
}

omegah_status slha_parse(span bytes, const char *name, slha **doc, omegah_error *err)
{
    return slha_parse_below(bytes, name, 0, doc, err);
}

omegah_status slha_read(const char *path, slha **doc, omegah_error *err)
{
    text bytes = {0};
    *doc = NULL;
    const omegah_status status = file_read(path, &bytes, err);
    return status == OMEGAH_OK ? slha_parse_owned(&bytes, file_display_name(path), doc, err) : status;
}
