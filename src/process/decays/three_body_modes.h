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

/* Whether the parent is H, A or H+, and the Higgs masses and alpha imply quartic couplings that the MSSM
 * cannot have. A relative error e in a heavy mass M does that once e M^2 passes v^2. The modes into three
 * bosons then grow as the square of the error, and are left out. */
bool has_false_quartics(const scheme *s, int parent);

#endif
