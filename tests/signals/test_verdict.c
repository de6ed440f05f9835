#include "support/contains.h"

#include <math.h>
#include <string.h>

#include "signals/abundance.h"
#include "signals/verdict.h"
#include "support/spectrum.h"

/* A point that passes everything, with an LSP of 40 GeV. */
typedef struct {
    mssm model;
    observables observed;
    lep_result lep;
    findings found;
    verdict_options options;
    verdict judged;
    note_list notes;
} trial;

static void start(trial *t)
{
    memset(t, 0, sizeof *t);
    load_spectrum("paper-sample", &t->model);
    observables_compute(&t->model, &(observable_options){.chosen = OBSERVABLES_ALL}, &t->observed, NULL);
    t->model.mass[P_H_LIGHT] = 125.2;
    t->model.mass[P_N1] = 40;
    t->lep.depth = -10;
    t->found = (findings){.model = &t->model, .omega_h2 = 0.12, .observed = &t->observed, .lep = &t->lep};
}

static const omegah_constraint *judge(trial *t, const char *name)
{
    t->notes.count = 0;
    verdict_judge(&t->found, &t->options, &t->judged, &t->notes);
    double sum = 0;
    const omegah_constraint *named = t->judged.item;
    for (const omegah_constraint *c = t->judged.item; c < t->judged.item + t->judged.count; c++) {
        sum += c->chi2;
        if (strcmp(c->name, name) == 0)
            named = c;
        else
            assert_int_not_equal(c->state, OMEGAH_CONSTRAINT_FAILED);
    }
    assert_close(t->judged.chi2, sum, 1e-14);
    assert_string_equal(named->name, name);
    return named;
}

/* Moving `*value` across `edge`, in the direction of `step`, fails that constraint alone, with no jump in
 * chi2. */
static void assert_edge(trial *t, const char *name, double *value, double edge, double step, double chi2)
{
    const double kept = *value;
    *value = edge - step;
    assert_int_equal(judge(t, name)->state, OMEGAH_CONSTRAINT_PASSED);
    assert_true(judge(t, name)->distance < 0);
    assert_near(judge(t, name)->chi2, chi2, 0.01, 1e-3);
    *value = edge + step;
    assert_int_equal(judge(t, name)->state, OMEGAH_CONSTRAINT_FAILED);
    assert_true(judge(t, name)->distance > 0);
    assert_near(judge(t, name)->chi2, chi2, 0.01, 1e-3);
    *value = kept;
}

/* The values of chi2 at 95% CL on two sides and on one, and at 90% on one, are 3.84, 2.71 and 1.64. */
static void each_constraint_fails_at_its_confidence_level(void **state)
{
    (void)state;
    trial t;
    start(&t);
    assert_edge(&t, "relic", &t.found.omega_h2, 0.13984, 3e-5, 2.71);
    assert_edge(&t, "higgs_mass", &t.model.mass[P_H_LIGHT], 125.2 - 3.926, -0.003, 3.84);
    assert_edge(&t, "charged_lsp", &t.model.mass[P_STAU_1], 40, -1e-4, 0);
    assert_edge(&t, "lep", &t.lep.depth, 0, 1e-3, 0);
    assert_edge(&t, "h_invisible", &t.observed.result[OBSERVABLE_H_INVISIBLE].value, 0.107, 1e-4, 2.71);
    assert_edge(&t, "z_invisible", &t.observed.result[OBSERVABLE_Z_INVISIBLE].value, 2e-3, 1e-6, 2.71);
    assert_edge(&t, "direct", &t.found.signal[SIGNAL_SI_XENON], 2.1817e-12, 1e-15, 1.64);
    assert_edge(&t, "direct", &t.found.signal[SIGNAL_SD_N], 3.7522e-7, 1e-10, 1.64);
    assert_edge(&t, "direct", &t.found.signal[SIGNAL_SD_P], 9.8177e-6, 1e-8, 1.64);
    prediction *b = &t.observed.result[OBSERVABLE_BSGAMMA].predicted;
    assert_edge(&t, "bsgamma", &b->value, 3.49e-4 + 1.96 * hypot(0.19e-4, b->theory_error), 3e-8, 3.84);

    t.found.higgs_mass_error = 1;
    assert_edge(&t, "higgs_mass", &t.model.mass[P_H_LIGHT], 125.2 + 2.137, 0.003, 3.84);
    t.found.omega_h2 = 0.01;
    assert_close(judge(&t, "relic")->chi2, 0, 0);
    t.options.all_dark_matter = true;
    assert_edge(&t, "relic", &t.found.omega_h2, 0.09636, -3e-5, 3.84);
}

static void what_is_not_known_never_passes(void **state)
{
    (void)state;
    trial t;
    start(&t);
    t.found.omega_h2 = NAN;
    t.found.lep = NULL;
    t.observed.result[OBSERVABLE_BSMUMU].status = OMEGAH_UNPHYSICAL;
    t.model.mass[P_N1] = 8;
    const char *const names[] = {"relic", "lep", "bsmumu", "direct"};
    for (int i = 0; i < 4; i++)
        assert_int_equal(judge(&t, names[i])->state, OMEGAH_CONSTRAINT_NOT_JUDGED);
    assert_true(isnan(t.judged.direct_ratio));
    assert_true(has_note(&t.notes, NOTE_INFO, "outside the masses"));
}

static void an_lsp_that_decays_is_not_judged_as_dark_matter(void **state)
{
    (void)state;
    trial t;
    start(&t);
    t.model.lsp_is_unstable = true;
    t.found.omega_h2 = t.found.signal[SIGNAL_SI_XENON] = 1;
    const char *const names[] = {"relic", "charged_lsp", "direct"};
    for (int i = 0; i < 3; i++)
        assert_int_equal(judge(&t, names[i])->state, OMEGAH_CONSTRAINT_NOT_JUDGED);
}

static void a_huge_error_excuses_no_higgs_mass(void **state)
{
    (void)state;
    trial t;
    start(&t);
    t.found.higgs_mass_error = 100;
    assert_int_equal(judge(&t, "higgs_mass")->state, OMEGAH_CONSTRAINT_NOT_JUDGED);
    t.model.mass[P_H_LIGHT] = 110;
    assert_int_equal(judge(&t, "higgs_mass")->state, OMEGAH_CONSTRAINT_FAILED);
}

static void a_verdict_that_rests_on_an_old_top_mass_is_noted(void **state)
{
    (void)state;
    trial t;
    start(&t);
    t.model.mass[P_H_LIGHT] = 122;
    for (int top = 173; top <= 175; top += 2) {
        t.model.sm.mt_pole = top;
        assert_int_equal(judge(&t, "higgs_mass")->state, OMEGAH_CONSTRAINT_PASSED);
        assert_int_equal(has_note(&t.notes, NOTE_INFO, "near 120.3 GeV and fail"), top == 175);
    }
}

static void a_constraint_can_be_left_out(void **state)
{
    (void)state;
    trial t;
    start(&t);
    t.found.signal[SIGNAL_SI_XENON] = 2.1817e-10;
    t.options.left_out = 1U << CONSTRAINT_DIRECT;
    assert_int_equal(judge(&t, "direct")->state, OMEGAH_CONSTRAINT_LEFT_OUT);
    assert_close(judge(&t, "direct")->chi2, 0, 0);
    assert_close(t.judged.direct_ratio, 100, 1e-4);
}

static void the_fog_is_noted(void **state)
{
    (void)state;
    trial t;
    start(&t);
    for (int tenths = 3; tenths <= 5; tenths += 2) {
        t.found.signal[SIGNAL_SI_XENON] = tenths * 1e-13;
        judge(&t, "direct");
        assert_int_equal(has_note(&t.notes, NOTE_INFO, "neutrino fog"), tenths == 3);
    }
}

static void a_curve_for_one_final_state_takes_its_share(void **state)
{
    (void)state;
    static const curve_point flat[] = {{1, 1e-26}, {1e4, 1e-26}};
    static const final_state w_pairs = {"WW", {24, 24}};
    const exclusion_curve curves[] = {{SIGNAL_SIGMA_V, NULL, 2, flat}, {SIGNAL_SIGMA_V, &w_pairs, 2, flat}};
    const annihilation_table table = {4, 2, {{{5, -5}, 3}, {{24, -24}, 1}}};
    trial t;
    start(&t);
    t.found.annihilation = &table;
    t.found.signal[SIGNAL_SIGMA_V] = 2e-26;
    t.options = (verdict_options){.curve_count = 2, .curve = curves};
    assert_int_equal(judge(&t, "limit_1")->state, OMEGAH_CONSTRAINT_FAILED);
    assert_close(t.judged.last_curve_ratio, 0.5, 1e-12);
}

static void signals_are_scaled_down_but_never_up(void **state)
{
    (void)state;
    assert_close(rescaled_signal(SIGNAL_SD_N, 1, 0.03), 0.25, 1e-14);
    assert_close(rescaled_signal(SIGNAL_SIGMA_V, 1, 0.03), 0.0625, 1e-14);
    assert_close(rescaled_signal(SIGNAL_SIGMA_V, 1, 1.2), 1, 0);
    assert_close(dark_matter_fraction(1.2), 10, 1e-14);
    assert_true(isnan(rescaled_signal(SIGNAL_SI_P, 1, NAN)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_constraint_fails_at_its_confidence_level),
        cmocka_unit_test(what_is_not_known_never_passes),
        cmocka_unit_test(an_lsp_that_decays_is_not_judged_as_dark_matter),
        cmocka_unit_test(a_huge_error_excuses_no_higgs_mass),
        cmocka_unit_test(a_verdict_that_rests_on_an_old_top_mass_is_noted),
        cmocka_unit_test(a_constraint_can_be_left_out),
        cmocka_unit_test(the_fog_is_noted),
        cmocka_unit_test(a_curve_for_one_final_state_takes_its_share),
        cmocka_unit_test(signals_are_scaled_down_but_never_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
