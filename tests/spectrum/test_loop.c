/* The loop-level spectrum as a whole: against three generators, known results, and its own inputs. */
#include "make.h"

#include "spectrum/loop/loop.h"
#include "spectrum/loop/tree_level.h"
#include "support/table.h"

#include <stdio.h>

#define CARDS DATA_DIR "/loop/"

typedef struct {
    omegah_status status;
    omegah_error err;
    loop_solution solution;
    loop_masses masses;
} point;

/* The card of this name. The caller may change its entries, and frees its document. */
static card card_named(const char *name)
{
    char path[512];
    snprintf(path, sizeof path, CARDS "%s.slha", name);
    card c = {0};
    assert_int_equal(slha_read(path, &c.doc, NULL), OMEGAH_OK);
    assert_int_equal(card_read(&c, NULL, NULL), OMEGAH_OK);
    assert_int_equal(card_complete(&c, NULL, NULL), OMEGAH_OK);
    return c;
}

static point solve(const card *c, loop_options options)
{
    point p = {0};
    p.status = loop_solve(c, options, &p.solution, &p.err);
    if (!p.status)
        p.status = loop_pole_masses(c, &p.solution, &p.masses, &p.err);
    if (p.status)
        fail_msg("%s", p.err.message);
    return p;
}

static void assert_same_masses(const point *a, const point *b, double relative)
{
    for (particle p = P_W; p < PARTICLE_COUNT; p++)
        assert_close(a->masses.poles.mass[p], b->masses.poles.mass[p], relative);
}

static void check_against_generators(const table_row *row, void *context)
{
    (void)context;
    card c = card_named(row->name.text);
    const double got =
        fabs(solve(&c, (loop_options){0}).masses.poles.mass[particle_of_pdg((int)row->column[1])]);
    const double *theirs = &row->column[2];
    const double low = fmin(fmin(theirs[0], theirs[1]), theirs[2]),
                 high = fmax(fmax(theirs[0], theirs[1]), theirs[2]);
    assert_close(got, fmin(fmax(got, low), high), 0.005);
    slha_free(c.doc);
}

static void masses_lie_with_the_generators(void **state)
{
    (void)state;
    for_each_row("loop/generators.tsv", 200, check_against_generators, NULL);
}

/* Two-loop values of Ibe, Matsumoto and Sato (arXiv:1212.5989), and the limit alpha M_Z/2 for a higgsino. */
static void charginos_are_split_from_their_neutralinos(void **state)
{
    (void)state;
    static const double mass[] = {100, 1000, 2900}, gap[] = {0.1495, 0.1641, 0.1645};
    card c = card_named("wino-04");
    c.extpar[EXT_MU] = 2e4;
    c.extpar[EXT_M1] = 1e4;
    for (int i = 0; i < COUNT_OF(mass); i++) {
        c.extpar[EXT_M2] = mass[i];
        const point p = solve(&c, (loop_options){0});
        assert_near(p.masses.poles.mass[P_C1] - p.masses.poles.mass[P_N1], gap[i], 0, 0.006);
    }
    c.extpar[EXT_MU] = 2000;
    c.extpar[EXT_M1] = c.extpar[EXT_M2] = 1e4;
    const point p = solve(&c, (loop_options){0});
    const double *pole = p.masses.poles.mass, *tree = p.masses.running;
    const double by_loops = pole[P_C1] - (fabs(pole[P_N1]) + fabs(pole[P_N2])) / 2 -
                            (tree[P_C1] - (fabs(tree[P_N1]) + fabs(tree[P_N2])) / 2);
    assert_close(by_loops, c.sm.alpha_em * c.sm.mz / 2, 0.05);
    slha_free(c.doc);
}

/* The paper's benchmark B, for which SOFTSUSY's spectrum gives 0.120. */
static void benchmark_b_has_its_relic_density(void **state)
{
    (void)state;
    omegah_options *options;
    omegah_result *result;
    omegah_error err;
    assert_int_equal(omegah_options_new(&options, &err), OMEGAH_OK);
    assert_int_equal(omegah_options_set(options, "generator", "loop", &err), OMEGAH_OK);
    assert_int_equal(omegah_run(CARDS "paper-B.slha", options, &result, &err), OMEGAH_OK);
    double omega;
    assert_int_equal(omegah_result_get(result, "omega_h2", &omega, &err), OMEGAH_OK);
    assert_near(omega, 0.115, 0, 0.01);
    omegah_result_free(result);
    omegah_options_free(options);
}

static const char *const all_kinds[] = {"cmssm-01", "cmssm-57", "nuhm-75", "gmsb-12", "amsb-11", "pmssm-02"};

static void more_passes_change_nothing(void **state)
{
    (void)state;
    for (int i = 0; i < COUNT_OF(all_kinds); i++) {
        card c = card_named(all_kinds[i]);
        const point usual = solve(&c, (loop_options){0}),
                    fine = solve(&c, (loop_options){.tolerance = 1e-10});
        assert_true(fine.solution.passes > usual.solution.passes);
        assert_same_masses(&usual, &fine, 2e-6);
        slha_free(c.doc);
    }
}

/* Fails if a mass has a step along a line of cards. A step shows in full in the fourth difference, which for
 * a smooth curve is tiny. Returns whether the number of passes changed on the way. */
static bool assert_smooth(card *c, double *input, double factor)
{
    enum { STEPS = 60, WINDOW = 5 };
    static const double difference[WINDOW] = {1, -4, 6, -4, 1};
    double mass[STEPS][PARTICLE_COUNT];
    const double start = *input;
    int first_passes = 0;
    bool passes_changed = false;
    for (int n = 0; n < STEPS; n++) {
        *input = start * pow(factor, n / (STEPS - 1.0));
        const point p = solve(c, (loop_options){0});
        memcpy(mass[n], p.masses.poles.mass, sizeof mass[n]);
        first_passes = n == 0 ? p.solution.passes : first_passes;
        passes_changed |= p.solution.passes != first_passes;
        for (particle s = P_W; s < PARTICLE_COUNT && n >= WINDOW - 1; s++) {
            double sum = 0;
            for (int k = 0; k < WINDOW; k++)
                sum += difference[k] * fabs(mass[n - k][s]);
            assert_near(sum / mass[n][s], 0, 0, 1e-5);
        }
    }
    slha_free(c->doc);
    return passes_changed;
}

/* The lines cross the focus point's slope, and the scale at which the matching starts to leave M_Z. They
 * cross no threshold of a decay, where a one-loop mass has a cusp. */
static void masses_are_smooth_in_the_inputs(void **state)
{
    (void)state;
    card c = card_named("cmssm-57");
    bool passes_changed = assert_smooth(&c, &c.minpar[MIN_M0], 0.9);
    c = card_named("cmssm-01");
    c.minpar[MIN_M12] = 2600;
    passes_changed |= assert_smooth(&c, &c.minpar[MIN_M12], 1.3);
    c = card_named("gmsb-12");
    passes_changed |= assert_smooth(&c, &c.minpar[MIN_TAN_BETA], 2);
    c = card_named("pmssm-02");
    passes_changed |= assert_smooth(&c, &c.extpar[EXT_MU], 0.95);
    assert_true(passes_changed);
}

/* A weak-scale card with the results of `p`, at its scale, and with neither set of Higgs inputs yet. */
static card card_of_results(const point *p)
{
    const running_parameters *r = &p->solution.last.parameters;
    card c = card_named("pmssm-02");
    c.extpar[EXT_SCALE] = r->scale;
    c.extpar[EXT_TAN_BETA] = tan_beta_of(r);
    c.extpar[EXT_MU] = c.extpar[EXT_MA] = NAN;
    c.minpar[MIN_SIGN_MU] = copysign(1, r->mu);
    static const int entry[SOFT_COUNT] = {
        [SOFT_L] = EXT_ML, [SOFT_E] = EXT_ME, [SOFT_Q] = EXT_MQ, [SOFT_U] = EXT_MU_RIGHT, [SOFT_D] = EXT_MD};
    for (int n = 0; n < GENERATION_COUNT; n++) {
        c.extpar[EXT_M1 + n] = r->gaugino[n];
        c.extpar[EXT_A_TOP + n] = r->trilinear[n];
        for (int i = 0; i < SOFT_COUNT; i++)
            c.extpar[entry[i] + n] = signed_root(r->sfermion2[i][n]);
    }
    return c;
}

static void all_higgs_inputs_describe_one_point(void **state)
{
    (void)state;
    card high = card_named("cmssm-01");
    const point want = solve(&high, (loop_options){0});
    const running_parameters *r = &want.solution.last.parameters;
    const struct {
        int index[2];
        double value[2];
    } inputs[] = {{{EXT_MHD2, EXT_MHU2}, {r->higgs2[HIGGS_DOWN], r->higgs2[HIGGS_UP]}},
                  {{EXT_MU, EXT_MA2}, {r->mu, want.solution.last.running_ma2}},
                  {{EXT_MU, EXT_MA}, {r->mu, want.masses.poles.mass[P_A]}},
                  {{EXT_MU, EXT_MH_CHARGED}, {r->mu, want.masses.poles.mass[P_H_CHARGED]}}};
    for (int i = 0; i < COUNT_OF(inputs); i++) {
        card c = card_of_results(&want);
        for (int k = 0; k < 2; k++)
            c.extpar[inputs[i].index[k]] = inputs[i].value[k];
        const point got = solve(&c, (loop_options){0});
        assert_same_masses(&got, &want, 2e-5);
        assert_close(got.solution.last.parameters.higgs2[HIGGS_UP], r->higgs2[HIGGS_UP], 2e-5);
        slha_free(c.doc);
    }
    high.extpar[EXT_MU] = r->mu;
    high.extpar[EXT_MA] = want.masses.poles.mass[P_A];
    const point got = solve(&high, (loop_options){0});
    assert_same_masses(&got, &want, 1e-4);
    slha_free(high.doc);
}

/* The loop term of M_A^2 is many times M_A^2 here, and must cancel from the splittings of the heavy doublet.
 */
static void a_given_pole_mass_outweighs_a_negative_running_one(void **state)
{
    (void)state;
    const loop_options at_stops = {.match_at_stops = true};
    card c = card_named("pmssm-02");
    const point heavy = solve(&c, at_stops);
    c.extpar[EXT_MA] = 200;
    const point light = solve(&c, at_stops);
    assert_true(heavy.solution.last.running_ma2 > 0 && light.solution.last.running_ma2 < -square(400));
    const double *mass = light.masses.poles.mass;
    assert_close(mass[P_H_HEAVY], 200, 0.005);
    assert_close(mass[P_H_CHARGED], hypot(200, mass[P_W]), 0.01);
    assert_close(mass[P_H_LIGHT], heavy.masses.poles.mass[P_H_LIGHT], 0.005);

    c.extpar[EXT_MA] = NAN;
    c.extpar[EXT_MH_CHARGED] = mass[P_H_CHARGED];
    const point from_charged = solve(&c, at_stops);
    assert_same_masses(&from_charged, &light, 1e-3);

    /* Without a pole mass, that of A would be a small difference of a negative tree and a large loop. */
    c.extpar[EXT_MH_CHARGED] = NAN;
    c.extpar[EXT_MA2] = -1e4;
    loop_solution refused;
    omegah_error err;
    assert_int_equal(loop_solve(&c, at_stops, &refused, &err), OMEGAH_UNPHYSICAL);
    assert_contains(err.message, "A is a tachyon at tree level");
    slha_free(c.doc);
}

/* Reversing mu, the gaugino masses and the trilinear couplings together is a change of phases. */
static void a_common_sign_is_not_observable(void **state)
{
    (void)state;
    card c = card_named("cmssm-01");
    const point before = solve(&c, (loop_options){0});
    c.minpar[MIN_M12] *= -1;
    c.minpar[MIN_A0] *= -1;
    c.minpar[MIN_SIGN_MU] *= -1;
    const point after = solve(&c, (loop_options){0});
    for (particle p = P_W; p < PARTICLE_COUNT; p++) {
        const bool majorana = particles[p].twice_spin == 1 && particle_is_self_conjugate(p);
        assert_close(after.masses.poles.mass[p], (majorana ? -1 : 1) * before.masses.poles.mass[p], 1e-9);
    }
    slha_free(c.doc);
}

/* SPheno 4.0.5 matches at the stops too. On this card it has mu = -2557 GeV, and SOFTSUSY -2676 GeV. */
static void matching_at_the_stops_follows_spheno(void **state)
{
    (void)state;
    card c = card_named("cmssm-01");
    const point p = solve(&c, (loop_options){.match_at_stops = true});
    assert_close(fabs(p.masses.poles.mass[P_N3]), 2580.6, 0.003);
    assert_close(p.masses.poles.mass[P_ST_1], 3744.2, 0.003);
    assert_close(solve(&c, (loop_options){0}).solution.resummed_mu2, p.solution.last.mu2, 0.01);
    slha_free(c.doc);
}

/* Rounding must not keep the iteration from settling, and the light particles must not feel it. */
static void very_heavy_sparticles_decouple(void **state)
{
    (void)state;
    for (int power = 4; power <= 8; power++) {
        card c = card_named("wino-04");
        for (int i = EXT_SCALE; i < EXTPAR_SIZE; i++)
            c.extpar[i] *= pow(10, power - 4);
        assert_near(solve(&c, (loop_options){0}).masses.poles.mass[P_W], 80.38, 0, 0.02);
        slha_free(c.doc);
    }
}

#define LOOP(name, ...) make_file(CARDS name ".slha", (spectrum_options){.generator = "loop", __VA_ARGS__})

static void failures_are_named(void **state)
{
    (void)state;
    assert_refused(LOOP("cmssm-57", SET("m0=4000")), OMEGAH_UNPHYSICAL, "no electroweak breaking");
    assert_refused(LOOP("cmssm-57", .match_at_stops = true), OMEGAH_UNPHYSICAL, "no electroweak breaking");
    assert_refused(LOOP("paper-B", SET("EXTPAR.21=-3e5", "m0=200")), OMEGAH_UNPHYSICAL,
                   "Higgs boson A is a tachyon, with");
    assert_refused(LOOP("pmssm-02", SET("MH3=200")), OMEGAH_UNPHYSICAL, "--best goes by its pole mass");
    assert_refused(LOOP("amsb-11", SET("m0=10")), OMEGAH_UNPHYSICAL, "~l1 is a tachyon: its running");
    assert_refused(LOOP("cmssm-01", SET("tb=1.1")), OMEGAH_UNPHYSICAL, "Landau pole: the top Yukawa");
    assert_refused(LOOP("cmssm-01", SET("tb=70")), OMEGAH_UNPHYSICAL, "Landau pole: the bottom Yukawa");
    assert_refused(LOOP("cmssm-01", SET("m0=1e10")), OMEGAH_UNPHYSICAL, "a mass is too large");
    assert_refused(LOOP("pmssm-02", SET("MG3=2e8")), OMEGAH_UNPHYSICAL, "takes none above 1e+08");
    assert_refused(LOOP("pmssm-02", SET("Ml1=70", "Mq1=2e4", "Mq2=2e4")), OMEGAH_UNPHYSICAL, "is a tachyon");
    assert_refused(LOOP("pmssm-02", SET("Mu1=200", "MG3=8000")), OMEGAH_UNPHYSICAL,
                   "--generator builtin leaves");
}

static bool warns(outcome o, const char *words)
{
    assert_made(&o);
    for (int i = 0; i < o.notes.count; i++)
        if (o.notes.item[i].kind == NOTE_WARNING && strstr(o.notes.item[i].text, words))
            return true;
    return false;
}

static void doubtful_results_draw_a_warning(void **state)
{
    (void)state;
    assert_false(warns(LOOP("cmssm-01", .match_at_stops = false), ""));
    assert_true(warns(LOOP("cmssm-57", .match_at_stops = false), "there would be no electroweak breaking"));
    assert_true(warns(LOOP("cmssm-57", SET("m0=2000")), "it would be about"));
    assert_true(warns(LOOP("pmssm-02", SET("Mu1=200", "MG3=3000")), "one loop moves ~uR"));
    assert_true(warns(LOOP("pmssm-02", SET("MH3=200"), .match_at_stops = true), "m_A^2 is negative"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(masses_lie_with_the_generators),
        cmocka_unit_test(charginos_are_split_from_their_neutralinos),
        cmocka_unit_test(benchmark_b_has_its_relic_density),
        cmocka_unit_test(more_passes_change_nothing),
        cmocka_unit_test(masses_are_smooth_in_the_inputs),
        cmocka_unit_test(all_higgs_inputs_describe_one_point),
        cmocka_unit_test(a_given_pole_mass_outweighs_a_negative_running_one),
        cmocka_unit_test(a_common_sign_is_not_observable),
        cmocka_unit_test(matching_at_the_stops_follows_spheno),
        cmocka_unit_test(very_heavy_sparticles_decouple),
        cmocka_unit_test(failures_are_named),
        cmocka_unit_test(doubtful_results_draw_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
