/* Writes the tables of couplings and vertices that amplitudes/algebra/tables.h describes. */
#ifndef OMEGAH_GENERATOR_WRITE_VERTICES_H
#define OMEGAH_GENERATOR_WRITE_VERTICES_H

#include "amplitudes/algebra/vertices.h"

void write_vertices(FILE *out, lagrangian *l);

#endif
