/* An amplitude vanishes if a vector has the pure-gauge polarisation: its momentum, together with its
 * Goldstone boson if it has one. These kernels are generated like the product's, with that as a fourth
 * polarisation. */
#include "support/check.h"

#include "amplitudes/diagrams/reaction.h"
#include "amplitudes/kernels/two_lanes.h"
#include "process/kinematics.h"
#include "process/scheme.h"
#include "support/random.h"
#include "support/tree_point.h"

#include "generated/ward_shapes.inc"
#include "generated/ward_tables.inc"

#include "amplitudes/kernels/evaluate.h"

typedef struct {
    scheme scheme;
    uint64_t seed;
    int checked[PARTICLE_COUNT];
    double worst[PARTICLE_COUNT]; /* by vector: its gauge amplitude over the energy times the largest physical
                                     one */
} survey;

/* The vector whose polarisation is pure gauge in amplitude h; -1 for none, -2 for several. */
static int gauge_leg(const reaction *r, int h)
{
    int found = -1;
    for (int i = 3; i >= 0; i--) {
        const int states = 1 << r->spin[i];
        if (h % states == 3)
            found = found == -1 ? field_of(r->state[i]) : -2;
        h /= states;
    }
    return found;
}

static void survey_process(const int state[4], void *context)
{
    survey *s = context;
    reaction r;
    if (!reaction_build(&r, &s->scheme.couplings, state) ||
        (r.spin[1] != SPIN_VECTOR && r.spin[3] != SPIN_VECTOR))
        return;
    const double sqrt_s =
        fmax(initial_threshold(&r), final_threshold(&r)) + random_between(&s->seed, 50, 2000);
    const double cos_theta = random_between(&s->seed, -0.9, 0.9);
    const int helicities = ward_layouts[r.kernel].helicities;
    double parts[COLOUR_ROWS_MAX * 2 * KERNEL_HELICITIES_MAX] = {0}, squared, largest = 1e-4;
    evaluate(&r, 1, &sqrt_s, &cos_theta, &squared, parts);
    for (int pass = 0; pass < 2; pass++)
        for (int n = 0; n < 2 * r.colour->rows * helicities; n++) {
            const int vector = gauge_leg(&r, n % helicities);
            if (pass == 0 && vector == -1)
                largest = fmax(largest, fabs(parts[n]));
            if (pass == 1 && vector >= 0) {
                assert_true(isfinite(parts[n]));
                s->worst[vector] = fmax(s->worst[vector], fabs(parts[n]) / (sqrt_s * largest));
                s->checked[vector]++;
            }
        }
}

static void run_survey(survey *s, const mssm *point)
{
    scheme_init(&s->scheme, point, (scheme_options){.tree = true});
    for_each_process(survey_process, s);
}

static void every_process_is_gauge_invariant(void **state)
{
    (void)state;
    survey s = {.seed = 1};
    for (int i = 0; i < 3; i++) {
        const mssm point = random_tree_point(&s.seed);
        run_survey(&s, &point);
    }
    for (int vector = P_GLUON; vector <= P_W; vector++) {
        assert_true(s.checked[vector] > 10000);
        assert_near(s.worst[vector], 0, 0, 1e-9);
    }
}

/* A loop correction to one mass breaks the identities of the W and Z, and not that of the gluon.
 */
static void a_shifted_mass_is_noticed(void **state)
{
    (void)state;
    survey s = {.seed = 2};
    mssm point = random_tree_point(&s.seed);
    point.mass[P_C1] *= 1.01;
    run_survey(&s, &point);
    assert_true(s.worst[P_W] > 1e-4 && s.worst[P_Z] > 1e-4);
    assert_near(s.worst[P_GLUON], 0, 0, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_process_is_gauge_invariant),
        cmocka_unit_test(a_shifted_mass_is_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
