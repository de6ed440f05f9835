/* Choosing what makes the spectrum of a card, and running it. */
#ifndef OMEGAH_SPECTRUM_FROM_CARD_H
#define OMEGAH_SPECTRUM_FROM_CARD_H

#include "spectrum/cards/card.h"
#include "spectrum/options.h"

/* Checks the options that choose and limit the generator. Fails with OMEGAH_USAGE. */
omegah_status check_generator_options(const spectrum_options *options, omegah_error *err);

/* The card must be complete. The caller frees `*spectrum` after a failure too. */
omegah_status spectrum_from_card(const card *c, const spectrum_options *options, slha **spectrum,
                                 spectrum_origin *origin, note_list *notes, omegah_error *err);

/* The `found_generator` of an origin, as this machine would give it now. */
const char *spectrum_found_generator(void);

/* Whether the spectrum records that it was made with `match_at_stops`. */
bool is_matched_at_stops(const slha *spectrum);

#endif
