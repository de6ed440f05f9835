/* Two sparticles that annihilate through a Higgs boson into the modes of process/higgs_modes.h. */
#ifndef OMEGAH_PROCESS_HIGGS_EXCHANGE_H
#define OMEGAH_PROCESS_HIGGS_EXCHANGE_H

#include "process/higgs_modes.h"

/* The rare widths over Q on a grid in ln Q, each point computed when it is first needed. Start it with zeros.
 */
enum { RARE_TABLE_SIZE = 16 };
typedef struct {
    bool known;
    int index;
    double mass, width_over_mass[RARE_MODES];
} rare_point;
typedef struct {
    rare_point point[HIGGS_COUNT][RARE_TABLE_SIZE];
} rare_table;

typedef struct {
    scheme *s;
    double mass[2];          /* signed */
    bool fermions, negative; /* the pair's spin, and whether it forms H- */
    int colours;
    vertex_value formation[HIGGS_COUNT];
    bool with_rare[HIGGS_COUNT];            /* set for each boson that the pair forms; may be cleared */
    double decay[HIGGS_MODES][HIGGS_COUNT]; /* the couplings of the off-shell modes to those bosons */
} higgs_exchange;

/* Whether two states have a vertex with a Higgs boson. */
bool pair_forms_higgs(int first, int second);

/* With the couplings of `s` as they stand, which must be so whenever `x` is used. */
void higgs_exchange_init(higgs_exchange *x, scheme *s, int first, int second);

/* Both give s g_1 g_2 p sigma (GeV), with p the incoming momentum: the first for one boson and a partial
 * width of 1 GeV, the second for every mode. With no table, the rare widths are computed at this very energy.
 */
double higgs_formation_rate(const higgs_exchange *x, int higgs, double sqrt_s);
void higgs_exchange_rates(const higgs_exchange *x, rare_table *table, double sqrt_s,
                          double rate[HIGGS_MODES]);

#endif
