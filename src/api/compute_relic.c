#include "api/compute_relic.h"

#include "relic/effects.h"
#include "relic/uncertainty.h"
#include "signals/abundance.h"

relic_options effects_of(const omegah_options *o)
{
    return (relic_options){.mode = (omegah_mode)option_number(o, OPTION_MODE),
                           .freeze_out = option_is_on(o, OPTION_FREEZE_OUT),
                           .delta_mb = !option_is_on(o, OPTION_NO_DELTA_MB),
                           .tree = option_is_on(o, OPTION_TREE),
                           .sommerfeld = option_is_on(o, OPTION_SOMMERFELD),
                           .bound_states = option_is_on(o, OPTION_BOUND_STATES),
                           .higgs_loops = option_is_on(o, OPTION_HIGGS_LOOPS),
                           .running_gauge = option_is_on(o, OPTION_RUNNING_GAUGE),
                           .beps = option_number(o, OPTION_BEPS),
                           .channel_cut = option_number(o, OPTION_CHANNEL_CUT),
                           .dof = o->dof};
}

omegah_status options_for_relic(const omegah_options *o, relic_options *out, dof_table **opened,
                                omegah_error *err)
{
    *opened = NULL;
    const omegah_status status = o->dof ? OMEGAH_OK : dof_open(option_text(o, OPTION_DOF), opened, err);
    *out = effects_of(o);
    out->dof = o->dof ? o->dof : *opened;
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
    put(r, Q_rel_error_electroweak, budget.electroweak);
    put(r, Q_rel_error_total, budget.total);
    const bool is_pole = particle_of_pdg(budget.gap_pdg) < P_FIRST_SPARTICLE;
    note(&r->notes, NOTE_INFO, "rel_error_spectrum: the LSP is shifted by %.3g GeV against %s%s",
         budget.gap_shift, is_pole ? "the poles, of which the nearest is " : "",
         particle_name(budget.gap_pdg));
    return OMEGAH_OK;
}

/* Omega h^2 of the default run, on its own spectrum. */
static omegah_status default_omega_h2(const computation *c, const relic_options *how, double *omega_h2,
                                      omegah_error *err)
{
    const default_spectrum *beside = c->result->beside;
    if (beside->failure.status)
        return fail(err, beside->failure.status, "%s", beside->failure.message);
    omegah_options plain;
    options_without_best(c->options, &plain);
    relic_options plainly = effects_of(&plain);
    plainly.dof = how->dof;
    relic_result relic;
    const omegah_status status = relic_density(&beside->point, &plainly, &relic, NULL, err);
    if (status)
        return status;
    *omega_h2 = relic.omega_h2;
    relic_result_free(&relic);
    return OMEGAH_OK;
}

static void put_factors(const computation *c, const relic_options *how, const relic_factors *factor)
{
    report *r = &c->result->r;
    put(r, Q_factor_running_gauge, factor->running_gauge);
    put(r, Q_factor_higgs_loops, factor->higgs_loops);
    put(r, Q_factor_sommerfeld, factor->sommerfeld);
    put(r, Q_factor_bound_states, factor->bound_states);
    double plain = factor->omega_h2_default;
    omegah_error cause;
    if (c->result->beside && default_omega_h2(c, how, &plain, &cause)) {
        note(&r->notes, NOTE_INFO, "without --best this point has no relic density: %s", cause.message);
        return;
    }
    put(r, Q_omega_h2_default, plain);
    put(r, Q_factor_spectrum, factor->omega_h2_default / plain);
}

static omegah_status compute_relic_with(const computation *c, const relic_options *how, omegah_error *err)
{
    report *r = &c->result->r;
    const bool with_factors = c->with_extras && option_is_on(c->options, OPTION_BEST);
    relic_result relic;
    relic_factors factors;
    omegah_status status = with_factors
                               ? relic_density_by_effect(&r->model, how, &relic, &factors, &r->notes, err)
                               : relic_density(&r->model, how, &relic, &r->notes, err);
    if (status)
        return status;
    put_measured(r, Q_omega_h2, relic.omega_h2, observed_omega_h2);
    put(r, Q_x_f, relic.x_f);
    put(r, Q_rel_error_numerical, relic.numerical_error);
    put(r, Q_dm_fraction, dark_matter_fraction(relic.omega_h2));
    if (how->sommerfeld)
        put(r, Q_omega_h2_no_sommerfeld, relic.omega_h2_tree);
    if (how->bound_states)
        put(r, Q_omega_h2_no_bound_states, relic.omega_h2_no_bound_states);
    if (with_factors)
        put_factors(c, how, &factors);
    status = reserve_channels(&r->channels, relic.channel_count, err);
    for (int i = 0; !status && i < relic.channel_count; i++)
        add_channel(&r->channels, relic.channels[i].pdg, relic.channels[i].fraction);
    if (!status && c->with_extras && option_is_on(c->options, OPTION_UNCERTAINTY))
        status = compute_budget(r, how, &relic, err);
    relic_result_free(&relic);
    return status;
}

omegah_status compute_relic(computation *c, omegah_error *err)
{
    const omegah_options *o = c->options;
    relic_options how;
    dof_table *opened;
    omegah_status status = options_for_relic(o, &how, &opened, err);
    if (!status)
        status = compute_relic_with(c, &how, err);
    dof_free(opened);
    return status;
}
