/* Each thread takes the next file, computes and renders its record, and leaves that in a ring. Whoever fills
 * the oldest place writes out all that is ready. So the bytes are the same for any number of threads, and the
 * size of the ring bounds the memory. */
#include "cli/scan.h"

#include "cli/interrupts.h"
#include "cli/messages.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum {
    PLACES_PER_THREAD = 128, /* how far the others get ahead of a slow point */
    STACK_SIZE = 8 << 20     /* as the main thread has; some C libraries give far less */
};

typedef struct {
    char *path;
    omegah_status status;
    omegah_text main, yaml;
    omegah_result *notes; /* the result, kept only if it has warnings to say */
    char *error;
    bool ready, lost; /* `lost`: there was no memory for it */
} record;

typedef struct {
    scan *s;
    pthread_mutex_t taking; /* guards s->files and `taken` */
    long taken;
    pthread_mutex_t writing; /* guards all the rest, and the outputs */
    pthread_cond_t room;
    record *ring;
    long places, written;
    omegah_status stopped;
} crew;

static void record_free(record *r)
{
    free(r->path);
    free(r->error);
    omegah_text_free(&r->main);
    omegah_text_free(&r->yaml);
    omegah_result_free(r->notes);
    *r = (record){0};
}

static void compute(const arguments *args, record *r)
{
    omegah_result *result;
    omegah_error err;
    r->status = omegah_run(r->path, args->options, &result, &err);
    r->error = r->status ? strdup(err.message) : NULL;
    r->lost = !result || (r->status && !r->error) ||
              omegah_result_render(result, args->format, &r->main, NULL) ||
              (args->flag[FLAG_YAML] && omegah_result_render(result, OMEGAH_FORMAT_YAML, &r->yaml, NULL));
    if (result && !args->flag[FLAG_QUIET] && omegah_result_warning(result, 0))
        r->notes = result;
    else
        omegah_result_free(result);
}

static omegah_status write_record(scan *s, const record *r)
{
    if (interrupts_pending()) /* the point may have been cut short */
        return OMEGAH_OUTPUT;
    if (r->lost || r->notes || r->error)
        progress_hide(&s->progress);
    if (r->lost)
        return refuse_no_memory();
    const char *warning;
    for (int i = 0; r->notes && (warning = omegah_result_warning(r->notes, i)); i++)
        say_warning(r->path, warning);
    if (r->error)
        say("error: %s", r->error);
    omegah_status status = output_write(&s->main, r->main.data, r->main.length);
    if (!status && r->yaml.data)
        status = output_write(&s->yaml, r->yaml.data, r->yaml.length);
    if (!status)
        progress_count(&s->progress, r->status);
    return status;
}

/* Waits for a free place in the ring, and gives the next file its number. */
static bool take(crew *c, record *r, long *number)
{
    pthread_mutex_lock(&c->taking);
    pthread_mutex_lock(&c->writing);
    while (!c->stopped && c->taken - c->written >= c->places)
        pthread_cond_wait(&c->room, &c->writing);
    const bool stopped = c->stopped;
    pthread_mutex_unlock(&c->writing);
    const char *path = NULL;
    const bool found = !stopped && file_list_next(&c->s->files, &path);
    if (found) {
        *number = c->taken++;
        *r = (record){.path = path ? strdup(path) : NULL, .ready = true};
        r->lost = path && !r->path;
    }
    pthread_mutex_unlock(&c->taking);
    return found;
}

static void deliver(crew *c, const record *r, long number)
{
    pthread_mutex_lock(&c->writing);
    c->ring[number % c->places] = *r;
    for (record *oldest; (oldest = &c->ring[c->written % c->places])->ready; c->written++) {
        if (!c->stopped)
            c->stopped = write_record(c->s, oldest);
        record_free(oldest);
    }
    pthread_cond_signal(&c->room);
    pthread_mutex_unlock(&c->writing);
}

static void *work(void *shared)
{
    crew *c = shared;
    record r;
    for (long number; take(c, &r, &number); deliver(c, &r, number)) {
        if (!r.lost)
            compute(c->s->args, &r);
        interrupts_pending(); /* this point's generator may be the last that a signal waits for */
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
    return c.stopped ? c.stopped : s->files.status;
}
