/* The words by which the headings of exclusion curves name a signal or a column. */
#ifndef OMEGAH_SIGNALS_CURVE_WORDS_H
#define OMEGAH_SIGNALS_CURVE_WORDS_H

#include "base/heading.h"

enum { SAYS_SI = 1, SAYS_SD = 2, SAYS_PROTON = 4, SAYS_NEUTRON = 8, SAYS_OTHER_TARGET = 16 };

/* Which of these a heading says. A lone p or n counts only beside SI or SD. */
unsigned signal_words_of(span heading);

/* The signal_kind that such words name; -1 unless they name exactly one. */
int signal_of_words(unsigned words);

/* How surely a column's heading names the observed limit, or the mass: 0 or less if it does not. */
int rank_as_limit(const plain_heading *h);
int rank_as_mass(const plain_heading *h);

#endif
