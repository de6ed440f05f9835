/* --help and --version, from the tables of commands, flags and options. */
#include "cli/commands.h"
#include "cli/messages.h"
#include "cli/output.h"

#include <string.h>

enum { HELP_COLUMN = 30, LINE_WIDTH = 100 };

static void describe(FILE *out, char letter, const char *name, const char *argument, const char *help)
{
    int column = letter ? fprintf(out, "  -%c, --%s", letter, name) : fprintf(out, "      --%s", name);
    if (argument)
        column += fprintf(out, " %s", argument);
    for (bool first = true; *help; first = false) {
        const int length = (int)strcspn(help, " ");
        if (first ? column >= HELP_COLUMN - 1 : column + 1 + length > LINE_WIDTH) {
            fputc('\n', out);
            column = 0;
        }
        column += fprintf(out, "%*s%.*s", column < HELP_COLUMN ? HELP_COLUMN - column : 1, "", length, help);
        help += length + (help[length] == ' ');
    }
    fputc('\n', out);
}

static void describe_options(FILE *out, unsigned topics)
{
    static const char *const headings[] = {
        [OMEGAH_TOPIC_SPECTRUM] = "Spectrum",      [OMEGAH_TOPIC_COUPLINGS] = "Couplings",
        [OMEGAH_TOPIC_RELIC] = "Relic density",    [OMEGAH_TOPIC_OBSERVABLES] = "Observables and signals",
        [OMEGAH_TOPIC_CROSS_SECTIONS] = "Running", [OMEGAH_TOPIC_REPORT] = "SLHA output",
        [OMEGAH_TOPIC_DECAYS] = "Decays"};
    const omegah_option_info *info, *previous = NULL;
    for (int i = 0; (info = omegah_option_at(i)); i++) {
        if (!(topics >> info->topic & 1))
            continue;
        if (!previous || previous->topic != info->topic)
            fprintf(out, "\n%s:\n", headings[info->topic]);
        previous = info;
        omegah_text preset;
        const bool has_preset =
            !omegah_options_get(NULL, info->name, &preset, NULL) && info->argument && preset.length > 0;
        char help[400];
        if (has_preset)
            snprintf(help, sizeof help, "%s (default %s)", info->help, preset.data);
        describe(out, 0, info->name, info->argument, has_preset ? help : info->help);
        omegah_text_free(&preset);
    }
}

static void describe_command(FILE *out, command which)
{
    const command_spec *spec = &commands[which];
    fprintf(out, "Usage: omegah %s%s[OPTION]... %s\n", spec->name ? spec->name : "", spec->name ? " " : "",
            spec->operands);
    fprintf(out, "The MSSM: %s.\n", spec->summary);
    fputs("FILE is an SLHA spectrum, an SLHA input card, or weak-scale parameters as 'name value' lines or "
          "YAML.\n",
          out);
    if (which == RUN) {
        fputs("With no FILE, or -, it reads standard input.\n\nOther commands, each with its own --help:\n",
              out);
        for (command c = RUN + 1; c < COMMAND_COUNT; c++)
            fprintf(out, "  omegah %-*s%s\n", HELP_COLUMN - 9, commands[c].name, commands[c].summary);
    }
    fprintf(out, "\nExamples:\n%s\nOptions:\n", spec->examples);
    for (flag f = 0; f < FLAG_COUNT; f++)
        if (flags[f].commands >> which & 1)
            describe(out, flags[f].letter, flags[f].name, flags[f].argument, flags[f].help);
    describe_options(out, spec->topics);
    fputs("\nExit codes: 0 done, 1 a benchmark moved, 2 usage, 3 unreadable or incomplete input, 4 "
          "unphysical or\n"
          "unsupported spectrum, 5 generator missing or failed, 6 numerical failure, 7 output not written.\n",
          out);
}

omegah_status show_help(const arguments *args)
{
    draft page;
    omegah_status status = draft_open(&page);
    if (status)
        return status;
    if (args->flag[FLAG_HELP])
        describe_command(page.stream, args->command);
    else
        fprintf(page.stream, "omegah %s\n", omegah_version());
    status = draft_close(&page);
    if (!status)
        status = write_whole(NULL, page.data, page.length);
    draft_free(&page);
    return status;
}
