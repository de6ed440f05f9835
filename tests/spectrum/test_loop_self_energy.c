/* What must hold for the self-energies in any correct calculation. None of it needs another program. */
#include "support/check.h"

#include "spectrum/loop/breaking.h"
#include "spectrum/loop/pole_masses.h"
#include "spectrum/loop/tree_level.h"
#include "support/random.h"

#include <string.h>

enum { POINTS = 8 };

/* Masses of a few hundred GeV with large mixings. Couplings are of the size `strength`, and the vacuum values
 * make up for that, so that only the loops shrink with it. */
static running_parameters random_point(uint64_t seed, double strength)
{
    running_parameters p = {.scale = 500, .mu = seed % 2 ? -310 : 270, .b = random_between(&seed, 1e4, 9e4)};
    for (int i = 0; i < GROUP_COUNT; i++) {
        p.gauge[i] = strength * random_between(&seed, 0.5, 1);
        p.yukawa[i] = strength * random_between(&seed, 0.5, 1);
        p.gaugino[i] = random_between(&seed, 100, 600) * (random_below(&seed, 2) ? 1 : -1);
        p.trilinear[i] = random_between(&seed, -400, 400);
    }
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            p.sfermion2[i][n] = square(random_between(&seed, 400, 800));
    p.vev[HIGGS_DOWN] = random_between(&seed, 60, 140) / strength;
    p.vev[HIGGS_UP] = 220 / strength;
    solve_for_soft_masses(&p, (double[HIGGS_COUNT]){0}, p.b / sin_cos_beta(&p));
    return p;
}

static void build(loop_model *m, const running_parameters *p)
{
    loop_model_mssm(m, p, p->b / sin_cos_beta(p));
}

/* Every mass and mixing, either at tree level or with the loops; and the two conditions for the minimum. */
typedef struct {
    double mass[PARTICLE_COUNT], mixing[PARAMETER_COUNT - PAR_NMIX], condition[HIGGS_COUNT];
} observed;

static void observe_higgs_bosons(loop_model *m, const running_parameters *p, const double *tadpoles,
                                 observed *o)
{
    const double ma2 = p->b / sin_cos_beta(p), none[HIGGS_COUNT][HIGGS_COUNT] = {{0}};
    double even2[2];
    small_matrix rows;
    diagonalise_symmetric(2, even_higgs_matrix(m, ma2, none), BY_VALUE, even2, &rows);
    o->mass[P_H_LIGHT] = sqrt(even2[0]);
    o->mass[P_H_HEAVY] = sqrt(even2[1]);
    o->mass[P_A] = sqrt(ma2 + one_loop_heavy_shift(m, P_A, tadpoles));
    o->mass[P_H_CHARGED] = sqrt(ma2 + m->line[P_W].mass2 + one_loop_heavy_shift(m, P_H_CHARGED, tadpoles));
}

static observed observe(const running_parameters *p, bool with_loops)
{
    loop_model m;
    build(&m, p);
    observed o;
    double tadpoles[HIGGS_COUNT] = {0};
    memcpy(o.mass, m.couplings.mass, sizeof o.mass);
    memcpy(o.mixing, &m.couplings.parameter[PAR_NMIX], sizeof o.mixing);
    if (with_loops) {
        mssm poles = {0};
        sparticle_pole_masses(&m, &poles);
        for (particle s = P_FIRST_SPARTICLE; s < PARTICLE_COUNT; s++)
            o.mass[s] = poles.mass[s];
        memcpy(o.mixing, poles.nmix, sizeof poles.nmix);
        memcpy(&o.mixing[PAR_UMIX - PAR_NMIX], poles.umix, sizeof poles.umix);
        memcpy(&o.mixing[PAR_VMIX - PAR_NMIX], poles.vmix, sizeof poles.vmix);
        memcpy(&o.mixing[PAR_STOPMIX - PAR_NMIX], poles.stopmix, sizeof poles.stopmix);
        memcpy(&o.mixing[PAR_SBOTMIX - PAR_NMIX], poles.sbotmix, sizeof poles.sbotmix);
        memcpy(&o.mixing[PAR_STAUMIX - PAR_NMIX], poles.staumix, sizeof poles.staumix);
        for (int f = 0; f < YUKAWA_COUNT; f++)
            o.mass[yukawa_fermion[f]] *= 1 + relative_mass_shift(&m, yukawa_fermion[f]);
        o.mass[P_Z] = sqrt(m.line[P_Z].mass2 - vector_self_energy(&m, P_Z, m.line[P_Z].mass2));
        o.mass[P_W] = sqrt(m.line[P_W].mass2 - vector_self_energy(&m, P_W, m.line[P_W].mass2));
        one_loop_tadpoles(&m, tadpoles);
        observe_higgs_bosons(&m, p, tadpoles, &o);
    }
    running_parameters at_minimum = *p;
    solve_for_soft_masses(&at_minimum, tadpoles, p->b / sin_cos_beta(p));
    for (int i = 0; i < HIGGS_COUNT; i++)
        o.condition[i] = p->higgs2[i] - at_minimum.higgs2[i];
    return o;
}

/* With couplings of 0.001 the second loop is below 1e-6 of the first, which must then cancel the running. */
static void nothing_observable_depends_on_the_scale(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < POINTS; seed++) {
        const running_parameters low = random_point(seed, 0.001);
        running_parameters high = low;
        assert_true(running_run(&high, 20 * low.scale));
        const observed tree[] = {observe(&low, false), observe(&high, false)};
        const observed pole[] = {observe(&low, true), observe(&high, true)};
        assert_true(fabs(tree[1].mass[P_GLUINO] / tree[0].mass[P_GLUINO] - 1) > 1e-8);
        for (particle p = 0; p < PARTICLE_COUNT; p++) {
            const double running = fabs(tree[1].mass[p] - tree[0].mass[p]);

            assert_near(pole[1].mass[p], pole[0].mass[p], 1e-12, 1e-4 * running);
        }
        for (int i = 0; i < COUNT_OF(tree[0].mixing); i++) /* the sign of a row is free */
            assert_near(fabs(pole[1].mixing[i]), fabs(pole[0].mixing[i]), 0,
                        1e-11 + 1e-3 * fabs(tree[1].mixing[i] - tree[0].mixing[i]));
        for (int i = 0; i < HIGGS_COUNT; i++)
            assert_near(pole[1].condition[i], pole[0].condition[i], 0,
                        1e-4 * fabs(tree[1].condition[i] - tree[0].condition[i]));
    }
}

static void photon_and_gluon_stay_massless(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < POINTS; seed++) {
        const running_parameters p = random_point(seed, 1);
        loop_model m;
        build(&m, &p);
        assert_true(fabs(vector_self_energy(&m, P_Z, 0)) > 1);
        assert_near(vector_self_energy(&m, P_PHOTON, 0), 0, 0, 1e-9);
        assert_near(vector_self_energy(&m, P_GLUON, 0), 0, 0, 1e-9);
    }
}

/* At zero momentum the self-energy equals the tadpole along the vacuum value. The ghosts of the W, which no
 * physical scalar needs in this form, are added by hand. */
static void the_goldstone_boson_stays_massless(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < POINTS; seed++) {
        const running_parameters p = random_point(seed, 1);
        loop_model m;
        build(&m, &p);
        double row[SECTOR_MAX], terms[HIGGS_COUNT];
        scalar_self_energy(&m, F_G0, 0, row);
        one_loop_tadpoles(&m, terms);
        const double ghosts =
            -LOOP_FACTOR * square(p.gauge[GROUP_SU2]) * m.line[P_W].mass2 * m.line[P_W].log / 2;
        const double along =
            (square(p.vev[HIGGS_DOWN]) * terms[HIGGS_DOWN] + square(p.vev[HIGGS_UP]) * terms[HIGGS_UP]) /
            square(total_vev(&p));
        assert_close(row[0] + ghosts, -along, 1e-9);
    }
}

/* Without soft terms or mu, and with tan(beta) = 1, the vacuum breaks the gauge symmetry and keeps
 * supersymmetry. This tests the finite parts, which the independence of the scale cannot. */
static void partners_stay_degenerate_in_the_supersymmetric_limit(void **state)
{
    (void)state;
    running_parameters p = {
        .scale = 300, .gauge = {0.004, 0.006, 0.009}, .yukawa = {0.009, 0.005, 0.003}, .vev = {2e4, 2e4}};
    /* The loops leave the flat direction flat, but turn it a little away from v_d = v_u. */
    const observed first = observe(&p, true);
    assert_close(first.condition[HIGGS_DOWN], -first.condition[HIGGS_UP], 1e-6);
    p.vev[HIGGS_DOWN] *= 1 - 2 * first.condition[HIGGS_DOWN] / square(first.mass[P_Z]);

    const observed tree = observe(&p, false), pole = observe(&p, true);
    static const particle partners[][2] = {
        {P_T, P_ST_1}, {P_T, P_ST_2}, {P_B, P_SB_1},      {P_B, P_SB_2}, {P_TAU, P_STAU_1}, {P_TAU, P_STAU_2},
        {P_W, P_C1},   {P_W, P_C2},   {P_W, P_H_CHARGED}, {P_Z, P_N3},   {P_Z, P_N4},       {P_Z, P_H_HEAVY}};
    for (int i = 0; i < COUNT_OF(partners); i++) {
        const particle a = partners[i][0], b = partners[i][1];
        const double shift = pole.mass[a] - tree.mass[a];
        assert_true(fabs(shift) > 1e-8 * tree.mass[a]);
        assert_near(fabs(pole.mass[b]), pole.mass[a], 0, 1e-4 * fabs(shift));
    }
    assert_near(pole.mass[P_GLUINO], 0, 0, 1e-12);
    assert_near(pole.mass[P_N1], 0, 0, 1e-10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_observable_depends_on_the_scale),
        cmocka_unit_test(photon_and_gluon_stay_massless),
        cmocka_unit_test(the_goldstone_boson_stays_massless),
        cmocka_unit_test(partners_stay_degenerate_in_the_supersymmetric_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
