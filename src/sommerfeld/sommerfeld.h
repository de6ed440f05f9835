/* What long-range forces between two slow sparticles add to the effective <sigma v>: the Sommerfeld effect on
 * their s-wave annihilation (docs/sommerfeld.md), and annihilation by way of bound states
 * (docs/bound-states.md). Energies are in GeV and sigma v in GeV^-2.
 *
 * The annihilation has the couplings of the scheme that is passed, whose scales are changed. The forces
 * always have the electroweak couplings at M_Z. */
#ifndef OMEGAH_SOMMERFELD_SOMMERFELD_H
#define OMEGAH_SOMMERFELD_SOMMERFELD_H

#include "base/error.h"
#include "process/annihilation.h"
#include "sommerfeld/sectors.h"
#include "sommerfeld/temperatures.h"

/* What the pairs of one point share. It changes as it is used. */
typedef struct pair_forces pair_forces;

/* NULL if memory runs out. Release with free. It points to `annihilation`. */
pair_forces *pair_forces_new(scheme *annihilation, temperature_range range);

typedef struct {
    int state[2];
    double weight; /* how many final states of equal rate it stands for */
} final_state;

/* What is wanted of one family of sectors. */
typedef struct {
    const sector_family *family;
    int final_count;
    final_state finals[FINAL_STATES_MAX];
    double sommerfeld, bound_states; /* factors on the two effects; 0 skips one */
    double share;          /* roughly the family's part of 1/Omega, which sets the accuracy needed */
    int temperature_count; /* at least 1 */
} family_request;

/* What one pair adds in one sector, at each temperature of the request. The Sommerfeld effect is negative
 * where repulsion prevails. Where pairs mix, each is credited with its own annihilation and half of each
 * interference. */
typedef struct {
    const int *state;
    const double *sommerfeld, *bound_states;
    const double *at_rest; /* its rate into each final state, times that state's weight */
} pair_addition;

typedef bool addition_receiver(void *context, const family_request *request, const pair_addition *addition);

/* Calls `receive` for every pair in every sector. False if memory runs out or `receive` returns false. */
bool find_additions(pair_forces *forces, const family_request *request, addition_receiver *receive,
                    void *context);

/* Adds the Sommerfeld effect, which only a neutralino LSP feels, to a table that annihilation_at_velocity has
 * filled for this velocity. It may bring new final states: two neutralinos reach two photons by way of two
 * charginos. */
omegah_status sommerfeld_correct_today(scheme *annihilation, double velocity, annihilation_table *table,
                                       omegah_error *err);

/* Warns of a chargino so close to the LSP that its mass must be a tree-level one, and of an LSP whose main
 * forces are left out. */
void sommerfeld_check_lsp(const mssm *point, note_list *notes);

#endif
