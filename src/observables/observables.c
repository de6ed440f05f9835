/* Runs the chosen rows of observable_list.h, and keeps a status for each. */
#include "observables/observables.h"

#include <math.h>

#include "base/text.h"

#define OBSERVABLE_ROW(id, name, column, index, reports, use, unit, help)                                    \
    [OBSERVABLE_##id] = {#name, unit, USE_##use, observe_##name},
const observable_spec observable_table[OBSERVABLE_COUNT] = {OBSERVABLES(OBSERVABLE_ROW)};

void observables_compute(const mssm *m, const observable_options *options, observables *out, note_list *notes)
{
    for (observable which = 0; which < OBSERVABLE_COUNT; which++) {
        observable_result *r = &out->result[which];
        *r = (observable_result){.chosen = options->chosen >> which & 1};
        if (!r->chosen)
            continue;
        omegah_error err;
        prediction found = {0};
        r->status = observable_table[which].observe(m, options, &found, notes, &err);
        if (!r->status && !isfinite(found.value))
            r->status = fail(&err, OMEGAH_NUMERICAL, "a loop diverges for these masses");
        if (r->status)
            format_portable(r->problem, sizeof r->problem, "%s", err.message);
        else
            r->predicted = found;
    }
}
