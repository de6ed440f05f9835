/* alpha_s for the long-range force and for soft gluons, as a table that is cheap to read. Scales are
 * in GeV. */
#ifndef OMEGAH_SOMMERFELD_STRONG_COUPLING_H
#define OMEGAH_SOMMERFELD_STRONG_COUPLING_H

#include "process/scheme.h"

enum { COUPLING_NODES = 64 };

typedef struct {
    int count;
    double inverse[COUPLING_NODES]; /* 1/alpha_s, from 1 GeV upwards by factors of sqrt(2) */
} strong_coupling;

/* Follows the options of the scheme: --tree fixes the coupling, and the error budget shifts its scale. The
 * table reaches up to the scale `highest`, and is extrapolated beyond. */
void strong_coupling_init(strong_coupling *table, const scheme *s, double highest);

/* Constant below 1 GeV. */
double strong_coupling_at(const strong_coupling *table, double scale);

/* The solution of p = mass alpha_s(p). For `mass` = |colour factor| times the reduced mass over the principal
 * quantum number, this is the Bohr momentum of a level. */
double bohr_momentum(const strong_coupling *table, double mass);

#endif
