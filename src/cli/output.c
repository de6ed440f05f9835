#include "cli/output.h"

#include "cli/interrupts.h"
#include "cli/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static omegah_status refuse_write(const char *path, int cause)
{
    return refuse(OMEGAH_OUTPUT, "cannot write %s: %s", path ? path : "standard output", strerror(cause));
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* The standard stream that goes to this regular file, as /dev/stdout may; -1 if there is none. */
static int stream_to(const char *path)
{
    struct stat file, stream;
    for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
        if (fstat(fd, &stream) == 0 && S_ISREG(stream.st_mode) && stat(path, &file) == 0 &&
            is_same_file(&file, &stream))
            return fd;
    return -1;
}

omegah_status output_open(output *out, const char *path)
{
    *out = (output){.path = path, .fd = STDOUT_FILENO};
    if (!path)
        return OMEGAH_OK;
    /* Opened anew, a log that the shell appends to would be emptied, and two writers would overlap. */
    const int stream = stream_to(path);
    if (stream >= 0) {
        out->fd = fcntl(stream, F_DUPFD_CLOEXEC, 0);
        return out->fd < 0 ? refuse_write(path, errno) : OMEGAH_OK;
    }
    out->fd = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    struct stat about;
    if (out->fd < 0 || fstat(out->fd, &about) != 0)
        return refuse_write(path, errno);
    out->regular = S_ISREG(about.st_mode);
    out->size = about.st_size;
    /* Two runs on one table would double its rows. Where the file system has no locks, go on without. */
    if (out->regular && flock(out->fd, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return refuse(OMEGAH_OUTPUT, "cannot write %s: omegah is writing it already", path);
    return OMEGAH_OK;
}

omegah_status output_cut(output *out, off_t size)
{
    if (out->regular && size != out->size && ftruncate(out->fd, size) != 0)
        return refuse_write(out->path, errno);
    out->size = size;
    return OMEGAH_OK;
}

bool write_all(int fd, const char *bytes, size_t length)
{
    while (length > 0) {
        const ssize_t done = write(fd, bytes, length);
        if (done >= 0) {
            bytes += done;
            length -= (size_t)done;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = fd, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

omegah_status output_write(output *out, const char *bytes, size_t length)
{
    /* A write to a pipe may block for ever, so only one to a file holds a signal back. */
    if (out->regular ? !interrupts_hold() : interrupts_pending())
        return OMEGAH_OUTPUT;
    const bool written = write_all(out->fd, bytes, length);
    const int cause = errno;
    if (written)
        out->size += (off_t)length;
    if (out->regular) {
        if (!written && ftruncate(out->fd, out->size) != 0)
            say("error: %s may end in half a record", out->path);
        interrupts_release();
    }
    if (written)
        return OMEGAH_OK;
    if (cause != EPIPE)
        return refuse_write(out->path, cause);
    interrupts_end_with(SIGPIPE);
    return OMEGAH_OUTPUT;
}

omegah_status output_close(output *out)
{
    const int fd = out->fd;
    out->fd = -1;
    return out->path && fd >= 0 && close(fd) != 0 ? refuse_write(out->path, errno) : OMEGAH_OK;
}

omegah_status write_whole(const char *path, const char *bytes, size_t length)
{
    output out;
    omegah_status status = output_open(&out, path);
    if (!status)
        status = output_cut(&out, 0);
    if (!status)
        status = output_write(&out, bytes, length);
    const omegah_status closed = output_close(&out);
    return status ? status : closed;
}

omegah_status write_text(const arguments *args, omegah_status status, omegah_text *content)
{
    if (!status)
        status = write_whole(args->flag[FLAG_OUTPUT], content->data, content->length);
    omegah_text_free(content);
    return status;
}

omegah_status replace_file(const char *path, const char *bytes, size_t length)
{
    char target[PATH_MAX], temporary[PATH_MAX + 8];
    struct stat about;
    if (!realpath(path, target) || stat(target, &about) != 0 || !S_ISREG(about.st_mode))
        return write_whole(path, bytes, length);
    if (access(target, W_OK) != 0)
        return refuse_write(path, errno);
    if (!interrupts_hold())
        return OMEGAH_OUTPUT;
    snprintf(temporary, sizeof temporary, "%s.XXXXXX", target);
    const int fd = mkstemp(temporary);
    const bool done = fd >= 0 && fchmod(fd, about.st_mode & 0777) == 0 && write_all(fd, bytes, length) &&
                      fsync(fd) == 0 && rename(temporary, target) == 0;
    const int cause = errno;
    if (fd >= 0)
        close(fd);
    if (fd >= 0 && !done)
        unlink(temporary);
    interrupts_release();
    return done ? OMEGAH_OK : refuse_write(path, cause);
}

static const flag output_flags[] = {FLAG_OUTPUT, FLAG_YAML, FLAG_JUNIT};

static bool holds_data(const char *path, struct stat *about)
{
    return path && stat(path, about) == 0 && S_ISREG(about->st_mode) && about->st_size > 0;
}

bool outputs_hold_data(const arguments *args)
{
    struct stat about;
    for (int i = 0; i < LENGTH_OF(output_flags); i++)
        if (holds_data(args->flag[output_flags[i]], &about))
            return true;
    return false;
}

omegah_status protect_input(const arguments *args, const char *input)
{
    struct stat in, out;
    if (!input || (strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &in) : stat(input, &in)) != 0)
        return OMEGAH_OK;
    for (int i = 0; i < LENGTH_OF(output_flags); i++) {
        const char *path = args->flag[output_flags[i]];
        if (holds_data(path, &out) && is_same_file(&out, &in))
            return refuse(OMEGAH_USAGE, "--%s %s would overwrite an input", flags[output_flags[i]].name,
                          path);
    }
    return OMEGAH_OK;
}

static omegah_status protect_option(const arguments *args, const char *name)
{
    omegah_text paths;
    if (omegah_options_get(args->options, name, &paths, NULL))
        return refuse_no_memory();
    omegah_status status = protect_input(args, paths.data);
    /* An option that is repeated gives its paths one to a line. */
    for (char *rest, *path = strtok_r(paths.data, "\n", &rest); !status && path;
         path = strtok_r(NULL, "\n", &rest))
        status = protect_input(args, path);
    omegah_text_free(&paths);
    return status;
}

omegah_status protect_inputs(const arguments *args)
{
    if (!outputs_hold_data(args))
        return OMEGAH_OK;
    omegah_status status = OMEGAH_OK;
    const char *const paths[] = {"-", args->flag[FLAG_FILES_FROM], args->flag[FLAG_POINTS],
                                 args->flag[FLAG_BATCH]};
    for (int i = 0; !status && i < LENGTH_OF(paths); i++)
        status = protect_input(args, paths[i]);
    for (int i = 0; !status && i < args->operand_count; i++)
        status = protect_input(args, args->operand[i]);
    const omegah_option_info *info;
    for (int i = 0; !status && (info = omegah_option_at(i)); i++)
        if (info->argument && strstr(info->argument, "PATH"))
            status = protect_option(args, info->name);
    return status;
}

omegah_status draft_open(draft *d)
{
    *d = (draft){0};
    d->stream = open_memstream(&d->data, &d->length);
    return d->stream ? OMEGAH_OK : refuse_no_memory();
}

omegah_status draft_close(draft *d)
{
    const bool failed = ferror(d->stream);
    const bool closed = fclose(d->stream) == 0;
    d->stream = NULL;
    return !failed && closed ? OMEGAH_OK : refuse_no_memory();
}

void draft_free(draft *d)
{
    if (d->stream)
        fclose(d->stream);
    free(d->data);
    *d = (draft){0};
}
