/* The scalar one-loop integrals with two, three and four propagators at zero external momentum. Arguments are
 * squared masses in any one unit; the triangle has the inverse of that unit, and the box its square.
 *
 * They are divided differences of x ln x, as the function H in appendix B.4.2 of hep-ph/0405253 is. Those
 * lose their digits for close arguments, where a series takes over. tests/model/test_loop_integrals.c
 * compares both forms with the defining integral, on each side of the switch. */
#include "model/loop_integrals.h"

#include <math.h>

/* Arguments within this share of the largest are expanded about it; the series then holds to 1e-13. */
#define SERIES_SPREAD 0.02
enum { SERIES_TERMS = 9 };

double loop_bubble(double x)
{
    if (x == 0 || x == 1)
        return x;
    return x * log(x) / (x - 1); /* x - 1 is exact near 1, so no digits are lost */
}

/* The integral of q^2 dq^2 over the product of q^2 + x[i], for three or four rising x[i] that are close. Each
 * propagator is a geometric series in its distance from the largest, and h[j] has the terms of order j. */
static double series(const double *x, int count)
{
    const double top = x[count - 1];
    double h[SERIES_TERMS] = {1};
    for (int i = 0; i < count - 1; i++) {
        const double distance = (top - x[i]) / top;
        for (int j = 1; j < SERIES_TERMS; j++)
            h[j] += distance * h[j - 1];
    }
    double sum = 0;
    for (int j = SERIES_TERMS - 1; j >= 0; j--)
        sum += h[j] / ((count + j - 1) * (count + j - 2));
    return count == 3 ? sum / top : sum / top / top;
}

static double sorted_triangle(const double x[3])
{
    if (x[2] - x[0] <= SERIES_SPREAD * x[2])
        return series(x, 3);
    return (loop_bubble(x[2] / x[1]) - loop_bubble(x[0] / x[1])) / (x[2] - x[0]);
}

static void sort(double *x, int count)
{
    for (int i = 1; i < count; i++)
        for (int j = i; j > 0 && x[j] < x[j - 1]; j--) {
            const double lower = x[j];
            x[j] = x[j - 1];
            x[j - 1] = lower;
        }
}

double loop_triangle(double a, double b, double c)
{
    double x[] = {a, b, c};
    sort(x, 3);
    return sorted_triangle(x);
}

double loop_box(double a, double b, double c, double d)
{
    double x[] = {a, b, c, d};
    sort(x, 4);
    if (x[3] - x[0] <= SERIES_SPREAD * x[3])
        return series(x, 4);
    return (sorted_triangle(x) - sorted_triangle(x + 1)) / (x[3] - x[0]);
}
