/* Along 300-step lines across poles and thresholds, the fast mode follows the accurate one, and their ratio
 * has no steps. */
#include "support/check.h"

#include "base/constants.h"
#include "support/relic.h"
#include "support/spectrum.h"

#include <math.h>

enum { STEPS = 300 };

/* Moves one mass from `from` to `to` times that of `anchor`. */
static void follow_line(const char *name, particle moved, particle anchor, double from, double to)
{
    mssm point;
    load_spectrum(name, &point);
    const double unit = fabs(point.mass[anchor]);
    double previous = 0, farthest = 0, steepest = 0;
    for (int i = 0; i <= STEPS; i++) {
        point.mass[moved] = copysign(unit * (from + (to - from) * i / STEPS), point.mass[moved]);
        const double fast = relic_of(&point, usual_relic_options, NULL).omega_h2;
        const double ratio =
            fast / relic_of(&point, (relic_options){USUAL_RELIC_OPTIONS, .mode = OMEGAH_MODE_ACCURATE}, NULL)
                       .omega_h2;
        farthest = fmax(farthest, fabs(ratio - 1));
        steepest = i ? fmax(steepest, fabs(ratio - previous)) : 0;
        previous = ratio;
    }
    print_message("%s: largest distance %.1e, largest step %.1e\n", name, farthest, steepest);
    assert_true(farthest < 2e-4 && steepest < 2e-4);
}

static void across_the_funnels(void **state)
{
    (void)state;
    follow_line("h-funnel-1", P_N1, P_H_LIGHT, 0.40, 0.52);
    follow_line("z-funnel-1", P_N1, P_Z, 0.35, 0.58);
    follow_line("a-funnel-narrow-1", P_N1, P_A, 0.38, 0.54);
}

static void across_the_thresholds(void **state)
{
    (void)state;
    follow_line("w-threshold-1", P_N1, P_W, 0.84, 1.12);
    follow_line("top-threshold-1", P_N1, P_T, 0.84, 1.1);
}

static void as_the_stau_gap_closes(void **state)
{
    (void)state;
    follow_line("stau-1", P_STAU_1, P_N1, 1.8, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(across_the_funnels),
        cmocka_unit_test(across_the_thresholds),
        cmocka_unit_test(as_the_stau_gap_closes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
