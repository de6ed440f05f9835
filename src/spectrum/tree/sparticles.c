/* The sparticles' masses, in GeV, and their real mixing matrices at tree level, from the mass matrices and
 * with the signs of SLHA (hep-ph/0311123). The gauge couplings and the running quark masses are those of the
 * vertices, so that the two are consistent. tests/spectrum/test_builtin.c rebuilds the matrices from the
 * results, and compares with two spectra that obey every tree-level relation. */
#include "spectrum/tree/builtin.h"

#include "base/constants.h"
#include "spectrum/loop/diagonalise.h"

#include <gsl/gsl_eigen.h>

/* GeV. Rounding leaves a massless state with less than this. */
#define MASS_MIN 1e-4

/* The scale and the stop masses depend weakly on each other. A fixed number of passes keeps the result
 * smooth. */
enum { SCALE_PASSES = 3 };

_Static_assert(P_N4 - P_N1 == 3, "the neutralinos' masses are written as one vector");

static void neutralinos(builtin_point *p)
{
    mssm *m = &p->model;
    const double bino = m->sm.mz * m->sm.sin_theta_w, wino = m->mass[P_W];
    const double s = p->sin_beta, c = p->cos_beta;
    double matrix[4][4] = {{m->m1, 0, -bino * c, bino * s},
                           {0, m->m2, wino * c, -wino * s},
                           {-bino * c, wino * c, 0, -m->mu},
                           {bino * s, -wino * s, -m->mu, 0}};
    /* GSL's allocator would abort without memory, so the workspace is on the stack. */
    double scratch[4][4];
    gsl_eigen_symmv_workspace workspace = {
        .size = 4, .d = scratch[0], .sd = scratch[1], .gc = scratch[2], .gs = scratch[3]};
    gsl_matrix_view input = gsl_matrix_view_array(matrix[0], 4, 4);
    gsl_matrix_view vectors = gsl_matrix_view_array(m->nmix[0], 4, 4);
    gsl_vector_view values = gsl_vector_view_array(&m->mass[P_N1], 4);
    gsl_eigen_symmv(&input.matrix, &values.vector, &vectors.matrix, &workspace);
    gsl_eigen_symmv_sort(&values.vector, &vectors.matrix, GSL_EIGEN_SORT_ABS_ASC);
    gsl_matrix_transpose(&vectors.matrix);
}

/* The mass matrix X = ((a, b), (c, d)) is made diagonal as U X V^T. Any such X is r R + s S, where R is a
 * rotation, S a reflection and r, s >= 0. The larger mass is then r + s, and the smaller one follows from the
 * determinant. U and V turn by half the sum and half the difference of the angles of R and S. */
static void charginos(builtin_point *p)
{
    mssm *m = &p->model;
    const double a = m->m2, b = SQRT2 * m->mass[P_W] * p->sin_beta;
    const double c = SQRT2 * m->mass[P_W] * p->cos_beta, d = m->mu;
    const double heavy = (hypot(a + d, c - b) + hypot(a - d, c + b)) / 2, light = (a * d - b * c) / heavy;
    const double rotation = atan2(c - b, a + d), reflection = atan2(c + b, a - d);
    const double u = (rotation + reflection) / 2, v = (reflection - rotation) / 2;
    const double sign = light < 0 ? -1 : 1;
    m->mass[P_C1] = fabs(light);
    m->mass[P_C2] = heavy;
    m->umix[0][0] = -sin(u);
    m->umix[0][1] = m->umix[1][0] = cos(u);
    m->umix[1][1] = sin(u);
    m->vmix[0][0] = -sign * sin(v);
    m->vmix[0][1] = sign * cos(v);
    m->vmix[1][0] = cos(v);
    m->vmix[1][1] = sin(v);
}

/* A diagonal element of a sfermion's squared mass matrix, without the fermion's mass: the soft term plus the
 * D term. That is M_Z^2 cos(2 beta) times T_3 - Q sin^2(theta_W) for a left-handed sfermion, and times Q
 * sin^2(theta_W) for a right-handed one, which has `isospin` 0. `state` gives the charge Q. */
static double diagonal_entry(const builtin_point *p, double soft, particle state, double isospin)
{
    const sm_inputs *sm = &p->model.sm;
    const double charge_term = particles[state].thrice_charge / 3.0 * square(sm->sin_theta_w);
    const double cos_2beta = square(p->cos_beta) - square(p->sin_beta);
    return signed_square(soft) +
           square(sm->mz) * cos_2beta * (isospin != 0 ? isospin - charge_term : charge_term);
}

/* One kind of sfermion in its three generations. A tachyon gets a negative mass, and is refused later. */
typedef struct {
    particle left[3], right[3];
    int left_entry, right_entry; /* of EXTPAR; 0 for none */
    double isospin;
} sfermion_family;

enum { UP, DOWN, LEPTON, NEUTRINO };
static const sfermion_family families[] = {
    [UP] = {{P_SU_L, P_SC_L, P_ST_1}, {P_SU_R, P_SC_R, P_ST_2}, EXT_MQ, EXT_MU_RIGHT, 0.5},
    [DOWN] = {{P_SD_L, P_SS_L, P_SB_1}, {P_SD_R, P_SS_R, P_SB_2}, EXT_MQ, EXT_MD, -0.5},
    [LEPTON] = {{P_SE_L, P_SMU_L, P_STAU_1}, {P_SE_R, P_SMU_R, P_STAU_2}, EXT_ML, EXT_ME, -0.5},
    [NEUTRINO] = {{P_SNU_E, P_SNU_MU, P_SNU_TAU}, {0}, EXT_ML, 0, 0.5},
};

static void unmixed_sfermions(const card *c, builtin_point *p, const sfermion_family *f)
{
    for (int i = 0; i < 3; i++) {
        double *mass = p->model.mass;
        mass[f->left[i]] =
            signed_root(diagonal_entry(p, c->extpar[f->left_entry + i], f->left[i], f->isospin));
        if (f->right_entry)
            mass[f->right[i]] = signed_root(diagonal_entry(p, c->extpar[f->right_entry + i], f->left[i], 0));
    }
}

/* The third generation, whose fermion has the mass `m`; `x` is A - mu cot(beta) or A - mu tan(beta). */
static void mixed_sfermions(const card *c, builtin_point *p, const sfermion_family *f, double m, double x,
                            double mixing[2][2])
{
    const double left = diagonal_entry(p, c->extpar[f->left_entry + 2], f->left[2], f->isospin) + m * m;
    const double right = diagonal_entry(p, c->extpar[f->right_entry + 2], f->left[2], 0) + m * m;
    double squared[2];
    small_matrix rows;
    diagonalise_symmetric(2, (small_matrix){{{left, m * x}, {m * x, right}}}, BY_VALUE, squared, &rows);
    for (int i = 0; i < 4; i++)
        mixing[i / 2][i % 2] = rows.at[i / 2][i % 2];
    p->model.mass[f->left[2]] = signed_root(squared[0]);
    p->model.mass[f->right[2]] = signed_root(squared[1]);
}

static void sfermions(const card *c, builtin_point *p)
{
    mssm *m = &p->model;
    for (int i = 0; i < COUNT_OF(families); i++)
        unmixed_sfermions(c, p, &families[i]);
    p->scale = sqrt(hypot(m->mass[P_ST_1], m->qcd.mt_mt) * hypot(m->mass[P_ST_2], m->qcd.mt_mt));
    for (int pass = 0; pass < SCALE_PASSES; pass++) {
        if (pass > 0 && m->mass[P_ST_1] > 0)
            p->scale = fmax(sqrt(m->mass[P_ST_1] * m->mass[P_ST_2]), m->qcd.mt_mt);
        p->mt = qcd_mt_running(&m->qcd, p->scale);
        mixed_sfermions(c, p, &families[UP], p->mt, m->a_top - m->mu / m->tan_beta, m->stopmix);
    }
    p->mb = qcd_mb_running(&m->qcd, p->scale);
    mixed_sfermions(c, p, &families[DOWN], p->mb, m->a_bottom - m->mu * m->tan_beta, m->sbotmix);
    mixed_sfermions(c, p, &families[LEPTON], m->sm.mtau, m->a_tau - m->mu * m->tan_beta, m->staumix);
}

omegah_status tree_sparticles(const card *c, builtin_point *point, omegah_error *err)
{
    const double *ext = c->extpar;
    *point = (builtin_point){.model = {.sm = c->sm,
                                       .mu = ext[EXT_MU],
                                       .tan_beta = card_tan_beta(c),
                                       .m1 = ext[EXT_M1],
                                       .m2 = ext[EXT_M2],
                                       .a_top = ext[EXT_A_TOP],
                                       .a_bottom = ext[EXT_A_BOTTOM],
                                       .a_tau = ext[EXT_A_TAU],
                                       .a_mu = ext[EXT_A_MU]}};
    mssm *m = &point->model;
    const omegah_status status = qcd_init(&m->qcd, c->sm.alpha_s, c->sm.mz, c->sm.mb_mb, c->sm.mt_pole, err);
    if (status)
        return status;
    point->cos_beta = 1 / hypot(1, m->tan_beta);
    point->sin_beta = point->cos_beta * m->tan_beta;
    m->mass[P_Z] = c->sm.mz;
    m->mass[P_W] = c->sm.mz * sqrt(1 - square(c->sm.sin_theta_w));
    m->mass[P_GLUINO] = ext[EXT_M3];
    neutralinos(point);
    charginos(point);
    sfermions(c, point);

    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++) {
        if (particles[p].twice_spin == 0 && m->mass[p] < 0)
            return fail(err, OMEGAH_UNPHYSICAL,
                        "%s: the sfermion %s is a tachyon: its squared mass is %g GeV^2", c->doc->name,
                        particles[p].name, signed_square(m->mass[p]));
        if (fabs(m->mass[p]) < MASS_MIN)
            return fail(err, OMEGAH_UNPHYSICAL, "%s: the sparticle %s is massless", c->doc->name,
                        particles[p].name);
    }
    return OMEGAH_OK;
}
