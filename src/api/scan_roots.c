#include "api/scan_roots.h"

#include "api/parameter.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    SAMPLES_DEFAULT = 33, /* a thermal funnel is a tenth of its mass wide, and has a search of its own */
    SAMPLES_MAX = 10000,
    REFINEMENTS_MAX = 2000, /* a root takes about 5, an edge 12 and a jump 30 */
    DIGITS = 12             /* of x, so that a root can be typed again exactly */
};

/* Misses: what counts as a root, and what ends the search for one. */
static const double accepted_miss = 0.99e-4, sought_miss = 1e-6;

/* Relative widths below which an interval is not divided further. */
static const double jump_width = 1e-9;  /* no physical slope changes a value by 1e-4 within this */
static const double root_width = 1e-6;  /* about an accepted root, where numerical noise may set in */
static const double edge_width = 1e-5;  /* at the edge of a defined region, and in a dip */
static const double cusp_width = 1e-3;  /* between two regions that are both defined, or both not */
static const double pole_width = 0.005; /* in off_pole: a fifth of the thermal spread, which is 1/(2 x_f) */

/* A dip is followed while its miss is less than this many times the rise to its neighbours. A parabola needs
 * under 1; the rest is for dips that are sharper. */
static const double dip_reach = 8;

/* The miss is logarithmic in the value down to this share of the target, and linear through zero. */
static const double logarithmic_from = 1e-3;

omegah_status root_range_complete(root_range *range, omegah_error *err)
{
    const double ratio = range->high / range->low;
    if (!isfinite(range->high - range->low) || !(range->low < range->high))
        return fail(err, OMEGAH_USAGE, "the lower end of the range must be below the upper");
    if (range->logarithmic && !(ratio > 0 && isfinite(ratio)))
        return fail(err, OMEGAH_USAGE, "a logarithmic range must not reach 0");
    if (range->samples == 0) {
        range->samples = SAMPLES_DEFAULT;
        range->logarithmic |= ratio > 0 && isfinite(ratio) && (ratio > 10 || ratio < 0.1);
    }
    return range->samples >= 2 && range->samples <= SAMPLES_MAX
               ? OMEGAH_OK
               : fail(err, OMEGAH_USAGE, "the first pass takes 2 to %d values", SAMPLES_MAX);
}

typedef struct {
    root_function *function;
    void *context;
    double target, largest; /* `largest` value of the first pass, in size */
    double smallest_scale;  /* of x, for widths about 0 */
    root_sample *item;
    int count;
} search;

static double miss_of(const search *s, double value)
{
    if (s->target == 0)
        return s->largest > 0 ? value / s->largest : value;
    return asinh(value / s->target / logarithmic_from) - asinh(1 / logarithmic_from);
}

static double width_of(const search *s, const root_sample *a)
{
    return (a[1].x - a->x) / fmax(fmax(fabs(a->x), fabs(a[1].x)), s->smallest_scale);
}

static bool changes_sign(const root_sample *a)
{
    return a->defined && a[1].defined && (a->miss < 0) != (a[1].miss < 0);
}

static bool meets_target(const root_sample *a)
{
    return a->defined && fabs(a->miss) <= accepted_miss;
}

static bool passes_pole(const root_sample *a)
{
    for (int i = 0; i < ROOT_POLES; i++)
        if (a->off_pole[i] * a[1].off_pole[i] <= 0 && fabs(a->off_pole[i] - a[1].off_pole[i]) > pole_width)
            return true;
    return false;
}

/* Whether sample i is nearer to the target than its neighbours, and so near that its dip may reach it. */
static bool is_in_dip(const search *s, int i)
{
    const root_sample *middle = &s->item[i];
    if (meets_target(middle))
        return false;
    double rise = 0;
    for (int j = i - 1; j <= i + 1; j += 2) {
        if (j < 0 || j == s->count || !s->item[j].defined)
            continue;
        const double step = (s->item[j].miss - middle->miss) * copysign(1, middle->miss);
        if (step < 0)
            return false;
        rise = fmax(rise, step);
    }
    return fabs(middle->miss) < dip_reach * rise;
}

typedef enum { LEAVE, HALVE, INTERPOLATE } division;

/* What to do with the interval from sample i to the next. */
static division division_of(const search *s, int i)
{
    const root_sample *a = &s->item[i], *b = a + 1;
    const double width = width_of(s, a);
    if (a->defined != b->defined)
        return width > edge_width ? HALVE : LEAVE;
    if (a->region != b->region && width > cusp_width)
        return HALVE;
    if (!a->defined)
        return LEAVE;
    if (width > edge_width && passes_pole(a))
        return HALVE;
    if (!changes_sign(a))
        return width > edge_width && (is_in_dip(s, i) || is_in_dip(s, i + 1)) ? HALVE : LEAVE;
    const double miss = fmin(fabs(a->miss), fabs(b->miss));
    if (miss < sought_miss || width < (miss < accepted_miss ? root_width : jump_width))
        return LEAVE;
    return (a->age > b->age ? a : b)->stalled ? HALVE : INTERPOLATE;
}

/* Puts a new sample into the interval from sample i to the next. */
static omegah_status divide(search *s, int i, division how, omegah_error *err)
{
    const root_sample a = s->item[i], b = s->item[i + 1];
    const double share = how == INTERPOLATE ? a.miss / (a.miss - b.miss) : 0.5;
    root_sample added = {.x = rounded_to_digits(a.x + share * (b.x - a.x), DIGITS), .age = s->count};
    if (!(added.x > a.x && added.x < b.x))
        added.x = rounded_to_digits(a.x + (b.x - a.x) / 2, DIGITS);
    const omegah_status status = s->function(s->context, &added, err);
    added.miss = miss_of(s, added.value);
    added.stalled = how == INTERPOLATE && fabs(added.miss) > fmin(fabs(a.miss), fabs(b.miss)) / 3;
    memmove(s->item + i + 2, s->item + i + 1, (size_t)(s->count++ - i - 1) * sizeof *s->item);
    s->item[i + 1] = added;
    return status;
}

static omegah_status first_pass(search *s, const root_range *range, omegah_error *err)
{
    const int last = range->samples - 1;
    for (int i = 0; i <= last; i++) {
        const double share = (double)i / last;
        const double x = range->logarithmic ? range->low * pow(range->high / range->low, share)
                                            : range->low * (1 - share) + range->high * share;
        root_sample *added = &s->item[s->count];
        *added = (root_sample){.x = i == 0      ? range->low
                                    : i == last ? range->high
                                                : rounded_to_digits(x, DIGITS)};
        if (i > 0 && (added->x <= added[-1].x || added->x > range->high))
            continue;
        const omegah_status status = s->function(s->context, added, err);
        if (status)
            return status;
        s->largest = fmax(s->largest, added->defined ? fabs(added->value) : 0);
        s->count++;
    }
    for (int i = 0; i < s->count; i++)
        s->item[i].miss = miss_of(s, s->item[i].value);
    return OMEGAH_OK;
}

/* Neighbours that all meet the target are one root, at the best of them. */
static void judge(search *s)
{
    root_sample *best = NULL;
    for (root_sample *a = s->item; a < s->item + s->count; a++) {
        const bool is_last = a == s->item + s->count - 1;
        if (meets_target(a) && (!best || fabs(a->miss) < fabs(best->miss)))
            best = a;
        if (!is_last && meets_target(a + 1))
            continue;
        if (best)
            best->verdict = ROOT;
        else if (!is_last && changes_sign(a))
            a->verdict = JUMP;
        best = NULL;
    }
}

omegah_status roots_find(root_function *function, void *context, const root_range *range, double target,
                         root_samples *samples, omegah_error *err)
{
    const int capacity = range->samples + REFINEMENTS_MAX;
    search s = {.function = function,
                .context = context,
                .target = target,
                .smallest_scale = range->logarithmic ? 0 : 1e-3 * (range->high - range->low),
                .item = malloc((size_t)capacity * sizeof *s.item)};
    omegah_status status = s.item ? first_pass(&s, range, err) : fail_no_memory(err);
    /* Each pass divides an interval only once, so that no single feature can use up the samples. */
    for (int before = 0; !status && s.count > before && s.count < capacity;) {
        before = s.count;
        for (int i = 0; !status && i + 1 < s.count && s.count < capacity; i++) {
            const division how = division_of(&s, i);
            if (how != LEAVE)
                status = divide(&s, i++, how, err);
        }
    }
    if (!status)
        judge(&s);
    *samples = (root_samples){s.item, s.count, s.count == capacity};
    return status;
}
