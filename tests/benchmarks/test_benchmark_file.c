#include "support/check.h"

#include "base/constants.h"
#include "benchmarks/benchmark_file.h"
#include "support/contains.h"

static void a_file_gives_its_points_and_the_places_of_their_values(void **state)
{
    (void)state;
    static const char content[] = "# Ωh²\nschema: 1\npoints:\n"
                                  "- {file: ä, expect: {x_f: 25.5, a_mu: {value: -1e-9, absolute: 2e-10}}}\n"
                                  "- name: b\n  set: {mu: 400}\n"
                                  "tolerances: {x_f: {relative: 0.5}}\n";
    benchmark_file file;
    assert_int_equal(benchmark_file_parse(span_of(content), "b.yaml", &file, NULL), OMEGAH_OK);
    assert_int_equal(file.count, 2);
    assert_string_equal(file.point[0].name, "ä");
    const expectation *x_f = &file.point[0].expected[0], *a_mu = x_f + 1;
    assert_true(span_is((span){content + x_f->begin, x_f->end - x_f->begin}, "25.5"));
    assert_true(x_f->allowed.relative == 0.5 && a_mu->allowed.relative == 0 &&
                a_mu->allowed.absolute == 2e-10);
    assert_string_equal(file.point[1].set.item[0].value, "400");
    assert_true(span_starts_with(span_of(content + file.point[1].end.offset), "tolerances"));
    benchmark_file_free(&file);
}

static void mistakes_are_named_with_their_line(void **state)
{
    (void)state;
#define HEAD "schema: 1\npoints:\n"
    static const char *const cases[][2] = {
        {"", "empty"},
        {"points: []", "needs 'schema: 1'"},
        {"schema: 2\nnew: 1", "b.yaml:1: this omegah reads schema 1"},
        {"[1]", "must be a mapping"},
        {HEAD "# \xff", "b.yaml:3: not YAML"},
        {HEAD "- file: [a", "b.yaml:3: 'file' must be one"},
        {HEAD "- fiel: a", "b.yaml:3: unknown key 'fiel': did you mean 'file'"},
        {HEAD "- {file: a, file: b}", "twice"},
        {HEAD "- {file: \"a\\0b\"}", "must be one"},
        {HEAD "- {set: {mu: 1}}", "b.yaml:3: a point needs a file or a name"},
        {HEAD "- file: a\n  expect: {omegah2: 1}",
         "b.yaml:4: unknown quantity 'omegah2': did you mean 'omega_h2'"},
        {HEAD "- file: a\n  expect: {x_f: 1, x_f: 2}", "twice"},
        {HEAD "- file: a\n  expect: {x_f: .nan}", "must be a number"},
        {HEAD "- file: a\n  expect: {x_f: {relative: 1}}", "'value' is missing"},
        {HEAD "- file: a\n  expect: {}", "'expect' is empty"},
        {HEAD "tolerances: {default: {relative: -1}}", "0 or more"},
        {HEAD "- &p {file: a}\n- *p", "b.yaml:4: aliases"},
        {HEAD "---\n" HEAD, "second document"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        benchmark_file file;
        omegah_error err;
        assert_int_equal(benchmark_file_parse(span_of(cases[i][0]), "b.yaml", &file, &err), OMEGAH_BAD_INPUT);
        assert_contains(err.message, cases[i][1]);
        benchmark_file_free(&file);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_gives_its_points_and_the_places_of_their_values),
        cmocka_unit_test(mistakes_are_named_with_their_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
