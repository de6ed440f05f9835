#include "report/yaml_writer.h"

#include "report/quantity.h"

#include <string.h>

static int append_output(void *out, unsigned char *bytes, size_t length)
{
    text_append(out, (const char *)bytes, length);
    return !((text *)out)->failed;
}

/* `made` is what the event's constructor returned. */
static void emit(yaml_writer *w, yaml_event_t *event, int made)
{
    if (made && w->out->failed)
        yaml_event_delete(event);
    else if (!made || !yaml_emitter_emit(&w->emitter, event))
        w->out->failed = true;
}

static void scalar(yaml_writer *w, span value, yaml_scalar_style_t style)
{
    yaml_event_t event;
    emit(w, &event,
         yaml_scalar_event_initialize(&event, NULL, NULL, (yaml_char_t *)value.start, (int)value.length, 1, 1,
                                      style));
}

static void write_key(yaml_writer *w, const char *key)
{
    if (key)
        scalar(w, span_of(key), YAML_PLAIN_SCALAR_STYLE);
}

void writer_open(yaml_writer *w, text *out, bool marked)
{
    w->out = out;
    w->marked = marked;
    if (!yaml_emitter_initialize(&w->emitter)) {
        memset(&w->emitter, 0, sizeof w->emitter);
        out->failed = true;
        return;
    }
    yaml_emitter_set_output(&w->emitter, append_output, out);
    yaml_emitter_set_unicode(&w->emitter, 1);
    yaml_emitter_set_width(&w->emitter, -1);
    yaml_event_t event;
    emit(w, &event, yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING));
    emit(w, &event, yaml_document_start_event_initialize(&event, NULL, NULL, NULL, !marked));
}

void writer_close(yaml_writer *w)
{
    yaml_event_t event;
    emit(w, &event, yaml_document_end_event_initialize(&event, !w->marked));
    emit(w, &event, yaml_stream_end_event_initialize(&event));
    yaml_emitter_delete(&w->emitter);
}

void writer_begin_map(yaml_writer *w, const char *key, writer_style style)
{
    write_key(w, key);
    yaml_event_t event;
    emit(w, &event,
         yaml_mapping_start_event_initialize(
             &event, NULL, NULL, 1, style == ON_LINES ? YAML_BLOCK_MAPPING_STYLE : YAML_FLOW_MAPPING_STYLE));
}

void writer_end_map(yaml_writer *w)
{
    yaml_event_t event;
    emit(w, &event, yaml_mapping_end_event_initialize(&event));
}

void writer_begin_list(yaml_writer *w, const char *key, writer_style style)
{
    write_key(w, key);
    yaml_event_t event;
    emit(w, &event,
         yaml_sequence_start_event_initialize(&event, NULL, NULL, 1,
                                              style == ON_LINES ? YAML_BLOCK_SEQUENCE_STYLE
                                                                : YAML_FLOW_SEQUENCE_STYLE));
}

void writer_end_list(yaml_writer *w)
{
    yaml_event_t event;
    emit(w, &event, yaml_sequence_end_event_initialize(&event));
}

void writer_word(yaml_writer *w, const char *key, const char *word)
{
    write_key(w, key);
    scalar(w, span_of(word), YAML_PLAIN_SCALAR_STYLE);
}

void writer_integer(yaml_writer *w, const char *key, int value)
{
    char digits[16];
    format_portable(digits, sizeof digits, "%d", value);
    writer_word(w, key, digits);
}

void writer_real(yaml_writer *w, const char *key, double value)
{
    writer_word(w, key, real_text(value).text);
}

void writer_exact(yaml_writer *w, const char *key, double value)
{
    /* YAML 1.1 knows a float by its point: "173.1" will do, but not "173" or "1e-06". */
    const number_text number = short_number(value);
    const int mantissa = (int)strcspn(number.text, "eE");
    char word[sizeof number.text + 2];
    format_portable(word, sizeof word, "%.*s%s%s", mantissa, number.text,
                    strchr(number.text, '.') ? "" : ".0", number.text + mantissa);
    writer_word(w, key, word);
}

void writer_codes(yaml_writer *w, const char *key, const int *pdg, int count)
{
    writer_begin_list(w, key, ON_ONE_LINE);
    for (int i = 0; i < count; i++)
        writer_integer(w, NULL, pdg[i]);
    writer_end_list(w);
}

/* libyaml's own check, and what it lets through: surrogates and codes beyond Unicode. */
static bool is_utf8(span s)
{
    for (const unsigned char *c = (const unsigned char *)s.start; *c; c++)
        if ((c[0] == 0xed && c[1] >= 0xa0) || (c[0] == 0xf4 && c[1] >= 0x90) || c[0] > 0xf4)
            return false;
    yaml_event_t event;
    if (!yaml_scalar_event_initialize(&event, NULL, NULL, (yaml_char_t *)s.start, (int)s.length, 1, 1,
                                      YAML_ANY_SCALAR_STYLE))
        return false;
    yaml_event_delete(&event);
    return true;
}

void writer_text(yaml_writer *w, const char *key, const char *value)
{
    write_key(w, key);
    text cleaned = {0};
    span shown = span_of(value);
    if (!is_utf8(shown)) {
        text_append_printable(&cleaned, shown);
        shown = text_span(&cleaned);
    }
    w->out->failed |= cleaned.failed;
    scalar(w, shown, YAML_DOUBLE_QUOTED_SCALAR_STYLE);
    text_free(&cleaned);
}

void writer_settings(yaml_writer *w, const char *key, const named_values *list, writer_style style)
{
    writer_begin_map(w, key, style);
    for (int i = 0; i < list->count; i++) {
        const named_value *s = &list->item[i];
        writer_text(w, NULL, s->name);
        double number = 0;
        if (s->type == VALUE_NUMBER && parse_double(span_of(s->value), &number))
            writer_exact(w, NULL, number);
        else if (s->type == VALUE_SWITCH)
            writer_word(w, NULL, s->value);
        else
            writer_text(w, NULL, s->value);
    }
    writer_end_map(w);
}

void writer_preamble(yaml_writer *w, const char *file)
{
    writer_integer(w, "schema", 1);
    writer_word(w, "program", "omegah");
    writer_text(w, "version", OMEGAH_VERSION_STRING);
    writer_text(w, "file", file);
}

static void write_notes(yaml_writer *w, const char *key, const note_list *notes, note_kind kind)
{
    writer_begin_list(w, key, ON_LINES);
    for (int i = 0; i < notes->count; i++)
        if (notes->item[i].kind == kind)
            writer_text(w, NULL, notes->item[i].text);
    writer_end_list(w);
}

void writer_notes(yaml_writer *w, const note_list *notes)
{
    write_notes(w, "warnings", notes, NOTE_WARNING);
    write_notes(w, "notes", notes, NOTE_INFO);
}
