/* Electroweak loops in the scattering of any neutralino on a nucleon, at next-to-leading order in QCD. GeV
 * throughout.
 *
 * The nucleon changes the propagation of a W or Z through its Higgs field, and through its quarks and gluons.
 * The second part is the operator expansion of two weak currents, with five flavours at M_Z. The loop
 * (nucleon_integrals.c) turns both into an amplitude, with the model's vertices and the actual masses of both
 * charginos and all neutralinos. So it fades with the mixing for a bino, and with the gap to those states.
 *
 * For a pure multiplet this is the calculation of Hisano, Ishiwata and Nagata (arXiv:1504.00915), and
 * tests/signals/test_nucleon_loops.c compares it with their result. For a mixture it leaves out the loops of
 * Goldstone and Higgs bosons. They vanish with the mixing, and are an ordinary loop correction to tree level.
 */
#include "signals/nucleon_loops.h"

#include <math.h>

#include "base/constants.h"
#include "signals/nucleon_integrals.h"

/* A boson's loop and what the nucleon offers to it. */
typedef struct {
    weak_integrals integral;
    double a;         /* alpha_s(M_Z)/pi */
    double log_boson; /* ln(boson^2/M_Z^2) */
} exchange;

/* The products of a quark's two vertices with the boson that keep and that flip its chirality. */
typedef struct {
    double even, odd;
} current;

static current current_of(vertex_value g)
{
    return (current){(square(g.left) + square(g.right)) / 2, g.left * g.right};
}

static exchange exchange_of(vertices *v, particle boson, const particle *fermions, int count)
{
    const mssm *m = v->m;
    boson_loop loop = {m->mass[P_N1], m->mass[boson], m->sm.mt_pole, count, {{0, 0, 0}}};
    for (int i = 0; i < count; i++) {
        const vertex_value g = vertex(v, fermions[i], P_N1, boson);
        loop.fermion[i] = (loop_fermion){m->mass[fermions[i]], g.left, g.right};
    }
    return (exchange){boson_loop_integrals(&loop), m->sm.alpha_s / PI, 2 * log(m->mass[boson] / m->sm.mz)};
}

/* alpha_s/pi G^2 in the nucleon, over its mass. */
static double gluon_field(const content *c, nucleon n)
{
    return -12 * c->gluon[n];
}

/* The scalar operators for one of the two quark fields in a light current. The coefficients are those of the
 * QCD sum rules (Braaten, Narison and Pich, Nucl. Phys. B 373, 581), for operators in the MSbar scheme. */
static double light_scalar(const exchange *x, current j, double quark, double gluons)
{
    const double even = (1 + 7 * x->a / 6) * gluons / 24 - x->a * quark, odd = (1 + 4 * x->a / 3) * quark;
    return x->integral.light * (j.even * even + j.odd * odd);
}

/* The twist-two operators for the same, from the second moments of the coefficient functions of F_2 and F_L
 * in deep inelastic scattering (Bardeen, Buras, Duke and Muta, Phys. Rev. D 18, 3998). */
static double light_twist_two(const exchange *x, current j, double quark_share)
{
    double gluon_share = 1;
    for (int i = 0; i < PARTON_FLAVOURS; i++)
        gluon_share -= momentum_shares_at_mz[i];
    const weak_integrals *in = &x->integral;
    const double logarithm = in->twist_log + x->log_boson * in->twist;
    const double quarks = (4 * in->twist - 32 * logarithm + 16 * in->twist_longitudinal) / 9;
    const double gluons = -in->twist / 2 + 2 * (logarithm + in->twist_longitudinal) / 3;
    return j.even * (quark_share * in->twist + x->a / 4 * (quark_share * quarks + gluon_share * gluons));
}

/* Adds one of the two quark fields in a light current. The spin term has the QCD factor of Bjorken's sum
 * rule. */
static void add_light_quark(const exchange *x, current j, particle q, const content *c, const form_factors *f,
                            weak_amplitudes *sum)
{
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        const particle flavour = as_in_proton(q, n);
        sum->scalar[n] += light_scalar(x, j, c->quark[n][q], gluon_field(c, n)) +
                          light_twist_two(x, j, momentum_shares_at_mz[flavour]);
        if (q < LIGHT_QUARKS)
            sum->spin[n] += j.even * x->integral.spin * (1 - x->a) * f->spin[flavour];
    }
}

/* For one charge of the W. The current of t and b is taken at leading order in QCD. */
static weak_amplitudes w_loop(vertices *v, const content *c, const form_factors *f)
{
    static const particle charginos[] = {P_C1, P_C2};
    _Static_assert(COUNT_OF(charginos) <= LOOP_FERMIONS_MAX, "the loop holds every chargino");
    const exchange x = exchange_of(v, P_W, charginos, COUNT_OF(charginos));
    const current j = current_of(vertex(v, P_U, P_D, P_W));
    weak_amplitudes sum = {0};
    for (particle q = P_D; q < P_B; q++)
        add_light_quark(&x, j, q, c, f, &sum);
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        const double third = x.integral.top * gluon_field(c, n) / 12 -
                             x.integral.top_squared * c->quark[n][P_B] / 2 +
                             x.integral.twist_top * momentum_shares_at_mz[P_B];
        sum.scalar[n] += j.even * third + x.integral.constant * higgs_exchange(v, c, P_W, n);
    }
    return sum;
}

/* The top's current is taken at leading order in QCD. */
static weak_amplitudes z_loop(vertices *v, const content *c, const form_factors *f)
{
    static const particle neutralinos[] = {P_N1, P_N2, P_N3, P_N4};
    _Static_assert(COUNT_OF(neutralinos) <= LOOP_FERMIONS_MAX, "the loop holds every neutralino");
    const exchange x = exchange_of(v, P_Z, neutralinos, COUNT_OF(neutralinos));
    weak_amplitudes sum = {0};
    for (particle q = P_D; q < P_T; q++) {
        const current j = current_of(vertex(v, q, q, P_Z));
        add_light_quark(&x, (current){2 * j.even, 2 * j.odd}, q, c, f, &sum); /* both fields are q */
    }
    const current top = current_of(vertex(v, P_T, P_T, P_Z));
    for (nucleon n = PROTON; n <= NEUTRON; n++)
        sum.scalar[n] +=
            (top.even * x.integral.top_pair_even + top.odd * x.integral.top_pair_odd) * gluon_field(c, n) +
            x.integral.constant * higgs_exchange(v, c, P_Z, n);
    return sum;
}

weak_amplitudes weak_loops(vertices *v, const content *c, const form_factors *f)
{
    const weak_amplitudes w = w_loop(v, c, f);
    weak_amplitudes sum = z_loop(v, c, f);
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        sum.scalar[n] += 2 * w.scalar[n];
        sum.spin[n] += 2 * w.spin[n];
    }
    return sum;
}
