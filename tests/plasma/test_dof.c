#include "support/check.h"

#include <gsl/gsl_spline.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "plasma/dof.h"
#include "plasma/dof_file.h"

/* Borsanyi's nodes, splined and tabulated to seven digits by another program. */
#define TABLE DATA_DIR "/dof-borsanyi.thg"

static dof_table *opened(const char *name)
{
    dof_table *table;
    omegah_error err;
    if (dof_open(name, &table, &err) != OMEGAH_OK)
        fail_msg("%s", err.message);
    return table;
}

static void the_spline_reproduces_its_table(void **state)
{
    (void)state;
    dof_table *spline = opened("borsanyi"), *file = opened(TABLE);
    dof_row *rows;
    int count;
    assert_int_equal(dof_read(TABLE, &rows, &count, NULL), OMEGAH_OK);
    assert_int_equal(count, 361);
    for (int i = 0; i < count; i++) {
        const double t = rows[i].temperature;
        assert_close(dof_at(spline, t).h_eff, rows[i].h_eff, 1e-6);
        assert_close(dof_at(spline, t).g_eff, rows[i].g_eff, 1e-6);
        assert_close(dof_at(file, t).h_eff, rows[i].h_eff, 1e-12);
        assert_close(dof_at(file, 1.02 * t).g_eff, dof_at(spline, 1.02 * t).g_eff, 3e-4);
        assert_close(dof_at(file, 1.02 * t).sqrt_g_star, dof_at(spline, 1.02 * t).sqrt_g_star, 1e-2);
    }
    free(rows);
    dof_free(spline);
    dof_free(file);
}

/* Compares g_eff with a spline of GSL through its values at the nodes, which are given as ln(T/GeV). */
static void check_against_gsl(const char *name, const gsl_interp_type *type, const double *node, int count)
{
    dof_table *table = opened(name);
    double *value = test_malloc(count * sizeof *value);
    for (int i = 0; i < count; i++)
        value[i] = dof_at_log(table, node[i]).g_eff;
    gsl_spline *spline = gsl_spline_alloc(type, count);
    gsl_spline_init(spline, node, value, count);
    for (int i = 0; i < 1000; i++) {
        const double t = node[0] + (node[count - 1] - node[0]) * (i + 0.5) / 1000;
        assert_close(dof_at(table, exp(t)).g_eff, gsl_spline_eval(spline, t, NULL), 1e-12);
    }
    gsl_spline_free(spline);
    test_free(value);
    dof_free(table);
}

static void the_cubics_are_those_of_gsl(void **state)
{
    (void)state;
    double node[361] = {0, 0.5, 1, 1.25, 1.6, 2, 2.15, 2.2, 2.4, 2.5, 3, 4, 4.3, 4.6, 5, 5.45};
    for (int i = 0; i < 16; i++)
        node[i] = (node[i] - 3) * M_LN10;
    check_against_gsl("borsanyi", gsl_interp_cspline, node, 16);
    dof_row *rows;
    int count;
    assert_int_equal(dof_read(TABLE, &rows, &count, NULL), OMEGAH_OK);
    assert_int_equal(count, COUNT_OF(node));
    for (int i = 0; i < count; i++)
        node[i] = log(rows[i].temperature);
    free(rows);
    check_against_gsl(TABLE, gsl_interp_steffen, node, count);
}

static void slopes_are_those_of_the_values(void **state)
{
    (void)state;
    const char *const names[] = {"borsanyi", "saikawa-shirai", TABLE};
    for (int n = 0; n < COUNT_OF(names); n++) {
        dof_table *table = opened(names[n]);
        for (int i = 0; i < 600; i++) {
            const double t = 1e-8 * exp(0.1003 * i), step = 1e-6;
            const dof_values at = dof_at(table, t);
            const double rise = log(dof_at(table, t * exp(step)).h_eff / dof_at(table, t * exp(-step)).h_eff);
            assert_near(at.dlnh_dlnt, rise / (2 * step), 0, 1e-6);
            assert_close(at.sqrt_g_star, at.h_eff / sqrt(at.g_eff) * (1 + at.dlnh_dlnt / 3), 1e-14);
        }
        assert_near(dof_at(table, 1e-300).dlnh_dlnt, 0, 0, 1e-100);
        assert_near(dof_at(table, 1e300).dlnh_dlnt, 0, 0, 1e-100);
        dof_free(table);
    }
}

static void the_fit_has_its_limits_and_follows_the_lattice(void **state)
{
    (void)state;
    dof_table *fit = opened("saikawa-shirai"), *lattice = opened("borsanyi");
    assert_close(dof_at(fit, 1e-7).g_eff, 2 + 5.25 * pow(4.0 / 11, 4.0 / 3), 0.01);
    assert_close(dof_at(fit, 1e-7).h_eff, 43.0 / 11, 0.01);
    assert_close(dof_at(fit, 1e20).g_eff, 106.75, 0.02);
    assert_close(dof_at(fit, 0.12 - 1e-9).g_eff, dof_at(fit, 0.12).g_eff, 2e-3);
    assert_close(dof_at(fit, 0.12 - 1e-9).h_eff, dof_at(fit, 0.12).h_eff, 2e-3);
    for (int i = 0; i < 20000; i++) {
        const double t = 2e-3 * exp(2e-3 * i);
        assert_close(dof_at(fit, t).g_eff, dof_at(lattice, t).g_eff, 0.07);
        assert_close(dof_at(fit, t).sqrt_g_star, dof_at(lattice, t).sqrt_g_star, 0.12);
    }
    dof_free(fit);
    dof_free(lattice);
}

static void tables_run_either_way_under_a_heading(void **state)
{
    (void)state;
    const char *const tables[] = {
        "Model 2\nT h_eff g_eff\n0 3 3\n1 10 11 # cold\n\n1D2\t90 91",
        "# T h_eff g_eff\n100 90 91\n1 10 11\n0 3 3\n",
    };
    for (int i = 0; i < COUNT_OF(tables); i++) {
        const dof_row want[] = {{1, 10, 11}, {100, 90, 91}};
        dof_row *rows;
        int count;
        assert_int_equal(dof_parse("t", span_of(tables[i]), &rows, &count, NULL), OMEGAH_OK);
        assert_int_equal(count, 2);
        assert_memory_equal(rows, want, sizeof want);
        free(rows);
    }
}

static void bad_tables_are_refused_by_line(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"1 10 10\n", "t: a table of degrees of freedom needs two"},
        {"1 10 10\n2 10\n", "t:2: column 3 has no value"},
        {"1 10 10 0.1 0.1\n", "t:1: it is not clear which of the 5 columns"},
        {"l.0 10 10\n2 10 10\n3 10 10\n", "t:1: 'l.0' in column 1 is not a number"},
        {"1 10 10\n2 nan 10\n", "t:2: 'nan' in column 2 is not a number"},
        {"-3 10 10\n", "t:1: the temperature is negative"},
        {"1 10 0\n", "t:1: g_eff must lie"},
        {"1 10 10\n\n1 11 11\n", "t:3: the temperature is that of line 1"},
        {"1 90 90\n2 10 10\n", "t:2: h_eff drops"},
    };
    omegah_error err;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        dof_row *rows;
        int count;
        assert_int_equal(dof_parse("t", span_of(cases[i][0]), &rows, &count, &err), OMEGAH_BAD_INPUT);
        if (strncmp(err.message, cases[i][1], strlen(cases[i][1])) != 0)
            fail_msg("'%s' where '%s' was due", err.message, cases[i][1]);
    }
    dof_table *table;
    assert_int_equal(dof_open("borsany", &table, &err), OMEGAH_BAD_INPUT);
    assert_non_null(strstr(err.message, "saikawa-shirai"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_spline_reproduces_its_table),
        cmocka_unit_test(the_cubics_are_those_of_gsl),
        cmocka_unit_test(slopes_are_those_of_the_values),
        cmocka_unit_test(the_fit_has_its_limits_and_follows_the_lattice),
        cmocka_unit_test(tables_run_either_way_under_a_heading),
        cmocka_unit_test(bad_tables_are_refused_by_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
