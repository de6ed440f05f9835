#include "signals/yield_table.h"

#include "base/constants.h"
#include "base/table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MASS_COLUMN, X_COLUMN };

/* With the words by which the two collections name their files. */
static const struct {
    species kind;
    const char *words;
} known_species[] = {
    {{"photons", 0}, "gamma|photon"},           {{"positrons", 0.000511}, "positron"},
    {{"antiprotons", 0.938272}, "antip"},       {{"neutrinos_e", 0}, "neutrinos_e|nuel"},
    {{"neutrinos_mu", 0}, "neutrinos_mu|numu"}, {{"neutrinos_tau", 0}, "neutrinos_tau|nuta"},
    {{"antideuterons", 1.875613}, "antid"},
};

const species *species_at(int index)
{
    return index < COUNT_OF(known_species) ? &known_species[index].kind : NULL;
}

const species *species_of_file(const char *path)
{
    const char *slash = strrchr(path, '/');
    for (int i = 0; i < COUNT_OF(known_species); i++)
        for (span rest = span_of(known_species[i].words), word; span_next_item(&rest, '|', &word);)
            if (span_find(span_of(slash ? slash + 1 : path), excerpt_of(word).text))
                return &known_species[i].kind;
    return NULL;
}

/* The headings of a particle's column, the preferred first. PPPC4DMID has one column for the light quarks. */
// clang-format off
static const char *const headings[PARTICLE_COUNT] = {
    [P_D] = "d|dbard|q", [P_U] = "u|ubaru|q", [P_S] = "s|sbars|q",
    [P_C] = "c|cbarc", [P_B] = "b|bbarb", [P_T] = "t|tbart",
    [P_E] = "e|ee", [P_MU] = "mu|mumu", [P_TAU] = "tau|tautau",
    [P_NU_E] = "nue|nuebarnue", [P_NU_MU] = "numu|numubarnumu", [P_NU_TAU] = "nutau|nutaubarnutau",
    [P_GLUON] = "g|gg", [P_PHOTON] = "gamma|a|gammagamma", [P_Z] = "Z|ZZ", [P_W] = "W|WW", [P_H_LIGHT] = "h|hh"};
// clang-format on

/* But for letter case, "\[Mu]" and "dNdLog10x[mu]" are "mu", and "[$\mu^+ \mu^-$]" is "mumu". */
static bool is_heading(const char *heading, span name)
{
    span rest = span_of(heading);
    if (span_starts_with(rest, "dNdLog10x"))
        rest = span_after(rest, strlen("dNdLog10x"));
    size_t matched = 0;
    for (size_t i = 0; i < rest.length; i++)
        if (!strchr("\\[] ${}^_+-", rest.start[i]) &&
            (matched == name.length || ascii_upper(rest.start[i]) != ascii_upper(name.start[matched++])))
            return false;
    return matched == name.length;
}

static omegah_status find_columns(const table_reader *reader, yield_table *table, omegah_error *err)
{
    table->columns = reader->columns;
    int found = 0;
    for (particle p = 0; p < PARTICLE_COUNT; p++) {
        int *column = &table->column_of[p];
        *column = -1;
        for (span rest = headings[p] ? span_of(headings[p]) : (span){0}, name;
             span_next_item(&rest, '|', &name);)
            for (int i = X_COLUMN + 1; *column < 0 && i < reader->columns; i++)
                *column = is_heading(table_heading(reader, i), name) ? i : -1;
        found += *column >= 0;
    }
    if (found > 0 && span_starts_with(span_of(table_heading(reader, X_COLUMN)), "log"))
        return OMEGAH_OK;
    return fail(
        err, OMEGAH_BAD_INPUT,
        "%s:%d: this is not a table of PPPC4DMID or CosmiXs, whose header names the mass, log10(x) and "
        "the final states",
        table->name, reader->header_line ? reader->header_line : 1);
}

static const double *row_at(const yield_table *table, int row)
{
    return table->value + (size_t)row * (size_t)table->columns;
}

/* The first mass sets the nodes in x, and each later one must repeat them. */
static omegah_status check_row(yield_table *table, int index, int line, omegah_error *err)
{
    const double *row = row_at(table, index), *before = row_at(table, index > 0 ? index - 1 : 0);
    if (table->nodes == 0 && row[MASS_COLUMN] != before[MASS_COLUMN])
        table->nodes = index;
    const int node = table->nodes ? index % table->nodes : index;
    const bool mass_fits = node > 0 ? row[MASS_COLUMN] == before[MASS_COLUMN]
                                    : row[MASS_COLUMN] > (index > 0 ? before[MASS_COLUMN] : 0);
    const bool x_fits = table->nodes ? fabs(row[X_COLUMN] - row_at(table, node)[X_COLUMN]) < 1e-6
                                     : (index == 0 || row[X_COLUMN] > before[X_COLUMN]) &&
                                           row[X_COLUMN] > -100 && row[X_COLUMN] < 1;
    if (!mass_fits || !x_fits)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: the rows must rise in mass, and for each mass run up through the same log10(x)",
                    table->name, line);
    for (int i = X_COLUMN + 1; i < table->columns; i++)
        if (row[i] < 0 || row[i] > 1e100)
            return fail(err, OMEGAH_BAD_INPUT, "%s:%d: column %d has %g, which is no yield", table->name,
                        line, i + 1, row[i]);
    return OMEGAH_OK;
}

static omegah_status read_rows(table_reader *reader, yield_table *table, omegah_error *err)
{
    omegah_status status;
    int count = 0, capacity = 0;
    for (bool found; !(status = table_next(reader, &found, err)) && found; count++) {
        if (count == capacity) {
            capacity = 2 * capacity + 64;
            double *grown = realloc(table->value, (size_t)capacity * (size_t)table->columns * sizeof *grown);
            if (!grown)
                return fail_no_memory(err);
            table->value = grown;
        }
        status = table_check_width(reader, err);
        for (int i = 0; !status && i < table->columns; i++)
            status = table_number(reader, i, &table->value[(size_t)count * (size_t)table->columns + i], err);
        if (status || (status = check_row(table, count, reader->row_line, err)))
            return status;
    }
    table->nodes = table->nodes ? table->nodes : count;
    if (!status && (table->nodes < 2 || count % table->nodes != 0))
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the table is cut short", table->name,
                    reader->lines->number);
    table->masses = status ? 0 : count / table->nodes;
    return status;
}

omegah_status yield_table_parse(span content, const char *name, yield_table *table, omegah_error *err)
{
    *table = (yield_table){.name = name};
    line_reader lines;
    table_reader reader;
    lines_from_text(&lines, content, name);
    omegah_status status = table_open(&reader, &lines, NULL, err);
    if (!status)
        status = find_columns(&reader, table, err);
    if (!status)
        status = read_rows(&reader, table, err);
    table_close(&reader);
    lines_close(&lines);
    return status;
}

void yield_table_free(yield_table *table)
{
    free(table->value);
    table->value = NULL;
}

double yield_table_mass(const yield_table *table, int index)
{
    return row_at(table, index * table->nodes)[MASS_COLUMN];
}

double yield_table_log_x(const yield_table *table, int node)
{
    return row_at(table, node)[X_COLUMN];
}

static bool has_entries(const yield_table *table, int mass, int column)
{
    for (int node = 0; node < table->nodes; node++)
        if (row_at(table, mass * table->nodes + node)[column] > 0)
            return true;
    return false;
}

bool yield_table_column(const yield_table *table, particle p, double energy, double *yield)
{
    const int column = table->column_of[p];
    int below = -1, above = -1;
    for (int i = 0; column >= 0 && above < 0 && i < table->masses; i++)
        if (has_entries(table, i, column))
            *(yield_table_mass(table, i) <= energy ? &below : &above) = i;
    if (below < 0 && above < 0)
        return false;
    const bool is_between = below >= 0 && above >= 0;
    const double along = is_between ? log(energy / yield_table_mass(table, below)) /
                                          log(yield_table_mass(table, above) / yield_table_mass(table, below))
                                    : 0;
    below = below < 0 ? above : below;
    above = above < 0 ? below : above;
    for (int node = 0; node < table->nodes; node++)
        yield[node] = (1 - along) * row_at(table, below * table->nodes + node)[column] +
                      along * row_at(table, above * table->nodes + node)[column];
    return true;
}
