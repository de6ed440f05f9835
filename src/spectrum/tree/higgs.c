/* Higgs masses and alpha: the one-loop effective potential of the third generation, with running masses at
 * the scales that make the leading two-loop terms come out right. docs/spectrum.md has its accuracy.
 * Matrices are squared masses in GeV^2, in the basis (H_d, H_u). */
#include "spectrum/tree/builtin.h"

#include "base/constants.h"
#include "model/delta_mb.h"
#include "model/loop_integrals.h"

#define LOOP (1 / (16 * PI * PI))

enum { H_DOWN, H_UP };

typedef struct {
    double diagonal[2], off_diagonal;
} scalar_matrix;

/* A fermion of the third generation and its two scalars. */
typedef struct {
    int doublet; /* that gives it mass */
    int colours;
    double light, heavy; /* squared masses of the scalars */
    double a;            /* trilinear coupling */
    double mass;         /* Yukawa coupling times vacuum value, at the scale of the scalars */
    double log_mass4;    /* the fourth power of the same, averaged from the top mass up to that scale */
    double damping;      /* of a quartic coupling from that scale down to the top mass */
} flavour;

static double vev_squared(const mssm *m)
{
    return 1 / (SQRT2 * m->sm.g_fermi);
}

/* With d = heavy - light and L = ln(heavy/light): `slope` = L/d and `curvature` = (2 - (heavy + light)
 * L/d)/d^2. */
static void splitting_functions(double light, double heavy, double *slope, double *curvature)
{
    const double sum = heavy + light, r2 = square((heavy - light) / sum);
    if (r2 < 1e-4) {
        const double series = 1.0 / 3 + r2 / 5 + r2 * r2 / 7;
        *slope = 2 * (1 + r2 * series) / sum;
        *curvature = -2 * series / square(sum);
    } else {
        *slope = log(heavy / light) / (heavy - light);
        *curvature = (2 - sum * *slope) / square(heavy - light);
    }
}

/* The second derivatives of the one-loop potential at fixed M_A (Ellis, Ridolfi and Zwirner). */
static void add_flavour(const builtin_point *p, const flavour *f, double weight, scalar_matrix *matrix)
{
    const mssm *m = &p->model;
    const double own = f->doublet == H_UP ? p->sin_beta : p->cos_beta;
    const double x = f->a - m->mu * (f->doublet == H_UP ? 1 / m->tan_beta : m->tan_beta);
    double slope, curvature;
    splitting_functions(f->light, f->heavy, &slope, &curvature);
    const double logarithm = log(f->light * f->heavy / square(square(m->qcd.mt_mt)));
    const double factor = weight * 4 * f->colours * LOOP / (vev_squared(m) * square(own));
    const double threshold = factor * square(square(f->mass)) * f->damping;
    matrix->diagonal[f->doublet] +=
        factor * f->log_mass4 * logarithm + threshold * f->a * x * (2 * slope + f->a * x * curvature);
    matrix->diagonal[!f->doublet] += threshold * square(m->mu * x) * curvature;
    matrix->off_diagonal -= threshold * m->mu * x * (slope + f->a * x * curvature);
}

/* The factor exp(k y_t^2 ln(Q^2/m_t^2)/(16 pi^2)), with the top Yukawa coupling of the Standard Model taken
 * halfway: the form of each effect of that coupling on the running from m_t to Q. */
static double yukawa_running(const mssm *m, double k, double scale)
{
    const double mt = m->qcd.mt_mt;
    const double yukawa2 = 2 * square(qcd_mt_running(&m->qcd, sqrt(mt * scale))) / vev_squared(m);
    return exp(k * LOOP * yukawa2 * 2 * log(scale / mt));
}

/* 1 - ln(M^2/Q^2), cut off smoothly where the particle is not heavy. */
static double heavy_loop(double mass, double scale)
{
    return -log1p(square(square(mass / scale) / exp(1))) / 2;
}

/* Particles far above the stops shift their squared masses, by that loop times 4 alpha_s/(3 pi) M3^2 for the
 * gluino, which also shifts A_t by minus that over M3. For the left stop the factor is 2 (y_t mu)^2/(16 pi^2)
 * for the higgsino and minus half of that for the heavy Higgs bosons; for the right one it is twice as large,
 * and both get the mean. These are the largest two-loop terms without ln(Q/m_t). A shift that exceeds the
 * light stop's squared mass would make it a tachyon, so the inputs cannot be running ones; they are then
 * taken to hold the shift already. */
static void add_heavy_particles(const builtin_point *p, const flavour *top, scalar_matrix *matrix)
{
    const mssm *m = &p->model;
    const double gluino = m->mass[P_GLUINO], yukawa2 = 2 * square(p->mt / p->sin_beta) / vev_squared(m);
    const double strong =
        4 * qcd_alpha_s(&m->qcd, p->scale) / (3 * PI) * square(gluino) * heavy_loop(gluino, p->scale);
    const double shift = strong + 3 * LOOP * yukawa2 * square(m->mu) *
                                      (heavy_loop(m->mu, p->scale) - heavy_loop(m->mass[P_A], p->scale) / 2);
    const double weight = 1 / (1 + pow(shift / (1.3 * top->light), 8));
    /* To first order in the shift, by a difference quotient. */
    const double step = 1e-3;
    flavour shifted = *top;
    shifted.light += step * shift;
    shifted.heavy += step * shift;
    shifted.a -= step * strong / gluino;
    add_flavour(p, &shifted, weight / step, matrix);
    add_flavour(p, top, -weight / step, matrix);
}

/* y_t^4 grows with k = 9 on the way up, and a quartic coupling shrinks with k = -6 on the way down. */
static flavour top_flavour(const builtin_point *p)
{
    const mssm *m = &p->model;
    flavour f = {H_UP, 3, square(m->mass[P_ST_1]), square(m->mass[P_ST_2]), m->a_top, 0, 0, 0};
    const double gluino = m->mass[P_GLUINO], x = m->a_top - m->mu / m->tan_beta;
    const double alpha_s = qcd_alpha_s(&m->qcd, p->scale);
    const double gluino_loop =
        -2 * alpha_s / (3 * PI) * gluino * x * loop_triangle(f.light, f.heavy, square(gluino));
    f.mass = p->mt * exp(-gluino_loop);
    f.damping = yukawa_running(m, 3, p->scale);
    /* Simpson's rule in ln Q. */
    const double mt = m->qcd.mt_mt, middle = sqrt(mt * p->scale);
    f.log_mass4 = (square(square(mt)) +
                   4 * square(square(qcd_mt_running(&m->qcd, middle))) * yukawa_running(m, 3, middle) +
                   square(square(p->mt)) * f.damping) /
                  6;
    return f;
}

static flavour down_flavour(const mssm *m, int colours, particle light, particle heavy, double a, double mass)
{
    return (flavour){H_DOWN, colours, square(m->mass[light]), square(m->mass[heavy]),
                     a,      mass,    square(square(mass)),   1};
}

/* Leading logarithms of the electroweak couplings in the quartic coupling lambda = M_h^2/v^2 of the light
 * doublet: the running of lambda below the stops, less that of its boundary value (g^2 + g'^2) cos^2(2
 * beta)/4. Charginos and neutralinos count from the heavier of mu and M2 upwards. */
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
    return -LOOP * (bosons * log(p->scale / mt) + inos * log(p->scale / ino_scale));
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

    /* The top's loops rescale H_u in the D-terms. M_A's part is added last, to keep the digits of the rest.
     */
    const double rescale = yukawa_running(m, -3 / square(s), point->scale);
    scalar_matrix quartic = {{mz2 * co * co, mz2 * square(s * rescale)}, -mz2 * s * co * rescale};
    const flavour flavours[] = {top_flavour(point), down_flavour(m, 3, P_SB_1, P_SB_2, m->a_bottom, mb),
                                down_flavour(m, 1, P_STAU_1, P_STAU_2, m->a_tau, m->sm.mtau)};
    for (int i = 0; i < COUNT_OF(flavours); i++)
        add_flavour(point, &flavours[i], 1, &quartic);
    add_heavy_particles(point, &flavours[0], &quartic);

    /* To the basis of the field with the vacuum value and the one without. */
    const double dd = quartic.diagonal[H_DOWN], uu = quartic.diagonal[H_UP], du = quartic.off_diagonal;
    double along = co * co * dd + 2 * s * co * du + s * s * uu;
    const double across = ma2 + s * s * dd - 2 * s * co * du + co * co * uu;
    const double mixed = s * co * (uu - dd) + (co * co - s * s) * du;
    const double tree = mz2 * square(co * co - s * s);
    along += v2 * electroweak_logarithms(point, (tree + fmax(along, 0)) / (2 * v2));

    double squared[2], rows[2][2];
    diagonalise_2x2(along, mixed, across, squared, rows);
    if (!(squared[0] > 0) || !isfinite(squared[1]))
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: the Higgs boson h is a tachyon: loops of strongly mixed sfermions take its squared "
                    "mass to %g GeV^2",
                    c->doc->name, squared[0]);
    m->mass[P_H_LIGHT] = sqrt(squared[0]);
    m->mass[P_H_HEAVY] = sqrt(squared[1]);
    m->mass[P_H_CHARGED] = sqrt(ma2 + square(m->mass[P_W]));
    /* H = cos(alpha) H_d + sin(alpha) H_u. */
    m->alpha = remainder(atan(m->tan_beta) + atan2(rows[1][1], rows[1][0]), PI);
    return OMEGAH_OK;
}
