/* The benchmark of the loop-level spectrum. */
#ifndef OMEGAH_TESTS_BENCH_SPECTRUM_H
#define OMEGAH_TESTS_BENCH_SPECTRUM_H

void bench_spectrum(void);

#endif
