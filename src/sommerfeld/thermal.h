/* Thermal integrals over the energy of a set of coupled channels. Energies are in GeV.
 *
 * In equilibrium every open channel at a total energy E has the same weight exp(-E/T), and together they
 * annihilate at the rate Im tr[Gamma(E) G(E)], with G the Green's function at zero distance. On the real axis
 * G has a cusp at each threshold and endless series of narrow resonances under the Coulomb ones. Above the
 * axis it has nothing, so the integral is taken along the ray arg E = pi/4 instead. That is exact, misses no
 * resonance, and needs the same few dozen energies for all temperatures. tests/sommerfeld/test_solver.c holds
 * it against quadrature on the real axis. */
#ifndef OMEGAH_SOMMERFELD_THERMAL_H
#define OMEGAH_SOMMERFELD_THERMAL_H

#include <stdbool.h>

#include "sommerfeld/channels.h"
#include "sommerfeld/temperatures.h"

enum { POLES_MAX = 3 /* h, H and A */, PARTS_MAX = 1 + POLES_MAX };

/* Gamma_ab(E) = sum_pq part[entry_of(a, b)][p][q] f_p(E) conj(f_q(E)), where f_0 = 1 and
 * f_p = 1/(pole[p - 1] - E). G is symmetric, so only the symmetric part of Gamma is kept. */
typedef struct {
    int channel_count, pole_count;
    double complex pole[POLES_MAX]; /* of the s channel, below the real axis */
    double complex part[ENTRIES_MAX][PARTS_MAX][PARTS_MAX];
} annihilation_matrix;

/* Gamma_aa at a real energy. */
double annihilation_rate(const annihilation_matrix *gamma, int channel, double energy);

/* For up to BATCH energies, sets the triangle of a matrix that is analytic for Re E > 0 and Im E > 0, such as
 * schroedinger_response. */
typedef void response_function(const void *context, int count, const double complex *energy,
                               complex_batch *response);

/* The integral is the trapezoidal rule in ln E. Neighbouring nodes are as far apart as this many
 * temperatures, so that a weight depends only on the difference of the two indices. The integrand is analytic
 * within pi/4 of the ray, which gives an error of about 1e-5 of the largest term in the trace. */
enum {
    STEPS_PER_NODE = 3,
    RAY_NODES_MAX = (TEMPERATURE_STEPS_MAX / STEPS_PER_NODE / BATCH + 4) * BATCH,
    RAY_WEIGHTS = RAY_NODES_MAX * STEPS_PER_NODE + STEPS_PER_NODE + BATCH,
};

typedef struct {
    double re[RAY_WEIGHTS], im[RAY_WEIGHTS];
} ray_weights;

typedef struct {
    int count;
    double temperature[TEMPERATURE_STEPS_MAX];
    double complex energy[RAY_NODES_MAX]; /* highest first */
    ray_weights own, with_lower;          /* of a node, and of it together with all nodes below it */
} thermal_ray;

void thermal_ray_init(thermal_ray *ray, temperature_range range);

/* Whether a pole matters at any of the temperatures, so that the response is asked for beside it. */
bool pole_is_in_reach(const thermal_ray *ray, double complex pole);

/* For the first `count` temperatures, sets integral[a][j] to that of exp(-E/T_j) sum_b Gamma_ab Im
 * response_ab over E > 0. Energies count from the lowest threshold. */
void thermal_integrals(const thermal_ray *ray, int count, const annihilation_matrix *gamma,
                       response_function *response, const void *context,
                       double (*integral)[TEMPERATURE_STEPS_MAX]);

#endif
