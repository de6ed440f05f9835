/* Lower limits on sparticle masses from LEP, at 95% confidence. Masses are in GeV. */
#ifndef OMEGAH_OBSERVABLES_LEP_H
#define OMEGAH_OBSERVABLES_LEP_H

#include "base/error.h"
#include "model/mssm.h"

/* A limit that applies to the point and fails. The strings are static. */
typedef struct {
    particle sparticle;
    double mass, limit;   /* mass < limit */
    const char *validity; /* where the limit holds, such as "over 3 GeV above a neutralino LSP" */
    const char *source;
} lep_failure;

typedef struct {
    int count;
    lep_failure failure[PARTICLE_COUNT - P_FIRST_SPARTICLE]; /* for each sparticle, its strongest */

    /* How far the point lies within an excluded region: the least change of one mass that would take it out
     * of the limit in which it lies deepest. Negative for a point that passes. It is continuous in the
     * masses. */
    double depth;
} lep_result;

/* Each failure also draws a warning in `notes`, which may be NULL. */
void lep_check(const mssm *m, lep_result *out, note_list *notes);

#endif
