/* The fields of the Feynman rules: the particles and, in Feynman gauge, the Goldstone bosons.
 *
 * A state is a field or its conjugate, and always counts as incoming. The CP-odd scalars enter as i A and i
 * G0. That makes every coupling real, at the price of a sign in their propagators. */
#ifndef OMEGAH_ALGEBRA_FIELDS_H
#define OMEGAH_ALGEBRA_FIELDS_H

#include "model/particle.h"

enum { F_G0 = PARTICLE_COUNT, F_G_CHARGED, FIELD_COUNT, STATE_COUNT = 2 * FIELD_COUNT };

_Static_assert(STATE_COUNT < 256, "the tables name a state by one byte");

typedef enum { SPIN_SCALAR, SPIN_FERMION, SPIN_VECTOR, SPIN_NONE } spin_kind;
typedef enum { COLOUR_SINGLET, COLOUR_TRIPLET, COLOUR_OCTET, COLOUR_ANTITRIPLET } colour_kind;
enum { LEFT, RIGHT };

static inline int state_of(int field)
{
    return 2 * field;
}

static inline int field_of(int state)
{
    return state / 2;
}

/* The particle that gives a field its mass and width. */
static inline particle field_particle(int field)
{
    return field == F_G0 ? P_Z : field == F_G_CHARGED ? P_W : (particle)field;
}

static inline bool field_is_cp_odd(int field)
{
    return field == P_A || field == F_G0;
}

/* The Goldstone boson that belongs to a W or Z state; -1 for any other state. */
static inline int goldstone_of(int state)
{
    return field_of(state) == P_Z   ? state_of(F_G0)
           : field_of(state) == P_W ? state_of(F_G_CHARGED) + state % 2
                                    : -1;
}

/* The sign in the Ward identity k.M(V)/M_V = sign M(G), for an incoming vector of momentum k. A gauge
 * transformation shifts V by k and the doublet by its generator times the vacuum value: G+ by M_W, but G- and
 * i G0 by minus their mass. */
static inline double goldstone_sign(int state)
{
    return state == state_of(P_W) ? -1 : 1;
}

#endif
