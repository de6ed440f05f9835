/* The options, as the rest of the library reads them. */
#ifndef OMEGAH_API_OPTIONS_H
#define OMEGAH_API_OPTIONS_H

#include "process/scheme.h"
#include "relic/relic.h"
#include "report/report.h"
#include "signals/exclusion.h"
#include "signals/nucleon.h"

/* In the order of --help. An option that reads another comes after it. */
typedef enum {
    OPTION_SET,
    OPTION_MSUGRA,
    OPTION_GENERATOR,
    OPTION_GENERATOR_PATH,
    OPTION_GENERATOR_COMMAND,
    OPTION_GENERATOR_TIMEOUT,
    OPTION_NO_DELTA_MB,
    OPTION_TREE,
    OPTION_MODE,
    OPTION_FREEZE_OUT,
    OPTION_BEPS,
    OPTION_CHANNEL_CUT,
    OPTION_DOF,
    OPTION_SOMMERFELD,
    OPTION_RUNNING_GAUGE,
    OPTION_UNCERTAINTY,
    OPTION_ONLY,
    OPTION_SKIP,
    OPTION_PAPER,
    OPTION_PHOTON_CUT,
    OPTION_VELOCITY,
    OPTION_FORM_FACTOR,
    OPTION_LIMIT_UNIT,
    OPTION_LIMIT_SIGNAL,
    OPTION_LIMIT,
    OPTION_SCALE,
    OPTION_APPEND,
    OPTION_BLOCKS,
    OPTION_COUNT
} option;

typedef struct {
    atomic_int cancel, running;
} interruption;

/* All zeros gives the defaults. */
struct omegah_options {
    char *given[OPTION_COUNT];   /* the text of each option that was set */
    double number[OPTION_COUNT]; /* its value, if it is a number, a switch or a choice */

    /* What the texts mean, worked out when they are set. */
    named_values overrides;
    msugra gut;
    dof_table *dof;
    unsigned only, skip, layouts;
    form_factors nucleon;
    exclusion_curve limit;

    interruption own, *interrupt; /* its own, or that of the options it was derived from */
};

const omegah_options *options_or_defaults(const omegah_options *options);

/* Fails with OMEGAH_USAGE, and suggests the nearest name. */
omegah_status option_find(span name, option *found, omegah_error *err);

/* What was set, or else the default. Without either, the number is 0 and the text NULL. A choice has the
 * number of its place in the list. */
double option_number(const omegah_options *o, option which);
bool option_is_on(const omegah_options *o, option which);
const char *option_text(const omegah_options *o, option which);

/* Bit 1 << part for each one to compute. */
unsigned options_parts(const omegah_options *o);

/* Refuses options that need a part which is left out. */
omegah_status options_check_parts(const omegah_options *o, omegah_error *err);

scheme_options options_for_scheme(const omegah_options *o);

/* Adds each option that bears on the results, defaults included. "set" and "msugra" are left to the next. */
void options_record(const omegah_options *o, named_values *list);

/* Adds the parameters that "msugra" and "set" give. */
void options_record_overrides(const omegah_options *o, named_values *list);
void record_msugra(const msugra *point, named_values *list);

/* Strings "KEY=VALUE" in the form that spectrum_options takes. Start from {0}. */
typedef struct {
    text strings;
    const char **item;
} assignments;

/* The spectrum options with `overrides` in place of the option "set". `storage` must outlive them, and is
 * freed by assignments_free whatever the status. */
omegah_status options_for_spectrum(const omegah_options *o, const named_values *overrides,
                                   assignments *storage, spectrum_options *out, omegah_error *err);
void assignments_free(assignments *storage);

/* Refuses a name that no input has. */
omegah_status overrides_check(const named_values *overrides, omegah_error *err);

#endif
