/* Both theories must give the same alpha_em, alpha_s, M_Z, muon lifetime and fermion masses, as in Pierce,
 * Bagger, Matchev and Zhang (hep-ph/9606211). Vertex and box diagrams of sleptons in muon decay are left out;
 * they fall as M_W^2/M^2. spectrum_loop_thresholds checks the results against known couplings and closed
 * formulas. */
#include "spectrum/loop/thresholds.h"

#include "spectrum/loop/tree_level.h"

/* GeV^2. The slope of a massless boson's self-energy is taken at this small spacelike momentum. */
#define LOW_MOMENTUM2 (-25.0)

#define ZETA_3 1.2020569031595942

/* The loop corrections to what both theories must agree on, each relative to its tree-level value. */
typedef struct {
    double vev2; /* from the W at the momentum of muon decay */
    double mz2;
    double e2, gs2; /* from the slopes of the photon and the gluon */
    double mass[YUKAWA_COUNT];
} corrections;

static corrections corrections_of(loop_model *m)
{
    corrections c = {.vev2 = vector_self_energy(m, P_W, 0) / m->line[P_W].mass2,
                     .mz2 = vector_self_energy(m, P_Z, m->line[P_Z].mass2) / m->line[P_Z].mass2,
                     .e2 = vector_self_energy(m, P_PHOTON, LOW_MOMENTUM2) / LOW_MOMENTUM2,
                     .gs2 = vector_self_energy(m, P_GLUON, LOW_MOMENTUM2) / LOW_MOMENTUM2};
    for (int f = 0; f < YUKAWA_COUNT; f++)
        c.mass[f] = relative_mass_shift(m, yukawa_fermion[f]);
    return c;
}

void thresholds_of(loop_model *m, thresholds *t)
{
    const corrections above = corrections_of(m);
    loop_model_make_standard(m);
    const corrections below = corrections_of(m);

    /* The relative gains of v^2, e^2 and g^2 + g'^2, and from the last two those of g^2 and g'^2. */
    const double *par = m->couplings.parameter, sin2 = square(par[PAR_SW]), cos2 = 1 - sin2;
    const double of_vev2 = above.vev2 - below.vev2, of_e2 = above.e2 - below.e2;
    const double of_gz2 = above.mz2 - below.mz2 - of_vev2;
    const double of_g2 = (cos2 * of_gz2 - sin2 * of_e2) / (cos2 - sin2);
    const double of_g_prime2 = (cos2 * of_e2 - sin2 * of_gz2) / (cos2 - sin2);
    t->inverse_gauge2[GROUP_U1] = -of_g_prime2 * HYPERCHARGE_NORM / square(par[PAR_G_PRIME]);
    t->inverse_gauge2[GROUP_SU2] = -of_g2 / square(par[PAR_G]);
    t->inverse_gauge2[GROUP_SU3] = (below.gs2 - above.gs2) / square(par[PAR_GS]);
    t->vev2 = -of_vev2;

    /* A quark's DRbar mass is its MSbar mass times 1 - a/3 - 23 a^2/72, with a = alpha_s/pi in DRbar (Avdeev
     * and Kalmykov, hep-ph/9701308). The self-energies give the inverse to first order. */
    const double a = square(par[PAR_GS] / (2 * PI)), two_loop_qcd = (23.0 / 72 + 1.0 / 9) * a * a;
    for (int f = 0; f < YUKAWA_COUNT; f++)
        t->mass[f] =
            above.mass[f] - below.mass[f] + (particles[yukawa_fermion[f]].colours > 1 ? two_loop_qcd : 0);
}

void thresholds_apply(const thresholds *t, const standard_parameters *below, double tan_beta,
                      running_parameters *p)
{
    p->scale = below->scale;
    for (int a = 0; a < GROUP_COUNT; a++)
        p->gauge[a] = 1 / sqrt(1 / square(below->gauge[a]) + t->inverse_gauge2[a]);
    p->vev[HIGGS_DOWN] = below->vev / sqrt((1 + t->vev2) * (1 + square(tan_beta)));
    p->vev[HIGGS_UP] = tan_beta * p->vev[HIGGS_DOWN];
    /* The division sums the terms in (mu tan(beta))^n to all orders (Carena and others, hep-ph/9912516). */
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        const double vev = (1 + t->mass[f]) * p->vev[yukawa_doublet[f]];
        p->yukawa[f] = vev > 0 ? below->yukawa[f] * below->vev / vev : INFINITY;
    }
}

double top_mass_at_fixed_order(loop_model *mssm_model, double pole_mass)
{
    fermion_terms row[SECTOR_MAX];
    fermion_self_energy(mssm_model, P_T, square(pole_mass), row);
    const double all = -(row[0].scalar[LEFT] + row[0].scalar[RIGHT] +
                         pole_mass * (row[0].vector[LEFT] + row[0].vector[RIGHT])) /
                       2;

    /* The gluon's loop gives way to the terms of M/m at one and two loops, which are written with the running
     * mass (Avdeev and Kalmykov, hep-ph/9701308). */
    const propagator *top = &mssm_model->line[P_T];
    const two_point b = two_point_at(square(pole_mass), top, &mssm_model->line[P_GLUON]);
    const double a = LOOP_FACTOR * square(mssm_model->couplings.parameter[PAR_GS]), l = top->log;
    const double gluon = a * 4 / 3 * (4 * mssm_model->couplings.mass[P_T] * b.b0 - 2 * pole_mass * b.b1);
    const double first = a * (20.0 / 3 - 4 * l);
    const double second =
        a * a * (l * (22 * l - 82) + (2011 - 48 * ZETA_3 + 16 * PI * PI * (1 + log(4))) / 18);
    return pole_mass * (1 - first + first * first - second) - (all - gluon);
}

double w_mass_ratio(loop_model *m)
{
    const double mw2 = m->line[P_W].mass2, above = vector_self_energy(m, P_W, mw2);
    thresholds t;
    thresholds_of(m, &t);
    const double of_g2 = -t.inverse_gauge2[GROUP_SU2] * square(m->couplings.parameter[PAR_G]);
    return sqrt(1 + of_g2 - t.vev2 - (above - vector_self_energy(m, P_W, mw2)) / mw2);
}
