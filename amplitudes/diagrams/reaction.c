/* The amplitude is the contact vertex minus, for each exchange, vertex x numerator x vertex/(q^2 - m^2).
 * A longitudinal W or Z also enters through its Goldstone boson, so each subset of them gets its own
 * diagrams (Wulzer, arXiv:1309.6055). amplitudes_ward checks the gauge invariance of every process, and
 * process_cross_section holds them against CalcHEP. */
#include "amplitudes/diagrams/reaction.h"

#include <math.h>

/* The legs as the vertices see them: all incoming, and some vectors replaced by Goldstone bosons. */
typedef struct {
    int state[4];
    int goldstones;
    double sign;
    uint8_t line_of[CHANNEL_U + 1][PARTICLE_COUNT]; /* the lines found so far; 0 for none */
} incoming_legs;

/* A term that is 0 is written and not counted. Building a reaction is mostly a matter of branches that cannot
 * be predicted, so this and the loops below do without them where they can. */
static inline void add_term(reaction *r, double coefficient, int slot, int line, int colour)
{
    r->terms[r->term_count] = (reaction_term){coefficient, (uint16_t)slot, (uint8_t)line, (uint8_t)colour};
    r->term_count += coefficient != 0;
}

static const vertex_entry *vertices_of(int a, int b, const vertex_entry **end)
{
    const uint16_t *first = &vertex_first[a * STATE_COUNT + b];
    *end = vertex_table + first[1];
    return vertex_table + first[0];
}

static void add_exchange(reaction *r, couplings *c, incoming_legs *legs, int channel,
                         const vertex_entry *near, const vertex_entry *far)
{
    const state_info *inner = &state_table[near->third];
    const int field = field_of(near->third);
    const particle exchanged = field_particle(field);
    const double sign = field_is_cp_odd(field) ? legs->sign : -legs->sign;
    const double first[2] = {sign * coupling_value(c, near->coupling[LEFT]),
                             sign * coupling_value(c, near->coupling[RIGHT])},
                 second[2] = {coupling_value(c, far->coupling[LEFT]),
                              coupling_value(c, far->coupling[RIGHT])};

    /* Of a fermion's numerator, equal chiralities keep the mass, and opposite ones the momentum. */
    const double equal = inner->spin == SPIN_FERMION ? c->mass[exchanged] : 1;
    const int known = legs->line_of[channel][exchanged], line = known ? known : r->line_count;
    const int colour = colour_factor_index(channel, inner->colour), before = r->term_count;
    const int spin = inner->spin, goldstones = legs->goldstones;
    add_term(r, first[LEFT] * second[LEFT] * equal, slot_index(channel, spin, goldstones, LEFT, LEFT), line,
             colour);
    add_term(r, first[LEFT] * second[RIGHT], slot_index(channel, spin, goldstones, LEFT, RIGHT), line,
             colour);
    add_term(r, first[RIGHT] * second[LEFT], slot_index(channel, spin, goldstones, RIGHT, LEFT), line,
             colour);
    add_term(r, first[RIGHT] * second[RIGHT] * equal, slot_index(channel, spin, goldstones, RIGHT, RIGHT),
             line, colour);
    if (known || r->term_count == before)
        return;
    legs->line_of[channel][exchanged] = (uint8_t)line;
    r->lines[r->line_count++] = (reaction_line){channel, exchanged, fabs(c->mass[exchanged]), 0};
}

/* The two vertices of a diagram have conjugate third states. */
static void add_exchanges(reaction *r, couplings *c, incoming_legs *legs, int channel)
{
    const uint8_t *order = channel_legs(channel);
    const vertex_entry *near_end, *far_end;
    const vertex_entry *near = vertices_of(legs->state[order[0]], legs->state[order[1]], &near_end);
    const vertex_entry *far = vertices_of(legs->state[order[2]], legs->state[order[3]], &far_end);
    while (near < near_end && far < far_end) { /* both are sorted by that state, so by its field too */
        const int a = field_of(near->third), b = field_of(far->third);
        if (a == b && far->third == state_table[near->third].conjugate)
            add_exchange(r, c, legs, channel, near, far);
        near += a <= b;
        far += b <= a;
    }
}

static void add_contacts(reaction *r, couplings *c, const incoming_legs *legs)
{
    int place[4], octets = 0; /* place[k]: the leg with the k-th smallest state */
    for (int i = 0; i < 4; i++) {
        int k = i;
        for (; k > 0 && legs->state[place[k - 1]] > legs->state[i]; k--)
            place[k] = place[k - 1];
        place[k] = i;
        octets += state_table[legs->state[i]].colour == COLOUR_OCTET;
    }
    uint32_t key = 0;
    for (int k = 0; k < 4; k++)
        key = key << 8 | (uint32_t)legs->state[place[k]];

    int low = 0;
    for (int width = contact_count; width > 1; width -= width / 2)
        low += contact_table[low + width / 2 - 1].key < key ? width / 2 : 0;
    for (const contact_entry *v = contact_table + low; v < contact_table + contact_count && v->key == key;
         v++) {
        const int sign = octets == 4 ? octet_exchange_sign(channel_legs(v->colour_channel), place) : 1;
        const int variant = v->lorentz_channel ? (place[0] ^ place[v->lorentz_channel]) - CHANNEL_S : 0;
        const double coefficient = sign * legs->sign * coupling_value(c, v->coupling);
        add_term(r, coefficient, slot_index(CHANNEL_NONE, variant, legs->goldstones, LEFT, LEFT), 0,
                 colour_factor_index(place[0] ^ place[v->colour_channel], v->colour));
    }
}

/* In colour, a decay is an s-channel exchange of the particle itself, with a singlet as leg 1. */
static void add_decay_vertex(reaction *r, couplings *c, const incoming_legs *legs)
{
    const vertex_entry *end;
    for (const vertex_entry *v = vertices_of(legs->state[0], legs->state[2], &end); v < end; v++)
        for (int i = LEFT; i <= RIGHT && v->third == legs->state[3]; i++) {
            const double coefficient = legs->sign * coupling_value(c, v->coupling[i]);
            add_term(r, coefficient, slot_index(CHANNEL_NONE, 0, legs->goldstones, i, LEFT), 0,
                     colour_factor_index(CHANNEL_S, state_table[legs->state[0]].colour));
        }
}

static void add_diagrams(reaction *r, couplings *c, const int incoming[4], incoming_legs *legs)
{
    legs->sign = 1;
    bool bosonic = true;
    for (int i = 0; i < 4; i++) {
        legs->state[i] = incoming[i];
        bosonic &= r->spin[i] != SPIN_FERMION;
    }
    for (unsigned rest = (unsigned)legs->goldstones; rest; rest &= rest - 1) {
        const int i = __builtin_ctz(rest);
        legs->state[i] = goldstone_of(incoming[i]);
        legs->sign *= goldstone_sign(incoming[i]);
    }
    if (incoming[1] == NO_STATE) {
        add_decay_vertex(r, c, legs);
        return;
    }
    if (bosonic)
        add_contacts(r, c, legs);
    for (int channel = CHANNEL_S; channel <= CHANNEL_U; channel++)
        add_exchanges(r, c, legs, channel);
}

static int spin_of(int state)
{
    return state == NO_STATE ? SPIN_NONE : state_table[state].spin;
}

bool reaction_build(reaction *r, couplings *c, const int state[4])
{
    const bool swap_in = spin_of(state[0]) > spin_of(state[1]),
               swap_out = spin_of(state[2]) > spin_of(state[3]);
    r->cos_sign = swap_in == swap_out ? 1 : -1;

    int incoming[4], colours = 0, massive_vectors = 0;
    for (int i = 0; i < 4; i++) {
        const int s = r->state[i] = incoming[i] = state[i ^ (i < 2 ? swap_in : swap_out)];
        r->spin[i] = (uint8_t)spin_of(s);
        r->mass[i] = 0;
        if (s == NO_STATE)
            continue;
        r->mass[i] = c->mass[field_particle(field_of(s))];
        if (i >= 2)
            incoming[i] = state_table[s].conjugate;
        colours |= state_table[incoming[i]].colour << (2 * i);
        massive_vectors |= (field_of(s) == P_Z || field_of(s) == P_W) << i;
    }
    if (state[1] == NO_STATE)
        massive_vectors &= ~1; /* at rest, it keeps its plain polarisation */

    r->kernel = kernel_of_key[kernel_key(r->spin)];
    r->colour = &colour_bases[colour_basis_of[colours]];
    r->lines[0] = (reaction_line){.channel = CHANNEL_NONE};
    r->line_count = 1;
    r->term_count = 0;
    incoming_legs legs = {.goldstones = 0};
    do {
        add_diagrams(r, c, incoming, &legs);
        legs.goldstones = (legs.goldstones - massive_vectors) & massive_vectors; /* the next subset */
    } while (legs.goldstones);
    return r->term_count > 0;
}

int final_states(int first, int second, bool with_sparticles, int pairs[FINAL_STATES_MAX][2])
{
    const int sparticles = state_of(P_FIRST_SPARTICLE),
              end = with_sparticles ? state_of(PARTICLE_COUNT) : sparticles;
    const int64_t charges =
        state_table[first].charges + (second == NO_STATE ? 0 : state_table[second].charges);
    const bool odd_spin = (spin_of(first) == SPIN_FERMION) != (spin_of(second) == SPIN_FERMION);
    const bool odd_r_parity = (first >= sparticles) != (second >= sparticles);

    int count = 0;
    for (int a = 0; a < end; a++) {
        if (!state_exists(a))
            continue;
        const int64_t missing = charges - state_table[a].charges;
        for (int b = first_with_charges[charge_hash(missing)]; b < end; b = next_with_charges[b]) {
            if (b < a || state_table[b].charges != missing ||
                ((spin_of(a) == SPIN_FERMION) != (spin_of(b) == SPIN_FERMION)) != odd_spin ||
                ((a >= sparticles) != (b >= sparticles)) != odd_r_parity)
                continue;
            pairs[count][0] = a;
            pairs[count++][1] = b;
        }
    }
    return count;
}
