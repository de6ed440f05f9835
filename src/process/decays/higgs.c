/* A Higgs boson into two W or Z bosons on or off their shells, and the widths that other parts of omegah
 * take from the complete tables. Masses and widths are in GeV. */
#include "process/decays/higgs.h"
#include "base/constants.h"
#include "base/quadrature.h"
#include "process/decays/higgs_loops.h"
#include "process/decays/inputs.h"
#include "process/decays/vertices.h"

#include <complex.h>

/* Measured (Particle Data Group 2024), so they hold the QCD corrections to the decays of W and Z. */
#define W_WIDTH 2.085
#define Z_WIDTH 2.4955

/* Nodes on a panel, and the distance of the poles (base/quadrature.h). The error is under 0.2%. */
enum { PAIR_ORDER = 6 };
#define PAIR_RHO 2.0

typedef struct {
    double higgs, mass, width;
} vector_pair;

/* The probability per unit of invariant mass. */
static double breit_wigner(const vector_pair *v, double m)
{
    return 2 * m * v->mass * v->width /
           (PI * (square(m * m - v->mass * v->mass) + square(v->mass * v->width)));
}

/* The integral over the mass m of the lighter boson. The substitution m = top (1 - t^2), where `top` is
 * its largest value, removes the square root at the end of phase space. */
static double over_lighter_boson(const vector_pair *v, double heavier)
{
    const double top = fmin(heavier, v->higgs - heavier), x1 = square(heavier / v->higgs);
    const double real = 1 - v->mass / top, modulus = sqrt(square(real) + square(v->width / (2 * top)));
    const singularity pole = {sqrt((modulus + real) / 2), sqrt((modulus - real) / 2)};
    panels p;
    p.count = 0;
    p.edge[0] = 0;
    panels_extend(&p, 1, &pole, 1, PAIR_RHO);

    const gauss_rule *rule = gauss_legendre(PAIR_ORDER);
    double sum = 0;
    for (int n = 0; n < p.count; n++) {
        const double half = (p.edge[n + 1] - p.edge[n]) / 2;
        for (int i = 0; i < PAIR_ORDER; i++) {
            const double t = p.edge[n] + half * (1 + rule->node[i]), m = top * (1 - t * t);
            const double x2 = square(m / v->higgs), lambda = fabs(square(1 - x1 - x2) - 4 * x1 * x2);
            sum += half * rule->weight[i] * t * breit_wigner(v, m) * sqrt(lambda) * (lambda + 12 * x1 * x2);
        }
    }
    return 2 * top * sum;
}

/* The two-body width at virtual masses, folded with two Breit-Wigner curves (Djouadi, hep-ph/0503172). The
 * interference of identical fermions is left out. process_decay_higgs checks it against GSL's integrator. */
double higgs_vector_pair_width(scheme *s, particle higgs, particle vector, double mass)
{
    const int state = state_of(vector);
    const double coupling = vertex_of_states(&s->couplings, state_of(higgs), state, conjugate_of(state)).left;
    if (coupling == 0)
        return 0;
    const vector_pair v = {mass, s->couplings.mass[vector], vector == P_W ? W_WIDTH : Z_WIDTH};
    const singularity poles[] = {{v.mass, v.width / 2}, {mass - v.mass, v.width / 2}};
    panels p;
    p.count = 0;
    p.edge[0] = 0;
    panels_extend(&p, mass / 2, poles, 1, PAIR_RHO);
    panels_extend(&p, mass, poles, 2, PAIR_RHO);

    const gauss_rule *rule = gauss_legendre(PAIR_ORDER);
    double sum = 0;
    for (int n = 0; n < p.count; n++) {
        const double half = (p.edge[n + 1] - p.edge[n]) / 2;
        for (int i = 0; i < PAIR_ORDER; i++) {
            const double heavier = p.edge[n] + half * (1 + rule->node[i]);
            sum += half * rule->weight[i] * breit_wigner(&v, heavier) * over_lighter_boson(&v, heavier);
        }
    }
    const double orderings = vector == P_W ? 2 : 1; /* either may be the heavier, but two Z are identical */
    return orderings * sum * square(coupling / square(v.mass)) * mass * mass * mass / (64 * PI);
}

static int add_mode(decay_mode *modes, int count, int first, int second, double width)
{
    if (width > 0)
        modes[count++] = (decay_mode){{pdg_of_state(first), pdg_of_state(second)}, width};
    return count;
}

int higgs_extra_modes(const scheme *s, particle higgs, double mass, decay_mode modes[HIGGS_EXTRA_MAX])
{
    static const particle bosons[] = {P_GLUON, P_PHOTON, P_Z}, fermions[] = {P_S, P_C, P_MU};
    _Static_assert(COUNT_OF(bosons) + COUNT_OF(fermions) == HIGGS_EXTRA_MAX, "each gives at most one mode");
    scheme own = *s;
    scheme_set_scales(&own, mass, mass);
    add_second_generation(&own);
    int count = 0;
    for (int i = 0; i < COUNT_OF(bosons) && higgs != P_H_CHARGED; i++)
        count =
            add_mode(modes, count, state_of(bosons[i]), state_of(bosons[i] == P_GLUON ? P_GLUON : P_PHOTON),
                     higgs_loop_width(&own, higgs, bosons[i], mass));

    own.couplings.mass[higgs] = mass;
    for (int i = 0; i < COUNT_OF(fermions); i++) {
        const vertex_range range = vertices_with(state_of(higgs), state_of(fermions[i]));
        for (const vertex_entry *v = range.first; v < range.end; v++) {
            const int pair[2] = {conjugate_of(v->third), conjugate_of(state_of(fermions[i]))};
            count = add_mode(modes, count, pair[0], pair[1],
                             two_body_width(&own.couplings, state_of(higgs), pair));
        }
    }
    return count;
}

higgs_widths light_higgs_widths(const mssm *point, scheme_options options)
{
    const double mass = point->mass[P_H_LIGHT];
    scheme s;
    decay_scheme_init(&s, point, options);
    decay_scheme_set_scales(&s, mass, mass);
    higgs_widths widths = {higgs_loop_width(&s, P_H_LIGHT, P_GLUON, mass) +
                               higgs_vector_pair_width(&s, P_H_LIGHT, P_W, mass) +
                               higgs_vector_pair_width(&s, P_H_LIGHT, P_Z, mass),
                           0};
    two_body_mode modes[FINAL_STATES_MAX];
    for (int i = 0, count = two_body_modes(&s.couplings, state_of(P_H_LIGHT), modes); i < count; i++) {
        const int first = field_of(modes[i].daughter[0]), second = field_of(modes[i].daughter[1]);
        if (first == second && (first == P_W || first == P_Z))
            continue;
        widths.total += modes[i].width;
        if (first == second && first == (int)point->lsp)
            widths.to_lsps += modes[i].width;
    }
    return widths;
}
