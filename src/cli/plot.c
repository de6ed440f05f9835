/* omegah plot FILE: one page about one point. */
#include "cli/commands.h"

#include "cli/messages.h"
#include "cli/picture.h"
#include "cli/typeset.h"
#include "embedded/point_gp.h"

/* The names of the template's data blocks, in the order of omegah_curve. */
static const char *const blocks[] = {"spectrum", "abundance", "sigma_v", "features", "channels"};

static omegah_status write_curve(const arguments *args, omegah_curve curve)
{
    omegah_model *model;
    omegah_text table = {0};
    omegah_error err;
    omegah_status status = read_point(args, &model);
    if (!status)
        status = told(omegah_curve_render(model, args->options, curve, &table, &err), &err);
    omegah_model_free(model);
    return write_text(args, status, &table);
}

static omegah_status add_numbers(const arguments *args, const omegah_model *model, draft *script)
{
    omegah_result *result;
    omegah_error err;
    omegah_status status = told(omegah_compute(model, args->options, &result, &err), &err);
    const omegah_quantity_info *info;
    for (int i = 0; !status && (info = omegah_quantity_at(i)); i++) {
        double value;
        if (!omegah_result_get(result, info->name, &value, NULL))
            fprintf(script->stream, "%s = %.8e\n", info->name, value);
    }
    int known = 0; /* the spectrum's warnings come first, and have been said */
    while (omegah_model_warning(model, known))
        known++;
    const char *warning;
    for (int i = known; !status && !args->flag[FLAG_QUIET] && (warning = omegah_result_warning(result, i));
         i++)
        say_warning(point_path(args), warning);
    omegah_result_free(result);
    return status;
}

static omegah_status draw_point(const arguments *args)
{
    draft script;
    omegah_model *model = NULL;
    omegah_status status = picture_begin(args, 1200, 860, TEXT_SMALL, &script);
    if (!status)
        status = read_point(args, &model);
    if (!status) {
        picture_text(&script, "file", point_path(args) ? point_path(args) : "");
        picture_label(&script, "lsp", omegah_particle_name(omegah_model_lsp(model)), typeset_particle);
        status = add_numbers(args, model, &script);
    }
    for (int curve = 0; !status && curve < LENGTH_OF(blocks); curve++) {
        omegah_text table;
        omegah_error err;
        status = told(omegah_curve_render(model, args->options, (omegah_curve)curve, &table, &err), &err);
        if (!status)
            picture_table_of_particles(&script, blocks[curve], table.data);
        omegah_text_free(&table);
    }
    omegah_model_free(model);
    return picture_finish(args, status, &script, point_gp);
}

omegah_status command_plot(const arguments *args)
{
    static const flag for_scans[] = {FLAG_X,      FLAG_Y,        FLAG_COLOUR,
                                     FLAG_DIRECT, FLAG_LOG_AXES, FLAG_LINEAR_AXES};
    bool is_scan = has_extension(point_path(args), "tsv");
    for (int i = 0; i < LENGTH_OF(for_scans); i++)
        is_scan |= args->flag[for_scans[i]] != NULL;
    if (is_scan)
        return plot_scan(args);
    if (args->operand_count > first_operand_after_point(args))
        return refuse(OMEGAH_USAGE, "plot takes one point, or a scan's tables");
    if (!args->flag[FLAG_CURVE])
        return draw_point(args);
    if (is_picture(args->flag[FLAG_OUTPUT]))
        return refuse(OMEGAH_USAGE, "--curve writes a table, not a picture");
    int curve;
    const omegah_status status = flag_choice(args, FLAG_CURVE, &curve);
    return status ? status : write_curve(args, (omegah_curve)curve);
}
