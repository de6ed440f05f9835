/* What the lightest neutralino is made of, whether or not it is the LSP. */
#ifndef OMEGAH_OBSERVABLES_LSP_CONTENT_H
#define OMEGAH_OBSERVABLES_LSP_CONTENT_H

#include "base/constants.h"
#include "model/mssm.h"

typedef struct {
    double bino, wino, higgsino; /* they add up to 1, however the file was rounded */
} neutralino_content;

static inline neutralino_content content_of_lightest_neutralino(const mssm *m)
{
    const double *n = m->nmix[0], norm = square(n[0]) + square(n[1]) + square(n[2]) + square(n[3]);
    return (neutralino_content){square(n[0]) / norm, square(n[1]) / norm,
                                (square(n[2]) + square(n[3])) / norm};
}

#endif
