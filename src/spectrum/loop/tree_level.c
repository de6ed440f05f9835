/* spectrum_loop_self_energy checks that these matrices and the generated vertices are of one Lagrangian: any
 * mismatch would leave the pole masses depending on the scale. */
#include "spectrum/loop/tree_level.h"

#include <string.h>

const particle yukawa_fermion[YUKAWA_COUNT] = {
    [YUKAWA_TOP] = P_T, [YUKAWA_BOTTOM] = P_B, [YUKAWA_TAU] = P_TAU};
const int yukawa_doublet[YUKAWA_COUNT] = {
    [YUKAWA_TOP] = HIGGS_UP, [YUKAWA_BOTTOM] = HIGGS_DOWN, [YUKAWA_TAU] = HIGGS_DOWN};

/* The partners of one kind of fermion. The third generation's are the lighter and the heavier state. */
typedef struct {
    particle left[GENERATION_COUNT], right[GENERATION_COUNT];
    int left_soft, right_soft;
    double isospin;
} sfermion_kind;

static const sfermion_kind charged_sfermions[YUKAWA_COUNT] = {
    [YUKAWA_TOP] = {{P_SU_L, P_SC_L, P_ST_1}, {P_SU_R, P_SC_R, P_ST_2}, SOFT_Q, SOFT_U, 0.5},
    [YUKAWA_BOTTOM] = {{P_SD_L, P_SS_L, P_SB_1}, {P_SD_R, P_SS_R, P_SB_2}, SOFT_Q, SOFT_D, -0.5},
    [YUKAWA_TAU] = {{P_SE_L, P_SMU_L, P_STAU_1}, {P_SE_R, P_SMU_R, P_STAU_2}, SOFT_L, SOFT_E, -0.5},
};
static const particle sneutrinos[GENERATION_COUNT] = {P_SNU_E, P_SNU_MU, P_SNU_TAU};

int mixing_parameter(int first_field)
{
    switch (first_field) {
    case P_ST_1:
        return PAR_STOPMIX;
    case P_SB_1:
        return PAR_SBOTMIX;
    case P_STAU_1:
        return PAR_STAUMIX;
    case P_N1:
        return PAR_NMIX;
    default:
        return -1;
    }
}

static void store_mixing(int size, const small_matrix *rows, double *parameters)
{
    for (int i = 0; i < size * size; i++)
        parameters[i] = rows->at[i / size][i % size];
}

static void sfermions(const running_parameters *p, double mass2[PARTICLE_COUNT],
                      small_matrix rows[YUKAWA_COUNT])
{
    /* The D terms: a left sfermion gains T_3 `per_isospin` - Q `per_charge`, a right one Q `per_charge`. */
    const double imbalance = (square(p->vev[HIGGS_DOWN]) - square(p->vev[HIGGS_UP])) / 4;
    const double per_charge = square(hypercharge_coupling(p->gauge)) * imbalance;
    const double per_isospin = per_charge + square(p->gauge[GROUP_SU2]) * imbalance;
    for (int n = 0; n < GENERATION_COUNT; n++)
        mass2[sneutrinos[n]] = p->sfermion2[SOFT_L][n] + per_isospin / 2;

    for (int f = 0; f < YUKAWA_COUNT; f++) {
        const sfermion_kind *kind = &charged_sfermions[f];
        const double charge_term = per_charge * particles[yukawa_fermion[f]].thrice_charge / 3;
        for (int n = 0; n < GENERATION_COUNT; n++) {
            mass2[kind->left[n]] =
                p->sfermion2[kind->left_soft][n] + kind->isospin * per_isospin - charge_term;
            mass2[kind->right[n]] = p->sfermion2[kind->right_soft][n] + charge_term;
        }
        const double own = p->vev[yukawa_doublet[f]], other = p->vev[!yukawa_doublet[f]];
        const double partner2 = square(p->yukawa[f] * own) / 2;
        const double mixing = p->yukawa[f] * (p->trilinear[f] * own - p->mu * other) / SQRT2;
        double *light = &mass2[kind->left[THIRD_GENERATION]], *heavy = &mass2[kind->right[THIRD_GENERATION]];
        double value[2];
        diagonalise_symmetric(2, (small_matrix){{{*light + partner2, mixing}, {mixing, *heavy + partner2}}},
                              BY_VALUE, value, &rows[f]);
        *light = value[0];
        *heavy = value[1];
    }
}

void running_sfermions(const running_parameters *p, double mass2[PARTICLE_COUNT])
{
    small_matrix rows[YUKAWA_COUNT];
    sfermions(p, mass2, rows);
}

static void set_sfermions(couplings *c, const running_parameters *p)
{
    double mass2[PARTICLE_COUNT] = {0};
    small_matrix rows[YUKAWA_COUNT];
    sfermions(p, mass2, rows);
    for (int i = 0; i < PARTICLE_COUNT; i++)
        c->mass[i] = sqrt(fabs(mass2[i]));
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        const particle fermion = yukawa_fermion[f], lighter = charged_sfermions[f].left[THIRD_GENERATION];
        store_mixing(2, &rows[f], &c->parameter[mixing_parameter(lighter)]);
        c->parameter[PAR_Y_HIGGS + fermion] = c->parameter[PAR_Y_SUSY + fermion] = p->yukawa[f];
        c->parameter[PAR_TRILINEAR + fermion] = p->trilinear[f];
        c->mass[fermion] = p->yukawa[f] * p->vev[yukawa_doublet[f]] / SQRT2;
    }
}

static void set_gauge_bosons(couplings *c, const running_parameters *p)
{
    double *par = c->parameter;
    const double g = p->gauge[GROUP_SU2], g_prime = hypercharge_coupling(p->gauge);
    const double g_z = sqrt(g * g + g_prime * g_prime), vev = total_vev(p);
    par[PAR_G] = g;
    par[PAR_G_PRIME] = g_prime;
    par[PAR_GS] = p->gauge[GROUP_SU3];
    par[PAR_SW] = g_prime / g_z;
    par[PAR_CW] = g / g_z;
    par[PAR_VEV] = vev;
    par[PAR_SIN_BETA] = p->vev[HIGGS_UP] / vev;
    par[PAR_COS_BETA] = p->vev[HIGGS_DOWN] / vev;
    c->mass[P_W] = g * vev / 2;
    c->mass[P_Z] = g_z * vev / 2;
}

static void set_higgs_bosons(couplings *c, double ma2)
{
    double *par = c->parameter;
    const double g2 = square(par[PAR_G]), g_prime2 = square(par[PAR_G_PRIME]), mz2 = square(c->mass[P_Z]);
    par[PAR_LAMBDA] = par[PAR_LAMBDA + 1] = (g2 + g_prime2) / 4;
    par[PAR_LAMBDA + 2] = (g2 - g_prime2) / 4;
    par[PAR_LAMBDA + 3] = -g2 / 2;

    const double cos_2beta = square(par[PAR_COS_BETA]) - square(par[PAR_SIN_BETA]);
    const double along = (mz2 - ma2) * cos_2beta,
                 across = -2 * (ma2 + mz2) * par[PAR_SIN_BETA] * par[PAR_COS_BETA];
    const double alpha = atan2(across, along) / 2,
                 heavy2 = (ma2 + mz2 + sqrt(along * along + across * across)) / 2;
    par[PAR_SIN_ALPHA] = sin(alpha);
    par[PAR_COS_ALPHA] = cos(alpha);
    c->mass[P_H_LIGHT] = sqrt(ma2 * mz2 / heavy2) * fabs(cos_2beta);
    c->mass[P_H_HEAVY] = sqrt(heavy2);
    c->mass[P_A] = sqrt(ma2);
    c->mass[P_H_CHARGED] = sqrt(ma2 + square(c->mass[P_W]));
}

static void set_gauginos(couplings *c, const running_parameters *p)
{
    const double down = p->vev[HIGGS_DOWN] / 2, up = p->vev[HIGGS_UP] / 2;
    const double g = c->parameter[PAR_G], g_prime = c->parameter[PAR_G_PRIME];
    const double bino = p->gaugino[GROUP_U1], wino = p->gaugino[GROUP_SU2];
    const small_matrix neutral = {{{bino, 0, -g_prime * down, g_prime * up},
                                   {0, wino, g * down, -g * up},
                                   {-g_prime * down, g * down, 0, -p->mu},
                                   {g_prime * up, -g * up, -p->mu, 0}}};
    const small_matrix charged = {{{wino, SQRT2 * g * up}, {SQRT2 * g * down, p->mu}}};
    double value[MATRIX_MAX];
    small_matrix u, v;
    diagonalise_symmetric(4, neutral, BY_MAGNITUDE, value, &u);
    store_mixing(4, &u, &c->parameter[PAR_NMIX]);
    for (int i = 0; i < 4; i++)
        c->mass[diagrams_of_field[P_N1].sector[i]] = value[i];
    diagonalise_dirac(&charged, value, &u, &v);
    store_mixing(2, &u, &c->parameter[PAR_UMIX]);
    store_mixing(2, &v, &c->parameter[PAR_VMIX]);
    c->mass[P_C1] = value[0];
    c->mass[P_C2] = value[1];
    c->mass[P_GLUINO] = p->gaugino[GROUP_SU3];
    c->parameter[PAR_MU] = p->mu;
}

void loop_model_mssm(loop_model *m, const running_parameters *p, double ma2)
{
    couplings *c = &m->couplings;
    memset(c->parameter, 0, sizeof c->parameter);
    c->parameter[PAR_ONE] = 1;
    set_sfermions(c, p); /* first, since it clears the other masses */
    set_gauge_bosons(c, p);
    set_higgs_bosons(c, fabs(ma2));
    set_gauginos(c, p);
    m->standard = false;
    loop_model_update(m, p->scale);
}

void loop_model_make_standard(loop_model *m)
{
    couplings *c = &m->couplings;
    c->parameter[PAR_SIN_ALPHA] = -c->parameter[PAR_COS_BETA]; /* h points along the vacuum value */
    c->parameter[PAR_COS_ALPHA] = c->parameter[PAR_SIN_BETA];
    couplings_forget(c);
    m->standard = true;
}
