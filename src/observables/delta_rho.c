/* The share of the third generation's sfermions in the rho parameter, which is dimensionless. Masses are in
 * GeV.
 *
 * One loop, with the two-loop factor for gluon exchange, after Djouadi and others (hep-ph/9612363 and
 * hep-ph/9710438). Gluino exchange is left out. tests/observables/test_observables.c compares the result with
 * micrOMEGAs 6.0. */
#include <math.h>

#include "base/constants.h"
#include "observables/inputs.h"
#include "observables/loop_functions.h"

/* A broken SU(2) relation earns no warning if it moves Delta rho by less than this, which is half the error
 * of the measurement. */
#define HARMLESS_ARTEFACT 1e-4

/* Two mass eigenstates, with the share of the left field in each. */
typedef struct {
    double mass2[2], left[2];
} sfermions;

static sfermions mixed(double mass1, double mass2, const double mix[2][2])
{
    /* The terms of Delta rho cancel strongly, so the shares must add up to 1 however the file was rounded. */
    const double share = square(mix[0][0]) / (square(mix[0][0]) + square(mix[0][1]));
    return (sfermions){{square(mass1), square(mass2)}, {share, 1 - share}};
}

/* x + y - 2xy ln(x/y)/(x - y), in a form that keeps its digits for x near y. */
static double splitting(double x, double y)
{
    return x == y ? 0 : 2 * square(x - y) / y * loop_function(LOOP_F8_3, x / y);
}

/* W self-energy less Z self-energy, in GeV^2. */
static double doublet(sfermions up, sfermions down)
{
    double sum = -up.left[0] * up.left[1] * splitting(up.mass2[0], up.mass2[1]) -
                 down.left[0] * down.left[1] * splitting(down.mass2[0], down.mass2[1]);
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            sum += up.left[i] * down.left[j] * splitting(up.mass2[i], down.mass2[j]);
    return sum;
}

static sfermions stops_of(const mssm *m)
{
    return mixed(m->mass[P_ST_1], m->mass[P_ST_2], m->stopmix);
}

static sfermions sbottoms_of(const mssm *m)
{
    return mixed(m->mass[P_SB_1], m->mass[P_SB_2], m->sbotmix);
}

static sfermions staus_of(const mssm *m)
{
    return mixed(m->mass[P_STAU_1], m->mass[P_STAU_2], m->staumix);
}

/* Delta rho with these in place of the spectrum's sbottoms and squared tau sneutrino mass. */
static double with_partners(const mssm *m, sfermions sbottoms, double sneutrino2, bool paper)
{
    const double squarks = doublet(stops_of(m), sbottoms);
    const double sleptons = doublet((sfermions){{sneutrino2, sneutrino2}, {1, 0}}, staus_of(m));

    const double alpha_s = paper ? paper_sm.alpha_s : qcd_alpha_s(&m->qcd, m->sm.mt_pole);
    const double gluon = 1 + 2 * alpha_s / (3 * PI) * (1 + PI * PI / 3);
    return (paper ? paper_sm.g_fermi : m->sm.g_fermi) / (8 * SQRT2 * PI * PI) *
           (3 * gluon * squarks + sleptons);
}

/* The left field's entry in the squared-mass matrix. */
static double left_mass2(sfermions s)
{
    return s.left[0] * s.mass2[0] + s.left[1] * s.mass2[1];
}

static bool is_artefact(double value, double mended)
{
    return fabs(value - mended) > fmax(HARMLESS_ARTEFACT, fmax(value, mended) / 2);
}

/* SU(2) puts the left stop m_t^2 + M_W^2 cos(2 beta) above the left sbottom. A spectrum with loops in the
 * masses of only one of them breaks that, and Delta rho then measures the loops. */
static void check_su2_relation(const mssm *m, bool paper, double value, note_list *notes)
{
    const double stop = left_mass2(stops_of(m)), tan2 = square(m->tan_beta);
    const double gap =
        square(qcd_mt_running(&m->qcd, sqrt(stop))) + square(m->mass[P_W]) * (1 - tan2) / (1 + tan2);
    sfermions sbottoms = sbottoms_of(m);
    const double sbottom = left_mass2(sbottoms);
    for (int i = 0; i < 2; i++)
        sbottoms.mass2[i] *= fmax(stop - gap, 1) / sbottom;
    const double mended = with_partners(m, sbottoms, square(m->mass[P_SNU_TAU]), paper);
    if (is_artefact(value, mended))
        note(notes, NOTE_WARNING,
             "Delta rho is unreliable: the left stop (%.0f GeV) and sbottom (%.0f GeV) break their SU(2) "
             "relation; with sbottoms that obey it, it is %.1e",
             sqrt(stop), sqrt(sbottom), mended);
}

/* Likewise it puts the sneutrino M_W^2 cos(2 beta) above the left stau. */
static void check_slepton_relation(const mssm *m, bool paper, double value, note_list *notes)
{
    const double stau = left_mass2(staus_of(m)), tan2 = square(m->tan_beta);
    const double sneutrino = fmax(stau + square(m->mass[P_W]) * (1 - tan2) / (1 + tan2), 1);
    const double mended = with_partners(m, sbottoms_of(m), sneutrino, paper);
    if (is_artefact(value, mended))
        note(notes, NOTE_WARNING,
             "Delta rho is unreliable: the left stau (%.0f GeV) and its sneutrino (%.0f GeV) break their "
             "SU(2) relation; with MSnl = %.1f, which obeys it, it is %.1e",
             sqrt(stau), m->mass[P_SNU_TAU], sqrt(sneutrino), mended);
}

omegah_status observe_delta_rho(const mssm *m, const observable_options *options, prediction *out,
                                note_list *notes, omegah_error *err)
{
    (void)err;
    out->value = with_partners(m, sbottoms_of(m), square(m->mass[P_SNU_TAU]), options->paper);
    check_su2_relation(m, options->paper, out->value, notes);
    check_slepton_relation(m, options->paper, out->value, notes);
    if (!options->paper)
        out->measured = (measurement){3.8e-4, 2.0e-4, "Particle Data Group, electroweak fit"};
    return OMEGAH_OK;
}
