/* What the handles for an input and a model hold. */
#ifndef OMEGAH_API_MODEL_H
#define OMEGAH_API_MODEL_H

#include "api/options.h"

struct omegah_input {
    char *file;       /* as the user gave it, for reports */
    const char *name; /* for messages */
    text bytes;       /* no data unless it came from a text */
    bool is_msugra;
    msugra gut;
    named_values overrides;
};

struct omegah_model {
    char *file;
    named_values overrides; /* all that were applied, after the mSUGRA inputs if any */
    slha *spectrum;
    spectrum_origin origin;
    mssm point;
    note_list notes;
};

/* What reports call the input at `path`, or that of the options if it is NULL. NULL without memory. */
char *input_label(const char *path, const omegah_options *o);

/* The input at `path`, or that of the options if it is NULL. */
omegah_status input_open(const char *path, const omegah_options *o, omegah_input **input, omegah_error *err);

/* Fills a model that is all zeros. After a failure it holds what was reached, which may be the spectrum. */
omegah_status model_fill(omegah_model *model, const omegah_input *input, const omegah_options *o,
                         omegah_error *err);

#endif
