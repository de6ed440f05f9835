/* One s-wave channel with V = strength/r and momentum k; eta = mu strength/k is negative for attraction.
 * tests/sommerfeld/test_solver.c holds these functions against GSL's for real arguments. */
#ifndef OMEGAH_SOMMERFELD_COULOMB_H
#define OMEGAH_SOMMERFELD_COULOMB_H

#include "sommerfeld/channels.h"

/* Sommerfeld's factor 2 pi eta/(exp(2 pi eta) - 1), continued to complex momenta. */
double complex coulomb_factor(double complex eta);

/* d ln H/d rho of the outgoing Coulomb wave at rho = k r, for Im rho >= 0 and rho != 0. */
double complex coulomb_log_derivative(double complex eta, double complex rho);

/* The principal root of z with Im z >= 0, and its logarithm for z != 0, without C's care for overflow. */
double complex upper_root(double complex z);
double complex plain_log(double complex z);

#endif
