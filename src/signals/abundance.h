/* How much of the observed dark matter a point makes up, and what that does to its signals. */
#ifndef OMEGAH_SIGNALS_ABUNDANCE_H
#define OMEGAH_SIGNALS_ABUNDANCE_H

#include "observables/observables.h"
#include "signals/exclusion.h"

extern const measurement observed_omega_h2;

/* Omega h^2 over the observed value; above 1 if the point makes too much. */
double dark_matter_fraction(double omega_h2);

/* A signal as an experiment would see it that takes the LSP for all of the dark matter: scattering times the
 * fraction, annihilation times its square. A fraction above 1 counts as 1. NaN if either number is. */
double rescaled_signal(signal_kind kind, double signal, double omega_h2);

#endif
