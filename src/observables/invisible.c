/* The widths of Z and h into invisible sparticles, in GeV, from the model's tree-level decay tables.
 * tests/observables/test_invisible.c checks those of the Z against their closed forms. */
#include "observables/invisible.h"

#include "process/decay.h"

#include <math.h>

static bool may_be_invisible(particle p)
{
    return p == P_N1 || particle_is_sneutrino(p);
}

double invisible_width(const mssm *m, particle boson)
{
    if (2 * fabs(m->mass[m->lsp]) >= m->mass[boson])
        return 0;
    double lightest_visible = INFINITY;
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (!may_be_invisible(p))
            lightest_visible = fmin(lightest_visible, fabs(m->mass[p]));

    scheme s;
    decay_table table;
    scheme_init(&s, m, (scheme_options){.delta_mb = true});
    decay_modes(&s, particles[boson].pdg, &table);
    double width = 0;
    for (const decay_mode *mode = table.modes; mode < table.modes + table.count; mode++) {
        const particle p = particle_of_pdg(mode->pdg[0]);
        if (may_be_invisible(p) && (particle)particle_of_pdg(mode->pdg[1]) == p &&
            fabs(m->mass[p]) <= lightest_visible)
            width += mode->width;
    }
    return width;
}
