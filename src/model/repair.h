/* Masses that agree with their mixing matrices. Private to this folder.
 *
 * Files lose the signs of masses, and some generators order the rows of a matrix by running mass but MASS by
 * pole mass. Each sector therefore compares all readings of its masses and rows with the tree-level mass
 * matrices of hep-ph/0311123. The misfit of a reading is a sum of squared deviations, each in units of what
 * loop corrections can explain. tests/model/test_repair.c checks the outcome on real spectra. */
#ifndef OMEGAH_MODEL_REPAIR_H
#define OMEGAH_MODEL_REPAIR_H

#include "model/reader.h"

#include <math.h>
#include <string.h>

/* A reading with a larger misfit does not describe the file at all, as when masses were edited by hand. */
#define MISFIT_LIMIT 25.0

/* The file's own reading has the benefit of the doubt: any other starts with this misfit. */
#define MISFIT_OF_CHANGE 5.0

/* Two readings whose misfits differ by less cannot be told apart. */
#define MISFIT_CLEAR 3.0

/* The square of `deviation` over `allowed`; 0 for a deviation from an unknown value. */
static inline double misfit_of(double deviation, double allowed)
{
    const double ratio = deviation / allowed;
    return isnan(ratio) ? 0 : ratio * ratio;
}

/* The mixing blocks and the states of the stops, the sbottoms or the staus. */
typedef struct {
    const char *slha1, *slha2;
    particle light, heavy;
} pair_labels;
enum { STOPS, SBOTTOMS, STAUS, PAIR_COUNT };
extern const pair_labels third_generation[PAIR_COUNT];

/* Each may change signs and rows in `m`, and then warns and marks the states in `m->repaired`.
 * repair_charginos returns whether the charginos follow from the parameters, which the others need. */
bool repair_charginos(reader *r, const evidence *e, mssm *m);
void repair_neutralinos(reader *r, const evidence *e, mssm *m);
void repair_sfermions(reader *r, const evidence *e, const block_numbers *msoft, bool trusts_mu, mssm *m);

#endif
