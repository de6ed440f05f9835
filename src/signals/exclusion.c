#include "signals/exclusion.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "base/file.h"
#include "base/number.h"

/* One of the words that a setting may take. */
typedef struct {
    char name[12];
    double size; /* of a unit, in GeV, pb or cm^3/s */
} choice;

enum { UNIT_OF_SIGMA_V };
static const choice units[] = {{"cm3/s", 1}, {"cm2", 1e36}, {"pb", 1},
                               {"fb", 1e-3}, {"ab", 1e-6},  {"zb", 1e-9}};
static const choice mass_units[] = {{"GeV", 1}, {"TeV", 1e3}, {"MeV", 1e-3}};
static const choice signals[SIGNAL_COUNT] = {
    {"sigma_si_p", 0}, {"sigma_si_n", 0}, {"sigma_sd_p", 0}, {"sigma_sd_n", 0}, {"sigma_v", 0}};

enum { UNIT, MASS_UNIT, SIGNAL, SETTING_COUNT, UNSET = -1 };
static const struct {
    const char *key;
    const choice *choices;
    int count;
} settings[SETTING_COUNT] = {
    {"unit", units, COUNT_OF(units)},
    {"mass unit", mass_units, COUNT_OF(mass_units)},
    {"signal", signals, COUNT_OF(signals)},
};

/* Words in a title or column heading that speak against the default of a setting. */
static const struct {
    char words[16];
    int setting;
} doubts[] = {{"[TeV]", MASS_UNIT}, {"(TeV)", MASS_UNIT},       {"[MeV]", MASS_UNIT},
              {"(MeV)", MASS_UNIT}, {"spin-dependent", SIGNAL}, {"spin dependent", SIGNAL}};

/* pb. A curve on nucleons that lies wholly beyond this, or below its inverse, has cm^2 and pb mixed up. */
#define PLAUSIBLE_MAX 1e20

typedef struct {
    const char *name;
    int line; /* 0 while the options are read */
    int chosen[SETTING_COUNT];
    int doubted[SETTING_COUNT]; /* the line of a comment that speaks against the default, or 0 */
    exclusion_curve *curve;
    int capacity;
} reader;

const char *signal_name(signal_kind kind)
{
    return signals[kind].name;
}

/* Letter case and carets do not matter, so that cm^2 is cm2. */
static bool is_spelling_of(span word, const char *name)
{
    char plain[sizeof(choice)];
    size_t length = 0;
    for (size_t i = 0; i < word.length && length < sizeof plain; i++)
        if (word.start[i] != '^')
            plain[length++] = word.start[i];
    return span_is((span){plain, length}, name);
}

static omegah_status choose(reader *r, int setting, span word, omegah_error *err)
{
    const char *key = settings[setting].key;
    const choice *choices = settings[setting].choices;
    char known[80] = "";
    for (int i = 0, used = 0; i < settings[setting].count; i++) {
        if (is_spelling_of(word, choices[i].name)) {
            if (r->chosen[setting] != UNSET && r->chosen[setting] != i)
                return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the %s is %s here, but was given as %s before",
                            r->name, r->line, key, choices[i].name, choices[r->chosen[setting]].name);
            r->chosen[setting] = i;
            return OMEGAH_OK;
        }
        used += format_portable(known + used, sizeof known - used, i ? ", %s" : "%s", choices[i].name);
    }
    if (r->line == 0)
        return fail(err, OMEGAH_USAGE, "the %s of a limit cannot be '%s'; choose from %s", key,
                    excerpt_of(word).text, known);
    return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the %s cannot be '%s'; choose from %s", r->name, r->line, key,
                excerpt_of(word).text, known);
}

/* Cuts `s` at its first `mark`, and returns what follows the mark: nothing if there is none. */
static span cut_at(span *s, char mark)
{
    const char *at = s->length ? memchr(s->start, mark, s->length) : NULL;
    if (!at)
        return span_of("");
    const span rest = {at + 1, s->length - (size_t)(at - s->start) - 1};
    s->length = (size_t)(at - s->start);
    return rest;
}

/* "Mass_units" is "mass unit". */
static bool is_key(span word, const char *key)
{
    const size_t length = strlen(key);
    if (word.length != length && !(word.length == length + 1 && ascii_upper(word.start[length]) == 'S'))
        return false;
    for (size_t i = 0; i < length; i++) {
        const char c = word.start[i];
        if (ascii_upper(c) != ascii_upper(key[i]) && !(key[i] == ' ' && (c == '_' || c == '-')))
            return false;
    }
    return true;
}

static omegah_status read_comment(reader *r, span comment, omegah_error *err)
{
    for (int i = 0; i < COUNT_OF(doubts); i++)
        if (span_find(comment, doubts[i].words))
            r->doubted[doubts[i].setting] = r->line;
    span value = cut_at(&comment, ':');
    if (!value.length)
        value = cut_at(&comment, '=');
    cut_at(&value, '#');
    for (int i = 0; i < SETTING_COUNT && value.length; i++)
        if (is_key(span_trim(comment), settings[i].key))
            return choose(r, i, span_trim(value), err);
    return OMEGAH_OK;
}

static omegah_status append(reader *r, struct exclusion_point point, omegah_error *err)
{
    exclusion_curve *c = r->curve;
    if (c->count > 0) {
        /* A closed contour has two limits for one mass; sorting it would give a curve that nobody published.
         */
        const double last = c->point[c->count - 1].mass;
        const bool rising = c->count > 1 ? last > c->point[0].mass : point.mass > last;
        if (rising ? point.mass <= last : point.mass >= last)
            return fail(err, OMEGAH_BAD_INPUT,
                        "%s:%d: the mass %g follows %g; masses must rise throughout or fall throughout",
                        r->name, r->line, point.mass, last);
    }
    if (c->count == r->capacity) {
        r->capacity = 2 * r->capacity + 64;
        struct exclusion_point *more = realloc(c->point, (size_t)r->capacity * sizeof *more);
        if (!more)
            return fail_no_memory(err);
        c->point = more;
    }
    c->point[c->count++] = point;
    return OMEGAH_OK;
}

/* Takes the next cell that is not empty off the front of `rest`; empty at the end. */
static span next_cell(span *rest)
{
    static const char separators[] = {' ', '\t', '\r', ',', ';', '"'};
    span cell = {rest->start, 0};
    for (; rest->length; rest->start++, rest->length--) {
        if (!memchr(separators, *rest->start, sizeof separators))
            cell.length++;
        else if (cell.length)
            break;
        else
            cell.start++;
    }
    return cell;
}

/* A spreadsheet's error value looks like a comment, which would hide a point. */
static bool starts_with_error_value(span line)
{
    static const char values[][8] = {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"};
    for (int i = 0; i < COUNT_OF(values); i++)
        if (span_starts_with(line, values[i]))
            return true;
    return false;
}

static omegah_status read_row(reader *r, span row, omegah_error *err)
{
    span rest = row;
    const span mass = next_cell(&rest), limit = next_cell(&rest), more = next_cell(&rest);
    if (!mass.length)
        return OMEGAH_OK;
    struct exclusion_point point;
    if (!parse_double(mass, &point.mass) || !parse_double(limit, &point.limit) || more.length)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: expected a mass and a limit, found '%s'; a comment starts with #", r->name,
                    r->line, excerpt_of(row).text);
    if (fmin(point.mass, point.limit) < 1e-100 || fmax(point.mass, point.limit) > 1e100)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: mass and limit must be positive (1e-100 to 1e100) and not logarithms, found '%s'",
                    r->name, r->line, excerpt_of(row).text);
    return append(r, point, err);
}

/* Brings the points to rising order and to GeV and pb or cm^3/s. */
static omegah_status finish(reader *r, omegah_error *err)
{
    exclusion_curve *c = r->curve;
    const int unit = r->chosen[UNIT], signal = r->chosen[SIGNAL];
    if (c->count < 2)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s: an exclusion curve needs two points at least, and this has %d", r->name, c->count);
    if (unit == UNSET)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s: the unit of the limit is not stated; add a line such as '# unit: cm2'", r->name);
    for (int i = 0; i < SETTING_COUNT; i++)
        if (r->doubted[i] && r->chosen[i] == UNSET)
            return fail(err, OMEGAH_BAD_INPUT,
                        "%s:%d: this comment suggests that the %s is not the default, %s; state it in a line "
                        "'# %s: ...'",
                        r->name, r->doubted[i], settings[i].key, settings[i].choices[0].name,
                        settings[i].key);
    c->signal = signal != UNSET           ? (signal_kind)signal
                : unit == UNIT_OF_SIGMA_V ? SIGNAL_SIGMA_V
                                          : SIGNAL_SI_P;
    if ((c->signal == SIGNAL_SIGMA_V) != (unit == UNIT_OF_SIGMA_V))
        return fail(err, OMEGAH_BAD_INPUT, "%s: %s is not a unit of %s", r->name, units[unit].name,
                    signal_name(c->signal));

    const bool falling = c->point[0].mass > c->point[1].mass;
    for (int i = 0, j = c->count - 1; falling && i < j; i++, j--) {
        const struct exclusion_point first = c->point[i];
        c->point[i] = c->point[j];
        c->point[j] = first;
    }
    bool plausible = c->signal == SIGNAL_SIGMA_V;
    for (int i = 0; i < c->count; i++) {
        c->point[i].mass *= r->chosen[MASS_UNIT] == UNSET ? 1 : mass_units[r->chosen[MASS_UNIT]].size;
        c->point[i].limit *= units[unit].size;
        plausible |= c->point[i].limit < PLAUSIBLE_MAX && c->point[i].limit > 1 / PLAUSIBLE_MAX;
    }
    if (!plausible)
        return fail(err, OMEGAH_BAD_INPUT, "%s: %g %s is no limit on nucleon scattering: check the unit",
                    r->name, c->point[0].limit / units[unit].size, units[unit].name);
    return OMEGAH_OK;
}

omegah_status exclusion_parse(span content, const char *name, const exclusion_options *options,
                              exclusion_curve *curve, omegah_error *err)
{
    *curve = (exclusion_curve){0};
    reader r = {.name = name, .chosen = {UNSET, UNSET, UNSET}, .curve = curve};
    omegah_status status = OMEGAH_OK;
    if (options && options->unit)
        status = choose(&r, UNIT, span_of(options->unit), err);
    if (!status && options && options->signal)
        status = choose(&r, SIGNAL, span_of(options->signal), err);

    for (span line; !status && span_next_line(&content, &line);) {
        r.line++;
        if (!starts_with_error_value(line))
            status = read_comment(&r, cut_at(&line, '#'), err);
        if (!status)
            status = read_row(&r, span_trim(line), err);
    }
    if (!status)
        status = finish(&r, err);
    if (status)
        exclusion_free(curve);
    return status;
}

omegah_status exclusion_read(const char *path, const exclusion_options *options, exclusion_curve *curve,
                             omegah_error *err)
{
    *curve = (exclusion_curve){0};
    text content = {0};
    omegah_status status = file_read_text(path, &content, err);
    if (!status)
        status = exclusion_parse(text_span(&content), file_display_name(path), options, curve, err);
    text_free(&content);
    return status;
}

void exclusion_free(exclusion_curve *curve)
{
    free(curve->point);
    *curve = (exclusion_curve){0};
}

bool exclusion_limit(const exclusion_curve *curve, double mass, double *limit)
{
    const struct exclusion_point *low = curve->point, *high = low + curve->count - 1;
    if (!(mass >= low->mass && mass <= high->mass))
        return false;
    while (high - low > 1) {
        const struct exclusion_point *middle = low + (high - low) / 2;
        if (middle->mass <= mass)
            low = middle;
        else
            high = middle;
    }
    const double along = mass > low->mass ? log(mass / low->mass) / log(high->mass / low->mass) : 0;
    *limit = low->limit * pow(high->limit / low->limit, along);
    return true;
}
