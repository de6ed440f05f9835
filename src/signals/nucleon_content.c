/* The matrix elements of quark and gluon operators in a nucleon, over its mass, and the coupling of the Higgs
 * bosons that follows from them. m_q qbar q does not run, so the quark masses cancel.
 *
 * The heavy quarks' content follows Shifman, Vainshtein and Zakharov (Phys. Lett. B 78, 443), with the QCD
 * corrections for quarks and squarks of Djouadi and Drees (hep-ph/0004205). tests/signals/test_nucleon.c
 * checks the limit of small alpha_s, and compares the cross sections with micrOMEGAs 6.0. */
#include "signals/nucleon_content.h"

#include <math.h>

#include "base/constants.h"
#include "model/delta_mb.h"

#define CHARM_THRESHOLD 1.3 /* GeV; m_c(m_c) */

const particle squarks_of[QUARKS][2] = {
    [P_D] = {P_SD_L, P_SD_R}, [P_U] = {P_SU_L, P_SU_R}, [P_S] = {P_SS_L, P_SS_R},
    [P_C] = {P_SC_L, P_SC_R}, [P_B] = {P_SB_1, P_SB_2}, [P_T] = {P_ST_1, P_ST_2}};

void vertices_init(vertices *v, const mssm *m, bool delta_for_sparticles)
{
    v->m = m;
    v->delta[P_B] = v->delta[P_T] = 0;
    scheme_init(&v->scheme, m, (scheme_options){.delta_mb = true});
    double *p = v->scheme.couplings.parameter;
    for (particle q = P_D; q < P_B; q++) {
        v->delta[q] = m->delta_mb != 0 && (q == P_D || q == P_S) ? delta_m_light(m, q) : 0;
        const double yukawa = scheme_yukawa(&v->scheme, q, TOKEN_MASS);
        p[PAR_Y_HIGGS + q] = yukawa / (1 + v->delta[q]);
        p[PAR_Y_SUSY + q] = delta_for_sparticles ? p[PAR_Y_HIGGS + q] : yukawa;
        v->scheme.couplings.mass[q] = TOKEN_MASS;
    }
    if (delta_for_sparticles)
        p[PAR_Y_SUSY + P_B] /= 1 + m->delta_mb;
    couplings_forget(&v->scheme.couplings);
}

/* A heavy quark acts through its loop with two gluons,
 *     m_Q Qbar Q = -alpha_s/(12 pi) G^2 (1 + 11 alpha_s/(4 pi)).
 * The trace anomaly of the theory without that quark gives G^2, and is taken to the same order: `beta` is the
 * two-loop beta function, and 2a the anomalous dimension of the lighter quarks' masses. */
static content partons_of(const mssm *m, const form_factors *f)
{
    const double threshold[QUARKS] = {[P_C] = CHARM_THRESHOLD, [P_B] = m->qcd.mb_mb, [P_T] = m->qcd.mt_mt};
    content c = {0};
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        double lighter = 0;
        for (particle q = P_D; q < LIGHT_QUARKS; q++)
            lighter += c.quark[n][q] = f->scalar[n][q];
        for (particle q = P_C; q < QUARKS; q++) {
            const double a = qcd_alpha_s(&m->qcd, threshold[q]) / PI, flavours = q;
            const double beta = 11 - 2 * flavours / 3 + a / 4 * (102 - 38 * flavours / 3);
            c.gluon[n] = 2 * (1 - lighter * (1 + 2 * a)) / (3 * beta);
            lighter += c.quark[n][q] = c.gluon[n] * (1 + 11 * a / 4);
        }
    }
    return c;
}

/* The second moments evolve at leading order with five flavours: the quarks' sum tends to 15/31 with the
 * power 62/69 of alpha_s, and the differences between flavours die out with the power 32/69. The share falls
 * to 0 near the quark's mass, which keeps the twist-two term of a heavy quark away from its pole. */
double momentum_share(const mssm *m, particle q, double scale)
{
    double quarks = 0;
    for (int i = 0; i < PARTON_FLAVOURS; i++)
        quarks += momentum_shares_at_mz[i];
    const double eta = qcd_alpha_s(&m->qcd, scale) / m->sm.alpha_s, asymptote = 15.0 / 31;
    const double mean = (asymptote + (quarks - asymptote) * pow(eta, 62.0 / 69)) / PARTON_FLAVOURS;
    return fmax(0, mean + (momentum_shares_at_mz[q] - quarks / PARTON_FLAVOURS) * pow(eta, 32.0 / 69));
}

/* The coupling of a Higgs boson to a nucleon, over the nucleon's mass. A squark's loop is a quarter of a
 * quark's. */
static void higgs_nucleon_coupling(vertices *v, const content *c, particle higgs, double coupling[2])
{
    coupling[PROTON] = coupling[NEUTRON] = 0;
    const double up_type = vertex(v, P_U, P_U, higgs).left / TOKEN_MASS;
    for (particle q = P_D; q < QUARKS; q++) {
        /* The share Delta/(1 + Delta) of a quark's mass comes from the up-type doublet. */
        const double quark = vertex(v, q, q, higgs).left / v->scheme.couplings.mass[q] +
                             up_type * v->delta[q] / (1 + v->delta[q]);
        double squarks = 0;
        for (int i = 0; i < 2; i++) {
            const particle sq = squarks_of[q][i];
            const double qcd_factor = 1 + 25 / (6 * PI) * qcd_alpha_s(&v->m->qcd, v->m->mass[sq]);
            squarks += qcd_factor * vertex(v, sq, sq, higgs).left / (2 * square(v->m->mass[sq]));
        }
        for (nucleon n = PROTON; n <= NEUTRON; n++)
            coupling[n] += c->quark[n][q] * quark + c->gluon[n] * squarks / 4;
    }
}

content content_of(vertices *v, const form_factors *f)
{
    static const particle higgses[] = {P_H_LIGHT, P_H_HEAVY};
    content c = partons_of(v->m, f);
    for (int i = 0; i < COUNT_OF(higgses); i++) {
        double coupling[2];
        higgs_nucleon_coupling(v, &c, higgses[i], coupling);
        for (nucleon n = PROTON; n <= NEUTRON; n++)
            c.higgs[n][i] = coupling[n] / square(v->m->mass[higgses[i]]);
    }
    return c;
}
