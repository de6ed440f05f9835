/* The public functions for many points. */
#include "support/check.h"

#include "support/contains.h"

#include <omegah/scan.h>

#include <math.h>
#include <string.h>

#define CARD SOURCE_DIR "/share/examples/weak-scale.par"

typedef struct {
    omegah_input *input;
    omegah_options *options;
    omegah_scan *scan;
} fixture;

static fixture fixture_new(void)
{
    fixture f;
    assert_int_equal(omegah_input_read(CARD, &f.input, NULL), OMEGAH_OK);
    assert_int_equal(omegah_options_new(&f.options, NULL), OMEGAH_OK);
    assert_int_equal(omegah_options_set(f.options, "set", "MG2=2*MG1", NULL), OMEGAH_OK);
    assert_int_equal(omegah_scan_new(&f.scan, NULL), OMEGAH_OK);
    assert_int_equal(omegah_scan_vary(f.scan, "MG1", NULL), OMEGAH_OK);
    assert_int_equal(omegah_scan_vary(f.scan, "tb", NULL), OMEGAH_OK);
    return f;
}

static void fixture_free(fixture *f)
{
    omegah_input_free(f->input);
    omegah_options_free(f->options);
    omegah_scan_free(f->scan);
}

/* Without a scan, and with numbers in place of the formula. */
static double omega_alone(double m1, double tan_beta)
{
    omegah_input *input;
    omegah_model *model;
    omegah_result *result;
    double omega;
    assert_int_equal(omegah_input_read(CARD, &input, NULL), OMEGAH_OK);
    assert_int_equal(omegah_input_set(input, "MG1", m1, NULL), OMEGAH_OK);
    assert_int_equal(omegah_input_set(input, "MG2", 2 * m1, NULL), OMEGAH_OK);
    assert_int_equal(omegah_input_set(input, "tb", tan_beta, NULL), OMEGAH_OK);
    assert_int_equal(omegah_model_new(input, NULL, &model, NULL), OMEGAH_OK);
    assert_int_equal(omegah_compute(model, NULL, &result, NULL), OMEGAH_OK);
    assert_int_equal(omegah_result_get(result, "omega_h2", &omega, NULL), OMEGAH_OK);
    omegah_result_free(result);
    omegah_model_free(model);
    omegah_input_free(input);
    return omega;
}

static void many_points_equal_each_alone(void **state)
{
    (void)state;
    enum { POINTS = 5 };
    const double values[POINTS][2] = {{200, 10}, {250, -1}, {300, 20}, {NAN, 10}, {350, 30}};
    const int want[POINTS] = {OMEGAH_OK, OMEGAH_UNPHYSICAL, OMEGAH_OK, OMEGAH_USAGE, OMEGAH_OK};
    fixture f = fixture_new();
    int statuses[POINTS];
    double numbers[POINTS][2];
    omegah_text texts;
    assert_int_equal(omegah_scan_many(f.scan, f.input, values[0], POINTS, f.options, 3, statuses,
                                      (const char *[]){"omega_h2", "MG2", NULL}, numbers[0],
                                      (const char *[]){"lsp", "cause", NULL}, &texts, NULL),
                     OMEGAH_OK);
    const char *cell = texts.data;
    for (int i = 0; i < POINTS; i++) {
        assert_int_equal(statuses[i], want[i]);
        assert_true(want[i] ? isnan(numbers[i][0])
                            : numbers[i][0] == omega_alone(values[i][0], values[i][1]));
        assert_true(isnan(values[i][0]) || numbers[i][1] == 2 * values[i][0]);
        assert_string_equal(cell, want[i] ? "" : "~o1");
        cell += strlen(cell) + 1;
        assert_int_equal(*cell != '\0', want[i] != OMEGAH_OK);
        cell += strlen(cell) + 1;
    }
    assert_ptr_equal(cell, texts.data + texts.length);
    omegah_text_free(&texts);
    fixture_free(&f);
}

static void a_misspelt_column_or_an_interrupt_fails_the_call(void **state)
{
    (void)state;
    fixture f = fixture_new();
    int status;
    double number;
    omegah_error err;
    assert_int_equal(omegah_scan_many(f.scan, f.input, (double[]){200, 10}, 1, f.options, 1, &status,
                                      (const char *[]){"omega_h", NULL}, &number, NULL, NULL, &err),
                     OMEGAH_USAGE);
    assert_contains(err.message, "did you mean 'omega_h2'");
    omegah_options_interrupt(f.options);
    assert_int_equal(omegah_scan_many(f.scan, f.input, (double[]){200, 10}, 1, f.options, 1, &status, NULL,
                                      NULL, NULL, NULL, NULL),
                     OMEGAH_GENERATOR);
    fixture_free(&f);
}

static void a_file_that_is_missing_is_one_point_that_fails(void **state)
{
    (void)state;
    omegah_stream *stream;
    omegah_input *input;
    omegah_result *result;
    omegah_error err;
    assert_int_equal(omegah_stream_open(BINARY_DIR "/absent", NULL, &stream, NULL), OMEGAH_OK);
    assert_int_equal(omegah_stream_next(stream, &input, NULL), OMEGAH_BAD_INPUT);
    assert_string_equal(omegah_input_label(input), BINARY_DIR "/absent");
    assert_int_equal(omegah_scan_run(NULL, input, NULL, NULL, &result, &err), OMEGAH_BAD_INPUT);
    assert_contains(err.message, "absent: cannot open");
    omegah_result_free(result);
    omegah_input_free(input);
    assert_int_equal(omegah_stream_next(stream, &input, NULL), OMEGAH_OK);
    assert_null(input);
    omegah_stream_free(stream);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(many_points_equal_each_alone),
        cmocka_unit_test(a_misspelt_column_or_an_interrupt_fails_the_call),
        cmocka_unit_test(a_file_that_is_missing_is_one_point_that_fails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
