#include "sommerfeld/sectors.h"

#include <math.h>

#include "base/constants.h"
#include "base/fade.h"

#define FADE_START 0.7 /* of the widest gap */

static const particle electroweakinos[] = {P_N1, P_N2, P_N3, P_N4, P_C1, P_C2};
enum { NEUTRALINOS = 4, CHARGINOS = COUNT_OF(electroweakinos) - NEUTRALINOS };
_Static_assert(CHANNELS_MAX == NEUTRALINOS * (NEUTRALINOS + 1) / 2 + CHARGINOS * CHARGINOS,
               "the neutral sector is the largest");

static pair_state pair_of(const mssm *point, double widest_gap, int first, int second)
{
    const double a = fabs(point->mass[field_of(first)]), b = fabs(point->mass[field_of(second)]);
    const double gap = (a + b) / fabs(point->mass[point->lsp]) - 2;
    return (pair_state){{first, second}, a + b, a * b / (a + b), fade_out(gap / widest_gap, FADE_START, 1)};
}

/* -1 for an antiparticle. */
static int sign_of(int state)
{
    return state == state_of(field_of(state)) ? 1 : -1;
}

static int thrice_charge(int state)
{
    return sign_of(state) * particles[field_of(state)].thrice_charge;
}

double charge_of(int state)
{
    return thrice_charge(state) / 3.0;
}

bool is_electroweakino(int state)
{
    return state_table[state].spin == SPIN_FERMION && state_table[state].colour == COLOUR_SINGLET;
}

static void insert_by_mass(sector *s, pair_state pair)
{
    int place = s->count++;
    for (; place > 0 && s->pair[place - 1].mass_sum > pair.mass_sum; place--)
        s->pair[place] = s->pair[place - 1];
    s->pair[place] = pair;
}

void electroweakino_family(const mssm *point, double widest_gap, int charge, sector_family *family)
{
    int species[NEUTRALINOS + 2 * CHARGINOS], count = 0;
    for (int i = 0; i < COUNT_OF(electroweakinos); i++) {
        const int state = species[count++] = state_of(electroweakinos[i]);
        if (state_table[state].conjugate != state)
            species[count++] = state_table[state].conjugate;
    }
    sector *singlet = &family->sectors[0], *triplet = &family->sectors[1];
    *singlet = (sector){.spin = 0};
    *triplet = (sector){.spin = 1};
    for (int i = 0; i < count; i++)
        for (int j = i; j < count; j++) {
            if (thrice_charge(species[i]) + thrice_charge(species[j]) != 3 * charge)
                continue;
            const pair_state pair = pair_of(point, widest_gap, species[i], species[j]);
            if (pair.strength > 0)
                insert_by_mass(singlet, pair);
            if (pair.strength > 0 && i != j) /* identical fermions have no s wave of spin 1 */
                insert_by_mass(triplet, pair);
        }
    family->colour = colour_product_of(1, 1);
    family->count = (singlet->count > 0) + (triplet->count > 0);
}

static int representation_of(int state)
{
    const colour_kind colour = state_table[state].colour;
    return colour == COLOUR_SINGLET ? 1 : colour == COLOUR_OCTET ? 8 : colour == COLOUR_TRIPLET ? 3 : -3;
}

colour_product colour_of_pair(const int state[2])
{
    return colour_product_of(representation_of(state[0]), representation_of(state[1]));
}

void coulomb_family(const mssm *point, double widest_gap, const int state[2], sector_family *family)
{
    const pair_state pair = pair_of(point, widest_gap, state[0], state[1]);
    const bool identical = state[0] == state[1], fermions = state_table[state[0]].spin == SPIN_FERMION;
    const bool charged = thrice_charge(state[0]) * thrice_charge(state[1]) != 0;
    family->colour = colour_of_pair(state);
    family->count = 0;
    for (int m = 0; m < family->colour.count && pair.strength > 0; m++) {
        /* In the s wave of identical particles, an antisymmetric colour needs two fermions with spin 1. */
        const bool antisymmetric = identical && family->colour.multiplet[m].symmetry < 0;
        if ((antisymmetric && !fermions) || (!charged && colour_force(&family->colour, m) == 0))
            continue;
        sector *s = &family->sectors[family->count++];
        s->spin = identical && fermions ? antisymmetric : SPIN_SUMMED;
        s->multiplet = m;
        s->count = 1;
        s->pair[0] = pair;
    }
}
