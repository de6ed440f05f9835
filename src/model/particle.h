/* The particles of the MSSM: codes, names and quantum numbers. */
#ifndef OMEGAH_MODEL_PARTICLE_H
#define OMEGAH_MODEL_PARTICLE_H

#include <stdbool.h>

/* One entry for a particle and its antiparticle. The particle is the one with the positive PDG code. Code may
 * rely only on those parts of the order that are asserted below. */
// clang-format off
typedef enum {
    P_D, P_U, P_S, P_C, P_B, P_T, P_E, P_NU_E, P_MU, P_NU_MU, P_TAU, P_NU_TAU,
    P_GLUON, P_PHOTON, P_Z, P_W, P_H_LIGHT, P_H_HEAVY, P_A, P_H_CHARGED,
    P_SD_L, P_SU_L, P_SS_L, P_SC_L, P_SB_1, P_ST_1, P_SE_L, P_SNU_E, P_SMU_L, P_SNU_MU, P_STAU_1, P_SNU_TAU,
    P_SD_R, P_SU_R, P_SS_R, P_SC_R, P_SB_2, P_ST_2, P_SE_R, P_SMU_R, P_STAU_2,
    P_GLUINO, P_N1, P_N2, P_N3, P_N4, P_C1, P_C2,
    PARTICLE_COUNT,
    P_FIRST_SPARTICLE = P_SD_L
} particle;
// clang-format on

/* The reader takes the masses from P_H_LIGHT on from the file. All from P_FIRST_SPARTICLE on are R-odd. */
_Static_assert(P_FIRST_SPARTICLE == P_H_LIGHT + 4 && P_H_HEAVY == P_H_LIGHT + 1 && P_A == P_H_LIGHT + 2 &&
                   P_H_CHARGED == P_H_LIGHT + 3 && PARTICLE_COUNT - P_FIRST_SPARTICLE == 28,
               "the four Higgs bosons and then the 28 sparticles come last");
_Static_assert(P_N2 == P_N1 + 1 && P_N3 == P_N1 + 2 && P_N4 == P_N1 + 3 && P_C2 == P_C1 + 1,
               "row i of a mixing matrix belongs to P_N1 + i or P_C1 + i");
_Static_assert(P_SNU_MU == P_SNU_E + 2 && P_SNU_TAU == P_SNU_E + 4 && P_SNU_TAU - P_SD_L == P_NU_TAU - P_D,
               "left sfermions follow the order of the fermions, with two to a generation");

typedef struct {
    int pdg;
    char name[4], antiname[4]; /* the paper's (Tables 5 to 7); equal for a self-conjugate particle */
    signed char twice_spin;
    signed char colours;       /* 1, 3 or 8 */
    signed char thrice_charge; /* of the particle, in units of e/3 */
} particle_info;

extern const particle_info particles[PARTICLE_COUNT];

/* The entry for a PDG code of either sign; -1 if there is none, as for minus a self-conjugate particle. */
int particle_of_pdg(int pdg);

/* The paper's name for a PDG code that particle_of_pdg knows. */
const char *particle_name(int pdg);

/* The PDG code of the antiparticle, for a code that particle_of_pdg knows. */
int particle_conjugate(int pdg);

bool particle_is_self_conjugate(particle p);
bool particle_is_sneutrino(particle p);

/* Spin times colour states, without the antiparticle; a neutrino has one and a photon two. */
int particle_states(particle p);

#endif
