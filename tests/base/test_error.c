#include "support/check.h"

#include "base/error.h"

static void a_failure_carries_its_code_and_sentence(void **state)
{
    (void)state;
    omegah_error err;
    assert_int_equal(fail(&err, OMEGAH_BAD_INPUT, "line %d", 7), OMEGAH_BAD_INPUT);
    assert_int_equal(err.status, OMEGAH_BAD_INPUT);
    assert_string_equal(err.message, "line 7");
}

static void notes_are_kept_once_and_overflow_is_told(void **state)
{
    (void)state;
    note_list list = {0};
    note(&list, NOTE_INFO, "same");
    note(&list, NOTE_INFO, "same");
    assert_int_equal(list.count, 1);
    for (int i = 0; i < 2 * NOTES_MAX; i++)
        note(&list, NOTE_INFO, "note %d", i);
    assert_int_equal(list.count, NOTES_MAX);
    assert_int_equal(list.item[NOTES_MAX - 1].kind, NOTE_WARNING);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failure_carries_its_code_and_sentence),
        cmocka_unit_test(notes_are_kept_once_and_overflow_is_told),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
