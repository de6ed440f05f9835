/* The scheme of the paper (hep-ph/0405253, section 2.1), completed as docs/physics.md says. Masses are in
 * GeV, and the vacuum value is about 246 GeV. relic_relic holds the results against micrOMEGAs. */
#include "process/scheme.h"
#include "base/constants.h"
#include "model/higgs_potential.h"
#include "model/running_gauge.h"
#include "process/delta_mtau.h"

#include <math.h>
#include <string.h>

double scheme_yukawa(const scheme *s, particle fermion, double mass)
{
    const double *p = s->couplings.parameter;
    const bool up_type = particles[fermion].thrice_charge > 0;
    return SQRT2 * mass / (p[PAR_VEV] * p[up_type ? PAR_SIN_BETA : PAR_COS_BETA]);
}

static void set_electroweak(double *p, const mssm *point)
{
    const double e = sqrt(4 * PI * point->sm.alpha_em), sw = point->sm.sin_theta_w, cw = sqrt(1 - sw * sw);
    p[PAR_G] = e / sw;
    p[PAR_G_PRIME] = e / cw;
    p[PAR_SW] = sw;
    p[PAR_CW] = cw;
    p[PAR_VEV] = 2 * point->mass[P_W] / p[PAR_G];
    p[PAR_COS_BETA] = 1 / sqrt(1 + square(point->tan_beta));
    p[PAR_SIN_BETA] = point->tan_beta * p[PAR_COS_BETA];
    p[PAR_SIN_ALPHA] = sin(point->alpha);
    p[PAR_COS_ALPHA] = cos(point->alpha);
    higgs_potential(point, p[PAR_G], p[PAR_G_PRIME], p[PAR_VEV], &p[PAR_LAMBDA]);
}

static void set_sparticles(scheme *s)
{
    const mssm *point = s->point;
    double *p = s->couplings.parameter;
    p[PAR_MU] = point->mu;
    p[PAR_TRILINEAR + P_T] = point->a_top;
    p[PAR_TRILINEAR + P_B] = point->a_bottom;
    p[PAR_TRILINEAR + P_TAU] = point->a_tau;
    memcpy(&p[PAR_NMIX], point->nmix, sizeof point->nmix);
    memcpy(&p[PAR_UMIX], point->umix, sizeof point->umix);
    memcpy(&p[PAR_VMIX], point->vmix, sizeof point->vmix);
    memcpy(&p[PAR_STOPMIX], point->stopmix, sizeof point->stopmix);
    memcpy(&p[PAR_SBOTMIX], point->sbotmix, sizeof point->sbotmix);
    memcpy(&p[PAR_STAUMIX], point->staumix, sizeof point->staumix);

    const double scale = exp2(s->options.scale_shift) * sqrt(point->mass[P_ST_1] * point->mass[P_ST_2]);
    const bool tree = s->options.tree;
    p[PAR_Y_SUSY + P_T] =
        scheme_yukawa(s, P_T, tree ? point->sm.mt_pole : qcd_mt_running(&point->qcd, scale));
    p[PAR_Y_SUSY + P_B] = scheme_yukawa(s, P_B, tree ? point->sm.mb_mb : qcd_mb_running(&point->qcd, scale));
    p[PAR_Y_SUSY + P_TAU] = p[PAR_Y_HIGGS + P_TAU] = scheme_yukawa(s, P_TAU, point->sm.mtau);
}

/* To be called after a change of parameters that do not run with the process. */
static void forget_results(scheme *s)
{
    for (int i = 0; i < PARTICLE_COUNT; i++)
        s->width[i] = -1;
    couplings_forget(&s->couplings);
}

void scheme_init(scheme *s, const mssm *point, scheme_options options)
{
    s->point = point;
    s->options = options;
    s->higgs_loops = false;
    memset(s->remembered, 0, sizeof s->remembered);
    s->mass_scale = s->strong_scale = -1;

    couplings *c = &s->couplings;
    memcpy(c->mass, point->mass, sizeof c->mass);
    memset(c->parameter, 0, sizeof c->parameter);
    c->parameter[PAR_ONE] = 1;
    set_electroweak(c->parameter, point);
    set_sparticles(s);
    forget_results(s);
    scheme_set_annihilation_scales(s, 2 * fabs(point->mass[point->lsp]));
}

void scheme_run_gauge(scheme *s)
{
    const gauge_couplings at = gauge_couplings_at(&s->point->sm, 2 * fabs(s->point->mass[s->point->lsp]));
    double *p = s->couplings.parameter;
    p[PAR_G] = at.g;
    p[PAR_G_PRIME] = at.g_prime;
    p[PAR_SW] = at.g_prime / hypot(at.g, at.g_prime);
    p[PAR_CW] = at.g / hypot(at.g, at.g_prime);
    higgs_potential(s->point, at.g, at.g_prime, p[PAR_VEV], &p[PAR_LAMBDA]);
    forget_results(s);
}

double scheme_add_delta_mtau(scheme *s)
{
    const double delta = s->options.tree ? 0 : delta_mtau(s->point);
    double *p = s->couplings.parameter;
    p[PAR_Y_HIGGS + P_TAU] = scheme_yukawa(s, P_TAU, s->point->sm.mtau) / (1 + delta);
    p[PAR_Y_WRONG_HIGGS_TAU] = p[PAR_Y_HIGGS + P_TAU] * delta / s->point->tan_beta;
    forget_results(s);
    return delta;
}

/* The b couples to H_d + (Delta m_b/tan beta) H_u*, with its Yukawa coupling divided by 1 + Delta m_b. That
 * is the effective Lagrangian of the paper's section 2.1, and leaves the mass and the Goldstone vertices as
 * they were. */
static void set_quark_masses(scheme *s, double top, double bottom)
{
    const double delta = s->options.delta_mb && !s->options.tree ? s->point->delta_mb : 0;
    couplings *c = &s->couplings;
    c->mass[P_T] = top;
    c->mass[P_B] = bottom;
    c->parameter[PAR_Y_HIGGS + P_T] = scheme_yukawa(s, P_T, top);
    c->parameter[PAR_Y_HIGGS + P_B] = scheme_yukawa(s, P_B, bottom) / (1 + delta);
    c->parameter[PAR_Y_WRONG_HIGGS] = c->parameter[PAR_Y_HIGGS + P_B] * delta / s->point->tan_beta;
}

/* Each scale has one place, found from its bits, and takes it over from any other. */
static remembered_scale *entry_for(scheme *s, double scale)
{
    uint64_t bits;
    memcpy(&bits, &scale, sizeof bits);
    remembered_scale *entry = &s->remembered[(bits * UINT64_C(0x9e3779b97f4a7c15) >> 40) % REMEMBERED_SCALES];
    if (entry->scale != scale)
        *entry = (remembered_scale){.scale = scale};
    return entry;
}

void scheme_set_scales(scheme *s, double mass_scale, double strong_scale)
{
    if (mass_scale == s->mass_scale && strong_scale == s->strong_scale)
        return;
    const sm_inputs *sm = &s->point->sm;
    const qcd *q = &s->point->qcd;
    const bool tree = s->options.tree;
    const double shift = s->options.scale_shift == 0 ? 1 : exp2(s->options.scale_shift);
    if (mass_scale != s->mass_scale) {
        remembered_scale *at = entry_for(s, mass_scale);
        if (at->top == 0) {
            at->top = tree ? sm->mt_pole : qcd_mt_effective(q, shift * mass_scale);
            at->bottom = tree ? sm->mb_mb : qcd_mb_effective(q, shift * mass_scale);
        }
        set_quark_masses(s, at->top, at->bottom);
    }
    if (strong_scale != s->strong_scale) {
        remembered_scale *at = entry_for(s, strong_scale);
        if (at->strong_coupling == 0)
            at->strong_coupling =
                sqrt(4 * PI * (tree ? sm->alpha_s : qcd_alpha_s_five_flavours(q, shift * strong_scale)));
        s->couplings.parameter[PAR_GS] = at->strong_coupling;
    }
    s->mass_scale = mass_scale;
    s->strong_scale = strong_scale;
    couplings_forget_running(&s->couplings);
}

void scheme_set_annihilation_scales(scheme *s, double mass_sum)
{
    scheme_set_scales(s, mass_sum, 2 * fabs(s->point->mass[s->point->lsp]) / 3);
}
