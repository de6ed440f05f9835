/* Cross sections. A scheme fills caches as it is used, so each call makes its own. */
#include "api/model.h"

#include "process/cross_section.h"

#include <string.h>

static void start_scheme(scheme *s, const omegah_model *model, const omegah_options *options)
{
    scheme_init(s, &model->point, options_for_scheme(options_or_defaults(options)));
}

static collision collision_of(const omegah_options *options, const int pdg[4], double p_cm)
{
    return (collision){
        {pdg[0], pdg[1], pdg[2], pdg[3]}, p_cm, option_number(options_or_defaults(options), OPTION_SCALE)};
}

omegah_status omegah_differential_cross_section(const omegah_model *model, const omegah_options *options,
                                                const int pdg[4], double p_cm, double cos_theta, double *pb,
                                                omegah_error *err)
{
    scheme s;
    start_scheme(&s, model, options);
    const collision c = collision_of(options, pdg, p_cm);
    return cross_section_differential(&s, &c, cos_theta, pb, err);
}

omegah_status omegah_cross_section(const omegah_model *model, const omegah_options *options, const int pdg[4],
                                   double p_cm, double cos_min, double cos_max, double *pb, omegah_error *err)
{
    scheme s;
    start_scheme(&s, model, options);
    const collision c = collision_of(options, pdg, p_cm);
    return cross_section(&s, &c, cos_min, cos_max, pb, err);
}

omegah_status omegah_final_states(const omegah_model *model, const omegah_options *options, int in1, int in2,
                                  double p_cm, int *pairs, int capacity, int *count, omegah_error *err)
{
    scheme s;
    start_scheme(&s, model, options);
    const collision c = collision_of(options, (const int[4]){in1, in2}, p_cm);
    int open[FINAL_STATES_MAX][2];
    const omegah_status status = open_final_states(&s, &c, open, count, err);
    if (!status && capacity > 0)
        memcpy(pairs, open, (size_t)(*count < capacity ? *count : capacity) * sizeof open[0]);
    return status;
}
