/* From a model to the numbers of a report. */
#ifndef OMEGAH_API_COMPUTE_H
#define OMEGAH_API_COMPUTE_H

#include "api/options.h"

typedef struct {
    omegah_error failure; /* the status is OMEGAH_OK if there is a point */
    mssm point;
} default_spectrum;

struct omegah_result {
    report r;
    bool out_of_memory;

    /* For "best", while the parts are computed: the spectrum of the default run, if that is another. */
    const default_spectrum *beside;
};

/* Computes the chosen parts for r.model, and sets the status of each and of the whole. */
void compute_parts(omegah_result *result, const omegah_options *o);

/* The same with no more than one quantity needs, for a search that asks many times. */
void compute_quantity(omegah_result *result, const omegah_options *o, quantity wanted);

/* Sets the status of the whole, unless it has a higher one. */
void result_fail(omegah_result *result, const omegah_error *cause);

/* The relic density's options; `dof` is NULL unless that option was set. */
relic_options effects_of(const omegah_options *o);

/* Without --dof, `*opened` is a table for the caller to free once `out` has served. */
omegah_status options_for_relic(const omegah_options *o, relic_options *out, dof_table **opened,
                                omegah_error *err);

#endif
