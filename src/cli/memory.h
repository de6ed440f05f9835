/* Sparing the process page faults. These are hints: where the system lacks them, only the speed differs. */
#ifndef OMEGAH_CLI_MEMORY_H
#define OMEGAH_CLI_MEMORY_H

/* Keeps the memory of one point for the next. Call it before anything is allocated. */
void memory_keep_freed(void);

/* Maps the heap and the stack that a point will use, in one call each instead of a fault for each page. */
void memory_prepare_point(void);

#endif
