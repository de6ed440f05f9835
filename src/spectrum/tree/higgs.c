/* The Higgs masses and the mixing angle alpha of the built-in spectrum, in GeV.
 *
 * The CP-even mass matrix, in the basis (H_d, H_u), is the tree-level one plus the second derivatives of the
 * one-loop effective potential of the third generation. There is no two-loop calculation. Instead, each term
 * is evaluated with running couplings at the scale that reproduces its leading two-loop logarithm (the idea
 * of Haber, Hempfling and Hoang, hep-ph/9609331), and the largest two-loop terms without a logarithm are
 * added. Throughout, Q is the scale of the stops and m_t the running top mass at its own scale.
 *
 * tests/spectrum/test_builtin.c compares the result with SOFTSUSY, and docs/spectrum.md has its accuracy. The
 * loop-level spectrum has a far better M_h (spectrum/loop/higgs_mass.h). */
#include "spectrum/tree/builtin.h"

#include "base/constants.h"
#include "model/delta_mb.h"
#include "model/loop_integrals.h"
#include "spectrum/loop/diagonalise.h"
#include "spectrum/loop/running.h"

/* Below this ((heavy - light)/(heavy + light))^2 the functions of the splitting use their series, which are
 * exact there to 1e-12. */
#define SMALL_SPLITTING2 1e-4

/* A shift of the squared stop masses is switched off, with this power, once it passes this multiple of the
 * light stop's squared mass. The two values only shape that switch. */
#define LARGEST_SHIFT 1.3
#define SHIFT_CUT_POWER 8

/* The share of that shift with which its first-order effect is found as a difference quotient. */
#define SHIFT_STEP 1e-3

typedef struct {
    double diagonal[HIGGS_COUNT], off_diagonal;
} scalar_matrix;

/* A fermion of the third generation and its two scalars. */
typedef struct {
    int doublet; /* the Higgs doublet that gives the fermion its mass */
    int colours;
    double light, heavy; /* the squared masses of the scalars */
    double a;            /* the trilinear coupling */
    double mass;         /* the fermion's running mass at Q */
    double log_mass4;    /* the mean of that mass to the fourth power between m_t and Q, for the logarithm */
    double damping;      /* the factor by which running from Q to m_t changes a term that arises at Q */
} flavour;

static double vev_squared(const mssm *m)
{
    return 1 / (SQRT2 * m->sm.g_fermi);
}

/* The two functions through which the splitting of the scalars enters. With d = heavy - light,
 *     slope = ln(heavy/light)/d   and   curvature = (2 - (heavy + light) slope)/d^2. */
static void splitting_functions(double light, double heavy, double *slope, double *curvature)
{
    const double sum = heavy + light, r2 = square((heavy - light) / sum);
    if (r2 < SMALL_SPLITTING2) {
        const double series = 1.0 / 3 + r2 / 5 + r2 * r2 / 7;
        *slope = 2 * (1 + r2 * series) / sum;
        *curvature = -2 * series / square(sum);
    } else {
        *slope = log(heavy / light) / (heavy - light);
        *curvature = (2 - sum * *slope) / square(heavy - light);
    }
}

/* The second derivatives of the one-loop potential at fixed M_A (Ellis, Ridolfi and Zwirner,
 * Phys. Lett. B 262 (1991) 477), times `weight`. They consist of a logarithm, which builds up between m_t and
 * Q, and of terms in the mixing X = A - mu cot(beta) or A - mu tan(beta), which arise at Q. */
static void add_flavour(const builtin_point *p, const flavour *f, double weight, scalar_matrix *matrix)
{
    const mssm *m = &p->model;
    const double own = f->doublet == HIGGS_UP ? p->sin_beta : p->cos_beta;
    const double x = f->a - m->mu * (f->doublet == HIGGS_UP ? 1 / m->tan_beta : m->tan_beta);
    double slope, curvature;
    splitting_functions(f->light, f->heavy, &slope, &curvature);
    const double logarithm = log(f->light * f->heavy / square(square(m->qcd.mt_mt)));
    const double factor = weight * 4 * f->colours * LOOP_FACTOR / (vev_squared(m) * square(own));
    const double threshold = factor * square(square(f->mass)) * f->damping;
    matrix->diagonal[f->doublet] +=
        factor * f->log_mass4 * logarithm + threshold * f->a * x * (2 * slope + f->a * x * curvature);
    matrix->diagonal[!f->doublet] += threshold * square(m->mu * x) * curvature;
    matrix->off_diagonal -= threshold * m->mu * x * (slope + f->a * x * curvature);
}

/* How a quantity changes from m_t to `scale` if the top Yukawa coupling makes it run as
 *     d ln(quantity)/d ln(scale^2) = k y_t^2/(16 pi^2).
 * y_t is that of the Standard Model, taken halfway. */
static double yukawa_running(const mssm *m, double k, double scale)
{
    const double mt = m->qcd.mt_mt;
    const double yukawa2 = 2 * square(qcd_mt_running(&m->qcd, sqrt(mt * scale))) / vev_squared(m);
    return exp(k * LOOP_FACTOR * yukawa2 * 2 * log(scale / mt));
}

/* The loop 1 - ln(M^2/Q^2) of a particle far above the scale Q. It goes smoothly to 0 for a light particle.
 */
static double heavy_loop(double mass, double scale)
{
    return -log1p(square(square(mass / scale) / exp(1))) / 2;
}

/* The largest two-loop terms without ln(Q/m_t): particles far above the stops shift the stops' parameters,
 * and thereby the one-loop terms. Let h(M) = heavy_loop(M, Q).
 *
 * The gluino adds d = (4 alpha_s/(3 pi)) M3^2 h(M3) to both squared masses, and -d/M3 to A_t. The higgsino
 * and the heavy Higgs bosons add
 *
 *     2 (y_t mu)^2 (h(mu) - h(M_A)/2)/(16 pi^2)
 *
 * to the squared mass of the left stop, and twice as much to that of the right one. Here both stops get
 * the mean.
 *
 * A shift larger than the light stop's squared mass would make it a tachyon. The inputs then cannot be
 * running masses; they are taken to contain the shift already, and it is switched off. */
static void add_heavy_particles(const builtin_point *p, const flavour *top, scalar_matrix *matrix)
{
    const mssm *m = &p->model;
    const double gluino = m->mass[P_GLUINO], yukawa2 = 2 * square(p->mt / p->sin_beta) / vev_squared(m);
    const double strong =
        4 * qcd_alpha_s(&m->qcd, p->scale) / (3 * PI) * square(gluino) * heavy_loop(gluino, p->scale);
    const double shift = strong + 3 * LOOP_FACTOR * yukawa2 * square(m->mu) *
                                      (heavy_loop(m->mu, p->scale) - heavy_loop(m->mass[P_A], p->scale) / 2);
    const double weight = 1 / (1 + pow(shift / (LARGEST_SHIFT * top->light), SHIFT_CUT_POWER));
    flavour shifted = *top;
    shifted.light += SHIFT_STEP * shift;
    shifted.heavy += SHIFT_STEP * shift;
    shifted.a -= SHIFT_STEP * strong / gluino;
    add_flavour(p, &shifted, weight / SHIFT_STEP, matrix);
    add_flavour(p, top, -weight / SHIFT_STEP, matrix);
}

/* The top's terms go as y_t^4. Besides its QCD running, which qcd_mt_running has, y_t^4 grows on the way
 * up with k = 9 in yukawa_running. The term that it makes shrinks on the way back down with k = -6.
 * Together they give k = 3. */
static flavour top_flavour(const builtin_point *p)
{
    const mssm *m = &p->model;
    flavour f = {HIGGS_UP, 3, square(m->mass[P_ST_1]), square(m->mass[P_ST_2]), m->a_top, 0, 0, 0};
    const double gluino = m->mass[P_GLUINO], x = m->a_top - m->mu / m->tan_beta;
    const double alpha_s = qcd_alpha_s(&m->qcd, p->scale);
    const double gluino_loop =
        -2 * alpha_s / (3 * PI) * gluino * x * loop_triangle(f.light, f.heavy, square(gluino));
    /* The MSSM's running mass differs from the Standard Model's by the loop of a gluino and a stop. */
    f.mass = p->mt * exp(-gluino_loop);
    f.damping = yukawa_running(m, 3, p->scale);
    /* The mean over the logarithm of the scale, by Simpson's rule. */
    const double mt = m->qcd.mt_mt, middle = sqrt(mt * p->scale);
    f.log_mass4 = (square(square(mt)) +
                   4 * square(square(qcd_mt_running(&m->qcd, middle))) * yukawa_running(m, 3, middle) +
                   square(square(p->mt)) * f.damping) /
                  6;
    return f;
}

/* The bottom and tau terms are small, so their running is left out. */
static flavour down_flavour(const mssm *m, int colours, particle light, particle heavy, double a, double mass)
{
    return (flavour){HIGGS_DOWN, colours, square(m->mass[light]), square(m->mass[heavy]),
                     a,          mass,    square(square(mass)),   1};
}

/* What the leading logarithms of the electroweak couplings add to lambda = M_h^2/v^2. Supersymmetry sets
 * lambda to (g^2 + g'^2) cos^2(2 beta)/4 at Q, and below Q the two sides run apart. `bosons` is the
 * difference of their beta functions in the Standard Model, without the top. `inos` is what charginos and
 * neutralinos add to it, above the mean of mu and M2. The beta functions are those of split supersymmetry
 * (hep-ph/0406088). */
static double electroweak_logarithms(const builtin_point *p, double lambda)
{
    const mssm *m = &p->model;
    const double v2 = vev_squared(m), mt = m->qcd.mt_mt;
    const double g2 = 4 * square(m->mass[P_W]) / v2, gy2 = 4 * square(m->sm.mz) / v2 - g2;
    const double cos2 = square(square(p->cos_beta) - square(p->sin_beta));
    const double bosons = 12 * square(lambda) - lambda * (9 * g2 + 3 * gy2) + 2.25 * square(g2) +
                          1.5 * g2 * gy2 + 0.75 * square(gy2) -
                          cos2 * (41 * square(gy2) - 19 * square(g2)) / 12;
    const double inos = 2 * lambda * (3 * g2 + gy2) - (3 + 2 * cos2) * square(g2) - 2 * g2 * gy2 -
                        square(gy2) - cos2 * (square(g2) + square(gy2) / 3);
    const double ino_scale = hypot(mt, hypot(m->mu, m->m2) / SQRT2);
    return -LOOP_FACTOR * (bosons * log(p->scale / mt) + inos * log(p->scale / ino_scale));
}

static double pseudoscalar_mass2(const card *c, const mssm *m)
{
    if (is_given(c->extpar[EXT_MA]))
        return square(c->extpar[EXT_MA]);
    if (is_given(c->extpar[EXT_MA2]))
        return c->extpar[EXT_MA2];
    return square(c->extpar[EXT_MH_CHARGED]) - square(m->mass[P_W]);
}

omegah_status higgs_bosons(const card *c, builtin_point *point, omegah_error *err)
{
    mssm *m = &point->model;
    const double s = point->sin_beta, co = point->cos_beta, v2 = vev_squared(m);
    const double ma2 = pseudoscalar_mass2(c, m), mz2 = square(m->sm.mz);
    if (ma2 <= 0)
        return fail(err, OMEGAH_UNPHYSICAL, "%s: the Higgs boson A is a tachyon, since H+ is lighter than W",
                    c->doc->name);
    m->mass[P_A] = sqrt(ma2);
    m->delta_mb = delta_mb(m);
    const double mb = point->mb / (1 + m->delta_mb);
    if (!(2 * square(mb / co) / v2 < 4 * PI))
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: the bottom Yukawa coupling is not perturbative (tan(beta) = %g, Delta m_b = %.3g)",
                    c->doc->name, m->tan_beta, m->delta_mb);

    /* The matrix is built without its term in M_A^2, which could swamp the digits of the rest. It starts from
     * the tree-level terms in M_Z^2, in which top loops rescale the field H_u between Q and m_t. */
    const double rescale = yukawa_running(m, -3 / square(s), point->scale);
    scalar_matrix quartic = {{mz2 * co * co, mz2 * square(s * rescale)}, -mz2 * s * co * rescale};
    const flavour flavours[] = {top_flavour(point), down_flavour(m, 3, P_SB_1, P_SB_2, m->a_bottom, mb),
                                down_flavour(m, 1, P_STAU_1, P_STAU_2, m->a_tau, m->sm.mtau)};
    for (int i = 0; i < COUNT_OF(flavours); i++)
        add_flavour(point, &flavours[i], 1, &quartic);
    add_heavy_particles(point, &flavours[0], &quartic);

    /* Rotate to the field along the vacuum values and the one across them, which alone has M_A^2. */
    const double dd = quartic.diagonal[HIGGS_DOWN], uu = quartic.diagonal[HIGGS_UP],
                 du = quartic.off_diagonal;
    double along = co * co * dd + 2 * s * co * du + s * s * uu;
    const double across = ma2 + s * s * dd - 2 * s * co * du + co * co * uu;
    const double mixed = s * co * (uu - dd) + (co * co - s * s) * du;
    const double tree = mz2 * square(co * co - s * s);
    along += v2 * electroweak_logarithms(point, (tree + fmax(along, 0)) / (2 * v2));

    double squared[2];
    small_matrix rows;
    diagonalise_symmetric(2, (small_matrix){{{along, mixed}, {mixed, across}}}, BY_VALUE, squared, &rows);
    if (!(squared[0] > 0) || !isfinite(squared[1]))
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: the Higgs boson h is a tachyon: loops of strongly mixed sfermions take its squared "
                    "mass to %g GeV^2",
                    c->doc->name, squared[0]);
    m->mass[P_H_LIGHT] = sqrt(squared[0]);
    m->mass[P_H_HEAVY] = sqrt(squared[1]);
    m->mass[P_H_CHARGED] = sqrt(ma2 + square(m->mass[P_W]));
    /* H = cos(alpha) H_d + sin(alpha) H_u. */
    m->alpha = remainder(atan(m->tan_beta) + atan2(rows.at[1][1], rows.at[1][0]), PI);
    return OMEGAH_OK;
}
