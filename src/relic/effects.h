/* The relic density with the effects beyond the paper's calculation, and what each of them does. */
#ifndef OMEGAH_RELIC_EFFECTS_H
#define OMEGAH_RELIC_EFFECTS_H

#include "relic/relic.h"

/* relic_density, and its factors. With `running_gauge` it costs one more tree-level calculation. */
omegah_status relic_density_by_effect(const mssm *point, const relic_options *options, relic_result *result,
                                      relic_factors *factors, note_list *notes, omegah_error *err);

#endif
