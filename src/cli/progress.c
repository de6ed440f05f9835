#include "cli/progress.h"

#include "cli/messages.h"

#include <stdio.h>
#include <time.h>

enum { BAR_WIDTH = 20 };
static const double redraw_seconds = 0.1;

static double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void progress_start(progress *p, long total, bool has_bar)
{
    p->total = total;
    p->resumed = p->done;
    p->has_bar = has_bar;
    p->started = p->drawn = has_bar ? seconds_now() : 0;
}

static void draw(const progress *p)
{
    const double rate = (double)(p->done - p->resumed) / (p->drawn - p->started);
    if (p->total < p->done) { /* it is not known, or files hold several points */
        fprintf(stderr, "\r%ld points, %.1f/s\033[K", p->done, rate);
        return;
    }
    const long left = (long)((double)(p->total - p->done) / rate + 0.5);
    const int filled = (int)(BAR_WIDTH * p->done / p->total);
    fprintf(stderr, "\r[%.*s%*s] %ld of %ld, %.1f/s, %ld:%02ld:%02ld left\033[K", filled,
            "####################", BAR_WIDTH - filled, "", p->done, p->total, rate, left / 3600,
            left / 60 % 60, left % 60);
}

void progress_count(progress *p, omegah_status status)
{
    p->by_status[status]++;
    p->done++;
    if (!p->has_bar || (p->total == 1 && p->done == 1))
        return;
    const double now = seconds_now();
    if (now - p->drawn < redraw_seconds && (p->bar_shown || now - p->started < redraw_seconds))
        return;
    p->drawn = now;
    p->bar_shown = true;
    draw(p);
}

void progress_hide(progress *p)
{
    if (p->bar_shown)
        fputs("\r\033[K", stderr);
    p->bar_shown = false;
}

void progress_summary(const progress *p, bool complete)
{
    char counts[400] = "";
    int used = 0;
    for (omegah_status s = OMEGAH_OK; s <= OMEGAH_OUTPUT; s++)
        if (p->by_status[s] > 0)
            used += snprintf(counts + used, sizeof counts - (size_t)used, "%s %ld %s", used ? "," : ":",
                             p->by_status[s], omegah_status_name(s));
    if (p->resumed > 0)
        snprintf(counts + used, sizeof counts - (size_t)used, " (%ld from an earlier run)", p->resumed);
    say("%s%ld point%s%s", complete ? "" : "stopped after ", p->done, p->done == 1 ? "" : "s", counts);
}

omegah_status progress_highest(const progress *p)
{
    omegah_status highest = OMEGAH_OUTPUT;
    while (highest > OMEGAH_OK && p->by_status[highest] == 0)
        highest--;
    return highest;
}
