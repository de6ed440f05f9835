/* The root finder, on functions whose roots are known exactly. */
#include "support/check.h"

#include "api/scan_roots.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    void (*shape)(root_sample *);
    int calls;
} trial;

static omegah_status evaluate(void *context, root_sample *s, omegah_error *err)
{
    (void)err;
    trial *t = context;
    t->calls++;
    s->defined = true;
    t->shape(s);
    return OMEGAH_OK;
}

/* From 100 to 1000, the shape must meet the target at just these places, and jump across it so often. */
static void assert_roots(void (*shape)(root_sample *), double target, const double *want, int count,
                         int jumps)
{
    root_range range = {100, 1000, 0, false};
    assert_int_equal(root_range_complete(&range, NULL), OMEGAH_OK);
    trial t = {shape, 0};
    root_samples samples;
    assert_int_equal(roots_find(evaluate, &t, &range, target, &samples, NULL), OMEGAH_OK);
    int found = 0;
    for (const root_sample *s = samples.item; s < samples.item + samples.count; s++) {
        jumps -= s->verdict == JUMP;
        if (s->verdict == ROOT && found++ < count)
            assert_true(fabs(s->x / want[found - 1] - 1) < 1e-5);
    }
    assert_int_equal(found, count);
    assert_int_equal(jumps, 0);
    assert_in_range(t.calls, range.samples, 3 * range.samples + 10 * count);
    assert_false(samples.gave_up);
    free(samples.item);
}

static void wave(root_sample *s)
{
    s->value = 2 * sin(s->x * M_PI / 210);
}

static void every_crossing_is_found(void **state)
{
    (void)state;
    assert_roots(wave, 0, (const double[]){210, 420, 630, 840}, 4, 0);
    assert_roots(wave, 1, (const double[]){175, 455, 595, 875}, 4, 0);
    assert_roots(wave, -1, (const double[]){245, 385, 665, 805}, 4, 0);
    assert_roots(wave, 2.1, NULL, 0, 0);
}

static void dip(root_sample *s)
{
    s->value = 0.75 + fabs(s->x - 500) / 4;
}

static void a_dip_between_two_samples_is_followed(void **state)
{
    (void)state;
    assert_roots(dip, 1, (const double[]){499, 501}, 2, 0);
}

/* It shows in no sample that is not within 3 of it, and lies on a slope. */
static void funnel(root_sample *s)
{
    s->off_pole[1] = s->x / 500 - 1;
    s->value = fabs(s->x - 500) < 3 ? fabs(s->x - 500) : s->x / 100 + 1;
}

static void a_resonance_is_found_by_its_pole(void **state)
{
    (void)state;
    assert_roots(funnel, 1, (const double[]){499, 501}, 2, 0);
}

static void step(root_sample *s)
{
    s->value = s->x < 333.3 ? 0.999 : s->x < 700 ? 1.001 : 1.001 * 700 / s->x;
}

static void a_jump_is_no_root(void **state)
{
    (void)state;
    assert_roots(step, 1, (const double[]){700.7}, 1, 1);
}

static void strip(root_sample *s)
{
    s->defined = s->x > 400 && (s->x < 700 || s->x > 800);
    s->value = s->x < 750 ? (s->x - 399.9) * 5 : 0.5;
}

static void a_root_beside_an_edge_is_found_and_none_in_a_gap(void **state)
{
    (void)state;
    assert_roots(strip, 1, (const double[]){400.1}, 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_crossing_is_found),
        cmocka_unit_test(a_dip_between_two_samples_is_followed),
        cmocka_unit_test(a_resonance_is_found_by_its_pole),
        cmocka_unit_test(a_jump_is_no_root),
        cmocka_unit_test(a_root_beside_an_edge_is_found_and_none_in_a_gap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
