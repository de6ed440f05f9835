/* A user's exclusion curve: an upper limit on one signal against the mass of the dark matter.
 *
 * The file has two columns, mass and limit, parted by blanks, commas or semicolons. `#` starts a comment. The
 * comments `# signal: sigma_si_p`, `# unit: cm2` and `# mass unit: TeV` say what the columns hold. */
#ifndef OMEGAH_SIGNALS_EXCLUSION_H
#define OMEGAH_SIGNALS_EXCLUSION_H

#include "base/text.h"

typedef enum { SIGNAL_SI_P, SIGNAL_SI_N, SIGNAL_SD_P, SIGNAL_SD_N, SIGNAL_SIGMA_V, SIGNAL_COUNT } signal_kind;

/* "sigma_si_p", "sigma_si_n", "sigma_sd_p", "sigma_sd_n", "sigma_v". */
const char *signal_name(signal_kind kind);

/* What the command line says about a curve; NULL where it says nothing. If the file says otherwise, reading
 * fails. One of the two must give the unit. The signal defaults to sigma_v for cm3/s and else to sigma_si_p.
 */
typedef struct {
    const char *unit;   /* cm2, pb, fb, ab, zb or cm3/s */
    const char *signal; /* a signal_name */
} exclusion_options;

/* Never changed after reading, so threads may share it. */
typedef struct {
    signal_kind signal;
    int count;
    struct exclusion_point {
        double mass, limit; /* GeV, rising; pb or cm^3/s */
    } * point;
} exclusion_curve;

/* From a file, or from its decoded text, which messages call `name`. `options` may be NULL. Fails with
 * OMEGAH_USAGE for a bad option and OMEGAH_BAD_INPUT for a bad file; there is then nothing to free. */
omegah_status exclusion_read(const char *path, const exclusion_options *options, exclusion_curve *curve,
                             omegah_error *err);
omegah_status exclusion_parse(span content, const char *name, const exclusion_options *options,
                              exclusion_curve *curve, omegah_error *err);
void exclusion_free(exclusion_curve *curve);

/* The limit at `mass` in pb or cm^3/s, linear in the logarithms of both. False outside the curve's range. */
bool exclusion_limit(const exclusion_curve *curve, double mass, double *limit);

#endif
