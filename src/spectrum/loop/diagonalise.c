#include "spectrum/loop/diagonalise.h"

#include <math.h>
#include <stdbool.h>

/* Jacobi's method converges quadratically, and four rows need about five sweeps. The limit is for NaN. */
enum { SWEEPS_MAX = 20 };

/* An element is dropped below this share of the two diagonal ones that it joins. */
#define NEGLIGIBLE 1e-17

static void rotate(double *x, double *y, double cosine, double sine)
{
    const double first = cosine * *x - sine * *y;
    *y = sine * *x + cosine * *y;
    *x = first;
}

/* Removes element (i, j) by a rotation of at most 45 degrees. False if there was nothing to remove. */
static bool eliminate(int size, small_matrix *m, small_matrix *rows, int i, int j)
{
    const double element = m->at[i][j], half_gap = (m->at[j][j] - m->at[i][i]) / 2;
    if (fabs(element) <= NEGLIGIBLE * fmin(fabs(m->at[i][i]), fabs(m->at[j][j])))
        return false;
    const double tangent =
        element / (half_gap + copysign(sqrt(half_gap * half_gap + element * element), half_gap));
    if (!isfinite(tangent)) /* both squares have underflowed */
        return false;
    const double cosine = 1 / sqrt(1 + tangent * tangent), sine = tangent * cosine;
    m->at[i][i] -= tangent * element;
    m->at[j][j] += tangent * element;
    m->at[i][j] = m->at[j][i] = 0;
    for (int k = 0; k < size; k++) {
        rotate(&rows->at[i][k], &rows->at[j][k], cosine, sine);
        if (k == i || k == j)
            continue;
        rotate(&m->at[i][k], &m->at[j][k], cosine, sine);
        m->at[k][i] = m->at[i][k];
        m->at[k][j] = m->at[j][k];
    }
    return true;
}

void diagonalise_symmetric(int size, small_matrix matrix, eigenvalue_order order, double *value,
                           small_matrix *rows)
{
    small_matrix unsorted = {{{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}}};
    bool changed = true;
    for (int sweep = 0; sweep < SWEEPS_MAX && changed; sweep++) {
        changed = false;
        for (int i = 0; i < size; i++)
            for (int j = i + 1; j < size; j++)
                changed |= eliminate(size, &matrix, &unsorted, i, j);
    }
    int index[MATRIX_MAX];
    double key[MATRIX_MAX];
    for (int i = 0; i < size; i++) {
        key[i] = order == BY_MAGNITUDE ? fabs(matrix.at[i][i]) : matrix.at[i][i];
        int place = i;
        for (; place > 0 && key[index[place - 1]] > key[i]; place--)
            index[place] = index[place - 1];
        index[place] = i;
    }
    for (int i = 0; i < size; i++) {
        value[i] = matrix.at[index[i]][index[i]];
        for (int k = 0; k < size; k++)
            rows->at[i][k] = unsorted.at[index[i]][k];
    }
}

/* One rotation from the left makes the matrix symmetric, and then one diagonalisation serves both sides. */
void diagonalise_dirac(const small_matrix *matrix, double value[2], small_matrix *u, small_matrix *v)
{
    small_matrix symmetric = *matrix;
    const double trace = matrix->at[0][0] + matrix->at[1][1], skew = matrix->at[0][1] - matrix->at[1][0];
    const double norm = sqrt(trace * trace + skew * skew);
    const double cosine = norm > 0 ? trace / norm : 1, sine = norm > 0 ? skew / norm : 0;
    for (int k = 0; k < 2; k++)
        rotate(&symmetric.at[0][k], &symmetric.at[1][k], cosine, sine);
    symmetric.at[1][0] = symmetric.at[0][1];
    diagonalise_symmetric(2, symmetric, BY_MAGNITUDE, value, v);
    for (int i = 0; i < 2; i++) {
        const double sign = value[i] < 0 ? -1 : 1;
        u->at[i][0] = sign * v->at[i][0];
        u->at[i][1] = sign * v->at[i][1];
        rotate(&u->at[i][0], &u->at[i][1], cosine, -sine);
        value[i] = fabs(value[i]);
    }
}
