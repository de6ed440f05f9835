/* The count of points by status, and a progress bar on standard error. */
#ifndef OMEGAH_CLI_PROGRESS_H
#define OMEGAH_CLI_PROGRESS_H

#include <omegah/omegah.h>

#include <stdbool.h>

/* Start from all zeros. */
typedef struct {
    long by_status[OMEGAH_OUTPUT + 1];
    long done, resumed; /* `done` includes those that an earlier run did */
    long total;         /* -1 if it is not known */
    bool has_bar, bar_shown;
    double started, drawn; /* seconds */
} progress;

/* What was counted before this call counts as resumed. */
void progress_start(progress *p, long total, bool has_bar);
void progress_count(progress *p, omegah_status status);

/* Clears the bar, to make way for a message. */
void progress_hide(progress *p);

/* The closing count. That of a scan which is not `complete` says so. */
void progress_summary(const progress *p, bool complete);
omegah_status progress_highest(const progress *p);

#endif
