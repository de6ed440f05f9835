/* Tables of degrees of freedom. */
#include "harness.h"

#include "plasma/dof_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    text content;
    dof_row *rows;
    int count;
    omegah_error err = {0};
    if (fuzz_text(data, size, &content) &&
        accepted(dof_parse("fuzz", text_span(&content), &rows, &count, &err), &err)) {
        require(count >= 2);
        for (int i = 0; i < count; i++)
            require(rows[i].temperature > (i ? rows[i - 1].temperature : 0) && rows[i].h_eff > 0 &&
                    rows[i].g_eff > 0);
        free(rows);
    }
    text_free(&content);
    return 0;
}
