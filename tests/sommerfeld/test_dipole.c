/* Dipole integrals against quadrature of wave functions that owe nothing to dipole.c. */
#include "support/check.h"

#include <gsl/gsl_sf_coulomb.h>
#include <math.h>

#include "base/constants.h"
#include "sommerfeld/dipole.h"

enum { STEPS = 8000 };

static double level_function(int n, int l, double kappa, double r)
{
    return r * gsl_sf_hydrogenicR(n, l, n * kappa, r);
}

static void transitions_between_different_potentials(void **state)
{
    (void)state;
    static const struct {
        int n, l, other_n;
        double kappa, other_kappa;
    } cases[] = {
        {2, 1, 1, 0.5, 1}, {2, 1, 1, 1.5, 1.5}, {3, 2, 5, 1, 0.3}, {8, 1, 8, 0.4, 0.2}, {8, 7, 7, 0.3, 0.5}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const coulomb_level a = coulomb_level_of(cases[i].n, cases[i].l, cases[i].kappa);
        const coulomb_level b = coulomb_level_of(cases[i].other_n, cases[i].l - 1, cases[i].other_kappa);
        const double step = 70 / (a.kappa + b.kappa) / STEPS;
        double want = 0;
        for (int j = 1; j < STEPS; j++)
            want += step * j * step * level_function(a.n, a.l, a.kappa, j * step) *
                    level_function(b.n, b.l, b.kappa, j * step);
        assert_close(transition_dipole(&a, &b), want, 1e-7);
    }
}

/* Int F_L r u dr for k = 1. GSL's F_L is only approximate under a barrier, so this integrates its equation
 * outwards by Numerov's method, from its power series and GSL's normalisation. */
static double capture_dipole(int wave_l, double eta, int n, int l, double kappa)
{
    enum { SERIES_STEPS = 20, TERMS = 40 };
    const double step = (30.0 + 3 * n) / kappa / STEPS;
    gsl_sf_result normalisation;
    gsl_sf_coulomb_CL_e(wave_l, eta, &normalisation);
    double f[3] = {0}, g[3] = {0}, sum = 0;
    for (int j = 1; j < STEPS; j++) {
        const double r = j * step;
        g[2] = step * step / 12 * (wave_l * (wave_l + 1) / (r * r) + 2 * eta / r - 1);
        f[2] = j <= SERIES_STEPS ? 0 : ((2 + 10 * g[1]) * f[1] - (1 - g[0]) * f[0]) / (1 - g[2]);
        double before = 0, term = normalisation.val * pow(r, wave_l + 1);
        for (int i = 1; i < TERMS && j <= SERIES_STEPS; i++) {
            const double next = (2 * eta * r * term - r * r * before) / (i * (i + 2 * wave_l + 1));
            f[2] += before = term;
            term = next;
        }
        sum += step * f[2] * r * level_function(n, l, kappa, r);
        for (int i = 0; i < 2; i++) {
            f[i] = f[i + 1];
            g[i] = g[i + 1];
        }
    }
    return sum;
}

static void capture_from_attractive_free_and_repulsive_waves(void **state)
{
    (void)state;
    static const struct {
        int n, l_count;
        double kappa, eta;
    } cases[] = {{1, 1, 2, 0.25}, {2, 2, 0.7, -1.4}, {4, 4, 1.5, -3},
                 {5, 5, 0.8, 0},  {8, 8, 1.2, 1},    {25, 1, 1.5, 2}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const coulomb_wave wave = coulomb_wave_of(1, cases[i].eta);
        double got[SHELLS_MAX];
        capture_strengths(&wave, cases[i].n, cases[i].kappa, cases[i].l_count, got);
        for (int l = 0; l < cases[i].l_count; l++) {
            double want = (l + 1) * square(capture_dipole(l + 1, wave.eta, cases[i].n, l, cases[i].kappa));
            if (l > 0)
                want += l * square(capture_dipole(l - 1, wave.eta, cases[i].n, l, cases[i].kappa));
            assert_close(got[l], want, 1e-4);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(transitions_between_different_potentials),
                                       cmocka_unit_test(capture_from_attractive_free_and_repulsive_waves)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
