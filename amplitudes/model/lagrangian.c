/* The superpotential, the soft trilinear terms and the Higgs potential, with the signs of SLHA
 * (hep-ph/0311123):
 *
 *   W = y_u ubar Q.H_u - y_d dbar Q.H_d - y_e ebar L.H_d + mu H_u.H_d,    A.B = A_1 B_2 - A_2 B_1.
 *
 * Terms with two fields are left out, since the masses come from the spectrum. The same tests check these
 * terms as those of gauge_terms.c. */
#include "amplitudes/model/terms.h"

/* One term of the superpotential: its sign, times the Yukawa coupling of `flavour`, times the singlet, times
 * the product of the doublet and the Higgs doublet. The last three are indices of multiplets. */
typedef struct {
    int flavour, sign;
    int singlet, doublet, higgs;
} yukawa_term;

/* The lighter fermions get only the vertices with two fermions, since their sfermions do not mix. Scattering
 * on nucleons and the complete decay tables give those a value; everywhere else they are zero. */
// clang-format off
#define MATTER(generation, kind) (MATTER_FIRST + (generation) * MATTER_KINDS + (kind))
static const yukawa_term superpotential[] = {
    {P_U,    1, MATTER(0, UP_SINGLET),     MATTER(0, QUARK_DOUBLET),  HIGGS_UP},
    {P_C,    1, MATTER(1, UP_SINGLET),     MATTER(1, QUARK_DOUBLET),  HIGGS_UP},
    {P_T,    1, MATTER(2, UP_SINGLET),     MATTER(2, QUARK_DOUBLET),  HIGGS_UP},
    {P_D,   -1, MATTER(0, DOWN_SINGLET),   MATTER(0, QUARK_DOUBLET),  HIGGS_DOWN},
    {P_S,   -1, MATTER(1, DOWN_SINGLET),   MATTER(1, QUARK_DOUBLET),  HIGGS_DOWN},
    {P_B,   -1, MATTER(2, DOWN_SINGLET),   MATTER(2, QUARK_DOUBLET),  HIGGS_DOWN},
    {P_MU,  -1, MATTER(1, LEPTON_SINGLET), MATTER(1, LEPTON_DOUBLET), HIGGS_DOWN},
    {P_TAU, -1, MATTER(2, LEPTON_SINGLET), MATTER(2, LEPTON_DOUBLET), HIGGS_DOWN},
};
// clang-format on

/* dW/dphi for each component of each multiplet. */
typedef poly f_terms[MULTIPLET_COUNT][2];

/* Component i of the doublet with the opposite hypercharge, such that the neutral one keeps its sign. */
static poly charge_conjugate(const multiplet *higgs, int i)
{
    const bool neutral = (i == 0) == (higgs->hypercharge > 0);
    return scale(neutral ? 1 : -1, conjugate(higgs->part[1 - i].scalar));
}

/* The vertices from the part of a superpotential term that has component i of its doublet: fermions with a
 * Higgs boson, a higgsino with a fermion and a sfermion, and the trilinear term. Its derivatives are added to
 * `derivative`, whose squares give the remaining vertices of scalars. */
static void yukawa_terms(lagrangian *l, const field_content *f, const yukawa_term *w, int i,
                         f_terms derivative)
{
    const superfield *a = &f->multiplets[w->singlet].part[0], *b = &f->multiplets[w->doublet].part[i],
                     *h = &f->multiplets[w->higgs].part[1 - i];
    const double sign = i == 0 ? w->sign : -w->sign;
    const poly y = scale(sign, symbol(PAR_Y_SUSY + w->flavour));

    poly higgs = multiply(symbol(PAR_Y_HIGGS + w->flavour), h->scalar);
    if (w->flavour == P_B || w->flavour == P_TAU)
        higgs = add(higgs, multiply(symbol(w->flavour == P_B ? PAR_Y_WRONG_HIGGS : PAR_Y_WRONG_HIGGS_TAU),
                                    charge_conjugate(&f->multiplets[HIGGS_UP], 1 - i)));
    add_with_conjugate(l, PRODUCT(number(-sign), a->fermion, b->fermion, higgs));
    add_with_conjugate(l, PRODUCT(number(-1), y, h->fermion,
                                  add(multiply(a->fermion, b->scalar), multiply(b->fermion, a->scalar))));
    if (w->singlet < MATTER(2, 0))
        return;

    add_with_conjugate(
        l, PRODUCT(number(-1), y, symbol(PAR_TRILINEAR + w->flavour), a->scalar, b->scalar, h->scalar));
    derivative[w->singlet][0] = add(derivative[w->singlet][0], PRODUCT(y, b->scalar, h->scalar));
    derivative[w->doublet][i] = add(derivative[w->doublet][i], PRODUCT(y, a->scalar, h->scalar));
    derivative[w->higgs][1 - i] = add(derivative[w->higgs][1 - i], PRODUCT(y, a->scalar, b->scalar));
}

static void superpotential_terms(lagrangian *l, const field_content *f)
{
    f_terms derivative = {0};
    for (int i = 0; i < 2; i++) {
        const poly mu = scale(i == 0 ? 1 : -1, symbol(PAR_MU));
        derivative[HIGGS_UP][i] = multiply(mu, f->multiplets[HIGGS_DOWN].part[1 - i].scalar);
        derivative[HIGGS_DOWN][1 - i] = multiply(mu, f->multiplets[HIGGS_UP].part[i].scalar);
    }
    for (size_t n = 0; n < sizeof superpotential / sizeof *superpotential; n++)
        for (int i = 0; i < 2; i++)
            yukawa_terms(l, f, &superpotential[n], i, derivative);
    for (int m = 0; m < MULTIPLET_COUNT; m++)
        for (int i = 0; i < 2; i++)
            add_terms(l, PRODUCT(number(-1), conjugate(derivative[m][i]), derivative[m][i]));
}

/* The general potential of two doublets, whose couplings model/higgs_potential.h solves for (hep-ph/0405253).
 * With P_1 the conjugate of H_d, P_2 = H_u and (ij) = P_i^+ P_j:
 *
 *   V = l1 (11)^2/2 + l2 (22)^2/2 + l3 (11)(22) + l4 (12)(21)
 *       + [l5 (12)^2/2 + l6 (11)(12) + l7 (22)(12) + h.c.] */
static void higgs_potential_terms(lagrangian *l, const field_content *f)
{
    poly p11 = {0}, p22 = {0}, p12 = {0};
    for (int i = 0; i < 2; i++) {
        const poly p1 = charge_conjugate(&f->multiplets[HIGGS_DOWN], i),
                   p2 = f->multiplets[HIGGS_UP].part[i].scalar;
        p11 = add(p11, multiply(conjugate(p1), p1));
        p22 = add(p22, multiply(conjugate(p2), p2));
        p12 = add(p12, multiply(conjugate(p1), p2));
    }
    enum { HERMITIAN_OPERATORS = 4 }; /* the first four; the others come with their conjugates */
    const poly half = number(0.5);
    const poly operators[7] = {
        PRODUCT(half, p11, p11), PRODUCT(half, p22, p22), multiply(p11, p22), multiply(p12, conjugate(p12)),
        PRODUCT(half, p12, p12), multiply(p11, p12),      multiply(p22, p12)};
    for (int n = 0; n < 7; n++)
        (n < HERMITIAN_OPERATORS ? add_terms : add_with_conjugate)(
            l, PRODUCT(number(-1), symbol(PAR_LAMBDA + n), operators[n]));
}

void mssm_lagrangian(lagrangian *l)
{
    field_content fields;
    mssm_field_content(&fields);
    gauge_terms(l, &fields);
    superpotential_terms(l, &fields);
    higgs_potential_terms(l, &fields);
}
