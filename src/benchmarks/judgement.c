#include "benchmarks/judgement.h"

#include <math.h>
#include <string.h>

#define ROW_FORMAT "%-24s %-20s %16s %16s %10s %10s\n"

/* For an attribute in double quotes, or for the text of an element. */
static void append_xml(text *out, span content)
{
    text printable = {0};
    text_append_printable(&printable, content);
    for (const char *c = text_span(&printable).start; *c; c++)
        if (strchr("<>&\"", *c))
            text_printf(out, "&#%d;", *c);
        else
            text_append(out, c, 1);
    out->failed |= printable.failed;
    text_free(&printable);
}

/* As a percentage of the stored value, unless that is 0 or has an absolute tolerance only. */
static number_text difference_text(const expectation *e, double difference, const char *sign)
{
    number_text shown;
    if (e->value != 0 && e->allowed.relative > 0)
        format_portable(shown.text, sizeof shown.text, "%s%.3g%%", sign, 100 * fabs(difference / e->value));
    else
        format_portable(shown.text, sizeof shown.text, "%s%.3g", sign, fabs(difference));
    return shown;
}

/* Adds a row to the table and a sentence to `detail` if the value does not hold. */
static bool holds(judgement *v, const char *point, const expectation *e, const report *r, text *detail)
{
    const double allowed = e->allowed.relative * fabs(e->value) + e->allowed.absolute;
    const double change = r->value[e->what] - e->value;
    const bool known = r->known[e->what];
    if (known && fabs(change) <= allowed)
        return true;
    const char *name = quantities[e->what].info.name;
    const number_text stored = quantity_text(e->what, e->value), limit = difference_text(e, allowed, "");
    const number_text found = known ? quantity_text(e->what, r->value[e->what]) : (number_text){"no value"};
    const number_text moved = known ? difference_text(e, change, change < 0 ? "-" : "+") : (number_text){""};
    text_printf(&v->rows, ROW_FORMAT, point, name, stored.text, found.text, moved.text, limit.text);
    text_printf(detail, "%s%s: stored %s, found %s, allowed %s", detail->length ? "; " : "", name,
                stored.text, found.text, limit.text);
    return false;
}

static void add_case(judgement *v, const char *name, const char *problem, span detail)
{
    text_puts(&v->cases, "    <testcase classname=\"omegah\" name=\"");
    append_xml(&v->cases, span_of(name));
    if (!problem) {
        text_puts(&v->cases, "\"/>\n");
        return;
    }
    text_printf(&v->cases, "\">\n      <%s message=\"", problem);
    append_xml(&v->cases, detail);
    text_puts(&v->cases, "\"/>\n    </testcase>\n");
}

void judgement_add(judgement *v, const benchmark_point *point, const report *r)
{
    const excerpt name = excerpt_of(span_of(point->name));
    v->points++;
    if (r->whole.status) {
        v->points_failed++;
        v->worst = r->whole.status > v->worst ? r->whole.status : v->worst;
        text_printf(&v->rows, "%-24s ", name.text);
        text_append_printable(&v->rows, span_of(r->whole.cause));
        text_puts(&v->rows, "\n");
        add_case(v, point->name, "error", span_of(r->whole.cause));
        return;
    }
    text detail = {0};
    int moved = 0;
    for (int i = 0; i < point->expected_count; i++)
        moved += !holds(v, name.text, &point->expected[i], r, &detail);
    v->values += point->expected_count;
    v->values_moved += moved;
    v->points_moved += moved > 0;
    if (moved && !v->worst)
        v->worst = OMEGAH_MISMATCH;
    add_case(v, point->name, moved ? "failure" : NULL, text_span(&detail));
    v->cases.failed |= detail.failed;
    text_free(&detail);
}

void judgement_finish(judgement *v, const char *suite, text *summary, text *junit)
{
    if (v->rows.length > 0)
        text_printf(summary, ROW_FORMAT "%s", "point", "quantity", "stored", "found", "change", "allowed",
                    v->rows.data);
    text_printf(summary, "%d point%s: %d of %d values hold", v->points, v->points == 1 ? "" : "s",
                v->values - v->values_moved, v->values);
    if (v->points_failed)
        text_printf(summary, "; %d could not be run", v->points_failed);
    text_puts(summary, "\n");

    text_puts(junit, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite name=\"");
    append_xml(junit, span_of(suite));
    text_printf(junit, "\" tests=\"%d\" failures=\"%d\" errors=\"%d\">\n%s  </testsuite>\n</testsuites>\n",
                v->points, v->points_moved, v->points_failed, text_span(&v->cases).start);
    summary->failed |= v->rows.failed;
    junit->failed |= v->cases.failed;
    text_free(&v->rows);
    text_free(&v->cases);
}
