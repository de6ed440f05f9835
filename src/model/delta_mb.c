/* The loops of sparticles that couple a quark to the "wrong" Higgs doublet, and so correct its Yukawa
 * coupling by a term epsilon tan(beta). Each epsilon is dimensionless; masses and couplings A are in GeV,
 * with the signs of SLHA, and the gluino and neutralinos keep the signs of their masses.
 *
 * The formulas are those of hep-ph/0405253 ("the paper"), appendix B.4.2, which follows Degrassi, Gambino and
 * Giudice (hep-ph/0009337). tests/model/test_delta_mb.c compares Delta m_b with micrOMEGAs and with its limit
 * for equal masses; the primed epsilons are checked through b -> s gamma in tests/observables. */
#include "model/delta_mb.h"

#include <math.h>

#include "base/constants.h"
#include "model/loop_integrals.h"

/* For five flavours, beta_0 = 23/3 and beta_1/beta_0 = 116/23. */
double appendix_alpha_s(const sm_inputs *sm, double scale)
{
    const double v = 1 - 23.0 / 3 * sm->alpha_s / (2 * PI) * log(sm->mz / scale);
    return sm->alpha_s / v * (1 - 116.0 / 23 * sm->alpha_s / (4 * PI) * log(v) / v);
}

/* The SU(2) coupling squared over 16 pi^2. */
static double weak_loop_factor(const sm_inputs *sm)
{
    return sm->alpha_em / (4 * PI * square(sm->sin_theta_w));
}

susy_running susy_running_of(const mssm *m)
{
    const sm_inputs *sm = &m->sm;
    susy_running run = {.alpha_s_mw = appendix_alpha_s(sm, APPENDIX_MW),
                        .alpha_s_mt = appendix_alpha_s(sm, sm->mt_pole)};

    /* The top mass runs down to the W with five flavours (appendix B.2.1): the leading power is gamma_0/(2
     * beta_0) = 12/23, and 1012/72 is gamma_1/gamma_0. */
    const double a = run.alpha_s_mt / PI, ratio = run.alpha_s_mw / run.alpha_s_mt;
    const double leading = pow(ratio, 12.0 / 23);
    const double next = a / 4 * 12.0 / 23 * (1012.0 / 72 - 116.0 / 23) * (ratio - 1);
    run.mt_mt = sm->mt_pole * (1 - 4.0 / 3 * a);
    run.mt_mw = run.mt_mt * leading * (1 + next);
    run.mt_mw_squared = square(sm->mt_pole * leading) * (1 - 8.0 / 3 * a) * (1 + 2 * next);

    /* Up to the gluino with six flavours and the top's own Yukawa coupling. The formulas hold above the top
     * only, so a lighter gluino is treated at the top mass. */
    const double scale = fmax(fabs(m->mass[P_GLUINO]), sm->mt_pole);
    run.alpha_s_susy = run.alpha_s_mw / (1 + 7 * run.alpha_s_mw / (2 * PI) * log(scale / APPENDIX_MW));
    const double yukawa_per_gev =
        PI * sqrt(8 * weak_loop_factor(sm) * (1 + 1 / square(m->tan_beta))) / APPENDIX_MW;
    const double root = pow(run.alpha_s_susy / run.alpha_s_mt, 1.0 / 7);
    const double feedback = 9 * square(yukawa_per_gev * run.mt_mt) / (8 * PI * run.alpha_s_mt);
    run.mt_susy = run.mt_mw / leading * square(square(root)) / sqrt(1 + feedback * (root - 1));
    run.yt_susy = yukawa_per_gev * run.mt_susy;
    return run;
}

/* Two squarks with the shares of the left and of the right field in each. */
typedef struct {
    double mass2[2], left[2], right[2];
} squark_pair;

static squark_pair pair_of(double mass1, double mass2, const double mix[2][2])
{
    const double c2 = square(mix[0][0]), s2 = square(mix[0][1]);
    return (squark_pair){{square(mass1), square(mass2)}, {c2, s2}, {s2, c2}};
}

static squark_pair stops_of(const mssm *m)
{
    return pair_of(m->mass[P_ST_1], m->mass[P_ST_2], m->stopmix);
}

static squark_pair sbottoms_of(const mssm *m)
{
    return pair_of(m->mass[P_SB_1], m->mass[P_SB_2], m->sbotmix);
}

/* The loop of two scalars and a fermion whose signed mass flips the chirality, in 1/GeV. It is the paper's
 * -H(i, j, k)/m_k. */
static double chirality_flip(double fermion, double scalar2_a, double scalar2_b)
{
    return fermion * loop_triangle(scalar2_a, scalar2_b, square(fermion));
}

/* The same with one field of a stop and one of a sbottom, given by their shares of the eigenstates. */
static double stop_sbottom_flip(double fermion, const squark_pair *stop, const double stop_share[2],
                                const squark_pair *sbottom, const double sbottom_share[2])
{
    double sum = 0;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            sum +=
                stop_share[i] * sbottom_share[j] * chirality_flip(fermion, stop->mass2[i], sbottom->mass2[j]);
    return sum;
}

/* The loop of wino, higgsino and the left field of `squark`, without chargino mixing. */
static double wino_loop(const mssm *m, const squark_pair *squark)
{
    if (m->mu == 0 || m->m2 == 0)
        return 0;
    double sum = 0;
    for (int i = 0; i < 2; i++)
        sum += squark->left[i] * loop_triangle(square(m->m2), square(m->mu), squark->mass2[i]);
    return -weak_loop_factor(&m->sm) * m->mu * m->m2 * sum;
}

static double gluino_loop_factor(const susy_running *run)
{
    return 2 * run->alpha_s_susy / (3 * PI);
}

static double top_loop_factor(const susy_running *run)
{
    return square(run->yt_susy / (4 * PI));
}

double epsilon_b_yukawa(const mssm *m, const susy_running *run)
{
    const squark_pair stop = stops_of(m);
    double higgsino = 0;
    for (int a = 0; a < 2; a++)
        higgsino +=
            m->umix[a][1] * m->vmix[a][1] * chirality_flip(m->mass[P_C1 + a], stop.mass2[0], stop.mass2[1]);
    return top_loop_factor(run) * (m->a_top - m->mu / m->tan_beta) * higgsino;
}

double epsilon_b(const mssm *m, const susy_running *run)
{
    const squark_pair stop = stops_of(m), sbottom = sbottoms_of(m);
    const double gluino = chirality_flip(m->mass[P_GLUINO], sbottom.mass2[0], sbottom.mass2[1]);
    return gluino_loop_factor(run) * (m->mu - m->a_bottom / m->tan_beta) * gluino + epsilon_b_yukawa(m, run) +
           wino_loop(m, &stop) + wino_loop(m, &sbottom) / 2;
}

double epsilon_b_prime(const mssm *m, const susy_running *run)
{
    const squark_pair stop = stops_of(m), sbottom = sbottoms_of(m);
    const double gluino = stop_sbottom_flip(m->mass[P_GLUINO], &stop, stop.left, &sbottom, sbottom.right);
    double higgsino = 0;
    for (int a = 0; a < 4; a++)
        higgsino -= m->nmix[a][2] * m->nmix[a][3] *
                    stop_sbottom_flip(m->mass[P_N1 + a], &stop, stop.right, &sbottom, sbottom.left);
    return gluino_loop_factor(run) * (m->mu - m->a_bottom / m->tan_beta) * gluino +
           top_loop_factor(run) * (m->a_top - m->mu / m->tan_beta) * higgsino + wino_loop(m, &sbottom) +
           wino_loop(m, &stop) / 2;
}

double epsilon_t_prime(const mssm *m, const susy_running *run)
{
    const squark_pair stop = stops_of(m);
    double gluino = 0;
    for (int i = 0; i < 2; i++)
        gluino += stop.right[i] * chirality_flip(m->mass[P_GLUINO], stop.mass2[i], square(m->mass[P_SS_L]));
    return gluino_loop_factor(run) * (m->mu + m->a_top / m->tan_beta) * gluino;
}

double delta_mb(const mssm *m)
{
    const susy_running run = susy_running_of(m);
    return epsilon_b(m, &run) * m->tan_beta;
}

double delta_m_light(const mssm *m, particle quark)
{
    static const double unmixed[2][2] = {{1, 0}, {0, 1}};
    const bool first = quark == P_D;
    const squark_pair down =
        pair_of(m->mass[first ? P_SD_L : P_SS_L], m->mass[first ? P_SD_R : P_SS_R], unmixed);
    const squark_pair up =
        pair_of(m->mass[first ? P_SU_L : P_SC_L], m->mass[first ? P_SU_R : P_SC_R], unmixed);
    const susy_running run = susy_running_of(m);
    const double gluino = chirality_flip(m->mass[P_GLUINO], down.mass2[0], down.mass2[1]);
    return (gluino_loop_factor(&run) * m->mu * gluino + wino_loop(m, &up) + wino_loop(m, &down) / 2) *
           m->tan_beta;
}
