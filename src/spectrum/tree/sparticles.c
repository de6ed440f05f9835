/* Tree-level masses and mixings, from the mass matrices of hep-ph/0311123. The gauge couplings and the
 * running quark masses are those of the vertices, so that the two are consistent. */
#include "spectrum/tree/builtin.h"

#include "base/constants.h"

#include <gsl/gsl_eigen.h>

/* GeV. Rounding leaves a massless state with less than this. */
#define MASS_MIN 1e-4

void diagonalise_2x2(double a, double b, double c, double value[2], double rows[2][2])
{
    /* One Jacobi rotation, by at most 45 degrees: it keeps the small eigenvalue of a graded matrix. */
    const double half_gap = (c - a) / 2;
    const double t = b == 0 ? 0 : b / (half_gap + copysign(hypot(half_gap, b), half_gap));
    const double cosine = 1 / sqrt(1 + t * t), sine = t * cosine;
    const int first = a - t * b > c + t * b;
    value[first] = a - t * b;
    rows[first][0] = cosine;
    rows[first][1] = -sine;
    value[!first] = c + t * b;
    rows[!first][0] = sine;
    rows[!first][1] = cosine;
}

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

/* U X V^T is diagonal for X = ((a, b), (c, d)). X is a rotation plus a reflection, each times a number; the
 * sum of the numbers is the larger mass, and the half sum and difference of the angles give U and V. */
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

/* A sfermion's squared mass without its partner's: the soft mass and the D-term. `state` gives the charge;
 * a right-handed one has no isospin, and the opposite sign for the charge's term. */
static double diagonal_entry(const builtin_point *p, double soft, particle state, double isospin)
{
    const sm_inputs *sm = &p->model.sm;
    const double charge_term = particles[state].thrice_charge / 3.0 * square(sm->sin_theta_w);
    const double cos_2beta = square(p->cos_beta) - square(p->sin_beta);
    return signed_square(soft) +
           square(sm->mz) * cos_2beta * (isospin != 0 ? isospin - charge_term : charge_term);
}

/* One kind of sfermion in its three generations. Masses are left as signed roots. */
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

/* The third generation, whose partner has mass `m`; `x` is A - mu cot(beta) or A - mu tan(beta). */
static void mixed_sfermions(const card *c, builtin_point *p, const sfermion_family *f, double m, double x,
                            double mixing[2][2])
{
    double squared[2];
    diagonalise_2x2(diagonal_entry(p, c->extpar[f->left_entry + 2], f->left[2], f->isospin) + m * m, m * x,
                    diagonal_entry(p, c->extpar[f->right_entry + 2], f->left[2], 0) + m * m, squared, mixing);
    p->model.mass[f->left[2]] = signed_root(squared[0]);
    p->model.mass[f->right[2]] = signed_root(squared[1]);
}

static void sfermions(const card *c, builtin_point *p)
{
    mssm *m = &p->model;
    for (int i = 0; i < COUNT_OF(families); i++)
        unmixed_sfermions(c, p, &families[i]);
    /* The scale depends weakly on the stop masses. A fixed number of steps keeps the result smooth. */
    p->scale = sqrt(hypot(m->mass[P_ST_1], m->qcd.mt_mt) * hypot(m->mass[P_ST_2], m->qcd.mt_mt));
    for (int step = 0; step < 3; step++) {
        if (step > 0 && m->mass[P_ST_1] > 0)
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
        if (p < P_GLUINO && m->mass[p] < 0)
            return fail(err, OMEGAH_UNPHYSICAL,
                        "%s: the sfermion %s is a tachyon: its squared mass is %g GeV^2", c->doc->name,
                        particles[p].name, signed_square(m->mass[p]));
        if (fabs(m->mass[p]) < MASS_MIN)
            return fail(err, OMEGAH_UNPHYSICAL, "%s: the sparticle %s is massless", c->doc->name,
                        particles[p].name);
    }
    return OMEGAH_OK;
}
