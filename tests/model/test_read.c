/* What mssm_read accepts, assumes, warns of and refuses, each shown by a small change to one spectrum. */
#include "support/check.h"

#include "base/constants.h"
#include "model/parameters.h"
#include "model/read.h"
#include "support/contains.h"
#include "support/spectrum.h"

#include <glob.h>
#include <math.h>
#include <string.h>

#define BASE "paper-B-softsusy"

/* `removed` lists blocks and dotted entries; `added` is text for the end of the file. */
typedef struct {
    const char *removed, *added;
} change;

typedef struct {
    omegah_status status;
    mssm model;
    note_list notes;
    omegah_error err;
} outcome;

static void read_changed(change c, outcome *out)
{
    slha *doc = load_document(BASE);
    span rest = span_of(c.removed);
    for (slha_key key; slha_key_parse(span_next_word(&rest), &key);)
        if (key.rank == 0)
            slha_remove_block(doc, key.block);
        else
            slha_remove(doc, key);
    text t = {0};
    slha_write(doc, &t);
    text_puts(&t, c.added);
    slha_free(doc);
    doc = document_of_text(t.data);
    *out = (outcome){0};
    out->status = mssm_read(doc, &out->model, &out->notes, &out->err);
    slha_free(doc);
    text_free(&t);
}

static void read_accepted(change c, outcome *out)
{
    read_changed(c, out);
    if (out->status != OMEGAH_OK)
        fail_msg("without '%s', with '%s': %s", c.removed, c.added, out->err.message);
}

static void a_plain_file_fills_the_model(void **state)
{
    (void)state;
    outcome out;
    read_accepted((change){"", ""}, &out);
    const mssm *m = &out.model;
    assert_int_equal(out.notes.count, 0);
    assert_int_equal(m->lsp, P_N1);
    assert_close(m->sm.alpha_em, 1 / 127.934, 1e-15);
    assert_close(m->mass[P_W], 79.946748, 1e-8);
    assert_close(m->mass[P_T], 174.3, 0);
    assert_close(m->mass[P_N3], -346.494880, 0);
    assert_close(m->mass[P_SE_R], 118.469334, 0);
    assert_close(m->nmix[3][1], 0.337136720, 0);
    assert_close(m->stopmix[1][1], -0.558631659, 0);
    assert_close(m->tan_beta, 9.84938838, 0);
    assert_close(m->a_mu, -154.333078, 0);
    assert_close(m->m2, 191.497626, 0);
    assert_true(m->delta_mb > 0.03 && m->delta_mb < 0.07);
}

static void generators_output_draws_no_warning_of_ours(void **state)
{
    (void)state;
    glob_t files;
    assert_int_equal(glob(DATA_DIR "/spectra/*.slha", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        slha *doc;
        outcome out = {0};
        if (slha_read(files.gl_pathv[i], &doc, &out.err) != OMEGAH_OK ||
            mssm_read(doc, &out.model, &out.notes, &out.err) != OMEGAH_OK)
            fail_msg("%s", out.err.message);
        for (int k = 0; k < out.notes.count; k++)
            assert_contains(out.notes.item[k].text, "SPINFO 3");
        slha_free(doc);
    }
    globfree(&files);
}

/* A 6 x 6 matrix for the up squarks of BASE whose left scharm and light stop are mixed by an angle. */
#define MIXED_SQUARKS(c, s)                                                                                  \
    "BLOCK USQMIX\n1 1 1\n2 2 " #c "\n2 3 " #s "\n3 2 -" #s "\n3 3 " #c "\n4 4 1\n5 5 1\n6 6 1\n"

/* A 6 x 6 matrix for the down squarks of BASE with a phase of 0.28 rad between the left and right sbottom. */
#define TURNED_SBOTTOMS                                                                                      \
    "BLOCK DSQMIX\n1 1 1\n2 2 1\n3 3 .96\n3 6 .2688\n4 4 1\n5 5 1\n6 3 -.28\n6 6 .9216\n"                    \
    "BLOCK IMDSQMIX\n3 6 .0784\n6 6 .2688\n"

static void refusals_name_their_cause(void **state)
{
    (void)state;
    static const struct {
        change change;
        omegah_status status;
        const char *words;
    } cases[] = {
        {{"", "BLOCK SPINFO\n3 WARNING: EWSB unconvergent after 20 iter.\n"}, OMEGAH_UNPHYSICAL, "gave up"},
        {{"MASS", ""}, OMEGAH_BAD_INPUT, "block MASS is missing"},
        {{"MASS", "BLOCK MASS\n25 125\n"}, OMEGAH_BAD_INPUT, "not an MSSM spectrum"},
        {{"MASS.1000037", ""}, OMEGAH_BAD_INPUT, "entry MASS 1000037 (~2+) is missing"},
        {{"NMIX", ""}, OMEGAH_BAD_INPUT, "block NMIX is missing"},
        {{"ALPHA AD STAUMIX", ""}, OMEGAH_BAD_INPUT, "blocks ALPHA, AD, STAUMIX are missing"},
        {{"NMIX.1.2", ""}, OMEGAH_BAD_INPUT, "entry NMIX 1 2 is missing"},
        {{"AU.3.3", ""}, OMEGAH_BAD_INPUT, "entry AU 3 3 is missing"},
        {{"HMIX.1", ""}, OMEGAH_BAD_INPUT, "HMIX 1 (mu) is missing"},
        {{"HMIX.2 MINPAR", ""}, OMEGAH_BAD_INPUT, "HMIX 2 (tan(beta)) is missing"},
        {{"", "BLOCK NMIX\n1 0.5\n"}, OMEGAH_BAD_INPUT, "needs two integers"},
        {{"", "BLOCK MASS\n25 1,5\n"}, OMEGAH_BAD_INPUT, "MASS 25 is '1,5'"},
        {{"", "BLOCK MASS\n25 1.1 E+02\n"}, OMEGAH_BAD_INPUT, "a blank before its exponent"},
        {{"AE", "BLOCK AE\n"}, OMEGAH_BAD_INPUT, "block AE is missing or empty"},
        {{"", "BLOCK UMIX\n2 1 -nan\n"}, OMEGAH_UNPHYSICAL, "UMIX 2 1 is '-nan'"},
        {{"", "BLOCK ALPHA\nInfinity\n"}, OMEGAH_UNPHYSICAL, "ALPHA is 'Infinity'"},
        {{"", "BLOCK ALPHA\n-11\n"}, OMEGAH_UNPHYSICAL, "no angle in radians"},
        {{"", "BLOCK MASS\n1000015 -50\n"}, OMEGAH_UNPHYSICAL, "(~l1) is -50: a tachyon"},
        {{"", "BLOCK MASS\n36 -50\n"}, OMEGAH_UNPHYSICAL, "a tachyon"},
        {{"", "BLOCK MASS\n1000022 0\n"}, OMEGAH_UNPHYSICAL, "MASS 1000022 (~o1) is 0"},
        {{"", "BLOCK HMIX\n2 -10\n"}, OMEGAH_UNPHYSICAL, "tan(beta), is -10"},
        {{"", "BLOCK AU\n3 3 1e200\n"}, OMEGAH_UNPHYSICAL, "A_t is 1e+200"},
        {{"", "BLOCK SMINPUTS\n1 0.0078\n"}, OMEGAH_UNPHYSICAL, "SMINPUTS 1"},
        {{"", "BLOCK WEAKANGLE\n1 1.2\n"}, OMEGAH_UNPHYSICAL, "sin(theta_W)"},
        {{"", "BLOCK VMIX\n1 2 0.251295\n"}, OMEGAH_UNPHYSICAL, "VMIX is not unitary: rows 1 and 2"},
        {{"", "BLOCK NMIX\n5 5 1\n"}, OMEGAH_UNPHYSICAL, "outside the MSSM's 4 x 4"},
        {{"", "BLOCK SPINFO\n4 # no EWSB\n"}, OMEGAH_UNPHYSICAL, "(SPINFO 4): no EWSB"},
        {{"", "BLOCK SPINFO\n4 1.5\n"}, OMEGAH_UNPHYSICAL, "(SPINFO 4): 1.5"},
        {{"", "BLOCK SPINFO\n4 3.1.0 has failed\n"}, OMEGAH_UNPHYSICAL, "SPINFO 4"},
        {{"", "BLOCK SPINFO\n4 |mu| is imaginary\n"}, OMEGAH_UNPHYSICAL, "is imaginary"},
        {{"", "BLOCK MODSEL\n3 4\nBLOCK MASS\n2000012 900\n"}, OMEGAH_UNPHYSICAL, "MASS 2000012 = 900"},
        {{"AU EXTPAR", "BLOCK EXTPAR\n11 -460\n"}, OMEGAH_BAD_INPUT, "block AU is missing"},
        {{"AU EXTPAR MODSEL", "BLOCK EXTPAR\n0 2e16\n11 -460\n"}, OMEGAH_BAD_INPUT, "block AU is missing"},
        {{"ALPHA HMIX", "BLOCK IMAU\n3 3 100\n"}, OMEGAH_UNPHYSICAL, "CP violation"},
        {{"", "BLOCK IMEXTPAR\n23 100\n"}, OMEGAH_UNPHYSICAL, "IMEXTPAR 23"},
        {{"SBOTMIX", TURNED_SBOTTOMS}, OMEGAH_UNPHYSICAL, "DSQMIX has a phase"},
        {{"STOPMIX", "BLOCK STOPMIX\n1 1 .6\n1 2 .8\n2 1 .8\n2 2 .6\n"},
         OMEGAH_UNPHYSICAL,
         "--set STOPMIX.2.1=0.8 --set STOPMIX.2.2=-0.6"},
        {{"", "BLOCK MODSEL\n3 1\n"}, OMEGAH_UNPHYSICAL, "the NMSSM"},
        {{"", "BLOCK NMSSMRUN\n1 0.1\n"}, OMEGAH_UNPHYSICAL, "the NMSSM"},
        {{"", "BLOCK MASS\n1000045 80\n"}, OMEGAH_UNPHYSICAL, "NMSSM"},
        {{"", "BLOCK MODSEL\n4 1\n"}, OMEGAH_UNPHYSICAL, "R-parity violation"},
        {{"", "BLOCK RVLAMLLE\n1 2 3 1e-7\n"}, OMEGAH_UNPHYSICAL, "R-parity violation"},
        {{"", "BLOCK IMHMIX\n1 100\n"}, OMEGAH_UNPHYSICAL, "CP violation"},
        {{"", "BLOCK IMAU\n3 3 100\n"}, OMEGAH_UNPHYSICAL, "CP violation"},
        {{"", "BLOCK CVHMIX\n1 1 0.8\n1 3 0.6\n"}, OMEGAH_UNPHYSICAL, "CP violation"},
        {{"", "BLOCK UMIX\n1 1 0.8\n1 2 0\n2 1 0\n2 2 0.8\nBLOCK IMUMIX\n1 2 0.6\n2 1 0.6\n"},
         OMEGAH_UNPHYSICAL,
         "CP violation"},
        {{"", "BLOCK UMIX\n1 1 0.8\n1 2 0\n2 1 0\n2 2 1\nBLOCK IMUMIX\n1 1 0.6\n"},
         OMEGAH_UNPHYSICAL,
         "UMIX against VMIX"},
        {{"STOPMIX", MIXED_SQUARKS(0.8, 0.6)}, OMEGAH_UNPHYSICAL, "flavour violation is not supported"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        outcome out;
        read_changed(cases[i].change, &out);
        assert_contains(out.err.message, cases[i].words);
        assert_int_equal(out.status, cases[i].status);
        assert_null(strchr(out.err.message, '|'));
    }
}

static void doubts_are_warnings(void **state)
{
    (void)state;
    static const struct {
        change change;
        const char *words;
    } cases[] = {
        {{"", "BLOCK SPINFO\n3 slow convergence\n"}, "(SPINFO 3): slow convergence"},
        {{"", "BLOCK SPINFO\n3 Warning:  MA^2(Q) <0 at a scale MZ<Q<EWSB !\n"}, "charginos at tree level"},
        {{"", "BLOCK MASS\n25 111\n"}, "MASS 25 is 111 here but 109.879018 on line"},
        {{"", "BLOCK ALPHA\n-0.11\n"}, "ALPHA is -0.11 here but"},
        {{"", "BLOCK MASS\nEOF\n"}, "'EOF' is no entry of block MASS"},
        {{"AE", "BLOCK AE\n2 2 -1.5E+02 # A_mu\n3 3 -1.5"}, "may be cut short"},
        {{"MASS.25", "BLOCK MASS\n25 110 0.5\n"}, "MASS 25 is taken as 110, and the further number"},
        {{"UMIX", "BLOCK UMIX\n1 1 .9\n1 2 -.43\n2 1 .43\n2 2 .9\n"}, "not quite unitary"},
        {{"", "BLOCK MASS\n1000039 1e-6\n"}, "the gravitino"},
        {{"", "BLOCK MASS\n2000012 10\n"}, "a sparticle outside the MSSM"},
        {{"MODSEL", "BLOCK MODSEL\n1 2\n"}, "gravitino"},
        {{"", "DECAY 1000022 1e-12\n 1.0 2 22\t1000039\n"}, "gravitino"},
        {{"MINPAR", "BLOCK MINPAR\n3 30\n"}, "contradicts MINPAR 3 = 30"},
        {{"", "BLOCK MASS\n6 160\n"}, "MASS 6 = 160 contradicts"},
        {{"HMIX.4", "BLOCK HMIX\n4 1e4\n"}, "HMIX 4 contradicts"},
        {{"HMIX", "BLOCK HMIX Q= 2e16\n1 338\n2 9.8\n"}, "far above the stops"},
        {{"MASS.37", "BLOCK MASS\n37 900\n"}, "masses of H, A and H+"},
        {{"ALPHA", "BLOCK ALPHA\n0.7\n"}, "alpha = 0.7 contradicts"},
        {{"MASS.1000025", "BLOCK MASS\n1000025 -3e3\n"}, "neutralino masses and mixings contradict"},
        {{"MASS.1000025", "BLOCK MASS\n1000025 3e3\n"}, "signs may be lost"},
        {{"", "BLOCK MASS\n-1000024 5\n"}, "MASS -1000024 = 5 is ignored"},
        {{"", "DECAY 1000022 6.582e-13\n 1.0 3 12 13 -11\n"},
         "DECAY 1000022 makes ~o1 unstable, with a lifetime of 1e-12 s"},
        {{"", "BLOCK MASS\n1000039 1e20\nDECAY 1000022 1e-3\n"}, "unstable"},
        {{"MASS.1000012", "BLOCK MASS\n1000012 250\n"}, "MASS 1000012 (~ne) = 250 and the left selectron"},
        {{"MASS.1000016", "BLOCK MASS\n1000016 2e4\n"}, "left stau"},
        {{"AE.2.2", "BLOCK AE\n2 2 -1e5\n"}, "AE 2 2 = -100000 is far above"},
        {{"MASS.1000037", "BLOCK MASS\n1000037 1e4\n"}, "chargino masses and mixings contradict"},
        {{"MASS.1000021", "BLOCK MASS\n1000021 -607\n"}, "contradicts the gluino mass"},
        {{"MASS.2000002", "BLOCK MASS\n2000002 4.5e5\n"}, "MSOFT 44"},
        {{"AU.3.3", "BLOCK AU\n3 3 530\n"}, "Isajet"},
        {{"", "BLOCK TU\n3 3 100\n"}, "contradicts TU/YU"},
        {{"", MIXED_SQUARKS(1, 0)}, "STOPMIX contradicts USQMIX"},
        {{"STOPMIX", MIXED_SQUARKS(0.96, 0.28)}, "USQMIX puts 7.8% of"},
        {{"", "BLOCK SMUMIX\n1 1 .8\n1 2 .6\n2 1 -.6\n2 2 .8\n"}, "~mL and ~mR are mixed by 36%"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        outcome out;
        read_accepted(cases[i].change, &out);
        if (!has_note(&out.notes, NOTE_WARNING, cases[i].words))
            fail_msg("no warning says \"%s\"", cases[i].words);
        assert_int_equal(out.model.lsp_is_unstable,
                         has_note(&out.notes, NOTE_WARNING, "if it did not decay"));
    }
}

static void stand_ins_and_harmless_oddities_draw_no_warning(void **state)
{
    (void)state;
    static const struct {
        change change;
        const char *parameter;
        double value, tolerance;
        const char *info; /* NULL if nothing is to be said */
    } cases[] = {
        {{"SMINPUTS", ""}, "Mtp", 175, 0, "SMINPUTS 6 is missing"},
        {{"SMINPUTS", ""}, "AlfEMZ", 0.00781653, 1e-15, "SMINPUTS 1 is missing"},
        {{"SMINPUTS.6", "BLOCK MASS\n6 172.5\n"}, "Mtp", 172.5, 0, "taken from MASS 6"},
        {{"", "BLOCK WEAKANGLE\n1 0.6\n"}, "MW", 0.8 * 91.1884, 1e-15, NULL},
        {{"HMIX.2", ""}, "tb", 10, 0, "taken from MINPAR 3"},
        {{"MSOFT", ""}, "MG1", 101.48, 0.03, "MSOFT 1 is missing"},
        {{"MSOFT", ""}, "MG2", 191.50, 0.05, "MSOFT 2 is missing"},
        {{"AE.2.2", ""}, "Am", -153.451833, 0, "A_tau"},
        {{"AU", "BLOCK TU\n3 3 -412.769\n"}, "At", -463.814, 1e-5, NULL},
        {{"AU YU", "BLOCK TU\n3 3 -412.769\n"}, "At", -463.814, 0.02, "YU 3 3 is missing"},
        {{"ALPHA", "BLOCK FRALPHA\n1 -0.115\n"}, "alpha", -0.115, 0, NULL},
        {{"ALPHA", "BLOCK ALPHA\n1 -0.115\n"}, "alpha", -0.115, 0, NULL},
        {{"ALPHA", "BLOCK SCALARMIX\n1 1 -.11475\n1 2 -.99339\n2 1 .99339\n2 2 -.11475\n"},
         "alpha",
         -0.115,
         1e-4,
         "SCALARMIX"},
        {{"MSOFT.3", "BLOCK MSOFT\n3 -585\n"}, "MSG", -607.102263, 0, "negative sign"},
        {{"", "BLOCK HMIX Q= 2e16\n1 500\nBLOCK HMIX Q= 91\n1 1\n"}, "mu", 338.769567, 0, NULL},
        {{"", "BLOCK MODSEL\n5 2\n6 3\nBLOCK NMSSMRUN\nBLOCK RVLAMLLE\n1 2 3 0\n"},
         "mu",
         338.769567,
         0,
         NULL},
        {{"", "BLOCK IMHMIX\n1 1\n"}, "mu", 338.769567, 0, "phase below 0.01"},
        {{"", "BLOCK MASS\n1000039 1e20\n9000001 0\n-1000024 177.954456\n"}, "MC1", 177.954456, 0, NULL},
        {{"MASS.1000024", "BLOCK MASS\n-1000024 178\n"}, "MC1", 178, 0, NULL},
        {{"MASS.37", "BLOCK MASS\n-37 390\n"}, "MHc", 390, 0, NULL},
        {{"", "BLOCK SPINFO\n4 3.1.0\n"}, "mu", 338.769567, 0, NULL},
        {{"SPINFO", "BLOCK SPINFO\n1 SPhenoSARAH\n4 v4.0b\n"}, "mu", 338.769567, 0, NULL},
        {{"", "BLOCK SPINFO\n4 SARAHVER\n"}, "mu", 338.769567, 0, NULL},
        {{"", "DECAY 1000022 0\nDECAY 1000023 1\n"}, "mu", 338.769567, 0, NULL},
        {{"", "BLOCK MODSEL\n3 112\nBLOCK MASS\n2000012 1e14\n"}, "mu", 338.769567, 0, "MODSEL 3 = 112"},
        {{"HMIX", "BLOCK EXTPAR\n23 340\n"}, "mu", 340, 0, "taken from EXTPAR 23"},
        {{"AU EXTPAR MODSEL", "BLOCK EXTPAR\n11 -460\n"}, "At", -460, 0, "taken from EXTPAR 11"},
        {{"AD EXTPAR", "BLOCK EXTPAR\n0 460\n12 -700\n"}, "Ab", -700, 0, "taken from EXTPAR 12"},
        {{"AE EXTPAR SPINFO", "BLOCK SPINFO\n1 FeynHiggs\nBLOCK EXTPAR\n13 -150\n16 -99\n"},
         "Am",
         -99,
         0,
         "taken from EXTPAR 16"},
        {{"MSOFT MODSEL EXTPAR", "BLOCK EXTPAR\n3 -585\n"},
         "MSG",
         -607.102263,
         0,
         "negative sign of EXTPAR 3"},
        {{"SBOTMIX", "BLOCK MODSEL\n5 1\n" TURNED_SBOTTOMS}, "Zb11", 0.96, 1e-6, "CKM matrix"},
        {{"MASS.1000013 MASS.2000013",
          "BLOCK SMUMIX\n1 1 0\n1 2 1\n2 1 1\n2 2 0\nBLOCK MASS\n1000013 118\n2000013 185\n"},
         "MSmR",
         118,
         0,
         NULL},
        /* Any rotation among states of one mass. */
        {{"SBOTMIX", "BLOCK DSQMIX\n1 1 .8\n1 2 .6\n2 1 -.6\n2 2 .8\n3 3 1\n4 4 1\n5 5 1\n6 6 1\n"},
         "MSdL",
         561.051983,
         0,
         "flavour mixing in DSQMIX"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        outcome out;
        read_accepted(cases[i].change, &out);
        const model_parameter *parameter = model_parameter_find(span_of(cases[i].parameter));
        assert_close(model_parameter_value(parameter, &out.model), cases[i].value, cases[i].tolerance);
        if (has_note(&out.notes, NOTE_WARNING, "") ||
            !(cases[i].info ? has_note(&out.notes, NOTE_INFO, cases[i].info) : out.notes.count == 0))
            fail_msg("case %d has %d notes; the first is \"%s\"", i, out.notes.count, out.notes.item[0].text);
    }
}

static void the_error_of_the_higgs_mass_is_kept(void **state)
{
    (void)state;
    outcome out;
    read_accepted((change){"DMASS", "BLOCK DMASS\n25 1.5\n"}, &out);
    assert_close(out.model.higgs_mass_error, 1.5, 0);
    read_accepted((change){"DMASS", "BLOCK DMASS\n25 NaN\n"}, &out);
    assert_close(out.model.higgs_mass_error, 0, 0);
}

static void an_overridden_mixing_entry_may_spoil_unitarity_a_little(void **state)
{
    (void)state;
    slha *doc = load_document(BASE);
    outcome out = {0};
    slha_set(doc, SLHA_KEY2("NMIX", 1, 2), 0, NULL);
    assert_int_equal(mssm_read(doc, &out.model, &out.notes, NULL), OMEGAH_OK);
    assert_true(out.model.nmix[0][1] == 0 && has_note(&out.notes, NOTE_WARNING, "NMIX is not quite unitary"));
    slha_set(doc, SLHA_KEY2("NMIX", 1, 1), 0, NULL);
    assert_int_equal(mssm_read(doc, &out.model, NULL, NULL), OMEGAH_UNPHYSICAL);
    slha_free(doc);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_error_of_the_higgs_mass_is_kept),
        cmocka_unit_test(a_plain_file_fills_the_model),
        cmocka_unit_test(generators_output_draws_no_warning_of_ours),
        cmocka_unit_test(refusals_name_their_cause),
        cmocka_unit_test(doubts_are_warnings),
        cmocka_unit_test(stand_ins_and_harmless_oddities_draw_no_warning),
        cmocka_unit_test(an_overridden_mixing_entry_may_spoil_unitarity_a_little),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
