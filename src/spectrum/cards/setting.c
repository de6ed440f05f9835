/* What a key means. */
#include "spectrum/cards/setting.h"

#include "base/constants.h"
#include "base/number.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SETTINGS_MAX = 2000 };

typedef struct {
    char name[12];
    setting_target target;
    int rank, highest; /* the number of indices, and their limit; 0 for none */
} known_block;

// clang-format off
static const known_block known_blocks[] = {
    {"SMINPUTS", TARGET_SM, 1, 24}, {"WEAKANGLE", TARGET_SM, 1, 1},
    {"MODSEL", TARGET_CARD, 1, 0}, {"MINPAR", TARGET_CARD, 1, 0}, {"EXTPAR", TARGET_CARD, 1, 0},
    {"QEXTPAR", TARGET_CARD, 1, 0}, {"SU_ALGO", TARGET_CARD, 1, 0}, {"SOFTSUSY", TARGET_CARD, 1, 0},
    {"SPHENOINPUT", TARGET_CARD, 1, 0},
    {"MASS", TARGET_RESULT, 1, 0}, {"ALPHA", TARGET_RESULT, 0, 0}, {"FRALPHA", TARGET_RESULT, 1, 1},
    {"HMIX", TARGET_RESULT, 1, 0}, {"MSOFT", TARGET_RESULT, 1, 49}, {"GAUGE", TARGET_RESULT, 1, 3},
    {"NMIX", TARGET_RESULT, 2, 4}, {"UMIX", TARGET_RESULT, 2, 2}, {"VMIX", TARGET_RESULT, 2, 2},
    {"STOPMIX", TARGET_RESULT, 2, 2}, {"SBOTMIX", TARGET_RESULT, 2, 2}, {"STAUMIX", TARGET_RESULT, 2, 2},
    {"USQMIX", TARGET_RESULT, 2, 6}, {"DSQMIX", TARGET_RESULT, 2, 6}, {"SELMIX", TARGET_RESULT, 2, 6},
    {"SNUMIX", TARGET_RESULT, 2, 3},
    {"AU", TARGET_RESULT, 2, 3}, {"AD", TARGET_RESULT, 2, 3}, {"AE", TARGET_RESULT, 2, 3},
    {"TU", TARGET_RESULT, 2, 3}, {"TD", TARGET_RESULT, 2, 3}, {"TE", TARGET_RESULT, 2, 3},
    {"YU", TARGET_RESULT, 2, 3}, {"YD", TARGET_RESULT, 2, 3}, {"YE", TARGET_RESULT, 2, 3},
};
// clang-format on

static const known_block *find_block(const char *name)
{
    for (int i = 0; i < COUNT_OF(known_blocks); i++)
        if (strcmp(known_blocks[i].name, name) == 0)
            return &known_blocks[i];
    return NULL;
}

omegah_status setting_fail(const setting *s, const char *file, omegah_error *err, const char *format, ...)
{
    char reason[600];
    va_list args;
    va_start(args, format);
    vformat_portable(reason, sizeof reason, format, args);
    va_end(args);
    if (s->line > 0)
        return fail(err, OMEGAH_BAD_INPUT, "%s:%d: %s: %s", file, s->line, s->key, reason);
    return fail(err, OMEGAH_USAGE, "%s%scannot set %s: %s", file ? file : "", file ? ": " : "", s->key,
                reason);
}

static omegah_status fail_misspelt(const setting *s, const char *file, const char *what,
                                   const suggestion *nearest, omegah_error *err)
{
    if (nearest->best)
        return setting_fail(s, file, err, "there is no such %s; did you mean %s?", what, nearest->best);
    return setting_fail(s, file, err,
                        "there is no such %s; a key is a name such as MG1 or Mtp, or an SLHA entry such as "
                        "MINPAR.1",
                        what);
}

omegah_status setting_check_block(const setting *s, const slha *doc, omegah_error *err)
{
    if (find_block(s->entry.block) || slha_next_block(doc, s->entry.block, NULL))
        return OMEGAH_OK;
    suggestion nearest = {.typed = span_of(s->entry.block)};
    for (int i = 0; i < COUNT_OF(known_blocks); i++)
        suggestion_offer(&nearest, known_blocks[i].name);
    for (int b = 0; b < doc->block_count; b++)
        if (doc->block[b].name[0])
            suggestion_offer(&nearest, doc->block[b].name);
    return fail_misspelt(s, doc->name, "block", &nearest, err);
}

static bool resolve_name(setting *s)
{
    for (int i = 0; i < input_name_count && !s->input; i++)
        if (strcmp(input_names[i].name, s->key) == 0)
            s->input = &input_names[i];
    const model_parameter *p = s->parameter = model_parameter_find(span_of(s->key));
    if (s->input) {
        s->target = TARGET_CARD;
        s->entry = slha_key_of(s->input->in_minpar ? "MINPAR" : "EXTPAR", 1, s->input->index, 0);
    } else if (p) {
        s->target = p - model_parameters < SM_PARAMETER_COUNT ? TARGET_SM : TARGET_RESULT;
        s->entry = slha_key_of(p->block, p->rank, p->index[0], p->index[1]);
    }
    return s->input || p;
}

static omegah_status resolve_key(setting *s, const char *file, omegah_error *err)
{
    if (resolve_name(s)) {
        if (s->parameter && !s->parameter->block[0])
            return setting_fail(s, file, err, "it is computed from other parameters");
        return OMEGAH_OK;
    }
    const bool parsed = slha_key_parse(span_of(s->key), &s->entry);
    const known_block *block = parsed ? find_block(s->entry.block) : NULL;
    if (!block && (!parsed || s->entry.rank == 0)) {
        suggestion nearest = {.typed = span_of(s->key)};
        for (int i = 0; i < input_name_count; i++)
            suggestion_offer(&nearest, input_names[i].name);
        model_parameter_suggest(&nearest);
        return fail_misspelt(s, file, "parameter", &nearest, err);
    }
    s->target = block ? block->target : TARGET_CARD;
    if (!block)
        return OMEGAH_OK;
    static const char *const forms[] = {"", ".i", ".i.j"};
    if (s->entry.rank != block->rank)
        return setting_fail(s, file, err, "an entry of this block is written %s%s", block->name,
                            forms[block->rank]);
    for (int i = 0; i < block->rank; i++)
        if (s->entry.index[i] < 0 ||
            (block->highest > 0 && (s->entry.index[i] == 0 || s->entry.index[i] > block->highest)))
            return setting_fail(s, file, err, "block %s has no such entry", block->name);
    return OMEGAH_OK;
}

static bool is_same_entry(const slha_key *a, const slha_key *b)
{
    return strcmp(a->block, b->block) == 0 && memcmp(a->index, b->index, sizeof a->index) == 0;
}

static omegah_status resolve_value(setting *s, span value, const char *file, omegah_error *err)
{
    const slha_key sign = SLHA_KEY1("MINPAR", MIN_SIGN_MU);
    if (is_same_entry(&s->entry, &sign) && (span_is(value, "+") || span_is(value, "-")))
        s->value = *value.start == '-' ? -1 : 1;
    else if (value.length == 0)
        return setting_fail(s, file, err, "the value is missing");
    else if (!parse_double(value, &s->value))
        return setting_fail(s, file, err, "'%s' is not a finite number", excerpt_of(value).text);
    return OMEGAH_OK;
}

omegah_status settings_add(settings *list, span key, span value, const char *file, int line,
                           omegah_error *err)
{
    setting s = {.line = line};
    snprintf(s.key, sizeof s.key, "%.*s", (int)sizeof s.key - 1, excerpt_of(key).text);
    omegah_status status = resolve_key(&s, file, err);
    if (!status)
        status = resolve_value(&s, value, file, err);
    if (status)
        return status;
    for (int i = 0; i < list->count && line > 0; i++)
        if (is_same_entry(&list->item[i].entry, &s.entry))
            return setting_fail(&s, file, err, "it was given already on line %d", list->item[i].line);
    if (list->count == SETTINGS_MAX)
        return setting_fail(&s, file, err, "more than the limit of %d settings", SETTINGS_MAX);
    if (list->count == list->capacity) {
        const int capacity = 2 * list->capacity + 32;
        setting *grown = realloc(list->item, (size_t)capacity * sizeof *grown);
        if (!grown)
            return fail_no_memory(err);
        list->item = grown;
        list->capacity = capacity;
    }
    list->item[list->count++] = s;
    return OMEGAH_OK;
}

omegah_status settings_add_overrides(settings *list, const char *const *overrides, int count,
                                     omegah_error *err)
{
    omegah_status status = OMEGAH_OK;
    for (int i = 0; i < count && !status; i++) {
        const char *equals = strchr(overrides[i], '=');
        if (!equals)
            return fail(err, OMEGAH_USAGE, "an override is written KEY=VALUE, not '%s'",
                        excerpt_of(span_of(overrides[i])).text);
        const span key = {overrides[i], (size_t)(equals - overrides[i])};
        status = settings_add(list, span_trim(key), span_trim(span_of(equals + 1)), NULL, 0, err);
    }
    return status;
}
