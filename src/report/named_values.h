/* Named values that say how a result was made: options, and parameters that were overridden. */
#ifndef OMEGAH_REPORT_NAMED_VALUES_H
#define OMEGAH_REPORT_NAMED_VALUES_H

#include "base/number.h"

typedef enum { VALUE_TEXT, VALUE_NUMBER, VALUE_SWITCH } value_type;

typedef struct {
    char *name, *value; /* one allocation, owned through `name` */
    value_type type;
    bool is_default;
} named_value;

/* Start from {0}. If memory runs out, `failed` is set, so one check at the end is enough. */
typedef struct {
    named_value *item;
    int count, capacity;
    bool failed;
} named_values;

/* Adds a value at the end, and drops any earlier one of this name. */
void values_put(named_values *list, span name, span value, value_type type, bool is_default);
void values_put_number(named_values *list, span name, double value);
void values_put_all(named_values *list, const named_values *from);

/* NULL if the name is not there. */
const named_value *values_find(const named_values *list, span name);

void values_free(named_values *list); /* leaves {0} */

/* As a person would type it ("173.1", "1e-06"), and exact. */
number_text short_number(double value);

/* Appends those that are not defaults as "mode=accurate paper=true". */
void values_write_changed(const named_values *list, text *out);

#endif
