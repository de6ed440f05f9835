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

typedef struct {
    double value; /* -ln x for equal masses */
    double slope; /* the derivative with respect to p^2: 1/(6x) for equal masses */
} zero_momentum_bubble;

/* B0(p^2; x, y) at p^2 = 0. One of the masses may be 0. */
zero_momentum_bubble vacuum_bubble(vacuum_line x, vacuum_line y);

#endif
