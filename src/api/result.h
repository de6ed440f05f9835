/* The steps of making a result, for one point and for a scan's. */
#ifndef OMEGAH_API_RESULT_H
#define OMEGAH_API_RESULT_H

#include "api/compute.h"
#include "api/model.h"

/* A blank result, with what is known before the point is run: its label, the options, and the columns of the
 * overrides. `varied` are those that a scan adds, and may be NULL. NULL without memory or without a label. */
omegah_result *result_new(const char *label, const named_values *varied, const omegah_options *o);

/* Fills a blank result. Returns the model as far as it was made, for the caller to free. */
omegah_model *result_run(omegah_result *result, const omegah_input *input, const named_values *varied,
                         const omegah_options *o);

/* The status of the result. If memory ran out on the way, it is freed and set to NULL. */
omegah_status result_finish(omegah_result **result, omegah_error *err);

/* The header of a table of such results, and the check of one of its rows. Both free `blank`. */
omegah_status result_header(omegah_result *blank, bool first_release, omegah_text *header, omegah_error *err);
omegah_status result_check_row(omegah_result *blank, span row, omegah_status *recorded, omegah_error *err);

#endif
