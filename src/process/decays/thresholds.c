/* Near a two-body threshold the three-body width is computed with a Breit-Wigner propagator, and the two-body
 * width times the branching ratio is taken off it, so the sum is the full off-shell result on both sides.
 * Farther up, the diagram fades out: what it adds to the two-body mode is then a radiative correction of
 * order width over mass. process_decay_complete follows total widths across thresholds. */
#include "process/decays/thresholds.h"
#include "base/fade.h"
#include "process/decay.h"
#include "process/decays/dalitz.h"
#include "process/decays/inputs.h"
#include "process/decays/vertices.h"

/* A line of width Gamma, whose own decay releases the energy E, has an off-shell tail that exceeds the
 * two-body rate up to about sqrt(Gamma E/10) above the threshold. At this multiple of sqrt(Gamma E) it is
 * down to 3%. */
#define TAIL_REACH 2.0

/* A sparticle reaches the quarks' couplings to Higgs bosons only through a virtual h or top. At the mass of h
 * these have the values that the widths of h and top are computed with. */
void set_parent_scales(scheme *s, particle parent)
{
    const double mass = fabs(s->point->mass[parent]);
    const double scale = mass > 0 ? mass : fermion_pole_mass(s, parent);
    decay_scheme_set_scales(s, is_sparticle(state_of(parent)) ? s->point->mass[P_H_LIGHT] : scale, scale);
}

/* A propagator has the sum of the two-body widths, so that the three-body modes through it add up to the
 * two-body mode that makes it. */
static double propagator_width(scheme *s, int state)
{
    const particle p = field_particle(field_of(state));
    if (s->width[p] >= 0)
        return s->width[p];
    s->width[p] = 0;
    if (s->couplings.mass[p] == 0)
        return 0;
    const double mass_scale = s->mass_scale, strong_scale = s->strong_scale;
    set_parent_scales(s, p);
    two_body_mode modes[FINAL_STATES_MAX];
    for (int i = 0, count = two_body_modes(&s->couplings, state_of(p), modes); i < count; i++)
        s->width[p] += modes[i].width;
    decay_scheme_set_scales(s, mass_scale, strong_scale);
    return s->width[p];
}

/* Either daughter can be the one that is off shell. With the sum of their widths in both propagators, the two
 * sets of three-body modes add up to the convolution of the two Breit-Wigner curves, and not to twice that.
 */
static double pair_width(scheme *s, int first, int second)
{
    return propagator_width(s, first) + propagator_width(s, second);
}

static double above_threshold(const couplings *c, int parent, int first, int second)
{
    return fabs(state_mass(c, parent)) - fabs(state_mass(c, first)) - fabs(state_mass(c, second));
}

bool is_higgs_vector_pair(int parent, int first, int second)
{
    const particle vector = field_particle(field_of(first));
    return !is_sparticle(parent) && state_table[parent].spin == SPIN_SCALAR &&
           (vector == P_W || vector == P_Z) && field_particle(field_of(second)) == vector;
}

double two_body_share(scheme *s, int parent, int first, int second)
{
    return 1 -
           fade_out(above_threshold(&s->couplings, parent, first, second), 0, pair_width(s, first, second));
}

double exchange_weight(scheme *s, int parent, int spectator, int exchanged)
{
    /* A parent that stays itself only radiates before one of its two-body decays. */
    if (field_of(exchanged) == field_of(parent) || is_higgs_vector_pair(parent, spectator, exchanged))
        return 0;
    const double above = above_threshold(&s->couplings, parent, spectator, exchanged);
    if (above < 0)
        return 1;
    const double width = pair_width(s, spectator, exchanged);
    if (propagator_width(s, exchanged) == 0)
        return 0;
    const double remnant = is_sparticle(exchanged) ? fabs(s->point->mass[s->point->lsp]) : 0;
    const double release = fabs(state_mass(&s->couplings, exchanged)) - remnant;
    return fade_out(above, 0, TAIL_REACH * sqrt(width * fmax(release, width)));
}

/* Without the factor 1/2 for identical daughters, which the three-body mode has in its own. */
static double width_as_if_distinct(couplings *c, int parent, int first, int second)
{
    return (first == second ? 2 : 1) * two_body_width(c, parent, (const int[]){first, second});
}

/* The narrow-width limit of the squared diagram with one line, as far as the table lists it as a two-body
 * mode. */
static two_body_mode on_shell_part(scheme *s, const three_body *d, const reaction_line *line)
{
    const int parent = d->r.state[d->parent_leg],
              spectator = three_body_daughter(d, d->parent_leg ^ (int)line->channel);
    if (above_threshold(&s->couplings, parent, spectator, state_of(line->exchanged)) <= 0)
        return (two_body_mode){{0}, 0};
    int inner = state_of(line->exchanged);
    if (state_table[inner].charges + state_table[spectator].charges != state_table[parent].charges)
        inner = conjugate_of(inner);
    const int first = d->parent_leg ^ ((int)line->channel % 3 + 1), second = first ^ (int)line->channel;
    couplings *c = &s->couplings;
    const double width =
        three_body_symmetry(d) * two_body_share(s, parent, spectator, inner) *
        width_as_if_distinct(c, parent, spectator, inner) *
        width_as_if_distinct(c, inner, three_body_daughter(d, first), three_body_daughter(d, second)) /
        line->width;
    return (two_body_mode){{spectator, inner}, width};
}

on_shell_parts prepare_lines(scheme *s, three_body *d)
{
    on_shell_parts listed = {0};
    for (int i = 1; i < d->r.line_count; i++) {
        reaction_line *line = &d->r.lines[i];
        const int spectator = three_body_daughter(d, d->parent_leg ^ (int)line->channel);
        d->weight[i] = exchange_weight(s, d->r.state[d->parent_leg], spectator, state_of(line->exchanged));
        if (d->weight[i] == 0)
            continue;
        line->width = pair_width(s, spectator, state_of(line->exchanged));
        two_body_mode part = on_shell_part(s, d, line);
        part.width *= d->weight[i] * d->weight[i];
        listed.total += part.width;
        if (part.width > 0)
            listed.part[listed.count++] = part;
    }
    return listed;
}
