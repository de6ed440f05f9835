/* The amplitude is ubar i sigma^mu,nu q_nu (left P_L + right P_R) u/(16 pi^2), with `left` and `right` in
 * 1/GeV. It is summed over every pair of a fermion and a boson that the generated vertices join to both
 * parent and daughter, and either of the pair emits the photon or gluon.
 *
 * The gauge is the background-field form of Feynman's, in which no vertex joins a photon, a W and a Goldstone
 * boson, as in Haber and Wyler, Nucl. Phys. B323 (1989) 267. For equal masses of parent and daughter the four
 * kinds of loop are those of the anomalous magnetic moment. process_decay_complete checks the sum against the
 * closed form for a pure higgsino, and cli_complete_decays against SPheno and SDECAY. */
#include "process/decays/dipole.h"
#include "base/constants.h"
#include "process/decays/triangle.h"
#include "process/decays/vertices.h"

/* The factors of the three masses that can flip the chirality. */
typedef struct {
    double complex parent, daughter, fermion;
} flips;

/* For a fermion of unit charge, and a boson of the opposite one. */
static flips loop_factors(double parent, double daughter, double fermion, double boson, int boson_spin)
{
    const triangle f = triangle_integrals(parent, daughter, boson, fermion); /* the fermion emits */
    const triangle b = triangle_integrals(parent, daughter, fermion, boson); /* the boson emits */
    if (boson_spin == SPIN_SCALAR)
        return (flips){f.xy + b.xy, f.xz + b.xz, f.one - f.x + b.x};
    const double complex both = f.x + b.one - b.x;
    return (flips){2 * (f.xy + b.xy - both), 2 * (f.xz + b.xz - both), 4 * both};
}

typedef struct {
    couplings *c;
    int parent, daughter;
    particle emitted;
    double complex left, right;
} dipole;

/* The parent turns into the states `fermion` and `boson`, or into their conjugates. */
static void add_loop(dipole *sum, int fermion, int boson)
{
    couplings *c = sum->c;
    const double parent = state_mass(c, sum->parent), daughter = state_mass(c, sum->daughter);
    const double inner = state_mass(c, fermion);
    const int spin = state_table[boson].spin;
    const vertex_value joins = vertex_of_states(c, sum->daughter, fermion, boson);
    if (joins.left == 0 && joins.right == 0)
        return;
    const flips k = loop_factors(fabs(parent), fabs(daughter), inner, state_mass(c, boson), spin);
    for (int direction = 0; direction < 2; direction++) {
        const vertex_value a = vertex_of_states(c, conjugate_of(fermion), sum->parent, conjugate_of(boson));
        vertex_value b = vertex_of_states(c, sum->daughter, fermion, boson);
        if (spin == SPIN_VECTOR) /* the projector passes one more gamma matrix */
            b = (vertex_value){b.right, b.left};
        const double charge = emission_charge(c, fermion, sum->emitted);
        sum->left += charge * (inner * b.left * a.left * k.fermion + parent * b.left * a.right * k.parent +
                               daughter * b.right * a.left * k.daughter);
        sum->right += charge * (inner * b.right * a.right * k.fermion + parent * b.right * a.left * k.parent +
                                daughter * b.left * a.right * k.daughter);
        fermion = conjugate_of(fermion);
        boson = conjugate_of(boson);
    }
}

double dipole_width(couplings *c, particle parent, particle daughter)
{
    const double mass = fabs(c->mass[parent]), gap = mass - fabs(c->mass[daughter]);
    if (gap <= 0)
        return 0;
    const bool strong = parent == P_GLUINO || daughter == P_GLUINO;
    dipole sum = {c, state_of(parent), state_of(daughter), strong ? P_GLUON : P_PHOTON, 0, 0};
    for (int field = 0; field < PARTICLE_COUNT; field++) {
        const int fermion = state_of(field);
        if (state_table[fermion].spin != SPIN_FERMION || emission_charge(c, fermion, sum.emitted) == 0)
            continue;
        const vertex_range range = vertices_with(conjugate_of(fermion), sum.parent);
        for (const vertex_entry *v = range.first; v < range.end; v++)
            add_loop(&sum, fermion, conjugate_of(v->third));
    }
    const double momentum = gap * (1 - gap / (2 * mass));
    const double colour = strong ? 2.0 / particles[parent].colours : 1; /* the sum of (delta^ab/2)^2 is 2 */
    return colour * (squared_modulus(sum.left) + squared_modulus(sum.right)) * momentum * momentum *
           momentum / (2 * PI * square(16 * PI * PI));
}
