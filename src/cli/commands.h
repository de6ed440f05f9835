/* The commands. Each says what went wrong, and returns the exit code. */
#ifndef OMEGAH_CLI_COMMANDS_H
#define OMEGAH_CLI_COMMANDS_H

#include "cli/arguments.h"

omegah_status command_run(const arguments *args);
omegah_status command_spectrum(const arguments *args);
omegah_status command_xsec(const arguments *args);
omegah_status command_decays(const arguments *args);
omegah_status command_check(const arguments *args);
omegah_status command_plot(const arguments *args);
omegah_status command_yields(const arguments *args);

/* omegah xsec --batch, and omegah plot for a scan's table. */
omegah_status xsec_batch(const arguments *args);
omegah_status plot_scan(const arguments *args);

omegah_status show_help(const arguments *args);

/* For the commands that take one point. It is the first operand, unless options stand in for it. */
const char *point_path(const arguments *args);
int first_operand_after_point(const arguments *args);
omegah_status read_point(const arguments *args, omegah_model **model);

#endif
