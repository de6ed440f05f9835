/* Both estimates rest on two results for a potential V = -alpha/r, at x = m/T:
 *
 *   - To first order, the thermal average of the Sommerfeld factor is 1 + alpha sqrt(pi x).
 *   - The levels have binding energies E/n^2 with E/T = alpha^2 x/4. While ionisation keeps them in
 *     equilibrium, their decays add 8 sqrt(pi) zeta(3) (E/T)^(3/2) times the s-wave rate, as long as E < T.
 *
 * They differ in the alpha that they take for a pair: an average over its colour or isospin channels, or the
 * strongest one. tests/relic/test_long_range.c holds both against the full calculation. */
#include "sommerfeld/estimate.h"

#include <math.h>

#include "base/constants.h"
#include "sommerfeld/sectors.h"

/* The effects grow as the plasma cools, and annihilation goes on after freeze-out. Their mean over that
 * time is about their size at this x, for a pair as light as two LSPs. A heavier pair dies out sooner, and
 * its x approaches TYPICAL_X_F. */
#define LATE_X 100.0

/* alpha_s at the momentum of a TeV pair at freeze-out, and a value that it hardly exceeds at a
 * Bohr momentum. */
#define TYPICAL_ALPHA_S 0.11
#define LARGE_ALPHA_S 0.2

#define LEVEL_SUM 17.0 /* 8 sqrt(pi) zeta(3) */

/* The largest |alpha| between neutralinos and charginos, in units of alpha_2: that of two winos with isospin
 * 0. */
#define STRONGEST_WEAK_FORCE 2.0

/* What the bounds allow for higher orders and for resonances. */
#define SAFETY 2.0

/* The W's mass cuts the force off where the velocity falls below about M_W/(SCREENING_VELOCITY m). */
#define SCREENING_VELOCITY 3.0

/* The gluon's attraction in units of alpha_s, with each multiplet weighted by its usual part of the
 * annihilation. The values were fitted to the full calculation on the reference spectra. */
typedef struct {
    double mean;      /* for the Sommerfeld effect */
    double strongest; /* of the multiplets that annihilate */
    double bound;     /* the part of the annihilation in that multiplet, raised for any others that bind */
} colour_attraction;

static colour_attraction attraction_of(const int state[2])
{
    switch (particles[field_of(state[0])].colours * particles[field_of(state[1])].colours) {
    case 8 * 8:
        return (colour_attraction){1.7, 3, 0.3};
    case 3 * 8:
        return (colour_attraction){0.9, 1.5, 0.5};
    case 3 * 3:
        if (state[0] == state[1]) /* identical squarks form a sextet, which repels */
            return (colour_attraction){-0.3, 0, 0};
        if (state_table[state[0]].colour == state_table[state[1]].colour)
            return (colour_attraction){0.6, 2.0 / 3, 1};
        return (colour_attraction){0.6, 4.0 / 3, 0.7};
    default:
        return (colour_attraction){0, 0, 1};
    }
}

/* The mean attraction between two such particles, in units of alpha_2. A wino pair annihilates with isospin
 * 0, 1 and 2 in the proportions 16 : 75 : 20, where the attractions are 2, 1 and -1. A higgsino's nearly
 * cancel. */
static double weak_attraction(const mssm *point, particle p)
{
    const double wino = (2.0 * 16 + 75 - 20) / (16 + 75 + 20), higgsino = 0.15;
    if (p == P_C1 || p == P_C2) {
        const int row = p == P_C2;
        const double wino_part = (square(point->umix[row][0]) + square(point->vmix[row][0])) / 2;
        return wino * wino_part + higgsino * (1 - wino_part);
    }
    const double *row = point->nmix[p == P_N1 ? 0 : p == P_N2 ? 1 : p == P_N3 ? 2 : 3];
    return wino * square(row[1]) + higgsino * (square(row[2]) + square(row[3]));
}

static double typical_x(const mssm *point, const int state[2])
{
    const double *mass = point->mass;
    const double gap =
        (fabs(mass[field_of(state[0])]) + fabs(mass[field_of(state[1])])) / fabs(mass[point->lsp]) - 2;
    return TYPICAL_X_F + (LATE_X - TYPICAL_X_F) / (1 + gap * LATE_X);
}

/* The Sommerfeld effect of a force with the strength alpha_2 and the range of the W. */
static double weak_effect(const mssm *point, double x)
{
    const double screening = point->mass[P_W] / (SCREENING_VELOCITY * fabs(point->mass[point->lsp]));
    return point->sm.alpha_em / square(point->sm.sin_theta_w) / sqrt(1 / (PI * x) + square(screening));
}

static double level_effect(double alpha, double x)
{
    const double binding = alpha > 0 ? square(alpha) * x / 4 : 0;
    return LEVEL_SUM * binding * sqrt(binding);
}

static double electric_attraction(const mssm *point, const int state[2])
{
    return -charge_of(state[0]) * charge_of(state[1]) * point->sm.alpha_em;
}

effect_sizes typical_effects(const mssm *point, const int state[2])
{
    const double x = typical_x(point, state);
    if (is_electroweakino(state[0]) && is_electroweakino(state[1])) {
        const double attraction =
            sqrt(weak_attraction(point, field_of(state[0])) * weak_attraction(point, field_of(state[1])));
        return (effect_sizes){attraction * weak_effect(point, x), 0};
    }
    const colour_attraction colour = attraction_of(state);
    const double electric = electric_attraction(point, state);
    const double levels = level_effect(colour.strongest * TYPICAL_ALPHA_S + electric, x);
    return (effect_sizes){(colour.mean * TYPICAL_ALPHA_S + electric) * sqrt(PI * x), colour.bound * levels};
}

effect_sizes largest_effects(const mssm *point, const int state[2])
{
    const double x = typical_x(point, state), electric = electric_attraction(point, state);
    const double coulomb = fabs(electric) * sqrt(PI * x);
    if (is_electroweakino(state[0]) && is_electroweakino(state[1]))
        return (effect_sizes){SAFETY * (coulomb + STRONGEST_WEAK_FORCE * weak_effect(point, x)), 0};
    const colour_attraction colour = attraction_of(state);
    const double strong = fmax(colour.strongest, fabs(colour.mean)) * LARGE_ALPHA_S;
    return (effect_sizes){SAFETY * (coulomb + strong * sqrt(PI * x)),
                          SAFETY * level_effect(colour.strongest * LARGE_ALPHA_S + electric, x)};
}
