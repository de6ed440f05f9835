/* Each thread takes the next point, computes and renders its record, and leaves that in a ring. Whoever fills
 * the oldest place writes out all that is ready. So the bytes are the same for any number of threads, and the
 * size of the ring bounds the memory. */
#include "cli/scan.h"

#include "cli/interrupts.h"
#include "cli/messages.h"
#include "cli/rows.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum {
    PLACES_PER_THREAD = 128, /* how far the others get ahead of a slow point */
    STACK_SIZE = 8 << 20     /* as the main thread has; some C libraries give far less */
};

/* One result, rendered. A point has several only with --solve. */
typedef struct {
    omegah_text main, yaml;
    omegah_result *result; /* kept only if it has an error or warnings to say */
} record;

typedef struct {
    omegah_status status;
    record *records;
    int count;
    bool ready, lost; /* `lost`: there was no memory for it */
} answer;

typedef struct {
    scan *s;
    pthread_mutex_t taking; /* guards s->points and `taken` */
    long taken;
    pthread_mutex_t writing; /* guards all the rest, and the outputs */
    pthread_cond_t room;
    answer *ring;
    long places, written;
    omegah_status stopped;
} crew;

static void answer_free(answer *a)
{
    for (int i = 0; i < a->count; i++) {
        omegah_text_free(&a->records[i].main);
        omegah_text_free(&a->records[i].yaml);
        omegah_result_free(a->records[i].result);
    }
    free(a->records);
    *a = (answer){0};
}

/* Takes over the result. False without memory. */
static bool render(const scan *s, omegah_result *result, record *r)
{
    const arguments *args = s->args;
    const bool done =
        result && !omegah_result_render(result, args->format, &r->main, NULL) &&
        !(args->flag[FLAG_YAML] && omegah_result_render(result, OMEGAH_FORMAT_YAML, &r->yaml, NULL));
    if (done && s->cells_kept > 0)
        r->main.length = row_cut(r->main.data, r->main.length, s->cells_kept);
    if (done &&
        (omegah_result_status(result, NULL) || (!args->flag[FLAG_QUIET] && omegah_result_warning(result, 0))))
        r->result = result;
    else
        omegah_result_free(result);
    return done;
}

static answer compute(const scan *s, const listed_point *point)
{
    const plan *p = &s->points.plan;
    const omegah_input *input = point->source->input;
    const omegah_options *options = s->args->options;
    omegah_result *results[OMEGAH_SOLUTIONS_MAX];
    int count = 1;
    answer a = {.ready = true};
    if (point->flaw.status)
        a.status = omegah_scan_refuse(p->scan, input, point->values, options, &point->flaw, results, NULL);
    else if (p->solves)
        a.status = omegah_scan_solve(p->scan, input, point->values, options, results, &count, NULL);
    else
        a.status = omegah_scan_run(p->scan, input, point->values, options, results, NULL);
    a.records = count > 0 ? calloc((size_t)count, sizeof *a.records) : NULL;
    a.count = a.records ? count : 0;
    a.lost = !a.records;
    for (int i = 0; i < count; i++)
        if (a.records)
            a.lost |= !render(s, results[i], &a.records[i]);
        else
            omegah_result_free(results[i]);
    return a;
}

/* " (at m0=100 mhf=250)", or nothing for a point that has no such values. */
static void describe_place(const plan *p, const omegah_result *result, char *place, size_t size)
{
    size_t used = 0;
    place[0] = '\0';
    for (int i = 0; i < p->varied + p->solves && used + 2 * (size_t)NAME_SIZE < size; i++) {
        omegah_text value;
        if (!omegah_result_cell(result, p->name[i], &value, NULL) && value.length > 0)
            used += (size_t)snprintf(place + used, size - used, "%s %s=%s", used ? "" : " (at", p->name[i],
                                     value.data);
        omegah_text_free(&value);
    }
    snprintf(place + used, size - used, "%s", used ? ")" : "");
}

static void say_messages(const scan *s, const omegah_result *result)
{
    char place[600], line[2048];
    describe_place(&s->points.plan, result, place, sizeof place);
    omegah_text file = {0};
    if (!s->args->from_options)
        omegah_result_cell(result, "file", &file, NULL);
    const char *warning;
    for (int i = 0; !s->args->flag[FLAG_QUIET] && (warning = omegah_result_warning(result, i)); i++) {
        snprintf(line, sizeof line, "%s%s", warning, place);
        say_warning(file.data, line);
    }
    omegah_text_free(&file);
    omegah_error err;
    if (omegah_result_status(result, &err))
        say("error: %s%s", err.message, place);
}

static omegah_status write_answer(scan *s, const answer *a)
{
    if (interrupts_pending()) /* the point may have been cut short */
        return OMEGAH_OUTPUT;
    if (a->lost) {
        progress_hide(&s->progress);
        return refuse_no_memory();
    }
    omegah_status status = OMEGAH_OK;
    for (const record *r = a->records; !status && r < a->records + a->count; r++) {
        if (r->result) {
            progress_hide(&s->progress);
            say_messages(s, r->result);
        }
        status = output_write(&s->main, r->main.data, r->main.length);
        if (!status && r->yaml.data)
            status = output_write(&s->yaml, r->yaml.data, r->yaml.length);
    }
    if (!status)
        progress_count(&s->progress, a->status);
    return status;
}

/* Waits for a free place in the ring, and gives the next point its number. */
static bool take(crew *c, listed_point *point, long *number)
{
    pthread_mutex_lock(&c->taking);
    pthread_mutex_lock(&c->writing);
    while (!c->stopped && c->taken - c->written >= c->places)
        pthread_cond_wait(&c->room, &c->writing);
    const bool stopped = c->stopped;
    pthread_mutex_unlock(&c->writing);
    const bool found = !stopped && point_list_next(&c->s->points, point);
    if (found)
        *number = c->taken++;
    pthread_mutex_unlock(&c->taking);
    return found;
}

static void deliver(crew *c, const answer *a, long number)
{
    pthread_mutex_lock(&c->writing);
    c->ring[number % c->places] = *a;
    for (answer *oldest; (oldest = &c->ring[c->written % c->places])->ready; c->written++) {
        if (!c->stopped)
            c->stopped = write_answer(c->s, oldest);
        answer_free(oldest);
    }
    pthread_cond_signal(&c->room);
    pthread_mutex_unlock(&c->writing);
}

static void *work(void *shared)
{
    crew *c = shared;
    listed_point point;
    for (long number; take(c, &point, &number);) {
        const answer a = compute(c->s, &point);
        point_release(&point);
        interrupts_pending(); /* this point's generator may be the last that a signal waits for */
        deliver(c, &a, number);
    }
    return NULL;
}

/* The calling thread is one of the crew. If the system gives fewer threads, the scan only takes longer. */
static void work_together(crew *c, pthread_t *others, int count)
{
    pthread_attr_t attributes;
    int started = 0;
    if (count > 0 && pthread_attr_init(&attributes) == 0) {
        pthread_attr_setstacksize(&attributes, STACK_SIZE);
        while (started < count && pthread_create(&others[started], &attributes, work, c) == 0)
            started++;
        pthread_attr_destroy(&attributes);
    }
    work(c);
    for (int i = 0; i < started; i++)
        pthread_join(others[i], NULL);
}

omegah_status scan_run(scan *s, int jobs)
{
    crew c = {.s = s,
              .taking = PTHREAD_MUTEX_INITIALIZER,
              .writing = PTHREAD_MUTEX_INITIALIZER,
              .room = PTHREAD_COND_INITIALIZER,
              .places = jobs > 1 ? (long)jobs * PLACES_PER_THREAD : 1};
    c.ring = calloc((size_t)c.places, sizeof *c.ring);
    pthread_t *others = calloc((size_t)jobs, sizeof *others);
    if (c.ring && others)
        work_together(&c, others, jobs - 1);
    else
        c.stopped = refuse_no_memory();
    free(others);
    free(c.ring);
    progress_hide(&s->progress);
    return c.stopped ? c.stopped : s->points.status;
}
