/* The main job for any number of points. */
#ifndef OMEGAH_CLI_SCAN_H
#define OMEGAH_CLI_SCAN_H

#include "cli/output.h"
#include "cli/point_list.h"
#include "cli/progress.h"

typedef struct {
    const arguments *args;
    point_list points;
    output main, yaml; /* the second only with --yaml */
    int cells_kept;    /* of each row, for a table that has fewer columns than are made today; else 0 */
    progress progress;
} scan;

/* Runs the points that are left on `jobs` threads, and writes and counts their records in the order of the
 * list. A point that fails is only counted; the status is that of what stopped the scan, if anything did. */
omegah_status scan_run(scan *s, int jobs);

/* Takes the points off the list that have their rows in the main output, counts them, and cuts off half a
 * row. Changes nothing if the table is not the start of this scan's. `header` is empty with --no-header. */
omegah_status scan_resume(scan *s, const omegah_text *header);

#endif
