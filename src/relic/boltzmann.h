/* The Boltzmann equation dY/dx = A(x) (Y_eq^2 - Y^2) for the abundance of all sparticles, with x = m_LSP/T
 * and A = sqrt(pi g_star/45) M_Planck m_LSP <sigma v>/x^2 (paper section 2). */
#ifndef OMEGAH_RELIC_BOLTZMANN_H
#define OMEGAH_RELIC_BOLTZMANN_H

#include "plasma/dof.h"

#include <math.h>
#include <stdbool.h>

enum { STEPS_PER_OCTAVE = 6, TEMPERATURES_MAX = 30 * STEPS_PER_OCTAVE };

/* What the equation needs from particle physics, at x = x_first 2^(j/STEPS_PER_OCTAVE) for j < count.
 * Beyond the last point <sigma v> is taken as constant. */
typedef struct {
    double mass; /* of the LSP, GeV */
    double x_first;
    int count;
    double sigma_v[TEMPERATURES_MAX];     /* GeV^-2 */
    double equilibrium[TEMPERATURES_MAX]; /* Y_eq h_eff e^x */
} thermal_table;

static inline double table_x(const thermal_table *table, int j)
{
    return table->x_first * exp2((double)j / STEPS_PER_OCTAVE);
}

/* The table made ready for interpolation. */
typedef struct {
    const dof_table *dof;
    double mass, log_mass, log_x_first;
    int count;
    double log_sigma_v[TEMPERATURES_MAX], log_equilibrium[TEMPERATURES_MAX];
} boltzmann_equation;

void boltzmann_prepare(boltzmann_equation *e, const thermal_table *table, const dof_table *dof);

double boltzmann_sigma_v(const boltzmann_equation *e, double x);

/* The paper's X_f1, where Y = (1 + delta) Y_eq. It is x_first if Y has left equilibrium by then. */
#define START_DELTA 0.1
double boltzmann_departure(const boltzmann_equation *e, double delta);

typedef struct {
    double omega_h2;
    double x_f;
    double error; /* of the integration, relative */
} boltzmann_solution;

boltzmann_solution boltzmann_solve(const boltzmann_equation *e);

/* The paper's darkOmegaFO: equilibrium up to delta = 1.5, and no inverse reactions after that. */
boltzmann_solution boltzmann_freeze_out(const boltzmann_equation *e);

/* One of the two. The error of the approximation is its distance from the full solution. */
boltzmann_solution boltzmann_solve_by(const boltzmann_equation *equation, bool freeze_out);

/* Weights such that the integral of A from x_f to infinity is the sum of weight[j] sigma_v[j]. */
void boltzmann_weights(const boltzmann_equation *e, double x_f, double weight[TEMPERATURES_MAX]);

/* The solution at one x >= x_first, for pictures. */
typedef struct {
    double y, y_equilibrium;
} boltzmann_state;
boltzmann_state boltzmann_state_at(const boltzmann_equation *e, double x);

#endif
