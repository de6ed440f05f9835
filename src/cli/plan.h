/* What the flags --scan, --random, --solve and --columns ask for, apart from the points' files. */
#ifndef OMEGAH_CLI_PLAN_H
#define OMEGAH_CLI_PLAN_H

#include "cli/arguments.h"
#include "cli/ranges.h"

#include <omegah/scan.h>

#include <stdint.h>

#define GRID_POINTS_MAX 1000000000LL /* two weeks of one core */

enum { NAME_SIZE = 72 };

/* Start from all zeros. */
typedef struct {
    omegah_scan *scan;
    bool solves;
    /* The parameters that vary: those of a table, then those of the grid, then the one that is solved for. */
    char name[OMEGAH_VARIED_MAX + 1][NAME_SIZE];
    int varied; /* without the last */

    range axis[REPEATS_MAX];
    int axes;
    long long size; /* of the grid, or the number of draws; 1 without --scan */
    bool is_random;
    uint64_t seed;
} plan;

/* Each function that returns a status says what is wrong. This one checks the ranges. */
omegah_status plan_start(plan *p, const arguments *args);

/* Between the two, a table adds its parameters. */
omegah_status plan_vary(plan *p, const char *name, const char *origin);
omegah_status plan_finish(plan *p, const arguments *args);

/* Sets the grid's share of `values` for its point with this number, from 0. */
void plan_values(const plan *p, long long number, double *values);

#endif
