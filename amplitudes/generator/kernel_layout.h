/* The generated table that tells each kernel's Lorentz structures apart. */
#ifndef OMEGAH_GENERATOR_KERNEL_LAYOUT_H
#define OMEGAH_GENERATOR_KERNEL_LAYOUT_H

#include "amplitudes/algebra/tables.h"

/* A kernel numbers its structures from 1. Structure 0 stands for every slot that adds to no helicity. */
typedef struct {
    int helicities;
    uint8_t structure_of[SLOT_COUNT];
} kernel_layout;
extern const kernel_layout kernel_layouts[];

#endif
