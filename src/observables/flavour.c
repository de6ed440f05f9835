/* The running couplings and the theory error that the decays of B mesons share. */
#include "observables/flavour.h"

#include <math.h>

/* The relative error of the sparticles' share of a branching ratio. Their loops are taken at leading order,
 * and the results differ from SuperIso's by about this much of that share (docs/observables.md). */
#define NEW_PHYSICS_ERROR 0.1

omegah_status flavour_running(const mssm *m, susy_running *run, omegah_error *err)
{
    omegah_status status = require_parameter(m->m2, "M_2 (MSOFT 2)", "MSOFT.2", err);
    if (status || (status = require_parameter(m->a_top, "A_t (AU 3 3)", "AU.3.3", err)) ||
        (status = require_parameter(m->a_bottom, "A_b (AD 3 3)", "AD.3.3", err)))
        return status;
    *run = susy_running_of(m);
    const double delta = epsilon_b(m, run) * m->tan_beta;
    if (delta <= -1)
        return fail(err, OMEGAH_UNPHYSICAL, "Delta m_b is %.3g, so the b has no positive Yukawa coupling",
                    delta);
    return OMEGAH_OK;
}

prediction flavour_prediction(branching found, measurement sm, measurement measured)
{
    return (prediction){
        .value = found.value,
        .sm = found.sm,
        .theory_error = hypot(found.sm * sm.error / sm.value, NEW_PHYSICS_ERROR * (found.value - found.sm)),
        .measured = measured};
}
