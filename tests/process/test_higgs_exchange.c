/* --higgs-loops today: Delta m_tau, the widths, and annihilation through a Higgs boson. */
#include "support/check.h"

#include "base/constants.h"
#include "process/angular.h"
#include "process/annihilation.h"
#include "process/decays/complete.h"
#include "process/decays/higgs.h"
#include "process/decays/vertices.h"
#include "process/delta_mtau.h"
#include "process/higgs_exchange.h"
#include "process/kinematics.h"
#include "process/propagators.h"
#include "support/spectrum.h"
#include "support/tree_point.h"

#include <stdlib.h>

static void start(scheme *s, const mssm *point, bool higgs_loops)
{
    scheme_init(s, point, (scheme_options){.delta_mb = true});
    if (higgs_loops)
        scheme_add_higgs_loops(s);
}

/* The mass that the loops of a sparticle fermion and a slepton give the tau, at zero momentum, in GeV. */
static double tau_self_energy(scheme *s, double scale)
{
    couplings *c = &s->couplings;
    double sum = 0;
    for (int ino = state_of(P_FIRST_SPARTICLE); ino < state_of(PARTICLE_COUNT); ino++) {
        const vertex_range range = vertices_with(state_of(P_TAU), ino);
        for (const vertex_entry *v = range.first; v < range.end && state_table[ino].spin == SPIN_FERMION;
             v++) {
            const vertex_value vertex = entry_value(c, v);
            const double mass = state_mass(c, ino), a = square(mass / scale),
                         b = square(state_mass(c, v->third) / scale);
            sum -= vertex.left * vertex.right * mass * (1 - (a * log(a) - b * log(b)) / (a - b));
        }
    }
    return sum / (16 * PI * PI);
}

/* The self-energy also has terms without tan(beta), of the size of alpha_2/(4 pi) = 0.003. A wrong
 * coefficient in Delta m_tau would make the difference grow with tan(beta). */
static void delta_mtau_is_the_taus_self_energy(void **state)
{
    (void)state;
    uint64_t seed = 3;
    double difference[2] = {0}, size[2] = {0};
    for (int count[2] = {0}; count[0] < 100 || count[1] < 100;) {
        const mssm point = random_tree_point(&seed);
        const int large = point.tan_beta > 24;
        if ((!large && point.tan_beta > 8) || count[large]++ >= 100)
            continue;
        scheme s;
        start(&s, &point, false);
        const double delta = delta_mtau(&point);
        difference[large] += square(tau_self_energy(&s, point.mass[P_STAU_2]) / point.sm.mtau - delta) / 100;
        size[large] += square(delta) / 100;
    }
    assert_true(sqrt(size[1]) > 0.02 && sqrt(difference[1]) < 0.004);
    assert_true(sqrt(difference[1]) < 1.2 * sqrt(difference[0]));
}

static void delta_mtau_leaves_the_mass_and_rescales_the_heavy_bosons(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("paper-L-softsusy", &point);
    scheme before, after;
    start(&before, &point, false);
    start(&after, &point, true);
    const double delta = delta_mtau(&point);
    assert_close(vertex_coupling(&after.couplings, -15, 15, PDG_G0).left,
                 vertex_coupling(&before.couplings, -15, 15, PDG_G0).left, 1e-12);
    assert_close(vertex_coupling(&after.couplings, -15, 15, 36).left /
                     vertex_coupling(&before.couplings, -15, 15, 36).left,
                 (1 - delta / square(point.tan_beta)) / (1 + delta), 1e-12);
}

/* Keeps only the diagram with this boson in the s channel. */
static bool select_exchange(reaction *r, particle boson)
{
    int count = 0;
    for (int i = 0; i < r->term_count; i++)
        if (r->lines[r->terms[i].line].channel == CHANNEL_S && r->lines[r->terms[i].line].exchanged == boson)
            r->terms[count++] = r->terms[i];
    return (r->term_count = count) > 0;
}

typedef struct {
    scheme s;
    int checked;
} factorisation;

/* For every pair of sparticles, into two leptons of the third generation. */
static void check_factorisation(const int state[4], void *context)
{
    factorisation *f = context;
    const int heavier = field_of(state[2] > state[3] ? state[2] : state[3]);
    if (!is_sparticle(state[0]) || !is_sparticle(state[1]) || (heavier != P_TAU && heavier != P_NU_TAU))
        return;
    higgs_exchange x;
    higgs_exchange_init(&x, &f->s, state[0], state[1]);
    for (int higgs = 0; higgs < HIGGS_COUNT; higgs++) {
        reaction r;
        if (!reaction_build(&r, &f->s.couplings, state) || !select_exchange(&r, higgs_particle[higgs]))
            continue;
        set_widths(&f->s, &r);
        const double sqrt_s = 1.2 * initial_threshold(&r);
        double integral;
        angular_integrals(&r, &(angular_rule){2, 3, -1, 1}, 1, &sqrt_s, &integral);
        couplings virtual = f->s.couplings;
        virtual.mass[higgs_particle[higgs]] = sqrt_s;
        const double width =
            two_body_width(&virtual, state_of(higgs_particle[higgs]) + x.negative, state + 2);
        assert_true(pair_forms_higgs(state[0], state[1]));
        assert_close(higgs_formation_rate(&x, higgs, sqrt_s) * width,
                     pair_momentum(sqrt_s, r.mass[2], r.mass[3]) * integral / (32 * PI), 1e-9);
        f->checked++;
    }
}

static void formation_times_width_is_the_s_channel_diagram(void **state)
{
    (void)state;
    uint64_t seed = 5;
    const mssm point = random_tree_point(&seed);
    factorisation f = {.checked = 0};
    start(&f.s, &point, true);
    for_each_process(check_factorisation, &f);
    assert_true(f.checked > 100);
}

static void the_light_bosons_width_is_the_complete_one(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("higgsino-1", &point);
    scheme tree, complete;
    start(&tree, &point, false);
    start(&complete, &point, true);

    /* The tables take g from the Fermi constant and the measured M_W, which is worth a few per cent. */
    assert_close(total_width(&complete, P_H_LIGHT), light_higgs_widths(&point, tree.options).total, 0.04);
    assert_true(total_width(&complete, P_H_LIGHT) > 1.2 * total_width(&tree, P_H_LIGHT));
}

static double sigma_v_into(const mssm *point, bool higgs_loops, int first, int second)
{
    scheme s;
    start(&s, point, higgs_loops);
    annihilation_table table;
    assert_int_equal(annihilation_at_velocity(&s, 1e-3, &table, NULL), OMEGAH_OK);
    double sum = 0, found = 0;
    for (const annihilation_mode *mode = table.modes; mode < table.modes + table.count; mode++) {
        sum += mode->sigma_v;
        if (abs(mode->pdg[0]) == first && abs(mode->pdg[1]) == second) {
            assert_true(found == 0);
            found = mode->sigma_v;
        }
    }
    assert_close(sum, table.sigma_v, 1e-12);
    return found;
}

/* Two sneutrinos at rest form h in the s wave. */
static void on_the_pole_the_final_states_follow_the_branching_ratios(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("lsp-sneutrino-1", &point);
    const double mass = point.mass[P_H_LIGHT];
    point.mass[point.lsp] = mass / 2;
    scheme s;
    start(&s, &point, true);
    scheme_set_scales(&s, mass, mass);
    const double taus = two_body_width(&s.couplings, state_of(P_H_LIGHT),
                                       (const int[]){state_of(P_TAU), state_of(P_TAU) + 1});
    double rare[RARE_MODES];
    rare_widths(&s, HIGGS_LIGHT, mass, rare);
    const double per_width = sigma_v_into(&point, true, 15, 15) / taus;
    assert_close(sigma_v_into(&point, true, 21, 21), per_width * rare[0], 1e-3);
    assert_close(sigma_v_into(&point, true, 24, 24),
                 per_width * higgs_vector_pair_width(&s, P_H_LIGHT, P_W, mass), 2e-3);
    assert_true(sigma_v_into(&point, false, 21, 21) == 0 && sigma_v_into(&point, false, 24, 24) == 0);
}

/* The two-body width and what the off-shell mode adds to it, for a Higgs boson that really has this mass. */
static double whole_width(mssm point, int higgs, int mode, double mass)
{
    point.mass[higgs_particle[higgs]] = mass;
    scheme s;
    start(&s, &point, false);
    int daughters[2];
    higgs_mode_states(mode, false, daughters);
    total_width(&s, field_of(daughters[0]));
    return two_body_width(&s.couplings, state_of(higgs_particle[higgs]), daughters) +
           square(off_shell_coupling(&s, higgs, mode)) * off_shell_shape(&s, higgs, mode, mass);
}

/* If anything were counted twice, or not at all, the square root of the two-body width would show. */
static void the_widths_are_smooth_across_their_thresholds(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("light-higgs-sector-1", &point);
    scheme s;
    start(&s, &point, true);
    const struct {
        int higgs, mode;
    } cases[] = {{HIGGS_LIGHT, W_PAIR_MODE},
                 {HIGGS_LIGHT, W_PAIR_MODE + 1},
                 {HIGGS_ODD, W_PAIR_MODE + 2},
                 {HIGGS_HEAVY, W_PAIR_MODE + 2}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const smeared_threshold threshold = off_shell_threshold(&s, cases[i].mode);
        double width[3] = {0};
        for (int step = -100; step < 300; step++) {
            width[0] = width[1];
            width[1] = width[2];
            width[2] = whole_width(point, cases[i].higgs, cases[i].mode,
                                   threshold.mass + threshold.width * step / 20);
            assert_true(width[2] > width[1]);
            if (width[0] > 0)
                assert_close(width[0] * width[2], width[1] * width[1], 0.01);
        }
    }
}

/* The sum of a complete table's three-body modes that have this daughter, up to its sign. */
static double three_body_width(const mssm *point, particle higgs, int daughter)
{
    scheme s;
    decay_scheme_init(&s, point, (scheme_options){.delta_mb = true});
    width_table *table = test_malloc(sizeof *table);
    complete_table(&s, particles[higgs].pdg, table);
    double sum = 0;
    for (const table_mode *m = table->modes; m < table->modes + table->count; m++)
        if (m->pdg[2] &&
            (abs(m->pdg[0]) == daughter || abs(m->pdg[1]) == daughter || abs(m->pdg[2]) == daughter))
            sum += m->width;
    test_free(table);
    return sum;
}

/* The tables integrate every three-body diagram, with other masses and couplings. */
static void off_shell_modes_agree_with_the_three_body_decays(void **state)
{
    (void)state;
    const struct {
        int higgs, mode, daughter;
        double mass;
    } cases[] = {{HIGGS_ODD, W_PAIR_MODE + 2, 6, 335},
                 {HIGGS_CHARGED, W_PAIR_MODE + 3, 24, 160},
                 {HIGGS_ODD, W_PAIR_MODE + 4, 25, 195},
                 {HIGGS_CHARGED, W_PAIR_MODE + 7, 25, 185}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        mssm point;
        load_spectrum("light-higgs-sector-1", &point);
        point.tan_beta = 2;
        point.alpha = -0.1;
        point.mass[P_A] = point.mass[P_H_HEAVY] = point.mass[P_H_CHARGED] = cases[i].mass;
        scheme s;
        start(&s, &point, true);
        scheme_set_scales(&s, cases[i].mass, cases[i].mass);
        const double width = square(off_shell_coupling(&s, cases[i].higgs, cases[i].mode)) *
                             off_shell_shape(&s, cases[i].higgs, cases[i].mode, cases[i].mass);
        assert_close(width, three_body_width(&point, higgs_particle[cases[i].higgs], cases[i].daughter),
                     0.12);
    }
}

/* A heavy LSP has every threshold far below it, so only the rare modes and Delta m_tau are left. */
static void nothing_is_added_far_above_a_threshold(void **state)
{
    (void)state;
    mssm point;
    load_spectrum("lsp-sneutrino-1", &point);
    assert_true(point.mass[point.lsp] > 110);
    assert_close(sigma_v_into(&point, true, 24, 24), sigma_v_into(&point, false, 24, 24), 1e-4);
    assert_close(sigma_v_into(&point, true, 23, 23), sigma_v_into(&point, false, 23, 23), 1e-4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(delta_mtau_is_the_taus_self_energy),
        cmocka_unit_test(delta_mtau_leaves_the_mass_and_rescales_the_heavy_bosons),
        cmocka_unit_test(formation_times_width_is_the_s_channel_diagram),
        cmocka_unit_test(the_light_bosons_width_is_the_complete_one),
        cmocka_unit_test(on_the_pole_the_final_states_follow_the_branching_ratios),
        cmocka_unit_test(the_widths_are_smooth_across_their_thresholds),
        cmocka_unit_test(off_shell_modes_agree_with_the_three_body_decays),
        cmocka_unit_test(nothing_is_added_far_above_a_threshold),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
