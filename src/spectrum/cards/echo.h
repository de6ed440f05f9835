/* The inputs that a spectrum repeats, and the record of its whole card that omegah adds. */
#ifndef OMEGAH_SPECTRUM_CARDS_ECHO_H
#define OMEGAH_SPECTRUM_CARDS_ECHO_H

#include "spectrum/cards/card.h"

/* Whether every input that both the card and the spectrum have is the same in both. If not, `difference` says
 * which is not. EXTPAR 0 is left out, since generators report a scale that they found there. */
bool card_is_echoed(const card *c, const slha *spectrum, excerpt *difference);

/* Replaces the spectrum by one that also holds each block NAME of the card, as CARD_NAME. */
omegah_status card_record(const card *c, slha **spectrum, omegah_error *err);

/* The blocks of the card that the spectrum records; `*doc` is NULL if it records none. */
omegah_status card_recorded(const slha *spectrum, slha **doc, omegah_error *err);

#endif
