/* omegah's names as physicists write them, in gnuplot's enhanced text. Blanks come out as no-break spaces,
 * so that a label is one word to gnuplot. */
#ifndef OMEGAH_CLI_TYPESET_H
#define OMEGAH_CLI_TYPESET_H

#include <stdbool.h>
#include <stdio.h>

/* Writes the program's own text with each particle's name and each "->" typeset. */
void typeset_particles(FILE *out, const char *text);

/* These write nothing and return false for text that is not omegah's, which must then be shown as it is. */
bool typeset_particle(FILE *out, const char *name);
bool typeset_column(FILE *out, const char *name);      /* a quantity or parameter, with its unit */
bool typeset_constraints(FILE *out, const char *list); /* a cell of excluded_by */

#endif
