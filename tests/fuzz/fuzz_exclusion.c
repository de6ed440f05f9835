/* Exclusion curves. */
#include "harness.h"

#include "signals/exclusion_file.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const exclusion_options in_picobarns = {.unit = "pb"};
    text content;
    exclusion_curve curve;
    omegah_error err = {0};
    if (fuzz_text(data, size, &content) &&
        accepted(exclusion_parse(text_span(&content), "fuzz", size % 2 ? &in_picobarns : NULL, &curve, &err),
                 &err)) {
        for (int i = 0; i < curve.count; i++) {
            double limit;
            require(curve.point[i].mass > (i ? curve.point[i - 1].mass : 0));
            require(exclusion_limit(&curve, curve.point[i].mass, &limit) && limit > 0 && isfinite(limit));
        }
        exclusion_free(&curve);
    }
    text_free(&content);
    return 0;
}
