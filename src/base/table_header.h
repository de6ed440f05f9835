/* Finding the header of a user's table among the lines above its rows. */
#ifndef OMEGAH_BASE_TABLE_HEADER_H
#define OMEGAH_BASE_TABLE_HEADER_H

#include "base/table_line.h"

/* Reads up to the header that the options describe, or else up to the first row, and sets the columns. */
omegah_status find_header(table_reader *table, omegah_error *err);

#endif
