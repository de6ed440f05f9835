#include "api/stream_split.h"

#include "base/constants.h"
#include "base/file.h"
#include "base/number.h"

#include <math.h>
#include <string.h>

enum {
    MASSES_OF_A_SPECTRUM = 10, /* a MASS block with fewer entries overrides some, or belongs to a card */
    PARAMETERS_OF_A_CARD = 3,  /* fewer repeated lines are a slip, which the reader of the file names */
    BLOCKS_OF_A_PROGRAM = 2,   /* such as SOFTSUSY, which may stand between SPINFO and the inputs */
    SPINFO_PROGRAM = 1,
    SPINFO_ERROR = 4
};

/* A generator repeats its inputs to fewer digits than the card may have. */
static const double echo_tolerance = 1e-5;

void splitter_start(splitter *s)
{
    memset(s, 0, offsetof(splitter, input));
    for (int block = 0; block < COUNT_OF(s->input); block++)
        for (int i = 0; i < INPUT_INDEX_MAX; i++)
            s->input[block][i] = NAN;
}

/* ---- Judging ---- */

/* What a run of sections holds. */
typedef struct {
    bool info, error, model, masses, mixing;
    int inputs, repeated, changed;
} contents;

static contents contents_of(const section *first, const section *end)
{
    contents c = {0};
    for (const section *one = first; one < end; one++) {
        c.info |= one->names_program;
        c.error |= one->has_error;
        c.model |= one->kind == SECTION_MODSEL && one->entries > 0;
        c.masses |= one->kind == SECTION_MASS && one->entries >= MASSES_OF_A_SPECTRUM;
        c.mixing |= one->kind == SECTION_NMIX;
        c.changed += one->changed;
        if (one->kind == SECTION_MINPAR || one->kind == SECTION_EXTPAR || one->kind == SECTION_PARAMETER) {
            c.inputs += one->entries;
            c.repeated += one->repeated;
        }
    }
    return c;
}

static bool are_two_points(contents a, contents b, bool has_blocks)
{
    const bool repeats_most = 2 * b.repeated > a.inputs;
    if (!has_blocks)
        return repeats_most && b.repeated >= PARAMETERS_OF_A_CARD;
    const bool two_programs = a.info && b.info, a_is_card = !a.info && !a.masses;
    if (a.masses && b.masses && (two_programs || (a.mixing && b.mixing)))
        return true;
    if (two_programs && (b.error || (a.error && !a.masses)))
        return true;
    const bool restates_inputs = b.inputs > 0 && (a.inputs > 0 || a.masses) &&
                                 (two_programs || (a.model && b.model) || (a_is_card && repeats_most));
    /* A card above or below the spectrum that was made from it is the same point. */
    return restates_inputs &&
           (b.changed > 0 || (a_is_card && !b.info) || (a.masses && b.inputs > b.repeated));
}

static bool opens_like_first(const splitter *s, int i)
{
    return strcmp(s->item[i].name, s->item[0].name) == 0;
}

/* The first repeat with which a second point could start. The last section must be one. */
static int first_repeat(const splitter *s)
{
    int start = s->fresh;
    while (!s->item[start].is_repeat || s->item[start].has_scale)
        start++;
    /* What stands before the block that opened the first point overrides that point, unless it is one of the
     * blocks that programs write in any order. */
    bool overrides = false;
    for (int i = start; i < s->count; i++) {
        const section_kind kind = s->item[i].kind;
        if (overrides && opens_like_first(s, i))
            return i;
        overrides |= kind == SECTION_OTHER || kind == SECTION_EXTPAR || kind == SECTION_MASS ||
                     kind == SECTION_NMIX || kind == SECTION_SFERMION_MIXING;
        if (i == start && opens_like_first(s, i))
            break;
    }
    return start;
}

/* Whether a block that the first point lacks, and that stands just above the repeats, opens the second. */
static bool opens_a_point(const section *one, bool points_start_alike)
{
    const section_kind kind = one->kind;
    return one->names_program || kind == SECTION_DCINFO ||
           (!points_start_alike && (kind == SECTION_MODSEL || kind == SECTION_SFERMION_MIXING));
}

/* The section with which a second point would start. */
static int likely_start(const splitter *s)
{
    int start = first_repeat(s);
    for (int i = start - 1; i > 0 && s->item[i].has_scale && !opens_like_first(s, start); i--)
        if (opens_like_first(s, i))
            start = i;
    const bool start_alike = opens_like_first(s, start);
    for (int i = start - 1; i >= s->fresh && start - i <= BLOCKS_OF_A_PROGRAM + 1; i--) {
        const section *one = &s->item[i];
        if (one->is_repeat || one->has_tables)
            break;
        if (opens_a_point(one, start_alike))
            start = i;
        else if (one->kind != SECTION_OTHER)
            break;
    }
    return start;
}

/* Ends the open section. Returns where a second point starts, if that is clear by now; else 0. */
static size_t close_section(splitter *s)
{
    const section *last = s->open;
    s->open = NULL;
    if (!last || !last->is_repeat || last->kind == SECTION_OTHER)
        return 0;
    const section *start = &s->item[likely_start(s)];
    return are_two_points(contents_of(s->item, start), contents_of(start, last + 1), s->has_blocks)
               ? start->begin
               : 0;
}

/* ---- Reading lines ---- */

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
    } known[] = {{"DCINFO", SECTION_DCINFO},
                 {"SPINFO", SECTION_SPINFO},
                 {"MODSEL", SECTION_MODSEL},
                 {"SMINPUTS", SECTION_SMINPUTS},
                 {"MINPAR", SECTION_MINPAR},
                 {"EXTPAR", SECTION_EXTPAR},
                 {"MASS", SECTION_MASS},
                 {"NMIX", SECTION_NMIX},
                 {"USQMIX", SECTION_SFERMION_MIXING},
                 {"DSQMIX", SECTION_SFERMION_MIXING},
                 {"SELMIX", SECTION_SFERMION_MIXING},
                 {"SNUMIX", SECTION_SFERMION_MIXING}};
    if (!s->has_blocks)
        s->count = s->fresh = 0;
    s->has_blocks = true;
    const span name = span_next_word(&rest);
    section_kind kind = SECTION_OTHER;
    for (int i = 0; i < COUNT_OF(known); i++)
        if (span_is(name, known[i].name))
            kind = known[i].kind;
    if (!span_is(name, "QNUMBERS")) /* there is one for each particle */
        open_section(s, name, kind, kind == SECTION_OTHER && span_next_word(&rest).length > 0);
}

static void add_entry(splitter *s, span line)
{
    section *block = s->open;
    block->entries += block->kind == SECTION_MASS;
    const bool is_input =
        block->kind == SECTION_MODSEL || block->kind == SECTION_MINPAR || block->kind == SECTION_EXTPAR;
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
    double value = INFINITY; /* for what is no number */
    parse_double(span_next_word(&line), &value);
    double *latest = &s->input[block->kind == SECTION_MODSEL   ? 0
                               : block->kind == SECTION_MINPAR ? 1
                                                               : 2][index];
    block->entries++;
    block->repeated += !isnan(*latest);
    block->changed += fabs(value - *latest) > echo_tolerance * fmin(fabs(value), fabs(*latest));
    *latest = value;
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

static size_t add_line(splitter *s, span line)
{
    if (*line.start >= 'A') {
        span rest = span_before(line, "#");
        const span word = span_next_word(&rest);
        const bool is_block = span_is(word, "BLOCK");
        const bool is_table = span_starts_with(word, "DECAY") || span_is(word, "XSECTION");
        const size_t cut = is_block || is_table ? close_section(s) : 0;
        if (is_table && s->count > 0)
            s->item[s->count - 1].has_tables = true;
        if (is_block)
            open_block(s, rest);
        if (is_block || is_table)
            return cut;
    }
    if (s->open)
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
    return is_all ? close_section(s) : 0;
}
