/* The parts of the benchmark. Times are CPU times, so that a busy machine matters little. */
#ifndef OMEGAH_TESTS_BENCH_H
#define OMEGAH_TESTS_BENCH_H

#include "model/mssm.h"

/* The median time of one call, in microseconds. */
double median_time(void (*call)(void *context), void *context);

/* The CPU time of all child processes that have ended. */
double children_milliseconds(void);

double median_of(double *values, int count);

/* Ends the benchmark with the error's message unless the status is OMEGAH_OK. */
void must(omegah_status status, const omegah_error *err);

void read_point(const char *path, mssm *point);

/* The file's name without folder and extension, for a column of width NAME_WIDTH. */
enum { NAME_WIDTH = 22 };
void print_name(const char *path);

void bench_stages(char *const *files, int count);
void bench_kernels(const char *file);

/* Beside SPheno if OMEGAH_SPHENO names it. With no files it takes those of tests/data/decays. */
void bench_decays(char *const *files, int count);

/* `peer` may be NULL; otherwise it is run with one file as its argument. */
void bench_processes(char *const *files, int count, char *peer);

#endif
