#include "cli/point_list.h"

#include "cli/messages.h"
#include "cli/output.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { SHARDS_MAX = 1000000000 };

static const window everything = {0, LLONG_MAX, 0};

void point_release(listed_point *point)
{
    if (point->source && atomic_fetch_sub(&point->source->users, 1) == 1) {
        omegah_input_free(point->source->input);
        free(point->source);
    }
    point->source = NULL;
}

static bool is_standard_input(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

static bool is_pipe(const char *path)
{
    struct stat about;
    return path && !is_standard_input(path) && stat(path, &about) == 0 && S_ISFIFO(about.st_mode);
}

/* ---- Stepping ---- */

static bool next_file(point_list *list)
{
    omegah_stream_free(list->stream);
    list->stream = NULL;
    const char *path;
    do {
        const bool found = list->of_files.next < list->of_files.end && file_list_next(&list->files, &path);
        list->status = list->files.status;
        if (!found)
            return false;
    } while (list->of_files.next++ < list->of_files.first);
    omegah_error err;
    list->status = told(omegah_stream_open(path, list->args->options, &list->stream, &err), &err);
    return !list->status;
}

/* A file that cannot be read is an input too, and gets its record. `failure` says why. */
static bool next_input(point_list *list, omegah_error *failure)
{
    point_release(&list->present);
    list->rows = 0;
    omegah_input *input = NULL;
    while (!input) {
        failure->status = list->stream ? omegah_stream_next(list->stream, &input, failure) : OMEGAH_OK;
        if (!input && ((list->status = told(failure->status, failure)) || !next_file(list)))
            return false;
    }
    shared_input *source = list->present.source = malloc(sizeof *source);
    if (!source) {
        omegah_input_free(input);
        list->status = refuse_no_memory();
        return false;
    }
    source->input = input;
    atomic_init(&source->users, 1);
    return true;
}

/* Without a table, each input has one row, which is empty. */
static bool next_row(point_list *list)
{
    point_table *table = &list->table;
    const bool is_first = list->rows++ == 0;
    if (!table->path)
        return is_first;
    if (is_first && table->count > 0)
        list->status = is_standard_input(table->path) || is_pipe(table->path)
                           ? refuse(OMEGAH_USAGE, "--points %s can be read only once, so it takes one input",
                                    table->path)
                           : point_table_reopen(table);
    bool found = false;
    if (!list->status)
        list->status = point_table_next(table, &found, list->present.values, &list->present.flaw);
    return found;
}

static void copy_point(const point_list *list, const listed_point *from, listed_point *to)
{
    to->source = from->source;
    memcpy(to->values, from->values, (size_t)list->plan.varied * sizeof *to->values);
    to->flaw.status = OMEGAH_OK;
    if (from->flaw.status)
        to->flaw = from->flaw;
}

bool point_list_next(point_list *list, listed_point *point)
{
    if (list->returned.source) {
        copy_point(list, &list->returned, point);
        list->returned.source = NULL;
        return true;
    }
    window *w = &list->of_points;
    omegah_error failure;
    while (!list->status && w->next < w->end) {
        const long long left = list->plan.size - list->in_grid, early = w->first - w->next;
        if (left > 0 && early <= 0) {
            copy_point(list, &list->present, point);
            atomic_fetch_add(&point->source->users, 1);
            plan_values(&list->plan, list->in_grid++, point->values);
            w->next++;
            return true;
        }
        if (left > 0) {
            list->in_grid += early < left ? early : left;
            w->next += early < left ? early : left;
        } else if (list->present.source && next_row(list)) {
            list->in_grid = 0;
        } else if (list->status || !next_input(list, &failure)) {
            break;
        }
    }
    return false;
}

void point_list_return(point_list *list, listed_point *point)
{
    copy_point(list, point, &list->returned);
    point->source = NULL;
}

/* ---- Opening ---- */

static bool has_one_file(const arguments *args)
{
    return args->operand_count <= 1 && !args->flag[FLAG_FILES_FROM];
}

static omegah_status start(point_list *list, bool count)
{
    list->in_grid = list->plan.size;
    list->of_files.next = list->of_points.next = 0;
    return file_list_open(&list->files, list->args, count);
}

static void stop(point_list *list)
{
    point_release(&list->present);
    omegah_stream_free(list->stream);
    list->stream = NULL;
    file_list_close(&list->files);
}

/* Puts a nameless file in the place of a pipe, so that standard input can be read twice. */
static omegah_status keep_standard_input(off_t *begin)
{
    if ((*begin = lseek(STDIN_FILENO, 0, SEEK_CUR)) >= 0)
        return OMEGAH_OK;
    *begin = 0;
    FILE *copy = tmpfile();
    char bytes[1 << 16];
    ssize_t got = -1;
    while (copy && (got = read(STDIN_FILENO, bytes, sizeof bytes)) > 0 &&
           write_all(fileno(copy), bytes, (size_t)got))
        continue;
    const bool done =
        got == 0 && dup2(fileno(copy), STDIN_FILENO) >= 0 && lseek(STDIN_FILENO, 0, SEEK_SET) == 0;
    const int cause = errno;
    if (copy)
        fclose(copy);
    return done ? OMEGAH_OK
                : refuse(OMEGAH_BAD_INPUT, "--shard: cannot keep a copy of standard input: %s",
                         strerror(cause));
}

static omegah_status read_shard(const char *word, long long *number, long long *count)
{
    char first[32];
    const size_t length = strcspn(word, "/");
    snprintf(first, sizeof first, "%.*s", (int)length, word);
    if (word[length] && read_whole(word + length + 1, 1, SHARDS_MAX, count) &&
        read_whole(first, 1, *count, number))
        return OMEGAH_OK;
    return refuse(OMEGAH_USAGE, "--shard: '%s' is not I/N, with whole numbers and I from 1 to N", word);
}

/* The rounded share number/count of the total, without overflow. */
static long long share_of(long long total, long long number, long long count)
{
    return total / count * number + total % count * number / count;
}

/* Passes over all points to count them, goes back, and narrows the list to its part. A mere list of files is
 * parted by its names, so that a job opens no file but its own. */
static omegah_status take_shard(point_list *list)
{
    const arguments *args = list->args;
    const bool by_files = !has_one_file(args) && list->plan.varied == 0;
    window *w = by_files ? &list->of_files : &list->of_points;
    bool has_pipe = is_pipe(args->flag[FLAG_FILES_FROM]) || is_pipe(args->flag[FLAG_POINTS]);
    for (int i = 0; !by_files && i < args->operand_count; i++)
        has_pipe |= is_pipe(args->operand[i]);
    if (has_pipe)
        return refuse(OMEGAH_USAGE,
                      "--shard reads its lists twice: give files or standard input, not a named pipe");
    w->first = LLONG_MAX;
    listed_point none;
    omegah_status status = start(list, false);
    if (!status && !point_list_next(list, &none))
        status = list->status;
    stop(list);
    if (!status && list->input_begin >= 0 && lseek(STDIN_FILENO, list->input_begin, SEEK_SET) < 0)
        status = refuse(OMEGAH_BAD_INPUT, "--shard: cannot read standard input again: %s", strerror(errno));
    if (!status && list->table.path)
        status = point_table_reopen(&list->table);
    w->first = share_of(w->next, list->shard - 1, list->shards);
    w->end = share_of(w->next, list->shard, list->shards);
    list->total = w->end - w->first;
    return status;
}

omegah_status point_list_plan(point_list *list, const arguments *args)
{
    *list = (point_list){.args = args, .of_files = everything, .of_points = everything, .input_begin = -1};
    const char *shard = args->flag[FLAG_SHARD];
    omegah_status status = plan_start(&list->plan, args);
    if (!status && shard)
        status = read_shard(shard, &list->shard, &list->shards);
    if (!status && shard && !args->flag[FLAG_HEADER_ONLY] && readers_of_standard_input(args) > 0)
        status = keep_standard_input(&list->input_begin);
    if (!status && args->flag[FLAG_POINTS])
        status = point_table_open(&list->table, args, &list->plan);
    return status ? status : plan_finish(&list->plan, args);
}

/* The rows of a table that can be read twice; -1 for any other. */
static long long count_rows(point_list *list)
{
    point_table *table = &list->table;
    if (!table->path)
        return 1;
    if (is_standard_input(table->path) || is_pipe(table->path))
        return -1;
    for (bool found = true; found && !list->status;)
        list->status = point_table_next(table, &found, list->present.values, &list->present.flaw);
    return table->count;
}

omegah_status point_list_open(point_list *list, bool count)
{
    omegah_status status = list->shards ? take_shard(list) : OMEGAH_OK;
    if (status || (status = start(list, count)))
        return status;
    if (!list->shards) {
        const long long rows = count ? count_rows(list) : -1;
        const double total = (double)list->files.total * (double)rows * (double)list->plan.size;
        list->total = list->files.total >= 0 && rows >= 0 && total < 1e18 ? (long long)total : -1;
    }
    /* There is no use in a whole grid of rows that say that its one card is missing. */
    omegah_error failure;
    if (!list->status && list->plan.varied > 0 && has_one_file(list->args) && next_input(list, &failure))
        return told(failure.status, &failure);
    return list->status;
}

void point_list_close(point_list *list)
{
    stop(list);
    point_release(&list->returned);
    point_table_close(&list->table);
    omegah_scan_free(list->plan.scan);
}
