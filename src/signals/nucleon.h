/* Elastic scattering of the LSP on a proton or neutron at zero momentum transfer. */
#ifndef OMEGAH_SIGNALS_NUCLEON_H
#define OMEGAH_SIGNALS_NUCLEON_H

#include "base/error.h"
#include "base/text.h"
#include "model/mssm.h"

#define NUCLEON_MASS 0.939 /* GeV; the mean of proton and neutron */

typedef enum { PROTON, NEUTRON } nucleon;

/* The last index runs over d, u, s. */
typedef struct {
    double scalar[2][3]; /* <N| m_q qbar q |N>/m_N, for each nucleon */
    double spin[3];      /* Delta q in the proton; d and u change places in the neutron */
} form_factors;

extern const form_factors default_form_factors;

/* The share of the proton's momentum that quark and antiquark carry together, for d, u, s, c and b. */
enum { PARTON_FLAVOURS = 5 };
extern const double momentum_shares_at_mz[PARTON_FLAVOURS];

/* Sets one by name: fd_p fu_p fs_p fd_n fu_n fs_n delta_d delta_u delta_s. Fails with OMEGAH_USAGE for
 * another name or an impossible value. */
omegah_status form_factor_set(form_factors *f, span name, double value, omegah_error *err);

/* For listing them: the name and value of number `index`. */
enum { FORM_FACTOR_COUNT = 9 };
const char *form_factor_name(int index);
double form_factor_value(const form_factors *f, int index);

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
