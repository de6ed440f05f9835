#include "process/decay.h"
#include "amplitudes/kernels/kernels.h"
#include "base/constants.h"
#include "process/decays/vertices.h"
#include "process/kinematics.h"

/* |M|^2 of a colourless boson that decays into two fermions, or of a scalar into two scalars, summed over
 * spins and colours. Nearly all modes in a propagator's width are of this kind, and the traces take a tenth
 * of the time of the helicity amplitudes. False for any other decay. */
static bool squared_by_traces(couplings *c, int parent, const int daughters[2], double *squared)
{
    const int spin = state_table[parent].spin, daughter_spin = state_table[daughters[0]].spin;
    if (state_table[parent].colour != COLOUR_SINGLET || daughter_spin != state_table[daughters[1]].spin ||
        !(daughter_spin == SPIN_FERMION || (daughter_spin == SPIN_SCALAR && spin == SPIN_SCALAR)))
        return false;
    const vertex_value v =
        vertex_of_states(c, conjugate_of(daughters[0]), conjugate_of(daughters[1]), parent);
    const double a = state_mass(c, daughters[0]), b = state_mass(c, daughters[1]),
                 s = square(state_mass(c, parent));
    const double same = square(v.left) + square(v.right), mixed = v.left * v.right * a * b;
    if (daughter_spin == SPIN_SCALAR)
        *squared = square(v.left);
    else if (spin == SPIN_SCALAR)
        *squared = same * (s - a * a - b * b) - 4 * mixed;
    else
        *squared = same * (2 * s - a * a - b * b - square(a * a - b * b) / s) + 12 * mixed;
    *squared *= particles[field_of(daughters[0])].colours;
    return true;
}

/* Gamma = q |M|^2/(8 pi M^2), averaged over the states of the parent. process_decay checks it against closed
 * forms, the widths printed in hep-ph/0405253, and micrOMEGAs. */
double two_body_width(couplings *c, int parent, const int daughters[2])
{
    const double mass = fabs(c->mass[field_of(parent)]), cos_theta = 1;
    const double q = pair_momentum(mass, c->mass[field_of(daughters[0])], c->mass[field_of(daughters[1])]);
    double squared;
    if (q == 0)
        return 0;
    if (!squared_by_traces(c, parent, daughters, &squared)) {
        reaction r;
        if (!reaction_build(&r, c, (const int[]){parent, NO_STATE, daughters[0], daughters[1]}))
            return 0;
        squared_amplitudes(best_instruction_set(), &r, 1, &mass, &cos_theta, &squared);
    }
    const double identical = daughters[0] == daughters[1] ? 0.5 : 1;
    return identical * q * squared / (8 * PI * mass * mass * particle_states(field_of(parent)));
}

int two_body_modes(couplings *c, int parent, two_body_mode modes[FINAL_STATES_MAX])
{
    const double mass = fabs(state_mass(c, parent));
    int count = 0;
    for (int first = 0; first < state_of(PARTICLE_COUNT); first++) {
        const double room = mass - fabs(state_mass(c, first));
        if (room <= 0 || !state_exists(first))
            continue;
        const vertex_range range = vertices_with(parent, conjugate_of(first));
        for (const vertex_entry *v = range.first; v < range.end; v++) {
            two_body_mode mode = {{first, conjugate_of(v->third)}, 0};
            if (mode.daughter[1] < first || is_goldstone(v->third) || fabs(state_mass(c, v->third)) >= room)
                continue;
            mode.width = two_body_width(c, parent, mode.daughter);
            if (mode.width > 0)
                modes[count++] = mode;
        }
    }
    return count;
}

void decay_modes(scheme *s, int pdg, decay_table *table)
{
    const int parent = state_of_pdg(pdg);
    table->mass = fabs(s->point->mass[field_of(parent)]);
    table->width = 0;
    table->count = 0;
    if (table->mass == 0)
        return;

    const double mass_scale = s->mass_scale, strong_scale = s->strong_scale;
    scheme_set_scales(s, table->mass, table->mass);
    two_body_mode open[FINAL_STATES_MAX];
    for (int i = 0, count = two_body_modes(&s->couplings, parent, open); i < count; i++) {
        const int *pair = open[i].daughter;
        int place = table->count++;
        for (; place > 0 && table->modes[place - 1].width < open[i].width; place--)
            table->modes[place] = table->modes[place - 1];
        /* A sparticle is named first, as SLHA decay tables do. */
        const int first = is_sparticle(pair[1]) && !is_sparticle(pair[0]);
        table->modes[place] =
            (decay_mode){{pdg_of_state(pair[first]), pdg_of_state(pair[!first])}, open[i].width};
        table->width += open[i].width;
    }
    scheme_set_scales(s, mass_scale, strong_scale);
}

double total_width(scheme *s, particle p)
{
    if (s->width[p] < 0) {
        decay_table table;
        decay_modes(s, particles[p].pdg, &table);
        s->width[p] = table.width;
    }
    return s->width[p];
}
