/* What a Higgs boson of virtual mass Q can turn into, beyond the final states of the 2 -> 2 processes. Masses
 * and widths are in GeV. */
#ifndef OMEGAH_PROCESS_HIGGS_MODES_H
#define OMEGAH_PROCESS_HIGGS_MODES_H

#include "process/scheme.h"

enum { HIGGS_LIGHT, HIGGS_HEAVY, HIGGS_ODD, HIGGS_CHARGED, HIGGS_COUNT };
extern const particle higgs_particle[HIGGS_COUNT];

/* The rare modes come first: gluons, photons, Z photon and the second generation. Each of the others has a W,
 * Z or top off its mass shell, and holds only what that adds to the two-body width. */
enum { RARE_MODES = 8, W_PAIR_MODE = RARE_MODES, HIGGS_MODES = RARE_MODES + 12 };

/* The two states of a mode, in ascending order. Those of H+ are conjugated for H-. */
void higgs_mode_states(int mode, bool conjugate, int state[2]);

/* The widths of the rare modes. */
void rare_widths(const scheme *s, int higgs, double mass, double width[RARE_MODES]);

/* The width of an off-shell mode is its coupling squared times its shape. The shape is the same for h and H,
 * so their amplitudes can be added. It is 0 far above the mode's threshold, and may be negative near it. */
double off_shell_coupling(scheme *s, int higgs, int mode);
double off_shell_shape(scheme *s, int higgs, int mode, double mass);

/* The two-body threshold of an off-shell mode, and the width that smears it. */
typedef struct {
    double mass, width;
} smeared_threshold;
smeared_threshold off_shell_threshold(const scheme *s, int mode);

/* Gives `s` Delta m_tau and the complete widths of the Higgs bosons, and makes the annihilation include these
 * modes. It must come after any other change of the couplings. */
void scheme_add_higgs_loops(scheme *s);

#endif
