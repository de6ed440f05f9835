/* All modes of a pair share one set of energies, laid out around the Higgs poles and the thresholds of the
 * off-shell modes. They need no angles, so they are sampled finely at once. W and y are those of
 * relic/thermal.h. relic_effects checks the result on the pole of h and across the W W threshold. */
#include "relic/higgs_processes.h"
#include "base/constants.h"
#include "process/decay.h"
#include "process/decays/vertices.h"
#include "process/delta_mtau.h"
#include "process/higgs_exchange.h"
#include "process/kinematics.h"
#include "relic/process_list.h"

#include <string.h>

/* Bounds on a width over the energy: of the rare modes together (strange quarks and muons at tan(beta) = 60
 * reach 1e-4), and of the off-shell ones (W W reaches 1e-3 at its threshold). */
#define RARE_WIDTH_BOUND 2e-4
#define OFF_SHELL_WIDTH_BOUND 3e-3

/* The two-body width that is taken off has a square root at its threshold. The panels shrink towards that as
 * for a pole with this part of the threshold's width. */
#define CUSP_WIDTH 0.25

/* That of the interpolated rare widths. */
#define RELATIVE_ERROR 0.01

/* Many processes may change alike, so each is sampled again if its change may reach this part of the
 * tolerance.
 */
#define CHANGE_MATTERS 0.1

/* For the guess: the widths of a Standard Model Higgs boson into gluons and charm over its mass, and into W W
 * and Z Z over that into W W. A width is taken as constant over this many GeV. Above this LSP mass in GeV,
 * the W W channel is open at tree level. */
#define GUESSED_RARE_WIDTH 3.8e-6
#define GUESSED_VECTORS_OVER_W 1.12
#define GUESSED_RESOLUTION 0.2
#define GUESSED_UP_TO 85.0

/* The guess passes over an energy that cannot add this part of the total. */
#define GUESS_NEGLECTS 1e-3

/* It looks only at pairs with this part of the total. */
#define GUESSED_PAIR_SHARE 0.03

_Static_assert(HIGGS_COUNT + HIGGS_MODES - RARE_MODES < ENERGY_FEATURES_MAX, "every pole and threshold fits");

static void lay_out_energies(const rate_set *rates, const higgs_exchange *x, energy_grid *grid)
{
    energy_features f;
    start_features(&rates->sampler, fabs(x->mass[0]) + fabs(x->mass[1]), &f);
    for (int higgs = 0; higgs < HIGGS_COUNT; higgs++)
        if (x->with_rare[higgs])
            add_pole_feature(&rates->sampler, x->s->couplings.mass[higgs_particle[higgs]],
                             x->s->width[higgs_particle[higgs]], &f);
    for (int mode = RARE_MODES; mode < HIGGS_MODES; mode++) {
        const smeared_threshold threshold = off_shell_threshold(x->s, mode);
        bool present = false;
        for (int higgs = 0; higgs < HIGGS_COUNT; higgs++)
            present |= x->decay[mode][higgs] != 0;
        if (present)
            add_pole_feature(&rates->sampler, threshold.mass, CUSP_WIDTH * threshold.width, &f);
    }
    lay_out_grid(&rates->sampler, &f, 1, grid);
}

/* W d sqrt(s) at a node, over what process/higgs_exchange.h gives. Sets the node's y and energy. */
static double node_measure(const rate_set *rates, const higgs_exchange *x, const energy_grid *grid, int n,
                           double *y, double *sqrt_s)
{
    const double unit = thermal_unit(&rates->thermal);
    double dy;
    const double offset = grid_node(grid, n, &dy);
    *y = grid->y0 + offset;
    *sqrt_s = fabs(x->mass[0]) + fabs(x->mass[1]) + unit * offset;
    return unit * dy * pair_momentum(*sqrt_s, x->mass[0], x->mass[1]);
}

/* Drops the rare modes of each boson that cannot add `least` with them. False if nothing else can either. */
static bool drop_negligible(const rate_set *rates, const energy_grid *grid, double least, higgs_exchange *x)
{
    double part[HIGGS_COUNT] = {0}, sum = 0; /* for a width equal to the energy */
    for (int n = 0; n < grid->count; n++) {
        double y, sqrt_s;
        const double measure = node_measure(rates, x, grid, n, &y, &sqrt_s);
        const double weight = measure * sqrt_s * thermal_weight(&rates->thermal, y);
        for (int higgs = 0; higgs < HIGGS_COUNT; higgs++)
            part[higgs] += x->with_rare[higgs] ? weight * higgs_formation_rate(x, higgs, sqrt_s) : 0;
    }
    for (int higgs = 0; higgs < HIGGS_COUNT; higgs++) {
        x->with_rare[higgs] = RARE_WIDTH_BOUND * part[higgs] > least;
        sum += part[higgs];
    }
    return OFF_SHELL_WIDTH_BOUND * sum > least;
}

/* Fills an entry for each mode of the pair that has a rate, and sets *count. */
static bool sample_modes(rate_set *rates, rare_table *table, const int pair[2], double least,
                         rate_process modes[HIGGS_MODES], int *count)
{
    *count = 0;
    scheme_set_annihilation_scales(&rates->scheme, pair_mass(rates, pair));
    higgs_exchange x;
    higgs_exchange_init(&x, &rates->scheme, pair[0], pair[1]);
    energy_grid grid;
    lay_out_energies(rates, &x, &grid);
    const double factor = pair_factor(rates, pair);
    if (!drop_negligible(rates, &grid, least / factor, &x))
        return true;

    rate_process *entry[HIGGS_MODES] = {0};
    for (int n = 0; n < grid.count; n++) {
        double y, sqrt_s, rate[HIGGS_MODES];
        const double measure = factor * node_measure(rates, &x, &grid, n, &y, &sqrt_s);
        higgs_exchange_rates(&x, table, sqrt_s, rate);
        for (int mode = 0; mode < HIGGS_MODES; mode++) {
            if (rate[mode] == 0)
                continue;
            if (!entry[mode]) {
                rate_process *p = entry[mode] = &modes[(*count)++];
                *p = (rate_process){.state = {pair[0], pair[1]},
                                    .factor = factor,
                                    .through_higgs = true,
                                    .error = RELATIVE_ERROR};
                higgs_mode_states(mode, x.negative, p->state + 2);
                if (!take_nodes(&rates->sampler.pool, grid.count - n, &p->samples))
                    return false;
                p->samples.count = 0;
            }
            process_samples *samples = &entry[mode]->samples;
            rates->sampler.pool.nodes[samples->first + samples->count++] =
                (rate_node){y, measure * rate[mode]};
        }
    }
    return true;
}

/* The largest relative change that the new widths make to a propagator squared at the energies of a pair. */
static double change_by_widths(const rate_set *rates, const int pair[2], const double old_width[HIGGS_COUNT])
{
    const double low = pair_mass(rates, pair), high = low + ENERGY_MAX * thermal_unit(&rates->thermal);
    double largest = 0;
    for (int higgs = 0; higgs < HIGGS_COUNT; higgs++) {
        const double mass = rates->point.mass[higgs_particle[higgs]],
                     distance = fmax(0, fmax(low - mass, mass - high));
        const double before = square(old_width[higgs]),
                     after = square(rates->scheme.width[higgs_particle[higgs]]);
        largest = fmax(largest, fabs(after - before) / (4 * distance * distance + fmax(before, after)));
    }
    return largest;
}

static bool makes_tau(const rate_process *p)
{
    return field_of(p->state[2]) == P_TAU || field_of(p->state[3]) == P_TAU ||
           field_of(p->state[2]) == P_NU_TAU || field_of(p->state[3]) == P_NU_TAU;
}

bool add_higgs_loops(rate_set *rates, omegah_mode mode, double tolerance)
{
    double old_width[HIGGS_COUNT];
    for (int higgs = 0; higgs < HIGGS_COUNT; higgs++)
        old_width[higgs] = total_width(&rates->scheme, higgs_particle[higgs]);
    scheme_add_higgs_loops(&rates->scheme);
    const double least = tolerance * rates->total,
                 by_tau = fabs(1 / square(1 + delta_mtau(&rates->point)) - 1);
    rare_table table = {0};
    for (int first = 0; first < rates->count;) {
        if (!reserve_processes(rates, HIGGS_MODES))
            return false;
        rate_process *p = rates->processes + first, *end = pair_end(rates, p), modes[HIGGS_MODES];
        const bool forms_higgs = pair_forms_higgs(p->state[0], p->state[1]);
        int count = 0;
        if (forms_higgs && !sample_modes(rates, &table, p->state, least, modes, &count))
            return false;
        for (const double by_widths = forms_higgs ? change_by_widths(rates, p->state, old_width) : 0; p < end;
             p++) {
            reaction r;
            if (p->part * (by_widths + makes_tau(p) * by_tau) > CHANGE_MATTERS * least &&
                build_process(rates, p->state, &r) && !sample_at_level(rates, mode, &r, p->level, p))
                return false;
        }
        first = (int)(end - rates->processes);
        memmove(end + count, end, (rates->count - first) * sizeof *end);
        memcpy(end, modes, count * sizeof *end);
        rates->count += count;
        first += count;
    }
    return true;
}

/* What the complete width of h and its new modes add to the part of one pair. */
static double guess_for_pair(rate_set *rates, const int pair[2])
{
    scheme *s = &rates->scheme;
    total_width(s, P_W);
    const double mass = rates->point.mass[P_H_LIGHT], width = total_width(s, P_H_LIGHT);
    double visible = width;
    two_body_mode modes[FINAL_STATES_MAX];
    for (int i = 0, count = two_body_modes(&s->couplings, state_of(P_H_LIGHT), modes); i < count; i++)
        visible -= is_sparticle(modes[i].daughter[0]) ? modes[i].width : 0;
    const double vectors = GUESSED_VECTORS_OVER_W * square(off_shell_coupling(s, HIGGS_LIGHT, W_PAIR_MODE));
    const double wider =
        width + GUESSED_RARE_WIDTH * mass + vectors * off_shell_shape(s, HIGGS_LIGHT, W_PAIR_MODE, mass);
    higgs_exchange x;
    higgs_exchange_init(&x, s, pair[0], pair[1]);
    energy_features f;
    start_features(&rates->sampler, pair_mass(rates, pair), &f);
    add_pole_feature(&rates->sampler, mass, width, &f);
    energy_grid grid;
    lay_out_grid(&rates->sampler, &f, 0, &grid);

    double sum = 0, shape = 0, shape_at = 0;
    for (int n = 0; n < grid.count; n++) {
        double y, sqrt_s;
        const double measure = node_measure(rates, &x, &grid, n, &y, &sqrt_s);
        const double per_width =
            measure * thermal_weight(&rates->thermal, y) * higgs_formation_rate(&x, HIGGS_LIGHT, sqrt_s);
        if (per_width * OFF_SHELL_WIDTH_BOUND * sqrt_s < GUESS_NEGLECTS * rates->total)
            continue;
        if (sqrt_s > shape_at + GUESSED_RESOLUTION)
            shape = off_shell_shape(s, HIGGS_LIGHT, W_PAIR_MODE, shape_at = sqrt_s);
        const double off_peak = square(sqrt_s * sqrt_s / mass - mass), before = visible * sqrt_s / mass;
        const double after = before + GUESSED_RARE_WIDTH * sqrt_s + vectors * shape;
        sum += per_width * (after * (off_peak + width * width) / (off_peak + wider * wider) - before);
    }
    return pair_factor(rates, pair) * sum;
}

/* Only the light Higgs boson's width changes by much, so only light pairs that form it are looked at. */
double guess_higgs_loops(rate_set *rates)
{
    double sum = 0;
    if (rates->thermal.table.mass > GUESSED_UP_TO || !(rates->total > 0))
        return 0;
    for (rate_process *p = rates->processes; p < rates->processes + rates->count;) {
        const int *pair = p->state;
        double part = 0;
        for (const rate_process *end = pair_end(rates, p); p < end; p++)
            part += p->part;
        if (part > GUESSED_PAIR_SHARE * rates->total && pair[1] == state_table[pair[0]].conjugate)
            sum += guess_for_pair(rates, pair);
    }
    return sum / rates->total;
}
