/* A user's table of degrees of freedom. */
#ifndef OMEGAH_PLASMA_DOF_FILE_H
#define OMEGAH_PLASMA_DOF_FILE_H

#include "base/text.h"

typedef struct {
    double temperature, h_eff, g_eff;
} dof_row;

/* Reads a table as docs/tables.md describes it; `name` is for messages. On success there are two or more
 * rows, positive and rising in T, which is in GeV, and the caller frees `rows`. */
omegah_status dof_parse(const char *name, span content, dof_row **rows, int *count, omegah_error *err);

/* The same for the file at `path`. */
omegah_status dof_read(const char *path, dof_row **rows, int *count, omegah_error *err);

#endif
