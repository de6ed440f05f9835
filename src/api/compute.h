/* From a model to the numbers of a report. */
#ifndef OMEGAH_API_COMPUTE_H
#define OMEGAH_API_COMPUTE_H

#include "api/computation.h"

/* Computes the chosen parts for r.model, and sets the status of each and of the whole. */
void compute_parts(omegah_result *result, const omegah_options *o);

/* The same with no more than one quantity needs, for a search that asks many times. */
void compute_quantity(omegah_result *result, const omegah_options *o, quantity wanted);

/* Sets the status of the whole, unless it has a higher one. */
void result_fail(omegah_result *result, const omegah_error *cause);

#endif
