/* The relativistic thermal average, the paper's eq. (2.2):
 *
 *   <sigma v> = Int d sqrt(s) W(sqrt s) K_1(sqrt(s)/T) / (T (sum_i g_i m_i^2 K_2(m_i/T))^2),
 *   W = s sum_ij g_i g_j p_ij^2 sigma_ij   (GeV^2; ordered pairs, antiparticles counted apart).
 *
 * Energies are given as y = x_ref (sqrt(s) - 2 m)/m, with m the LSP's mass and x_ref an x near freeze-out, so
 * that the Boltzmann factor is about e^-y. Samples of W, however many and wherever they lie, are gathered as
 * moments on a fixed set of panels in y. Only K_1 is interpolated there, never W, so the narrowest pole is
 * kept whole. */
#ifndef OMEGAH_RELIC_THERMAL_H
#define OMEGAH_RELIC_THERMAL_H

#include "base/error.h"
#include "model/mssm.h"
#include "relic/boltzmann.h"

/* Nothing at a higher y is counted. */
enum { ENERGY_MAX = 36 };

/* Panels halve from y = 1 downwards, and have length 1 above. */
enum { HALVINGS_MAX = 22, THERMAL_PANELS = HALVINGS_MAX + ENERGY_MAX, MOMENTS = 6 };
_Static_assert((HALVINGS_MAX + 2) * STEPS_PER_OCTAVE < TEMPERATURES_MAX, "the temperatures fit their table");
_Static_assert((long long)ENERGY_MAX << HALVINGS_MAX < 1LL << 31, "thermal_panel counts in 32 bits");

typedef struct {
    double x_ref;
    int halvings; /* y = 2^-halvings is the least energy resolved, which sets the lowest temperature */
    thermal_table table;

    double x[TEMPERATURES_MAX], normalisation[TEMPERATURES_MAX];
    double lagrange[MOMENTS][MOMENTS]; /* the polynomial of each node, by power */
    double moment[THERMAL_PANELS][MOMENTS];
    double weight[THERMAL_PANELS][MOMENTS];

    /* A panel's place, from -1 to 1, is y times its slope minus its offset. */
    double slope[THERMAL_PANELS], offset[THERMAL_PANELS];

    /* e^(2x) K_1 by panel, temperature and node; each panel has the temperatures at which it matters. */
    double (*kernel)[MOMENTS];
    int kernel_first[THERMAL_PANELS + 1];
} thermal_average;

/* The temperatures start a few units of x before 0.8 x_ref, but not before x = 0.5. Release with
 * thermal_free. */
omegah_status thermal_init(thermal_average *t, const mssm *point, double x_ref, double y_resolved,
                           omegah_error *err);
void thermal_free(thermal_average *t);

static inline double thermal_y(const thermal_average *t, double sqrt_s)
{
    return t->x_ref * (sqrt_s / t->table.mass - 2);
}

/* GeV for each unit of y. */
static inline double thermal_unit(const thermal_average *t)
{
    return t->table.mass / t->x_ref;
}

void thermal_clear(thermal_average *t);

/* The panel of 0 <= y < ENERGY_MAX. */
static inline int thermal_panel(const thermal_average *t, double y)
{
    const unsigned whole = (unsigned)y, finest = (unsigned)(y * (1 << t->halvings));
    const int octave = 31 - __builtin_clz(2 * finest + 1);
    return whole ? t->halvings + (int)whole : octave;
}

/* Adds a quadrature node: `sample` is W d sqrt(s), in GeV^3. */
static inline void thermal_add(thermal_average *t, double y, double sample)
{
    if (y >= ENERGY_MAX)
        return;
    const int panel = thermal_panel(t, y);
    const double place = y * t->slope[panel] - t->offset[panel], squared = place * place;
    double even = sample, odd = sample * place;
    for (int k = 0; k < MOMENTS; k += 2) {
        t->moment[panel][k] += even;
        t->moment[panel][k + 1] += odd;
        even *= squared;
        odd *= squared;
    }
}

/* Fills t->table.sigma_v from the samples added. */
void thermal_finish(thermal_average *t);

/* After this, thermal_weight(y) times a sample is its part of the sum of weight[j] sigma_v[j]. */
void thermal_set_weights(thermal_average *t, const double weight[TEMPERATURES_MAX]);

static inline double thermal_weight(const thermal_average *t, double y)
{
    if (y >= ENERGY_MAX)
        return 0;
    _Static_assert(MOMENTS == 6, "the polynomial below has six terms");
    const int panel = thermal_panel(t, y);
    const double *c = t->weight[panel], z = y * t->slope[panel] - t->offset[panel], z2 = z * z;
    return (c[0] + c[1] * z) + z2 * ((c[2] + c[3] * z) + z2 * (c[4] + c[5] * z));
}

/* g_i (m_i/m)^2 e^x K_2(m_i/T) for a sparticle with its antiparticle: its density in equilibrium, up to a
 * factor. */
double thermal_density(const mssm *point, particle p, double x);

#endif
