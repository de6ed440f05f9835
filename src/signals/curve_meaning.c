#include "signals/curve_meaning.h"

#include "base/constants.h"
#include "base/number.h"
#include "signals/curve_words.h"

#include <string.h>

enum { UNSET = -1 };

/* One of the words that a fact may take. */
typedef struct {
    const char *name;
    const char *spellings; /* as heading_has takes them */
    double size;           /* of a unit, in GeV, pb or cm^3/s */
    final_state channel;
} choice;

// clang-format off
enum { UNIT_OF_SIGMA_V };
static const choice units[] = {
    [UNIT_OF_SIGMA_V] = {.name = "cm3/s", .spellings = "cm3/s|cm3s-1|cm3 s-1|cm3.s-1|cm3 / s|cm3/sec", .size = 1},
    {.name = "cm2", .spellings = "cm2", .size = 1e36},
    {.name = "pb", .spellings = "pb", .size = 1},
    {.name = "fb", .spellings = "fb", .size = 1e-3},
    {.name = "ab", .spellings = "ab", .size = 1e-6},
    {.name = "zb", .spellings = "zb", .size = 1e-9}};
static const choice mass_units[] = {
    {.name = "GeV", .spellings = "gev", .size = 1},
    {.name = "TeV", .spellings = "tev", .size = 1e3},
    {.name = "MeV", .spellings = "mev", .size = 1e-3}};
#define SIGNAL(id, word) [SIGNAL_##id] = {.name = (word), .spellings = (word)}
static const choice signals[SIGNAL_COUNT] = {
    SIGNAL(SI_P, "sigma_si_p"), SIGNAL(SI_N, "sigma_si_n"), SIGNAL(SD_P, "sigma_sd_p"),
    SIGNAL(SD_N, "sigma_sd_n"), SIGNAL(SIGMA_V, "sigma_v"), SIGNAL(SI_XENON, "sigma_si_xe")};
#define CHANNEL(word, others, a, b) {.name = (word), .spellings = (others), .channel = {(word), {(a), (b)}}}
enum { ALL_CHANNELS };
static const choice channels[] = {
    [ALL_CHANNELS] = {.name = "total", .spellings = "total"},
    CHANNEL("WW", "ww|w+w-|w+ w-", 24, 24), CHANNEL("ZZ", "zz", 23, 23), CHANNEL("hh", "hh", 25, 25),
    CHANNEL("Zh", "zh|hz", 23, 25), CHANNEL("tt", "tt|ttbar|t tbar|tbart", 6, 6),
    CHANNEL("bb", "bb|bbbar|b bbar|bbarb", 5, 5), CHANNEL("tautau", "tautau|tau+tau-|tau+ tau-", 15, 15),
    CHANNEL("mumu", "mumu|mu+mu-|mu+ mu-", 13, 13), CHANNEL("ee", "ee|e+e-|e+ e-", 11, 11)};
// clang-format on

/* Final states that published limits have, but not omegah's annihilation at tree level. */
#define OTHER_CHANNELS                                                                                       \
    "line|lines|gamma gamma|gammagamma|zgamma|z gamma|nu nu|nunu|nunubar|gg|cc|ccbar|qq|qqbar|uu|dd|ss"

static const struct {
    const char *key, *other_keys;
    const choice *choices;
    int count;
} facts[FACT_COUNT] = {
    [FACT_UNIT] = {"unit", "unit|units", units, COUNT_OF(units)},
    [FACT_MASS_UNIT] = {"mass unit", "mass unit|mass units", mass_units, COUNT_OF(mass_units)},
    [FACT_SIGNAL] = {"signal", "signal|signals", signals, COUNT_OF(signals)},
    [FACT_CHANNEL] = {"channel", "channel|final state", channels, COUNT_OF(channels)},
};

/* The first of the fact's words that a heading has. */
static int find_choice(curve_fact fact, const plain_heading *heading)
{
    for (int i = 0; i < facts[fact].count; i++)
        if (heading_has(heading, facts[fact].choices[i].spellings))
            return i;
    return UNSET;
}

static omegah_status state(curve_meaning *m, curve_fact fact, int found, int line, omegah_error *err)
{
    const choice *choices = facts[fact].choices;
    if (found == UNSET)
        return OMEGAH_OK;
    if (m->stated[fact] != UNSET && m->stated[fact] != found)
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the %s is %s here, but was given as %s before", m->name,
                    line, facts[fact].key, choices[found].name, choices[m->stated[fact]].name);
    m->stated[fact] = found;
    return OMEGAH_OK;
}

static excerpt list_choices(curve_fact fact)
{
    excerpt list = {""};
    for (int i = 0, used = 0; i < facts[fact].count; i++)
        used += format_portable(list.text + used, sizeof list.text - (size_t)used, i ? ", %s" : "%s",
                                facts[fact].choices[i].name);
    return list;
}

/* `word` is the value of an option, with line 0, or of a comment "# key: value". */
static omegah_status state_word(curve_meaning *m, curve_fact fact, span word, int line, omegah_error *err)
{
    const plain_heading plain = heading_made_plain(word);
    const int found = heading_is_scaled(&plain) ? UNSET : find_choice(fact, &plain);
    if (found != UNSET)
        return state(m, fact, found, line, err);
    if (line == 0)
        return fail(err, OMEGAH_USAGE, "the %s of a limit cannot be '%s'; choose from %s", facts[fact].key,
                    excerpt_of(word).text, list_choices(fact).text);
    if (fact == FACT_CHANNEL) { /* which matters only if the curve turns out to limit sigma v */
        m->odd_channel = excerpt_of(word);
        return OMEGAH_OK;
    }
    return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the %s cannot be '%s'; choose from %s", m->name, line,
                facts[fact].key, excerpt_of(word).text, list_choices(fact).text);
}

static void suggest(curve_meaning *m, curve_fact fact, int found, int line)
{
    if (found != UNSET && m->suggested[fact] != UNSET && m->suggested[fact] != found)
        m->doubted[fact] = line;
    if (found != UNSET)
        m->suggested[fact] = found;
}

omegah_status meaning_start(curve_meaning *m, const char *name, const exclusion_options *options,
                            omegah_error *err)
{
    *m = (curve_meaning){.name = name};
    const char *const given[FACT_COUNT] = {
        [FACT_UNIT] = options->unit, [FACT_SIGNAL] = options->signal, [FACT_CHANNEL] = options->channel};
    omegah_status status = OMEGAH_OK;
    for (curve_fact fact = 0; fact < FACT_COUNT; fact++) {
        m->stated[fact] = m->suggested[fact] = UNSET;
        if (!status && given[fact])
            status = state_word(m, fact, span_of(given[fact]), 0, err);
    }
    return status;
}

void meaning_free(curve_meaning *m)
{
    text_free(&m->declarations);
}

static bool is_key(span key, const char *keys)
{
    const plain_heading plain = heading_made_plain(key);
    for (span rest = span_of(keys), word; span_next_item(&rest, '|', &word);)
        if (strlen(plain.text) == word.length && heading_has(&plain, excerpt_of(word).text))
            return true;
    return false;
}

omegah_status meaning_read_heading(void *context, span heading, int line, omegah_error *err)
{
    curve_meaning *m = context;
    if (span_starts_with(heading, "- {name:")) {
        text_printf(&m->declarations, "%.*s\n", SPAN_ARGS(span_after(heading, strlen("- {name:"))));
        return m->declarations.failed ? fail_no_memory(err) : OMEGAH_OK;
    }
    const span entry = span_starts_with(heading, "- {") ? span_after(heading, strlen("- {")) : heading;
    const span key = span_before(entry, ":=");
    const span value =
        span_trim(span_before(span_after(entry, key.length + (key.length < entry.length)), "#"));
    if (value.length > 0 && is_key(span_trim(key), "column"))
        m->column = excerpt_of(value);
    for (curve_fact fact = 0; fact < FACT_COUNT; fact++)
        if (value.length > 0 && is_key(span_trim(key), facts[fact].other_keys))
            return state_word(m, fact, span_before(value, "}"), line, err);

    const plain_heading plain = heading_made_plain(heading);
    const int unit = find_choice(FACT_UNIT, &plain);
    /* An exposure is given in inverse barns. */
    if (unit != UNSET && !strstr(plain.text, "b-1") && !strstr(plain.text, "/fb") &&
        !strstr(plain.text, "/ab"))
        suggest(m, FACT_UNIT, unit, line);
    if (unit != UNSET && heading_is_scaled(&plain))
        m->doubted[FACT_UNIT] = line;
    const energy_unit *energy = heading_energy_unit(&plain, true);
    if (energy && energy->size >= 1e-3)
        suggest(
            m, FACT_MASS_UNIT,
            find_choice(FACT_MASS_UNIT, (const plain_heading[]){heading_made_plain(span_of(energy->name))}),
            line);
    suggest(m, FACT_CHANNEL, heading_has(&plain, "total") ? UNSET : find_choice(FACT_CHANNEL, &plain), line);
    if (heading_has(&plain, OTHER_CHANNELS))
        m->doubted[FACT_CHANNEL] = line;
    if (signal_words_of(heading)) {
        m->signal_words |= signal_words_of(heading);
        m->signal_line = line;
    }
    return OMEGAH_OK;
}

/* A column's heading, with the unit that an ECSV header declares for it. */
static plain_heading column_heading(const curve_meaning *m, const table_reader *table, int column)
{
    const char *name = table_heading(table, column);
    for (span rest = text_span(&m->declarations), line; span_next_line(&rest, &line);) {
        const char *unit = span_find(line, "unit:");
        if (unit && span_is(span_trim(span_before(line, ",")), name)) {
            char both[sizeof(plain_heading)];
            const span tail = span_after(line, (size_t)(unit - line.start) + strlen("unit:"));
            format_portable(both, sizeof both, "%s [%.*s]", name,
                            SPAN_ARGS(span_trim(span_before(tail, ",}"))));
            return heading_made_plain(span_of(both));
        }
    }
    return heading_made_plain(span_of(name));
}

/* The one column, other than `taken`, that ranks highest and above 0. */
static int best_column(const curve_meaning *m, const table_reader *table, int (*rank)(const plain_heading *),
                       int taken)
{
    int best = UNSET, best_rank = 0;
    for (int i = 0; i < table->columns; i++) {
        const plain_heading heading = column_heading(m, table, i);
        const int own = i == taken ? 0 : rank(&heading);
        if (own >= best_rank)
            best = own > best_rank ? i : UNSET;
        best_rank = own > best_rank ? own : best_rank;
    }
    return best;
}

static int limit_column(const curve_meaning *m, const table_reader *table, int mass)
{
    if (!m->column.text[0])
        return table->columns == 2 ? 1 - mass : best_column(m, table, rank_as_limit, mass);
    int number = 0;
    if (parse_int(span_of(m->column.text), &number))
        return number >= 1 && number <= table->columns && number - 1 != mass ? number - 1 : UNSET;
    for (int i = 0; i < table->columns; i++)
        if (i != mass && span_is(span_of(table_heading(table, i)), m->column.text))
            return i;
    return UNSET;
}

static bool has_foreign_unit(const plain_heading *heading)
{
    return find_choice(FACT_UNIT, heading) == UNSET &&
           heading_has(heading, "nb|mb|ub|mub|yb|barn|barns|m2|m3|fm2|gev-2|gev2|tev-2|s-1");
}

omegah_status meaning_choose_columns(curve_meaning *m, const table_reader *table, int column[2],
                                     omegah_error *err)
{
    const int line = table->header_line ? table->header_line : table->row_line;
    column[0] = best_column(m, table, rank_as_mass, UNSET);
    /* A title such as "LZ, m [GeV]" looks like a header, so the mass moves only if the limit is named too. */
    if (column[0] == UNSET ||
        (table->columns == 2 && best_column(m, table, rank_as_limit, column[0]) == UNSET))
        column[0] = 0;
    column[1] = table->columns < 2 ? 1 : limit_column(m, table, column[0]);
    if (column[1] == UNSET)
        return fail(
            err, OMEGAH_BAD_INPUT,
            "%s:%d: it is not clear which of the %d columns is the limit; add a line '# column: NAME' "
            "or '# column: NUMBER' above the rows",
            m->name, line, table->columns);

    const plain_heading mass = column_heading(m, table, column[0]),
                        limit = column_heading(m, table, column[1]);
    if (heading_is_scaled(&mass) || heading_is_scaled(&limit))
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: a heading says that its column holds logarithms or has a factor; give the masses "
                    "and limits themselves",
                    m->name, line);
    if (has_foreign_unit(&limit))
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: the unit in the heading '%s' is not one of %s", m->name,
                    line, excerpt_of(span_of(table_heading(table, column[1]))).text,
                    list_choices(FACT_UNIT).text);
    const energy_unit *energy = heading_energy_unit(&mass, false);
    omegah_status status =
        energy ? state_word(m, FACT_MASS_UNIT, span_of(energy->name), line, err) : OMEGAH_OK;
    if (!status)
        status = state(m, FACT_UNIT, find_choice(FACT_UNIT, &limit), line, err);
    return status
               ? status
               : state(m, FACT_SIGNAL,
                       signal_of_words(signal_words_of(span_of(table_heading(table, column[1])))), line, err);
}

/* A file may say what it limits nowhere but in its name. */
static span base_name(const curve_meaning *m)
{
    const char *slash = strrchr(m->name, '/');
    return span_of(slash ? slash + 1 : m->name);
}

static omegah_status conclude_scattering(const curve_meaning *m, int *signal, omegah_error *err)
{
    const unsigned in_name = signal_words_of(base_name(m));
    const unsigned words = m->signal_words & (SAYS_SI | SAYS_SD) || !(in_name & SAYS_SD)
                               ? m->signal_words
                               : m->signal_words | in_name;
    *signal = signal_of_words(words);
    if (*signal != UNSET)
        return OMEGAH_OK;
    *signal = SIGNAL_SI_P;
    if (words & (SAYS_SD | SAYS_OTHER_TARGET))
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s:%d: %s suggests that the signal is not the default, sigma_si_p, but not which of "
                    "omegah's it is; state it with --limit-signal or in a line '# signal: sigma_sd_n'",
                    m->name, m->signal_line ? m->signal_line : 1,
                    words == m->signal_words ? "this heading" : "the file's name");
    return OMEGAH_OK;
}

omegah_status meaning_conclude(const curve_meaning *m, exclusion_curve *curve, curve_units *factor,
                               omegah_error *err)
{
    int fact[FACT_COUNT];
    for (curve_fact f = 0; f < FACT_COUNT; f++) {
        fact[f] = m->stated[f] != UNSET ? m->stated[f] : m->suggested[f];
        const bool matters = f != FACT_CHANNEL || fact[FACT_UNIT] == UNIT_OF_SIGMA_V;
        if (m->stated[f] == UNSET && m->doubted[f] && matters)
            return fail(err, OMEGAH_BAD_INPUT,
                        "%s:%d: this heading leaves the %s in doubt; state it in a line '# %s: ...'", m->name,
                        m->doubted[f], facts[f].key, facts[f].key);
    }
    if (fact[FACT_UNIT] == UNSET)
        return fail(err, OMEGAH_BAD_INPUT,
                    "%s: the unit of the limit is not stated; give --limit-unit, or add a line such as "
                    "'# unit: cm2'",
                    m->name);
    const bool is_sigma_v = fact[FACT_UNIT] == UNIT_OF_SIGMA_V;
    if (fact[FACT_SIGNAL] == UNSET && is_sigma_v)
        fact[FACT_SIGNAL] = SIGNAL_SIGMA_V;
    if (fact[FACT_SIGNAL] == UNSET && conclude_scattering(m, &fact[FACT_SIGNAL], err))
        return OMEGAH_BAD_INPUT;
    if ((fact[FACT_SIGNAL] == SIGNAL_SIGMA_V) != is_sigma_v)
        return fail(err, OMEGAH_BAD_INPUT, "%s: %s is not a unit of %s", m->name, units[fact[FACT_UNIT]].name,
                    signals[fact[FACT_SIGNAL]].name);
    const plain_heading name = heading_made_plain(base_name(m));
    if (is_sigma_v && fact[FACT_CHANNEL] == UNSET &&
        (find_choice(FACT_CHANNEL, &name) > ALL_CHANNELS || heading_has(&name, OTHER_CHANNELS)))
        return fail(
            err, OMEGAH_BAD_INPUT,
            "%s: its name suggests a limit for one final state; state which with --limit-channel or in "
            "a line '# channel: bb', or 'total'",
            m->name);
    if (is_sigma_v && m->odd_channel.text[0])
        return fail(err, OMEGAH_BAD_INPUT, "%s: omegah has no sigma v for the channel %s; it has %s", m->name,
                    m->odd_channel.text, list_choices(FACT_CHANNEL).text);

    curve->signal = (signal_kind)fact[FACT_SIGNAL];
    curve->channel =
        is_sigma_v && fact[FACT_CHANNEL] > ALL_CHANNELS ? &channels[fact[FACT_CHANNEL]].channel : NULL;
    *factor = (curve_units){fact[FACT_MASS_UNIT] == UNSET ? 1 : mass_units[fact[FACT_MASS_UNIT]].size,
                            units[fact[FACT_UNIT]].size, units[fact[FACT_UNIT]].name};
    return OMEGAH_OK;
}
