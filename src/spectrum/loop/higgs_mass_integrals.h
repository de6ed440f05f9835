/* The vacuum integrals of the effective potential, and two-point functions at zero momentum. Squared masses
 * are in units of the squared renormalisation scale. */
#ifndef OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_INTEGRALS_H
#define OMEGAH_SPECTRUM_LOOP_HIGGS_MASS_INTEGRALS_H

/* A propagator: its squared mass x >= 0, ln x (0 for x = 0), and the one-loop integral J = x (ln x - 1). */
typedef struct {
    double x, log, j;
} vacuum_line;

/* A tachyon is given the modulus of its squared mass. */
vacuum_line vacuum_line_of(double x);

/* The renormalised two-loop integral I(x, y, z) of Ford, Jack and Jones (hep-ph/0111190). */
double vacuum_sunset(vacuum_line x, vacuum_line y, vacuum_line z);

/* B0(p^2; x, y) at p^2 = 0, which is -ln x for equal masses, and its derivative with respect to p^2, which is
 * then 1/(6x). One of the masses may be 0. */
double zero_momentum_b0(double x, double y);
double zero_momentum_b0_slope(double x, double y);

#endif
