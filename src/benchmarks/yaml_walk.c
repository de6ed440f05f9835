#include "benchmarks/yaml_walk.h"

#include <string.h>

/* Marks come in rising order but for those of empty values, which the loop leaves where the last one was. */
static size_t offset_of(yaml_walk *r, yaml_mark_t mark)
{
    for (; r->characters < mark.index && r->bytes < r->content.length; r->characters++)
        do
            r->bytes++;
        while (r->bytes < r->content.length && (r->content.start[r->bytes] & 0xc0) == 0x80);
    return r->bytes;
}

size_t walk_offset(yaml_walk *r)
{
    return offset_of(r, r->event.start_mark);
}

void walk_refuse(yaml_walk *r, const char *format, ...)
{
    if (r->status)
        return;
    char cause[sizeof r->err->message];
    va_list args;
    va_start(args, format);
    vformat_portable(cause, sizeof cause, format, args);
    va_end(args);
    r->status = fail(r->err, OMEGAH_BAD_INPUT, "%s:%zu: %s", r->name, r->event.start_mark.line + 1, cause);
}

void walk_out_of_memory(yaml_walk *r)
{
    if (!r->status)
        r->status = fail_no_memory(r->err);
}

bool walk_sees(const yaml_walk *r, yaml_event_type_t type)
{
    return !r->status && r->event.type == type;
}

void walk_advance(yaml_walk *r)
{
    if (r->status)
        return;
    /* The end of a mapping or list without brackets has no width, and lies beyond the comments after it. */
    if (r->event.end_mark.index > r->event.start_mark.index)
        r->used_to = offset_of(r, r->event.end_mark);
    yaml_event_delete(&r->event);
    if (!yaml_parser_parse(&r->parser, &r->event)) {
        r->event.start_mark = r->parser.problem_mark;
        if (r->parser.error == YAML_READER_ERROR) /* a bad byte has an offset, and no line */
            for (size_t i = 0; i < r->parser.problem_offset && i < r->content.length; i++)
                r->event.start_mark.line += r->content.start[i] == '\n';
        if (r->parser.error == YAML_MEMORY_ERROR)
            walk_out_of_memory(r);
        walk_refuse(r, "not YAML: %s", r->parser.problem ? r->parser.problem : "unreadable");
    } else if (r->event.type == YAML_ALIAS_EVENT) {
        walk_refuse(r, "aliases are not supported: write the value out");
    }
}

void walk_open(yaml_walk *r, span content, const char *name, omegah_error *err)
{
    *r = (yaml_walk){.content = content, .name = name, .err = err};
    if (!yaml_parser_initialize(&r->parser)) {
        memset(&r->parser, 0, sizeof r->parser);
        walk_out_of_memory(r);
        return;
    }
    yaml_parser_set_encoding(&r->parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&r->parser, (const unsigned char *)content.start, content.length);
    walk_advance(r);
    walk_advance(r);
    if (!walk_sees(r, YAML_DOCUMENT_START_EVENT))
        walk_refuse(r, "the file is empty");
    walk_advance(r);
}

omegah_status walk_close(yaml_walk *r)
{
    walk_advance(r);
    if (!walk_sees(r, YAML_STREAM_END_EVENT))
        walk_refuse(r, "a second document starts here");
    yaml_event_delete(&r->event);
    yaml_parser_delete(&r->parser);
    return r->status;
}

bool walk_enter(yaml_walk *r, yaml_event_type_t start, const char *what)
{
    if (!walk_sees(r, start))
        walk_refuse(r, "%s must be a %s", what, start == YAML_MAPPING_START_EVENT ? "mapping" : "list");
    walk_advance(r);
    return !r->status;
}

bool walk_more(yaml_walk *r)
{
    if (!walk_sees(r, YAML_MAPPING_END_EVENT) && !walk_sees(r, YAML_SEQUENCE_END_EVENT))
        return !r->status;
    walk_advance(r);
    return false;
}

const char *walk_scalar(yaml_walk *r, const char *what)
{
    const char *value = walk_sees(r, YAML_SCALAR_EVENT) ? (const char *)r->event.data.scalar.value : NULL;
    if (value && value[0] && strlen(value) == r->event.data.scalar.length)
        return value;
    walk_refuse(r, "%s must be one word, number or text", what);
    return NULL;
}
