/* Decays across a small mass gap, where a virtual W or Z turns into a few mesons and not into quarks. */
#ifndef OMEGAH_PROCESS_DECAYS_HADRONS_H
#define OMEGAH_PROCESS_DECAYS_HADRONS_H

#include "amplitudes/diagrams/couplings.h"

/* Mesons give way to quarks between these gaps, in GeV. There the two rates are about equal. */
#define MESONS_ONLY_GAP 1.4
#define QUARKS_ONLY_GAP 1.7

typedef struct {
    int pdg[2]; /* of the mesons; the second is 0 if there is only one */
    double width;
} meson_mode;

/* The open modes of the state `parent` into the state `daughter` and mesons, with their widths in GeV.
 * Returns how many there are. */
enum { MESON_MODES_MAX = 5 };
int meson_modes(couplings *c, int parent, int daughter, meson_mode modes[MESON_MODES_MAX]);

/* NULL for a code that meson_modes never gives. */
const char *meson_name(int pdg);

#endif
