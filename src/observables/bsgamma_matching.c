/* The Wilson coefficients of the photon's and the gluon's dipole operators in b -> s gamma, at the W mass.
 * They are dimensionless. Masses are in GeV, and mu, A_t and the mixing matrices have the signs of SLHA.
 *
 * Equation numbers are those of appendix B.2 to B.4 of hep-ph/0405253 ("the paper"). The terms that tan(beta)
 * enhances go back to Degrassi, Gambino and Giudice (hep-ph/0009337). tests/observables/test_bsgamma.c checks
 * each contribution against a separate implementation. */
#include "observables/bsgamma.h"

#include <math.h>

#include "base/constants.h"
#include "observables/chargino_squark.h"
#include "observables/loop_functions.h"

/* Eqs. (B.36) and (B.40). */
dipoles dipoles_of_sm(const susy_running *run)
{
    const double x = run->mt_mw_squared / square(APPENDIX_MW);
    dipoles c;
    for (int i = 0; i < 2; i++) {
        c.leading[i] = loop_function(LOOP_F7_1 + i, x);
        c.next[i] = loop_function(LOOP_G7 + i, x);
    }
    return c;
}

/* Eqs. (B.49) and (B.52). */
dipoles dipoles_of_charged_higgs(const mssm *m, const susy_running *run)
{
    const double mass = m->mass[P_H_CHARGED], x = run->mt_mw_squared / square(mass);
    const double cot2 = 1 / square(m->tan_beta), logarithm = 2 * log(APPENDIX_MW / mass);
    const double e = cot2 * loop_function(LOOP_E_H_COT, x), e_weight[] = {4.0 / 9, 1.0 / 6};
    dipoles c;
    for (int i = 0; i < 2; i++) {
        const double g = loop_function(LOOP_G7_H + i, x) + cot2 * loop_function(LOOP_G7_H_COT + i, x);
        const double delta =
            loop_function(LOOP_DELTA7_H + i, x) + cot2 * loop_function(LOOP_DELTA7_H_COT + i, x);
        c.leading[i] = loop_function(LOOP_F7_2 + i, x) + cot2 / 3 * loop_function(LOOP_F7_1 + i, x);
        c.next[i] = g + delta * logarithm - e_weight[i] * e;
    }
    return c;
}

/* The corrections to the vertices of the Goldstone boson and the charged Higgs boson, Eqs. (B.72) and (B.73).
 */
dipoles dipoles_of_epsilons(const mssm *m, const susy_running *run)
{
    const double eps_b = epsilon_b(m, run), enhancement = m->tan_beta / (1 + eps_b * m->tan_beta);
    const double goldstone = enhancement * (eps_b - epsilon_b_prime(m, run));
    const double higgs = -enhancement * (eps_b + epsilon_t_prime(m, run));
    dipoles c = {{0}, {0}};
    for (int i = 0; i < 2; i++)
        c.leading[i] =
            goldstone * loop_function(LOOP_F7_2 + i, run->mt_mw_squared / square(APPENDIX_MW)) +
            higgs * loop_function(LOOP_F7_2 + i, run->mt_mw_squared / square(m->mass[P_H_CHARGED]));
    return c;
}

/* Eqs. (B.74) and (B.75). The chirality flips either on the external b or on the chargino. */
dipoles dipoles_of_charginos(const mssm *m, const susy_running *run)
{
    loop_squark squark[LOOP_SQUARKS];
    loop_squarks_of(m, run->mt_susy, squark);
    const double kb_over_cos_beta = hypot(1, m->tan_beta) / (1 + epsilon_b(m, run) * m->tan_beta);

    double c[2] = {0};
    for (const loop_squark *q = squark; q < squark + LOOP_SQUARKS; q++)
        for (int a = 0; a < 2; a++) {
            const double chargino = m->mass[P_C1 + a], x = q->mass2 / square(chargino);
            const double external_flip = -square(q->coupling[a]) / (3 * q->mass2);
            const double internal_flip =
                kb_over_cos_beta * m->umix[a][1] * q->left * q->coupling[a] / (2 * chargino);
            for (int i = 0; i < 2; i++)
                c[i] += q->weight * (external_flip * loop_function(LOOP_F7_1 + i, x) +
                                     internal_flip * loop_function(LOOP_F7_3 + i, x));
        }

    /* Down to the W mass, Eq. (B.76). The paper prints eta for the ratio of couplings that it calls eta_s. */
    const double eta_s = run->alpha_s_susy / run->alpha_s_mw;
    const double run7 = pow(eta_s, 16.0 / 21), run8 = pow(eta_s, 14.0 / 21);
    return (dipoles){{run7 * c[0] + 8.0 / 3 * (run8 - run7) * c[1], run8 * c[1]}, {0}};
}

dipoles dipoles_of_mssm(const mssm *m, const susy_running *run)
{
    const dipoles parts[] = {dipoles_of_sm(run), dipoles_of_charged_higgs(m, run),
                             dipoles_of_epsilons(m, run), dipoles_of_charginos(m, run)};
    dipoles c = {{0}, {0}};
    for (int part = 0; part < COUNT_OF(parts); part++)
        for (int i = 0; i < 2; i++) {
            c.leading[i] += parts[part].leading[i];
            c.next[i] += parts[part].next[i];
        }
    return c;
}
