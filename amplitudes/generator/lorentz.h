/* Helicity amplitudes of single Lorentz structures, as polynomials in the kinematic variables. */
#ifndef OMEGAH_GENERATOR_LORENTZ_H
#define OMEGAH_GENERATOR_LORENTZ_H

#include "amplitudes/algebra/poly.h"
#include "amplitudes/algebra/tables.h"

/* Helicity indices. Fermions have the first two. The last is the pure-gauge state of the Ward identities. */
enum { HELICITY_PLUS, HELICITY_MINUS, HELICITY_LONGITUDINAL, HELICITY_GAUGE };

/* The arguments of slot_index. */
typedef struct {
    int channel, variant, goldstones, chirality[2];
} lorentz_structure;

/* The wave functions of the legs of one kernel. */
typedef struct external_lines external_lines;
const external_lines *prepare_lines(const uint8_t spin[4]);

/* Without couplings, the propagator's denominator, or the mass of an exchanged fermion. It includes the sign
 * of the fermion permutation. Zero where the structure does not exist for these spins. */
poly structure_amplitude(const external_lines *lines, const int helicity[4],
                         const lorentz_structure *structure);

#endif
