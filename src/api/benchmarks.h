/* What checking and recording benchmarks share. */
#ifndef OMEGAH_API_BENCHMARKS_H
#define OMEGAH_API_BENCHMARKS_H

#include "api/compute.h"
#include "benchmarks/benchmark_file.h"

typedef struct {
    const char *path;
    text content;
    benchmark_file file;
    const omegah_options *options; /* the caller's, which win over the file's */
} benchmarks;

/* Parses `content`, which the caller has filled. */
omegah_status benchmarks_parse(benchmarks *b, omegah_error *err);
void benchmarks_free(benchmarks *b);

/* The folder of the file with its closing slash; empty for the current one. Paths in the file start there. */
span benchmarks_folder(const benchmarks *b);

/* Fails only if there is no result: a point that cannot be computed has its status in the result. */
omegah_status benchmarks_run(const benchmarks *b, const benchmark_point *point, omegah_result **result,
                             omegah_error *err);

#endif
