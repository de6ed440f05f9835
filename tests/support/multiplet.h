/* Points with one pure electroweak multiplet and every other sparticle and heavy Higgs boson decoupled. */
#ifndef OMEGAH_TESTS_MULTIPLET_H
#define OMEGAH_TESTS_MULTIPLET_H

#include "model/mssm.h"

/* The chargino lies `splitting` above the LSP. The two higgsinos are degenerate, with masses of opposite
 * sign. */
mssm pure_wino(double mass, double splitting);
mssm pure_higgsino(double mass, double splitting);

/* A pure bino, and one gluino or sfermion `splitting` above it, which may be negative. The lighter stop,
 * sbottom and stau are right-handed. */
mssm bino_with_partner(double mass, particle partner, double splitting);

#endif
