/* Recording values into a benchmark file. The old text is copied, and only numbers and new lines are put into
 * it, so that the user's comments, order and tolerances stay. Changes must come in the order of the file. */
#ifndef OMEGAH_BENCHMARKS_EDITOR_H
#define OMEGAH_BENCHMARKS_EDITOR_H

#include "benchmarks/benchmark_file.h"
#include "report/report.h"

/* Start with the first two members. The caller frees `out`. */
typedef struct {
    const char *path; /* for messages */
    span old;
    size_t copied; /* of the old text */
    text out;
} benchmark_editor;

/* Puts today's values in place of those that the point has, or adds them if it has none. */
omegah_status editor_refresh(benchmark_editor *e, const benchmark_point *point, const report *r,
                             omegah_error *err);

/* Adds a point, with its name, file, options and overrides, at the end of the list. */
void editor_add(benchmark_editor *e, opening *end, const benchmark_point *point, const report *r);

/* Copies the rest, and refuses a text that does not read back with at least `old_count` points. */
omegah_status editor_finish(benchmark_editor *e, int old_count, omegah_error *err);

#endif
