/* Whole runs of the program, and of a peer, as a shell would start them. */
#include "bench/bench.h"

#include <fcntl.h>
#include <math.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>

extern char **environ;

enum { OWN_RUNS = 41, PEER_RUNS = 3 };

double children_milliseconds(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return 1e3 * (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           1e-3 * (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

static double run_once(char *program, char *file)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int descriptor = 0; descriptor < 3; descriptor++)
        posix_spawn_file_actions_addopen(&actions, descriptor, "/dev/null", O_RDWR, 0);
    const double before = children_milliseconds();
    pid_t child;
    int status = 1;
    if (posix_spawnp(&child, program, &actions, NULL, (char *[]){program, file, NULL}, environ) == 0)
        waitpid(child, &status, 0);
    posix_spawn_file_actions_destroy(&actions);
    if (status != 0) {
        fprintf(stderr, "omegah-bench: %s %s failed\n", program, file);
        exit(EXIT_FAILURE);
    }
    return children_milliseconds() - before;
}

static double median_run(char *program, char *file, int runs)
{
    double times[OWN_RUNS];
    for (int i = 0; i < runs; i++)
        times[i] = run_once(program, file);
    return median_of(times, runs);
}

void bench_processes(char *const *files, int count, char *peer)
{
    char *const program = BINARY_DIR "/omegah";
    printf("Whole runs, in milliseconds\n%*s%12s", NAME_WIDTH, "", "omegah");
    printf(peer ? "%12s%12s\n" : "%.0s%.0s\n", "peer", "ratio");
    printf("%-*s%12.2f\n", NAME_WIDTH, "(--version alone)", median_run(program, "--version", OWN_RUNS));

    double log_own = 0, log_peer = 0;
    for (int i = 0; i <= count; i++) {
        const double own = i < count ? median_run(program, files[i], OWN_RUNS) : exp(log_own / count);
        log_own += log(own);
        print_name(i < count ? files[i] : "geometric mean");
        printf("%12.2f", own);
        if (peer) {
            const double theirs = i < count ? median_run(peer, files[i], PEER_RUNS) : exp(log_peer / count);
            log_peer += log(theirs);
            printf("%12.0f%12.0f", theirs, theirs / own);
        }
        putchar('\n');
    }
}
