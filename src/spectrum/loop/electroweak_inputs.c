/* alpha_em, M_Z and the muon's lifetime fix g', g and v at one loop, as in Pierce, Bagger, Matchev and Zhang
 * (hep-ph/9606211). The strong and top couplings are those that M_h uses.
 * spectrum_loop_thresholds checks the couplings against Buttazzo and others (arXiv:1307.3536). */
#include "spectrum/loop/electroweak_inputs.h"

#include "spectrum/loop/tree_level.h"

#define HIGGS_MASS 125.1 /* in the loops of the Standard Model, where it enters by its logarithm */

/* Each pass gains a factor 50 on the weak angle. A fixed number of them keeps the result smooth. */
enum { ELECTROWEAK_PASSES = 3 };

/* The Standard Model at M_Z, without gluons: the quark masses hold their effect. */
static void electroweak_model(const standard_parameters *p, const double mass[YUKAWA_COUNT], loop_model *m)
{
    running_parameters both = {.scale = p->scale, .vev = {p->vev / SQRT2, p->vev / SQRT2}};
    both.gauge[GROUP_U1] = p->gauge[GROUP_U1];
    both.gauge[GROUP_SU2] = p->gauge[GROUP_SU2];
    for (int f = 0; f < YUKAWA_COUNT; f++)
        both.yukawa[f] = 2 * mass[f] / p->vev;
    loop_model_mssm(m, &both, square(HIGGS_MASS));
    loop_model_make_standard(m);
    m->line[P_H_LIGHT] = propagator_of(square(HIGGS_MASS), square(both.scale));
}

/* Sets g' and g from e^2 and g^2 + g'^2. False if no weak angle gives both. */
static bool set_weak_couplings(double e2, double g_z2, standard_parameters *p)
{
    const double cos2_2theta = 1 - 4 * e2 / g_z2;
    if (!(cos2_2theta > 0))
        return false;
    const double sin2 = (1 - sqrt(cos2_2theta)) / 2;
    p->gauge[GROUP_U1] = sqrt(g_z2 * sin2 / HYPERCHARGE_NORM);
    p->gauge[GROUP_SU2] = sqrt(g_z2 * (1 - sin2));
    return true;
}

/* Vertex and box diagrams of muon decay at Q = M_Z, by Degrassi, Fanchiotti and Sirlin, as quoted in
 * hep-ph/9606211. */
static double muon_vertex_and_box(const couplings *c)
{
    const double sin2 = square(c->parameter[PAR_SW]);
    return LOOP_FACTOR * square(c->parameter[PAR_G]) * (6 + (3.5 / sin2 - 6) * log(1 - sin2));
}

omegah_status standard_from_inputs(const sm_inputs *sm, standard_parameters *p, double *mw, omegah_error *err)
{
    qcd strong;
    const omegah_status status = qcd_init(&strong, sm->alpha_s, sm->mz, sm->mb_mb, sm->mt_pole, err);
    if (status)
        return status;
    standard_at_top(sm, p);
    standard_run(p, sm->mz);

    /* With m_t(m_t) in the loops, the two-loop QCD term of the rho parameter nearly vanishes. */
    const double mass[YUKAWA_COUNT] = {[YUKAWA_TOP] = strong.mt_mt,
                                       [YUKAWA_BOTTOM] = qcd_mb_running(&strong, sm->mz),
                                       [YUKAWA_TAU] = sm->mtau};
    /* SMINPUTS 1 is alpha_em with five quark flavours, so the loop of the top is still to be added. */
    const double e2 = 4 * PI / (1 / sm->alpha_em + 8 / (9 * PI) * log(sm->mt_pole / sm->mz));
    const double fermi_vev2 = 1 / (SQRT2 * sm->g_fermi), mz2 = square(sm->mz);
    double vev2 = fermi_vev2, running_mz2 = mz2;
    loop_model m;
    for (int pass = 0;; pass++) {
        p->vev = sqrt(vev2);
        if (!set_weak_couplings(e2, 4 * running_mz2 / vev2, p))
            return fail(err, OMEGAH_UNPHYSICAL,
                        "no weak mixing angle fits 1/alpha_em = %g, G_F = %g and M_Z = %g (SMINPUTS 1, 2, 4)",
                        1 / sm->alpha_em, sm->g_fermi, sm->mz);
        if (pass == ELECTROWEAK_PASSES)
            break;
        electroweak_model(p, mass, &m);
        vev2 = fermi_vev2 * (1 + muon_vertex_and_box(&m.couplings)) +
               4 * vector_self_energy(&m, P_W, 0) / square(p->gauge[GROUP_SU2]);
        running_mz2 = mz2 + vector_self_energy(&m, P_Z, mz2);
    }
    const double running_mw2 = square(p->gauge[GROUP_SU2]) * vev2 / 4;
    *mw = sqrt(running_mw2 - vector_self_energy(&m, P_W, running_mw2));

    /* The photon's loop leads from m_b(m_b) to a pole mass, by the factor 1 + alpha/(9 pi). */
    p->yukawa[YUKAWA_BOTTOM] = SQRT2 * mass[YUKAWA_BOTTOM] * (1 + sm->alpha_em / (9 * PI)) /
                               (p->vev * (1 + relative_mass_shift(&m, P_B)));
    p->yukawa[YUKAWA_TAU] = SQRT2 * sm->mtau / (p->vev * (1 + relative_mass_shift(&m, P_TAU)));
    return OMEGAH_OK;
}
