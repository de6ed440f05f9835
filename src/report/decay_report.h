/* Decay tables as SLHA, YAML or TSV. */
#ifndef OMEGAH_REPORT_DECAY_REPORT_H
#define OMEGAH_REPORT_DECAY_REPORT_H

#include "base/text.h"
#include "model/mssm.h"
#include "process/decays/table.h"
#include "slha/slha.h"

#include <omegah/decays.h>

typedef struct {
    omegah_decay_table shown; /* in the file's codes */
    omegah_decay_mode *modes; /* the storage of those that are shown */
    particle parent;
    table_gap gap;
} reported_table;

typedef struct {
    char *file;
    note_list notes;    /* the model's */
    note_list warnings; /* about the tables */
    bool complete;
    text spectrum; /* what goes before the SLHA tables; empty for nothing */
    int count;
    reported_table *table;
} decay_report;

/* Adds a table to a report that has room for it. False without memory. */
bool decay_report_add(decay_report *r, const mssm *point, const width_table *table);

/* Fills `warnings`, once all tables are there. */
void decay_report_warn(decay_report *r);

/* Fills `spectrum` with the document less DCINFO and the DECAY tables that the report replaces: its source if
 * `verbatim`, and otherwise what it holds now. */
void decay_report_pass_spectrum(decay_report *r, const slha *doc, bool verbatim);

/* False for a format that does not exist. */
bool decay_report_write(const decay_report *r, omegah_format format, text *out);

/* Whether the particle is known to decay or to be stable. Only then may it have a DECAY line, since a width
 * of 0 tells other programs that it is stable. */
static inline bool has_table(const reported_table *t)
{
    return t->shown.count > 0 || t->gap == GAP_STABLE;
}

/* Whether the table's reason is news about this point, unlike that of the tau, say, which every point has. */
static inline bool draws_warning(const reported_table *t)
{
    return t->gap == GAP_TOO_WIDE || t->gap == GAP_HIGGS_COUPLINGS ||
           (t->parent >= P_FIRST_SPARTICLE && t->shown.reason[0]);
}

#endif
