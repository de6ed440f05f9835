/* The collider and flavour observables that users hold next to the relic density. */
#ifndef OMEGAH_OBSERVABLES_OBSERVABLES_H
#define OMEGAH_OBSERVABLES_OBSERVABLES_H

#include <stdbool.h>

#include "base/error.h"
#include "model/mssm.h"
#include "observables/observable_list.h"

#define OBSERVABLE_ID(id, ...) OBSERVABLE_##id,
typedef enum { OBSERVABLES(OBSERVABLE_ID) OBSERVABLE_COUNT } observable;

#define OBSERVABLES_ALL ((1U << OBSERVABLE_COUNT) - 1)

typedef struct {
    unsigned chosen;   /* bit 1 << observable for each one that is wanted */
    bool paper;        /* the paper's inputs and approximations of 2004 in place of today's */
    double photon_cut; /* lowest photon energy of B -> Xs gamma in GeV; 0 for 1.6, or 0.24 with `paper` */
} observable_options;

/* A photon_cut other than 0 must lie in this range; otherwise B -> Xs gamma has the status OMEGAH_USAGE. */
#define PHOTON_CUT_MIN 0.1
#define PHOTON_CUT_MAX 2.1

/* What to hold a value against. For a share of the sparticles, it is the measurement less the SM prediction.
 */
typedef struct {
    double value, error; /* one standard deviation */
    const char *source;  /* a static string; NULL if there is no measurement for these options */
} measurement;

typedef struct {
    double value;
    double sm;           /* the same quantity in the SM, where the row reports it */
    double theory_error; /* of `value`, one standard deviation */
    measurement measured;
    double upper_limit; /* at 95% CL, where the row is LIMITED */
} prediction;

/* What each observable's file defines. `out` starts as all zeros. Warnings go to `notes`, which may be NULL.
 */
typedef omegah_status observable_function(const mssm *m, const observable_options *options, prediction *out,
                                          note_list *notes, omegah_error *err);
#define OBSERVABLE_FUNCTION(id, name, ...) observable_function observe_##name;
OBSERVABLES(OBSERVABLE_FUNCTION)

typedef struct {
    const char *name, *unit;
    enum {
        USE_NOT_JUDGED, /* reported, but it excludes no point */
        USE_MEASURED,   /* must agree with `measured` */
        USE_LIMITED     /* must stay below `upper_limit` */
    } use;
    observable_function *observe;
} observable_spec;

extern const observable_spec observable_table[OBSERVABLE_COUNT];

typedef struct {
    bool chosen;          /* if not, the rest is empty */
    omegah_status status; /* if not OMEGAH_OK, `problem` says why and there are no numbers */
    char problem[NOTE_LENGTH];
    union {
        prediction predicted;
        double value; /* its first member */
    };
} observable_result;

typedef struct {
    observable_result result[OBSERVABLE_COUNT];
} observables;

/* Computes those that are chosen. Never fails as a whole: see each result's status. */
void observables_compute(const mssm *m, const observable_options *options, observables *out,
                         note_list *notes);

#endif
