/* One pass takes guesses of the loop corrections, runs the couplings up and the soft terms down, breaks the
 * electroweak symmetry, and computes the corrections anew. The solution is the fixed point of that map. Since
 * only corrections are guessed, a change of the soft terms reaches mu within the same pass.
 *
 * A pass goes on through tachyons and a negative mu^2, which may be gone at the fixed point. Only there is
 * the point judged. spectrum_loop checks that the results are smooth and do not depend on the number of
 * passes. */
#include "spectrum/loop/solve.h"

#include "spectrum/loop/boundary.h"
#include "spectrum/loop/breaking.h"
#include "spectrum/loop/electroweak_inputs.h"
#include "spectrum/loop/fixed_point.h"
#include "spectrum/loop/tree_level.h"

#include <string.h>

#define FIRST_SCALE 1000.0 /* GeV: where the stops are looked for at first */

/* An ordinary point takes about six passes. If the accelerated iteration has not settled after so many, it
 * starts afresh from a few damped passes. */
enum { PASSES_MAX = 200, RESTART_EVERY = 25, DAMPED_PASSES = 8 };
#define DAMPING 0.4

/* Steps towards a Landau pole are halved so often before the pole is believed. */
enum { RETREATS_MAX = 8 };

/* If the first pass meets a pole, the thresholds may still save the point. These are the largest that are
 * usual, and all lower the Yukawa couplings. */
static const double generous_thresholds[YUKAWA_COUNT] = {
    [YUKAWA_TOP] = 0.15, [YUKAWA_BOTTOM] = 1, [YUKAWA_TAU] = 0.3};

/* Rounding keeps the residual from falling much below this. */
#define RESIDUAL_FLOOR 1e-12

/* What a pass needs of the one before. Squared masses are in the iteration's `unit2`. */
typedef struct {
    double log_scale;
    double log_tan_beta; /* at Q, over the card's */
    thresholds thresholds;
    double tadpoles[HIGGS_COUNT];
    double heavy_shift;         /* `ma2` less `running_ma2` */
    double higgs2[HIGGS_COUNT]; /* at the input scale, for a card that gives mu in their place */
} guess;

enum { GUESS_SIZE = sizeof(guess) / sizeof(double) };
_Static_assert(GUESS_SIZE <= (int)FIXED_POINT_SIZE_MAX, "a guess must fit the history");

typedef union {
    guess named;
    double value[GUESS_SIZE];
} guess_vector;

typedef struct {
    const card *card;
    standard_parameters standard; /* near Q */
    double unit2;
    loop_solution now;
    double sfermion2[PARTICLE_COUNT];
    running_parameters stopped; /* where a run has failed */
} iteration;

int given_pole_mass(const card *c)
{
    return is_given(c->extpar[EXT_MA]) ? P_A : is_given(c->extpar[EXT_MH_CHARGED]) ? P_H_CHARGED : -1;
}

static double tan_beta_of(const running_parameters *p)
{
    return p->vev[HIGGS_UP] / p->vev[HIGGS_DOWN];
}

static double sin_cos_beta(const running_parameters *p)
{
    return p->vev[HIGGS_UP] * p->vev[HIGGS_DOWN] / square(total_vev(p));
}

/* mu and the running m_A^2 of a card that gives them. */
static void set_given_mu(const card *c, running_parameters *p)
{
    p->mu = c->extpar[EXT_MU];
    if (is_given(c->extpar[EXT_MA2]))
        p->b = c->extpar[EXT_MA2] * sin_cos_beta(p);
}

/* Runs the couplings to the input scale, and all parameters back. False at a Landau pole. */
static bool run_up_and_down(iteration *it, const guess *x, guess *next)
{
    const card *c = it->card;
    running_parameters *p = &it->now.parameters, *run = &it->stopped;
    *run = *p;
    if (!(p->yukawa[YUKAWA_TOP] > 0 && p->yukawa[YUKAWA_BOTTOM] > 0 && p->yukawa[YUKAWA_TAU] > 0)) {
        for (int f = 0; f < YUKAWA_COUNT; f++) /* a threshold has passed -1, where the coupling is infinite */
            run->yukawa[f] = p->yukawa[f] > 0 ? p->yukawa[f] : INFINITY;
        return false;
    }
    /* MINPAR 3 holds at M_Z, and EXTPAR 25 at the input scale. */
    const bool tan_beta_above = is_given(c->extpar[EXT_TAN_BETA]);
    if (!tan_beta_above && !running_run_couplings(run, c->sm.mz))
        return false;
    const double tan_beta_below = tan_beta_of(run);

    *run = *p;
    double scale = p->scale;
    if (!(boundary_scale(c, &scale) == BOUNDARY_UNIFICATION ? running_unify(run)
                                                            : running_run_couplings(run, scale)))
        return false;
    it->now.input_scale = run->scale;
    next->log_tan_beta = log(tan_beta_of(p) / (tan_beta_above ? tan_beta_of(run) : tan_beta_below));

    for (int i = 0; i < HIGGS_COUNT; i++)
        run->higgs2[i] = x->higgs2[i] * it->unit2;
    boundary_apply(c, run);
    if (!boundary_fixes_higgs_masses(c))
        set_given_mu(c, run);
    if (!running_run(run, p->scale))
        return false;
    /* The way back does not retrace the steps of the way up, so the couplings are taken from before. */
    memcpy(run->gauge, p->gauge, sizeof p->gauge);
    memcpy(run->yukawa, p->yukawa, sizeof p->yukawa);
    memcpy(run->vev, p->vev, sizeof p->vev);
    *p = *run;
    return true;
}

/* mu and M_A from the soft masses of the Higgs bosons, or the reverse. */
static void break_symmetry(iteration *it, const guess *x, guess *next)
{
    const card *c = it->card;
    loop_solution *s = &it->now;
    running_parameters *p = &s->parameters;
    const double terms[HIGGS_COUNT] = {x->tadpoles[0] * it->unit2, x->tadpoles[1] * it->unit2};
    const double shift = x->heavy_shift * it->unit2;
    if (boundary_fixes_higgs_masses(c)) {
        solve_for_mu(p, terms, &s->mu2, &s->running_ma2);
        p->mu = c->minpar[MIN_SIGN_MU] * sqrt(fmax(s->mu2, 0));
    } else {
        /* With a high-scale model, generators and the paper take mu at Q. */
        if (c->kind != CARD_WEAK)
            set_given_mu(c, p);
        const double mw2 = square(p->gauge[GROUP_SU2] * total_vev(p) / 2);
        const int pole = given_pole_mass(c);
        s->mu2 = square(p->mu);
        s->running_ma2 = pole == P_A           ? square(c->extpar[EXT_MA]) - shift
                         : pole == P_H_CHARGED ? square(c->extpar[EXT_MH_CHARGED]) - mw2 - shift
                                               : p->b / sin_cos_beta(p);
        const double arrived[HIGGS_COUNT] = {p->higgs2[0], p->higgs2[1]};
        solve_for_soft_masses(p, terms, s->running_ma2);
        for (int i = 0; i < HIGGS_COUNT; i++)
            next->higgs2[i] = x->higgs2[i] + (p->higgs2[i] - arrived[i]) / it->unit2;
    }
    p->b = s->running_ma2 * sin_cos_beta(p);
    s->ma2 = s->running_ma2 + shift;
}

/* Q for these parameters. A stop counts as at least as heavy as the Z, so that Q stays finite for a tachyon.
 */
static double scale_of_stops(iteration *it)
{
    running_sfermions(&it->now.parameters, it->sfermion2);
    const double least = square(it->card->sm.mz);
    return sqrt(sqrt(fmax(it->sfermion2[P_ST_1], least) * fmax(it->sfermion2[P_ST_2], least)));
}

/* The part of a pass that needs no loop integral. False at a Landau pole. */
static bool tree_pass(iteration *it, const guess *x, guess *next)
{
    standard_parameters below = it->standard;
    standard_run(&below, exp(x->log_scale));
    it->now.thresholds = x->thresholds;
    it->now.passes++;
    thresholds_apply(&x->thresholds, &below, card_tan_beta(it->card) * exp(x->log_tan_beta),
                     &it->now.parameters);
    *next = *x;
    if (!run_up_and_down(it, x, next))
        return false;
    break_symmetry(it, x, next);
    next->log_scale = log(scale_of_stops(it));
    return true;
}

static void loop_pass(const iteration *it, guess *next)
{
    loop_model m;
    loop_model_mssm(&m, &it->now.parameters, it->now.ma2);
    thresholds_of(&m, &next->thresholds);
    double tadpoles[HIGGS_COUNT], two_loop[HIGGS_COUNT];
    one_loop_tadpoles(&m, tadpoles);
    higgs_two_loop_tadpoles(&it->now.parameters, fabs(it->now.ma2), two_loop);
    const particle boson = given_pole_mass(it->card) == P_H_CHARGED ? P_H_CHARGED : P_A;
    next->heavy_shift = one_loop_heavy_shift(&m, boson, tadpoles) / it->unit2;
    for (int i = 0; i < HIGGS_COUNT; i++)
        next->tadpoles[i] = (tadpoles[i] + two_loop[i]) / it->unit2;
}

static omegah_status fail_to_run(const iteration *it, omegah_error *err)
{
    const char *name = it->card->doc->name, *coupling = running_landau_pole(&it->stopped);
    if (coupling)
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: there is a Landau pole: %s is no longer perturbative at %.2g GeV", name, coupling,
                    it->stopped.scale);
    return fail(err, OMEGAH_UNPHYSICAL,
                "%s: the gauge couplings do not unify between the stops and the Planck mass: give the input "
                "scale (EXTPAR 0)",
                name);
}

static particle lightest_sfermion(const iteration *it)
{
    particle lightest = P_ST_1;
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (particles[p].twice_spin == 0 && it->sfermion2[p] < it->sfermion2[lightest])
            lightest = p;
    return lightest;
}

static omegah_status judge(const iteration *it, omegah_error *err)
{
    const loop_solution *s = &it->now;
    const char *name = it->card->doc->name;
    const particle lightest = lightest_sfermion(it);
    if (s->mu2 < 0)
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: there is no electroweak breaking: it would need mu^2 = %.3g GeV^2 at Q = %.4g GeV",
                    name, s->mu2, s->parameters.scale);
    if (s->ma2 <= 0)
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: there is no stable electroweak breaking: the Higgs boson A is a tachyon, with a "
                    "squared mass of %.3g GeV^2",
                    name, s->ma2);
    if (it->sfermion2[lightest] <= 0)
        return fail(
            err, OMEGAH_UNPHYSICAL,
            "%s: the sfermion %s is a tachyon: its running squared mass is %.3g GeV^2 at Q = %.4g GeV", name,
            particles[lightest].name, it->sfermion2[lightest], s->parameters.scale);
    return OMEGAH_OK;
}

/* The residual that leaves the results good to `tolerance`. A squared mass that is a small difference of
 * large terms needs a smaller one. */
static double residual_wanted(const iteration *it, double tolerance)
{
    double smallest = fabs(it->sfermion2[lightest_sfermion(it)]);
    if (it->card->kind == CARD_WEAK)
        smallest = fmin(it->unit2, fabs(it->sfermion2[P_ST_1]));
    if (boundary_fixes_higgs_masses(it->card))
        smallest = fmin(smallest, fabs(it->now.mu2));
    if (given_pole_mass(it->card) < 0)
        smallest = fmin(smallest, fabs(it->now.ma2));
    return fmax(tolerance * fmin(smallest / it->unit2, 1), RESIDUAL_FLOOR);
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

/* A pass without loops finds Q and the size of the soft terms. False at a Landau pole. */
static bool first_guess(iteration *it, guess *x)
{
    guess start = {.log_scale = log(FIRST_SCALE)};
    standard_run(&it->standard, FIRST_SCALE);
    if (!tree_pass(it, &start, x)) {
        memcpy(start.thresholds.mass, generous_thresholds, sizeof generous_thresholds);
        if (!tree_pass(it, &start, x))
            return false;
    }
    running_parameters *p = &it->now.parameters;
    it->unit2 = fmax(fmax(fabs(it->sfermion2[P_ST_2]), fabs(it->now.ma2)),
                     fmax(fabs(it->now.mu2), square(total_vev(p))));
    for (int i = 0; i < HIGGS_COUNT; i++)
        x->higgs2[i] /= it->unit2;
    standard_run(&it->standard, exp(x->log_scale));
    return true;
}

/* The two-loop term of M_A acts on the other parameters only at three loops, so it is found just once. */
static void finish(const iteration *it, const guess *x, loop_solution *s)
{
    *s = it->now;
    higgs_two_loop_terms(&s->parameters, fabs(s->ma2), &s->two_loop);
    if (given_pole_mass(it->card) < 0)
        return;
    const double terms[HIGGS_COUNT] = {x->tadpoles[0] * it->unit2, x->tadpoles[1] * it->unit2};
    s->running_ma2 -= s->two_loop.odd;
    s->parameters.b = s->running_ma2 * sin_cos_beta(&s->parameters);
    solve_for_soft_masses(&s->parameters, terms, s->running_ma2);
}

omegah_status loop_solve(const card *c, double tolerance, loop_solution *solution, omegah_error *err)
{
    iteration it = {.card = c, .unit2 = 1};
    omegah_status status = boundary_check(c, err);
    if (!status)
        status = standard_from_inputs(&c->sm, &it.standard, &it.now.standard_mw, err);
    if (status)
        return status;
    guess_vector x, image;
    if (!first_guess(&it, &x.named))
        return fail_to_run(&it, err);

    guess_vector last_good = x;
    memcpy(last_good.named.thresholds.mass, generous_thresholds, sizeof generous_thresholds);
    fixed_point history = {.size = GUESS_SIZE};
    for (int pass = 0, retreats = 0; pass < PASSES_MAX; pass++) {
        if (!tree_pass(&it, &x.named, &image.named)) {
            if (++retreats > RETREATS_MAX)
                return fail_to_run(&it, err);
            move_towards(&x, &last_good, 0.5);
            history.count = 0;
            continue;
        }
        loop_pass(&it, &image.named);
        const double residual = distance(&x, &image);
        if (!isfinite(residual))
            break;
        if (residual < residual_wanted(&it, tolerance)) {
            finish(&it, &x.named, solution);
            return judge(&it, err);
        }
        last_good = x;
        if (pass >= RESTART_EVERY && pass % RESTART_EVERY < DAMPED_PASSES) {
            history.count = 0;
            move_towards(&x, &image, DAMPING);
        } else {
            fixed_point_step(&history, x.value, image.value);
        }
    }
    status = judge(&it, err);
    return status ? status
                  : fail(err, OMEGAH_NUMERICAL, "%s: the iteration for the spectrum does not converge",
                         c->doc->name);
}
