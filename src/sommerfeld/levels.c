/* Which levels are listed and with what weights, and the rate of dipole emission; levels.h has the
 * conventions. tests/sommerfeld/test_bound_states.c checks them against closed forms and the sum over all
 * levels. */
#include "sommerfeld/levels.h"

#include <math.h>

#include "base/constants.h"
#include "base/fade.h"

/* GeV. The energy of an emitted gluon, and the momentum of a level that gluons bind, must exceed about 1 GeV
 * for perturbation theory to hold. Both are faded in over this range. */
#define CONFINED_BELOW 0.7
#define PERTURBATIVE_ABOVE 1.4

/* A level with l > 0 decays only by way of transitions, so it adds nothing while ionisation keeps the s
 * levels in equilibrium. That ends when T falls to about the binding energy. With E_1 that of the ground
 * state and T the coldest temperature, all l are therefore taken up to
 *
 *     n = LEAST_SHELLS + SHELL_REACH sqrt(E_1/T).
 *
 * An s level adds a share 1/n^3 at any temperature, so those go on to a higher n, which the other two
 * constants give in the same way. */
#define LEAST_SHELLS 2.5
#define SHELL_REACH 2.0
#define LEAST_S_SHELLS 7.0
#define S_SHELL_REACH 3.0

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

/* 1 for the shells up to the real number `top`, and fading to 0 for the next. */
static double presence_of(int n, double top)
{
    return 1 - fade_out(top, n - 1, n);
}

/* The last s level that is present stands for all above it too. */
static double s_weight(int n, double top)
{
    const double beyond = n * n * n * inverse_cubes_beyond(n);
    return presence_of(n, top) * (1 + beyond) - presence_of(n + 1, top) * beyond;
}

static void add_shells(level_scheme *levels, int multiplet, double coldest)
{
    const coulomb_pair *pair = levels->pair;
    const double mu = reduced_mass_of(pair), ground = level_momentum(pair, multiplet, 1);
    const bool strong = colour_force(&pair->colour, multiplet) < 0;
    const double top = fmin(SHELLS_MAX, LEAST_SHELLS + SHELL_REACH * ground / sqrt(2 * mu * coldest));

    /* Where only the photon acts, capture into s levels falls like 1/n^3 too, so a few levels can stand
     * for all. A gluon must carry off at least about PERTURBATIVE_ABOVE, so gluons hardly capture into
     * levels that are bound by much less. */
    const double s_reach =
        S_SHELL_REACH * ground / sqrt(2 * mu * fmax(coldest, strong ? PERTURBATIVE_ABOVE : 0));
    const double s_top = fmax(top, fmin(LEAST_S_SHELLS + s_reach, strong ? PRINCIPAL_MAX : SHELLS_MAX));
    for (int n = 1; ground > 0 && presence_of(n, s_top) > 0; n++) {
        const double kappa = level_momentum(pair, multiplet, n), valid = strong ? perturbative(kappa) : 1;
        if (valid == 0)
            break;
        levels->shells[levels->shell_count++] = (shell){.multiplet = multiplet,
                                                        .n = n,
                                                        .kappa = kappa,
                                                        .binding = kappa * kappa / (2 * mu),
                                                        .l_count = presence_of(n, top) > 0 ? n : 1,
                                                        .s_weight = valid * s_weight(n, s_top),
                                                        .presence = valid * presence_of(n, top)};
    }
}

static void add_level(level_scheme *levels, int index, int l)
{
    const coulomb_pair *pair = levels->pair;
    shell *s = &levels->shells[index];
    const int symmetry = pair->colour.multiplet[s->multiplet].symmetry * (l % 2 ? -1 : 1);
    s->level[l] = pair->exchange == 0 || symmetry == pair->exchange ? levels->level_count++ : -1;
    if (s->level[l] >= 0)
        levels->levels[s->level[l]] = (level_place){index, l};
}

static void number_levels(level_scheme *levels)
{
    levels->level_count = 0;
    for (int l = 0; l < SHELLS_MAX; l++)
        for (int i = 0; i < levels->shell_count; i++)
            if (levels->shells[i].presence > 0 && l < levels->shells[i].l_count)
                add_level(levels, i, l);
    levels->linked_count = levels->level_count;
    for (int i = 0; i < levels->shell_count; i++)
        if (levels->shells[i].presence == 0)
            add_level(levels, i, 0);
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
