/* Benchmark files: points with stored values and tolerances, in YAML. docs/scans.md describes the format. */
#ifndef OMEGAH_BENCHMARKS_BENCHMARK_FILE_H
#define OMEGAH_BENCHMARKS_BENCHMARK_FILE_H

#include "report/named_values.h"
#include "report/quantity.h"

enum { BENCHMARK_SCHEMA = 1 };

/* A value holds if |found - expected| <= relative |expected| + absolute. */
typedef struct {
    double relative, absolute;
} tolerance;

/* Where the file states no tolerance. */
#define DEFAULT_TOLERANCE ((tolerance){1e-3, 0})

typedef struct {
    quantity what;
    double value;
    tolerance allowed;
    size_t begin, end; /* the bytes of the number in the file */
} expectation;

/* Where more can be put into a mapping or list without disturbing what is there. */
typedef struct {
    size_t offset;
    int indent;
    bool in_brackets, empty;
} opening;

typedef struct {
    char *name, *file; /* `file` is NULL for a point that options make up */
    int line;
    named_values options, set;
    expectation *expected;
    int expected_count;
    opening end;
} benchmark_point;

typedef struct {
    named_values options;
    benchmark_point *point;
    int count;
    opening end; /* of the list of points */
} benchmark_file;

/* `content` is UTF-8 without a byte order mark; messages call it `name`. Fails with OMEGAH_BAD_INPUT. The
 * caller frees `file` whatever the status. */
omegah_status benchmark_file_parse(span content, const char *name, benchmark_file *file, omegah_error *err);
void benchmark_file_free(benchmark_file *file);

#endif
