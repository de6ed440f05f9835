/* The sets of two-sparticle states that long-range forces mix, in the s wave. Masses are in GeV. Particles
 * are given as the states of amplitudes/algebra/fields.h. */
#ifndef OMEGAH_SOMMERFELD_SECTORS_H
#define OMEGAH_SOMMERFELD_SECTORS_H

#include "amplitudes/algebra/tables.h"
#include "model/mssm.h"
#include "sommerfeld/channels.h"
#include "sommerfeld/colour.h"

#define TYPICAL_X_F 25.0 /* m/T at freeze-out, where a rough value will do */

/* A pair's gap is how far it lies above two LSPs, in LSP masses. At this one its Boltzmann factor is 1e-6 for
 * x = 20, and it is far from slow when it is virtual. */
#define WIDEST_GAP 0.7

enum { SPIN_SUMMED = -1 };

typedef struct {
    int state[2];
    double mass_sum, reduced_mass;
    double strength; /* scales its forces: 1, but fading to 0 for pairs too heavy to be slow or to matter */
} pair_state;

/* The pairs of a family that have one spin and one colour. */
typedef struct {
    int spin;      /* 0 or 1, or SPIN_SUMMED where all spins have the same states */
    int multiplet; /* of the family's colour */
    int count;
    pair_state pair[CHANNELS_MAX]; /* lightest first */
} sector;

/* The sectors that share their pairs, and so their annihilation amplitudes. The first has every pair. */
typedef struct {
    colour_product colour;
    int count;
    sector sectors[MULTIPLETS_MAX];
} sector_family;

bool is_electroweakino(int state);

/* The pairs of neutralinos and charginos with a charge of 0, 1 or 2 and a gap below `widest_gap` > 0, with
 * spin 0 and then with spin 1. A sector without pairs is left out. */
void electroweakino_family(const mssm *point, double widest_gap, int charge, sector_family *family);

/* Any other pair, in each multiplet that has an s wave and feels a gluon's or a photon's force. There are no
 * sectors if its gap is too wide. */
void coulomb_family(const mssm *point, double widest_gap, const int state[2], sector_family *family);

colour_product colour_of_pair(const int state[2]);

/* In units of e. */
double charge_of(int state);

static inline bool same_pair(const int a[2], const int b[2])
{
    return (a[0] == b[0] && a[1] == b[1]) || (a[0] == b[1] && a[1] == b[0]);
}

#endif
