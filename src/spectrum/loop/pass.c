/* The two halves of a pass, as pass.h describes them. spectrum_loop checks that every way of giving the
 * Higgs sector leads to the same point. */
#include "spectrum/loop/pass.h"

#include "base/fade.h"
#include "spectrum/loop/boundary.h"
#include "spectrum/loop/breaking.h"
#include "spectrum/loop/higgs_mass.h"
#include "spectrum/loop/tree_level.h"

#include <string.h>

/* GeV. Between these values of Q the conventional matching scale, M_Z, moves up to Q, since the logarithms
 * that it leaves out go on growing. */
#define MATCH_AT_MZ_BELOW 5e3
#define MATCH_AT_STOPS_ABOVE 5e4

int given_pole_mass(const card *c)
{
    return is_given(c->extpar[EXT_MA]) ? P_A : is_given(c->extpar[EXT_MH_CHARGED]) ? P_H_CHARGED : -1;
}

static standard_parameters standard_at(const pass *s, double scale)
{
    standard_parameters p = s->standard;
    standard_run(&p, scale);
    return p;
}

/* The couplings at Q. MINPAR 3 is tan(beta) at M_Z, and EXTPAR 25 that at the input scale. */
static bool couplings_at_stops(pass *s, const guess *x)
{
    running_parameters *p = &s->parameters;
    s->matching_scale = exp(x->log_matching_scale);
    const standard_parameters below = standard_at(s, s->matching_scale);
    thresholds_apply(&x->thresholds, &below, card_tan_beta(s->card) * exp(x->log_tan_beta), p);
    running_parameters low = *p;
    if (!is_given(s->card->extpar[EXT_TAN_BETA]) && !running_run_couplings(&low, s->card->sm.mz)) {
        *p = low;
        return false;
    }
    s->input_tan_beta = tan_beta_of(&low);
    return running_run_couplings(p, exp(x->log_scale));
}

/* mu and the running m_A^2 of a card that gives them. */
static void set_given_mu(const card *c, running_parameters *p)
{
    p->mu = c->extpar[EXT_MU];
    if (is_given(c->extpar[EXT_MA2]))
        p->b = c->extpar[EXT_MA2] * sin_cos_beta(p);
}

/* Runs the couplings to the input scale, and all parameters back. */
static bool run_up_and_down(pass *s, const guess *x)
{
    const card *c = s->card;
    running_parameters *p = &s->parameters;
    const running_parameters start = *p;
    double scale = start.scale;
    if (!(boundary_scale(c, &scale) == BOUNDARY_UNIFICATION ? running_unify(p)
                                                            : running_run_couplings(p, scale)))
        return false;
    s->input_scale = p->scale;
    if (is_given(c->extpar[EXT_TAN_BETA]))
        s->input_tan_beta = tan_beta_of(p);

    for (int i = 0; i < HIGGS_COUNT; i++)
        p->higgs2[i] = x->higgs2[i] * s->unit2;
    p->mu = p->b = 0;
    boundary_apply(c, p);
    if (!boundary_fixes_higgs_masses(c))
        set_given_mu(c, p);
    if (!running_run(p, start.scale))
        return false;
    /* The way back does not retrace the steps of the way up, so the couplings are taken from before. */
    memcpy(p->gauge, start.gauge, sizeof p->gauge);
    memcpy(p->yukawa, start.yukawa, sizeof p->yukawa);
    memcpy(p->vev, start.vev, sizeof p->vev);
    return true;
}

/* The running m_A^2 of a card that gives one of the three Higgs masses. */
static double given_running_ma2(const card *c, const running_parameters *p, double heavy_shift)
{
    switch (given_pole_mass(c)) {
    case P_A:
        return square(c->extpar[EXT_MA]) - heavy_shift;
    case P_H_CHARGED:
        return square(c->extpar[EXT_MH_CHARGED]) - square(p->gauge[GROUP_SU2] * total_vev(p) / 2) -
               heavy_shift;
    default:
        return p->b / sin_cos_beta(p);
    }
}

/* mu and M_A from the soft masses of the Higgs bosons, or the reverse. */
static void break_symmetry(pass *s, const guess *x, guess *next)
{
    const card *c = s->card;
    running_parameters *p = &s->parameters;
    const double terms[HIGGS_COUNT] = {x->tadpoles[0] * s->unit2, x->tadpoles[1] * s->unit2};
    const double heavy_shift = x->heavy_shift * s->unit2;
    if (boundary_fixes_higgs_masses(c)) {
        solve_for_mu(p, terms, &s->mu2, &s->running_ma2);
        p->mu = c->minpar[MIN_SIGN_MU] * sqrt(fmax(s->mu2, 0));
    } else {
        if (c->kind != CARD_WEAK) /* with a high-scale model, the generators and the paper take mu at Q */
            set_given_mu(c, p);
        s->mu2 = square(p->mu);
        s->running_ma2 = given_running_ma2(c, p, heavy_shift);
        const double arrived[HIGGS_COUNT] = {p->higgs2[0], p->higgs2[1]};
        solve_for_soft_masses(p, terms, s->running_ma2);
        for (int i = 0; i < HIGGS_COUNT; i++)
            next->higgs2[i] = x->higgs2[i] + (p->higgs2[i] - arrived[i]) / s->unit2;
    }
    p->b = s->running_ma2 * sin_cos_beta(p);
    s->ma2 = s->running_ma2 + heavy_shift;
}

bool pass_run(pass *s, const guess *x, guess *next)
{
    *next = *x;
    if (!couplings_at_stops(s, x) || !run_up_and_down(s, x))
        return false;
    break_symmetry(s, x, next);

    /* A stop counts as at least as heavy as the Z, so that Q stays finite for a tachyon. */
    running_sfermions(&s->parameters, s->sfermion2);
    const double least = square(s->card->sm.mz);
    next->log_scale = log(fmax(s->sfermion2[P_ST_1], least) * fmax(s->sfermion2[P_ST_2], least)) / 4;
    return true;
}

static void correct_potential(const pass *s, loop_model *m, guess *next)
{
    double one_loop[HIGGS_COUNT], two_loop[HIGGS_COUNT];
    one_loop_tadpoles(m, one_loop);
    higgs_two_loop_tadpoles(&s->parameters, fabs(s->ma2), two_loop);
    for (int i = 0; i < HIGGS_COUNT; i++)
        next->tadpoles[i] = (one_loop[i] + two_loop[i]) / s->unit2;
    const particle boson = given_pole_mass(s->card) == P_H_CHARGED ? P_H_CHARGED : P_A;
    next->heavy_shift = one_loop_heavy_shift(m, boson, one_loop) / s->unit2;
}

void pass_add_loops(const pass *s, bool at_stops, guess *next)
{
    running_parameters p = s->parameters;
    loop_model m;
    loop_model_mssm(&m, &p, s->ma2);
    correct_potential(s, &m, next);

    const sm_inputs *sm = &s->card->sm;
    const double log_scale = log(p.scale);
    const double lowness =
        at_stops ? 0 : fade_out(log_scale, log(MATCH_AT_MZ_BELOW), log(MATCH_AT_STOPS_ABOVE));
    next->log_matching_scale = lowness * log(sm->mz) + (1 - lowness) * log_scale;
    double conventional_top = 0;
    if (lowness > 0) {
        /* Should this run meet a Landau pole, the next pass will meet it too, and report it. */
        running_run(&p, exp(next->log_matching_scale));
        loop_model_mssm(&m, &p, s->ma2);
        const standard_parameters below = standard_at(s, p.scale);
        conventional_top =
            below.yukawa[YUKAWA_TOP] * below.vev / (SQRT2 * top_mass_at_fixed_order(&m, sm->mt_pole)) - 1;
    }
    thresholds_of(&m, &next->thresholds);
    next->thresholds.mass[YUKAWA_TOP] += lowness * (conventional_top - next->thresholds.mass[YUKAWA_TOP]);
    next->log_tan_beta = log(tan_beta_of(&p) / s->input_tan_beta);
}
