#include "api/compute.h"

#include "api/compute_relic.h"
#include "base/file.h"
#include "observables/lsp_content.h"
#include "signals/abundance.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void set_outcome(omegah_result *result, outcome *o, omegah_status status, const char *cause)
{
    free(o->cause);
    o->status = status;
    o->cause = strdup(cause);
    result->out_of_memory |= !o->cause;
}

void result_fail(omegah_result *result, const omegah_error *cause)
{
    if (cause->status > result->r.whole.status)
        set_outcome(result, &result->r.whole, cause->status, cause->message);
}

static void describe_spectrum(report *r)
{
    const mssm *m = &r->model;
    const neutralino_content lightest = content_of_lightest_neutralino(m);
    put(r, Q_lsp_pdg, particles[m->lsp].pdg);
    put(r, Q_lsp_mass, fabs(m->mass[m->lsp]));
    put(r, Q_bino, lightest.bino);
    put(r, Q_wino, lightest.wino);
    put(r, Q_higgsino, lightest.higgsino);
    put(r, Q_delta_mb, m->delta_mb);
    put_measured(r, Q_higgs_mass, m->mass[P_H_LIGHT], measured_higgs_mass);
    if (m->higgs_mass_error > 0)
        put(r, Q_higgs_mass_error, m->higgs_mass_error);
}

static void compute_observables(computation *c)
{
    report *r = &c->result->r;
    const observable_options how = {c->parts & OBSERVABLES_ALL, option_is_on(c->options, OPTION_PAPER),
                                    option_number(c->options, OPTION_PHOTON_CUT)};
    observables_compute(&r->model, &how, &c->observed, &r->notes);
    for (observable i = 0; i < OBSERVABLE_COUNT; i++) {
        const observable_result *one = &c->observed.result[i];
        if (one->status) {
            set_outcome(c->result, &r->part[i], one->status, one->problem);
        } else if (one->chosen) {
            put(r, quantities_of(i).sm, one->predicted.sm); /* first, since it may be the value's own */
            put_measured(r, quantities_of(i).value, one->value, one->predicted.measured);
        }
    }
    if (r->part[PART_LEP].chosen) {
        lep_check(&r->model, &r->lep, &r->notes);
        put(r, Q_lep_failures, r->lep.count);
    }
}

static omegah_status compute_sigma_v(computation *c, omegah_error *err)
{
    report *r = &c->result->r;
    const relic_options how = effects_of(c->options);
    omegah_status status = annihilate_today(&r->model, &how, option_number(c->options, OPTION_VELOCITY),
                                            &c->today, &r->notes, err);
    if (status)
        return status;
    const annihilation_table *table = &c->today.table;
    put(r, Q_sigma_v, table->sigma_v);
    if (how.sommerfeld)
        put(r, Q_sigma_v_no_sommerfeld, c->today.sigma_v_no_sommerfeld);
    status = reserve_channels(&r->sigma_v_channels, table->count, err);
    for (const annihilation_mode *m = table->modes;
         !status && m < table->modes + table->count && m->sigma_v > how.channel_cut * table->sigma_v; m++)
        add_channel(
            &r->sigma_v_channels,
            (const int[4]){particles[r->model.lsp].pdg, partner_of_lsp(&r->model, m), m->pdg[0], m->pdg[1]},
            m->sigma_v / table->sigma_v);
    return status;
}

static omegah_status compute_nucleon(computation *c, omegah_error *err)
{
    report *r = &c->result->r;
    const omegah_options *o = c->options;
    mssm point = r->model;
    if (option_is_on(o, OPTION_NO_DELTA_MB) || option_is_on(o, OPTION_TREE))
        point.delta_mb = 0;
    nucleon_cross_sections sigma;
    const form_factors *f = o->given[OPTION_FORM_FACTOR] ? &o->nucleon : &default_form_factors;
    const bool loops = option_is_on(o, OPTION_NUCLEON_LOOPS);
    omegah_status status = nucleon_scattering(&point, f, &sigma, loops ? NULL : &r->notes, err);
    if (status)
        return status;
    if (loops) {
        const double without = sigma.spin_independent[PROTON];
        if ((status = nucleon_scattering_with_loops(&point, f, &sigma, &r->notes, err)))
            return status;
        if (without > 0)
            put(r, Q_factor_nucleon_loops, sigma.spin_independent[PROTON] / without);
    }
    put(r, Q_sigma_si_p, sigma.spin_independent[PROTON]);
    put(r, Q_sigma_si_n, sigma.spin_independent[NEUTRON]);
    put(r, Q_sigma_si_xe, sigma.on_xenon);
    put(r, Q_sigma_sd_p, sigma.spin_dependent[PROTON]);
    put(r, Q_sigma_sd_n, sigma.spin_dependent[NEUTRON]);
    return OMEGAH_OK;
}

static double value_or_nan(const report *r, quantity q)
{
    return r->known[q] ? r->value[q] : NAN;
}

static void put_unless_nan(report *r, quantity q, double value)
{
    if (!isnan(value))
        put(r, q, value);
}

static void compute_verdict(computation *c)
{
    static const struct {
        quantity plain, rescaled;
    } signals[SIGNAL_COUNT] = {[SIGNAL_SI_P] = {Q_sigma_si_p, Q_sigma_si_p_rescaled},
                               [SIGNAL_SI_N] = {Q_sigma_si_n, Q_sigma_si_n_rescaled},
                               [SIGNAL_SD_P] = {Q_sigma_sd_p, Q_sigma_sd_p_rescaled},
                               [SIGNAL_SD_N] = {Q_sigma_sd_n, Q_sigma_sd_n_rescaled},
                               [SIGNAL_SIGMA_V] = {Q_sigma_v, Q_sigma_v_rescaled},
                               [SIGNAL_SI_XENON] = {Q_sigma_si_xe, Q_sigma_si_xe_rescaled}};
    report *r = &c->result->r;
    const omegah_options *o = c->options;
    findings found = {.model = &r->model,
                      .omega_h2 = value_or_nan(r, Q_omega_h2),
                      .higgs_mass_error = value_or_nan(r, Q_higgs_mass_error),
                      .observed = &c->observed,
                      .lep = r->part[PART_LEP].chosen ? &r->lep : NULL,
                      .annihilation = &c->today.table};
    for (signal_kind s = 0; s < SIGNAL_COUNT; s++) {
        found.signal[s] = rescaled_signal(s, value_or_nan(r, signals[s].plain), found.omega_h2);
        put_unless_nan(r, signals[s].rescaled, found.signal[s]);
    }
    const verdict_options how = {o->constraints_left_out, option_is_on(o, OPTION_ALL_DARK_MATTER),
                                 o->limits.count, o->limits.curve};
    verdict_judge(&found, &how, &r->verdict, &r->notes);
    put_unless_nan(r, Q_direct_ratio, r->verdict.direct_ratio);
    put_unless_nan(r, Q_limit_ratio, r->verdict.last_curve_ratio);
    /* A sum that lacks a term by accident would look better than it is. */
    if (!r->whole.status)
        put(r, Q_chi2, r->verdict.chi2);
}

static void run_part(computation *c, part which, omegah_status (*run)(computation *, omegah_error *))
{
    omegah_error err;
    outcome *own = &c->result->r.part[which];
    if (own->chosen && run(c, &err))
        set_outcome(c->result, own, err.status, err.message);
}

/* The last line of defence: no part may pass on a NaN or an infinity. */
static void drop_non_finite(omegah_result *result)
{
    report *r = &result->r;
    for (quantity q = 0; q < QUANTITY_COUNT; q++)
        if (r->known[q] && !isfinite(r->value[q])) {
            r->known[q] = false;
            omegah_error err;
            error_set(&err, OMEGAH_NUMERICAL, "%s: %s came out infinite or undefined",
                      file_display_name(r->file), quantities[q].info.name);
            result_fail(result, &err);
        }
}

/* A part that fails takes the whole with it if it is the relic density, failed numerically, or leaves nothing
 * that was asked for. Otherwise the point stands: with a warning, or with a note where signals do not apply.
 */
static void judge_parts(omegah_result *result)
{
    report *r = &result->r;
    bool any_succeeded = false;
    for (part p = 0; p < PART_COUNT; p++)
        any_succeeded |= r->part[p].chosen && !r->part[p].status;
    for (part p = 0; p < PART_COUNT; p++) {
        const outcome *one = &r->part[p];
        if (!one->cause)
            continue;
        if (p == PART_RELIC || !any_succeeded || one->status == OMEGAH_NUMERICAL) {
            omegah_error err;
            error_set(&err, one->status, "%s: %s: %s", file_display_name(r->file), part_name(p), one->cause);
            result_fail(result, &err);
        } else {
            const bool is_signal = p == PART_SIGMA_V || p == PART_NUCLEON;
            note(&r->notes, is_signal && one->status == OMEGAH_UNPHYSICAL ? NOTE_INFO : NOTE_WARNING,
                 "no %s: %s", part_name(p), one->cause);
        }
    }
}

static void compute(omegah_result *result, const omegah_options *o, unsigned parts, bool with_extras)
{
    for (part p = 0; p < PART_COUNT; p++)
        result->r.part[p].chosen = parts >> p & 1;
    computation c; /* the rest of it is large, and each part fills its own */
    c.result = result;
    c.options = o;
    c.parts = parts;
    c.with_extras = with_extras;
    describe_spectrum(&result->r);
    compute_observables(&c);
    run_part(&c, PART_RELIC, compute_relic);
    run_part(&c, PART_SIGMA_V, compute_sigma_v);
    run_part(&c, PART_NUCLEON, compute_nucleon);
    judge_parts(result);
    drop_non_finite(result);
    compute_verdict(&c);
}

void compute_parts(omegah_result *result, const omegah_options *o)
{
    compute(result, o, options_parts(o), true);
}

void compute_quantity(omegah_result *result, const omegah_options *o, quantity wanted)
{
    const unsigned needed =
        wanted == Q_chi2 || wanted == Q_limit_ratio ? PARTS_ALL : quantities[wanted].parts;
    const span name = span_of(quantities[wanted].info.name);
    compute(result, o, options_parts(o) & needed,
            span_starts_with(name, "rel_error") || span_starts_with(name, "factor") ||
                wanted == Q_omega_h2_default);
}

const omegah_constraint *omegah_result_constraint(const omegah_result *result, int index)
{
    return index >= 0 && index < result->r.verdict.count ? &result->r.verdict.item[index] : NULL;
}
