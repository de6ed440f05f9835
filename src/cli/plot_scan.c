/* omegah plot TABLE [STRIP]...: reads the tables, chooses the axes, and has each layer written. */
#include "cli/commands.h"

#include "cli/messages.h"
#include "cli/picture.h"
#include "cli/plot_layers.h"
#include "cli/typeset.h"
#include "embedded/scan_gp.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TABLES_MAX = 6 }; /* the template has as many colours for strips */

static const char axis_letters[] = "xyz";

/* In the order of the choices of --direct. Tables of omegah 1.0 have no column for xenon. */
static const struct {
    const char *bounded, *column, *otherwise;
} signals[] = {{"sigma_si_xe", "sigma_si_xe_rescaled", "sigma_si_p_rescaled"},
               {"sigma_sd_n", "sigma_sd_n_rescaled", NULL},
               {"sigma_sd_p", "sigma_sd_p_rescaled", NULL}};

typedef struct {
    sample_request columns;
    axis_scale scale[AXIS_COUNT];
    const char *bounded; /* the quantity whose limits are drawn; NULL for none */
} request;

static bool is_omega(const char *column)
{
    return column && strcmp(column, "omega_h2") == 0;
}

static omegah_status parse_scale(const arguments *args, flag which, axis_scale scale, request *q)
{
    const char *letters = args->flag[which] ? args->flag[which] : "";
    if (letters[strspn(letters, "xyz,")])
        return refuse(OMEGAH_USAGE, "--%s: '%s' is not some of the letters x, y and z", flags[which].name,
                      letters);
    for (axis_role a = 0; a < AXIS_COUNT; a++) {
        if (!strchr(letters, axis_letters[a]))
            continue;
        if (q->scale[a] != SCALE_FOUND)
            return refuse(OMEGAH_USAGE, "the axis %c cannot be both logarithmic and linear", axis_letters[a]);
        q->scale[a] = scale;
    }
    return OMEGAH_OK;
}

static omegah_status parse_request(const arguments *args, request *q)
{
    const char *x = args->flag[FLAG_X], *y = args->flag[FLAG_Y], *direct = args->flag[FLAG_DIRECT];
    *q = (request){.columns.column = {x, y ? y : "omega_h2", args->flag[FLAG_COLOUR]}};
    if ((direct ? x || y : !x) || args->flag[FLAG_CURVE] || args->from_options)
        return refuse(OMEGAH_USAGE, "a scan is drawn by: omegah plot TABLE -x COLUMN [-y COLUMN] -o PICTURE, "
                                    "or with --direct in place of -x and -y");
    if (args->has_options)
        return refuse(OMEGAH_USAGE,
                      "a scan is drawn from its table as it is: options that compute do not apply");
    if (args->operand_count > TABLES_MAX)
        return refuse(OMEGAH_USAGE, "a picture takes %d tables at most", TABLES_MAX);
    int signal = 0;
    omegah_status status = direct ? flag_choice(args, FLAG_DIRECT, &signal) : OMEGAH_OK;
    if (status || (status = parse_scale(args, FLAG_LOG_AXES, SCALE_LOGARITHMIC, q)) ||
        (status = parse_scale(args, FLAG_LINEAR_AXES, SCALE_LINEAR, q)))
        return status;
    const char **column = q->columns.column;
    if (direct) {
        column[AXIS_X] = "lsp_mass";
        column[AXIS_Y] = signals[signal].column;
        q->columns.y_otherwise = signals[signal].otherwise;
        q->bounded = signals[signal].bounded;
    }
    if (!column[AXIS_COLOUR] && !is_omega(column[AXIS_X]) && !is_omega(column[AXIS_Y]))
        column[AXIS_COLOUR] = "omega_h2";
    for (axis_role a = 0; a < AXIS_COUNT; a++)
        if (q->scale[a] == SCALE_FOUND && (is_omega(column[a]) || (direct && a != AXIS_COLOUR)))
            q->scale[a] = SCALE_LOGARITHMIC;
    return OMEGAH_OK;
}

/* Takes out the numbers that a logarithmic axis cannot show, and says how many rows have no place. A row that
 * only tells of a missing solution is expected to have none. */
static omegah_status settle_places(const arguments *args, const char *path, const request *q,
                                   sample_list *list)
{
    size_t placed = 0, left_out = 0;
    for (sample *s = list->item; s < list->item + list->count; s++) {
        for (axis_role a = 0; a < AXIS_COUNT; a++)
            if (q->scale[a] == SCALE_LOGARITHMIC && s->at[a] <= 0)
                s->at[a] = NAN;
        if (list->solved && !s->solution)
            s->at[AXIS_X] = NAN;
        placed += sample_has_place(s);
        left_out += !sample_has_place(s) && (!list->solved || s->solution > 0);
    }
    const char *x = list->column[AXIS_X], *y = list->column[AXIS_Y];
    if (placed == 0)
        return refuse(OMEGAH_BAD_INPUT, "%s: no row has numbers in %s and %s that the axes can show", path, x,
                      y);
    if (left_out > 0 && !args->flag[FLAG_QUIET])
        say("warning: %s: %zu of %zu rows have no numbers in %s and %s that the axes can show, and are left "
            "out",
            path, left_out, list->count, x, y);
    return OMEGAH_OK;
}

/* Whether the points fill at least half the nodes of a grid, and no more than all. */
static bool is_grid(const sample_list *list, const axis ax[AXIS_COUNT])
{
    double points = 0;
    for (const sample *s = list->item; s < list->item + list->count; s++)
        points += sample_has_place(s);
    const double nodes = (double)ax[AXIS_X].count * (double)ax[AXIS_Y].count;
    return !list->solved && ax[AXIS_X].count > 2 && ax[AXIS_Y].count > 2 && nodes >= points &&
           nodes <= 2 * points;
}

static void write_axis(draft *script, axis_role role, const char *column, const axis *a, bool cells)
{
    const char letter = axis_letters[role];
    const char variable[] = {letter, '_', 'n', 'a', 'm', 'e', '\0'};
    picture_label(script, variable, column ? column : "", typeset_column);
    const bool empty = a->count == 0;
    const double low = empty ? 1 : cells ? axis_at(a, -0.5) : a->value[0];
    const double high = empty ? 1 : cells ? axis_at(a, (double)a->count - 0.5) : a->value[a->count - 1];
    fprintf(script->stream, "%c_low = %.10e\n%c_high = %.10e\n%c_log = %d\n%c_is_omega = %d\n", letter, low,
            letter, high, letter, a->logarithmic, letter, is_omega(column));
}

/* The first table sets the axes, and its points are shaded. */
static omegah_status write_plane(const arguments *args, const request *q, const sample_list *list,
                                 draft *script)
{
    axis ax[AXIS_COUNT] = {{0}};
    bool fits = true;
    for (axis_role a = 0; a < AXIS_COUNT; a++)
        fits = fits && axis_make(list, a, q->scale[a], &ax[a]);
    omegah_status status = fits ? OMEGAH_OK : refuse_no_memory();
    const char *colour = list->column[AXIS_COLOUR];
    if (!status && colour && !list->verdict && ax[AXIS_COLOUR].count == 0 && list->word_count == 0)
        status = refuse(OMEGAH_BAD_INPUT,
                        "%s: no point with a neutral LSP has a value in %s: choose another --colour",
                        point_path(args), colour);
    if (!status) {
        const bool grid = is_grid(list, ax);
        for (axis_role a = 0; a < AXIS_COUNT; a++)
            write_axis(script, a, list->column[a], &ax[a], grid && a != AXIS_COLOUR);
        write_shades(script, list, ax, grid);
        fprintf(script->stream, "grid = %d\nsolved = %d\n$band << END\n", grid, list->solved);
        if (!list->solved && !is_omega(list->column[AXIS_Y]) && !write_band(script->stream, list, ax, grid))
            status = refuse_no_memory();
        fputs("END\n", script->stream);
    }
    for (axis_role a = 0; a < AXIS_COUNT; a++)
        free(ax[a].value);
    return status;
}

/* The key names a strip after its file, without folder and extension. */
static void add_strip(const char *path, const sample_list *list, int number, draft *script)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path, *dot = strrchr(name, '.');
    char variable[32], stem[128];
    snprintf(variable, sizeof variable, "strip_name_%d", number);
    snprintf(stem, sizeof stem, "%.*s", (int)(dot ? (size_t)(dot - name) : strlen(name)), name);
    picture_text(script, variable, stem);
    fprintf(script->stream, "strips = %d\n$strip_%d << END\n", number, number);
    write_strip(script->stream, list);
    fputs("END\n", script->stream);
}

static omegah_status add_table(const arguments *args, const request *q, int index, int *strips, draft *script)
{
    const char *path = index == 0 ? point_path(args) : args->operand[index];
    sample_request columns = q->columns;
    if (index > 0)
        columns.column[AXIS_COLOUR] = NULL;
    sample_list list;
    omegah_status status = samples_read(path, &columns, &list);
    if (list.solved && !args->flag[FLAG_COLOUR]) /* all solutions have the same Omega h^2, as a rule */
        list.column[AXIS_COLOUR] = NULL;
    if (!status && index > 0 && !list.solved)
        status = refuse(OMEGAH_USAGE,
                        "%s has no column solution: only tables from --solve may follow the first", path);
    if (!status)
        status = settle_places(args, path, q, &list);
    if (!status && index == 0)
        status = write_plane(args, q, &list, script);
    if (!status && list.solved)
        add_strip(path, &list, ++*strips, script);
    samples_free(&list);
    return status;
}

omegah_status plot_scan(const arguments *args)
{
    request q;
    omegah_status status = parse_request(args, &q);
    if (status)
        return status;
    const char *colour = args->flag[FLAG_COLOUR];
    const bool long_key = colour && strcmp(colour, "excluded_by") == 0;
    draft script;
    status = picture_begin(args, long_key ? 1200 : 960, 720, TEXT_LARGE, &script);
    if (!status)
        fputs("strips = 0\nlimits = 0\nhas_fog = 0\n", script.stream);
    for (int i = 0, strips = 0; !status && (i == 0 || i < args->operand_count); i++)
        status = add_table(args, &q, i, &strips, &script);
    if (!status && q.bounded)
        write_limits(&script, q.bounded);
    return picture_finish(args, status, &script, scan_gp);
}
