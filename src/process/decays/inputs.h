/* The masses and couplings of the complete decay tables, in GeV (docs/decays.md).
 *
 * They differ from those of annihilation in what a lifetime or a threshold is sensitive to: the W has its
 * measured mass, the Fermi constant fixes g, every fermion has its pole mass in the kinematics, and the
 * second generation has Yukawa couplings. */
#ifndef OMEGAH_PROCESS_DECAYS_INPUTS_H
#define OMEGAH_PROCESS_DECAYS_INPUTS_H

#include "process/scheme.h"

/* Starts a scheme whose scales must then be set by decay_scheme_set_scales alone. With the option `tree`, the
 * electroweak inputs keep their tree-level relations and no Yukawa coupling runs. */
void decay_scheme_init(scheme *s, const mssm *point, scheme_options options);

/* Takes the quarks' couplings to Higgs bosons at `mass_scale`, and alpha_s at `strong_scale`. */
void decay_scheme_set_scales(scheme *s, double mass_scale, double strong_scale);

/* Gives c, s and the muon their masses and Yukawa couplings in any scheme, at its present scale. */
void add_second_generation(scheme *s);

/* The pole mass of a quark or lepton; 0 for u, d and the neutrinos. */
double fermion_pole_mass(const scheme *s, particle fermion);

#endif
