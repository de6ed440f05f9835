/* Decay tables as SLHA, YAML or TSV. */
#ifndef OMEGAH_REPORT_DECAY_REPORT_H
#define OMEGAH_REPORT_DECAY_REPORT_H

#include "base/text.h"
#include "process/decay.h"

typedef struct {
    const char *file;
    const note_list *notes;
    particle lsp;
    int count;
    const int *pdg;
    const decay_table *table; /* one for each code */
} decay_report;

/* False for a format that does not exist. */
bool decay_report_write(const decay_report *r, omegah_format format, text *out);

#endif
