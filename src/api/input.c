#include "api/input.h"

#include <omegah/scan.h>

#include "base/stream.h"
#include "spectrum/from_card.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Takes over `file`, which may be NULL for want of memory. */
static omegah_status input_named(char *file, omegah_input **input, omegah_error *err)
{
    *input = file ? calloc(1, sizeof **input) : NULL;
    if (!*input) {
        free(file);
        return fail_no_memory(err);
    }
    (*input)->file = file;
    (*input)->name = file_display_name(file);
    return OMEGAH_OK;
}

static char *msugra_label(const msugra *p)
{
    text label = {0};
    text_printf(&label, "msugra:%s,%s,%s,%s,%s", short_number(p->m0).text, short_number(p->m12).text,
                short_number(p->a0).text, short_number(p->tan_beta).text, p->sign_mu > 0 ? "+" : "-");
    if (label.failed)
        text_free(&label);
    return label.data;
}

char *input_label(const char *path, const omegah_options *o)
{
    return !path && o->given[OPTION_MSUGRA] ? msugra_label(&o->gut) : strdup(path ? path : "parameters");
}

omegah_status omegah_input_new(omegah_input **input, omegah_error *err)
{
    return input_named(input_label(NULL, options_or_defaults(NULL)), input, err);
}

omegah_status input_of_file(const char *path, long long number, omegah_input **input, omegah_error *err)
{
    text names = {0}; /* the label, and behind it the name for messages */
    const char *const stems[] = {path, file_display_name(path)};
    for (int i = 0; i < 2; i++) {
        text_puts(&names, stems[i]);
        if (number > 0)
            text_printf(&names, "[%lld]", number);
        text_append(&names, "", 1);
    }
    if (names.failed)
        text_free(&names);
    const omegah_status status = input_named(names.data, input, err);
    if (!status)
        (*input)->name = names.data + strlen(names.data) + 1;
    return status;
}

const char *omegah_input_label(const omegah_input *input)
{
    return input->file;
}

omegah_status omegah_input_msugra(double m0, double m12, double a0, double tan_beta, int sign_mu,
                                  omegah_input **input, omegah_error *err)
{
    *input = NULL;
    if (!isfinite(m0 + m12 + a0 + tan_beta) || (sign_mu != 1 && sign_mu != -1))
        return fail(err, OMEGAH_USAGE, "mSUGRA inputs must be finite, and the sign of mu +1 or -1");
    const msugra point = {m0, m12, a0, tan_beta, sign_mu};
    const omegah_status status = input_named(msugra_label(&point), input, err);
    if (status)
        return status;
    (*input)->is_msugra = true;
    (*input)->gut = point;
    return OMEGAH_OK;
}

omegah_status input_of_options(const char *path, const omegah_options *o, omegah_input **input,
                               omegah_error *err)
{
    *input = NULL;
    const msugra *p = &o->gut;
    if (!o->given[OPTION_MSUGRA])
        return omegah_input_new(input, err);
    if (path)
        return fail(err, OMEGAH_USAGE, "--msugra stands in for a file: give one or the other");
    return omegah_input_msugra(p->m0, p->m12, p->a0, p->tan_beta, (int)p->sign_mu, input, err);
}

omegah_status omegah_input_set(omegah_input *input, const char *name, double value, omegah_error *err)
{
    if (!isfinite(value))
        return fail(err, OMEGAH_USAGE, "the value for %s is not finite", excerpt_of(span_of(name)).text);
    named_values one = {0};
    values_put_number(&one, span_of(name), value);
    omegah_status status = overrides_check(&one, err);
    if (!status) {
        values_put_all(&input->overrides, &one);
        status = input->overrides.failed ? fail_no_memory(err) : OMEGAH_OK;
    }
    values_free(&one);
    return status;
}

omegah_status input_spectrum(const omegah_input *input, const named_values *overrides,
                             const omegah_options *o, slha **spectrum, spectrum_origin *origin,
                             note_list *notes, omegah_error *err)
{
    const spectrum_input source = {.name = input->name,
                                   .bytes = input->bytes.data,
                                   .size = input->bytes.length,
                                   .lines_above = input->lines_above,
                                   .msugra = input->is_msugra ? &input->gut : NULL};
    if (input->has_doubtful_ends)
        note(notes, NOTE_WARNING,
             "this point is taken to start on line %d, but it and its neighbour start with different blocks, "
             "so a block between them may have gone to the wrong one: if in doubt, give each its own file",
             input->lines_above + 1);
    assignments storage = {0};
    spectrum_options how;
    omegah_status status = options_for_spectrum(o, overrides, &storage, &how, err);
    if (!status)
        status = spectrum_make(&source, &how, spectrum, origin, notes, err);
    assignments_free(&storage);
    if (!status && o->given[OPTION_MATCH_AT_STOPS] && how.match_at_stops && !is_matched_at_stops(*spectrum))
        note(notes, NOTE_WARNING,
             "--match-at-stops has no effect, since it needs a card and --generator loop");
    return status;
}

void omegah_input_free(omegah_input *input)
{
    if (!input)
        return;
    free(input->file);
    free(input->failure);
    text_free(&input->bytes);
    values_free(&input->overrides);
    free(input);
}
