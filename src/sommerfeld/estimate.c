/* What can be said without solving anything.
 *
 * To first order, a force V = -alpha/r adds alpha sqrt(pi x) to the thermal average of S. Each kind of pair
 * is given a typical alpha: its channels' couplings, weighted with their usual shares of the annihilation. */
#include "sommerfeld/sommerfeld.h"

#include <math.h>

#include "base/constants.h"
#include "sommerfeld/sectors.h"

/* The x that stands for all the time after freeze-out, for a pair that stays as abundant as the LSP's. */
#define LATE_X 100.0

#define TYPICAL_ALPHA_S 0.11

/* GeV. With loops, a chargino lies further than this above a pure wino or higgsino. */
#define LEAST_WINO_SPLITTING 0.1
#define LEAST_HIGGSINO_SPLITTING 0.25

/* GeV. Z exchange alone adds alpha_2 m/(2 cos(theta_W) M_W) to a slow pair of sneutrinos: 7% at this mass. */
#define HEAVY_SNEUTRINO 300.0

static double strong_alpha(int pdg1, int pdg2)
{
    switch (particles[particle_of_pdg(pdg1)].colours * particles[particle_of_pdg(pdg2)].colours) {
    case 64:
        return 1.1 * TYPICAL_ALPHA_S;
    case 24:
        return 0.5 * TYPICAL_ALPHA_S;
    case 9: /* two equal squarks form a sextet; two different ones may form a triplet, which attracts */
        return (pdg1 == pdg2 ? -0.3 : 0.6) * TYPICAL_ALPHA_S;
    default:
        return 0;
    }
}

/* In units of alpha_2: 111 parts of a wino's rate feel 2 x 16 + 75 - 20, and a higgsino's nearly cancel. */
static double weak_charge(const mssm *point, particle p)
{
    const double wino = 87.0 / 111, higgsino = 0.1;
    if (p >= P_C1) {
        const double share = (square(point->umix[p - P_C1][0]) + square(point->vmix[p - P_C1][0])) / 2;
        return wino * share + higgsino * (1 - share);
    }
    const double *row = point->nmix[p - P_N1];
    return wino * square(row[1]) + higgsino * (square(row[2]) + square(row[3]));
}

double sommerfeld_estimate(const mssm *point, int pdg1, int pdg2)
{
    const particle a = particle_of_pdg(pdg1), b = particle_of_pdg(pdg2);
    const double mass = fabs(point->mass[point->lsp]);
    const double gap = (fabs(point->mass[a]) + fabs(point->mass[b])) / mass - 2;
    const double x = TYPICAL_X_F + (LATE_X - TYPICAL_X_F) / (1 + gap * LATE_X);
    if (a < P_N1 || b < P_N1) {
        const double charges = charge_coefficient(&(pair_state){.pdg = {pdg1, pdg2}});
        return (strong_alpha(pdg1, pdg2) - charges * point->sm.alpha_em) * sqrt(PI * x);
    }

    /* The W's mass screens the force once it exceeds the momentum. */
    const double alpha_2 = point->sm.alpha_em / square(point->sm.sin_theta_w);
    const double alpha = alpha_2 * sqrt(weak_charge(point, a) * weak_charge(point, b));
    return alpha / hypot(1 / sqrt(PI * x), point->mass[P_W] / (3 * mass));
}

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
             "h^2 "
             "has the photon's force only, and sigma v today has none");
}
