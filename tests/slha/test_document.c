#include "support/check.h"

#include "base/constants.h"
#include "slha/slha.h"
#include "support/contains.h"
#include "support/spectrum.h"

#include <math.h>
#include <string.h>

static double number_at(const slha *doc, slha_key key)
{
    double value = NAN;
    omegah_error err;
    if (slha_number(doc, key, &value, &err) != OMEGAH_OK)
        fail_msg("%s", err.message);
    return value;
}

static void syntax_as_people_write_it_is_read(void **state)
{
    (void)state;
    slha *doc = document_of_text("\xef\xbb\xbfWelcome to a generator\n"
                                 "bLoCk\tmodsel#no blank\r\n"
                                 "\t1 1 sugra\r\n"
                                 "  Block AU q = 1d3 with words\n"
                                 "3 3 -2.5D+02 7.19+165#junk\n"
                                 "DECAY 1000023 2.5e-2\n"
                                 "  3 3 5 5\n"
                                 "Block\n"
                                 "  3 3 6\n"
                                 "XSECTION 1.3e4 2212 2212 2 1000022 1000022\n"
                                 "  3 3 7\n"
                                 "BLOCK\xc2\xa0"
                                 "ALPHA\xc2\xa0\n"
                                 "\xc2\xa0-0.1\xc2\xa0");
    assert_close(number_at(doc, SLHA_KEY1("MODSEL", 1)), 1, 0);
    assert_close(number_at(doc, SLHA_KEY2("AU", 3, 3)), -250, 0);
    assert_close(number_at(doc, SLHA_KEY0("ALPHA")), -0.1, 0);
    assert_close(slha_scale(doc, SLHA_KEY0("AU")), 1000, 0);
    assert_int_equal(slha_find(doc, SLHA_KEY2("AU", 3, 3))->line, 5);
    double width = 0;
    assert_non_null(slha_decay_table(doc, 1000023, &width));
    assert_close(width, 0.025, 0);
    assert_null(slha_decay_table(doc, 1000022, &width));
    slha_free(doc);
}

static void the_nearest_scale_is_used_and_repeats_are_merged(void **state)
{
    (void)state;
    slha *doc = document_of_text("BLOCK HMIX Q= 2e16\n 1 16\n 3 16\n"
                                 "BLOCK HMIX Q= 1000\n 1 30\n 2 31\n"
                                 "BLOCK HMIX Q= 91\n 1 2\n"
                                 "BLOCK HMIX Q= 1000.001\n 1 32\n");
    slha_key key = SLHA_KEY1("HMIX", 1);
    assert_close(number_at(doc, key), 2, 0);
    key.scale = 400; /* nearer to 91 in difference, to 1000 in ratio */
    assert_close(number_at(doc, key), 32, 0);
    key.index[0] = 2;
    assert_close(number_at(doc, key), 31, 0);
    key.index[0] = 3;
    assert_null(slha_find(doc, key));
    slha_free(doc);
}

static void a_bad_value_is_named_with_its_line(void **state)
{
    (void)state;
    slha *doc = document_of_text("BLOCK MASS\n 1 NaN\n 2 {{M}}\n 3\n 4 1,5\n 5 *****\n");
    static const struct {
        slha_key key;
        omegah_status status;
        const char *message;
    } cases[] = {
        {{"MASS", 1, {1}, 0}, OMEGAH_UNPHYSICAL, "text:2: MASS 1 is 'NaN', which is not a finite number"},
        {{"MASS", 1, {2}, 0}, OMEGAH_BAD_INPUT, "text:3: MASS 2 is '{{M}}', which is not a number"},
        {{"MASS", 1, {3}, 0}, OMEGAH_BAD_INPUT, "text:4: MASS 3 has no value"},
        {{"MASS", 1, {4}, 0}, OMEGAH_BAD_INPUT, "text:5: MASS 4 is '1,5', which is not a number"},
        {{"MASS", 1, {5}, 0}, OMEGAH_UNPHYSICAL, "text:6: MASS 5 is '*****', which is not a finite number"},
        {{"MASS", 1, {6}, 0}, OMEGAH_BAD_INPUT, "text:1: entry MASS 6 is missing"},
        {{"NMIX", 2, {1, 1}, 0}, OMEGAH_BAD_INPUT, "text: block NMIX is missing"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        double value;
        omegah_error err;
        assert_int_equal(slha_number(doc, cases[i].key, &value, &err), cases[i].status);
        assert_string_equal(err.message, cases[i].message);
    }
    slha_free(doc);
}

static void an_event_header_keeps_the_line_numbers_of_its_file(void **state)
{
    (void)state;
    slha *doc = document_of_text("<LesHouchesEvents>\n<card>\nBLOCK MASS\n 6 1\n</card>\n<slha>\n<![CDATA[\n"
                                 "BLOCK MASS\n 25 125\n]]>\n</slha>\n<init>\n 25 1\n");
    assert_true(doc->embedded);
    assert_close(number_at(doc, SLHA_KEY1("MASS", 25)), 125, 0);
    assert_int_equal(slha_find(doc, SLHA_KEY1("MASS", 25))->line, 9);
    assert_int_equal(doc->entry_count, 1);
    slha_free(doc);
}

static void assert_unreadable(const char *head, const char *repeated, int times, const char *words)
{
    text t = {0};
    text_puts(&t, head);
    for (int i = 0; i < times; i++)
        text_puts(&t, repeated);
    slha *doc;
    omegah_error err;
    assert_int_equal(slha_parse_owned(&t, "text", &doc, &err), OMEGAH_BAD_INPUT);
    assert_null(doc);
    assert_contains(err.message, words);
}

static void what_is_not_slha_or_too_big_is_refused(void **state)
{
    (void)state;
    assert_unreadable("", " \n", 2, "empty");
    assert_unreadable("blockade\n", "", 0, "no line starts with BLOCK");
    assert_unreadable("<html>\n", "", 0, "no <slha> header");
    assert_unreadable("<header>\n<slha>\nBLOCK MASS\n", "", 0, "text:2: <slha> is never closed");
    assert_unreadable("BLOCK A\n", "#", SLHA_LINE_MAX + 1, "text:2: line longer than the limit");
    assert_unreadable("", "BLOCK A\n", SLHA_BLOCKS_MAX + 1, "text:10001: more than the limit");
    assert_unreadable("BLOCK A\n", " 1\n", SLHA_ENTRIES_MAX + 1, "text:200002: more than the limit");
}

static void keys_are_read_from_their_dotted_form(void **state)
{
    (void)state;
    slha_key key;
    assert_true(slha_key_parse(span_of("nmix.1.2"), &key));
    assert_string_equal(slha_key_text(key).text, "NMIX 1 2");
    assert_true(slha_key_parse(span_of("ALPHA"), &key) && key.rank == 0);
    static const char *const bad[] = {"", ".1", "MASS.", "MASS.x", "MASS..1", "1A", "A B", "A.1.2.3.4"};
    for (int i = 0; i < COUNT_OF(bad); i++)
        assert_false(slha_key_parse(span_of(bad[i]), &key));
}

static void changes_are_written_and_leave_the_original_alone(void **state)
{
    (void)state;
    slha *original =
        document_of_text("Block minpar # inputs\n   1 100 # m0\nDECAY 6 1.5 # top\r\n\t1 2 5 24\r\n"
                         "Block gone\n 1 1\n");
    slha *doc = slha_copy(original);
    slha_set(doc, SLHA_KEY1("MINPAR", 1), 107, NULL);
    slha_set_int(doc, SLHA_KEY1("MINPAR", 4), -1, "sign\nBLOCK MASS");
    slha_set(doc, SLHA_KEY1("MINPAR", 5), 0, NULL);
    slha_remove(doc, SLHA_KEY1("MINPAR", 5));
    slha_remove_block(doc, "GONE");
    slha_add_block(doc, "au", 1000, "trilinear");
    slha_set(doc, SLHA_KEY2("AU", 3, 3), 0.1 + 0.2, NULL);
    slha_add_text(doc, SLHA_KEY1("SPINFO", 3), "one # two", NULL);
    slha_add_text(doc, SLHA_KEY1("SPINFO", 3), "three", NULL);
    text out = {0};
    slha_write(doc, &out);
    assert_string_equal(out.data, "BLOCK MINPAR   # inputs\n"
                                  "     1    1.07000000E+02   # m0\n"
                                  "     4   -1   # sign BLOCK MASS\n"
                                  "DECAY 6 1.5 # top\n"
                                  " 1 2 5 24\n"
                                  "BLOCK AU Q= 1.00000000E+03   # trilinear\n"
                                  "  3  3    3.0000000000000004E-01\n"
                                  "BLOCK SPINFO\n"
                                  "     3   one ? two\n"
                                  "     3   three\n");
    assert_close(number_at(original, SLHA_KEY1("MINPAR", 1)), 100, 0);
    text_free(&out);
    slha_free(doc);
    slha_free(original);
}

static bool is_result(const slha *doc, const slha_block *block)
{
    (void)doc;
    return strcmp(block->name, "OMEGAH") == 0;
}

static void the_source_passes_through_without_the_blocks_picked(void **state)
{
    (void)state;
    slha *doc =
        document_of_text("\xef\xbb\xbf# \xe9\r\nBlock A\r\n 1 1\r\n  block omegah # old\r\n# inner\r\n"
                         " 1 0.1\r\n# about B\nBlock B\n\t2 2");
    slha_set(doc, SLHA_KEY1("A", 1), 5, NULL);
    text out = {0};
    slha_write_source_without(doc, is_result, &out);
    assert_string_equal(out.data, "\xef\xbb\xbf# \xe9\r\nBlock A\r\n 1 1\r\n# about B\nBlock B\n\t2 2\n");
    text_free(&out);
    slha_free(doc);
}

static void two_spectra_are_refused_unless_they_are_equal(void **state)
{
    (void)state;
    const char *const second[] = {"stau-1", "wino-1"};
    for (int i = 0; i < COUNT_OF(second); i++) {
        text both = {0};
        for (int k = 0; k < 2; k++) {
            slha *part = load_document(second[k == 0 ? 0 : i]);
            slha_write(part, &both);
            slha_free(part);
        }
        slha *doc;
        omegah_error err;
        assert_int_equal(slha_parse_owned(&both, "text", &doc, &err), i == 0 ? OMEGAH_OK : OMEGAH_BAD_INPUT);
        if (i > 0)
            assert_contains(err.message, "a second spectrum");
        slha_free(doc);
    }
}

static void lines_are_counted_from_the_start_of_the_file(void **state)
{
    (void)state;
    slha *doc;
    assert_int_equal(slha_parse_below(span_of("BLOCK MINPAR\n3 10\n"), "text", 40, &doc, NULL), OMEGAH_OK);
    assert_int_equal(slha_find(doc, SLHA_KEY1("MINPAR", 3))->line, 42);
    slha_free(doc);
}

#define SUGRA "BLOCK MODSEL\n1 1\n"
#define INPUTS(m0) "BLOCK MINPAR\n1 " #m0 "\n2 250\n3 10\n4 1\n5 0\n"

static void two_cards_are_refused_but_overrides_are_not(void **state)
{
    (void)state;
    static const struct {
        const char *content;
        bool is_one;
    } cases[] = {
        {SUGRA INPUTS(100) SUGRA INPUTS(1e2), true},
        {SUGRA INPUTS(100) "BLOCK MINPAR\n3 20\n", true},
        {SUGRA INPUTS(100) "BLOCK MODSEL\n6 1\nBLOCK EXTPAR\n1 300\nBLOCK EXTPAR\n1 400\n", true},
        {SUGRA INPUTS(100) SUGRA INPUTS(101), false},
        {INPUTS(100) INPUTS(100) INPUTS(101), false},
        {SUGRA INPUTS(100) "BLOCK EXTPAR\n1 300\n" SUGRA INPUTS(100), false},
        {SUGRA INPUTS(100) "BLOCK EXTPAR\n1 300\n" SUGRA INPUTS(100) "BLOCK EXTPAR\n2 300\n", false},
        {SUGRA INPUTS(100) "BLOCK MODSEL\n1 0\nBLOCK EXTPAR\n1 300\n", false},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        slha *doc;
        omegah_error err = {0};
        if ((slha_parse(span_of(cases[i].content), "text", &doc, &err) == OMEGAH_OK) != cases[i].is_one)
            fail_msg("case %d: %s", i, err.message);
        if (!cases[i].is_one)
            assert_contains(err.message, "its own file");
        slha_free(doc);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_are_counted_from_the_start_of_the_file),
        cmocka_unit_test(two_spectra_are_refused_unless_they_are_equal),
        cmocka_unit_test(two_cards_are_refused_but_overrides_are_not),
        cmocka_unit_test(syntax_as_people_write_it_is_read),
        cmocka_unit_test(the_nearest_scale_is_used_and_repeats_are_merged),
        cmocka_unit_test(a_bad_value_is_named_with_its_line),
        cmocka_unit_test(an_event_header_keeps_the_line_numbers_of_its_file),
        cmocka_unit_test(what_is_not_slha_or_too_big_is_refused),
        cmocka_unit_test(keys_are_read_from_their_dotted_form),
        cmocka_unit_test(changes_are_written_and_leave_the_original_alone),
        cmocka_unit_test(the_source_passes_through_without_the_blocks_picked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
