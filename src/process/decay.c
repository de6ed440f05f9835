#include "process/decay.h"
#include "amplitudes/kernels/kernels.h"
#include "base/constants.h"
#include "process/decays/vertices.h"
#include "process/kinematics.h"

/* Gamma = q |M|^2/(8 pi M^2), averaged over the states of the parent. process_decay checks it against closed
 * forms, the widths printed in hep-ph/0405253, and micrOMEGAs. */
double two_body_width(couplings *c, int parent, const int daughters[2])
{
    const double mass = fabs(c->mass[field_of(parent)]), cos_theta = 1;
    const double q = pair_momentum(mass, c->mass[field_of(daughters[0])], c->mass[field_of(daughters[1])]);
    reaction r;
    if (q == 0 || !reaction_build(&r, c, (const int[]){parent, NO_STATE, daughters[0], daughters[1]}))
        return 0;
    double squared;
    squared_amplitudes(best_instruction_set(), &r, 1, &mass, &cos_theta, &squared);
    return symmetry_factor(&r) * q * squared / (8 * PI * mass * mass * initial_states(&r));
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
