/* The spectra of one annihilation, from one table or from a folder of them. */
#include "api/compute_relic.h"

#include "api/model.h"
#include "api/support.h"
#include "base/file.h"
#include "signals/yields.h"

#include <dirent.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SPECIES_MAX = 8 };

typedef struct {
    const species *kind;
    text path;
    double *spectrum;
} yield_column;

typedef struct {
    int count, nodes;
    yield_column column[SPECIES_MAX];
    double *energy;
} yield_set;

static omegah_status add_file_of(const species *kind, const char *folder, DIR *files, yield_set *set,
                                 omegah_error *err)
{
    yield_column *found = NULL;
    rewinddir(files);
    for (const struct dirent *file; (file = readdir(files));) {
        if (file->d_name[0] == '.' || species_of_file(file->d_name) != kind)
            continue;
        if (found)
            return fail(err, OMEGAH_USAGE, "%s has more than one table of %s: name the file", folder,
                        kind->name);
        found = &set->column[set->count++];
        found->kind = kind;
        text_printf(&found->path, "%s/%s", folder, file->d_name);
    }
    return OMEGAH_OK;
}

static omegah_status list_tables(const char *path, yield_set *set, omegah_error *err)
{
    static const species unnamed = {"dn_de", 0};
    DIR *files = opendir(path);
    if (!files) {
        set->count = 1;
        set->column[0].kind = species_of_file(path) ? species_of_file(path) : &unnamed;
        text_puts(&set->column[0].path, path);
        return OMEGAH_OK;
    }
    omegah_status status = OMEGAH_OK;
    for (int i = 0; !status && species_at(i) && set->count < SPECIES_MAX; i++)
        status = add_file_of(species_at(i), path, files, set, err);
    closedir(files);
    if (!status && set->count == 0)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s has no table of yields, such as AtProduction_gammas.dat or AtProduction-Gamma.dat",
                    path);
    return status;
}

/* The first table sets the energies, and the others must have the same. */
static omegah_status take_energies(yield_set *set, const yield_grid *grid, omegah_error *err)
{
    if (!set->energy) {
        set->nodes = grid->table->nodes;
        if (!(set->energy = malloc((size_t)set->nodes * sizeof *set->energy)))
            return fail_no_memory(err);
        for (int i = 0; i < set->nodes; i++)
            set->energy[i] = yield_energy(grid, i);
    }
    for (int i = 0; i < set->nodes; i++)
        if (grid->table->nodes != set->nodes || fabs(yield_energy(grid, i) / set->energy[i] - 1) > 1e-4)
            return fail(err, OMEGAH_BAD_INPUT, "%s has other values of x than %s: give one table at a time",
                        grid->table->name, set->column[0].path.data);
    return OMEGAH_OK;
}

static omegah_status fill_column(const mssm *m, const annihilation_table *modes, yield_set *set,
                                 yield_column *column, omegah_error *err)
{
    text content = {0};
    yield_table table = {0};
    const yield_grid grid = {&table, fabs(m->mass[m->lsp]), column->kind->mass};
    omegah_status status =
        column->path.failed ? fail_no_memory(err) : file_read(column->path.data, &content, err);
    if (!status)
        status = yield_table_parse(text_span(&content), file_display_name(column->path.data), &table, err);
    if (!status)
        status = take_energies(set, &grid, err);
    if (!status && !(column->spectrum = malloc((size_t)table.nodes * sizeof *column->spectrum)))
        status = fail_no_memory(err);
    if (!status)
        status = yield_of_annihilation(m, modes, &grid, column->spectrum, err);
    yield_table_free(&table);
    text_free(&content);
    return status;
}

static void write_table(const yield_set *set, double lsp_mass, text *out)
{
    text_puts(out, "energy\tx");
    for (int k = 0; k < set->count; k++)
        text_printf(out, "\t%s", set->column[k].kind->name);
    for (int i = 0; i < set->nodes; i++) {
        text_printf(out, "\n%s\t%s", real_text(set->energy[i]).text,
                    real_text(set->energy[i] / lsp_mass).text);
        for (int k = 0; k < set->count; k++)
            text_printf(out, "\t%s", real_text(set->column[k].spectrum[i] / (set->energy[i] * log(10))).text);
    }
    text_puts(out, "\n");
}

omegah_status omegah_yields_render(const omegah_model *model, const omegah_options *options, const char *path,
                                   omegah_text *table, omegah_text *warnings, omegah_error *err)
{
    *table = *warnings = (omegah_text){0};
    const omegah_options *o = options_or_defaults(options);
    const mssm *m = &model->point;
    const relic_options how = effects_of(o);
    annihilation_today today;
    note_list notes = {0};
    yield_set set = {0};
    omegah_status status = list_tables(path, &set, err);
    if (!status)
        status = annihilate_today(m, &how, option_number(o, OPTION_VELOCITY), &today, &notes, err);
    for (int k = 0; !status && k < set.count; k++)
        status = fill_column(m, &today.table, &set, &set.column[k], err);
    if (!status && !species_of_file(set.column[0].path.data))
        note(&notes, NOTE_WARNING,
             "the table's name does not say what it counts, as 'gammas' or 'antiprotons' would, so that is "
             "taken to be massless");
    text out = {0}, said = {0};
    for (int i = 0; !status && note_at(&notes, NOTE_WARNING, i); i++)
        text_printf(&said, "%s\n", note_at(&notes, NOTE_WARNING, i));
    if (!status) {
        write_table(&set, fabs(m->mass[m->lsp]), &out);
        out.failed |= said.failed;
        status = hand_over(&out, table, err);
    }
    if (!status && (status = hand_over(&said, warnings, err)))
        omegah_text_free(table);
    text_free(&said);
    for (int k = 0; k < set.count; k++) {
        text_free(&set.column[k].path);
        free(set.column[k].spectrum);
    }
    free(set.energy);
    return status;
}
