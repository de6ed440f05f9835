#include "support/check.h"

#include "support/peers.h"
#include "support/spectrum.h"
#include "support/table.h"

#include <math.h>

/* Of the table's 31 spectra, five have no neutralino LSP or no nucleon cross sections. */
enum { LEAST_COMPARED = 26 };

typedef struct {
    peer_column column;
    double (*ours)(const mssm *);
    double relative, absolute;
    int compared;
} comparison;

static void compare_row(const table_row *row, void *context)
{
    comparison *c = context;
    const double want = row->column[1 + c->column];
    if (isnan(want))
        return;
    mssm m;
    load_spectrum(row->name.text, &m);
    check_near(c->ours(&m), want, c->relative, c->absolute, row->name.text, __FILE__, __LINE__);
    c->compared++;
}

void assert_agrees_with_peer(peer_column column, double (*ours)(const mssm *), double relative,
                             double absolute)
{
    comparison c = {column, ours, relative, absolute, 0};
    for_each_row("observables/peers.tsv", LEAST_COMPARED, compare_row, &c);
    assert_true(c.compared >= LEAST_COMPARED);
}
