/* The Higgs mixing angle and the running parameters, each from the first place in the file that has it. They
 * are in GeV and in the conventions of hep-ph/0311123; the trilinear matrices T follow arXiv:0801.0045. */
#include "model/reader.h"

#include "base/constants.h"

#include <math.h>

#define TAN_BETA_MIN 0.1
#define TAN_BETA_MAX 1000.0

/* A and T/Y may differ by this share plus this many GeV, as they do when given at different scales. */
#define TRILINEAR_SHARE 0.1
#define TRILINEAR_FLOOR 10.0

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
        if (entry && fabs(m->alpha - earlier) > SLHA_SAME_VALUE * fabs(earlier))
            reader_warn(r, next->line,
                        "%s is %.9g here but %.9g on line %d: the later value is used; remove the wrong one",
                        key.block, m->alpha, earlier, entry->line);
    }
    if (entry) {
        if (fabs(m->alpha) > 2 * PI)
            reader_fail(r, OMEGAH_UNPHYSICAL, entry->line,
                        "%s is %g, which is no angle in radians; --set alpha=VALUE changes it", key.block,
                        m->alpha);
        return;
    }
    /* FlexibleSUSY's matrix has h = -sin(alpha) H_d + cos(alpha) H_u as its first row. */
    mixing_matrix scalars;
    read_mixing(r, "SCALARMIX", 2, &scalars);
    const double down = creal(scalars.entry[0][0]), up = creal(scalars.entry[0][1]);
    m->alpha = atan2(up < 0 ? down : -down, fabs(up));
    note(r->notes, NOTE_INFO, "ALPHA is missing: alpha = %g is taken from SCALARMIX", m->alpha);
}

static double from_extpar(reader *r, const spectrum_blocks *blocks, int index, const char *missing,
                          const char *name)
{
    const double value = blocks->extpar.value[index];
    note(r->notes, NOTE_INFO, "%s is missing: %s = %g is taken from EXTPAR %d, without running", missing,
         name, value, index);
    return value;
}

/* The entry if the file itself gives it, and otherwise NaN. */
static double as_evidence(const block_numbers *block, int slot)
{
    return block->line[slot] > 0 ? block->value[slot] : NAN;
}

static void read_higgs_parameters(reader *r, const spectrum_blocks *blocks, mssm *m, evidence *e)
{
    if (blocks->hmix.given[1]) {
        m->mu = blocks->hmix.value[1];
        e->mu = as_evidence(&blocks->hmix, 1);
    } else if (extpar_stands_in(blocks, 23)) {
        m->mu = from_extpar(r, blocks, 23, "HMIX 1", "mu");
        e->mu = as_evidence(&blocks->extpar, 23);
    } else {
        reader_fail(r, OMEGAH_BAD_INPUT, blocks->hmix.first_line,
                    "entry HMIX 1 (mu) is missing, and so is EXTPAR 23; --set mu=VALUE supplies it");
    }

    const block_numbers *source = &blocks->hmix;
    int index = 2;
    if (!source->given[index]) {
        source = blocks->extpar.given[25] ? &blocks->extpar : &blocks->minpar;
        index = blocks->extpar.given[25] ? 25 : 3;
        note(r->notes, NOTE_INFO, "HMIX 2 is missing: tan(beta) = %g is taken from %s %d, without running",
             source->value[index], source->name, index);
    }
    m->tan_beta = source->value[index];
    e->tan_beta = as_evidence(source, index);
    if (!source->given[index])
        reader_fail(r, OMEGAH_BAD_INPUT, blocks->hmix.first_line,
                    "entry HMIX 2 (tan(beta)) is missing, and so are EXTPAR 25 and MINPAR 3; --set tb=VALUE "
                    "supplies it");
    else if (m->tan_beta < TAN_BETA_MIN || m->tan_beta > TAN_BETA_MAX)
        reader_fail(r, OMEGAH_UNPHYSICAL, source->line[index],
                    "%s %d, tan(beta), is %g: outside %g to %g; --set tb=VALUE changes it", source->name,
                    index, m->tan_beta, TAN_BETA_MIN, TAN_BETA_MAX);
}

static double gaugino_mass(reader *r, const block_numbers *msoft, int index, double rebuilt)
{
    if (msoft->given[index])
        return msoft->value[index];
    note(r->notes, NOTE_INFO, "MSOFT %d is missing: M%d = %g is rebuilt from the masses and mixings", index,
         index, rebuilt);
    return rebuilt;
}

/* The block with a running gaugino mass, whose index is the same in both. NULL if there is none. */
static const block_numbers *gaugino_block(const spectrum_blocks *blocks, int index)
{
    return blocks->msoft.given[index]        ? &blocks->msoft
           : extpar_stands_in(blocks, index) ? &blocks->extpar
                                             : NULL;
}

static double gaugino_evidence(const spectrum_blocks *blocks, int index)
{
    const block_numbers *block = gaugino_block(blocks, index);
    return block ? as_evidence(block, index) : NAN;
}

/* A writer that keeps every mass positive leaves the gluino's sign, which Delta m_b needs, to M3. */
static void read_gluino_sign(reader *r, const spectrum_blocks *blocks, mssm *m)
{
    const block_numbers *m3 = gaugino_block(blocks, 3);
    if (!m3 || m3->value[3] >= 0 || m->mass[P_GLUINO] < 0 || (r->was_set[P_GLUINO] && m3->line[3] > 0))
        return;
    m->mass[P_GLUINO] = -m->mass[P_GLUINO];
    note(r->notes, NOTE_INFO, "the gluino mass takes the negative sign of %s 3", m3->name);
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
        if (b->t.given[slot] && y != 0 && b->a.line[slot] > 0 &&
            fabs(t / y - a) > TRILINEAR_SHARE * fabs(a) + TRILINEAR_FLOOR)
            reader_warn(r, b->a.line[slot],
                        "%s %d %d = %g, which is used, contradicts %s/%s = %g; remove the wrong one",
                        b->a.name, g, g, a, b->t.name, b->y.name, t / y);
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

/* Where the third generation's coupling of one kind of fermion may be. */
typedef struct {
    const char *a, *t, *y;
    const char *entry, *symbol, *name; /* for messages; `name` is the one that --set takes */
    int extpar;
    particle fermion;
} trilinear_place;

/* The Yukawa coupling at the scale of the stops, without sparticle loops. */
static double running_yukawa(const reader *r, const mssm *m, particle fermion)
{
    const double vev = 1 / sqrt(2 * SQRT2 * m->sm.g_fermi); /* 174 GeV */
    const double vev_down = vev / sqrt(1 + square(m->tan_beta)), vev_up = vev_down * m->tan_beta;
    return fermion == P_T   ? qcd_mt_running(&m->qcd, r->scale) / vev_up
           : fermion == P_B ? qcd_mb_running(&m->qcd, r->scale) / vev_down
                            : m->sm.mtau / vev_down;
}

static void check_size(reader *r, const char *symbol, const char *entry, double value)
{
    if (!(fabs(value) <= MASS_MAX))
        reader_fail(r, OMEGAH_UNPHYSICAL, 0, "%s is %g: beyond the limit of %g GeV; correct %s", symbol,
                    value, MASS_MAX, entry);
}

/* Leaves the blocks in `b`, and in `vouched` the coupling as evidence. */
static double read_trilinear(reader *r, const spectrum_blocks *blocks, const mssm *m,
                             const trilinear_place *place, trilinear_blocks *b, double *vouched)
{
    read_block(r, place->a, BY_CELL, &b->a);
    read_block(r, place->t, BY_CELL, &b->t);
    read_block(r, place->y, BY_CELL, &b->y);
    double value = 0;
    if (find_trilinear(r, b, 3, 0, &value) ||
        find_trilinear(r, b, 3, running_yukawa(r, m, place->fermion), &value)) {
        *vouched = b->a.edited || b->t.edited ? NAN : value;
    } else if (extpar_stands_in(blocks, place->extpar)) {
        value = from_extpar(r, blocks, place->extpar, place->entry, place->symbol);
        *vouched = as_evidence(&blocks->extpar, place->extpar);
    } else {
        const block_numbers *given = b->t.count > 0 ? &b->t : &b->a;
        reader_fail(r, OMEGAH_BAD_INPUT, given->first_line,
                    "entry %s 3 3 is missing; --set %s=VALUE supplies %s", given->name, place->name,
                    place->symbol);
    }
    check_size(r, place->symbol, place->entry, value);
    return value;
}

static void read_trilinears(reader *r, const spectrum_blocks *blocks, mssm *m, evidence *e)
{
    static const trilinear_place top = {"AU", "TU", "YU", "AU 3 3", "A_t", "At", 11, P_T},
                                 bottom = {"AD", "TD", "YD", "AD 3 3", "A_b", "Ab", 12, P_B},
                                 tau = {"AE", "TE", "YE", "AE 3 3", "A_tau", "Al", 13, P_TAU};
    trilinear_blocks b;
    m->a_top = read_trilinear(r, blocks, m, &top, &b, &e->a_top);
    m->a_bottom = read_trilinear(r, blocks, m, &bottom, &b, &e->a_bottom);
    m->a_tau = read_trilinear(r, blocks, m, &tau, &b, &e->a_tau);
    const bool has_a_mu = find_trilinear(r, &b, 2, 0, &m->a_mu);
    if (b.a.count + b.t.count == 0 && extpar_stands_in(blocks, 16)) {
        m->a_mu = from_extpar(r, blocks, 16, "AE 2 2", "A_mu");
    } else if (!has_a_mu) {
        m->a_mu = m->a_tau;
        note(r->notes, NOTE_INFO, "AE 2 2 is missing: A_mu = %g is taken to be A_tau", m->a_mu);
    }
    check_size(r, "A_mu", "AE 2 2", m->a_mu);
}

/* A file without a usable DMASS 25 states no error. */
static double higgs_mass_error(const reader *r)
{
    double error = 0;
    slha_optional_number(r->doc, SLHA_KEY1("DMASS", 25), &error, NULL);
    return fmax(error, 0);
}

void read_parameters(reader *r, const spectrum_blocks *blocks, mssm *m, evidence *e)
{
    *e = (evidence){.m1 = gaugino_evidence(blocks, 1), .m2 = gaugino_evidence(blocks, 2)};
    read_alpha(r, m);
    m->higgs_mass_error = higgs_mass_error(r);
    read_higgs_parameters(r, blocks, m, e);
    check_size(r, "mu", "HMIX 1", m->mu);
    check_size(r, "M1", "MSOFT 1", blocks->msoft.value[1]);
    check_size(r, "M2", "MSOFT 2", blocks->msoft.value[2]);
    if (r->status != OMEGAH_OK)
        return;
    read_gluino_sign(r, blocks, m);
    read_trilinears(r, blocks, m, e);
}

void read_gaugino_masses(reader *r, const spectrum_blocks *blocks, mssm *m)
{
    m->m1 = gaugino_mass(r, &blocks->msoft, 1, neutralino_matrix(m, 0, 0));
    m->m2 = gaugino_mass(r, &blocks->msoft, 2, chargino_matrix(m, 0, 0));
}
