/* Annihilation by way of bound states (docs/bound-states.md): a pair is captured by emitting a gluon or a
 * photon, and then is ionised, changes its level, or decays. Energies are in GeV and sigma v in GeV^-2.
 *
 * tests/sommerfeld/test_bound_states.c holds the result against the closed form for the ground state
 * (arXiv:1805.01200) and against the tables of BSFfast (arXiv:2512.23812). */
#ifndef OMEGAH_SOMMERFELD_BOUND_STATES_H
#define OMEGAH_SOMMERFELD_BOUND_STATES_H

#include "sommerfeld/levels.h"
#include "sommerfeld/temperatures.h"

/* The s-wave sigma v of one multiplet at an energy below its threshold, summed over its spin and colour
 * states and halved for identical particles. Times |psi(0)|^2, it is the sum of the widths of a level's
 * states. */
typedef double multiplet_annihilation(const void *context, int multiplet, double energy);

/* Sets sigma_v[m][j] to the effective <sigma v> at T_j of the pairs that decay in the multiplet m. It is
 * summed over states and halved as above, and fades to 0 where the plasma's gluons are confined. False if
 * memory runs out. */
bool bound_state_rates(const coulomb_pair *pair, multiplet_annihilation *annihilation, const void *context,
                       temperature_range range, double sigma_v[MULTIPLETS_MAX][TEMPERATURE_STEPS_MAX]);

#endif
