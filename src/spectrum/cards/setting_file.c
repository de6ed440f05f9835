/* Parameter files: the paper's `name value` lines, and YAML. */
#include "spectrum/cards/setting.h"

#include "base/number.h"

#include <stdio.h>
#include <string.h>
#include <yaml.h>

static span without_comment(span line)
{
    return span_trim(span_before(line, "#!"));
}

/* Judges by the first line that is neither blank nor a comment. */
static bool is_yaml(span content)
{
    for (span line; span_next_line(&content, &line);) {
        line = without_comment(line);
        if (line.length > 0)
            return span_find(line, ":") || span_starts_with(line, "---") || span_starts_with(line, "{") ||
                   span_starts_with(line, "%YAML");
    }
    return false;
}

static omegah_status add_lines(settings *list, span content, const char *file, int lines_above,
                               omegah_error *err)
{
    omegah_status status = OMEGAH_OK;
    int number = lines_above;
    for (span line; !status && span_next_line(&content, &line);) {
        number++;
        line = without_comment(line);
        if (line.length == 0)
            continue;
        span words = span_before(line, "=");
        const span key = span_next_word(&words);
        span value = span_skip_blanks(span_after(line, key.length));
        if (span_starts_with(value, "="))
            value = span_skip_blanks(span_after(value, 1));
        span rest = value;
        double ignored;
        if (list->count == 0 && !parse_double(span_next_word(&rest), &ignored) && !span_is(key, "sgn"))
            return fail(
                err, OMEGAH_BAD_INPUT,
                "%s:%d: this is neither SLHA, which has BLOCK lines, nor a list of `name value` lines, "
                "nor YAML: '%s'",
                file, number, excerpt_of(line).text);
        status = settings_add(list, key, value, file, number, err);
    }
    return status;
}

/* The YAML is one mapping from keys to numbers. A block's name may map to its entries instead. */
typedef struct {
    settings *list;
    const char *file;
    int lines_above, depth, documents;
    bool has_key;
    excerpt block, key;
} yaml_walk;

static omegah_status add_yaml_value(yaml_walk *w, span value, int line, omegah_error *err)
{
    char key[2 * sizeof(excerpt)];
    snprintf(key, sizeof key, "%s%s%s", w->depth > 1 ? w->block.text : "", w->depth > 1 ? "." : "",
             w->key.text);
    return settings_add(w->list, span_of(key), value, w->file, line, err);
}

static omegah_status take_event(yaml_walk *w, const yaml_event_t *event, omegah_error *err)
{
    const int line = w->lines_above + (int)event->start_mark.line + 1;
    switch (event->type) {
    case YAML_DOCUMENT_START_EVENT:
        if (w->documents++ == 0)
            return OMEGAH_OK;
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: a second YAML document; a file holds one point", w->file,
                    line);
    case YAML_MAPPING_START_EVENT:
        if (w->depth > (w->has_key ? 1 : 0))
            break;
        w->depth++;
        w->block = w->key;
        w->has_key = false;
        return OMEGAH_OK;
    case YAML_MAPPING_END_EVENT:
        w->depth--;
        return OMEGAH_OK;
    case YAML_SCALAR_EVENT: {
        const span scalar = {(const char *)event->data.scalar.value, event->data.scalar.length};
        if (w->depth == 0)
            break;
        w->has_key = !w->has_key;
        if (!w->has_key)
            return add_yaml_value(w, scalar, line, err);
        w->key = excerpt_of(scalar);
        return OMEGAH_OK;
    }
    case YAML_ALIAS_EVENT:
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: YAML aliases are not supported: write the number", w->file,
                    line);
    case YAML_SEQUENCE_START_EVENT:
        break;
    default:
        return OMEGAH_OK;
    }
    return fail(err, OMEGAH_BAD_INPUT, "%s:%d: a YAML input maps each name to one number, as in `mu: 350`",
                w->file, line);
}

/* libyaml refuses text that is not UTF-8. Keys and numbers are ASCII, so a no-break space becomes a blank,
 * and any other byte above 127, which can only be in a comment, a question mark. */
static text as_ascii(span s)
{
    text plain = {0};
    while (s.length > 0) {
        const bool is_space = span_starts_with(s, "\xc2\xa0");
        text_append(&plain, is_space ? " " : s.start[0] & 0x80 ? "?" : s.start, 1);
        s = span_after(s, is_space ? 2 : 1);
    }
    return plain;
}

static omegah_status add_yaml(settings *list, span content, const char *file, int lines_above,
                              omegah_error *err)
{
    text plain = as_ascii(content);
    yaml_parser_t parser;
    if (plain.failed || !yaml_parser_initialize(&parser)) {
        text_free(&plain);
        return fail_no_memory(err);
    }
    yaml_parser_set_input_string(&parser, (const unsigned char *)plain.data, plain.length);
    yaml_walk walk = {.list = list, .file = file, .lines_above = lines_above};
    omegah_status status = OMEGAH_OK;
    for (bool done = false; !done && !status;) {
        yaml_event_t event;
        if (!yaml_parser_parse(&parser, &event)) {
            status = fail(err, OMEGAH_BAD_INPUT, "%s:%d: not valid YAML: %s", file,
                          lines_above + (int)parser.problem_mark.line + 1,
                          parser.problem ? parser.problem : "no memory");
            break;
        }
        done = event.type == YAML_STREAM_END_EVENT;
        status = take_event(&walk, &event, err);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    text_free(&plain);
    return status;
}

omegah_status settings_add_file(settings *list, span content, const char *file, int lines_above,
                                omegah_error *err)
{
    enum { PARAMETER_FILE_MAX = 1 << 20 };
    if (content.length > PARAMETER_FILE_MAX)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s: this is not SLHA, which has BLOCK lines, and is over the limit of %d bytes for a "
                    "parameter file",
                    file, PARAMETER_FILE_MAX);
    const omegah_status status = is_yaml(content) ? add_yaml(list, content, file, lines_above, err)
                                                  : add_lines(list, content, file, lines_above, err);
    if (!status && list->count == 0)
        return fail(err, OMEGAH_BAD_INPUT, "%s: the input is empty: it has no BLOCK and no parameter", file);
    return status;
}
