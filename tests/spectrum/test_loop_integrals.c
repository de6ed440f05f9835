/* The numerical tools of the loop-level spectrum: two-point integrals, diagonalisation and the iteration. */
#include "support/check.h"

#include "base/constants.h"
#include "spectrum/loop/diagonalise.h"
#include "spectrum/loop/fixed_point.h"
#include "spectrum/loop/two_point.h"
#include "support/random.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_poly.h>
#include <math.h>

typedef struct {
    double p2, first, second;
    enum { B0, B1, B22 } which;
} integral;

/* From the definitions, with Q = 1. */
static double integrand(double x, void *context)
{
    const integral *i = context;
    const double chi = (1 - x) * i->first + x * i->second - x * (1 - x) * i->p2;
    const double logarithm = chi == 0 ? 0 : log(fabs(chi));
    return i->which == B0 ? -logarithm : i->which == B1 ? -x * logarithm : chi * (1 - logarithm) / 2;
}

static double quadrature(integral i)
{
    enum { INTERVALS = 400 };
    double root[2], point[4] = {0}, value, error;
    const int roots = gsl_poly_solve_quadratic(i.p2, i.second - i.first - i.p2, i.first, &root[0], &root[1]);
    int count = 1;
    for (int k = 0; k < roots; k++)
        if (root[k] > point[count - 1] + 1e-12 && root[k] < 1 - 1e-12)
            point[count++] = root[k];
    point[count++] = 1;
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(INTERVALS);
    gsl_integration_qagp(&(gsl_function){integrand, &i}, point, count, 1e-11, 1e-11, INTERVALS, workspace,
                         &value, &error);
    gsl_integration_workspace_free(workspace);
    return value;
}

/* The values reach every branch: thresholds, equal and vanishing masses, and both sides of the series' limit.
 */
static void integrals_match_quadrature(void **state)
{
    (void)state;
    gsl_set_error_handler_off();
    static const double masses2[] = {0, 1e-4, 0.25, 0.93, 0.945, 0.999999, 1, 7};
    static const double momenta2[] = {-30,  -0.06, -0.003, 0,   1e-9, 0.0038, 0.004, 0.06,
                                      0.25, 1,     2.25,   3.9, 4,    4.1,    50};
    for (int a = 0; a < COUNT_OF(masses2); a++)
        for (int b = 0; b < COUNT_OF(masses2); b++)
            for (int k = 0; k < COUNT_OF(momenta2); k++) {
                const double p2 = momenta2[k], first = masses2[a], second = masses2[b];
                if (first + second == 0 && p2 == 0)
                    continue;
                const propagator x = propagator_of(first, 1), y = propagator_of(second, 1);
                const two_point got = two_point_at(p2, &x, &y);
                assert_near(got.b0, quadrature((integral){p2, first, second, B0}), 1e-8, 1e-8);
                assert_near(got.b1, quadrature((integral){p2, first, second, B1}), 1e-8, 1e-8);
                assert_near(got.b22 + (x.a0 + y.a0) / 4, quadrature((integral){p2, first, second, B22}), 1e-9,
                            1e-9);
            }
}

/* For equal masses B22 - A0/2 tends to p^2 (ln(m^2/Q^2) - p^2/(10 m^2))/12, with no trace of m^2 itself. */
static void heavy_lines_leave_no_rounding_error(void **state)
{
    (void)state;
    const propagator heavy = propagator_of(1e20, 1e4);
    assert_close(two_point_at(-25, &heavy, &heavy).b22, -25 * log(1e16) / 12, 1e-13);
}

static void assert_decomposes(int size, const small_matrix *matrix, const double *value,
                              const small_matrix *u, const small_matrix *v)
{
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++) {
            double element = 0, overlap = 0;
            for (int k = 0; k < size; k++) {
                element += u->at[k][i] * value[k] * v->at[k][j];
                overlap += u->at[i][k] * u->at[j][k];
            }
            assert_near(element, matrix->at[i][j], 0, 1e-13);
            assert_near(overlap, i == j, 0, 1e-14);
        }
    for (int i = 1; i < size; i++)
        assert_true(fabs(value[i - 1]) <= fabs(value[i]));
}

/* Small whole numbers make many of the matrices degenerate or singular. */
static void masses_and_mixings_rebuild_their_matrix(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int n = 0; n < 500; n++) {
        small_matrix matrix, u, v;
        double value[MATRIX_MAX];
        for (int i = 0; i < MATRIX_MAX; i++)
            for (int j = 0; j <= i; j++)
                matrix.at[i][j] = matrix.at[j][i] = random_below(&seed, 5) - 2;
        diagonalise_symmetric(MATRIX_MAX, matrix, BY_MAGNITUDE, value, &u);
        assert_decomposes(MATRIX_MAX, &matrix, value, &u, &u);
        matrix.at[0][1] = random_below(&seed, 5) - 2;
        diagonalise_dirac(&matrix, value, &u, &v);
        assert_decomposes(2, &matrix, value, &u, &v);
        assert_true(value[0] >= 0 && value[1] >= 0);
    }
}

/* The plain iteration of this map runs away, since its slope is -3. */
static void an_unstable_iteration_is_tamed(void **state)
{
    (void)state;
    fixed_point history = {.size = 2};
    double x[2] = {0, 0};
    for (int step = 0; step < 12; step++)
        fixed_point_step(&history, x,
                         (double[]){4 - 3 * x[0] + 0.2 * (x[1] - 2), 1 + sqrt(fabs(x[0] * x[1]) / 2)});
    assert_close(x[0], 1, 1e-8);
    assert_close(x[1], 2, 1e-8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integrals_match_quadrature),
        cmocka_unit_test(heavy_lines_leave_no_rounding_error),
        cmocka_unit_test(masses_and_mixings_rebuild_their_matrix),
        cmocka_unit_test(an_unstable_iteration_is_tamed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
