/* Each constraint is a Gaussian in its value, with the errors of measurement and theory in quadrature. A
 * published upper limit becomes the half of a Gaussian about zero that has that limit. Masses are in GeV.
 * tests/signals/test_verdict.c checks each bound and that chi^2 is continuous across it. */
#include "signals/verdict.h"

#include "base/constants.h"
#include "base/text.h"
#include "signals/abundance.h"

#include <math.h>
#include <stdlib.h>

/* Standard deviations at which a constraint fails. */
#define TWO_SIDED_95 1.959963985
#define ONE_SIDED_95 1.644853627
#define ONE_SIDED_90 1.281551566

/* Of Omega h^2, relative to the observed value: the usual size of the loop corrections that are left out. */
#define RELIC_THEORY_ERROR 0.1

/* GeV, for a spectrum that does not state its own: the spread of fixed-order calculations of M_h, with the
 * error from the top mass. */
#define HIGGS_THEORY_ERROR 2.0

/* GeV. A larger stated error means that the calculation has broken down. It must not excuse a mass, lest a
 * sampler seek such points out. */
#define HIGGS_ERROR_MAX 5.0

/* The top's pole mass in GeV (Particle Data Group 2024), with 0.5 GeV for its relation to the measured mass
 * in its error, and dM_h/dm_t, which is 0.65 to 0.75 in omegah's own spectra near 125 GeV. */
#define TOP_MASS 172.57
#define TOP_MASS_ERROR 0.6
#define HIGGS_PER_TOP 0.7

/* GeV. These two constraints have no error, so chi^2 needs a scale on which to rise. That of the LSP's charge
 * is a wall, since the signals, and their share of chi^2, end where it starts. */
#define LEP_SOFTNESS 1.0
#define CHARGED_LSP_SOFTNESS 0.01

#define LSP_DECAYS "the lightest sparticle of the MSSM decays, so it is not the dark matter"

const measurement measured_higgs_mass = {125.20, 0.11, "Particle Data Group 2024"};

const char *constraint_name(int which)
{
    static const char *const names[CONSTRAINT_CURVE] = {[CONSTRAINT_RELIC] = "relic",
                                                        [CONSTRAINT_CHARGED_LSP] = "charged_lsp",
                                                        [CONSTRAINT_HIGGS_MASS] = "higgs_mass",
                                                        [CONSTRAINT_LEP] = "lep",
                                                        [CONSTRAINT_DIRECT] = "direct"};
    static const char *const curves[USER_CURVES_MAX] = {
        "limit_1", "limit_2",  "limit_3",  "limit_4",  "limit_5",  "limit_6",  "limit_7",  "limit_8",
        "limit_9", "limit_10", "limit_11", "limit_12", "limit_13", "limit_14", "limit_15", "limit_16"};
    if (which >= CONSTRAINT_CURVE)
        return curves[which - CONSTRAINT_CURVE];
    if (names[which])
        return names[which];
    const observable_spec *spec = &observable_table[which - CONSTRAINT_OBSERVABLE];
    return spec->use == USE_NOT_JUDGED ? NULL : spec->name;
}

/* ---- The three shapes of a constraint ---- */

static omegah_constraint not_judged(const char *reason)
{
    return (omegah_constraint){.state = OMEGAH_CONSTRAINT_NOT_JUDGED, .unit = "", .source = reason};
}

/* `distance` is how far the value lies beyond the bound, in standard deviations. */
static omegah_constraint judged(double value, double bound, double distance, double chi2, const char *unit,
                                const char *source)
{
    return (omegah_constraint){.state = distance > 0 ? OMEGAH_CONSTRAINT_FAILED : OMEGAH_CONSTRAINT_PASSED,
                               .value = value,
                               .bound = bound,
                               .distance = distance,
                               .chi2 = chi2,
                               .unit = unit,
                               .source = source};
}

/* The bound is the end of the allowed range on the value's side. */
static omegah_constraint within(double value, double theory_error, measurement measured, const char *unit)
{
    const double error = hypot(measured.error, theory_error), pull = (value - measured.value) / error;
    return judged(value, measured.value + copysign(TWO_SIDED_95 * error, pull), fabs(pull) - TWO_SIDED_95,
                  square(pull), unit, measured.source);
}

static omegah_constraint below(double value, double limit, double deviations, const char *unit,
                               const char *source)
{
    const double pull = deviations * value / limit;
    return judged(value, limit, pull - deviations, square(pull), unit, source);
}

/* For a depth within an excluded region, which must not be positive. */
static omegah_constraint outside(double depth, double softness, const char *source)
{
    return judged(depth, 0, depth / softness, square(fmax(depth, 0) / softness), "GeV", source);
}

/* ---- The constraints ---- */

static omegah_constraint judge_relic(double omega_h2, bool all_dark_matter)
{
    const measurement planck = observed_omega_h2;
    const double theory = RELIC_THEORY_ERROR * planck.value;
    if (isnan(omega_h2))
        return not_judged("there is no relic density");
    if (all_dark_matter)
        return within(omega_h2, theory, planck, "");
    const double error = hypot(planck.error, theory), pull = (omega_h2 - planck.value) / error;
    return judged(omega_h2, planck.value + ONE_SIDED_95 * error, pull - ONE_SIDED_95, square(fmax(pull, 0)),
                  "", planck.source);
}

static omegah_constraint judge_charge(const mssm *m)
{
    double lightest[2] = {INFINITY, INFINITY}; /* of the charged or coloured, and of the neutral */
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++) {
        double *own = &lightest[particles[p].thrice_charge == 0 && particles[p].colours == 1];
        *own = fmin(*own, fabs(m->mass[p]));
    }
    omegah_constraint c = outside(lightest[1] - lightest[0], CHARGED_LSP_SOFTNESS,
                                  "mass of the lightest neutral sparticle less that of any other");
    if (particles[m->lsp].thrice_charge != 0 ||
        particles[m->lsp].colours != 1) /* even if the two are equal */
        c.state = OMEGAH_CONSTRAINT_FAILED;
    return c;
}

/* The observed boson is the one that couples to W and Z, which is H only where A is light too. */
static omegah_constraint judge_higgs_mass(const mssm *m, double stated_error, note_list *notes)
{
    const bool is_light = square(sin(atan(m->tan_beta) - m->alpha)) >= 0.5;
    const double mass = m->mass[is_light ? P_H_LIGHT : P_H_HEAVY];
    const double error = is_light && stated_error > 0 ? hypot(stated_error, HIGGS_PER_TOP * TOP_MASS_ERROR)
                                                      : HIGGS_THEORY_ERROR;
    const omegah_constraint c = within(mass, fmin(error, HIGGS_ERROR_MAX), measured_higgs_mass, "GeV");
    if (error > HIGGS_ERROR_MAX)
        return c.state == OMEGAH_CONSTRAINT_PASSED ? not_judged("its theory error is too large") : c;

    const double with_measured_top = mass + HIGGS_PER_TOP * (TOP_MASS - m->sm.mt_pole);
    if (fabs(m->sm.mt_pole - TOP_MASS) > 2 * TOP_MASS_ERROR &&
        within(with_measured_top, error, measured_higgs_mass, "GeV").state != c.state)
        note(notes, NOTE_INFO,
             "the verdict on higgs_mass rests on a top mass of %g GeV: with the measured %g GeV (--set "
             "Mtp=%g on the "
             "parameters), M_h would be near %.1f GeV and %s",
             m->sm.mt_pole, TOP_MASS, TOP_MASS, with_measured_top,
             c.state == OMEGAH_CONSTRAINT_PASSED ? "fail" : "pass");
    return c;
}

static omegah_constraint judge_observable(const observable_spec *spec, const observable_result *r)
{
    const prediction *p = &r->predicted;
    if (!r->chosen || r->status)
        return not_judged("it was not computed");
    if (!p->measured.source)
        return not_judged("there is no measurement for these options");
    return spec->use == USE_MEASURED
               ? within(p->value, p->theory_error, p->measured, spec->unit)
               : below(p->value, p->upper_limit, ONE_SIDED_95, spec->unit, p->measured.source);
}

/* The share of sigma v that goes into one final state. */
static double channel_share(const annihilation_table *table, const final_state *channel)
{
    double sum = 0;
    for (const annihilation_mode *m = table->modes; m < table->modes + table->count; m++) {
        const int a = abs(m->pdg[0]), b = abs(m->pdg[1]);
        if ((a < b ? a : b) == channel->pdg[0] && (a < b ? b : a) == channel->pdg[1])
            sum += m->sigma_v;
    }
    return sum > 0 ? sum / table->sigma_v : 0;
}

/* Limits on scattering are published at 90% CL, and those on annihilation at 95%. */
static omegah_constraint judge_curve(const findings *found, const exclusion_curve *curve, const char *source)
{
    double signal = found->signal[curve->signal], limit = 0;
    if (isnan(signal))
        return not_judged("there is no rescaled signal");
    if (!exclusion_limit(curve, fabs(found->model->mass[found->model->lsp]), &limit))
        return not_judged("the LSP's mass is outside the range that is covered");
    if (curve->channel)
        signal *= channel_share(found->annihilation, curve->channel);
    return curve->signal == SIGNAL_SIGMA_V ? below(signal, limit, ONE_SIDED_95, "cm^3/s", source)
                                           : below(signal, limit, ONE_SIDED_90, "pb", source);
}

static double ratio_of(const omegah_constraint *c)
{
    return c->state == OMEGAH_CONSTRAINT_NOT_JUDGED ? NAN : c->value / c->bound;
}

static void note_reach(const findings *found, const omegah_constraint *direct, note_list *notes)
{
    const double mass = fabs(found->model->mass[found->model->lsp]), signal = found->signal[SIGNAL_SI_XENON];
    const exclusion_curve *widest = &published_limits[0].curve;
    double fog = 0;
    if (!isnan(signal) && direct->state == OMEGAH_CONSTRAINT_NOT_JUDGED)
        note(notes, NOTE_INFO,
             "direct detection is not judged: the LSP's %.4g GeV are outside the masses that the limits "
             "cover, "
             "%g to %g GeV",
             mass, widest->point[0].mass, widest->point[widest->count - 1].mass);
    if (exclusion_limit(&neutrino_fog, mass, &fog) && signal < fog)
        note(notes, NOTE_INFO,
             "the rescaled spin-independent cross section lies in the neutrino fog of xenon");
}

/* Reports the limit that the point comes nearest to or exceeds most. For each signal, chi^2 takes its
 * strongest limit, and the signals add up, so that it has no kink where another takes the lead. */
static omegah_constraint judge_direct(const findings *found, note_list *notes)
{
    omegah_constraint worst = judge_curve(found, &published_limits[0].curve, published_limits[0].source);
    double chi2[SIGNAL_COUNT] = {0};
    for (const published_limit *l = published_limits; l < published_limits + PUBLISHED_LIMIT_COUNT; l++) {
        const omegah_constraint c = judge_curve(found, &l->curve, l->source);
        chi2[l->curve.signal] = fmax(chi2[l->curve.signal], c.chi2);
        if (ratio_of(&c) > ratio_of(&worst))
            worst = c;
    }
    worst.chi2 = 0;
    for (signal_kind s = 0; s < SIGNAL_COUNT; s++)
        worst.chi2 += chi2[s];
    note_reach(found, &worst, notes);
    return worst;
}

static omegah_constraint judge_users_curve(const findings *found, const verdict_options *options, int which,
                                           note_list *notes)
{
    const exclusion_curve *curve = &options->curve[which];
    const omegah_constraint c = judge_curve(found, curve, "--limit");
    char name[24] = "--limit";
    if (options->curve_count > 1)
        format_portable(name, sizeof name, "--limit number %d", which + 1);
    if (isnan(found->signal[curve->signal]))
        note(notes, NOTE_WARNING, "no verdict from %s: this point has no %s_rescaled", name,
             signal_name(curve->signal));
    else if (c.state == OMEGAH_CONSTRAINT_NOT_JUDGED)
        note(notes, NOTE_WARNING, "no verdict from %s: the mass %.6g GeV is outside the curve's range", name,
             fabs(found->model->mass[found->model->lsp]));
    else if (which == options->curve_count - 1)
        note(notes, NOTE_INFO, "limit_ratio is %s_rescaled%s%s over the curve's %.4g %s",
             signal_name(curve->signal), curve->channel ? " into " : "",
             curve->channel ? curve->channel->name : "", c.bound, c.unit);
    return c;
}

static void enter(verdict *v, const verdict_options *options, int which, omegah_constraint c)
{
    if (options->left_out >> which & 1)
        c = (omegah_constraint){
            .state = OMEGAH_CONSTRAINT_LEFT_OUT, .unit = "", .source = "--skip-constraint"};
    c.name = constraint_name(which);
    v->chi2 += c.chi2;
    v->item[v->count++] = c;
}

void verdict_judge(const findings *found, const verdict_options *options, verdict *out, note_list *notes)
{
    out->count = 0;
    out->chi2 = 0;
    const bool decays = found->model->lsp_is_unstable;
    enter(out, options, CONSTRAINT_RELIC,
          decays ? not_judged(LSP_DECAYS) : judge_relic(found->omega_h2, options->all_dark_matter));
    enter(out, options, CONSTRAINT_CHARGED_LSP, decays ? not_judged(LSP_DECAYS) : judge_charge(found->model));
    enter(out, options, CONSTRAINT_HIGGS_MASS,
          judge_higgs_mass(found->model, found->higgs_mass_error, notes));
    for (int i = 0; i < OBSERVABLE_COUNT; i++)
        if (observable_table[i].use != USE_NOT_JUDGED)
            enter(out, options, CONSTRAINT_OBSERVABLE + i,
                  judge_observable(&observable_table[i], &found->observed->result[i]));
    enter(out, options, CONSTRAINT_LEP,
          found->lep
              ? outside(found->lep->depth, LEP_SOFTNESS, "depth within the nearest of LEP's mass limits")
              : not_judged("it was not computed"));

    const omegah_constraint direct = decays ? not_judged(LSP_DECAYS) : judge_direct(found, notes);
    out->direct_ratio = ratio_of(&direct);
    enter(out, options, CONSTRAINT_DIRECT, direct);

    out->last_curve_ratio = NAN;
    for (int i = 0; i < options->curve_count; i++) {
        const omegah_constraint c = judge_users_curve(found, options, i, notes);
        out->last_curve_ratio = ratio_of(&c);
        enter(out, options, CONSTRAINT_CURVE + i, decays ? not_judged(LSP_DECAYS) : c);
    }
}
