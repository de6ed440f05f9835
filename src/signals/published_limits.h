/* The limits of direct detection that omegah carries, and the neutrino fog. */
#ifndef OMEGAH_SIGNALS_PUBLISHED_LIMITS_H
#define OMEGAH_SIGNALS_PUBLISHED_LIMITS_H

#include "signals/exclusion.h"

typedef struct {
    const char *source;
    exclusion_curve curve;
} published_limit;

enum { PUBLISHED_LIMIT_COUNT = 4 };
extern const published_limit published_limits[PUBLISHED_LIMIT_COUNT];

/* Below this spin-independent cross section, neutrinos hide a signal in xenon. */
extern const exclusion_curve neutrino_fog;

#endif
