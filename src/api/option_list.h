/* Every option of the library, stated once. Parsing, --help, the man page, the record in the output and
 * benchmark files all follow from its row. docs/architecture.md shows how to add one. */
#ifndef OMEGAH_API_OPTION_LIST_H
#define OMEGAH_API_OPTION_LIST_H

#include "observables/observable_list.h"

#define OBSERVABLE_WORD(id, name, ...) #name ", "
#define SWITCH .kind = TAKES_NOTHING, .preset = "false"

/* X(ID, name, argument, topic, help, further members of option_spec), in the order of --help. The rows of a
 * topic stand together, and an option that reads another comes after it. */
// clang-format off
#define OPTIONS(X) \
    X(BEST, "best", NULL, SPECTRUM, \
      "every effect that omegah has, and the loop-level spectrum for weak-scale input; the default " \
      "result and the factor from each effect are given too", \
      SWITCH) \
    X(SET, "set", "KEY=VALUE", SPECTRUM, \
      "override an input: MINPAR.1=107, NMIX.1.2=0, or a name of the paper, Mtp=173", \
      .kind = TAKES_LIST, .apply = apply_set, .unrecorded = true) \
    X(MSUGRA, "msugra", "m0,m12,A0,tanb,sign", SPECTRUM, \
      "an mSUGRA point in place of FILE", \
      .kind = TAKES_TEXT, .apply = apply_msugra, .unrecorded = true) \
    X(GENERATOR, "generator", "suspect|softsusy|spheno|isajet|builtin|loop", SPECTRUM, \
      "what makes the spectrum from parameters; without it, builtin at the weak scale, and else the " \
      "first that is installed or loop", \
      .kind = TAKES_CHOICE) \
    X(GENERATOR_PATH, "generator-path", "PATH", SPECTRUM, \
      "the generator's executable", \
      .kind = TAKES_TEXT) \
    X(GENERATOR_COMMAND, "generator-command", "COMMAND", SPECTRUM, \
      "your own generator: card on standard input, spectrum on standard output", \
      .kind = TAKES_TEXT) \
    X(GENERATOR_TIMEOUT, "generator-timeout", "SECONDS", SPECTRUM, \
      "time limit for one call of a generator", \
      .kind = TAKES_NUMBER, .preset = "60", .min = 0.001, .max = 1e6, .unrecorded = true) \
    X(MATCH_AT_STOPS, "match-at-stops", NULL, SPECTRUM, \
      "match the loop-level spectrum to the Standard Model at the stop masses, not at M_Z, which " \
      "resums the logarithms in its couplings", \
      SWITCH, .in_best = true) \
    X(NO_DELTA_MB, "no-delta-mb", NULL, COUPLINGS, \
      "leave Delta m_b out of the Higgs vertices", \
      SWITCH) \
    X(TREE, "tree", NULL, COUPLINGS, \
      "m_t, m_b and alpha_s as in SMINPUTS at every scale, no Delta m_b, and no widths in xsec", \
      SWITCH) \
    X(MODE, "mode", "fast|accurate|expansion", RELIC, \
      "how the thermal average is integrated", \
      .kind = TAKES_CHOICE, .preset = "fast") \
    X(FREEZE_OUT, "freeze-out", NULL, RELIC, \
      "the freeze-out approximation in place of the full Boltzmann equation", \
      SWITCH) \
    X(BEPS, "beps", "X", RELIC, \
      "leave out pairs with a Boltzmann factor below X", \
      .kind = TAKES_NUMBER, .preset = "1e-6", .min = 0, .max = 1) \
    X(CHANNEL_CUT, "channel-cut", "X", RELIC, \
      "list the channels with a share above X", \
      .kind = TAKES_NUMBER, .preset = "0.01", .min = 0, .max = 1) \
    X(DOF, "dof", "NAME|PATH", RELIC, \
      "degrees of freedom: borsanyi, saikawa-shirai, or a table of T, h_eff, g_eff", \
      .kind = TAKES_TEXT, .preset = "borsanyi", .apply = apply_dof) \
    X(SOMMERFELD, "sommerfeld", NULL, RELIC, \
      "include the Sommerfeld effect; the result without it is given too", \
      SWITCH, .in_best = true) \
    X(RUNNING_GAUGE, "running-gauge", NULL, RELIC, \
      "annihilate with the electroweak couplings at twice the LSP's mass, not at M_Z", \
      SWITCH, .in_best = true) \
    X(BOUND_STATES, "bound-states", NULL, RELIC, \
      "include annihilation through bound states of squarks, gluinos and charged sleptons", \
      SWITCH, .in_best = true) \
    X(HIGGS_LOOPS, "higgs-loops", NULL, RELIC, \
      "complete Higgs widths, annihilation through a Higgs boson into all that it decays to, and " \
      "Delta m_tau", \
      SWITCH, .in_best = true) \
    X(UNCERTAINTY, "uncertainty", NULL, RELIC, \
      "add the errors from the plasma, the QCD scale, the spectrum and the electroweak scheme", \
      SWITCH) \
    X(ONLY, "only", "PARTS", OBSERVABLES, \
      "compute only these: relic; observables (" OBSERVABLES(OBSERVABLE_WORD) "lep); signals (sigma_v, nucleon)", \
      .kind = TAKES_LIST, .apply = apply_only) \
    X(SKIP, "skip", "PARTS", OBSERVABLES, \
      "compute all but these", \
      .kind = TAKES_LIST, .apply = apply_skip) \
    X(PAPER, "paper", NULL, OBSERVABLES, \
      "observables with the inputs and approximations of 2004 in place of today's", \
      SWITCH) \
    X(PHOTON_CUT, "photon-cut", "GEV", OBSERVABLES, \
      "lowest photon energy in B -> Xs gamma; without it 1.6, or 0.24 with --paper", \
      .kind = TAKES_NUMBER, .min = PHOTON_CUT_MIN, .max = PHOTON_CUT_MAX) \
    X(VELOCITY, "velocity", "V", OBSERVABLES, \
      "relative velocity for sigma v today, in units of c", \
      .kind = TAKES_NUMBER, .preset = "0.001", .min = 1e-6, .max = 0.999) \
    X(NUCLEON_LOOPS, "nucleon-loops", NULL, OBSERVABLES, \
      "electroweak loops in the scattering on nucleons, and Delta m_s in the higgsino's vertices", \
      SWITCH, .in_best = true) \
    X(FORM_FACTOR, "form-factor", "NAME=X", OBSERVABLES, \
      "set a nucleon form factor: fd_p, fu_p, fs_p, fd_n, fu_n, fs_n, delta_d, delta_u or delta_s", \
      .kind = TAKES_LIST, .apply = apply_form_factors) \
    X(LIMIT_UNIT, "limit-unit", "cm2|pb|fb|ab|zb|cm3/s", OBSERVABLES, \
      "unit of the exclusion curve, if its file does not say", \
      .kind = TAKES_CHOICE, .apply = apply_limit_unit) \
    X(LIMIT_SIGNAL, "limit-signal", "sigma_si_p|sigma_si_n|sigma_sd_p|sigma_sd_n|sigma_v|sigma_si_xe", OBSERVABLES, \
      "what the curve limits, if its file does not say", \
      .kind = TAKES_CHOICE, .apply = apply_limit_signal) \
    X(LIMIT_CHANNEL, "limit-channel", "total|WW|ZZ|hh|Zh|tt|bb|tautau|mumu|ee", OBSERVABLES, \
      "the final state of a limit on sigma v, if its file does not say", \
      .kind = TAKES_CHOICE, .apply = apply_limit_channel) \
    X(LIMIT, "limit", "PATH", OBSERVABLES, \
      "hold the rescaled signal against an exclusion curve of mass and cross section; may be repeated", \
      .kind = TAKES_PATHS, .apply = apply_limit) \
    X(SKIP_CONSTRAINT, "skip-constraint", "NAMES", OBSERVABLES, \
      "leave these out of excluded_by and chi2", \
      .kind = TAKES_LIST, .apply = apply_skip_constraint) \
    X(ALL_DARK_MATTER, "all-dark-matter", NULL, OBSERVABLES, \
      "the LSP must be all of the dark matter: too little fails too", \
      SWITCH) \
    X(SCALE, "scale", "GEV", CROSS_SECTIONS, \
      "scale of alpha_s and the running quark masses; without it, sqrt(s)", \
      .kind = TAKES_NUMBER, .min = 1, .max = 1e19, .unrecorded = true) \
    X(COMPLETE, "complete", NULL, DECAYS, \
      "three-body and loop-induced modes too, pions for small gaps, and lifetimes", \
      SWITCH, .in_best = true, .unrecorded = true) \
    X(APPEND, "append", NULL, REPORT, \
      "print the spectrum before the SLHA blocks, less those of an earlier run", \
      SWITCH, .unrecorded = true) \
    X(BLOCKS, "blocks", "NAMES", REPORT, \
      "add blocks that other scripts read: DARKMATTER, ABUNDANCE, FOBS, SPhenoLowEnergy or all", \
      .kind = TAKES_LIST, .apply = apply_blocks, .unrecorded = true)
// clang-format on

#endif
