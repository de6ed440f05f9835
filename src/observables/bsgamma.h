/* BR(B -> Xs gamma) at next-to-leading order, as in appendix B of hep-ph/0405253 ("the paper"). */
#ifndef OMEGAH_OBSERVABLES_BSGAMMA_H
#define OMEGAH_OBSERVABLES_BSGAMMA_H

#include "model/delta_mb.h"
#include "observables/inputs.h"

/* The Wilson coefficients of O_7 (index 0) and O_8 (index 1) at the W mass. */
typedef struct {
    double leading[2], next[2];
} dipoles;

/* The contributions, which add up. The first two lack the tan(beta)-enhanced corrections. */
dipoles dipoles_of_sm(const susy_running *run);
dipoles dipoles_of_charged_higgs(const mssm *m, const susy_running *run);
dipoles dipoles_of_epsilons(const mssm *m, const susy_running *run);
dipoles dipoles_of_charginos(const mssm *m, const susy_running *run);

dipoles dipoles_of_mssm(const mssm *m, const susy_running *run);

/* The functions f_ij of gluon radiation, for photons above (1 - delta) m_b/2; f_28 is -f_27/3. */
typedef struct {
    double delta, f22, f27, f77, f78, f88;
} bremsstrahlung;

bremsstrahlung bremsstrahlung_at(const bsgamma_inputs *in, double delta);

/* The same at delta = 0.9, with the paper's fits in place of the integrals f_22 and f_27. */
bremsstrahlung bremsstrahlung_of_paper(const bsgamma_inputs *in);

/* The branching ratio for given coefficients. */
double bsgamma_from_dipoles(const dipoles *c, const sm_inputs *sm, const susy_running *run,
                            const bsgamma_inputs *in, const bremsstrahlung *f);

/* For photons above `photon_cut`, in GeV. Unless `paper`, both numbers are scaled to today's SM prediction.
 */
branching bsgamma(const mssm *m, const susy_running *run, bool paper, double photon_cut);

#endif
