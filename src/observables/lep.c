/* LEP's lower limits on sparticle masses, at 95% confidence and in GeV. Each row names its source.
 *
 * A search for decay products loses its power when they are soft, so each limit carries its conditions. The
 * chargino's also depend on the electron's sneutrino, whose exchange interferes destructively with photon and
 * Z in e+ e- -> ~1+ ~1-; the other sneutrinos play no part in that. tests/observables/test_lep.c checks that
 * the conditions leave no hole. */
#include "observables/lep.h"

#include <math.h>
#include <stdint.h>

#include "base/constants.h"

#define BIT(p) (UINT64_C(1) << (p))
#define SELECTRONS (BIT(P_SE_L) | BIT(P_SE_R))
#define SMUONS (BIT(P_SMU_L) | BIT(P_SMU_R))
#define SNEUTRINOS (BIT(P_SNU_E) | BIT(P_SNU_MU) | BIT(P_SNU_TAU))
#define LIGHT_SQUARKS                                                                                        \
    (BIT(P_SD_L) | BIT(P_SU_L) | BIT(P_SS_L) | BIT(P_SC_L) | BIT(P_SD_R) | BIT(P_SU_R) | BIT(P_SS_R) |       \
     BIT(P_SC_R))

/* The sneutrino couples to the wino in a chargino. Below this share it changes the rate by some 10% at most.
 */
#define WINO_SHARE_THAT_MATTERS 0.1

_Static_assert(PARTICLE_COUNT <= 64, "a set of sparticles is one 64-bit word");

typedef struct {
    uint64_t sparticles;
    double limit;     /* GeV */
    double gap;       /* if not 0, the sparticle must lie more than this above a neutral LSP */
    double sneutrino; /* the electron's sneutrino must not be lighter than this */
    const char *validity, *source;
} lep_limit;

// clang-format off
static const lep_limit limits[] = {
    {BIT(P_C1), 103.5, 10, 300, "over 10 GeV above a neutral LSP, a higgsino or ~ne above 300 GeV", "LEPSUSYWG/01-03.1"},
    {BIT(P_C1), 94, 5, 94, "over 5 GeV above a neutral LSP, a higgsino or ~ne above 94 GeV", "LEP, as applied by SuperIso"},
    {BIT(P_C1), 91.9, 0, 500, "any gap, a higgsino or ~ne above 500 GeV", "LEPSUSYWG/02-04.1"},
    {BIT(P_C1), 88.4, 3, 94, "over 3 GeV above a neutral LSP, a higgsino or ~ne above 94 GeV", "DELPHI, as applied by DarkSUSY"},
    {BIT(P_C1), 73.1, 10, 0, "over 10 GeV above a neutral LSP", "LEP, the weakest that micrOMEGAs applies for any sneutrino"},
    {BIT(P_C1), 59.8, 0, 300, "any gap, a higgsino or ~ne above 300 GeV", "DELPHI, 189 GeV"},
    {BIT(P_C1), 56, 0, 0, "always", "precision data at the Z, after Maltoni, hep-ph/0003315"},
    {SELECTRONS, 99.4, 15, 0, "over 15 GeV above a neutral LSP", "LEP, as applied by micrOMEGAs"},
    {SELECTRONS, 87.1, 5, 0, "over 5 GeV above a neutral LSP", "OPAL, as applied by DarkSUSY"},
    {SMUONS, 94, 10, 0, "over 10 GeV above a neutral LSP", "LEP, as applied by SuperIso"},
    {SMUONS, 82.3, 3, 0, "over 3 GeV above a neutral LSP", "OPAL, as applied by DarkSUSY"},
    {SELECTRONS | SMUONS, 41, 0, 0, "always", "LEP, as applied by DarkSUSY"},
    {BIT(P_STAU_1), 81.9, 15, 0, "over 15 GeV above a neutral LSP", "LEP, as applied by SuperIso"},
    {BIT(P_STAU_1), 73, 10, 0, "over 10 GeV above a neutral LSP", "LEP, as applied by DarkSUSY"},
    {BIT(P_STAU_1), 26.3, 0, 0, "always", "DELPHI, hep-ex/0311019, for any mixing"},
    {SNEUTRINOS, 43, 0, 0, "always", "width of the Z"},
    {BIT(P_ST_1), 95.7, 10, 0, "over 10 GeV above a neutral LSP", "LEP, as applied by SuperIso"},
    {BIT(P_ST_1), 86.4, 5, 0, "over 5 GeV above a neutral LSP", "LEP, as applied by DarkSUSY"},
    {BIT(P_ST_1), 63, 0, 0, "always", "LEP, as applied by micrOMEGAs"},
    {BIT(P_SB_1), 89, 8, 0, "over 8 GeV above a neutral LSP", "LEP, as applied by micrOMEGAs"},
    {BIT(P_SB_1), 40, 0, 0, "always", "that of the other squarks; a sbottom mixed to decouple from the Z may evade it"},
    {LIGHT_SQUARKS, 40, 0, 0, "always", "LEP, as applied by micrOMEGAs"},
};
// clang-format on

/* The energy that the visible products of a sparticle's decay can have: its gap to the lightest neutralino,
 * or for a chargino also to a sneutrino, which it reaches by emitting a lepton. A sneutrino that lies below
 * the neutralino does not spoil a search, since the neutralino then decays unseen. */
static double gap_to_invisible(const mssm *m, particle p)
{
    const bool lsp_is_reached = m->lsp == P_N1 || (p == P_C1 && particle_is_sneutrino(m->lsp));
    if (!lsp_is_reached && !particle_is_sneutrino(m->lsp))
        return 0;
    return fabs(m->mass[p]) - fabs(m->mass[lsp_is_reached ? m->lsp : P_N1]);
}

/* How far a sparticle lies within a limit and all its conditions; negative outside. */
static double depth_in(const lep_limit *l, const mssm *m, particle p)
{
    double depth = l->limit - fabs(m->mass[p]);
    if (l->gap > 0)
        depth = fmin(depth, gap_to_invisible(m, p) - l->gap);
    if (l->sneutrino > 0 && square(m->vmix[0][0]) > WINO_SHARE_THAT_MATTERS)
        /* A sneutrino exactly at the edge is heavy enough. */
        depth = fmin(depth, nextafter(m->mass[P_SNU_E], INFINITY) - l->sneutrino);
    return depth;
}

void lep_check(const mssm *m, lep_result *out, note_list *notes)
{
    out->count = 0;
    out->depth = -INFINITY;
    uint64_t failed = 0;
    const lep_limit *strongest[PARTICLE_COUNT];
    for (const lep_limit *l = limits; l < limits + COUNT_OF(limits); l++)
        for (uint64_t rest = l->sparticles; rest; rest &= rest - 1) {
            const particle p = (particle)__builtin_ctzll(rest);
            const double depth = depth_in(l, m, p);
            out->depth = fmax(out->depth, depth);
            if (depth > 0 && (!(failed & BIT(p)) || l->limit > strongest[p]->limit)) {
                failed |= BIT(p);
                strongest[p] = l;
            }
        }
    for (; failed; failed &= failed - 1) {
        const particle p = (particle)__builtin_ctzll(failed);
        const lep_limit *l = strongest[p];
        out->failure[out->count++] = (lep_failure){p, fabs(m->mass[p]), l->limit, l->validity, l->source};
        note(notes, NOTE_WARNING, "%s has %.1f GeV, below the LEP limit of %g GeV", particles[p].name,
             fabs(m->mass[p]), l->limit);
    }
}
