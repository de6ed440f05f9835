/* Matrices over the two-particle channels that long-range forces mix. */
#ifndef OMEGAH_SOMMERFELD_CHANNELS_H
#define OMEGAH_SOMMERFELD_CHANNELS_H

#include <complex.h>

#ifndef CMPLX /* glibc withholds it from clang */
#define CMPLX(re, im) __builtin_complex((double)(re), (double)(im))
#endif

enum {
    CHANNELS_MAX = 14, /* the neutral pairs of four neutralinos and two charginos */
    ENTRIES_MAX = CHANNELS_MAX * (CHANNELS_MAX + 1) / 2,
    BATCH = 8, /* energies that are solved together */
};

/* A symmetric matrix is stored as its triangle, so that a small one is contiguous. */
static inline int entry_of(int a, int b)
{
    return a < b ? b * (b + 1) / 2 + a : a * (a + 1) / 2 + b;
}

static inline int entry_count(int channels)
{
    return channels * (channels + 1) / 2;
}

/* One complex number for each energy of a batch. */
typedef struct {
    double re[BATCH], im[BATCH];
} complex_batch;

static inline double complex batch_get(const complex_batch *batch, int i)
{
    return CMPLX(batch->re[i], batch->im[i]);
}

static inline void batch_set(complex_batch *batch, int i, double complex value)
{
    batch->re[i] = creal(value);
    batch->im[i] = cimag(value);
}

static inline double norm_squared(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* C's complex product and quotient are slow, since they guard against overflow. These do not. */
static inline double complex times(double complex a, double complex b)
{
    return CMPLX(creal(a) * creal(b) - cimag(a) * cimag(b), creal(a) * cimag(b) + cimag(a) * creal(b));
}

static inline double complex reciprocal(double complex z)
{
    return conj(z) * (1 / norm_squared(z));
}

#endif
