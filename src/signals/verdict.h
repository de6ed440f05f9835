/* Is this point allowed, and if not, by what? docs/verdict.md states each constraint and its error. */
#ifndef OMEGAH_SIGNALS_VERDICT_H
#define OMEGAH_SIGNALS_VERDICT_H

#include "observables/lep.h"
#include "observables/observables.h"
#include "process/annihilation.h"
#include "signals/published_limits.h"

enum { USER_CURVES_MAX = 16 };

/* Each observable has the number CONSTRAINT_OBSERVABLE + its own, whether or not it is judged. */
enum {
    CONSTRAINT_RELIC,
    CONSTRAINT_CHARGED_LSP,
    CONSTRAINT_HIGGS_MASS,
    CONSTRAINT_OBSERVABLE,
    CONSTRAINT_LEP = CONSTRAINT_OBSERVABLE + OBSERVABLE_COUNT,
    CONSTRAINT_DIRECT,
    CONSTRAINT_CURVE,
    CONSTRAINT_COUNT = CONSTRAINT_CURVE + USER_CURVES_MAX
};
_Static_assert(CONSTRAINT_COUNT <= 32, "a set of constraints is one unsigned");

/* "relic", "bsgamma", "limit_1"; NULL for an observable that is not judged. */
const char *constraint_name(int which);

typedef struct {
    unsigned left_out;    /* bit 1 << constraint */
    bool all_dark_matter; /* too little dark matter fails too */
    int curve_count;
    const exclusion_curve *curve;
} verdict_options;

/* What a run has found. A pointer is NULL, and a number NaN, where it has not. */
typedef struct {
    const mssm *model;
    double omega_h2, higgs_mass_error;
    const observables *observed;
    const lep_result *lep;
    double signal[SIGNAL_COUNT]; /* rescaled to the LSP's share of the dark matter */
    const annihilation_table *annihilation;
} findings;

typedef struct {
    int count;
    omegah_constraint item[CONSTRAINT_COUNT];
    double chi2;
    double direct_ratio, last_curve_ratio; /* signal over limit, even if left out; NaN if there is none */
} verdict;

extern const measurement measured_higgs_mass;

/* Says in `notes` where a limit does not reach, and what lies in the neutrino fog. */
void verdict_judge(const findings *found, const verdict_options *options, verdict *out, note_list *notes);

#endif
