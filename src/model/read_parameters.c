/* The Higgs mixing angle and the running parameters, each from the first place in the file that has it. */
#include "model/reader.h"

#include "base/constants.h"

#include <math.h>

#define TAN_BETA_MIN 0.1
#define TAN_BETA_MAX 1000.0

/* ALPHA has no index, but old Isajet gives it one; MadGraph calls it FRALPHA. */
static void read_alpha(reader *r, mssm *m)
{
    slha_key key = slha_key_of(slha_has_entries(r->doc, "ALPHA") ? "ALPHA" : "FRALPHA", 0, 0, 0);
    key.scale = r->scale;
    const slha_entry *entry = NULL;
    slha_cursor cursor = slha_entries(r->doc, key);
    for (const slha_entry *next; r->status == OMEGAH_OK && (next = slha_next_entry(&cursor)); entry = next) {
        const double earlier = m->alpha;
        key.rank = next->integers > 0 && next->index[0] == 1 && slha_entry_text(r->doc, next, 1).length > 0;
        read_number(r, next, key, &m->alpha);
        if (entry && fabs(m->alpha - earlier) > 1e-6 * fabs(earlier))
            reader_warn(r, next->line, "%s is %.9g here but %.9g on line %d: the later value is used",
                        key.block, m->alpha, earlier, entry->line);
    }
    if (entry) {
        if (fabs(m->alpha) > 2 * PI)
            reader_fail(r, OMEGAH_UNPHYSICAL, entry->line, "%s is %g, which is no angle in radians",
                        key.block, m->alpha);
        return;
    }
    /* FlexibleSUSY's matrix has h = -sin(alpha) H_d + cos(alpha) H_u as its first row. */
    mixing_matrix scalars;
    read_mixing(r, "SCALARMIX", 2, &scalars);
    const double down = creal(scalars.entry[0][0]), up = creal(scalars.entry[0][1]);
    m->alpha = atan2(up < 0 ? down : -down, fabs(up));
    note(r->notes, NOTE_INFO, "ALPHA is missing: alpha = %g is taken from SCALARMIX", m->alpha);
}

static void read_higgs_parameters(reader *r, const spectrum_blocks *blocks, mssm *m)
{
    if (!blocks->hmix.given[1])
        reader_fail(r, OMEGAH_BAD_INPUT, blocks->hmix.first_line, "entry HMIX 1 (mu) is missing");
    m->mu = blocks->hmix.value[1];

    const block_numbers *source = &blocks->hmix;
    int index = 2;
    if (!source->given[index]) {
        source = blocks->extpar.given[25] ? &blocks->extpar : &blocks->minpar;
        index = blocks->extpar.given[25] ? 25 : 3;
        note(r->notes, NOTE_INFO, "HMIX 2 is missing: tan(beta) = %g is taken from %s %d, without running",
             source->value[index], source->name, index);
    }
    m->tan_beta = source->value[index];
    if (!source->given[index])
        reader_fail(r, OMEGAH_BAD_INPUT, blocks->hmix.first_line,
                    "entry HMIX 2 (tan(beta)) is missing, and so are EXTPAR 25 and MINPAR 3");
    else if (m->tan_beta < TAN_BETA_MIN || m->tan_beta > TAN_BETA_MAX)
        reader_fail(r, OMEGAH_UNPHYSICAL, source->line[index], "%s %d, tan(beta), is %g: outside %g to %g",
                    source->name, index, m->tan_beta, TAN_BETA_MIN, TAN_BETA_MAX);
}

static double gaugino_mass(reader *r, const block_numbers *msoft, int index, double rebuilt)
{
    if (msoft->given[index])
        return msoft->value[index];
    note(r->notes, NOTE_INFO, "MSOFT %d is missing: M%d = %g is rebuilt from the masses and mixings", index,
         index, rebuilt);
    return rebuilt;
}

/* A writer that keeps every mass positive leaves the gluino's sign, which Delta m_b needs, to M3. */
static void read_gluino_sign(reader *r, const spectrum_blocks *blocks, mssm *m)
{
    const bool overridden = blocks->mass.line[P_GLUINO] == 0 && blocks->msoft.line[3] > 0;
    if (m->mass[P_GLUINO] < 0 || blocks->msoft.value[3] >= 0 || overridden)
        return;
    m->mass[P_GLUINO] = -m->mass[P_GLUINO];
    note(r->notes, NOTE_INFO, "the gluino mass takes the negative sign of MSOFT 3");
}

/* One kind of fermion's trilinear couplings: SLHA1's A, or SLHA2's T = A Y. */
typedef struct {
    block_numbers a, t, y;
} trilinear_blocks;

/* The coupling A of generation `g` in GeV, if the file has it. `yukawa` stands in for a missing Y. */
static bool find_trilinear(reader *r, const trilinear_blocks *b, int g, double yukawa, double *value)
{
    const int slot = cell(g - 1, g - 1);
    const double a = b->a.value[slot], t = b->t.value[slot], y = b->y.value[slot];
    if (b->a.given[slot]) {
        if (b->t.given[slot] && y != 0 && b->a.line[slot] > 0 && fabs(t / y - a) > 0.1 * fabs(a) + 10)
            reader_warn(r, b->a.line[slot], "%s %d %d = %g, which is used, contradicts %s/%s = %g", b->a.name,
                        g, g, a, b->t.name, b->y.name, t / y);
        *value = a;
        return true;
    }
    if (!b->t.given[slot] || (y == 0 && yukawa == 0))
        return false;
    *value = t / (y != 0 ? y : yukawa);
    if (y == 0 && t != 0)
        note(r->notes, NOTE_INFO, "%s %d %d is missing: A = %g is %s over the running Yukawa coupling %g",
             b->y.name, g, g, *value, b->t.name, yukawa);
    return true;
}

static void read_trilinears(reader *r, mssm *m)
{
    static const char names[3][3][4] = {{"AU", "TU", "YU"}, {"AD", "TD", "YD"}, {"AE", "TE", "YE"}};
    double *const third[3] = {&m->a_top, &m->a_bottom, &m->a_tau};
    const double vev = 1 / sqrt(2 * SQRT2 * m->sm.g_fermi); /* 174 GeV */
    const double vev_down = vev / sqrt(1 + square(m->tan_beta)), vev_up = vev_down * m->tan_beta;
    trilinear_blocks b;
    for (int k = 0; k < 3; k++) {
        read_block(r, names[k][0], BY_CELL, &b.a);
        read_block(r, names[k][1], BY_CELL, &b.t);
        read_block(r, names[k][2], BY_CELL, &b.y);
        if (find_trilinear(r, &b, 3, 0, third[k]))
            continue;
        const double yukawa = k == 0   ? qcd_mt_running(&m->qcd, r->scale) / vev_up
                              : k == 1 ? qcd_mb_running(&m->qcd, r->scale) / vev_down
                                       : m->sm.mtau / vev_down;
        const block_numbers *given = b.t.count > 0 ? &b.t : &b.a;
        if (!find_trilinear(r, &b, 3, yukawa, third[k]))
            reader_fail(r, OMEGAH_BAD_INPUT, given->first_line, "entry %s 3 3 is missing", given->name);
    }
    if (!find_trilinear(r, &b, 2, 0, &m->a_mu)) {
        m->a_mu = m->a_tau;
        note(r->notes, NOTE_INFO, "AE 2 2 is missing: A_mu = %g is taken to be A_tau", m->a_mu);
    }
}

static void check_sizes(reader *r, const mssm *m)
{
    const struct {
        const char *name;
        double value;
    } parameters[] = {{"mu", m->mu},        {"M1", m->m1},       {"M2", m->m2},    {"A_t", m->a_top},
                      {"A_b", m->a_bottom}, {"A_tau", m->a_tau}, {"A_mu", m->a_mu}};
    for (int i = 0; i < COUNT_OF(parameters); i++)
        if (!(fabs(parameters[i].value) <= MASS_MAX))
            reader_fail(r, OMEGAH_UNPHYSICAL, 0, "%s is %g: beyond the limit of %g GeV", parameters[i].name,
                        parameters[i].value, MASS_MAX);
}

void read_parameters(reader *r, const spectrum_blocks *blocks, mssm *m)
{
    read_alpha(r, m);
    read_higgs_parameters(r, blocks, m);
    if (r->status != OMEGAH_OK)
        return;
    m->m1 = gaugino_mass(r, &blocks->msoft, 1, neutralino_matrix(m, 0, 0));
    m->m2 = gaugino_mass(r, &blocks->msoft, 2, chargino_matrix(m, 0, 0));
    read_gluino_sign(r, blocks, m);
    read_trilinears(r, m);
    check_sizes(r, m);
}
