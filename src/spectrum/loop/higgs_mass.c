/* The mass of the light Higgs boson, with the logarithms of m_stop/m_t resummed, in GeV.
 *
 * The Standard Model's couplings run up to the stops, where the MSSM fixes the quartic coupling. That runs
 * down again and gives the squared mass of the field along the vacuum values. It replaces this one element of
 * the fixed-order matrix, so that mixing with a light H is kept. docs/higgs-mass.md has the comparisons. */
#include "spectrum/loop/higgs_mass.h"

#include "base/fade.h"
#include "spectrum/cards/card.h"
#include "spectrum/loop/higgs_mass_matching.h"

/* GeV. The fixed order holds alone if the geometric mean of the stop masses is below the first of these, and
 * the effective theory above the second. */
#define FIXED_ORDER_BELOW 300.0
#define RESUMMED_ABOVE 700.0

/* The matching scale is multiplied and divided by this for the estimate of the error. */
#define SCALE_VARIATION 2.0

/* That variation stops where a squark's squared mass has changed by this share, and is then extrapolated. */
#define LARGEST_SQUARK_CHANGE 0.3

/* GeV: the Standard Model's three-loop terms of M_h, and the two-loop thresholds with electroweak couplings.
 */
#define ELECTROWEAK_ERROR 0.3

/* The four-loop term of the top's pole mass over the three-loop one (arXiv:1502.01030). */
#define FOURTH_LOOP_SHARE 0.38

/* The effective theories between the top mass and the matching scale. */
typedef struct {
    const higgs_mass_inputs *in;
    double electroweakinos, gluino; /* the scales at which these join */
    double sin_2beta;
} tower;

static tower tower_of(const higgs_mass_inputs *in)
{
    const running_parameters *p = in->parameters;
    /* The Higgs boson couples to a higgsino and a gaugino together, so the heavier of them counts. */
    const double inos = hypot(in->sm->mt_pole, hypot(p->mu, p->gaugino[GROUP_SU2]) / SQRT2);
    const double gluino = hypot(in->sm->mt_pole, p->gaugino[GROUP_SU3]);
    return (tower){in, fmin(inos, p->scale), fmin(gluino, p->scale),
                   sin(2 * atan2(p->vev[HIGGS_UP], p->vev[HIGGS_DOWN]))};
}

/* Runs between two scales, with or without the electroweakinos all the way. */
static void run_past_gluino(const tower *t, bool electroweakinos, double scale, standard_parameters *c)
{
    const double middle = fmax(fmin(c->scale, scale), fmin(t->gluino, fmax(c->scale, scale)));
    standard_run_with(c, (extra_fermions){electroweakinos, c->scale > t->gluino, t->sin_2beta}, middle);
    standard_run_with(c, (extra_fermions){electroweakinos, scale > t->gluino, t->sin_2beta}, scale);
}

/* The couplings at the matching scale. The quartic one is that of the measured M_h, which is good enough for
 * the two-loop running of the others. */
static standard_parameters run_up(const tower *t)
{
    standard_parameters c;
    standard_at_top(t->in->sm, &c);
    if (!t->in->three_loop_top)
        c.yukawa[YUKAWA_TOP] *= standard_three_loop_top_factor(t->in->sm);
    run_past_gluino(t, false, t->electroweakinos, &c);
    match_electroweakinos(t->in->parameters, 1, &c);
    run_past_gluino(t, true, t->in->parameters->scale, &c);
    return c;
}

/* The squared pole mass that follows from these couplings at the matching scale. */
static double run_down(const tower *t, standard_parameters c)
{
    run_past_gluino(t, true, t->electroweakinos, &c);
    match_electroweakinos(t->in->parameters, -1, &c);
    run_past_gluino(t, false, t->in->sm->mt_pole, &c);
    return standard_higgs_mass2(t->in->sm, c.quartic);
}

/* How far the quartic coupling moves if the logarithm of the matching scale moves by `step`. */
static double scale_dependence(const tower *t, standard_parameters c, double step)
{
    running_parameters moved = *t->in->parameters;
    if (!running_run(&moved, exp(step) * moved.scale))
        return fabs(c.quartic);
    run_past_gluino(t, true, moved.scale, &c);
    return fabs(match_scalars(&moved, t->in->ma2, &c) - c.quartic);
}

/* The share of the scale variation that can be made. Beside a much heavier particle a squark's mass runs so
 * fast that the whole would make it a tachyon, and the result would say nothing. */
static double safe_share(const running_parameters *p)
{
    static const int squarks[] = {SOFT_Q, SOFT_U, SOFT_D};
    running_parameters slope;
    running_slopes(p, 1, &slope);
    double share = 1;
    for (int i = 0; i < COUNT_OF(squarks); i++) {
        const double mass2 = hypot(p->sfermion2[squarks[i]][THIRD_GENERATION], square(p->vev[HIGGS_UP]));
        const double change = fabs(slope.sfermion2[squarks[i]][THIRD_GENERATION]) * log(SCALE_VARIATION);
        share = fmin(share, LARGEST_SQUARK_CHANGE * mass2 / change);
    }
    return share;
}

/* The missing orders of the matching, as an error of M_h^2: the effects of another scale and of another way
 * to cut off the series. */
static double matching_error2(const tower *t, standard_parameters c, double mass2)
{
    const double share = safe_share(t->in->parameters), step = share * log(SCALE_VARIATION);
    const double scales = fmax(scale_dependence(t, c, step), scale_dependence(t, c, -step)) / share;
    c.quartic += hypot(scales, match_scalars_expanded(t->in->parameters, t->in->ma2, &c) - c.quartic);
    return fabs(run_down(t, c) - mass2);
}

/* A light second doublet has its logarithms L = ln(Q/M_A) at fixed order, with the couplings of the scale Q.
 * As an error of M_h^2 this takes the leading one whole, 36 v^2 y_t^6 cot^2(beta) L^2/(16 pi^2)^2 with the
 * y_t of M_A, and a share of the shift from mixing that grows as y_t runs. */
static double doublet_error2(const tower *t, standard_parameters c, double mixing_shift)
{
    const running_parameters *p = t->in->parameters;
    const double high = c.yukawa[YUKAWA_TOP], low_scale = sqrt(t->in->ma2 + square(t->in->sm->mt_pole));
    const double logarithm = fmax(log(p->scale / low_scale), 0);
    run_past_gluino(t, true, fmin(low_scale, p->scale), &c);
    const double low = c.yukawa[YUKAWA_TOP], cot_beta = p->vev[HIGGS_DOWN] / p->vev[HIGGS_UP];
    return square(6 * LOOP_FACTOR * c.vev * low * square(low) * cot_beta * logarithm) +
           fabs(mixing_shift * (1 - square(square(high / low))));
}

/* The error of M_h^2 from that of y_t. What the loops add to M_h^2 goes as y_t^4. */
static double top_error2(const tower *t, double mass2)
{
    const double tree = square(t->in->sm->mz) * (1 - square(t->sin_2beta));
    const double third_loop = standard_three_loop_top_factor(t->in->sm) - 1;
    return 4 * fabs(third_loop * (mass2 - tree)) * (t->in->three_loop_top ? FOURTH_LOOP_SHARE : 1);
}

/* How far an off-diagonal element pushes the lower eigenvalue down, without loss of digits if the diagonal
 * elements are far apart. */
static double repulsion(double along, double mixed, double across)
{
    const double half = fabs(across - along) / 2, root = hypot(half, mixed);
    return root > 0 ? square(mixed) / (half + root) : 0;
}

higgs_mass light_higgs_mass(const higgs_mass_inputs *in)
{
    const running_parameters *p = in->parameters;
    const tower t = tower_of(in);
    standard_parameters couplings = run_up(&t);
    couplings.quartic = match_scalars(p, in->ma2, &couplings);
    const double resummed = run_down(&t, couplings);

    /* The matrix in the basis of the field with the vacuum value and the one without. */
    const double beta = atan2(p->vev[HIGGS_UP], p->vev[HIGGS_DOWN]), c = cos(beta), s = sin(beta);
    const double dd = in->even[HIGGS_DOWN][HIGGS_DOWN], uu = in->even[HIGGS_UP][HIGGS_UP];
    const double du = in->even[HIGGS_DOWN][HIGGS_UP];
    const double across = s * s * dd - 2 * s * c * du + c * c * uu;
    const double mixed = s * c * (uu - dd) + (c * c - s * s) * du;
    const double fixed_order = c * c * dd + 2 * s * c * du + s * s * uu;
    const double weight = fade_out(log(p->scale), log(FIXED_ORDER_BELOW), log(RESUMMED_ABOVE));
    const double along = weight > 0 ? resummed + weight * (fixed_order - resummed) : resummed;

    const double shift = repulsion(along, mixed, across);
    higgs_mass result = {.mass = signed_root(fmin(along, across) - shift),
                         .heavy_mass = signed_root(fmax(along, across) + shift),
                         .alpha = remainder(beta + atan2(2 * mixed, along - across) / 2, PI)};
    const double unknown2 = hypot(hypot(matching_error2(&t, couplings, resummed), along - resummed),
                                  doublet_error2(&t, couplings, shift));
    /* The error from y_t has a known sign, so it is added linearly and not in quadrature. If the lighter
     * boson is not the one along the vacuum values, it is given the error of that one all the same. */
    const double per_mass2 = 1 / (2 * fmax(sqrt(fabs(along)), in->sm->mz / 2));
    result.error = per_mass2 * top_error2(&t, resummed) + hypot(per_mass2 * unknown2, ELECTROWEAK_ERROR);
    return result;
}
