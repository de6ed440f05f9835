/* The option "set": parameters that are overridden. */
#include "api/option_values.h"

omegah_status apply_set(omegah_options *o, const char *value, omegah_error *err)
{
    named_values list = {0};
    omegah_status status = OMEGAH_OK;
    for (span rest = span_of(value), item, name; !status && span_next_item(&rest, ',', &item);) {
        double number = 0;
        status = split_assignment(item, &name, &number, err);
        if (!status)
            values_put_number(&list, name, number);
    }
    if (!status)
        status = overrides_check(&list, err);
    if (status) {
        values_free(&list);
        return status;
    }
    values_free(&o->overrides);
    o->overrides = list;
    return OMEGAH_OK;
}
