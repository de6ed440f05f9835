/* BR(Bs -> mu mu) from loops of the W, the charged Higgs boson and the charginos. Masses are in GeV.
 *
 *     BR = N v [(v r C_S)^2 + (r C_P - 2Y)^2],
 *
 * with v the muons' speed and r = M_Bs^2/(4 M_W^2), in the conventions of Bobeth, Ewerth, Krueger and Urban
 * (hep-ph/0104284). The scalar coefficients hold the terms in tan^3(beta) and tan^2(beta).
 * tests/observables/test_bsmumu.c checks the penguins against the derivative of the self-energy, and
 * test_observables.c compares the ratio to the SM with SuperIso 3.4. */
#include "observables/bsmumu.h"

#include <math.h>

#include "base/constants.h"
#include "model/loop_integrals.h"
#include "observables/chargino_squark.h"
#include "observables/flavour.h"

/* The finite part of the integral of q^2 dq^2 over (q^2 + a)(q^2 + b), with squared masses in GeV^2. What is
 * dropped cancels in every sum below. */
static double bubble(double a, double b)
{
    return -log(a) - loop_bubble(b / a);
}

/* Integrals with q^4 dq^2 in the numerator, over three and over four propagators. */
static double tensor_triangle(double a, double b, double c)
{
    return bubble(b, c) - a * loop_triangle(a, b, c);
}

static double tensor_box(double a, double b, double c, double d)
{
    return loop_triangle(b, c, d) - a * loop_box(a, b, c, d);
}

/* The chargino-squark loop mixes b_R with s_L through a mass term Sigma. Once that term is rotated away, the
 * down-type Higgs field changes flavour with the strength Sigma/v_d - dSigma/dv_d. In the sum below, the
 * first line is Sigma itself, the loop over b is the derivative of the chargino's line, and the loop over l
 * is that of the stop's. The boxes have the couplings of the loop over b, with a sneutrino in place of the
 * Higgs boson. */
chargino_scalars bsmumu_chargino_scalars(const mssm *m, double mt)
{
    loop_squark squark[LOOP_SQUARKS];
    loop_squarks_of(m, mt, squark);
    const double tb = m->tan_beta, sneutrino2 = square(m->mass[P_SNU_MU]);
    const double chargino_mixing = SQRT2 * APPENDIX_MW / hypot(1, tb), stop_mixing = -m->mu * mt / tb;

    scalar_coefficients penguin = {0}, box = {0};
    for (int a = 0; a < 2; a++)
        for (int k = 0; k < LOOP_SQUARKS; k++) {
            const loop_squark *q = &squark[k];
            const double ma = m->mass[P_C1 + a], a2 = ma * ma, bottom = q->weight * m->umix[a][1] * q->left;
            penguin.same += bottom * ma * q->coupling[a] * bubble(a2, q->mass2);
            for (int b = 0; b < 2; b++) {
                const double mb = m->mass[P_C1 + b], b2 = mb * mb,
                             ends = bottom * q->coupling[b] * chargino_mixing;
                const double momenta = -ends * m->umix[a][1] * m->vmix[b][0];
                const double masses = ends * m->umix[b][1] * m->vmix[a][0] * ma * mb;
                penguin.same += momenta * tensor_triangle(a2, b2, q->mass2);
                penguin.opposite += masses * loop_triangle(a2, b2, q->mass2);
                box.same += momenta * tensor_box(a2, b2, q->mass2, sneutrino2);
                box.opposite += masses * loop_box(a2, b2, q->mass2, sneutrino2);
            }
            for (int l = 0; k < LOOP_STOPS && l < LOOP_STOPS; l++) {
                const loop_squark *r = &squark[l];
                const double loop =
                    bottom * ma * r->coupling[a] * stop_mixing * loop_triangle(a2, q->mass2, r->mass2);
                penguin.same += loop * q->left * r->right;
                penguin.opposite += loop * q->right * r->left;
            }
        }
    const double tb3 = tb * tb * tb, higgs = tb3 / square(m->mass[P_A]);
    return (chargino_scalars){{higgs * penguin.same, higgs * penguin.opposite},
                              {tb3 / 2 * box.same, tb3 / 2 * box.opposite}};
}

/* The charginos' Z penguin and box in Y. The Ward identity removes the self-energies together with the part
 * of the Z coupling that winos and higgsinos share. */
static double chargino_axial(const mssm *m, double mt)
{
    loop_squark squark[LOOP_SQUARKS];
    loop_squarks_of(m, mt, squark);
    const double mw2 = square(APPENDIX_MW), sneutrino2 = square(m->mass[P_SNU_MU]);
    double sum = 0;
    for (int a = 0; a < 2; a++)
        for (int k = 0; k < LOOP_SQUARKS; k++) {
            const loop_squark *q = &squark[k];
            const double ma = m->mass[P_C1 + a], a2 = ma * ma, bottom = q->weight * q->coupling[a];
            for (int b = 0; b < 2; b++) {
                const double mb = m->mass[P_C1 + b], b2 = mb * mb;
                const double momenta = tensor_triangle(a2, b2, q->mass2) - 1 +
                                       2 * mw2 * tensor_box(a2, b2, q->mass2, sneutrino2);
                const double masses = 2 * ma * mb * loop_triangle(a2, b2, q->mass2);
                sum -= bottom * q->coupling[b] *
                       (m->vmix[a][0] * m->vmix[b][0] * momenta + m->umix[a][0] * m->umix[b][0] * masses);
            }
            for (const loop_squark *r = squark; r < squark + LOOP_SQUARKS; r++)
                if (r->weight == q->weight)
                    sum +=
                        bottom * r->coupling[a] * q->left * r->left * tensor_triangle(q->mass2, r->mass2, a2);
        }
    return sum / (16 * mw2);
}

/* The SM's function Y at next-to-leading order, in the fit to the running top mass that micrOMEGAs uses. */
static double standard_axial(double mt)
{
    return 0.997 * pow(mt / 166, 1.56);
}

/* The charged Higgs' Z penguin in Y. */
static double charged_higgs_axial(const mssm *m, double mt)
{
    const double mt2 = mt * mt;
    return square(mt2 / (APPENDIX_MW * m->tan_beta)) / 8 *
           loop_triangle(mt2, mt2, square(m->mass[P_H_CHARGED]));
}

static const measurement sm_today = {3.64e-9, 0.12e-9, "Czaja and Misiak, arXiv:2407.03810"};
static const measurement measured = {3.34e-9, 0.27e-9, "Particle Data Group"};

branching bsmumu(const mssm *m, const susy_running *run, bool paper)
{
    const double tb = m->tan_beta, y_sm = standard_axial(run->mt_mt);
    const double y =
        paper ? y_sm : y_sm + charged_higgs_axial(m, run->mt_mt) + chargino_axial(m, run->mt_susy);

    /* The resummation: one factor for the Yukawa coupling of the b, one for the rotation of the s. The paper
     * does not tell them apart. */
    const double bottom = 1 + epsilon_b(m, run) * tb;
    const double strange = paper ? bottom : bottom - epsilon_b_yukawa(m, run) * tb;

    const chargino_scalars c = bsmumu_chargino_scalars(m, paper ? run->mt_mt : run->mt_susy);
    const double x = square(run->mt_mt / m->mass[P_H_CHARGED]), charged_higgs = -tb * tb * loop_bubble(x);
    const double same = ((charged_higgs + c.penguin.same) / bottom + c.box.same) / strange;
    const double opposite = (c.penguin.opposite / bottom + c.box.opposite) / strange;

    /* The two amplitudes, over that of the SM. */
    const double speed = sqrt(1 - square(2 * MUON_MASS / bs_meson.meson_mass));
    const double r = square(bs_meson.meson_mass / (2 * APPENDIX_MW));
    const double scalar = speed * r * (same + opposite) / (2 * y_sm);
    const double pseudoscalar = (2 * y + r * (same - opposite)) / (2 * y_sm);
    if (paper) {
        const double sm = bs_meson.norm * speed * square(2 * y_sm);
        return (branching){sm * (square(pseudoscalar) + square(scalar)), sm};
    }

    /* The scalar amplitude belongs to the shorter-lived Bs state, so it counts less in a rate that is
     * integrated over time (De Bruyn and others, arXiv:1204.1737). */
    const double lifetimes = (1 - bs_meson.width_ratio) / (1 + bs_meson.width_ratio);
    const double sm = sm_today.value;
    return (branching){sm * (square(pseudoscalar) + lifetimes * square(scalar)), sm};
}

omegah_status observe_bsmumu(const mssm *m, const observable_options *options, prediction *out,
                             note_list *notes, omegah_error *err)
{
    (void)notes;
    susy_running run;
    const omegah_status status = flavour_running(m, &run, err);
    if (!status)
        *out = flavour_prediction(bsmumu(m, &run, options->paper), sm_today,
                                  options->paper ? (measurement){0} : measured);
    return status;
}
