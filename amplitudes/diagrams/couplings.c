/* Evaluates the generated polynomials. Couplings of three scalars, or of a scalar and two vectors, are in
 * GeV; the others have no dimension. amplitudes_ward checks them all through gauge invariance. */
#include "amplitudes/diagrams/couplings.h"

#include <stdlib.h>
#include <string.h>

void couplings_forget(couplings *c)
{
    memset(c->known, 0, sizeof c->known);
}

void couplings_forget_running(couplings *c)
{
    memset(c->known, 0, running_coupling_count * sizeof *c->known);
}

double couplings_compute(couplings *c, int index)
{
    const double *p = c->parameter;
    double sum = 0;
    for (int i = coupling_first[index]; i < coupling_first[index + 1]; i++) {
        const uint8_t *f = coupling_monomials[i].factor;
        _Static_assert(MONOMIAL_FACTORS == 8, "the product below has eight factors");
        sum += coupling_monomials[i].coefficient * ((p[f[0]] * p[f[1]]) * (p[f[2]] * p[f[3]])) *
               ((p[f[4]] * p[f[5]]) * (p[f[6]] * p[f[7]]));
    }
    c->known[index] = true;
    return c->value[index] = sum;
}

int state_of_pdg(int pdg)
{
    const int field = pdg == PDG_G0 ? F_G0 : abs(pdg) == PDG_G_CHARGED ? F_G_CHARGED : particle_of_pdg(pdg);
    return field < 0 ? -1 : state_of(field) + (pdg < 0);
}

int pdg_of_state(int state)
{
    const int field = field_of(state);
    const int pdg = field == F_G0 ? PDG_G0 : field == F_G_CHARGED ? PDG_G_CHARGED : particles[field].pdg;
    return state % 2 ? -pdg : pdg;
}

vertex_value vertex_coupling(couplings *c, int pdg_a, int pdg_b, int pdg_c)
{
    const int a = state_of_pdg(pdg_a), b = state_of_pdg(pdg_b), third = state_of_pdg(pdg_c);
    if (a < 0 || b < 0)
        return (vertex_value){0, 0};
    const uint16_t *first = &vertex_first[a * STATE_COUNT + b];
    for (const vertex_entry *v = vertex_table + first[0]; v < vertex_table + first[1]; v++)
        if (v->third == third)
            return (vertex_value){coupling_value(c, v->coupling[LEFT]),
                                  coupling_value(c, v->coupling[RIGHT])};
    return (vertex_value){0, 0};
}
