/* The static forces between neutralinos and charginos, from the model's three-point vertices. Powers of GeV
 * throughout. tests/sommerfeld/test_sectors.c holds them against the wino's matrices in hep-ph/0610249.
 *
 * A Majorana fermion of negative mass is the state with the spinor -gamma_5 u, which makes the potential
 * real. */
#ifndef OMEGAH_SOMMERFELD_POTENTIAL_H
#define OMEGAH_SOMMERFELD_POTENTIAL_H

#include "process/scheme.h"
#include "sommerfeld/schroedinger.h"
#include "sommerfeld/sectors.h"

enum { MEDIATORS = 6 }; /* W, Z and the Higgs bosons */

/* V_ab = sum of strength[m][entry_of(a, b)] exp(-mass[m] r)/r. */
typedef struct {
    int channel_count, count;
    double mass[MEDIATORS];
    double strength[MEDIATORS][ENTRIES_MAX];
} yukawa_potential;

/* The equation of a sector, with energies counted from its lightest pair. It points to `potential`. */
coupled_channels electroweak_problem(scheme *forces, const sector *s, yukawa_potential *potential);

/* The `coarseness` for schroedinger_new at which a result that is `share` of the total errs by about 1e-4 of
 * that total. */
double grid_coarseness(const coupled_channels *problem, const yukawa_potential *potential, double share);

#endif
