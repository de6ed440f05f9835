/* The sparticles' share of the muon's anomalous magnetic moment, a_mu = (g - 2)/2. Masses are in GeV.
 *
 * The neutralino-smuon and chargino-sneutrino loops are those of Martin and Wells (hep-ph/0103067), with real
 * mixing matrices and signed neutralino masses. tests/observables/test_observables.c compares them with
 * micrOMEGAs 6.0, and the result with its two-loop terms with GM2Calc 2.3.1. */
#include <math.h>

#include "base/constants.h"
#include "model/loop_integrals.h"
#include "observables/inputs.h"
#include "observables/loop_functions.h"

typedef struct {
    double mass;           /* of the muon, GeV */
    double g1, g2, yukawa; /* hypercharge, SU(2) and Higgs couplings */
} muon_couplings;

typedef struct {
    double mass2, left, right; /* its squared mass, and its components of the two fields */
} smuon;

/* This and the next give a_mu times 16 pi^2/m_mu. */
static double neutralino_loops(const mssm *m, const muon_couplings *mu, const smuon *s)
{
    double sum = 0;
    for (int i = 0; i < 4; i++) {
        const double *n = m->nmix[i], mass = m->mass[P_N1 + i], x = mass * mass / s->mass2;
        const double left = (mu->g2 * n[1] + mu->g1 * n[0]) * s->left / SQRT2 - mu->yukawa * n[2] * s->right;
        const double right = SQRT2 * mu->g1 * n[0] * s->right + mu->yukawa * n[2] * s->left;
        sum += mass / 3 * left * right * loop_function(LOOP_F2_N, x) -
               mu->mass / 12 * (left * left + right * right) * loop_function(LOOP_F1_N, x);
    }
    return sum / s->mass2;
}

static double chargino_loops(const mssm *m, const muon_couplings *mu)
{
    const double sneutrino2 = square(m->mass[P_SNU_MU]);
    double sum = 0;
    for (int k = 0; k < 2; k++) {
        const double mass = m->mass[P_C1 + k], x = mass * mass / sneutrino2;
        const double left = -mu->g2 * m->vmix[k][0], right = mu->yukawa * m->umix[k][1];
        sum += 2 * mass / 3 * left * right * loop_function(LOOP_F2_C, x) +
               mu->mass / 12 * (left * left + right * right) * loop_function(LOOP_F1_C, x);
    }
    return sum / sneutrino2;
}

/* The muon's counterpart of Delta m_b, after Marchetti, Mertens, Nierste and Stoeckinger
 * (arXiv:0808.1530). */
static double delta_muon(const mssm *m, const muon_couplings *mu)
{
    if (m->mu == 0)
        return 0;
    const double left = square(m->mass[P_SMU_L]), right = square(m->mass[P_SMU_R]);
    const double bino = square(m->m1), wino = square(m->m2), higgsino = square(m->mu);
    const double su2 =
        loop_triangle(wino, higgsino, square(m->mass[P_SNU_MU])) + loop_triangle(wino, higgsino, left) / 2;
    const double u1 = loop_triangle(bino, higgsino, right) - loop_triangle(bino, higgsino, left) / 2 -
                      loop_triangle(bino, left, right);
    return -m->mu * m->tan_beta / (16 * PI * PI) *
           (square(mu->g2) * m->m2 * su2 + square(mu->g1) * m->m1 * u1);
}

/* Spectra list the smuons unmixed, so their masses are the diagonal of the matrix. The lighter comes first.
 */
static void mix_smuons(const mssm *m, double off_diagonal, smuon s[2])
{
    const double left = square(m->mass[P_SMU_L]), right = square(m->mass[P_SMU_R]);
    const double heavy = (left + right + hypot(left - right, 2 * off_diagonal)) / 2;
    const double angle = atan2(2 * off_diagonal, left - right) / 2;
    s[0] = (smuon){(left * right - square(off_diagonal)) / heavy, -sin(angle), cos(angle)};
    s[1] = (smuon){heavy, cos(angle), sin(angle)};
}

/* One loop with `paper`; otherwise also the resummation of tan(beta) and the leading two-loop logarithm. */
static omegah_status muon_anomaly(const mssm *m, bool paper, double *a_mu, omegah_error *err)
{
    const sm_inputs *sm = paper ? &paper_sm : &on_shell_sm;
    const double e = sqrt(4 * PI * sm->alpha_em), cos_theta_w = sqrt(1 - square(sm->sin_theta_w));
    muon_couplings mu = {
        .mass = paper ? PAPER_MUON_MASS : MUON_MASS, .g1 = e / cos_theta_w, .g2 = e / sm->sin_theta_w};
    const double tree_mass = paper ? mu.mass : mu.mass / (1 + delta_muon(m, &mu));
    mu.yukawa = mu.g2 * tree_mass * hypot(1, m->tan_beta) / (SQRT2 * sm->mz * cos_theta_w);

    smuon s[2];
    mix_smuons(m, tree_mass * (m->a_mu - m->mu * m->tan_beta), s);
    if (!(s[0].mass2 > 0))
        return fail(
            err, OMEGAH_UNPHYSICAL,
            "A_mu (AE 2 2) = %.3g GeV and mu tan(beta) = %.3g GeV mix the smuons so strongly that one is a "
            "tachyon; if that entry is a placeholder, give its value with --set AE.2.2=VALUE",
            m->a_mu, m->mu * m->tan_beta);

    *a_mu = mu.mass / (16 * PI * PI) *
            (neutralino_loops(m, &mu, &s[0]) + neutralino_loops(m, &mu, &s[1]) + chargino_loops(m, &mu));

    /* Photons shrink the dipole between the smuon's mass and the muon's (Degrassi and Giudice,
     * hep-ph/9803384). */
    if (!paper)
        *a_mu *= 1 - 2 * ALPHA_THOMSON / PI * log(s[0].mass2 / square(mu.mass));
    return OMEGAH_OK;
}

omegah_status observe_a_mu(const mssm *m, const observable_options *options, prediction *out,
                           note_list *notes, omegah_error *err)
{
    (void)notes;
    static const measurement today = {38e-11, 63e-11,
                                      "world average less the SM value of 2025, arXiv:2505.21476"};
    static const measurement in_2004 = {34.6e-10, 9.83e-10,
                                        "the three-sigma range of hep-ph/0405253, section 4.4"};
    omegah_status status = OMEGAH_OK;
    if (!options->paper && ((status = require_parameter(m->m1, "M_1 (MSOFT 1)", "MSOFT.1", err)) ||
                            (status = require_parameter(m->m2, "M_2 (MSOFT 2)", "MSOFT.2", err))))
        return status;
    if ((status = require_parameter(m->a_mu, "A_mu (AE 2 2)", "AE.2.2", err)))
        return status;
    out->measured = options->paper ? in_2004 : today;
    return muon_anomaly(m, options->paper, &out->value, err);
}
