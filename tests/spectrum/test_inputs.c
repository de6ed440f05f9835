/* The kinds of input, and overrides on each. */
#include "make.h"

#include "base/constants.h"
#include "model/parameters.h"
#include "spectrum/external/subprocess.h"

#define WEAK EXAMPLES "weak-scale.par"
#define SUGRA EXAMPLES "msugra.slha"
#define FINISHED DATA_DIR "/spectra/paper-B-softsusy.slha"
#define DEFAULTS ((spectrum_options){0})

#define SFERMIONS                                                                                            \
    "Ml1=500", "Ml3=500", "Mr1=450", "Mr3=500", "Mq1=900", "Mq3=900", "Mu1=900", "Mu3=900", "Md1=900",       \
        "Md3=900"
#define POINT                                                                                                \
    "tb=10", "MG1=200", "MG2=400", "MG3=900", "At=0", "Ab=0", "Al=70", "mu=300", "MH3=500", SFERMIONS

static void assert_same_point(const outcome *a, const outcome *b)
{
    assert_made(a);
    assert_made(b);
    for (const model_parameter *p = model_parameters; p < model_parameters + model_parameter_count; p++)
        assert_close(model_parameter_value(p, &a->model), model_parameter_value(p, &b->model), 0);
}

static void three_syntaxes_give_one_point(void **state)
{
    (void)state;
    const outcome names = make_file(WEAK, DEFAULTS), yaml = make_file(EXAMPLES "weak-scale.yaml", DEFAULTS);
    const outcome blocks = make_file(EXAMPLES "weak-scale.slha", DEFAULTS);
    assert_same_point(&names, &yaml);
    assert_same_point(&names, &blocks);
    assert_close(names.model.sm.mt_pole, 172.6, 0);
    assert_string_equal(names.origin.program, "omegah-tree");
    assert_false(has_note(&names.notes, NOTE_WARNING, ""));
}

static void spellings_of_a_parameter_file(void **state)
{
    (void)state;
    const outcome want = make_text(NULL, (spectrum_options){SET(POINT, "Mtp=170", "SW=0.47")});
    static const char *const files[] = {
        "\xef\xbb\xbf# top\r\n\r\nMtp\t1.7D2 ! pole\r\n  SW = .47",
        "---\nMtp: 170  # pole\n'SW': \"0.47\"\n...\n",
        "{\"Mtp\": 170, \"SW\": 0.47}",
        "# 170 \xb1 1\nMtp:\xc2\xa0"
        "170\nSW: 0.47\n",
        "Mtp\xc2\xa0"
        "170\nSW 0.47\n",
        "SMINPUTS:\n  6: 170\nweakangle.1: 0.47\n",
    };
    for (int i = 0; i < COUNT_OF(files); i++) {
        const outcome got = make_text(files[i], (spectrum_options){SET(POINT)});
        assert_same_point(&got, &want);
    }
    assert_close(want.model.sm.sin_theta_w, 0.47, 0);
    assert_close(want.model.a_mu, 70, 0);
    assert_close(want.model.mass[P_SMU_R], want.model.mass[P_SE_R], 0);
    assert_true(has_note(&want.notes, NOTE_INFO, "Mr2 (EXTPAR 35) is missing"));
    assert_true(has_note(&want.notes, NOTE_INFO, "Am (EXTPAR 16) is missing"));
}

static void bad_files_are_refused_by_line(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "card: the input is empty"},
        {"Dear Sir,\n", "card:1: this is neither SLHA"},
        {"tb 10\nMg1 200\n", "card:2: Mg1: there is no such parameter; did you mean MG1?"},
        {"tb 10\nMG3 1.5 TeV\n", "card:2: MG3: '1.5 TeV' is not a finite number"},
        {"tb 10\nmu\n", "card:2: mu: the value is missing"},
        {"mu 1\ntb 10\nEXTPAR.23 2\n", "card:3: EXTPAR.23: it was given already on line 1"},
        {"tb 10\nMG1 1\n", "lacks mu (EXTPAR 23), MH3 (EXTPAR 26), MG2 (EXTPAR 2)"},
        {"m0 100\nmhf 200\ntb 10\n", "as a SUGRA card, the input lacks sgn (MINPAR 4), a0 (MINPAR 5)"},
        {"m0 100\nmhf 200\ntb 10\na0 0\nsgn 0\n", "must be 1 or -1"},
        {"m0 100\nMl2 50\n", "card:2: Ml2: a SUGRA card has no such parameter"},
        {"tb: 10\nmu: [1, 2]\n", "card:2: a YAML input maps each name to one number"},
        {"tb: 10\nmu: .nan\n", "card:2: mu: '.nan' is not a finite number"},
        {"tb: 10\n---\ntb: 20\n", "card:2: a second YAML document"},
        {"tb: &x 10\nmu: *x\n", "card:2: YAML aliases"},
        {"tb: 10\nmu: \"\\q\"\n", "card:2: not valid YAML"},
        {"BLOCK MINPAR\n 1 100\n 2 200\n", "lacks MODSEL 1"},
        {"BLOCK MODSEL\n 1 1\nBLOCK MINPAR\n 1 NaN\n", "card:4: MINPAR 1 is 'NaN'"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_refused(make_text(cases[i][0], DEFAULTS), OMEGAH_BAD_INPUT, cases[i][1]);
    assert_refused(make_text("BLOCK MODSEL\n 1 0\n 3 1\nBLOCK MINPAR\n 3 10\n", DEFAULTS), OMEGAH_UNPHYSICAL,
                   "NMSSM");
}

static void overrides_change_a_card_before_the_spectrum_is_made(void **state)
{
    (void)state;
    const outcome by_name = make_file(WEAK, (spectrum_options){SET("MG1=50", "MG1=120", "tb=30")});
    const outcome by_entry =
        make_file(WEAK, (spectrum_options){SET("EXTPAR.25=5", "extpar.1 = 120", "MINPAR.3=30")});
    assert_same_point(&by_name, &by_entry);
    assert_close(by_name.model.mass[P_N1], 120, 0.03);

    const outcome running = make_file(WEAK, (spectrum_options){SET("EXTPAR.24=250000")});
    assert_close(running.model.mass[P_A], 500, 0);

    /* A result is set after the spectrum is made. */
    const outcome result = make_file(WEAK, (spectrum_options){SET("Mh=125", "MASS.1000021=2600")});
    assert_close(result.model.mass[P_H_LIGHT], 125, 0);
    assert_close(result.model.mass[P_GLUINO], 2600, 0);
}

static void overrides_without_effect_are_refused(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {WEAK, "Mtop=173", "did you mean Mtp?"},
        {WEAK, "MINPRA.3=5", "did you mean MINPAR?"},
        {WEAK, "MINPAR.1=100", "a weak-scale card has no such parameter"},
        {WEAK, "EXTPAR.37=100", "a weak-scale card has no such parameter"},
        {WEAK, "MINPAR.4=-1", "the card gives mu itself"},
        {WEAK, "MW=80.4", "computed from other parameters"},
        {WEAK, "mu", "KEY=VALUE"},
        {WEAK, "mu=inf", "not a finite number"},
        {SUGRA, "Am=1", "a SUGRA card has no such parameter"},
        {FINISHED, "MINPAR.1=107", "this is a finished spectrum"},
        {FINISHED, "MG1=107", "this is a finished spectrum"},
        {FINISHED, "Mq3=107", "this is a finished spectrum"},
        {FINISHED, "MASS.100022=90", "no such entry"},
        {FINISHED, "NMIX.1=0", "is written NMIX.i.j"},
        {FINISHED, "NMIX.1.5=0", "no such entry"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_refused(make_file(cases[i][0], (spectrum_options){SET(cases[i][1])}), OMEGAH_USAGE,
                       cases[i][2]);
    assert_refused(make_file(SUGRA, (spectrum_options){SET("MG1=1", "MG2=1", "MG3=1", "mhf=300")}),
                   OMEGAH_USAGE, "it would change nothing");
    assert_refused(make_file(SUGRA, (spectrum_options){SET("mu=300")}), OMEGAH_BAD_INPUT, "lacks MH3");
    assert_refused(make_file(SUGRA, (spectrum_options){.generator = "builtin"}), OMEGAH_USAGE,
                   "weak-scale inputs");
}

static void overrides_change_one_entry_of_a_spectrum(void **state)
{
    (void)state;
    const outcome plain = make_file(FINISHED, DEFAULTS);
    assert_int_equal(plain.origin.source, SPECTRUM_GIVEN);
    assert_string_equal(plain.origin.version, "4.1.22");

    const outcome stau = make_file(FINISHED, (spectrum_options){SET("MSl1=100", "MASS.36=380")});
    assert_close(stau.model.mass[P_STAU_1], 100, 0);
    assert_close(stau.model.mass[P_A], 380, 0);
    assert_false(has_note(&stau.notes, NOTE_WARNING, ""));

    const outcome top = make_file(FINISHED, (spectrum_options){SET("Mtp=173", "At=-400")});
    assert_close(top.model.sm.mt_pole, 173, 0);
    assert_close(top.model.mass[P_ST_1], plain.model.mass[P_ST_1], 0);
    assert_true(has_note(&top.notes, NOTE_WARNING, "Mtp is set in a finished spectrum"));
    assert_true(has_note(&top.notes, NOTE_WARNING, "At is set in a finished spectrum"));

    const outcome unused = make_file(FINISHED, (spectrum_options){SET("MASS.24=80")});
    assert_same_point(&unused, &plain);
    assert_true(has_note(&unused.notes, NOTE_WARNING, "MASS.24 changes none"));

    const outcome idle = make_file(FINISHED, (spectrum_options){.generator = "spheno"});
    assert_true(has_note(&idle.notes, NOTE_WARNING, "the generator was not run"));
}

static void inputs_that_the_built_in_spectrum_passes_over_are_named(void **state)
{
    (void)state;
    const outcome near = make_file(WEAK, (spectrum_options){SET("EXTPAR.0=1500", "EXTPAR.14=100")});
    assert_true(has_note(&near.notes, NOTE_INFO, "not at EXTPAR 0 = 1500"));
    assert_true(has_note(&near.notes, NOTE_INFO, "EXTPAR 14 is not used"));
    const outcome far = make_file(WEAK, (spectrum_options){SET("EXTPAR.0=1e5")});
    assert_true(has_note(&far.notes, NOTE_WARNING, "not at EXTPAR 0 = 100000"));
}

static void line_numbers_count_the_lines_above(void **state)
{
    (void)state;
    static const char *const contents[] = {"tb 10\nMG1 x\n", "tb: 10\nMG1: x\n", "BLOCK MINPAR\n 1 x\n"};
    for (size_t i = 0; i < sizeof contents / sizeof *contents; i++) {
        const spectrum_input input = {
            .name = "card", .bytes = contents[i], .size = strlen(contents[i]), .lines_above = 40};
        slha *spectrum;
        outcome o = {0};
        o.status = spectrum_make(&input, &DEFAULTS, &spectrum, &o.origin, NULL, &o.err);
        assert_refused(o, OMEGAH_BAD_INPUT, "card:42:");
    }
}

static void two_cards_are_not_merged(void **state)
{
    (void)state;
    text card = {0}, both = {0};
    assert_int_equal(file_read(SUGRA, &card, NULL), OMEGAH_OK);
    const spectrum_options never_run = {.command = "false"};
    text_printf(&both, "%s%s", card.data, card.data);
    assert_refused(make_text(both.data, never_run), OMEGAH_BAD_INPUT,
                   "card:13: block MODSEL repeats that of line 2");
    text_free(&both);
    text_printf(&both, "%sBLOCK MINPAR\n 1 70\n 2 300\n 3 20\n", card.data);
    assert_refused(make_text(both.data, never_run), OMEGAH_BAD_INPUT, "this is a second card");
    text_free(&both);
    text_printf(&both, "%sBLOCK MINPAR\n 1 70\n", card.data);
    const outcome changed = make_text(both.data, never_run);
    assert_refused(changed, OMEGAH_GENERATOR, "wrote no spectrum");
    assert_true(has_note(&changed.notes, NOTE_WARNING, "MINPAR 1 is given twice"));
    text_free(&both);
    text_free(&card);
}

static void the_loop_spectrum_is_chosen_by_name_or_preference(void **state)
{
    (void)state;
    const outcome plain = make_file(WEAK, (spectrum_options){0});
    assert_string_equal(plain.origin.program, "omegah-tree");
    assert_true(has_note(&plain.notes, NOTE_INFO, "--generator loop"));
    const outcome tree = make_file(WEAK, (spectrum_options){.generator = "builtin", .prefer_loop = true});
    assert_same_point(&plain, &tree);
    assert_false(has_note(&tree.notes, NOTE_INFO, "--generator loop"));

    const outcome named = make_file(WEAK, (spectrum_options){.generator = "loop"});
    const outcome preferred = make_file(WEAK, (spectrum_options){.prefer_loop = true});
    assert_string_equal(named.origin.program, "omegah-loop");
    assert_same_point(&named, &preferred);

    assert_refused(make_file(SUGRA, (spectrum_options){.generator = "loop", SET("QEXTPAR.1=500")}),
                   OMEGAH_UNPHYSICAL, "does not take block QEXTPAR");
}

static void a_loop_spectrum_is_made_anew_from_its_card(void **state)
{
    (void)state;
    const spectrum_options first = {.generator = "loop", SET("MG2=-300", "MHu=100", "SW=0.47")};
    slha *spectrum;
    spectrum_origin origin;
    text printed = {0};
    const spectrum_input input = {.name = "card", .msugra = &(msugra){100, 250, 0, 10, -1}};
    assert_int_equal(spectrum_make(&input, &first, &spectrum, &origin, NULL, NULL), OMEGAH_OK);
    slha_write(spectrum, &printed);
    const outcome remade = make_text(printed.data, (spectrum_options){.generator = "loop", SET("m0=120")});
    const outcome direct = make_text("m0 120\nm12 250\na0 0\ntb 10\nsgn -1\n", first);
    assert_same_point(&remade, &direct);
    text_free(&printed);
    slha_free(spectrum);
}

static void options_are_checked(void **state)
{
    (void)state;
    const struct {
        spectrum_options options;
        const char *words;
    } cases[] = {
        {{.generator = "sofsusy"}, "did you mean softsusy?"},
        {{.executable = "/bin/true"}, "needs its name"},
        {{.generator = "spheno", .command = "cat"}, "cannot go with"},
        {{.command = "cat 'x"}, "not closed"},
        {{.command = "  "}, "empty"},
        {{.time_limit = -1}, "time limit"},
        {{SET("tanb=3")}, "no such parameter"},
    };
    omegah_error err;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(spectrum_check_options(&cases[i].options, &err), OMEGAH_USAGE);
        assert_contains(err.message, cases[i].words);
    }

    msugra point;
    assert_int_equal(spectrum_parse_msugra("57, 250,-1e2,10,-", &point, &err), OMEGAH_OK);
    assert_true(point.m0 == 57 && point.m12 == 250 && point.a0 == -100 && point.tan_beta == 10 &&
                point.sign_mu == -1);
    static const char *const bad[] = {"", "1,2,3,4", "1,2,3,4,+,6", "1,,3,4,+", "1,2,3,4,2", "nan,2,3,4,+"};
    for (int i = 0; i < COUNT_OF(bad); i++)
        assert_int_equal(spectrum_parse_msugra(bad[i], &point, &err), OMEGAH_USAGE);
}

static void commands_are_split_but_not_expanded(void **state)
{
    (void)state;
    static const char want[] = "run\0a b\0\0c\"d\\e\0$HOME;\0f g\0*";
    text words = {0};
    assert_true(command_split("  run 'a b' '' \"c\\\"d\\e\"\t$HOME; f\\ g *", &words));
    assert_int_equal(words.length, sizeof want);
    assert_memory_equal(words.data, want, sizeof want);
    text_free(&words);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(three_syntaxes_give_one_point),
        cmocka_unit_test(spellings_of_a_parameter_file),
        cmocka_unit_test(bad_files_are_refused_by_line),
        cmocka_unit_test(overrides_change_a_card_before_the_spectrum_is_made),
        cmocka_unit_test(overrides_without_effect_are_refused),
        cmocka_unit_test(overrides_change_one_entry_of_a_spectrum),
        cmocka_unit_test(inputs_that_the_built_in_spectrum_passes_over_are_named),
        cmocka_unit_test(line_numbers_count_the_lines_above),
        cmocka_unit_test(two_cards_are_not_merged),
        cmocka_unit_test(the_loop_spectrum_is_chosen_by_name_or_preference),
        cmocka_unit_test(a_loop_spectrum_is_made_anew_from_its_card),
        cmocka_unit_test(options_are_checked),
        cmocka_unit_test(commands_are_split_but_not_expanded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
