/* The conductances of network.h are rates in equilibrium, over the common factor n_1 n_2 (2 pi/(mu T))^(3/2),
 * with n_i the density of one state of a free particle. With E the binding energy of a level, omega the
 * energy radiated, f its Bose distribution, and A the rate of spontaneous emission summed over states, they
 * are
 *
 *     decay        exp(E/T) sigma v |psi(0)|^2,   where |psi(0)|^2 = kappa^3/pi for l = 0,
 *     transition   exp(E_upper/T) A (1 + f),
 *     capture      Int dK exp(-K/T) 2 mu/(pi k) A (1 + f),   where K = k^2/(2 mu) and omega = K + E. */
#include "sommerfeld/bound_states.h"

#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "base/fade.h"
#include "sommerfeld/network.h"

/* GeV. Across the QCD transition the gluons that ionise a coloured pair vanish, and hadrons form instead. */
#define HADRONS_BELOW 0.15
#define GLUONS_ABOVE 0.25

/* The network is solved at every third temperature, and the logarithm of the result interpolated. */
enum { STRIDE = 3, STENCIL = 4, SOLVED_MAX = TEMPERATURE_STEPS_MAX / STRIDE + NETWORK_TEMPERATURES };

/* Capture is integrated by the trapezoidal rule in ln K, with the spacing of the solved temperatures, which
 * resolves the oscillations of the highest levels. The nodes run from TOP_ENERGY times the hottest
 * temperature down to LOW_ENERGY times the coldest, or times the binding energy if that is less. */
#define TOP_ENERGY 16.0
#define LOW_ENERGY 0.01
#define NODE_SPACING (0.69314718055994531 / SOLVED_PER_HALVING)
enum { ENERGIES_MAX = 96, SOLVED_PER_HALVING = STEPS_PER_HALVING / STRIDE };

/* exp(-E/T) is kept above this. The level then decays so much faster than it is formed that
 * nothing changes. */
#define LEAST_BOLTZMANN 1e-80

/* Keeps a transition finite between two levels that have both reached LEAST_BOLTZMANN. */
#define LEAST_DIFFERENCE 1e-12

/* Where a rate dies out, it may fall by at most this factor between two solved temperatures. */
#define STEEPEST_FALL 1e-3
#define LEAST_RATE 1e-200

_Static_assert((int)PAIR_LEVELS_MAX <= (int)NETWORK_LEVELS_MAX &&
                   (int)PAIR_LINKED_MAX <= (int)NETWORK_LINKED_MAX,
               "the network holds every level");

/* Spontaneous emission between the levels upper > lower, by index. */
typedef struct {
    int upper, lower;
    double rate;
} level_link;

typedef struct {
    level_scheme levels;
    temperature_range range;
    int energy_count, link_count;
    double kinetic[ENERGIES_MAX], decay[PAIR_LEVELS_MAX];
    double inverse_temperature[SOLVED_PER_HALVING];          /* the first in the block that is being solved */
    level_link links[PAIR_LINKED_MAX * PAIR_LINKED_MAX / 4]; /* each joins an even and an odd l */
    level_network network;
    double capture[PAIR_LEVELS_MAX][ENERGIES_MAX]; /* the integrand at zero temperature, times the weight */
} level_rates;

static double level_weight(const shell *s, int l)
{
    return l == 0 ? s->s_weight : s->presence;
}

/* alpha_s is taken at Q^2 = k^2 + the Bohr momentum squared, as for the Sommerfeld factor. */
static void find_waves(const level_rates *r, int multiplet, coulomb_wave *waves)
{
    const coulomb_pair *pair = r->levels.pair;
    const double mu = reduced_mass_of(pair), colour = colour_force(&pair->colour, multiplet);
    const double bohr = colour == 0 ? 0 : bohr_momentum(pair->strong, fabs(colour) * mu);
    for (int node = 0; node < r->energy_count; node++) {
        const double k = sqrt(2 * mu * r->kinetic[node]);
        const double strong =
            colour == 0 ? 0 : colour * strong_coupling_at(pair->strong, sqrt(k * k + bohr * bohr));
        waves[node] = coulomb_wave_of(k, mu * (strong + pair->charge[0] * pair->charge[1]) / k);
    }
}

static void add_capture(level_rates *r, int from, const coulomb_wave *waves, const shell *s)
{
    const double mu = reduced_mass_of(r->levels.pair);
    for (int node = 0; node < r->energy_count; node++) {
        const double k = waves[node].k, omega = k * k / (2 * mu) + s->binding;
        const double gluon_coupling = soft_gluon_coupling(r->levels.pair, omega);

        /* Under attraction the integrand is constant towards K = 0, so the last node stands for the rest. */
        const double measure =
            NODE_SPACING * k / PI / (node + 1 == r->energy_count ? -expm1(-NODE_SPACING) : 1);
        const double rate = measure * emission_rate(&r->levels, from, s->multiplet, omega, gluon_coupling);
        if (rate == 0)
            continue;
        double strength[SHELLS_MAX];
        capture_strengths(&waves[node], s->n, s->kappa, s->l_count, strength);
        for (int l = 0; l < s->l_count; l++)
            if (s->level[l] >= 0)
                r->capture[s->level[l]][node] += level_weight(s, l) * rate * strength[l];
    }
}

static void find_captures(level_rates *r, double coldest)
{
    const level_scheme *levels = &r->levels;
    const double lowest = LOW_ENERGY * fmin(coldest, levels->shells[0].binding);
    r->kinetic[0] = TOP_ENERGY * r->range.hottest;
    for (r->energy_count = 1; r->energy_count < ENERGIES_MAX && r->kinetic[r->energy_count - 1] > lowest;
         r->energy_count++)
        r->kinetic[r->energy_count] = r->kinetic[r->energy_count - 1] * exp(-NODE_SPACING);
    memset(r->capture, 0, (size_t)levels->level_count * sizeof *r->capture);
    for (int from = 0; from < levels->pair->colour.count; from++) {
        coulomb_wave waves[ENERGIES_MAX];
        find_waves(r, from, waves);
        for (const shell *s = levels->shells; s < levels->shells + levels->shell_count; s++)
            if (multiplets_are_joined(levels, from, s->multiplet) && (s->l_count > 1 || s->level[0] >= 0))
                add_capture(r, from, waves, s);
    }
}

/* The transitions from each l of the shell a to l - 1 of the shell b, in either direction of energy. */
static void link_shells(level_rates *r, const shell *a, const shell *b, const coulomb_level *orbitals)
{
    const double omega = fabs(a->binding - b->binding);
    const double rate = a->presence * b->presence *
                        emission_rate(&r->levels, a->multiplet, b->multiplet, omega,
                                      soft_gluon_coupling(r->levels.pair, omega));
    for (int l = 1; rate > 0 && l < a->l_count && l <= b->l_count; l++) {
        const int upper = a->level[l], lower = b->level[l - 1];
        if (upper >= 0 && lower >= 0)
            r->links[r->link_count++] = (level_link){
                upper, lower, l * rate * square(transition_dipole(&orbitals[upper], &orbitals[lower]))};
    }
}

static void find_transitions(level_rates *r)
{
    const level_scheme *levels = &r->levels;
    const shell *end = levels->shells + levels->shell_count;
    coulomb_level orbitals[PAIR_LINKED_MAX];
    for (int i = 0; i < levels->linked_count; i++) {
        const shell *s = &levels->shells[levels->levels[i].shell];
        orbitals[i] = coulomb_level_of(s->n, levels->levels[i].l, s->kappa);
    }
    r->link_count = 0;
    for (const shell *a = levels->shells; a < end; a++)
        for (const shell *b = levels->shells; b < end && a->l_count > 1; b++)
            if (b->presence > 0 && multiplets_are_joined(levels, a->multiplet, b->multiplet))
                link_shells(r, a, b, orbitals);
}

/* False if no level decays. */
static bool find_decays(level_rates *r, multiplet_annihilation *annihilation, const void *context)
{
    bool any = false;
    for (int i = 0; i < r->levels.level_count; i++) {
        const shell *s = &r->levels.shells[r->levels.levels[i].shell];
        r->decay[i] = r->levels.levels[i].l > 0 ? 0
                                                : s->s_weight * s->kappa * s->kappa * s->kappa / PI *
                                                      annihilation(context, s->multiplet, -s->binding);
        any = any || r->decay[i] > 0;
    }
    return any;
}

/* exp(-energy/T) at each temperature of the block. T halves every SOLVED_PER_HALVING places, so the later
 * factors are the squares of earlier ones. */
static conductance boltzmann_factors(const level_rates *r, double energy)
{
    conductance factor;
    for (int t = 0; t < NETWORK_TEMPERATURES; t++) {
        const double value = t < SOLVED_PER_HALVING ? exp(-energy * r->inverse_temperature[t])
                                                    : square(factor.at[t - SOLVED_PER_HALVING]);
        factor.at[t] = value > LEAST_BOLTZMANN ? value : LEAST_BOLTZMANN;
    }
    return factor;
}

static void set_shell_conductances(level_rates *r, const shell *s, const conductance *bound, int first_node,
                                   const conductance *free_pair)
{
    conductance capture[SHELLS_MAX] = {{{0}}};
    for (int node = first_node; node < r->energy_count; node++) {
        conductance thermal;
        for (int t = 0; t < NETWORK_TEMPERATURES; t++)
            thermal.at[t] =
                free_pair[node].at[t] / (1 + LEAST_DIFFERENCE - free_pair[node].at[t] * bound->at[t]);
        for (int l = 0; l < s->l_count; l++) {
            const double integrand = s->level[l] < 0 ? 0 : r->capture[s->level[l]][node];
            for (int t = 0; t < NETWORK_TEMPERATURES; t++)
                capture[l].at[t] += integrand * thermal.at[t];
        }
    }
    for (int l = 0; l < s->l_count; l++) {
        const int i = s->level[l];
        if (i < 0)
            continue;
        r->network.capture[i] = capture[l];
        for (int t = 0; t < NETWORK_TEMPERATURES; t++)
            r->network.decay[i].at[t] = r->decay[i] / bound->at[t];
    }
}

/* For the solved temperatures from `first` on. */
static void set_conductances(level_rates *r, int first)
{
    const level_scheme *levels = &r->levels;
    const int first_node = first; /* higher energies are out of reach at these temperatures */
    for (int t = 0; t < SOLVED_PER_HALVING; t++)
        r->inverse_temperature[t] = 1 / temperature_at(r->range, STRIDE * (first + t));
    conductance free_pair[ENERGIES_MAX], bound[PAIR_SHELLS_MAX];
    for (int node = first_node; node < r->energy_count; node++)
        free_pair[node] = boltzmann_factors(r, r->kinetic[node]);
    for (int i = 0; i < levels->shell_count; i++) {
        bound[i] = boltzmann_factors(r, levels->shells[i].binding);
        set_shell_conductances(r, &levels->shells[i], &bound[i], first_node, free_pair);
    }

    level_network *network = &r->network;
    network->count = levels->level_count;
    network->linked_count = levels->linked_count;
    memset(network->linked, 0, (size_t)link_index(network->linked_count, 0) * sizeof *network->linked);
    for (const level_link *link = r->links; link < r->links + r->link_count; link++) {
        const conductance a = bound[levels->levels[link->upper].shell],
                          b = bound[levels->levels[link->lower].shell];
        const int index = link_index(link->upper, link->lower);
        const double rate = link->rate;
        network->linked[index] = true;
        for (int t = 0; t < NETWORK_TEMPERATURES; t++)
            network->transition[index].at[t] = rate / (fabs(a.at[t] - b.at[t]) + LEAST_DIFFERENCE * a.at[t]);
    }
}

/* From the currents at the solved temperatures to <sigma v> at all of them. */
static void interpolate(const level_rates *r, int solved, double *current, double *sigma_v)
{
    const coulomb_pair *pair = r->levels.pair;
    const bool coloured = pair->colour.count > 1;
    double previous = 0;
    for (int i = 0; i < solved; i++) {
        previous = fmax(current[i], fmax(STEEPEST_FALL * previous, LEAST_RATE));
        current[i] = log(previous);
    }
    for (int j = 0; j < r->range.count; j++) {
        const int below = j / STRIDE, first = below == 0           ? 0
                                              : below + 3 > solved ? solved - STENCIL
                                                                   : below - 1;
        const double u = (double)j / STRIDE - first, *y = current + first;
        const double logarithm = (u - 1) * (u - 2) * (u * y[3] - (u - 3) * y[0]) / 6 +
                                 u * (u - 3) * ((u - 2) * y[1] - (u - 1) * y[2]) / 2;
        const double temperature = temperature_at(r->range, j);
        const double area = 2 * PI / (reduced_mass_of(pair) * temperature);
        sigma_v[j] = area * sqrt(area) * exp(logarithm) *
                     (coloured ? 1 - fade_out(temperature, HADRONS_BELOW, GLUONS_ABOVE) : 1);
    }
}

static void solve_temperatures(level_rates *r, int solved, double (*sigma_v)[TEMPERATURE_STEPS_MAX])
{
    const level_scheme *levels = &r->levels;
    double total[MULTIPLETS_MAX][SOLVED_MAX] = {{0}};
    bool decays[MULTIPLETS_MAX] = {false};
    for (int first = 0; first < solved; first += NETWORK_TEMPERATURES) {
        conductance current[PAIR_LEVELS_MAX];
        set_conductances(r, first);
        network_solve(&r->network, current);
        for (int i = 0; i < levels->level_count; i++) {
            const int multiplet = levels->shells[levels->levels[i].shell].multiplet;
            decays[multiplet] = decays[multiplet] || r->decay[i] > 0;
            for (int t = 0; t < NETWORK_TEMPERATURES; t++)
                total[multiplet][first + t] += current[i].at[t];
        }
    }
    for (int m = 0; m < MULTIPLETS_MAX; m++)
        if (decays[m])
            interpolate(r, solved, total[m], sigma_v[m]);
}

bool bound_state_rates(const coulomb_pair *pair, multiplet_annihilation *annihilation, const void *context,
                       temperature_range range, double sigma_v[MULTIPLETS_MAX][TEMPERATURE_STEPS_MAX])
{
    memset(sigma_v, 0, MULTIPLETS_MAX * sizeof *sigma_v);
    while (pair->colour.count > 1 && range.count > 0 &&
           temperature_at(range, range.count - 1) < HADRONS_BELOW)
        range.count--;
    if (range.count == 0)
        return true;
    level_rates *r = malloc(sizeof *r);
    if (!r)
        return false;
    const int needed = (range.count + STRIDE - 2) / STRIDE + 1, solved = needed > STENCIL ? needed : STENCIL;
    r->range = range;
    find_levels(pair, temperature_at(range, range.count - 1), &r->levels);
    if (find_decays(r, annihilation, context)) {
        find_captures(r, temperature_at(range, STRIDE * (solved - 1)));
        find_transitions(r);
        solve_temperatures(r, solved, sigma_v);
    }
    free(r);
    return true;
}
