/* Long-range effects have no steps along lines through the strips and funnels, and never fail on random
 * spectra. */
#include "support/check.h"

#include <math.h>

#include "base/constants.h"
#include "support/multiplet.h"
#include "support/random.h"
#include "support/relic.h"
#include "support/spectrum.h"

static const relic_options with_effects = {USUAL_RELIC_OPTIONS, .sommerfeld = true, .bound_states = true};

enum { STEPS = 100 };

#define SMALL_STEP 3e-4

/* Sets the point at the place t of a line. */
typedef void line_function(mssm *point, double t);

/* A step of size s in the logarithm of the effects' factor shows as 3 s in its fourth differences, while a
 * smooth curve leaves almost nothing in them. `change` is the least that the logarithm must change along the
 * line. */
static void follow_line(mssm point, line_function *move, double from, double to, double change,
                        double allowed)
{
    double y[STEPS + 1], step = 0, lowest = HUGE_VAL, highest = -HUGE_VAL;
    for (int i = 0; i <= STEPS; i++) {
        move(&point, from + (to - from) * i / STEPS);
        const relic_result result = relic_of(&point, with_effects, NULL);
        y[i] = log(result.omega_h2 / result.omega_h2_tree);
        lowest = fmin(lowest, y[i]);
        highest = fmax(highest, y[i]);
        if (i >= 4)
            step = fmax(step, fabs(y[i] - 4 * y[i - 1] + 6 * y[i - 2] - 4 * y[i - 3] + y[i - 4]) / 3);
    }
    print_message("the logarithm changes by %.3f, with no step above %.1e\n", highest - lowest, step);
    assert_true(highest - lowest > change);
    assert_true(step < allowed);
}

static void set_gap(mssm *point, particle partner, double log_gap)
{
    point->mass[partner] = fabs(point->mass[P_N1]) * (1 + exp(log_gap));
}

static void stop_gap(mssm *point, double t)
{
    set_gap(point, P_ST_1, t);
}

static void gluino_gap(mssm *point, double t)
{
    set_gap(point, P_GLUINO, t);
}

static void stau_gap(mssm *point, double t)
{
    set_gap(point, P_STAU_1, t);
}

static void wino_gap(mssm *point, double t)
{
    set_gap(point, P_N2, t);
    point->mass[P_C1] = point->mass[P_N2] + 0.165;
}

static void along_the_strips(void **state)
{
    (void)state;
    mssm point;
    follow_line(bino_with_partner(1500, P_ST_1, 1), stop_gap, log(1e-4), log(0.1), 1, SMALL_STEP);
    follow_line(bino_with_partner(5000, P_GLUINO, 1), gluino_gap, log(1e-4), log(0.2), 1, 1e-3);
    load_spectrum("stau-1", &point);
    follow_line(point, stau_gap, log(1e-6), log(0.4), 0.01, SMALL_STEP);
    load_spectrum("bino-wino-1", &point);
    follow_line(point, wino_gap, log(0.002), log(0.1), 0.02, SMALL_STEP);
}

/* Here the pairs, their final states and their levels are dropped one by one. */
static void to_where_a_partner_stops_mattering(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("bulk-1", &point);
    follow_line(point, gluino_gap, log(0.25), log(0.8), 0.01, SMALL_STEP);
}

static void gluino_mass(mssm *point, double t)
{
    *point = bino_with_partner(exp(t), P_GLUINO, 0.01 * exp(t));
}

static void wino_mass(mssm *point, double t)
{
    *point = pure_wino(exp(t), 0.165);
}

static void heavy_higgs_mass(mssm *point, double t)
{
    point->mass[P_A] = point->mass[P_H_HEAVY] = point->mass[P_H_CHARGED] = t * fabs(point->mass[P_N1]);
}

/* The first line has the edges of the fading cuts at confinement in its fourth differences. */
static void through_confinement_and_towards_the_resonance(void **state)
{
    (void)state;
    follow_line(bino_with_partner(10, P_GLUINO, 1), gluino_mass, log(20), log(150), 0.2, 1e-3);
    follow_line(pure_wino(200, 0.165), wino_mass, log(200), log(2000), 0.2, SMALL_STEP);
}

static void across_the_heavy_higgs_funnel(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("higgsino-1", &point);
    follow_line(point, heavy_higgs_mass, 1.95, 2.1, 0.02, SMALL_STEP);
}

static void sort_masses(mssm *point, particle light, particle heavy)
{
    const double a = fabs(point->mass[light]), b = fabs(point->mass[heavy]);
    point->mass[light] = copysign(fmin(a, b), point->mass[light]);
    point->mass[heavy] = copysign(fmax(a, b), point->mass[heavy]);
}

/* LSPs of 0.3 GeV to 30 TeV, with a few partners at any distance and often a Higgs pole near
 * the threshold. */
static void scatter_masses(mssm *point, uint64_t *seed)
{
    static const particle ordered[][2] = {{P_N1, P_N2},     {P_N3, P_N4},     {P_N1, P_N3},
                                          {P_N2, P_N4},     {P_N2, P_N3},     {P_C1, P_C2},
                                          {P_ST_1, P_ST_2}, {P_SB_1, P_SB_2}, {P_STAU_1, P_STAU_2}};
    const double mass = exp(random_between(seed, log(0.3), log(3e4)));
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++) {
        const bool near = p == P_N1 || random_below(seed, particles[p].twice_spin ? 4 : 20) == 0;
        point->mass[p] = copysign(mass * (1 + exp(near ? random_between(seed, -12, 0) : 1)), point->mass[p]);
    }
    if (mass > point->mass[P_Z] && random_below(seed, 2))
        point->mass[P_A] = point->mass[P_H_HEAVY] = point->mass[P_H_CHARGED] =
            mass * random_between(seed, 1.9, 2.2);
    for (int i = 0; i < COUNT_OF(ordered); i++)
        sort_masses(point, ordered[i][0], ordered[i][1]);
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (fabs(point->mass[p]) < fabs(point->mass[point->lsp]))
            point->lsp = p;
}

/* Repulsion prevails only for a few kinds of pair, and never by much. Bound states can only add. */
static void random_spectra_give_sensible_factors(void **state)
{
    (void)state;
    const char *const names[] = {"crowded-1", "bino-higgsino-1", "stau-mixed-1", "wino-1"};
    uint64_t seed = 17;
    for (int i = 0; i < 60; i++) {
        mssm point;
        load_spectrum(names[i % COUNT_OF(names)], &point);
        scatter_masses(&point, &seed);
        const relic_result result = relic_of(&point, with_effects, NULL);
        assert_true(result.omega_h2 > 1e-4 * result.omega_h2_tree);
        assert_true(result.omega_h2 < 1.002 * result.omega_h2_no_bound_states);
        assert_true(result.omega_h2_no_bound_states < 1.1 * result.omega_h2_tree);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(along_the_strips),
        cmocka_unit_test(to_where_a_partner_stops_mattering),
        cmocka_unit_test(through_confinement_and_towards_the_resonance),
        cmocka_unit_test(across_the_heavy_higgs_funnel),
        cmocka_unit_test(random_spectra_give_sensible_factors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
