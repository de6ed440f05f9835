/* The signs of the chargino masses, and their pairing with the rows of UMIX and VMIX. GeV throughout.
 *
 * U^T diag(m) V must be near the tree-level matrix of hep-ph/0311123,
 *
 *   X = ( M2                      sqrt(2) M_W sin(beta) )
 *       ( sqrt(2) M_W cos(beta)   mu                    ). */
#include "model/repair.h"

#include "base/constants.h"

/* What loops change: a share of M2 and mu, and a few GeV in every entry. The mixing that SOFTSUSY gives for
 * M2 near mu lacks the loops, which moves the entries off the diagonal by a share of the masses. */
#define LOOP_SHARE 0.04
#define LOOP_FLOOR 8.0
#define MIXING_SHARE 0.005

/* Without tan(beta), the entries off the diagonal are compared with those for this value, more loosely. */
#define TYPICAL_TAN_BETA 4.0
#define UNKNOWN_BETA_FLOOR 20.0

/* A reading is a set of these. A mass is positive in the model, so its sign shows in its row of V. */
enum { NEGATE_LIGHT = 1, NEGATE_HEAVY = 2, EXCHANGE_U = 4, EXCHANGE_V = 8 };

/* Two more readings, which stand alone, are those of other conventions. */
enum { U_FOR_V = 16, TRANSPOSED, READING_COUNT };

typedef struct {
    double u[2][2], v[2][2];
} chargino_rows;

static chargino_rows rows_of(const mssm *m, int reading)
{
    chargino_rows rows;
    if (reading >= U_FOR_V) {
        for (int k = 0; k < 2; k++)
            for (int j = 0; j < 2; j++) {
                rows.u[k][j] = reading == U_FOR_V ? m->vmix[k][j] : m->umix[j][k];
                rows.v[k][j] = reading == U_FOR_V ? m->umix[k][j] : m->vmix[j][k];
            }
        return rows;
    }
    for (int k = 0; k < 2; k++) {
        const double sign = reading & (k == 0 ? NEGATE_LIGHT : NEGATE_HEAVY) ? -1 : 1;
        for (int j = 0; j < 2; j++) {
            rows.u[k][j] = m->umix[reading & EXCHANGE_U ? 1 - k : k][j];
            rows.v[k][j] = sign * m->vmix[reading & EXCHANGE_V ? 1 - k : k][j];
        }
    }
    return rows;
}

static double misfit(const evidence *e, const mssm *m, int reading)
{
    const bool knows_beta = !isnan(e->tan_beta);
    const double tan_beta = knows_beta ? e->tan_beta : TYPICAL_TAN_BETA;
    const double lower = SQRT2 * m->mass[P_W] / sqrt(1 + square(tan_beta));
    const double expected[2][2] = {{e->m2, lower * tan_beta}, {lower, e->mu}};
    const chargino_rows rows = rows_of(m, reading);
    double sum = 0;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            const double implied =
                rows.u[0][i] * m->mass[P_C1] * rows.v[0][j] + rows.u[1][i] * m->mass[P_C2] * rows.v[1][j];
            const double allowed =
                i == j ? LOOP_FLOOR + LOOP_SHARE * fabs(expected[i][j]) + MIXING_SHARE * m->mass[P_C2]
                       : (knows_beta ? LOOP_FLOOR : UNKNOWN_BETA_FLOOR) + MIXING_SHARE * m->mass[P_C1];
            sum += misfit_of(implied - expected[i][j], allowed);
        }
    return sum;
}

static const char *fault_of(int reading)
{
    if (reading >= U_FOR_V)
        return reading == U_FOR_V ? "UMIX and VMIX change places" : "UMIX and VMIX are transposed";
    const int exchanged = reading & (EXCHANGE_U | EXCHANGE_V);
    if (exchanged)
        return exchanged == EXCHANGE_U   ? "the rows of UMIX are exchanged"
               : exchanged == EXCHANGE_V ? "the rows of VMIX are exchanged"
                                         : "the rows of UMIX and VMIX are exchanged";
    return reading == NEGATE_LIGHT   ? "the lighter mass changes its sign"
           : reading == NEGATE_HEAVY ? "the heavier mass changes its sign"
                                     : "both masses change their signs";
}

/* Whether the user has set all that the reading would change. */
static bool overrules_user(const reader *r, const mssm *m, int reading)
{
    return (reading == NEGATE_HEAVY || state_was_set(r, m, P_C1)) &&
           (reading == NEGATE_LIGHT || state_was_set(r, m, P_C2));
}

bool repair_charginos(reader *r, const evidence *e, mssm *m)
{
    const double as_given = misfit(e, m, 0);
    if (as_given < MISFIT_OF_CHANGE - MISFIT_CLEAR)
        return true;
    int best = 0;
    double least = as_given, second = INFINITY;
    for (int reading = 1; reading < READING_COUNT; reading++) {
        const double value = MISFIT_OF_CHANGE + misfit(e, m, reading);
        second = fmin(second, fmax(value, least));
        if (value < least) {
            least = value;
            best = reading;
        }
    }
    if (best == 0 || least > MISFIT_LIMIT + MISFIT_OF_CHANGE || overrules_user(r, m, best))
        return as_given <= MISFIT_LIMIT;

    const int line = block_line(r, "UMIX");
    if (as_given - least < MISFIT_CLEAR) {
        reader_warn(r, line,
                    "MASS 1000024 and 1000037 fit UMIX, VMIX, M2 and mu a little better if %s. That is not "
                    "clear, so they are used as they are: compare with another generator",
                    fault_of(best));
        return as_given <= MISFIT_LIMIT;
    }
    reader_warn(r, line,
                "MASS 1000024 and 1000037 agree with UMIX, VMIX, M2 and mu only if %s, so that is done%s",
                fault_of(best),
                second - least < MISFIT_CLEAR
                    ? ". Other signs or rows fit nearly as well: compare with another generator"
                    : "");
    const chargino_rows rows = rows_of(m, best);
    memcpy(m->umix, rows.u, sizeof rows.u);
    memcpy(m->vmix, rows.v, sizeof rows.v);
    m->repaired[P_C1] = m->repaired[P_C2] = true;
    return true;
}
