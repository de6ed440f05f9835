/* The Sommerfeld effect and bound states in the Boltzmann equation. */
#ifndef OMEGAH_RELIC_LONG_RANGE_H
#define OMEGAH_RELIC_LONG_RANGE_H

#include "relic/rates.h"

typedef struct {
    boltzmann_solution solution;     /* with every effect asked for; its error includes theirs */
    double omega_h2_no_bound_states; /* with the Sommerfeld effect alone, if that is on */
} long_range_result;

/* Solves the equation again with the effects that `options` asks for. `rates` must have been weighed at
 * tree_x_f, the freeze-out without them. It gets the new equation, which reaches to lower temperatures, and
 * parts that include the effects; a bound state counts under the process by which it decays. `notes`, unless
 * NULL, gets a warning where the result rests on a doubtful input or assumption. */
omegah_status solve_with_long_range(rate_set *rates, const relic_options *options, double tree_x_f,
                                    long_range_result *result, note_list *notes, omegah_error *err);

/* For weighed rates without the effects: a guess, in about a microsecond, at the factor by which those named
 * would change Omega h^2. */
double long_range_estimate(const rate_set *rates, bool sommerfeld, bool bound_states);

#endif
