#include "cli/commands.h"
#include "cli/interrupts.h"
#include "cli/output.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* glibc would give a point's memory back to the system, only to fault it in again for the next. */
static void keep_freed_memory(void)
{
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

int main(int argc, char **argv)
{
    keep_freed_memory();
    arguments args;
    omegah_status status = arguments_parse(argc, argv, &args);
    if (!status && (args.flag[FLAG_HELP] || args.flag[FLAG_VERSION]))
        return (int)show_help(&args);
    if (!status)
        status = protect_inputs(&args);
    if (!status) {
        interrupts_watch(args.options);
        status = commands[args.command].run(&args);
        interrupts_unwatch();
    }
    omegah_options_free(args.options);
    return (int)status;
}
