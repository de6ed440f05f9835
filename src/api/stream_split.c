/* Reads the lines of a text into sections, and asks at the end of each whether a second point has shown. */
#include "api/stream_split.h"

#include "base/constants.h"
#include "base/file.h"
#include "base/number.h"
#include "report/names.h"
#include "spectrum/cards/card.h"

#include <math.h>
#include <string.h>

enum { SPINFO_PROGRAM = 1, SPINFO_ERROR = 4 };

/* A generator repeats its inputs to fewer digits than the card may have, and may put its own M_Z or G_F. */
static const double echo_tolerance = 1e-5, sm_echo_tolerance = 1e-3;

void splitter_start(splitter *s)
{
    memset(s, 0, offsetof(splitter, input));
    for (int block = 0; block < COUNT_OF(s->input); block++)
        for (int i = 0; i < INPUT_INDEX_MAX; i++)
            s->input[block][i] = NAN;
    for (int p = 0; p < PARTICLE_COUNT; p++)
        s->mass[p] = NAN;
}

static void open_section(splitter *s, span name, section_kind kind, bool has_scale)
{
    if (s->count == SECTIONS_MAX)
        return;
    section *added = s->open = &s->item[s->count];
    *added = (section){.kind = kind, .begin = s->content_end, .has_scale = has_scale};
    for (size_t i = 0; i < name.length && i < sizeof added->name - 1; i++)
        added->name[i] = (char)(s->has_blocks ? ascii_upper(name.start[i]) : name.start[i]);
    int earlier = s->count++ - 1;
    while (earlier >= 0 && memcmp(s->item[earlier].name, added->name, sizeof added->name) != 0)
        earlier--;
    added->is_repeat = earlier >= 0;
    if (earlier >= s->fresh && !has_scale)
        s->fresh = earlier + 1;
}

/* `rest` is what follows the word BLOCK. */
static void open_block(splitter *s, span rest)
{
    static const struct {
        const char *name;
        section_kind kind;
    } known[] = {
        {"DCINFO", SECTION_DCINFO},       {"SPINFO", SECTION_SPINFO},       {"MODSEL", SECTION_MODSEL},
        {"SMINPUTS", SECTION_SMINPUTS},   {"MINPAR", SECTION_MINPAR},       {"EXTPAR", SECTION_EXTPAR},
        {"MASS", SECTION_MASS},           {"NMIX", SECTION_NMIX},           {"STOPMIX", SECTION_MIXING_SLHA1},
        {"USQMIX", SECTION_MIXING_SLHA2}, {"DSQMIX", SECTION_MIXING_SLHA2}, {"SELMIX", SECTION_MIXING_SLHA2},
        {"SNUMIX", SECTION_MIXING_SLHA2}};
    if (!s->has_blocks)
        s->count = s->fresh = 0;
    s->has_blocks = true;
    const span name = span_next_word(&rest);
    section_kind kind = SECTION_OTHER;
    for (int i = 0; i < COUNT_OF(known); i++)
        if (span_is(name, known[i].name))
            kind = known[i].kind;
    if (name.length == 0 || span_is(name, "QNUMBERS")) /* there is one of these for each particle */
        return;
    open_section(s, name, kind, kind == SECTION_OTHER && span_next_word(&rest).length > 0);
    if (s->open) {
        s->open->is_for_cards = is_card_block(s->open->name);
        s->open->is_needed = span_is(name, "UMIX") || span_is(name, "VMIX") || span_is(name, "HMIX");
    }
}

/* Counts an entry of the open section, whose value starts `rest`, and keeps that value in `latest`. */
static void compare_entry(section *block, span rest, double tolerance, double *latest)
{
    double value = INFINITY; /* for what is no number */
    parse_double(span_next_word(&rest), &value);
    block->repeated += !isnan(*latest);
    block->changed += fabs(value - *latest) > tolerance * fmin(fabs(value), fabs(*latest));
    *latest = value;
}

static void add_mass(splitter *s, span line)
{
    section *block = s->open;
    block->entries++;
    int code;
    line = span_before(line, "#");
    if (!parse_int(span_next_word(&line), &code))
        return;
    const int p = particle_of_pdg(code);
    block->beyond_higgs |= p != P_W && p != P_H_LIGHT && p != P_H_HEAVY && p != P_A && p != P_H_CHARGED;
    if (p >= 0)
        compare_entry(block, line, echo_tolerance, &s->mass[p]);
}

static void add_entry(splitter *s, span line)
{
    section *block = s->open;
    static const section_kind input_kinds[INPUT_BLOCKS] = {SECTION_MODSEL, SECTION_SMINPUTS, SECTION_MINPAR,
                                                           SECTION_EXTPAR};
    int row = 0;
    while (row < INPUT_BLOCKS && input_kinds[row] != block->kind)
        row++;
    const bool is_input = row < INPUT_BLOCKS;
    if (!is_input && block->kind != SECTION_SPINFO)
        return;
    int index;
    line = span_before(line, "#");
    if (!parse_int(span_next_word(&line), &index) || index < 0 || index >= INPUT_INDEX_MAX)
        return;
    if (!is_input) {
        block->names_program |= index == SPINFO_PROGRAM;
        block->has_error |= index == SPINFO_ERROR;
        return;
    }
    if (block->kind == SECTION_MODSEL && index != 1)
        return;
    block->entries++;
    compare_entry(block, line, block->kind == SECTION_SMINPUTS ? sm_echo_tolerance : echo_tolerance,
                  &s->input[row][index]);
}

/* Whether the line starts as one of a parameter file, YAML or JSON that gives an input. */
static bool names_input(span line)
{
    line = span_after(line, *line.start == '"');
    const span name = span_before(line, " \t=:.\"");
    for (int i = 0; i < input_name_count; i++)
        if (span_equals(name, input_names[i].name))
            return true;
    return span_is(name, "MINPAR") || span_is(name, "EXTPAR");
}

/* A line of a parameter file or of YAML, or what a program printed above its spectrum. */
static size_t add_parameter(splitter *s, span line)
{
    line = span_trim(span_before(line, "#!"));
    if (line.length == 0 || s->has_prose || *line.start == '%' || span_is(line, "..."))
        return 0;
    if (span_is(line, "---")) {
        if (s->count > 0 && !s->document_begin)
            s->document_begin = s->content_end;
        return 0;
    }
    span key = span_before(line, "=:");
    const bool is_yaml = key.length < line.length && line.start[key.length] == ':';
    key = span_next_word(&key);
    span rest = span_skip_blanks(span_after(line, key.length));
    rest = span_after(rest, span_starts_with(rest, "="));
    const span word = span_next_word(&rest);
    double value;
    s->has_prose = !is_yaml && !parse_double(word, &value) && !span_is(key, "sgn");
    if (s->has_prose || is_digit(*line.start)) /* in YAML, an index below a block's name */
        return 0;
    if (s->document_begin)
        return s->document_begin;
    open_section(s, key, SECTION_PARAMETER, false);
    if (s->open) {
        s->open->entries = 1;
        s->open->repeated = s->open->is_repeat;
    }
    return close_section(s);
}

/* A BLOCK statement, of which `rest` follows that word, or the start of a table. */
static size_t add_statement(splitter *s, bool is_block, span rest)
{
    if (!s->has_blocks && !s->has_prose && s->named >= PARAMETERS_OF_A_CARD)
        return s->content_end;
    s->named = 0;
    s->named_begin = s->scanned;
    if (!is_block && s->count > 0 && !s->item[s->count - 1].has_tables) {
        s->open = &s->item[s->count - 1]; /* which is judged anew */
        s->open->has_tables = true;
    }
    const size_t cut = close_section(s);
    if (is_block)
        open_block(s, rest);
    /* A block that the second point has already belongs to a third. */
    return cut || s->fresh <= s->second ? cut : cut_before_second(s, s->count - 1);
}

/* The blocks are over. Returns where a second point starts among them, or else `end`. */
static size_t cut_at_end(splitter *s, size_t end)
{
    size_t cut = close_section(s);
    if (!cut)
        cut = cut_before_second(s, s->count);
    return cut ? cut : end;
}

static size_t add_line(splitter *s, span line)
{
    if (*line.start >= 'A' || *line.start == '"') {
        span rest = span_before(line, "#");
        const span word = span_next_word(&rest);
        const bool is_block = span_is(word, "BLOCK");
        if (is_block || span_starts_with(word, "DECAY") || span_is(word, "XSECTION"))
            return add_statement(s, is_block, rest);
        s->named += names_input(line);
        if (s->has_blocks && s->named >= PARAMETERS_OF_A_CARD)
            return cut_at_end(s, s->named_begin);
    } else if (s->has_blocks && !span_is(span_trim(line), "---")) {
        s->named = 0;
        s->named_begin = s->scanned;
    }
    if (s->open && s->open->kind == SECTION_MASS)
        add_mass(s, line);
    else if (s->open)
        add_entry(s, line);
    return s->has_blocks ? 0 : add_parameter(s, line);
}

size_t splitter_find(splitter *s, span content, bool is_all)
{
    for (span rest = span_after(content, s->scanned), line; span_next_line(&rest, &line);) {
        if (!is_all && line.start + line.length == content.start + content.length)
            return 0; /* the rest of this line has yet to come */
        s->scanned = content.length - rest.length;
        line = span_skip_blanks(line.length > 0 && *line.start == '\xef' ? span_without_bom(line) : line);
        if (line.length == 0 || *line.start == '#')
            continue;
        const size_t cut = add_line(s, line);
        if (cut)
            return cut;
        s->content_end = s->scanned;
    }
    return is_all ? cut_at_end(s, 0) : 0;
}
