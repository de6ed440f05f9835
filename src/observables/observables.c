#include "observables/observables.h"

#include <math.h>

#include "base/constants.h"
#include "base/text.h"
#include "observables/a_mu.h"
#include "observables/bsgamma.h"
#include "observables/bsmumu.h"
#include "observables/delta_rho.h"
#include "observables/lep.h"

#define FLAVOUR (1U << OBSERVABLE_BSGAMMA | 1U << OBSERVABLE_BSMUMU)
#define MUON (1U << OBSERVABLE_A_MU)

const char *observable_name(observable which)
{
    static const char names[OBSERVABLE_COUNT][10] = {"bsgamma", "bsmumu", "a_mu", "delta_rho", "lep"};
    return names[which];
}

/* A parameter that the spectrum did not give is a NaN. */
static omegah_status check_inputs(const mssm *m, observable which, bool paper, omegah_error *err)
{
    const unsigned resummed_muon = paper ? 0 : MUON;
    const struct {
        double value;
        unsigned needed_by;
        const char *name;
    } inputs[] = {
        {m->m1, resummed_muon, "M_1 (MSOFT 1)"}, {m->m2, FLAVOUR | resummed_muon, "M_2 (MSOFT 2)"},
        {m->a_top, FLAVOUR, "A_t (AU 3 3)"},     {m->a_bottom, FLAVOUR, "A_b (AD 3 3)"},
        {m->a_mu, MUON, "A_mu (AE 2 2)"},
    };
    for (int i = 0; i < COUNT_OF(inputs); i++)
        if (inputs[i].needed_by >> which & 1 && isnan(inputs[i].value))
            return fail(err, OMEGAH_BAD_INPUT, "the spectrum lacks %s", inputs[i].name);
    return OMEGAH_OK;
}

static omegah_status flavour_decay(const mssm *m, observable which, bool paper, double photon_cut,
                                   observable_result *r, omegah_error *err)
{
    if (which == OBSERVABLE_BSGAMMA && !(photon_cut >= PHOTON_CUT_MIN && photon_cut <= PHOTON_CUT_MAX))
        return fail(err, OMEGAH_USAGE, "the photon energy cut is %g GeV; it must lie between %g and %g",
                    photon_cut, PHOTON_CUT_MIN, PHOTON_CUT_MAX);
    const susy_running run = susy_running_of(m);
    const double delta = epsilon_b(m, &run) * m->tan_beta;
    if (delta <= -1)
        return fail(err, OMEGAH_UNPHYSICAL, "Delta m_b is %.3g, so the b has no positive Yukawa coupling",
                    delta);

    const branching b =
        which == OBSERVABLE_BSGAMMA ? bsgamma(m, &run, paper, photon_cut) : bsmumu(m, &run, paper);
    r->value = b.value;
    r->sm = b.sm;
    return OMEGAH_OK;
}

static omegah_status predict(const mssm *m, observable which, bool paper, observables *out, note_list *notes,
                             omegah_error *err)
{
    observable_result *r = &out->result[which];
    omegah_status status = check_inputs(m, which, paper, err);
    if (status)
        return status;
    switch (which) {
    case OBSERVABLE_A_MU:
        status = muon_anomaly(m, paper, &r->value, err);
        break;
    case OBSERVABLE_DELTA_RHO:
        r->value = delta_rho(m, paper, notes);
        break;
    case OBSERVABLE_LEP:
        r->value = out->lep_count = lep_failures(m, out->lep);
        break;
    default:
        status = flavour_decay(m, which, paper, out->photon_cut, r, err);
    }
    if (!status && !isfinite(r->value))
        return fail(err, OMEGAH_NUMERICAL, "a loop diverges for these masses");
    return status;
}

void observables_compute(const mssm *m, const observable_options *options, observables *out, note_list *notes)
{
    const reference_values *values = options->paper ? &values_2004 : &values_today;
    const double *n = m->nmix[0], norm = square(n[0]) + square(n[1]) + square(n[2]) + square(n[3]);
    *out = (observables){
        .photon_cut = options->photon_cut != 0 ? options->photon_cut : values->photon_cut,
        .higgs_mass = m->mass[P_H_LIGHT],
        .higgs_mass_measured = measured_higgs_mass,
        .lsp = m->lsp,
        .bino = square(n[0]) / norm,
        .wino = square(n[1]) / norm,
        .higgsino = (square(n[2]) + square(n[3])) / norm,
    };

    for (observable which = 0; which < OBSERVABLE_COUNT; which++) {
        if (!(options->chosen >> which & 1))
            continue;
        observable_result *r = &out->result[which];
        omegah_error err;
        const omegah_status status = predict(m, which, options->paper, out, notes, &err);
        if (status) {
            *r = (observable_result){.status = status};
            format_portable(r->problem, sizeof r->problem, "%s", err.message);
        }
        r->chosen = true;
        if (values->sm[which].source)
            r->sm_error = r->sm * values->sm[which].error / values->sm[which].value;
        if (which != OBSERVABLE_BSGAMMA || out->photon_cut == values->photon_cut)
            r->measured = values->measured[which];
    }

    for (const lep_failure *f = out->lep; f < out->lep + out->lep_count; f++)
        note(notes, NOTE_WARNING, "%s has %.1f GeV, below the LEP limit of %g GeV",
             particles[f->sparticle].name, f->mass, f->limit);
}
