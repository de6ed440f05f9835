/* Finding words and units in the titles and column headings of users' tables. */
#ifndef OMEGAH_BASE_HEADING_H
#define OMEGAH_BASE_HEADING_H

#include "base/text.h"

/* A heading in lower case and without the marks of LaTeX, so that "cm$^{2}$", "cm^2" and "cm**2" are all
 * "cm2". Superscript digits and a Greek sigma or rho are spelt out. What is too long is cut. */
typedef struct {
    char text[400];
} plain_heading;
plain_heading heading_made_plain(span heading);

/* Where `word` first stands with no letter or digit next to it; NULL if it does not. A space in `word` also
 * matches '-' and '_'. */
const char *heading_find(const plain_heading *heading, const char *word);

/* Whether one of `words`, which '|' parts, stands there. */
bool heading_has(const plain_heading *heading, const char *words);

/* A unit of energy, in GeV. */
typedef struct {
    const char *name;
    double size;
} energy_unit;

/* The unit of energy that a heading states; NULL if it has none. In a title, unlike the heading of a column,
 * it must be written as a unit is ("[TeV]", "m/TeV", "in TeV"), lest "13 TeV" count. */
const energy_unit *heading_energy_unit(const plain_heading *heading, bool is_title);

/* Whether the heading says that the numbers are logarithms or carry a factor, as "[10^-45 cm^2]" does. */
bool heading_is_scaled(const plain_heading *heading);

#endif
