/* The exclusion curves that the option "limit" names. */
#ifndef OMEGAH_API_LIMIT_CURVES_H
#define OMEGAH_API_LIMIT_CURVES_H

#include "signals/exclusion_file.h"
#include "signals/verdict.h"

#include <stdint.h>

/* Start from {0}. */
typedef struct {
    int count;
    exclusion_curve curve[USER_CURVES_MAX];
    text content[USER_CURVES_MAX]; /* kept, since a pipe cannot be read again when another option follows */
    uint64_t digest;
    omegah_error unfit; /* why the options about curves fit none of them; OMEGAH_OK if they fit one */
} limit_curves;

/* `paths` are parted by line ends, and start with those that were read before. `facts` hold for each curve
 * that does not itself say otherwise. After a failure the curves are as they were. */
omegah_status limit_curves_read(limit_curves *curves, const char *paths, const exclusion_options *facts,
                                omegah_error *err);

/* Fails if every curve contradicts the facts. */
omegah_status limit_curves_check(const limit_curves *curves, omegah_error *err);

void limit_curves_free(limit_curves *curves);

#endif
