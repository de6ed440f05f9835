/* Pictures. gnuplot gets one script on standard input, made of data and a template from share/plot. */
#ifndef OMEGAH_CLI_PICTURE_H
#define OMEGAH_CLI_PICTURE_H

#include "cli/output.h"

/* Whether the path ends in .svg, .png or .pdf, or in .gp for the script itself. */
bool is_picture(const char *path);

/* How many standard deviations the Planck band reaches to either side. */
enum { BAND_SIGMAS = 2 };

/* In percent. Large text stays legible when a picture is shrunk to one column of a paper. */
typedef enum { TEXT_SMALL = 110, TEXT_LARGE = 140 } text_size;

/* Starts the script for the picture that --output names. The size is in pixels. */
omegah_status picture_begin(const arguments *args, int width, int height, text_size size, draft *script);

/* Sets a string variable. The text goes in as data, so gnuplot never reads it as a command. */
void picture_text(draft *script, const char *variable, const char *content);

/* The same, but typeset if `typeset` knows the text. The variable VARIABLE_typeset tells whether it did. */
void picture_label(draft *script, const char *variable, const char *content,
                   bool (*typeset)(FILE *, const char *));

/* Adds the data block $name. `table` must be the program's own text, in whole lines. */
void picture_table(draft *script, const char *name, const char *table);

/* The same, with the particles typeset. */
void picture_table_of_particles(draft *script, const char *name, const char *table);

/* Unless `status` is a failure, adds the template, draws, and writes the picture. Frees the script. */
omegah_status picture_finish(const arguments *args, omegah_status status, draft *script,
                             const char *template);

#endif
