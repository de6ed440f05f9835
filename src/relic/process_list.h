/* Which pairs of sparticles annihilate, and into what. Each process that is listed is sampled at level 0.
 * The functions that return bool return false if memory runs out. */
#ifndef OMEGAH_RELIC_PROCESS_LIST_H
#define OMEGAH_RELIC_PROCESS_LIST_H

#include "relic/rate_set.h"

/* The bosons that two sparticles can form in the s channel. */
enum { RESONANCE_COUNT = 6 };
extern const particle resonances[RESONANCE_COUNT];

/* The threshold of the first two of `state`, in GeV and in y. */
double pair_mass(const rate_set *rates, const int *state);
double pair_y(const rate_set *rates, const int *state);

/* The number of ordered pairs that a pair of the list stands for, less what the Beps cut fades out. */
double pair_factor(const rate_set *rates, const int *pair);

/* One past the last process with the same initial pair as p. */
rate_process *pair_end(const rate_set *rates, rate_process *p);

/* Makes room for `more` processes, which may move the list. */
bool reserve_processes(rate_set *rates, int more);

/* The reaction at its pair's scales, with its widths. False if it has no diagram. */
bool build_process(rate_set *rates, const int state[4], reaction *r);

/* Replaces the samples of `p`, whose reaction is `r`. */
bool sample_at_level(rate_set *rates, omegah_mode mode, const reaction *r, int level, rate_process *p);

/* Starts the list with the processes that the Boltzmann factor hardly suppresses. */
bool list_leading_processes(rate_set *rates, const relic_options *options);

/* After rates_weigh: completes the list, with `part` and `total`. A process is left out unseen if even a very
 * large cross section would give it less than `tolerance` times the total. */
bool list_suppressed_processes(rate_set *rates, const relic_options *options, double tolerance);

/* After rates_weigh: what the pairs beyond the Beps cut would add to `total`, relative to it. The first is a
 * generous guess. The second samples those within the wider cut of `options`, and leaves the list as it was.
 */
double guess_beyond_cut(const rate_set *rates, double x_f);
bool sample_beyond_cut(rate_set *rates, const relic_options *options, double tolerance, double *share);

#endif
