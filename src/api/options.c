/* Setting and reading options. */
#include "api/options.h"

#include "api/support.h"
#include "report/names.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

const omegah_options *options_or_defaults(const omegah_options *options)
{
    static const omegah_options defaults;
    return options ? options : &defaults;
}

omegah_status omegah_options_new(omegah_options **options, omegah_error *err)
{
    *options = calloc(1, sizeof **options);
    if (!*options)
        return fail_no_memory(err);
    (*options)->interrupt = &(*options)->own;
    return OMEGAH_OK;
}

void omegah_options_free(omegah_options *options)
{
    if (!options)
        return;
    for (option i = 0; i < OPTION_COUNT; i++)
        free(options->given[i]);
    values_free(&options->overrides);
    dof_free(options->dof);
    limit_curves_free(&options->limits);
    free(options);
}

const omegah_option_info *omegah_option_at(int index)
{
    return index >= 0 && index < OPTION_COUNT ? &option_table[index].info : NULL;
}

int omegah_options_interrupt(omegah_options *options)
{
    atomic_store(&options->interrupt->cancel, 1);
    return atomic_load(&options->interrupt->running);
}

omegah_status option_find(span name, option *found, omegah_error *err)
{
    for (*found = 0; *found < OPTION_COUNT; ++*found)
        if (span_equals(name, option_table[*found].info.name))
            return OMEGAH_OK;
    suggestion nearest = {.typed = name};
    for (option i = 0; i < OPTION_COUNT; i++)
        suggestion_offer(&nearest, option_table[i].info.name);
    return fail_unknown(err, "option", &nearest);
}

static omegah_status parse_choice(const char *choices, const char *value, double *place, omegah_error *err)
{
    *place = 0;
    for (span rest = span_of(choices), word; span_next_item(&rest, '|', &word); ++*place)
        if (span_equals(word, value))
            return OMEGAH_OK;
    return fail(err, OMEGAH_USAGE, "'%s' is not one of %s", excerpt_of(span_of(value)).text, choices);
}

static omegah_status parse_value(const option_spec *spec, const char *value, double *number,
                                 omegah_error *err)
{
    switch (spec->kind) {
    case TAKES_NOTHING:
        return parse_choice("false|true", value, number, err);
    case TAKES_CHOICE:
        return parse_choice(spec->info.argument, value, number, err);
    case TAKES_NUMBER:
        if (parse_double(span_of(value), number) && *number >= spec->min && *number <= spec->max)
            return OMEGAH_OK;
        return fail(err, OMEGAH_USAGE, "'%s' is not a number from %s to %s", excerpt_of(span_of(value)).text,
                    short_number(spec->min).text, short_number(spec->max).text);
    default:
        return value[0] ? OMEGAH_OK : fail(err, OMEGAH_USAGE, "the value is missing");
    }
}

omegah_status omegah_options_set(omegah_options *options, const char *name, const char *value,
                                 omegah_error *err)
{
    option which;
    omegah_status status = option_find(span_of(name), &which, err);
    if (status)
        return status;
    const option_spec *spec = &option_table[which];
    if (!value)
        value = spec->kind == TAKES_NOTHING ? "true" : "";

    text whole = {0};
    if ((spec->kind == TAKES_LIST || spec->kind == TAKES_PATHS) && options->given[which])
        text_printf(&whole, "%s%c", options->given[which], spec->kind == TAKES_LIST ? ',' : '\n');
    text_puts(&whole, value);
    double number = 0;
    omegah_error cause;
    status = whole.failed ? fail_no_memory(&cause) : parse_value(spec, value, &number, &cause);
    if (!status && spec->apply)
        status = spec->apply(options, whole.data, &cause);
    if (status) {
        text_free(&whole);
        return fail(err, status, "--%s: %s", name, cause.message);
    }
    free(options->given[which]);
    options->given[which] = whole.data;
    options->number[which] = number;
    return OMEGAH_OK;
}

const char *option_text(const omegah_options *o, option which)
{
    if (o->given[which])
        return o->given[which];
    return option_table[which].in_best && o->number[OPTION_BEST] != 0 ? "true" : option_table[which].preset;
}

double option_number(const omegah_options *o, option which)
{
    double number = o->number[which];
    if (!o->given[which] && option_table[which].preset)
        parse_value(&option_table[which], option_text(o, which), &number, NULL);
    return number;
}

bool option_is_on(const omegah_options *o, option which)
{
    return option_number(o, which) != 0;
}

omegah_status omegah_options_get(const omegah_options *options, const char *name, omegah_text *value,
                                 omegah_error *err)
{
    *value = (omegah_text){0};
    option which;
    const omegah_status status = option_find(span_of(name), &which, err);
    if (status)
        return status;
    const char *found = option_text(options_or_defaults(options), which);
    text out = {0};
    text_puts(&out, found ? found : "");
    return hand_over(&out, value, err);
}

void options_without_best(const omegah_options *o, omegah_options *plain)
{
    memcpy(plain, o, offsetof(omegah_options, own));
    plain->interrupt = o->interrupt;
    plain->given[OPTION_BEST] = NULL;
    plain->number[OPTION_BEST] = 0;
    for (option i = 0; i < OPTION_COUNT; i++)
        if (option_table[i].in_best) {
            plain->given[i] = NULL;
            plain->number[i] = 0;
        }
}

unsigned options_parts(const omegah_options *o)
{
    return (o->only ? o->only : PARTS_ALL) & ~o->skip;
}

scheme_options options_for_scheme(const omegah_options *o)
{
    return (scheme_options){.tree = option_is_on(o, OPTION_TREE),
                            .delta_mb = !option_is_on(o, OPTION_NO_DELTA_MB)};
}

void options_record(const omegah_options *o, named_values *list)
{
    for (option i = 0; i < OPTION_COUNT; i++) {
        const option_spec *spec = &option_table[i];
        const char *value = option_text(o, i);
        if (spec->unrecorded || !value)
            continue;
        bool is_default = spec->preset && strcmp(value, spec->preset) == 0;
        number_text number;
        if (spec->kind == TAKES_NUMBER && !is_default) {
            number = short_number(o->number[i]);
            value = number.text;
            is_default = spec->preset && o->number[i] == option_number(options_or_defaults(NULL), i);
        }
        values_put(list, span_of(spec->info.name), span_of(value), option_value_type(i), is_default);
    }
}

static void put_digest(named_values *list, const char *name, uint64_t digest)
{
    char hexadecimal[17];
    format_portable(hexadecimal, sizeof hexadecimal, "%016" PRIx64, digest);
    values_put(list, span_of(name), span_of(hexadecimal), VALUE_TEXT, false);
}

void options_record_digests(const omegah_options *o, named_values *list)
{
    if (o->given[OPTION_DOF] && option_names_file(OPTION_DOF, o->given[OPTION_DOF]))
        put_digest(list, "dof-digest", o->dof_digest);
    if (o->limits.count > 0)
        put_digest(list, "limit-digest", o->limits.digest);
}

void record_msugra(const msugra *point, named_values *list)
{
    values_put_number(list, span_of("m0"), point->m0);
    values_put_number(list, span_of("mhf"), point->m12);
    values_put_number(list, span_of("a0"), point->a0);
    values_put_number(list, span_of("tb"), point->tan_beta);
    values_put_number(list, span_of("sgn"), point->sign_mu);
}

void options_record_overrides(const omegah_options *o, named_values *list)
{
    if (o->given[OPTION_MSUGRA])
        record_msugra(&o->gut, list);
    values_put_all(list, &o->overrides);
}

omegah_status options_for_spectrum(const omegah_options *o, const named_values *overrides,
                                   assignments *storage, spectrum_options *out, omegah_error *err)
{
    for (int i = 0; i < overrides->count; i++)
        text_printf(&storage->strings, "%s=%s%c", overrides->item[i].name, overrides->item[i].value, 0);
    storage->item = calloc((size_t)overrides->count + 1, sizeof *storage->item);
    if (!storage->item || storage->strings.failed || overrides->failed)
        return fail_no_memory(err);
    const char *next = storage->strings.data;
    for (int i = 0; i < overrides->count; i++, next += strlen(next) + 1)
        storage->item[i] = next;
    *out = (spectrum_options){.generator = o->given[OPTION_GENERATOR],
                              .prefer_loop = option_is_on(o, OPTION_BEST),
                              .match_at_stops = option_is_on(o, OPTION_MATCH_AT_STOPS),
                              .executable = o->given[OPTION_GENERATOR_PATH],
                              .command = o->given[OPTION_GENERATOR_COMMAND],
                              .time_limit = option_number(o, OPTION_GENERATOR_TIMEOUT),
                              .overrides = storage->item,
                              .override_count = overrides->count,
                              .cancel = o->interrupt ? &o->interrupt->cancel : NULL,
                              .running = o->interrupt ? &o->interrupt->running : NULL};
    return OMEGAH_OK;
}

void assignments_free(assignments *storage)
{
    text_free(&storage->strings);
    free(storage->item);
}

static omegah_status check_for_spectrum(const omegah_options *o, const named_values *overrides,
                                        omegah_error *err)
{
    assignments storage = {0};
    spectrum_options spectrum;
    omegah_status status = options_for_spectrum(o, overrides, &storage, &spectrum, err);
    if (!status)
        status = spectrum_check_options(&spectrum, err);
    assignments_free(&storage);
    return status;
}

omegah_status overrides_check(const named_values *overrides, omegah_error *err)
{
    return check_for_spectrum(options_or_defaults(NULL), overrides, err);
}

omegah_status options_check_parts(const omegah_options *o, omegah_error *err)
{
    const unsigned parts = options_parts(o);
    if (!parts)
        return fail(err, OMEGAH_USAGE, "--only and --skip leave nothing to compute");
    if (option_is_on(o, OPTION_UNCERTAINTY) && !(parts & PART_BIT(RELIC)))
        return fail(err, OMEGAH_USAGE,
                    "--uncertainty needs the part relic, which --only or --skip leaves out");
    if (!o->given[OPTION_LIMIT])
        return o->given[OPTION_LIMIT_UNIT] || o->given[OPTION_LIMIT_SIGNAL] || o->given[OPTION_LIMIT_CHANNEL]
                   ? fail(err, OMEGAH_USAGE, "--limit-unit, --limit-signal and --limit-channel need --limit")
                   : OMEGAH_OK;
    for (int i = 0; i < o->limits.count; i++) {
        const part signal = o->limits.curve[i].signal == SIGNAL_SIGMA_V ? PART_SIGMA_V : PART_NUCLEON;
        if (!(parts & PART_BIT(RELIC)) || !(parts >> signal & 1))
            return fail(err, OMEGAH_USAGE,
                        "--limit needs the parts relic and %s; --only or --skip leaves one out",
                        part_name(signal));
    }
    return limit_curves_check(&o->limits, err);
}

omegah_status omegah_options_check(const omegah_options *options, omegah_error *err)
{
    const omegah_options *o = options_or_defaults(options);
    if (o->given[OPTION_SCALE] && option_is_on(o, OPTION_TREE))
        return fail(err, OMEGAH_USAGE, "--scale has no effect with --tree, where nothing runs");
    if (option_is_on(o, OPTION_BEST) && option_is_on(o, OPTION_TREE))
        return fail(err, OMEGAH_USAGE, "--best turns on the corrections that --tree turns off: choose one");
    const omegah_status status = options_check_parts(o, err);
    return status ? status : check_for_spectrum(o, &(named_values){0}, err);
}
