/* The decay table of any particle (docs/decays.md). */
#ifndef OMEGAH_PROCESS_DECAYS_COMPLETE_H
#define OMEGAH_PROCESS_DECAYS_COMPLETE_H

#include "process/decays/inputs.h"
#include "process/decays/table.h"

/* With two-body, three-body, loop-induced and mesonic modes, for a PDG code of either sign that
 * particle_of_pdg knows. The scheme is from decay_scheme_init, and serves for any number of tables. */
void complete_table(scheme *s, int pdg, width_table *table);

/* With the tree-level two-body modes alone, for a scheme from scheme_init. */
void two_body_table(scheme *s, int pdg, width_table *table);

#endif
