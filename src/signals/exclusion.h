/* An exclusion curve: an upper limit on one signal against the mass of the dark matter. */
#ifndef OMEGAH_SIGNALS_EXCLUSION_H
#define OMEGAH_SIGNALS_EXCLUSION_H

#include <stdbool.h>

typedef enum {
    SIGNAL_SI_P,
    SIGNAL_SI_N,
    SIGNAL_SD_P,
    SIGNAL_SD_N,
    SIGNAL_SIGMA_V,
    SIGNAL_SI_XENON,
    SIGNAL_COUNT
} signal_kind;

/* The name of its quantity: "sigma_si_p", "sigma_v". */
const char *signal_name(signal_kind kind);

typedef struct {
    double mass, limit; /* GeV; pb, or cm^3/s for sigma v */
} curve_point;

/* A pair of particles whose share of sigma v alone is limited. */
typedef struct {
    const char *name;
    int pdg[2]; /* without their signs, the lower first */
} final_state;

/* Never changed once made, so threads may share it. */
typedef struct {
    signal_kind signal;
    const final_state *channel; /* NULL for the total */
    int count;
    const curve_point *point; /* rising in mass */
} exclusion_curve;

/* What the command line says about a curve; NULL where it says nothing. If the file says otherwise, reading
 * fails. One of the two must give the unit. The signal defaults to sigma_v for cm3/s and else to sigma_si_p.
 */
typedef struct {
    const char *unit;    /* cm2, pb, fb, ab, zb or cm3/s */
    const char *signal;  /* a signal_name */
    const char *channel; /* the name of a final_state */
} exclusion_options;

/* The limit at `mass`, linear in the logarithms of both. False outside the curve's range. */
bool exclusion_limit(const exclusion_curve *curve, double mass, double *limit);

#endif
