/* Every root of a function that is costly, has narrow dips and jumps, and is undefined in places.
 *
 * The range is sampled evenly. Then intervals are divided for as long as one may hide something: a change of
 * sign, the edge of a region, a resonance, or the bottom of a dip that may reach zero. */
#ifndef OMEGAH_API_SCAN_ROOTS_H
#define OMEGAH_API_SCAN_ROOTS_H

#include "base/error.h"

#include <stdbool.h>

enum { ROOT_POLES = 4 };

typedef struct {
    double low, high;
    int samples; /* in the first pass, ends included */
    bool logarithmic;
} root_range;

/* Refuses a range that makes no sense, with OMEGAH_USAGE. With 0 samples it chooses the samples. */
omegah_status root_range_complete(root_range *range, omegah_error *err);

typedef struct {
    double x;
    /* The function sets these, which start as zeros. */
    bool defined;
    double value;
    int region;                  /* samples of one region are expected to join smoothly */
    double off_pole[ROOT_POLES]; /* relative distances, each of which passes through 0 at a resonance */
    /* The search sets these. */
    double miss;                          /* from the target; near it, the relative distance */
    int age;                              /* 0 for the first pass, and then counting up */
    bool stalled;                         /* it came from interpolation, and gained little */
    enum { NO_ROOT, ROOT, JUMP } verdict; /* a jump across the target lies between this and the next sample */
} root_sample;

typedef omegah_status root_function(void *context, root_sample *sample, omegah_error *err);

typedef struct {
    root_sample *item; /* in ascending order of x */
    int count;
    bool gave_up; /* intervals were left that may hide a root */
} root_samples;

/* Finds where the function equals `target`, to 1e-4 of that, or for a target of 0 to 1e-4 of the largest
 * value. Fails only if the function does, or without memory. The caller frees `item`, whatever the status. */
omegah_status roots_find(root_function *function, void *context, const root_range *range, double target,
                         root_samples *samples, omegah_error *err);

#endif
