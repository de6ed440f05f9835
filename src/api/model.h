/* What the handle for a model holds. */
#ifndef OMEGAH_API_MODEL_H
#define OMEGAH_API_MODEL_H

#include "api/compute.h"
#include "api/input.h"

struct omegah_model {
    char *file;
    named_values overrides; /* all that were applied, after the mSUGRA inputs if any */
    slha *spectrum;
    spectrum_origin origin;
    mssm point;
    note_list notes;
    default_spectrum
        *beside; /* under "best", the spectrum of the default run if that is another; else NULL */
};

/* The one point at `path`, or that of the options if it is NULL. */
omegah_status input_open(const char *path, const omegah_options *o, omegah_input **input, omegah_error *err);

/* Fills a model that is all zeros. `varied` are overrides that come after all others, and may be NULL. After
 * a failure the model holds what was reached, which may be the spectrum. */
omegah_status model_fill(omegah_model *model, const omegah_input *input, const named_values *varied,
                         const omegah_options *o, omegah_error *err);

/* The same without `beside`, for the trials of a search. */
omegah_status model_fill_alone(omegah_model *model, const omegah_input *input, const named_values *varied,
                               const omegah_options *o, omegah_error *err);

#endif
