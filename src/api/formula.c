#include "api/formula.h"

#include "api/parameter.h"
#include "model/read.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TERMS_MAX = 8 };

/* The constant plus the sum of factor times parameter. The names point into the text that was parsed. */
typedef struct {
    double constant;
    int count;
    struct {
        double factor;
        span name;
    } term[TERMS_MAX];
} formula;

/* ---- Parsing ---- */

/* Takes one of `operators` off the front of `rest`, and returns it; 0 if none is there. */
static char take_operator(span *rest, const char *operators)
{
    *rest = span_skip_blanks(*rest);
    if (rest->length == 0 || !strchr(operators, *rest->start))
        return 0;
    const char found = *rest->start;
    *rest = span_after(*rest, 1);
    return found;
}

/* Takes a number or a name off the front of `rest`. The sign of an exponent is part of its number. */
static span take_operand(span *rest)
{
    const span s = span_skip_blanks(*rest);
    span word = span_before(s, "+-*/ \t");
    const bool is_number = word.length > 0 && (is_digit(*s.start) || *s.start == '.');
    if (is_number && word.length < s.length && strchr("eEdD", s.start[word.length - 1]))
        word.length += 1 + span_before(span_after(s, word.length + 1), "+-*/ \t").length;
    *rest = span_after(s, word.length);
    return word;
}

static bool take_product(span *rest, double sign, formula *f)
{
    double factor = sign;
    span name = {0};
    for (char operation = '*'; operation; operation = take_operator(rest, "*/")) {
        if (take_operator(rest, "+-") == '-')
            factor = -factor;
        const span operand = take_operand(rest);
        double number;
        if (parse_double(operand, &number))
            factor = operation == '*' ? factor * number : factor / number;
        else if (operand.length == 0 || is_digit(*operand.start) || name.start || operation == '/')
            return false;
        else
            name = operand;
    }
    if (!isfinite(factor) || (name.start && f->count == TERMS_MAX))
        return false;
    if (name.start) {
        f->term[f->count].factor = factor;
        f->term[f->count++].name = name;
    } else {
        f->constant += factor;
    }
    return true;
}

/* Reads a sum of products, each of which has at most one name and divides only by numbers. */
static bool formula_parse(span source, formula *f)
{
    *f = (formula){0};
    for (char operation = '+'; operation; operation = take_operator(&source, "+-"))
        if (!take_product(&source, operation == '-' ? -1 : 1, f))
            return false;
    return source.length == 0 && f->count > 0;
}

static bool is_formula(const named_value *override)
{
    return override->type == VALUE_TEXT;
}

/* ---- Checking ---- */

typedef enum { NOT_VISITED, BEING_VISITED, VISITED } visit_mark;

static omegah_status check_one(const named_values *overrides, int which, visit_mark *marks, omegah_error *err)
{
    const named_value *override = &overrides->item[which];
    if (!is_formula(override) || marks[which] == VISITED)
        return OMEGAH_OK;
    if (marks[which] == BEING_VISITED)
        return fail(err, OMEGAH_USAGE, "%s follows a parameter that in turn follows it", override->name);
    marks[which] = BEING_VISITED;
    formula f;
    if (!formula_parse(span_of(override->value), &f))
        return fail(err, OMEGAH_USAGE,
                    "in '%s=%s' the value is not a number, nor linear in other parameters as 1.05*MG1+10 is",
                    override->name, excerpt_of(span_of(override->value)).text);
    omegah_status status = OMEGAH_OK;
    for (int t = 0; !status && t < f.count; t++) {
        omegah_error cause;
        if (parameter_check_readable(f.term[t].name, &cause))
            return fail(err, OMEGAH_USAGE, "in '%s=%s' the value is not a number, and has an %s",
                        override->name, excerpt_of(span_of(override->value)).text, cause.message);
        const parameter_key key = parameter_key_of(f.term[t].name);
        const int source = override_find(overrides, &key, which);
        status = source < 0 ? OMEGAH_OK : check_one(overrides, source, marks, err);
    }
    marks[which] = VISITED;
    return status;
}

omegah_status formulas_check(const named_values *overrides, omegah_error *err)
{
    visit_mark *marks = calloc((size_t)overrides->count + 1, sizeof *marks);
    omegah_status status = marks ? OMEGAH_OK : fail_no_memory(err);
    for (int i = 0; !status && i < overrides->count; i++)
        status = check_one(overrides, i, marks, err);
    free(marks);
    return status;
}

/* ---- Resolving ---- */

typedef struct {
    named_values *overrides;
    const omegah_options *o;
    stated_input stated;
    named_values gut; /* the mSUGRA inputs, if the input is such */
    slha *spectrum;   /* NULL until a formula needs it */
    mssm point;
} resolver;

/* The spectrum with the overrides whose values are known by now. */
static omegah_status make_spectrum(resolver *r, omegah_error *err)
{
    named_values known = {0};
    for (const named_value *one = r->overrides->item; one < r->overrides->item + r->overrides->count; one++)
        if (!is_formula(one))
            values_put(&known, span_of(one->name), span_of(one->value), VALUE_NUMBER, false);
    spectrum_origin origin;
    const omegah_status status =
        input_spectrum(r->stated.input, &known, r->o, &r->spectrum, &origin, NULL, err);
    values_free(&known);
    return status ? status : mssm_read(r->spectrum, &r->point, NULL, err);
}

/* The value of a name in override `which`; NAN if it waits for another formula or for the spectrum. */
static omegah_status value_of_name(resolver *r, int which, span name, double *value, omegah_error *err)
{
    const parameter_key key = parameter_key_of(name);
    *value = NAN;
    const named_values *const lists[] = {r->overrides, &r->gut};
    for (int i = 0; i < 2; i++) {
        const int source = override_find(lists[i], &key, i == 0 ? which : -1);
        if (source >= 0) {
            override_value(&lists[i]->item[source], &key, value);
            return OMEGAH_OK;
        }
    }
    const omegah_status status = stated_parse(&r->stated, err);
    if (status)
        return status;
    /* A card's MG1 may hold at the GUT scale, so that of its spectrum must never stand in for it. */
    const bool is_input = !stated_is_spectrum(&r->stated) || r->o->given[OPTION_GENERATOR] ||
                          r->o->given[OPTION_GENERATOR_COMMAND];
    if (is_input && key.is_card_input ? stated_value(&r->stated, &key, value)
                                      : !r->spectrum || spectrum_value(r->spectrum, &r->point, &key, value))
        return OMEGAH_OK;
    return fail(err, OMEGAH_USAGE, "%s: %s cannot follow %s, which this input does not give",
                r->stated.input->name, r->overrides->item[which].name, key.name);
}

/* Turns the override into a number in its place, if its names have values by now. */
static omegah_status resolve_one(resolver *r, int which, omegah_error *err)
{
    named_value *override = &r->overrides->item[which];
    formula f;
    formula_parse(span_of(override->value), &f);
    double sum = f.constant;
    for (int t = 0; t < f.count; t++) {
        double value;
        const omegah_status status = value_of_name(r, which, f.term[t].name, &value, err);
        if (status || isnan(value))
            return status;
        sum += f.term[t].factor * value;
    }
    if (!isfinite(sum))
        return fail(err, OMEGAH_USAGE, "%s: the value for %s is not finite", r->stated.input->name,
                    override->name);
    named_values one = {0};
    values_put_number(&one, span_of(override->name), rounded_to_digits(sum, DBL_DIG));
    const bool failed = one.failed;
    if (!failed) {
        const named_value old = *override;
        *override = one.item[0];
        one.item[0] = old;
    }
    values_free(&one);
    return failed ? fail_no_memory(err) : OMEGAH_OK;
}

static int count_formulas(const named_values *overrides)
{
    int count = 0;
    for (int i = 0; i < overrides->count; i++)
        count += is_formula(&overrides->item[i]);
    return count;
}

omegah_status formulas_resolve(named_values *overrides, const omegah_input *input, const omegah_options *o,
                               omegah_error *err)
{
    int waiting = count_formulas(overrides);
    if (waiting == 0)
        return OMEGAH_OK;
    resolver r = {.overrides = overrides, .o = o, .stated = {.input = input}};
    if (input->is_msugra)
        record_msugra(&input->gut, &r.gut);
    omegah_status status = r.gut.failed ? fail_no_memory(err) : OMEGAH_OK;
    while (!status && waiting > 0) {
        for (int i = 0; !status && i < overrides->count; i++)
            if (is_formula(&overrides->item[i]))
                status = resolve_one(&r, i, err);
        const int before = waiting;
        waiting = count_formulas(overrides);
        if (!status && waiting == before)
            status = r.spectrum ? fail(err, OMEGAH_USAGE, "parameters follow each other in a circle")
                                : make_spectrum(&r, err);
    }
    stated_free(&r.stated);
    values_free(&r.gut);
    slha_free(r.spectrum);
    return status;
}
