/* A user's table of yields, in the layout of PPPC4DMID (arXiv:1012.4515) or CosmiXs (arXiv:2312.01153).
 *
 * For annihilation of two particles of mass m into a pair, it gives dN/dlog10(x) of one stable species, where
 * x is that species' kinetic energy over m. Masses and energies are in GeV. */
#ifndef OMEGAH_SIGNALS_YIELD_TABLE_H
#define OMEGAH_SIGNALS_YIELD_TABLE_H

#include "base/text.h"
#include "model/particle.h"

typedef struct {
    const char *name; /* "photons" */
    double mass;
} species;

/* The species that a table's file is named for; NULL if it names none. */
const species *species_of_file(const char *path);

/* Each species in turn, from index 0; NULL after the last. */
const species *species_at(int index);

typedef struct {
    const char *name; /* for messages; borrowed */
    int masses, nodes, columns;
    int column_of[PARTICLE_COUNT]; /* for a pair of this particle; -1 if there is none */
    double *value;                 /* the rows as they stand: by mass, then by x */
} yield_table;

/* Fails with OMEGAH_BAD_INPUT. Call yield_table_free whatever the status. */
omegah_status yield_table_parse(span content, const char *name, yield_table *table, omegah_error *err);
void yield_table_free(yield_table *table);

/* Both rise with their index, and every mass has the same nodes in x. */
double yield_table_mass(const yield_table *table, int index);
double yield_table_log_x(const yield_table *table, int node);

/* Fills `yield`, one value for each node, for a pair of `p` in which each has this energy. It is linear in
 * the logarithm of the energy between the table's masses. Beyond those at which the column has entries, as
 * just above a threshold, the nearest is taken. False if the column is missing or empty. */
bool yield_table_column(const yield_table *table, particle p, double energy, double *yield);

#endif
