/* The option "set": parameters that are overridden, by a number or by a formula. */
#include "api/option_values.h"

#include "api/formula.h"

#include <omegah/scan.h>

static omegah_status add_override(named_values *list, span item, omegah_error *err)
{
    span value = item, name;
    span_next_item(&value, '=', &name);
    if (!value.start || name.length == 0)
        return fail(err, OMEGAH_USAGE, "'%s' is not of the form NAME=NUMBER", excerpt_of(item).text);
    double number;
    if (parse_double(span_trim(value), &number))
        values_put_number(list, name, number);
    else
        values_put(list, name, span_trim(value), VALUE_TEXT, false);
    return list->failed ? fail_no_memory(err)
                        : omegah_parameter_check(list->item[list->count - 1].name, NULL, err);
}

omegah_status apply_set(omegah_options *o, const char *value, omegah_error *err)
{
    named_values list = {0};
    omegah_status status = OMEGAH_OK;
    for (span rest = span_of(value), item; !status && span_next_item(&rest, ',', &item);)
        status = add_override(&list, item, err);
    if (!status)
        status = formulas_check(&list, err);
    if (status) {
        values_free(&list);
        return status;
    }
    values_free(&o->overrides);
    o->overrides = list;
    return OMEGAH_OK;
}
