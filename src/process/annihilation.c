/* sigma v of two LSPs by final state, in cm^3/s, from masses in GeV. process_cross_section holds it against
 * the closed form for winos, and against micrOMEGAs. */
#include "process/annihilation.h"
#include "base/constants.h"
#include "process/angular.h"
#include "process/higgs_exchange.h"
#include "process/kinematics.h"
#include "process/propagators.h"

#include <stddef.h>

#define VELOCITY_MIN 1e-6
#define VELOCITY_MAX 0.999

/* Below this energy, in LSP masses, two angles integrate the s and p waves exactly, and nothing else counts.
 */
#define SLOW_ENERGY 2.0002

/* Keeps the list in descending order. A correction to a mode that is there already cannot make it negative.
 */
static void add_mode(annihilation_table *table, const int pair[2], double sigma_v)
{
    const int first = pdg_of_state(pair[0]), second = pdg_of_state(pair[1]);
    int kept = 0;
    for (const annihilation_mode *mode = table->modes; mode < table->modes + table->count; mode++) {
        if (mode->pdg[0] == first && mode->pdg[1] == second) {
            sigma_v += mode->sigma_v;
            table->sigma_v -= mode->sigma_v;
        } else {
            table->modes[kept++] = *mode;
        }
    }
    table->count = kept;
    if (sigma_v < 0)
        return;
    int place = table->count++;
    for (; place > 0 && table->modes[place - 1].sigma_v < sigma_v; place--)
        table->modes[place] = table->modes[place - 1];
    table->modes[place] = (annihilation_mode){{first, second}, sigma_v};
    table->sigma_v += sigma_v;
}

/* `factor` turns s g_1 g_2 p sigma into sigma v. */
static void add_higgs_modes(scheme *s, int first, int second, double factor, double sqrt_s,
                            annihilation_table *table)
{
    higgs_exchange x;
    higgs_exchange_init(&x, s, first, second);
    double rate[HIGGS_MODES];
    higgs_exchange_rates(&x, NULL, sqrt_s, rate);
    for (int mode = 0; mode < HIGGS_MODES; mode++) {
        int pair[2];
        higgs_mode_states(mode, x.negative, pair);
        if (rate[mode] != 0)
            add_mode(table, pair, factor * rate[mode]);
    }
}

/* sigma v = q/(32 pi s) (v/p) Int |M|^2 dcos(theta), where v/p = 2 sqrt(s)/(s - 2 m^2). */
static void add_pair(scheme *s, int first, int second, double weight, double sqrt_s,
                     annihilation_table *table)
{
    const double *mass = s->couplings.mass, m = mass[field_of(first)];
    const double factor =
        weight * PB_PER_INVERSE_GEV2 * CM3_PER_S_PER_PB / (16 * PI * sqrt_s * (square(sqrt_s) - 2 * m * m));
    const bool slow = sqrt_s < SLOW_ENERGY * fabs(m);
    const angular_rule rule = {slow ? 2 : 8, slow ? 30 : 3, -1, 1};

    int pairs[FINAL_STATES_MAX][2];
    for (int i = 0, count = final_states(first, second, false, pairs); i < count; i++) {
        const double q = pair_momentum(sqrt_s, mass[field_of(pairs[i][0])], mass[field_of(pairs[i][1])]);
        reaction r;
        if (q == 0 ||
            !reaction_build(&r, &s->couplings, (const int[]){first, second, pairs[i][0], pairs[i][1]}))
            continue;
        set_widths(s, &r);
        double integral;
        angular_integrals(&r, &rule, 1, &sqrt_s, &integral);
        add_mode(table, pairs[i], factor * symmetry_factor(&r) * q * integral / initial_states(&r));
    }
    if (s->higgs_loops)
        add_higgs_modes(s, first, second, 32 * PI * factor / square(particle_states(field_of(first))), sqrt_s,
                        table);
}

omegah_status annihilation_at_velocity(scheme *s, double velocity, annihilation_table *table,
                                       omegah_error *err)
{
    if (!(velocity >= VELOCITY_MIN && velocity <= VELOCITY_MAX))
        return fail(err, OMEGAH_USAGE, "the velocity must lie between %g and %g, and is %g", VELOCITY_MIN,
                    VELOCITY_MAX, velocity);
    const double mass = fabs(s->point->mass[s->point->lsp]);
    const double sqrt_s = mass * sqrt(2 + 2 / sqrt(1 - velocity * velocity));
    const int lsp = state_of(s->point->lsp), anti = state_table[lsp].conjugate;
    scheme_set_annihilation_scales(s, 2 * mass);

    table->sigma_v = 0;
    table->count = 0;
    add_pair(s, lsp, anti, lsp == anti ? 1 : 0.5, sqrt_s, table);
    if (lsp != anti)
        add_pair(s, lsp, lsp, 0.5, sqrt_s, table);
    if (!isfinite(table->sigma_v))
        return fail(err, OMEGAH_NUMERICAL,
                    "sigma v is not finite: the energy lies on a pole that has no width");
    return OMEGAH_OK;
}
