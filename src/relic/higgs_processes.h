/* What --higgs-loops changes in a finished list of processes. */
#ifndef OMEGAH_RELIC_HIGGS_PROCESSES_H
#define OMEGAH_RELIC_HIGGS_PROCESSES_H

#include "relic/rate_set.h"

/* After rates_weigh: gives the scheme the Higgs loops, samples again the processes that they change, and adds
 * those of process/higgs_exchange.h. What cannot reach `tolerance` times the total is left as it is. False if
 * memory runs out. */
bool add_higgs_loops(rate_set *rates, omegah_mode mode, double tolerance);

/* After rates_weigh, for a list without them: a guess at what they would add to `total`, relative to it. */
double guess_higgs_loops(rate_set *rates);

#endif
