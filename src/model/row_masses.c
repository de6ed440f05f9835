/* The masses that the rows of NMIX stand for, and how well they are known. GeV throughout.
 *
 * A row n of NMIX stands for the signed mass n^T M n, where M is the mass matrix of hep-ph/0311123. SU(2)
 * relates all of M but its bino entry to the chargino matrix X = U^T diag(m) V, which is made of pole masses
 * and so holds nearly the same loops. With t = tan(theta_W), d = X_21/sqrt(2) and u = X_12/sqrt(2),
 *
 *       (  M1    0     -t d    t u  )
 *   M = (  0     X_11   d     -u    )
 *       ( -t d   d      0     -X_22 )
 *       (  t u  -u     -X_22   0    ).
 *
 * That fixes a wino's mass to a fraction of a GeV, although loops move M2 by several percent.
 * tests/model/test_repair.c checks it through the repairs that rest on it. */
#include "model/row_masses.h"

#include "base/constants.h"
#include "model/repair.h"

/* How far the mass that a row stands for may be from its pole mass: a floor in GeV, and shares of the wino's
 * and the higgsinos' mass for the loops that break SU(2). They are about the largest that are seen. */
#define LOOP_FLOOR 0.3
#define WINO_SHARE 0.001
#define HIGGSINO_SHARE 0.003

/* The share of a mass by which Isajet's charginos can miss their neutral partners. */
#define ISAJET_SHARE 0.04

/* The same for a program that is not named. It does not change which reading is best, so it counts only for
 * whether that one fits. */
#define GENERATOR_SHARE 0.005

/* Where wino and higgsino mix fully, an angle that lacks the loops moves X by about this many GeV. */
#define CHARGINO_MIXING_ERROR 3.0

/* Loops move the bino by a share of M1, and through the higgsinos by a share of mu. */
#define BINO_SHARE 0.04
#define BINO_SHARE_OF_MU 0.002

/* N M N^T is diagonal to within this many GeV plus this share of the two masses' geometric mean. An idealised
 * NMIX, as simplified models have, leaves entries of 40 to 80 GeV. */
#define OFF_DIAGONAL_FLOOR 4.0
#define OFF_DIAGONAL_SHARE 0.004

void shift_m1(expectation *x, double shift)
{
    for (int k = 0; k < STATES; k++)
        for (int j = 0; j < STATES; j++)
            x->matrix[k][j] += shift * x->bino[k] * x->bino[j];
}

/* Adds M1 to a matrix that lacks it. The mixing gives a rough value too, as the one that makes the matrix
 * most nearly diagonal; that is taken if the file's is unknown or does not belong to this mixing. */
static void add_m1(expectation *x, double m1, double mu)
{
    double product = 0, norm = 1e-12; /* not 0 even for an unmixed bino */
    for (int k = 0; k < STATES; k++)
        for (int j = 0; j < k; j++) {
            product += x->matrix[k][j] * x->bino[k] * x->bino[j];
            norm += square(x->bino[k] * x->bino[j]);
        }
    const double from_mixing = -product / norm, error = OFF_DIAGONAL_FLOOR / 2 / sqrt(norm);
    const bool belongs =
        !isnan(m1) && misfit_of(m1 - from_mixing, error + BINO_SHARE * fabs(m1)) < MISFIT_LIMIT;
    const double value = belongs ? m1 : from_mixing;
    shift_m1(x, value);
    x->m1_error = LOOP_FLOOR + BINO_SHARE * fabs(value) + BINO_SHARE_OF_MU * fabs(mu) + (belongs ? 0 : error);
}

expectation expectation_of(const evidence *e, const mssm *m)
{
    const double m2 = chargino_matrix(m, 0, 0), mu = chargino_matrix(m, 1, 1);
    const double d = chargino_matrix(m, 1, 0) / SQRT2, u = chargino_matrix(m, 0, 1) / SQRT2;
    const double t = m->sm.sin_theta_w * m->sm.mz / m->mass[P_W];
    expectation x;
    for (int k = 0; k < STATES; k++) {
        const double *n = m->nmix[k];
        const double mixed = n[WINO] - t * n[BINO], higgsino = d * n[HIGGSINO_DOWN] - u * n[HIGGSINO_UP];
        const double times_row[STATES] = {-t * higgsino, m2 * n[WINO] + higgsino,
                                          d * mixed - mu * n[HIGGSINO_UP],
                                          -u * mixed - mu * n[HIGGSINO_DOWN]};
        x.bino[k] = n[BINO];
        for (int j = 0; j < STATES; j++) {
            x.matrix[k][j] = 0;
            for (int i = 0; i < STATES; i++)
                x.matrix[k][j] += m->nmix[j][i] * times_row[i];
        }
    }
    add_m1(&x, e->m1, mu);
    const double mixing_error = CHARGINO_MIXING_ERROR * square(2 * m->umix[0][0] * m->umix[0][1]);
    for (int k = 0; k < STATES; k++) {
        const double *n = m->nmix[k];
        double allowed = LOOP_FLOOR + mixing_error + WINO_SHARE * fabs(m2) * square(n[WINO]) +
                         HIGGSINO_SHARE * fabs(mu) * (square(n[HIGGSINO_DOWN]) + square(n[HIGGSINO_UP]));
        if (e->is_from_isajet)
            allowed += ISAJET_SHARE * fabs(x.matrix[k][k]) * (1 - square(n[BINO]));
        x.sharp[k] = 1 / square(allowed);
        allowed += GENERATOR_SHARE * fabs(x.matrix[k][k]);
        /* An off-diagonal entry moves the eigenvalues by its square over their gap, at most by itself. */
        for (int j = 0; j < STATES; j++) {
            const double entry = fabs(x.matrix[k][j]), gap = fabs(x.matrix[k][k] - x.matrix[j][j]);
            if (j != k)
                allowed += gap > entry ? square(entry) / gap : entry;
        }
        x.loose[k] = 1 / square(allowed);
    }
    return x;
}

bool mixing_belongs(const expectation *x)
{
    for (int k = 0; k < STATES; k++)
        for (int j = 0; j < k; j++) {
            const double mean = sqrt(fabs(x->matrix[k][k] * x->matrix[j][j]));
            const double share = fabs(x->matrix[k][k] - x->matrix[j][j]) < mean ? OFF_DIAGONAL_SHARE : 0;
            const double allowed =
                OFF_DIAGONAL_FLOOR + share * mean + x->m1_error / 2 * fabs(x->bino[k] * x->bino[j]);
            if (misfit_of(x->matrix[k][j], allowed) > MISFIT_LIMIT)
                return false;
        }
    return true;
}
