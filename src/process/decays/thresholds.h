/* How a two-body decay and the three-body decays through its daughters share one rate (docs/decays.md). */
#ifndef OMEGAH_PROCESS_DECAYS_THRESHOLDS_H
#define OMEGAH_PROCESS_DECAYS_THRESHOLDS_H

#include "process/decay.h"
#include "process/decays/three_body_amplitude.h"

/* Every function takes a scheme from decay_scheme_init, and states of the vertex tables. */

/* Sets the scales for the decays of this particle. */
void set_parent_scales(scheme *s, particle parent);

/* Whether the two are W W or Z Z from a Higgs boson, which higgs_vector_pair_width covers at every mass. */
bool is_higgs_vector_pair(int parent, int first, int second);

/* The share of an open two-body width that the table lists as such. It is 1 except within a width of the
 * threshold, where the three-body modes carry the rest. */
double two_body_share(scheme *s, int parent, int first, int second);

/* The weight of the three-body diagrams in which the parent emits `spectator` and a virtual `exchanged`. It
 * is 1 while that two-body mode is closed, and falls to 0 above its threshold. */
double exchange_weight(scheme *s, int parent, int spectator, int exchanged);

/* The part of a three-body width, in GeV, that the table already has as two-body modes. */
typedef struct {
    double total;
    int count;
    two_body_mode part[REACTION_LINES_MAX];
} on_shell_parts;

/* Gives the lines of a decay their widths and weights. */
on_shell_parts prepare_lines(scheme *s, three_body *d);

#endif
