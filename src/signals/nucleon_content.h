/* What a nucleon holds of quarks and gluons, and the vertices through which the LSP reaches them. For the
 * files nucleon*.c alone. */
#ifndef OMEGAH_SIGNALS_NUCLEON_CONTENT_H
#define OMEGAH_SIGNALS_NUCLEON_CONTENT_H

#include "process/scheme.h"
#include "signals/form_factors.h"

/* A quark's number indexes the arrays here, and is the number of flavours that are lighter in QCD. */
_Static_assert(P_D == 0 && P_U == 1 && P_S == 2 && P_C == 3 && P_B == 4 && P_T == 5,
               "the quarks come first, in this order");
#define QUARKS (P_T + 1)
#define LIGHT_QUARKS (P_S + 1)

/* GeV. It gives the four lighter quarks their Yukawa couplings, and cancels in the result. */
#define TOKEN_MASS 1e-3

extern const particle squarks_of[QUARKS][2];

/* The vertices of one point, with every quark massive. */
typedef struct {
    scheme scheme;
    const mssm *m;
    double delta[QUARKS]; /* Delta m_b's counterparts for d and s; the b has it in the scheme's vertices */
} vertices;

/* The Yukawa couplings of d, s and b to Higgs bosons always have the factor 1/(1 + Delta). With
 * `delta_for_sparticles`, so have those in the vertices of squarks and higgsinos. */
void vertices_init(vertices *v, const mssm *m, bool delta_for_sparticles);

/* The vertex with the antiparticle of `a`, with `b` and with `c`. */
static inline vertex_value vertex(vertices *v, particle a, particle b, particle c)
{
    return vertex_coupling(&v->scheme.couplings, particle_conjugate(particles[a].pdg), particles[b].pdg,
                           particles[c].pdg);
}

/* For each nucleon, the operators' matrix elements over the nucleon's mass. */
typedef struct {
    double quark[2][QUARKS]; /* m_q qbar q */
    double gluon[2];         /* -alpha_s/(12 pi) G^2, with five flavours */
    double higgs[2][2]; /* the fields h and H around the nucleon: its couplings to them over M_h^2, M_H^2 */
} content;

content content_of(vertices *v, const form_factors *f);

/* The flavour that is to `n` what `q` is to the proton. */
static inline particle as_in_proton(particle q, nucleon n)
{
    return n == NEUTRON && q <= P_U ? P_D + P_U - q : q;
}

/* The share of the proton's momentum that a flavour other than the top carries, at a scale in GeV. */
double momentum_share(const mssm *m, particle q, double scale);

/* The exchange of h and H between a nucleon and the particle `probe`, over the nucleon's mass. */
static inline double higgs_exchange(vertices *v, const content *c, particle probe, nucleon n)
{
    return vertex(v, probe, probe, P_H_LIGHT).left * c->higgs[n][0] +
           vertex(v, probe, probe, P_H_HEAVY).left * c->higgs[n][1];
}

#endif
