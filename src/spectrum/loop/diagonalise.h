/* Masses and mixings of small real matrices. Row i of a mixing matrix is the state of value i, as in SLHA. */
#ifndef OMEGAH_SPECTRUM_LOOP_DIAGONALISE_H
#define OMEGAH_SPECTRUM_LOOP_DIAGONALISE_H

enum { MATRIX_MAX = 4 };

/* A square matrix of up to MATRIX_MAX rows. */
typedef struct {
    double at[MATRIX_MAX][MATRIX_MAX];
} small_matrix;

typedef enum { BY_VALUE, BY_MAGNITUDE } eigenvalue_order;

/* The eigenvalues of a symmetric matrix in rising order. Small ones keep their digits beside large ones. */
void diagonalise_symmetric(int size, small_matrix matrix, eigenvalue_order order, double *value,
                           small_matrix *rows);

/* u matrix v^T is diagonal, with the rising and non-negative entries `value`, for a 2 x 2 matrix. */
void diagonalise_dirac(const small_matrix *matrix, double value[2], small_matrix *u, small_matrix *v);

#endif
