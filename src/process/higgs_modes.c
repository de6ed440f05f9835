/* The rare modes and the two off-shell vector bosons are those of process/decays/higgs.h. The other off-shell
 * modes fold the two-body width with one Breit-Wigner curve (Djouadi, hep-ph/0503173, describes them).
 * process_higgs_exchange holds the widths against the complete decay tables. */
#include "process/higgs_modes.h"
#include "base/constants.h"
#include "base/fade.h"
#include "base/quadrature.h"
#include "process/decays/higgs.h"
#include "process/decays/vertices.h"
#include "process/kinematics.h"

/* Above a threshold the difference from the two-body width fades out between these numbers of widths. It is a
 * few per cent by then, no more than the loop corrections that are left out. Further up it would grow with
 * the energy, since only the other diagrams of the 2 -> 2 process tame the Higgs exchange. */
#define FADING_START 2.0
#define FADING_END 12.0

/* The rule for the Breit-Wigner curve, and the distance of its pole (base/quadrature.h): good to 0.1%. */
enum { FOLDING_ORDER = 4 };
#define FOLDING_RHO 2.5

const particle higgs_particle[HIGGS_COUNT] = {
    [HIGGS_LIGHT] = P_H_LIGHT, [HIGGS_HEAVY] = P_H_HEAVY, [HIGGS_ODD] = P_A, [HIGGS_CHARGED] = P_H_CHARGED};

/* In an off-shell mode the first particle is the one that is off shell. */
typedef struct {
    particle first, second;
    bool anti[2];
} mode_entry;

// clang-format off
static const mode_entry modes[] = {
    {P_GLUON, P_GLUON, {0, 0}}, {P_PHOTON, P_PHOTON, {0, 0}}, {P_Z, P_PHOTON, {0, 0}},
    {P_S, P_S, {0, 1}}, {P_C, P_C, {0, 1}}, {P_MU, P_MU, {0, 1}}, {P_C, P_S, {0, 1}}, {P_NU_MU, P_MU, {0, 1}},

    [W_PAIR_MODE] = {P_W, P_W, {0, 1}}, {P_Z, P_Z, {0, 0}}, {P_T, P_T, {0, 1}}, {P_T, P_B, {0, 1}},
    {P_Z, P_H_LIGHT, {0, 0}}, {P_Z, P_H_HEAVY, {0, 0}}, {P_Z, P_A, {0, 0}},
    {P_W, P_H_LIGHT, {0, 0}}, {P_W, P_H_HEAVY, {0, 0}}, {P_W, P_A, {0, 0}},
    {P_W, P_H_CHARGED, {0, 1}}, {P_W, P_H_CHARGED, {1, 0}},
};
// clang-format on
_Static_assert(COUNT_OF(modes) == HIGGS_MODES, "every mode has its entry");

void higgs_mode_states(int mode, bool conjugate, int state[2])
{
    int a = state_of(modes[mode].first) + modes[mode].anti[0],
        b = state_of(modes[mode].second) + modes[mode].anti[1];
    if (conjugate) {
        a = conjugate_of(a);
        b = conjugate_of(b);
    }
    state[0] = a < b ? a : b;
    state[1] = a < b ? b : a;
}

void rare_widths(const scheme *s, int higgs, double mass, double width[RARE_MODES])
{
    decay_mode open[HIGGS_EXTRA_MAX];
    const int count = higgs_extra_modes(s, higgs_particle[higgs], mass, open);
    for (int mode = 0; mode < RARE_MODES; mode++) {
        int state[2];
        higgs_mode_states(mode, false, state);
        const int a = pdg_of_state(state[0]), b = pdg_of_state(state[1]);
        width[mode] = 0;
        for (const decay_mode *m = open; m < open + count; m++)
            if ((m->pdg[0] == a && m->pdg[1] == b) || (m->pdg[0] == b && m->pdg[1] == a))
                width[mode] = m->width;
    }
}

double off_shell_coupling(scheme *s, int higgs, int mode)
{
    int state[2];
    higgs_mode_states(mode, true, state);
    const vertex_value v =
        vertex_of_states(&s->couplings, state_of(higgs_particle[higgs]), state[0], state[1]);
    return modes[mode].second == P_B ? sqrt((square(v.left) + square(v.right)) / 2) : v.left;
}

/* The width of a top of this mass, up to a constant. */
static double top_phase_space(const scheme *s, double mass)
{
    const double ratio = square(s->couplings.mass[P_W] / mass);
    return ratio < 1 ? mass * mass * mass * square(1 - ratio) * (1 + 2 * ratio) : 0;
}

/* Either of two tops may be off shell. One Breit-Wigner curve of twice the width stands for both. */
smeared_threshold off_shell_threshold(const scheme *s, int mode)
{
    const mode_entry *m = &modes[mode];
    const double *mass = s->couplings.mass;
    return (smeared_threshold){mass[m->first] + mass[m->second],
                               s->width[m->first] * (m->second == P_T ? 2 : 1)};
}

/* The part of a vertex that makes a right-handed top. Off shell, that one needs the pole mass to decay. */
static double right_top_share(const scheme *s, const mode_entry *m)
{
    const double *p = s->couplings.parameter;
    const double right = square(p[PAR_Y_HIGGS + P_T] * p[PAR_COS_BETA]),
                 left = square(p[PAR_Y_HIGGS + P_B] * p[PAR_SIN_BETA]);
    return m->second == P_T ? 0.5 : right / (left + right);
}

/* The two-body width for unit coupling, with the first particle at the mass `first`. A vector's width over
 * its mass squared is constant, which cancels the 1/first^2 of its polarisations against the pole mass. */
static double two_body_shape(const scheme *s, int higgs, const mode_entry *m, double mass, double first)
{
    const double second = s->couplings.mass[m->second], pole = s->couplings.mass[m->first];
    const double q = pair_momentum(mass, first, second), phase_space = q / (8 * PI * mass * mass);
    if (m->first == P_T) {
        const double flip = m->second == P_B ? 0 : higgs == HIGGS_ODD ? -1 : 1, right = right_top_share(s, m);
        const double chiral = 1 - right + right * square(pole / first);
        const double spins =
            2 * (chiral * (mass * mass - first * first - second * second) - 2 * flip * pole * second);
        return particles[P_T].colours * spins * phase_space;
    }
    const double longitudinal = square(2 * q * mass / pole);
    if (m->first != m->second)
        return longitudinal * phase_space;
    return (longitudinal / (4 * pole * pole) + 3) * phase_space / (m->first == P_Z ? 2 : 1);
}

/* The variable is t, with first = top (1 - t^2), which smooths the end of phase space. */
static double folded_shape(const scheme *s, int higgs, int mode, double mass)
{
    const mode_entry *m = &modes[mode];
    const double pole = s->couplings.mass[m->first], width = off_shell_threshold(s, mode).width;
    const double top = mass - s->couplings.mass[m->second],
                 least = m->first == P_T ? s->couplings.mass[P_W] : 0;
    if (top <= least)
        return 0;
    const singularity peak = singularity_root((singularity){1 - pole / top, width / (2 * top)});
    panels p;
    p.count = 0;
    p.edge[0] = 0;
    panels_extend(&p, sqrt(1 - least / top), &peak, 1, FOLDING_RHO);
    const gauss_rule *rule = gauss_legendre(FOLDING_ORDER);
    const double on_shell = m->first == P_T ? pole * top_phase_space(s, pole) : 1;
    double sum = 0;
    for (int n = 0; n < p.count * FOLDING_ORDER; n++) {
        const double *edge = &p.edge[n / FOLDING_ORDER], half = (edge[1] - edge[0]) / 2;
        const double t = edge[0] + half * (1 + rule->node[n % FOLDING_ORDER]), first = top * (1 - t * t);
        const double decay = m->first == P_T ? first * top_phase_space(s, first) / on_shell : 1;
        sum += half * rule->weight[n % FOLDING_ORDER] * t * first * decay *
               two_body_shape(s, higgs, m, mass, first) /
               (square(first * first - pole * pole) + square(pole * width));
    }
    return 4 * top * pole * width / PI * sum;
}

double off_shell_shape(scheme *s, int higgs, int mode, double mass)
{
    const mode_entry *m = &modes[mode];
    const smeared_threshold threshold = off_shell_threshold(s, mode);
    const double weight = fade_out((mass - threshold.mass) / threshold.width, FADING_START, FADING_END);
    if (weight == 0)
        return 0;
    const double off_shell = m->first == m->second && m->first != P_T
                                 ? higgs_vector_pair_width(s, higgs_particle[higgs], m->first, mass) /
                                       square(off_shell_coupling(s, higgs, mode))
                                 : folded_shape(s, higgs, mode, mass);
    return weight * (off_shell - two_body_shape(s, higgs, m, mass, s->couplings.mass[m->first]));
}

static double extra_width(scheme *s, int higgs)
{
    const double mass = s->point->mass[higgs_particle[higgs]];
    double width[RARE_MODES], sum = 0;
    rare_widths(s, higgs, mass, width);
    scheme_set_scales(s, mass, mass);
    for (int mode = 0; mode < HIGGS_MODES; mode++) {
        const double coupling = mode < RARE_MODES ? 0 : off_shell_coupling(s, higgs, mode);
        if (mode < RARE_MODES)
            sum += width[mode];
        else if (coupling != 0)
            sum += coupling * coupling * off_shell_shape(s, higgs, mode, mass);
    }
    return sum;
}

void scheme_add_higgs_loops(scheme *s)
{
    const double mass_scale = s->mass_scale, strong_scale = s->strong_scale;
    scheme_add_delta_mtau(s);
    total_width(s, P_W);
    total_width(s, P_Z);
    total_width(s, P_T);
    for (int higgs = 0; higgs < HIGGS_COUNT; higgs++) {
        const double extra = extra_width(s, higgs);
        s->width[higgs_particle[higgs]] = total_width(s, higgs_particle[higgs]) + extra;
    }
    s->higgs_loops = true;
    scheme_set_scales(s, mass_scale, strong_scale);
}
