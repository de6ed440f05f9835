/* omegah xsec FILE --batch PATH. Each line is answered as it comes, so a program can hold a dialogue. */
#include "cli/commands.h"

#include "cli/messages.h"
#include "cli/output.h"

#include <omegah/tables.h>

#include <string.h>

enum { LINE_SIZE = 4096, FIELDS = 6 };

typedef struct {
    const arguments *args;
    const omegah_model *model;
    const char *name;
    long line;
    output out;
} batch;

static omegah_status refuse_line(const batch *b, omegah_status status, const char *cause)
{
    return refuse(status == OMEGAH_USAGE ? OMEGAH_BAD_INPUT : status, "%s:%ld: %s", b->name, b->line, cause);
}

static omegah_status answer(batch *b, char *line)
{
    line[strcspn(line, "#")] = '\0';
    char *field[FIELDS + 1], *rest;
    int count = 0;
    while (count <= FIELDS && (field[count] = strtok_r(count ? NULL : line, " \t\r\n", &rest)))
        count++;
    if (count == 0)
        return OMEGAH_OK;
    double p_cm, cos_theta, pb;
    if (count != FIELDS || !omegah_parse_number(field[4], &p_cm) ||
        !omegah_parse_number(field[5], &cos_theta))
        return refuse_line(b, OMEGAH_BAD_INPUT, "the line is not 'in1 in2 out1 out2 p_cm cos_theta'");
    int pdg[4];
    omegah_error err;
    for (int i = 0; i < 4; i++)
        if (omegah_particle_find(field[i], &pdg[i], &err))
            return refuse_line(b, err.status, err.message);
    if (omegah_differential_cross_section(b->model, b->args->options, pdg, p_cm, cos_theta, &pb, &err))
        return refuse_line(b, err.status, err.message);
    char reply[LINE_SIZE + 100];
    const int length = snprintf(reply, sizeof reply, "%d %d %d %d %s %s %.11e\n", pdg[0], pdg[1], pdg[2],
                                pdg[3], field[4], field[5], pb);
    return output_write(&b->out, reply, (size_t)length);
}

/* Stops at the first bad line: going on would put the later answers out of step with their questions. */
static omegah_status answer_all(batch *b, omegah_lines *questions)
{
    omegah_status status = output_open(&b->out, b->args->flag[FLAG_OUTPUT]);
    if (!status)
        status = output_cut(&b->out, 0);
    omegah_error err;
    for (const char *next;
         !status && !(status = told(omegah_lines_next(questions, &next, &err), &err)) && next;) {
        char line[LINE_SIZE];
        b->line++;
        status = snprintf(line, sizeof line, "%s", next) < LINE_SIZE
                     ? answer(b, line)
                     : refuse_line(b, OMEGAH_BAD_INPUT, "the line is too long");
    }
    const omegah_status closed = output_close(&b->out);
    return status ? status : closed;
}

omegah_status xsec_batch(const arguments *args)
{
    for (flag f = FLAG_PCM; f <= FLAG_LOG; f++)
        if (args->flag[f])
            return refuse(OMEGAH_USAGE, "--batch takes no --%s: each line has its momentum and angle",
                          flags[f].name);
    if (args->operand_count > first_operand_after_point(args))
        return refuse(OMEGAH_USAGE, "--batch takes one FILE and no process: each line has its own");
    const char *path = args->flag[FLAG_BATCH], *point = point_path(args);
    const bool from_standard_input = strcmp(path, "-") == 0;
    if (from_standard_input && point && strcmp(point, "-") == 0)
        return refuse(OMEGAH_USAGE, "standard input can be read only once");
    omegah_model *model;
    omegah_status status = read_point(args, &model);
    if (status)
        return status;
    batch b = {.args = args, .model = model, .name = from_standard_input ? "standard input" : path};
    omegah_lines *questions;
    omegah_error err;
    status = told(omegah_lines_open(path, &questions, &err), &err);
    if (!status)
        status = answer_all(&b, questions);
    omegah_lines_free(questions);
    omegah_model_free(model);
    return status;
}
