/* omegah xsec FILE PROCESS... */
#include "cli/commands.h"

#include "cli/messages.h"
#include "cli/picture.h"
#include "cli/processes.h"
#include "cli/ranges.h"
#include "cli/typeset.h"
#include "embedded/xsec_gp.h"

#include <omegah/tables.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { POINTS_DEFAULT = 50, POINTS_MAX = 100000 };

/* How many processes fit in a column of the key, by the size of the text, and its width in pixels. */
enum { KEY_ROWS_LARGE = 12, KEY_ROWS_SMALL = 20, KEY_WIDTH = 180 };
static const double default_momentum = 500; /* GeV, as in the paper's sample */

typedef struct {
    range momentum, cosine; /* without `differential`, the cosine runs between the cuts */
    bool differential;
    bool picture;
} request;

static omegah_status parse_range(const arguments *args, flag which, range *r)
{
    *r = (range){.points = 1};
    if (omegah_parse_number(args->flag[which], &r->from)) {
        r->to = r->from;
        return OMEGAH_OK;
    }
    if (!read_range(args->flag[which], r) || r->points == 1 || r->points > POINTS_MAX ||
        (r->logarithmic && which != FLAG_PCM))
        return refuse(OMEGAH_USAGE, "--%s: '%s' is not a number, or FROM:TO:POINTS with 2 to %d points",
                      flags[which].name, args->flag[which], POINTS_MAX);
    r->points = r->points ? r->points : POINTS_DEFAULT;
    return OMEGAH_OK;
}

static omegah_status parse_cuts(const arguments *args, range *cuts)
{
    const char *low = args->flag[FLAG_COS_MIN], *high = args->flag[FLAG_COS_MAX];
    if (args->flag[FLAG_COS] && (low || high))
        return refuse(OMEGAH_USAGE, "--cos gives angles to evaluate at, and takes no cuts");
    if (args->flag[FLAG_COS])
        return parse_range(args, FLAG_COS, cuts);
    if ((low && !omegah_parse_number(low, &cuts->from)) || (high && !omegah_parse_number(high, &cuts->to)) ||
        cuts->from >= cuts->to)
        return refuse(OMEGAH_USAGE, "--cos-min and --cos-max must be numbers, the first below the second");
    return OMEGAH_OK;
}

static omegah_status parse_request(const arguments *args, request *q)
{
    *q = (request){{default_momentum, default_momentum, 1, false},
                   {-1, 1, 1, false},
                   args->flag[FLAG_COS],
                   is_picture(args->flag[FLAG_OUTPUT])};
    omegah_status status = args->flag[FLAG_PCM] ? parse_range(args, FLAG_PCM, &q->momentum) : OMEGAH_OK;
    if (status || (status = parse_cuts(args, &q->cosine)))
        return status;
    q->momentum.logarithmic |= args->flag[FLAG_LOG] != NULL;
    if (q->momentum.from <= 0 || q->momentum.to <= 0)
        return refuse(OMEGAH_USAGE, "--pcm must be above 0");
    if (fabs(q->cosine.from) > 1 || fabs(q->cosine.to) > 1)
        return refuse(OMEGAH_USAGE, "cos(theta) must be from -1 to 1");
    if (q->picture && (q->momentum.points > 1) == (q->cosine.points > 1))
        return refuse(OMEGAH_USAGE, "a picture needs FROM:TO:POINTS in one of --pcm and --cos");
    return OMEGAH_OK;
}

/* A process that an x stood for may diverge without stopping the others: its cell is left empty. */
static omegah_status tabulate(const arguments *args, const request *q, const omegah_model *model,
                              const process *p, FILE *out)
{
    bool any_above_zero = false, any_missing = false;
    for (int i = 0; i < q->momentum.points; i++)
        for (int k = 0; k < q->cosine.points; k++) {
            const double p_cm = range_at(&q->momentum, i), cosine = range_at(&q->cosine, k);
            double pb = 0;
            omegah_error err;
            const omegah_status status =
                q->differential
                    ? omegah_differential_cross_section(model, args->options, p->pdg, p_cm, cosine, &pb, &err)
                    : omegah_cross_section(model, args->options, p->pdg, p_cm, q->cosine.from, q->cosine.to,
                                           &pb, &err);
            const bool diverges = status == OMEGAH_USAGE && strstr(err.message, "diverges");
            const char *advice = diverges && !q->differential ? " (--cos-min, --cos-max)" : "";
            if (status && !(diverges && p->from_x))
                return refuse(status, "%s%s", err.message, advice);
            if (status && !any_missing && !args->flag[FLAG_QUIET])
                say("warning: %s%s", err.message, advice);
            any_missing |= status != OMEGAH_OK;
            any_above_zero |= pb > 0;
            fprintf(out, "%s\t%.10g\t", p->name, p_cm);
            if (!q->differential)
                fprintf(out, "%.10g\t", q->cosine.from);
            fprintf(out, "%.10g\t", cosine);
            if (!status)
                fprintf(out, "%.8e", pb);
            fputc('\n', out);
        }
    if (!any_above_zero && !p->from_x && !args->flag[FLAG_QUIET])
        say("warning: %s is 0: it is below threshold, or vanishes at tree level", p->name);
    return OMEGAH_OK;
}

static omegah_status make_table(const arguments *args, const request *q, const omegah_model *model,
                                const process_list *list, draft *table)
{
    omegah_status status = draft_open(table);
    if (!status && !q->picture && !args->flag[FLAG_NO_HEADER])
        fprintf(table->stream, "process\tp_cm\t%s\n",
                q->differential ? "cos_theta\tdsigma_dcos_pb" : "cos_min\tcos_max\tsigma_pb");
    for (int i = 0; !status && i < list->count; i++) {
        status = tabulate(args, q, model, &list->item[i], table->stream);
        if (q->picture) /* how gnuplot tells curves apart */
            fputs("\n\n", table->stream);
    }
    return status ? status : draft_close(table);
}

static omegah_status draw(const arguments *args, const request *q, const process_list *list,
                          const draft *table)
{
    draft script;
    const int more_columns = list->count / KEY_ROWS_SMALL;
    const omegah_status status =
        picture_begin(args, 1000 + KEY_WIDTH * more_columns, 620,
                      list->count > KEY_ROWS_LARGE ? TEXT_SMALL : TEXT_LARGE, &script);
    if (!status) {
        fprintf(script.stream,
                "curves = %d\ndifferential = %d\nagainst_angle = %d\nlog_momentum = %d\nnames = '",
                list->count, q->differential, q->cosine.points > 1, q->momentum.logarithmic);
        for (int i = 0; i < list->count; i++) {
            typeset_particles(script.stream, list->item[i].name);
            fputc(' ', script.stream);
        }
        fprintf(script.stream, "'\nmomentum = %.10e\ncos_min = %.10e\ncos_max = %.10e\n", q->momentum.from,
                q->cosine.from, q->cosine.to);
        picture_table(&script, "data", table->data);
    }
    return picture_finish(args, status, &script, xsec_gp);
}

/* Every process is parsed before the point is read, which may take a generator's time. */
static omegah_status gather(const arguments *args, const request *q, omegah_model **model, process_list *list)
{
    const int first = first_operand_after_point(args);
    if (first == args->operand_count)
        return refuse(OMEGAH_USAGE,
                      "xsec needs a FILE and then a process such as 'e,E->~1+,~1-', or --batch");
    omegah_status status = OMEGAH_OK;
    process p;
    for (int i = first; !status && i < args->operand_count; i++)
        status = process_parse(args->operand[i], &p);
    if (!status)
        status = read_point(args, model);
    for (int i = first; !status && i < args->operand_count; i++) {
        process_parse(args->operand[i], &p);
        status = processes_expand(list, &p, *model, args->options, fmax(q->momentum.from, q->momentum.to));
    }
    return status;
}

omegah_status command_xsec(const arguments *args)
{
    if (args->flag[FLAG_BATCH])
        return xsec_batch(args);
    request q;
    omegah_model *model = NULL;
    process_list list = {0};
    draft table = {0};
    omegah_status status = parse_request(args, &q);
    if (!status)
        status = gather(args, &q, &model, &list);
    if (!status)
        status = make_table(args, &q, model, &list, &table);
    if (!status)
        status = q.picture ? draw(args, &q, &list, &table)
                           : write_whole(args->flag[FLAG_OUTPUT], table.data, table.length);
    draft_free(&table);
    free(list.item);
    omegah_model_free(model);
    return status;
}
