/* All complete decay tables of a point, beside SPheno's. SPheno runs on the point's card with and without its
 * tables, and the difference is its time for them. omegah's time includes writing the tables as SLHA. */
#include "base/constants.h"
#include "bench/bench.h"
#include "slha/slha.h"

#include <omegah/decays.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define POINT(name) SOURCE_DIR "/tests/data/decays/" name ".slha"

static char *const spheno_points[] = {POINT("bino-higgsino-02"), POINT("bino-wino-01"), POINT("bino-wino-05"),
                                      POINT("gluino-04"), POINT("higgsino-03")};

enum { SPHENO_RUNS = 3 };

typedef struct {
    omegah_options *options;
    omegah_model *model;
} decay_job;

static void make_tables(void *context)
{
    const decay_job *job = context;
    omegah_error err;
    omegah_text tables;
    must(omegah_decays_render(job->model, job->options, NULL, 0, OMEGAH_FORMAT_SLHA, &tables, &err), &err);
    omegah_text_free(&tables);
}

static bool is_no_input(const slha *doc, const slha_block *block)
{
    (void)doc;
    static const char *const inputs[] = {"MODSEL", "SMINPUTS", "MINPAR", "EXTPAR"};
    for (int i = 0; i < COUNT_OF(inputs); i++)
        if (strcmp(block->name, inputs[i]) == 0)
            return false;
    return true;
}

static double spheno_milliseconds(const char *file, const omegah_options *options, bool with_tables)
{
    omegah_error err;
    slha *doc;
    text card = {0};
    omegah_input *input;
    must(slha_read(file, &doc, &err), &err);
    slha_write_source_without(doc, is_no_input, &card);
    text_printf(&card, "BLOCK SPHENOINPUT\n    11   %d\n", with_tables);
    must(omegah_input_parse(card.data, card.length, file, &input, &err), &err);
    double times[SPHENO_RUNS];
    for (int i = 0; i < SPHENO_RUNS; i++) {
        const double before = children_milliseconds();
        omegah_model *model;
        must(omegah_model_new(input, options, &model, &err), &err);
        times[i] = children_milliseconds() - before;
        omegah_model_free(model);
    }
    omegah_input_free(input);
    text_free(&card);
    slha_free(doc);
    return median_of(times, SPHENO_RUNS);
}

void bench_decays(char *const *files, int count)
{
    if (count == 0) {
        files = spheno_points;
        count = COUNT_OF(spheno_points);
    }
    omegah_error err;
    decay_job job;
    omegah_options *spheno;
    must(omegah_options_new(&job.options, &err), &err);
    must(omegah_options_set(job.options, "complete", NULL, &err), &err);
    must(omegah_options_new(&spheno, &err), &err);
    must(omegah_options_set(spheno, "generator", "spheno", &err), &err);
    const bool with_peer = getenv("OMEGAH_SPHENO") != NULL;

    printf("All complete decay tables, in milliseconds\n%*s%12s%s\n", NAME_WIDTH, "", "omegah",
           with_peer ? "      SPheno       ratio" : "");
    double log_own = 0, log_peer = 0;
    for (int i = 0; i <= count; i++) {
        double own = exp(log_own / count), peer = exp(log_peer / count);
        if (i < count) {
            must(omegah_model_read(files[i], job.options, &job.model, &err), &err);
            own = median_time(make_tables, &job) / 1e3;
            omegah_model_free(job.model);
            if (with_peer)
                peer = spheno_milliseconds(files[i], spheno, true) -
                       spheno_milliseconds(files[i], spheno, false);
            log_own += log(own);
            log_peer += log(peer);
        }
        print_name(i < count ? files[i] : "geometric mean");
        printf("%12.2f", own);
        if (with_peer)
            printf("%12.0f%12.0f", peer, peer / own);
        putchar('\n');
    }
    omegah_options_free(spheno);
    omegah_options_free(job.options);
}
