/* The three-body modes of a decay table. */
#ifndef OMEGAH_PROCESS_DECAYS_THREE_BODY_MODES_H
#define OMEGAH_PROCESS_DECAYS_THREE_BODY_MODES_H

#include "process/decays/table.h"
#include "process/scheme.h"

/* Three-body modes with a smaller branching ratio are not listed. */
#define SMALLEST_THREE_BODY_RATIO 1e-4

/* Adds those of the state `parent`, a scalar or a fermion, to a table that has its other modes. The scheme is
 * from decay_scheme_init, at the parent's scales. */
void add_three_body_modes(scheme *s, int parent, width_table *table);

#endif
