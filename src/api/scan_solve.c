/* The values of a parameter at which a quantity meets its target, with a neutral and colourless LSP. */
#include "api/scan.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    scan_point point;
    omegah_error first_failure;
} problem;

static bool is_dark_matter(const particle_info *lsp)
{
    return lsp->thrice_charge == 0 && lsp->colours == 1;
}

static omegah_status measure_model(problem *p, const omegah_model *model, root_sample *sample,
                                   omegah_error *err)
{
    static const int poles[ROOT_POLES] = {23, 25, 35, 36}; /* Z, h, H and A */
    const mssm *m = &model->point;
    sample->region = particles[m->lsp].pdg;
    if (!is_dark_matter(&particles[m->lsp]))
        return OMEGAH_OK;
    for (int i = 0; i < ROOT_POLES; i++)
        sample->off_pole[i] = 2 * fabs(m->mass[m->lsp] / m->mass[particle_of_pdg(poles[i])]) - 1;
    omegah_result *result = result_new(model->file, NULL, p->point.o);
    if (!result)
        return fail_no_memory(err);
    result->r.has_model = true;
    result->r.model = *m;
    compute_quantity(result, p->point.o, p->point.scan->measured);
    sample->defined = !omegah_result_get(result, quantities[p->point.scan->measured].info.name,
                                         &sample->value, p->first_failure.status ? NULL : &p->first_failure);
    omegah_result_free(result);
    return OMEGAH_OK;
}

/* The region of a sample is the code of its LSP, or 0 if it has no spectrum. */
static omegah_status measure(void *context, root_sample *sample, omegah_error *err)
{
    problem *p = context;
    const omegah_options *o = p->point.o;
    if (o->interrupt && atomic_load(&o->interrupt->cancel))
        return fail(err, OMEGAH_GENERATOR, "the search was interrupted");
    p->point.solved = sample->x;
    named_values varied = {0};
    scan_point_overrides(&p->point, &varied);
    omegah_model *model = varied.failed ? NULL : calloc(1, sizeof *model);
    omegah_status status = model ? OMEGAH_OK : fail_no_memory(err);
    omegah_error cause;
    if (model && !model_fill_alone(model, p->point.input, &varied, o, &cause))
        status = measure_model(p, model, sample, err);
    else if (model && !p->first_failure.status)
        p->first_failure = cause;
    omegah_model_free(model);
    values_free(&varied);
    return status;
}

/* Appends the stretches of the range that hold no candidate for dark matter, up to a few. */
static void describe_gaps(const root_samples *samples, text *out)
{
    enum { GAPS_TOLD = 3 };
    const root_sample *end = samples->item + samples->count;
    int told = 0;
    for (const root_sample *first = samples->item, *last; first < end && told < GAPS_TOLD; first = last + 1) {
        last = first;
        if (first->defined)
            continue;
        while (last + 1 < end && !last[1].defined && last[1].region == first->region)
            last++;
        text_printf(out, "; from %.5g to %.5g ", first->x, last->x);
        if (first->region == 0)
            text_puts(out, "there is no spectrum");
        else if (is_dark_matter(&particles[particle_of_pdg(first->region)]))
            text_puts(out, "it is not computed");
        else
            text_printf(out, "the LSP is %s, which is charged or coloured", particle_name(first->region));
        told++;
    }
}

static void explain_no_root(const problem *p, const root_samples *samples, omegah_error *cause)
{
    const omegah_scan *scan = p->point.scan;
    const char *name = scan->sought.item[0].name, *measured = quantities[scan->measured].info.name;
    double lowest = INFINITY, highest = -INFINITY;
    bool has_other_lsp = false;
    for (const root_sample *s = samples->item; s < samples->item + samples->count; s++) {
        lowest = s->defined ? fmin(lowest, s->value) : lowest;
        highest = s->defined ? fmax(highest, s->value) : highest;
        has_other_lsp |= s->region != 0 && !is_dark_matter(&particles[particle_of_pdg(s->region)]);
    }
    text message = {0};
    text_printf(&message, "%s: no solution for %s = %g with %s from %g to %g", p->point.input->name, measured,
                scan->target, name, scan->range.low, scan->range.high);
    omegah_status status = OMEGAH_UNPHYSICAL;
    if (lowest <= highest)
        text_printf(&message, ": it takes values from %.4g to %.4g", lowest, highest);
    if (lowest <= highest || has_other_lsp) {
        describe_gaps(samples, &message);
    } else {
        text_printf(&message, ": no value gives a result: %s", p->first_failure.message);
        status = p->first_failure.status;
    }
    error_set(cause, status, "%s", text_span(&message).start);
    text_free(&message);
}

/* What every row of this point must say about the search. */
static void warn_of_search(const omegah_scan *scan, const root_samples *samples, int roots, note_list *notes)
{
    const char *name = scan->sought.item[0].name;
    for (const root_sample *s = samples->item; s < samples->item + samples->count; s++)
        if (s->verdict == JUMP)
            note(notes, NOTE_WARNING,
                 "%s jumps from %.5g to %.5g at %s = %.7g: that is not taken for a solution",
                 quantities[scan->measured].info.name, s->value, s[1].value, name, s->x);
    if (samples->gave_up)
        note(notes, NOTE_WARNING, "the search ended after %d values of %s, and may have missed solutions",
             samples->count, name);
    if (roots > OMEGAH_SOLUTIONS_MAX)
        note(notes, NOTE_WARNING, "only the first %d of %d solutions are given: narrow the range of %s",
             OMEGAH_SOLUTIONS_MAX, roots, name);
}

/* The highest status of the results. Without memory for one of them, frees them all. */
static omegah_status finish_all(omegah_result **results, int *count, omegah_error *err)
{
    omegah_status highest = OMEGAH_OK;
    bool lost = false;
    for (int i = 0; i < *count; i++) {
        if (result_finish(&results[i], NULL) > highest && results[i])
            highest = omegah_result_status(results[i], err);
        lost |= !results[i];
    }
    while (lost && *count > 0)
        omegah_result_free(results[--*count]);
    return lost ? fail_no_memory(err) : highest;
}

omegah_status omegah_scan_solve(const omegah_scan *scan, const omegah_input *input, const double *values,
                                const omegah_options *options, omegah_result **results, int *count,
                                omegah_error *err)
{
    *count = 1;
    problem p = {.point = scan_point_of(scan, input, values, options)};
    scan_point point = p.point;
    omegah_error cause = {0};
    root_samples samples = {0};
    if (point.scan->sought.count == 0)
        error_set(&cause, OMEGAH_USAGE, "this scan solves for nothing: call omegah_scan_seek first");
    else if (input->failure)
        cause = *input->failure;
    else if (roots_find(measure, &p, &scan->range, scan->target, &samples, &cause))
        samples.count = 0;
    int roots = 0;
    for (int i = 0; i < samples.count; i++)
        roots += samples.item[i].verdict == ROOT;
    point.solution = 0;
    point.solutions = roots < OMEGAH_SOLUTIONS_MAX ? roots : OMEGAH_SOLUTIONS_MAX;
    if (roots == 0 && !cause.status)
        explain_no_root(&p, &samples, &cause);
    if (roots == 0)
        results[0] = scan_point_result(&point, &cause);
    for (int i = 0; i < samples.count && point.solution < point.solutions; i++)
        if (samples.item[i].verdict == ROOT) {
            point.solved = samples.item[i].x;
            *count = ++point.solution;
            results[*count - 1] = scan_point_result(&point, NULL);
        }
    for (int i = 0; i < *count; i++)
        if (results[i] && samples.count > 0)
            warn_of_search(scan, &samples, roots, &results[i]->r.notes);
    free(samples.item);
    return finish_all(results, count, err);
}
