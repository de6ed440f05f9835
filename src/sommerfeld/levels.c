#include "sommerfeld/levels.h"

#include <math.h>

#include "base/constants.h"
#include "base/fade.h"

/* GeV. The energy of an emitted gluon, and the momentum of a level that gluons bind, must exceed about 1 GeV
 * for perturbation theory to hold. Both are faded in over this range. */
#define CONFINED_BELOW 0.7
#define PERTURBATIVE_ABOVE 1.4

/* A level with l > 0 decays only by way of transitions, so it adds nothing while ionisation keeps the s
 * levels in equilibrium. That ends at about T = binding energy. Shells take part up to n = LEAST + REACH
 * sqrt(E_1/T). s levels add their 1/n^3 at any temperature, so more of those are taken. */
#define LEAST_SHELLS 1.5
#define SHELL_REACH 2.0
#define LEAST_S_SHELLS 4.0
#define S_SHELL_REACH 3.0

/* The principal quantum numbers that are computed. Each stands for those up to `last`. */
static const struct {
    int n, last;
} samples[] = {{1, 1}, {2, 2},   {3, 3},   {4, 4},   {5, 5},   {6, 6},   {7, 7},
               {8, 8}, {10, 11}, {14, 16}, {20, 24}, {30, 37}, {46, 57}, {PRINCIPAL_MAX, 120}};
_Static_assert(COUNT_OF(samples) == SHELLS_MAX + SAMPLED_SHELLS, "one row for each shell");

/* The sum of 1/n^3 over n > last, to 1e-3 for last >= 4. */
static double inverse_cubes_beyond(int last)
{
    return 0.5 / (last * (last + 1) + 0.5);
}

static double perturbative(double scale)
{
    return 1 - fade_out(scale, CONFINED_BELOW, PERTURBATIVE_ABOVE);
}

/* The kappa of a shell: not positive if the multiplet does not bind. */
static double level_momentum(const coulomb_pair *pair, int multiplet, int n)
{
    const double mass = reduced_mass_of(pair) / n, colour = colour_force(&pair->colour, multiplet);
    if (colour > 0)
        return 0;
    return (colour < 0 ? bohr_momentum(pair->strong, -colour * mass) : 0) -
           mass * pair->charge[0] * pair->charge[1];
}

/* 1 for the samples that are needed to reach the shell `top`, and fading to 0 for the next. */
static double sample_presence(int i, double top)
{
    if (i == COUNT_OF(samples))
        return 0;
    return i == 0 ? 1 : 1 - fade_out(top, samples[i - 1].n, samples[i].n);
}

/* The last sample that is present stands for all shells above it too. */
static double s_weight(int i, double top)
{
    const int n = samples[i].n;
    const double beyond = n * n * n * inverse_cubes_beyond(samples[i].last);
    const double own = i < SHELLS_MAX ? 1 : n * n * n * inverse_cubes_beyond(samples[i - 1].last) - beyond;
    return sample_presence(i, top) * (own + beyond) - sample_presence(i + 1, top) * beyond;
}

static void add_shells(level_scheme *levels, int multiplet, double coldest)
{
    const coulomb_pair *pair = levels->pair;
    const double mu = reduced_mass_of(pair), ground = level_momentum(pair, multiplet, 1);
    const double reach = ground / sqrt(2 * mu * coldest), s_top = LEAST_S_SHELLS + S_SHELL_REACH * reach;
    for (int i = 0; ground > 0 && sample_presence(i, s_top) > 0; i++) {
        const int n = samples[i].n;
        const double kappa = level_momentum(pair, multiplet, n);
        const double valid = colour_force(&pair->colour, multiplet) < 0 ? perturbative(kappa) : 1;
        if (valid == 0)
            break;
        const double presence = i < SHELLS_MAX ? sample_presence(i, LEAST_SHELLS + SHELL_REACH * reach) : 0;
        levels->shells[levels->shell_count++] = (shell){.multiplet = multiplet,
                                                        .n = n,
                                                        .kappa = kappa,
                                                        .binding = kappa * kappa / (2 * mu),
                                                        .l_count = presence > 0 ? n : 1,
                                                        .s_weight = valid * s_weight(i, s_top),
                                                        .presence = valid * presence};
    }
}

static void number_levels(level_scheme *levels)
{
    const coulomb_pair *pair = levels->pair;
    levels->level_count = 0;
    for (int l = 0; l < SHELLS_MAX; l++)
        for (int i = 0; i < levels->shell_count; i++) {
            shell *s = &levels->shells[i];
            const int symmetry = pair->colour.multiplet[s->multiplet].symmetry * (l % 2 ? -1 : 1);
            s->level[l] = -1;
            if (l >= s->l_count || (pair->exchange != 0 && symmetry != pair->exchange))
                continue;
            s->level[l] = levels->level_count++;
            levels->levels[s->level[l]].shell = i;
            levels->levels[s->level[l]].l = l;
        }
}

void find_levels(const coulomb_pair *pair, double coldest, level_scheme *levels)
{
    const double share = pair->mass[0] / (pair->mass[0] + pair->mass[1]);
    const double electric_dipole = (1 - share) * pair->charge[0] - share * pair->charge[1];
    levels->pair = pair;
    levels->shell_count = 0;
    colour_dipole_weights(&pair->colour, share, levels->gluon_weight);
    for (int m = 0; m < pair->colour.count; m++) {
        levels->photon_weight[m] = pair->colour.multiplet[m].dimension * square(electric_dipole);
        add_shells(levels, m, coldest);
    }
    number_levels(levels);
}

bool multiplets_are_joined(const level_scheme *levels, int from, int to)
{
    return levels->gluon_weight[from][to] > 0 || (from == to && levels->photon_weight[to] > 0);
}

/* The electric dipole formula, (4/3) alpha omega^3 |<f|r|i>|^2. Written with r and not with the momentum, it
 * includes the emission from the exchanged gluon. */
double emission_rate(const level_scheme *levels, int from, int to, double omega, double gluon_coupling)
{
    const double coupling =
        gluon_coupling * levels->gluon_weight[from][to] + (from == to ? levels->photon_weight[to] : 0);
    return 4.0 / 3 * levels->pair->spin_states * coupling * omega * omega * omega;
}

double soft_gluon_coupling(const coulomb_pair *pair, double omega)
{
    if (omega <= CONFINED_BELOW || pair->colour.own_casimir[0] + pair->colour.own_casimir[1] == 0)
        return 0;
    return perturbative(omega) * strong_coupling_at(pair->strong, omega);
}
