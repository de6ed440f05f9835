#include "cli/point_table.h"

#include "cli/messages.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

/* The name at the front of a heading such as "MG1 [TeV]", "mu (GeV)" or "m0/GeV". Returns the rest. */
static const char *take_name(const char *heading, char name[NAME_SIZE])
{
    const size_t length = strcspn(heading, " [(/");
    snprintf(name, NAME_SIZE, "%.*s", (int)length, heading);
    return heading + length;
}

/* What a unit is in GeV: 1 if the text is empty or a dash, and 0 if it is no unit of mass. */
static double unit_of(const char *words)
{
    static const struct {
        const char *name;
        double size;
    } units[] = {{"", 1}, {"-", 1}, {"GeV", 1}, {"TeV", 1e3}, {"MeV", 1e-3}};
    words += strspn(words, " [(/");
    words += strncmp(words, "in ", 3) == 0 ? 3 : 0;
    const size_t length = strcspn(words, " ])");
    for (int i = 0; !words[length + strspn(words + length, " ])")] && i < LENGTH_OF(units); i++)
        if (strlen(units[i].name) == length && strncasecmp(words, units[i].name, length) == 0)
            return units[i].size;
    return 0;
}

/* Columns that hold no parameter, and are passed over in silence: labels, and what omegah itself writes. */
static bool is_bystander(const char *heading)
{
    static const char *const names[] = {
        "",    "id",    "index",   "name",  "label",    "point",    "comment",   "file",        "status",
        "lsp", "cause", "options", "notes", "warnings", "solution", "solutions", "excluded_by", "not_judged"};
    for (int i = 0; i < LENGTH_OF(names); i++)
        if (strcasecmp(heading, names[i]) == 0)
            return true;
    const omegah_quantity_info *info;
    for (int i = 0; (info = omegah_quantity_at(i)); i++)
        if (strcmp(heading, info->name) == 0)
            return true;
    return false;
}

/* The parameter that a heading which is none may have meant; NULL if there is none. */
static const char *meant_by(const char *name)
{
    static const struct {
        const char *common, *own;
    } usual[] = {{"tan", "tb"}, {"tanb", "tb"},  {"tanbeta", "tb"},
                 {"mA", "MH3"}, {"mtop", "Mtp"}, {"mhalf", "mhf"}};
    char bare[NAME_SIZE];
    size_t length = 0;
    for (; *name; name++)
        if (*name != '_')
            bare[length++] = *name;
    bare[length] = '\0';
    for (int i = 0; i < LENGTH_OF(usual); i++)
        if (strcasecmp(bare, usual[i].common) == 0)
            return usual[i].own;
    const char *nearest;
    omegah_parameter_check(bare, &nearest, NULL);
    return nearest;
}

static int is_known_heading(const char *heading)
{
    char name[NAME_SIZE];
    const char *rest = take_name(heading, name), *nearest;
    if (is_bystander(heading))
        return heading[0] != '\0';
    if (*rest == ' ' && !strchr("[(", rest[1]) && unit_of(rest) == 0)
        return false;
    return !omegah_parameter_check(name, &nearest, NULL) || (nearest && strcasecmp(nearest, name) == 0);
}

static omegah_status add_column(point_table *t, int column, plan *p, bool talks)
{
    const char *heading = omegah_rows_heading(t->rows, column);
    if (is_bystander(heading))
        return OMEGAH_OK;
    char name[NAME_SIZE];
    const double unit = unit_of(take_name(heading, name));
    if (unit_of(heading) != 0)
        return refuse(OMEGAH_BAD_INPUT, "%s: '%s' is taken for a column: part the columns by commas or tabs",
                      t->name, heading);
    if (omegah_parameter_check(name, NULL, NULL)) {
        const char *meant = meant_by(name);
        if (meant && strcasecmp(meant, name) != 0)
            return refuse(OMEGAH_BAD_INPUT, "%s: column '%s' is no parameter: did you mean %s?", t->name,
                          heading, meant);
        if (talks)
            say("warning: %s: column '%s' is %s%s", t->name, heading,
                meant ? "taken for " : "no parameter, and is not used", meant ? meant : "");
        if (!meant)
            return OMEGAH_OK;
        snprintf(name, sizeof name, "%s", meant);
    }
    if (unit == 0)
        return refuse(OMEGAH_BAD_INPUT, "%s: in the heading '%s', only GeV, TeV or MeV may follow the name",
                      t->name, heading);
    const omegah_status status = plan_vary(p, name, t->name);
    if (status)
        return status == OMEGAH_USAGE ? OMEGAH_BAD_INPUT : status;
    t->column[t->parameters] = column;
    t->unit[t->parameters++] = unit;
    return OMEGAH_OK;
}

/* Nothing in a table of results tells a column that was an input from one that --columns only reported. */
static void warn_of_results(const point_table *t)
{
    int marks = 0;
    for (int column = 0; column < omegah_rows_columns(t->rows); column++) {
        const char *heading = omegah_rows_heading(t->rows, column);
        marks += strcmp(heading, "status") == 0 || strcmp(heading, "lsp_mass") == 0;
    }
    if (marks < 2)
        return;
    char names[OMEGAH_VARIED_MAX * (NAME_SIZE + 2)] = "";
    for (int i = 0; i < t->parameters; i++) {
        const size_t used = strlen(names);
        snprintf(names + used, sizeof names - used, "%s%.*s", i ? ", " : "", NAME_SIZE - 1,
                 omegah_rows_heading(t->rows, t->column[i]));
    }
    say("warning: %s is a table of results, and these columns become inputs: %s; cut out any that --columns "
        "added",
        t->name, names);
}

omegah_status point_table_reopen(point_table *t)
{
    point_table_close(t);
    t->count = 0;
    omegah_error err;
    omegah_status status = omegah_lines_open(t->path, &t->lines, &err);
    if (!status)
        status = omegah_rows_open_known(t->lines, is_known_heading, &t->rows, &err);
    return status ? refuse(status, "--points: %s", err.message) : OMEGAH_OK;
}

omegah_status point_table_open(point_table *t, const arguments *args, plan *p)
{
    t->path = args->flag[FLAG_POINTS];
    t->name = strcmp(t->path, "-") == 0 ? "standard input" : t->path;
    omegah_status status = point_table_reopen(t);
    for (int column = 0; !status && column < omegah_rows_columns(t->rows); column++)
        status = add_column(t, column, p, !args->flag[FLAG_QUIET]);
    if (!status && t->parameters == 0)
        return refuse(OMEGAH_BAD_INPUT,
                      "%s: no header names parameters, as 'MG1 mu' or 'MINPAR.1,MINPAR.2' does", t->name);
    if (!status && !args->flag[FLAG_QUIET])
        warn_of_results(t);
    return status;
}

/* Whether the row below the header is one of units. If so, they hold from here on. */
static bool take_units(point_table *t)
{
    bool any = false;
    for (int i = 0; i < t->parameters; i++) {
        const char *cell = omegah_rows_cell(t->rows, t->column[i]);
        if (unit_of(cell) == 0)
            return false;
        any |= strlen(cell) > (t->parameters > 1 ? 0U : 1U); /* a lone dash is a missing value */
    }
    for (int i = 0; any && i < t->parameters; i++)
        if (t->unit[i] == 1)
            t->unit[i] = unit_of(omegah_rows_cell(t->rows, t->column[i]));
    return any;
}

static double in_gev(double value, double unit)
{
    if (unit == 1)
        return value;
    char digits[32]; /* 1.1 TeV is 1100 GeV, not 1100.0000000000002 */
    snprintf(digits, sizeof digits, "%.*g", DBL_DIG, value * unit);
    return omegah_parse_number(digits, &value) ? value : INFINITY;
}

omegah_status point_table_next(point_table *t, bool *found, double *values, omegah_error *flaw)
{
    int has_row;
    omegah_error err;
    omegah_status status = omegah_rows_next(t->rows, &has_row, &err);
    if (!status && has_row && t->count == 0 && take_units(t))
        status = omegah_rows_next(t->rows, &has_row, &err);
    *found = !status && has_row;
    t->count += *found;
    flaw->status = OMEGAH_OK;
    for (int i = 0; *found && i < t->parameters; i++)
        values[i] = omegah_rows_number(t->rows, t->column[i], &values[i], flaw->status ? NULL : flaw)
                        ? NAN
                        : in_gev(values[i], t->unit[i]);
    return told(status, &err);
}

void point_table_close(point_table *t)
{
    omegah_rows_free(t->rows);
    omegah_lines_free(t->lines);
    t->rows = NULL;
    t->lines = NULL;
}
