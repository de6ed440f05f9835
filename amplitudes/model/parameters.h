/* The parameters that every coupling is a polynomial of. Dimensionful ones are in GeV. */
#ifndef OMEGAH_AMPLITUDES_PARAMETERS_H
#define OMEGAH_AMPLITUDES_PARAMETERS_H

#include "model/particle.h"

/* Quarks and leptons come first among the particles, so each is its own index among the flavours. */
enum { FLAVOURS = 12 };
_Static_assert(P_D == 0 && P_NU_TAU == FLAVOURS - 1, "the twelve fermions come first");

typedef enum {
    PAR_ONE, /* 1: pads a product */
    PAR_G,
    PAR_G_PRIME,
    PAR_SW,
    PAR_CW,
    PAR_GS,
    PAR_VEV, /* 2 M_W/g, about 246 GeV */
    PAR_SIN_BETA,
    PAR_COS_BETA,
    PAR_SIN_ALPHA,
    PAR_COS_ALPHA,
    PAR_MU,
    PAR_LAMBDA, /* lambda_1 .. lambda_7 of the two-doublet potential */

    /* By flavour (add P_B, P_T, ...). Yukawa couplings differ between vertices of two fermions of the
     * Standard Model with a Higgs boson, and vertices with sparticles, because each has its own scale and
     * corrections. */
    PAR_Y_HIGGS = PAR_LAMBDA + 7,
    PAR_Y_SUSY = PAR_Y_HIGGS + FLAVOURS,
    PAR_TRILINEAR = PAR_Y_SUSY + FLAVOURS,

    /* The loop-induced couplings of the b and the tau to the conjugate of the up-type doublet, which carry
     * Delta m_b and Delta m_tau. */
    PAR_Y_WRONG_HIGGS = PAR_TRILINEAR + FLAVOURS,
    PAR_Y_WRONG_HIGGS_TAU,

    /* The SLHA matrices, row by row. */
    PAR_NMIX,
    PAR_UMIX = PAR_NMIX + 16,
    PAR_VMIX = PAR_UMIX + 4,
    PAR_STOPMIX = PAR_VMIX + 4,
    PAR_SBOTMIX = PAR_STOPMIX + 4,
    PAR_STAUMIX = PAR_SBOTMIX + 4,
    PARAMETER_COUNT = PAR_STAUMIX + 4
} parameter;

_Static_assert(PARAMETER_COUNT <= 256, "a monomial names each factor by one byte");

/* Whether a parameter follows the scale of the process at hand. */
static inline bool parameter_runs_with_process(int p)
{
    return p == PAR_GS || p == PAR_Y_HIGGS + P_T || p == PAR_Y_HIGGS + P_B || p == PAR_Y_WRONG_HIGGS;
}

#endif
