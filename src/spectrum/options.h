/* How a spectrum is to be made, and what made it. */
#ifndef OMEGAH_SPECTRUM_OPTIONS_H
#define OMEGAH_SPECTRUM_OPTIONS_H

#include <stdatomic.h>
#include <stdbool.h>

/* All zeros gives the defaults. Only read, so threads may share one. */
typedef struct {
    /* "loop", "builtin" (the tree-level spectrum), "suspect", "softsusy", "spheno" or "isajet". With NULL, a
     * card that "builtin" can take goes to it, and any other to the first of the four programs that is
     * installed, or else to "loop". */
    const char *generator;
    /* Its executable. With NULL, $OMEGAH_SUSPECT or the like names it, or else it is on PATH. */
    const char *executable;
    /* In place of `generator`: a command that turns a card on standard input into a spectrum on standard
     * output. Split into words at blanks, with '...', "..." and \ as quotes; no shell sees it. */
    const char *command;
    double time_limit; /* seconds for one call of a generator; 0 means SPECTRUM_TIME_LIMIT */

    const char *const *overrides; /* "KEY=VALUE", applied in order */
    int override_count;

    /* With no generator named, every weak-scale card goes to "loop". */
    bool prefer_loop;
    /* "loop" matches to the Standard Model at the stop masses, not at M_Z. */
    bool match_at_stops;

    /* May be NULL. Once it is non-zero (a signal handler may set it), a running generator is ended with its
     * children within 50 ms, its folder is removed, and spectrum_make returns OMEGAH_GENERATOR. */
    const atomic_int *cancel;
    /* May be NULL. Counts the generators now running. A signal handler sets `cancel` first and then reads
     * this: at 0 nothing is left to clean up and none will start, so the process may end at once. */
    atomic_int *running;
} spectrum_options;

enum { SPECTRUM_TIME_LIMIT = 60 };

typedef enum {
    SPECTRUM_GIVEN,    /* the input was a spectrum already */
    SPECTRUM_BUILT_IN, /* tree-level sparticles, Higgs bosons to the leading two loops */
    SPECTRUM_GENERATED /* the loop-level spectrum or an external program, run just now */
} spectrum_source;

typedef struct {
    spectrum_source source;
    char program[64], version[64]; /* SPINFO 1 and 2; empty where the spectrum does not say */
    const char *found_generator;   /* where the choice fell to what is installed, its name; else NULL */
} spectrum_origin;

#endif
