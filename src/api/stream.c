/* The points of a file, one at a time. No more is held than one point and one chunk of the file. */
#include <omegah/scan.h>

#include "api/input.h"
#include "api/stream_split.h"
#include "base/file.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Lines are counted no further, so that those of one more point still fit an int. */
enum { LINES_MAX = INT_MAX - 2 * FILE_SIZE_MAX };

struct omegah_stream {
    char *path;
    omegah_input *made; /* the point of the options, until it is handed out */
    bool finished;
    long long count; /* points that have been handed out */
    int lines;       /* that they take up */
    omegah_error failure;

    byte_stream source;
    bool is_whole; /* nothing more is to be read */
    text bytes;
    bool was_doubtful; /* the cut above the next point */
    size_t begin;      /* of the next point in `bytes` */
    splitter split;
};

static omegah_status stream_new(const char *path, omegah_stream **stream, omegah_error *err)
{
    char *copy = strdup(path);
    *stream = copy ? malloc(sizeof **stream) : NULL;
    if (!*stream) {
        free(copy);
        return fail_no_memory(err);
    }
    memset(*stream, 0, offsetof(omegah_stream, split));
    (*stream)->path = copy;
    return OMEGAH_OK;
}

omegah_status omegah_stream_open(const char *path, const omegah_options *options, omegah_stream **stream,
                                 omegah_error *err)
{
    const omegah_status status = stream_new(path ? path : "", stream, err);
    if (status)
        return status;
    omegah_stream *s = *stream;
    const omegah_options *o = options_or_defaults(options);
    if (path && !o->given[OPTION_MSUGRA])
        stream_open(&s->source, s->path, &s->failure);
    else
        input_of_options(path, o, &s->made, &s->failure);
    return OMEGAH_OK;
}

void omegah_stream_free(omegah_stream *stream)
{
    if (!stream)
        return;
    omegah_input_free(stream->made);
    stream_close(&stream->source);
    text_free(&stream->bytes);
    free(stream->path);
    free(stream);
}

/* A text in another encoding, or an event file, is read at once. */
static omegah_status read_head(omegah_stream *s, omegah_error *err)
{
    omegah_status status = stream_read(&s->source, &s->bytes, err);
    if (status || span_has_plain_lines(text_span(&s->bytes)))
        return status;
    s->is_whole = true;
    status = file_read_rest(&s->source, &s->bytes, err);
    return status ? status : text_transcode(&s->bytes, s->source.name, err);
}

static omegah_status read_more(omegah_stream *s, omegah_error *err)
{
    s->bytes.length -= s->begin;
    if (s->begin > 0)
        memmove(s->bytes.data, s->bytes.data + s->begin, s->bytes.length + 1);
    s->begin = 0;
    return s->bytes.length > FILE_SIZE_MAX ? fail_too_large(s->source.name, err)
                                           : stream_read(&s->source, &s->bytes, err);
}

/* Takes the next point's bytes off the stream, and sets `finished` if they are the last. */
static omegah_status take_point(omegah_stream *s, span *point, omegah_error *err)
{
    omegah_status status = s->count == 0 ? read_head(s, err) : OMEGAH_OK;
    splitter_start(&s->split);
    while (!status) {
        *point = span_after(text_span(&s->bytes), s->begin);
        s->is_whole |= s->source.ended;
        const size_t length =
            s->count == 0 && span_is_markup(*point) ? 0 : splitter_find(&s->split, *point, s->is_whole);
        if (length > 0 || s->is_whole) {
            s->finished = length == 0;
            point->length = s->finished ? point->length : length;
            s->begin += point->length;
            break;
        }
        status = read_more(s, err);
    }
    return status;
}

omegah_status omegah_stream_next(omegah_stream *stream, omegah_input **input, omegah_error *err)
{
    omegah_stream *s = stream;
    *input = s->made;
    s->made = NULL;
    s->finished |= *input != NULL;
    if (s->finished)
        return OMEGAH_OK;
    span point = {0};
    if (s->failure.status || take_point(s, &point, &s->failure))
        s->finished = true;
    s->count++;
    omegah_status status = input_of_file(s->path, s->finished && s->count == 1 ? 0 : s->count, input, err);
    if (status)
        return status;
    const bool is_doubtful = !s->finished && s->split.is_doubtful;
    (*input)->has_doubtful_ends = s->was_doubtful || is_doubtful;
    s->was_doubtful = is_doubtful;
    (*input)->lines_above = s->lines;
    for (span rest = point, line; !s->finished && s->lines < LINES_MAX && span_next_line(&rest, &line);)
        s->lines++;
    if (!s->failure.status)
        text_append(&(*input)->bytes, point.start ? point.start : "", point.length);
    else if (((*input)->failure = malloc(sizeof s->failure)))
        *(*input)->failure = s->failure;
    if (!(*input)->bytes.data && !(*input)->failure) {
        omegah_input_free(*input);
        *input = NULL;
        return fail_no_memory(err);
    }
    return s->failure.status ? fail(err, s->failure.status, "%s", s->failure.message) : OMEGAH_OK;
}

/* The one point of a stream, which it frees. */
static omegah_status only_point(omegah_stream *s, omegah_input **input, omegah_error *err)
{
    omegah_status status = omegah_stream_next(s, input, err);
    if (!status && !s->finished)
        status =
            fail(err, OMEGAH_BAD_INPUT,
                 "%s: it holds several spectra or cards, and only one point is taken here: give each its "
                 "own file",
                 s->source.name);
    omegah_stream_free(s);
    if (status) {
        omegah_input_free(*input);
        *input = NULL;
    }
    return status;
}

omegah_status omegah_input_read(const char *path, omegah_input **input, omegah_error *err)
{
    *input = NULL;
    omegah_stream *s;
    const omegah_status status = stream_new(path, &s, err);
    if (status)
        return status;
    stream_open(&s->source, s->path, &s->failure);
    return only_point(s, input, err);
}

omegah_status omegah_input_parse(const char *bytes, size_t length, const char *name, omegah_input **input,
                                 omegah_error *err)
{
    *input = NULL;
    omegah_stream *s;
    const omegah_status status = stream_new(name ? name : "text", &s, err);
    if (status)
        return status;
    stream_from_memory(&s->source, (span){bytes, length}, file_display_name(s->path));
    return only_point(s, input, err);
}
