/* Holds a spectrum against its card. Its DRbar parameters are run with omegah's own two-loop equations to the
 * scale at which the card's conditions hold, and compared with those conditions there. This finds a dropped
 * sign or an input taken at the wrong scale, whatever the generator says that it read. Masses are in GeV, and
 * signs are those of SLHA. tests/spectrum/test_audit.c changes each input in turn, and
 * tests/spectrum/sweep_generators.py shows that the tolerances pass the real programs. */
#include "spectrum/audit.h"

#include "base/constants.h"
#include "spectrum/loop/boundary.h"
#include "spectrum/running_blocks.h"

/* A soft term may miss by this fraction of the terms that drive its running, for LONG_RUN e-folds in scale
 * and in proportion for fewer. SuSpect, SOFTSUSY and SPheno miss by up to 0.003. */
#define RUNNING_TOLERANCE 0.005
#define LONG_RUN 30.0

/* The same where the equations are of unknown order, or where each parameter stops running at its own mass,
 * as in Isajet; and for AMSB, whose conditions some programs take at one loop and others at two. Isajet
 * misses by up to 0.06, and AMSB by 0.02. */
#define WIDE_RUNNING_TOLERANCE 0.07

/* Isajet's miss arises near the sparticles' masses, so a shorter run counts as this many e-folds. */
#define ISAJET_LEAST_RUN 15.0

/* What is left where nothing has to be run: the convergence of a generator's iteration. */
#define RELATIVE_TOLERANCE 2e-3
#define MASS_TOLERANCE 1.0

/* Programs define the scale of the stops differently, by up to this much in ln Q. */
#define STOP_SCALE_SPREAD 0.3

/* For mu, tan(beta) and the Higgs masses, which the programs run in different gauges or iterate to a pole. */
#define HIGGS_TOLERANCE 0.02

typedef struct {
    const card *c;
    running_parameters low;    /* as the spectrum has them */
    running_parameters found;  /* those, run to the input scale */
    running_parameters wanted; /* the card's, at that scale */
    running_parameters slope;  /* of `found` in ln Q */
    double fraction;           /* the running tolerance for this distance */
    double scale_spread;       /* how well the input scale is known, in ln Q */
    audit result;
} comparison;

static void PRINTF_LIKE(3) conclude(audit *result, int verdict, const char *format, ...)
{
    if (result->verdict != AUDIT_AGREES) /* the first finding stands */
        return;
    result->verdict = verdict;
    va_list args;
    va_start(args, format);
    vformat_portable(result->reason.text, sizeof result->reason.text, format, args);
    va_end(args);
}

static void compare_entry(audit *result, const slha *spectrum, slha_key key, int index, double wanted)
{
    double found = NAN;
    slha_optional_number(spectrum, key, &found, NULL);
    if (fabs(found - wanted) > HIGGS_TOLERANCE * fabs(wanted))
        conclude(result, AUDIT_DIFFERS, "EXTPAR %d is %.6g, but %s is %.6g", index, wanted,
                 slha_key_text(key).text, found);
}

/* What needs no running. */
static void compare_higgs_sector(const card *c, const slha *spectrum, audit *result)
{
    const double *ext = c->extpar;
    double mu = NAN;
    slha_optional_number(spectrum, SLHA_KEY1("HMIX", 1), &mu, NULL);
    const double wanted = is_given(ext[EXT_MU]) ? ext[EXT_MU] : c->minpar[MIN_SIGN_MU];
    if (wanted != 0 &&
        mu * wanted <= 0) /* SPheno can leave an unfinished spectrum with mu = 0, and say nothing */
        conclude(result, AUDIT_DIFFERS, "the sign of mu (%s) is not that of HMIX 1 = %.6g",
                 is_given(ext[EXT_MU]) ? "EXTPAR 23" : "MINPAR 4", mu);
    compare_entry(result, spectrum, SLHA_KEY1("MASS", particles[P_A].pdg), EXT_MA, ext[EXT_MA]);
    compare_entry(result, spectrum, SLHA_KEY1("MASS", particles[P_H_CHARGED].pdg), EXT_MH_CHARGED,
                  ext[EXT_MH_CHARGED]);
    if (card_is_at_weak_scale(c) && !is_given(ext[EXT_SCALE]))
        compare_entry(result, spectrum, SLHA_KEY1("HMIX", 4), EXT_MA2, ext[EXT_MA2]);
}

/* sqrt(m_stop1 m_stop2) without the D terms, and at least M_Z. */
static double stop_scale(const running_parameters *p, double mz)
{
    const double top = p->yukawa[YUKAWA_TOP] * p->vev[HIGGS_UP] / SQRT2;
    const double mixing = top * (p->trilinear[YUKAWA_TOP] - p->mu * p->vev[HIGGS_DOWN] / p->vev[HIGGS_UP]);
    const double determinant = (p->sfermion2[SOFT_Q][THIRD_GENERATION] + square(top)) *
                                   (p->sfermion2[SOFT_U][THIRD_GENERATION] + square(top)) -
                               square(mixing);
    return fmax(sqrt(sqrt(fabs(determinant))), mz);
}

/* False if the couplings meet a Landau pole or do not unify. */
static bool run_to_input_scale(comparison *s)
{
    double scale = 0;
    const boundary_place place = boundary_scale(s->c, &scale);
    if (place == BOUNDARY_STOPS) {
        scale = stop_scale(&s->low, s->c->sm.mz);
        s->scale_spread = STOP_SCALE_SPREAD;
        if (fabs(log(scale / s->low.scale)) < STOP_SCALE_SPREAD) { /* the program's own choice is as good */
            scale = s->low.scale;
            s->scale_spread = 0;
        }
    } else if (place == BOUNDARY_UNIFICATION) {
        running_parameters unified = s->low;
        if (!running_unify(&unified))
            return false;
        scale = unified.scale;
    }
    s->found = s->low;
    return running_run(&s->found, scale);
}

/* `size` is that of the terms that drive the running of this one, and `least` the tolerance at zero. */
static double tolerance(const comparison *s, double wanted, double size, double slope, double least)
{
    return least + RELATIVE_TOLERANCE * fabs(wanted) + s->fraction * (size + fabs(wanted)) +
           s->scale_spread * fabs(slope);
}

static void report(comparison *s, int index, double wanted, double found)
{
    char origin[32] = "from MINPAR";
    if (is_given(s->c->extpar[index]))
        format_portable(origin, sizeof origin, "EXTPAR %d", index);
    conclude(&s->result, AUDIT_DIFFERS,
             "%s (%s) should be %.5g at Q = %.4g GeV, but the spectrum has %.5g there", extpar_name(index),
             origin, wanted, s->found.scale, found);
}

static void compare_linear(comparison *s, int index, double wanted, double found, double size, double slope)
{
    if (fabs(found - wanted) > tolerance(s, wanted, size, slope, MASS_TOLERANCE))
        report(s, index, wanted, found);
}

static void compare_squared(comparison *s, int index, double wanted, double found, double size, double slope)
{
    if (fabs(found - wanted) > tolerance(s, wanted, size, slope, square(MASS_TOLERANCE)))
        report(s, index, signed_root(wanted), signed_root(found));
}

static double largest(const double *values, int count)
{
    double size = 0;
    for (int i = 0; i < count; i++)
        size = fmax(size, fabs(values[i]));
    return size;
}

static void compare_gauginos_and_trilinears(comparison *s, const running_blocks *blocks)
{
    static const int gaugino_entry[GROUP_COUNT] = {
        [GROUP_U1] = EXT_M1, [GROUP_SU2] = EXT_M2, [GROUP_SU3] = EXT_M3};
    static const int trilinear_entry[YUKAWA_COUNT] = {
        [YUKAWA_TOP] = EXT_A_TOP, [YUKAWA_BOTTOM] = EXT_A_BOTTOM, [YUKAWA_TAU] = EXT_A_TAU};
    const running_parameters *wanted = &s->wanted, *found = &s->found;
    const double gauginos = largest(wanted->gaugino, GROUP_COUNT);
    for (int a = 0; a < GROUP_COUNT; a++)
        compare_linear(s, gaugino_entry[a], wanted->gaugino[a], found->gaugino[a], gauginos,
                       s->slope.gaugino[a]);
    const double size =
        largest(s->low.gaugino, GROUP_COUNT) + gauginos + largest(wanted->trilinear, YUKAWA_COUNT);
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        compare_linear(s, trilinear_entry[f], wanted->trilinear[f], found->trilinear[f], size,
                       s->slope.trilinear[f]);
        const double shift = wanted->light_trilinear[f] - found->light_trilinear[f];
        if (!card_is_at_weak_scale(s->c) && !blocks->lacks_light_trilinears[f] &&
            fabs(shift) > tolerance(s, wanted->light_trilinear[f], size, 0, MASS_TOLERANCE))
            s->result.light_trilinear_shift[f] = shift;
    }
}

static void compare_scalars(comparison *s)
{
    static const int sfermion_entry[SOFT_COUNT] = {
        [SOFT_L] = EXT_ML, [SOFT_E] = EXT_ME, [SOFT_Q] = EXT_MQ, [SOFT_U] = EXT_MU_RIGHT, [SOFT_D] = EXT_MD};
    static const int higgs_entry[HIGGS_COUNT] = {[HIGGS_DOWN] = EXT_MHD2, [HIGGS_UP] = EXT_MHU2};
    const running_parameters *wanted = &s->wanted, *found = &s->found;
    /* The gluino and the largest scalar mass reach every scalar, at one loop or at two. */
    double heaviest = square(largest(s->low.gaugino, GROUP_COUNT));
    for (int i = 0; i < SOFT_COUNT; i++)
        heaviest = fmax(heaviest, largest(s->low.sfermion2[i], GENERATION_COUNT));
    const double yukawa_driven =
        heaviest + square(largest(wanted->trilinear, YUKAWA_COUNT)) + largest(found->higgs2, HIGGS_COUNT);
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            compare_squared(s, sfermion_entry[i] + n, wanted->sfermion2[i][n], found->sfermion2[i][n],
                            n == THIRD_GENERATION ? yukawa_driven : heaviest, s->slope.sfermion2[i][n]);
    for (int i = 0; i < HIGGS_COUNT; i++)
        compare_squared(s, higgs_entry[i], wanted->higgs2[i], found->higgs2[i], yukawa_driven,
                        s->slope.higgs2[i]);
}

static bool lies_between(double value, double one, double other)
{
    const double margin = HIGGS_TOLERANCE * fabs(value);
    return !(value < fmin(one, other) - margin || value > fmax(one, other) + margin);
}

static double tan_beta_of(const running_parameters *p)
{
    return p->vev[HIGGS_UP] / p->vev[HIGGS_DOWN];
}

/* Programs take mu at the input scale or at the stops, and tan(beta) there or at M_Z. */
static void compare_mu_and_tan_beta(comparison *s)
{
    const card *c = s->c;
    if (!lies_between(c->extpar[EXT_MU], s->low.mu, s->found.mu))
        conclude(&s->result, AUDIT_DIFFERS, "mu (EXTPAR 23) is %.6g, but HMIX 1 is %.6g", c->extpar[EXT_MU],
                 s->low.mu);
    running_parameters at_mz = s->low;
    running_run_couplings(&at_mz, c->sm.mz);
    const bool at_input = is_given(c->extpar[EXT_TAN_BETA]);
    const double other = tan_beta_of(at_input || card_is_at_weak_scale(c) ? &s->found : &s->low);
    if (!lies_between(card_tan_beta(c), tan_beta_of(&at_mz), other))
        conclude(&s->result, AUDIT_DIFFERS, "tb (%s) is %.6g, but HMIX 2 is %.6g at Q = %.4g GeV",
                 at_input ? "EXTPAR 25" : "MINPAR 3", card_tan_beta(c), tan_beta_of(&s->low), s->low.scale);
}

static bool has_switches(const card *c)
{
    for (int b = 0; b < c->doc->block_count; b++)
        if (is_option_block(c->doc->block[b].name))
            return true;
    return false;
}

audit audit_spectrum(const card *c, const slha *spectrum, bool unknown_program)
{
    const running_blocks blocks = running_blocks_read(spectrum, &c->sm);
    comparison s = {.c = c, .low = blocks.at};
    if (c->kind == CARD_OTHER) {
        conclude(&s.result, AUDIT_UNDECIDED, "omegah does not know the model of MODSEL 1");
        return s.result;
    }
    if (card_further_inputs(c)) {
        conclude(&s.result, AUDIT_UNDECIDED, "omegah does not read block %s",
                 excerpt_of(span_of(card_further_inputs(c))).text);
        return s.result;
    }
    compare_higgs_sector(c, spectrum, &s.result);
    if (blocks.missing.block[0])
        conclude(&s.result, AUDIT_UNDECIDED, "it lacks %s", slha_key_text(blocks.missing).text);
    else if (!(s.low.scale >= c->sm.mz / 2 && s.low.scale < PLANCK_MASS))
        conclude(&s.result, AUDIT_UNDECIDED, "its MSOFT has no usable scale");
    else if (boundary_check(c, NULL) != OMEGAH_OK || !run_to_input_scale(&s))
        conclude(&s.result, AUDIT_UNDECIDED, "its couplings cannot be run to the input scale");
    if (s.result.verdict != AUDIT_AGREES)
        return s.result;

    const bool wide = unknown_program || blocks.gauge_is_estimated || c->kind == CARD_AMSB || has_switches(c);
    const double distance =
        fmax(fabs(log(s.found.scale / s.low.scale)), blocks.gauge_is_estimated ? ISAJET_LEAST_RUN : 0);
    s.fraction = (wide ? WIDE_RUNNING_TOLERANCE : RUNNING_TOLERANCE) * distance / LONG_RUN;
    running_slopes(&s.found, 1, &s.slope);
    s.wanted = s.found;
    boundary_apply(c, &s.wanted);
    compare_gauginos_and_trilinears(&s, &blocks);
    compare_mu_and_tan_beta(&s);
    if (blocks.lacks_higgs_masses && (!card_is_at_weak_scale(c) || boundary_fixes_higgs_masses(c)))
        conclude(&s.result, AUDIT_UNDECIDED, "it lacks MSOFT 21 or 22");
    else if (card_scalar_factor(c))
        conclude(&s.result, AUDIT_UNDECIDED, "omegah does not read MINPAR %d", card_scalar_factor(c));
    else
        compare_scalars(&s);
    return s.result;
}

void audit_mend_trilinears(const audit *found, slha *spectrum, note_list *notes)
{
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        if (found->light_trilinear_shift[f] == 0)
            continue;
        running_blocks_shift_light_trilinear(spectrum, f, found->light_trilinear_shift[f]);
        note(notes, NOTE_INFO,
             "the generator's trilinear couplings of the first two generations did not follow from the card, "
             "and "
             "are replaced by those that do");
    }
}
