#include "cli/interrupts.h"

#include "cli/messages.h"

#include <signal.h>
#include <stdatomic.h>

/* A handler takes no argument but the signal, so these three are the program's only global variables. */
static _Atomic(omegah_options *) watched;
static atomic_int pending, holds;

static void set_handler(int signal_number, void (*handler)(int), struct sigaction *previous)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(signal_number, &action, previous);
}

bool interrupts_pending(void)
{
    const int signal_number = atomic_load(&pending);
    if (!signal_number)
        return false;
    omegah_options *options = atomic_load(&watched);
    const int generators = options ? omegah_options_interrupt(options) : 0;
    if (generators == 0 && atomic_load(&holds) == 0) {
        /* Dying of the signal, not exiting, is what tells a shell to stop its loop. */
        set_handler(signal_number, SIG_DFL, NULL);
        raise(signal_number);
    }
    return true;
}

void interrupts_end_with(int signal_number)
{
    atomic_store(&pending, signal_number);
    interrupts_pending();
}

/* Unlike SIG_IGN, a handler is not passed on to the programs that omegah starts. */
static void do_nothing(int signal_number)
{
    (void)signal_number;
}

void interrupts_watch(omegah_options *options)
{
    atomic_store(&watched, options);
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP};
    for (int i = 0; i < LENGTH_OF(endings); i++) {
        struct sigaction previous;
        set_handler(endings[i], interrupts_end_with, &previous);
        if (previous.sa_handler == SIG_IGN) /* as under nohup */
            set_handler(endings[i], SIG_IGN, NULL);
    }
    set_handler(SIGPIPE, do_nothing, NULL);
    set_handler(SIGXFSZ, do_nothing, NULL);
    /* If the caller ignores this one, the exit codes of gnuplot and the generators would be lost. */
    set_handler(SIGCHLD, SIG_DFL, NULL);
}

void interrupts_unwatch(void)
{
    atomic_store(&watched, NULL);
    interrupts_pending();
}

bool interrupts_hold(void)
{
    atomic_fetch_add(&holds, 1);
    if (!atomic_load(&pending))
        return true;
    interrupts_release();
    return false;
}

void interrupts_release(void)
{
    atomic_fetch_sub(&holds, 1);
    interrupts_pending();
}
