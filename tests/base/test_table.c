#include "support/check.h"

#include "base/constants.h"
#include "base/table.h"

#include <string.h>

/* The table as "heading/heading: 1 2; 3 4;", or the first message. */
static void assert_read_as(span content, const char *header_has, const char *expected)
{
    line_reader lines;
    table_reader table;
    omegah_error err;
    text seen = {0};
    lines_from_text(&lines, content, "t");
    omegah_status status = table_open(&table, &lines, &(table_options){.header_has = header_has}, &err);
    for (int i = 0; i < table.columns; i++)
        text_printf(&seen, "%s%s", table_heading(&table, i), i + 1 < table.columns ? "/" : ":");
    for (bool found; !status && !(status = table_next(&table, &found, &err)) && found;) {
        status = table_check_width(&table, &err);
        for (int i = header_has ? 1 : 0; !status && i < table.columns; i++) {
            double value = 0;
            status = table_number(&table, i, &value, &err);
            text_printf(&seen, " %.10g", value);
        }
        text_puts(&seen, ";");
    }
    assert_string_equal(status ? err.message : seen.data, expected);
    text_free(&seen);
    table_close(&table);
    lines_close(&lines);
}

static void one_table_in_many_forms(void **state)
{
    (void)state;
    const char *const named[] = {
        "m s\n1.5 2\n1234.5 -4\n",
        "# m s\r\n 1.5\t 2 # best\r\n\r\n1.2345D3   -4",
        "\xef\xbb\xbf\"m\",\"s\"\r\"1.5\",\"2\"\r\"1,234.5\",\"-4\"\r,,\r",
        "sep=;\nm;s;\n1,5;2;\n1.234,5;\xe2\x88\x92"
        "4;\n",
        "Limits of 2024\nExported: 2024-01-02 10:00\nRows: 2\n\nm\ts\n1,5\t2\n1\xc2\xa0"
        "234,5\t-4\n",
        ",m,s\n0,1.5,2\n1,1234.5,-4\n",
        "```\n| m | s |\n|---|---|\n| 1.5 | 2 |\n| 1234.5 | -4 |\n```\n",
        "#m,s\n# source: a paper\n1.5 2\n1234.5,-4\n",
        "m,s\n1.5,2\nm,s\n1234.5,-4\n\x1a",
    };
    for (int i = 0; i < COUNT_OF(named); i++)
        assert_read_as(span_of(named[i]), NULL, "m/s: 1.5 2; 1234.5 -4;");
    assert_read_as(span_of("1,5 2\n1234,5 -4\n"), NULL, "/: 1.5 2; 1234.5 -4;");
    assert_read_as(span_of("1.5\t\t2\n1234.5\t-4\n"), NULL, "/: 1.5 2; 1234.5 -4;");
    assert_read_as(span_of("mu\n100\n200\n"), NULL, "mu: 100; 200;");
    assert_read_as(span_of("mu,tb\n"), NULL, "mu/tb:");
}

static void headings_keep_their_units(void **state)
{
    (void)state;
    assert_read_as(span_of("# T [MeV] h g\n1 2 3\n"), NULL, "T [MeV]/h/g: 1 2 3;");
    assert_read_as(span_of("T,h,g\nMeV,,\n1,2,3\n"), NULL, "T [MeV]/h/g: 1 2 3;");
    assert_read_as(span_of("# Column 0 = m [TeV]\n# Column 1 = s\n1 2\n"), NULL, "m [TeV]/s: 1 2;");
    assert_read_as(span_of("WIMP mass   upper limit\n1 2\n"), NULL, "WIMP mass/upper limit: 1 2;");
}

static void utf16_is_decoded(void **state)
{
    (void)state;
    static const char little[] = "\xff\xfe\xc3\x03\t\0s\0\r\0\n\0"
                                 "1\0\t\0"
                                 "2\0";
    static const char big[] = "\0m\0,\xd8\x35\xdf\x0e\0\n\0"
                              "1\0,\0"
                              "2";
    assert_read_as((span){little, sizeof little - 1}, NULL, "\xcf\x83/s: 1 2;");
    assert_read_as((span){big, sizeof big - 1}, NULL, "m/\xf0\x9d\x9c\x8e: 1 2;");
}

static void a_named_header_allows_text_in_rows(void **state)
{
    (void)state;
    assert_read_as(span_of("A scan, 2 points\nfile\tomega\n\"a#\n\"\"b\"\t1\nc d\t2\n"), "omega",
                   "file/omega: 1; 2;");
    assert_read_as(span_of("a b\n1 2\n"), "omega", "t: no line names a column omega");
}

static void no_row_is_lost_or_guessed(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"l.0 10 10\n2 10 10\n", "t:1: 'l.0' in column 1 is not a number"},
        {"ca 10,1e-46\n20,1e-46\n", "t:1: 'ca 10' in column 1 is not a number"},
        {"m,s\nnan,1\n2,2\n", "t:2: 'nan' in column 1 is not a number"},
        {"1,1\n#N/A,1\n", "t:2: '#N/A' in column 1 is not a number"},
        {",1e-46\n2,1e-46\n", "t:1: column 1 has no value"},
        {"m,s\n1,\n2,2\n", "t:2: column 2 has no value"},
        {"1 2\n3 4 5\n", "t:2: this row has 3 cells, but the table has 2 columns"},
        {"1 2\n0x1F4 4\n", "t:2: '0x1F4' in column 1 is not a number"},
        {"1,000;2\n",
         "t:1: '1,000' in column 1 may have a decimal mark or one between thousands: write it without"},
        {"1,5;2\n1.000;2\n",
         "t:2: '1.000' in column 1 may have a decimal mark or one between thousands: write it without"},
        {"m s\n1 2\n# s m\n3 4\n", "t:3: this header has other columns than that of line 1, or another "
                                   "order; give one table at a time"},
        {"1,000;2.5\n", "/: 1000 2.5;"},
        {"1,000;2,5\n", "/: 1 2.5;"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_read_as(span_of(cases[i][0]), NULL, cases[i][1]);
    assert_read_as((span){"1 2\n3\0", 6}, NULL, "t:2: this is binary data, not text");
}

/* Gives one byte for each call, and counts them. */
static ptrdiff_t trickle(void *context, char *buffer, size_t size)
{
    span *rest = context;
    if (rest->length == 0 || size == 0)
        return 0;
    *buffer = *rest->start;
    *rest = span_after(*rest, 1);
    return 1;
}

static void a_row_is_given_before_the_next_has_come(void **state)
{
    (void)state;
    span rest = span_of("a b\r\n1 2\r\n3 4\r\n");
    line_reader lines;
    table_reader table;
    bool found;
    lines_from_source(&lines, trickle, &rest, "t");
    assert_int_equal(table_open(&table, &lines, NULL, NULL), OMEGAH_OK);
    assert_int_equal(table_next(&table, &found, NULL), OMEGAH_OK);
    assert_string_equal(table_cell(&table, 1), "2");
    assert_string_equal(rest.start, "\n3 4\r\n");
    table_close(&table);
    lines_close(&lines);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_table_in_many_forms),
        cmocka_unit_test(headings_keep_their_units),
        cmocka_unit_test(utf16_is_decoded),
        cmocka_unit_test(a_named_header_allows_text_in_rows),
        cmocka_unit_test(no_row_is_lost_or_guessed),
        cmocka_unit_test(a_row_is_given_before_the_next_has_come),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
