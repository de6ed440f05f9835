/* What a result holds, and what the files that compute its parts share. */
#ifndef OMEGAH_API_COMPUTATION_H
#define OMEGAH_API_COMPUTATION_H

#include "api/options.h"
#include "signals/today.h"

#include <stdlib.h>

typedef struct {
    omegah_error failure; /* the status is OMEGAH_OK if there is a point */
    mssm point;
} default_spectrum;

struct omegah_result {
    report r;
    bool out_of_memory;

    /* For "best", while the parts are computed: the spectrum of the default run, if that is another. */
    const default_spectrum *beside;
};

/* One point on its way through the parts, with what they leave for the verdict. */
typedef struct {
    omegah_result *result;
    const omegah_options *options;
    unsigned parts;
    bool with_extras; /* the error budget and the factors of "best", where the options ask for them */
    observables observed;
    annihilation_today today;
} computation;

static inline void put(report *r, quantity q, double value)
{
    r->known[q] = true;
    r->value[q] = value;
}

static inline void put_measured(report *r, quantity q, double value, measurement measured)
{
    put(r, q, value);
    r->measured[q] = measured;
}

static inline omegah_status reserve_channels(channel_list *list, int count, omegah_error *err)
{
    list->item = malloc(((size_t)count + 1) * sizeof *list->item);
    return list->item ? OMEGAH_OK : fail_no_memory(err);
}

static inline void add_channel(channel_list *list, const int pdg[4], double fraction)
{
    list->item[list->count++] = (omegah_channel){{pdg[0], pdg[1], pdg[2], pdg[3]}, fraction};
}

#endif
