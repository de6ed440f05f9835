#include "api/parameter.h"

#include <omegah/scan.h>

#include "base/file.h"
#include "report/names.h"

#include <stdlib.h>
#include <string.h>

static omegah_status check_settable(span name, omegah_error *err)
{
    settings list = {0};
    const omegah_status status = settings_add(&list, name, span_of("1"), NULL, 0, err);
    free(list.item);
    return status;
}

omegah_status omegah_parameter_check(const char *name, const char **nearest, omegah_error *err)
{
    const omegah_status status = check_settable(span_of(name), err);
    suggestion found = {.typed = span_of(name)};
    for (int i = 0; nearest && i < input_name_count; i++)
        suggestion_offer(&found, input_names[i].name);
    for (int i = 0; nearest && i < SM_PARAMETER_COUNT; i++)
        suggestion_offer(&found, model_parameters[i].name);
    if (nearest)
        *nearest = found.best;
    return status;
}

omegah_status parameter_check_readable(span name, omegah_error *err)
{
    if (model_parameter_find(name) || !check_settable(name, NULL))
        return OMEGAH_OK;
    suggestion nearest = {.typed = name};
    for (int i = 0; i < input_name_count; i++)
        suggestion_offer(&nearest, input_names[i].name);
    model_parameter_suggest(&nearest);
    return fail_unknown(err, "parameter", &nearest);
}

parameter_key parameter_key_of(span name)
{
    parameter_key key = {0};
    memcpy(key.name, name.start, name.length < sizeof key.name ? name.length : sizeof key.name - 1);
    const input_name *input = NULL;
    for (int i = 0; i < input_name_count && !input; i++)
        if (strcmp(key.name, input_names[i].name) == 0)
            input = &input_names[i];
    const model_parameter *in_model = model_parameter_find(name);
    if (input) {
        key.entry = slha_key_of(input->in_minpar ? "MINPAR" : "EXTPAR", 1, input->index, 0);
        if (!input->in_minpar && (input->index == EXT_MHD2 || input->index == EXT_MHU2))
            key.form = HELD_SQUARED;
    } else if (in_model) {
        key.entry = slha_key_of(in_model->block, in_model->rank, in_model->index[0], in_model->index[1]);
        key.form = in_model->inverse ? HELD_INVERTED : HELD_AS_IS;
    } else {
        slha_key_parse(name, &key.entry);
    }
    key.in_model = in_model;
    key.is_card_input = strcmp(key.entry.block, "MINPAR") == 0 || strcmp(key.entry.block, "EXTPAR") == 0;
    return key;
}

bool parameters_are_same(const parameter_key *a, const parameter_key *b)
{
    return a->entry.block[0] && strcmp(a->entry.block, b->entry.block) == 0 &&
           a->entry.rank == b->entry.rank &&
           memcmp(a->entry.index, b->entry.index, (size_t)a->entry.rank * sizeof *a->entry.index) == 0;
}

static double value_of_entry(const parameter_key *key, double entry)
{
    return key->form == HELD_SQUARED ? signed_root(entry) : key->form == HELD_INVERTED ? 1 / entry : entry;
}

static double parameter_convert(const parameter_key *given, double value, const parameter_key *wanted)
{
    if (given->form == wanted->form)
        return value;
    return value_of_entry(wanted,
                          given->form == HELD_SQUARED ? signed_square(value) : value_of_entry(given, value));
}

static omegah_status parse_text(stated_input *stated, omegah_error *err)
{
    const omegah_input *input = stated->input;
    text decoded = {0};
    text_append(&decoded, input->bytes.data, input->bytes.length);
    omegah_status status = text_decode(&decoded, input->name, err);
    const span content = text_span(&decoded);
    if (!status && (span_is_markup(content) || slha_has_block_statement(content)))
        status = slha_parse_below(content, input->name, input->lines_above, &stated->doc, err);
    else if (!status)
        status = settings_add_file(&stated->lines, content, input->name, input->lines_above, err);
    text_free(&decoded);
    return status;
}

omegah_status stated_parse(stated_input *stated, omegah_error *err)
{
    if (stated->is_parsed)
        return OMEGAH_OK;
    stated->is_parsed = true;
    return stated->input->bytes.data ? parse_text(stated, err) : OMEGAH_OK;
}

void stated_free(stated_input *stated)
{
    slha_free(stated->doc);
    free(stated->lines.item);
}

bool stated_is_spectrum(const stated_input *stated)
{
    return stated->doc && !is_card(stated->doc);
}

static bool entry_value(const slha *doc, const parameter_key *key, double *value)
{
    double entry;
    if (!doc || slha_number(doc, key->entry, &entry, NULL))
        return false;
    *value = value_of_entry(key, entry);
    return true;
}

bool stated_value(const stated_input *stated, const parameter_key *key, double *value)
{
    for (int i = 0; i < stated->lines.count; i++) {
        const parameter_key line = parameter_key_of(span_of(stated->lines.item[i].key));
        if (parameters_are_same(&line, key)) {
            *value = parameter_convert(&line, stated->lines.item[i].value, key);
            return true;
        }
    }
    /* The name `tb` means whichever of its two entries the card uses. */
    if (strcmp(key->name, "tb") == 0 && stated->doc && is_card(stated->doc) &&
        !slha_number(stated->doc, SLHA_KEY1("EXTPAR", EXT_TAN_BETA), value, NULL))
        return true;
    return entry_value(stated->doc, key, value);
}

int override_find(const named_values *overrides, const parameter_key *key, int except)
{
    for (int i = overrides->count - 1; i >= 0; i--) {
        const parameter_key other = parameter_key_of(span_of(overrides->item[i].name));
        if (i != except && parameters_are_same(&other, key))
            return i;
    }
    return -1;
}

bool override_value(const named_value *override, const parameter_key *key, double *value)
{
    const parameter_key given = parameter_key_of(span_of(override->name));
    if (override->type != VALUE_NUMBER || !parse_double(span_of(override->value), value))
        return false;
    *value = parameter_convert(&given, *value, key);
    return true;
}

bool spectrum_value(const slha *spectrum, const mssm *point, const parameter_key *key, double *value)
{
    if (key->in_model && point)
        *value = model_parameter_value(key->in_model, point);
    return key->in_model ? point != NULL : entry_value(spectrum, key, value);
}

double rounded_to_digits(double value, int digits)
{
    number_text number;
    format_portable(number.text, sizeof number.text, "%.*g", digits, value);
    parse_double(span_of(number.text), &value);
    return value;
}
