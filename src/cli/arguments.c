#include "cli/arguments.h"

#include "cli/messages.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* One of the library's options as it was typed. */
typedef struct {
    int index;
    const char *value;
} typed_option;

typedef struct {
    char **next, **end;
    typed_option *typed;
    int typed_count;
} parser;

bool has_extension(const char *path, const char *extension)
{
    const char *dot = path ? strrchr(path, '.') : NULL;
    return dot && strcasecmp(dot + 1, extension) == 0;
}

omegah_status flag_choice(const arguments *args, flag which, int *place)
{
    const char *word = args->flag[which], *choice = flags[which].argument;
    for (*place = 0;; ++*place) {
        const size_t length = strcspn(choice, "|");
        if (strlen(word) == length && strncmp(word, choice, length) == 0)
            return OMEGAH_OK;
        if (!choice[length])
            return refuse(OMEGAH_USAGE, "--%s: '%s' is not one of %s", flags[which].name, word,
                          flags[which].argument);
        choice += length + 1;
    }
}

static omegah_status refuse_unknown(const char *name)
{
    const char *names[256];
    int count = 0;
    for (flag f = 0; f < FLAG_COUNT; f++)
        names[count++] = flags[f].name;
    for (int i = 0; omegah_option_at(i) && count < LENGTH_OF(names); i++)
        names[count++] = omegah_option_at(i)->name;
    const char *nearest = omegah_nearest_name(name, names, count);
    return nearest ? refuse(OMEGAH_USAGE, "unknown option --%s: did you mean --%s?", name, nearest)
                   : refuse(OMEGAH_USAGE, "unknown option --%s: see omegah --help", name);
}

/* `attached` is what followed '=' or the letter; without it the value is the next word. */
static omegah_status take_value(parser *p, const char *name, bool wanted, const char *attached,
                                const char **value)
{
    if (!wanted && attached)
        return refuse(OMEGAH_USAGE, "--%s takes no value", name);
    *value = !wanted ? "" : attached ? attached : p->next < p->end ? *p->next++ : "";
    return wanted && !**value ? refuse(OMEGAH_USAGE, "--%s needs a value", name) : OMEGAH_OK;
}

static omegah_status take_flag(parser *p, flag which, const char *attached, arguments *args)
{
    const omegah_status status =
        take_value(p, flags[which].name, flags[which].argument, attached, &args->flag[which]);
    if (status || (which != FLAG_SCAN && which != FLAG_SOLVE && which != FLAG_COLUMNS))
        return status;
    if (args->repeat_count == REPEATS_MAX)
        return refuse(OMEGAH_USAGE, "--scan and --columns may be given %d times at most", REPEATS_MAX);
    args->repeat[args->repeat_count].which = which;
    args->repeat[args->repeat_count++].value = args->flag[which];
    return OMEGAH_OK;
}

const char *flag_repeat(const arguments *args, flag which, int index)
{
    for (int i = 0; i < args->repeat_count; i++)
        if (args->repeat[i].which == which && index-- == 0)
            return args->repeat[i].value;
    return NULL;
}

static omegah_status parse_long(parser *p, const char *word, arguments *args)
{
    const char *equals = strchr(word, '=');
    const char *attached = equals ? equals + 1 : NULL;
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
    for (flag f = 0; f < FLAG_COUNT; f++)
        if (strcmp(name, flags[f].name) == 0)
            return take_flag(p, f, attached, args);
    const omegah_option_info *info;
    for (int i = 0; (info = omegah_option_at(i)); i++)
        if (strcmp(name, info->name) == 0) {
            typed_option *typed = &p->typed[p->typed_count++];
            typed->index = i;
            return take_value(p, name, info->argument, attached, &typed->value);
        }
    return refuse_unknown(name);
}

static omegah_status parse_letters(parser *p, const char *letters, arguments *args)
{
    for (const char *letter = letters; *letter; letter++) {
        flag f = 0;
        while (f < FLAG_COUNT && flags[f].letter != *letter)
            f++;
        if (f == FLAG_COUNT)
            return refuse(OMEGAH_USAGE, "unknown option -%s: see omegah --help", letters);
        if (flags[f].argument)
            return take_value(p, flags[f].name, true, letter[1] ? letter + 1 : NULL, &args->flag[f]);
        args->flag[f] = "";
    }
    return OMEGAH_OK;
}

static void add_operand(arguments *args, char *word, bool may_be_command)
{
    if (may_be_command && args->command == RUN && args->operand_count == 0)
        for (command c = RUN + 1; c < COMMAND_COUNT; c++)
            if (strcmp(word, commands[c].name) == 0) {
                args->command = c;
                return;
            }
    args->operand[args->operand_count++] = word;
}

/* A negative particle code, alone or at the start of a process, is no option. */
static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] && !(word[1] >= '1' && word[1] <= '9');
}

static omegah_status parse_words(parser *p, arguments *args)
{
    omegah_status status = OMEGAH_OK;
    for (bool only_operands = false; !status && p->next < p->end;) {
        char *word = *p->next++;
        if (only_operands || !is_option(word))
            add_operand(args, word, !only_operands);
        else if (strcmp(word, "--") == 0)
            only_operands = true;
        else
            status = word[1] == '-' ? parse_long(p, word + 2, args) : parse_letters(p, word + 1, args);
    }
    return status;
}

static omegah_status refuse_misplaced(const arguments *args, const char *name)
{
    const char *own = commands[args->command].name;
    return own ? refuse(OMEGAH_USAGE, "--%s does not apply here: see omegah %s --help", name, own)
               : refuse(OMEGAH_USAGE, "--%s belongs to another command: see omegah --help", name);
}

/* In the library's order, since an option may read one that comes before it there. */
static omegah_status apply_options(const parser *p, arguments *args)
{
    omegah_error err;
    omegah_status status = omegah_options_new(&args->options, &err);
    const omegah_option_info *info;
    for (int i = 0; (info = omegah_option_at(i)); i++)
        for (const typed_option *t = p->typed; !status && t < p->typed + p->typed_count; t++) {
            if (t->index != i)
                continue;
            if (!(commands[args->command].topics >> info->topic & 1))
                return refuse_misplaced(args, info->name);
            status = omegah_options_set(args->options, info->name, info->argument ? t->value : NULL, &err);
            args->from_options |= strcmp(info->name, "msugra") == 0;
        }
    if (!status && p->typed_count > 0)
        status = omegah_options_check(args->options, &err);
    return told(status, &err);
}

/* Whether the name promises a kind of file that --format does not have. */
static bool is_foreign(const char *path)
{
    static const char *const extensions[] = {"csv", "json", "xml", "svg", "png", "pdf"};
    for (int i = 0; i < LENGTH_OF(extensions); i++)
        if (has_extension(path, extensions[i]))
            return true;
    return false;
}

/* Such a name is not refused, since scripts written for release 1.0 may use it. */
static void warn_of_archive(const char *path)
{
    static const char *const extensions[] = {"gz", "xz", "bz2", "zst", "zip"};
    for (int i = 0; i < LENGTH_OF(extensions); i++)
        if (has_extension(path, extensions[i]))
            say("warning: %s will not be packed, whatever its name: pipe the output into a packer", path);
}

static omegah_status choose_format(arguments *args)
{
    const char *path = args->flag[FLAG_OUTPUT];
    int place = OMEGAH_FORMAT_SLHA;
    omegah_status status = OMEGAH_OK;
    if (args->flag[FLAG_FORMAT])
        status = flag_choice(args, FLAG_FORMAT, &place);
    else if (has_extension(path, "yaml") || has_extension(path, "yml"))
        place = OMEGAH_FORMAT_YAML;
    else if (has_extension(path, "tsv") || args->flag[FLAG_HEADER_ONLY])
        place = OMEGAH_FORMAT_TSV;
    else if (flags[FLAG_FORMAT].commands >> args->command & 1 && is_foreign(path))
        status = refuse(OMEGAH_USAGE,
                        "%s would hold SLHA: end its name in .slha, .yaml or .tsv, or give --format", path);
    args->format = (omegah_format)place;
    return status;
}

static omegah_status interpret(const parser *p, arguments *args)
{
    for (flag f = 0; f < FLAG_COUNT; f++)
        if (args->flag[f] && !(flags[f].commands >> args->command & 1))
            return refuse_misplaced(args, flags[f].name);
    if (args->flag[FLAG_OUTPUT] && strcmp(args->flag[FLAG_OUTPUT], "-") == 0)
        args->flag[FLAG_OUTPUT] = NULL;
    args->from_options = args->flag[FLAG_NO_INPUT];
    args->has_options = p->typed_count > 0;
    if (!args->flag[FLAG_QUIET])
        warn_of_archive(args->flag[FLAG_OUTPUT]);
    const omegah_status status = choose_format(args);
    return status ? status : apply_options(p, args);
}

omegah_status arguments_parse(int argc, char **argv, arguments *args)
{
    *args = (arguments){.operand = argv};
    parser p = {argv + (argc > 0), argv + argc, calloc((size_t)argc + 1, sizeof *p.typed), 0};
    omegah_status status = p.typed ? parse_words(&p, args) : refuse_no_memory();
    if (!status && !args->flag[FLAG_HELP] && !args->flag[FLAG_VERSION])
        status = interpret(&p, args);
    free(p.typed);
    return status;
}
