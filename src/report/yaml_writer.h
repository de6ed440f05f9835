/* One YAML document through libyaml, in forms that YAML 1.1 and 1.2 read alike. */
#ifndef OMEGAH_REPORT_YAML_WRITER_H
#define OMEGAH_REPORT_YAML_WRITER_H

#include "report/named_values.h"

#include <yaml.h>

/* A failure sets `out->failed`, and the calls after it do nothing. */
typedef struct {
    yaml_emitter_t emitter;
    text *out;
    bool marked;
} yaml_writer;

/* `marked` puts the document between "---" and "...", so that documents can be concatenated. */
void writer_open(yaml_writer *w, text *out, bool marked);
void writer_close(yaml_writer *w);

/* Each writes `key` first, unless it is NULL. Keys and words are the program's own and need no quotes. */
typedef enum { ON_LINES, ON_ONE_LINE } writer_style;
void writer_begin_map(yaml_writer *w, const char *key, writer_style style);
void writer_end_map(yaml_writer *w);
void writer_begin_list(yaml_writer *w, const char *key, writer_style style);
void writer_end_list(yaml_writer *w);
void writer_word(yaml_writer *w, const char *key, const char *word);
void writer_integer(yaml_writer *w, const char *key, int value);
void writer_real(yaml_writer *w, const char *key, double value);  /* nine digits */
void writer_exact(yaml_writer *w, const char *key, double value); /* all digits */
void writer_codes(yaml_writer *w, const char *key, const int *pdg, int count);

/* Any text, quoted. Bytes that are not UTF-8, which YAML cannot hold, become '?'. */
void writer_text(yaml_writer *w, const char *key, const char *value);

void writer_settings(yaml_writer *w, const char *key, const named_values *list, writer_style style);

/* The keys that open each of omegah's documents: schema, program, version and file. */
void writer_preamble(yaml_writer *w, const char *file);

/* The keys "warnings" and "notes". */
void writer_notes(yaml_writer *w, const note_list *notes);

#endif
