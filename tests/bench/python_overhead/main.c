/* The C side of python_overhead.py: POINTS run|scan FILE [OPTION VALUE]...
 * Prints the CPU time in seconds and the sum of Omega h^2. A scan varies MG1, and keeps only that quantity.
 */
#include <omegah/scan.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static omegah_error err;

static void check(omegah_status status)
{
    if (!status)
        return;
    fprintf(stderr, "%s\n", err.message);
    exit(1);
}

static double take_omega(omegah_result *result)
{
    double omega = 0;
    check(omegah_result_get(result, "omega_h2", &omega, &err));
    omegah_result_free(result);
    return omega;
}

/* `words` are names and values in turn, and end with NULL. */
static omegah_options *options_of(char **words)
{
    omegah_options *options;
    check(omegah_options_new(&options, &err));
    for (; words[0] && words[1]; words += 2)
        check(omegah_options_set(options, words[0], words[1], &err));
    return options;
}

static double run(long points, const char *path, char **words)
{
    double sum = 0;
    for (long i = 0; i < points; i++) {
        omegah_options *options = words[0] ? options_of(words) : NULL;
        omegah_result *result;
        check(omegah_run(path, options, &result, &err));
        sum += take_omega(result);
        omegah_options_free(options);
    }
    return sum;
}

static double scan(long points, const char *path, char **words)
{
    omegah_options *options = options_of(words);
    omegah_scan *plan;
    omegah_input *input;
    check(omegah_scan_new(&plan, &err));
    check(omegah_scan_vary(plan, "MG1", &err));
    check(omegah_input_read(path, &input, &err));
    double sum = 0;
    for (long i = 0; i < points; i++) {
        omegah_result *result;
        check(omegah_scan_run(plan, input, (double[]){200 + 0.5 * (double)i}, options, &result, &err));
        sum += take_omega(result);
    }
    omegah_input_free(input);
    omegah_scan_free(plan);
    omegah_options_free(options);
    return sum;
}

int main(int argc, char **argv)
{
    if (argc < 4)
        return 2;
    double (*const work)(long, const char *, char **) = strcmp(argv[2], "run") == 0 ? run : scan;
    work(5, argv[3], argv + 4); /* loads the library's pages, as Python has long done */
    const clock_t start = clock();
    const double sum = work(strtol(argv[1], NULL, 10), argv[3], argv + 4);
    printf("%.6f %.17g\n", (double)(clock() - start) / CLOCKS_PER_SEC, sum);
    return 0;
}
