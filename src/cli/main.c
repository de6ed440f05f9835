#include "cli/commands.h"
#include "cli/interrupts.h"
#include "cli/memory.h"
#include "cli/output.h"

int main(int argc, char **argv)
{
    memory_keep_freed();
    arguments args;
    omegah_status status = arguments_parse(argc, argv, &args);
    if (!status && (args.flag[FLAG_HELP] || args.flag[FLAG_VERSION]))
        return (int)show_help(&args);
    if (!status)
        status = protect_inputs(&args);
    if (!status) {
        if (args.command == RUN)
            memory_prepare_point();
        interrupts_watch(args.options);
        status = commands[args.command].run(&args);
        interrupts_unwatch();
    }
    omegah_options_free(args.options);
    return (int)status;
}
