/* Public SLHA files as their authors saved them. They are not shipped: the test runs where a folder of them
 * lies beside the source, with a table SOURCES.tsv whose first columns are the file and what to expect. */
#include "support/check.h"

#include "base/file.h"
#include "model/parameters.h"
#include "model/read.h"
#include "support/contains.h"

#include <stdio.h>
#include <unistd.h>

#define FOLDER SOURCE_DIR "/../shared/wild/"

static omegah_status read_public(span name, mssm *model, note_list *notes, omegah_error *err)
{
    char path[1024];
    snprintf(path, sizeof path, FOLDER "%.*s", SPAN_ARGS(name));
    assert_int_equal(access(path, R_OK), 0);
    slha *doc;
    omegah_status status = slha_read(path, &doc, err);
    if (status == OMEGAH_OK)
        status = mssm_read(doc, model, notes, err);
    slha_free(doc);
    return status;
}

static void each_file_has_its_expected_outcome(void **state)
{
    (void)state;
    text table = {0};
    assert_int_equal(file_read_text(FOLDER "SOURCES.tsv", &table, NULL), OMEGAH_OK);
    int count = 0;
    span rest = text_span(&table);
    for (span line; span_next_line(&rest, &line);) {
        const span name = span_next_word(&line), expected = span_next_word(&line);
        if (span_starts_with(name, "#") || span_is(name, "file"))
            continue;
        mssm model = {0};
        note_list notes = {0};
        omegah_error err = {0};
        const bool refused = read_public(name, &model, &notes, &err) != OMEGAH_OK;
        /* A charged or coloured LSP is for the relic density to warn of. */
        const bool warned =
            !refused && (has_note(&notes, NOTE_WARNING, "") || particles[model.lsp].thrice_charge ||
                         particles[model.lsp].colours > 1);
        const bool right = span_is(expected, "compute")           ? !refused
                           : span_starts_with(expected, "warn")   ? warned
                           : span_starts_with(expected, "refuse") ? refused
                                                                  : warned || refused;
        if (!right)
            fail_msg("%.*s: expected %.*s %s", SPAN_ARGS(name), SPAN_ARGS(expected), err.message);
        for (int p = 0; p < PARTICLE_COUNT && !refused; p++)
            if (model.repaired[p])
                fail_msg("%.*s needs no repair, but %s was changed", SPAN_ARGS(name), particles[p].name);
        count++;
    }
    assert_true(count > 0);
    text_free(&table);
}

static void a_point_in_slha1_and_slha2_is_one_model(void **state)
{
    (void)state;
    mssm one, two;
    assert_int_equal(read_public(span_of("gambit-sfermion-coann.slha"), &one, NULL, NULL), OMEGAH_OK);
    assert_int_equal(read_public(span_of("gambit-sfermion-coann-slha2.slha"), &two, NULL, NULL), OMEGAH_OK);
    for (int i = 0; i < model_parameter_count; i++)
        assert_close(model_parameter_value(&model_parameters[i], &two),
                     model_parameter_value(&model_parameters[i], &one), 1e-9);
}

int main(void)
{
    if (access(FOLDER "SOURCES.tsv", R_OK) != 0) {
        puts("skipped: there is no folder " FOLDER);
        return 77;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_file_has_its_expected_outcome),
        cmocka_unit_test(a_point_in_slha1_and_slha2_is_one_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
