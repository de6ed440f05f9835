#include "support/contains.h"

#include <complex.h>
#include <math.h>
#include <string.h>

#include "base/constants.h"
#include "model/delta_mb.h"
#include "signals/nucleon.h"
#include "signals/nucleon_integrals.h"
#include "signals/nucleon_loops.h"
#include "support/multiplet.h"
#include "support/spectrum.h"

#define CM2_PER_PB 1e-36
#define BOSON 80.0
#define TOP 173.0

/* The mass functions of arXiv:1104.0228, of x = (boson/neutralino)^2. They are 0/0 at x = 4. */
typedef struct {
    double higgs, scalar, twist, spin; /* g_H, g_S, g_T1 + g_T2, g_AV */
} mass_functions;

static mass_functions published(double x)
{
    const double complex b = csqrt(1 - x / 4);
    const double root = sqrt(x), l = log(x), b2 = 1 - x / 4;
    const double arc = creal((x < 4 ? catan(2 * b / root) : I * atanh(2 * cimag(b) / root)) / b);
    const double shared = root * (1 - 2 * x - x * (2 - x) * l);
    return (mass_functions){-2 * (2 + 2 * x - x * x) * arc + 2 * root * (2 - x * l),
                            (4 - 2 * x + x * x) * arc / 4 + root * (2 - x * l) / 4,
                            (b2 * (2 + x * x) / 3 + x * (2 - 4 * x + x * x) / 4) * arc + shared / 12 -
                                shared / 4,
                            root * (8 - x - x * x) * arc / 24 - x * (2 - (3 + x) * l) / 24};
}

static void a_pure_multiplet_gives_the_published_functions(void **state)
{
    (void)state;
    for (int power = -20; power <= 6; power++) {
        const double x = 1.1 * pow(2, power), chi = BOSON / sqrt(x);
        const weak_integrals got = boson_loop_integrals(&(boson_loop){chi, BOSON, TOP, 1, {{chi, 1, 1}}});
        const mass_functions want = published(x);
        const double unit = 1 / (16 * PI * PI * pow(BOSON, 3));
        assert_close(got.constant, -unit * square(BOSON) * want.higgs / 4, 1e-4);
        assert_close(got.light, unit * want.scalar, 1e-4);
        assert_close(got.twist, 3 * unit * want.twist / 2, 1e-4);
        assert_close(got.spin, 2 * unit * BOSON * want.spin, 1e-4);
    }
}

/* The loop before its average over the angle, by the trapezoidal rule in ln(Q) and the midpoint rule in
 * theta. The neutralino's tensor is 2 keep p^mu p^nu + metric g^mu,nu, made transverse. */
static weak_integrals integrated(double chi, loop_fermion f)
{
    enum { ANGLES = 300, STEPS_PER_E = 4 };
    const double keep = (square(f.left) + square(f.right)) / 2, flip = f.left * f.right * f.mass * chi;
    weak_integrals sum = {0};
    for (int step = -12 * STEPS_PER_E; step <= 16 * STEPS_PER_E; step++) {
        const double q = BOSON * exp((double)step / STEPS_PER_E), q2 = q * q;
        for (int i = 0; i < ANGLES; i++) {
            const double c = cos(PI * (i + 0.5) / ANGLES), s2 = 1 - c * c, on_q = 0.25 - c * c;
            const double complex pq = I * fabs(chi) * q * c, metric = flip - keep * (chi * chi + pq);
            const double complex weight = 2 * s2 / ANGLES * square(q2 / (q2 + square(BOSON))) /
                                          (16 * PI * PI * STEPS_PER_E * fabs(chi)) /
                                          (square(f.mass) - chi * chi + q2 - 2 * pq);
            const double complex trace = 2 * keep * chi * chi * s2 + 3 * metric;
            const double complex tensor = 2 * keep * chi * chi * s2 * (s2 - 0.25) + metric * on_q;
            sum.constant += creal(weight * trace);
            sum.light += creal(weight * trace) / q2;
            sum.twist += 2 * creal(weight * (tensor - trace * on_q)) / q2;
            sum.twist_longitudinal += 2 * creal(weight * trace * on_q) / q2;
            sum.top_pair_odd += creal(weight * trace) * top_pair_on_gluons(q2, TOP).odd;
            sum.spin +=
                2 * fabs(chi) * creal(weight * (keep * (1 - s2 / 3) - (keep - flip / (chi * chi)) * pq / q2));
        }
    }
    return sum;
}

/* The closed forms in print have false poles where the neutralino has half the boson's mass, and where the
 * boson has twice the top's. */
static void any_masses_give_the_direct_integral(void **state)
{
    (void)state;
    const struct {
        double chi;
        loop_fermion fermion;
    } cases[] = {{BOSON / 2, {BOSON / 2 + 5, 1, 1}}, {1, {100, 0.3, 0.8}},   {300, {-320, 0.5, -0.5}},
                 {-TOP, {2 * TOP, 0.2, 0.7}},        {1000, {1080, 1, 0.9}}, {100, {5000, 1, 0.1}}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const weak_integrals want = integrated(cases[i].chi, cases[i].fermion);
        const weak_integrals got =
            boson_loop_integrals(&(boson_loop){cases[i].chi, BOSON, TOP, 1, {cases[i].fermion}});
        assert_close(got.constant, want.constant, 5e-4);
        assert_close(got.light, want.light, 5e-4);
        assert_close(got.twist, want.twist, 5e-4);
        assert_close(got.twist_longitudinal, want.twist_longitudinal, 5e-4);
        assert_close(got.top_pair_odd, want.top_pair_odd, 5e-4);
        assert_close(got.spin, want.spin, 5e-4);
    }
}

/* Across each of those places, an integral is the mean of its neighbours. */
static void there_is_no_false_pole(void **state)
{
    (void)state;
    const double places[][2] = {{BOSON / 2, TOP}, {500, BOSON / 2}, {500, BOSON}, {TOP, TOP}};
    for (int i = 0; i < COUNT_OF(places); i++) {
        weak_integrals at[3];
        for (int k = 0; k < 3; k++) {
            const double chi = places[i][0], boson = BOSON * (1 + 1e-4 * (k - 1));
            at[k] = boson_loop_integrals(&(boson_loop){chi, boson, places[i][1], 1, {{chi, 1, 1}}});
        }
        assert_close(at[0].constant + at[2].constant, 2 * at[1].constant, 1e-6);
        assert_close(at[0].twist_top + at[2].twist_top, 2 * at[1].twist_top, 1e-6);
        assert_close(at[0].top_squared + at[2].top_squared, 2 * at[1].top_squared, 1e-6);
        assert_close(at[0].top_pair_even + at[2].top_pair_even, 2 * at[1].top_pair_even, 1e-6);
        assert_close(at[0].top_pair_odd + at[2].top_pair_odd, 2 * at[1].top_pair_odd, 1e-6);
    }
}

/* The vector current has the closed form of Shifman, Vainshtein and Zakharov. At Q = 0 the axial one obeys
 * the low-energy theorem for a loop that is proportional to m_t^2 ln(m_t^2). */
static void the_top_loop_has_the_closed_form(void **state)
{
    (void)state;
    for (int i = 1; i <= 10; i++) {
        const double q2 = square(i * TOP / 2), a = 1 + 4 * square(TOP) / q2;
        const double want =
            (3 * (a + 1) * square(a - 1) * atanh(1 / sqrt(a)) / sqrt(a) - (3 * a * a - 2 * a + 3)) /
            (48 * a * a * q2);
        const top_pair got = top_pair_on_gluons(q2, TOP);
        assert_close(got.even + got.odd, want, 1e-3);
    }
    const top_pair at_rest = top_pair_on_gluons(0, TOP);
    assert_close(at_rest.even - at_rest.odd, 1 / (12 * square(TOP)), 1e-12);
}

static nucleon_cross_sections with_loops(const mssm *m, const form_factors *f)
{
    nucleon_cross_sections sigma;
    note_list notes = {0};
    assert_int_equal(nucleon_scattering_with_loops(m, f, &sigma, &notes, NULL), OMEGAH_OK);
    assert_false(has_note(&notes, NOTE_INFO, "--nucleon-loops") ||
                 has_note(&notes, NOTE_WARNING, "--nucleon-loops"));
    return sigma;
}

static nucleon_cross_sections without_loops(const mssm *m)
{
    nucleon_cross_sections sigma;
    assert_int_equal(nucleon_scattering(m, &default_form_factors, &sigma, NULL, NULL), OMEGAH_OK);
    return sigma;
}

static mssm with_sm_higgs(mssm m)
{
    for (particle p = P_H_HEAVY; p < P_GLUINO; p++)
        m.mass[p] = 1e9;
    m.mass[P_H_LIGHT] = 125.1;
    m.alpha = atan(m.tan_beta) - PI / 2;
    m.delta_mb = 0;
    return m;
}

static double on_proton_cm2(mssm m, const form_factors *f)
{
    m = with_sm_higgs(m);
    return with_loops(&m, f).spin_independent[PROTON] * CM2_PER_PB;
}

static void pure_winos_and_higgsinos_scatter_as_published(void **state)
{
    (void)state;
    /* arXiv:1504.00915 has (2.3 +0.2 -0.3) 1e-47 cm^2, with less of the s quark than the default. */
    form_factors lattice = default_form_factors;
    memcpy(lattice.scalar[PROTON], (double[]){0.027, 0.019, 0.009}, sizeof lattice.scalar[PROTON]);
    assert_near(on_proton_cm2(pure_wino(1e5, 0), &lattice), 2.25e-47, 0, 0.25e-47);
    for (int mass = 100; mass <= 12800; mass *= 2) {
        const double wino = on_proton_cm2(pure_wino(mass, 0.16), &default_form_factors);
        const double higgsino = on_proton_cm2(pure_higgsino(mass, 0.35), &default_form_factors);
        assert_true(wino > 1.2e-47 && wino < 2.8e-47);
        assert_true(higgsino > 0 && higgsino < 1e-48);
    }
}

static weak_amplitudes loops_of(const mssm *m)
{
    vertices v;
    vertices_init(&v, m, true);
    const content c = content_of(&v, &default_form_factors);
    return weak_loops(&v, &c, &default_form_factors);
}

/* The LSP's mass changes with the Higgs field in proportion to N_12 (N_13 cos(beta) - N_14 sin(beta)). A
 * nucleon lowers that field, so where this is positive, exchange of h attracts, as the loops do. */
static void loops_and_tree_level_interfere(void **state)
{
    (void)state;
    const mssm pure = with_sm_higgs(pure_wino(1000, 0));
    assert_true(loops_of(&pure).scalar[PROTON] > 0);
    const double loop = sqrt(with_loops(&pure, &default_form_factors).spin_independent[PROTON]);
    for (int sign = -1; sign <= 1; sign += 2) {
        mssm m = pure;
        m.nmix[0][2] = sign * 1e-4 * cos(atan(m.tan_beta));
        m.nmix[0][3] = -sign * 1e-4 * sin(atan(m.tan_beta));
        const double tree = sqrt(without_loops(&m).spin_independent[PROTON]);
        const nucleon_cross_sections sum = with_loops(&m, &default_form_factors);
        assert_true(tree > 0.01 * loop);
        assert_close(sqrt(sum.spin_independent[PROTON]), loop + sign * tree, 1e-3);
        assert_close(sum.on_xenon, sum.spin_independent[NEUTRON], 0.05);
    }
}

static void the_loops_fade_for_a_bino_and_with_the_gap(void **state)
{
    (void)state;
    const mssm bino = bino_with_partner(200, P_STAU_1, 10), wino = with_sm_higgs(pure_wino(500, 0));
    assert_close(loops_of(&bino).scalar[PROTON], 0, 0);
    const weak_amplitudes whole = loops_of(&wino);

    mssm m = wino;
    m.nmix[0][0] = 0.8;
    m.nmix[0][1] = 0.6;
    assert_close(loops_of(&m).scalar[PROTON], 0.36 * whole.scalar[PROTON], 1e-12);
    m = wino;
    double last = whole.scalar[PROTON];
    for (int decade = 4; decade <= 7; decade++) {
        m.mass[P_C1] = pow(10, decade);
        assert_true(fabs(loops_of(&m).scalar[PROTON]) < fabs(last) / 3);
        last = loops_of(&m).scalar[PROTON];
    }
    assert_near(last, 0, 0, 1e-3 * whole.scalar[PROTON]);
    assert_near(loops_of(&m).spin[PROTON], 0, 0, 1e-3 * whole.spin[PROTON]);
}

/* The phase of a chargino or neutralino is a convention, and so is the sign of the LSP's mass. */
static void conventions_do_not_matter(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("bino-higgsino-1", &m);
    m = with_sm_higgs(m);
    const weak_amplitudes before = loops_of(&m);
    for (int i = 0; i < 4; i++) {
        m.mass[P_N1 + i] *= -1;
        m.nmix[i][2] *= -1;
        m.nmix[i][3] *= -1;
    }
    for (int i = 0; i < 2; i++) {
        m.umix[i][1] *= -1;
        m.vmix[i][0] *= -1;
    }
    const weak_amplitudes after = loops_of(&m);
    assert_close(after.scalar[PROTON], before.scalar[PROTON], 1e-12);
    assert_close(after.spin[NEUTRON], before.spin[NEUTRON], 1e-12);
}

/* With no other exchange, and no bino for the mixing, the amplitude is proportional to the Yukawa coupling.
 */
static void the_higgsino_vertex_has_delta_ms(void **state)
{
    (void)state;
    mssm m = with_sm_higgs(pure_wino(0.01, 1e9));
    memcpy(m.nmix[0], (double[]){0, 0.8, 0.6, 0}, sizeof m.nmix[0]);
    m.mass[P_H_LIGHT] = m.mass[P_Z] = m.mass[P_C2] = 1e9;
    m.mass[P_SS_L] = m.mass[P_SS_R] = m.mass[P_SC_L] = m.mass[P_GLUINO] = m.mu = 1000;
    m.tan_beta = 50;
    m.delta_mb = 1;
    const double delta = delta_m_light(&m, P_S);
    assert_true(delta > 0.3);
    assert_close(with_loops(&m, &default_form_factors).spin_independent[PROTON],
                 without_loops(&m).spin_independent[PROTON] / square(1 + delta), 1e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pure_multiplet_gives_the_published_functions),
        cmocka_unit_test(any_masses_give_the_direct_integral),
        cmocka_unit_test(there_is_no_false_pole),
        cmocka_unit_test(the_top_loop_has_the_closed_form),
        cmocka_unit_test(pure_winos_and_higgsinos_scatter_as_published),
        cmocka_unit_test(loops_and_tree_level_interfere),
        cmocka_unit_test(the_loops_fade_for_a_bino_and_with_the_gap),
        cmocka_unit_test(conventions_do_not_matter),
        cmocka_unit_test(the_higgsino_vertex_has_delta_ms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
