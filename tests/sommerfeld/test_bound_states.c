/* Bound states against closed forms, a direct solution of their rate equations, and the tables of BSFfast
 * (Binder, Garny, Heisig and Lederer, arXiv:2512.23812). */
#include "support/check.h"

#include <gsl/gsl_linalg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/constants.h"
#include "sommerfeld/bound_states.h"
#include "sommerfeld/network.h"
#include "sommerfeld/sommerfeld.h"
#include "support/multiplet.h"
#include "support/random.h"

#define FIXED_ALPHA 0.1

/* GeV: so heavy that confinement plays no part. With a fixed coupling, sigma v is a function of m/T
 * over m^2. */
#define HEAVY 1e10

static const strong_coupling fixed_coupling = {2, {1 / FIXED_ALPHA, 1 / FIXED_ALPHA}};

/* A particle and its antiparticle, without spin. */
static coulomb_pair pair_in(int representation, double alpha_em)
{
    return (coulomb_pair){.mass = {HEAVY, HEAVY},
                          .charge = {sqrt(alpha_em), -sqrt(alpha_em)},
                          .colour =
                              colour_product_of(representation, representation == 3 ? -3 : representation),
                          .strong = &fixed_coupling,
                          .spin_states = 1,
                          .exchange = representation == 8};
}

static double annihilate_as_singlet(const void *context, int multiplet, double energy)
{
    (void)energy;
    return multiplet == 0 ? *(const double *)context : 0;
}

/* The effective sigma v through singlets that annihilate with `sigma_v`, both summed over states. */
static double effective_rate(const coulomb_pair *pair, double sigma_v, double x)
{
    enum { STEPS = 20 };
    double rates[MULTIPLETS_MAX][TEMPERATURE_STEPS_MAX];
    const temperature_range range = {pair->mass[0] / x * exp2((double)STEPS / STEPS_PER_HALVING), STEPS + 1};
    assert_true(bound_state_rates(pair, annihilate_as_singlet, &sigma_v, range, rates));
    return rates[0][STEPS];
}

/* Harz and Petraki, arXiv:1805.01200: capture from the octet into the singlet's ground state, summed over
 * colours, for any representation with the Casimir c. The factor 1 + 3/(2 c) holds the emission from the
 * exchanged gluon. */
static double ground_state_capture(double c, double v)
{
    const double bound = c * FIXED_ALPHA / v, free_pair = (c - 1.5) * FIXED_ALPHA / v;
    return 512 * PI / 3 * square(c * FIXED_ALPHA / HEAVY) * square(1 + 1.5 / c) * 2 * PI * free_pair /
           -expm1(-2 * PI * free_pair) * (1 + square(free_pair)) * pow(bound, 4) *
           exp(-4 * free_pair * atan(1 / bound)) / pow(1 + square(bound), 3);
}

static void the_ground_states_of_squarks_and_gluinos_have_their_closed_form(void **state)
{
    (void)state;
    level_scheme *levels = malloc(sizeof *levels);
    for (int representation = 3; representation <= 8; representation += 5) {
        const coulomb_pair pair = pair_in(representation, 0);
        find_levels(&pair, HEAVY, levels);
        const shell *ground = &levels->shells[0];
        for (int i = 0; i < 4; i++) {
            const double v = 0.03 * pow(3, i), k = HEAVY * v / 2, omega = k * k / HEAVY + ground->binding;
            double sum = 0;
            for (int from = 0; from < pair.colour.count; from++) {
                const coulomb_wave wave =
                    coulomb_wave_of(k, colour_force(&pair.colour, from) * FIXED_ALPHA / v);
                double strength;
                capture_strengths(&wave, 1, ground->kappa, 1, &strength);
                sum += 4 * PI / (k * k) * strength * emission_rate(levels, from, 0, omega, FIXED_ALPHA);
            }
            assert_close(sum, ground_state_capture(pair.colour.own_casimir[0], v), 1e-10);
        }
    }
    free(levels);
}

/* The two spins of two gluinos have the two halves of the levels. */
static void identical_particles_keep_the_levels_of_their_symmetry(void **state)
{
    (void)state;
    level_scheme *levels = malloc(sizeof *levels);
    coulomb_pair pair = pair_in(8, 0);
    for (pair.exchange = -1; pair.exchange <= 1; pair.exchange += 2) {
        find_levels(&pair, 1e-9 * HEAVY, levels);
        assert_int_equal(levels->shell_count, PAIR_SHELLS_MAX);
        assert_in_range(levels->level_count, PRINCIPAL_MAX, PAIR_LEVELS_MAX);
        assert_in_range(levels->linked_count, SHELLS_MAX, PAIR_LINKED_MAX);
        for (const shell *s = levels->shells; s < levels->shells + levels->shell_count; s++)
            for (int l = 0; l < s->l_count; l++) {
                const bool antisymmetric_octet = s->multiplet == 2, even = l % 2 == 0;
                assert_int_equal(s->level[l] >= 0, (antisymmetric_octet != even) == (pair.exchange == 1));
            }
    }

    /* A squark and a gluino bind in two multiplets with every l, which fills the arrays. */
    pair.colour = colour_product_of(3, 8);
    pair.exchange = 0;
    find_levels(&pair, 1e-9 * HEAVY, levels);
    assert_int_equal(levels->level_count, PAIR_LEVELS_MAX);
    assert_int_equal(levels->linked_count, PAIR_LINKED_MAX);
    free(levels);
}

/* If decay is slow, every level is in equilibrium whatever the capture and the transitions. */
static void slow_decay_gives_the_sum_over_levels(void **state)
{
    (void)state;
    static const struct {
        int representation;
        double alpha_em, attraction;
    } cases[] = {{1, 0.1, 0.1}, {3, 0.01, 0.4 / 3 + 0.01}, {8, 0, 0.3}};
    for (int i = 0; i < COUNT_OF(cases); i++)
        for (int x = 20; x < 300; x *= 3) {
            const coulomb_pair pair = pair_in(cases[i].representation, cases[i].alpha_em);
            const double binding = square(cases[i].attraction) * x / 4, sigma_v = 1e-12 / square(HEAVY);
            double want = 0;
            for (int n = 1; n < 1000; n++)
                want += 8 * sqrt(PI) * pow(binding / (n * n), 1.5) * exp(binding / (n * n));
            assert_close(effective_rate(&pair, sigma_v, x), want * sigma_v, 3e-3);
        }
}

/* Hydrogen's 2p level goes to 1s at (2/3)^8 mu alpha^5, in each of its three states. */
static void the_photon_has_hydrogens_lyman_line(void **state)
{
    (void)state;
    coulomb_pair pair = pair_in(1, 0.01);
    pair.mass[1] = 3 * HEAVY;
    level_scheme *levels = malloc(sizeof *levels);
    find_levels(&pair, HEAVY, levels);
    const shell *s = levels->shells;
    const coulomb_level upper = coulomb_level_of(2, 1, s[1].kappa),
                        lower = coulomb_level_of(1, 0, s[0].kappa);
    assert_close(emission_rate(levels, 0, 0, s[0].binding - s[1].binding, 0) *
                     square(transition_dipole(&upper, &lower)),
                 3 * pow(2.0 / 3, 8) * 0.75 * HEAVY * pow(0.01, 5), 1e-12);
    free(levels);
}

static void the_network_solves_its_rate_equations(void **state)
{
    (void)state;
    enum { LEVELS = 14, LINKED = 11, LANE = 5 };
    level_network *network = calloc(1, sizeof *network);
    double equations[LEVELS][LEVELS] = {{0}}, population[LEVELS], decay[LEVELS];
    uint64_t seed = 1;
    network->count = LEVELS;
    network->linked_count = LINKED;
    for (int i = 0; i < LEVELS; i++) {
        population[i] = network->capture[i].at[LANE] = exp(random_between(&seed, -3, 3));
        decay[i] = network->decay[i].at[LANE] = i % 2 ? exp(random_between(&seed, -3, 3)) : 0;
        equations[i][i] += population[i] + decay[i];
        for (int j = 0; j < i && i < LINKED; j++) {
            if (random_below(&seed, 3) > 0)
                continue;
            const double rate = network->transition[link_index(i, j)].at[LANE] =
                exp(random_between(&seed, -3, 3));
            network->linked[link_index(i, j)] = true;
            equations[i][j] = equations[j][i] = -rate;
            equations[i][i] += rate;
            equations[j][j] += rate;
        }
    }
    gsl_matrix_view matrix = gsl_matrix_view_array(&equations[0][0], LEVELS, LEVELS);
    gsl_vector_view vector = gsl_vector_view_array(population, LEVELS);
    gsl_linalg_cholesky_decomp1(&matrix.matrix);
    gsl_linalg_cholesky_svx(&matrix.matrix, &vector.vector);
    conductance current[LEVELS];
    network_solve(network, current);
    for (int i = 0; i < LEVELS; i++)
        assert_close(current[i].at[LANE], decay[i] * population[i], 1e-12);
    free(network);
}

static double annihilate_by_multiplet(const void *context, int multiplet, double energy)
{
    (void)energy;
    return ((const double *)context)[multiplet] / square(HEAVY);
}

/* The figures come from a separate program that integrates the wave functions numerically and solves the rate
 * equations of all levels up to n = 10. At this temperature capture, transitions and decay all matter. */
static void the_gluinos_network_agrees_with_a_separate_solution(void **state)
{
    (void)state;
    static const double annihilation[2][3] = {{1, 2, 0}, {0, 0, 9}},
                        want[2][3] = {{97.65, 68.23, 0}, {0, 0, 199.98}};
    for (int spin = 0; spin <= 1; spin++) {
        coulomb_pair pair = pair_in(8, 0);
        pair.spin_states = 2 * spin + 1;
        pair.exchange = 1 - 2 * spin;
        double rates[MULTIPLETS_MAX][TEMPERATURE_STEPS_MAX];
        const temperature_range range = {HEAVY / 300, 2 * STEPS_PER_HALVING};
        assert_true(bound_state_rates(&pair, annihilate_by_multiplet, annihilation[spin], range, rates));
        for (int m = 0; m < 3; m++)
            assert_close(rates[m][0] * square(HEAVY), want[spin][m], 0.01);
    }
}

static bool add_up(void *context, const family_request *request, const pair_addition *addition)
{
    *(double *)context += addition->bound_states[request->temperature_count - 1];
    return true;
}

/* What the bound states of the LSP and its antiparticle add to the effective <sigma v> by decaying into one
 * final state, whose rate is multiplied by `weight`. This is the path that a run takes. */
static double rate_of_a_run(scheme *s, particle product, double weight, double x)
{
    enum { STEPS = 20 };
    const int lsp = state_of(s->point->lsp);
    const double hottest = s->point->mass[s->point->lsp] / x * exp2((double)STEPS / STEPS_PER_HALVING);
    sector_family family;
    coulomb_family(s->point, WIDEST_GAP, (const int[]){lsp, state_table[lsp].conjugate}, &family);
    const family_request request = {
        .family = &family,
        .final_count = 1,
        .finals = {{{state_of(product), state_table[state_of(product)].conjugate}, weight}},
        .bound_states = 1,
        .temperature_count = STEPS + 1};
    pair_forces *forces = pair_forces_new(s, (temperature_range){hottest, STEPS + 1});
    double sum = 0;
    assert_true(find_additions(forces, &request, add_up, &sum));
    free(forces);
    return sum;
}

/* BSFfast's sigma v is averaged over the nine colours, and its singlet annihilates into gluons at (4/3) pi
 * alpha_s^2/m^2, with alpha_s at m. */
static double singlet_to_gluons(const coulomb_pair *pair)
{
    return 4 * PI / 3 * square(strong_coupling_at(pair->strong, pair->mass[0]) / pair->mass[0]);
}

/* A row of its tables. For `squark` < 0 the coupling is fixed, there is no electric charge, and the mass
 * is 1. */
static void check_row(int squark, double mass, double x, double want)
{
    coulomb_pair pair = pair_in(3, 0);
    if (squark < 0) {
        assert_close(effective_rate(&pair, singlet_to_gluons(&pair), x) * square(HEAVY) / 9, want, 0.01);
        return;
    }
    mssm point = bino_with_partner(2 * mass, squark, -mass);
    assert_int_equal(qcd_init(&point.qcd, 0.118, point.sm.mz, 4.18, 173, NULL), OMEGAH_OK);
    scheme s;
    strong_coupling running;
    scheme_init(&s, &point, (scheme_options){0});
    strong_coupling_init(&running, &s, mass);
    pair.strong = &running;
    for (int i = 0; i < 2; i++) {
        pair.mass[i] = mass;
        pair.charge[i] = charge_of(state_of(squark) + i) * sqrt(point.sm.alpha_em);
    }
    assert_close(effective_rate(&pair, singlet_to_gluons(&pair), x) / 9, want, 0.12);

    /* A run decays with the alpha_s of its annihilation, at 2 m/3, and gives the ranges of
     * docs/bound-states.md. Half of all pairs are a squark and its antiparticle. */
    const double ratio = 2 * rate_of_a_run(&s, P_GLUON, 1, x) / want;
    const double low = squark == P_ST_1 ? 1.03 : 0.945, high = squark == P_ST_1 ? 1.16 : 1.10;
    assert_near(ratio, (low + high) / 2, 0, (high - low) / 2);
}

static void rows_of_bsffast_agree(void **state)
{
    (void)state;
    static const struct {
        int squark;
        double mass, x, sigma_v;
    } rows[] = {
        {P_ST_1, 300, 10, 3.0033e-08},    {P_ST_1, 300, 1000, 5.5805e-05}, {P_ST_1, 1000, 100, 5.845e-08},
        {P_ST_1, 5000, 1000, 3.3242e-08}, {P_SB_1, 500, 100, 4.047e-07},   {P_SB_1, 2000, 1000, 2.9329e-07},
        {P_SB_1, 5000, 10, 1.8977e-11},   {-1, 1, 10, 0.00077032},         {-1, 1, 1000, 0.64518},
        {-1, 1, 100000, 55.304},
    };
    for (int i = 0; i < COUNT_OF(rows); i++)
        check_row(rows[i].squark, rows[i].mass, rows[i].x, rows[i].sigma_v);
}

static void the_whole_tables_of_bsffast_agree(void **state)
{
    (void)state;
    static const struct {
        const char *path;
        int squark, rows;
    } tables[] = {{SOURCE_DIR "/../shared/data/QCD-SU_cutoff.csv", P_ST_1, 504},
                  {SOURCE_DIR "/../shared/data/QCD-SD_cutoff.csv", P_SB_1, 504},
                  {SOURCE_DIR "/../shared/data/dQCD-S.csv", -1, 49}};
    for (int i = 0; i < COUNT_OF(tables); i++) {
        FILE *file = fopen(tables[i].path, "r");
        if (!file)
            skip();
        int rows = 0;
        for (char line[200], *end; fgets(line, sizeof line, file);) {
            const double mass = strtod(line, &end), x = strtod(end + 1, &end),
                         sigma_v = strtod(end + 1, NULL);
            if (tables[i].squark >= 0 && (mass < 300 || mass > 5000 || x > 1001))
                continue;
            check_row(tables[i].squark, mass, x, sigma_v);
            rows++;
        }
        fclose(file);
        assert_int_equal(rows, tables[i].rows);
    }
}

/* The same with a fixed alpha_s and without the photon. */
static double rate_in_the_model(particle lsp, particle product, double weight, double mass, double x)
{
    mssm point = bino_with_partner(2 * mass, lsp, -mass);
    point.sm.alpha_s = FIXED_ALPHA;
    point.sm.alpha_em = 1e-12;
    scheme s;
    scheme_init(&s, &point, (scheme_options){.tree = true});
    return rate_of_a_run(&s, product, weight, x);
}

/* Half of all pairs of stops are a stop and its antiparticle. */
static void the_models_stop_has_the_rate_of_bsffast(void **state)
{
    (void)state;
    assert_close(2 * rate_in_the_model(P_ST_1, P_GLUON, 1, 1e4, 100) * 1e8, 0.032890, 5e-3);
}

/* Gluinos annihilate into gluons at (27/32) pi alpha_s^2/m^2, a sixth of it as singlets and a third as
 * octets, and into each massless quark at (3/16) pi alpha_s^2/m^2, as octets of spin 1. With their decays
 * slowed down, all levels are in equilibrium. */
static void the_models_gluinos_decay_in_three_channels(void **state)
{
    (void)state;
    const double mass = 3000, x = 30, slow = 1e-6, unit = slow * PI * square(FIXED_ALPHA / mass);
    double singlet = 0, octet = 0;
    for (int n = 1; n < 1000; n++) {
        const double binding = square(3 * FIXED_ALPHA / n) * x / 4;
        singlet += 8 * sqrt(PI) * pow(binding, 1.5) * exp(binding);
        octet += 8 * sqrt(PI) * pow(binding / 4, 1.5) * exp(binding / 4);
    }
    assert_close(rate_in_the_model(P_GLUINO, P_GLUON, slow, mass, x),
                 27.0 / 32 * unit * (singlet / 6 + octet / 3), 1e-3);
    assert_close(rate_in_the_model(P_GLUINO, P_U, slow, mass, x), 3.0 / 16 * unit * octet, 1e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ground_states_of_squarks_and_gluinos_have_their_closed_form),
        cmocka_unit_test(identical_particles_keep_the_levels_of_their_symmetry),
        cmocka_unit_test(slow_decay_gives_the_sum_over_levels),
        cmocka_unit_test(the_photon_has_hydrogens_lyman_line),
        cmocka_unit_test(the_network_solves_its_rate_equations),
        cmocka_unit_test(the_gluinos_network_agrees_with_a_separate_solution),
        cmocka_unit_test(rows_of_bsffast_agree),
        cmocka_unit_test(the_whole_tables_of_bsffast_agree),
        cmocka_unit_test(the_models_stop_has_the_rate_of_bsffast),
        cmocka_unit_test(the_models_gluinos_decay_in_three_channels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
