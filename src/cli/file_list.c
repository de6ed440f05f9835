#include "cli/file_list.h"

#include "cli/messages.h"
#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum {
    BUFFER_SIZE = 1 << 16, /* far above the longest path */
    SILENCE_MS = 300,      /* a producer that pauses this long, */
    READ_AHEAD_S = 5       /* or goes on this long, is not waited for just to count its names */
};

static const char too_long[] = "a name is longer than any path";

static omegah_status refuse_list(const file_list *list, const char *cause)
{
    return refuse(OMEGAH_BAD_INPUT, "--files-from %s: %s", list->args->flag[FLAG_FILES_FROM], cause);
}

static ssize_t read_list(const file_list *list, char *room, size_t size)
{
    const ssize_t got = list->spool ? read(fileno(list->spool), room, size) : 0;
    return got == 0 && !list->spool_is_all ? read(list->fd, room, size) : got;
}

static void refill(file_list *list)
{
    memmove(list->buffer, list->buffer + list->begin, list->end - list->begin);
    list->end -= list->begin;
    list->begin = 0;
    const ssize_t got =
        list->end < BUFFER_SIZE ? read_list(list, list->buffer + list->end, BUFFER_SIZE - list->end) : -1;
    if (got < 0)
        list->status = refuse_list(list, list->end < BUFFER_SIZE ? strerror(errno) : too_long);
    list->end += got > 0 ? (size_t)got : 0;
    list->at_end = got == 0;
}

static bool next_before_nul(file_list *list, const char **name)
{
    while (!list->status && !(list->at_end && list->begin >= list->end)) {
        char *start = list->buffer + list->begin;
        char *stop = list->at_end ? list->buffer + list->end : NULL;
        char *nul = memchr(start, '\0', list->end - list->begin);
        if (!nul && !stop) {
            refill(list);
            continue;
        }
        stop = nul ? nul : stop;
        *stop = '\0';
        list->begin = (size_t)(stop + 1 - list->buffer);
        *name = start;
        if (*start)
            return true;
    }
    return false;
}

/* What was read to tell the kind of list comes first. */
static ptrdiff_t give_bytes(void *context, char *room, size_t size)
{
    file_list *list = context;
    const size_t held = list->end - list->begin, given = held < size ? held : size;
    if (held == 0)
        return list->at_end ? 0 : read_list(list, room, size);
    memcpy(room, list->buffer + list->begin, given);
    list->begin += given;
    return (ptrdiff_t)given;
}

/* Whether the bytes are those of a packed file or an archive, which have control codes or runs of NULs. */
static bool is_packed(const char *bytes, size_t length)
{
    static const char padding[16] = "";
    for (size_t i = 0; i < length; i++)
        if (bytes[i] == '\0' ? length - i >= sizeof padding && !memcmp(bytes + i, padding, sizeof padding)
                             : (unsigned char)bytes[i] < '\a' || (i == 0 && bytes[i] == '\x1f'))
            return true;
    return false;
}

/* No path holds a NUL, so one shows what kind of list this is even without --null. But UTF-16 has them too:
 * after its mark, or beside every ASCII letter and line end. So have packed files, which the reader of lines
 * refuses by name. */
static bool has_lines(const char *bytes, size_t length)
{
    if (length >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2)))
        return true;
    if (is_packed(bytes, length))
        return true;
    size_t zeros = 0;
    for (size_t i = 0; i < length; i++)
        zeros += bytes[i] == '\0';
    return zeros == 0 || (2 * zeros == length && memchr(bytes, '\n', length));
}

static void begin_list(file_list *list)
{
    list->has_begun = true;
    if (list->args->flag[FLAG_NULL]) {
        refill(list);
        if (!list->status && list->end >= 2 && !memcmp(list->buffer, "\x1f\x8b", 2))
            list->status = refuse_list(list, "with --null it cannot be compressed: pipe it through zcat");
        return;
    }
    do
        refill(list);
    while (!list->status && !list->at_end && !memchr(list->buffer, '\n', list->end) &&
           !memchr(list->buffer, '\r', list->end) && !memchr(list->buffer, '\0', list->end));
    omegah_error err;
    if (!list->status && has_lines(list->buffer, list->end))
        list->status = told(
            omegah_lines_from(give_bytes, list, list->args->flag[FLAG_FILES_FROM], &list->lines, &err), &err);
}

/* Editors and spreadsheets put blanks and quotes around a name, and people write comments. These are dropped
 * unless a file has just this name. Empty for a line without a name. */
static const char *name_of_line(file_list *list, const char *line)
{
    const char *start = line + strspn(line, " \t");
    size_t length = strlen(start);
    while (length > 0 && strchr(" \t", start[length - 1]))
        length--;
    if (length > 1 && *start == '"' && start[length - 1] == '"') {
        start++;
        length -= 2;
    } else if (*start == '#') {
        length = 0;
    }
    if (length == strlen(line) || access(line, F_OK) == 0)
        return line;
    free(list->name);
    list->name = strndup(start, length);
    if (!list->name)
        list->status = refuse_no_memory();
    return list->name ? list->name : "";
}

static bool next_line(file_list *list, const char **name)
{
    while (!list->status) {
        omegah_error err;
        if (omegah_lines_next(list->lines, name, &err))
            list->status =
                refuse(err.status, "--files-from %s; for names that end with NUL use --null", err.message);
        if (list->status || !*name)
            return false;
        if (strlen(*name) >= BUFFER_SIZE)
            list->status = refuse_list(list, too_long);
        else if (*(*name = name_of_line(list, *name)))
            return true;
    }
    return false;
}

static bool next_listed(file_list *list, const char **path)
{
    if (!list->has_begun)
        begin_list(list);
    if (!(list->lines ? next_line(list, path) : next_before_nul(list, path)))
        return false;
    if (strcmp(*path, "-") == 0)
        *path = "./-";
    return true;
}

bool file_list_next(file_list *list, const char **path)
{
    const arguments *args = list->args;
    if (list->taken < args->operand_count) {
        *path = args->operand[list->taken++];
        return true;
    }
    if (list->buffer)
        return next_listed(list, path);
    *path = args->from_options ? NULL : "-";
    return list->taken++ == 0;
}

/* Copies a pipe to a nameless file, so that it can be read twice in constant memory. */
static omegah_status spool_pipe(file_list *list, bool to_the_end)
{
    list->spool = tmpfile();
    if (!list->spool && !to_the_end)
        return OMEGAH_OK;
    if (!list->spool)
        return refuse(OMEGAH_OUTPUT,
                      "cannot make sure that the output is not in --files-from: remove it first");
    const int spool = fileno(list->spool);
    fcntl(spool, F_SETFD, FD_CLOEXEC);
    struct pollfd source = {.fd = list->fd, .events = POLLIN};
    for (const time_t deadline = time(NULL) + READ_AHEAD_S;
         !list->spool_is_all &&
         (to_the_end || (time(NULL) < deadline && poll(&source, 1, SILENCE_MS) > 0));) {
        const ssize_t got = read(list->fd, list->buffer, BUFFER_SIZE);
        if (got < 0 || !write_all(spool, list->buffer, (size_t)got))
            return refuse_list(list, strerror(errno));
        list->spool_is_all = got == 0;
    }
    return lseek(spool, 0, SEEK_SET) < 0 ? refuse_list(list, strerror(errno)) : OMEGAH_OK;
}

/* Reads the list once to count it and, with `protect`, to look for the outputs in it. */
static omegah_status survey(file_list *list, bool protect)
{
    off_t start = lseek(list->fd, 0, SEEK_CUR);
    if (start < 0) {
        const omegah_status status = spool_pipe(list, protect);
        if (status || !list->spool_is_all)
            return status;
        start = 0;
    }
    list->total = list->args->operand_count;
    for (const char *path; next_listed(list, &path); list->total++)
        if (protect)
            list->status = protect_input(list->args, path);
    if (list->status)
        return list->status;
    list->begin = list->end = 0;
    list->has_begun = list->at_end = false;
    omegah_lines_free(list->lines);
    list->lines = NULL;
    const int fd = list->spool ? fileno(list->spool) : list->fd;
    return lseek(fd, start, SEEK_SET) < 0 ? refuse_list(list, strerror(errno)) : OMEGAH_OK;
}

omegah_status file_list_open(file_list *list, const arguments *args, bool count)
{
    const char *path = args->flag[FLAG_FILES_FROM];
    *list = (file_list){.args = args, .total = -1};
    if (!path) {
        list->total = args->operand_count > 0 ? args->operand_count : 1;
        return OMEGAH_OK;
    }
    list->fd = strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (list->fd < 0)
        return refuse_list(list, strerror(errno));
    list->buffer = malloc(BUFFER_SIZE);
    if (!list->buffer)
        return refuse_no_memory();
    /* A table that is resumed is checked row by row, and never emptied. */
    const bool protect = !args->flag[FLAG_RESUME] && outputs_hold_data(args);
    return count || protect ? survey(list, protect) : OMEGAH_OK;
}

void file_list_close(file_list *list)
{
    if (list->fd > STDIN_FILENO)
        close(list->fd);
    if (list->spool)
        fclose(list->spool);
    omegah_lines_free(list->lines);
    free(list->buffer);
    free(list->name);
    *list = (file_list){0};
}

int readers_of_standard_input(const arguments *args)
{
    const char *list = args->flag[FLAG_FILES_FROM], *table = args->flag[FLAG_POINTS];
    int readers = list ? strcmp(list, "-") == 0 : args->operand_count == 0 && !args->from_options;
    for (int i = 0; i < args->operand_count; i++)
        readers += strcmp(args->operand[i], "-") == 0;
    return readers + (table && strcmp(table, "-") == 0);
}
