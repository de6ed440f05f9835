/* Whether a spectrum is the point that a card describes, judged by its running parameters. */
#ifndef OMEGAH_SPECTRUM_AUDIT_H
#define OMEGAH_SPECTRUM_AUDIT_H

#include "spectrum/cards/card.h"
#include "spectrum/loop/running.h"

typedef struct {
    enum { AUDIT_AGREES, AUDIT_DIFFERS, AUDIT_UNDECIDED } verdict;
    excerpt reason; /* the entry that differs, or what is missing for a decision */
    /* GeV. What the trilinear couplings of the first two generations lack; 0 where they are right. They do
     * not feed back into the running, so a generator that loses them still makes the right masses. */
    double light_trilinear_shift[YUKAWA_COUNT];
} audit;

/* The card must be complete. `unknown_program` widens the tolerances, for a program whose renormalisation
 * group equations may be of another order. */
audit audit_spectrum(const card *c, const slha *spectrum, bool unknown_program);

/* Adds the shifts to the spectrum, with a note. */
void audit_mend_trilinears(const audit *found, slha *spectrum, note_list *notes);

#endif
