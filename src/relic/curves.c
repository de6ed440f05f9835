/* The curves of `omegah plot`, from the same rates as the relic density. Momenta are in GeV and sigma v in
 * cm^3/s. relic_relic checks that they end at the result and peak at the pole. */
#include "relic/curves.h"
#include "base/constants.h"
#include "process/annihilation.h"
#include "process/decay.h"
#include "process/kinematics.h"
#include "relic/long_range.h"

#include <stdlib.h>

#define LAST_X 1e4 /* by then Y is within 1e-3 of its final value, unless a resonance lies at rest */

/* The range of momenta over the LSP's mass: from nearly at rest to far up the thermal tail. */
#define MOMENTUM_FIRST 0.004
#define MOMENTUM_LAST 0.8

enum { EVEN_POINTS = 200, POLE_POINTS = 61 };

static void draw_history(const rate_set *rates, relic_curves *curves)
{
    const double first = rates->thermal.table.x_first;
    for (int i = 0; i < HISTORY_POINTS; i++) {
        const double x = first * pow(LAST_X / first, pow((double)i / (HISTORY_POINTS - 1), 1.5));
        const boltzmann_state state = boltzmann_state_at(&rates->equation, x);
        curves->history[i] =
            (history_point){x, state.y, state.y_equilibrium,
                            boltzmann_sigma_v(&rates->equation, x) * PB_PER_INVERSE_GEV2 * CM3_PER_S_PER_PB};
    }
}

static void draw_abundances(const mssm *point, double x_f, relic_curves *curves)
{
    double sum = 0;
    for (int p = 0; p < PARTICLE_COUNT; p++)
        sum += curves->abundance[p] = p < P_FIRST_SPARTICLE ? 0 : thermal_density(point, p, x_f);
    for (int p = 0; p < PARTICLE_COUNT; p++)
        curves->abundance[p] /= sum;
}

/* The momentum of two LSPs with this energy; 0 outside the picture. */
static double momentum_at(double mass, double sqrt_s)
{
    const double p = pair_momentum(sqrt_s, mass, mass);
    return p > MOMENTUM_FIRST * mass && p < MOMENTUM_LAST * mass ? p : 0;
}

/* False if it lies outside the picture, or is there already. */
static bool add_mark(relic_curves *curves, double momentum, int first, int second)
{
    for (int i = 0; i < curves->mark_count; i++)
        if (curves->marks[i].momentum == momentum && !curves->marks[i].pdg[1] == !second)
            return false;
    if (momentum == 0 || curves->mark_count == MARKS_MAX)
        return false;
    curves->marks[curves->mark_count++] = (rate_mark){momentum, {first, second}};
    return true;
}

/* Marks a pole, and adds points that trace it from a fraction of its width outwards. */
static void add_pole(relic_curves *curves, double mass, const reaction_line *line)
{
    if (!add_mark(curves, momentum_at(mass, line->mass), particles[line->exchanged].pdg, 0))
        return;
    const double reach = asinh(0.02 * mass / fmax(line->width, 1e-9 * mass));
    for (int i = 0; i < POLE_POINTS && curves->rate_count < RATE_POINTS_MAX; i++) {
        const double p =
            momentum_at(mass, line->mass + line->width * sinh(reach * (2.0 * i / (POLE_POINTS - 1) - 1)));
        if (p > 0)
            curves->momentum[curves->rate_count++] = p;
    }
}

static void choose_momenta(scheme *s, relic_curves *curves)
{
    const double *masses = s->couplings.mass, mass = fabs(masses[s->point->lsp]);
    for (int i = 0; i < EVEN_POINTS; i++)
        curves->momentum[i] =
            mass * (MOMENTUM_FIRST + (MOMENTUM_LAST - MOMENTUM_FIRST) * i / (EVEN_POINTS - 1));
    curves->rate_count = EVEN_POINTS;
    curves->mark_count = 0;

    const int lsp = state_of(s->point->lsp), anti = state_table[lsp].conjugate;
    int pairs[FINAL_STATES_MAX][2];
    scheme_set_annihilation_scales(s, 2 * mass);
    for (int i = 0, count = final_states(lsp, anti, false, pairs); i < count; i++) {
        reaction r;
        if (!reaction_build(&r, &s->couplings, (const int[]){lsp, anti, pairs[i][0], pairs[i][1]}))
            continue;
        add_mark(curves, momentum_at(mass, final_threshold(&r)), pdg_of_state(pairs[i][0]),
                 pdg_of_state(pairs[i][1]));
        for (reaction_line *line = r.lines + 1; line < r.lines + r.line_count; line++) {
            if (line->channel != CHANNEL_S || line->mass < final_threshold(&r))
                continue;
            line->width = total_width(s, line->exchanged);
            add_pole(curves, mass, line);
        }
    }
}

static int ascending(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static omegah_status draw_rate(scheme *s, relic_curves *curves, omegah_error *err)
{
    choose_momenta(s, curves);
    qsort(curves->momentum, curves->rate_count, sizeof *curves->momentum, ascending);
    for (int i = 0; i < curves->rate_count; i++) {
        const double p = curves->momentum[i], energy = hypot(p, s->point->mass[s->point->lsp]);
        annihilation_table table;
        const omegah_status status =
            annihilation_at_velocity(s, 2 * p * energy / (energy * energy + p * p), &table, err);
        if (status)
            return status;
        curves->sigma_v[i] = table.sigma_v;
    }
    return OMEGAH_OK;
}

omegah_status relic_draw_curves(const mssm *point, const relic_options *options, relic_curves *curves,
                                omegah_error *err)
{
    rate_set *rates;
    omegah_status status = rates_compute(point, options, &rates, err);
    if (status)
        return status;
    if (options->sommerfeld || options->bound_states) {
        const double x_f = boltzmann_solve(&rates->equation).x_f;
        long_range_result unused;
        rates_weigh(rates, x_f);
        status = solve_with_long_range(rates, options, x_f, &unused, NULL, err);
    }
    if (!status) {
        draw_history(rates, curves);
        draw_abundances(&rates->point, boltzmann_solve(&rates->equation).x_f, curves);
        status = draw_rate(&rates->scheme, curves, err);
    }
    rates_free(rates);
    return status;
}
