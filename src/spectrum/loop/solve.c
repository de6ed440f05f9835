/* Finds the fixed point of pass.h, and judges the point only there. spectrum_loop checks that the results are
 * smooth and do not depend on the number of passes. */
#include "spectrum/loop/solve.h"

#include "spectrum/loop/boundary.h"
#include "spectrum/loop/breaking.h"
#include "spectrum/loop/electroweak_inputs.h"
#include "spectrum/loop/fixed_point.h"
#include "spectrum/loop/tree_level.h"

#include <string.h>

#define FIRST_SCALE 1000.0 /* GeV: where the stops are looked for at first, unless the card says */

#define DEFAULT_TOLERANCE 1e-6

/* A negative squared mass that is known to this share will stay negative. */
#define VERDICT_TOLERANCE 1e-3

/* Rounding keeps the residual from falling much below the first of these, nor below the second times
 * (M/M_Z)^2 for a heavy chargino, whose loops in the W and Z cancel down from M^2. */
#define RESIDUAL_FLOOR 1e-11
#define CANCELLATION_FLOOR 1e-17

/* GeV. With heavier masses that rounding error passes 1e-5. */
#define MASS_MAX 1e8

/* An ordinary point takes four to eight passes. Whenever the accelerated iteration has not settled after
 * RESTART_EVERY more, it starts afresh from a few damped passes. */
enum { PASSES_MAX = 200, RESTART_EVERY = 25, DAMPED_PASSES = 8 };
#define DAMPING 0.4

/* A pass that meets a Landau pole is tried again halfway back to the last good guess. The point is refused
 * after this many such retreats. */
enum { RETREATS_MAX = 8 };

/* A first pass has no thresholds, and may meet a Landau pole that the true thresholds avoid. It is then
 * tried with these, which are the largest that are usual and all lower the Yukawa couplings. */
static const double generous_thresholds[YUKAWA_COUNT] = {
    [YUKAWA_TOP] = 0.15, [YUKAWA_BOTTOM] = 1, [YUKAWA_TAU] = 0.3};

enum { GUESS_SIZE = sizeof(guess) / sizeof(double) };
_Static_assert(GUESS_SIZE <= (int)FIXED_POINT_SIZE_MAX, "a guess must fit the history");

typedef union {
    guess named;
    double value[GUESS_SIZE];
} guess_vector;

static omegah_status fail_to_run(const pass *s, omegah_error *err)
{
    const char *name = s->card->doc->name, *coupling = running_landau_pole(&s->parameters);
    if (coupling)
        return fail(err, OMEGAH_UNPHYSICAL, "%s: there is a Landau pole: %s is not perturbative at %.2g GeV",
                    name, coupling, s->parameters.scale);
    return fail(err, OMEGAH_UNPHYSICAL,
                "%s: the gauge couplings do not unify between the stops and the Planck mass: give the input "
                "scale (EXTPAR 0)",
                name);
}

static particle lightest_sfermion(const pass *s)
{
    particle lightest = P_ST_1;
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (particles[p].twice_spin == 0 && s->sfermion2[p] < s->sfermion2[lightest])
            lightest = p;
    return lightest;
}

/* The sign of the running m_A^2 depends on the scale, and no loop is made with it. If the card gives a pole
 * mass, the other Higgs masses follow from differences of self-energies, in which the large terms cancel.
 * Otherwise loops alone would hold the vacuum up, by a correction that is larger than the result. The
 * conventional matching keeps the conventional verdict, which is SOFTSUSY's. */
static omegah_status judge_running_ma2(const pass *s, loop_options options, omegah_error *err)
{
    const bool has_pole_mass = given_pole_mass(s->card) >= 0;
    if (s->running_ma2 > 0 || (has_pole_mass && options.match_at_stops))
        return OMEGAH_OK;
    return fail(err, OMEGAH_UNPHYSICAL,
                "%s: there is no stable electroweak breaking: the Higgs boson A is a tachyon at tree level, "
                "with a running squared mass of %.3g GeV^2 at Q = %.4g GeV%s",
                s->card->doc->name, s->running_ma2, s->parameters.scale,
                has_pole_mass ? "; --match-at-stops or --best goes by its pole mass" : "");
}

static omegah_status judge(const pass *s, loop_options options, omegah_error *err)
{
    const char *name = s->card->doc->name;
    const particle lightest = lightest_sfermion(s);
    if (s->sfermion2[lightest] <= 0)
        return fail(
            err, OMEGAH_UNPHYSICAL,
            "%s: the sfermion %s is a tachyon: its running squared mass is %.3g GeV^2 at Q = %.4g GeV", name,
            particles[lightest].name, s->sfermion2[lightest], s->parameters.scale);
    if (s->mu2 < 0)
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: there is no electroweak breaking: it would need mu^2 = %.3g GeV^2 at Q = %.4g GeV",
                    name, s->mu2, s->parameters.scale);
    if (s->ma2 <= 0)
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: there is no stable electroweak breaking: the Higgs boson A is a tachyon, with a "
                    "squared mass of %.3g GeV^2",
                    name, s->ma2);
    return judge_running_ma2(s, options, err);
}

/* The residual that leaves the results good to `tolerance`. A squared mass that is a small difference of
 * large terms needs a smaller one. */
static double residual_wanted(const pass *s, double tolerance)
{
    double smallest = fmin(s->unit2, fabs(s->sfermion2[lightest_sfermion(s)]));
    if (boundary_fixes_higgs_masses(s->card))
        smallest = fmin(smallest, fabs(s->mu2));
    smallest = fmin(smallest, fmin(fabs(s->ma2), fabs(s->running_ma2)));
    const running_parameters *p = &s->parameters;
    const double heavy2 = (square(p->mu) + square(p->gaugino[GROUP_SU2])) / square(s->card->sm.mz);
    return fmax(tolerance * smallest / s->unit2, RESIDUAL_FLOOR + CANCELLATION_FLOOR * heavy2);
}

/* NaN if any component is. */
static double distance(const guess_vector *a, const guess_vector *b)
{
    double sum = 0;
    for (int i = 0; i < GUESS_SIZE; i++)
        sum += square(a->value[i] - b->value[i]);
    return sqrt(sum);
}

static void move_towards(guess_vector *x, const guess_vector *goal, double share)
{
    for (int i = 0; i < GUESS_SIZE; i++)
        x->value[i] += share * (goal->value[i] - x->value[i]);
}

/* A pass without loops, with the couplings matched at Q. */
static bool bare_pass(pass *s, guess *x)
{
    guess start = *x;
    start.log_matching_scale = start.log_scale;
    if (pass_run(s, &start, x))
        return true;
    const pass failure = *s;
    memcpy(start.thresholds.mass, generous_thresholds, sizeof generous_thresholds);
    if (pass_run(s, &start, x))
        return true;
    *s = failure; /* it has the pole nearer to its true place */
    return false;
}

/* False also after an overflow. */
static bool is_light_enough(const pass *s)
{
    const double most = square(MASS_MAX);
    bool light = fabs(s->mu2) <= most && fabs(s->ma2) <= most;
    for (int a = 0; a < GROUP_COUNT; a++)
        light = light && square(s->parameters.gaugino[a]) <= most;
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        light = light && fabs(s->sfermion2[p]) <= most;
    return light;
}

/* One bare pass finds Q and the size of the soft terms, and the next the parameters there. */
static omegah_status first_guess(pass *s, guess *x, omegah_error *err)
{
    double scale = FIRST_SCALE;
    if (card_is_at_weak_scale(s->card))
        boundary_scale(s->card, &scale);
    *x = (guess){.log_scale = log(scale)};
    s->unit2 = 1;
    if (!bare_pass(s, x))
        return fail_to_run(s, err);
    if (!is_light_enough(s))
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: a mass is too large: the loop-level spectrum takes none above %g GeV",
                    s->card->doc->name, MASS_MAX);
    s->unit2 = fmax(fmax(fabs(s->sfermion2[P_ST_2]), fabs(s->ma2)),
                    fmax(fabs(s->mu2), square(total_vev(&s->parameters))));
    for (int i = 0; i < HIGGS_COUNT; i++)
        x->higgs2[i] /= s->unit2;
    return bare_pass(s, x) ? OMEGAH_OK : fail_to_run(s, err);
}

/* Leaves the fixed point in `x`, and its pass in the solution. */
static omegah_status iterate(loop_solution *solution, guess_vector *x, omegah_error *err)
{
    const loop_options options = solution->options;
    pass *s = &solution->last;
    omegah_status status = first_guess(s, &x->named, err);
    if (status)
        return status;
    pass_add_loops(s, options.match_at_stops, &x->named);

    const double tolerance = options.tolerance > 0 ? options.tolerance : DEFAULT_TOLERANCE;
    guess_vector image, last_good = *x;
    memcpy(last_good.named.thresholds.mass, generous_thresholds, sizeof generous_thresholds);
    fixed_point history = {.size = GUESS_SIZE};
    pass first_failure = *s;
    for (int count = 0, retreats = 0; count < PASSES_MAX; count++) {
        solution->passes = count + 1;
        if (!pass_run(s, &x->named, &image.named)) {
            if (retreats == 0) /* later attempts have weaker couplings than the point really has */
                first_failure = *s;
            if (++retreats > RETREATS_MAX)
                return fail_to_run(&first_failure, err);
            move_towards(x, &last_good, 0.5);
            history.count = 0;
            continue;
        }
        pass_add_loops(s, options.match_at_stops, &image.named);
        const double residual = distance(x, &image);
        if (!isfinite(residual))
            break;
        if (residual < residual_wanted(s, tolerance) ||
            (residual < residual_wanted(s, VERDICT_TOLERANCE) && judge(s, options, NULL)))
            return judge(s, options, err);
        last_good = *x;
        if (count >= RESTART_EVERY && count % RESTART_EVERY < DAMPED_PASSES) {
            history.count = 0;
            move_towards(x, &image, DAMPING);
        } else {
            fixed_point_step(&history, x->value, image.value);
        }
    }
    status = judge(s, options, err);
    return status ? status
                  : fail(err, OMEGAH_NUMERICAL, "%s: the iteration for the spectrum does not converge",
                         s->card->doc->name);
}

/* mu^2 after one pass with the couplings matched at Q. */
static double mu2_matched_at_stops(pass trial, guess x)
{
    guess unused;
    pass_add_loops(&trial, true, &x);
    return pass_run(&trial, &x, &unused) ? trial.mu2 : NAN;
}

/* The two-loop term of M_A acts on the other parameters only at three loops, so it is found just once. */
static void add_two_loop_masses(loop_solution *solution, const guess *x)
{
    pass *s = &solution->last;
    higgs_two_loop_terms(&s->parameters, s->ma2, &solution->two_loop);
    if (given_pole_mass(s->card) < 0)
        return;
    const double terms[HIGGS_COUNT] = {x->tadpoles[0] * s->unit2, x->tadpoles[1] * s->unit2};
    s->running_ma2 -= solution->two_loop.odd;
    s->parameters.b = s->running_ma2 * sin_cos_beta(&s->parameters);
    solve_for_soft_masses(&s->parameters, terms, s->running_ma2);
}

omegah_status loop_solve(const card *c, loop_options options, loop_solution *solution, omegah_error *err)
{
    *solution = (loop_solution){.options = options, .last.card = c};
    guess_vector x;

    omegah_status status = boundary_check(c, err);
    if (!status)
        status = standard_from_inputs(&c->sm, &solution->last.standard, &solution->standard_mw, err);
    if (!status)
        status = iterate(solution, &x, err);
    if (status)
        return status;
    const bool in_doubt = boundary_fixes_higgs_masses(c) && !options.match_at_stops;
    solution->resummed_mu2 = in_doubt ? mu2_matched_at_stops(solution->last, x.named) : solution->last.mu2;
    add_two_loop_masses(solution, &x.named);
    return OMEGAH_OK;
}
