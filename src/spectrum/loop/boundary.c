/* Soft terms at the boundary, for the models of SLHA (hep-ph/0311123): SUGRA, minimal gauge mediation and
 * minimal anomaly mediation. Masses are in GeV. tests/spectrum/test_running_boundary.c checks the conditions
 * against closed formulas, and the soft terms that they lead to against SOFTSUSY and SPheno. */
#include "spectrum/loop/boundary.h"

#include <gsl/gsl_sf_dilog.h>

/* MINPAR of the two mediated models, and EXTPAR 51 to 53: a messenger index for each gauge group. */
enum { GMSB_LAMBDA = 1, GMSB_MESSENGER_MASS = 2, GMSB_INDEX = 5, GMSB_GRAVITINO_FACTOR = 6 };
enum { AMSB_GRAVITINO_MASS = 2 };
enum { EXT_MESSENGER_INDEX = 51 };

#define REDUCED_PLANCK_MASS 2.435e18

/* EXTPAR 0 has this value for "at the stop masses". */
#define SCALE_OF_STOPS (-1)

/* Below this Lambda/M the messenger functions lose digits, and their series are exact to 1e-12. */
#define SMALL_MESSENGER_SPLITTING 0.02

static const int gaugino_entry[GROUP_COUNT] = {
    [GROUP_U1] = EXT_M1, [GROUP_SU2] = EXT_M2, [GROUP_SU3] = EXT_M3};
static const int trilinear_entry[YUKAWA_COUNT] = {
    [YUKAWA_TOP] = EXT_A_TOP, [YUKAWA_BOTTOM] = EXT_A_BOTTOM, [YUKAWA_TAU] = EXT_A_TAU};
static const int sfermion_entry[SOFT_COUNT] = {
    [SOFT_L] = EXT_ML, [SOFT_E] = EXT_ME, [SOFT_Q] = EXT_MQ, [SOFT_U] = EXT_MU_RIGHT, [SOFT_D] = EXT_MD};
static const int higgs_entry[HIGGS_COUNT] = {[HIGGS_DOWN] = EXT_MHD2, [HIGGS_UP] = EXT_MHU2};

static double given_or(double entry, double otherwise)
{
    return is_given(entry) ? entry : otherwise;
}

static double messenger_index(const card *c, int group)
{
    return given_or(c->extpar[EXT_MESSENGER_INDEX + gaugino_entry[group] - EXT_M1], c->minpar[GMSB_INDEX]);
}

static omegah_status check_messengers(const card *c, omegah_error *err)
{
    const char *name = c->doc->name;
    const double lambda = c->minpar[GMSB_LAMBDA], mass = c->minpar[GMSB_MESSENGER_MASS];
    if (!(mass > c->sm.mz && mass <= PLANCK_MASS))
        return fail(
            err, OMEGAH_UNPHYSICAL,
            "%s: the messenger mass (MINPAR 2) is %g GeV, but must lie between M_Z and the Planck mass", name,
            mass);
    if (!(fabs(lambda) < mass))
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: a messenger is a tachyon, since Lambda (MINPAR 1) = %g is not below the messenger "
                    "mass (MINPAR 2) = %g",
                    name, lambda, mass);
    for (int a = 0; a < GROUP_COUNT; a++)
        if (messenger_index(c, a) < 0)
            return fail(err, OMEGAH_UNPHYSICAL,
                        "%s: a messenger index (MINPAR 5, EXTPAR 51 to 53) is %g, but cannot be negative",
                        name, messenger_index(c, a));
    return OMEGAH_OK;
}

omegah_status boundary_check(const card *c, omegah_error *err)
{
    const double scale = c->extpar[EXT_SCALE];
    if (is_given(scale) && scale != SCALE_OF_STOPS && scale != 0 &&
        !(scale >= c->sm.mz / 2 && scale <= PLANCK_MASS))
        return fail(
            err, OMEGAH_UNPHYSICAL,
            "%s: the input scale (EXTPAR 0) is %g GeV, but must lie between M_Z/2 and the Planck mass, "
            "or be -1 for the scale of the stops",
            c->doc->name, scale);
    return c->kind == CARD_GMSB ? check_messengers(c, err) : OMEGAH_OK;
}

boundary_place boundary_scale(const card *c, double *scale)
{
    const double given = c->kind == CARD_GMSB ? c->minpar[GMSB_MESSENGER_MASS] : c->extpar[EXT_SCALE];
    if (given > 0) {
        *scale = given;
        return BOUNDARY_FIXED;
    }
    return c->kind == CARD_WEAK || given == SCALE_OF_STOPS ? BOUNDARY_STOPS : BOUNDARY_UNIFICATION;
}

bool boundary_fixes_higgs_masses(const card *c)
{
    return !is_given(c->extpar[EXT_MU]);
}

double boundary_gravitino_mass(const card *c)
{
    const double *min = c->minpar;
    if (c->kind == CARD_GMSB)
        return fabs(given_or(min[GMSB_GRAVITINO_FACTOR], 1) * min[GMSB_LAMBDA]) * min[GMSB_MESSENGER_MASS] /
               (sqrt(3) * REDUCED_PLANCK_MASS);
    return c->kind == CARD_AMSB ? fabs(min[AMSB_GRAVITINO_MASS]) : NAN;
}

/* Sets every gaugino mass, every trilinear coupling and every squared scalar mass to one value each. */
static void set_universal(double gaugino, double trilinear, double scalar2, running_parameters *p)
{
    for (int a = 0; a < GROUP_COUNT; a++)
        p->gaugino[a] = gaugino;
    for (int f = 0; f < YUKAWA_COUNT; f++)
        p->trilinear[f] = p->light_trilinear[f] = trilinear;
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            p->sfermion2[i][n] = scalar2;
    p->higgs2[HIGGS_DOWN] = p->higgs2[HIGGS_UP] = scalar2;
}

/* The messenger loops g(x) for gauginos and f(x) for scalars, with x = Lambda/M between -1 and 1 (Martin,
 * hep-ph/9608224). Both are 1 at x = 0. */
static double messenger_gaugino_loop(double x)
{
    const double x2 = x * x;
    if (fabs(x) < SMALL_MESSENGER_SPLITTING)
        return 1 + x2 * (1.0 / 6 + x2 * (1.0 / 15 + x2 / 28));
    return ((1 + x) * log1p(x) + (1 - x) * log1p(-x)) / x2;
}

static double half_scalar_loop(double x)
{
    return (1 + x) * (log1p(x) - 2 * gsl_sf_dilog(x / (1 + x)) + gsl_sf_dilog(2 * x / (1 + x)) / 2);
}

static double messenger_scalar_loop(double x)
{
    const double x2 = x * x;
    if (fabs(x) < SMALL_MESSENGER_SPLITTING)
        return 1 + x2 * (1.0 / 36 - x2 * (11.0 / 450 + x2 * 319.0 / 11760));
    return (half_scalar_loop(x) + half_scalar_loop(-x)) / x2;
}

/* M_a = N Lambda g(x) alpha_a/(4 pi), and m^2 = 2 N Lambda^2 f(x) times the sum of C_a (alpha_a/(4 pi))^2. */
static void set_gauge_mediated(const card *c, running_parameters *p)
{
    const double lambda = c->minpar[GMSB_LAMBDA], x = lambda / c->minpar[GMSB_MESSENGER_MASS];
    const double gaugino_loop = messenger_gaugino_loop(x), scalar_loop = messenger_scalar_loop(x);
    set_universal(0, 0, 0, p);
    for (int a = 0; a < GROUP_COUNT; a++) {
        const double mass = lambda * LOOP_FACTOR * square(p->gauge[a]), index = messenger_index(c, a);
        p->gaugino[a] = index * mass * gaugino_loop;
        for (int i = 0; i < SOFT_COUNT; i++)
            for (int n = 0; n < GENERATION_COUNT; n++)
                p->sfermion2[i][n] += 2 * index * square(mass) * scalar_loop * running_casimir(i, a);
    }
    p->higgs2[HIGGS_DOWN] = p->higgs2[HIGGS_UP] = p->sfermion2[SOFT_L][0]; /* they have the same charges */
}

/* Anomaly mediation, with m0^2 added to every scalar (Gherghetta, Giudice and Wells, hep-ph/9904378). The
 * model is defined as in SOFTSUSY: gaugino masses and trilinear couplings at two loops, scalar masses at one.
 * SPheno takes all at one loop, which makes its wino about 12% lighter. */
static void set_anomaly_mediated(const card *c, running_parameters *p)
{
    running_parameters one_loop = *p;
    running_anomaly_mediation(c->minpar[AMSB_GRAVITINO_MASS], 1, &one_loop);
    running_anomaly_mediation(c->minpar[AMSB_GRAVITINO_MASS], 2, p);
    const double m02 = signed_square(c->minpar[MIN_M0]);
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            p->sfermion2[i][n] = one_loop.sfermion2[i][n] + m02;
    for (int i = 0; i < HIGGS_COUNT; i++)
        p->higgs2[i] = one_loop.higgs2[i] + m02;
}

static void set_given_entries(const card *c, running_parameters *p)
{
    const double *ext = c->extpar;
    for (int a = 0; a < GROUP_COUNT; a++)
        p->gaugino[a] = given_or(ext[gaugino_entry[a]], p->gaugino[a]);
    for (int f = 0; f < YUKAWA_COUNT; f++)
        p->trilinear[f] = given_or(ext[trilinear_entry[f]], p->trilinear[f]);
    p->light_trilinear[YUKAWA_TAU] = given_or(ext[EXT_A_MU], p->light_trilinear[YUKAWA_TAU]);
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            p->sfermion2[i][n] = given_or(signed_square(ext[sfermion_entry[i] + n]), p->sfermion2[i][n]);
    for (int i = 0; i < HIGGS_COUNT; i++)
        p->higgs2[i] = given_or(ext[higgs_entry[i]], p->higgs2[i]);
}

void boundary_apply(const card *c, running_parameters *p)
{
    const double down2 = p->higgs2[HIGGS_DOWN], up2 = p->higgs2[HIGGS_UP];
    if (c->kind == CARD_SUGRA)
        set_universal(c->minpar[MIN_M12], c->minpar[MIN_A0], signed_square(c->minpar[MIN_M0]), p);
    else if (c->kind == CARD_GMSB)
        set_gauge_mediated(c, p);
    else if (c->kind == CARD_AMSB)
        set_anomaly_mediated(c, p);
    else
        set_universal(0, 0, 0, p);
    set_given_entries(c, p);
    if (!boundary_fixes_higgs_masses(c)) {
        p->higgs2[HIGGS_DOWN] = down2;
        p->higgs2[HIGGS_UP] = up2;
    }
}
