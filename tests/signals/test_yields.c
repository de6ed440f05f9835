#include "support/check.h"

#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "signals/yields.h"
#include "support/spectrum.h"

enum { NODES = 121 };
#define STEP 0.05

/* A made-up spectrum: a bump in log10(x), whose place depends on the column and height on the mass. */
static double bump(int column, double mass, double log_x)
{
    return (1 + log(mass)) * exp(-square(log_x + 2.5 + 0.02 * column) * 4);
}

static void make_table(const char *header, int columns, yield_table *table)
{
    text content = {0};
    text_puts(&content, header);
    for (int mass = 5; mass <= 5000; mass *= 10)
        for (int node = 0; node < NODES; node++) {
            const double log_x = (node + 1 - NODES) * STEP;
            text_printf(&content, "\n%d %g", mass, log_x);
            for (int i = 0; i < columns; i++)
                text_printf(&content, " %.12e", bump(i, mass, log_x));
        }
    omegah_error err;
    if (yield_table_parse(text_span(&content), "t", table, &err))
        fail_msg("%s", err.message);
    text_free(&content);
}

#define PPPC "mDM Log[10,x] eL e \\[Mu] \\[Tau] q c b t W Z g \\[Gamma] h \\[Nu]e \\[Nu]\\[Mu] \\[Nu]\\[Tau]"
enum { COLUMN_B = 6, COLUMN_W = 8, COLUMN_Z, COLUMN_H = 12, COLUMNS = 16 };

static omegah_status annihilate(const mssm *m, const yield_grid *grid, int a, int b, double *spectrum)
{
    return yield_of_annihilation(m, &(annihilation_table){2e-26, 1, {{{a, b}, 2e-26}}}, grid, spectrum, NULL);
}

static void a_pure_final_state_returns_its_column(void **state)
{
    (void)state;
    const char *const headers[] = {PPPC, "# DM Log10[x] dNdLog10x[WL] dNdLog10x[b] dNdLog10x[W]",
                                   "# Mass Log10x [$W_L W_L$] [$b \\bar{b}$] [$W^+ W^-$]"};
    const int columns[] = {COLUMNS, 3, 3}, column_of_w[] = {COLUMN_W, 2, 2};
    mssm m;
    load_spectrum("paper-sample", &m);
    for (int k = 0; k < COUNT_OF(headers); k++) {
        yield_table table;
        double spectrum[NODES];
        make_table(headers[k], columns[k], &table);
        assert_int_equal(annihilate(&m, &(yield_grid){&table, 249, 0}, 24, -24, spectrum), OMEGAH_OK);
        for (int i = 0; i < NODES; i++)
            assert_near(spectrum[i], bump(column_of_w[k], 249, yield_table_log_x(&table, i)), 1e-9, 1e-12);
        assert_int_equal(annihilate(&m, &(yield_grid){&table, 5001, 0}, 24, -24, spectrum),
                         OMEGAH_UNPHYSICAL);
        assert_int_equal(annihilate(&m, &(yield_grid){&table, 249, 0}, 6, -6, spectrum),
                         k ? OMEGAH_BAD_INPUT : OMEGAH_OK);
        yield_table_free(&table);
    }
}

static void a_boost_conserves_number_and_energy(void **state)
{
    (void)state;
    yield_table table;
    make_table(PPPC, COLUMNS, &table);
    const double masses[] = {0, 0.938}, gammas[] = {1, 1.0001, 1.3, 4};
    for (int i = 0; i < COUNT_OF(masses); i++)
        for (int k = 0; k < COUNT_OF(gammas); k++) {
            const yield_grid grid = {&table, 500, masses[i]};
            double at_rest[NODES], boosted[NODES] = {0};
            assert_true(yield_table_column(&table, P_B, 500, at_rest));
            yield_add_boosted(&grid, at_rest, gammas[k], 1, boosted);
            assert_close(yield_number(&grid, boosted), yield_number(&grid, at_rest), 1e-5);
            assert_close(yield_total_energy(&grid, boosted), gammas[k] * yield_total_energy(&grid, at_rest),
                         1e-5);
        }
    yield_table_free(&table);
}

/* The integrals of a bump, for one particle of a pair. */
static double number_from(double energy)
{
    return (1 + log(energy)) * sqrt(PI / 4) / 2;
}

static double energy_from(int column, double energy)
{
    return number_from(energy) * energy * pow(10, -2.5 - 0.02 * column) * exp(square(log(10)) / 16);
}

static void unequal_pairs_share_the_energy_and_heavy_bosons_decay(void **state)
{
    (void)state;
    yield_table table;
    mssm m;
    double spectrum[NODES];
    make_table(PPPC, COLUMNS, &table);
    load_spectrum("paper-L-softsusy", &m);
    const yield_grid grid = {&table, 400, 0};
    m.mass[P_H_LIGHT] = 125;
    const double of_z = 400 + (square(m.mass[P_Z]) - square(125)) / 1600;
    assert_int_equal(annihilate(&m, &grid, 23, 25, spectrum), OMEGAH_OK);
    assert_close(yield_number(&grid, spectrum), number_from(of_z) + number_from(800 - of_z), 1e-6);
    assert_close(yield_total_energy(&grid, spectrum),
                 energy_from(COLUMN_Z, of_z) + energy_from(COLUMN_H, 800 - of_z), 3e-3);

    /* At this tan(beta), A goes to b quarks or else to taus, whose made-up bump lies 15% higher in energy. */
    m.mass[P_A] = 200;
    assert_int_equal(annihilate(&m, &grid, 36, 36, spectrum), OMEGAH_OK);
    assert_close(yield_number(&grid, spectrum), 4 * number_from(100), 1e-3);
    assert_close(yield_total_energy(&grid, spectrum), 1.02 * 2 * 4 * energy_from(COLUMN_B, 100), 0.02);
    yield_table_free(&table);
}

static void bad_tables_name_line_and_cause(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"10 1e-46\n", "t:1: this is not a table of PPPC4DMID"},
        {"m Log[10,x] b\n5 -2 1\n5 -1 1\n6 -2 1\n", "t:4: the table is cut short"},
        {"m Log[10,x] b\n5 -2 1\n5 -1 1\n6 -2 1\n6 0 1\n", "t:5: the rows must rise"},
        {"m Log[10,x] b\n5 -2 1\n5 -1 -1\n", "t:3: column 3 has -1"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        yield_table table;
        omegah_error err;
        assert_int_equal(yield_table_parse(span_of(cases[i][0]), "t", &table, &err), OMEGAH_BAD_INPUT);
        if (!strstr(err.message, cases[i][1]))
            fail_msg("%s", err.message);
        yield_table_free(&table);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pure_final_state_returns_its_column),
        cmocka_unit_test(a_boost_conserves_number_and_energy),
        cmocka_unit_test(unequal_pairs_share_the_energy_and_heavy_bosons_decay),
        cmocka_unit_test(bad_tables_name_line_and_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
