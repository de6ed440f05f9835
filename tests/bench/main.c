/* omegah-bench [--peer COMMAND] [FILE]...    docs/performance.md says how to read what it prints. */
#include "base/constants.h"
#include "bench/bench.h"
#include "bench/spectrum.h"
#include "model/read.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define SPECTRUM(name) SOURCE_DIR "/tests/data/spectra/" name ".slha"

static char *const usual_files[] = {
    SPECTRUM("paper-B-softsusy"), SPECTRUM("paper-L-softsusy"), SPECTRUM("bulk-1"),   SPECTRUM("stau-1"),
    SPECTRUM("sneutrino-1"),      SPECTRUM("stop-1"),           SPECTRUM("gluino-1"), SPECTRUM("bino-wino-1"),
    SPECTRUM("bino-higgsino-1"),  SPECTRUM("higgsino-1"),       SPECTRUM("wino-1"),   SPECTRUM("a-funnel-1"),
    SPECTRUM("h-funnel-1"),       SPECTRUM("compressed-1")};

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median_of(double *values, int count)
{
    qsort(values, count, sizeof *values, ascending);
    return values[count / 2];
}

static double microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e6 * (double)now.tv_sec + 1e-3 * (double)now.tv_nsec;
}

double median_time(void (*call)(void *context), void *context)
{
    double times[9];
    for (int i = 0; i < COUNT_OF(times); i++) {
        const double start = microseconds();
        int calls = 0;
        do {
            for (int k = 0; k <= calls / 4; k++, calls++)
                call(context);
            times[i] = microseconds() - start;
        } while (times[i] < 1000);
        times[i] /= calls;
    }
    return median_of(times, COUNT_OF(times));
}

void must(omegah_status status, const omegah_error *err)
{
    if (status == OMEGAH_OK)
        return;
    fprintf(stderr, "omegah-bench: %s\n", err->message);
    exit((int)status);
}

void read_point(const char *path, mssm *point)
{
    omegah_error err;
    slha *doc;
    must(slha_read(path, &doc, &err), &err);
    must(mssm_read(doc, point, NULL, &err), &err);
    slha_free(doc);
}

void print_name(const char *path)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    printf("%-*.*s", NAME_WIDTH, (int)strcspn(name, "."), name);
}

int main(int argc, char **argv)
{
    if (argc > 1 && strcmp(argv[1], "--decays") == 0) {
        bench_decays(argv + 2, argc - 2);
        return 0;
    }
    char *peer = argc > 2 && strcmp(argv[1], "--peer") == 0 ? argv[2] : NULL;
    const int first = peer ? 3 : 1;
    if (first < argc && argv[first][0] == '-') {
        fputs(
            "Usage: omegah-bench [--peer COMMAND] [FILE]...\n"
            "       omegah-bench --decays [FILE]...\n"
            "COMMAND is a program that computes the relic density of the SLHA file given as its argument.\n",
            stderr);
        return OMEGAH_USAGE;
    }
    char *const *files = first < argc ? argv + first : usual_files;
    const int count = first < argc ? argc - first : COUNT_OF(usual_files);
    bench_processes(files, count, peer);
    bench_stages(files, count);
    bench_kernels(files[0]);
    bench_spectrum();
    return 0;
}
