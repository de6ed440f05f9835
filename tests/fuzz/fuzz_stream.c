/* The cutting of a text into points. Where it cuts must not depend on how the bytes arrive. */
#include "harness.h"

#include "api/stream_split.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    splitter *s = malloc(sizeof *s);
    require(s != NULL);
    for (span rest = {(const char *)data, size}; rest.length > 0;) {
        splitter_start(s);
        const size_t cut = splitter_find(s, rest, true);
        require(cut < rest.length);

        splitter_start(s);
        size_t piecewise = 0;
        for (size_t come = 0; !piecewise && come < rest.length; come += 1 + come / 4)
            piecewise = splitter_find(s, (span){rest.start, come}, false);
        require((piecewise ? piecewise : splitter_find(s, rest, true)) == cut);
        rest = span_after(rest, cut ? cut : rest.length);
    }
    free(s);

    omegah_input *input; /* the way through gzip and the encodings */
    omegah_input_parse((const char *)data, size, "fuzz", &input, NULL);
    omegah_input_free(input);
    return 0;
}
