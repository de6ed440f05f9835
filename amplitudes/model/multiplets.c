/* The gauge eigenstates of the MSSM, with their charges, written in mass eigenstates. The mixing matrices and
 * the angles alpha and beta are defined as in SLHA (hep-ph/0311123). Fermions are left-handed Weyl fields. */
#include "amplitudes/model/model.h"
#include "base/constants.h"

/* The field that annihilates a particle (its left-handed part, for a fermion), and that of the antiparticle.
 */
static poly field(int f)
{
    return leg(state_of(f), LEFT);
}

static poly antifield(int f)
{
    return leg(state_of(f) + 1, LEFT);
}

static poly times(int par, poly a)
{
    return multiply(symbol(par), a);
}

/* Gauge eigenstate `column` from a 2 x 2 SLHA matrix, whose rows are the mass eigenstates. */
static poly mixed(int matrix, int column, poly light, poly heavy)
{
    return add(times(matrix + column, light), times(matrix + 2 + column, heavy));
}

/* The columns of NMIX, and those of UMIX and VMIX. */
enum { BINO, NEUTRAL_WINO, NEUTRAL_HIGGSINO_DOWN, NEUTRAL_HIGGSINO_UP };
enum { CHARGED_WINO, CHARGED_HIGGSINO };

static poly neutralino(int column)
{
    static const particle states[4] = {P_N1, P_N2, P_N3, P_N4};
    poly sum = {0};
    for (int i = 0; i < 4; i++)
        sum = add(sum, times(PAR_NMIX + 4 * i + column, field(states[i])));
    return sum;
}

static poly positive_chargino(int column)
{
    return mixed(PAR_VMIX, column, field(P_C1), field(P_C2));
}

static poly negative_chargino(int column)
{
    return mixed(PAR_UMIX, column, antifield(P_C1), antifield(P_C2));
}

/* The partner of the left- or right-handed fermion. Only the third generation mixes. */
static poly sfermion(int flavour, int chirality)
{
    const poly first = field(particle_of_pdg(1000000 + particles[flavour].pdg));
    const int second = particle_of_pdg(2000000 + particles[flavour].pdg);
    const int matrix = flavour == P_T     ? PAR_STOPMIX
                       : flavour == P_B   ? PAR_SBOTMIX
                       : flavour == P_TAU ? PAR_STAUMIX
                                          : 0;
    if (matrix)
        return mixed(matrix, chirality, first, field(second));
    return chirality == LEFT ? first : field(second);
}

static multiplet doublet(int upper, int lower, double hypercharge, int colour_charge)
{
    return (multiplet){2,
                       hypercharge,
                       colour_charge,
                       {{sfermion(upper, LEFT), field(upper)}, {sfermion(lower, LEFT), field(lower)}}};
}

/* The conjugate of a right-handed fermion. */
static multiplet singlet(int flavour, double hypercharge, int colour_charge)
{
    return (multiplet){
        1, hypercharge, colour_charge, {{conjugate(sfermion(flavour, RIGHT)), antifield(flavour)}}};
}

/* The neutral components hold the vacuum values. The CP-odd fields stand for i A and i G0, so no i appears.
 */
static void higgs_doublets(multiplet *up, multiplet *down)
{
    const poly v = symbol(PAR_VEV), h = field(P_H_LIGHT), heavy = field(P_H_HEAVY), a = field(P_A);
    const poly up_neutral = SUM(times(PAR_SIN_BETA, add(v, field(F_G0))), times(PAR_COS_BETA, a),
                                times(PAR_COS_ALPHA, h), times(PAR_SIN_ALPHA, heavy));
    const poly down_neutral = SUM(times(PAR_COS_BETA, subtract(v, field(F_G0))), times(PAR_SIN_BETA, a),
                                  times(PAR_SIN_ALPHA, scale(-1, h)), times(PAR_COS_ALPHA, heavy));
    const poly positive =
        add(times(PAR_COS_BETA, field(P_H_CHARGED)), times(PAR_SIN_BETA, field(F_G_CHARGED)));
    const poly negative =
        subtract(times(PAR_SIN_BETA, antifield(P_H_CHARGED)), times(PAR_COS_BETA, antifield(F_G_CHARGED)));
    *up = (multiplet){2,
                      0.5,
                      0,
                      {{positive, positive_chargino(CHARGED_HIGGSINO)},
                       {scale(1 / SQRT2, up_neutral), neutralino(NEUTRAL_HIGGSINO_UP)}}};
    *down = (multiplet){2,
                        -0.5,
                        0,
                        {{scale(1 / SQRT2, down_neutral), neutralino(NEUTRAL_HIGGSINO_DOWN)},
                         {negative, negative_chargino(CHARGED_HIGGSINO)}}};
}

static gauge_fields gauge_multiplet(poly hypercharge, poly neutral, poly positive, poly negative, poly strong)
{
    return (gauge_fields){hypercharge,
                          {{scale(0.5, neutral), scale(1 / SQRT2, positive)},
                           {scale(1 / SQRT2, negative), scale(-0.5, neutral)}},
                          strong};
}

void mssm_field_content(field_content *fields)
{
    static const particle generations[3][4] = {
        {P_D, P_U, P_E, P_NU_E}, {P_S, P_C, P_MU, P_NU_MU}, {P_B, P_T, P_TAU, P_NU_TAU}};
    higgs_doublets(&fields->multiplets[HIGGS_UP], &fields->multiplets[HIGGS_DOWN]);
    for (int n = 0; n < 3; n++) {
        multiplet *matter = &fields->multiplets[MATTER_FIRST + n * MATTER_KINDS];
        const int down = generations[n][0], up = generations[n][1];
        const int lepton = generations[n][2], neutrino = generations[n][3];
        matter[QUARK_DOUBLET] = doublet(up, down, 1.0 / 6, 1);
        matter[UP_SINGLET] = singlet(up, -2.0 / 3, -1);
        matter[DOWN_SINGLET] = singlet(down, 1.0 / 3, -1);
        matter[LEPTON_DOUBLET] = doublet(neutrino, lepton, -0.5, 0);
        matter[LEPTON_SINGLET] = singlet(lepton, 1, 0);
    }
    const poly photon = field(P_PHOTON), z = field(P_Z);
    fields->bosons = gauge_multiplet(subtract(times(PAR_CW, photon), times(PAR_SW, z)),
                                     add(times(PAR_SW, photon), times(PAR_CW, z)), field(P_W), antifield(P_W),
                                     field(P_GLUON));
    fields->gauginos =
        gauge_multiplet(neutralino(BINO), neutralino(NEUTRAL_WINO), positive_chargino(CHARGED_WINO),
                        negative_chargino(CHARGED_WINO), field(P_GLUINO));
}
