#include "spectrum/loop/fixed_point.h"

#include <string.h>

/* An older step is dropped if less than this share of its squared length points in a new direction. */
#define INDEPENDENT 1e-8

static double dot(int size, const double *a, const double *b)
{
    double sum = 0;
    for (int i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

static void subtract_multiple(int size, double *from, double factor, const double *what)
{
    for (int i = 0; i < size; i++)
        from[i] -= factor * what[i];
}

void fixed_point_step(fixed_point *history, double *x, const double *image)
{
    const int size = history->size,
              older = history->count < FIXED_POINT_MEMORY ? history->count : history->count - 1;
    memmove(history->image[1], history->image[0], older * sizeof history->image[0]);
    memmove(history->residual[1], history->residual[0], older * sizeof history->residual[0]);
    history->count = older + 1;
    for (int i = 0; i < size; i++) {
        history->residual[0][i] = image[i] - x[i];
        history->image[0][i] = x[i] = image[i];
    }

    /* Gram-Schmidt on the changes of the residual. The changes of the image follow suit. */
    double change[FIXED_POINT_MEMORY][FIXED_POINT_SIZE_MAX], move[FIXED_POINT_MEMORY][FIXED_POINT_SIZE_MAX];
    double length2[FIXED_POINT_MEMORY];
    int kept = 0;
    for (int k = 0; k < older; k++) {
        for (int i = 0; i < size; i++) {
            change[kept][i] = history->residual[k][i] - history->residual[k + 1][i];
            move[kept][i] = history->image[k][i] - history->image[k + 1][i];
        }
        const double before = dot(size, change[kept], change[kept]);
        for (int j = 0; j < kept; j++) {
            const double along = dot(size, change[kept], change[j]) / length2[j];
            subtract_multiple(size, change[kept], along, change[j]);
            subtract_multiple(size, move[kept], along, move[j]);
        }
        length2[kept] = dot(size, change[kept], change[kept]);
        if (length2[kept] > INDEPENDENT * before) {
            subtract_multiple(size, x, dot(size, history->residual[0], change[kept]) / length2[kept],
                              move[kept]);
            kept++;
        }
    }
}
