#include "support/check.h"

#include "base/constants.h"
#include "process/decays/higgs.h"
#include "process/decays/higgs_loops.h"
#include "process/decays/inputs.h"
#include "process/decays/triangle.h"
#include "process/decays/vertices.h"
#include "support/spectrum.h"
#include "support/tree_point.h"

#include <gsl/gsl_integration.h>

/* A point whose h is the Standard Model's Higgs boson of 125 GeV. */
static mssm decoupled_point(void)
{
    mssm point;
    load_spectrum("higgsino-1", &point);
    for (int p = P_H_HEAVY; p < PARTICLE_COUNT; p++)
        point.mass[p] = 1e5;
    point.mass[P_H_LIGHT] = 125;
    point.alpha = atan(point.tan_beta) - PI / 2;
    assert_int_equal(qcd_init(&point.qcd, 0.118, point.sm.mz, 4.18, 172.5, NULL), OMEGAH_OK);
    point.sm.mt_pole = 172.5;
    return point;
}

/* The LHC Higgs Working Group's width at 125 GeV, 4.09 MeV, times its branching ratios. They hold electroweak
 * corrections of a few per cent, which omegah lacks. */
static void the_standard_model_widths(void **state)
{
    (void)state;
    const mssm point = decoupled_point();
    const double total = 4.09e-3;
    scheme s;
    decay_scheme_init(&s, &point, (scheme_options){0});
    assert_close(higgs_vector_pair_width(&s, P_H_LIGHT, P_W, 125), 0.2137 * total, 0.04);
    assert_close(higgs_vector_pair_width(&s, P_H_LIGHT, P_Z, 125), 0.02619 * total, 0.04);
    assert_close(light_higgs_widths(&point, (scheme_options){0}).total, total, 0.04);

    const struct {
        int pdg;
        double ratio, tolerance;
    } want[] = {{21, 0.0819, 0.1}, {22, 2.270e-3, 0.03}, {23, 1.533e-3, 0.04},
                {3, 2.48e-4, 0.2}, {4, 0.02891, 0.05},   {13, 2.176e-4, 0.05}};
    decay_mode modes[HIGGS_EXTRA_MAX];
    assert_int_equal(higgs_extra_modes(&s, P_H_LIGHT, 125, modes), COUNT_OF(want));
    for (int i = 0; i < COUNT_OF(want); i++) {
        assert_int_equal(modes[i].pdg[0], want[i].pdg);
        assert_close(modes[i].width, want[i].ratio * total, want[i].tolerance);
    }
}

static void the_triangles_closed_form_equals_its_integral(void **state)
{
    (void)state;
    const double masses[] = {0.1, 1.7, 45, 50, 62.4, 62.6, 80, 3900, 4000};
    for (int i = 0; i < COUNT_OF(masses); i++)
        for (int z = 0; z < 2; z++) {
            const triangle a = triangle_integrals(125, 91.2 * z, masses[i], masses[i]);
            const triangle b = triangle_of_one_mass(125, 91.2 * z, masses[i]);
            assert_near(cabs(a.one / b.one - 1), 0, 0, 1e-4);
            assert_near(cabs(a.xy / b.xy - 1), 0, 0, 1e-4);
        }
}

/* For a light Higgs boson, each loop gives its share of the beta function times the derivative of the
 * logarithm of its mass: 4/3 for a fermion, 1/3 for a scalar and -7 for the W (Kniehl and Spira,
 * hep-ph/9505225). The light fermions add terms of order (m/M)^2, so they lose their couplings here. */
static void sparticles_obey_the_low_energy_theorem(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("tree-1", &point);
    scheme s;
    scheme_init(&s, &point, (scheme_options){.tree = true});
    couplings *c = &s.couplings;
    c->parameter[PAR_Y_HIGGS + P_B] = c->parameter[PAR_Y_HIGGS + P_TAU] = 0;
    couplings_forget(c);
    for (int higgs = P_H_LIGHT; higgs <= P_H_HEAVY; higgs++) {
        double sum = 0;
        for (int p = 0; p < PARTICLE_COUNT; p++) {
            const particle_info *info = &particles[p];
            const double vertex = vertex_coupling(c, -info->pdg, info->pdg, particles[higgs].pdg).left;
            if (vertex == 0 || info->thrice_charge == 0)
                continue;
            const double slope = info->twice_spin == 1
                                     ? -vertex / c->mass[p]
                                     : (info->twice_spin - 1) * vertex / (2 * square(c->mass[p]));
            const double beta = info->twice_spin == 0 ? 1.0 / 3 : info->twice_spin == 1 ? 4.0 / 3 : -7;
            sum += info->colours * square(info->thrice_charge / 3.0) * beta * slope;
        }
        assert_close(higgs_loop_width(&s, higgs, P_PHOTON, 1),
                     square(ALPHA_REAL_PHOTON * sum) / (256 * pow(PI, 3)), 1e-3);
    }
}

/* For A the theorem has the derivative of the phase of each mass matrix's determinant, which fixes the sign
 * between the top and the charginos without any vertex: cot(beta)/v for the top, and 2 M_W^2/(v det X) for
 * the charginos, whose matrix X holds the conjugates of the Higgs fields. */
static void a_light_pseudoscalar_follows_the_anomaly(void **state)
{
    (void)state;
    uint64_t seed = 3;
    for (int n = 0; n < 6; n++) {
        const mssm point = random_tree_point(&seed);
        scheme s;
        scheme_init(&s, &point, (scheme_options){.tree = true});
        double *p = s.couplings.parameter;
        p[PAR_Y_HIGGS + P_B] = p[PAR_Y_HIGGS + P_TAU] = 0;
        couplings_forget(&s.couplings);
        const double w2 = square(point.mass[P_W]);
        const double determinant = point.m2 * point.mu - 2 * w2 * p[PAR_SIN_BETA] * p[PAR_COS_BETA];
        const double sum = (4 / (3 * point.tan_beta) + 2 * w2 / determinant) / p[PAR_VEV];
        assert_close(higgs_loop_width(&s, P_A, P_PHOTON, 1),
                     square(ALPHA_REAL_PHOTON * sum) / (64 * pow(PI, 3)), 1e-3);
    }
}

/* With equal masses the sum over a pair of sparticles is a trace, which their mixing cannot change. The loops
 * in which the Z turns one into the other are needed for that, and a tiny splitting sends them through the
 * integral for unequal masses. */
static void z_photon_does_not_depend_on_the_basis_of_degenerate_sparticles(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("tree-1", &point);
    point.mass[P_ST_1] = point.mass[P_C1] = 150;
    point.mass[P_ST_2] = point.mass[P_C2] = 150.00001;
    double(*const matrices[])[2] = {point.stopmix, point.umix, point.vmix};
    double width[2][2];
    for (int turn = 0; turn < 2; turn++) {
        scheme s;
        scheme_init(&s, &point, (scheme_options){.tree = true});
        width[turn][0] = higgs_loop_width(&s, P_H_HEAVY, P_Z, 400);
        width[turn][1] = higgs_loop_width(&s, P_A, P_Z, 400);
        for (int m = 0; m < COUNT_OF(matrices); m++)
            for (int k = 0; k < 2; k++) {
                const double a = matrices[m][0][k], b = matrices[m][1][k];
                matrices[m][0][k] = 0.8 * a + 0.6 * b;
                matrices[m][1][k] = 0.8 * b - 0.6 * a;
            }
    }
    assert_close(width[1][0], width[0][0], 1e-3);
    assert_close(width[1][1], width[0][1], 1e-3);
}

typedef struct {
    double higgs, mass, width, first;
    gsl_integration_workspace *inner;
} pair_integral;

static double breit_wigner(const pair_integral *p, double s)
{
    return p->mass * p->width / PI / (square(s - square(p->mass)) + square(p->mass * p->width));
}

static double second_boson(double s, void *context)
{
    const pair_integral *p = context;
    const double x = p->first / square(p->higgs), y = s / square(p->higgs);
    const double lambda = fabs(square(1 - x - y) - 4 * x * y);
    return breit_wigner(p, s) * sqrt(lambda) * (lambda + 12 * x * y);
}

static double integral(double (*f)(double, void *), pair_integral *p, double top,
                       gsl_integration_workspace *w)
{
    double result, error;
    gsl_integration_qag(&(gsl_function){f, p}, 0, top, 0, 1e-5, 200, GSL_INTEG_GAUSS21, w, &result, &error);
    return result;
}

static double first_boson(double s, void *context)
{
    pair_integral *p = context;
    p->first = s;
    return breit_wigner(p, s) * integral(second_boson, p, square(p->higgs - sqrt(s)), p->inner);
}

static void the_width_to_w_pairs_equals_an_adaptive_integral(void **state)
{
    (void)state;
    const mssm point = decoupled_point();
    scheme s;
    decay_scheme_init(&s, &point, (scheme_options){0});
    gsl_integration_workspace *outer = gsl_integration_workspace_alloc(200);
    pair_integral p = {0, s.couplings.mass[P_W], 2.085, 0, gsl_integration_workspace_alloc(200)};
    const double masses[] = {40, 90, 125, 159, 161, 170, 600};
    for (int i = 0; i < COUNT_OF(masses); i++) {
        p.higgs = masses[i];
        assert_close(higgs_vector_pair_width(&s, P_H_LIGHT, P_W, p.higgs),
                     point.sm.g_fermi * pow(p.higgs, 3) / (8 * SQRT2 * PI) *
                         integral(first_boson, &p, square(p.higgs), outer),
                     2e-3);
    }
    gsl_integration_workspace_free(outer);
    gsl_integration_workspace_free(p.inner);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_standard_model_widths),
        cmocka_unit_test(the_triangles_closed_form_equals_its_integral),
        cmocka_unit_test(sparticles_obey_the_low_energy_theorem),
        cmocka_unit_test(a_light_pseudoscalar_follows_the_anomaly),
        cmocka_unit_test(z_photon_does_not_depend_on_the_basis_of_degenerate_sparticles),
        cmocka_unit_test(the_width_to_w_pairs_equals_an_adaptive_integral),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
