/* Choosing what makes the spectrum of a card, and running it. */
#ifndef OMEGAH_SPECTRUM_FROM_CARD_H
#define OMEGAH_SPECTRUM_FROM_CARD_H

#include "spectrum/cards/card.h"
#include "spectrum/options.h"

/* Checks the options that choose and limit the generator. Fails with OMEGAH_USAGE. */
omegah_status check_generator_options(const spectrum_options *options, omegah_error *err);

/* The card must be complete. The caller frees `*spectrum` after a failure too. */
omegah_status spectrum_from_card(const card *c, const spectrum_options *options, slha **spectrum,
                                 spectrum_source *source, note_list *notes, omegah_error *err);

#endif
