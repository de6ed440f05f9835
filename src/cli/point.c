/* Reading the one point of a command, and the commands that only print something about it. */
#include "cli/commands.h"

#include "cli/interrupts.h"
#include "cli/messages.h"
#include "cli/output.h"

#include <omegah/decays.h>

#include <stdlib.h>
#include <string.h>

const char *point_path(const arguments *args)
{
    return args->from_options ? NULL : args->operand_count > 0 ? args->operand[0] : "-";
}

int first_operand_after_point(const arguments *args)
{
    return !args->from_options && args->operand_count > 0;
}

omegah_status read_point(const arguments *args, omegah_model **model)
{
    omegah_error err;
    const omegah_status status = omegah_model_read(point_path(args), args->options, model, &err);
    interrupts_pending();
    const char *warning;
    for (int i = 0; !status && !args->flag[FLAG_QUIET] && (warning = omegah_model_warning(*model, i)); i++)
        say_warning(point_path(args), warning);
    return told(status, &err);
}

omegah_status command_spectrum(const arguments *args)
{
    if (args->operand_count > first_operand_after_point(args))
        return refuse(OMEGAH_USAGE, "spectrum takes one point: one FILE, or --msugra, or --no-input");
    omegah_model *model;
    omegah_text spectrum = {0};
    omegah_error err;
    omegah_status status = read_point(args, &model);
    if (!status)
        status = told(omegah_model_render(model, &spectrum, &err), &err);
    omegah_model_free(model);
    return write_text(args, status, &spectrum);
}

/* A name means omegah's state, and a number means what it does in the file. */
static void take_file_codes(const omegah_model *model, char *const *words, int *pdg, int count)
{
    for (int i = 0; i < count; i++)
        if (strcmp(words[i], omegah_particle_name(pdg[i])) == 0)
            pdg[i] = omegah_model_file_pdg(model, pdg[i]);
}

omegah_status command_decays(const arguments *args)
{
    const int first = first_operand_after_point(args), count = args->operand_count - first;
    int *pdg = calloc((size_t)count + 1, sizeof *pdg);
    omegah_error err;
    omegah_status status = pdg ? OMEGAH_OK : refuse_no_memory();
    for (int i = 0; !status && i < count; i++)
        status = told(omegah_particle_find(args->operand[first + i], &pdg[i], &err), &err);
    omegah_model *model = NULL;
    omegah_decay_tables *tables = NULL;
    omegah_text content = {0};
    if (!status)
        status = read_point(args, &model);
    if (!status) {
        take_file_codes(model, args->operand + first, pdg, count);
        status = told(omegah_decay_tables_compute(model, args->options, pdg, count, &tables, &err), &err);
    }
    const char *warning;
    for (int i = 0; !status && !args->flag[FLAG_QUIET] && (warning = omegah_decay_tables_warning(tables, i));
         i++)
        say_warning(point_path(args), warning);
    if (!status)
        status = told(omegah_decay_tables_render(tables, args->format, &content, &err), &err);
    omegah_decay_tables_free(tables);
    omegah_model_free(model);
    free(pdg);
    return write_text(args, status, &content);
}
