/* The layout of the generated tables, shared by the generator and by the code that reads them.
 *
 * The legs of a process are 0 and 1 (in) and 2 and 3 (out). Channel c = 1, 2, 3 (s, t, u) joins leg 0 with
 * leg c, so legs i and j meet in channel i ^ j. The tables hold offsets and no pointers: loading them costs
 * nothing. */
#ifndef OMEGAH_ALGEBRA_TABLES_H
#define OMEGAH_ALGEBRA_TABLES_H

#include "amplitudes/algebra/fields.h"

#include <stdint.h>

typedef enum { CHANNEL_NONE, CHANNEL_S, CHANNEL_T, CHANNEL_U } channel_kind;

/* The legs in the order in which a diagram takes them: two at the first vertex, two at the second. */
static inline const uint8_t *channel_legs(int channel)
{
    static const uint8_t legs[4][4] = {{0, 1, 2, 3}, {0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}};
    return legs[channel];
}

typedef struct {
    uint8_t conjugate, spin, colour;
    int64_t
        charges; /* electric charge and the six flavour numbers, a byte each, so that sums compare at once */
} state_info;
extern const state_info state_table[STATE_COUNT];

/* The states of all particles by the hash of their charges: chains in ascending order that end in
 * STATE_COUNT. */
enum { CHARGE_HASHES = 256 };
extern const uint8_t first_with_charges[CHARGE_HASHES], next_with_charges[STATE_COUNT];

static inline int charge_hash(int64_t charges)
{
    return (int)((uint64_t)charges * UINT64_C(0x9e3779b97f4a7c15) >> 56);
}

/* False for the unused second state of a self-conjugate field. */
static inline bool state_exists(int state)
{
    return state % 2 == 0 || state_table[state].conjugate != state;
}

/* Coupling n is the sum of the monomials from coupling_first[n] up to coupling_first[n + 1]. Coupling 0 is
 * zero. Those below running_coupling_count hold a parameter that runs with the process. */
enum { MONOMIAL_FACTORS = 8, COUPLINGS_MAX = 1024 };
typedef struct {
    double coefficient;
    uint8_t factor[MONOMIAL_FACTORS];
} coupling_monomial;
extern const coupling_monomial coupling_monomials[];
extern const uint16_t coupling_first[];
extern const int running_coupling_count;

/* The vertices (a, b, third), from vertex_first[a * STATE_COUNT + b] up to the next offset. A negative index
 * means minus that coupling. diagrams/couplings.h gives the conventions. */
typedef struct {
    uint8_t third;
    int16_t coupling[2];
} vertex_entry;
extern const vertex_entry vertex_table[];
extern const uint16_t vertex_first[STATE_COUNT * STATE_COUNT + 1];

/* Four-point vertices, sorted by `key`: the states in ascending order, a byte each. The colour factor is that
 * of an exchange of `colour` in `colour_channel`; four vectors are contracted in the pairs of
 * `lorentz_channel`. */
typedef struct {
    uint32_t key;
    int16_t coupling;
    uint8_t colour_channel : 2, colour : 2, lorentz_channel : 2;
} contact_entry;
extern const contact_entry contact_table[];
extern const int contact_count;

/* What f(a,b,x) f(x,c,d) gains when the legs that stood in the order `legs` move to the places `place`. */
static inline int octet_exchange_sign(const uint8_t legs[4], const int place[4])
{
    return (place[legs[0]] < place[legs[1]]) == (place[legs[2]] < place[legs[3]]) ? 1 : -1;
}

/* An orthonormal basis of the colour space of four legs. Each row has a definite Casimir of legs 0 and 1
 * together. weight[colour_factor_index(...)][row] is the component of a diagram's colour factor. */
enum { COLOUR_ROWS_MAX = 5, COLOUR_FACTORS = 9 };
typedef struct {
    int rows;
    double casimir[COLOUR_ROWS_MAX];
    double weight[COLOUR_FACTORS][COLOUR_ROWS_MAX];
} colour_basis;
extern const colour_basis colour_bases[];
extern const uint8_t colour_basis_of[256]; /* by the four colour kinds, two bits each, leg 0 lowest */

static inline int colour_factor_index(int channel, int exchanged_colour)
{
    return 3 * (channel - 1) + (exchanged_colour == COLOUR_ANTITRIPLET ? COLOUR_TRIPLET : exchanged_colour);
}

/* A kernel serves the processes with given spins, ascending within each pair. A decay has SPIN_NONE as leg 1.
 */
enum { KERNEL_KEYS = 108 };
static inline int kernel_key(const uint8_t spin[4])
{
    return 36 * spin[0] + 9 * spin[1] + 3 * spin[2] + spin[3];
}

/* A slot is one Lorentz structure of a kernel. `variant` is the spin exchanged or, with no exchange, the way
 * four vectors pair up. Bit i of `goldstones` says that vector leg i enters through its Goldstone boson. The
 * last two arguments are the chiralities at the two vertices. */
enum { SLOT_COUNT = 768 };
static inline int slot_index(int channel, int variant, int goldstones, int first, int second)
{
    return (((goldstones * 4 + channel) * 3 + variant) * 2 + first) * 2 + second;
}

extern const uint8_t kernel_of_key[KERNEL_KEYS];

/* The kinematic variables that shapes are polynomials of; the first three are by leg. */
enum {
    KIN_LARGE = 0, /* fermions: sqrt(E + p) */
    KIN_SMALL = 4, /* fermions: m/sqrt(E + p), with the sign of m; vectors: M/(E + p) */
    KIN_ENERGY = 8,
    KIN_P_IN = 12,
    KIN_P_OUT,
    KIN_COS_HALF,
    KIN_SIN_HALF,
    KIN_COS,
    KINEMATIC_COUNT
};

#endif
