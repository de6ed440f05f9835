/* The body of propagate.h's functions. Each instruction set includes it once, after defining vec (a vector of
 * doubles), its length LANES, and KERNEL_FUNCTION (how to declare a function that uses it). A lane is one
 * energy. */
#ifndef OMEGAH_SOMMERFELD_PROPAGATE_BODY_H
#define OMEGAH_SOMMERFELD_PROPAGATE_BODY_H

#include <math.h>
#include <string.h>

#include "sommerfeld/propagate.h"

/* A flight is halved until |p h|^2 is below this, where five terms of its series are good to 3e-10. */
#define SHORT_FLIGHT 0.25

#define INLINE_FUNCTION __attribute__((always_inline)) KERNEL_FUNCTION inline

typedef struct {
    vec re, im;
} complex_vec;

INLINE_FUNCTION complex_vec product(complex_vec a, complex_vec b)
{
    return (complex_vec){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

INLINE_FUNCTION complex_vec difference(complex_vec a, complex_vec b)
{
    return (complex_vec){a.re - b.re, a.im - b.im};
}

INLINE_FUNCTION complex_vec divide_real(double numerator, complex_vec a)
{
    const vec factor = numerator / (a.re * a.re + a.im * a.im);
    return (complex_vec){a.re * factor, -a.im * factor};
}

/* Free flight over a length h with w'' = p^2 w. */
typedef struct {
    complex_vec direct; /* p coth(p h) */
    complex_vec across; /* p/sinh(p h) */
} flight;

/* `largest` bounds |p^2| in the whole batch, so that the steps do not depend on the number of lanes. */
INLINE_FUNCTION flight flight_over(complex_vec p_squared, double largest, double h)
{
    int halvings = 0;
    for (; largest * h * h > SHORT_FLIGHT; halvings++)
        h *= 0.5;
    const complex_vec x = {p_squared.re * (h * h), p_squared.im * (h * h)}, x2 = product(x, x);
    const complex_vec even = product(x2, (complex_vec){1.0 / 24 + x.re * (1.0 / 720) + x2.re * (1.0 / 40320),
                                                       x.im * (1.0 / 720) + x2.im * (1.0 / 40320)});
    const complex_vec odd =
        product(x2, (complex_vec){1.0 / 120 + x.re * (1.0 / 5040) + x2.re * (1.0 / 362880),
                                  x.im * (1.0 / 5040) + x2.im * (1.0 / 362880)});
    const complex_vec cosine = {1 + x.re * 0.5 + even.re, x.im * 0.5 + even.im};
    const complex_vec sine = {1 + x.re * (1.0 / 6) + odd.re, x.im * (1.0 / 6) + odd.im};
    flight f = {.across = divide_real(1 / h, sine)};
    f.direct = product(cosine, f.across);
    for (; halvings > 0; halvings--) { /* two flights in a row make one of twice the length */
        f.across = product(product(f.across, f.across), divide_real(0.5, f.direct));
        f.direct = difference(f.direct, f.across);
    }
    return f;
}

/* m -> -m^-1, by sweeping each pivot in turn. No exchange of rows is needed: the imaginary part is definite
 * above the real axis, and the diagonal dominates on it. */
INLINE_FUNCTION void invert_and_negate(int n, complex_vec *m)
{
    for (int k = 0; k < n; k++) {
        complex_vec column[CHANNELS_MAX];
        const complex_vec inverse = divide_real(1, m[entry_of(k, k)]);
        for (int b = 0; b < n; b++) {
            if (b == k)
                continue;
            complex_vec *line = m + entry_count(b);
            column[b] = m[entry_of(b, k)];
            const complex_vec factor = m[entry_of(b, k)] = product(column[b], inverse);
            for (int a = 0; a <= b; a++)
                if (a != k)
                    line[a] = difference(line[a], product(factor, column[a]));
        }
        m[entry_of(k, k)] = (complex_vec){-inverse.re, -inverse.im};
    }
}

KERNEL_FUNCTION void advance_row(int n, const complex_vec *inverse, const flight *f, complex_vec *row)
{
    complex_vec moved[CHANNELS_MAX];
    for (int b = 0; b < n; b++) {
        moved[b] = (complex_vec){{0}, {0}};
        for (int a = 0; a < n; a++)
            moved[b] = difference(moved[b], product(row[a], inverse[entry_of(a, b)]));
    }
    for (int b = 0; b < n; b++)
        row[b] = product(moved[b], f[b].across);
}

/* One kick and one flight: Z -> direct - across (Z + kick + direct)^-1 across. */
INLINE_FUNCTION void advance(int n, const double *kick, const flight *f, complex_vec *z, complex_vec *row)
{
    for (int i = 0; i < entry_count(n); i++)
        z[i].re += kick[i];
    for (int a = 0; a < n; a++) {
        z[entry_of(a, a)].re += f[a].direct.re;
        z[entry_of(a, a)].im += f[a].direct.im;
    }
    invert_and_negate(n, z);
    if (row)
        advance_row(n, z, f, row);
    for (int b = 0; b < n; b++) {
        for (int a = 0; a <= b; a++, z++)
            *z = product(*z, product(f[a].across, f[b].across));
        z[-1].re += f[b].direct.re;
        z[-1].im += f[b].direct.im;
    }
}

KERNEL_FUNCTION void load(int count, const complex_batch *from, int lane, complex_vec *to)
{
    for (int i = 0; i < count; i++) {
        memcpy(&to[i].re, from[i].re + lane, sizeof(vec));
        memcpy(&to[i].im, from[i].im + lane, sizeof(vec));
    }
}

KERNEL_FUNCTION void store(int count, const complex_vec *from, int lane, complex_batch *to)
{
    for (int i = 0; i < count; i++) {
        memcpy(to[i].re + lane, &from[i].re, sizeof(vec));
        memcpy(to[i].im + lane, &from[i].im, sizeof(vec));
    }
}

KERNEL_FUNCTION void propagate_lanes(const propagation *p, int lane)
{
    const int n = p->channel_count;
    complex_vec k_squared[CHANNELS_MAX], z[ENTRIES_MAX], row[CHANNELS_MAX];
    load(n, p->k_squared, lane, k_squared);
    load(entry_count(n), p->z, lane, z);
    if (p->row)
        load(n, p->row, lane, row);
    for (const double *interval = p->intervals; interval < p->end; interval += interval_length(n)) {
        flight f[CHANNELS_MAX];
        for (int a = 0; a < n; a++) {
            const double reference = interval[INTERVAL_REFERENCE + a];
            f[a] = flight_over((complex_vec){reference - k_squared[a].re, -k_squared[a].im},
                               fabs(reference) + p->largest_k_squared[a], interval[INTERVAL_HALF_WIDTH]);
        }
        for (int half = 0; half < 2; half++)
            advance(n, interval + interval_kick(n, half), f, z, p->row ? row : NULL);
    }
    store(entry_count(n), z, lane, p->z);
    if (p->row)
        store(n, row, lane, p->row);
}

KERNEL_FUNCTION void propagate(const propagation *p)
{
    for (int lane = 0; lane < p->energy_count; lane += LANES)
        propagate_lanes(p, lane);
}

#endif
