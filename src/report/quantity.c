#include "report/quantity.h"

#include "report/names.h"

#define QUANTITY(name, column, index, type, role, parts, unit, help)                                         \
    [Q_##name] = {{#name, unit, help, index}, QUANTITY_##type, QUANTITY_##role, parts},
const quantity_spec quantities[QUANTITY_COUNT] = {ALL_QUANTITIES};
#undef QUANTITY

#define QUANTITY(name, column, index, ...) [index] = Q_##name + 1,
int quantity_at_index(int index)
{
    static const unsigned char successor[SLHA_INDEX_MAX + 1] = {ALL_QUANTITIES};
    return successor[index] - 1;
}
#undef QUANTITY

#define SM_OF_VALUE(name) Q_##name
#define SM_OF_VALUE_AND_SM(name) Q_##name##_sm
#define OBSERVABLE_ROW(id, name, column, index, reports, ...)                                                \
    [OBSERVABLE_##id] = {Q_##name, SM_OF_##reports(name)},
observable_quantities quantities_of(observable which)
{
    static const observable_quantities table[OBSERVABLE_COUNT] = {OBSERVABLES(OBSERVABLE_ROW)};
    return table[which];
}

const char *part_name(part which)
{
    static const char *const others[PART_COUNT] = {
        [PART_LEP] = "lep", [PART_RELIC] = "relic", [PART_SIGMA_V] = "sigma_v", [PART_NUCLEON] = "nucleon"};
    return others[which] ? others[which] : observable_table[which].name;
}

omegah_status quantity_find(span name, quantity *found, omegah_error *err)
{
    for (quantity q = 0; q < QUANTITY_COUNT; q++)
        if (span_is(name, quantities[q].info.name)) {
            *found = q;
            return OMEGAH_OK;
        }
    suggestion nearest = {.typed = name};
    for (quantity q = 0; q < QUANTITY_COUNT; q++)
        suggestion_offer(&nearest, quantities[q].info.name);
    return fail_unknown(err, "quantity", &nearest);
}

number_text real_text(double value)
{
    number_text number;
    format_portable(number.text, sizeof number.text, "%.8e", value);
    return number;
}

number_text quantity_text(quantity which, double value)
{
    if (quantities[which].type == QUANTITY_REAL)
        return real_text(value);
    number_text number;
    format_portable(number.text, sizeof number.text, "%.0f", value);
    return number;
}
