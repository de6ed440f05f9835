/* The effective potential at two loops in the DRbar' scheme, without the electroweak gauge couplings: the
 * orders alpha_s (alpha_t + alpha_b) and (alpha_t + alpha_b)^2 of the Higgs masses.
 *
 * It is Martin's formula for a general theory (hep-ph/0111209) with the vertices of
 *     W = y_t t^c (t H_u^0 - b H_u^+) + y_b b^c (b H_d^0 - t H_d^-) + mu (H_u^+ H_d^- - H_u^0 H_d^0)
 * and of the soft terms. Without gauge couplings the higgsinos have the mass mu, one Higgs doublet is
 * massless and the other has the mass of A, whatever the fields. Inside this file masses are in units of the
 * scale Q.
 *
 * tests/spectrum/test_higgs_mass_potential.c checks that the potential vanishes with supersymmetry, that its
 * dependence on Q cancels that of one loop, and that it gives the published thresholds of the quartic
 * coupling. */
#include "spectrum/loop/higgs_mass_potential.h"

#include "spectrum/loop/higgs_mass_integrals.h"

#include <complex.h>
#include <math.h>

#define COLOURS 3

/* The squared fields are at least this times Q^2. Rounding errors in M_h then stay near 1e-7 of it, and the
 * terms of higher order in the fields move it by about 1 MeV. */
#define SMALLEST_FIELD2 3e-4

enum { LIGHT_DOUBLET, HEAVY_DOUBLET, DOUBLETS };
enum { TOP, BOTTOM, FLAVOURS };

typedef struct {
    vacuum_line line;
    double complex left, right; /* its share in the two gauge states */
} squark;

/* A quark and its two squarks. */
typedef struct {
    double yukawa;
    double complex mass;
    vacuum_line quark;
    squark squarks[2];
    double own[DOUBLETS];       /* the share of each mass doublet in the one that gives it mass */
    double trilinear[DOUBLETS]; /* couples that mass doublet to a left and a right squark */
} flavour;

typedef struct {
    flavour flavours[FLAVOURS];
    vacuum_line doublet[DOUBLETS], higgsino, gluino;
    double mu, gluino_mass, strong2;
} background;

static double norm(double complex z)
{
    return square(creal(z)) + square(cimag(z));
}

/* `mixing` is the coefficient of R^* L in the potential. */
static void diagonalise_squarks(double left2, double right2, double complex mixing, squark squarks[2])
{
    const double half = (left2 - right2) / 2, root = sqrt(square(half) + norm(mixing));
    const double size = sqrt(2 * root * (root + fabs(half)));
    const double large = size > 0 ? (root + fabs(half)) / size : 1;
    const double complex small = size > 0 ? mixing / size : 0;
    const double shift = size > 0 ? copysign(norm(mixing) / (root + fabs(half)), half) : 0;
    const double sign = copysign(1, half);
    squarks[0] = (squark){vacuum_line_of(left2 + shift), large, sign * small};
    squarks[1] = (squark){vacuum_line_of(right2 - shift), -sign * conj(small), large};
}

static void make_background(const running_parameters *p, double ma2, higgs_fields fields, background *b)
{
    const double q = p->scale, vev = sqrt(square(p->vev[HIGGS_DOWN]) + square(p->vev[HIGGS_UP]));
    const double cosine = p->vev[HIGGS_DOWN] / vev, sine = p->vev[HIGGS_UP] / vev;
    const double share[FLAVOURS][DOUBLETS] = {[TOP] = {sine, cosine}, [BOTTOM] = {cosine, -sine}};
    const double complex field[FLAVOURS] = {
        [TOP] = fields.up / (SQRT2 * q) * (cos(fields.phase) + (double complex)I * sin(fields.phase)),
        [BOTTOM] = fields.down / (SQRT2 * q)};
    b->mu = p->mu / q;
    b->gluino_mass = p->gaugino[GROUP_SU3] / q;
    b->strong2 = square(p->gauge[GROUP_SU3]);
    b->higgsino = vacuum_line_of(square(b->mu));
    b->gluino = vacuum_line_of(square(b->gluino_mass));
    b->doublet[LIGHT_DOUBLET] = vacuum_line_of(0);
    b->doublet[HEAVY_DOUBLET] = vacuum_line_of(ma2 / square(q));
    for (int n = 0; n < FLAVOURS; n++) {
        flavour *f = &b->flavours[n];
        const int coupling = n == TOP ? YUKAWA_TOP : YUKAWA_BOTTOM, singlet = n == TOP ? SOFT_U : SOFT_D;
        const double a = p->trilinear[coupling] / q;
        f->yukawa = p->yukawa[coupling];
        f->mass = f->yukawa * field[n];
        f->quark = vacuum_line_of(norm(f->mass));
        diagonalise_squarks(p->sfermion2[SOFT_Q][THIRD_GENERATION] / square(q) + f->quark.x,
                            p->sfermion2[singlet][THIRD_GENERATION] / square(q) + f->quark.x,
                            f->yukawa * (a * field[n] - b->mu * conj(field[!n])), f->squarks);
        for (int k = 0; k < DOUBLETS; k++) {
            f->own[k] = share[n][k];
            f->trilinear[k] = f->yukawa * (a * share[n][k] - b->mu * share[!n][k]);
        }
    }
}

/* Two fermions and a scalar: `keeping` multiplies the diagram without mass insertions, and `flipping` the one
 * with an insertion on both fermion lines. */
static double fermion_sunset(vacuum_line x, vacuum_line y, vacuum_line scalar, double keeping,
                             double flipping)
{
    const double sunset = vacuum_sunset(x, y, scalar);
    return keeping * (x.j * y.j - (x.j + y.j) * scalar.j + (x.x + y.x - scalar.x) * sunset) +
           flipping * sunset;
}

/* The loops in which a quark meets a heavy fermion and a squark, or a quark and a Higgs boson. They are
 * listed once, for the potential and for the quark's self-energy. */
typedef struct {
    vacuum_line fermion, scalar;
    double keeping, flipping;
} quark_loop;

enum { SQUARK_LOOPS = 6, HIGGS_LOOPS = 2 };

static void list_squark_loops(const background *b, int n, quark_loop loops[SQUARK_LOOPS])
{
    const flavour *f = &b->flavours[n], *partner = &b->flavours[!n];
    for (int i = 0; i < 2; i++) {
        const squark *own = &f->squarks[i], *other = &partner->squarks[i];
        const double gluino_flip = b->gluino_mass * creal(conj(f->mass) * own->right * conj(own->left));
        const double higgsino_flip = b->mu * creal(conj(f->mass) * other->left * conj(other->right));
        *loops++ = (quark_loop){b->gluino, own->line, 8 * b->strong2, -32 * b->strong2 * gluino_flip};
        *loops++ = (quark_loop){b->higgsino, own->line, COLOURS * square(f->yukawa), 0};
        *loops++ = (quark_loop){
            b->higgsino, other->line,
            COLOURS * (square(partner->yukawa) * norm(other->right) + square(f->yukawa) * norm(other->left)),
            4 * COLOURS * f->yukawa * partner->yukawa * higgsino_flip};
    }
}

/* Each of these diagrams has two quark lines, so the potential takes half of it from either. */
static void list_higgs_loops(const background *b, int n, int k, quark_loop loops[HIGGS_LOOPS])
{
    const flavour *f = &b->flavours[n], *partner = &b->flavours[!n];
    const double own = f->yukawa * f->own[k], other = partner->yukawa * partner->own[k];
    loops[0] = (quark_loop){f->quark, b->doublet[k], 2 * COLOURS * square(own), 0};
    loops[1] = (quark_loop){partner->quark, b->doublet[k], COLOURS * (square(own) + square(other)),
                            -4 * COLOURS * own * other * creal(f->mass * partner->mass)};
}

static double close_loops(vacuum_line quark, const quark_loop *loops, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += fermion_sunset(quark, loops[i].fermion, loops[i].scalar, loops[i].keeping, loops[i].flipping);
    return sum;
}

static double quarks_with_doublet(const background *b, int k)
{
    double sum = 0;
    for (int n = 0; n < FLAVOURS; n++) {
        quark_loop loops[HIGGS_LOOPS];
        list_higgs_loops(b, n, k, loops);
        sum += close_loops(b->flavours[n].quark, loops, HIGGS_LOOPS) / 2;
    }
    return sum;
}

/* Two squarks and a Higgs boson of the doublet k, neutral or charged. */
static double squarks_with_doublet(const background *b, int k)
{
    double sum = 0;
    for (int n = 0; n < FLAVOURS; n++) {
        const flavour *f = &b->flavours[n];
        const squark *s = f->squarks;
        const double complex diagonal = f->yukawa * f->own[k] * conj(f->mass);
        for (int i = 0; i < 2; i++)
            sum += norm(diagonal + f->trilinear[k] * conj(s[i].right) * s[i].left) *
                   vacuum_sunset(b->doublet[k], s[i].line, s[i].line);
        sum += square(f->trilinear[k]) *
               (norm(s[0].right) * norm(s[1].left) + norm(s[1].right) * norm(s[0].left)) *
               vacuum_sunset(b->doublet[k], s[0].line, s[1].line);
    }
    const flavour *top = &b->flavours[TOP], *bottom = &b->flavours[BOTTOM];
    const double up = top->yukawa * top->own[k], down = bottom->yukawa * bottom->own[k];
    const double complex lefts = down * bottom->mass - up * conj(top->mass);
    const double complex rights = down * top->mass - up * conj(bottom->mass);
    for (const squark *t = top->squarks; t < top->squarks + 2; t++)
        for (const squark *s = bottom->squarks; s < bottom->squarks + 2; s++)
            sum += norm(conj(t->left) * (lefts * s->left + bottom->trilinear[k] * s->right) +
                        conj(t->right) * (rights * s->right - top->trilinear[k] * s->left)) *
                   vacuum_sunset(b->doublet[k], t->line, s->line);
    return -COLOURS * sum;
}

/* The quartic vertices with both pairs of legs closed. */
static double figure_eights(const background *b)
{
    double left[FLAVOURS], right[FLAVOURS], mixed2[FLAVOURS], sum = 0;
    for (int n = 0; n < FLAVOURS; n++) {
        const squark *s = b->flavours[n].squarks;
        left[n] = norm(s[0].left) * s[0].line.j + norm(s[1].left) * s[1].line.j;
        right[n] = norm(s[0].right) * s[0].line.j + norm(s[1].right) * s[1].line.j;
        mixed2[n] = norm(s[0].left) * norm(s[0].right) * square(s[0].line.j - s[1].line.j);
    }
    const double lefts = left[TOP] + left[BOTTOM];
    for (int n = 0; n < FLAVOURS; n++) {
        const flavour *f = &b->flavours[n];
        const double higgs = square(f->own[HEAVY_DOUBLET]) * b->doublet[HEAVY_DOUBLET].j;
        sum += 2 * b->strong2 * (square(left[n]) + square(right[n]) - 2 * mixed2[n]) +
               COLOURS * square(f->yukawa) *
                   (higgs * (lefts + 2 * right[n]) + lefts * right[n] + COLOURS * mixed2[n]);
    }
    return sum;
}

static double squark_with_gluon(const background *b, vacuum_line s)
{
    return 2 * b->strong2 * square(s.x) * (14 * s.log - 3 * square(s.log) - 19);
}

static double quark_with_gluon(const background *b, vacuum_line q)
{
    return 8 * b->strong2 * square(q.x) * (3 * square(q.log) - 10 * q.log + 11);
}

/* The diagrams with a sparticle or a heavy Higgs boson. */
static double heavy_diagrams(const background *b)
{
    double sum = figure_eights(b) + quarks_with_doublet(b, HEAVY_DOUBLET) +
                 squarks_with_doublet(b, LIGHT_DOUBLET) + squarks_with_doublet(b, HEAVY_DOUBLET);
    for (int n = 0; n < FLAVOURS; n++) {
        const flavour *f = &b->flavours[n];
        quark_loop loops[SQUARK_LOOPS];
        list_squark_loops(b, n, loops);
        sum += close_loops(f->quark, loops, SQUARK_LOOPS) + squark_with_gluon(b, f->squarks[0].line) +
               squark_with_gluon(b, f->squarks[1].line);
    }
    return sum;
}

/* The coefficient of J(m_q^2) in the heavy diagrams, for a quark that is light beside their lines. It is
 * -2 COLOURS times the one-loop shift of m_q^2, since that shift in the one-loop potential gives the same. */
static double quark_self_energy(const background *b, int n)
{
    quark_loop loops[SQUARK_LOOPS + HIGGS_LOOPS];
    list_squark_loops(b, n, loops);
    list_higgs_loops(b, n, HEAVY_DOUBLET, loops + SQUARK_LOOPS);
    const double quark2 = b->flavours[n].quark.x;
    double sum = 0;
    for (int i = 0; i < COUNT_OF(loops); i++) {
        const quark_loop *l = &loops[i];
        if (l->fermion.x + l->scalar.x == 0)
            continue;
        const zero_momentum_bubble b0 = vacuum_bubble(l->fermion, l->scalar);
        sum += l->keeping * quark2 * (b0.value + (l->fermion.x - l->scalar.x) * b0.slope) +
               l->flipping * b0.value;
    }
    return sum;
}

static double in_gev(const running_parameters *p, double potential)
{
    return square(LOOP_FACTOR * square(p->scale)) * potential;
}

double two_loop_potential(const running_parameters *p, double ma2, higgs_fields fields)
{
    background b;
    make_background(p, ma2, fields, &b);
    return in_gev(p, heavy_diagrams(&b) + quarks_with_doublet(&b, LIGHT_DOUBLET) +
                         quark_with_gluon(&b, b.flavours[TOP].quark) +
                         quark_with_gluon(&b, b.flavours[BOTTOM].quark));
}

double heavy_two_loop_potential(const running_parameters *p, double ma2, higgs_fields fields)
{
    background b;
    make_background(p, ma2, fields, &b);
    double sum = heavy_diagrams(&b);
    for (int n = 0; n < FLAVOURS; n++)
        sum -= b.flavours[n].quark.j * quark_self_energy(&b, n);
    return in_gev(p, sum);
}

double top_mass_shift(const running_parameters *p, double ma2, higgs_fields fields)
{
    background b;
    make_background(p, ma2, fields, &b);
    const double top2 = b.flavours[TOP].quark.x;
    return top2 > 0 ? -LOOP_FACTOR * quark_self_energy(&b, TOP) / (4 * COLOURS * top2) : 0;
}

higgs_fields fields_for_derivatives(const running_parameters *p)
{
    const double vev2 = square(p->vev[HIGGS_DOWN]) + square(p->vev[HIGGS_UP]);
    const double factor = sqrt(hypot(1, SMALLEST_FIELD2 * square(p->scale) / vev2));
    return (higgs_fields){factor * p->vev[HIGGS_DOWN], factor * p->vev[HIGGS_UP], 0};
}
