/* Whether a coloured sparticle stays in chemical equilibrium with the LSP, as the Boltzmann
 * equation assumes. */
#ifndef OMEGAH_SOMMERFELD_VALIDITY_H
#define OMEGAH_SOMMERFELD_VALIDITY_H

#include "model/mssm.h"

particle lightest_coloured(const mssm *point);

/* An order-of-magnitude estimate, by dimensional analysis, at a temperature in GeV. It serves a warning and
 * enters no result. */
bool conversions_are_fast(const mssm *point, particle partner, double temperature);

#endif
