/* Sfermions, from any of the ways a file may label them, as one left and one right state for each light
 * generation and a mixed pair for the third.
 *
 * With an SLHA2 matrix (arXiv:0801.0045) the PDG codes only number its rows: 1000002 may be a stop. Each row
 * is given to the flavour that it overlaps most and keeps its pole mass. The mixing that this drops is then
 * measured. tests/model/test_relabelling.c checks that the labels change no result. */
#include "model/reader.h"

#include "base/constants.h"

#include <math.h>
#include <string.h>

/* Limits on the share of a state that lies in other generations. Mixing between states closer in mass than
 * DEGENERATE does not count, since a rotation among equal masses changes nothing. */
#define DEGENERATE 0.01
#define FLAVOUR_QUIET 0.02
#define FLAVOUR_LIMIT 0.10
#define FLAVOUR_OF_ROUNDING 1e-6

/* What rounding to two decimals leaves of a real row's norm, and of an angle in radians. */
#define REAL_ROW_LEAST 0.97
#define SAME_ANGLE 0.01

/* Rows and columns both run over the left states of generations 1 to 3, then the right ones. */
enum { THIRD_LEFT = 2, THIRD_RIGHT = 5 };

typedef struct {
    char flavour_block[8];  /* of SLHA2 */
    char pair_block[3][12]; /* 2 x 2, by generation; the third is SLHA1's, the others FlexibleSUSY's */
    int size;
    particle state[MATRIX_MAX];
} sector;

enum { SECTOR_UP, SECTOR_DOWN, SECTOR_SLEPTON, SECTOR_SNEUTRINO, SECTOR_COUNT };

static const sector sectors[SECTOR_COUNT] = {
    {"USQMIX", {"SUPMIX", "SCHARMMIX", "STOPMIX"}, 6, {P_SU_L, P_SC_L, P_ST_1, P_SU_R, P_SC_R, P_ST_2}},
    {"DSQMIX", {"SDOWNMIX", "SSTRMIX", "SBOTMIX"}, 6, {P_SD_L, P_SS_L, P_SB_1, P_SD_R, P_SS_R, P_SB_2}},
    {"SELMIX", {"SELEMIX", "SMUMIX", "STAUMIX"}, 6, {P_SE_L, P_SMU_L, P_STAU_1, P_SE_R, P_SMU_R, P_STAU_2}},
    {"SNUMIX", {""}, 3, {P_SNU_E, P_SNU_MU, P_SNU_TAU}},
};

/* A sector as the file has it, and which of its rows plays the part of each SLHA1 state. */
typedef struct {
    mixing_matrix matrix;
    bool has_flavour_block;
    int row_of[MATRIX_MAX];
} labelling;

const char *missing_sfermion_mixing(const slha *doc, int which)
{
    const sector *s = &sectors[which];
    return slha_has_entries(doc, s->pair_block[2]) || slha_has_entries(doc, s->flavour_block)
               ? NULL
               : s->pair_block[2];
}

/* The full matrix that the 2 x 2 blocks make up; a generation without one is unmixed. */
static void assemble_pairs(reader *r, const sector *s, mixing_matrix *matrix)
{
    *matrix = (mixing_matrix){.name = s->pair_block[2], .size = s->size};
    for (int i = 0; i < s->size; i++)
        matrix->entry[i][i] = 1;
    for (int g = 0; g < 3 && s->size == MATRIX_MAX; g++) {
        if (!slha_has_entries(r->doc, s->pair_block[g]))
            continue;
        mixing_matrix pair;
        read_mixing(r, s->pair_block[g], 2, &pair);
        matrix->line = pair.line;
        matrix->edited |= pair.edited;
        for (int i = 0; i < 2; i++)
            for (int j = 0; j < 2; j++)
                matrix->entry[g + 3 * i][g + 3 * j] = pair.entry[i][j];
    }
}

/* How much of a row is of the kind that `part` stands for. */
static double share(const mixing_matrix *matrix, int row, int part)
{
    const double complex *entry = matrix->entry[row];
    return part % 3 == THIRD_LEFT ? norm_squared(entry[THIRD_LEFT]) + norm_squared(entry[THIRD_RIGHT])
                                  : norm_squared(entry[part]);
}

/* The one-to-one assignment with the largest sum of shares, by dynamic programming over the sets of rows that
 * fill the first parts. */
static void assign_rows(labelling *l)
{
    const int size = l->matrix.size, all = (1 << size) - 1;
    double best[1 << MATRIX_MAX] = {0};
    int last_row[1 << MATRIX_MAX] = {0}, members[1 << MATRIX_MAX] = {0};
    for (int set = 1; set <= all; set++) {
        members[set] = members[set >> 1] + (set & 1);
        best[set] = -1;
        for (int row = 0; row < size; row++) {
            if (!(set >> row & 1))
                continue;
            const double sum = best[set ^ 1 << row] + share(&l->matrix, row, members[set] - 1);
            if (sum >= best[set]) {
                best[set] = sum;
                last_row[set] = row;
            }
        }
    }
    for (int part = size - 1, set = all; part >= 0; set ^= 1 << last_row[set], part--)
        l->row_of[part] = last_row[set];
    if (size == MATRIX_MAX && l->row_of[THIRD_LEFT] > l->row_of[THIRD_RIGHT]) {
        const int row = l->row_of[THIRD_LEFT];
        l->row_of[THIRD_LEFT] = l->row_of[THIRD_RIGHT];
        l->row_of[THIRD_RIGHT] = row;
    }
}

static void read_labelling(reader *r, const sector *s, labelling *l)
{
    *l = (labelling){.has_flavour_block = slha_has_entries(r->doc, s->flavour_block)};
    if (l->has_flavour_block)
        read_mixing(r, s->flavour_block, s->size, &l->matrix);
    else
        assemble_pairs(r, s, &l->matrix);
    assign_rows(l);
}

/* Whether the file declares the CKM phase to be its only one, or shows it beside trilinear couplings whose
 * phases check_cp_of_parameters can judge. */
static bool has_only_ckm_phase(const reader *r)
{
    double kind = 0;
    slha_optional_number(r->doc, SLHA_KEY1("MODSEL", 5), &kind, NULL);
    return kind == 1 || (slha_has_entries(r->doc, "IMVCKM") && slha_has_entries(r->doc, "IMTU"));
}

/* With real mu and A, a phase between a left and a right squark is only that of the quark fields, which a
 * generator turns to bring the CKM matrix to its standard form; SPheno leaves up to 0.3 rad. This turns it
 * back. */
static void remove_field_phase(const reader *r, double complex row[2])
{
    const double complex relative = row[1] * conj(row[0]);
    if (cimag(relative) == 0 || fabs(cimag(relative)) > fabs(creal(relative)) || !has_only_ckm_phase(r))
        return;
    row[1] = copysign(cabs(row[1]), creal(relative));
    row[0] = cabs(row[0]);
    note(r->notes, NOTE_INFO, "the phases that the CKM matrix leaves in the sfermion mixing are dropped");
}

/* The real 2 x 2 matrix of the third generation. */
static void read_third_pair(reader *r, const labelling *l, double pair[2][2])
{
    double length[2];
    for (int i = 0; i < 2; i++) {
        const double complex *row = l->matrix.entry[l->row_of[THIRD_LEFT + 3 * i]];
        double complex third[2] = {row[THIRD_LEFT], row[THIRD_RIGHT]};
        if (l->has_flavour_block)
            remove_field_phase(r, third);
        real_row(r, &l->matrix, third, 2, pair[i]);
        length[i] = sqrt(square(pair[i][0]) + square(pair[i][1]));
    }
    /* What is left of the rows of a larger matrix is not orthonormal: the longer one sets the angle. */
    const int longer = length[1] > length[0];
    if (!l->has_flavour_block || length[longer] == 0)
        return;
    double *lead = pair[longer], *other = pair[!longer];
    const double sign = lead[0] * other[1] < lead[1] * other[0] ? -1 : 1;
    lead[0] /= length[longer];
    lead[1] /= length[longer];
    other[0] = -sign * lead[1];
    other[1] = sign * lead[0];
}

/* The share of the file's state for part `i` in the projected state for part `j`. */
static double overlap(const labelling *l, double pair[2][2], int i, int j)
{
    const double complex *row = l->matrix.entry[l->row_of[i]];
    if (j % 3 != THIRD_LEFT)
        return norm_squared(row[j]);
    return norm_squared(row[THIRD_LEFT] * pair[j / 3][0] + row[THIRD_RIGHT] * pair[j / 3][1]);
}

/* The squares of a unit row add up to modulus 1 only if it is real but for a common phase. This only picks
 * the words of a refusal. */
static bool has_complex_row(const mixing_matrix *matrix)
{
    for (int i = 0; i < matrix->size; i++) {
        double complex sum = 0;
        for (int j = 0; j < matrix->size; j++)
            sum += matrix->entry[i][j] * matrix->entry[i][j];
        if (cabs(sum) < REAL_ROW_LEAST)
            return true;
    }
    return false;
}

static void judge_dropped_mixing(reader *r, const sector *s, const labelling *l, double pair[2][2],
                                 const mssm *m)
{
    double worst = 0, worst_with_degenerate = 0;
    particle worst_state = s->state[0];
    for (int i = 0; i < s->size; i++) {
        const particle state = s->state[i];
        double foreign = 0, foreign_with_degenerate = 0;
        for (int j = 0; j < s->size; j++) {
            const double mass = m->mass[state], other = m->mass[s->state[j]];
            const bool split = fabs(mass - other) > DEGENERATE * fmin(mass, other);
            const double part = overlap(l, pair, i, j);
            if (i % 3 != j % 3) {
                foreign += split ? part : 0;
                foreign_with_degenerate += part;
            } else if (i < j && i != THIRD_LEFT && split && part > FLAVOUR_LIMIT) {
                const char *block = l->has_flavour_block ? s->flavour_block : s->pair_block[i % 3];
                reader_warn(
                    r, block_line(r, block),
                    "%s and %s are mixed by %.0f%% in %s, but are taken as pure left and right states",
                    particles[state].name, particles[s->state[j]].name, 100 * part, block);
            }
        }
        worst_with_degenerate = fmax(worst_with_degenerate, foreign_with_degenerate);
        if (foreign > worst) {
            worst = foreign;
            worst_state = state;
        }
    }
    if (worst > FLAVOUR_LIMIT)
        reader_fail(r, OMEGAH_UNPHYSICAL, l->matrix.line,
                    "%s violation is not supported: %s puts %.0f%% of %s in other generations (up to "
                    "%.0f%% is dropped); make the spectrum with MODSEL 6 = 0",
                    has_complex_row(&l->matrix) ? "CP and flavour" : "flavour", s->flavour_block, 100 * worst,
                    particles[worst_state].name, 100 * FLAVOUR_LIMIT);
    else if (worst > FLAVOUR_QUIET)
        reader_warn(r, l->matrix.line,
                    "flavour violation is dropped: %s puts %.1f%% of %s in other generations",
                    s->flavour_block, 100 * worst, particles[worst_state].name);
    else if (worst_with_degenerate > FLAVOUR_OF_ROUNDING)
        note(r->notes, NOTE_INFO,
             "flavour mixing in %s is dropped: %.2g%% of a state at most, %.2g%% between unequal masses",
             s->flavour_block, 100 * worst_with_degenerate, 100 * worst);
}

/* A file with both kinds of block must mean the same by them, or its codes could be read in two ways. */
static void compare_with_pair_block(reader *r, const sector *s, const labelling *l, double pair[2][2])
{
    if (!l->has_flavour_block || !slha_has_entries(r->doc, s->pair_block[2]))
        return;
    block_numbers other;
    read_block(r, s->pair_block[2], BY_CELL, &other);
    const double sine = pair[0][0] * other.value[cell(0, 1)] - pair[0][1] * other.value[cell(0, 0)];
    if (fabs(sine) > SAME_ANGLE || l->row_of[THIRD_LEFT] != THIRD_LEFT ||
        l->row_of[THIRD_RIGHT] != THIRD_RIGHT)
        reader_warn(r, other.first_line,
                    "%s contradicts %s, which is used to label and mix the states; remove the wrong one",
                    s->pair_block[2], s->flavour_block);
}

void read_sfermions(reader *r, mssm *m)
{
    double unmixed[2][2] = {{1, 0}, {0, 1}};
    double(*const pairs[SECTOR_COUNT])[2] = {m->stopmix, m->sbotmix, m->staumix, unmixed};
    bool sleptons_relabelled = false;
    for (int k = 0; k < SECTOR_COUNT && r->status == OMEGAH_OK; k++) {
        const sector *s = &sectors[k];
        labelling l;
        read_labelling(r, s, &l);
        double mass[MATRIX_MAX] = {0};
        for (int i = 0; i < s->size; i++)
            mass[i] = m->mass[s->state[l.row_of[i]]];
        for (int i = 0; i < s->size; i++) {
            m->mass[s->state[i]] = mass[i];
            r->was_set[s->state[i]] |= l.matrix.edited;
            m->file_pdg[s->state[i]] = particles[s->state[l.row_of[i]]].pdg;
            sleptons_relabelled |= k == SECTOR_SLEPTON && l.row_of[i] % 3 != i % 3;
        }
        if (k == SECTOR_SNEUTRINO) {
            judge_dropped_mixing(r, s, &l, pairs[k], m);
            if (sleptons_relabelled && !l.has_flavour_block)
                reader_warn(r, block_line(r, "SELMIX"),
                            "SELMIX is not in flavour order and SNUMIX is missing: the sneutrinos are "
                            "taken to be in flavour order; add SNUMIX if they are not");
            continue;
        }
        read_third_pair(r, &l, pairs[k]);
        judge_dropped_mixing(r, s, &l, pairs[k], m);
        compare_with_pair_block(r, s, &l, pairs[k]);
        order_states(m, (particle[]){s->state[THIRD_LEFT], s->state[THIRD_RIGHT]}, 2, (double *)pairs[k],
                     NULL);
    }
}

double sfermion_matrix(const mssm *m, const double mixing[2][2], particle first, particle second, int i,
                       int j)
{
    return mixing[0][i] * square(m->mass[first]) * mixing[0][j] +
           mixing[1][i] * square(m->mass[second]) * mixing[1][j];
}

void locate_sfermion_entry(reader *r, slha_key *key)
{
    for (const sector *s = sectors; s < sectors + SECTOR_COUNT; s++) {
        labelling l;
        for (int i = 0; i < s->size; i++)
            if (strcmp(key->block, "MASS") == 0 && key->index[0] == particles[s->state[i]].pdg) {
                read_labelling(r, s, &l);
                key->index[0] = particles[s->state[l.row_of[i]]].pdg;
                return;
            }
        if (strcmp(key->block, s->pair_block[2]) == 0 && slha_has_entries(r->doc, s->flavour_block)) {
            read_labelling(r, s, &l);
            *key = slha_key_of(s->flavour_block, 2, l.row_of[3 * key->index[0] - 1] + 1, 3 * key->index[1]);
            return;
        }
    }
}
