/* Speeds up the iteration x -> F(x) by Anderson's method: the next point is the combination of the last few
 * images whose residual F(x) - x would be smallest if F were linear. It also tames an iteration that would
 * oscillate. The components should be scaled to matter alike. */
#ifndef OMEGAH_SPECTRUM_LOOP_FIXED_POINT_H
#define OMEGAH_SPECTRUM_LOOP_FIXED_POINT_H

enum { FIXED_POINT_SIZE_MAX = 16, FIXED_POINT_MEMORY = 6 };

/* Set `size`, and `count` to 0, to start or to forget the past. */
typedef struct {
    int size, count;
    double image[FIXED_POINT_MEMORY][FIXED_POINT_SIZE_MAX]; /* the newest first */
    double residual[FIXED_POINT_MEMORY][FIXED_POINT_SIZE_MAX];
} fixed_point;

/* Given F(x), replaces x by the next point to try. */
void fixed_point_step(fixed_point *history, double *x, const double *image);

#endif
