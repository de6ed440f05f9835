/* M_h from card to spectrum, against resummed calculations and its own limits. */
#include "make.h"

#include "base/number.h"
#include "spectrum/loop/higgs_mass.h"
#include "support/random.h"

#include <math.h>

/* A weak-scale point with one mass for all sfermions, given at that scale. */
typedef struct {
    double sfermions, tan_beta, a_top, mu, gauginos, gluino, ma;
    double alpha_s, top;
} point;

typedef struct {
    double light, heavy, alpha, error;
    bool warned;
} result;

static result spectrum_of(point p, bool match_at_stops)
{
    text card = {0};
    text_printf(
        &card,
        "BLOCK MODSEL\n 1 0\nBLOCK SMINPUTS\n 1 127.94\n 2 1.16638e-5\n 3 %g\n 4 91.1876\n 5 4.18\n 6 %g\n"
        " 7 1.777\nBLOCK EXTPAR\n 0 %.17g\n 1 %.17g\n 2 %.17g\n 3 %.17g\n 11 %.17g\n 12 0\n 13 0\n"
        " 23 %.17g\n 25 %.17g\n 26 %.17g\n",
        p.alpha_s, p.top, p.sfermions, p.gauginos, p.gauginos, p.gluino, p.a_top, p.mu, p.tan_beta, p.ma);
    for (int entry = 31; entry <= 49; entry++)
        if (entry <= 36 || entry >= 41)
            text_printf(&card, " %d %.17g\n", entry, p.sfermions);
    const spectrum_input input = {.name = "card", .bytes = card.data, .size = card.length};
    const spectrum_options options = {.generator = "loop", .match_at_stops = match_at_stops};
    outcome o = {0};
    slha *spectrum;
    result r = {0};
    o.status = spectrum_make(&input, &options, &spectrum, &o.origin, &o.notes, &o.err);
    assert_made(&o);
    assert_int_equal(mssm_read(spectrum, &o.model, NULL, NULL), OMEGAH_OK);
    assert_int_equal(slha_number(spectrum, SLHA_KEY1("DMASS", 25), &r.error, NULL), OMEGAH_OK);
    r.light = o.model.mass[P_H_LIGHT];
    r.heavy = o.model.mass[P_H_HEAVY];
    r.alpha = o.model.alpha;
    r.warned = has_note(&o.notes, NOTE_WARNING, "M_h is uncertain");
    slha_free(spectrum);
    text_free(&card);
    return r;
}

/* All masses equal, with the inputs of SUSYHD's table. */
static point degenerate(double mass, double x_top)
{
    return (point){mass, 10, mass * (x_top + 0.1), mass, mass, mass, mass, 0.1184, 173.34};
}

/* SUSYHD has the three-loop term of the top mass. Without that, the printed error must cover the distance. */
static void assert_near_susyhd(double x_top, double theirs)
{
    const result usual = spectrum_of(degenerate(2000, x_top), false);
    assert_near(usual.light, theirs, 0, fmin(usual.error, 1));
    assert_true(usual.error < 1.3);
    assert_near(spectrum_of(degenerate(2000, x_top), true).light, theirs, 0, 0.4);
}

/* SUSYHD 1.0.2 (Pardo Vega and Villadoro, arXiv:1504.05200), from FlexibleSUSY's test_HSSUSY_SUSYHD.dat. */
static void follows_susyhd(void **state)
{
    (void)state;
    static const double figures[][2] = {
        {-2.5, 122.477}, {-1, 117.796}, {0, 114.756}, {1.5, 120.971}, {2.5, 124.518}};
    for (int i = 0; i < COUNT_OF(figures); i++)
        assert_near_susyhd(figures[i][0], figures[i][1]);
}

static void follows_the_whole_table_of_susyhd(void **state)
{
    (void)state;
    text table = {0};
    if (file_read_text(SOURCE_DIR "/../shared/data/test_HSSUSY_SUSYHD.dat", &table, NULL) != OMEGAH_OK)
        skip();
    int count = 0;
    for (span rest = text_span(&table), line; span_next_line(&rest, &line);) {
        double x_top, theirs;
        if (parse_double(span_next_word(&line), &x_top) && parse_double(span_next_word(&line), &theirs) &&
            fabs(x_top) <= 2.5) {
            assert_near_susyhd(x_top, theirs);
            count++;
        }
    }
    assert_int_equal(count, 51);
    text_free(&table);
}

static point light_inos(double sfermions, double tan_beta, double ma)
{
    return (point){sfermions, tan_beta, 0, 1000, 1000, 2500, ma, 0.118, 173.34};
}

/* FeynHiggs' table MhEFT125_MSUSY.txt (arXiv:1901.05933) gives 125.0 GeV for these points. It defines
 * tan(beta) at M_A, which is a few percent above the value at the stops. */
static void follows_feynhiggs_with_heavy_stops(void **state)
{
    (void)state;
    static const double figures[][3] = {
        {8800, 10, 2000}, {17800, 5, 2000}, {21600, 5, 500}, {11500, 10, 200}};
    for (int i = 0; i < COUNT_OF(figures); i++)
        for (int best = 0; best <= 1; best++)
            assert_near(spectrum_of(light_inos(figures[i][0], figures[i][1], figures[i][2]), best).light, 125,
                        0, best ? 0.9 : 0.5);
}

/* A point of the same table where the logarithms of the second doublet are too large for a fixed order. */
static void light_doublet_under_very_heavy_stops_is_flagged(void **state)
{
    (void)state;
    const result r = spectrum_of(light_inos(2.76e7, 3, 200), false);
    assert_true(r.warned);
    assert_near(r.light, 125, 0, r.error);
    assert_false(spectrum_of(light_inos(8800, 10, 2000), false).warned);
}

/* The gluino nearly cancels the running squark masses at twice the matching scale. */
static void error_stays_meaningful_beside_a_heavy_gluino(void **state)
{
    (void)state;
    point p = degenerate(1000, 1);
    const double usual = spectrum_of(p, false).error;
    p.gluino = 3800;
    const double error = spectrum_of(p, false).error;
    assert_true(error > 1.5 * usual && error < 5);
}

/* Below the SM-like boson, it is H that has the vacuum value and the resummed mass. */
static void heavier_boson_is_resummed_when_a_is_light(void **state)
{
    (void)state;
    const result decoupled = spectrum_of(light_inos(3e4, 30, 2000), false);
    const result r = spectrum_of(light_inos(3e4, 30, 90), false);
    assert_near(r.light, 90, 0, 2);
    assert_near(r.heavy, decoupled.light, 0, 1);
    assert_true(fabs(cos(atan(30) - r.alpha)) > 0.99);
}

/* From 250 GeV to 25 TeV, through the change from fixed order to resummed. M_h rises by up to 0.5 GeV in a
 * step, and neither a jump nor a kink may show in the second difference. */
static void is_smooth_in_the_stop_mass(void **state)
{
    (void)state;
    double mass[3] = {0};
    for (int i = 0; i <= 150; i++) {
        mass[i % 3] = spectrum_of(degenerate(250 * pow(100, i / 150.0), 1), false).light;
        if (i < 2)
            continue;
        assert_true(mass[i % 3] > mass[(i + 2) % 3]);
        assert_near(mass[i % 3] + mass[(i + 1) % 3], 2 * mass[(i + 2) % 3], 0, 0.01);
    }
}

/* From 1 GeV to 1e5 GeV, of either sign, or 0, or the same as the last. */
static double wild(uint64_t *seed, double *last)
{
    const int kind = random_below(seed, 10);
    if (kind > 2)
        *last = pow(1e5, random_between(seed, 0, 1)) * (kind == 3 ? -1 : 1);
    return kind == 0 ? 0 : *last;
}

/* The iteration passes through tachyons and massless states, and must get numbers there. */
static void two_loop_terms_are_finite_for_any_masses(void **state)
{
    (void)state;
    uint64_t seed = 9;
    for (int n = 0; n < 3000; n++) {
        double last = 1000;
        const double beta = atan(random_between(&seed, 1, 60));
        running_parameters p = {.scale = 100 * pow(1e3, random_between(&seed, 0, 1)),
                                .gauge = {0.47, 0.64, 1.05},
                                .yukawa = {0.85, 0.01 * tan(beta), 0.01 * tan(beta)},
                                .vev = {245 * cos(beta), 245 * sin(beta)},
                                .mu = wild(&seed, &last)};
        for (int i = 0; i < SOFT_COUNT * GENERATION_COUNT; i++) {
            const double soft = wild(&seed, &last);
            p.sfermion2[i / 3][i % 3] = soft * fabs(soft);
        }
        for (int i = 0; i < GROUP_COUNT; i++) {
            p.gaugino[i] = wild(&seed, &last);
            p.trilinear[i] = wild(&seed, &last);
        }
        higgs_two_loop terms;
        higgs_two_loop_terms(&p, square(wild(&seed, &last)), &terms);
        assert_true(isfinite(terms.tadpole[0] + terms.tadpole[1] + terms.even[0][0] + terms.even[0][1] +
                             terms.even[1][1] + terms.odd));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(follows_susyhd),
        cmocka_unit_test(follows_the_whole_table_of_susyhd),
        cmocka_unit_test(follows_feynhiggs_with_heavy_stops),
        cmocka_unit_test(light_doublet_under_very_heavy_stops_is_flagged),
        cmocka_unit_test(error_stays_meaningful_beside_a_heavy_gluino),
        cmocka_unit_test(heavier_boson_is_resummed_when_a_is_light),
        cmocka_unit_test(is_smooth_in_the_stop_mass),
        cmocka_unit_test(two_loop_terms_are_finite_for_any_masses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
