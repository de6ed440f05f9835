/* The branching ratio of h into invisible sparticles: their tree-level width over the complete width of h.
 * tests/observables/test_invisible.c compares it with micrOMEGAs 6.0. */
#include "observables/invisible.h"
#include "observables/observables.h"
#include "process/decays/higgs.h"

omegah_status observe_h_invisible(const mssm *m, const observable_options *options, prediction *out,
                                  note_list *notes, omegah_error *err)
{
    (void)options, (void)notes, (void)err;
    const double width = invisible_width(m, P_H_LIGHT);
    out->value = width > 0 ? width / light_higgs_widths(m, (scheme_options){.delta_mb = true}).total : 0;
    out->measured = (measurement){0.04, 0.04, "ATLAS, arXiv:2301.10731"};
    out->upper_limit = 0.107; /* the same source */
    return OMEGAH_OK;
}
