/* The entries of the built-in spectra, against printf. */
#include "support/check.h"

#include "base/constants.h"
#include "spectrum/loop/blocks.h"
#include "support/random.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>

static void assert_as_printf(int index, double value)
{
    char want[200];
    snprintf(want, sizeof want, " %9d  % .14E   # x\n %4d %4d  % .14E\n", index, value + 0.0, index, 3,
             value + 0.0);
    text got = {0};
    write_value(index, value, "x", &got);
    write_cell(index, 3, value, "", &got);
    assert_string_equal(got.data, want);
    text_free(&got);
}

static void random_numbers_have_the_digits_of_printf(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 20000; i++)
        assert_as_printf(i * 101, (i % 2 ? -1 : 1) * pow(10, random_between(&seed, -12, 18)));
}

static void so_have_ties_and_the_neighbours_of_powers_of_ten(void **state)
{
    (void)state;
    static const double special[] = {0.0,         -0.0,  1e14 + 0.5, 1e14 + 1.5, 1e13 + 0.25,
                                     1e13 + 0.75, 1e300, 1e-300,     INFINITY};
    for (int i = 0; i < COUNT_OF(special); i++)
        assert_as_printf(INT_MAX, special[i]);
    for (int power = -10; power <= 16; power++)
        for (int step = -40; step <= 40; step++)
            assert_as_printf(0, pow(10, power) * (1 + step * 0x1p-53));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_numbers_have_the_digits_of_printf),
        cmocka_unit_test(so_have_ties_and_the_neighbours_of_powers_of_ten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
