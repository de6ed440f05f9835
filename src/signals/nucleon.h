/* Elastic scattering of the LSP on a proton or neutron at zero momentum transfer. */
#ifndef OMEGAH_SIGNALS_NUCLEON_H
#define OMEGAH_SIGNALS_NUCLEON_H

#include "model/mssm.h"
#include "signals/form_factors.h"

/* In pb, for each nucleon. For a sneutrino, the mean over particle and antiparticle; its `spin_dependent` is
 * 0. */
typedef struct {
    double spin_independent[2], spin_dependent[2];
    /* What an experiment with xenon would report as the spin-independent cross section on a nucleon. */
    double on_xenon;
} nucleon_cross_sections;

/* Fails with OMEGAH_UNPHYSICAL unless the LSP is a neutralino or a sneutrino. Delta m_b is m->delta_mb; a 0
 * there also turns off its counterparts for d and s. Notes on where tree level misleads go to `notes`,
 * which may be NULL. */
omegah_status nucleon_scattering(const mssm *m, const form_factors *f, nucleon_cross_sections *out,
                                 note_list *notes, omegah_error *err);

/* The same with the loops of W and Z (nucleon_loops.h), and with Delta m_b and its counterparts in the
 * vertices of squarks and higgsinos too. */
omegah_status nucleon_scattering_with_loops(const mssm *m, const form_factors *f, nucleon_cross_sections *out,
                                            note_list *notes, omegah_error *err);

#endif
