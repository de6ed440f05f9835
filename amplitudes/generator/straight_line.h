/* Turns polynomials in the kinematic variables into straight-line C that computes nothing twice. */
#ifndef OMEGAH_GENERATOR_STRAIGHT_LINE_H
#define OMEGAH_GENERATOR_STRAIGHT_LINE_H

#include "amplitudes/algebra/poly.h"

#include <stdio.h>

typedef struct straight_line straight_line;

/* Starts a function body, which reads k[] and writes shape[]. */
straight_line *straight_line_open(FILE *out);

/* The polynomial is *factor times the shape whose index is returned. */
int straight_line_shape(straight_line *code, poly value, double *factor);

int straight_line_shape_count(const straight_line *code);

#endif
