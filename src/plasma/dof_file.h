/* A user's table of degrees of freedom. */
#ifndef OMEGAH_PLASMA_DOF_FILE_H
#define OMEGAH_PLASMA_DOF_FILE_H

#include "base/text.h"

typedef struct {
    double temperature, h_eff, g_eff;
} dof_row;

/* Reads rows "T h_eff g_eff" in rising or falling order of T; `name` is for messages. On success there are
 * two or more, positive and rising in T, and the caller frees `rows`. */
omegah_status dof_parse(const char *name, span content, dof_row **rows, int *count, omegah_error *err);

/* The same for the file at `path`. */
omegah_status dof_read(const char *path, dof_row **rows, int *count, omegah_error *err);

#endif
