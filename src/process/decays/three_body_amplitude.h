/* The squared amplitude of a three-body decay, in the rest frame of the parent. GeV throughout. */
#ifndef OMEGAH_PROCESS_DECAYS_THREE_BODY_AMPLITUDE_H
#define OMEGAH_PROCESS_DECAYS_THREE_BODY_AMPLITUDE_H

#include "amplitudes/kernels/kernels.h"
#include "process/decays/points.h"

/* The diagrams are those of the 2 -> 2 process in which one daughter's antiparticle comes in. In channel c
 * the parent emits leg parent_leg ^ c, and the exchanged line decays into the other two. */
typedef struct {
    reaction r;
    instruction_set instructions; /* the best that the processor has, to start with */
    int parent_leg;
    double weight[REACTION_LINES_MAX]; /* multiplies the diagrams with that line; 1 to start with */
} three_body;

/* The parent is a scalar or a fermion. False if every diagram vanishes. */
bool three_body_build(three_body *d, couplings *c, int parent, const int daughters[3]);

/* The state that leaves along a leg other than the parent's. */
int three_body_daughter(const three_body *d, int leg);

/* A set of diagrams has a bit for each channel; that of CHANNEL_NONE stands for the contact terms. */
enum { ALL_CHANNELS = 15 };

/* The real part of M_first M_second^*, summed over all spins and colours. The two sets of diagrams are equal
 * or disjoint. A propagator has the running width Gamma s/m^2, which is exact for W and Z and vanishes far
 * below the pole. */
void three_body_products(const three_body *d, const decay_points *k, unsigned first, unsigned second,
                         double products[BATCH_POINTS]);

#endif
