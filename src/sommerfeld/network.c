/* Levels are removed one by one, each replaced by direct links between its neighbours (the star-mesh
 * transformation). Nothing is ever subtracted, so conductances may differ by any number of orders. */
#include "sommerfeld/network.h"

#include <float.h>
#include <string.h>

static void add(conductance *restrict sum, const conductance *restrict a)
{
    for (int t = 0; t < NETWORK_TEMPERATURES; t++)
        sum->at[t] += a->at[t];
}

static void add_product(conductance *restrict sum, const conductance *restrict a,
                        const conductance *restrict b)
{
    for (int t = 0; t < NETWORK_TEMPERATURES; t++)
        sum->at[t] += a->at[t] * b->at[t];
}

static void multiply(conductance *restrict a, const conductance *restrict factor)
{
    for (int t = 0; t < NETWORK_TEMPERATURES; t++)
        a->at[t] *= factor->at[t];
}

/* Level k is the last that is left. Afterwards its capture and transitions are fractions of its total. */
static void remove_level(level_network *network, int k)
{
    const int below = k < network->linked_count ? k : 0;
    conductance *own = &network->transition[link_index(below, 0)], inverse = network->capture[k];
    int neighbour[NETWORK_LINKED_MAX], count = 0;
    add(&inverse, &network->decay[k]);
    for (int j = 0; j < below; j++)
        if (network->linked[link_index(k, j)]) {
            neighbour[count++] = j;
            add(&inverse, &own[j]);
        }
    for (int t = 0; t < NETWORK_TEMPERATURES; t++)
        inverse.at[t] = 1 / (inverse.at[t] + DBL_MIN);

    while (count > 0) {
        const int i = neighbour[--count];
        multiply(&own[i], &inverse);
        add_product(&network->capture[i], &own[i], &network->capture[k]);
        add_product(&network->decay[i], &own[i], &network->decay[k]);
        for (int m = 0; m < count; m++) {
            const int link = link_index(i, neighbour[m]);
            if (!network->linked[link])
                network->transition[link] = (conductance){{0}};
            network->linked[link] = true;
            add_product(&network->transition[link], &own[i], &own[neighbour[m]]);
        }
    }
    multiply(&network->capture[k], &inverse);
}

void network_solve(level_network *network, conductance *current)
{
    memcpy(current, network->decay, (size_t)network->count * sizeof *current);
    for (int k = network->count - 1; k >= 0; k--)
        remove_level(network, k);

    conductance *voltage = network->capture;
    for (int k = 0; k < network->count; k++) {
        for (int j = 0; j < k && k < network->linked_count; j++)
            if (network->linked[link_index(k, j)])
                add_product(&voltage[k], &network->transition[link_index(k, j)], &voltage[j]);
        multiply(&current[k], &voltage[k]);
    }
}
