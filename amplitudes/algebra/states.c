#include "amplitudes/algebra/states.h"

#include <inttypes.h>

state_info describe_state(int state)
{
    const int field = field_of(state);
    const particle p = field_particle(field);
    const particle_info *info = &particles[p];
    const bool anti = state % 2;

    /* Quarks and leptons, with their partners, carry one conserved number for each generation. The last
     * digits of the PDG code give it: 1 to 3 for quarks, 4 to 6 for leptons. Each has a byte above the
     * electric charge. */
    const int code = info->pdg % 100;
    const int family = code <= 6 ? (code + 1) / 2 : code <= 16 ? (code - 3) / 2 : 0;
    const int64_t charges = info->thrice_charge + (family ? INT64_C(1) << (8 * family) : 0);

    static const uint8_t spins[] = {SPIN_SCALAR, SPIN_FERMION, SPIN_VECTOR};
    const colour_kind triplet = anti ? COLOUR_ANTITRIPLET : COLOUR_TRIPLET;
    return (state_info){
        .conjugate = (uint8_t)(particle_is_self_conjugate(p) ? state : state ^ 1),
        .spin = spins[field == (int)p ? info->twice_spin : 0], /* a Goldstone boson is a scalar */
        .colour = (uint8_t)(info->colours == 3   ? triplet
                            : info->colours == 8 ? COLOUR_OCTET
                                                 : COLOUR_SINGLET),
        .charges = anti ? -charges : charges,
    };
}

poly conjugate(poly a)
{
    term *terms = allocate(a.count * sizeof *terms);
    for (int i = 0; i < a.count; i++) {
        term t = a.terms[i];
        for (int k = 0; k < t.m.legs; k++) {
            const state_info info = describe_state(t.m.state[k]);
            if (field_is_cp_odd(field_of(t.m.state[k])))
                t.coefficient = -t.coefficient;
            if (info.spin == SPIN_FERMION)
                t.m.chirality[k] = !t.m.chirality[k];
            t.m.state[k] = info.conjugate;
        }
        terms[i] = t;
    }
    return poly_from_terms(terms, a.count);
}

/* The first state of a particle from `state` on that has this hash. */
static int next_with_hash(int state, int hash)
{
    for (; state < state_of(PARTICLE_COUNT); state++) {
        const state_info s = describe_state(state);
        if (charge_hash(s.charges) == hash && (state % 2 == 0 || s.conjugate != state))
            return state;
    }
    return STATE_COUNT;
}

void write_states(FILE *out)
{
    fputs("const state_info state_table[STATE_COUNT] = {\n", out);
    for (int state = 0; state < STATE_COUNT; state++) {
        const state_info s = describe_state(state);
        fprintf(out, "{%d, %d, %d, %" PRId64 "},\n", s.conjugate, s.spin, s.colour, s.charges);
    }
    fputs("};\nconst uint8_t first_with_charges[] = {", out);
    for (int hash = 0; hash < CHARGE_HASHES; hash++)
        fprintf(out, "%d,", next_with_hash(0, hash));
    fputs("};\nconst uint8_t next_with_charges[] = {", out);
    for (int state = 0; state < STATE_COUNT; state++)
        fprintf(out, "%d,", next_with_hash(state + 1, charge_hash(describe_state(state).charges)));
    fputs("};\n", out);
}
