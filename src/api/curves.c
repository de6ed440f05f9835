#include "api/compute_relic.h"

#include "api/model.h"
#include "api/support.h"
#include "report/curve_report.h"
#include "signals/published_limits.h"

#include <stdlib.h>

static omegah_status write_channels(const mssm *point, const relic_options *how, text *out, omegah_error *err)
{
    relic_result relic;
    const omegah_status status = relic_density(point, how, &relic, NULL, err);
    if (status)
        return status;
    write_channels_curve(&relic, out);
    relic_result_free(&relic);
    return OMEGAH_OK;
}

static omegah_status write_curve(const mssm *point, const relic_options *how, omegah_curve curve, text *out,
                                 omegah_error *err)
{
    relic_curves *curves = malloc(sizeof *curves);
    const omegah_status status = curves ? relic_draw_curves(point, how, curves, err) : fail_no_memory(err);
    if (!status && curve == OMEGAH_CURVE_SPECTRUM)
        write_spectrum_curve(point, curves, out);
    else if (!status && curve == OMEGAH_CURVE_ABUNDANCE)
        write_abundance_curve(curves, out);
    else if (!status && curve == OMEGAH_CURVE_SIGMA_V)
        write_sigma_v_curve(curves, out);
    else if (!status)
        write_features_curve(curves, out);
    free(curves);
    return status;
}

omegah_status omegah_curve_render(const omegah_model *model, const omegah_options *options,
                                  omegah_curve curve, omegah_text *table, omegah_error *err)
{
    *table = (omegah_text){0};
    if ((unsigned)curve > OMEGAH_CURVE_CHANNELS)
        return fail(err, OMEGAH_USAGE, "there is no curve number %d", (int)curve);
    relic_options how;
    dof_table *opened;
    text out = {0};
    omegah_status status = options_for_relic(options_or_defaults(options), &how, &opened, err);
    if (curve != OMEGAH_CURVE_ABUNDANCE && curve != OMEGAH_CURVE_CHANNELS) /* the others are at tree level */
        how.sommerfeld = how.bound_states = false;
    if (!status)
        status = curve == OMEGAH_CURVE_CHANNELS ? write_channels(&model->point, &how, &out, err)
                                                : write_curve(&model->point, &how, curve, &out, err);
    dof_free(opened);
    return status ? status : hand_over(&out, table, err);
}

int omegah_limit_point_at(int curve, int index, omegah_limit_point *point)
{
    if (curve < 0 || curve > PUBLISHED_LIMIT_COUNT)
        return 0;
    const bool fog = curve == PUBLISHED_LIMIT_COUNT;
    const exclusion_curve *c = fog ? &neutrino_fog : &published_limits[curve].curve;
    if (index < 0 || index >= c->count)
        return 0;
    *point = (omegah_limit_point){fog ? NULL : published_limits[curve].source, signal_name(c->signal),
                                  c->point[index].mass, c->point[index].limit};
    return 1;
}
