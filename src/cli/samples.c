#include "cli/samples.h"

#include "cli/messages.h"

#include <omegah/tables.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The columns that are used beside those of the axes. */
enum { OMEGA = AXIS_COUNT, STATUS, LSP, NOT_JUDGED, CHI2, SOLUTION, USED };

/* A table from --solve has its parameters between the columns `options` and `solution`. */
enum { PARAMETERS_MAX = 32 };
typedef struct {
    double first, latest, step;
    bool unordered;
} parameter;

typedef struct {
    const char *path;
    omegah_lines *lines;
    omegah_rows *rows;
    int place[USED]; /* -1 for a column that is not there */
    parameter parameters[PARAMETERS_MAX];
    int parameter_count;
} source;

bool sample_has_place(const sample *s)
{
    return !isnan(s->at[AXIS_X]) && !isnan(s->at[AXIS_Y]);
}

/* The last column of this name, else the last in another letter case, else -1. */
static int place_of(const source *t, const char *name)
{
    for (int any_case = 0; name && any_case <= 1; any_case++)
        for (int place = omegah_rows_columns(t->rows) - 1; place >= 0; place--)
            if ((any_case ? strcasecmp : strcmp)(omegah_rows_heading(t->rows, place), name) == 0)
                return place;
    return -1;
}

static omegah_status refuse_column(const source *t, const char *name)
{
    const int count = omegah_rows_columns(t->rows);
    const char **headings = malloc((size_t)count * sizeof *headings);
    if (!headings)
        return refuse_no_memory();
    for (int i = 0; i < count; i++)
        headings[i] = omegah_rows_heading(t->rows, i);
    const char *nearest = omegah_nearest_name(name, headings, count);
    free(headings);
    return nearest ? refuse(OMEGAH_USAGE, "%s has no column %s: did you mean %s?", t->path, name, nearest)
                   : refuse(OMEGAH_USAGE, "%s has no column %s", t->path, name);
}

static omegah_status find_columns(source *t, const sample_request *request, sample_list *list)
{
    for (axis_role a = 0; a < AXIS_COUNT; a++) {
        const char *name = request->column[a];
        if (a == AXIS_Y && place_of(t, name) < 0 && place_of(t, request->y_otherwise) >= 0)
            name = request->y_otherwise;
        list->column[a] = name;
        if ((t->place[a] = place_of(t, name)) < 0 && name)
            return refuse_column(t, name);
    }
    list->verdict = t->place[AXIS_COLOUR] >= 0 && t->place[AXIS_COLOUR] == place_of(t, "excluded_by");
    t->place[OMEGA] = place_of(t, "omega_h2");
    t->place[STATUS] = place_of(t, "status");
    t->place[LSP] = place_of(t, "lsp");
    t->place[NOT_JUDGED] = list->verdict ? place_of(t, "not_judged") : -1;
    t->place[CHI2] = list->verdict ? place_of(t, "chi2") : -1;
    if (list->verdict && t->place[NOT_JUDGED] < 0)
        return refuse(OMEGAH_BAD_INPUT, "%s: without the column not_judged, no point is known to be allowed",
                      t->path);
    t->place[SOLUTION] = place_of(t, "solution");
    list->solved = t->place[SOLUTION] >= 0;
    const int parameters = t->place[SOLUTION] - place_of(t, "options") - 1;
    t->parameter_count = parameters < PARAMETERS_MAX ? parameters : PARAMETERS_MAX;
    return OMEGAH_OK;
}

/* Empty too where another program has marked a missing value. */
static const char *cell_of(const source *t, int used)
{
    static const char *const missing[] = {"NaN", "NA", "N/A", "null", "none", "-"};
    const char *cell = t->place[used] < 0 ? "" : omegah_rows_cell(t->rows, t->place[used]);
    for (int i = 0; i < LENGTH_OF(missing); i++)
        if (strcasecmp(cell, missing[i]) == 0)
            return "";
    return cell;
}

static omegah_status number_of(const source *t, int used, double *value, omegah_error *err)
{
    const bool empty = !cell_of(t, used)[0];
    const omegah_status status = empty ? OMEGAH_OK : omegah_rows_number(t->rows, t->place[used], value, err);
    if (empty || status)
        *value = NAN;
    return status;
}

static omegah_status note_word(sample_list *list, const char *word, int *index)
{
    for (*index = 0; *index < list->word_count; ++*index)
        if (strcmp(list->word[*index], word) == 0)
            return OMEGAH_OK;
    if (*index == WORD_BEYOND)
        return OMEGAH_OK;
    return (list->word[list->word_count++] = strdup(word)) ? OMEGAH_OK : refuse_no_memory();
}

static sample_kind kind_of(const source *t, double omega_h2)
{
    const char *lsp = cell_of(t, LSP);
    if (lsp[0] == '~' && lsp[1] != 'o' && lsp[1] != 'n') /* neither neutralino nor sneutrino */
        return SAMPLE_CHARGED_LSP;
    return t->place[LSP] >= 0 && !lsp[0] && isnan(omega_h2) ? SAMPLE_NO_SPECTRUM : SAMPLE_NEUTRAL_LSP;
}

/* A parameter is stepped if it changes from each point to the next, always one way but for going back to its
 * start, as the last parameter of a grid does. The solutions of one point share its value. */
static void follow_parameters(source *t, sample_list *list, sample *s)
{
    list->stepped = 0;
    for (int i = 0; i < t->parameter_count; i++) {
        parameter *p = &t->parameters[i];
        double value = 0;
        p->unordered |= omegah_rows_number(t->rows, t->place[SOLUTION] - 1 - i, &value, NULL) != OMEGAH_OK;
        const double step = value - p->latest;
        if (s == list->item) {
            p->first = value;
        } else if (s->solution > 1 && s->solution > s[-1].solution) {
            p->unordered |= step != 0;
        } else if (value != p->first || p->step == 0) {
            p->unordered |= step == 0 || step * p->step < 0;
            p->step = step;
        }
        p->latest = value;
        s->at_start |= (unsigned)(value == p->first) << i;
        if (!p->unordered)
            list->stepped = 1U << i;
    }
}

static omegah_status read_sample(source *t, sample_list *list, sample *s)
{
    *s = (sample){.word = WORD_NONE};
    omegah_error err;
    double solution;
    if (number_of(t, AXIS_X, &s->at[AXIS_X], &err) || number_of(t, AXIS_Y, &s->at[AXIS_Y], &err) ||
        number_of(t, OMEGA, &s->omega_h2, &err) || number_of(t, SOLUTION, &solution, &err))
        return told(err.status, &err);
    s->kind = kind_of(t, s->omega_h2);
    s->solution = solution >= 1 && solution <= 1e6 ? (int)solution : 0;
    follow_parameters(t, list, s);
    /* A row that has lost its end lacks chi2 as well as not_judged. */
    s->judged = !cell_of(t, NOT_JUDGED)[0] && (t->place[CHI2] < 0 || cell_of(t, CHI2)[0]);
    const bool is_text = number_of(t, AXIS_COLOUR, &s->at[AXIS_COLOUR], NULL) != OMEGAH_OK;
    return is_text ? note_word(list, cell_of(t, AXIS_COLOUR), &s->word) : OMEGAH_OK;
}

/* A last row without a line end may have been cut short, and is kept only if it reaches far enough. */
static bool is_whole(const source *t)
{
    if (omegah_lines_ended(t->lines))
        return true;
    int last_used = 0, last_filled = omegah_rows_columns(t->rows) - 1;
    for (int i = 0; i < USED; i++)
        last_used = t->place[i] > last_used ? t->place[i] : last_used;
    const bool full = omegah_rows_cell(t->rows, last_filled)[0];
    while (last_filled > 0 && !omegah_rows_cell(t->rows, last_filled)[0])
        last_filled--;
    if (last_filled <= last_used)
        say("warning: %s: the last row has no line end, and %s", t->path,
            full ? "its last number may be cut short" : "is left out");
    return full || last_filled > last_used;
}

static omegah_status read_rows(source *t, sample_list *list)
{
    size_t capacity = 0;
    for (;;) {
        int found;
        omegah_error err;
        omegah_status status = told(omegah_rows_next(t->rows, &found, &err), &err);
        if (status || !found || !is_whole(t))
            return status;
        if (t->place[STATUS] >= 0 && !cell_of(t, STATUS)[0]) { /* as a spreadsheet's totals */
            say("warning: %s:%d: this row has no status, and is left out", t->path,
                omegah_rows_line(t->rows));
            continue;
        }
        if (list->count == capacity) {
            capacity = 2 * capacity + 256;
            sample *item = realloc(list->item, capacity * sizeof *item);
            if (!item)
                return refuse_no_memory();
            list->item = item;
        }
        if ((status = read_sample(t, list, &list->item[list->count++])))
            return status;
    }
}

omegah_status samples_read(const char *path, const sample_request *request, sample_list *list)
{
    *list = (sample_list){0};
    source t = {.path = path};
    omegah_error err;
    omegah_status status = omegah_lines_open(path, &t.lines, &err);
    if (!status)
        status = omegah_rows_open(t.lines, "omega_h2", &t.rows, &err);
    if (!told(status, &err))
        status = find_columns(&t, request, list);
    if (!status)
        status = read_rows(&t, list);
    omegah_rows_free(t.rows);
    omegah_lines_free(t.lines);
    return status;
}

void samples_free(sample_list *list)
{
    for (int i = 0; i < list->word_count; i++)
        free(list->word[i]);
    free(list->item);
    *list = (sample_list){0};
}
