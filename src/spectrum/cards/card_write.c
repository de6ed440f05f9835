/* A card as text. Generators read SLHA more narrowly than people write it: they depend on the order of the
 * blocks and on the first column, and C++ reads 1.2D-5 as 1.2. So every line is written anew. */
#include "spectrum/cards/card.h"

#include "base/number.h"

/* SPheno loses the line after one that has no comment, so every line gets one. */
static void end_line(const char *comment, text *out)
{
    text_printf(out, "   # %s\n", comment[0] ? comment : "input");
}

/* Whole numbers have no point, since a switch is read as an integer. */
static void write_number(double value, text *out)
{
    if (fabs(value) < 1e9 && value == floor(value))
        text_printf(out, "   %d", (int)value);
    else
        text_printf(out, "   %s", exact_number(value).text);
}

static void write_entry(int index, double value, const char *comment, text *out)
{
    if (!is_given(value))
        return;
    text_printf(out, " %5d", index);
    write_number(value, out);
    end_line(comment, out);
}

/* The document's lines of a block, except those with an index from `first` to `last`. */
static void write_lines(const slha *doc, const char *block, int first, int last, text *out)
{
    slha_cursor cursor = slha_entries(doc, slha_key_of(block, 0, 0, 0));
    for (const slha_entry *entry; (entry = slha_next_entry(&cursor));) {
        if (entry->integers > 0 && entry->index[0] >= first && entry->index[0] <= last)
            continue;
        span rest = slha_entry_text(doc, entry, 0);
        for (span word; (word = span_next_word(&rest)).length > 0;) {
            double value;
            if (parse_double(word, &value)) {
                write_number(value, out);
            } else {
                text_puts(out, " ");
                text_append_printable(out, word);
            }
        }
        end_line("", out);
    }
}

static void write_sm_inputs(const card *c, const char *prefix, text *out)
{
    double inverse_alpha = 1 / c->sm.alpha_em;
    slha_optional_number(c->doc, SLHA_KEY1("SMINPUTS", 1), &inverse_alpha, NULL); /* to the last digit */
    text_printf(out, "BLOCK %sSMINPUTS   # Standard Model inputs\n", prefix);
    write_entry(1, inverse_alpha, "1/alpha_em(M_Z)", out);
    write_entry(2, c->sm.g_fermi, "G_F", out);
    write_entry(3, c->sm.alpha_s, "alpha_s(M_Z)", out);
    write_entry(4, c->sm.mz, "M_Z", out);
    write_entry(5, c->sm.mb_mb, "m_b(m_b)", out);
    write_entry(6, c->sm.mt_pole, "top pole mass", out);
    write_entry(7, c->sm.mtau, "tau mass", out);
    write_lines(c->doc, "SMINPUTS", 1, 7, out);
}

static void write_main_blocks(const card *c, const char *prefix, text *out)
{
    static const char *const models[] = {
        [CARD_WEAK] = "weak-scale MSSM", [CARD_SUGRA] = "SUGRA", [CARD_GMSB] = "GMSB", [CARD_AMSB] = "AMSB"};
    text_printf(out, "BLOCK %sMODSEL   # model\n", prefix);
    if (c->kind != CARD_OTHER)
        write_entry(1, c->kind, models[c->kind], out);
    write_lines(c->doc, "MODSEL", 1, c->kind != CARD_OTHER, out);
    write_sm_inputs(c, prefix, out);

    text_printf(out, "BLOCK %sMINPAR   # inputs\n", prefix);
    for (int i = 0; i < MINPAR_SIZE; i++)
        write_entry(i, c->minpar[i], i == MIN_TAN_BETA ? "tb" : "", out);
    write_lines(c->doc, "MINPAR", 0, MINPAR_SIZE - 1, out);

    bool extended = slha_has_entries(c->doc, "EXTPAR");
    for (int i = 0; i < EXTPAR_SIZE; i++)
        extended |= is_given(c->extpar[i]);
    if (!extended)
        return;
    text_printf(out, "BLOCK %sEXTPAR   # inputs\n", prefix);
    for (int i = 0; i < EXTPAR_SIZE; i++)
        write_entry(i, c->extpar[i], i == EXT_MHD2 || i == EXT_MHU2 ? "" : extpar_name(i), out);
    write_lines(c->doc, "EXTPAR", 0, EXTPAR_SIZE - 1, out);
}

static void write_block(const card *c, const char *prefix, const char *name, text *out)
{
    if (!slha_has_entries(c->doc, name))
        return;
    const double scale = slha_scale(c->doc, slha_key_of(name, 0, 0, 0));
    text_printf(out, "BLOCK %s", prefix);
    text_append_printable(out, span_of(name));
    if (scale > 0)
        text_printf(out, " Q= %s", exact_number(scale).text);
    text_puts(out, "\n");
    write_lines(c->doc, name, 1, 0, out);
}

void card_write(const card *c, text *out)
{
    write_main_blocks(c, "", out);
}

void card_write_block(const card *c, const char *name, text *out)
{
    write_block(c, "", name, out);
}

void card_write_prefixed(const card *c, const char *prefix, text *out)
{
    write_main_blocks(c, prefix, out);
    for (int b = 0; b < c->doc->block_count; b++) {
        const slha_block *block = &c->doc->block[b];
        if (!is_main_card_block(block->name) && block == slha_next_block(c->doc, block->name, NULL))
            write_block(c, prefix, block->name, out);
    }
}
