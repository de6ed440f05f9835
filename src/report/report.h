/* All that is reported about one point, and its three renderings. docs/output.md describes them. */
#ifndef OMEGAH_REPORT_REPORT_H
#define OMEGAH_REPORT_REPORT_H

#include "report/named_values.h"
#include "report/quantity.h"
#include "signals/verdict.h"
#include "spectrum/spectrum.h"

/* Blocks in the layouts of other programs. */
typedef enum { LAYOUT_DARKMATTER, LAYOUT_ABUNDANCE, LAYOUT_FOBS, LAYOUT_SPHENO, LAYOUT_COUNT } layout;

const char *layout_name(layout which);

typedef struct {
    bool chosen;
    omegah_status status;
    char *cause; /* NULL for OMEGAH_OK */
} outcome;

typedef struct {
    omegah_channel *item; /* largest first */
    int count;
} channel_list;

/* Start from all zeros. It owns all it points to. */
typedef struct {
    char *file; /* as the user gave it */
    outcome whole, part[PART_COUNT];

    bool known[QUANTITY_COUNT];
    double value[QUANTITY_COUNT];
    measurement measured[QUANTITY_COUNT]; /* where `source` is set */
    channel_list channels, sigma_v_channels;
    lep_result lep;
    verdict verdict;

    /* What is needed to repeat the run. */
    named_values options, overrides;
    named_values digests; /* of the files that options name, for a table that is continued */
    named_values columns; /* the overrides that a table shows */
    bool has_model;
    mssm model;
    spectrum_origin origin;

    text spectrum;    /* goes before the SLHA blocks */
    unsigned layouts; /* bit 1 << layout for each one that goes after them */

    note_list notes;
} report;

void report_release(report *r);

/* Each appends one whole record; `out->failed` tells if memory ran out. */
void report_write_slha(const report *r, text *out);
void report_write_yaml(const report *r, text *out);
void report_write_row(const report *r, text *out);

/* Appends the start of a block laid out as SPINFO is: program, version and warnings. */
void write_info_head(const char *block, const char *file, const note_list *notes, text *out);

/* Appends the document as SLHA, less the results of earlier runs. */
void write_spectrum(const slha *doc, text *out);

/* Fills `spectrum` with the document less the blocks of earlier runs: its source if `verbatim`, else what it
 * holds now. Takes out of `layouts`, with a warning, those that another program has put there. */
void report_pass_spectrum(report *r, const slha *doc, bool verbatim);

/* "~o1 ~l1 -> A l". */
typedef struct {
    char text[24];
} process_label;
process_label label_of_process(const int pdg[4]);

#endif
