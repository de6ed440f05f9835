/* The command line: its commands, its own flags, and the library's options. */
#ifndef OMEGAH_CLI_ARGUMENTS_H
#define OMEGAH_CLI_ARGUMENTS_H

#include <omegah/omegah.h>

#include <stdbool.h>

typedef enum { RUN, SPECTRUM, XSEC, DECAYS, CHECK, PLOT, YIELDS, COMMAND_COUNT } command;

typedef enum {
    FLAG_FORMAT,
    FLAG_YAML,
    FLAG_OUTPUT,
    FLAG_NO_INPUT,
    FLAG_FILES_FROM,
    FLAG_NULL,
    FLAG_SCAN,
    FLAG_RANDOM,
    FLAG_SEED,
    FLAG_POINTS,
    FLAG_SOLVE,
    FLAG_TARGET,
    FLAG_COLUMNS,
    FLAG_SHARD,
    FLAG_JOBS,
    FLAG_RESUME,
    FLAG_NO_HEADER,
    FLAG_HEADER_ONLY,
    FLAG_PCM,
    FLAG_COS_MIN,
    FLAG_COS_MAX,
    FLAG_COS,
    FLAG_LOG,
    FLAG_BATCH,
    FLAG_RECORD,
    FLAG_JUNIT,
    FLAG_CURVE,
    FLAG_X,
    FLAG_Y,
    FLAG_COLOUR,
    FLAG_DIRECT,
    FLAG_LOG_AXES,
    FLAG_LINEAR_AXES,
    FLAG_TABLE,
    FLAG_GNUPLOT,
    FLAG_QUIET,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT
} flag;

enum { REPEATS_MAX = 128 };

typedef struct {
    command command;
    const char *flag[FLAG_COUNT]; /* NULL if not given, and empty for a switch that is */
    struct {
        flag which;
        const char *value;
    } repeat[REPEATS_MAX]; /* every use of the flags that add up */
    int repeat_count;
    omegah_format format;
    omegah_options *options;
    bool has_options;  /* some option of the library was typed */
    bool from_options; /* --msugra or --no-input stands in for FILE */
    char **operand;
    int operand_count;
} arguments;

typedef struct {
    const char *name; /* NULL for the main job */
    const char *operands, *summary;
    unsigned topics; /* bit 1 << omegah_topic for the library's options that it takes */
    const char *examples;
    omegah_status (*run)(const arguments *);
} command_spec;

typedef struct {
    const char *name;
    const char *argument; /* as in omegah_option_info */
    char letter;
    unsigned commands; /* bit 1 << command for those that take it */
    const char *help;
} flag_spec;

extern const command_spec commands[COMMAND_COUNT];
extern const flag_spec flags[FLAG_COUNT];

/* Says what is wrong, if anything. Gathers the operands at the front of argv. The caller frees `options`,
 * whatever the status. */
omegah_status arguments_parse(int argc, char **argv, arguments *args);

/* Each value of --scan, --solve or --columns in turn, from index 0; NULL after the last. */
const char *flag_repeat(const arguments *args, flag which, int index);

/* Finds `word` among the choices of a flag, or says that it is not one. */
omegah_status flag_choice(const arguments *args, flag which, int *place);

/* In any letter case. */
bool has_extension(const char *path, const char *extension);

#endif
