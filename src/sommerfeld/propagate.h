/* The inner loop of schroedinger.c, which carries a batch of energies across the radial grid. It is compiled
 * for each instruction set, and all give the same bits. Powers of GeV throughout. */
#ifndef OMEGAH_SOMMERFELD_PROPAGATE_H
#define OMEGAH_SOMMERFELD_PROPAGATE_H

#include "sommerfeld/channels.h"

/* An interval of the grid is a row of numbers: its half width, each channel's reference potential, and the
 * triangles of the kicks at its outer end and at its middle. */
enum { INTERVAL_HALF_WIDTH, INTERVAL_REFERENCE };

static inline int interval_kick(int channels, int which)
{
    return INTERVAL_REFERENCE + channels + which * entry_count(channels);
}

static inline int interval_length(int channels)
{
    return interval_kick(channels, 2);
}

typedef struct {
    int channel_count, energy_count;
    const double *intervals, *end; /* outermost first */
    complex_batch k_squared[CHANNELS_MAX];
    double largest_k_squared[CHANNELS_MAX]; /* in size, over the batch */

    complex_batch *z;   /* the triangle of -w' w^-1, which is carried inwards */
    complex_batch *row; /* NULL, or a row of the matrix that takes w here to w outside; likewise */
} propagation;

void propagate_portable(const propagation *p);
void propagate_avx2(const propagation *p);
void propagate_avx512(const propagation *p);

#endif
