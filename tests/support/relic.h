/* Relic densities for tests, with Borsanyi's plasma. Each fails the test if the calculation does. */
#ifndef OMEGAH_TESTS_RELIC_H
#define OMEGAH_TESTS_RELIC_H

#include "relic/relic.h"

/* The defaults of the command line, except that every channel is listed. */
#define USUAL_RELIC_OPTIONS .delta_mb = true, .beps = 1e-6
extern const relic_options usual_relic_options;

/* The caller releases the first with relic_result_free; the second has no channels. */
relic_result relic_with_channels(const mssm *point, relic_options options, note_list *notes);
relic_result relic_of(const mssm *point, relic_options options, note_list *notes);

#endif
