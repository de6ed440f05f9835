/* Masses and widths are in GeV. process_cross_section checks the height of the Z peak. */
#include "process/propagators.h"
#include "process/decay.h"

#include <math.h>

/* Over the mass. It is the paper's choice for a line that can go on shell (hep-ph/0405253, section 2.2). */
#define REGULATOR_WIDTH 0.01

/* The line is on shell when one incoming particle decays into it and its outgoing neighbour, and the other
 * incoming particle absorbs it to make the other outgoing one. Emitting a soft photon or gluon is the
 * limiting case. */
static bool pole_is_reachable(const reaction *r, const reaction_line *line)
{
    const uint8_t *leg = channel_legs(line->channel); /* in, out at one end; in, out at the other */
    for (int end = 0; end < 4; end += 2) {
        const double parent = fabs(r->mass[leg[end]]), emitted = fabs(r->mass[leg[end + 1]]);
        const double absorber = fabs(r->mass[leg[2 - end]]), product = fabs(r->mass[leg[3 - end]]);
        if (parent >= emitted + line->mass && product > absorber + line->mass)
            return true;
    }
    return false;
}

void set_widths(scheme *s, reaction *r)
{
    for (reaction_line *line = r->lines + 1; line < r->lines + r->line_count; line++) {
        if (line->mass == 0 || (line->channel != CHANNEL_S && !pole_is_reachable(r, line)))
            continue;
        const bool regulated = line->channel != CHANNEL_S && line->exchanged >= P_FIRST_SPARTICLE;
        line->width = regulated ? REGULATOR_WIDTH * line->mass : total_width(s, line->exchanged);
    }
}
