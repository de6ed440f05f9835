/* The running parameters that a spectrum's blocks hold. */
#ifndef OMEGAH_SPECTRUM_RUNNING_BLOCKS_H
#define OMEGAH_SPECTRUM_RUNNING_BLOCKS_H

#include "model/mssm.h"
#include "slha/slha.h"
#include "spectrum/loop/running.h"

typedef struct {
    running_parameters at;                                         /* at the scale of MSOFT; b is 0 */
    bool lacks_higgs_masses, lacks_light_trilinears[YUKAWA_COUNT]; /* then 0 stands in for them */
    bool gauge_is_estimated; /* GAUGE held the values at M_Z, as Isajet's does */
    slha_key missing;        /* an entry that is needed and not there; its block is "" if there is none */
} running_blocks;

/* Reads SLHA1, or the diagonal entries of SLHA2. */
running_blocks running_blocks_read(const slha *spectrum, const sm_inputs *sm);

/* Adds `shift` to a trilinear coupling of the first two generations, in either form of SLHA. */
void running_blocks_shift_light_trilinear(slha *spectrum, int kind, double shift);

#endif
