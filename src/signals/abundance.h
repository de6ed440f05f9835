/* How much of the observed dark matter a point makes up, and what that does to its signals. */
#ifndef OMEGAH_SIGNALS_ABUNDANCE_H
#define OMEGAH_SIGNALS_ABUNDANCE_H

#include "observables/observables.h"

extern const measurement observed_omega_h2;

typedef struct {
    double fraction;     /* Omega h^2 over the observed value; above 1 if the point makes too much */
    double scattering;   /* multiplies a nucleon cross section: the fraction, but at most 1 */
    double annihilation; /* multiplies sigma v: the square of that */
} abundance;

abundance abundance_of(double omega_h2);

#endif
