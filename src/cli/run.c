/* omegah [OPTION]... [FILE]... */
#include "cli/commands.h"

#include "cli/interrupts.h"
#include "cli/messages.h"
#include "cli/scan.h"

#include <string.h>
#include <unistd.h>

enum { JOBS_MAX = 1024 };

static omegah_status read_jobs(const char *word, int *jobs)
{
    long long number = 1;
    if (word && !read_whole(word, 0, JOBS_MAX, &number))
        return refuse(OMEGAH_USAGE, "--jobs: '%s' is not a whole number from 0 to %d", word, JOBS_MAX);
    const long count = number > 0 ? (long)number : sysconf(_SC_NPROCESSORS_ONLN);
    *jobs = count < 1 ? 1 : count > JOBS_MAX ? JOBS_MAX : (int)count;
    return OMEGAH_OK;
}

static bool option_is(const arguments *args, const char *name, const char *value)
{
    omegah_text found;
    const bool same =
        !omegah_options_get(args->options, name, &found, NULL) && strcmp(found.data, value) == 0;
    omegah_text_free(&found);
    return same;
}

static bool is_dash(const arguments *args, flag which)
{
    return args->flag[which] && strcmp(args->flag[which], "-") == 0;
}

static const char *contradiction_in_scan(const arguments *args)
{
    const char *const *given = args->flag;
    if (given[FLAG_RANDOM] && !given[FLAG_SCAN])
        return "--random draws from the ranges of --scan: give at least one";
    if (given[FLAG_SEED] && !given[FLAG_RANDOM])
        return "--seed needs --random";
    if (given[FLAG_TARGET] && !given[FLAG_SOLVE])
        return "--target needs --solve";
    if (given[FLAG_COLUMNS] && args->format != OMEGAH_FORMAT_TSV)
        return "--columns needs --format tsv";
    return NULL;
}

static const char *contradiction(const arguments *args)
{
    const char *const *given = args->flag;
    const bool table = args->format == OMEGAH_FORMAT_TSV;
    if (args->from_options && (args->operand_count > 0 || given[FLAG_FILES_FROM]))
        return "--msugra and --no-input stand in for FILE: give one or the other";
    if (readers_of_standard_input(args) > 1)
        return is_dash(args, FLAG_POINTS) ? "standard input can be read only once: with --points - give a "
                                            "FILE, --msugra or --no-input"
                                          : "standard input can be read only once";
    if (given[FLAG_NULL] && !given[FLAG_FILES_FROM])
        return "--null needs --files-from";
    if (is_dash(args, FLAG_YAML))
        return "--yaml needs a file: for standard output use --format yaml";
    if (given[FLAG_RESUME] && (!table || !given[FLAG_OUTPUT] || given[FLAG_YAML] || given[FLAG_HEADER_ONLY]))
        return "--resume continues one table: it needs --format tsv and --output, and takes no --yaml";
    if (given[FLAG_RESUME] && readers_of_standard_input(args) > 0 && !is_dash(args, FLAG_FILES_FROM) &&
        !is_dash(args, FLAG_POINTS))
        return "--resume knows a point by its file's name, and one on standard input has none";
    if ((given[FLAG_NO_HEADER] || given[FLAG_HEADER_ONLY]) && !table)
        return "--no-header and --header-only need --format tsv";
    if (given[FLAG_NO_HEADER] && given[FLAG_HEADER_ONLY])
        return "--no-header and --header-only leave nothing to write";
    if (args->format != OMEGAH_FORMAT_SLHA &&
        !(option_is(args, "append", "false") && option_is(args, "blocks", "")))
        return "--append and --blocks need --format slha";
    return contradiction_in_scan(args);
}

/* Both are opened before either is emptied, so that a mistake in one name costs nothing. */
static omegah_status prepare_outputs(scan *s, const omegah_text *header)
{
    const char *const *given = s->args->flag;
    omegah_status status = output_open(&s->main, given[FLAG_OUTPUT]);
    if (!status && given[FLAG_YAML])
        status = output_open(&s->yaml, given[FLAG_YAML]);
    if (!status)
        status = output_cut(&s->yaml, 0);
    if (!status)
        status = given[FLAG_RESUME] ? scan_resume(s, header) : output_cut(&s->main, 0);
    if (!status && s->main.size == 0 && header->length > 0)
        status = output_write(&s->main, header->data, header->length);
    return status;
}

/* A list that came out empty is more often a slip, such as a `find` that found nothing, than meant. */
static void warn_if_empty(const scan *s)
{
    const char *list = s->args->flag[FLAG_FILES_FROM];
    if (list && s->points.of_files.next <= s->args->operand_count && !s->points.shards)
        say("warning: --files-from %s: the list is empty: it names no file", list);
    else if (s->progress.done == 0)
        say("warning: there is no point to run: %s is empty",
            s->points.shards ? "this shard" : "the table of --points");
}

static omegah_status run_all(scan *s, const omegah_text *header, int jobs)
{
    const arguments *args = s->args;
    const bool talks = !args->flag[FLAG_QUIET];
    /* Records on the same terminal would tear the bar. */
    const bool bar = talks && isatty(STDERR_FILENO) && (args->flag[FLAG_OUTPUT] || !isatty(STDOUT_FILENO));
    omegah_status status = point_list_open(&s->points, bar);
    if (!status)
        status = prepare_outputs(s, header);
    if (!status) {
        progress_start(&s->progress, (long)s->points.total, bar);
        status = scan_run(s, jobs);
        const bool many = s->progress.done > 1 || args->flag[FLAG_FILES_FROM] || s->points.plan.varied > 0 ||
                          s->points.shards > 0;
        if (talks && !status && !interrupts_pending())
            warn_if_empty(s);
        if (talks && many && !interrupts_pending())
            progress_summary(&s->progress, !status);
        status = higher(status, progress_highest(&s->progress));
    }
    return higher(status, higher(output_close(&s->main), output_close(&s->yaml)));
}

/* A misspelt command is taken for a file that is not there. */
static void hint_at_command(const char *word)
{
    const char *names[COMMAND_COUNT] = {[RUN] = "--help"};
    for (command c = RUN + 1; c < COMMAND_COUNT; c++)
        names[c] = commands[c].name;
    const char *nearest =
        strcmp(word, "help") == 0 ? names[RUN] : omegah_nearest_name(word, names, COMMAND_COUNT);
    if (nearest && access(word, F_OK) != 0)
        say("did you mean 'omegah %s'?", nearest);
}

omegah_status command_run(const arguments *args)
{
    const char *problem = contradiction(args);
    if (problem)
        return refuse(OMEGAH_USAGE, "%s", problem);
    int jobs;
    omegah_status status = read_jobs(args->flag[FLAG_JOBS], &jobs);
    if (status)
        return status;
    if (!args->flag[FLAG_QUIET] && !args->flag[FLAG_HEADER_ONLY] && readers_of_standard_input(args) > 0 &&
        isatty(STDIN_FILENO))
        say("reading standard input; see omegah --help");
    scan s = {.args = args};
    omegah_text header = {0};
    omegah_error err;
    status = point_list_plan(&s.points, args);
    if (!status && args->format == OMEGAH_FORMAT_TSV && !args->flag[FLAG_NO_HEADER])
        status = told(omegah_scan_header(s.points.plan.scan, args->options, false, &header, &err), &err);
    if (!status)
        status = args->flag[FLAG_HEADER_ONLY]
                     ? write_whole(args->flag[FLAG_OUTPUT], header.data, header.length)
                     : run_all(&s, &header, jobs);
    omegah_text_free(&header);
    point_list_close(&s.points);
    if (status == OMEGAH_BAD_INPUT && args->operand_count > 0)
        hint_at_command(args->operand[0]);
    return status;
}
