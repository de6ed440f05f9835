#include "benchmarks/editor.h"

#include "report/yaml_writer.h"

static void copy_up_to(benchmark_editor *e, size_t offset)
{
    if (offset <= e->copied)
        return;
    text_append(&e->out, e->old.start + e->copied, offset - e->copied);
    e->copied = offset;
}

/* Puts in one more member. `written` is a mapping or list that holds only that, in the style of the opening.
 */
static void insert(benchmark_editor *e, opening *at, text *written)
{
    copy_up_to(e, at->offset);
    span rest = span_trim(text_span(written));
    if (at->in_brackets && rest.length >= 2) {
        text_puts(&e->out, at->empty ? "" : ", ");
        text_append(&e->out, rest.start + 1, rest.length - 2);
    } else {
        if (e->out.length > 0 && e->out.data[e->out.length - 1] != '\n')
            text_puts(&e->out, "\n");
        for (span line; span_next_line(&rest, &line);)
            text_printf(&e->out, "%*s%.*s\n", at->indent, "", SPAN_ARGS(line));
    }
    at->empty = false;
    e->out.failed |= written->failed;
    text_free(written);
}

static writer_style style_of(const opening *at)
{
    return at->in_brackets ? ON_ONE_LINE : ON_LINES;
}

static void write_values(yaml_writer *w, const report *r, writer_style style)
{
    writer_begin_map(w, "expect", style);
    for (quantity q = 0; q < QUANTITY_COUNT; q++)
        if (r->known[q] && quantities[q].role == QUANTITY_PINNED)
            writer_word(w, quantities[q].info.name, quantity_text(q, r->value[q]).text);
    writer_end_map(w);
}

omegah_status editor_refresh(benchmark_editor *e, const benchmark_point *point, const report *r,
                             omegah_error *err)
{
    for (int i = 0; i < point->expected_count; i++) {
        const expectation *old = &point->expected[i];
        if (!r->known[old->what])
            return fail(err, OMEGAH_BAD_INPUT, "%s:%d: nothing was recorded: this point has no %s any more",
                        e->path, point->line, quantities[old->what].info.name);
        copy_up_to(e, old->begin);
        text_puts(&e->out, quantity_text(old->what, r->value[old->what]).text);
        e->copied = old->end;
    }
    if (point->expected_count > 0)
        return OMEGAH_OK;
    opening end = point->end;
    text written = {0};
    yaml_writer w;
    writer_open(&w, &written, false);
    writer_begin_map(&w, NULL, style_of(&end));
    write_values(&w, r, style_of(&end));
    writer_end_map(&w);
    writer_close(&w);
    insert(e, &end, &written);
    return OMEGAH_OK;
}

void editor_add(benchmark_editor *e, opening *end, const benchmark_point *point, const report *r)
{
    text written = {0};
    yaml_writer w;
    writer_open(&w, &written, false);
    writer_begin_list(&w, NULL, style_of(end));
    writer_begin_map(&w, NULL, style_of(end));
    if (point->name)
        writer_text(&w, "name", point->name);
    if (point->file)
        writer_text(&w, "file", point->file);
    if (point->options.count > 0)
        writer_settings(&w, "options", &point->options, ON_ONE_LINE);
    if (point->set.count > 0)
        writer_settings(&w, "set", &point->set, ON_ONE_LINE);
    write_values(&w, r, style_of(end));
    writer_end_map(&w);
    writer_end_list(&w);
    writer_close(&w);
    insert(e, end, &written);
}

/* Whatever layout the old text had, only one that reads back in full may take its place. */
omegah_status editor_finish(benchmark_editor *e, int old_count, omegah_error *err)
{
    copy_up_to(e, e->old.length);
    if (e->out.failed)
        return fail_no_memory(err);
    benchmark_file again;
    bool whole = !benchmark_file_parse(text_span(&e->out), e->path, &again, NULL);
    const int count = again.count;
    for (int i = 0; whole && i < count; i++)
        whole = again.point[i].expected_count > 0;
    benchmark_file_free(&again);
    if (!whole || count < old_count)
        return fail(err, OMEGAH_BAD_INPUT, "%s: cannot record into this layout: put one key on each line",
                    e->path);
    return count > 0 ? OMEGAH_OK
                     : fail(err, OMEGAH_USAGE, "%s has no points: name the files to record", e->path);
}
