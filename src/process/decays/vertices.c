#include "process/decays/vertices.h"
#include "base/constants.h"

double emission_charge(const couplings *c, int state, particle boson)
{
    const particle_info *p = &particles[field_particle(field_of(state))];
    const double sign = state % 2 ? -1 : 1;
    if (boson == P_GLUON)
        return p->colours == 3 ? sign * c->parameter[PAR_GS] : 0;
    return sign * sqrt(4 * PI * ALPHA_REAL_PHOTON) * p->thrice_charge * p->colours / 3;
}
