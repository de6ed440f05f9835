#include "report/verdict_report.h"

#include "report/quantity.h"

#include <string.h>

#define SCOPE "no LHC search is applied"

static const char *const state_names[] = {[OMEGAH_CONSTRAINT_PASSED] = "passed",
                                          [OMEGAH_CONSTRAINT_FAILED] = "failed",
                                          [OMEGAH_CONSTRAINT_NOT_JUDGED] = "not-judged",
                                          [OMEGAH_CONSTRAINT_LEFT_OUT] = "left-out"};

static bool has_numbers(const omegah_constraint *c)
{
    return c->state == OMEGAH_CONSTRAINT_PASSED || c->state == OMEGAH_CONSTRAINT_FAILED;
}

void verdict_write_names(const verdict *v, omegah_constraint_state state, text *out)
{
    const char *separator = "";
    for (const omegah_constraint *c = v->item; c < v->item + v->count; c++)
        if (c->state == state) {
            text_puts(out, separator);
            text_puts(out, c->name);
            separator = ",";
        }
}

void verdict_write_list(const verdict *v, omegah_constraint_state state, const char *key, yaml_writer *w)
{
    writer_begin_list(w, key, ON_ONE_LINE);
    for (const omegah_constraint *c = v->item; c < v->item + v->count; c++)
        if (c->state == state)
            writer_word(w, NULL, c->name);
    writer_end_list(w);
}

static void write_names_entry(const verdict *v, omegah_constraint_state state, const char *before,
                              const char *after, text *out)
{
    text_puts(out, before);
    const size_t length = out->length;
    verdict_write_names(v, state, out);
    text_puts(out, out->length == length ? "none" : "");
    text_puts(out, after);
}

/* A constraint keeps its number from run to run and from release to release. */
static int number_of(const omegah_constraint *c)
{
    enum { FIRST_CURVE = 101 };
    static const struct {
        const char *name;
        int number;
    } others[] = {{"relic", 1}, {"charged_lsp", 11}, {"higgs_mass", 16}, {"lep", 27}, {"direct", 47}};
    for (size_t i = 0; i < sizeof others / sizeof others[0]; i++)
        if (strcmp(c->name, others[i].name) == 0)
            return others[i].number;
    for (observable i = 0; i < OBSERVABLE_COUNT; i++)
        if (strcmp(c->name, observable_table[i].name) == 0)
            return quantities[quantities_of(i).value].info.slha_index;
    int curve = 0;
    while (strcmp(c->name, constraint_name(CONSTRAINT_CURVE + curve)) != 0)
        curve++;
    return FIRST_CURVE + curve;
}

void verdict_write_slha(const verdict *v, text *out)
{
    if (v->count == 0)
        return;
    text_puts(out, "BLOCK OMEGAHVERDICT   # " SCOPE "\n");
    write_names_entry(v, OMEGAH_CONSTRAINT_FAILED, "     1   ", "   # excluded_by\n", out);
    write_names_entry(v, OMEGAH_CONSTRAINT_NOT_JUDGED, "     2   ", "   # not_judged\n", out);
    write_names_entry(v, OMEGAH_CONSTRAINT_LEFT_OUT, "     3   ", "   # left_out\n", out);
    text_puts(out,
              "BLOCK OMEGAHCONSTRAINTS   # number, value, bound, standard deviations beyond the bound\n");
    for (const omegah_constraint *c = v->item; c < v->item + v->count; c++)
        if (has_numbers(c))
            text_printf(out, " %5d  %15s  %15s  %15s   # %s%s%s%s: %s\n", number_of(c),
                        real_text(c->value).text, real_text(c->bound).text, real_text(c->distance).text,
                        c->name, c->unit[0] ? " [" : "", c->unit, c->unit[0] ? "]" : "",
                        state_names[c->state]);
}

void verdict_write_yaml(const verdict *v, yaml_writer *w)
{
    if (v->count == 0)
        return;
    writer_begin_map(w, "constraints", ON_LINES);
    for (const omegah_constraint *c = v->item; c < v->item + v->count; c++) {
        writer_begin_map(w, c->name, ON_ONE_LINE);
        writer_word(w, "state", state_names[c->state]);
        if (has_numbers(c)) {
            writer_real(w, "value", c->value);
            writer_real(w, "bound", c->bound);
            writer_real(w, "distance", c->distance);
            writer_real(w, "chi2", c->chi2);
        }
        writer_text(w, has_numbers(c) ? "source" : "reason", c->source);
        writer_end_map(w);
    }
    writer_end_map(w);
    writer_text(w, "scope", SCOPE);
}
