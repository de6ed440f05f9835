/* The options' rows, as data. */
#include "api/option_values.h"

#include <string.h>

#define OPTION_ROW(id, name, argument, topic, help, ...)                                                     \
    [OPTION_##id] = {.info = {name, argument, help, OMEGAH_TOPIC_##topic}, __VA_ARGS__},
const option_spec option_table[OPTION_COUNT] = {OPTIONS(OPTION_ROW)};

value_type option_value_type(option which)
{
    const option_kind kind = option_table[which].kind;
    return kind == TAKES_NUMBER ? VALUE_NUMBER : kind == TAKES_NOTHING ? VALUE_SWITCH : VALUE_TEXT;
}

bool option_names_file(option which, const char *value)
{
    if (which == OPTION_DOF)
        return strcmp(value, "borsanyi") != 0 && strcmp(value, "saikawa-shirai") != 0;
    return which == OPTION_LIMIT;
}
