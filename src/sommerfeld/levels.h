/* The Coulomb levels of a pair of sparticles, and its dipole couplings to gluons and photons. Masses, momenta
 * and energies are in GeV.
 *
 * Each level is that of a pure 1/r potential, with alpha_s at the level's own Bohr momentum. Emission takes
 * alpha_s at the gluon's energy, and a scattering state at its momentum. These are the scales of Harz and
 * Petraki, arXiv:1805.01200. */
#ifndef OMEGAH_SOMMERFELD_LEVELS_H
#define OMEGAH_SOMMERFELD_LEVELS_H

#include "sommerfeld/colour.h"
#include "sommerfeld/dipole.h"
#include "sommerfeld/strong_coupling.h"

/* Two particles in the spin states that share one spectrum. Dipole radiation leaves the spin alone. */
typedef struct {
    double mass[2];
    double charge[2]; /* in units of sqrt(4 pi), so that the photon's potential is their product over r */
    colour_product colour;
    const strong_coupling *strong;
    int spin_states;
    int exchange; /* for identical particles, what the colour's symmetry times (-1)^l must be; else 0 */
} coulomb_pair;

static inline double reduced_mass_of(const coulomb_pair *pair)
{
    return pair->mass[0] * pair->mass[1] / (pair->mass[0] + pair->mass[1]);
}

/* The levels of one multiplet with the same principal quantum number. */
typedef struct {
    int multiplet, n;
    double kappa, binding;
    int l_count;
    double s_weight;       /* of l = 0: above 1 where it stands for the higher shells too */
    double presence;       /* of l > 0 and of all transitions: from 1 down to 0 in the last shells */
    int level[SHELLS_MAX]; /* the index of each l; -1 if identical particles cannot have it */
} shell;

/* At most three multiplets attract, which happens for two gluinos. Identical particles have only every
 * other l, so the most levels are those of a squark and a gluino, which bind in two multiplets with every
 * l. */
enum {
    PAIR_SHELLS_MAX = 3 * PRINCIPAL_MAX,
    PAIR_LINKED_MAX = SHELLS_MAX * (SHELLS_MAX + 1),
    PAIR_LEVELS_MAX = PAIR_LINKED_MAX + 2 * (PRINCIPAL_MAX - SHELLS_MAX),
};

typedef struct {
    int shell, l;
} level_place;

typedef struct {
    const coulomb_pair *pair;
    double gluon_weight[MULTIPLETS_MAX][MULTIPLETS_MAX], photon_weight[MULTIPLETS_MAX];
    int shell_count, level_count, linked_count;
    shell shells[PAIR_SHELLS_MAX];

    /* First, by ascending l, the linked_count levels that take part in transitions; then the higher
     * s levels. */
    level_place levels[PAIR_LEVELS_MAX];
} level_scheme;

/* Lists the levels that matter down to the temperature `coldest`. The scheme points to `pair`. */
void find_levels(const coulomb_pair *pair, double coldest, level_scheme *levels);

/* Whether dipole radiation joins two multiplets, which may be the same. */
bool multiplets_are_joined(const level_scheme *levels, int from, int to);

/* The rate of spontaneous emission at the energy omega, over the |<f|r|i>|^2 of the orbital states, summed
 * over all colours and spins. `gluon_coupling` is soft_gluon_coupling at that energy. */
double emission_rate(const level_scheme *levels, int from, int to, double omega, double gluon_coupling);

/* alpha_s, fading to 0 for gluons too soft to exist outside hadrons. */
double soft_gluon_coupling(const coulomb_pair *pair, double omega);

#endif
