/* Look-ups in the generated vertex table by state, with the conventions of amplitudes/diagrams/couplings.h.
 */
#ifndef OMEGAH_PROCESS_DECAYS_VERTICES_H
#define OMEGAH_PROCESS_DECAYS_VERTICES_H

#include "amplitudes/diagrams/couplings.h"

#include <complex.h>
#include <math.h>

/* The fine-structure constant that belongs to a real photon. */
#define ALPHA_REAL_PHOTON (1 / 137.036)

static inline double squared_modulus(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

static inline int conjugate_of(int state)
{
    return state_table[state].conjugate;
}

/* Signed for a Majorana fermion. */
static inline double state_mass(const couplings *c, int state)
{
    return c->mass[field_particle(field_of(state))];
}

static inline bool is_goldstone(int state)
{
    return field_of(state) == F_G0 || field_of(state) == F_G_CHARGED;
}

static inline bool is_sparticle(int state)
{
    return !is_goldstone(state) && field_of(state) >= P_FIRST_SPARTICLE;
}

typedef struct {
    const vertex_entry *first, *end;
} vertex_range;

/* The vertices that the incoming states a and b have with any third. */
static inline vertex_range vertices_with(int a, int b)
{
    const uint16_t *first = &vertex_first[a * STATE_COUNT + b];
    return (vertex_range){vertex_table + first[0], vertex_table + first[1]};
}

static inline vertex_value entry_value(couplings *c, const vertex_entry *v)
{
    return (vertex_value){coupling_value(c, v->coupling[LEFT]), coupling_value(c, v->coupling[RIGHT])};
}

/* Both numbers are 0 if the three incoming states have no vertex. */
static inline vertex_value vertex_of_states(couplings *c, int a, int b, int third)
{
    const vertex_range range = vertices_with(a, b);
    for (const vertex_entry *v = range.first; v < range.end; v++)
        if (v->third == third)
            return entry_value(c, v);
    return (vertex_value){0, 0};
}

/* What a state that runs in a loop gives to the emission of a real photon or gluon: its charge times the
 * coupling. For a photon the colours of the loop are summed. For a gluon, Tr(T^a T^b) = delta^ab/2 is left
 * out. */
double emission_charge(const couplings *c, int state, particle boson);

#endif
