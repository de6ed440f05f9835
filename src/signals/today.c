#include "signals/today.h"

#include "relic/rates.h"
#include "sommerfeld/sommerfeld.h"

#include <stdlib.h>

omegah_status annihilate_today(const mssm *m, const relic_options *how, double velocity,
                               annihilation_today *out, note_list *notes, omegah_error *err)
{
    const particle_info *lsp = &particles[m->lsp];
    if (lsp->thrice_charge != 0 || lsp->colours != 1)
        return fail(err, OMEGAH_UNPHYSICAL, "the LSP is %s, not a neutralino or a sneutrino", lsp->name);
    scheme s;
    annihilation_scheme(&s, m, how);
    const omegah_status status = annihilation_at_velocity(&s, velocity, &out->table, err);
    if (status)
        return status;
    out->sigma_v_no_sommerfeld = out->table.sigma_v;
    if (!how->sommerfeld)
        return OMEGAH_OK;
    sommerfeld_check_lsp(m, notes);
    return sommerfeld_correct_today(&s, velocity, &out->table, err);
}

int partner_of_lsp(const mssm *m, const annihilation_mode *mode)
{
    const int lsp = particles[m->lsp].pdg, neutrino = lsp % 100;
    return mode->pdg[0] == mode->pdg[1] && abs(mode->pdg[0]) == neutrino ? lsp : particle_conjugate(lsp);
}
