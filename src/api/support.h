/* Small things that the public functions share. */
#ifndef OMEGAH_API_SUPPORT_H
#define OMEGAH_API_SUPPORT_H

#include "base/text.h"

/* Gives a buffer to the caller and leaves it {0}. If memory ran out, frees it and fails. */
omegah_status hand_over(text *from, omegah_text *to, omegah_error *err);

/* The note of this kind with number `index`; NULL if there is none. */
const char *note_at(const note_list *notes, note_kind kind, int index);

/* Fails with OMEGAH_USAGE unless the MSSM has this particle. */
omegah_status check_particle(int pdg, omegah_error *err);

#define fail_format(format, err) fail(err, OMEGAH_USAGE, "there is no format number %d", (int)(format))

#endif
