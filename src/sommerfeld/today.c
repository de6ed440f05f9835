/* The Sommerfeld effect for two neutralinos that meet at one velocity, as in a galaxy. The s wave at rest is
 * replaced by that of the superposition of pairs which the forces bring to the origin (Hisano, Matsumoto and
 * Nojiri, hep-ph/0307216). Energies are in GeV and rates in GeV^-2. tests/sommerfeld/test_sectors.c holds the
 * result against the wino's isospin channels and the published place of its resonance. */
#include "sommerfeld/sommerfeld.h"

#include <math.h>
#include <stdlib.h>

#include "base/constants.h"
#include "sommerfeld/potential.h"
#include "sommerfeld/s_wave.h"

/* Of the four spin states of two neutralinos one annihilates, and s_wave.h halves the rates of identical
 * ones. */
#define SPIN_AVERAGE 0.5

/* No thermal average smooths the error of the radial grid here, so the grid is chosen as for an effect
 * that is this many times the total. */
#define SHARE_TODAY 4.0

typedef struct {
    scheme forces;
    sector_family family;
    yukawa_potential potential;
    s_wave amplitudes;
} workspace;

static bool solve_wave(workspace *w, double energy, double complex *wave)
{
    const sector *s = &w->family.sectors[0];
    const coupled_channels problem = electroweak_problem(&w->forces, s, &w->potential);
    schroedinger *equation =
        schroedinger_new(&problem, energy, grid_coarseness(&problem, &w->potential, SHARE_TODAY));
    if (!equation)
        return false;
    schroedinger_wave(equation, energy, 0, wave);
    schroedinger_free(equation);
    for (int a = 0; a < s->count; a++)
        wave[a] *= sqrt(s->pair[a].reduced_mass / s->pair[0].reduced_mass);
    return true;
}

static annihilation_mode *mode_for(annihilation_table *table, const int final[2])
{
    const annihilation_mode wanted = {{pdg_of_state(final[0]), pdg_of_state(final[1])}, 0};
    for (annihilation_mode *mode = table->modes; mode < table->modes + table->count; mode++)
        if (mode->pdg[0] == wanted.pdg[0] && mode->pdg[1] == wanted.pdg[1])
            return mode;
    table->modes[table->count] = wanted;
    return &table->modes[table->count++];
}

static int larger_first(const void *a, const void *b)
{
    const annihilation_mode *x = a, *y = b;
    if (x->sigma_v != y->sigma_v)
        return x->sigma_v < y->sigma_v ? 1 : -1;
    return x->pdg[0] != y->pdg[0] ? x->pdg[0] - y->pdg[0] : x->pdg[1] - y->pdg[1];
}

static void replace_s_wave(workspace *w, scheme *annihilation, double energy, const double complex *wave,
                           annihilation_table *table)
{
    const double complex plane_wave[CHANNELS_MAX] = {1};
    const pair_state *lsps = &w->family.sectors[0].pair[0];
    const double *mass = annihilation->couplings.mass;
    int finals[FINAL_STATES_MAX][2];
    const int count = final_states(lsps->state[0], lsps->state[1], false, finals);
    double plain[FINAL_STATES_MAX] = {0}, enhanced[FINAL_STATES_MAX] = {0}, total = 0;
    s_wave_init(&w->amplitudes, annihilation, &w->family);
    for (int f = 0; f < count; f++) {
        /* A heavier, virtual pair must not open a final state for which the energy does not suffice. */
        if (mass[field_of(finals[f][0])] + mass[field_of(finals[f][1])] >= lsps->mass_sum + energy)
            continue;
        s_wave_evaluate(&w->amplitudes, finals[f]);
        plain[f] = SPIN_AVERAGE * s_wave_rate(&w->amplitudes, 0, energy, plane_wave);
        total += enhanced[f] = SPIN_AVERAGE * s_wave_rate(&w->amplitudes, 0, energy, wave);
    }

    /* On a resonance the annihilation itself depletes the wave. This is the result for a force of short
     * range (Blum, Sato and Slatyer, arXiv:1603.01383), which never passes the unitarity limit. */
    const double mu = lsps->reduced_mass, limit = PI / (2 * mu * sqrt(2 * mu * energy));
    const double depletion = square(1 + total / (4 * limit));

    for (int f = 0; f < count; f++) {
        const double change = (enhanced[f] / depletion - plain[f]) * PB_PER_INVERSE_GEV2 * CM3_PER_S_PER_PB;
        if (change == 0)
            continue;
        annihilation_mode *mode = mode_for(table, finals[f]);
        const double sigma_v = fmax(mode->sigma_v + change, 0);
        table->sigma_v += sigma_v - mode->sigma_v;
        mode->sigma_v = sigma_v;
    }
    qsort(table->modes, (size_t)table->count, sizeof table->modes[0], larger_first);
}

omegah_status sommerfeld_correct_today(scheme *annihilation, double velocity, annihilation_table *table,
                                       omegah_error *err)
{
    const mssm *point = annihilation->point;
    if (point->lsp != P_N1)
        return OMEGAH_OK;
    workspace *w = malloc(sizeof *w);
    if (!w)
        return fail_no_memory(err);
    scheme_init(&w->forces, point, annihilation->options);

    /* The LSP's pair is listed first, and stays there even if others have its mass. */
    electroweakino_family(point, WIDEST_GAP, 0, &w->family);
    w->family.count = 1;                         /* spin 0 */
    const double rapidity = atanh(velocity) / 2; /* in the centre-of-mass frame */
    const double energy = 4 * fabs(point->mass[P_N1]) * square(sinh(rapidity / 2));
    double complex wave[CHANNELS_MAX];
    const bool solved = solve_wave(w, energy, wave);
    if (solved)
        replace_s_wave(w, annihilation, energy, wave, table);
    free(w);
    return solved ? OMEGAH_OK : fail_no_memory(err);
}
