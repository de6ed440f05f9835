/* Constants that every stage shares. */
#ifndef OMEGAH_BASE_CONSTANTS_H
#define OMEGAH_BASE_CONSTANTS_H

#define PI 3.14159265358979323846
#define SQRT2 1.41421356237309504880

#define PB_PER_INVERSE_GEV2 3.8937966e8 /* (hbar c)^2 in pb GeV^2 */
#define CM3_PER_S_PER_PB 2.99792458e-26 /* 1 pb times the speed of light */
#define HBAR 6.582119569e-25            /* GeV s */
#define PLANCK_MASS 1.22e19             /* GeV; not the reduced one */

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

static inline double square(double x)
{
    return x * x;
}

#endif
