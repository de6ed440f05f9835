/* The annihilation of the LSP today, with the couplings and effects that the relic density has. */
#ifndef OMEGAH_SIGNALS_TODAY_H
#define OMEGAH_SIGNALS_TODAY_H

#include "process/annihilation.h"
#include "relic/relic.h"

typedef struct {
    annihilation_table table;
    double sigma_v_no_sommerfeld; /* cm^3/s; the table's own unless the effect was asked for */
} annihilation_today;

/* `velocity` is the relative one, in units of c. Fails with OMEGAH_UNPHYSICAL for a charged or coloured LSP.
 */
omegah_status annihilate_today(const mssm *m, const relic_options *how, double velocity,
                               annihilation_today *out, note_list *notes, omegah_error *err);

/* The second of two LSPs that annihilate into this mode. For a sneutrino, lepton number tells which it is. */
int partner_of_lsp(const mssm *m, const annihilation_mode *mode);

#endif
