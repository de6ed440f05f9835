/* Spectra that the real generators once wrote, replayed against their own cards and against changed ones. The
 * files in recorded/ are from SuSpect 2.41, SOFTSUSY 4.1.22 and Isajet 7.88, cut down to the blocks read. */
#include "make.h"

#include "base/constants.h"
#include "spectrum/audit.h"
#include "spectrum/cards/setting.h"

#include <stdlib.h>

#define RECORDED SOURCE_DIR "/tests/spectrum/recorded/"
#define FAULTS DATA_DIR "/faults/"
#define REPLAY(name) .command = "cat '" RECORDED name ".slha'"
#define SUGRA(a0) "m0 300\nm12 600\ntb 10\nsgn 1\na0 " #a0 "\n"

/* `change` is an override, or NULL. */
static audit audit_of(const char *card_file, const char *change, const char *spectrum_file)
{
    text content = {0};
    settings list = {0};
    card c = {0};
    slha *spectrum;
    assert_int_equal(file_read(card_file, &content, NULL), OMEGAH_OK);
    const bool is_slha = slha_parse(text_span(&content), "card", &c.doc, NULL) == OMEGAH_OK;
    if (!is_slha) {
        c.doc = slha_new("card");
        assert_int_equal(settings_add_file(&list, text_span(&content), "card", 0, NULL), OMEGAH_OK);
    }
    assert_int_equal(settings_add_overrides(&list, &change, change != NULL, NULL), OMEGAH_OK);
    assert_int_equal(settings_make_card(&list, !is_slha, &c, NULL, NULL), OMEGAH_OK);
    assert_int_equal(slha_read(spectrum_file, &spectrum, NULL), OMEGAH_OK);
    const audit found = audit_spectrum(&c, spectrum, false);
    slha_free(spectrum);
    slha_free(c.doc);
    free(list.item);
    text_free(&content);
    return found;
}

typedef struct {
    const char *change, *named;
} mutation;

static void assert_only_its_card_fits(const char *card_file, const char *spectrum_file,
                                      const mutation *changes, int count)
{
    const audit own = audit_of(card_file, NULL, spectrum_file);
    if (own.verdict != AUDIT_AGREES)
        fail_msg("%s: %s", spectrum_file, own.reason.text);
    for (int i = 0; i < count; i++) {
        const audit found = audit_of(card_file, changes[i].change, spectrum_file);
        if (found.verdict != AUDIT_DIFFERS)
            fail_msg("%s passes for %s", spectrum_file, changes[i].change);
        assert_contains(found.reason.text, changes[i].named);
    }
}

static void each_input_of_a_sugra_card_is_checked(void **state)
{
    (void)state;
    static const mutation changes[] = {{"m0=80", "(from MINPAR)"},    {"m12=255", "MG1 (from MINPAR)"},
                                       {"a0=10", "At (from MINPAR)"}, {"tb=10.5", "tb (MINPAR 3)"},
                                       {"sgn=-1", "MINPAR 4"},        {"MG1=-250", "EXTPAR 1"},
                                       {"MG2=245", "EXTPAR 2"},       {"MG3=255", "EXTPAR 3"},
                                       {"At=10", "EXTPAR 11"},        {"Ab=-10", "EXTPAR 12"},
                                       {"Al=10", "EXTPAR 13"},        {"MHd=80", "EXTPAR 21"},
                                       {"MHu=-57", "EXTPAR 22"},      {"Ml1=80", "EXTPAR 31"},
                                       {"EXTPAR.35=80", "EXTPAR 35"}, {"Mr3=80", "EXTPAR 36"},
                                       {"Mq3=80", "EXTPAR 43"},       {"Mu1=80", "EXTPAR 44"},
                                       {"Md3=80", "EXTPAR 49"},       {"EXTPAR.0=1e15", "at Q = 1e+15"},
                                       {"EXTPAR.25=20", "EXTPAR 25"}};
    static const char *const files[] = {DATA_DIR "/spectra/paper-B-suspect.slha",
                                        DATA_DIR "/spectra/paper-B-softsusy.slha",
                                        DATA_DIR "/spectra/paper-B-spheno.slha"};
    for (int i = 0; i < COUNT_OF(files); i++)
        assert_only_its_card_fits(EXAMPLES "msugra.slha", files[i], changes, COUNT_OF(changes));
}

static void each_input_of_a_weak_scale_card_is_checked(void **state)
{
    (void)state;
    static const mutation changes[] = {
        {"MG1=303", "EXTPAR 1"},   {"MG2=-900", "EXTPAR 2"},  {"MG3=2520", "EXTPAR 3"},
        {"At=3850", "EXTPAR 11"},  {"Ab=5", "EXTPAR 12"},     {"mu=-360", "EXTPAR 23"},
        {"mu=375", "EXTPAR 23"},   {"MH3=1550", "EXTPAR 26"}, {"Ml2=1005", "EXTPAR 32"},
        {"Mu3=2010", "EXTPAR 46"}, {"tb=11", "MINPAR 3"},     {"EXTPAR.0=1000", "at Q = 1000"}};
    assert_only_its_card_fits(FAULTS "card.par", RECORDED "softsusy-weak-scale.slha", changes,
                              COUNT_OF(changes));
}

static void each_input_of_a_gmsb_card_is_checked(void **state)
{
    (void)state;
    static const mutation changes[] = {{"MINPAR.1=205000", "MG1"},
                                       {"MINPAR.2=1e13", "at Q = 1e+13"},
                                       {"MINPAR.5=2", "MG1"},
                                       {"EXTPAR.53=2", "MG3"}};
    assert_only_its_card_fits(FAULTS "gmsb-1e14.slha", RECORDED "softsusy-heavy-messenger.slha", changes,
                              COUNT_OF(changes));
}

static void a_misread_card_is_refused_by_entry(void **state)
{
    (void)state;
    assert_refused(make_text(SUGRA(-300) "MG2 -600\n", (spectrum_options){REPLAY("suspect-negative-m2")}),
                   OMEGAH_GENERATOR, "MG2 (EXTPAR 2) should be -600");
    assert_refused(
        make_file(FAULTS "soft-higgs-negative-mu.slha", (spectrum_options){REPLAY("suspect-sign-mu")}),
        OMEGAH_GENERATOR, "the sign of mu (MINPAR 4)");
    assert_refused(
        make_file(FAULTS "selectron-only.slha", (spectrum_options){REPLAY("suspect-one-generation")}),
        OMEGAH_GENERATOR, "Mr2 (from MINPAR) should be 300");
    assert_refused(make_file(FAULTS "gmsb-1e14.slha", (spectrum_options){REPLAY("suspect-heavy-messenger")}),
                   OMEGAH_GENERATOR, "MG1 (from MINPAR)");
    assert_refused(make_text(SUGRA(-300) "MG3 800\nmu 200\nMH3 800\n",
                             (spectrum_options){REPLAY("isajet-two-groups"),
                                                SET("AlfEMZ=0.0078125", "SMINPUTS.2=1.1657e-5", "AlfSMZ=0.12",
                                                    "MZ=91.17", "MbMb=4.2")}),
                   OMEGAH_GENERATOR, "EXTPAR 26 is 800, but MASS 36");
}

static void a_vanishing_mu_has_neither_sign(void **state)
{
    (void)state;
    const spectrum_options options = {.command = "sed '/^BLOCK HMIX/{n;s/.*/ 1 0/;}' '" RECORDED
                                                 "softsusy-lost-a0.slha'"};
    assert_refused(make_text(SUGRA(-2000) "MG2 500\n", options), OMEGAH_GENERATOR, "not that of HMIX 1 = 0");
}

static void a_changed_echo_is_refused(void **state)
{
    (void)state;
    assert_refused(
        make_file(FAULTS "card.par", (spectrum_options){REPLAY("softsusy-weak-scale"), SET("Mtp=172.7")}),
        OMEGAH_GENERATOR, "SMINPUTS 6 is 172.7 in the card, but 172.6 in the spectrum");
    assert_refused(
        make_file(FAULTS "card.par", (spectrum_options){REPLAY("softsusy-weak-scale"), SET("tb=10.01")}),
        OMEGAH_GENERATOR, "MINPAR 3 is 10.01");
    assert_refused(
        make_file(FAULTS "card.par", (spectrum_options){REPLAY("softsusy-weak-scale"), SET("mu=360.1")}),
        OMEGAH_GENERATOR, "EXTPAR 23 is 360.1");
}

static void an_abort_is_no_warning(void **state)
{
    (void)state;
    assert_refused(make_text(SUGRA(0), (spectrum_options){REPLAY("suspect-no-ewsb"),
                                                          SET("m0=3800", "m12=400", "Mtp=172.6")}),
                   OMEGAH_UNPHYSICAL, "EWSB unconvergent");
    assert_refused(make_file(FAULTS "card.par",
                             (spectrum_options){REPLAY("suspect-skips-loops"), SET("mu=1000", "MG2=310")}),
                   OMEGAH_UNPHYSICAL, "MA^2(Q)");
}

static void a_lost_a0_is_put_back(void **state)
{
    (void)state;
    const outcome o = make_text(SUGRA(-2000) "MG2 500\n", (spectrum_options){REPLAY("softsusy-lost-a0")});
    assert_made(&o);
    const double from_suspect = -2291.35; /* SOFTSUSY wrote a value 2000 GeV above it */
    assert_true(fabs(o.model.a_mu - from_suspect) < 5);
    assert_true(has_note(&o.notes, NOTE_INFO, "first two generations"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_input_of_a_sugra_card_is_checked),
        cmocka_unit_test(each_input_of_a_weak_scale_card_is_checked),
        cmocka_unit_test(each_input_of_a_gmsb_card_is_checked),
        cmocka_unit_test(a_misread_card_is_refused_by_entry),
        cmocka_unit_test(a_vanishing_mu_has_neither_sign),
        cmocka_unit_test(a_changed_echo_is_refused),
        cmocka_unit_test(an_abort_is_no_warning),
        cmocka_unit_test(a_lost_a0_is_put_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
