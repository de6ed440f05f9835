/* The values of the couplings, each computed from its generated polynomial when it is first needed. */
#ifndef OMEGAH_AMPLITUDES_COUPLINGS_H
#define OMEGAH_AMPLITUDES_COUPLINGS_H

#include "amplitudes/algebra/tables.h"
#include "amplitudes/model/parameters.h"

/* Plain data, but it changes as it is used: each thread needs its own. */
typedef struct {
    double parameter[PARAMETER_COUNT];
    double mass[PARTICLE_COUNT]; /* GeV; signed for Majorana fermions */
    bool known[COUPLINGS_MAX];
    double value[COUPLINGS_MAX];
} couplings;

/* To be called after changing `parameter`: all of them, or only those that run with the process. */
void couplings_forget(couplings *c);
void couplings_forget_running(couplings *c);

double couplings_compute(couplings *c, int index);

/* For an index from the vertex tables. */
static inline double coupling_value(couplings *c, int index)
{
    const int n = index < 0 ? -index : index;
    const double value = c->known[n] ? c->value[n] : couplings_compute(c, n);
    static const double sign[2] = {1, -1}; /* no processor could predict a branch here */
    return sign[index < 0] * value;
}

/* The state of a PDG code, Goldstone bosons included, and back. -1 for an unknown code. */
enum { PDG_G0 = 250, PDG_G_CHARGED = 251 };
int state_of_pdg(int pdg);
int pdg_of_state(int state);

/* The vertex of three incoming particles (a, b, c), given by PDG codes. With 1 and 2 the two of a kind, in
 * the order given, the Feynman rule is i times
 *
 *   two fermions, a scalar    vbar_1 (left P_L + right P_R) u_2
 *   two fermions, a vector    vbar_1 gamma^mu (left P_L + right P_R) u_2
 *   three scalars             left
 *   two scalars, a vector     left (p_1 - p_2)^mu
 *   a scalar, two vectors     left g^mu,nu
 *   three vectors             left [(p_a.b)(a.c) - (p_a.c)(a.b) + cyclic]
 *
 * times delta, T^a or i f^abc in colour. It is the derivative of the Lagrangian, so it holds the factors for
 * identical and Majorana particles. With D = d + i e Q A, (-11, 11, 22) gives left = right = e, and
 * (-5, 5, 25) is near -m_b/v. Majorana fermions have signed masses. A and G0 stand for i A and i G0, so their
 * propagators are minus a scalar's. Both numbers are 0 where there is no such vertex. */
typedef struct {
    double left, right;
} vertex_value;
vertex_value vertex_coupling(couplings *c, int pdg_a, int pdg_b, int pdg_c);

#endif
