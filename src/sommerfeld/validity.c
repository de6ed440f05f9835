/* Where the treatment of long-range forces stops being reliable. Masses, temperatures and rates are
 * in GeV. */
#include "sommerfeld/validity.h"

#include <math.h>

#include "base/constants.h"
#include "sommerfeld/sommerfeld.h"

/* With loops, a chargino lies further than this above a pure wino or higgsino. */
#define LEAST_WINO_SPLITTING 0.1
#define LEAST_HIGGSINO_SPLITTING 0.25

/* Z exchange alone adds alpha_2 m/(2 cos(theta_W) M_W) to a slow pair of sneutrinos: 7% at this mass. */
#define HEAVY_SNEUTRINO 300.0

/* A conversion by scattering on the plasma is like a decay that has this many times T more energy
 * to release. */
#define THERMAL_ENERGY 6.0

/* The couplings and phase space of a conversion, to an order of magnitude. A gluino has three bodies, with
 * alpha_s alpha/(15 pi) for each of a few squarks. A stop has four, with g^4 g'^2/(100 (4 pi)^5). */
#define THREE_BODY_FACTOR 1e-4
#define FOUR_BODY_FACTOR 1e-9

/* H = 1.66 sqrt(g) T^2/M_Planck, with g = 80. Conversions must outrun the annihilation, which at freeze-out
 * is some 25 times faster than that. */
#define HUBBLE_FACTOR 15.0
#define NEEDED_OVER_HUBBLE 25.0

void sommerfeld_check_lsp(const mssm *point, note_list *notes)
{
    const double higgsino = square(point->nmix[0][2]) + square(point->nmix[0][3]);
    const double splitting = point->mass[P_C1] - fabs(point->mass[P_N1]);
    if (point->lsp == P_N1 &&
        splitting < (1 - higgsino) * LEAST_WINO_SPLITTING + higgsino * LEAST_HIGGSINO_SPLITTING)
        note(notes, NOTE_WARNING,
             "the chargino lies only %.3g MeV above the LSP, where loops give about 165 MeV for a wino and "
             "350 MeV for a higgsino: the Sommerfeld resonances and sigma v today depend on it",
             1e3 * splitting);
    if (particle_is_sneutrino(point->lsp) && point->mass[point->lsp] > HEAVY_SNEUTRINO)
        note(notes, NOTE_WARNING,
             "the W and Z forces between sleptons are left out, and matter for so heavy a sneutrino: Omega "
             "h^2 has the photon's force only, and sigma v today has none");
}

particle lightest_coloured(const mssm *point)
{
    particle lightest = P_GLUINO;
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (particles[p].colours > 1 && fabs(point->mass[p]) < fabs(point->mass[lightest]))
            lightest = p;
    return lightest;
}

static bool is_stop(particle p)
{
    return p == P_ST_1 || p == P_ST_2;
}

/* A gluino turns into the LSP and two light quarks through a virtual squark. */
static double gluino_conversion(const mssm *point, double energy)
{
    double squark = HUGE_VAL;
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (particles[p].colours == 3 && !is_stop(p))
            squark = fmin(squark, point->mass[p]);
    return THREE_BODY_FACTOR * energy * pow(energy / squark, 4);
}

/* A stop turns into the LSP, a b quark and two light fermions through a virtual top and W. */
static double stop_conversion(const mssm *point, double mass, double energy)
{
    return FOUR_BODY_FACTOR * pow(energy, 8) / (pow(point->mass[P_W], 4) * square(point->sm.mt_pole) * mass);
}

bool conversions_are_fast(const mssm *point, particle partner, double temperature)
{
    if (partner == point->lsp || (partner != P_GLUINO && !is_stop(partner)))
        return true; /* any other squark needs only its own light quark */
    const double mass = fabs(point->mass[partner]);
    const double energy = mass - fabs(point->mass[point->lsp]) + THERMAL_ENERGY * temperature;
    const double rate =
        partner == P_GLUINO ? gluino_conversion(point, energy) : stop_conversion(point, mass, energy);
    return rate > NEEDED_OVER_HUBBLE * HUBBLE_FACTOR * square(temperature) / PLANCK_MASS;
}
