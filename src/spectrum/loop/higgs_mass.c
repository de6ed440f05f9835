/* The mass of the light Higgs boson, with the logarithms of m_stop/m_t resummed, in GeV.
 *
 * The Standard Model's couplings run up to the stops, where the MSSM fixes the quartic coupling. That runs
 * down again and gives the squared mass of the field along the vacuum values. It replaces this one element of
 * the fixed-order matrix, so that mixing with a light H is kept. docs/higgs-mass.md has the comparisons. */
#include "spectrum/loop/higgs_mass.h"

#include "base/fade.h"
#include "spectrum/loop/higgs_mass_matching.h"

#include <math.h>

/* GeV. The fixed order holds alone if the geometric mean of the stop masses is below the first of these, and
 * the effective theory above the second. */
#define FIXED_ORDER_BELOW 300.0
#define RESUMMED_ABOVE 700.0

/* The matching scale is multiplied and divided by this for the estimate of the error. */
#define SCALE_VARIATION 2.0

/* GeV: the four-loop term of the top mass and the three-loop terms of the Standard Model's M_h. */
#define STANDARD_MODEL_ERROR 0.3

/* The three ranges between the top mass and the matching scale, some of which may be empty. */
typedef struct {
    const running_parameters *p;
    double electroweakinos, gluino; /* the scales at which these join */
    double sin_2beta;
} tower;

static tower tower_of(const running_parameters *p, const sm_inputs *sm)
{
    /* The Higgs boson couples to a higgsino and a gaugino together, so the heavier of them counts. */
    const double inos = hypot(sm->mt_pole, hypot(p->mu, p->gaugino[GROUP_SU2]) / SQRT2);
    const double gluino = hypot(sm->mt_pole, p->gaugino[GROUP_SU3]);
    return (tower){p, fmin(inos, p->scale), fmin(gluino, p->scale),
                   sin(2 * atan2(p->vev[HIGGS_UP], p->vev[HIGGS_DOWN]))};
}

/* Runs between two scales that lie on the same side of the electroweakinos. */
static void run_past_gluino(const tower *t, bool electroweakinos, double scale, standard_parameters *c)
{
    const double middle = fmax(fmin(c->scale, scale), fmin(t->gluino, fmax(c->scale, scale)));
    standard_run_with(c, (extra_fermions){electroweakinos, c->scale > t->gluino, t->sin_2beta}, middle);
    standard_run_with(c, (extra_fermions){electroweakinos, scale > t->gluino, t->sin_2beta}, scale);
}

static standard_parameters run_up(const tower *t, const sm_inputs *sm)
{
    standard_parameters c;
    standard_at_top(sm, &c);
    run_past_gluino(t, false, t->electroweakinos, &c);
    match_electroweakinos(t->p, 1, &c);
    run_past_gluino(t, true, t->p->scale, &c);
    return c;
}

/* The squared pole mass, if the couplings above the electroweakinos are `c` with this quartic coupling. */
static double run_down(const tower *t, const sm_inputs *sm, standard_parameters c, double quartic)
{
    c.quartic = quartic;
    run_past_gluino(t, true, t->electroweakinos, &c);
    match_electroweakinos(t->p, -1, &c);
    run_past_gluino(t, false, sm->mt_pole, &c);
    return standard_higgs_mass2(sm, c.quartic);
}

/* How far the quartic coupling at the scale of `p` moves if it is matched at `factor` times that scale. */
static double scale_dependence(const tower *t, double ma2, standard_parameters c, double factor)
{
    running_parameters moved = *t->p;
    if (!running_run(&moved, factor * moved.scale))
        return c.quartic;
    run_past_gluino(t, true, moved.scale, &c);
    return match_scalars(&moved, ma2, &c).quartic - c.quartic;
}

typedef struct {
    double mass2, error2;
} squared_mass;

static squared_mass resummed(const running_parameters *p, const sm_inputs *sm, double ma2)
{
    const tower t = tower_of(p, sm);
    standard_parameters c = run_up(&t, sm);
    const matched_quartic matched = match_scalars(p, ma2, &c);
    c.quartic = matched.quartic;
    const double scales = fmax(fabs(scale_dependence(&t, ma2, c, SCALE_VARIATION)),
                               fabs(scale_dependence(&t, ma2, c, 1 / SCALE_VARIATION)));
    const double missing = hypot(scales, matched.expanded - matched.quartic);
    const double mass2 = run_down(&t, sm, c, c.quartic);
    return (squared_mass){mass2, fabs(run_down(&t, sm, c, c.quartic + missing) - mass2)};
}

/* The lower eigenvalue of a symmetric matrix, without loss of digits if `across` is huge. */
static double lower_eigenvalue(double along, double mixed, double across)
{
    const double half = fabs(across - along) / 2, root = hypot(half, mixed);
    return fmin(along, across) - (root > 0 ? square(mixed) / (half + root) : 0);
}

higgs_mass higgs_mass_light(const running_parameters *p, const sm_inputs *sm, double ma2, double dd,
                            double du, double uu)
{
    const double beta = atan2(p->vev[HIGGS_UP], p->vev[HIGGS_DOWN]), c = cos(beta), s = sin(beta);
    const double fixed_order = c * c * dd + 2 * s * c * du + s * s * uu;
    const double across = s * s * dd - 2 * s * c * du + c * c * uu;
    const double mixed = s * c * (uu - dd) + (c * c - s * s) * du;

    const squared_mass effective = resummed(p, sm, ma2);
    const double weight = fade_out(log(p->scale), log(FIXED_ORDER_BELOW), log(RESUMMED_ABOVE));
    const double along = weight > 0 ? weight * fixed_order + (1 - weight) * effective.mass2 : effective.mass2;
    const double mass2 = lower_eigenvalue(along, mixed, across), mass = sqrt(fabs(mass2));
    return (higgs_mass){copysign(mass, mass2), hypot(effective.error2 / (2 * mass), STANDARD_MODEL_ERROR)};
}
