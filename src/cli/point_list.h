/* The points of a run, in their order: for each file each point in it, for each of those each row of
 * --points, and for each row the grid of --scan. They are made as they are needed. */
#ifndef OMEGAH_CLI_POINT_LIST_H
#define OMEGAH_CLI_POINT_LIST_H

#include "cli/file_list.h"
#include "cli/point_table.h"

#include <stdatomic.h>
#include <sys/types.h>

/* An input that the points of a grid share. The last of its users frees it. */
typedef struct {
    omegah_input *input;
    atomic_int users;
} shared_input;

typedef struct {
    shared_input *source;
    double values[OMEGAH_VARIED_MAX];
    omegah_error flaw; /* of its row in the table, unless the status is OK */
} listed_point;

/* The items with numbers from `first` up to but not including `end`, and the number of the next. */
typedef struct {
    long long first, end, next;
} window;

typedef struct {
    const arguments *args;
    plan plan;
    long long total;      /* -1 while it is not known */
    omegah_status status; /* of reading the lists; a failure ends them */

    file_list files;
    omegah_stream *stream; /* of the present file */
    point_table table;
    long long shard, shards;    /* of --shard; else 0 */
    off_t input_begin;          /* where standard input starts, if it is to be read twice; else -1 */
    window of_files, of_points; /* --shard narrows one of them */
    listed_point present;       /* the input and the row that are being worked through */
    long long rows;             /* that this input has had */
    long long in_grid;          /* the number of the next point of the grid */
    listed_point returned;      /* comes next if it has a source */
} point_list;

/* Reads the flags and the table's header, which is enough to know the columns. These functions say what is
 * wrong. Close the list whatever the status. */
omegah_status point_list_plan(point_list *list, const arguments *args);

/* Opens the files. With `count`, tries to find the total. */
omegah_status point_list_open(point_list *list, bool count);

/* False at the end. Each point must be released, or else returned, and is then the next. */
bool point_list_next(point_list *list, listed_point *point);
void point_list_return(point_list *list, listed_point *point);
void point_release(listed_point *point);

void point_list_close(point_list *list);

#endif
