#include "plasma/dof_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/heading.h"
#include "base/table.h"

typedef enum { TEMPERATURE, ENTROPY, ENERGY, MEANING_COUNT } meaning;

/* The names that tables give the three columns. "g_*" is the energy's only where "g_*s" is not meant. */
static const char *const names[MEANING_COUNT] = {
    [TEMPERATURE] = "t|temp|temperature",
    [ENTROPY] = ("h|heff|h eff|h*|g s|gs|g*s|g_*s|g* s|g_* s|g*,s|g_*,s|gstars|gstar s|g star s|geffs|geff s|"
                 "g eff s|g eff,s|entropy"),
    [ENERGY] = "g|geff|grho|gstar|ge|energy|rho"};

/* GeV. The QCD transition, where the degrees of freedom pass QCD_DEGREES, lies near 0.17 GeV. A table that
 * has it outside this range has its temperatures in another unit than it is read in. */
#define QCD_DEGREES 35
#define TRANSITION_MIN 0.005
#define TRANSITION_MAX 20.0

typedef struct {
    dof_row row;
    int line;
} numbered_row;

typedef struct {
    const char *name;
    const energy_unit *unit; /* of the temperature; NULL if no heading states it */
    int swapped_line;        /* of a title that names m/T, or the energy before the entropy; else 0 */
    int column[MEANING_COUNT];
    numbered_row *rows;
    int count, capacity;
} dof_reading;

/* For a heading that cannot be parted into one name for each column. */
static omegah_status read_title(void *context, span heading, int line, omegah_error *err)
{
    (void)err;
    dof_reading *r = context;
    const plain_heading plain = heading_made_plain(heading);
    if (r->count > 0 || !heading_has(&plain, names[TEMPERATURE]))
        return OMEGAH_OK;
    if (heading_energy_unit(&plain, true))
        r->unit = heading_energy_unit(&plain, true);
    const char *first[MEANING_COUNT] = {0};
    for (meaning m = ENTROPY; m <= ENERGY; m++)
        for (span rest = span_of(names[m]), word; span_next_item(&rest, '|', &word);) {
            const char *at = heading_find(&plain, excerpt_of(word).text);
            first[m] = at && (!first[m] || at < first[m]) ? at : first[m];
        }
    if (first[ENTROPY] && first[ENERGY])
        r->swapped_line = first[ENERGY] < first[ENTROPY] || strstr(plain.text, "m/t") ? line : 0;
    return OMEGAH_OK;
}

/* MEANING_COUNT for any other column, such as an error, a ratio or the root of g_*. */
static meaning meaning_of(const plain_heading *heading)
{
    if (heading_has(heading, "err|error|d|delta|sqrt|ratio|p|pressure") || strstr(heading->text, "/g_") ||
        strstr(heading->text, "/h") || strstr(heading->text, "1/2"))
        return MEANING_COUNT;
    return heading_has(heading, names[ENTROPY])       ? ENTROPY
           : heading_has(heading, names[ENERGY])      ? ENERGY
           : heading_has(heading, names[TEMPERATURE]) ? TEMPERATURE
                                                      : MEANING_COUNT;
}

static omegah_status choose_columns(dof_reading *r, const table_reader *table, omegah_error *err)
{
    int named[MEANING_COUNT + 1] = {0};
    bool is_in_order = table->columns == MEANING_COUNT, is_scaled = false;
    for (int i = 0; i < table->columns; i++) {
        const plain_heading heading = heading_made_plain(span_of(table_heading(table, i)));
        const meaning m = meaning_of(&heading);
        named[m]++;
        if (m == MEANING_COUNT) {
            is_in_order &= !heading_has(&heading, names[ENERGY]) && !heading_has(&heading, names[ENTROPY]);
            continue;
        }
        r->column[m] = i;
        is_in_order &= (int)m == i;
        is_scaled |= heading_is_scaled(&heading) || heading_has(&heading, "k|kelvin") ||
                     (m == TEMPERATURE && strstr(heading.text, "/t"));
        if (m == TEMPERATURE && heading_energy_unit(&heading, false))
            r->unit = heading_energy_unit(&heading, false);
    }
    const int line = table->header_line ? table->header_line : table->row_line;
    if (is_scaled)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: a heading says that its column holds logarithms, kelvins or m/T, or has a "
                    "factor; give T in "
                    "GeV, h_eff and g_eff themselves",
                    r->name, line);
    if (named[TEMPERATURE] == 1 && named[ENTROPY] == 1 && named[ENERGY] == 1)
        return OMEGAH_OK;
    if (!is_in_order || r->swapped_line)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: it is not clear which of the %d columns are T, h_eff and g_eff; name each column "
                    "in a line above the rows, as in 'T[GeV] h_eff g_eff'",
                    r->name, r->swapped_line ? r->swapped_line : line, table->columns);
    for (meaning m = 0; m < MEANING_COUNT; m++)
        r->column[m] = (int)m;
    return OMEGAH_OK;
}

static omegah_status add_row(dof_reading *r, const table_reader *table, omegah_error *err)
{
    double value[MEANING_COUNT];
    omegah_status status = table_check_width(table, err);
    for (meaning m = 0; !status && m < MEANING_COUNT; m++)
        status = table_number(table, r->column[m], &value[m], err);
    if (status)
        return status;
    if (value[TEMPERATURE] < 0 || value[TEMPERATURE] > 1e100)
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the temperature is %s", r->name, table->row_line,
                    value[TEMPERATURE] < 0 ? "negative" : "above 1e100");
    for (meaning m = ENTROPY; m <= ENERGY; m++)
        if (value[m] < 1 || value[m] > 1e6)
            return fail(err, OMEGAH_BAD_INPUT, "%s:%d: %s must lie between 1 and 1e6", r->name,
                        table->row_line, m == ENTROPY ? "h_eff" : "g_eff");
    /* A row at T = 0 has no place on a logarithmic scale; the curves are constant below the next one. */
    const double temperature = value[TEMPERATURE] * (r->unit ? r->unit->size : 1);
    if (temperature == 0)
        return OMEGAH_OK;
    if (r->count == r->capacity) {
        r->capacity = 2 * r->capacity + 512;
        numbered_row *grown = realloc(r->rows, (size_t)r->capacity * sizeof *grown);
        if (!grown)
            return fail_no_memory(err);
        r->rows = grown;
    }
    r->rows[r->count++] = (numbered_row){{temperature, value[ENTROPY], value[ENERGY]}, table->row_line};
    return OMEGAH_OK;
}

static omegah_status read_rows(dof_reading *r, span content, omegah_error *err)
{
    line_reader lines;
    table_reader table;
    lines_from_text(&lines, content, r->name);
    omegah_status status =
        table_open(&table, &lines, &(table_options){.on_heading = read_title, .context = r}, err);
    for (bool found, is_first = true; !status && !(status = table_next(&table, &found, err)) && found;
         is_first = false)
        if (!is_first || !(status = choose_columns(r, &table, err)))
            status = add_row(r, &table, err);
    table_close(&table);
    lines_close(&lines);
    return status;
}

static int by_temperature(const void *a, const void *b)
{
    const numbered_row *p = a, *q = b;
    return p->row.temperature != q->row.temperature ? (p->row.temperature > q->row.temperature ? 1 : -1)
                                                    : p->line - q->line;
}

static omegah_status check_step(const dof_reading *r, const numbered_row *cold, const numbered_row *hot,
                                omegah_error *err)
{
    const double step = log(hot->row.temperature) - log(cold->row.temperature);
    if (step < 1e-12)
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the temperature is that of line %d", r->name, hot->line,
                    cold->line);
    /* The bound keeps the interpolated entropy density rising with T, as the Boltzmann equation needs. */
    if (cold->row.h_eff / hot->row.h_eff - 1 > step)
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: h_eff drops too steeply as the temperature rises", r->name,
                    hot->line);
    if (!r->unit && cold->row.h_eff < QCD_DEGREES && hot->row.h_eff >= QCD_DEGREES && hot->row.h_eff < 110 &&
        cold->row.h_eff > 10 &&
        (cold->row.temperature > TRANSITION_MAX || hot->row.temperature < TRANSITION_MIN))
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: the QCD transition would lie between %g and %g GeV; state the unit in a line "
                    "above the rows, as in 'T[MeV] h_eff g_eff'",
                    r->name, hot->line, cold->row.temperature, hot->row.temperature);
    return OMEGAH_OK;
}

static omegah_status sort_rows(dof_reading *r, dof_row **rows, omegah_error *err)
{
    if (r->count < 2)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s: a table of degrees of freedom needs two or more rows of T > 0, h_eff and g_eff",
                    r->name);
    qsort(r->rows, (size_t)r->count, sizeof *r->rows, by_temperature);
    for (int i = 1; i < r->count; i++)
        if (check_step(r, &r->rows[i - 1], &r->rows[i], err))
            return OMEGAH_BAD_INPUT;
    *rows = malloc((size_t)r->count * sizeof **rows);
    if (!*rows)
        return fail_no_memory(err);
    for (int i = 0; i < r->count; i++)
        (*rows)[i] = r->rows[i].row;
    return OMEGAH_OK;
}

omegah_status dof_parse(const char *name, span content, dof_row **rows, int *count, omegah_error *err)
{
    dof_reading r = {.name = name};
    omegah_status status = read_rows(&r, content, err);
    if (!status)
        status = sort_rows(&r, rows, err);
    *count = r.count;
    free(r.rows);
    return status;
}

omegah_status dof_read(const char *path, dof_row **rows, int *count, omegah_error *err)
{
    text content = {0};
    omegah_error cause;
    omegah_status status = file_read(path, &content, &cause);
    if (status != OMEGAH_OK)
        return fail(err, status,
                    "%s (degrees of freedom are borsanyi, saikawa-shirai or the path of a table)",
                    cause.message);
    status = dof_parse(file_display_name(path), text_span(&content), rows, count, err);
    text_free(&content);
    return status;
}
