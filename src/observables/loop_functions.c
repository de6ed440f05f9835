/* The dimensionless loop functions of b -> s gamma (hep-ph/0405253, appendix B) and of a_mu (Martin and
 * Wells, hep-ph/0103067).
 *
 * Each function is a table of its printed terms. One routine adds them up; another expands them about x = 1,
 * where their poles cancel, so no series is written by hand. tests/observables/test_loop_functions.c checks
 * that the two meet, and checks the limits at x = 1. */
#include "observables/loop_functions.h"

#include <gsl/gsl_poly.h>
#include <gsl/gsl_sf_dilog.h>
#include <math.h>
#include <string.h>

typedef enum { ONE, LOG, LOG_SQUARED, DILOG, FACTOR_COUNT } factor; /* 1, ln x, ln^2 x, Li_2(1 - 1/x) */

/* The first three are the largest that the table needs. The series holds to 1e-9 within LOOP_SERIES_RADIUS.
 */
enum { COEFFICIENTS = 6, TERMS_MAX = 4, POLE_MAX = 5, SERIES_TERMS = 18 };

/* scale (c0 + c1 x + ... + c5 x^5) factor/(x - 1)^pole */
typedef struct {
    double scale;
    short polynomial[COEFFICIENTS];
    factor factor;
    int pole;
} term;

// clang-format off
static const term functions[LOOP_FUNCTION_COUNT][TERMS_MAX] = {
    /* Eqs. (B.34), (B.35), (B.51), (B.58) and (B.59) at leading order; then (B.41), (B.42) and (B.24) for the SM,
     * and (B.53) to (B.57) for the charged Higgs boson. */
    [LOOP_F7_1] = {{1.0 / 24, {0, 7, -5, -8}, ONE, 3}, {1.0 / 4, {0, 0, -2, 3}, LOG, 4}},
    [LOOP_F8_1] = {{1.0 / 8, {0, 2, 5, -1}, ONE, 3},   {-3.0 / 4, {0, 0, 1}, LOG, 4}},
    [LOOP_F7_2] = {{1.0 / 12, {0, 3, -5}, ONE, 2},     {1.0 / 6, {0, -2, 3}, LOG, 3}},
    [LOOP_F8_2] = {{1.0 / 4, {0, 3, -1}, ONE, 2},      {-1.0 / 2, {0, 1}, LOG, 3}},
    [LOOP_F7_3] = {{1.0 / 6, {5, -7}, ONE, 2},         {1.0 / 3, {0, -2, 3}, LOG, 3}},
    [LOOP_F8_3] = {{1.0 / 2, {1, 1}, ONE, 2},          {-1, {0, 1}, LOG, 3}},
    [LOOP_G7] = {
        {1.0 / 9, {0, -8, 80, -122, -16}, DILOG, 4},
        {1.0 / 3, {0, 0, -28, 46, 6}, LOG_SQUARED, 5},
        {1.0 / 81, {208, -1364, 3244, -2262, -588, -102}, LOG, 5},
        {1.0 / 486, {-436, 2509, -10740, 12205, 1646}, ONE, 4}},
    [LOOP_G8] = {
        {1.0 / 6, {0, 1, 41, 40, -4}, DILOG, 4},
        {1.0 / 2, {0, 0, -31, -17}, LOG_SQUARED, 5},
        {1.0 / 216, {280, -1994, 2857, 4893, 1086, -210}, LOG, 5},
        {1.0 / 1296, {-508, 610, -28209, -14102, 737}, ONE, 4}},
    [LOOP_E] = {
        {-1.0 / 12, {0, 18, -11, -1}, ONE, 3},
        {1.0 / 6, {0, 0, 15, -16, 4}, LOG, 4},
        {-2.0 / 3, {1}, LOG, 0}},
    [LOOP_G7_H] = {
        {-16.0 / 9, {0, -3, 7, -2}, DILOG, 3},
        {-4.0 / 9, {0, 8, -14, -3}, LOG_SQUARED, 4},
        {-8.0 / 9, {0, -3, -1, 12, -2}, LOG, 4},
        {-4.0 / 3, {0, 7, -13, 2}, ONE, 3}},
    [LOOP_G8_H] = {
        {-1.0 / 6, {0, -36, 25, -17}, DILOG, 3},
        {-1.0 / 3, {0, 19, 17}, LOG_SQUARED, 4},
        {-1.0 / 12, {0, -3, -187, 12, -14}, LOG, 4},
        {-1.0 / 8, {0, 143, -44, 29}, ONE, 3}},
    [LOOP_G7_H_COT] = {
        {2.0 / 9, {0, 0, 18, -37, 8}, DILOG, 4},
        {2.0 / 9, {0, 0, -14, 23, 3}, LOG_SQUARED, 5},
        {2.0 / 81, {0, -50, 251, -174, -192, 21}, LOG, 5},
        {1.0 / 486, {0, 797, -5436, 7569, -1202}, ONE, 4}},
    [LOOP_G8_H_COT] = {
        {1.0 / 6, {0, 0, 30, -17, 13}, DILOG, 4},
        {-1.0 / 6, {0, 0, 31, 17}, LOG_SQUARED, 5},
        {1.0 / 216, {0, -226, 817, 1353, 318, 42}, LOG, 5},
        {1.0 / 1296, {0, 1130, -18153, 7650, -4451}, ONE, 4}},
    [LOOP_DELTA7_H] =     {{-2.0 / 9, {0, 21, -47, 8}, ONE, 3},          {-4.0 / 9, {0, -8, 14, 3}, LOG, 4}},
    [LOOP_DELTA8_H] =     {{-1.0 / 6, {0, 81, -16, 7}, ONE, 3},          {1.0 / 3, {0, 19, 17}, LOG, 4}},
    [LOOP_DELTA7_H_COT] = {{1.0 / 27, {0, -31, -18, 135, -14}, ONE, 4},  {2.0 / 9, {0, 0, 14, -23, -3}, LOG, 5}},
    [LOOP_DELTA8_H_COT] = {{1.0 / 36, {0, -38, -261, 18, -7}, ONE, 4},   {1.0 / 6, {0, 0, 31, 17}, LOG, 5}},
    [LOOP_E_H_COT] =      {{1.0 / 36, {0, 16, -29, 7}, ONE, 3},          {1.0 / 6, {0, -2, 3}, LOG, 4}},

    /* Martin and Wells. */
    [LOOP_F1_N] = {{2, {1, -6, 3, 2}, ONE, 4},    {-12, {0, 0, 1}, LOG, 4}},
    [LOOP_F2_N] = {{-3, {1, 0, -1}, ONE, 3},      {-6, {0, 1}, LOG, 3}},
    [LOOP_F1_C] = {{2, {2, 3, -6, 1}, ONE, 4},    {12, {0, 1}, LOG, 4}},
    [LOOP_F2_C] = {{3.0 / 2, {3, -4, 1}, ONE, 3}, {3, {1}, LOG, 3}},
};
// clang-format on

double dilogarithm(double x)
{
    return x >= 0 && x <= 1 ? gsl_sf_dilog(x) : NAN; /* a NaN would reach GSL's error handler */
}

static double factor_value(factor f, double x, double log_x)
{
    if (f == DILOG)
        return x > 1 ? dilogarithm(1 - 1 / x) : -dilogarithm(1 - x) - log_x * log_x / 2;
    return f == ONE ? 1 : f == LOG ? log_x : log_x * log_x;
}

static double as_printed(const term *terms, double x)
{
    const double log_x = log(x), inverse = 1 / (x - 1);
    double sum = 0;
    for (const term *t = terms; t < terms + TERMS_MAX && t->scale != 0; t++) {
        double value = 0;
        for (int i = COEFFICIENTS - 1; i >= 0; i--)
            value = value * x + t->polynomial[i];
        for (int i = 0; i < t->pole; i++)
            value *= inverse;
        sum += t->scale * value * factor_value(t->factor, x, log_x);
    }
    return sum;
}

/* The Taylor coefficients of each factor in u = x - 1. Li_2(1 - 1/x) is -Li_2(-u) - ln^2(x)/2. */
static void expand_factors(double series[FACTOR_COUNT][POLE_MAX + SERIES_TERMS])
{
    double harmonic = 0;
    series[ONE][0] = 1;
#pragma GCC unroll 32 /* so that the compiler does the divisions */
    for (int k = 1; k < POLE_MAX + SERIES_TERMS; k++) {
        series[LOG][k] = (k % 2 ? 1.0 : -1.0) / k;
        series[LOG_SQUARED][k] = -2 * harmonic * series[LOG][k];
        series[DILOG][k] = series[LOG][k] * (1.0 / k + harmonic);
        harmonic += 1.0 / k;
    }
}

static double as_series(const term *terms, double u)
{
    double factors[FACTOR_COUNT][POLE_MAX + SERIES_TERMS] = {{0}}, series[SERIES_TERMS] = {0};
    expand_factors(factors);
    for (const term *t = terms; t < terms + TERMS_MAX && t->scale != 0; t++) {
        double shifted[COEFFICIENTS]; /* the polynomial in powers of u */
        for (int i = 0; i < COEFFICIENTS; i++)
            shifted[i] = t->polynomial[i];
        for (int i = 0; i < COEFFICIENTS - 1; i++)
            for (int j = COEFFICIENTS - 2; j >= i; j--)
                shifted[j] += shifted[j + 1];
        double padded[COEFFICIENTS + POLE_MAX + SERIES_TERMS] = {0}; /* with zeros for negative powers */
        memcpy(padded + COEFFICIENTS, factors[t->factor], sizeof factors[t->factor]);
        for (int i = 0; i < COEFFICIENTS; i++)
            for (int k = 0; k < SERIES_TERMS && shifted[i] != 0; k++)
                series[k] += t->scale * shifted[i] * padded[COEFFICIENTS + k + t->pole - i];
    }
    return gsl_poly_eval(series, SERIES_TERMS, u);
}

double loop_function(loop_name name, double x)
{
    if (fabs(x - 1) < LOOP_SERIES_RADIUS)
        return as_series(functions[name], x - 1);
    return as_printed(functions[name], x == 0 ? 1e-300 : x); /* so that x ln x is 0 */
}
