/* The verdict in each format. */
#ifndef OMEGAH_REPORT_VERDICT_REPORT_H
#define OMEGAH_REPORT_VERDICT_REPORT_H

#include "report/yaml_writer.h"
#include "signals/verdict.h"

/* Appends the names of the constraints in this state, parted by commas: a cell of a table. */
void verdict_write_names(const verdict *v, omegah_constraint_state state, text *out);

/* The same as a YAML list. */
void verdict_write_list(const verdict *v, omegah_constraint_state state, const char *key, yaml_writer *w);

/* Each constraint with its numbers. */
void verdict_write_slha(const verdict *v, text *out);
void verdict_write_yaml(const verdict *v, yaml_writer *w);

#endif
