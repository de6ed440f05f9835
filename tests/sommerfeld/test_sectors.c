/* Forces and annihilation matrices from the model, against symmetries and textbook results. */
#include "support/check.h"

#include <math.h>
#include <stdlib.h>

#include "base/constants.h"
#include "process/cross_section.h"
#include "sommerfeld/potential.h"
#include "sommerfeld/s_wave.h"
#include "sommerfeld/sommerfeld.h"
#include "support/multiplet.h"
#include "support/spectrum.h"

/* Without running, so that cross_section and the annihilation have the same couplings. */
static scheme scheme_of(const mssm *point)
{
    scheme s;
    scheme_init(&s, point, (scheme_options){.tree = true});
    return s;
}

static bool add_up(void *context, const family_request *request, const pair_addition *addition)
{
    (void)request;
    *(double *)context += addition->sommerfeld[0];
    return true;
}

/* What a family, with its conjugate if `copies` is 2, adds to the effective <sigma v> at x. */
static double family_shift(const mssm *point, const sector_family *family, double copies, double x)
{
    enum { TEMPERATURES = 20 }; /* the coldest of a table are the least accurate */
    if (family->count == 0)
        return 0;
    scheme s = scheme_of(point);
    family_request request = {
        .family = family, .sommerfeld = copies, .share = 1, .temperature_count = TEMPERATURES};
    const int *pair = family->sectors[0].pair[0].state;
    int finals[FINAL_STATES_MAX][2];
    request.final_count = final_states(pair[0], pair[1], false, finals);
    for (int f = 0; f < request.final_count; f++)
        request.finals[f] = (final_state){{finals[f][0], finals[f][1]}, 1};
    pair_forces *forces =
        pair_forces_new(&s, (temperature_range){fabs(point->mass[point->lsp]) / x, TEMPERATURES});
    double shift = 0;
    assert_true(find_additions(forces, &request, add_up, &shift));
    free(forces);
    return shift;
}

static sector_family electroweakinos(const mssm *point, int charge)
{
    sector_family family;
    electroweakino_family(point, WIDEST_GAP, charge, &family);
    return family;
}

static sector_family coulomb_pair_of(const mssm *point, int first, int second)
{
    sector_family family;
    coulomb_family(point, WIDEST_GAP, (const int[]){state_of_pdg(first), state_of_pdg(second)}, &family);
    return family;
}

/* Of all neutralinos and charginos. */
static double shift_at(const mssm *point, double x)
{
    double shift = 0;
    for (int charge = 0; charge <= 2; charge++) {
        const sector_family family = electroweakinos(point, charge);
        shift += family_shift(point, &family, charge == 0 ? 1 : 2, x);
    }
    return shift;
}

static annihilation_table today(const mssm *point, double velocity)
{
    scheme s = scheme_of(point);
    annihilation_table table;
    assert_int_equal(annihilation_at_velocity(&s, velocity, &table, NULL), OMEGAH_OK);
    assert_int_equal(sommerfeld_correct_today(&s, velocity, &table, NULL), OMEGAH_OK);
    return table;
}

/* Gamma_ab of one sector with both pairs at rest, into one final state or, for NULL, into all. */
static double rate_at_rest(const mssm *point, const sector_family *family, int index, const int *final, int a,
                           int b)
{
    scheme annihilation = scheme_of(point);
    const sector *s = &family->sectors[index];
    s_wave *w = malloc(sizeof *w);
    annihilation_matrix *gamma = malloc(sizeof *gamma);
    int all[FINAL_STATES_MAX][2];
    s_wave_init(w, &annihilation, family);
    s_wave_clear_matrix(w, index, gamma);
    double direct = 0;
    for (int f = 0, count = final ? 1 : final_states(s->pair[0].state[0], s->pair[0].state[1], false, all);
         f < count; f++) {
        s_wave_evaluate(w, final ? final : all[f]);
        s_wave_add_to_matrix(w, index, 1, gamma);
        direct += s_wave_rate_at_rest(w, index, a);
    }
    assert_close(annihilation_rate(gamma, a, s->pair[a].mass_sum - s->pair[0].mass_sum), direct, 1e-9);
    double complex sum = 0;
    for (int p = 0; p <= gamma->pole_count; p++)
        for (int q = 0; q <= gamma->pole_count; q++)
            sum += gamma->part[entry_of(a, b)][p][q] /
                   (p ? gamma->pole[p - 1] - (s->pair[a].mass_sum - s->pair[0].mass_sum) : 1) /
                   (q ? conj(gamma->pole[q - 1]) - (s->pair[b].mass_sum - s->pair[0].mass_sum) : 1);
    free(gamma);
    free(w);
    return creal(sum);
}

/* The same quantity for one pair in all its spins and colours, from the cross sections. */
static double rate_from_cross_sections(const mssm *point, const pair_state *pair)
{
    scheme s = scheme_of(point);
    const double velocity = 5e-5;
    collision c = {{pdg_of_state(pair->state[0]), pdg_of_state(pair->state[1])},
                   pair->reduced_mass * velocity,
                   pair->mass_sum};
    int finals[FINAL_STATES_MAX][2];
    double sum = 0;
    for (int f = 0, n = final_states(state_of_pdg(c.pdg[0]), state_of_pdg(c.pdg[1]), false, finals); f < n;
         f++) {
        c.pdg[2] = pdg_of_state(finals[f][0]);
        c.pdg[3] = pdg_of_state(finals[f][1]);
        double sigma;
        assert_int_equal(cross_section(&s, &c, -1, 1, &sigma, NULL), OMEGAH_OK);
        sum += sigma * velocity / PB_PER_INVERSE_GEV2;
    }
    return sum * particle_states(particle_of_pdg(c.pdg[0])) * particle_states(particle_of_pdg(c.pdg[1])) /
           (c.pdg[0] == c.pdg[1] ? 2 : 1);
}

static void diagonal_rates_are_the_cross_sections_at_rest(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("crowded-1", &point);
    int compared = 0;
    for (int charge = 0; charge <= 2; charge++) {
        const sector_family family = electroweakinos(&point, charge);
        const sector singlet = family.sectors[0];
        for (int a = 0, b = 0; a < singlet.count; a++, compared++) {
            const bool identical = singlet.pair[a].state[0] == singlet.pair[a].state[1];
            double rate = rate_at_rest(&point, &family, 0, NULL, a, a);
            if (!identical) {
                rate += rate_at_rest(&point, &family, 1, NULL, b, b);
                b++;
            }
            assert_close(rate, rate_from_cross_sections(&point, &singlet.pair[a]), 1e-4);
        }
    }
    assert_true(compared >= 15);
}

/* The shares of the annihilation into two gluons follow from SU(3) alone. */
static void colour_channels_have_their_shares_and_forces(void **state)
{
    (void)state;
    static const struct {
        int pdg[2], count;
        double force[4], share[4];
    } cases[] = {
        {{1000021, 1000021}, 4, {-3, -1.5, -1.5, 1}, {1.0 / 6, 1.0 / 3, 0, 0.5}},
        {{1000006, -1000006}, 2, {-4.0 / 3, 1.0 / 6}, {2.0 / 7, 5.0 / 7}},
        {{1000006, 1000006}, 1, {1.0 / 3}, {0}},
        {{1000006, 1000021}, 3, {-1.5, -0.5, 0.5}, {0}},
    };
    mssm point;
    load_spectrum("lsp-gluino-1", &point);
    point.mass[P_ST_1] = 1.05 * fabs(point.mass[P_GLUINO]);
    const int gluons[2] = {state_of(P_GLUON), state_of(P_GLUON)};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const sector_family family = coulomb_pair_of(&point, cases[i].pdg[0], cases[i].pdg[1]);
        assert_int_equal(family.count, cases[i].count);
        double total = 0, to_gluons = 0;
        for (int k = 0; k < family.count; k++) {
            total += rate_at_rest(&point, &family, k, NULL, 0, 0);
            to_gluons += i < 2 ? rate_at_rest(&point, &family, k, gluons, 0, 0) : 0;
            assert_close(colour_force(&family.colour, family.sectors[k].multiplet), cases[i].force[k], 1e-12);
        }
        assert_close(total, rate_from_cross_sections(&point, family.sectors[0].pair), 1e-4);
        for (int k = 0; k < family.count && i < 2; k++)
            assert_near(rate_at_rest(&point, &family, k, gluons, 0, 0) / to_gluons, cases[i].share[k], 0,
                        1e-9);
    }
}

/* Hisano et al., hep-ph/0610249: V = -alpha_2 [0, sqrt2 W; sqrt2 W, cw^2 Z] and Gamma = [2, sqrt2;
 * sqrt2, 3]. */
static void the_wino_has_its_known_matrices(void **state)
{
    (void)state;
    const mssm point = pure_wino(20000, 0.165);
    const double alpha = point.sm.alpha_em, alpha_2 = alpha / square(point.sm.sin_theta_w);
    const sector_family family = electroweakinos(&point, 0);
    scheme forces = scheme_of(&point);
    yukawa_potential v;
    const coupled_channels problem = electroweak_problem(&forces, &family.sectors[0], &v);
    assert_int_equal(problem.count, 2);
    assert_close(problem.coulomb[1], -alpha, 1e-12);
    assert_close(problem.threshold[1], 0.33, 1e-9);
    assert_close(fabs(v.strength[0][entry_of(0, 1)]), SQRT2 * alpha_2, 1e-12);
    assert_close(v.strength[1][entry_of(1, 1)], alpha - alpha_2, 1e-12);

    const double unit = 2 * PI * square(alpha_2 / 20000), sign = copysign(1, -v.strength[0][entry_of(0, 1)]);
    assert_close(rate_at_rest(&point, &family, 0, NULL, 0, 0), 2 * unit, 1e-3);
    assert_close(rate_at_rest(&point, &family, 0, NULL, 0, 1), sign * SQRT2 * unit, 1e-3);
    assert_close(rate_at_rest(&point, &family, 0, NULL, 1, 1), 3 * unit, 1e-3);
    assert_close(rate_at_rest(&point, &family, 1, NULL, 0, 0), 25.0 / 4 * unit, 1e-2);
}

static void yukawa(const void *context, double r, double *v)
{
    const double *p = context;
    v[0] = p[0] * exp(-p[1] * r) / r;
}

/* The Maxwell average of S - 1 for one channel, on the real axis. */
static double mean_excess(double mass, double strength, double range_mass, double x)
{
    enum { STEPS = 400 };
    const double shape[] = {strength, range_mass}, temperature = mass / x;
    const coupled_channels problem = {1, {mass / 2}, {0}, {0}, yukawa, shape, range_mass};
    schroedinger *equation = schroedinger_new(&problem, 12 * temperature, 1);
    double sum = 0;
    for (int i = 0; i < STEPS; i++) {
        const double u = 4.0 * (i + 0.5) / STEPS;
        double complex wave[CHANNELS_MAX];
        schroedinger_wave(equation, temperature * u * u, 0, wave);
        sum += 16 / sqrt(PI) / STEPS * u * u * exp(-u * u) * (square(cabs(wave[0])) - 1);
    }
    schroedinger_free(equation);
    return sum;
}

/* Switches hypercharge off. Returns alpha_2. */
static double make_symmetric(mssm *point)
{
    point->sm.sin_theta_w = 1e-4;
    point->sm.alpha_em = 0.034 * 1e-8;
    point->mass[P_Z] = point->sm.mz = point->mass[P_W];
    return 0.034;
}

static void the_symmetric_wino_is_the_sum_of_its_isospin_channels(void **state)
{
    (void)state;
    mssm point = pure_wino(3000, 0);
    const double alpha = make_symmetric(&point), mw = point.mass[P_W];
    for (int i = 0; i < 3; i++) {
        const double x = 25 * pow(40, i);
        const double excess = 16 * mean_excess(3000, -2 * alpha, mw, x) +
                              75 * mean_excess(3000, -alpha, mw, x) + 20 * mean_excess(3000, alpha, mw, x);
        assert_close(shift_at(&point, x), 37.0 / 12 * PI * square(alpha / 3000) * excess / 111, 5e-3);
    }
}

/* Spin 0 annihilates only with isospin 0, where V r = -3 alpha/4, and spin 1 only with isospin 1, where it is
 * alpha/4. The Dirac fermion comes as two Majorana fermions with masses of opposite sign. */
static void the_symmetric_higgsino_is_the_sum_of_its_isospin_channels(void **state)
{
    (void)state;
    mssm point = pure_higgsino(5000, 0);
    const double alpha = make_symmetric(&point), mw = point.mass[P_W];
    double rate[2] = {0};
    for (int charge = 0; charge <= 2; charge++) {
        const sector_family family = electroweakinos(&point, charge);
        for (int spin = 0; spin < family.count; spin++)
            for (int a = 0; a < family.sectors[spin].count; a++)
                rate[spin] += (charge == 0 ? 2 : 4) * rate_at_rest(&point, &family, spin, NULL, a, a) / 64;
    }
    for (int i = 0; i < 2; i++) {
        const double x = 25 * pow(100, i);
        const double attracted = rate[0] * mean_excess(5000, -0.75 * alpha, mw, x);
        const double repelled = rate[1] * mean_excess(5000, 0.25 * alpha, mw, x);
        assert_near(shift_at(&point, x), attracted + repelled, 0, 3e-3 * attracted);
    }
}

static void negate(double *values, int count, int stride)
{
    for (int i = 0; i < count; i++, values += stride)
        *values = -*values;
}

/* Multiplying the gauginos by i and the higgsinos by -i flips every Majorana mass, mu and A. */
static mssm with_flipped_masses(mssm point)
{
    negate(&point.mass[P_GLUINO], 5, 1);
    negate(&point.nmix[0][2], 4, 4);
    negate(&point.nmix[0][3], 4, 4);
    negate(&point.umix[0][1], 2, 2);
    negate(&point.vmix[0][0], 2, 2);
    negate(&point.stopmix[0][1], 2, 2);
    negate(&point.sbotmix[0][1], 2, 2);
    negate(&point.staumix[0][1], 2, 2);
    double *const odd[] = {&point.mu, &point.m1, &point.m2, &point.a_top, &point.a_bottom, &point.a_tau};
    for (int i = 0; i < COUNT_OF(odd); i++)
        *odd[i] = -*odd[i];
    return point;
}

static void phase_conventions_do_not_matter(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("crowded-1", &point);
    mssm variant[3] = {point, point, with_flipped_masses(point)};
    negate(variant[0].nmix[0], 4, 1);
    negate(variant[0].nmix[2], 4, 1);
    negate(variant[1].nmix[1], 4, 1);
    negate(variant[1].umix[0], 2, 1);
    negate(variant[1].vmix[0], 2, 1);
    const double shift = shift_at(&point, 25), sigma_v = today(&point, 1e-3).sigma_v;
    assert_true(shift != 0);
    for (int i = 0; i < COUNT_OF(variant); i++) {
        assert_close(shift_at(&variant[i], 25), shift, 1e-6);
        assert_close(today(&variant[i], 1e-3).sigma_v, sigma_v, 1e-6);
    }
}

/* A lone stau: like charges repel and unlike ones attract, with the Coulomb factor. */
static void staus_get_the_coulomb_factor(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("lsp-stau-1", &point);
    const double x = 1e4;
    for (int sign = -1; sign <= 1; sign += 2) {
        const sector_family family = coulomb_pair_of(&point, 1000015, sign * 1000015);
        const double rate = rate_from_cross_sections(&point, family.sectors[0].pair) * (sign > 0 ? 1 : 0.5);
        double want = 0;
        for (int i = 0; i < 500; i++) {
            const double u = 0.01 * (i + 0.5), z = sign * PI * point.sm.alpha_em * sqrt(x) / u;
            want += rate * 0.04 / sqrt(PI) * u * u * exp(-u * u) * (z / expm1(z) - 1);
        }
        assert_close(family_shift(&point, &family, sign > 0 ? 2 : 1, x), want, 2e-3);
    }
}

/* arXiv:2009.00640 has it at 2.282 TeV for these inputs. */
static void the_first_wino_resonance_is_in_its_place(void **state)
{
    (void)state;
    double best_mass = 0, best = 0;
    for (int mass = 2200; mass <= 2400; mass += 4) {
        mssm point = pure_wino(mass, 0.1641);
        point.sm.alpha_em = 1 / 128.943;
        point.mass[P_W] = 80.385;
        point.sm.sin_theta_w = sqrt(1 - square(point.mass[P_W] / point.mass[P_Z]));
        const double sigma_v = today(&point, 1e-3).sigma_v / (PB_PER_INVERSE_GEV2 * CM3_PER_S_PER_PB);
        const double share_of_unitarity_limit = sigma_v * square(mass) * 1e-3 / (2 * PI);
        if (share_of_unitarity_limit > best) {
            best = share_of_unitarity_limit;
            best_mass = mass;
        }
    }
    assert_close(best_mass, 2282, 3e-3);
    assert_true(best > 0.01 && best <= 1);
}

/* The symmetric wino has (2 S_0 + S_2)/3 times its tree-level rate. */
static void today_the_wino_follows_its_isospin_channels(void **state)
{
    (void)state;
    mssm point = pure_wino(3000, 0);
    const double alpha = make_symmetric(&point), velocity = 0.01;
    double factor[2];
    for (int i = 0; i < 2; i++) {
        const double shape[] = {i == 0 ? -2 * alpha : alpha, point.mass[P_W]};
        schroedinger *equation =
            schroedinger_new(&(coupled_channels){1, {1500}, {0}, {0}, yukawa, shape, shape[1]}, 1, 1);
        double complex wave[CHANNELS_MAX];
        schroedinger_wave(equation, 750 * square(velocity), 0, wave);
        factor[i] = square(cabs(wave[0]));
        schroedinger_free(equation);
    }
    const double tree = 2 * PI * square(alpha / 3000) * PB_PER_INVERSE_GEV2 * CM3_PER_S_PER_PB;
    assert_close(today(&point, velocity).sigma_v, tree * (2 * factor[0] + factor[1]) / 3, 3e-3);
}

static void today_the_wino_makes_photons(void **state)
{
    (void)state;
    const mssm point = pure_wino(2000, 0.165);
    const annihilation_table table = today(&point, 1e-3);
    double sum = 0, photons = 0, z_bosons = 0;
    for (int i = 0; i < table.count; i++) {
        const annihilation_mode *mode = &table.modes[i];
        assert_true(i == 0 || mode->sigma_v <= mode[-1].sigma_v);
        sum += mode->sigma_v;
        photons += mode->pdg[0] == 22 && mode->pdg[1] == 22 ? mode->sigma_v : 0;
        z_bosons += mode->pdg[0] == 23 && mode->pdg[1] == 23 ? mode->sigma_v : 0;
    }
    assert_close(sum, table.sigma_v, 1e-12);
    assert_close(photons / z_bosons, pow(tan(asin(point.sm.sin_theta_w)), 4), 2e-3);
}

static void today_virtual_charginos_open_no_heavy_final_state(void **state)
{
    (void)state;
    const mssm point = pure_wino(85, 15);
    const annihilation_table table = today(&point, 1e-3);
    assert_true(table.count >= 3);
    for (const annihilation_mode *mode = table.modes; mode < table.modes + table.count; mode++)
        assert_true(point.mass[particle_of_pdg(mode->pdg[0])] + point.mass[particle_of_pdg(mode->pdg[1])] <
                    170);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(diagonal_rates_are_the_cross_sections_at_rest),
        cmocka_unit_test(colour_channels_have_their_shares_and_forces),
        cmocka_unit_test(the_wino_has_its_known_matrices),
        cmocka_unit_test(the_symmetric_wino_is_the_sum_of_its_isospin_channels),
        cmocka_unit_test(the_symmetric_higgsino_is_the_sum_of_its_isospin_channels),
        cmocka_unit_test(phase_conventions_do_not_matter),
        cmocka_unit_test(staus_get_the_coulomb_factor),
        cmocka_unit_test(the_first_wino_resonance_is_in_its_place),
        cmocka_unit_test(today_the_wino_follows_its_isospin_channels),
        cmocka_unit_test(today_the_wino_makes_photons),
        cmocka_unit_test(today_virtual_charginos_open_no_heavy_final_state),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
