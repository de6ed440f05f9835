#include "cli/picture.h"

#include "cli/messages.h"
#include "cli/typeset.h"
#include "embedded/style_gp.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static const struct {
    const char *extension, *terminal;
    double font_size, pixels_per_unit;
} kinds[] = {
    {"svg", "svg background 'white'", 12.5, 1},
    {"png", "pngcairo", 10, 1},
    {"pdf", "pdfcairo linewidth 1.5", 14, 100},
    {"gp", "svg background 'white'", 12.5, 1},
};

static int kind_of(const char *path)
{
    for (int i = 0; i < LENGTH_OF(kinds); i++)
        if (has_extension(path, kinds[i].extension))
            return i;
    return -1;
}

bool is_picture(const char *path)
{
    return kind_of(path) >= 0;
}

omegah_status picture_begin(const arguments *args, int width, int height, text_size size, draft *script)
{
    *script = (draft){0};
    const int kind = kind_of(args->flag[FLAG_OUTPUT]);
    if (kind < 0)
        return refuse(OMEGAH_USAGE, "a picture needs --output with a name that ends in .svg, .png or .pdf");
    const omegah_status status = draft_open(script);
    if (status)
        return status;
    double observed, error;
    omegah_observed_omega_h2(&observed, &error);
    fprintf(script->stream,
            "set encoding utf8\nset terminal %s font 'sans,%.0f' size %g,%g\n"
            "observed = %.6e\nerror = %.6e\nsigmas = %d\n%s",
            kinds[kind].terminal, kinds[kind].font_size * (int)size / 100,
            width / kinds[kind].pixels_per_unit, height / kinds[kind].pixels_per_unit, observed, error,
            BAND_SIGMAS, style_gp);
    return OMEGAH_OK;
}

void picture_text(draft *script, const char *variable, const char *content)
{
    /* The colon keeps the line from being the end of the block. */
    fputs("$text << END\n:", script->stream);
    for (const char *c = content; *c; c++)
        fputc(*c >= ' ' && *c <= '~' && *c != '\\' ? *c : '?', script->stream);
    fprintf(script->stream, "\nEND\n%s = $text[1][2:]\n", variable);
}

void picture_label(draft *script, const char *variable, const char *content,
                   bool (*typeset)(FILE *, const char *))
{
    fprintf(script->stream, "%s = '", variable);
    const bool known = typeset(script->stream, content);
    fprintf(script->stream, "'\n%s_typeset = %d\n", variable, known);
    if (!known)
        picture_text(script, variable, content);
}

void picture_table_of_particles(draft *script, const char *name, const char *table)
{
    fprintf(script->stream, "$%s << END\n", name);
    typeset_particles(script->stream, table);
    fputs("END\n", script->stream);
}

void picture_table(draft *script, const char *name, const char *table)
{
    fprintf(script->stream, "$%s << END\n%sEND\n", name, table);
}

/* Returns an errno. The child reads from to[0] and writes to from[1]. */
static int start(const char *program, const int to[2], const int from[2], pid_t *child)
{
    for (int i = 0; i < 2; i++) {
        fcntl(to[i], F_SETFD, FD_CLOEXEC);
        fcntl(from[i], F_SETFD, FD_CLOEXEC);
    }
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause)
        return cause;
    /* -d skips the user's start-up files. A script that is named as a file stops at its first error. */
    char *const argv[] = {(char *)program, "-d", "/dev/stdin", NULL};
    cause = posix_spawn_file_actions_adddup2(&actions, to[0], STDIN_FILENO);
    if (!cause)
        cause = posix_spawn_file_actions_adddup2(&actions, from[1], STDOUT_FILENO);
    if (!cause)
        cause = posix_spawnp(child, program, &actions, NULL, argv, environ);
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

/* All the data come before the first drawing command, so gnuplot writes nothing while much is left to read.
 */
static bool exchange(int to, int from, const draft *script, FILE *picture)
{
    const bool sent = write_all(to, script->data, script->length);
    close(to);
    char bytes[1 << 14];
    ssize_t got;
    while ((got = read(from, bytes, sizeof bytes)) > 0)
        fwrite(bytes, 1, (size_t)got, picture);
    return sent && got == 0;
}

static omegah_status draw(const char *program, const draft *script, FILE *picture)
{
    int to[2], from[2];
    if (pipe(to) != 0 || pipe(from) != 0)
        return refuse(OMEGAH_OUTPUT, "cannot run %s: %s", program, strerror(errno));
    pid_t child = 0;
    const int cause = start(program, to, from, &child);
    close(to[0]);
    close(from[1]);
    const bool exchanged = exchange(to[1], from[0], script, picture);
    close(from[0]);
    if (cause)
        return refuse(OMEGAH_OUTPUT,
                      "cannot run %s: %s. Pictures need gnuplot 5.4 or later (on Debian or Ubuntu: apt-get "
                      "install gnuplot-nox); -o NAME.gp writes its script, to draw elsewhere",
                      program, strerror(cause));
    int ending = 0;
    if (waitpid(child, &ending, 0) != child || ending != 0 || !exchanged || ftell(picture) <= 0)
        return refuse(OMEGAH_OUTPUT, "%s could not draw the picture", program);
    return OMEGAH_OK;
}

omegah_status picture_finish(const arguments *args, omegah_status status, draft *script, const char *template)
{
    const char *path = args->flag[FLAG_OUTPUT];
    if (!status) {
        fputs(template, script->stream);
        status = draft_close(script);
    }
    draft picture = {0};
    const draft *result = has_extension(path, "gp") ? script : &picture;
    if (!status && result == &picture) {
        status = draft_open(&picture);
        if (!status)
            status =
                draw(args->flag[FLAG_GNUPLOT] ? args->flag[FLAG_GNUPLOT] : "gnuplot", script, picture.stream);
        if (!status)
            status = draft_close(&picture);
    }
    if (!status)
        status = write_whole(path, result->data, result->length);
    draft_free(&picture);
    draft_free(script);
    return status;
}
