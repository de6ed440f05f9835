/* Short ways to call spectrum_make. */
#ifndef OMEGAH_TESTS_SPECTRUM_MAKE_H
#define OMEGAH_TESTS_SPECTRUM_MAKE_H

#include "support/contains.h"

#include "base/file.h"
#include "model/read.h"
#include "spectrum/spectrum.h"

#define EXAMPLES SOURCE_DIR "/share/examples/"

/* Options with these overrides. */
#define SET(...)                                                                                             \
    .overrides = (const char *[]){__VA_ARGS__},                                                              \
    .override_count = (int)(sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *))

typedef struct {
    omegah_status status; /* of making the spectrum, or else of reading it */
    omegah_error err;
    note_list notes;
    spectrum_origin origin;
    mssm model;
} outcome;

/* `content` may be NULL. Messages call it "card". */
static inline outcome make_text(const char *content, spectrum_options options)
{
    outcome o = {0};
    const spectrum_input input = {.name = "card", .bytes = content, .size = content ? strlen(content) : 0};
    slha *spectrum;
    o.status = spectrum_make(&input, &options, &spectrum, &o.origin, &o.notes, &o.err);
    if (!o.status)
        o.status = mssm_read(spectrum, &o.model, &o.notes, &o.err);
    slha_free(spectrum);
    return o;
}

static inline outcome make_file(const char *file, spectrum_options options)
{
    text content = {0};
    outcome o = {.status = file_read(file, &content, NULL)};
    if (!o.status)
        o = make_text(content.data, options);
    text_free(&content);
    return o;
}

static inline void assert_made(const outcome *o)
{
    if (o->status)
        fail_msg("%s", o->err.message);
}

static inline void assert_refused(outcome o, omegah_status status, const char *words)
{
    assert_contains(o.err.message, words);
    assert_int_equal(o.status, status);
}

#endif
