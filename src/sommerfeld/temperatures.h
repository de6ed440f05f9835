/* The temperatures at which long-range effects are tabulated, in GeV. */
#ifndef OMEGAH_SOMMERFELD_TEMPERATURES_H
#define OMEGAH_SOMMERFELD_TEMPERATURES_H

#include <math.h>

enum { STEPS_PER_HALVING = 6, TEMPERATURE_STEPS_MAX = 30 * STEPS_PER_HALVING };

/* T_j = hottest 2^(-j/STEPS_PER_HALVING) for j < count. */
typedef struct {
    double hottest;
    int count;
} temperature_range;

static inline double temperature_at(temperature_range range, int j)
{
    return range.hottest * exp2(-(double)j / STEPS_PER_HALVING);
}

#endif
