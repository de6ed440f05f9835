/* Benchmark files. `check --update` rewrites them at the offsets found here, so those must be exact. */
#include "harness.h"

#include "base/number.h"
#include "benchmarks/benchmark_file.h"

#include <math.h>

static void check_point(span content, const benchmark_point *point)
{
    require(point->name && point->end.offset <= content.length);
    for (int i = 0; i < point->expected_count; i++) {
        const expectation *e = &point->expected[i];
        require(isfinite(e->value) && e->allowed.relative >= 0 && e->allowed.absolute >= 0);
        require(e->begin < e->end && e->end <= content.length);
        double written;
        if (parse_double((span){content.start + e->begin, e->end - e->begin}, &written))
            require(written == e->value);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const span content = span_without_bom(fuzz_bytes(data, size));
    benchmark_file file;
    omegah_error err = {0};
    if (accepted(benchmark_file_parse(content, "fuzz", &file, &err), &err)) {
        require(file.end.offset <= content.length);
        for (int i = 0; i < file.count; i++)
            check_point(content, &file.point[i]);
    }
    benchmark_file_free(&file);
    return 0;
}
