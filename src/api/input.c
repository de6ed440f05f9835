#include "api/model.h"

#include "base/file.h"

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

static omegah_status discard(omegah_input **input, omegah_status status)
{
    omegah_input_free(*input);
    *input = NULL;
    return status;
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

omegah_status omegah_input_read(const char *path, omegah_input **input, omegah_error *err)
{
    omegah_status status = input_named(strdup(path), input, err);
    if (!status)
        status = file_read(path, &(*input)->bytes, err);
    if (!status && !text_reserve(&(*input)->bytes, 0))
        status = fail_no_memory(err);
    return status ? discard(input, status) : OMEGAH_OK;
}

omegah_status omegah_input_parse(const char *bytes, size_t length, const char *name, omegah_input **input,
                                 omegah_error *err)
{
    const omegah_status status = input_named(strdup(name ? name : "text"), input, err);
    if (status)
        return status;
    text_append(&(*input)->bytes, bytes, length);
    return (*input)->bytes.failed ? discard(input, fail_no_memory(err)) : OMEGAH_OK;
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

omegah_status input_open(const char *path, const omegah_options *o, omegah_input **input, omegah_error *err)
{
    *input = NULL;
    const msugra *p = &o->gut;
    if (!o->given[OPTION_MSUGRA])
        return path ? omegah_input_read(path, input, err) : omegah_input_new(input, err);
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

void omegah_input_free(omegah_input *input)
{
    if (!input)
        return;
    free(input->file);
    text_free(&input->bytes);
    values_free(&input->overrides);
    free(input);
}
