/* The interactions that gauge symmetry and supersymmetry fix, given the multiplets and their charges: those
 * of Martin's primer, hep-ph/9709356, with D = d + i g V. A term's Lorentz and colour structure is implied by
 * its fields (amplitudes/algebra/vertices.h). amplitudes_ward checks gauge invariance on every process, and
 * process_cross_section the values against CalcHEP. */
#include "amplitudes/model/terms.h"
#include "base/constants.h"

/* Element (i, j) of g' Y B + g T.W on a multiplet, for the gauge bosons or the gauginos. */
static poly electroweak(const gauge_fields *v, const multiplet *m, int i, int j)
{
    const poly abelian = scale(i == j ? m->hypercharge : 0, multiply(symbol(PAR_G_PRIME), v->hypercharge));
    return m->size == 1 ? abelian : add(abelian, multiply(symbol(PAR_G), v->weak[i][j]));
}

/* The same with g_s T.G added. */
static poly generator(const gauge_fields *v, const multiplet *m, int i, int j)
{
    return add(electroweak(v, m, i, j),
               scale(i == j ? m->colour_charge : 0, multiply(symbol(PAR_GS), v->strong)));
}

/* |D phi|^2 + i psi^+ sigmabar D psi - sqrt2 (phi^+ g T.lambda psi + h.c.) */
static void matter_terms(lagrangian *l, const field_content *f, const multiplet *m)
{
    for (int i = 0; i < m->size; i++) {
        const poly scalar_bar = conjugate(m->part[i].scalar), fermion_bar = conjugate(m->part[i].fermion);
        for (int j = 0; j < m->size; j++) {
            const superfield *right = &m->part[j];
            const poly v = generator(&f->bosons, m, i, j);
            add_terms(l, PRODUCT(scalar_bar, right->scalar, v));
            add_terms(l, PRODUCT(number(-1), fermion_bar, right->fermion, v));
            add_with_conjugate(
                l, PRODUCT(number(-SQRT2), scalar_bar, generator(&f->gauginos, m, i, j), right->fermion));
            for (int k = 0; k < m->size; k++) {
                const poly twice = multiply(generator(&f->bosons, m, i, k), generator(&f->bosons, m, k, j));
                add_quartic_terms(l, PRODUCT(scalar_bar, twice, right->scalar), COLOUR_TRIPLET, CHANNEL_S);
            }
        }
    }
}

/* -Tr F^2/2 and the gauginos' covariant derivative, for SU(2) as traces of matrices. */
static void weak_self_terms(lagrangian *l, const field_content *f)
{
    const poly g = symbol(PAR_G);
    const poly(*w)[2] = f->bosons.weak, (*wino)[2] = f->gauginos.weak;
    for (int n = 0; n < 8; n++) {
        const int i = n & 1, j = n >> 1 & 1, k = n >> 2;
        add_terms(l, PRODUCT(number(-2.0 / 3), g, w[i][j], w[j][k], w[k][i]));
        const poly commutator = subtract(multiply(wino[k][j], w[i][k]), multiply(wino[i][k], w[k][j]));
        add_terms(l, PRODUCT(number(-2), g, conjugate(wino[i][j]), commutator));
        for (int m = 0; m < 2; m++) {
            const poly trace = PRODUCT(g, g, w[i][j], w[j][k], w[k][m], w[m][i]);
            add_quartic_terms(l, trace, COLOUR_SINGLET, CHANNEL_T);
            add_quartic_terms(l, scale(-1, trace), COLOUR_SINGLET, CHANNEL_U);
        }
    }
}

/* The same for SU(3), with the traces taken: Tr(T^a [T^b, T^c]) = i f^abc/2. */
static void strong_self_terms(lagrangian *l, const field_content *f)
{
    const poly g = symbol(PAR_GS), gluon = f->bosons.strong, gluino = f->gauginos.strong;
    add_terms(l, PRODUCT(number(-1.0 / 6), g, gluon, gluon, gluon));
    add_terms(l, PRODUCT(g, conjugate(gluino), gluino, gluon));
    add_quartic_terms(l, PRODUCT(number(0.25), g, g, gluon, gluon, gluon, gluon), COLOUR_OCTET, CHANNEL_T);
}

/* phi^+ T phi, summed over some multiplets. For SU(2), weak[i][j] is phi_i^+ phi_j. */
static gauge_fields scalar_currents(const multiplet *m, const multiplet *end)
{
    gauge_fields sum = {0};
    for (; m < end; m++)
        for (int i = 0; i < m->size; i++) {
            const poly bar = conjugate(m->part[i].scalar), norm = multiply(bar, m->part[i].scalar);
            sum.hypercharge = add(sum.hypercharge, scale(m->hypercharge, norm));
            sum.strong = add(sum.strong, scale(m->colour_charge, norm));
            for (int j = 0; j < 2 && m->size == 2; j++)
                sum.weak[i][j] = add(sum.weak[i][j], multiply(bar, m->part[j].scalar));
        }
    return sum;
}

/* g'^2 D_Y D_Y + g^2 D^a D^a between two sets of scalars, by the Fierz identity of SU(2). */
static poly electroweak_d_product(const gauge_fields *a, const gauge_fields *b)
{
    poly weak = {0};
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            weak = SUM(weak, scale(0.5, multiply(a->weak[i][j], b->weak[j][i])),
                       scale(-0.25, multiply(a->weak[i][i], b->weak[j][j])));
    return add(PRODUCT(symbol(PAR_G), symbol(PAR_G), weak),
               PRODUCT(symbol(PAR_G_PRIME), symbol(PAR_G_PRIME), a->hypercharge, b->hypercharge));
}

/* -D^2/2, without the part of the Higgs fields alone: the two-doublet potential stands for that. */
static void d_terms(lagrangian *l, const field_content *f)
{
    const multiplet *m = f->multiplets;
    const gauge_fields higgs = scalar_currents(m, m + MATTER_FIRST);
    const gauge_fields matter = scalar_currents(m + MATTER_FIRST, m + MULTIPLET_COUNT);
    add_terms(l, scale(-0.5, electroweak_d_product(&matter, &matter)));
    add_terms(l, scale(-1, electroweak_d_product(&matter, &higgs)));
    add_quartic_terms(l, PRODUCT(number(-0.5), symbol(PAR_GS), symbol(PAR_GS), matter.strong, matter.strong),
                      COLOUR_OCTET, CHANNEL_S);
}

void gauge_terms(lagrangian *l, const field_content *f)
{
    for (int i = 0; i < MULTIPLET_COUNT; i++)
        matter_terms(l, f, &f->multiplets[i]);
    weak_self_terms(l, f);
    strong_self_terms(l, f);
    d_terms(l, f);
}
