/* Users' tables as they come, in any encoding, and tables of yields. */
#include "harness.h"

#include "base/table.h"
#include "signals/yield_table.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const span content = {(const char *)data, size};
    line_reader lines;
    table_reader table;
    omegah_error err = {0};
    lines_from_text(&lines, content, "fuzz");
    bool found = accepted(
        table_open(&table, &lines, &(table_options){.header_has = size % 2 ? "m" : NULL}, &err), &err);
    while (found && accepted(table_next(&table, &found, &err), &err))
        for (int i = 0; found && i < table.columns; i++) {
            double value = 0;
            require(!accepted(table_number(&table, i, &value, &err), &err) || isfinite(value));
        }
    table_close(&table);
    lines_close(&lines);

    yield_table yields;
    if (accepted(yield_table_parse(content, "fuzz", &yields, &err), &err))
        require(yields.masses >= 1 &&
                yield_table_log_x(&yields, yields.nodes - 1) > yield_table_log_x(&yields, 0));
    yield_table_free(&yields);
    return 0;
}
