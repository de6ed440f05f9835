/* The conditions and mass matrices are those of Pierce, Bagger, Matchev and Zhang (hep-ph/9606211).
 * spectrum_loop_self_energy checks that the Goldstone bosons stay massless and that no pole mass depends on
 * the scale. */
#include "spectrum/loop/breaking.h"

#include "spectrum/loop/tree_level.h"

/* The momentum in the self-energy of h is moved to its pole. Each pass gains a factor 50, and a fixed number
 * of them keeps the result smooth. */
enum { MOMENTUM_PASSES = 3 };

/* The components of h and H along H_d and H_u. */
static void even_states(const couplings *c, double state[2][HIGGS_COUNT])
{
    state[0][HIGGS_DOWN] = -c->parameter[PAR_SIN_ALPHA];
    state[0][HIGGS_UP] = state[1][HIGGS_DOWN] = c->parameter[PAR_COS_ALPHA];
    state[1][HIGGS_UP] = c->parameter[PAR_SIN_ALPHA];
}

void one_loop_tadpoles(loop_model *m, double terms[HIGGS_COUNT])
{
    const double *par = m->couplings.parameter;
    const double light = tadpole(m, P_H_LIGHT), heavy = tadpole(m, P_H_HEAVY);
    double state[2][HIGGS_COUNT];
    even_states(&m->couplings, state);
    for (int i = 0; i < HIGGS_COUNT; i++)
        terms[i] = -(state[0][i] * light + state[1][i] * heavy) /
                   (par[PAR_VEV] * par[i == HIGGS_UP ? PAR_SIN_BETA : PAR_COS_BETA]);
}

/* The conditions are m_Hd^2 + mu^2 = m_A^2 sin^2(beta) - D and m_Hu^2 + mu^2 = m_A^2 cos^2(beta) + D, with
 * D = M_Z^2 cos(2 beta)/2. */
static double d_term(const running_parameters *p)
{
    return (square(p->gauge[GROUP_SU2]) + square(hypercharge_coupling(p->gauge))) *
           (square(p->vev[HIGGS_DOWN]) - square(p->vev[HIGGS_UP])) / 8;
}

void solve_for_mu(const running_parameters *p, const double terms[HIGGS_COUNT], double *mu2,
                  double *running_ma2)
{
    const double down = p->higgs2[HIGGS_DOWN] + terms[HIGGS_DOWN] + d_term(p);
    const double up = p->higgs2[HIGGS_UP] + terms[HIGGS_UP] - d_term(p);
    const double cos2 = square(p->vev[HIGGS_DOWN] / total_vev(p));
    *running_ma2 = (down - up) / (1 - 2 * cos2);
    *mu2 = *running_ma2 * cos2 - up;
}

void solve_for_soft_masses(running_parameters *p, const double terms[HIGGS_COUNT], double running_ma2)
{
    const double cos2 = square(p->vev[HIGGS_DOWN] / total_vev(p));
    p->higgs2[HIGGS_DOWN] = running_ma2 * (1 - cos2) - d_term(p) - square(p->mu) - terms[HIGGS_DOWN];
    p->higgs2[HIGGS_UP] = running_ma2 * cos2 + d_term(p) - square(p->mu) - terms[HIGGS_UP];
}

double one_loop_heavy_shift(loop_model *m, particle boson, const double tadpoles[HIGGS_COUNT])
{
    const double *par = m->couplings.parameter;
    double row[SECTOR_MAX];
    scalar_self_energy(m, boson, m->line[boson].mass2, row);
    return -row[0] - square(par[PAR_SIN_BETA]) * tadpoles[HIGGS_DOWN] -
           square(par[PAR_COS_BETA]) * tadpoles[HIGGS_UP];
}

/* All of the CP-even matrix but the self-energies, between the tree-level states h and H. */
static small_matrix even_matrix_without_momentum(loop_model *m, double running_ma2,
                                                 const double beyond[HIGGS_COUNT][HIGGS_COUNT])
{
    const double sine = m->couplings.parameter[PAR_SIN_BETA], cosine = m->couplings.parameter[PAR_COS_BETA];
    double state[2][HIGGS_COUNT], tadpoles[HIGGS_COUNT], with_a[2], with_z[2];
    even_states(&m->couplings, state);
    one_loop_tadpoles(m, tadpoles);
    for (int a = 0; a < 2; a++) {
        with_a[a] = state[a][HIGGS_DOWN] * sine - state[a][HIGGS_UP] * cosine;
        with_z[a] = state[a][HIGGS_DOWN] * cosine - state[a][HIGGS_UP] * sine;
    }
    small_matrix matrix = {0};
    for (int a = 0; a < 2; a++)
        for (int b = 0; b < 2; b++) {
            matrix.at[a][b] =
                running_ma2 * with_a[a] * with_a[b] + m->line[P_Z].mass2 * with_z[a] * with_z[b];
            for (int i = 0; i < HIGGS_COUNT; i++)
                for (int j = 0; j < HIGGS_COUNT; j++)
                    matrix.at[a][b] +=
                        state[a][i] * (beyond[i][j] - (i == j ? tadpoles[i] : 0)) * state[b][j];
        }
    return matrix;
}

small_matrix even_higgs_matrix(loop_model *m, double running_ma2,
                               const double beyond[HIGGS_COUNT][HIGGS_COUNT])
{
    const small_matrix fixed = even_matrix_without_momentum(m, running_ma2, beyond);
    double row[SECTOR_MAX], light = m->line[P_H_LIGHT].mass2, heavy = m->line[P_H_HEAVY].mass2, mixing = 0;
    for (int pass = 0; pass < MOMENTUM_PASSES; pass++) {
        /* The off-diagonal element is taken at the momentum of h, since it matters for M_h and hardly for
         * the mass of a heavy H. */
        scalar_self_energy(m, P_H_LIGHT, fmax(light, 0), row);
        light = fixed.at[0][0] - row[0];
        mixing = fixed.at[0][1] - row[1];
        scalar_self_energy(m, P_H_HEAVY, fmax(heavy, 0), row);
        heavy = fixed.at[1][1] - row[1];
    }
    double state[2][HIGGS_COUNT];
    even_states(&m->couplings, state);
    small_matrix matrix = {0};
    for (int i = 0; i < HIGGS_COUNT; i++)
        for (int j = 0; j < HIGGS_COUNT; j++)
            matrix.at[i][j] = light * state[0][i] * state[0][j] + heavy * state[1][i] * state[1][j] +
                              mixing * (state[0][i] * state[1][j] + state[1][i] * state[0][j]);
    return matrix;
}
