/* The axes of a scan's picture, the colour's among them. */
#ifndef OMEGAH_CLI_PLOT_AXIS_H
#define OMEGAH_CLI_PLOT_AXIS_H

#include "cli/samples.h"

typedef enum { SCALE_FOUND, SCALE_LINEAR, SCALE_LOGARITHMIC } axis_scale;

typedef struct {
    double *value; /* the distinct ones, rising */
    size_t count;
    bool logarithmic;
} axis;

/* From the samples that have a place; for the colour, from those with a neutral LSP. False without memory.
 * The caller frees `value`. */
bool axis_make(const sample_list *list, axis_role role, axis_scale scale, axis *a);

/* Where one of its values stands. */
size_t axis_index(const axis *a, double value);

/* The value at a fractional index, which may lie a little beyond either end. It needs two values or more. */
double axis_at(const axis *a, double index);

#endif
