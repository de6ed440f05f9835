/* Tree-level two-body decays, in GeV, with the running quantities at the mass of the decaying particle. */
#ifndef OMEGAH_PROCESS_DECAY_H
#define OMEGAH_PROCESS_DECAY_H

#include "amplitudes/diagrams/reaction.h"
#include "process/scheme.h"

/* For states of the vertex tables, with the couplings as they stand; 0 if the mode is closed. */
double two_body_width(couplings *c, int parent, const int daughters[2]);

typedef struct {
    int daughter[2]; /* states, in ascending order */
    double width;
} two_body_mode;

/* The open modes of a state, with the couplings as they stand. Returns how many there are. */
int two_body_modes(couplings *c, int parent, two_body_mode modes[FINAL_STATES_MAX]);

typedef struct {
    int pdg[2];
    double width;
} decay_mode;

typedef struct {
    double mass;
    double width; /* the sum of the modes: 0 means that no two-body mode is open, not that it is stable */
    int count;
    decay_mode modes[FINAL_STATES_MAX]; /* widest first */
} decay_table;

/* For a PDG code of either sign that particle_of_pdg knows. The scales of `s` are left as they were. */
void decay_modes(scheme *s, int pdg, decay_table *table);

/* The width for a propagator, computed once. */
double total_width(scheme *s, particle p);

#endif
