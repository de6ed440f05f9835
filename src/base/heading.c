#include "base/heading.h"

#include "base/constants.h"

#include <string.h>

plain_heading heading_made_plain(span heading)
{
    static const char *const spelt[][2] = {{"\xc2\xb2", "2"},
                                           {"\xc2\xb3", "3"},
                                           {"\xc2\xb9", "1"},
                                           {"\xe2\x81\xbb", "-"},
                                           {"\xe2\x88\x92", "-"},
                                           {"\xe2\x80\x93", "-"},
                                           {"\xc2\xa0", " "},
                                           {"\xcf\x83", "sigma"},
                                           {"\xcf\x81", "rho"},
                                           {"\\mathrm", ""},
                                           {"\\text", ""},
                                           {"\\rm", ""},
                                           {"\\,", " "},
                                           {"**", ""},
                                           {"^", ""},
                                           {"$", ""},
                                           {"{", ""},
                                           {"}", ""},
                                           {"\\", ""}};
    plain_heading plain;
    size_t length = 0;
    while (heading.length > 0 && length < sizeof plain.text - sizeof "sigma") {
        int i = 0;
        while (i < COUNT_OF(spelt) && !span_starts_with(heading, spelt[i][0]))
            i++;
        const char c = heading.start[0];
        if (i == COUNT_OF(spelt))
            plain.text[length++] = (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
        else
            for (const char *letter = spelt[i][1]; *letter; letter++)
                plain.text[length++] = *letter;
        heading = span_after(heading, i < COUNT_OF(spelt) ? strlen(spelt[i][0]) : 1);
    }
    plain.text[length] = '\0';
    return plain;
}

static bool is_word_character(char c)
{
    return is_digit(c) || (c >= 'a' && c <= 'z');
}

static const char *find_word(const char *all, span word)
{
    for (const char *start = all; *start; start++) {
        size_t i = 0;
        while (i < word.length &&
               (start[i] == word.start[i] || (word.start[i] == ' ' && (start[i] == '-' || start[i] == '_'))))
            i++;
        if (i == word.length && !(start > all && is_word_character(start[-1])) &&
            !is_word_character(start[i]))
            return start;
    }
    return NULL;
}

const char *heading_find(const plain_heading *heading, const char *word)
{
    return find_word(heading->text, span_of(word));
}

bool heading_has(const plain_heading *heading, const char *words)
{
    for (span rest = span_of(words), word; span_next_item(&rest, '|', &word);)
        if (find_word(heading->text, word))
            return true;
    return false;
}

const energy_unit *heading_energy_unit(const plain_heading *heading, bool is_title)
{
    static const energy_unit units[] = {{"GeV", 1}, {"TeV", 1e3}, {"MeV", 1e-3}, {"keV", 1e-6}, {"eV", 1e-9}};
    for (const energy_unit *unit = units; unit < units + COUNT_OF(units); unit++) {
        const char *at = heading_find(heading, heading_made_plain(span_of(unit->name)).text);
        const ptrdiff_t before = at ? at - heading->text : 0;
        if (at && (!is_title || (before >= 1 && strchr("[(/_", at[-1])) ||
                   (before >= 3 && strncmp(at - 3, "in ", 3) == 0)))
            return unit;
    }
    return NULL;
}

bool heading_is_scaled(const plain_heading *heading)
{
    return heading_has(heading, "log|log10|ln|lg") || strstr(heading->text, "log10") ||
           strstr(heading->text, "10-") || strstr(heading->text, "1e-");
}
