/* What the handle for a scan holds, and the results of its points. */
#ifndef OMEGAH_API_SCAN_H
#define OMEGAH_API_SCAN_H

#include <omegah/scan.h>

#include "api/result.h"
#include "api/scan_roots.h"

struct omegah_scan {
    named_values varied, shown; /* names only */

    /* What is solved for. */
    named_values sought; /* its one name, or none */
    named_values goal;   /* the options "solve" and "target", as results record them */
    root_range range;
    quantity measured;
    double target;
};

/* One point of a scan. `values` is NULL where they are not known, as for a header. */
typedef struct {
    const omegah_scan *scan;
    const omegah_input *input;
    const double *values;
    const omegah_options *o;
    double solved;           /* the value of the parameter that is sought; NAN if there is none */
    int solution, solutions; /* its number, from 1, and how many there are; -1 if that is not known */
} scan_point;

scan_point scan_point_of(const omegah_scan *scan, const omegah_input *input, const double *values,
                         const omegah_options *options);

/* Adds the overrides that the point stands for. Those whose value is not finite are empty. */
void scan_point_overrides(const scan_point *p, named_values *list);

/* The point's result, for result_finish. With a `cause` the point is not run, and fails with that. */
omegah_result *scan_point_result(const scan_point *p, const omegah_error *cause);

#endif
