/* Quantum numbers of the states, and the hermitian conjugate that follows from them. */
#ifndef OMEGAH_ALGEBRA_STATES_H
#define OMEGAH_ALGEBRA_STATES_H

#include "amplitudes/algebra/poly.h"
#include "amplitudes/algebra/tables.h"

#include <stdio.h>

state_info describe_state(int state);

/* Fields keep their order; a left-handed Weyl field becomes the right-handed field of the conjugate state. */
poly conjugate(poly a);

void write_states(FILE *out);

#endif
