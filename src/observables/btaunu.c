/* BR(B+ -> tau+ nu), where the charged Higgs boson is exchanged beside the W at tree level. Masses are in
 * GeV.
 *
 *     BR = BR_SM (1 - (m_B/M_H+)^2 tan^2(beta)/(1 + epsilon_0 tan(beta)))^2
 *
 * after Akeroyd and Recksiegel, hep-ph/0306037. The vertex has an up quark, so epsilon_0 is epsilon_b without
 * the part that the top's Yukawa coupling gives. That part also renormalises V_ub, and cancels against
 * it. tests/observables/test_observables.c compares the result with micrOMEGAs 6.0.
 */
#include <math.h>

#include "base/constants.h"
#include "observables/flavour.h"

/* Particle Data Group 2024, with the decay constant from the lattice (FLAG). */
#define B_MASS 5.27941
#define B_LIFETIME (1.638e-12 / HBAR) /* GeV^-1 */
#define TAU_MASS 1.77693
#define G_FERMI 1.1663788e-5 /* GeV^-2 */
static const measurement decay_constant = {0.1900, 0.0013, "FLAG"};
static const measurement v_ub = {3.82e-3, 0.20e-3, "Particle Data Group 2024"};
static const measurement measured = {1.09e-4, 0.24e-4, "Particle Data Group 2024"};

static measurement standard_model(void)
{
    const double value = square(G_FERMI * v_ub.value * decay_constant.value * TAU_MASS) * B_MASS / (8 * PI) *
                         square(1 - square(TAU_MASS / B_MASS)) * B_LIFETIME;
    return (measurement){
        value, 2 * value * hypot(v_ub.error / v_ub.value, decay_constant.error / decay_constant.value), NULL};
}

omegah_status observe_btaunu(const mssm *m, const observable_options *options, prediction *out,
                             note_list *notes, omegah_error *err)
{
    (void)options, (void)notes;
    susy_running run;
    const omegah_status status = flavour_running(m, &run, err);
    if (status)
        return status;
    const double resummed = 1 + (epsilon_b(m, &run) - epsilon_b_yukawa(m, &run)) * m->tan_beta;
    const double amplitude = 1 - square(B_MASS * m->tan_beta / m->mass[P_H_CHARGED]) / resummed;
    const measurement sm = standard_model();
    *out = flavour_prediction((branching){sm.value * square(amplitude), sm.value}, sm, measured);
    return OMEGAH_OK;
}
