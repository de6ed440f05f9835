/* Generic parameter values, by which the generator tells whether two couplings are the same function. */
#include "amplitudes/model/model.h"
#include "base/constants.h"

#include <math.h>

/* In (0.4, 1.2), from a linear congruential generator: the same on every machine. */
static double next_value(uint32_t *seed)
{
    *seed = *seed * 1664525U + 1013904223U;
    return 0.4 + 0.8 * *seed / 4294967296.0;
}

static void random_rotation(uint32_t *seed, double *matrix, int n)
{
    for (int i = 0; i < n * n; i++)
        matrix[i] = i % (n + 1) == 0;
    for (int a = 0; a < n; a++)
        for (int b = a + 1; b < n; b++) {
            const double angle = next_value(seed);
            for (int k = 0; k < n; k++) {
                const double x = matrix[a * n + k], y = matrix[b * n + k];
                matrix[a * n + k] = cos(angle) * x + sin(angle) * y;
                matrix[b * n + k] = cos(angle) * y - sin(angle) * x;
            }
        }
}

void sample_parameters(unsigned seed, double values[PARAMETER_COUNT])
{
    uint32_t state = seed;
    for (int p = 0; p < PARAMETER_COUNT; p++)
        values[p] = next_value(&state);
    values[PAR_ONE] = 1;

    const parameter sine_and_cosine[3][2] = {
        {PAR_SW, PAR_CW}, {PAR_SIN_BETA, PAR_COS_BETA}, {PAR_SIN_ALPHA, PAR_COS_ALPHA}};
    for (int i = 0; i < 3; i++) {
        const double angle = next_value(&state);
        values[sine_and_cosine[i][0]] = sin(angle);
        values[sine_and_cosine[i][1]] = cos(angle);
    }
    values[PAR_G_PRIME] = values[PAR_G] * values[PAR_SW] / values[PAR_CW];

    /* A row may have either sign. An odd seed gives reflections, so that nothing relies on a determinant. */
    const parameter matrices[] = {PAR_NMIX, PAR_UMIX, PAR_VMIX, PAR_STOPMIX, PAR_SBOTMIX, PAR_STAUMIX};
    for (int i = 0; i < COUNT_OF(matrices); i++) {
        const int size = matrices[i] == PAR_NMIX ? 4 : 2;
        random_rotation(&state, &values[matrices[i]], size);
        for (int k = 0; k < size && seed % 2; k++)
            values[matrices[i] + k] *= -1;
    }
}
