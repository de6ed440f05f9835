/* Holding results against their benchmarks, and saying what moved. */
#ifndef OMEGAH_BENCHMARKS_JUDGEMENT_H
#define OMEGAH_BENCHMARKS_JUDGEMENT_H

#include "benchmarks/benchmark_file.h"
#include "report/report.h"

/* Start from {0}. */
typedef struct {
    text rows, cases; /* of the table, and of the JUnit suite */
    int points, values, points_moved, values_moved, points_failed;
    omegah_status worst; /* OMEGAH_MISMATCH, or the highest status of a point that could not be run */
} judgement;

void judgement_add(judgement *v, const benchmark_point *point, const report *r);

/* Appends the table with its closing line, and the XML. Frees the verdict's own texts. */
void judgement_finish(judgement *v, const char *suite, text *summary, text *junit);

#endif
