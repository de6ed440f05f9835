/* Warnings for blocks that contradict each other, as they do once masses are set by hand. GeV throughout.
 *
 * Pole masses and mixings are compared with the tree-level relations of hep-ph/0311123. The margins are far
 * wider than loop corrections, so a generator's output passes; tests/model/test_read.c checks both sides. */
#include "model/reader.h"

#include "base/constants.h"

#include <math.h>

#define WAY_ON "correct one, or run a generator on the inputs"

#define HIGGS_VEV 246.0

/* Whether two quantities differ by more than a share of the larger plus a floor. */
static bool differ(double a, double b, double share, double floor)
{
    return fabs(a - b) > share * fmax(fabs(a), fabs(b)) + floor;
}

static void check_inputs(reader *r, const spectrum_blocks *b, const mssm *m)
{
    /* tan(beta) runs from M_Z to the stops by a few percent; writers round the top mass. */
    const double tan_beta_share = 0.2, top_share = 0.02;
    const bool extended = b->extpar.given[25];
    const block_numbers *input = extended ? &b->extpar : &b->minpar;
    const int index = extended ? 25 : 3;
    const bool at_high_scale = extended && b->extpar.value[0] > HIGH_SCALE;
    if (input->given[index] && !at_high_scale && differ(input->value[index], m->tan_beta, tan_beta_share, 0))
        reader_warn(r, b->hmix.line[2],
                    "tan(beta) = %g in HMIX 2, which is used, contradicts %s %d = %g; " WAY_ON, m->tan_beta,
                    input->name, index, input->value[index]);

    const double top = b->mass.value[P_T];
    if (top > 0 && differ(top, m->sm.mt_pole, top_share, 0))
        reader_warn(r, b->mass.line[P_T],
                    "MASS 6 = %g contradicts the top mass %g of SMINPUTS 6, which is used; --set Mtp=VALUE "
                    "changes it",
                    top, m->sm.mt_pole);
}

/* Whether the spectrum has the pole mass of A or H+ that its card asked for (EXTPAR 26 or 27). The running
 * m_A^2 is then whatever the loops need, of either sign. */
static bool keeps_given_pole_mass(const spectrum_blocks *b, const mssm *m)
{
    const double share = 1e-3;
    return (b->extpar.given[26] && !differ(b->extpar.value[26], m->mass[P_A], share, 0)) ||
           (b->extpar.given[27] && !differ(b->extpar.value[27], m->mass[P_H_CHARGED], share, 0));
}

static void check_running_scale(reader *r, const spectrum_blocks *b, const mssm *m)
{
    /* Only the GUT scale is so many times the stop masses, taken as 1 TeV at least. */
    const double highest = 1e4 * fmax(r->scale, 1e3);
    slha_key hmix = SLHA_KEY0("HMIX");
    hmix.scale = r->scale;
    const double q = slha_scale(r->doc, hmix);
    if (q > highest)
        reader_warn(r, b->hmix.first_line,
                    "the running parameters of HMIX are at Q = %g, far above the stops at %g GeV; have the "
                    "generator write them there (MODSEL 12)",
                    q, r->scale);

    /* The running m_A may differ from the pole mass by a factor 2, and by tan(beta) times loops of stops and
     * higgsinos. At Q = M_Z, where weak-scale cards put it, their logarithms leave no relation at all. */
    const double share = 0.75, loops = 2e-3 * m->tan_beta * (square(r->scale) + square(m->mu));
    const bool at_weak_scale = q > 0 && q < 2 * m->sm.mz;
    if (b->hmix.given[4] && !at_weak_scale && !keeps_given_pole_mass(b, m) &&
        differ(b->hmix.value[4], square(m->mass[P_A]), share, loops))
        reader_warn(r, b->hmix.line[4],
                    "m_A^2 = %g in HMIX 4 contradicts MASS 36 = %g, which is used; " WAY_ON, b->hmix.value[4],
                    m->mass[P_A]);
}

static void check_higgs_sector(reader *r, const spectrum_blocks *b, const mssm *m)
{
    /* Quartic couplings of order one allow splittings of order v^2 within the heavy doublet. */
    const double ma2 = square(m->mass[P_A]), vev2 = square(HIGGS_VEV), share = 0.1;
    const double heavy = fmax(m->mass[P_H_HEAVY], m->mass[P_H_LIGHT]);
    if (differ(square(heavy), ma2, share, vev2) || differ(square(m->mass[P_H_CHARGED]), ma2, share, vev2))
        reader_warn(
            r, b->mass.line[P_A],
            "the masses of H, A and H+ (MASS 35, 36, 37 = %g, %g, %g) contradict each other: they imply "
            "Higgs couplings far from the MSSM's; change all three together",
            heavy, m->mass[P_A], m->mass[P_H_CHARGED]);

    /* For the same reason h and H mix by at most v^2 over the splitting of their squared masses. An angle
     * below the floor, in radians, changes little. */
    const double mixing = fabs(sin(2 * (atan(m->tan_beta) - m->alpha))) / 2, floor = 0.02;
    const double splitting = fabs(square(m->mass[P_H_HEAVY]) - square(m->mass[P_H_LIGHT]));
    if (mixing > floor && mixing * splitting > vev2)
        reader_warn(r, block_line(r, "ALPHA"),
                    "alpha = %g contradicts tan(beta) = %g: with H at %g GeV, ALPHA should be near %g; --set "
                    "alpha=VALUE changes it",
                    m->alpha, m->tan_beta, heavy, -atan(1 / m->tan_beta));
}

/* An entry of a mass matrix, as the masses and mixings imply it and as the parameters give it. */
typedef struct {
    const char *label;
    double implied, expected;
} matrix_entry;

/* Warns of the first entry that is off by several times what loops do to it and to the heaviest state. */
static void compare_matrix(reader *r, const char *kind, const char *block, const matrix_entry *entries,
                           int count, double heaviest, const char *advice)
{
    const double share = 0.25, floor = 30 + 0.02 * heaviest;
    for (const matrix_entry *e = entries; e < entries + count; e++)
        if (differ(e->implied, e->expected, share, floor)) {
            reader_warn(
                r, block_line(r, block),
                "the %s masses and mixings contradict the parameters: MASS and %s imply %s = %g instead "
                "of %g. They are used as they are; %s",
                kind, block, e->label, e->implied, e->expected, advice);
            return;
        }
}

static void check_electroweakinos(reader *r, const mssm *m)
{
    const double cb = 1 / sqrt(1 + square(m->tan_beta)), sb = cb * m->tan_beta;
    const double wino = m->mass[P_W], bino = m->sm.mz * m->sm.sin_theta_w;
    const matrix_entry neutral[] = {
        {"M1", neutralino_matrix(m, 0, 0), m->m1},        {"M2", neutralino_matrix(m, 1, 1), m->m2},
        {"-mu", neutralino_matrix(m, 2, 3), -m->mu},      {"M_12", neutralino_matrix(m, 0, 1), 0},
        {"M_13", neutralino_matrix(m, 0, 2), -bino * cb}, {"M_14", neutralino_matrix(m, 0, 3), bino * sb},
        {"M_23", neutralino_matrix(m, 1, 2), wino * cb},  {"M_24", neutralino_matrix(m, 1, 3), -wino * sb},
        {"M_33", neutralino_matrix(m, 2, 2), 0},          {"M_44", neutralino_matrix(m, 3, 3), 0}};
    const bool all_positive =
        m->mass[P_N1] > 0 && m->mass[P_N2] > 0 && m->mass[P_N3] > 0 && m->mass[P_N4] > 0;
    compare_matrix(r, "neutralino", "NMIX", neutral, COUNT_OF(neutral), fabs(m->mass[P_N4]),
                   all_positive ? "no mass is negative, so signs may be lost, which --set can restore"
                                : WAY_ON);

    const matrix_entry charged[] = {{"M2", chargino_matrix(m, 0, 0), m->m2},
                                    {"mu", chargino_matrix(m, 1, 1), m->mu},
                                    {"X_12", chargino_matrix(m, 0, 1), SQRT2 * wino * sb},
                                    {"X_21", chargino_matrix(m, 1, 0), SQRT2 * wino * cb}};
    compare_matrix(r, "chargino", "UMIX", charged, COUNT_OF(charged), m->mass[P_C2], WAY_ON);
}

static void check_soft_masses(reader *r, const block_numbers *soft, const mssm *m)
{
    /* The squared masses of the gauge states that the entries of MSOFT stand for. */
    const double *mass = m->mass;
    const struct {
        int index;
        double implied;
    } scalars[] = {{31, square(mass[P_SE_L])},
                   {32, square(mass[P_SMU_L])},
                   {33, sfermion_matrix(m, m->staumix, P_STAU_1, P_STAU_2, 0, 0)},
                   {34, square(mass[P_SE_R])},
                   {35, square(mass[P_SMU_R])},
                   {36, sfermion_matrix(m, m->staumix, P_STAU_1, P_STAU_2, 1, 1)},
                   {41, square(mass[P_SU_L])},
                   {42, square(mass[P_SC_L])},
                   {43, sfermion_matrix(m, m->stopmix, P_ST_1, P_ST_2, 0, 0)},
                   {44, square(mass[P_SU_R])},
                   {45, square(mass[P_SC_R])},
                   {46, sfermion_matrix(m, m->stopmix, P_ST_1, P_ST_2, 1, 1)},
                   {47, square(mass[P_SD_R])},
                   {48, square(mass[P_SS_R])},
                   {49, sfermion_matrix(m, m->sbotmix, P_SB_1, P_SB_2, 1, 1)}};
    double heaviest = fmax(fabs(soft->value[1]), fmax(fabs(soft->value[2]), fabs(soft->value[3])));
    for (int k = 0; k < COUNT_OF(scalars); k++)
        heaviest = fmax(heaviest, fabs(soft->value[scalars[k].index]));

    /* Loops of the heaviest sparticle set the floors; a scalar's also holds m_t and the D terms. */
    const double gluino_share = 0.6, gluino_floor = 0.02 * heaviest;
    const double scalar_share = 0.5, scalar_floor = square(250.0) + square(0.4 * heaviest);
    if (soft->given[3] && differ(mass[P_GLUINO], soft->value[3], gluino_share, gluino_floor))
        reader_warn(r, soft->line[3],
                    "MSOFT 3 = %g contradicts the gluino mass, MASS 1000021 = %g, which is used; " WAY_ON,
                    soft->value[3], mass[P_GLUINO]);
    for (int k = 0; k < COUNT_OF(scalars); k++) {
        const int index = scalars[k].index;
        const double given = soft->value[index];
        if (soft->given[index] &&
            differ(scalars[k].implied, given * fabs(given), scalar_share, scalar_floor)) {
            reader_warn(r, soft->line[index],
                        "MSOFT %d = %g contradicts the sfermion masses, which imply %g and are used; " WAY_ON,
                        index, given, sqrt(scalars[k].implied));
            return;
        }
    }
}

/* A_t - mu/tan(beta), as the stop masses and mixing imply it and as the parameters give it. */
typedef struct {
    double implied, expected;
    bool differs, only_in_sign;
} stop_mixing;

static stop_mixing stop_mixing_of(const mssm *m)
{
    stop_mixing x = {.implied = sfermion_matrix(m, m->stopmix, P_ST_1, P_ST_2, 0, 1) / m->qcd.mt_mt,
                     .expected = m->a_top - m->mu / m->tan_beta};
    const double share = 0.5, loops = 100 + 0.3 * fabs(m->mass[P_GLUINO]) + 0.1 * m->mass[P_ST_2];
    x.differs = differ(x.implied, x.expected, share, loops);
    x.only_in_sign = x.differs && !differ(x.implied, -x.expected, share, 0);
    return x;
}

bool stop_mixing_is_reversed(const mssm *m)
{
    return stop_mixing_of(m).only_in_sign;
}

/* The Higgs and Goldstone bosons couple to stops through A_t, and the Z and W through the mixing. */
static void check_stop_mixing(reader *r, const mssm *m)
{
    const stop_mixing x = stop_mixing_of(m);
    if (!x.differs)
        return;
    const char *block = slha_has_entries(r->doc, "USQMIX") ? "USQMIX" : "STOPMIX";
    reader_warn(
        r, block_line(r, block),
        "the stop masses and %s contradict AU 3 3: they imply A_t - mu/tan(beta) = %g instead of %g. Both "
        "are used as they are; %s",
        block, x.implied, x.expected,
        x.only_in_sign ? "old versions of Isajet write the sfermion mixing angles with the wrong sign, which "
                         "changes b -> s gamma and stau coannihilation, so use a later one"
                       : WAY_ON);
}

/* SU(2) puts a left slepton's squared mass at that of its sneutrino less M_W^2 cos(2 beta). Loops change that
 * by 0.5%, and a stau mixing angle that lacks them by up to a few percent. */
static void check_slepton_doublets(reader *r, const spectrum_blocks *b, const mssm *m)
{
    const double share = 0.2, floor = square(50.0);
    const double gap = square(m->mass[P_W]) * (square(m->tan_beta) - 1) / (square(m->tan_beta) + 1);
    const struct {
        particle sneutrino;
        const char *partner;
        double left;
    } doublets[] = {{P_SNU_TAU, "stau", sfermion_matrix(m, m->staumix, P_STAU_1, P_STAU_2, 0, 0)},
                    {P_SNU_MU, "smuon", square(m->mass[P_SMU_L])},
                    {P_SNU_E, "selectron", square(m->mass[P_SE_L])}};
    for (int k = 0; k < COUNT_OF(doublets); k++) {
        const particle p = doublets[k].sneutrino;
        if (differ(square(m->mass[p]) + gap, doublets[k].left, share, floor)) {
            reader_warn(
                r, b->mass.line[particle_of_pdg(m->file_pdg[p])],
                "MASS %d (%s) = %g and the left %s at %g GeV break their SU(2) relation, which makes "
                "Delta rho, a_mu and slepton coannihilation unreliable; change the two masses together",
                m->file_pdg[p], particles[p].name, m->mass[p], doublets[k].partner, sqrt(doublets[k].left));
            return;
        }
    }
}

/* A trilinear coupling above about twice the scalar masses around it breaks charge or colour in the vacuum,
 * so one that is far larger still was never meant as a value. */
static void check_trilinears(reader *r, const mssm *m)
{
    const double most = 20;
    const struct {
        const char *block, *entry, *name;
        double value;
        particle left, right;
    } couplings[] = {{"AE", "2 2", "Am", m->a_mu, P_SMU_L, P_SMU_R},
                     {"AE", "3 3", "Al", m->a_tau, P_STAU_1, P_STAU_2},
                     {"AD", "3 3", "Ab", m->a_bottom, P_SB_1, P_SB_2}};
    for (int k = 0; k < COUNT_OF(couplings); k++)
        if (square(couplings[k].value / most) > square(m->mass[couplings[k].left]) +
                                                    square(m->mass[couplings[k].right]) +
                                                    square(m->mass[P_A]) + square(m->mu))
            reader_warn(r, block_line(r, couplings[k].block),
                        "%s %s = %g is far above the masses of its sfermions and may be a placeholder. It is "
                        "used as it is; --set %s=VALUE changes it",
                        couplings[k].block, couplings[k].entry, couplings[k].value, couplings[k].name);
}

void check_consistency(reader *r, const spectrum_blocks *blocks, const mssm *m)
{
    check_inputs(r, blocks, m);
    check_running_scale(r, blocks, m);
    check_higgs_sector(r, blocks, m);
    check_electroweakinos(r, m);
    check_soft_masses(r, &blocks->msoft, m);
    check_stop_mixing(r, m);
    check_slepton_doublets(r, blocks, m);
    check_trilinears(r, m);
}
