#include "api/option_values.h"

#include "base/constants.h"
#include "base/digest.h"

#include <math.h>

omegah_status split_assignment(span item, span *name, double *value, omegah_error *err)
{
    span rest = item;
    span_next_item(&rest, '=', name);
    if (!rest.start || name->length == 0)
        return fail(err, OMEGAH_USAGE, "'%s' is not of the form NAME=NUMBER", excerpt_of(item).text);
    if (!parse_double(span_trim(rest), value))
        return fail(err, OMEGAH_USAGE, "in '%s' the value is not a number", excerpt_of(item).text);
    return OMEGAH_OK;
}

omegah_status apply_msugra(omegah_options *o, const char *value, omegah_error *err)
{
    msugra point;
    const omegah_status status = spectrum_parse_msugra(value, &point, err);
    if (!status)
        o->gut = point;
    return status;
}

/* A table is known by its curves at these values of ln(T/GeV), from 1 eV to 1e5 GeV, to single precision. So
 * neither its comments nor the last bits of another machine's mathematics change its digest. */
#define DIGEST_STEP 0.01
enum { DIGEST_FIRST_STEP = -2100, DIGEST_LAST_STEP = 1200 };

omegah_status apply_dof(omegah_options *o, const char *value, omegah_error *err)
{
    dof_table *table = NULL;
    const omegah_status status = dof_open(value, &table, err);
    if (status)
        return status;
    dof_free(o->dof);
    o->dof = table;
    o->dof_digest = DIGEST_START;
    for (int step = DIGEST_FIRST_STEP; option_names_file(OPTION_DOF, value) && step <= DIGEST_LAST_STEP;
         step++) {
        const dof_values at = dof_at(table, exp(step * DIGEST_STEP));
        o->dof_digest = digest_with(digest_with(o->dof_digest, (float)at.h_eff), (float)at.g_eff);
    }
    return OMEGAH_OK;
}

typedef struct {
    const char *name;
    unsigned bits;
} named_bits;

static omegah_status parse_bits(const char *list, const named_bits *known, int count, unsigned *bits,
                                omegah_error *err)
{
    unsigned all = 0;
    for (span rest = span_of(list), item; span_next_item(&rest, ',', &item);) {
        int i = 0;
        while (i < count && !span_is(item, known[i].name))
            i++;
        if (i == count) {
            text names = {0};
            for (i = 0; i < count; i++)
                text_printf(&names, "%s%s", i ? ", " : "", known[i].name);
            error_set(err, OMEGAH_USAGE, "'%s' is not one of %s", excerpt_of(item).text,
                      text_span(&names).start);
            text_free(&names);
            return OMEGAH_USAGE;
        }
        all |= known[i].bits;
    }
    *bits = all;
    return OMEGAH_OK;
}

static omegah_status parse_parts(const char *list, unsigned *bits, omegah_error *err)
{
    named_bits known[PART_COUNT + 2] = {[PART_COUNT] = {"observables", OBSERVABLES_ALL | PART_BIT(LEP)},
                                        {"signals", PART_BIT(SIGMA_V) | PART_BIT(NUCLEON)}};
    for (part p = 0; p < PART_COUNT; p++)
        known[p] = (named_bits){part_name(p), 1U << p};
    return parse_bits(list, known, COUNT_OF(known), bits, err);
}

omegah_status apply_only(omegah_options *o, const char *value, omegah_error *err)
{
    return parse_parts(value, &o->only, err);
}

omegah_status apply_skip(omegah_options *o, const char *value, omegah_error *err)
{
    return parse_parts(value, &o->skip, err);
}

omegah_status apply_blocks(omegah_options *o, const char *value, omegah_error *err)
{
    named_bits known[LAYOUT_COUNT + 1] = {[LAYOUT_COUNT] = {"all", (1U << LAYOUT_COUNT) - 1}};
    for (layout block = 0; block < LAYOUT_COUNT; block++)
        known[block] = (named_bits){layout_name(block), 1U << block};
    return parse_bits(value, known, COUNT_OF(known), &o->layouts, err);
}

omegah_status apply_form_factors(omegah_options *o, const char *value, omegah_error *err)
{
    form_factors factors = default_form_factors;
    for (span rest = span_of(value), item, name; span_next_item(&rest, ',', &item);) {
        double number = 0;
        omegah_status status = split_assignment(item, &name, &number, err);
        if (status || (status = form_factor_set(&factors, name, number, err)))
            return status;
    }
    o->nucleon = factors;
    return OMEGAH_OK;
}

omegah_status apply_skip_constraint(omegah_options *o, const char *value, omegah_error *err)
{
    named_bits known[CONSTRAINT_COUNT];
    int count = 0;
    for (int which = 0; which < CONSTRAINT_COUNT; which++)
        if (constraint_name(which))
            known[count++] = (named_bits){constraint_name(which), 1U << which};
    return parse_bits(value, known, count, &o->constraints_left_out, err);
}

/* `paths` is NULL while there are none. */
static omegah_status read_limits(omegah_options *o, const char *paths, exclusion_options facts,
                                 omegah_error *err)
{
    return paths ? limit_curves_read(&o->limits, paths, &facts, err) : OMEGAH_OK;
}

static exclusion_options limit_facts(const omegah_options *o)
{
    return (exclusion_options){o->given[OPTION_LIMIT_UNIT], o->given[OPTION_LIMIT_SIGNAL],
                               o->given[OPTION_LIMIT_CHANNEL]};
}

omegah_status apply_limit(omegah_options *o, const char *value, omegah_error *err)
{
    return read_limits(o, value, limit_facts(o), err);
}

omegah_status apply_limit_unit(omegah_options *o, const char *value, omegah_error *err)
{
    exclusion_options facts = limit_facts(o);
    facts.unit = value;
    return read_limits(o, o->given[OPTION_LIMIT], facts, err);
}

omegah_status apply_limit_signal(omegah_options *o, const char *value, omegah_error *err)
{
    exclusion_options facts = limit_facts(o);
    facts.signal = value;
    return read_limits(o, o->given[OPTION_LIMIT], facts, err);
}

omegah_status apply_limit_channel(omegah_options *o, const char *value, omegah_error *err)
{
    exclusion_options facts = limit_facts(o);
    facts.channel = value;
    return read_limits(o, o->given[OPTION_LIMIT], facts, err);
}
