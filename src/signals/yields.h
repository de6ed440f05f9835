/* The spectrum of one stable species from one annihilation today. Masses and energies are in GeV. */
#ifndef OMEGAH_SIGNALS_YIELDS_H
#define OMEGAH_SIGNALS_YIELDS_H

#include "process/annihilation.h"
#include "signals/yield_table.h"

/* A spectrum is dN/dlog10(K) at the kinetic energies K = scale x of the table's nodes. */
typedef struct {
    const yield_table *table;
    double scale;
    double species_mass;
} yield_grid;

double yield_energy(const yield_grid *grid, int node);

/* The number of particles in a spectrum, and their energy with the rest mass. */
double yield_number(const yield_grid *grid, const double *spectrum);
double yield_total_energy(const yield_grid *grid, const double *spectrum);

/* Adds `weight` times a spectrum that is isotropic in a frame with this Lorentz factor. */
void yield_add_boosted(const yield_grid *grid, const double *at_rest, double gamma, double weight,
                       double *sum);

/* Fills `spectrum`, on the grid whose scale is the LSP's mass. Fails with OMEGAH_UNPHYSICAL if the table does
 * not cover that mass, and with OMEGAH_BAD_INPUT if it lacks a final state that matters. */
omegah_status yield_of_annihilation(const mssm *m, const annihilation_table *modes, const yield_grid *grid,
                                    double *spectrum, omegah_error *err);

#endif
