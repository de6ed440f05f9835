/* The built-in spectrum: against exact tree-level spectra, its own mass matrices, and SOFTSUSY. */
#include "make.h"

#include "base/constants.h"
#include "base/number.h"
#include "model/parameters.h"
#include "support/random.h"
#include "support/spectrum.h"

#include <math.h>

#define EXAMPLE EXAMPLES "weak-scale.par"

/* The third-generation squarks are left out: those spectra have pole masses for the quarks. */
static void matches_exact_tree_level(void **state)
{
    (void)state;
    static const char *const names[] = {"tree-1", "tree-2"};
    for (int n = 0; n < COUNT_OF(names); n++) {
        mssm want;
        load_spectrum(names[n], &want);
        slha *doc = load_document(names[n]);
        text card = {0};
        text_printf(&card, "tb %.17g\nmu %.17g\nMH3 %.17g\nAt %.17g\nAb %.17g\nAl %.17g\n", want.tan_beta,
                    want.mu, want.mass[P_A], want.a_top, want.a_bottom, want.a_tau);
        for (int i = 1; i < 50; i++) {
            double soft;
            if (slha_number(doc, SLHA_KEY1("MSOFT", i), &soft, NULL) == OMEGAH_OK)
                text_printf(&card, "EXTPAR.%d %.17g\n", i, soft);
        }
        const outcome o = make_text(card.data, (spectrum_options){0});
        assert_made(&o);
        assert_int_equal(o.origin.source, SPECTRUM_BUILT_IN);
        for (particle p = P_A; p < PARTICLE_COUNT; p++)
            if (p != P_ST_1 && p != P_ST_2 && p != P_SB_1 && p != P_SB_2)
                assert_close(o.model.mass[p], want.mass[p], 1e-12);
        for (int i = 0; i < 16; i++)
            assert_near(fabs(o.model.nmix[i / 4][i % 4]), fabs(want.nmix[i / 4][i % 4]), 0, 1e-11);
        assert_close(o.model.staumix[0][0] * o.model.staumix[0][1], want.staumix[0][0] * want.staumix[0][1],
                     1e-10);
        text_free(&card);
        slha_free(doc);
    }
}

static double sum_over_states(int count, const double *mass, const double *left, int i, const double *right,
                              int j)
{
    double sum = 0;
    for (ptrdiff_t k = 0; k < count; k++)
        sum += left[k * count + i] * mass[k] * right[k * count + j];
    return sum;
}

static void assert_mass_matrices(const mssm *m)
{
    const double c = 1 / hypot(1, m->tan_beta), s = c * m->tan_beta, mw = m->mass[P_W];
    const double bino = m->sm.mz * m->sm.sin_theta_w, error = 1e-12 * fabs(m->mass[P_N4]);
    const double neutral[4][4] = {
        {m->m1, 0, -bino * c, bino * s}, {0, m->m2, mw * c, -mw * s}, {0, 0, 0, -m->mu}, {0}};
    for (int i = 0; i < 4; i++)
        for (int j = i; j < 4; j++)
            assert_near(
                sum_over_states(4, &m->mass[P_N1], (const double *)m->nmix, i, (const double *)m->nmix, j),
                neutral[i][j], 0, error);
    const double charged[] = {m->m2, SQRT2 * mw * s, SQRT2 * mw * c, m->mu};
    for (int i = 0; i < 4; i++)
        assert_near(sum_over_states(2, &m->mass[P_C1], (const double *)m->umix, i / 2,
                                    (const double *)m->vmix, i % 2),
                    charged[i], 0, error);

    const double scale = fmax(sqrt(m->mass[P_ST_1] * m->mass[P_ST_2]), m->qcd.mt_mt);
    const double stops[] = {square(m->mass[P_ST_1]), square(m->mass[P_ST_2])};
    const double sbottoms[] = {square(m->mass[P_SB_1]), square(m->mass[P_SB_2])};
    const double *t = (const double *)m->stopmix, *b = (const double *)m->sbotmix;
    assert_near(sum_over_states(2, stops, t, 0, t, 1),
                qcd_mt_running(&m->qcd, scale) * (m->a_top - m->mu / m->tan_beta), 0.02, 1e-12 * stops[1]);
    assert_near(sum_over_states(2, sbottoms, b, 0, b, 1),
                qcd_mb_running(&m->qcd, scale) * (m->a_bottom - m->mu * m->tan_beta), 0.02,
                1e-12 * sbottoms[1]);
}

/* From 1 GeV to 30 TeV, with zeros and exact repeats of the last value. */
static double wild_mass(uint64_t *seed, double last, double lowest)
{
    const int kind = random_below(seed, 60);
    return kind == 0 ? 0 : kind < 20 ? last : lowest * pow(3e4 / lowest, random_between(seed, 0, 1));
}

static void gives_a_spectrum_or_a_cause_everywhere(void **state)
{
    (void)state;
    static const char *const signed_names[] = {"MG1", "MG2", "mu", "MG3", "At", "Ab", "Al"};
    enum { POINTS = 4000 };
    uint64_t seed = 4;
    int made = 0;
    for (int n = 0; n < POINTS; n++) {
        text card = {0};
        double mass = 500;
        text_printf(&card, "tb %.17g\nMH3 %.17g\n", n % 50 ? random_between(&seed, 1.5, 65) : 1,
                    1 + wild_mass(&seed, 90, 50));
        for (int i = 0; i < COUNT_OF(signed_names); i++) {
            mass = wild_mass(&seed, mass, 1);
            text_printf(&card, "%s %.17g\n", signed_names[i], random_below(&seed, 2) ? mass : -mass);
        }
        for (int i = 0; i < 15; i++) {
            mass = wild_mass(&seed, mass + 100 * (mass < 100), 100);
            text_printf(&card, "M%c%d %.17g\n", "lrqud"[i / 3], i % 3 + 1, mass);
        }
        const outcome o = make_text(card.data, (spectrum_options){0});
        const char *cause = o.err.message;
        if (o.status &&
            (o.status != OMEGAH_UNPHYSICAL ||
             !(strstr(cause, "tachyon") || strstr(cause, "massless") || strstr(cause, "Delta m_b"))))
            fail_msg("%s\n%s", cause, card.data);
        if (!o.status) {
            made++;
            assert_mass_matrices(&o.model);
        }
        text_free(&card);
    }
    assert_true(made > POINTS / 4);
}

static void names_the_cause(void **state)
{
    (void)state;
    assert_refused(make_file(EXAMPLE, (spectrum_options){SET("At=40000")}), OMEGAH_UNPHYSICAL,
                   "~t1 is a tachyon");
    assert_refused(make_file(EXAMPLE, (spectrum_options){SET("Ml1=50")}), OMEGAH_UNPHYSICAL,
                   "~ne is a tachyon");
    assert_refused(make_file(EXAMPLE, (spectrum_options){SET("mu=0")}), OMEGAH_UNPHYSICAL, "~o1 is massless");
    assert_refused(make_file(EXAMPLE, (spectrum_options){SET("At=12000")}), OMEGAH_UNPHYSICAL,
                   "h is a tachyon");
    assert_refused(make_file(EXAMPLE, (spectrum_options){SET("MH3=0")}), OMEGAH_UNPHYSICAL,
                   "must be positive");
    assert_refused(make_file(EXAMPLE, (spectrum_options){SET("tb=-3")}), OMEGAH_UNPHYSICAL,
                   "tan(beta) is -3");
    assert_refused(make_file(EXAMPLE, (spectrum_options){SET("MG1=1e11")}), OMEGAH_UNPHYSICAL,
                   "not supported");
}

static void higgs_masses_follow_softsusy(void **state)
{
    (void)state;
    text table = {0};
    assert_int_equal(file_read_text(DATA_DIR "/spectrum/softsusy-higgs.tsv", &table, NULL), OMEGAH_OK);
    span rest = text_span(&table), header = {0}, row;
    while (span_next_line(&rest, &header) && span_starts_with(header, "#"))
        continue;
    int count = 0;
    double light_misses2 = 0, heavy_misses2 = 0;
    for (; span_next_line(&rest, &row); count++) {
        text card = {0};
        span names = header;
        for (span name; !span_is(name = span_next_word(&names), "Mh");) {
            const span value = span_next_word(&row);
            text_printf(&card, "%.*s %.*s\n", SPAN_ARGS(name), SPAN_ARGS(value));
        }
        const outcome o = make_text(card.data, (spectrum_options){0});
        assert_made(&o);
        double light = 0, heavy = 0;
        assert_true(parse_double(span_next_word(&row), &light) && parse_double(span_next_word(&row), &heavy));
        assert_near(o.model.mass[P_H_LIGHT], light, 0, 4);
        assert_close(o.model.mass[P_H_HEAVY], heavy, 0.05);
        light_misses2 += square(o.model.mass[P_H_LIGHT] - light);
        heavy_misses2 += square(o.model.mass[P_H_HEAVY] / heavy - 1);
        text_free(&card);
    }
    assert_true(count > 40);
    /* The limits above are for the worst point, and alone would let every point be off by that much. */
    assert_near(sqrt(light_misses2 / count), 0, 0, 1);
    assert_near(sqrt(heavy_misses2 / count), 0, 0, 0.005);
    text_free(&table);
}

static void higgs_mass_warns_outside_its_range(void **state)
{
    (void)state;
    const spectrum_options cases[] = {{0},
                                      {SET("Mu3=450", "At=0")},
                                      {SET("Mq3=11000")},
                                      {SET("At=5200")},
                                      {SET("MG3=-6100")},
                                      {SET("mu=8100")},
                                      {SET("mu=-1500", "tb=50")}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const outcome o = make_file(EXAMPLE, cases[i]);
        assert_made(&o);
        assert_int_equal(has_note(&o.notes, NOTE_WARNING, "M_h is a rough estimate"), i > 0);
    }
}

/* The loop functions change to a series where the stops are within 1% in squared mass. */
static void higgs_mass_is_smooth_through_degenerate_stops(void **state)
{
    (void)state;
    double mass[3] = {0};
    for (int i = 0; i <= 40; i++) {
        char right[32];
        format_portable(right, sizeof right, "Mu3=%d", 1990 + i);
        const outcome o = make_file(EXAMPLE, (spectrum_options){SET("At=150", right)});
        assert_made(&o);
        mass[i % 3] = o.model.mass[P_H_LIGHT];
        if (i >= 2)
            assert_near(mass[i % 3] + mass[(i + 1) % 3], 2 * mass[(i + 2) % 3], 0, 2e-6);
    }
}

/* A small mu, since the stops' masses keep a term in mu^2 ln(M_A). */
static void heavy_higgs_bosons_decouple(void **state)
{
    (void)state;
    const outcome near = make_file(EXAMPLE, (spectrum_options){SET("MH3=2e4", "mu=100")});
    const outcome far = make_file(EXAMPLE, (spectrum_options){SET("MH3=4.5e9", "mu=100")});
    assert_made(&near);
    assert_made(&far);
    assert_near(far.model.alpha, atan(10) - PI / 2, 0, 1e-12);
    assert_near(far.model.mass[P_H_LIGHT], near.model.mass[P_H_LIGHT], 0, 1e-3);
    /* Below the light Higgs boson, it is H that takes the vacuum value. */
    const outcome light = make_file(EXAMPLE, (spectrum_options){SET("MH3=60", "tb=40")});
    assert_made(&light);
    assert_near(light.model.mass[P_H_LIGHT], 60, 0, 3);
    assert_true(fabs(cos(atan(40) - light.model.alpha)) > 0.99);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matches_exact_tree_level),
        cmocka_unit_test(gives_a_spectrum_or_a_cause_everywhere),
        cmocka_unit_test(names_the_cause),
        cmocka_unit_test(higgs_masses_follow_softsusy),
        cmocka_unit_test(higgs_mass_warns_outside_its_range),
        cmocka_unit_test(higgs_mass_is_smooth_through_degenerate_stops),
        cmocka_unit_test(heavy_higgs_bosons_decouple),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
