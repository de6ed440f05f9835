/* Lines and blocks of a spectrum in SLHA (hep-ph/0311123). A comment may be "". */
#ifndef OMEGAH_SPECTRUM_LOOP_BLOCKS_H
#define OMEGAH_SPECTRUM_LOOP_BLOCKS_H

#include "base/text.h"
#include "model/mssm.h"

/* The line that opens a block; `scale` is 0 for none. */
void write_heading(const char *name, double scale, const char *comment, text *out);

/* An entry with one index, and one with two. */
void write_value(int index, double value, const char *comment, text *out);
void write_cell(int i, int j, double value, const char *comment, text *out);

/* MASS, from the W on; and ALPHA with the six mixing matrices. */
void write_masses(const mssm *m, text *out);
void write_mixings(const mssm *m, text *out);

#endif
