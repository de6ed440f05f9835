/* omegah yields: the spectra of one annihilation, as a table or a picture. */
#include "cli/commands.h"

#include "cli/messages.h"
#include "cli/picture.h"
#include "embedded/yields_gp.h"

#include <string.h>

static omegah_status draw(const arguments *args, const omegah_model *model, const char *table)
{
    double mass = 0;
    omegah_model_mass(model, omegah_model_lsp(model), &mass, NULL);
    int columns = 1;
    for (const char *c = table; *c != '\n'; c++)
        columns += *c == '\t';
    draft script;
    const omegah_status status = picture_begin(args, 900, 620, TEXT_LARGE, &script);
    if (!status) {
        fprintf(script.stream, "columns = %d\nlsp_mass = %.10e\n", columns, mass);
        picture_table(&script, "data", table);
    }
    return picture_finish(args, status, &script, yields_gp);
}

omegah_status command_yields(const arguments *args)
{
    if (args->operand_count > first_operand_after_point(args))
        return refuse(OMEGAH_USAGE, "yields takes one point: one FILE, or --msugra, or --no-input");
    if (!args->flag[FLAG_TABLE])
        return refuse(OMEGAH_USAGE, "yields needs --table PATH: a table of PPPC4DMID or CosmiXs, such as "
                                    "AtProduction_gammas.dat, or a folder of them");
    omegah_model *model = NULL;
    omegah_text table = {0}, warnings = {0};
    omegah_error err;
    omegah_status status = protect_input(args, args->flag[FLAG_TABLE]);
    if (!status)
        status = read_point(args, &model);
    if (!status)
        status =
            told(omegah_yields_render(model, args->options, args->flag[FLAG_TABLE], &table, &warnings, &err),
                 &err);
    char *rest = NULL;
    if (!status && !args->flag[FLAG_QUIET])
        for (char *line = strtok_r(warnings.data, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
            say_warning(point_path(args), line);
    if (!status && is_picture(args->flag[FLAG_OUTPUT]))
        status = draw(args, model, table.data);
    else
        status = write_text(args, status, &table);
    omegah_text_free(&table);
    omegah_text_free(&warnings);
    omegah_model_free(model);
    return status;
}
