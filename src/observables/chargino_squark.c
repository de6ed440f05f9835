/* The squarks in the chargino loops of B decays, with the couplings that appear in Eq. (B.74) of
 * hep-ph/0405253. Masses are in GeV. The heavier stop's row is built from the lighter one's, since the matrix
 * of a spectrum may have determinant -1. tests/observables/test_bsmumu.c checks that equal squarks cancel. */
#include "observables/chargino_squark.h"

#include <math.h>

#include "base/constants.h"
#include "model/delta_mb.h"

void loop_squarks_of(const mssm *m, double mt, loop_squark squark[LOOP_SQUARKS])
{
    squark[0] = (loop_squark){1, square(m->mass[P_ST_1]), m->stopmix[0][0], m->stopmix[0][1], {0}};
    squark[1] = (loop_squark){1, square(m->mass[P_ST_2]), -m->stopmix[0][1], m->stopmix[0][0], {0}};
    squark[2] = (loop_squark){-1, square(m->mass[P_SU_L]), 1, 0, {0}};

    const double higgsino = mt * sqrt(1 + 1 / square(m->tan_beta)), wino = -SQRT2 * APPENDIX_MW;
    for (int k = 0; k < LOOP_SQUARKS; k++)
        for (int a = 0; a < 2; a++)
            squark[k].coupling[a] =
                wino * m->vmix[a][0] * squark[k].left + higgsino * m->vmix[a][1] * squark[k].right;
}
