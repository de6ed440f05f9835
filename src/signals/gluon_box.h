/* The loop of a quark and its squark through which a neutralino scatters on gluons. For a heavy quark it
 * stands in for squark exchange at tree level, which has a false pole at m_squark = m_chi + m_q. */
#ifndef OMEGAH_SIGNALS_GLUON_BOX_H
#define OMEGAH_SIGNALS_GLUON_BOX_H

/* With the vertex qbar (a + b gamma_5) chi squark, the Lagrangian gains chibar chi G^2 alpha_s/(16 pi) times
 * (a^2 + b^2) even + (a^2 - b^2) odd, in GeV^-3. */
typedef struct {
    double even, odd;
} gluon_box;

/* For masses in GeV, with 0 <= neutralino < quark + squark. */
gluon_box gluon_box_of_heavy_quark(double neutralino, double quark, double squark);

/* The part with hard momenta only; the rest is in the nucleon's content of that quark. */
gluon_box gluon_box_of_light_quark(double neutralino, double squark);

#endif
