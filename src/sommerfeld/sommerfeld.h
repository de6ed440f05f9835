/* The Sommerfeld effect: what long-range forces between two slow sparticles add to their s-wave annihilation
 * (docs/sommerfeld.md). Energies are in GeV and sigma v in GeV^-2.
 *
 * The rates come from the scheme `annihilation`, whose scales are changed. The forces come from `point`. That
 * is the scheme's own point, unless the scheme's has running gauge couplings. */
#ifndef OMEGAH_SOMMERFELD_SOMMERFELD_H
#define OMEGAH_SOMMERFELD_SOMMERFELD_H

#include "base/error.h"
#include "process/annihilation.h"

/* The effect is to be followed down to T = m_LSP/SOMMERFELD_LAST_X. It is smooth in ln T. */
#define SOMMERFELD_LAST_X 1e8

/* The forces and annihilation rates of one point. Never changed once built. */
typedef struct sommerfeld sommerfeld;

/* Pairs that lie more than `widest_gap` LSP masses above two LSPs are left out; so are all beyond 0.7. */
omegah_status sommerfeld_new(const mssm *point, scheme *annihilation, double widest_gap, sommerfeld **effect,
                             omegah_error *err);
void sommerfeld_free(sommerfeld *effect); /* accepts NULL */

/* What is to be added to the effective <sigma v> of the paper, at a temperature between
 * m_LSP/SOMMERFELD_LAST_X and m_LSP. It is negative where repulsion prevails. */
double sommerfeld_sigma_v_shift(const sommerfeld *effect, double temperature);

/* annihilation_at_velocity with the effect, which only a neutralino LSP feels. It may bring new final states:
 * two neutralinos reach two photons by way of two charginos. */
omegah_status sommerfeld_today(const mssm *point, scheme *annihilation, double velocity,
                               annihilation_table *table, omegah_error *err);

/* Warns of a chargino so close to the LSP that its mass must be a tree-level one, and of an LSP whose main
 * forces are left out. */
void sommerfeld_check_lsp(const mssm *point, note_list *notes);

/* A rough guess, in a fraction of a microsecond, at the relative change in what one pair of sparticles
 * contributes to 1/Omega. */
double sommerfeld_estimate(const mssm *point, int pdg1, int pdg2);

#endif
