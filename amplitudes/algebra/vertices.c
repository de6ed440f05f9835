/* A vertex is the derivative of the Lagrangian: the sum over all ways of giving a term's fields to the legs.
 */
#include "amplitudes/algebra/vertices.h"

#include <stdlib.h>
#include <string.h>

enum { SHARES_MAX = 300000 };

static void add_share(lagrangian *l, uint64_t kind, const int bytes[7], term value, int sign)
{
    if (!l->shares)
        l->shares = allocate(SHARES_MAX * sizeof *l->shares);
    require(l->count < SHARES_MAX, "the Lagrangian fits its table");
    uint64_t key = 0;
    for (int i = 0; i < 7; i++)
        key = key << 8 | (uint64_t)bytes[i];
    value.coefficient *= sign;
    value.m.legs = 0;
    memset(value.m.state, 0, sizeof value.m.state);
    memset(value.m.chirality, 0, sizeof value.m.chirality);
    l->shares[l->count++] = (vertex_share){kind | key, value};
}

/* place[i] is the leg that field i goes to, in the n-th of the legs^legs assignments; false unless one to
 * one. */
static bool nth_permutation(int n, int legs, int place[4])
{
    int taken = 0;
    for (int i = 0; i < legs; i++, n /= legs) {
        place[i] = n % legs;
        taken |= 1 << place[i];
    }
    return taken == (1 << legs) - 1;
}

/* The parity of the reordering among the fields that `chosen` marks. */
static int parity(const int place[4], const bool chosen[3])
{
    int sign = 1;
    for (int i = 0; i < 3; i++)
        for (int j = i + 1; j < 3; j++)
            if (chosen[i] && chosen[j] && place[i] > place[j])
                sign = -sign;
    return sign;
}

/* The key has the three states by leg, and the chirality of the later fermion. Reordering the legs costs a
 * sign for each structure that is odd under the exchange: f^abc, the vertex of three vectors, and a current.
 */
static void add_cubic(lagrangian *l, const term *t, const int place[4])
{
    bool has_spin[3][3] = {{false}};
    int spins[3] = {0}, octets = 0, key[7] = {0}, last_fermion = -1;
    for (int i = 0; i < 3; i++) {
        const state_info info = describe_state(t->m.state[i]);
        has_spin[info.spin][i] = true;
        spins[info.spin]++;
        octets += info.colour == COLOUR_OCTET;
        key[place[i]] = t->m.state[i];
        if (info.spin == SPIN_FERMION && place[i] > last_fermion) {
            last_fermion = place[i];
            key[3] = t->m.chirality[i];
        }
    }
    const bool all[3] = {true, true, true};
    int sign = octets == 3 ? parity(place, all) : 1;
    if (spins[SPIN_VECTOR] == 3)
        sign *= parity(place, all);
    else if (spins[SPIN_VECTOR] == 1) /* currents, of scalars or of fermions, are odd under exchange */
        sign *= parity(place, has_spin[spins[SPIN_FERMION] ? SPIN_FERMION : SPIN_SCALAR]);
    add_share(l, 0, key, *t, sign);
}

/* Only the assignment with ascending states is kept. The key has the four states, the channel and the kind
 * of the colour that is exchanged, and the channel in which four vectors pair up. Channels are numbered as
 * in tables.h. */
static void add_quartic(lagrangian *l, const term *t, const int place[4], int exchanged, int lorentz)
{
    int key[7], triplets = 0, octets = 0, vectors = 0, triplet_channel = 0;
    for (int i = 0; i < 4; i++) {
        const state_info info = describe_state(t->m.state[i]);
        key[place[i]] = t->m.state[i];
        vectors += info.spin == SPIN_VECTOR;
        octets += info.colour == COLOUR_OCTET;
        if (info.colour == COLOUR_TRIPLET || info.colour == COLOUR_ANTITRIPLET) {
            triplets++;
            triplet_channel ^= place[i];
        }
    }
    if (key[0] > key[1] || key[1] > key[2] || key[2] > key[3])
        return;
    if (triplets + octets == 4) {
        key[4] = place[0] ^ place[1];
        key[5] = exchanged;
    } else {
        require(triplets == 2 || octets == 0, "gluons in a contact term couple to squarks or to each other");
        key[4] = triplets ? triplet_channel : CHANNEL_S;
        key[5] = octets ? COLOUR_OCTET : COLOUR_SINGLET;
    }
    key[6] = vectors == 4 ? place[0] ^ place[lorentz] : CHANNEL_NONE;
    add_share(l, CONTACT_BIT, key, *t, octets == 4 ? octet_exchange_sign(channel_legs(CHANNEL_S), place) : 1);
}

void add_quartic_terms(lagrangian *l, poly terms, colour_kind exchanged, channel_kind lorentz)
{
    for (int i = 0; i < terms.count; i++) {
        const term *t = &terms.terms[i];
        int64_t charges = 0;
        for (int k = 0; k < t->m.legs; k++)
            charges += describe_state(t->m.state[k]).charges;
        require(charges == 0, "every term conserves charge and flavour");

        int place[4];
        for (int n = 0; t->m.legs == 3 && n < 27; n++)
            if (nth_permutation(n, 3, place))
                add_cubic(l, t, place);
        for (int n = 0; t->m.legs == 4 && n < 256; n++)
            if (nth_permutation(n, 4, place))
                add_quartic(l, t, place, exchanged, lorentz);
    }
}

void add_terms(lagrangian *l, poly terms)
{
    add_quartic_terms(l, terms, COLOUR_SINGLET, CHANNEL_S);
}

static int compare_shares(const void *a, const void *b)
{
    const uint64_t x = ((const vertex_share *)a)->key, y = ((const vertex_share *)b)->key;
    return (x > y) - (x < y);
}

void sort_shares(lagrangian *l)
{
    qsort(l->shares, l->count, sizeof *l->shares, compare_shares);
}

poly next_vertex(const lagrangian *l, int *next)
{
    const vertex_share *first = &l->shares[*next];
    int count = 0;
    while (*next + count < l->count && first[count].key == first->key)
        count++;
    term *terms = allocate(count * sizeof *terms);
    for (int i = 0; i < count; i++)
        terms[i] = first[i].value;
    *next += count;
    return poly_from_terms(terms, count);
}
