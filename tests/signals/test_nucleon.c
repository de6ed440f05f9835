#include "support/contains.h"

#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "base/text.h"
#include "model/delta_mb.h"
#include "signals/nucleon.h"
#include "support/peers.h"
#include "support/spectrum.h"

static nucleon_cross_sections scatter(const mssm *m, const form_factors *f)
{
    nucleon_cross_sections sigma;
    assert_int_equal(nucleon_scattering(m, f, &sigma, NULL, NULL), OMEGAH_OK);
    return sigma;
}

/* A mixed neutralino with nothing to exchange but the Z and a Standard Model Higgs. */
static mssm without_heavy_exchange(void)
{
    mssm m;
    load_spectrum("bino-higgsino-1", &m);
    for (particle p = P_H_HEAVY; p < P_GLUINO; p++)
        m.mass[p] = 1e9;
    m.alpha = atan(m.tan_beta) - PI / 2;
    m.delta_mb = 0;
    return m;
}

static double weak_coupling(const mssm *m)
{
    return sqrt(4 * PI * m->sm.alpha_em) / m->sm.sin_theta_w;
}

/* mu^2/pi, and the conversion to pb. */
static double kinematics(const mssm *m)
{
    return square(1 / (1 / NUCLEON_MASS + 1 / fabs(m->mass[m->lsp]))) / PI * PB_PER_INVERSE_GEV2;
}

/* The share of the nucleon's mass that the Higgs sees, from the cross section of pure light-Higgs exchange.
 */
static double higgs_share(const mssm *m, double sigma)
{
    const double *n = m->nmix[0], g = weak_coupling(m), beta = atan(m->tan_beta),
                 tan_theta = tan(asin(m->sm.sin_theta_w));
    const double coupling = g * (n[1] - tan_theta * n[0]) * (n[2] * cos(beta) - n[3] * sin(beta));
    const double per_share = coupling * g * NUCLEON_MASS / (4 * m->mass[P_W] * square(m->mass[P_H_LIGHT]));
    return sqrt(sigma / (4 * kinematics(m))) / fabs(per_share);
}

static void pure_light_higgs_exchange(void **state)
{
    (void)state;
    mssm m = without_heavy_exchange();

    /* The QCD correction adds about 5% to the heavy quarks' 0.205. */
    const double heavy =
        higgs_share(&m, scatter(&m, &default_form_factors).spin_independent[PROTON]) - 0.0791;
    assert_near(heavy / (2.0 / 9 * (1 - 0.0791)), 1.05, 0, 0.01);

    /* As alpha_s vanishes, the share becomes 2/9 + 7/9 of that of the light quarks. */
    for (int i = 0; i < 3; i++)
        m.qcd.range[i].log_lambda2 = -1e9;
    const nucleon_cross_sections sigma = scatter(&m, &default_form_factors);
    assert_close(higgs_share(&m, sigma.spin_independent[PROTON]), 2.0 / 9 + 7.0 / 9 * 0.0791, 1e-6);
    assert_close(higgs_share(&m, sigma.spin_independent[NEUTRON]), 2.0 / 9 + 7.0 / 9 * 0.0830, 1e-6);
}

static void pure_z_exchange(void **state)
{
    (void)state;
    mssm m = without_heavy_exchange();
    const double g_fermi = SQRT2 * square(weak_coupling(&m) / m.mass[P_W]) / 8;
    const double axial = g_fermi / (2 * SQRT2) * (square(m.nmix[0][2]) - square(m.nmix[0][3]));
    nucleon_cross_sections sigma = scatter(&m, &default_form_factors);
    assert_close(sigma.spin_dependent[PROTON], 12 * kinematics(&m) * square(axial * (0.842 + 0.427 + 0.085)),
                 1e-6);
    assert_close(sigma.spin_dependent[NEUTRON], 12 * kinematics(&m) * square(axial * (0.842 + 0.427 - 0.085)),
                 1e-6);

    m.lsp = P_SNU_TAU;
    m.mass[P_SNU_TAU] = 100;
    m.mass[P_H_LIGHT] = 1e8;
    sigma = scatter(&m, &default_form_factors);
    const double on_neutron = kinematics(&m) * square(g_fermi) / 2;
    assert_close(sigma.spin_independent[NEUTRON], on_neutron, 1e-6);
    assert_close(sigma.spin_independent[PROTON], on_neutron * square(1 - 4 * square(m.sm.sin_theta_w)), 1e-6);
    assert_close(sigma.spin_dependent[PROTON], 0, 0);
}

/* Left-right mixing gives g'^2 Y_L Y_R mu tan(beta)/(2 m^4) even when the two squarks have one mass. */
static void a_bino_feels_the_mixing_of_degenerate_squarks(void **state)
{
    (void)state;
    mssm m = without_heavy_exchange();
    memcpy(m.nmix[0], (double[]){1, 0, 0, 0}, sizeof m.nmix[0]);
    m.mass[P_N1] = 0.01;
    m.mass[P_SS_L] = m.mass[P_SS_R] = 1000;
    const double g_prime2 = 4 * PI * m.sm.alpha_em / (1 - square(m.sm.sin_theta_w));
    const double scalar = g_prime2 / 36 * m.mu * m.tan_beta / 1e12 * default_form_factors.scalar[PROTON][2];
    assert_close(scatter(&m, &default_form_factors).spin_independent[PROTON],
                 4 * kinematics(&m) * square(NUCLEON_MASS * scalar), 1e-3);
}

static note_list notes_on(const mssm *m)
{
    note_list notes = {0};
    nucleon_cross_sections sigma;
    assert_int_equal(nucleon_scattering(m, &default_form_factors, &sigma, &notes, NULL), OMEGAH_OK);
    return notes;
}

/* With no other exchange, and no bino for the mixing, the amplitude is proportional to the Yukawa coupling.
 */
static void the_warning_gives_the_size_of_delta_ms_in_the_higgsino_vertex(void **state)
{
    (void)state;
    mssm m = without_heavy_exchange();
    memcpy(m.nmix[0], (double[]){0, 0.8, 0.6, 0}, sizeof m.nmix[0]);
    m.mass[P_N1] = 0.01;
    m.mass[P_H_LIGHT] = 1e9;
    m.mass[P_SS_L] = m.mass[P_SS_R] = m.mass[P_SC_L] = m.mass[P_GLUINO] = m.mu = 1000;
    m.tan_beta = 50;
    m.delta_mb = 1;
    char words[32];
    format_portable(words, sizeof words, "sigma_si_p by %.2g", 1 / square(1 + delta_m_light(&m, P_S)));
    const note_list notes = notes_on(&m);
    assert_true(has_note(&notes, NOTE_WARNING, words));
}

/* The gaugino's sign is a convention once mu, the other gauginos and the trilinear couplings follow it. */
static void turning_every_sign_changes_nothing(void **state)
{
    (void)state;
    const char *const names[] = {"squark-1", "sbottom-1", "stop-1", "bino-higgsino-1"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm m;
        load_spectrum(names[i], &m);
        const nucleon_cross_sections before = scatter(&m, &default_form_factors);
        double *const odd[] = {&m.m1,
                               &m.m2,
                               &m.mu,
                               &m.a_top,
                               &m.a_bottom,
                               &m.mass[P_GLUINO],
                               &m.mass[P_N1],
                               &m.nmix[0][2],
                               &m.nmix[0][3],
                               &m.stopmix[0][1],
                               &m.stopmix[1][1],
                               &m.sbotmix[0][1],
                               &m.sbotmix[1][1]};
        for (int k = 0; k < COUNT_OF(odd); k++)
            *odd[k] = -*odd[k];
        const nucleon_cross_sections after = scatter(&m, &default_form_factors);
        assert_close(after.spin_independent[PROTON], before.spin_independent[PROTON], 1e-9);
        assert_close(after.spin_dependent[NEUTRON], before.spin_dependent[NEUTRON], 1e-9);
    }
}

/* The figures are those of micrOMEGAs 6.0, in pb. */
static void a_sneutrino_scatters_as_in_micromegas(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("lsp-sneutrino-1", &m);
    const nucleon_cross_sections sigma = scatter(&m, &default_form_factors);
    assert_close(sigma.spin_independent[PROTON], 4.17368e-5, 2e-4);
    assert_close(sigma.spin_independent[NEUTRON], 7.5084e-3, 2e-4);
}

static void a_sbottom_near_the_lsp_gets_a_warning(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("sbottom-1", &m);
    for (int gap = 15; gap <= 25; gap += 10) {
        m.mass[P_SB_1] = fabs(m.mass[P_N1]) + gap;
        const note_list notes = notes_on(&m);
        assert_int_equal(has_note(&notes, NOTE_WARNING, "a sbottom lies within"), gap < 20);
    }
}

static void light_stops_and_sbottoms_leave_no_pole(void **state)
{
    (void)state;
    const struct {
        const char *spectrum;
        particle squark;
        double widest_gap;
    } cases[] = {{"stop-1", P_ST_1, 250}, {"sbottom-1", P_SB_1, 25}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        mssm m;
        load_spectrum(cases[i].spectrum, &m);
        double largest = 0, first = 0;
        for (int step = 0; step <= 1000; step++) {
            m.mass[cases[i].squark] = fabs(m.mass[P_N1]) + cases[i].widest_gap * step / 1000;
            const double sigma = scatter(&m, &default_form_factors).spin_independent[PROTON];
            first = step == 0 ? sigma : first;
            largest = fmax(largest, sigma);
        }
        assert_true(largest < 2 * first);
    }
}

static double spin_independent_p(const mssm *m)
{
    return scatter(m, &default_form_factors).spin_independent[PROTON];
}

static double spin_dependent_p(const mssm *m)
{
    return scatter(m, &default_form_factors).spin_dependent[PROTON];
}

static double spin_dependent_n(const mssm *m)
{
    return scatter(m, &default_form_factors).spin_dependent[NEUTRON];
}

static void micromegas_agrees(void **state)
{
    (void)state;
    assert_agrees_with_peer(PEER_SI_P, spin_independent_p, 0.1, 1e-13);
    assert_agrees_with_peer(PEER_SD_P, spin_dependent_p, 0.02, 0);
    assert_agrees_with_peer(PEER_SD_N, spin_dependent_n, 0.1, 0);
}

static void form_factors_are_set_by_name(void **state)
{
    (void)state;
    form_factors f = default_form_factors;
    for (int i = 0; i < FORM_FACTOR_COUNT; i++)
        assert_int_equal(form_factor_set(&f, span_of(form_factor_name(i)), 0.01 * i, NULL), OMEGAH_OK);
    assert_int_equal(form_factor_set(&f, span_of("fs"), 0.1, NULL), OMEGAH_USAGE);
    assert_int_equal(form_factor_set(&f, span_of("fs_p"), 45, NULL), OMEGAH_USAGE);
    assert_int_equal(form_factor_set(&f, span_of("fs_n"), -0.1, NULL), OMEGAH_USAGE);
    assert_int_equal(form_factor_set(&f, span_of("delta_s"), NAN, NULL), OMEGAH_USAGE);
    for (int i = 0; i < FORM_FACTOR_COUNT; i++)
        assert_close(form_factor_value(&f, i), 0.01 * i, 0);
    assert_close(f.scalar[NEUTRON][P_U], 0.04, 1e-15);

    const mssm m = without_heavy_exchange();
    const double ratio = scatter(&m, &f).spin_dependent[PROTON] / spin_dependent_p(&m);
    assert_close(ratio, square((0.07 - 0.06 - 0.08) / (0.842 + 0.427 + 0.085)), 1e-6);
}

static void doubtful_and_impossible_points_say_so(void **state)
{
    (void)state;
    mssm m;
    nucleon_cross_sections sigma;
    load_spectrum("lsp-stau-1", &m);
    assert_int_equal(nucleon_scattering(&m, &default_form_factors, &sigma, NULL, NULL), OMEGAH_UNPHYSICAL);

    const struct {
        const char *spectrum, *note;
    } cases[] = {
        {"bulk-1", NULL}, {"heavy-wino-1", "--nucleon-loops or --best"}, {"squark-1", "very uncertain"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        load_spectrum(cases[i].spectrum, &m);
        const note_list notes = notes_on(&m);
        assert_int_equal(notes.count, cases[i].note != NULL);
        assert_true(!cases[i].note || strstr(notes.item[0].text, cases[i].note));
    }
    m.mass[P_SU_R] = fabs(m.mass[P_N1]);
    assert_int_equal(nucleon_scattering(&m, &default_form_factors, &sigma, NULL, NULL), OMEGAH_UNPHYSICAL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pure_light_higgs_exchange),
        cmocka_unit_test(pure_z_exchange),
        cmocka_unit_test(a_bino_feels_the_mixing_of_degenerate_squarks),
        cmocka_unit_test(the_warning_gives_the_size_of_delta_ms_in_the_higgsino_vertex),
        cmocka_unit_test(turning_every_sign_changes_nothing),
        cmocka_unit_test(a_sneutrino_scatters_as_in_micromegas),
        cmocka_unit_test(a_sbottom_near_the_lsp_gets_a_warning),
        cmocka_unit_test(light_stops_and_sbottoms_leave_no_pole),
        cmocka_unit_test(micromegas_agrees),
        cmocka_unit_test(form_factors_are_set_by_name),
        cmocka_unit_test(doubtful_and_impossible_points_say_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
