/* From terms of the Lagrangian to Feynman rules. */
#ifndef OMEGAH_ALGEBRA_VERTICES_H
#define OMEGAH_ALGEBRA_VERTICES_H

#include "amplitudes/algebra/states.h"

/* One term's share of one vertex. The key orders and identifies vertices. */
typedef struct {
    uint64_t key;
    term value;
} vertex_share;

typedef struct {
    int count;
    vertex_share *shares;
} lagrangian;

/* Adds terms with three or four fields; those with fewer are masses and tadpoles, which the spectrum
 * replaces. The spins of a term's fields (a, b, c), in the order written, imply its Lorentz structure:
 *
 *   two fermions and a scalar   psi_a psi_b, both left- or both right-handed
 *   two fermions and a vector   psi_a^dagger sigmabar^mu psi_b V_mu, the right-handed field first
 *   two scalars and a vector    (p_a - p_b).V, momenta incoming
 *   two vectors and scalars     V.V
 *   three vectors               (p_a.b)(a.c) - (p_a.c)(a.b) + cyclic
 *
 * Their colours imply its colour factor: delta, T^a, or i f^abc. */
void add_terms(lagrangian *l, poly terms);

/* The same for terms in which four coloured fields (a, b, c, d) are joined as (a b)(c d) through `exchanged`,
 * or four vectors are contracted in the pairs of `lorentz`. add_terms stands for a singlet and (a.b)(c.d). */
void add_quartic_terms(lagrangian *l, poly terms, colour_kind exchanged, channel_kind lorentz);

/* Sorts the shares, and returns the vertex that starts at *next as a polynomial in the parameters. */
void sort_shares(lagrangian *l);
poly next_vertex(const lagrangian *l, int *next);

/* Three states in the top bytes of a key, then the chirality; or four, then the three kinds of contact_entry.
 */
#define CONTACT_BIT (UINT64_C(1) << 63)
static inline int key_byte(uint64_t key, int place)
{
    return (int)(key >> (8 * (6 - place)) & 0xff);
}

#endif
