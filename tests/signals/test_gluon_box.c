#include "support/check.h"

#include <math.h>

#include "base/constants.h"
#include "signals/gluon_box.h"

/* The integrals over the Feynman parameter, by the trapezoidal rule in ln[x/(1 - x)]. */
static gluon_box integrated(double chi, double quark, double squark)
{
    gluon_box sum = {0};
    for (int step = -600; step <= 600; step++) {
        const double y = 1 / (1 + exp(step / 12.0)), x = y * exp(step / 12.0), dx = x * y / 12;
        const double d = x * square(quark) + y * square(squark) - x * y * square(chi);
        const double cubes = (square(squark) * pow(y, 3) + square(quark) * pow(x, 3)) / (3 * pow(d, 3));
        sum.even -= dx * chi * y * cubes;
        sum.odd += dx * quark * (square(x / d) / 2 - cubes);
    }
    return sum;
}

static void the_threshold_is_no_pole(void **state)
{
    (void)state;
    /* The tree-level pole is at 473 GeV, and the series is used between about 461 and 485 GeV. */
    for (int squark = 300; squark < 600; squark++) {
        const gluon_box got = gluon_box_of_heavy_quark(300, 173, squark), want = integrated(300, 173, squark);
        assert_close(got.even, want.even, 1e-10);
        assert_close(got.odd, want.odd, 1e-10);
    }
}

/* For a light loop quark the soft part is tree-level exchange, with m qbar q = -alpha_s/(12 pi) G^2. */
static void a_heavy_squark_gives_the_low_energy_theorem(void **state)
{
    (void)state;
    const double chi = 300, quark = 1.5, squark = 5000, gap = square(squark) - square(chi);
    const double even_tree = chi / (8 * gap * gap), odd_tree = -1 / (4 * quark * gap);
    const gluon_box got = gluon_box_of_heavy_quark(chi, quark, squark);
    assert_close(got.even, -4.0 / 3 * even_tree + gluon_box_of_light_quark(chi, squark).even, 1e-4);
    assert_close(got.odd, -4.0 / 3 * odd_tree, 1e-4);
    assert_close(got.odd, integrated(chi, quark, squark).odd, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_threshold_is_no_pole),
        cmocka_unit_test(a_heavy_squark_gives_the_low_energy_theorem),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
