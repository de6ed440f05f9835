#include "cli/plan.h"

#include "cli/messages.h"

#include <omegah/tables.h>

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

/* Parts "NAME=REST". NULL if the word is not of this form. */
static const char *take_name(const char *word, char name[NAME_SIZE])
{
    const size_t length = strcspn(word, "=");
    snprintf(name, NAME_SIZE, "%.*s", (int)length, word);
    return length > 0 && length < NAME_SIZE && word[length] ? word + length + 1 : NULL;
}

static const char *flaw_of_axis(const range *r, bool is_random)
{
    if (!is_random && r->points == 0)
        return "the number of values is missing: write NAME=LO:HI:N, or give --random";
    if (!is_random && r->points == 1 && r->from != r->to)
        return "one value cannot hold both ends";
    if (r->from > r->to || (r->from == r->to && r->points != 1))
        return "LO must be below HI";
    if (r->logarithmic && !(r->to / r->from > 0))
        return "a logarithmic range must not reach 0";
    return isfinite(r->logarithmic ? r->to / r->from : r->to - r->from) ? NULL : "the range is too wide";
}

static omegah_status add_axis(plan *p, const char *word)
{
    char name[NAME_SIZE];
    const char *rest = take_name(word, name);
    range *r = &p->axis[p->axes++];
    if (!rest || !read_range(rest, r))
        return refuse(OMEGAH_USAGE, "--scan: '%s' is not NAME=LO:HI:N or NAME=LO:HI:N:log, with N above 0",
                      word);
    const char *flaw = flaw_of_axis(r, p->is_random);
    if (flaw)
        return refuse(OMEGAH_USAGE, "--scan %s: %s", word, flaw);
    if (p->is_random)
        return OMEGAH_OK;
    if (r->points > GRID_POINTS_MAX / p->size)
        return refuse(OMEGAH_USAGE,
                      "--scan %s: the grid would have more than the limit of %lld points: take fewer values, "
                      "or --random",
                      word, GRID_POINTS_MAX);
    p->size *= r->points;
    return OMEGAH_OK;
}

omegah_status plan_start(plan *p, const arguments *args)
{
    const char *draws = args->flag[FLAG_RANDOM], *seed_word = args->flag[FLAG_SEED];
    long long seed = 1;
    p->size = 1;
    p->is_random = draws != NULL;
    if (draws && !read_whole(draws, 1, GRID_POINTS_MAX, &p->size))
        return refuse(OMEGAH_USAGE, "--random: '%s' is not a whole number from 1 to %lld", draws,
                      GRID_POINTS_MAX);
    if (seed_word && !read_whole(seed_word, 0, LLONG_MAX, &seed))
        return refuse(OMEGAH_USAGE, "--seed: '%s' is not a whole number from 0 to 2^53", seed_word);
    p->seed = (uint64_t)seed;
    omegah_error err;
    omegah_status status = told(omegah_scan_new(&p->scan, &err), &err);
    const char *word;
    for (int i = 0; !status && (word = flag_repeat(args, FLAG_SCAN, i)); i++)
        status = add_axis(p, word);
    return status;
}

omegah_status plan_vary(plan *p, const char *name, const char *origin)
{
    omegah_error err;
    if (omegah_scan_vary(p->scan, name, &err))
        return refuse(err.status, "%s: %s", origin, err.message);
    snprintf(p->name[p->varied++], NAME_SIZE, "%s", name);
    return OMEGAH_OK;
}

static omegah_status add_goal(plan *p, const char *word, const char *target)
{
    char *name = p->name[p->varied], quantity[NAME_SIZE];
    const char *rest = take_name(word, name), *number = take_name(target, quantity);
    range r;
    double value;
    if (!rest || !read_range(rest, &r))
        return refuse(OMEGAH_USAGE, "--solve: '%s' is not NAME=LO:HI, which :N and :log may follow", word);
    if (!number || !omegah_parse_number(number, &value))
        return refuse(OMEGAH_USAGE, "--target: '%s' is not QUANTITY=NUMBER", target);
    p->solves = true;
    omegah_error err;
    if (omegah_scan_seek(p->scan, name, r.from, r.to, r.points < INT_MAX ? (int)r.points : INT_MAX,
                         r.logarithmic, quantity, value, &err))
        return refuse(err.status, "--solve %s for %s: %s", word, target, err.message);
    return OMEGAH_OK;
}

static omegah_status add_columns(plan *p, const char *list)
{
    for (size_t length;; list += length + 1) {
        char name[NAME_SIZE];
        length = strcspn(list, ",");
        snprintf(name, sizeof name, "%.*s", (int)length, list);
        omegah_error err;
        if (omegah_scan_show(p->scan, name, &err))
            return refuse(err.status, "--columns: %s", err.message);
        if (!list[length])
            return OMEGAH_OK;
    }
}

omegah_status plan_finish(plan *p, const arguments *args)
{
    omegah_status status = OMEGAH_OK;
    const char *word, *target = args->flag[FLAG_TARGET];
    for (int i = 0; !status && (word = flag_repeat(args, FLAG_SCAN, i)); i++) {
        char name[NAME_SIZE];
        take_name(word, name);
        status = plan_vary(p, name, "--scan");
    }
    for (int i = 0; !status && (word = flag_repeat(args, FLAG_SOLVE, i)); i++)
        status = add_goal(p, word, target ? target : "omega_h2=0.12");
    for (int i = 0; !status && (word = flag_repeat(args, FLAG_COLUMNS, i)); i++)
        status = add_columns(p, word);
    omegah_error err;
    return status ? status : told(omegah_scan_check(p->scan, args->options, &err), &err);
}

/* The output function of SplitMix64 (Steele, Lea and Flood, OOPSLA 2014), on the state after `steps`. */
static uint64_t split_mix(uint64_t state, uint64_t steps)
{
    uint64_t z = state + (steps + 1) * UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

/* In [0, 1). Each axis has a sequence of its own, and a draw needs none of those before it, so a shard or a
 * resumed scan has the same points. */
static double draw(uint64_t seed, int axis, long long number)
{
    return (double)(split_mix(split_mix(seed, (uint64_t)axis), (uint64_t)number) >> 11) * 0x1p-53;
}

/* To twelve digits, so that a step of 0.1 gives the numbers that one would type, 0 among them. */
static double tidy(const range *r, double value)
{
    if (value == r->from || value == r->to)
        return value;
    if (!r->logarithmic && fabs(value) < 1e-14 * (r->to - r->from))
        return 0;
    char digits[32];
    snprintf(digits, sizeof digits, "%.11e", value);
    omegah_parse_number(digits, &value);
    return fmin(fmax(value, r->from), r->to);
}

void plan_values(const plan *p, long long number, double *values)
{
    double *own = values + p->varied - p->axes;
    for (int i = p->axes - 1; i >= 0; i--) {
        const range *r = &p->axis[i];
        if (p->is_random) {
            own[i] = tidy(r, range_between(r, draw(p->seed, i, number)));
        } else {
            own[i] = tidy(r, range_at(r, number % r->points));
            number /= r->points;
        }
    }
}
