/* The decays of a neutral Higgs boson that begin at one loop. */
#ifndef OMEGAH_PROCESS_DECAYS_HIGGS_LOOPS_H
#define OMEGAH_PROCESS_DECAYS_HIGGS_LOOPS_H

#include "process/scheme.h"

/* The width in GeV into two gluons, two photons or a Z and a photon, as `boson` is the gluon, the photon or
 * the Z. The Higgs boson has the given mass, which need not be its own, and alpha_s is that of the scheme. */
double higgs_loop_width(scheme *s, particle higgs, particle boson, double mass);

#endif
