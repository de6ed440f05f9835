/* The MSSM as the generator reads it: multiplets in terms of mass eigenstates, and the Lagrangian built on
 * them. Conventions are those of SLHA (hep-ph/0311123), with two-component spinors and D = d + i g V. */
#ifndef OMEGAH_AMPLITUDES_MODEL_H
#define OMEGAH_AMPLITUDES_MODEL_H

#include "amplitudes/algebra/vertices.h"
#include "amplitudes/model/parameters.h"

/* One component of a chiral supermultiplet: a scalar and a left-handed fermion. */
typedef struct {
    poly scalar, fermion;
} superfield;

typedef struct {
    int size;           /* 2 for a doublet of SU(2), else 1 */
    double hypercharge; /* Q = T3 + Y */
    int colour_charge;  /* 1 for a triplet, -1 for an antitriplet, else 0 */
    superfield part[2]; /* T3 = +1/2 first */
} multiplet;

/* The multiplets of generation n start at MATTER_FIRST + n * MATTER_KINDS. */
enum { HIGGS_UP, HIGGS_DOWN, MATTER_FIRST };
enum { QUARK_DOUBLET, UP_SINGLET, DOWN_SINGLET, LEPTON_DOUBLET, LEPTON_SINGLET, MATTER_KINDS };
enum { MULTIPLET_COUNT = MATTER_FIRST + 3 * MATTER_KINDS };

/* The gauge bosons or the gauginos of the three groups, without their couplings. */
typedef struct {
    poly hypercharge;
    poly weak[2][2]; /* V^a sigma^a/2 */
    poly strong;
} gauge_fields;

typedef struct {
    multiplet multiplets[MULTIPLET_COUNT];
    gauge_fields bosons, gauginos;
} field_content;

void mssm_field_content(field_content *fields);
void mssm_lagrangian(lagrangian *l);

/* Random values of order one that obey the identities among the parameters: sines, cosines, orthogonality. */
void sample_parameters(unsigned seed, double values[PARAMETER_COUNT]);

#endif
