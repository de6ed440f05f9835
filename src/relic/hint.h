/* What the effects that a run leaves out would probably do to its result. */
#ifndef OMEGAH_RELIC_HINT_H
#define OMEGAH_RELIC_HINT_H

#include "relic/rate_set.h"

/* For weighed rates without long-range forces: a guess, in a few microseconds, at the factor from each effect
 * that `options` lacks. The others are 1, and omega_h2_default is not set. A run with the Sommerfeld effect
 * is taken to have chosen its gauge couplings. */
relic_factors guess_factors(rate_set *rates, const relic_options *options);

/* Notes it if they come to more than 10%. */
void note_on_missing_effects(const relic_factors *guess, note_list *notes);

#endif
