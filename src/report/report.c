#include "report/report.h"

#include <stdlib.h>

void report_release(report *r)
{
    free(r->file);
    free(r->whole.cause);
    for (part p = 0; p < PART_COUNT; p++)
        free(r->part[p].cause);
    free(r->channels.item);
    free(r->sigma_v_channels.item);
    values_free(&r->options);
    values_free(&r->overrides);
    values_free(&r->digests);
    values_free(&r->columns);
    text_free(&r->spectrum);
}

process_label label_of_process(const int pdg[4])
{
    process_label label;
    format_portable(label.text, sizeof label.text, "%s %s -> %s %s", particle_name(pdg[0]),
                    particle_name(pdg[1]), particle_name(pdg[2]), particle_name(pdg[3]));
    return label;
}
