/* The constraints that users hold next to the relic density. One call computes those that are chosen. */
#ifndef OMEGAH_OBSERVABLES_OBSERVABLES_H
#define OMEGAH_OBSERVABLES_OBSERVABLES_H

#include <stdbool.h>

#include "base/error.h"
#include "model/mssm.h"

typedef enum {
    OBSERVABLE_BSGAMMA,   /* BR(B -> Xs gamma) */
    OBSERVABLE_BSMUMU,    /* BR(Bs -> mu mu) */
    OBSERVABLE_A_MU,      /* the sparticles' share of (g - 2)/2 of the muon */
    OBSERVABLE_DELTA_RHO, /* the sfermions' share of the rho parameter */
    OBSERVABLE_LEP,       /* the value is the number of mass limits that fail */
    OBSERVABLE_COUNT
} observable;

#define OBSERVABLES_ALL ((1U << OBSERVABLE_COUNT) - 1)

/* "bsgamma", "bsmumu", "a_mu", "delta_rho", "lep". */
const char *observable_name(observable which);

typedef struct {
    unsigned chosen;   /* bit 1 << observable for each one that is wanted */
    bool paper;        /* the paper's inputs and approximations of 2004 in place of today's */
    double photon_cut; /* lowest photon energy of B -> Xs gamma in GeV; 0 for 1.6, or 0.24 with `paper` */
} observable_options;

/* A photon_cut other than 0 must lie in this range; otherwise B -> Xs gamma has the status OMEGAH_USAGE. */
#define PHOTON_CUT_MIN 0.1
#define PHOTON_CUT_MAX 2.1

/* What to hold a value against. For a_mu and Delta rho it is the measurement less the SM prediction. */
typedef struct {
    double value, error; /* one standard deviation */
    const char *source;  /* a static string; NULL if there is no measurement for these options */
} measurement;

typedef struct {
    bool chosen;          /* if not, the rest is empty */
    omegah_status status; /* if not OMEGAH_OK, `problem` says why and there are no numbers */
    char problem[200];
    double value;
    double sm, sm_error; /* the same quantity in the SM, and its error: 0 but for the two branching ratios */
    measurement measured;
} observable_result;

/* A LEP limit that applies to the point and fails. The strings are static. */
typedef struct {
    particle sparticle;
    double mass, limit;   /* GeV; mass < limit */
    const char *validity; /* where the limit holds, such as "more than 3 GeV above the lightest neutralino" */
    const char *source;
} lep_failure;

enum { LEP_FAILURES_MAX = PARTICLE_COUNT - P_FIRST_SPARTICLE }; /* one for each sparticle, its strongest */

typedef struct {
    observable_result result[OBSERVABLE_COUNT];
    double photon_cut; /* the one used, GeV */
    int lep_count;
    lep_failure lep[LEP_FAILURES_MAX];

    /* Filled whatever is chosen. */
    double higgs_mass; /* the light Higgs, GeV */
    measurement higgs_mass_measured;
    particle lsp;
    double bino, wino, higgsino; /* fractions of the lightest neutralino, whether or not it is the LSP */
} observables;

/* Never fails as a whole: see each result's status. Warnings go to `notes`, which may be NULL. */
void observables_compute(const mssm *m, const observable_options *options, observables *out,
                         note_list *notes);

#endif
