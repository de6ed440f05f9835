/* Numbers and ranges as they are typed in options. */
#ifndef OMEGAH_CLI_RANGES_H
#define OMEGAH_CLI_RANGES_H

#include <stdbool.h>

typedef struct {
    double from, to;
    long long points; /* 0 if their number was left out */
    bool logarithmic;
} range;

/* Reads all of `word` as a whole number from `min` to `max`. */
bool read_whole(const char *word, long long min, long long max, long long *value);

/* Reads "FROM:TO", which ":POINTS" and ":log" may follow. */
bool read_range(const char *word, range *r);

/* The value that lies this share of the way, and the i-th of the range's points. The ends are exact. */
double range_between(const range *r, double share);
double range_at(const range *r, long long i);

#endif
