/* Many points of a scan on threads, gathered as columns. Each thread takes the next point that is left. */
#include "api/scan.h"

#include "api/support.h"
#include "report/tsv_report.h"

#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    THREADS_MAX = 1024,
    STACK_SIZE = 8 << 20 /* as the main thread has; some C libraries give far less */
};

/* The columns that the caller asks for, by their places in a row. */
typedef struct {
    int *place;
    size_t count;
} selection;

typedef struct {
    scan_point first;
    size_t count;
    selection number_columns, text_columns;
    int *statuses;
    double *numbers;
    text *cells; /* for each point, if any text is asked for */
    atomic_size_t next;
    atomic_bool out_of_memory;
} batch;

static omegah_status select_columns(const report *r, const char *const *names, selection *chosen,
                                    omegah_error *err)
{
    while (names && names[chosen->count])
        chosen->count++;
    chosen->place = calloc(chosen->count + 1, sizeof *chosen->place);
    omegah_status status = chosen->place ? OMEGAH_OK : fail_no_memory(err);
    for (size_t i = 0; !status && i < chosen->count; i++)
        status = tsv_find_column(r, names[i], &chosen->place[i], err);
    return status;
}

static bool is_interrupted(const batch *b)
{
    return b->first.o->interrupt && atomic_load(&b->first.o->interrupt->cancel);
}

static void run_one(batch *b, size_t number)
{
    const scan_point *p = &b->first;
    const size_t width = (size_t)p->scan->varied.count;
    omegah_result *result;
    b->statuses[number] = (int)omegah_scan_run(
        p->scan, p->input, width ? p->values + number * width : p->values, p->o, &result, NULL);
    if (!result) {
        atomic_store(&b->out_of_memory, true);
        return;
    }
    for (size_t i = 0; i < b->number_columns.count; i++)
        b->numbers[number * b->number_columns.count + i] = tsv_number(&result->r, b->number_columns.place[i]);
    for (size_t i = 0; i < b->text_columns.count; i++) {
        tsv_cell(&result->r, b->text_columns.place[i], &b->cells[number]);
        text_append(&b->cells[number], "", 1);
    }
    omegah_result_free(result);
}

static void *run_share(void *shared)
{
    batch *b = shared;
    while (!is_interrupted(b) && !atomic_load(&b->out_of_memory)) {
        const size_t number = atomic_fetch_add(&b->next, 1);
        if (number >= b->count)
            break;
        run_one(b, number);
    }
    return NULL;
}

/* The calling thread is one of them. If the system gives fewer, the points only take longer. */
static void run_on_threads(batch *b, int threads)
{
    const long wanted = threads > 0 ? threads : sysconf(_SC_NPROCESSORS_ONLN);
    pthread_t others[THREADS_MAX];
    int started = 0;
    pthread_attr_t large_stack;
    if (pthread_attr_init(&large_stack) == 0) {
        pthread_attr_setstacksize(&large_stack, STACK_SIZE);
        while (started + 1 < wanted && (size_t)started + 1 < b->count && started < THREADS_MAX &&
               pthread_create(&others[started], &large_stack, run_share, b) == 0)
            started++;
        pthread_attr_destroy(&large_stack);
    }
    run_share(b);
    while (started > 0)
        pthread_join(others[--started], NULL);
}

static omegah_status prepare(batch *b, const char *const *number_names, const char *const *text_names,
                             omegah_error *err)
{
    omegah_status status = omegah_scan_check(b->first.scan, b->first.o, err);
    if (status)
        return status;
    scan_point none = b->first;
    none.values = NULL;
    omegah_result *blank = scan_point_result(&none, &(omegah_error){0});
    status = result_finish(&blank, err);
    if (!status)
        status = select_columns(&blank->r, number_names, &b->number_columns, err);
    if (!status)
        status = select_columns(&blank->r, text_names, &b->text_columns, err);
    omegah_result_free(blank);
    if (!status && b->text_columns.count > 0 && !(b->cells = calloc(b->count + 1, sizeof *b->cells)))
        status = fail_no_memory(err);
    return status;
}

omegah_status omegah_scan_many(const omegah_scan *scan, const omegah_input *input, const double *values,
                               size_t count, const omegah_options *options, int threads, int *statuses,
                               const char *const *number_names, double *numbers,
                               const char *const *text_names, omegah_text *texts, omegah_error *err)
{
    batch b = {.first = scan_point_of(scan, input, values, options), .count = count};
    b.statuses = statuses;
    b.numbers = numbers;
    omegah_status status = prepare(&b, number_names, text_names, err);
    if (!status)
        run_on_threads(&b, threads);
    text all = {.failed = atomic_load(&b.out_of_memory)};
    for (size_t i = 0; b.cells && i < count; i++) {
        text_append(&all, text_span(&b.cells[i]).start, b.cells[i].length);
        all.failed |= b.cells[i].failed;
        text_free(&b.cells[i]);
    }
    free(b.cells);
    free(b.number_columns.place);
    free(b.text_columns.place);
    if (!status && is_interrupted(&b))
        status = fail(err, OMEGAH_GENERATOR, "the scan was interrupted");
    if (!status && all.failed)
        status = fail_no_memory(err);
    if (texts)
        *texts = (omegah_text){0};
    if (!status && texts)
        return hand_over(&all, texts, err);
    text_free(&all);
    return status;
}
