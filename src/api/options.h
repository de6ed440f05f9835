/* The options, as the rest of the library reads them. */
#ifndef OMEGAH_API_OPTIONS_H
#define OMEGAH_API_OPTIONS_H

#include "api/limit_curves.h"
#include "api/option_list.h"
#include "process/scheme.h"
#include "relic/relic.h"
#include "report/report.h"
#include "signals/nucleon.h"

#define OPTION_ID(id, ...) OPTION_##id,
typedef enum { OPTIONS(OPTION_ID) OPTION_COUNT } option;

typedef enum {
    TAKES_NOTHING,
    TAKES_NUMBER,
    TAKES_CHOICE, /* one of the words of info.argument */
    TAKES_TEXT,
    TAKES_LIST, /* parted by commas; setting it again adds to it */
    TAKES_PATHS /* likewise, but parted by line ends, since a path may hold a comma */
} option_kind;

/* Works out what a text or a whole list means. Changes nothing if it fails. */
typedef omegah_status option_action(omegah_options *o, const char *value, omegah_error *err);

typedef struct {
    omegah_option_info info;
    option_kind kind;
    bool in_best;       /* a switch that "best" turns on, unless it is set itself */
    bool unrecorded;    /* has no bearing on the results, or is recorded elsewhere */
    const char *preset; /* the default, as it would be typed */
    double min, max;    /* of a number */
    option_action *apply;
} option_spec;

extern const option_spec option_table[OPTION_COUNT];

value_type option_value_type(option which);

/* Whether this value of the option is the path of a file that it reads, or a list of such. */
bool option_names_file(option which, const char *value);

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
    uint64_t dof_digest;
    unsigned only, skip, layouts, constraints_left_out;
    form_factors nucleon;
    limit_curves limits;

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

/* The options of the default run that stands beside "best". `plain` borrows from `o`, and is not freed. */
void options_without_best(const omegah_options *o, omegah_options *plain);

/* Bit 1 << part for each one to compute. */
unsigned options_parts(const omegah_options *o);

/* Refuses options that need a part which is left out. */
omegah_status options_check_parts(const omegah_options *o, omegah_error *err);

scheme_options options_for_scheme(const omegah_options *o);

/* Adds each option that bears on the results, defaults included. "set" and "msugra" are left to the next. */
void options_record(const omegah_options *o, named_values *list);

/* Adds "dof-digest" and "limit-digest", which change with the numbers in the files that these options name.
 */
void options_record_digests(const omegah_options *o, named_values *list);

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
