#include "api/compute.h"

#include "base/file.h"
#include "model/running_gauge.h"
#include "process/annihilation.h"
#include "relic/uncertainty.h"
#include "signals/abundance.h"
#include "sommerfeld/sommerfeld.h"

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

static void put(report *r, quantity q, double value)
{
    r->known[q] = true;
    r->value[q] = value;
}

static void put_measured(report *r, quantity q, double value, measurement measured)
{
    put(r, q, value);
    r->measured[q] = measured;
}

static omegah_status reserve_channels(channel_list *list, int count, omegah_error *err)
{
    list->item = malloc(((size_t)count + 1) * sizeof *list->item);
    return list->item ? OMEGAH_OK : fail_no_memory(err);
}

static void add_channel(channel_list *list, const int pdg[4], double fraction)
{
    list->item[list->count++] = (omegah_channel){{pdg[0], pdg[1], pdg[2], pdg[3]}, fraction};
}

static void compute_observables(omegah_result *result, const omegah_options *o)
{
    report *r = &result->r;
    const observable_options how = {options_parts(o) & OBSERVABLES_ALL, option_is_on(o, OPTION_PAPER),
                                    option_number(o, OPTION_PHOTON_CUT)};
    observables found;
    observables_compute(&r->model, &how, &found, &r->notes);
    put(r, Q_lsp_pdg, particles[r->model.lsp].pdg);
    put(r, Q_lsp_mass, fabs(r->model.mass[r->model.lsp]));
    put(r, Q_bino, found.bino);
    put(r, Q_wino, found.wino);
    put(r, Q_higgsino, found.higgsino);
    put(r, Q_delta_mb, r->model.delta_mb);
    put_measured(r, Q_higgs_mass, found.higgs_mass, found.higgs_mass_measured);

    static const quantity value_of[OBSERVABLE_COUNT] = {[OBSERVABLE_BSGAMMA] = Q_bsgamma,
                                                        [OBSERVABLE_BSMUMU] = Q_bsmumu,
                                                        [OBSERVABLE_A_MU] = Q_a_mu,
                                                        [OBSERVABLE_DELTA_RHO] = Q_delta_rho,
                                                        [OBSERVABLE_LEP] = Q_lep_failures};
    for (observable i = 0; i < OBSERVABLE_COUNT; i++) {
        const observable_result *one = &found.result[i];
        if (one->chosen && one->status)
            set_outcome(result, &r->part[i], one->status, one->problem);
        else if (one->chosen)
            put_measured(r, value_of[i], one->value, one->measured);
    }
    if (r->known[Q_bsgamma])
        put(r, Q_bsgamma_sm, found.result[OBSERVABLE_BSGAMMA].sm);
    if (r->known[Q_bsmumu])
        put(r, Q_bsmumu_sm, found.result[OBSERVABLE_BSMUMU].sm);
    if (r->known[Q_lep_failures]) {
        r->lep_count = found.lep_count;
        memcpy(r->lep, found.lep, (size_t)found.lep_count * sizeof *r->lep);
    }
}

omegah_status options_for_relic(const omegah_options *o, relic_options *out, dof_table **opened,
                                omegah_error *err)
{
    *opened = NULL;
    const omegah_status status = o->dof ? OMEGAH_OK : dof_open(option_text(o, OPTION_DOF), opened, err);
    *out = (relic_options){.mode = (omegah_mode)option_number(o, OPTION_MODE),
                           .freeze_out = option_is_on(o, OPTION_FREEZE_OUT),
                           .delta_mb = !option_is_on(o, OPTION_NO_DELTA_MB),
                           .tree = option_is_on(o, OPTION_TREE),
                           .sommerfeld = option_is_on(o, OPTION_SOMMERFELD),
                           .running_gauge = option_is_on(o, OPTION_RUNNING_GAUGE),
                           .beps = option_number(o, OPTION_BEPS),
                           .channel_cut = option_number(o, OPTION_CHANNEL_CUT),
                           .dof = o->dof ? o->dof : *opened};
    return status;
}

static omegah_status compute_budget(report *r, const relic_options *how, const relic_result *relic,
                                    omegah_error *err)
{
    relic_uncertainty budget;
    const omegah_status status = relic_error_budget(&r->model, how, relic, &budget, err);
    if (status)
        return status;
    put(r, Q_rel_error_numerical, budget.numerical);
    put(r, Q_rel_error_plasma, budget.plasma);
    put(r, Q_rel_error_scale, budget.scale);
    put(r, Q_rel_error_spectrum, budget.spectrum);
    put(r, Q_rel_error_total, budget.total);
    const bool is_pole = particle_of_pdg(budget.gap_pdg) < P_FIRST_SPARTICLE;
    note(&r->notes, NOTE_INFO, "rel_error_spectrum: the LSP is shifted by %.3g GeV against %s%s",
         budget.gap_shift, is_pole ? "the poles, of which the nearest is " : "",
         particle_name(budget.gap_pdg));
    return OMEGAH_OK;
}

static omegah_status compute_relic_with(report *r, const relic_options *how, bool with_budget,
                                        omegah_error *err)
{
    relic_result relic;
    omegah_status status = relic_density(&r->model, how, &relic, &r->notes, err);
    if (status)
        return status;
    put_measured(r, Q_omega_h2, relic.omega_h2, observed_omega_h2);
    put(r, Q_x_f, relic.x_f);
    put(r, Q_rel_error_numerical, relic.numerical_error);
    put(r, Q_dm_fraction, abundance_of(relic.omega_h2).fraction);
    if (how->sommerfeld)
        put(r, Q_omega_h2_no_sommerfeld, relic.omega_h2_tree);
    status = reserve_channels(&r->channels, relic.channel_count, err);
    for (int i = 0; !status && i < relic.channel_count; i++)
        add_channel(&r->channels, relic.channels[i].pdg, relic.channels[i].fraction);
    if (!status && with_budget)
        status = compute_budget(r, how, &relic, err);
    relic_result_free(&relic);
    return status;
}

static omegah_status compute_relic(report *r, const omegah_options *o, omegah_error *err)
{
    relic_options how;
    dof_table *opened;
    omegah_status status = options_for_relic(o, &how, &opened, err);
    if (!status)
        status = compute_relic_with(r, &how, option_is_on(o, OPTION_UNCERTAINTY), err);
    dof_free(opened);
    return status;
}

/* The second of two LSPs that annihilate into this pair: for a sneutrino, lepton number tells which it is. */
static int partner_of_lsp(int lsp, const int out[2])
{
    return out[0] == out[1] && abs(out[0]) == lsp % 100 && lsp != particle_conjugate(lsp)
               ? lsp
               : particle_conjugate(lsp);
}

static omegah_status compute_sigma_v(report *r, const omegah_options *o, omegah_error *err)
{
    const particle_info *lsp = &particles[r->model.lsp];
    if (lsp->thrice_charge != 0 || lsp->colours != 1)
        return fail(err, OMEGAH_UNPHYSICAL, "the LSP is %s, not a neutralino or a sneutrino", lsp->name);
    const mssm annihilating =
        option_is_on(o, OPTION_RUNNING_GAUGE) ? mssm_with_running_gauge(&r->model) : r->model;
    scheme s;
    scheme_init(&s, &annihilating, options_for_scheme(o));
    const double velocity = option_number(o, OPTION_VELOCITY);
    annihilation_table table;
    omegah_status status = annihilation_at_velocity(&s, velocity, &table, err);
    if (!status && option_is_on(o, OPTION_SOMMERFELD)) {
        put(r, Q_sigma_v_no_sommerfeld, table.sigma_v);
        sommerfeld_check_lsp(&r->model, &r->notes);
        status = sommerfeld_today(&r->model, &s, velocity, &table, err);
    }
    if (status)
        return status;
    put(r, Q_sigma_v, table.sigma_v);
    status = reserve_channels(&r->sigma_v_channels, table.count, err);
    const double cut = option_number(o, OPTION_CHANNEL_CUT) * table.sigma_v;
    for (const annihilation_mode *m = table.modes;
         !status && m < table.modes + table.count && m->sigma_v > cut; m++)
        add_channel(&r->sigma_v_channels,
                    (const int[4]){lsp->pdg, partner_of_lsp(lsp->pdg, m->pdg), m->pdg[0], m->pdg[1]},
                    m->sigma_v / table.sigma_v);
    return status;
}

static omegah_status compute_nucleon(report *r, const omegah_options *o, omegah_error *err)
{
    mssm point = r->model;
    if (option_is_on(o, OPTION_NO_DELTA_MB) || option_is_on(o, OPTION_TREE))
        point.delta_mb = 0;
    nucleon_cross_sections sigma;
    const omegah_status status = nucleon_scattering(
        &point, o->given[OPTION_FORM_FACTOR] ? &o->nucleon : &default_form_factors, &sigma, &r->notes, err);
    if (status)
        return status;
    put(r, Q_sigma_si_p, sigma.spin_independent[PROTON]);
    put(r, Q_sigma_si_n, sigma.spin_independent[NEUTRON]);
    put(r, Q_sigma_sd_p, sigma.spin_dependent[PROTON]);
    put(r, Q_sigma_sd_n, sigma.spin_dependent[NEUTRON]);
    return OMEGAH_OK;
}

static void hold_against_limit(report *r, const exclusion_curve *curve, quantity limited)
{
    const char *name = quantities[limited].info.name;
    double limit = 0;
    if (!r->known[limited]) {
        note(&r->notes, NOTE_WARNING, "no verdict from --limit: this point has no %s", name);
    } else if (exclusion_limit(curve, r->value[Q_lsp_mass], &limit)) {
        put(r, Q_limit_ratio, r->value[limited] / limit);
        note(&r->notes, NOTE_INFO, "limit_ratio is %s over the curve's %.4g %s", name, limit,
             quantities[limited].info.unit);
    } else {
        note(&r->notes, NOTE_WARNING,
             "no verdict from --limit: the mass %.6g GeV is outside the curve's range", r->value[Q_lsp_mass]);
    }
}

static void rescale_signals(report *r, const omegah_options *o)
{
    static const struct {
        quantity plain, rescaled;
    } signals[SIGNAL_COUNT] = {[SIGNAL_SI_P] = {Q_sigma_si_p, Q_sigma_si_p_rescaled},
                               [SIGNAL_SI_N] = {Q_sigma_si_n, Q_sigma_si_n_rescaled},
                               [SIGNAL_SD_P] = {Q_sigma_sd_p, Q_sigma_sd_p_rescaled},
                               [SIGNAL_SD_N] = {Q_sigma_sd_n, Q_sigma_sd_n_rescaled},
                               [SIGNAL_SIGMA_V] = {Q_sigma_v, Q_sigma_v_rescaled}};
    if (!r->known[Q_omega_h2])
        return;
    const abundance share = abundance_of(r->value[Q_omega_h2]);
    for (signal_kind s = 0; s < SIGNAL_COUNT; s++)
        if (r->known[signals[s].plain])
            put(r, signals[s].rescaled,
                r->value[signals[s].plain] * (s == SIGNAL_SIGMA_V ? share.annihilation : share.scattering));
    if (o->given[OPTION_LIMIT])
        hold_against_limit(r, &o->limit, signals[o->limit.signal].rescaled);
}

static void run_part(omegah_result *result, part which, const omegah_options *o,
                     omegah_status (*compute)(report *, const omegah_options *, omegah_error *))
{
    omegah_error err;
    if (result->r.part[which].chosen && compute(&result->r, o, &err))
        set_outcome(result, &result->r.part[which], err.status, err.message);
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

void compute_parts(omegah_result *result, const omegah_options *o)
{
    for (part p = 0; p < PART_COUNT; p++)
        result->r.part[p].chosen = options_parts(o) >> p & 1;
    compute_observables(result, o);
    run_part(result, PART_RELIC, o, compute_relic);
    run_part(result, PART_SIGMA_V, o, compute_sigma_v);
    run_part(result, PART_NUCLEON, o, compute_nucleon);
    rescale_signals(&result->r, o);
    judge_parts(result);
    drop_non_finite(result);
}
