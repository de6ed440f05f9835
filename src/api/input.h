/* What the handle for an input holds, and the spectrum that it gives. */
#ifndef OMEGAH_API_INPUT_H
#define OMEGAH_API_INPUT_H

#include "api/options.h"

struct omegah_input {
    char *file;             /* as the user gave it, for reports */
    const char *name;       /* for messages */
    text bytes;             /* no data unless it came from a text */
    int lines_above;        /* in its file, which other points take up */
    bool has_doubtful_ends; /* it was parted from a point that starts with another block */
    omegah_error *failure;  /* why the file could not be read; else NULL */
    bool is_msugra;
    msugra gut;
    named_values overrides;
};

/* What reports call the input at `path`, or that of the options if it is NULL. NULL without memory. */
char *input_label(const char *path, const omegah_options *o);

/* An input without bytes yet, for the point of a file with this number, from 1; 0 if it is the only one. */
omegah_status input_of_file(const char *path, long long number, omegah_input **input, omegah_error *err);

/* The input that the options "msugra" and "set" make up. `path` is a file that was given too, or NULL. */
omegah_status input_of_options(const char *path, const omegah_options *o, omegah_input **input,
                               omegah_error *err);

/* spectrum_make for the input, with `overrides`, all numbers, in place of its own and of the option "set". */
omegah_status input_spectrum(const omegah_input *input, const named_values *overrides,
                             const omegah_options *o, slha **spectrum, spectrum_origin *origin,
                             note_list *notes, omegah_error *err);

#endif
