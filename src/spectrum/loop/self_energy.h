/* One-loop self-energies and tadpoles of any field, in Feynman gauge: one formula for each kind of diagram,
 * summed over the generated tables. Results are real parts in GeV^2, or in GeV and GeV^3 as stated, without
 * their poles. Tadpoles are not inserted, since the vacuum values minimise the loop-corrected potential. */
#ifndef OMEGAH_SPECTRUM_LOOP_SELF_ENERGY_H
#define OMEGAH_SPECTRUM_LOOP_SELF_ENERGY_H

#include "amplitudes/diagrams/couplings.h"
#include "amplitudes/loops/loop_tables.h"
#include "spectrum/loop/two_point.h"

/* The couplings and tree-level masses that run in the loops. It changes as it is used. */
typedef struct {
    couplings couplings;
    propagator line[FIELD_COUNT];
    /* Whether this is the Standard Model in the MSbar scheme, and not the MSSM in DRbar'. It serves for
     * fermions and vector bosons. */
    bool standard;
} loop_model;

/* To be called after changing the parameters or masses in `m->couplings`. `scale` is Q. */
void loop_model_update(loop_model *m, double scale);

/* One row of the self-energy of the field's sector, with M^2 = m^2 - Pi. Columns are as in
 * diagrams_of_field[field].sector. For the Goldstone bosons the loops of ghosts are missing. */
void scalar_self_energy(loop_model *m, int field, double p2, double row[SECTOR_MAX]);

/* The transverse part, with M^2 = m^2 - Pi. */
double vector_self_energy(loop_model *m, int field, double p2);

/* The inverse propagator gains (pslash vector[c] + scalar[c]) P_c, for the incoming chirality c. So
 * M = m - (scalar[0] + scalar[1])/2 - m (vector[0] + vector[1])/2 without mixing; `scalar` is in GeV. */
typedef struct {
    double vector[2], scalar[2];
} fermion_terms;
void fermion_self_energy(loop_model *m, int field, double p2, fermion_terms row[SECTOR_MAX]);

/* M/m - 1 for a massive fermion that does not mix. */
double relative_mass_shift(loop_model *m, particle fermion);

/* Minus the derivative of the one-loop potential along h or H, in GeV^3. */
double tadpole(loop_model *m, int field);

#endif
