#define _DEFAULT_SOURCE /* NOLINT: the C library's own switch for madvise */
#include "cli/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* Bytes that even the simplest point uses, from `perf record -e page-faults -d`. Linux starts a process with
 * room for 128 kB of stack. */
enum { POINT_HEAP = 280 << 10, POINT_STACK = 112 << 10 };

/* glibc would give a point's memory back to the system, only to fault it in again for the next. */
void memory_keep_freed(void)
{
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

/* The content of the pages stays as it is. */
static void map_pages(char *start, size_t size)
{
#ifdef MADV_POPULATE_WRITE
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    madvise(start - (uintptr_t)start % page, size, MADV_POPULATE_WRITE);
#else
    (void)start;
    (void)size;
#endif
}

void memory_prepare_point(void)
{
    /* Once freed, this block is what later allocations are cut from. */
    char *heap = malloc(POINT_HEAP);
    if (heap)
        map_pages(heap, POINT_HEAP);
    free(heap);
    map_pages((char *)__builtin_frame_address(0) - POINT_STACK, POINT_STACK);
}
