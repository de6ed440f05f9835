#include "support/check.h"

#include "base/constants.h"
#include "process/decay.h"
#include "process/decays/dalitz.h"
#include "process/decays/inputs.h"
#include "process/decays/thresholds.h"
#include "process/decays/vertices.h"
#include "process/kinematics.h"
#include "support/random.h"
#include "support/spectrum.h"
#include "support/tree_point.h"

#include <gsl/gsl_integration.h>

static void start_at_tree_level(scheme *s, const mssm *point)
{
    decay_scheme_init(s, point, (scheme_options){.tree = true});
    decay_scheme_set_scales(s, 100, 100);
}

static three_body decay_of(scheme *s, int parent, int a, int b, int c)
{
    three_body d;
    assert_true(three_body_build(&d, &s->couplings, state_of_pdg(parent),
                                 (const int[]){state_of_pdg(a), state_of_pdg(b), state_of_pdg(c)}));
    return d;
}

/* Fermi's theory with the mass of the charged daughter, and the first term of the W's propagator. */
static void leptons_decay_as_in_fermis_theory(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("bulk-1", &point);
    scheme s;
    decay_scheme_init(&s, &point, (scheme_options){0});
    decay_scheme_set_scales(&s, 1, 1);
    for (int pdg = 13; pdg <= 15; pdg += 2) {
        three_body d = decay_of(&s, pdg, pdg + 1, pdg - 2, 1 - pdg);
        for (int i = 1; i < d.r.line_count; i++)
            d.weight[i] = d.r.lines[i].exchanged == P_W;
        const double *m = s.couplings.mass, mass = m[particle_of_pdg(pdg)];
        const double x = square(m[particle_of_pdg(pdg - 2)] / mass);
        assert_close(three_body_width(&d, DALITZ_FINEST),
                     square(point.sm.g_fermi) * pow(mass, 5) / (192 * pow(PI, 3)) *
                         (1 - 8 * x + 8 * pow(x, 3) - pow(x, 4) - 12 * x * x * log(x)) *
                         (1 + 0.6 * square(mass / m[P_W])),
                     2e-5);
    }
}

typedef struct {
    double pole, width; /* M_W^2/m_t^2 and Gamma_W/M_W */
} top_decay;

static double top_spectrum(double y, void *context)
{
    const top_decay *t = context;
    return square(1 - y) * (1 + 2 * y) / (square(y - t->pole) + square(y * t->width));
}

/* With massless daughters, dGamma/dy = g^4 m_t (1 - y)^2 (1 + 2y)/(3072 pi^3 |y - M_W^2/m_t^2 + i y
 * Gamma/M_W|^2), where y is the leptons' squared mass over the top's. That holds on both sides of the W's
 * threshold. */
static void the_top_has_its_closed_form(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("tree-1", &point);
    point.sm.mb_mb = 0;
    gsl_integration_workspace *w = gsl_integration_workspace_alloc(200);
    const double masses[] = {40, 78, 80, 83, 100, 175, 1000};
    for (int n = 0; n < COUNT_OF(masses); n++) {
        point.sm.mt_pole = masses[n];
        scheme s;
        start_at_tree_level(&s, &point);
        three_body d = decay_of(&s, 6, 5, -11, 12);
        assert_int_equal(d.r.line_count, 2);
        d.r.lines[1].width = 2;
        top_decay t = {square(point.mass[P_W] / masses[n]), 2 / point.mass[P_W]};
        double integral, error;
        gsl_integration_qag(&(gsl_function){top_spectrum, &t}, 0, 1, 0, 1e-9, 200, GSL_INTEG_GAUSS21, w,
                            &integral, &error);
        const double want = pow(s.couplings.parameter[PAR_G], 4) * masses[n] * integral / (3072 * pow(PI, 3));
        assert_close(three_body_width(&d, DALITZ_FINEST), want, 1e-7);
        assert_close(three_body_width(&d, DALITZ_PRECISE), want, 2e-4);
    }
    gsl_integration_workspace_free(w);
}

typedef struct {
    scheme s;
    int parent, daughter[3];
    three_body d;
} open_decay;

static bool is_massive_or_matter(int state)
{
    return field_of(state) != P_PHOTON && field_of(state) != P_GLUON;
}

/* Calls `visit` for one in `stride` of the open three-body decays of a point's scalars and fermions. Returns
 * a bit for each number of fermions and vectors among the legs that `visit` accepted. */
static unsigned for_open_decays(open_decay *o, int stride, bool (*visit)(open_decay *))
{
    couplings *c = &o->s.couplings;
    unsigned kinds = 0;
    int *d = o->daughter, found = 0, pairs[FINAL_STATES_MAX][2];
    for (o->parent = state_of(P_H_LIGHT); o->parent < state_of(PARTICLE_COUNT); o->parent += 2)
        for (d[0] = 0; d[0] < state_of(PARTICLE_COUNT); d[0]++)
            for (int n = state_exists(d[0]) ? final_states(o->parent, conjugate_of(d[0]), true, pairs) : 0;
                 n-- > 0;) {
                d[1] = pairs[n][0];
                d[2] = pairs[n][1];
                double gap = fabs(state_mass(c, o->parent));
                int kind = state_table[o->parent].spin == SPIN_FERMION;
                for (int i = 0; i < 3; i++) {
                    gap -= is_massive_or_matter(d[i]) ? fabs(state_mass(c, d[i])) : INFINITY;
                    kind += (state_table[d[i]].spin == SPIN_FERMION) +
                            5 * (state_table[d[i]].spin == SPIN_VECTOR);
                }
                if (d[0] > d[1] || gap < 1 || !three_body_build(&o->d, c, o->parent, d))
                    continue;
                if ((found++ % stride == 0 || !(kinds >> kind & 1)) && visit(o))
                    kinds |= 1U << kind;
            }
    return kinds;
}

/* 0, 2 or 4 fermions with no vector; 0 or 2 with one or two; and three vectors. */
enum {
    UP_TO_TWO_VECTORS = 1 | 1 << 2 | 1 << 4 | 1 << 5 | 1 << 7 | 1 << 10 | 1 << 12,
    THREE_VECTORS = 1 << 15
};

static unsigned for_tree_points(int stride, bool (*visit)(open_decay *))
{
    unsigned kinds = 0;
    uint64_t seed = 5;
    for (int n = 0; n < 12; n++) {
        const mssm point = random_tree_point(&seed);
        open_decay o;
        scheme_init(&o.s, &point, (scheme_options){.tree = true});
        kinds |= for_open_decays(&o, stride, visit);
    }
    return kinds;
}

/* One point of phase space, in a frame that moves along x with this rapidity. The first daughter recoils
 * against the other two. */
static double squared_at(const three_body *d, const int daughter[3], double rapidity)
{
    int leg[3] = {0};
    unsigned taken = 1U << d->parent_leg;
    double m[3];
    for (int i = 0; i < 3; i++) {
        while (taken >> leg[i] & 1 || three_body_daughter(d, leg[i]) != daughter[i])
            leg[i]++;
        taken |= 1U << leg[i];
        m[i] = fabs(d->r.mass[leg[i]]);
    }
    const double parent = fabs(d->r.mass[d->parent_leg]), pair = 0.6 * (m[1] + m[2]) + 0.4 * (parent - m[0]);
    const double q = pair_momentum(parent, pair, m[0]), p = pair_momentum(pair, m[1], m[2]);
    const double along = q / pair, gamma = hypot(1, along);
    double k[4][3] = {{0}};
    k[d->parent_leg][0] = parent;
    k[leg[0]][0] = hypot(q, m[0]);
    k[leg[0]][2] = -q;
    for (int i = 1; i < 3; i++) {
        const double energy = hypot(p, m[i]), own = i == 1 ? p : -p;
        k[leg[i]][0] = gamma * energy + along * 0.6 * own;
        k[leg[i]][1] = 0.8 * own;
        k[leg[i]][2] = gamma * 0.6 * own + along * energy;
    }
    decay_points points;
    for (int i = 0; i < 4; i++)
        for (int n = 0; n < BATCH_POINTS; n++) {
            points.energy[i][n] = cosh(rapidity) * k[i][0] + sinh(rapidity) * k[i][1];
            points.x[i][n] = cosh(rapidity) * k[i][1] + sinh(rapidity) * k[i][0];
            points.z[i][n] = k[i][2];
        }
    double squared[BATCH_POINTS];
    three_body_products(d, &points, ALL_CHANNELS, ALL_CHANNELS, squared);
    return squared[0];
}

/* The split of a longitudinal polarisation into a Goldstone boson and a remainder depends on the frame. The
 * sum does not only if the Ward identity holds, which takes every diagram with its right sign. Another order
 * of the daughters moves the diagrams to other channels. */
static bool check_invariance(open_decay *o)
{
    const int *d = o->daughter;
    const double at_rest = squared_at(&o->d, d, 0);
    if (at_rest < 1e-14) /* the diagrams cancel */
        return false;
    assert_close(squared_at(&o->d, d, 1.3), at_rest, 1e-6);
    three_body other;
    assert_true(three_body_build(&other, &o->s.couplings, o->parent, (const int[]){d[2], d[1], d[0]}));
    assert_close(squared_at(&other, d, 0), at_rest, 1e-7);
    o->d.instructions = ISA_PORTABLE;
    assert_true(squared_at(&o->d, d, 0) == at_rest);
    return true;
}

static void no_amplitude_depends_on_frame_order_or_processor(void **state)
{
    (void)state;
    assert_int_equal(for_tree_points(1, check_invariance), UP_TO_TWO_VECTORS | THREE_VECTORS);
}

/* Each line that can go on shell, alone and with a tiny width, against the generated two-body kernels. */
static bool check_narrow_lines(open_decay *o)
{
    three_body *d = &o->d;
    couplings *c = &o->s.couplings;
    bool checked = false;
    for (int i = 1; i < d->r.line_count; i++) {
        reaction_line *line = &d->r.lines[i];
        const int first = d->parent_leg ^ (int)(line->channel % 3 + 1);
        const int spectator = three_body_daughter(d, d->parent_leg ^ (int)line->channel);
        const int pair[2] = {three_body_daughter(d, first),
                             three_body_daughter(d, first ^ (int)line->channel)};
        double product = 0;
        for (int inner = state_of(line->exchanged); inner < state_of(line->exchanged) + 2; inner++)
            if (state_exists(inner))
                product += two_body_width(c, o->parent, (const int[]){spectator, inner}) *
                           (inner == spectator ? 2 : 1) * two_body_width(c, inner, pair) *
                           (pair[0] == pair[1] ? 2 : 1);
        if (product < 1e-6) /* the off-shell tail would show */
            continue;
        for (int k = 0; k < d->r.line_count; k++)
            d->weight[k] = k == i;
        line->width = 1e-10 * line->mass;
        assert_close(three_body_width(d, DALITZ_PRECISE), three_body_symmetry(d) * product / line->width,
                     1e-3);
        checked = true;
    }
    return checked;
}

static void narrow_lines_give_products_of_two_body_widths(void **state)
{
    (void)state;
    assert_int_equal(for_tree_points(7, check_narrow_lines) & ~THREE_VECTORS, UP_TO_TWO_VECTORS);
}

static bool check_rules(open_decay *o)
{
    prepare_lines(&o->s, &o->d);
    const double finest = three_body_width(&o->d, DALITZ_FINEST);
    const uint8_t *spin = o->d.r.spin;
    const double tolerance = spin[1] == SPIN_VECTOR || spin[3] == SPIN_VECTOR ? 1e-2 : 1e-3;
    assert_close(three_body_width(&o->d, DALITZ_PRECISE), finest, tolerance);
    assert_close(three_body_width(&o->d, DALITZ_MODEST), finest, 10 * tolerance);
    return finest > 0;
}

static void the_rules_agree_with_a_finer_one(void **state)
{
    (void)state;
    const char *const names[] = {"bino-wino-1", "paper-B-softsusy", "gluino-1"};
    for (int n = 0; n < COUNT_OF(names); n++) {
        mssm point;
        load_spectrum(names[n], &point);
        open_decay o;
        decay_scheme_init(&o.s, &point, (scheme_options){.delta_mb = true});
        set_parent_scales(&o.s, P_N2);
        assert_true(for_open_decays(&o, 7, check_rules) & 1 << 4);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(leptons_decay_as_in_fermis_theory),
        cmocka_unit_test(the_top_has_its_closed_form),
        cmocka_unit_test(no_amplitude_depends_on_frame_order_or_processor),
        cmocka_unit_test(narrow_lines_give_products_of_two_body_widths),
        cmocka_unit_test(the_rules_agree_with_a_finer_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
