/* The width of the Z into invisible sparticles, in GeV. tests/observables/test_invisible.c holds it against
 * the closed forms for neutralinos and sneutrinos. */
#include "observables/invisible.h"
#include "observables/observables.h"

omegah_status observe_z_invisible(const mssm *m, const observable_options *options, prediction *out,
                                  note_list *notes, omegah_error *err)
{
    (void)options, (void)notes, (void)err;
    out->value = invisible_width(m, P_Z);
    out->measured = (measurement){-2.7e-3, 1.8e-3, "LEP's invisible width less the SM's, hep-ex/0509008"};
    out->upper_limit = 2.0e-3; /* the same source, for a width that cannot be negative */
    return OMEGAH_OK;
}
