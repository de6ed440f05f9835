/* What the charginos and M1 imply for each row of NMIX. Private to this folder. */
#ifndef OMEGAH_MODEL_ROW_MASSES_H
#define OMEGAH_MODEL_ROW_MASSES_H

#include "model/reader.h"

enum { BINO, WINO, HIGGSINO_DOWN, HIGGSINO_UP, STATES };

/* The mass matrix, in GeV, in the basis of the rows of NMIX. Its diagonal holds the masses that the rows
 * stand for. */
typedef struct {
    double matrix[STATES][STATES];
    double bino[STATES]; /* the first column of NMIX */
    /* One over the square of each mass's allowed deviation. The sharp one ranks readings. The loose one also
     * allows for mixing angles that lack the loops, which spoil every reading alike. */
    double sharp[STATES], loose[STATES];
    double m1_error;
} expectation;

expectation expectation_of(const evidence *e, const mssm *m);

/* Changes the matrix as if M1 were larger by `shift`. */
void shift_m1(expectation *x, double shift);

/* Whether NMIX diagonalises the matrix at all, allowing for the error of M1. */
bool mixing_belongs(const expectation *x);

#endif
