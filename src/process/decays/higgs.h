/* The decays of Higgs bosons that tree-level two-body decays lack. Masses and widths are in GeV. */
#ifndef OMEGAH_PROCESS_DECAYS_HIGGS_H
#define OMEGAH_PROCESS_DECAYS_HIGGS_H

#include "process/decay.h"

/* The width into two W or two Z bosons, both of which may be off shell. It holds on both sides of the
 * threshold, for any scheme, and for a Higgs boson of any mass. */
double higgs_vector_pair_width(scheme *s, particle higgs, particle vector, double mass);

/* The modes of h, H, A or H+ that the 2 -> 2 processes lack, for a virtual Higgs boson of this mass: gluons,
 * photons, Z photon and the fermions of the second generation. The couplings are those of `s`, with the
 * running ones at that mass. Returns how many modes are open. */
enum { HIGGS_EXTRA_MAX = 6 };
int higgs_extra_modes(const scheme *s, particle higgs, double mass, decay_mode modes[HIGGS_EXTRA_MAX]);

typedef struct {
    double total, to_lsps;
} higgs_widths;

/* A quick form of the complete table of h. It leaves out photons, Z photon and three-body modes, which are
 * 0.4% of a Standard Model Higgs boson's width. */
higgs_widths light_higgs_widths(const mssm *point, scheme_options options);

#endif
