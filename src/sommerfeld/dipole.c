/* The integrals of dipole.h in closed form, from the Laguerre polynomials of the bound levels. */
#include "sommerfeld/dipole.h"

#include <math.h>

#include "base/constants.h"

/* With x = 2 kappa r and j = n - l - 1, a level is u = N x^(l + 1) exp(-x/2) L_j^(2l + 1)(x), where L is a
 * Laguerre polynomial and N^2 = kappa/(n (n + l)!/j!). */
static double factorial_ratio(int n, int l)
{
    double product = n;
    for (int i = 1; i <= l; i++)
        product *= n * n - i * i;
    return product;
}

coulomb_level coulomb_level_of(int n, int l, double kappa)
{
    coulomb_level level = {n, l, kappa, {0}};
    double term = 2 * kappa * sqrt(kappa * factorial_ratio(n, l) / n);
    for (int i = 1; i <= l; i++)
        term *= kappa / (i * (2 * i + 1));
    for (int i = 0; i < n - l; i++) {
        level.coefficient[i] = term;
        term *= -2 * kappa * (n - l - 1 - i) / ((i + 1) * (2 * l + 2 + i));
    }
    return level;
}

double transition_dipole(const coulomb_level *a, const coulomb_level *b)
{
    /* moment[p] = Int r^p exp(-(kappa + kappa') r) dr */
    const double length = 1 / (a->kappa + b->kappa);
    double moment[2 * SHELLS_MAX + 2] = {length}, sum = 0;
    for (int p = 1; p <= a->n + b->n + 1; p++)
        moment[p] = moment[p - 1] * (p * length);
    for (int i = 0; i < a->n - a->l; i++)
        for (int j = 0; j < b->n - b->l; j++)
            sum += a->coefficient[i] * b->coefficient[j] * moment[a->l + b->l + 3 + i + j];
    return sum;
}

coulomb_wave coulomb_wave_of(double k, double eta)
{
    const double z = 2 * PI * fabs(eta);
    return (coulomb_wave){k, eta, z == 0 ? 0 : log(-z / expm1(-z)) - (eta > 0 ? z : 0)};
}

/* The overlaps of the regular Coulomb wave F_L with the functions
 *
 *     phi_j = x^(L + 1) exp(-x/2) L_j^(2L + 1)(x)
 *
 * are s_j = Int F_L phi_j dr/r and t_j = Int F_L x phi_j dr/r. The radial equations of F_L and phi_j give
 * t_j = (first + j slope) s_j, and the recurrence of the Laguerre polynomials then gives s_(j+1). This sets
 * t_j/s_0 for the three j up to `top`, with 0 for j < 0. */
static void find_overlaps(int wave_l, double first, double slope, int top, double t[3])
{
    double previous = 0, s = 1;
    t[0] = t[1] = t[2] = 0;
    for (int j = 0; j <= top; j++) {
        const double ratio = first + j * slope, inverse = 1.0 / (j + 1);
        const double next =
            (2 * (j + wave_l + 1) - ratio) * inverse * s - (j + 2 * wave_l + 1) * inverse * previous;
        t[0] = t[1];
        t[1] = t[2];
        t[2] = ratio * s;
        previous = s;
        s = next;
    }
}

/* For l = L - 1 and l = L + 1, x^2 u is a sum of three neighbouring x phi_j. */
void capture_strengths(const coulomb_wave *wave, int n, double kappa, int l_count, double *strength)
{
    const double k = wave->k, eta = wave->eta, inverse = 1 / (kappa * kappa + k * k);
    const double slope = 4 * kappa * kappa * inverse, overlap = square(2 * kappa * k * inverse);
    double s0_squared = overlap * exp(wave->log_factor + 4 * eta * atan(k / kappa));
    for (int l = 0; l < l_count; l++)
        strength[l] = 0;
    for (int wave_l = 0; wave_l <= l_count; wave_l++) {
        if (wave_l > 0)
            s0_squared *= 4 * (wave_l * wave_l + eta * eta) * overlap;
        if (wave_l == 0 && l_count == 1)
            continue;
        const int top = n - wave_l;
        double t[3];
        find_overlaps(wave_l, 4 * kappa * eta * k * inverse + (wave_l + 1) * slope, slope, top, t);
        if (wave_l > 0)
            strength[wave_l - 1] += wave_l * s0_squared * square(t[2] - 2 * t[1] + t[0]);
        if (wave_l + 1 < l_count) {
            const int sum = n + wave_l;
            const double combination =
                (sum + 1) * (sum * t[0] - 2 * (top - 1) * t[1]) + (top - 1) * top * t[2];
            strength[wave_l + 1] += (wave_l + 1) * s0_squared * square(combination);
        }
    }
    for (int l = 0; l < l_count; l++)
        strength[l] /= 16 * kappa * kappa * kappa * n * factorial_ratio(n, l);
}
