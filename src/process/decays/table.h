/* One particle's decay table. Masses and widths are in GeV. */
#ifndef OMEGAH_PROCESS_DECAYS_TABLE_H
#define OMEGAH_PROCESS_DECAYS_TABLE_H

#include <stdbool.h>

typedef struct {
    int pdg[3]; /* sparticles first; the last is 0 for two daughters; mesons have their PDG codes */
    double width;
} table_mode;

/* Why a particle has no table, or what its table may lack. */
typedef enum {
    GAP_NONE,
    GAP_STABLE,
    GAP_NO_TWO_BODY_MODE,   /* no table, when only two-body modes are computed */
    GAP_HIGGS_LOOPS,        /* the table of h, when only two-body modes are computed */
    GAP_HADRONIC,           /* no table for the lighter quarks, the gluon and the tau */
    GAP_NO_THREE_BODY_MODE, /* no table, since no mode is open */
    GAP_UNSTABLE_LSP,       /* no table, since the LSP decays into something that the MSSM does not have */
    GAP_TOO_WIDE,           /* no table, since the width would rival the mass */
    GAP_HIGGS_COUPLINGS,    /* a heavy Higgs boson's table, when the quartic couplings are not the MSSM's */
    GAP_FOUR_BODY_RIVALS,
    GAP_QUARKS_TOO_SOFT,
    GAP_COUNT
} table_gap;

/* Should there be more modes, the narrowest are dropped. */
enum { TABLE_MODES_MAX = 512 };

typedef struct {
    int pdg;
    double mass, width; /* the width is the sum of the modes */
    table_gap gap;
    int count;
    table_mode modes[TABLE_MODES_MAX]; /* widest first */
} width_table;

/* Adds a mode in its place, unless its width is not positive. */
void table_add(width_table *table, table_mode mode);

/* The same for `count` daughters that are states of the vertex tables, in any order. */
void table_add_states(width_table *table, const int *daughters, int count, double width);

/* The name of a daughter: a particle of the model or a meson. */
const char *daughter_name(int pdg);

#endif
