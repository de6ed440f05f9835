/* Mixing matrices, and the neutralinos and charginos. A row is a mass eigenstate, and phases are in radians.
 *
 * SLHA1 (hep-ph/0311123) keeps the matrices real and lets masses be negative; SLHA2 (arXiv:0801.0045) may
 * keep the masses positive and put a phase on a row instead. Both come out as SLHA1, which
 * tests/model/test_relabelling.c checks. */
#include "model/reader.h"

#include "base/constants.h"

#include <math.h>
#include <string.h>

/* Limits on the largest entry of |M M^dagger - 1|. */
#define UNITARY_QUIET 1e-3  /* rounding to four decimals */
#define UNITARY_LIMIT 2e-2  /* rounding to two */
#define UNITARY_EDITED 2e-1 /* where the user has overridden an entry on purpose */

/* A smaller phase, in radians, is not worth a note. */
#define PHASE_OF_ROUNDING 1e-6

/* The largest entry of |M M^dagger - 1|, and its rows. */
static double unitarity_defect(const mixing_matrix *matrix, int rows[2])
{
    double worst = 0;
    for (int i = 0; i < matrix->size; i++)
        for (int j = i; j < matrix->size; j++) {
            double complex product = i == j ? -1 : 0;
            for (int k = 0; k < matrix->size; k++)
                product += matrix->entry[i][k] * conj(matrix->entry[j][k]);
            const double defect = norm_squared(product);
            if (defect > worst) {
                worst = defect;
                rows[0] = i;
                rows[1] = j;
            }
        }
    return sqrt(worst);
}

/* Writers may leave out zeros, so an entry is missed only once its row turns out wrong. */
static void refuse_missing_entry(reader *r, const block_numbers *real, int size, const int rows[2])
{
    for (int k = 0; k < 2; k++)
        for (int j = 0; j < size; j++)
            if (!real->given[cell(rows[k], j)])
                reader_fail(r, OMEGAH_BAD_INPUT, real->first_line,
                            "entry %s %d %d is missing, and with 0 there the matrix is not unitary; --set "
                            "%s.%d.%d=VALUE supplies it",
                            real->name, rows[k] + 1, j + 1, real->name, rows[k] + 1, j + 1);
}

/* How to mend the matrix. In a real 2 x 2 one, either row that has length 1 determines the other. */
static excerpt way_to_unitarity(const mixing_matrix *matrix, int bad_row)
{
    excerpt way;
    const char *name = matrix->name;
    format_portable(way.text, sizeof way.text,
                    "correct row %d, or override its entries with --set %s.%d.1=VALUE and so on", bad_row + 1,
                    name, bad_row + 1);
    for (int good = 1; good >= 0 && matrix->size == 2; good--) {
        const double c = creal(matrix->entry[good][0]), s = creal(matrix->entry[good][1]);
        const int other = 1 - good;
        const double sign = c * creal(matrix->entry[other][1]) < s * creal(matrix->entry[other][0]) ? -1 : 1;
        if (fabs(square(c) + square(s) - 1) <= UNITARY_QUIET)
            format_portable(way.text, sizeof way.text,
                            "if row %d is right, --set %s.%d.1=%.8g --set %s.%d.2=%.8g mends it", good + 1,
                            name, other + 1, 0 - sign * s, name, other + 1, 0 + sign * c);
    }
    return way;
}

static void check_unitarity(reader *r, const mixing_matrix *matrix, const block_numbers *real)
{
    int rows[2] = {0, 0};
    const double defect = unitarity_defect(matrix, rows);
    if (defect <= UNITARY_QUIET)
        return;
    const bool sparse_by_custom = matrix->size == 3 || matrix->size == MATRIX_MAX;
    if (!matrix->edited && !sparse_by_custom)
        refuse_missing_entry(r, real, matrix->size, rows);
    char fault[96];
    if (rows[0] == rows[1])
        format_portable(fault, sizeof fault, "the squares of row %d miss a sum of 1 by %.2g", rows[0] + 1,
                        defect);
    else
        format_portable(fault, sizeof fault, "rows %d and %d overlap by %.2g", rows[0] + 1, rows[1] + 1,
                        defect);
    const excerpt way = way_to_unitarity(matrix, rows[1]);
    if (defect > (matrix->edited ? UNITARY_EDITED : UNITARY_LIMIT))
        reader_fail(r, OMEGAH_UNPHYSICAL, matrix->line, "mixing matrix %s is not unitary: %s; %s",
                    matrix->name, fault, way.text);
    reader_warn(r, matrix->line, "mixing matrix %s is not quite unitary, and is used as it is: %s; %s",
                matrix->name, fault, way.text);
}

static void check_cells(reader *r, const block_numbers *block, int size)
{
    for (int i = 0; i < MATRIX_MAX && block->count > 0; i++)
        for (int j = 0; j < MATRIX_MAX; j++) {
            const double value = block->value[cell(i, j)];
            if (value != 0 && (i >= size || j >= size))
                reader_fail(r, OMEGAH_UNPHYSICAL, block->line[cell(i, j)],
                            "%s %d %d lies outside the MSSM's %d x %d matrix", block->name, i + 1, j + 1,
                            size, size);
            if (fabs(value) > 1 + UNITARY_EDITED)
                reader_fail(
                    r, OMEGAH_UNPHYSICAL, block->line[cell(i, j)],
                    "mixing matrix %s is not unitary: entry %d %d is %g; --set %s.%d.%d=VALUE changes it",
                    block->name, i + 1, j + 1, value, block->name, i + 1, j + 1);
        }
}

block_name imaginary_block(const char *name)
{
    block_name imaginary = {"IM"};
    strncat(imaginary.text, name, sizeof imaginary.text - sizeof "IM");
    return imaginary;
}

void read_mixing(reader *r, const char *name, int size, mixing_matrix *matrix)
{
    const block_name imaginary_name = imaginary_block(name);
    block_numbers real, imaginary;
    read_block(r, name, BY_CELL, &real);
    read_block(r, imaginary_name.text, BY_CELL, &imaginary);
    check_cells(r, &real, size);
    check_cells(r, &imaginary, size);
    *matrix = (mixing_matrix){.name = name, .size = size, .line = real.first_line};
    if (r->status != OMEGAH_OK)
        return;
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++) {
            matrix->entry[i][j] = real.value[cell(i, j)] + I * imaginary.value[cell(i, j)];
            real.given[cell(i, j)] |= imaginary.given[cell(i, j)];
        }
    matrix->edited = real.edited || imaginary.edited;
    check_unitarity(r, matrix, &real);
}

void judge_phase(reader *r, double phase, int line, const char *where)
{
    if (fabs(phase) > PHASE_TOLERANCE)
        reader_fail(r, OMEGAH_UNPHYSICAL, line,
                    "CP violation is not supported: %s has a phase of %.2g (up to %g is dropped); make the "
                    "spectrum with real parameters",
                    where, fabs(phase), PHASE_TOLERANCE);
    else if (fabs(phase) > PHASE_OF_ROUNDING)
        note(r->notes, NOTE_INFO, "a CP-violating phase below %g in %s is dropped", PHASE_TOLERANCE, where);
}

double complex real_row(reader *r, const mixing_matrix *matrix, const double complex *row, int size,
                        double *real)
{
    /* If row = phase * real, the sum of its squares is phase^2 times a positive number. */
    double complex sum = 0;
    for (int j = 0; j < size; j++)
        sum += row[j] * row[j];
    const bool is_real = cimag(sum) == 0 && creal(sum) >= 0;
    const double complex phase = is_real ? 1 : csqrt(sum / cabs(sum));
    double kept = 0, dropped = 0;
    for (int j = 0; j < size; j++) {
        const double complex turned = row[j] * conj(phase);
        real[j] = creal(turned);
        kept += square(creal(turned));
        dropped += square(cimag(turned));
    }
    if (dropped > 0)
        judge_phase(r, atan2(sqrt(dropped), sqrt(kept)), matrix->line, matrix->name);
    return phase;
}

/* The sign that a fermion's mass takes on when rows with this product of phases are made real. */
static double sign_of_mass(reader *r, double complex phases, int line, const char *where)
{
    judge_phase(r, asin(fmin(fabs(cimag(phases)), 1)), line, where);
    return creal(phases) < 0 ? -1 : 1;
}

void swap_numbers(double *a, double *b, int count)
{
    for (int i = 0; i < count; i++) {
        const double kept = a[i];
        a[i] = b[i];
        b[i] = kept;
    }
}

void order_states(mssm *m, const particle *states, int count, double *rows, double *other)
{
    for (int next = 1; next < count; next++)
        for (ptrdiff_t i = next; i > 0 && fabs(m->mass[states[i]]) < fabs(m->mass[states[i - 1]]); i--) {
            const int code = m->file_pdg[states[i]];
            m->file_pdg[states[i]] = m->file_pdg[states[i - 1]];
            m->file_pdg[states[i - 1]] = code;
            swap_numbers(&m->mass[states[i]], &m->mass[states[i - 1]], 1);
            swap_numbers(rows + i * count, rows + (i - 1) * count, count);
            if (other)
                swap_numbers(other + i * count, other + (i - 1) * count, count);
        }
}

/* N^* M N^dagger = diag(m), so a row's phase enters its mass twice. */
void read_neutralinos(reader *r, mssm *m)
{
    mixing_matrix n;
    read_mixing(r, "NMIX", 4, &n);
    r->nmix_was_set = n.edited;
    for (int i = 0; i < 4; i++) {
        const double complex phase = real_row(r, &n, n.entry[i], 4, m->nmix[i]);
        m->mass[P_N1 + i] *= sign_of_mass(r, phase * phase, n.line, "NMIX");
    }
    order_states(m, (particle[]){P_N1, P_N2, P_N3, P_N4}, 4, (double *)m->nmix, NULL);
}

/* U^* X V^dagger = diag(m), so the sign of a mass can be moved into its row of V. */
void read_charginos(reader *r, mssm *m)
{
    mixing_matrix u, v;
    read_mixing(r, "UMIX", 2, &u);
    read_mixing(r, "VMIX", 2, &v);
    if (u.edited || v.edited)
        r->was_set[P_C1] = r->was_set[P_C2] = true;
    for (int i = 0; i < 2; i++) {
        const double complex phases =
            real_row(r, &u, u.entry[i], 2, m->umix[i]) * real_row(r, &v, v.entry[i], 2, m->vmix[i]);
        if (m->mass[P_C1 + i] * sign_of_mass(r, phases, u.line, "UMIX against VMIX") < 0)
            for (int j = 0; j < 2; j++)
                m->vmix[i][j] = -m->vmix[i][j];
        m->mass[P_C1 + i] = fabs(m->mass[P_C1 + i]);
    }
    order_states(m, (particle[]){P_C1, P_C2}, 2, (double *)m->umix, (double *)m->vmix);
}

double neutralino_matrix(const mssm *m, int i, int j)
{
    double sum = 0;
    for (int k = 0; k < 4; k++)
        sum += m->nmix[k][i] * m->mass[P_N1 + k] * m->nmix[k][j];
    return sum;
}

double chargino_matrix(const mssm *m, int i, int j)
{
    return m->umix[0][i] * m->mass[P_C1] * m->vmix[0][j] + m->umix[1][i] * m->mass[P_C2] * m->vmix[1][j];
}
