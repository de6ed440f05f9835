/* Writes the reader's repairs back into the blocks, for programs that take the spectrum from omegah. */
#include "model/read.h"
#include "model/repair.h"

#include "base/constants.h"

#define REPAIRED "repaired by omegah"

/* The file's rows are in the order of its codes. */
static void write_matrix(slha *doc, const char *name, const mssm *m, const particle *states, int count,
                         const double *rows)
{
    slha_remove_block(doc, imaginary_block(name).text);
    for (int k = 0; k < count; k++) {
        const int code = m->file_pdg[states[k]];
        int row = 0;
        for (int other = 0; other < count; other++)
            row += m->file_pdg[states[other]] < code;
        slha_remove(doc, SLHA_KEY1("MASS", -code));
        slha_set(doc, SLHA_KEY1("MASS", code), m->mass[states[k]], NULL);
        for (int j = 0; j < count; j++)
            slha_set(doc, slha_key_of(name, 2, row + 1, j + 1), rows[k * count + j], REPAIRED);
    }
}

static void exchange_rows(slha *doc, const char *name, int size, const int rows[2])
{
    for (int j = 1; j <= size && slha_has_entries(doc, name); j++) {
        double value[2] = {0, 0};
        slha_key key[2];
        for (int k = 0; k < 2; k++) {
            key[k] = slha_key_of(name, 2, rows[k], j);
            slha_optional_number(doc, key[k], &value[k], NULL);
        }
        for (int k = 0; k < 2 && value[0] != value[1]; k++)
            slha_set(doc, key[k], value[1 - k], REPAIRED);
    }
}

void mixing_negate_column(slha *doc, const char *name, int column, const char *comment)
{
    for (int row = 1; row <= MATRIX_MAX; row++) {
        slha_negate(doc, slha_key_of(name, 2, row, column), comment);
        slha_negate(doc, slha_key_of(imaginary_block(name).text, 2, row, column), comment);
    }
}

/* The row of SLHA2's matrix that a sfermion's code numbers: 1000002, 1000004, 1000006, 2000002 and so on. */
static int flavour_row(int code)
{
    return (code % 10 + 1) / 2 + (code >= 2000000 ? 3 : 0);
}

omegah_status mssm_write_repairs(const mssm *m, slha *doc, omegah_error *err)
{
    static const particle neutralinos[] = {P_N1, P_N2, P_N3, P_N4}, charginos[] = {P_C1, P_C2};
    if (m->repaired[P_N1])
        write_matrix(doc, "NMIX", m, neutralinos, COUNT_OF(neutralinos), (const double *)m->nmix);
    if (m->repaired[P_C1]) {
        write_matrix(doc, "UMIX", m, charginos, COUNT_OF(charginos), (const double *)m->umix);
        write_matrix(doc, "VMIX", m, charginos, COUNT_OF(charginos), (const double *)m->vmix);
    }
    for (const pair_labels *p = third_generation; p < third_generation + PAIR_COUNT; p++) {
        if (!m->repaired[p->light])
            continue;
        if (m->reversed[p->light]) {
            mixing_negate_column(doc, p->slha1, 2, REPAIRED);
            mixing_negate_column(doc, p->slha2, MATRIX_MAX, REPAIRED);
            continue;
        }
        const int rows[2] = {flavour_row(m->file_pdg[p->light]), flavour_row(m->file_pdg[p->heavy])};
        exchange_rows(doc, p->slha1, 2, (int[]){1, 2});
        exchange_rows(doc, imaginary_block(p->slha1).text, 2, (int[]){1, 2});
        exchange_rows(doc, p->slha2, MATRIX_MAX, rows);
        exchange_rows(doc, imaginary_block(p->slha2).text, MATRIX_MAX, rows);
    }
    return doc->pool.failed ? fail_no_memory(err) : OMEGAH_OK;
}
