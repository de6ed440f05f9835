/* Reading a user's exclusion curve. docs/tables.md describes the forms that it may have. */
#ifndef OMEGAH_SIGNALS_EXCLUSION_FILE_H
#define OMEGAH_SIGNALS_EXCLUSION_FILE_H

#include "base/text.h"
#include "signals/exclusion.h"

/* What the command line says about a curve; NULL where it says nothing. If the file says otherwise, reading
 * fails. One of the two must give the unit. The signal defaults to sigma_v for cm3/s and else to sigma_si_p.
 */
typedef struct {
    const char *unit;    /* cm2, pb, fb, ab, zb or cm3/s */
    const char *signal;  /* a signal_name */
    const char *channel; /* the name of a final_state */
} exclusion_options;

/* From a file, or from its text, which messages call `name`. `options` may be NULL. Fails with OMEGAH_USAGE
 * for a bad option and OMEGAH_BAD_INPUT for a bad file; there is then nothing to free. */
omegah_status exclusion_read(const char *path, const exclusion_options *options, exclusion_curve *curve,
                             omegah_error *err);
omegah_status exclusion_parse(span content, const char *name, const exclusion_options *options,
                              exclusion_curve *curve, omegah_error *err);
void exclusion_free(exclusion_curve *curve);

#endif
