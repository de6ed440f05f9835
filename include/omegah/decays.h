/* Decay tables: widths, lifetimes and branching ratios. The rules of omegah.h hold here too.
 *
 * Without the option "complete", a table has the tree-level two-body modes. With it, it also has three-body
 * and loop-induced modes, and those into mesons.
 *
 * Particles have the codes of the spectrum's own MASS block, so that the tables can be passed on with it.
 * These are the codes of omegah_particle_find unless the file numbers its states otherwise, as SLHA2 does. */
#ifndef OMEGAH_DECAYS_H
#define OMEGAH_DECAYS_H

#include <omegah/omegah.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef struct {
    int daughters; /* 2 or 3 */
    int pdg[3];    /* sparticles first; an unused place is 0 */
    double width;  /* GeV */
    double branching_ratio;
    char products[24]; /* the daughters' names, such as "~o1 pi+" */
} omegah_decay_mode;

typedef struct {
    int pdg;
    int count; /* of modes */
    const char *name;

    /* "decays", "stable", or a word for a particle that has no table: "no-two-body-mode" or "not-computed".
     */
    const char *status;

    /* A sentence on why there is no table, or on what this one may lack. Empty if there is nothing to say. */
    const char *reason;

    double mass; /* GeV */

    /* All three are 0 unless the status is "decays". */
    double width;        /* GeV */
    double lifetime;     /* s */
    double decay_length; /* c times the lifetime, in m */

    const omegah_decay_mode *modes; /* widest first */
} omegah_decay_table;

typedef struct omegah_decay_tables omegah_decay_tables;

/* The code under which the model's file lists a particle of omegah_particle_find; 0 if the MSSM has none
 * such. */
int omegah_model_file_pdg(const omegah_model *model, int pdg);

/* The tables of `count` particles or antiparticles, or of all particles if that is 0. With the option
 * "append", "all" means the top, the Higgs bosons and the sparticles. */
omegah_status omegah_decay_tables_compute(const omegah_model *model, const omegah_options *options,
                                          const int *pdg, int count, omegah_decay_tables **tables,
                                          omegah_error *err);
void omegah_decay_tables_free(omegah_decay_tables *tables);

/* Each table in turn, from index 0; NULL after the last. */
const omegah_decay_table *omegah_decay_tables_at(const omegah_decay_tables *tables, int index);

/* Each warning in turn, from index 0; NULL after the last. They name the sparticles whose tables are missing
 * or in doubt. The model has its own warnings. */
const char *omegah_decay_tables_warning(const omegah_decay_tables *tables, int index);

/* With the option "append", SLHA starts with the spectrum, less the DECAY tables that these replace. */
omegah_status omegah_decay_tables_render(const omegah_decay_tables *tables, omegah_format format,
                                         omegah_text *content, omegah_error *err);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
