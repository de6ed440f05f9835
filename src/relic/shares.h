/* The list of channels by their share of 1/Omega. */
#ifndef OMEGAH_RELIC_SHARES_H
#define OMEGAH_RELIC_SHARES_H

#include "relic/rate_set.h"

/* Fills result->channels from weighed rates, with those whose share is at least `cut`. */
omegah_status list_channels(const rate_set *rates, double cut, relic_result *result, omegah_error *err);

#endif
