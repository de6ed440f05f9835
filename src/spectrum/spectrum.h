/* Every way in: from what the user has (a spectrum, an input card, or only numbers) to an SLHA spectrum. */
#ifndef OMEGAH_SPECTRUM_SPECTRUM_H
#define OMEGAH_SPECTRUM_SPECTRUM_H

#include <stddef.h>

#include "base/error.h"
#include "slha/slha.h"
#include "spectrum/options.h"

/* mSUGRA inputs, in GeV; sign_mu is +1 or -1. */
typedef struct {
    double m0, m12, a0, tan_beta, sign_mu;
} msugra;

/* One point. With neither `bytes` nor `msugra`, the overrides alone make up the input. */
typedef struct {
    const char *name; /* for messages */
    /* An SLHA spectrum, an SLHA input card, `name value` lines or YAML, told apart by content. */
    const char *bytes;
    size_t size;
    const msugra *msugra;
    int lines_above; /* of `bytes` in their file, for the line numbers in messages */
} spectrum_input;

/* Checks what can be checked without a point: the generator's name, the command's quotes, the time limit, and
 * the keys and values of the overrides. Fails with OMEGAH_USAGE. spectrum_make does not depend on it. */
omegah_status spectrum_check_options(const spectrum_options *options, omegah_error *err);

/* Reads "m0,m12,A0,tanb,sign", where sign is +, -, 1, +1 or -1. Fails with OMEGAH_USAGE. */
omegah_status spectrum_parse_msugra(const char *list, msugra *point, omegah_error *err);

/* Makes the spectrum, which the caller frees with slha_free; after a failure there is nothing to free.
 * A spectrum that was given is only parsed and overridden: judging it is left to the model. Thread-safe. */
omegah_status spectrum_make(const spectrum_input *input, const spectrum_options *options, slha **spectrum,
                            spectrum_origin *origin, note_list *notes, omegah_error *err);

#endif
