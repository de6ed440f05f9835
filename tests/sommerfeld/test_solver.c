/* The Schroedinger equation and its thermal integrals against closed forms and plain quadrature. */
#include "support/check.h"

#include <gsl/gsl_sf_coulomb.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "sommerfeld/coulomb.h"
#include "sommerfeld/schroedinger.h"
#include "sommerfeld/thermal.h"

/* W and Z exchange in the neutral spin-0 sector of a wino: channel 0 is neutral, channel 1 charged. */
typedef struct {
    double alpha_w, mw, alpha_z, mz;
} wino_forces;

static void wino_potential(const void *context, double r, double *v)
{
    const wino_forces *f = context;
    v[0] = 0;
    v[entry_of(0, 1)] = -SQRT2 * f->alpha_w * exp(-f->mw * r) / r;
    v[entry_of(1, 1)] = -f->alpha_z * exp(-f->mz * r) / r;
}

static coupled_channels wino(const wino_forces *f, double mass, double splitting, double alpha)
{
    return (coupled_channels){2,    {mass / 2, mass / 2}, {0, 2 * splitting}, {0, -alpha}, wino_potential, f,
                              f->mw};
}

/* The context is the strength and the screening mass. */
static void yukawa(const void *context, double r, double *v)
{
    const double *p = context;
    v[0] = p[0] * exp(-p[1] * r) / r;
}

static void hulthen(const void *context, double r, double *v)
{
    const double *p = context;
    v[0] = p[0] * p[1] / expm1(p[1] * r);
}

typedef struct {
    double at[2][2];
} channel_matrix;

static void solver_response(const void *context, int count, const double complex *energy,
                            complex_batch *response)
{
    schroedinger_response(context, best_instruction_set(), count, energy, response);
}

/* Im response + k at a real energy: the density of pairs at the origin, from all open channels. */
static channel_matrix density(const coupled_channels *problem, const schroedinger *equation, double energy)
{
    complex_batch response[3];
    solver_response(equation, 1, &(double complex){energy}, response);
    channel_matrix rho = {0};
    for (int a = 0; a < problem->count; a++) {
        for (int b = 0; b < problem->count; b++)
            rho.at[a][b] = response[entry_of(a, b)].im[0];
        rho.at[a][a] += sqrt(fmax(0, 2 * problem->reduced_mass[a] * (energy - problem->threshold[a])));
    }
    return rho;
}

static double single_factor(const coupled_channels *problem, double k)
{
    const double energy = k * k / (2 * problem->reduced_mass[0]);
    schroedinger *equation = schroedinger_new(problem, energy, 1);
    const double factor = density(problem, equation, energy).at[0][0] / k;
    schroedinger_free(equation);
    return factor;
}

static void coulomb_attractive_and_repulsive(void **state)
{
    (void)state;
    const double strengths[] = {-0.3, -0.05, -1.0 / 128, 1.0 / 128, 0.03}, none[] = {0, 80};
    const double velocities[] = {0.015, 0.05, 0.2, 0.6};
    for (int i = 0; i < COUNT_OF(strengths); i++)
        for (int j = 0; j < COUNT_OF(velocities); j++) {
            const coupled_channels problem = {1, {1000}, {0}, {strengths[i]}, yukawa, none, 80};
            const double eta = strengths[i] / velocities[j], want = 2 * PI * eta / expm1(2 * PI * eta);
            assert_close(single_factor(&problem, 1000 * velocities[j]), want, 1e-4);
            assert_close(creal(coulomb_factor(eta)), want, 1e-12);
        }
    const coupled_channels slow = {1, {1000}, {0}, {-0.01}, yukawa, none, 80};
    assert_close(single_factor(&slow, 1e-3), 2 * PI * 1e4, 1e-4);
}

static void hulthen_across_its_resonances(void **state)
{
    (void)state;
    for (int sign = -1; sign <= 1; sign += 2)
        for (int i = 0; i < 12; i++)
            for (int j = 0; j < 4; j++) {
                const double mass = 100 * pow(1.6, i), k = mass * 1e-4 * pow(15, j),
                             shape[] = {sign * 0.05, 130};
                const coupled_channels problem = {1, {mass}, {0}, {0}, hulthen, shape, shape[1]};
                const double x = k / shape[1], y = -2 * mass * shape[0] / shape[1];
                const double want = PI * y / x * sinh(2 * PI * x) /
                                    (cosh(2 * PI * x) - creal(ccos(2 * PI * csqrt(y - x * x))));
                assert_near(single_factor(&problem, k), want, 1e-3, 1e-9);
            }
}

static void symmetric_wino_splits_into_isospin_0_and_2(void **state)
{
    (void)state;
    const wino_forces forces = {0.034, 80, 0.034, 80};
    const coupled_channels problem = wino(&forces, 2700, 0, 0);
    for (int i = 0; i < 4; i++) {
        const double k = 0.5 * pow(10, i), energy = k * k / 2700;
        const double attraction[] = {-2 * 0.034, 80}, repulsion[] = {0.034, 80};
        const double s0 = single_factor(&(coupled_channels){1, {1350}, {0}, {0}, yukawa, attraction, 80}, k);
        const double s2 = single_factor(&(coupled_channels){1, {1350}, {0}, {0}, yukawa, repulsion, 80}, k);
        schroedinger *equation = schroedinger_new(&problem, energy, 1);
        const channel_matrix rho = density(&problem, equation, energy);
        assert_close(rho.at[0][0] / k, (s0 + 2 * s2) / 3, 1e-3);
        assert_close(rho.at[0][1] / k, SQRT2 * (s0 - s2) / 3, 1e-3);
        assert_close(rho.at[1][1] / k, (2 * s0 + s2) / 3, 1e-3);
        schroedinger_free(equation);
    }
}

static void no_force_gives_factor_one(void **state)
{
    (void)state;
    for (int i = 0; i < 4; i++) {
        const double alpha = i == 3 ? 0 : 1e-4 * pow(1e-2, i);
        const wino_forces forces = {alpha, 80, alpha, 91};
        const coupled_channels problem = wino(&forces, 1000, 0.165, alpha);
        schroedinger *equation = schroedinger_new(&problem, 0.01, 1);
        double complex wave[CHANNELS_MAX];
        schroedinger_wave(equation, 0.01, 0, wave);
        assert_near(cabs(wave[0]), 1, 0, 1e-9 + alpha);
        assert_near(cabs(wave[1]), 0, 0, 1e-9 + 30 * alpha);
        schroedinger_free(equation);
    }
}

/* Across the radial range the closed wave falls by up to exp(-600). Flux must be conserved all the same. */
static void closed_channels_leave_it_stable(void **state)
{
    (void)state;
    const wino_forces forces = {0.034, 80, 0.026, 91};
    const double splittings[] = {0.165, 5, 100, 1500};
    double before = HUGE_VAL;
    for (int i = 0; i < COUNT_OF(splittings); i++) {
        const coupled_channels problem = wino(&forces, 2000, splittings[i], 0.0078);
        schroedinger *equation = schroedinger_new(&problem, 0, 1);
        const double k = 1, energy = k * k / 2000;
        const channel_matrix rho = density(&problem, equation, energy);
        double complex wave[CHANNELS_MAX];
        schroedinger_wave(equation, energy, 0, wave);
        for (int a = 0; a < 2; a++)
            for (int b = 0; b < 2; b++)
                assert_close(creal(wave[a] * conj(wave[b])), rho.at[a][b] / k, 1e-5);
        assert_true(rho.at[0][0] > k && rho.at[0][0] < before);
        before = rho.at[0][0];
        schroedinger_free(equation);
    }
    assert_true(before < 1.05);
}

static void every_instruction_set_gives_the_same_bits(void **state)
{
    (void)state;
    const wino_forces forces = {0.034, 80, 0.026, 91};
    const coupled_channels problem = wino(&forces, 2500, 0.165, 0.0078);
    schroedinger *equation = schroedinger_new(&problem, 0, 1);
    double complex energy[BATCH];
    for (int i = 0; i < BATCH; i++)
        energy[i] = CMPLX(1e-4, 1e-4) * pow(10, i);
    complex_batch portable[3], other[3];
    schroedinger_response(equation, ISA_PORTABLE, BATCH, energy, portable);
    assert_true(portable[1].im[0] != 0);
    for (instruction_set isa = ISA_PORTABLE; isa <= best_instruction_set(); isa++) {
        schroedinger_response(equation, isa, BATCH, energy, other);
        assert_memory_equal(portable, other, sizeof other);
    }
    schroedinger_free(equation);
}

/* Fast waves start further in and take shorter flights than slow ones, so a batch is solved differently with
 * and without a slow member. */
static void an_energy_does_not_depend_on_its_batch(void **state)
{
    (void)state;
    const wino_forces forces = {0.034, 80, 0.026, 91};
    const coupled_channels problem = wino(&forces, 2500, 0.165, 0.0078);
    schroedinger *equation = schroedinger_new(&problem, 0, 1);
    const double complex energy[] = {CMPLX(200, 200), CMPLX(1e-3, 1e-3)};
    complex_batch alone[3], together[3];
    solver_response(equation, 1, energy, alone);
    solver_response(equation, 2, energy, together);
    for (int i = 0; i < 3; i++)
        assert_close(alone[i].im[0], together[i].im[0], 1e-6);
    schroedinger_free(equation);
}

/* On both sides of the switch from the power series to the continued fraction. Under a higher barrier GSL
 * approximates, and errs by 1%. */
static void the_outgoing_coulomb_wave_is_that_of_gsl(void **state)
{
    (void)state;
    const double etas[] = {-30, -4, -0.3, 0.01, 0.7}, rhos[] = {0.02, 0.35, 1.4, 1.6, 9};
    for (int i = 0; i < COUNT_OF(etas); i++)
        for (int j = 0; j < COUNT_OF(rhos); j++) {
            gsl_sf_result f, f_slope, g, g_slope;
            double f_exponent, g_exponent;
            gsl_sf_coulomb_wave_FG_e(etas[i], rhos[j], 0, 0, &f, &f_slope, &g, &g_slope, &f_exponent,
                                     &g_exponent);
            const double complex want = CMPLX(g_slope.val, f_slope.val) / CMPLX(g.val, f.val);
            assert_near(cabs(coulomb_log_derivative(etas[i], rhos[j]) / want - 1), 0, 0, 1e-7);
        }
}

/* In a closed channel with i eta = -n the outgoing wave is hydrogen's level n, with a known logarithmic
 * derivative. */
static void a_closed_coulomb_wave_passes_through_the_levels(void **state)
{
    (void)state;
    for (int i = 1; i < 10; i += 2) {
        const double x = 0.3 * i; /* kappa r, and u = x (1 - x) exp(-x) */
        const double complex got = I * coulomb_log_derivative(CMPLX(0, 2 + 1e-7), CMPLX(0, x));
        assert_close(creal(got), 1 / x - 1 / (1 - x) - 1, 1e-4);
    }
}

/* The integral of one channel at one temperature, which is neither the first nor the last of its table. */
static double integral_at(double temperature, const annihilation_matrix *gamma, response_function *response,
                          const void *context, int channel)
{
    enum { STEPS = 20 };
    thermal_ray *ray = malloc(sizeof *ray);
    double integral[2][TEMPERATURE_STEPS_MAX];
    thermal_ray_init(ray,
                     (temperature_range){temperature * exp2((double)STEPS / STEPS_PER_HALVING), 2 * STEPS});
    thermal_integrals(ray, 2 * STEPS, gamma, response, context, integral);
    free(ray);
    return integral[channel][STEPS];
}

/* Below the charged threshold lies a series of Coulomb resonances. With the splitting made large they are
 * broad enough for a fine grid on the real axis, which is laid out in their principal quantum number. */
static void the_ray_counts_resonances_and_thresholds(void **state)
{
    (void)state;
    const double mass = 2500, gap = 2, alpha = 0.0078, binding = mass * alpha * alpha / 4;
    const wino_forces forces = {0.034, 80, 0.026, 91};
    const coupled_channels problem = wino(&forces, mass, gap / 2, alpha);
    schroedinger *equation = schroedinger_new(&problem, 30, 1);
    annihilation_matrix *gamma = calloc(1, sizeof *gamma);
    gamma->channel_count = 2;
    gamma->part[entry_of(1, 1)][0][0] = 1;

    const double temperature[] = {0.2, 1, 3};
    double want[3] = {0};
    enum { STEPS = 1500 };
    for (int i = 0; i < 3 * STEPS; i++) {
        const double u = (i % STEPS + 0.5) / STEPS, n = 1 + 24 * u, first = gap - binding;
        const double energy[] = {first * square(sin(PI / 2 * u)), gap - binding / (n * n), gap + 50 * u * u};
        const double width[] = {first * PI / 2 * sin(PI * u), 48 * binding / (n * n * n), 100 * u};
        complex_batch response[3];
        solver_response(equation, 1, &(double complex){energy[i / STEPS]}, response);
        for (int t = 0; t < 3; t++)
            want[t] += width[i / STEPS] / STEPS * exp(-energy[i / STEPS] / temperature[t]) *
                       response[entry_of(1, 1)].im[0];
    }
    for (int t = 0; t < 3; t++)
        assert_close(integral_at(temperature[t], gamma, solver_response, equation, 1), want[t], 3e-4);
    free(gamma);
    schroedinger_free(equation);
}

/* For mu = 500 and strength -0.1. */
static void coulomb_response(const void *context, int count, const double complex *energy,
                             complex_batch *response)
{
    (void)context;
    *response = (complex_batch){{0}, {0}};
    for (int i = 0; i < count; i++) {
        const double complex k = csqrt(1000 * energy[i]);
        batch_set(response, i, I * k * (coulomb_factor(-50 / k) - 1));
    }
}

static void poles_anywhere_near_the_ray_are_integrated(void **state)
{
    (void)state;
    const double complex poles[] = {CMPLX(40, -0.5), CMPLX(5, -5),   CMPLX(5, -4),  CMPLX(0.1, -3),
                                    CMPLX(-0.1, -3), CMPLX(-20, -1), CMPLX(400, -2)};
    annihilation_matrix *gamma = calloc(1, sizeof *gamma);
    gamma->channel_count = gamma->pole_count = 1;
    const double complex amplitude[] = {1, CMPLX(30, 10)};
    for (int p = 0; p < 2; p++)
        for (int q = 0; q < 2; q++)
            gamma->part[0][p][q] = amplitude[p] * conj(amplitude[q]);
    for (int i = 0; i < COUNT_OF(poles); i++) {
        gamma->pole[0] = poles[i];
        for (int t = 0; t < 4; t++) {
            const double temperature = 50 * pow(0.01, t);
            enum { STEPS = 20000 };
            double want = 0;
            for (int j = 0; j < STEPS; j++) {
                const double u = (j + 0.5) / STEPS, energy = 25 * temperature * u * u;
                complex_batch response;
                coulomb_response(NULL, 1, &(double complex){energy}, &response);
                want += 50 * temperature * u / STEPS * exp(-energy / temperature) * response.im[0] *
                        square(cabs(amplitude[0] + amplitude[1] / (poles[i] - energy)));
            }
            assert_close(integral_at(temperature, gamma, coulomb_response, NULL, 0), want, 2e-4);
        }
    }
    free(gamma);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(coulomb_attractive_and_repulsive),
        cmocka_unit_test(hulthen_across_its_resonances),
        cmocka_unit_test(symmetric_wino_splits_into_isospin_0_and_2),
        cmocka_unit_test(no_force_gives_factor_one),
        cmocka_unit_test(closed_channels_leave_it_stable),
        cmocka_unit_test(every_instruction_set_gives_the_same_bits),
        cmocka_unit_test(an_energy_does_not_depend_on_its_batch),
        cmocka_unit_test(the_outgoing_coulomb_wave_is_that_of_gsl),
        cmocka_unit_test(a_closed_coulomb_wave_passes_through_the_levels),
        cmocka_unit_test(the_ray_counts_resonances_and_thresholds),
        cmocka_unit_test(poles_anywhere_near_the_ray_are_integrated),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
