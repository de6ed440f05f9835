/* Sorts a scan's points by how they are shaded, and names each shade for the key. */
#include "cli/picture.h"
#include "cli/plot_layers.h"
#include "cli/typeset.h"

#include <math.h>

/* So many of a column's texts get a colour each, the commonest first. The template has as many colours. */
enum { NAMED_MAX = 8 };

/* In the order of drawing. The template knows them by these roles. */
enum {
    NO_SPECTRUM,
    CHARGED,
    NO_VALUE,
    VALUE,
    NAMED,
    OTHERS = NAMED + NAMED_MAX,
    NOT_JUDGED,
    ALLOWED,
    SHADES
};
static const char *const roles[SHADES] = {
    [NO_SPECTRUM] = "no_spectrum", [CHARGED] = "charged",       [NO_VALUE] = "no_value", [VALUE] = "value",
    [OTHERS] = "others",           [NOT_JUDGED] = "not_judged", [ALLOWED] = "allowed"};

typedef struct {
    const sample_list *list;
    bool by_number;
    int named[NAMED_MAX]; /* words of the list */
    int named_count;
} shading;

static void choose_named(shading *how)
{
    const sample_list *list = how->list;
    size_t uses[WORDS_MAX + 1] = {0};
    for (const sample *s = list->item; s < list->item + list->count; s++)
        if (sample_has_place(s) && s->kind == SAMPLE_NEUTRAL_LSP && s->word != WORD_NONE)
            uses[s->word]++;
    while (how->named_count < NAMED_MAX) {
        int commonest = 0;
        for (int w = 1; w < list->word_count; w++)
            commonest = uses[w] > uses[commonest] ? w : commonest;
        if (uses[commonest] == 0)
            break;
        uses[commonest] = 0;
        how->named[how->named_count++] = commonest;
    }
}

/* SHADES for a point that is not drawn. */
static int shade_of(const shading *how, const sample *s)
{
    if (!sample_has_place(s))
        return SHADES;
    if (s->kind != SAMPLE_NEUTRAL_LSP)
        return s->kind == SAMPLE_CHARGED_LSP ? CHARGED : NO_SPECTRUM;
    if (!how->list->column[AXIS_COLOUR])
        return VALUE;
    if (how->by_number)
        return isnan(s->at[AXIS_COLOUR]) ? NO_VALUE : VALUE;
    if (s->word == WORD_NONE)
        return !how->list->verdict ? NO_VALUE : s->judged ? ALLOWED : NOT_JUDGED;
    for (int i = 0; i < how->named_count; i++)
        if (how->named[i] == s->word)
            return NAMED + i;
    return OTHERS;
}

static void write_point(FILE *out, const sample *s, const axis ax[AXIS_COUNT], bool grid)
{
    fprintf(out, "%.10g\t%.10g\t%.7g", s->at[AXIS_X], s->at[AXIS_Y],
            isnan(s->at[AXIS_COLOUR]) ? 0 : s->at[AXIS_COLOUR]);
    for (axis_role a = AXIS_X; grid && a <= AXIS_Y; a++) {
        const double index = (double)axis_index(&ax[a], s->at[a]);
        fprintf(out, "\t%.10g\t%.10g", axis_at(&ax[a], index - 0.5), axis_at(&ax[a], index + 0.5));
    }
    fputc('\n', out);
}

void write_shades(draft *script, const sample_list *list, const axis ax[AXIS_COUNT], bool grid)
{
    FILE *out = script->stream;
    shading how = {list,
                   .by_number = list->column[AXIS_COLOUR] && !list->verdict && ax[AXIS_COLOUR].count > 0};
    choose_named(&how);
    bool present[SHADES + 1] = {false};
    for (const sample *s = list->item; s < list->item + list->count; s++)
        present[shade_of(&how, s)] = true;
    int written = 0;
    for (int shade = 0; shade < SHADES; shade++) {
        if (!present[shade])
            continue;
        fprintf(out, "role_%d = '%s'\n", ++written, roles[shade] ? roles[shade] : "named");
        if (!roles[shade]) {
            char variable[32];
            snprintf(variable, sizeof variable, "name_%d", written);
            picture_label(script, variable, list->word[how.named[shade - NAMED]],
                          list->verdict ? typeset_constraints : typeset_particle);
        }
        fprintf(out, "$shade_%d << END\n", written);
        for (const sample *s = list->item; s < list->item + list->count; s++)
            if (shade_of(&how, s) == shade)
                write_point(out, s, ax, grid);
        fputs("END\n", out);
    }
    fprintf(out, "shades = %d\nby_number = %d\nverdict = %d\n", written, how.by_number, list->verdict);
}
