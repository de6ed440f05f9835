#include "support/check.h"

#include "base/constants.h"
#include "process/annihilation.h"
#include "process/cross_section.h"
#include "process/decay.h"
#include "process/kinematics.h"
#include "support/contains.h"
#include "support/multiplet.h"
#include "support/spectrum.h"
#include "support/table.h"

typedef struct {
    mssm point;
    scheme scheme;
} setting;

static void prepare(setting *s, const char *name, bool tree)
{
    load_spectrum(name, &s->point);
    scheme_init(&s->scheme, &s->point, (scheme_options){.tree = tree, .delta_mb = true});
}

static double sigma(setting *s, collision c, double cos_min, double cos_max)
{
    double value;
    assert_int_equal(cross_section(&s->scheme, &c, cos_min, cos_max, &value, NULL), OMEGAH_OK);
    return value;
}

static void check_calchep_row(const table_row *row, void *context)
{
    const double *v = row->column;
    const collision c = {{(int)v[0], (int)v[1], (int)v[2], (int)v[3]}, v[4], 0};
    double value;
    assert_int_equal(cross_section_differential(context, &c, v[5], &value, NULL), OMEGAH_OK);
    assert_near(value, v[6], 1e-7, v[6] == 0 ? 1e-14 : 0); /* a listed 0 cancels only up to rounding */
}

static void amplitudes_agree_with_calchep(void **state)
{
    (void)state;
    setting s;
    prepare(&s, "tree-1", true);
    for_each_row("reference/amplitudes-1.tsv", 1000, check_calchep_row, &s.scheme);
    prepare(&s, "tree-2", true);
    for_each_row("reference/amplitudes-2.tsv", 1000, check_calchep_row, &s.scheme);
}

static void totals_match_closed_forms(void **state)
{
    (void)state;
    setting s;
    prepare(&s, "tree-1", true);
    const double alpha = s.point.sm.alpha_em, mw = s.point.mass[P_W];

    /* ee -> AA: dsigma/dcos = (pi alpha^2/s) (1 + z^2)/(1 - z^2), up to very near the forward pole. */
    const double p = 100, cut = 0.999999;
    assert_close(sigma(&s, (collision){{11, -11, 22, 22}, p, 0}, -cut, cut),
                 PB_PER_INVERSE_GEV2 * PI * square(alpha / (2 * p)) * (4 * atanh(cut) - 2 * cut), 1e-8);

    /* nu_mu e -> mu nu_e at 200 TeV, where it is all in a narrow forward peak: (G_F^2/pi) s M_W^2/(s +
     * M_W^2). */
    const double g_fermi = PI * alpha / (SQRT2 * square(s.point.sm.sin_theta_w * mw)), energy2 = square(2e5);
    assert_close(sigma(&s, (collision){{14, 11, 13, 12}, 1e5, 0}, -1, 1),
                 PB_PER_INVERSE_GEV2 * square(g_fermi) / PI * energy2 * square(mw) / (energy2 + square(mw)),
                 1e-8);
}

static void the_papers_sample_cross_sections(void **state)
{
    (void)state;
    setting s;
    prepare(&s, "paper-sample", false);
    assert_close(sigma(&s, (collision){{11, -11, 1000024, -1000024}, 500, 0}, -1, 1), 7.135e-3, 0.01);
    assert_close(sigma(&s, (collision){{11, -11, 1000022, 1000023}, 500, 0}, -1, 1), 1.130e-2, 0.01);
}

static void the_z_peak_has_its_breit_wigner_height(void **state)
{
    (void)state;
    setting s;
    prepare(&s, "paper-sample", false);
    decay_table z;
    decay_modes(&s.scheme, 23, &z);
    double branching[17] = {0};
    for (int i = 0; i < z.count; i++)
        branching[z.modes[i].pdg[0]] = z.modes[i].width / z.width;
    assert_close(sigma(&s, (collision){{11, -11, 14, -14}, z.mass / 2, 0}, -1, 1),
                 PB_PER_INVERSE_GEV2 * 12 * PI / square(z.mass) * branching[11] * branching[14], 1e-9);
}

static void divergent_forbidden_and_senseless_requests(void **state)
{
    (void)state;
    setting s;
    prepare(&s, "paper-sample", false);
    omegah_error err;
    double value;
    const collision bhabha = {{11, -11, 11, -11}, 100, 0};
    assert_int_equal(cross_section(&s.scheme, &bhabha, -1, 1, &value, &err), OMEGAH_USAGE);
    assert_contains(err.message, "diverges in the forward direction");
    assert_true(sigma(&s, bhabha, -1, 0.9) > 0);
    assert_true(sigma(&s, (collision){{11, -11, 13, -11}, 100, 0}, -1, 1) == 0);
    assert_true(sigma(&s, (collision){{11, -11, 6, -6}, 100, 0}, -1, 1) == 0);

    const collision senseless[] = {{{11, -11, 13, 7}, 100, 0},
                                   {{11, -22, 11, 22}, 100, 0},
                                   {{11, -11, 13, -13}, -1, 0},
                                   {{11, -11, 13, -13}, NAN, 0},
                                   {{11, -11, 13, -13}, 100, -5}};
    for (int i = 0; i < COUNT_OF(senseless); i++)
        assert_int_equal(cross_section(&s.scheme, &senseless[i], -1, 1, &value, &err), OMEGAH_USAGE);
    assert_int_equal(cross_section(&s.scheme, &bhabha, 0.5, 0.2, &value, &err), OMEGAH_USAGE);
}

/* Two pure winos at rest: sigma v = 2 pi alpha_2^2/m^2 into W pairs, all transverse. A splitting that no
 * vertex accounts for breaks the Ward identity, and k/M polarisations would multiply that by (m/M_W)^2. */
static void heavy_winos_are_blind_to_their_splitting(void **state)
{
    (void)state;
    const double mass = 1e4, splittings[] = {0, 0.165, 20};
    for (int i = 0; i < COUNT_OF(splittings); i++) {
        const mssm point = pure_wino(mass, splittings[i]);
        scheme s;
        scheme_init(&s, &point, (scheme_options){0});
        annihilation_table table;
        assert_int_equal(annihilation_at_velocity(&s, 1e-3, &table, NULL), OMEGAH_OK);
        const double alpha_2 = point.sm.alpha_em / square(point.sm.sin_theta_w);
        assert_close(table.sigma_v, 2 * PI * square(alpha_2 / mass) * PB_PER_INVERSE_GEV2 * CM3_PER_S_PER_PB,
                     0.005);
    }
}

/* micrOMEGAs 6.0 has 14% of it from two sneutrinos, and the rest from one with its antiparticle. */
static void sneutrinos_annihilate_today_as_in_micromegas(void **state)
{
    (void)state;
    setting s;
    prepare(&s, "lsp-sneutrino-1", false);
    annihilation_table table;
    assert_int_equal(annihilation_at_velocity(&s.scheme, 1e-3, &table, NULL), OMEGAH_OK);
    assert_close(table.sigma_v, 4.36922e-26, 1e-3);
}

/* The figures are thermal averages at m/T = 1e6. The mean of v^2 is then 6e-6, which shows where the p wave
 * is large, as on the Z pole. Such a gas also holds a chargino that is within a few T. The limit allows for
 * that program's quark masses above the top (docs/validation.md). */
static void check_sigma_v_row(const table_row *row, void *context)
{
    const double x = 1e6;
    int *checked = context;
    setting s;
    prepare(&s, row->name.text, false);
    if (isnan(row->column[6]) || s.point.mass[P_C1] < fabs(s.point.mass[P_N1]) * (1 + 5 / x))
        return;
    annihilation_table table;
    assert_int_equal(annihilation_at_velocity(&s.scheme, sqrt(6 / x), &table, NULL), OMEGAH_OK);
    check_near(table.sigma_v, row->column[6], 0.03, 0, row->name.text, __FILE__, __LINE__);
    ++*checked;
}

static void annihilation_today_agrees_with_micromegas(void **state)
{
    (void)state;
    int checked = 0;
    for_each_row("reference/relic.tsv", 30, check_sigma_v_row, &checked);
    assert_true(checked >= 24);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(amplitudes_agree_with_calchep),
        cmocka_unit_test(totals_match_closed_forms),
        cmocka_unit_test(the_papers_sample_cross_sections),
        cmocka_unit_test(the_z_peak_has_its_breit_wigner_height),
        cmocka_unit_test(divergent_forbidden_and_senseless_requests),
        cmocka_unit_test(heavy_winos_are_blind_to_their_splitting),
        cmocka_unit_test(annihilation_today_agrees_with_micromegas),
        cmocka_unit_test(sneutrinos_annihilate_today_as_in_micromegas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
