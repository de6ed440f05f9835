/* The layers of a scan's picture. Each function writes data for share/plot/scan.gp, which describes them. */
#ifndef OMEGAH_CLI_PLOT_LAYERS_H
#define OMEGAH_CLI_PLOT_LAYERS_H

#include "cli/output.h"
#include "cli/plot_axis.h"

/* The points, sorted by how they are shaded: as cells if they form a `grid`, and else as dots. */
void write_shades(draft *script, const sample_list *list, const axis ax[AXIS_COUNT], bool grid);

/* Where Omega h^2 is within the Planck band and the LSP is neutral: contours on a `grid`, and else the points
 * themselves. False without memory. */
bool write_band(FILE *out, const sample_list *list, const axis ax[AXIS_COUNT], bool grid);

/* The solutions of a table from --solve, as pieces of lines along each branch. */
void write_strip(FILE *out, const sample_list *list);

/* The curves of direct detection that bound this quantity. */
void write_limits(draft *script, const char *quantity);

#endif
