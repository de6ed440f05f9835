/* Finds where one point ends and the next starts, in a text that may hold several spectra or cards.
 *
 * SLHA has no mark for that, and a single point may repeat a block, to override an entry. So a repeated block
 * is only a candidate: the text is cut there once the blocks from there on show that they are a point of
 * their own. docs/scans.md states the rules for users. */
#ifndef OMEGAH_API_STREAM_SPLIT_H
#define OMEGAH_API_STREAM_SPLIT_H

#include "api/stream_sections.h"

void splitter_start(splitter *s);

/* The length of the first point in `content`; 0 while no second one has shown. Call it again with the same
 * text when that has grown. `is_all` says that it will not. */
size_t splitter_find(splitter *s, span content, bool is_all);

#endif
