#include "support/check.h"

#include "base/constants.h"
#include "model/higgs_potential.h"

#include <math.h>

static const double g = 0.65, g_prime = 0.36, v = 246;

/* The Higgs bosons of the MSSM at tree level. */
static mssm tree_level(double ma, double tan_beta)
{
    const double mw2 = square(g * v) / 4, mz2 = mw2 + square(g_prime * v) / 4, ma2 = square(ma);
    const double beta = atan(tan_beta);
    const double root = sqrt(square(ma2 + mz2) - 4 * ma2 * mz2 * square(cos(2 * beta)));
    mssm m = {.tan_beta = tan_beta,
              .alpha = atan2(-(ma2 + mz2) * sin(2 * beta), -(ma2 - mz2) * cos(2 * beta)) / 2};
    m.mass[P_A] = ma;
    m.mass[P_H_LIGHT] = sqrt((ma2 + mz2 - root) / 2);
    m.mass[P_H_HEAVY] = sqrt((ma2 + mz2 + root) / 2);
    m.mass[P_H_CHARGED] = sqrt(ma2 + mw2);
    return m;
}

static void tree_level_masses_give_the_d_terms(void **state)
{
    (void)state;
    const double sum = (square(g) + square(g_prime)) / 4, difference = (square(g) - square(g_prime)) / 4;
    const double want[7] = {sum, sum, difference, -square(g) / 2, 0, 0, 0};
    const mssm points[] = {tree_level(80, 2), tree_level(500, 10), tree_level(3000, 60)};
    for (int k = 0; k < COUNT_OF(points); k++) {
        double lambda[7];
        higgs_potential(&points[k], g, g_prime, v, lambda);
        for (int i = 0; i < 7; i++)
            assert_near(lambda[i], want[i], 0, 1e-10);
    }
}

static void corrected_masses_come_back(void **state)
{
    (void)state;
    mssm m = tree_level(400, 5);
    m.mass[P_H_LIGHT] = 125;
    m.mass[P_H_CHARGED] += 2;
    m.alpha -= 0.01;
    double l[7];
    higgs_potential(&m, g, g_prime, v, l);
    const double s = sin(atan(m.tan_beta)), c = s / m.tan_beta, ma2 = square(m.mass[P_A]), v2 = square(v);
    const double m11 = ma2 * s * s + v2 * (l[0] * c * c + 2 * l[5] * s * c + l[4] * s * s);
    const double m22 = ma2 * c * c + v2 * (l[1] * s * s + 2 * l[6] * s * c + l[4] * c * c);
    const double m12 = -ma2 * s * c + v2 * ((l[2] + l[3]) * s * c + l[5] * c * c + l[6] * s * s);
    const double root = hypot(m11 - m22, 2 * m12);
    assert_close(sqrt((m11 + m22 - root) / 2), 125, 1e-12);
    assert_close(sqrt((m11 + m22 + root) / 2), m.mass[P_H_HEAVY], 1e-12);
    assert_close(atan2(2 * m12, m11 - m22) / 2, m.alpha, 1e-12);
    assert_close(sqrt(ma2 + v2 * (l[4] - l[3]) / 2), m.mass[P_H_CHARGED], 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tree_level_masses_give_the_d_terms),
        cmocka_unit_test(corrected_masses_come_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
