/* The relic density of the lightest sparticle, from every (co)annihilation process (paper section 2). */
#ifndef OMEGAH_RELIC_RELIC_H
#define OMEGAH_RELIC_RELIC_H

#include "base/error.h"
#include "model/mssm.h"
#include "relic/request.h"

/* On success the caller releases `result` with relic_result_free. */
omegah_status relic_density(const mssm *point, const relic_options *options, relic_result *result,
                            note_list *notes, omegah_error *err);
void relic_result_free(relic_result *result);

#endif
