/* Telling a second point from a block that is merely repeated. Private to this folder. */
#ifndef OMEGAH_SLHA_REPEATS_H
#define OMEGAH_SLHA_REPEATS_H

#include "slha/slha.h"

/* Fails with OMEGAH_BAD_INPUT if the document holds two different spectra or input cards. */
omegah_status slha_check_one_point(const slha *doc, omegah_error *err);

#endif
