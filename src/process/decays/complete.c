/* Puts one particle's table together from its two-body, loop-induced and three-body modes, in GeV, and
 * says what it lacks. process_decay_complete and cli_complete_decays check the tables. */
#include "process/decays/complete.h"
#include "base/constants.h"
#include "process/decays/dipole.h"
#include "process/decays/hadrons.h"
#include "process/decays/higgs.h"
#include "process/decays/higgs_loops.h"
#include "process/decays/three_body_modes.h"
#include "process/decays/thresholds.h"
#include "process/decays/vertices.h"

/* A wider resonance is no particle. The widest of the MSSM, a gluino far above all squarks, has 0.3. */
#define WIDTH_OVER_MASS_MAX 0.5

/* A width of 0 is stated only where a conservation law makes it so. GAP_NONE for a particle that can decay
 * within the MSSM. */
static table_gap stability_of(const mssm *point, particle p)
{
    if (p == point->lsp)
        return point->lsp_is_unstable ? GAP_UNSTABLE_LSP : GAP_STABLE;
    return p == P_PHOTON || p == P_E || p == P_NU_E || p == P_NU_MU || p == P_NU_TAU ? GAP_STABLE : GAP_NONE;
}

static void start_table(width_table *table, int pdg, double mass)
{
    table->pdg = pdg;
    table->mass = mass;
    table->width = 0;
    table->gap = GAP_NONE;
    table->count = 0;
}

void two_body_table(scheme *s, int pdg, width_table *table)
{
    const particle p = particle_of_pdg(pdg);
    decay_table found;
    decay_modes(s, pdg, &found);
    start_table(table, pdg, found.mass);
    for (const decay_mode *mode = found.modes; mode < found.modes + found.count; mode++)
        table_add(table, (table_mode){{mode->pdg[0], mode->pdg[1]}, mode->width});
    table->width = found.width;
    if (found.count == 0)
        table->gap = stability_of(s->point, p) != GAP_NONE ? stability_of(s->point, p) : GAP_NO_TWO_BODY_MODE;
    else if (p == P_H_LIGHT)
        table->gap = GAP_HIGGS_LOOPS;
}

static void add_two_body_modes(scheme *s, int parent, width_table *table)
{
    two_body_mode modes[FINAL_STATES_MAX];
    for (int i = 0, count = two_body_modes(&s->couplings, parent, modes); i < count; i++) {
        const int *d = modes[i].daughter;
        if (is_higgs_vector_pair(parent, d[0], d[1]))
            continue;
        const bool has_three_body_modes = state_table[parent].spin != SPIN_VECTOR;
        table_add_states(table, d, 2,
                         modes[i].width * (has_three_body_modes ? two_body_share(s, parent, d[0], d[1]) : 1));
    }
}

static void add_neutral_higgs_modes(scheme *s, particle higgs, width_table *table)
{
    static const particle loops[][2] = {{P_GLUON, P_GLUON}, {P_PHOTON, P_PHOTON}, {P_Z, P_PHOTON}};
    static const particle vectors[] = {P_W, P_Z};
    for (int i = 0; i < COUNT_OF(loops); i++)
        table_add_states(table, (const int[]){state_of(loops[i][0]), state_of(loops[i][1])}, 2,
                         higgs_loop_width(s, higgs, loops[i][0], table->mass));
    for (int i = 0; i < COUNT_OF(vectors); i++)
        table_add_states(table, (const int[]){state_of(vectors[i]), conjugate_of(state_of(vectors[i]))}, 2,
                         higgs_vector_pair_width(s, higgs, vectors[i], table->mass));
}

static bool is_majorana(particle p)
{
    return particle_is_self_conjugate(p) && state_table[state_of(p)].spin == SPIN_FERMION;
}

static void add_dipole_modes(scheme *s, particle parent, width_table *table)
{
    for (int daughter = 0; daughter < PARTICLE_COUNT; daughter++) {
        const particle boson = parent == P_GLUINO || daughter == P_GLUINO ? P_GLUON : P_PHOTON;
        if (is_majorana(daughter))
            table_add_states(table, (const int[]){state_of(daughter), state_of(boson)}, 2,
                             dipole_width(&s->couplings, parent, daughter));
    }
}

/* A sfermion that cannot decay into a lighter neutralino and its own fermion can still do so through a
 * virtual one, which takes four bodies for a top or tau. A squark can also change its flavour. */
static table_gap gap_of(const mssm *point, const width_table *table, bool has_two_body_mode)
{
    const particle p = particle_of_pdg(table->pdg);
    const bool coloured = particles[p].colours > 1;
    if (table->count == 0)
        return GAP_NO_THREE_BODY_MODE;
    if (!is_sparticle(state_of(p)))
        return GAP_NONE;
    if (coloured && table->mass - fabs(point->mass[point->lsp]) < QUARKS_ONLY_GAP)
        return GAP_QUARKS_TOO_SOFT;
    if (particles[p].twice_spin == 0 && !has_two_body_mode &&
        (coloured || fabs(point->mass[P_N1]) < table->mass))
        return GAP_FOUR_BODY_RIVALS;
    return GAP_NONE;
}

void complete_table(scheme *s, int pdg, width_table *table)
{
    const particle p = particle_of_pdg(pdg);
    const int parent = state_of_pdg(pdg), spin = state_table[parent].spin;
    const bool light_fermion = spin == SPIN_FERMION && !is_sparticle(parent);
    start_table(table, pdg, light_fermion ? fermion_pole_mass(s, p) : fabs(s->couplings.mass[p]));
    table->gap = stability_of(s->point, p);
    if (table->gap != GAP_NONE)
        return;
    if (p == P_TAU || (particles[p].colours > 1 && !is_sparticle(parent) && p != P_T)) {
        table->gap = GAP_HADRONIC;
        return;
    }

    set_parent_scales(s, p);
    add_two_body_modes(s, parent, table);
    const bool has_two_body_mode = table->count > 0;
    if (spin == SPIN_SCALAR && particle_is_self_conjugate(p))
        add_neutral_higgs_modes(s, p, table);
    if (is_majorana(p))
        add_dipole_modes(s, p, table);
    if (spin != SPIN_VECTOR)
        add_three_body_modes(s, parent, table);
    table->gap =
        has_false_quartics(s, parent) ? GAP_HIGGS_COUPLINGS : gap_of(s->point, table, has_two_body_mode);
    if (table->width > WIDTH_OVER_MASS_MAX * table->mass) {
        start_table(table, pdg, table->mass);
        table->gap = GAP_TOO_WIDE;
    }
}
