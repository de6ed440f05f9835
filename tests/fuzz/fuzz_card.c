/* Input cards in SLHA, `name value` files and YAML, with overrides: through the built-in spectrum, and into
 * the input of each generator. No program is run. A first line "--set KEY=VALUE" is an override. */
#include "harness.h"

#include "model/read.h"
#include "spectrum/cards/setting.h"
#include "spectrum/external/driver.h"
#include "spectrum/spectrum.h"

#include <string.h>

static void make_built_in(span content, const char *override)
{
    const spectrum_input input = {.name = "fuzz", .bytes = content.start, .size = content.length};
    const spectrum_options options = {
        .generator = "builtin", .overrides = &override, .override_count = override ? 1 : 0};
    slha *doc;
    spectrum_origin origin;
    omegah_error err = {0};
    const omegah_status status = spectrum_make(&input, &options, &doc, &origin, NULL, &err);
    if (!accepted(status, &err))
        return;
    mssm model;
    if (!accepted(mssm_read(doc, &model, NULL, &err), &err) && !override)
        require(origin.source == SPECTRUM_GIVEN || err.status == OMEGAH_UNPHYSICAL); /* it is whole */
    slha_free(doc);
}

static void write_for_generators(const card *c)
{
    for (int i = 0; i < DRIVER_COUNT; i++) {
        card dialect = *c;
        text out = {0};
        omegah_error err = {0};
        if (accepted(drivers[i]->write_input(&dialect, &out, NULL, &err), &err))
            require(out.length > 0 && strlen(out.data) == out.length);
        text_free(&out);
    }
}

static void make_card(span content)
{
    settings list = {0};
    card c = {0};
    text decoded;
    omegah_error err = {0};
    const bool is_slha = slha_parse(content, "fuzz", &c.doc, NULL) == OMEGAH_OK;
    if (fuzz_text((const uint8_t *)content.start, content.length, &decoded) && !is_slha &&
        accepted(settings_add_file(&list, text_span(&decoded), "fuzz", 0, &err), &err))
        c.doc = slha_new("fuzz");
    if (c.doc && accepted(settings_make_card(&list, !is_slha, &c, NULL, &err), &err))
        write_for_generators(&c);
    slha_free(c.doc);
    free(list.item);
    text_free(&decoded);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    span content = fuzz_bytes(data, size), line;
    text override = {0};
    if (span_starts_with(content, "--set ") && span_next_line(&content, &line)) {
        line = span_after(line, strlen("--set "));
        text_append(&override, line.start, line.length);
        msugra point;
        omegah_error err = {0};
        accepted(spectrum_parse_msugra(override.data, &point, &err), &err);
    }
    make_built_in(content, override.data);
    make_card(content);
    text_free(&override);
    return 0;
}
