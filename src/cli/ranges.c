#include "cli/ranges.h"

#include <omegah/tables.h>

#include <math.h>
#include <stdio.h>
#include <string.h>

static const long long whole_max = 1LL << 53; /* up to here a double holds every whole number */

bool read_whole(const char *word, long long min, long long max, long long *value)
{
    double number;
    if (!omegah_parse_number(word, &number) || number != floor(number) || number < (double)min ||
        number > (double)(max < whole_max ? max : whole_max))
        return false;
    *value = (long long)number;
    return true;
}

bool read_range(const char *word, range *r)
{
    enum { FIELDS_MAX = 4 };
    char copy[256], *field[FIELDS_MAX], *rest = copy;
    if (snprintf(copy, sizeof copy, "%s", word) >= (int)sizeof copy)
        return false;
    int count = 0;
    while (rest && count < FIELDS_MAX) {
        field[count++] = rest;
        if ((rest = strchr(rest, ':')))
            *rest++ = '\0';
    }
    *r = (range){.logarithmic = count > 2 && strcmp(field[count - 1], "log") == 0};
    const int numbers = r->logarithmic ? count - 1 : count;
    return !rest && (numbers == 2 || (numbers == 3 && read_whole(field[2], 1, whole_max, &r->points))) &&
           omegah_parse_number(field[0], &r->from) && omegah_parse_number(field[1], &r->to);
}

double range_between(const range *r, double share)
{
    if (share == 1)
        return r->to;
    return r->logarithmic ? r->from * pow(r->to / r->from, share) : r->from + (r->to - r->from) * share;
}

double range_at(const range *r, long long i)
{
    return range_between(r, i == r->points - 1 ? 1 : (double)i / (double)(r->points - 1));
}
