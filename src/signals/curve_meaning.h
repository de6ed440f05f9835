/* What the numbers of a user's exclusion curve mean, gathered from options, comments and headings. */
#ifndef OMEGAH_SIGNALS_CURVE_MEANING_H
#define OMEGAH_SIGNALS_CURVE_MEANING_H

#include "base/table.h"
#include "signals/exclusion.h"

typedef enum { FACT_UNIT, FACT_MASS_UNIT, FACT_SIGNAL, FACT_CHANNEL, FACT_COUNT } curve_fact;

typedef struct {
    const char *name; /* of the file */

    /* Each fact is the place of a word in its list, or -1. What is stated must agree: by an option, a comment
     * such as "# unit: pb", or the heading of the column. What titles suggest counts only where nothing is
     * stated, and is doubted, at that line, if they disagree or say too little. */
    int stated[FACT_COUNT], suggested[FACT_COUNT], doubted[FACT_COUNT];
    unsigned signal_words; /* which of "spin-dependent", "neutron" and so on the titles hold */
    int signal_line;

    excerpt column;      /* what a comment "# column:" names */
    text declarations;   /* the lines of an ECSV header that declare columns */
    excerpt odd_channel; /* a final state that omegah does not have */
} curve_meaning;

omegah_status meaning_start(curve_meaning *m, const char *name, const exclusion_options *options,
                            omegah_error *err);
void meaning_free(curve_meaning *m);

/* The on_heading of the table's options, with a curve_meaning as its context. */
omegah_status meaning_read_heading(void *context, span heading, int line, omegah_error *err);

/* Chooses the columns of mass and limit, and takes in what their headings say. */
omegah_status meaning_choose_columns(curve_meaning *m, const table_reader *table, int column[2],
                                     omegah_error *err);

/* After the last row: sets the curve's signal and channel, and gives the factors that bring masses to GeV and
 * limits to pb or cm^3/s. */
typedef struct {
    double mass, limit;
    const char *name; /* of the limit's unit */
} curve_units;
omegah_status meaning_conclude(const curve_meaning *m, exclusion_curve *curve, curve_units *factor,
                               omegah_error *err);

#endif
