/* The stages of a run, each repeated within this process. */
#include "base/constants.h"
#include "bench/bench.h"
#include "model/read.h"
#include "observables/observables.h"
#include "process/annihilation.h"
#include "relic/effects.h"
#include "relic/rates.h"
#include "signals/nucleon.h"

#include <stdio.h>

typedef struct {
    const char *path;
    mssm point;
    relic_options options;
    rate_set *rates;
    omegah_result *result;
    omegah_error err;
} bench_point;

static void read_stage(void *context)
{
    bench_point *b = context;
    read_point(b->path, &b->point);
}

static void rates_stage(void *context)
{
    bench_point *b = context;
    rates_free(b->rates);
    must(rates_compute(&b->point, &b->options, &b->rates, &b->err), &b->err);
}

static void boltzmann_stage(void *context)
{
    bench_point *b = context;
    rates_weigh(b->rates, boltzmann_solve(&b->rates->equation).x_f);
}

static void observables_stage(void *context)
{
    const bench_point *b = context;
    observables found;
    observables_compute(&b->point, &(observable_options){.chosen = OBSERVABLES_ALL}, &found, NULL);
}

static void signals_stage(void *context)
{
    bench_point *b = context;
    nucleon_cross_sections sigma;
    if (nucleon_scattering(&b->point, &default_form_factors, &sigma, NULL, NULL) != OMEGAH_OK)
        return; /* a charged or coloured LSP has no signals */
    scheme s;
    annihilation_table table;
    scheme_init(&s, &b->point, (scheme_options){.delta_mb = true});
    must(annihilation_at_velocity(&s, 1e-3, &table, &b->err), &b->err);
}

static void report_stage(void *context)
{
    bench_point *b = context;
    omegah_text record;
    must(omegah_result_render(b->result, OMEGAH_FORMAT_SLHA, &record, &b->err), &b->err);
    omegah_text_free(&record);
}

static void best_stage(void *context)
{
    bench_point *b = context;
    relic_options options = b->options;
    options.running_gauge = options.higgs_loops = options.sommerfeld = options.bound_states = true;
    relic_factors factors;
    relic_result result;
    must(relic_density_by_effect(&b->point, &options, &result, &factors, NULL, &b->err), &b->err);
    relic_result_free(&result);
}

void bench_stages(char *const *files, int count)
{
    static const struct {
        const char *title;
        void (*run)(void *context);
    } stages[] = {{"read", read_stage},
                  {"rates", rates_stage},
                  {"Boltzmann", boltzmann_stage},
                  {"observables", observables_stage},
                  {"signals", signals_stage},
                  {"report", report_stage},
                  {"best", best_stage}};
    printf("\nStages, in microseconds; the last is the whole relic density with --best\n%*s", NAME_WIDTH, "");
    for (int k = 0; k < COUNT_OF(stages); k++)
        printf("%12s", stages[k].title);
    printf("%12s%12s\n", "processes", "evaluations");

    bench_point b = {.options = {.delta_mb = true, .beps = 1e-6}};
    dof_table *dof;
    omegah_options *defaults;
    must(dof_open("borsanyi", &dof, &b.err), &b.err);
    must(omegah_options_new(&defaults, &b.err), &b.err);
    b.options.dof = dof;
    for (int i = 0; i < count; i++) {
        b.path = files[i];
        must(omegah_run(b.path, defaults, &b.result, &b.err), &b.err);
        print_name(b.path);
        for (int k = 0; k < COUNT_OF(stages); k++)
            printf("%12.0f", median_time(stages[k].run, &b));
        if (b.rates)
            printf("%12d%12ld\n", b.rates->count, b.rates->sampler.evaluations);
        omegah_result_free(b.result);
    }
    rates_free(b.rates);
    omegah_options_free(defaults);
    dof_free(dof);
}
