/* Reading a user's exclusion curve. docs/tables.md describes the forms that it may have. */
#ifndef OMEGAH_SIGNALS_EXCLUSION_FILE_H
#define OMEGAH_SIGNALS_EXCLUSION_FILE_H

#include "base/text.h"
#include "signals/exclusion.h"

/* From a file, or from its text, which messages call `name`. `options` may be NULL. Fails with OMEGAH_USAGE
 * for a bad option and OMEGAH_BAD_INPUT for a bad file; there is then nothing to free. */
omegah_status exclusion_read(const char *path, const exclusion_options *options, exclusion_curve *curve,
                             omegah_error *err);
omegah_status exclusion_parse(span content, const char *name, const exclusion_options *options,
                              exclusion_curve *curve, omegah_error *err);
void exclusion_free(exclusion_curve *curve);

#endif
