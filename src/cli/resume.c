/* Rows are written in the points' order, so a table that was cut short is the start of the whole one. */
#include "cli/scan.h"

#include "cli/messages.h"
#include "cli/rows.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    scan *s;
    FILE *table;
    char *row;
    size_t length;
    long rows;
    off_t read, whole;    /* bytes: up to the last row, and up to the last point that has all its rows */
    listed_point point;   /* has a source while it waits for further solutions */
    omegah_status status; /* the highest of its rows so far */
} reading;

static omegah_status refuse_table(const scan *s, const char *cause)
{
    return refuse(OMEGAH_USAGE, "cannot resume %s: %s", s->main.path, cause);
}

static omegah_status accept_row(reading *r)
{
    scan *s = r->s;
    if (!r->point.source) {
        r->status = OMEGAH_OK;
        if (!point_list_next(&s->points, &r->point))
            return s->points.status ? s->points.status
                                    : refuse_table(s, "it has more rows than there are points");
    }
    omegah_status recorded;
    omegah_error err;
    int more;
    r->rows++;
    if (omegah_scan_check_row(s->points.plan.scan, r->point.source->input, r->point.values, s->args->options,
                              r->row, r->length, &recorded, &more, &err))
        return refuse(err.status, "cannot resume %s at row %ld: %s", s->main.path, r->rows, err.message);
    r->read += (off_t)r->length;
    r->status = higher(r->status, recorded);
    if (more <= 0) {
        progress_count(&s->progress, r->status);
        point_release(&r->point);
        r->whole = r->read;
    }
    return OMEGAH_OK;
}

/* Tells by the first line, which is in `r->row`, whether the table is one of omegah 1.0. */
static omegah_status choose_columns(reading *r, const omegah_text *header, row_state state)
{
    scan *s = r->s;
    omegah_text old;
    omegah_error err;
    if (omegah_scan_header(s->points.plan.scan, s->args->options, true, &old, &err))
        return told(err.status, &err);
    const int old_cells = row_cells(old.data, old.length);
    const bool is_old =
        state == ROW_WHOLE &&
        (header->length > 0 ? strcmp(r->row, old.data) == 0 : row_cells(r->row, r->length) == old_cells);
    omegah_text_free(&old);
    s->cells_kept = is_old ? old_cells : 0;
    if (header->length == 0)
        return state == ROW_CUT_SHORT ? refuse_table(s, "it has no whole row to know it by") : OMEGAH_OK;
    if (!is_old && (r->length > header->length || memcmp(r->row, header->data, r->length) != 0))
        return refuse_table(s, "its first line is not the header of this run's table");
    return OMEGAH_OK;
}

static omegah_status read_table(reading *r, const omegah_text *header)
{
    row_state state = row_read(r->table, r->row, &r->length);
    omegah_status status = choose_columns(r, header, state);
    const int cells = row_cells(r->row, r->length);
    if (!status && state == ROW_WHOLE && header->length > 0) {
        r->read = r->whole = (off_t)r->length;
        state = row_read(r->table, r->row, &r->length);
    }
    for (; !status && state == ROW_WHOLE; state = row_read(r->table, r->row, &r->length))
        status = row_cells(r->row, r->length) == cells
                     ? accept_row(r)
                     : refuse_table(r->s, "its rows do not all have the same columns");
    return !status && state == ROW_UNREADABLE ? refuse_table(r->s, "it cannot be read as a table") : status;
}

omegah_status scan_resume(scan *s, const omegah_text *header)
{
    if (!s->main.regular)
        return refuse_table(s, "it is not a regular file");
    reading r = {.s = s, .table = fopen(s->main.path, "r")};
    if (!r.table)
        return refuse_table(s, strerror(errno));
    r.row = malloc(ROW_SIZE);
    const omegah_status status = r.row ? read_table(&r, header) : refuse_no_memory();
    free(r.row);
    fclose(r.table);
    if (r.point.source)
        point_list_return(&s->points, &r.point);
    if (!status && s->cells_kept > 0 && !s->args->flag[FLAG_QUIET])
        say("warning: %s was begun by omegah 1.0 and keeps its columns: it gets no notes, and a change in a "
            "--dof or --limit file, or in which generator is installed, would not show",
            s->main.path);
    return status ? status : output_cut(&s->main, r.whole);
}
