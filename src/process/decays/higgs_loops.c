/* Higgs boson -> g g, photon photon and Z photon, summed over every loop that the generated vertices allow.
 *
 * The amplitude is [even (k1.k2 g^mu,nu - k2^mu k1^nu) + odd epsilon^mu,nu,k1,k2]/(16 pi^2), with `even` and
 * `odd` in 1/GeV. Each state runs round the loop in one direction, so its conjugate gives the other. A Z can
 * change one stop, sbottom, stau or chargino into the other. For equal masses the terms are the form factors
 * of Djouadi's reviews, hep-ph/0503172 and hep-ph/0503173. process_decay_higgs checks them against the
 * low-energy theorem and the LHC Higgs Working Group's table. */
#include "process/decays/higgs_loops.h"
#include "base/constants.h"
#include "process/decays/inputs.h"
#include "process/decays/triangle.h"
#include "process/decays/vertices.h"

typedef struct {
    scheme *s;
    int higgs;
    particle boson, massless; /* the two daughters */
    double mass, boson_mass;
    double complex even, odd;
} loop_sum;

/* The vertex in which the state `charged` turns into `spectator` and emits l->boson, with the sign of a
 * covariant derivative: e Q for a photon. */
static vertex_value boson_vertex(const loop_sum *l, int charged, int spectator)
{
    couplings *c = &l->s->couplings;
    if (l->boson != P_Z) {
        const int colours = l->boson == P_PHOTON ? particles[field_of(charged)].colours : 1;
        const double charge = charged == spectator ? emission_charge(c, charged, l->boson) / colours : 0;
        return (vertex_value){charge, charge};
    }
    const vertex_value v = vertex_of_states(c, conjugate_of(charged), spectator, state_of(P_Z));
    return state_table[charged].spin == SPIN_FERMION ? (vertex_value){-v.left, -v.right} : v;
}

static triangle integrals(const loop_sum *l, double spectator, double charged)
{
    if (spectator == charged)
        return triangle_of_one_mass(l->mass, l->boson_mass, fabs(charged));
    return triangle_integrals(l->mass, l->boson_mass, spectator, charged);
}

/* A quark or lepton has its pole mass in the loop. The QCD corrections below are those for a Yukawa coupling
 * of the same mass, so this factor takes out the running. The Goldstone boson's coupling is the mass over v.
 */
static double to_pole_yukawa(scheme *s, int state)
{
    const vertex_value goldstone =
        vertex_of_states(&s->couplings, conjugate_of(state), state, state_of(F_G0));
    return fermion_pole_mass(s, field_of(state)) / fabs(goldstone.left * s->couplings.parameter[PAR_VEV]);
}

static void add_fermion_loop(loop_sum *l, int charged, int spectator, vertex_value h, vertex_value v,
                             double factor)
{
    double m_charged = state_mass(&l->s->couplings, charged),
           m_spectator = state_mass(&l->s->couplings, spectator);
    if (!is_sparticle(charged)) {
        m_charged = m_spectator = fermion_pole_mass(l->s, field_of(charged));
        factor *= to_pole_yukawa(l->s, charged);
    }
    triangle t = integrals(l, m_spectator, m_charged);
    if (m_spectator == m_charged) /* the moment x then cancels in the sum over the directions */
        t.x = t.one / 2;
    const double complex rest = t.one - t.x;
    l->even -= 2 * factor *
               (m_spectator * (t.x - 2 * t.xy) * (h.left * v.left + h.right * v.right) +
                m_charged * (rest - 2 * t.xy) * (h.left * v.right + h.right * v.left));
    l->odd -= 2 * factor *
              (m_spectator * t.x * (h.left * v.left - h.right * v.right) +
               m_charged * rest * (h.left * v.right - h.right * v.left));
}

/* The loops in which the field `charged` emits the photon or gluon. The other direction gives the same,
 * except for the terms of opposite CP, which it cancels. */
static void add_matter_loops(loop_sum *l, int charged)
{
    couplings *c = &l->s->couplings;
    const double factor = 2 * emission_charge(c, charged, l->massless);
    const vertex_range range = vertices_with(l->higgs, conjugate_of(charged));
    for (const vertex_entry *e = range.first; e < range.end && factor != 0; e++) {
        const int spectator = e->third;
        if (is_goldstone(spectator) || state_table[spectator].spin == SPIN_VECTOR)
            continue;
        const vertex_value v = boson_vertex(l, charged, spectator);
        if (v.left == 0 && v.right == 0)
            continue;
        const vertex_value h = vertex_of_states(c, conjugate_of(spectator), charged, l->higgs);
        if (h.left == 0 && h.right == 0)
            continue;
        if (state_table[charged].spin == SPIN_FERMION)
            add_fermion_loop(l, charged, spectator, h, v, factor);
        else
            l->even -= 4 * factor * h.left * v.left *
                       integrals(l, state_mass(c, spectator), state_mass(c, charged)).xy;
    }
}

/* The W with its Goldstone boson and ghosts. A second photon is the case tan^2(theta_W) = -1 of the Z. */
static void add_w_loop(loop_sum *l)
{
    couplings *c = &l->s->couplings;
    const int w = state_of(P_W);
    const double *p = c->parameter, e = emission_charge(c, w, P_PHOTON);
    const double coupling = l->boson == P_Z ? p[PAR_G] * p[PAR_CW] : e;
    const double tan2 = l->boson == P_Z ? square(p[PAR_SW] / p[PAR_CW]) : -1;
    const double ratio = square(l->mass / c->mass[P_W]) / 2;
    const triangle t = integrals(l, c->mass[P_W], c->mass[P_W]);
    l->even -= 4 * e * coupling * vertex_of_states(c, l->higgs, w, conjugate_of(w)).left *
               ((3 - tan2) * t.one + ((1 + ratio) * tan2 - 5 - ratio) * t.xy);
}

/* The QCD corrections to two gluons for a heavy top and five light flavours, with alpha_s at the Higgs mass
 * (Chetyrkin, Kniehl and Steinhauser, hep-ph/9705240; for A with Bardeen, hep-ph/9807241). They stand in for
 * those of all other loops. */
static double gluon_correction(const loop_sum *l)
{
    if (l->s->options.tree)
        return 1;
    const double a = square(l->s->couplings.parameter[PAR_GS] / (2 * PI));
    if (field_is_cp_odd(field_of(l->higgs)))
        return 1 + a * (221.0 / 12 + a * 171.5);
    return 1 + a * (215.0 / 12 + a * 156.8);
}

double higgs_loop_width(scheme *s, particle higgs, particle boson, double mass)
{
    loop_sum l = {s,    state_of(higgs),          boson, boson == P_GLUON ? P_GLUON : P_PHOTON,
                  mass, s->couplings.mass[boson], 0,     0};
    if (mass <= l.boson_mass)
        return 0;
    for (int field = 0; field < PARTICLE_COUNT; field++)
        if (state_table[state_of(field)].spin != SPIN_VECTOR)
            add_matter_loops(&l, state_of(field));
    if (boson != P_GLUON)
        add_w_loop(&l);

    const double momentum = (mass - square(l.boson_mass) / mass) / 2;
    const double squared = squared_modulus(field_is_cp_odd(higgs) ? l.odd : l.even) / square(16 * PI * PI);
    const double distinct = squared * momentum * momentum * momentum / (4 * PI);
    if (boson == P_GLUON) /* the colour sum of (delta^ab/2)^2 is 2, and the gluons are identical */
        return distinct * gluon_correction(&l);
    return boson == P_PHOTON ? distinct / 2 : distinct;
}
