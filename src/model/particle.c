/* The table of particles. Codes are those of the Particle Data Group, as hep-ph/0311123 uses them. */
#include "model/particle.h"

#include <string.h>

const particle_info particles[PARTICLE_COUNT] = {
    [P_D] = {1, "d", "D", 1, 3, -1},
    [P_U] = {2, "u", "U", 1, 3, 2},
    [P_S] = {3, "s", "S", 1, 3, -1},
    [P_C] = {4, "c", "C", 1, 3, 2},
    [P_B] = {5, "b", "B", 1, 3, -1},
    [P_T] = {6, "t", "T", 1, 3, 2},
    [P_E] = {11, "e", "E", 1, 1, -3},
    [P_NU_E] = {12, "ne", "Ne", 1, 1, 0},
    [P_MU] = {13, "m", "M", 1, 1, -3},
    [P_NU_MU] = {14, "nm", "Nm", 1, 1, 0},
    [P_TAU] = {15, "l", "L", 1, 1, -3},
    [P_NU_TAU] = {16, "nl", "Nl", 1, 1, 0},
    [P_GLUON] = {21, "G", "G", 2, 8, 0},
    [P_PHOTON] = {22, "A", "A", 2, 1, 0},
    [P_Z] = {23, "Z", "Z", 2, 1, 0},
    [P_W] = {24, "W+", "W-", 2, 1, 3},
    [P_H_LIGHT] = {25, "h", "h", 0, 1, 0},
    [P_H_HEAVY] = {35, "H", "H", 0, 1, 0},
    [P_A] = {36, "H3", "H3", 0, 1, 0},
    [P_H_CHARGED] = {37, "H+", "H-", 0, 1, 3},
    [P_SD_L] = {1000001, "~dL", "~DL", 0, 3, -1},
    [P_SU_L] = {1000002, "~uL", "~UL", 0, 3, 2},
    [P_SS_L] = {1000003, "~sL", "~SL", 0, 3, -1},
    [P_SC_L] = {1000004, "~cL", "~CL", 0, 3, 2},
    [P_SB_1] = {1000005, "~b1", "~B1", 0, 3, -1},
    [P_ST_1] = {1000006, "~t1", "~T1", 0, 3, 2},
    [P_SE_L] = {1000011, "~eL", "~EL", 0, 1, -3},
    [P_SNU_E] = {1000012, "~ne", "~Ne", 0, 1, 0},
    [P_SMU_L] = {1000013, "~mL", "~ML", 0, 1, -3},
    [P_SNU_MU] = {1000014, "~nm", "~Nm", 0, 1, 0},
    [P_STAU_1] = {1000015, "~l1", "~L1", 0, 1, -3},
    [P_SNU_TAU] = {1000016, "~nl", "~Nl", 0, 1, 0},
    [P_SD_R] = {2000001, "~dR", "~DR", 0, 3, -1},
    [P_SU_R] = {2000002, "~uR", "~UR", 0, 3, 2},
    [P_SS_R] = {2000003, "~sR", "~SR", 0, 3, -1},
    [P_SC_R] = {2000004, "~cR", "~CR", 0, 3, 2},
    [P_SB_2] = {2000005, "~b2", "~B2", 0, 3, -1},
    [P_ST_2] = {2000006, "~t2", "~T2", 0, 3, 2},
    [P_SE_R] = {2000011, "~eR", "~ER", 0, 1, -3},
    [P_SMU_R] = {2000013, "~mR", "~MR", 0, 1, -3},
    [P_STAU_2] = {2000015, "~l2", "~L2", 0, 1, -3},
    [P_GLUINO] = {1000021, "~g", "~g", 1, 8, 0},
    [P_N1] = {1000022, "~o1", "~o1", 1, 1, 0},
    [P_N2] = {1000023, "~o2", "~o2", 1, 1, 0},
    [P_N3] = {1000025, "~o3", "~o3", 1, 1, 0},
    [P_N4] = {1000035, "~o4", "~o4", 1, 1, 0},
    [P_C1] = {1000024, "~1+", "~1-", 1, 1, 3},
    [P_C2] = {1000037, "~2+", "~2-", 1, 1, 3},
};

bool particle_is_self_conjugate(particle p)
{
    return memcmp(particles[p].name, particles[p].antiname, sizeof particles[p].name) == 0;
}

int particle_of_pdg(int pdg)
{
    const unsigned code = pdg < 0 ? 0U - (unsigned)pdg : (unsigned)pdg;
    for (int p = code < (unsigned)particles[P_FIRST_SPARTICLE].pdg ? 0 : P_FIRST_SPARTICLE;
         p < PARTICLE_COUNT; p++)
        if ((unsigned)particles[p].pdg == code)
            return pdg < 0 && particle_is_self_conjugate(p) ? -1 : p;
    return -1;
}

const char *particle_name(int pdg)
{
    const int p = particle_of_pdg(pdg);
    if (p < 0)
        return "?";
    return pdg > 0 ? particles[p].name : particles[p].antiname;
}

int particle_conjugate(int pdg)
{
    return particle_of_pdg(-pdg) < 0 ? pdg : -pdg;
}

bool particle_is_sneutrino(particle p)
{
    return p == P_SNU_E || p == P_SNU_MU || p == P_SNU_TAU;
}

int particle_states(particle p)
{
    const bool neutrino = p == P_NU_E || p == P_NU_MU || p == P_NU_TAU;
    const bool massless_vector = p == P_GLUON || p == P_PHOTON;
    return particles[p].colours * (particles[p].twice_spin + (neutrino || massless_vector ? 0 : 1));
}
