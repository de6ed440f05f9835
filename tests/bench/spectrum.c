/* The stages of the loop-level spectrum, for one card of each kind. */
#include "bench/spectrum.h"

#include "bench/bench.h"
#include "spectrum/loop/loop.h"

#include <stdio.h>

#define CARD(name) SOURCE_DIR "/tests/data/loop/" name ".slha"

typedef struct {
    card card;
    loop_solution solution;
    loop_masses masses;
    omegah_error err;
} bench_card;

static void solve_stage(void *context)
{
    bench_card *b = context;
    must(loop_solve(&b->card, (loop_options){0}, &b->solution, &b->err), &b->err);
}

static void masses_stage(void *context)
{
    bench_card *b = context;
    must(loop_pole_masses(&b->card, &b->solution, &b->masses, &b->err), &b->err);
}

static void write_stage(void *context)
{
    const bench_card *b = context;
    text out = {0};
    loop_write(&b->card, &b->solution, &b->masses, &out);
    text_free(&out);
}

static void all_stages(void *context)
{
    bench_card *b = context;
    slha *spectrum;
    must(loop_spectrum_with(&b->card, (loop_options){0}, &spectrum, NULL, &b->err), &b->err);
    slha_free(spectrum);
}

void bench_spectrum(void)
{
    static const char *const cards[] = {CARD("paper-B"), CARD("cmssm-01"), CARD("cmssm-57"), CARD("nuhm-75"),
                                        CARD("gmsb-12"), CARD("amsb-11"),  CARD("pmssm-02")};
    static void (*const stages[])(void *context) = {solve_stage, masses_stage, write_stage, all_stages};
    printf("\nThe loop-level spectrum, in microseconds\n%*s%12s%12s%12s%12s%12s\n", NAME_WIDTH, "",
           "iteration", "pole masses", "writing", "all", "passes");
    for (int i = 0; i < COUNT_OF(cards); i++) {
        bench_card b = {0};
        must(slha_read(cards[i], &b.card.doc, &b.err), &b.err);
        must(card_read(&b.card, NULL, &b.err), &b.err);
        must(card_complete(&b.card, NULL, &b.err), &b.err);
        print_name(cards[i]);
        for (int k = 0; k < COUNT_OF(stages); k++)
            printf("%12.0f", median_time(stages[k], &b));
        printf("%12d\n", b.solution.passes);
        slha_free(b.card.doc);
    }
}
