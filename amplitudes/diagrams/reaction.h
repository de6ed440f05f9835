/* The diagrams of one 2 -> 2 process or two-body decay, put together from the generated vertices. */
#ifndef OMEGAH_AMPLITUDES_REACTION_H
#define OMEGAH_AMPLITUDES_REACTION_H

#include "amplitudes/diagrams/couplings.h"

/* A test builds every process of the model against these bounds. */
enum { REACTION_LINES_MAX = 20, REACTION_TERMS_MAX = 176 };

/* As the second incoming state, it makes a decay. */
enum { NO_STATE = -1 };

/* A propagator's denominator, q^2 - mass^2 + i mass width. A W or Z shares it with its Goldstone boson. */
typedef struct {
    channel_kind channel;
    particle exchanged;
    double mass, width; /* GeV; the width starts as 0 and is for the caller to set */
} reaction_line;

/* Couplings times one Lorentz structure, one colour factor and one denominator. */
typedef struct {
    double coefficient;
    uint16_t slot;
    uint8_t line, colour;
} reaction_term;

typedef struct {
    /* The legs in the kernel's order, which swaps a pair whose first member has the higher spin. */
    int state[4];
    uint8_t spin[4];
    double mass[4];  /* signed */
    double cos_sign; /* -1 if one pair was swapped */

    int kernel;
    const colour_basis *colour;
    int line_count, term_count;
    reaction_line lines[REACTION_LINES_MAX];     /* the first is no propagator: that of contact terms */
    reaction_term terms[REACTION_TERMS_MAX + 1]; /* the last is room for a term that turns out to be 0 */
} reaction;

/* `state` has the two incoming and the two outgoing particles. False if every diagram vanishes. */
bool reaction_build(reaction *r, couplings *c, const int state[4]);

/* The pairs of states whose charges add up to those of `first` and `second` (which may be NO_STATE), each
 * pair once. They are taken from the Standard Model and Higgs particles, or from all particles. Returns how
 * many there are. */
enum { FINAL_STATES_MAX = 160 };
int final_states(int first, int second, bool with_sparticles, int pairs[FINAL_STATES_MAX][2]);

#endif
