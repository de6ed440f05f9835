/* One-boson exchange in Feynman gauge, at leading order in the velocity, as in Beneke, Hellmann and
 * Ruiz-Femenia, arXiv:1411.6924. Vertices of vector, axial and scalar strength v, a and s give
 *
 *     r exp(M r) V = (v v' - a a' sigma.sigma' - s s')/(4 pi).
 *
 * The scalar couplings of the Goldstone bosons supply the terms in the mass splittings that unitary gauge has
 * in the propagator. */
#include "sommerfeld/potential.h"

#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "base/fade.h"

/* H, A and H+ give a force of long range only while they are lighter than these fractions of the LSP. */
#define HEAVY_FADE_START 0.25
#define HEAVY_FADE_END 0.5

/* The radial grid's coarseness for an effect as large as the total, and its limit for small effects. Both
 * were measured on the reference spectra. */
#define COARSENESS_AT_FULL_EFFECT 3.0
#define COARSEST 5.5

/* Between these depths of the potential a resonance becomes possible. Near one, the grid's error in its
 * position matters this many times more. */
#define NO_RESONANCE_DEPTH 0.7
#define RESONANCE_DEPTH 1.5
#define RESONANT_GAIN 80.0

static const struct {
    particle boson;
    bool may_be_heavy;
} mediators[MEDIATORS] = {{P_W, false},      {P_Z, false}, {P_H_LIGHT, false},
                          {P_H_HEAVY, true}, {P_A, true},  {P_H_CHARGED, true}};

typedef struct {
    double even, odd; /* the coefficients of 1 and of gamma_5 */
} current;

/* The vertices at which `from` absorbs a boson and becomes `to`. */
typedef struct {
    const vertex_entry *first, *end;
    double sign_from, sign_to; /* of their masses */
} fermion_line;

static fermion_line line_between(const scheme *forces, int from, int to)
{
    const uint16_t *first = &vertex_first[state_table[to].conjugate * STATE_COUNT + from];
    const double *mass = forces->point->mass;
    return (fermion_line){vertex_table + first[0], vertex_table + first[1], copysign(1, mass[field_of(from)]),
                          copysign(1, mass[field_of(to)])};
}

static current current_of(scheme *forces, const fermion_line *line, const vertex_entry *vertex)
{
    const bool vector = state_table[vertex->third].spin == SPIN_VECTOR;
    const double left =
        coupling_value(&forces->couplings, vertex->coupling[LEFT]) * (vector ? 1 : line->sign_to);
    const double right = coupling_value(&forces->couplings, vertex->coupling[RIGHT]) * line->sign_from *
                         (vector ? line->sign_to : 1);
    return (current){(right + left) / 2, (right - left) / 2};
}

/* Adds weight r exp(M r) V for (from[0], from[1]) -> (first, second) to by_boson, where a Goldstone boson
 * counts with its vector. */
static void add_exchanges(scheme *forces, int spin, const int from[2], int first, int second, double weight,
                          double by_boson[PARTICLE_COUNT])
{
    const fermion_line upper = line_between(forces, from[0], first),
                       lower = line_between(forces, from[1], second);
    const double spin_product = 4 * spin - 3;
    for (const vertex_entry *v = upper.first; v < upper.end; v++)
        for (const vertex_entry *w = lower.first; w < lower.end; w++) {
            if (w->third != state_table[v->third].conjugate)
                continue;
            const int field = field_of(v->third);
            const current a = current_of(forces, &upper, v), b = current_of(forces, &lower, w);
            const double product = state_table[v->third].spin == SPIN_VECTOR
                                       ? a.even * b.even - spin_product * a.odd * b.odd
                                       : (field_is_cp_odd(field) ? 1 : -1) * a.even * b.even;
            by_boson[field_particle(field)] += weight * product / (4 * PI);
        }
}

static double pair_weight(const pair_state *pair)
{
    return pair->strength * (pair->state[0] == pair->state[1] ? 1 / SQRT2 : 1);
}

static void find_strengths(scheme *forces, const sector *s, double strength[MEDIATORS][ENTRIES_MAX])
{
    for (int b = 0; b < s->count; b++)
        for (int a = 0; a <= b; a++) {
            const int *from = s->pair[b].state, *to = s->pair[a].state;
            const double weight = pair_weight(&s->pair[a]) * pair_weight(&s->pair[b]);
            double by_boson[PARTICLE_COUNT] = {0};
            add_exchanges(forces, s->spin, from, to[0], to[1], weight, by_boson);
            add_exchanges(forces, s->spin, from, to[1], to[0], s->spin == 0 ? weight : -weight, by_boson);
            for (int m = 0; m < MEDIATORS; m++)
                strength[m][entry_of(a, b)] = by_boson[mediators[m].boson];
        }
}

static void evaluate_potential(const void *context, double r, double *v)
{
    const yukawa_potential *potential = context;
    double shape[MEDIATORS];
    for (int m = 0; m < potential->count; m++)
        shape[m] = exp(-potential->mass[m] * r) / r;
    for (int i = 0; i < entry_count(potential->channel_count); i++) {
        double sum = 0;
        for (int m = 0; m < potential->count; m++)
            sum += shape[m] * potential->strength[m][i];
        v[i] = sum;
    }
}

coupled_channels electroweak_problem(scheme *forces, const sector *s, yukawa_potential *potential)
{
    const mssm *point = forces->point;
    coupled_channels problem = {
        .count = s->count, .short_range = evaluate_potential, .context = potential, .screening = HUGE_VAL};
    for (int a = 0; a < s->count; a++) {
        const pair_state *pair = &s->pair[a];
        problem.reduced_mass[a] = pair->reduced_mass;
        problem.threshold[a] = pair->mass_sum - s->pair[0].mass_sum;
        problem.coulomb[a] =
            pair->strength * charge_of(pair->state[0]) * charge_of(pair->state[1]) * point->sm.alpha_em;
    }

    find_strengths(forces, s, potential->strength);
    potential->channel_count = s->count;
    potential->count = 0;
    for (int m = 0; m < MEDIATORS; m++) {
        const double mass = point->mass[mediators[m].boson], ratio = mass / fabs(point->mass[point->lsp]);
        const double weight =
            mediators[m].may_be_heavy ? fade_out(ratio, HEAVY_FADE_START, HEAVY_FADE_END) : 1;
        if (weight == 0)
            continue;
        for (int i = 0; i < entry_count(s->count); i++)
            potential->strength[potential->count][i] = weight * potential->strength[m][i];
        potential->mass[potential->count++] = mass;
        problem.screening = fmin(problem.screening, mass);
    }
    return problem;
}

/* A bound on Int 2 mu r |V| dr without the photon: the relative size of the first correction to a slow pair's
 * wave function. Nothing binds or resonates while it is well below 1 (Bargmann's condition). */
static double potential_depth(const coupled_channels *problem, const yukawa_potential *potential)
{
    double deepest = 0;
    for (int a = 0; a < problem->count; a++) {
        double row = 0;
        for (int b = 0; b < problem->count; b++)
            for (int m = 0; m < potential->count; m++)
                row += fabs(potential->strength[m][entry_of(a, b)]) / potential->mass[m];
        deepest = fmax(deepest, 2 * problem->reduced_mass[a] * row);
    }
    return deepest;
}

double grid_coarseness(const coupled_channels *problem, const yukawa_potential *potential, double share)
{
    const double depth = potential_depth(problem, potential);
    const double resonant = 1 - fade_out(depth, NO_RESONANCE_DEPTH, RESONANCE_DEPTH);
    const double sensitivity = share * fmin(depth, 1) * (1 + RESONANT_GAIN * resonant);
    return fmin(COARSEST, COARSENESS_AT_FULL_EFFECT / sqrt(sqrt(sensitivity)));
}
