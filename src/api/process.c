/* Cross sections and decays. A scheme fills caches as it is used, so each call makes its own. */
#include "api/model.h"

#include "api/support.h"
#include "process/cross_section.h"
#include "report/decay_report.h"

#include <stdlib.h>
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

omegah_status omegah_decays(const omegah_model *model, const omegah_options *options, int pdg,
                            omegah_decay *modes, int capacity, int *count, double *total, omegah_error *err)
{
    const omegah_status status = check_particle(pdg, err);
    if (status)
        return status;
    scheme s;
    start_scheme(&s, model, options);
    decay_table table;
    decay_modes(&s, pdg, &table);
    for (int i = 0; i < table.count && i < capacity; i++)
        modes[i] = (omegah_decay){{table.modes[i].pdg[0], table.modes[i].pdg[1]}, table.modes[i].width};
    *count = table.count;
    *total = table.width;
    return OMEGAH_OK;
}

omegah_status omegah_decays_render(const omegah_model *model, const omegah_options *options, const int *pdg,
                                   int count, omegah_format format, omegah_text *tables, omegah_error *err)
{
    *tables = (omegah_text){0};
    int all[PARTICLE_COUNT];
    if (count <= 0) {
        for (count = 0; count < PARTICLE_COUNT; count++)
            all[count] = particles[count].pdg;
        pdg = all;
    }
    for (int i = 0; i < count; i++)
        if (check_particle(pdg[i], err))
            return OMEGAH_USAGE;
    decay_table *table = malloc((size_t)count * sizeof *table);
    if (!table)
        return fail_no_memory(err);
    scheme s;
    start_scheme(&s, model, options);
    for (int i = 0; i < count; i++)
        decay_modes(&s, pdg[i], &table[i]);
    const decay_report r = {model->file, &model->notes, model->point.lsp, count, pdg, table};
    text out = {0};
    const bool known = decay_report_write(&r, format, &out);
    free(table);
    return known ? hand_over(&out, tables, err) : fail_format(format, err);
}
