/* The colour factors that colour.c finds from Casimirs and sum rules, against explicit SU(3) matrices. */
#include "support/check.h"

#include <complex.h>
#include <math.h>
#include <stdlib.h>

#include "base/constants.h"
#include "sommerfeld/colour.h"

enum { GLUONS = 8, STATES_MAX = 64 };

typedef struct {
    double complex at[STATES_MAX][STATES_MAX];
} matrix;

/* Half of Gell-Mann's matrix a. */
static double complex triplet(int a, int i, int j)
{
    static const int row[] = {0, 0, 0, 0, 1, 1}, column[] = {1, 1, 2, 2, 2, 2};
    if (a == 6)
        return i != j ? 0 : i == 0 ? 0.5 : i == 1 ? -0.5 : 0;
    if (a == 7)
        return i != j ? 0 : (i == 2 ? -1 : 0.5) / sqrt(3);
    const double complex upper = a % 2 ? -0.5 * I : 0.5;
    return i == row[a] && j == column[a] ? upper : j == row[a] && i == column[a] ? conj(upper) : 0;
}

/* In the octet, (T^a)_bc = 2 tr(T^b [T^a, T^c]). */
static double complex generator(int representation, int a, int b, int c)
{
    if (representation != 8)
        return representation == 1 ? 0 : representation == 3 ? triplet(a, b, c) : -triplet(a, c, b);
    double complex sum = 0;
    for (int n = 0; n < 27; n++) {
        const int i = n / 9, j = n / 3 % 3, k = n % 3;
        sum += 2 * triplet(b, i, j) *
               (triplet(a, j, k) * triplet(c, k, i) - triplet(c, j, k) * triplet(a, k, i));
    }
    return sum;
}

/* sum += factor a b */
static void add_product(int n, double factor, const matrix *a, const matrix *b, matrix *sum)
{
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n; k++)
            for (int j = 0; j < n && a->at[i][k] != 0; j++)
                sum->at[i][j] += factor * a->at[i][k] * b->at[k][j];
}

static double trace_of_product(int n, const matrix *a, const matrix *b)
{
    double complex sum = 0;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            sum += a->at[i][j] * b->at[j][i];
    return creal(sum);
}

typedef struct {
    int size;
    matrix own[2][GLUONS], force, projector[MULTIPLETS_MAX], projected[MULTIPLETS_MAX], scratch;
} pair_space;

static void set_generators(pair_space *s, int first, int second)
{
    const int rows = abs(first), columns = abs(second);
    s->size = rows * columns;
    for (int a = 0; a < GLUONS; a++) {
        for (int i = 0; i < s->size; i++) {
            for (int k = 0; k < rows; k++)
                s->own[0][a].at[i][k * columns + i % columns] = generator(first, a, i / columns, k);
            for (int k = 0; k < columns; k++)
                s->own[1][a].at[i][i - i % columns + k] = generator(second, a, i % columns, k);
        }
        add_product(s->size, 1, &s->own[0][a], &s->own[1][a], &s->force);
    }
}

/* Starts from the states of the multiplet's symmetry, and removes those with any other value of T_1.T_2. */
static void set_projector(pair_space *s, const colour_product *product, int m, int columns)
{
    matrix *p = &s->projector[m];
    const int symmetry = product->multiplet[m].symmetry;
    for (int i = 0; i < s->size; i++) {
        p->at[i][i] += symmetry ? 0.5 : 1;
        if (symmetry)
            p->at[i][i % columns * columns + i / columns] += 0.5 * symmetry;
    }
    for (int other = 0; other < product->count; other++) {
        const double own = colour_force(product, m), removed = colour_force(product, other);
        if (removed == own)
            continue;
        s->scratch = *p;
        for (int i = 0; i < s->size; i++)
            for (int j = 0; j < s->size; j++)
                p->at[i][j] *= -removed / (own - removed);
        add_product(s->size, 1 / (own - removed), &s->force, &s->scratch, p);
    }
}

static void check_pair(int first, int second, double share)
{
    const colour_product product = colour_product_of(first, second);
    pair_space *s = calloc(1, sizeof *s);
    set_generators(s, first, second);
    int dimensions = 0;
    for (int m = 0; m < product.count; m++) {
        set_projector(s, &product, m, abs(second));
        const int dimension = product.multiplet[m].dimension;
        assert_close(trace_of_product(s->size, &s->projector[m], &s->projector[m]), dimension, 1e-12);
        assert_near(trace_of_product(s->size, &s->projector[m], &s->force),
                    dimension * colour_force(&product, m), 0, 1e-11);
        dimensions += dimension;
    }
    assert_int_equal(dimensions, s->size);

    double want[MULTIPLETS_MAX][MULTIPLETS_MAX] = {{0}}, got[MULTIPLETS_MAX][MULTIPLETS_MAX];
    for (int a = 0; a < GLUONS; a++) {
        for (int m = 0; m < product.count; m++) {
            s->projected[m] = (matrix){{{0}}};
            add_product(s->size, 1 - share, &s->own[0][a], &s->projector[m], &s->projected[m]);
            add_product(s->size, -share, &s->own[1][a], &s->projector[m], &s->projected[m]);
        }
        for (int i = 0; i < product.count; i++)
            for (int j = 0; j < product.count; j++)
                want[i][j] += trace_of_product(s->size, &s->projected[i], &s->projected[j]);
    }
    colour_dipole_weights(&product, share, got);
    for (int i = 0; i < product.count; i++)
        for (int j = 0; j < product.count; j++)
            assert_near(got[i][j], want[i][j], 0, 1e-11);
    free(s);
}

static void two_gluinos(void **state)
{
    (void)state;
    check_pair(8, 8, 0.5);
}

static void pairs_of_unequal_mass(void **state)
{
    (void)state;
    static const int pairs[][2] = {{3, -3}, {3, 3}, {-3, -3}, {3, 8}, {8, -3}, {3, 1}, {1, 8}, {1, 1}};
    for (int i = 0; i < COUNT_OF(pairs); i++)
        check_pair(pairs[i][0], pairs[i][1], 0.37);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(two_gluinos),
                                       cmocka_unit_test(pairs_of_unequal_mass)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
