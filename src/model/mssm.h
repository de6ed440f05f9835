/* One validated MSSM point in SLHA1 conventions, with real mixing matrices. Plain data: it may be copied,
 * and it is never changed once read. Masses and trilinear couplings are in GeV. */
#ifndef OMEGAH_MODEL_MSSM_H
#define OMEGAH_MODEL_MSSM_H

#include "model/particle.h"
#include "model/qcd.h"

/* Standard Model inputs (paper Table 1). */
typedef struct {
    double alpha_em; /* at M_Z */
    double g_fermi;  /* GeV^-2 */
    double alpha_s;  /* at M_Z */
    double sin_theta_w;
    double mz;
    double mb_mb;
    double mt_pole;
    double mtau;
} sm_inputs;

typedef struct {
    sm_inputs sm;
    qcd qcd;

    /* Pole masses. Neutralinos and the gluino keep their sign; all others are >= 0. Neutralinos, charginos,
     * stops, sbottoms and staus are ordered by |mass|. The W has M_Z cos(theta_W), the b has m_b(m_b), and
     * the fermions of the first two generations have 0. */
    double mass[PARTICLE_COUNT];
    particle lsp;
    bool lsp_is_unstable; /* the file has a lighter gravitino or foreign sparticle, or lets `lsp` decay */

    /* The code under which the file's MASS block lists each particle. It is not the particle's own where the
     * file numbers its states otherwise: in SLHA2, 1000002 may be a stop. 0 in a point that no file gave. */
    int file_pdg[PARTICLE_COUNT];

    /* The states of a mixing matrix whose signs or rows were read otherwise than the file has them. */
    bool repaired[PARTICLE_COUNT];
    bool reversed[PARTICLE_COUNT]; /* the sfermions among them whose mixing angle has changed its sign */

    double mu, tan_beta; /* running, from HMIX */
    double alpha;        /* Higgs mixing angle */
    double m1, m2;       /* running gaugino masses */
    double a_top, a_bottom, a_tau, a_mu;

    /* Row: mass eigenstate. Column: gauge eigenstate, in SLHA's order. A row may have either sign. */
    double nmix[4][4], umix[2][2], vmix[2][2];
    double stopmix[2][2], sbotmix[2][2], staumix[2][2];

    double higgs_mass_error; /* the theory error of M_h that the spectrum states (DMASS 25); else 0 */

    double delta_mb; /* eps_b tan(beta) */
} mssm;

/* The file's code for a particle or antiparticle, given by a PDG code that particle_of_pdg knows. */
static inline int mssm_file_pdg(const mssm *m, int pdg)
{
    const int code = m->file_pdg[particle_of_pdg(pdg)];
    return code == 0 ? pdg : pdg < 0 ? -code : code;
}

#endif
