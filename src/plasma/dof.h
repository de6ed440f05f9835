/* Degrees of freedom of the Standard Model plasma against temperature (GeV). */
#ifndef OMEGAH_PLASMA_DOF_H
#define OMEGAH_PLASMA_DOF_H

#include "base/error.h"
#include "plasma/dof_values.h"

/* Never changed once opened, so threads may share it. */
typedef struct dof_table dof_table;

/* `name` is "borsanyi", "saikawa-shirai", or the path of a table with columns T, h_eff, g_eff. */
omegah_status dof_open(const char *name, dof_table **table, omegah_error *err);
void dof_free(dof_table *table); /* accepts NULL */

/* For any temperature > 0; constant beyond the ends of a table. */
dof_values dof_at(const dof_table *table, double temperature);

/* The same at ln(T/GeV), for a caller that has the logarithm already. */
dof_values dof_at_log(const dof_table *table, double log_temperature);

#endif
