/* The steady flow of pairs from the continuum, through bound levels, into decay.
 *
 * Levels fill and empty far faster than the universe expands, so each gains what it loses (Binder,
 * Filimonova, Petraki and White, arXiv:2112.00042). By detailed balance a process and its inverse have the
 * same rate in equilibrium. That rate acts as a conductance between two nodes whose voltages are their
 * populations over those in equilibrium: 1 for the continuum, 0 for the products of decay. The current
 * through the network is the effective rate of annihilation. Any common unit will do. */
#ifndef OMEGAH_SOMMERFELD_NETWORK_H
#define OMEGAH_SOMMERFELD_NETWORK_H

#include <stdbool.h>

enum { NETWORK_LEVELS_MAX = 256, NETWORK_LINKED_MAX = 72, NETWORK_TEMPERATURES = 8 };

/* One number for each of the temperatures that are solved together. */
typedef struct {
    double at[NETWORK_TEMPERATURES];
} conductance;

typedef struct {
    int count, linked_count; /* only the first linked_count levels have transitions */
    conductance capture[NETWORK_LEVELS_MAX], decay[NETWORK_LEVELS_MAX];

    /* Between the levels i > j, at link_index(i, j). A transition is read only where `linked` is set. */
    bool linked[NETWORK_LINKED_MAX * (NETWORK_LINKED_MAX - 1) / 2];
    conductance transition[NETWORK_LINKED_MAX * (NETWORK_LINKED_MAX - 1) / 2];
} level_network;

static inline int link_index(int i, int j)
{
    return i * (i - 1) / 2 + j;
}

/* Sets the current through each level's decay, and overwrites the network. It is fastest if linked levels
 * have nearby indices. */
void network_solve(level_network *network, conductance *current);

#endif
