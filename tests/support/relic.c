#include "support/check.h"

#include "support/relic.h"

const relic_options usual_relic_options = {USUAL_RELIC_OPTIONS};

relic_result relic_with_channels(const mssm *point, relic_options options, note_list *notes)
{
    dof_table *dof;
    assert_int_equal(dof_open("borsanyi", &dof, NULL), OMEGAH_OK);
    options.dof = dof;
    relic_result result;
    omegah_error err;
    if (relic_density(point, &options, &result, notes, &err) != OMEGAH_OK)
        fail_msg("%s", err.message);
    dof_free(dof);
    return result;
}

relic_result relic_of(const mssm *point, relic_options options, note_list *notes)
{
    relic_result result = relic_with_channels(point, options, notes);
    relic_result_free(&result);
    return result;
}
