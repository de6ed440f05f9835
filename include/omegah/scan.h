/* omegah for many points: files that hold several, scans over parameters, and the value of a parameter that
 * meets a target. The rules of omegah.h hold here too.
 *
 *     omegah_scan_new(&scan, &err);
 *     omegah_scan_vary(scan, "MG1", &err);
 *     omegah_scan_vary(scan, "mu", &err);
 *     omegah_scan_run(scan, input, (double[]){300, 360}, options, &result, &err);
 *
 * `values` always has one number for each call of omegah_scan_vary, in that order. A NULL scan varies
 * nothing. */
#ifndef OMEGAH_SCAN_H
#define OMEGAH_SCAN_H

#include <omegah/omegah.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* ---- The points of a file ---- */

typedef struct omegah_stream omegah_stream;

/* A file of any number of spectra or cards, plain or packed with gzip. The path "-" is standard input, and
 * NULL stands for the one point of the options "msugra" and "set". Fails only without memory. */
omegah_status omegah_stream_open(const char *path, const omegah_options *options, omegah_stream **stream,
                                 omegah_error *err);
void omegah_stream_free(omegah_stream *stream);

/* Reads the next point, which the caller frees; `*input` is NULL after the last. Where there are several,
 * they are called "path[1]", "path[2]" and so on. If the file cannot be read the call fails, and unless
 * memory ran out it still gives an input, whose result reports that failure. */
omegah_status omegah_stream_next(omegah_stream *stream, omegah_input **input, omegah_error *err);

/* What results call the input. */
const char *omegah_input_label(const omegah_input *input);

/* ---- What a scan varies, shows and solves for ---- */

typedef struct omegah_scan omegah_scan;

enum { OMEGAH_VARIED_MAX = 256, OMEGAH_SOLUTIONS_MAX = 32 };

omegah_status omegah_scan_new(omegah_scan **scan, omegah_error *err);
void omegah_scan_free(omegah_scan *scan);

/* Adds a parameter of which each point gives the value: any that omegah_input_set takes. */
omegah_status omegah_scan_vary(omegah_scan *scan, const char *name, omegah_error *err);

/* Adds a column to the table, for a parameter of the input or else of the spectrum. */
omegah_status omegah_scan_show(omegah_scan *scan, const char *name, omegah_error *err);

/* Sets what omegah_scan_solve looks for: the values of `name` from `low` to `high` at which the quantity
 * equals `target`. It first tries `samples` values, evenly spaced or, if `logarithmic` is not 0, with even
 * ratios. With 0 samples it chooses their number, and even ratios for a range wider than a factor of ten. */
omegah_status omegah_scan_seek(omegah_scan *scan, const char *name, double low, double high, int samples,
                               int logarithmic, const char *quantity_name, double target, omegah_error *err);

/* Optional: refuses before the first point what each would report, such as a parameter that is both varied
 * and given a formula by the option "set". */
omegah_status omegah_scan_check(const omegah_scan *scan, const omegah_options *options, omegah_error *err);

/* Succeeds if a word is the name of a parameter that can be varied. Unless `nearest` is NULL, it gets the
 * input of a card that the word is or resembles, or NULL. */
omegah_status omegah_parameter_check(const char *name, const char **nearest, omegah_error *err);

/* ---- Running ---- */

/* One point: the input with these values. As with omegah_run, the result is NULL only without memory. */
omegah_status omegah_scan_run(const omegah_scan *scan, const omegah_input *input, const double *values,
                              const omegah_options *options, omegah_result **result, omegah_error *err);

/* The result for a point that is not run, because of `cause`. Values that are not known are NaN. */
omegah_status omegah_scan_refuse(const omegah_scan *scan, const omegah_input *input, const double *values,
                                 const omegah_options *options, const omegah_error *cause,
                                 omegah_result **result, omegah_error *err);

/* A result for each solution with a neutral, colourless LSP, in ascending order; each meets the target to
 * 1e-4. If there is none the call fails, and gives one result that says what was found. `results` has room
 * for OMEGAH_SOLUTIONS_MAX, and `count` is 0 only without memory. */
omegah_status omegah_scan_solve(const omegah_scan *scan, const omegah_input *input, const double *values,
                                const omegah_options *options, omegah_result **results, int *count,
                                omegah_error *err);

/* `count` points on `threads` threads, where 0 is one for each processor. `values` holds the points one after
 * the other. The two lists of names end with NULL, and are columns of the table.
 *   statuses  gets the status of each point.
 *   numbers   gets for each point the numbers that `number_names` asks for, with NaN where there is none.
 *   texts     gets for each point the cells that `text_names` asks for, each followed by a NUL.
 *
 * A point that fails does not make the call fail. After omegah_options_interrupt no further point starts, and
 * the call fails with OMEGAH_GENERATOR. */
omegah_status omegah_scan_many(const omegah_scan *scan, const omegah_input *input, const double *values,
                               size_t count, const omegah_options *options, int threads, int *statuses,
                               const char *const *number_names, double *numbers,
                               const char *const *text_names, omegah_text *texts, omegah_error *err);

/* ---- Tables ---- */

/* The status that a result records, with its cause in `err`. */
omegah_status omegah_result_status(const omegah_result *result, omegah_error *err);

/* One cell of the result's row, without quotes: "lsp", "warnings", "notes", or a parameter that is a column.
 */
omegah_status omegah_result_cell(const omegah_result *result, const char *column, omegah_text *cell,
                                 omegah_error *err);

/* As omegah_table_header, with the scan's columns. With `first_release` not 0, it has only the columns that
 * omegah 1.0 wrote, which come first in every row. */
omegah_status omegah_scan_header(const omegah_scan *scan, const omegah_options *options, int first_release,
                                 omegah_text *header, omegah_error *err);

/* As omegah_table_check_row. `more` is how many further solutions of the same point follow the row. */
omegah_status omegah_scan_check_row(const omegah_scan *scan, const omegah_input *input, const double *values,
                                    const omegah_options *options, const char *row, size_t length,
                                    omegah_status *recorded, int *more, omegah_error *err);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
