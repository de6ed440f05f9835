/* The signs of the neutralino masses, and their pairing with the rows of NMIX. GeV throughout.
 *
 * Each row stands for a signed mass (model/row_masses.h). Every order of the rows with every choice of signs
 * is held against those, and the user is told what was changed and what stays unclear. */
#include "model/repair.h"

#include "base/constants.h"
#include "model/row_masses.h"

#include <stdio.h>

/* With this share of the file's own misfit, a reading is mentioned even if it does not fit. Only such a
 * reading may change a sign in a file that has signs. */
#define FAR_BETTER 0.1

/* A file that has signs is more likely to have rows out of order than to have lost a sign. */
#define MISFIT_OF_ROW 0.25
#define MISFIT_OF_SIGN 4.0

/* Readings that give no row a mass differing by more than this share are as good as equal. */
#define SAME_MASS 0.002

/* The error in radians of a mixing angle, and of the entry in GeV behind it, from which the user is told. */
#define ANGLE_QUIET 0.15
#define ANGLE_FLOOR 0.7

static const particle neutralinos[STATES] = {P_N1, P_N2, P_N3, P_N4};

/* Which row each mass goes with, and with what value. */
typedef struct {
    int row[STATES];
    double mass[STATES];
    double misfit;
} reading;

/* The error of M1 is common to all rows, so the misfit is the least over one shift of M1. */
static double misfit(const expectation *x, const reading *g, const double *weight)
{
    double sum = 0, slope = 0, curvature = 1 / square(x->m1_error);
    for (int i = 0; i < STATES; i++) {
        const int k = g->row[i];
        const double deviation = g->mass[i] - x->matrix[k][k], bino = square(x->bino[k]);
        sum += weight[k] * square(deviation);
        slope += weight[k] * deviation * bino;
        curvature += weight[k] * square(bino);
    }
    return sum - square(slope) / curvature;
}

/* Real rows with masses of one sign are impossible, since M has zeros on its diagonal. */
static bool has_signs(const reading *given)
{
    int negative = 0;
    for (int i = 0; i < STATES; i++)
        negative += given->mass[i] < 0;
    return negative > 0 && negative < STATES;
}

static int count_negated(const reading *g, const reading *given)
{
    int negated = 0;
    for (int i = 0; i < STATES; i++)
        negated += g->mass[i] != given->mass[i];
    return negated;
}

/* The misfit that a reading starts with for differing from the file. */
static double handicap(const reading *g, const reading *given)
{
    const int negated = has_signs(given) ? count_negated(g, given) : 0;
    int moved = 0;
    for (int i = 0; i < STATES; i++)
        moved += g->row[i] != i;
    return (moved + negated > 0 ? MISFIT_OF_CHANGE : 0) + moved * MISFIT_OF_ROW + negated * MISFIT_OF_SIGN;
}

enum { ORDER_COUNT = 24, READING_COUNT = ORDER_COUNT << STATES };

/* Every order of the rows with every choice of signs has a number; 0 is the file's own. */
static reading reading_number(int number, const reading *given, const expectation *x)
{
    reading g = *given;
    for (int i = 0, order = number >> STATES; i < STATES; order /= STATES - i, i++) {
        const int other = i + order % (STATES - i), row = g.row[other];
        g.row[other] = g.row[i];
        g.row[i] = row;
        if (number >> i & 1)
            g.mass[i] = -g.mass[i];
    }
    g.misfit = misfit(x, &g, x->sharp) + handicap(&g, given);
    return g;
}

/* The first state to whose row `a` gives another mass than `b` does; -1 if there is none. */
static int first_difference(const reading *a, const reading *b)
{
    for (int i = 0; i < STATES; i++)
        for (int j = 0; j < STATES; j++)
            if (a->row[i] == b->row[j] && fabs(a->mass[i] - b->mass[j]) > SAME_MASS * fabs(a->mass[i]))
                return i;
    return -1;
}

/* The reading with the least misfit, among all or among those that differ from `unlike`. */
static reading best_reading(const reading *given, const expectation *x, const reading *unlike)
{
    reading best = *given;
    best.misfit = INFINITY;
    for (int number = 0; number < READING_COUNT; number++) {
        const reading g = reading_number(number, given, x);
        if (g.misfit < best.misfit && (!unlike || first_difference(&g, unlike) >= 0))
            best = g;
    }
    return best;
}

/* The row's number in the file, whose rows follow the codes. */
static int file_row(const mssm *m, int row)
{
    int number = 1;
    for (int k = 0; k < STATES; k++)
        number += m->file_pdg[neutralinos[k]] < m->file_pdg[neutralinos[row]];
    return number;
}

/* "MASS 1000022 goes with row 2, 1000025 changes sign", for the states where `g` differs from `from`. */
static excerpt changes_of(const mssm *m, const reading *g, const reading *from)
{
    excerpt list = {""};
    for (int i = 0; i < STATES; i++) {
        const bool moved = g->row[i] != from->row[i], negated = g->mass[i] != from->mass[i];
        const size_t used = strlen(list.text);
        char row[32] = "";
        if (moved)
            snprintf(row, sizeof row, "%sgoes with row %d", negated ? " and " : "", file_row(m, g->row[i]));
        if (moved || negated)
            snprintf(list.text + used, sizeof list.text - used, "%s%d %s%s", used ? ", " : "MASS ",
                     m->file_pdg[neutralinos[i]], negated ? "changes sign" : "", row);
    }
    return list;
}

/* Whether the reading would undo what the user has set: a sign, or a pairing of which every mass was set. */
static bool overrules_user(const reader *r, const mssm *m, const reading *g)
{
    bool negates = false, changes_set = false, changes_others = false;
    for (int i = 0; i < STATES; i++) {
        const bool negated = g->mass[i] != m->mass[neutralinos[i]], changed = negated || g->row[i] != i;
        const bool was_set = state_was_set(r, m, neutralinos[i]);
        negates |= negated;
        changes_set |= changed && was_set;
        changes_others |= changed && !was_set;
    }
    return r->nmix_was_set || (changes_set && (negates || !changes_others));
}

/* A generator that takes NMIX from running masses misses how loops move two close states together or apart.
 * No pairing mends that. It matters most for the lightest state, whose composition is then wrong. */
static void check_lightest_mixing(reader *r, const evidence *e, const mssm *m, expectation *x,
                                  const reading *g)
{
    if (e->is_from_isajet) /* its charginos are too far off to judge an angle by */
        return;
    double shift = 0; /* to the M1 that the masses imply */
    for (int i = 0; i < STATES; i++)
        shift += square(x->bino[g->row[i]]) * g->mass[i];
    for (int k = 0; k < STATES; k++)
        for (int j = 0; j < STATES; j++)
            shift -= x->bino[k] * x->matrix[k][j] * x->bino[j];
    shift_m1(x, shift);
    for (int i = 1; i < STATES; i++) {
        const int a = g->row[0], b = g->row[i];
        const double angle = atan(2 * x->matrix[a][b] / (x->matrix[a][a] - x->matrix[b][b])) / 2;
        if (fabs(x->matrix[a][b]) > ANGLE_FLOOR && fabs(angle) > ANGLE_QUIET) {
            reader_warn(r, block_line(r, "NMIX"),
                        "NMIX mixes MASS %d and %d by about %.1f rad more or less than their masses and the "
                        "charginos imply, as when it lacks loop corrections. The composition of the lightest "
                        "neutralino is not clear: compare with another generator",
                        m->file_pdg[P_N1], m->file_pdg[neutralinos[i]], fabs(angle));
            return;
        }
    }
}

static void adopt(reader *r, mssm *m, const reading *g, const reading *given)
{
    reader_warn(
        r, block_line(r, "NMIX"), "the neutralino masses %s; to agree with NMIX and the charginos, %s",
        has_signs(given) ? "do not match their rows" : "have lost their signs", changes_of(m, g, given).text);
    double rows[STATES][STATES];
    memcpy(rows, m->nmix, sizeof rows);
    for (int i = 0; i < STATES; i++) {
        memcpy(m->nmix[i], rows[g->row[i]], sizeof rows[0]);
        m->mass[neutralinos[i]] = g->mass[i];
        m->repaired[neutralinos[i]] = true;
    }
}

void repair_neutralinos(reader *r, const evidence *e, mssm *m)
{
    expectation x = expectation_of(e, m);
    if (!mixing_belongs(&x))
        return;
    reading given = {{0, 1, 2, 3}, {m->mass[P_N1], m->mass[P_N2], m->mass[P_N3], m->mass[P_N4]}, 0};
    given.misfit = misfit(&x, &given, x.sharp);
    if (has_signs(&given) && given.misfit < MISFIT_OF_CHANGE - MISFIT_CLEAR) {
        check_lightest_mixing(r, e, m, &x, &given);
        return;
    }
    const reading best = best_reading(&given, &x, NULL);
    const bool is_other = best.misfit < given.misfit;
    const bool far_better = misfit(&x, &best, x.sharp) < FAR_BETTER * given.misfit;
    const bool fits = misfit(&x, &best, x.loose) <= MISFIT_LIMIT &&
                      (far_better || !has_signs(&given) || count_negated(&best, &given) == 0);
    if (is_other && (!fits || overrules_user(r, m, &best))) {
        if (fits || far_better)
            reader_warn(r, block_line(r, "NMIX"),
                        "the neutralinos are used as they are, since they seem edited, but NMIX and the "
                        "charginos suggest that %s; --set changes an entry",
                        changes_of(m, &best, &given).text);
        return;
    }
    if (!fits)
        return;
    if (is_other)
        adopt(r, m, &best, &given);
    const reading rival = best_reading(&given, &x, &best);
    if (rival.misfit - best.misfit < MISFIT_CLEAR)
        reader_warn(
            r, block_line(r, "NMIX"),
            "the signs and the rows of NMIX are not clear: it fits nearly as well if %s; compare with "
            "another generator",
            changes_of(m, &rival, &best).text);
    else
        check_lightest_mixing(r, e, m, &x, &best);
}
