/* Ending on a signal with nothing left behind: no generator, no temporary folder and no half record. */
#ifndef OMEGAH_CLI_INTERRUPTS_H
#define OMEGAH_CLI_INTERRUPTS_H

#include <omegah/omegah.h>

#include <stdbool.h>

/* From here on an interrupt ends the process as soon as the generators of these options have cleaned up, and
 * a closed pipe or a file size limit shows as a failed write. */
void interrupts_watch(omegah_options *options);

/* Before the options are freed. Ends the process if a signal is waiting. */
void interrupts_unwatch(void);

/* Acts as if this signal had come. */
void interrupts_end_with(int signal_number);

/* Whether the process is to end. If nothing holds it back any more, it ends here. */
bool interrupts_pending(void);

/* Holds the end back for the length of one write. False, with nothing held, if a signal came first. */
bool interrupts_hold(void);
void interrupts_release(void);

#endif
