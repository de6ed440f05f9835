/* Two-body kinematics, in GeV. */
#ifndef OMEGAH_PROCESS_KINEMATICS_H
#define OMEGAH_PROCESS_KINEMATICS_H

#include "amplitudes/diagrams/reaction.h"
#include "base/quadrature.h"

#include <math.h>

/* The centre-of-mass momentum of two particles with masses of either sign; 0 below their threshold. */
static inline double pair_momentum(double sqrt_s, double mass1, double mass2)
{
    const double sum = fabs(mass1) + fabs(mass2), difference = fabs(mass1) - fabs(mass2);
    if (sqrt_s <= sum)
        return 0;
    return sqrt((sqrt_s - sum) * (sqrt_s + sum) * (sqrt_s - difference) * (sqrt_s + difference)) /
           (2 * sqrt_s);
}

static inline double pair_energy(double momentum, double mass1, double mass2)
{
    return sqrt(momentum * momentum + mass1 * mass1) + sqrt(momentum * momentum + mass2 * mass2);
}

static inline double initial_threshold(const reaction *r)
{
    return fabs(r->mass[0]) + fabs(r->mass[1]);
}

static inline double final_threshold(const reaction *r)
{
    return fabs(r->mass[2]) + fabs(r->mass[3]);
}

/* The incoming times the outgoing momentum, at the price of one root; 0 below either threshold. */
static inline double momentum_product(const reaction *r, double sqrt_s)
{
    const double in = initial_threshold(r), in_difference = fabs(r->mass[0]) - fabs(r->mass[1]);
    const double out = final_threshold(r), out_difference = fabs(r->mass[2]) - fabs(r->mass[3]);
    if (sqrt_s <= in || sqrt_s <= out)
        return 0;
    return sqrt(((sqrt_s - in) * (sqrt_s + in)) * ((sqrt_s - in_difference) * (sqrt_s + in_difference)) *
                (((sqrt_s - out) * (sqrt_s + out)) *
                 ((sqrt_s - out_difference) * (sqrt_s + out_difference)))) /
           (4 * sqrt_s * sqrt_s);
}

/* Where a singularity lies in the square root of its variable, which is how a threshold is integrated. Of the
 * two roots it is the one with a positive real part. */
static inline singularity singularity_root(singularity y)
{
    const double size = sqrt(y.real * y.real + y.imaginary * y.imaginary),
                 larger = sqrt((size + fabs(y.real)) / 2);
    const double smaller = larger > 0 ? y.imaginary / (2 * larger) : 0;
    return y.real > 0 ? (singularity){larger, smaller} : (singularity){smaller, larger};
}

/* 1/2 for identical final particles. */
static inline double symmetry_factor(const reaction *r)
{
    return r->state[2] == r->state[3] ? 0.5 : 1;
}

/* The number of spin and colour states that come in. */
static inline int initial_states(const reaction *r)
{
    return particle_states(field_of(r->state[0])) *
           (r->state[1] == NO_STATE ? 1 : particle_states(field_of(r->state[1])));
}

#endif
