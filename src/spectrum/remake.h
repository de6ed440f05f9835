/* From a finished spectrum back to its card, so that it can be made anew with other inputs. */
#ifndef OMEGAH_SPECTRUM_REMAKE_H
#define OMEGAH_SPECTRUM_REMAKE_H

#include "slha/slha.h"

/* Replaces the spectrum by the blocks of its card. Fails with OMEGAH_BAD_INPUT unless all its inputs are
 * known. The caller frees `*doc` after a failure too. */
omegah_status reduce_to_card(slha **doc, note_list *notes, omegah_error *err);

/* Whether SPINFO 1 starts with this name. */
bool spectrum_is_from(const slha *spectrum, const char *program);

#endif
