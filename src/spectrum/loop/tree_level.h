/* From running parameters to the couplings and masses that the loops are made of. Masses are in GeV, and the
 * mass matrices are those of SLHA (hep-ph/0311123). */
#ifndef OMEGAH_SPECTRUM_LOOP_TREE_LEVEL_H
#define OMEGAH_SPECTRUM_LOOP_TREE_LEVEL_H

#include "spectrum/loop/diagonalise.h"
#include "spectrum/loop/running.h"
#include "spectrum/loop/self_energy.h"

#include <math.h>

static inline double hypercharge_coupling(const double gauge[GROUP_COUNT])
{
    return sqrt(HYPERCHARGE_NORM) * gauge[GROUP_U1];
}

static inline double total_vev(const running_parameters *p)
{
    return sqrt(square(p->vev[HIGGS_DOWN]) + square(p->vev[HIGGS_UP]));
}

static inline double tan_beta_of(const running_parameters *p)
{
    return p->vev[HIGGS_UP] / p->vev[HIGGS_DOWN];
}

static inline double sin_cos_beta(const running_parameters *p)
{
    return p->vev[HIGGS_UP] * p->vev[HIGGS_DOWN] / square(total_vev(p));
}

/* The top, the bottom and the tau, and the doublet that each couples to, by the index of its Yukawa coupling.
 */
extern const particle yukawa_fermion[YUKAWA_COUNT];
extern const int yukawa_doublet[YUKAWA_COUNT];

/* The squared masses of all sfermions, which may be negative. The rest of `mass2` is left alone. */
void running_sfermions(const running_parameters *p, double mass2[PARTICLE_COUNT]);

/* The MSSM at p->scale. Its Higgs bosons follow from `ma2` and the tree-level relations; `b` and `higgs2` are
 * not used. A negative squared mass enters with its size. */
void loop_model_mssm(loop_model *m, const running_parameters *p, double ma2);

/* Turns the MSSM into the Standard Model with the same couplings and masses, and h as its Higgs boson. */
void loop_model_make_standard(loop_model *m);

/* The mixing matrix of the sector that starts with this field: a sfermion of the third generation or the
 * first neutralino. -1 for any other sector. */
int mixing_parameter(int first_field);

#endif
