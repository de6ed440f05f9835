/* The Planck band in a plane. */
#include "cli/picture.h"
#include "cli/plot_layers.h"

#include <math.h>
#include <stdlib.h>

/* Where ln Omega, taken as linear over a triangle of grid nodes, has the value `level`. A triangle with a
 * corner that is no dark matter gets no contour. */
static void contour_triangle(FILE *out, const axis ax[2], const double *log_omega, const size_t corner[3][2],
                             double level)
{
    double height[3];
    for (int k = 0; k < 3; k++)
        height[k] = log_omega[corner[k][0] * ax[1].count + corner[k][1]] - level;
    if (isnan(height[0] + height[1] + height[2]))
        return;
    bool crossed = false;
    for (int k = 0; k < 3; k++) {
        const int next = (k + 1) % 3;
        if ((height[k] < 0) == (height[next] < 0))
            continue;
        const double share = height[k] / (height[k] - height[next]);
        for (int d = 0; d < 2; d++)
            fprintf(out, "%.8g%c",
                    axis_at(&ax[d], (1 - share) * (double)corner[k][d] + share * (double)corner[next][d]),
                    d ? '\n' : '\t');
        crossed = true;
    }
    if (crossed)
        fputc('\n', out);
}

static bool is_dark_matter(const sample *s)
{
    return sample_has_place(s) && s->kind == SAMPLE_NEUTRAL_LSP && s->omega_h2 > 0;
}

bool write_band(FILE *out, const sample_list *list, const axis ax[AXIS_COUNT], bool grid)
{
    double observed, error;
    omegah_observed_omega_h2(&observed, &error);
    if (!grid) {
        for (const sample *s = list->item; s < list->item + list->count; s++)
            if (is_dark_matter(s) && fabs(s->omega_h2 - observed) <= BAND_SIGMAS * error)
                fprintf(out, "%.10g\t%.10g\n", s->at[AXIS_X], s->at[AXIS_Y]);
        return true;
    }
    const size_t columns = ax[AXIS_X].count, rows = ax[AXIS_Y].count;
    double *log_omega = calloc(columns * rows, sizeof *log_omega);
    if (!log_omega)
        return false;
    for (size_t i = 0; i < columns * rows; i++)
        log_omega[i] = NAN;
    for (const sample *s = list->item; s < list->item + list->count; s++)
        if (is_dark_matter(s))
            log_omega[axis_index(&ax[AXIS_X], s->at[AXIS_X]) * rows +
                      axis_index(&ax[AXIS_Y], s->at[AXIS_Y])] = log(s->omega_h2);
    for (int side = -1; side <= 1; side += 2) {
        const double level = log(observed + side * BAND_SIGMAS * error);
        for (size_t i = 0; i + 1 < columns; i++)
            for (size_t j = 0; j + 1 < rows; j++) {
                contour_triangle(out, ax, log_omega, (const size_t[3][2]){{i, j}, {i + 1, j}, {i + 1, j + 1}},
                                 level);
                contour_triangle(out, ax, log_omega, (const size_t[3][2]){{i, j}, {i, j + 1}, {i + 1, j + 1}},
                                 level);
            }
    }
    free(log_omega);
    return true;
}
