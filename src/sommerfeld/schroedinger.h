/* The s-wave Schroedinger equation of coupled two-particle channels, in powers of GeV:
 *
 *     -u_a''/(2 mu_a) + sum_b V_ab(r) u_b = (E - threshold_a) u_a.
 *
 * Results are for w_a = u_a/sqrt(2 mu_a), in which the equation is symmetric. tests/sommerfeld/test_solver.c
 * holds them against the Coulomb and Hulthen potentials, which have closed forms. */
#ifndef OMEGAH_SOMMERFELD_SCHROEDINGER_H
#define OMEGAH_SOMMERFELD_SCHROEDINGER_H

#include "amplitudes/kernels/kernels.h"
#include "sommerfeld/channels.h"

typedef struct {
    int count;
    double reduced_mass[CHANNELS_MAX], threshold[CHANNELS_MAX];
    double coulomb[CHANNELS_MAX]; /* V_aa holds coulomb[a]/r */

    /* Sets the triangle of the rest of V: no worse than 1/r, and falling like exp(-screening r) or faster. */
    void (*short_range)(const void *context, double r, double *v);
    const void *context;
    double screening;
} coupled_channels;

/* The equation on a radial grid. All energies share the grid, so results are analytic in the energy. */
typedef struct schroedinger schroedinger;

/* The grid resolves waves up to `top_energy` on the real axis, and at any energy well above that axis, where
 * they die out. Its steps grow in proportion to `coarseness`, and its error like the fourth power: at 1 that
 * is about 1e-5 of the effect. `problem` is not needed afterwards. NULL if memory runs out. */
schroedinger *schroedinger_new(const coupled_channels *problem, double top_energy, double coarseness);
void schroedinger_free(schroedinger *equation); /* accepts NULL */

/* For up to BATCH energies with Im E >= 0: the triangle of the logarithmic derivative w' w^-1 at the origin
 * of the outgoing solutions, less its value i k_a without forces. It is the Green's function at zero
 * distance, up to a real constant matrix. For one channel at a real energy, its imaginary part is k (S - 1),
 * with S the Sommerfeld factor. */
void schroedinger_response(const schroedinger *equation, instruction_set isa, int count,
                           const double complex *energy, complex_batch *response);

/* The wave function in every channel at the origin, for a pair that comes in through the open channel
 * `incoming`. It is 1 there and 0 elsewhere without forces; the overall phase is arbitrary. */
void schroedinger_wave(const schroedinger *equation, double energy, int incoming,
                       double complex wave[CHANNELS_MAX]);

#endif
