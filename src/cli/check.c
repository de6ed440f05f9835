/* omegah check BENCHMARKS.yaml */
#include "cli/commands.h"

#include "cli/interrupts.h"
#include "cli/messages.h"
#include "cli/output.h"

#include <string.h>
#include <sys/stat.h>

/* Takes the place of an earlier run's report, which would pass for this one's. */
static const char junit_refusal[] =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
    "  <testsuite name=\"omegah\" tests=\"1\" failures=\"0\" errors=\"1\">\n"
    "    <testcase classname=\"omegah\" name=\"benchmark file\">\n"
    "      <error message=\"it was refused: the cause is on standard error\"/>\n"
    "    </testcase>\n  </testsuite>\n</testsuites>\n";

static omegah_status record(const arguments *args)
{
    const char *path = args->operand[0];
    if (args->flag[FLAG_JUNIT] || args->flag[FLAG_OUTPUT] || strcmp(path, "-") == 0)
        return refuse(OMEGAH_USAGE, "--record writes the benchmark file that it is given, and nothing else");
    omegah_text updated;
    omegah_error err;
    omegah_status status = omegah_benchmarks_record(path, (const char *const *)args->operand + 1,
                                                    args->operand_count - 1, args->options, &updated, &err);
    interrupts_pending();
    status = status ? told(status, &err) : replace_file(path, updated.data, updated.length);
    omegah_text_free(&updated);
    return status;
}

/* A pipe can be read only once, and a file that is refused names no inputs. */
static omegah_status protect_points(const arguments *args)
{
    const char *path = args->operand[0];
    struct stat about;
    omegah_text paths;
    if (strcmp(path, "-") == 0 || stat(path, &about) != 0 || !S_ISREG(about.st_mode) ||
        omegah_benchmarks_files(path, &paths, NULL))
        return OMEGAH_OK;
    omegah_status status = OMEGAH_OK;
    for (size_t at = 0; !status && at < paths.length; at += strlen(paths.data + at) + 1)
        status = protect_input(args, paths.data + at);
    omegah_text_free(&paths);
    return status;
}

omegah_status command_check(const arguments *args)
{
    if (args->operand_count == 0 || (args->operand_count > 1 && !args->flag[FLAG_RECORD]))
        return refuse(OMEGAH_USAGE, "check takes one benchmark file, and points to add only with --record");
    if (args->flag[FLAG_RECORD])
        return record(args);
    omegah_status status = protect_points(args);
    if (status)
        return status;
    omegah_text summary, junit;
    omegah_error err;
    const omegah_status verdict =
        omegah_benchmarks_check(args->operand[0], args->options, &summary, &junit, &err);
    interrupts_pending();
    if (args->flag[FLAG_JUNIT])
        status = junit.data ? write_whole(args->flag[FLAG_JUNIT], junit.data, junit.length)
                            : write_whole(args->flag[FLAG_JUNIT], junit_refusal, strlen(junit_refusal));
    if (summary.data)
        status = write_text(args, status, &summary);
    omegah_text_free(&junit);
    told(verdict, &err);
    return status ? status : verdict;
}
