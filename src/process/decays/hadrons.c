/* The weak current makes one pion or kaon, two pions through the rho, or three through the a_1, as in Chen,
 * Drees and Gunion, hep-ph/9607421 and hep-ph/9902309. The form factors are those of Kuehn and Santamaria, Z.
 * Phys. C48 (1990) 445. Three pions are listed as a rho and a pion. Of the Z's current only the part with
 * isospin 1 is kept, and squark exchange is left out. GeV throughout.
 *
 * process_decay_complete checks the rates against the tau's measured branching ratios, and a pure wino's
 * lifetime. */
#include "process/decays/hadrons.h"
#include "base/constants.h"
#include "base/fade.h"
#include "base/quadrature.h"
#include "process/decays/vertices.h"
#include "process/kinematics.h"

#include <stddef.h>

/* Particle Data Group (2024). */
#define PION_MASS 0.13957
#define NEUTRAL_PION_MASS 0.13498
#define KAON_MASS 0.49368
#define PION_DECAY_CONSTANT 0.1302
#define KAON_DECAY_CONSTANT 0.1557
#define V_UD 0.9737
#define V_US 0.2243

typedef struct {
    double mass, width;
} resonance;

static const resonance rho = {0.773, 0.145}, rho_prime = {1.37, 0.51}, a1 = {1.251, 0.599};
#define RHO_PRIME_SHARE (-0.145)

/* The form factor's own normalisation gives the tau 13.0% of three pions. This scales it to the
 * measured 18.3%. */
#define THREE_PION_STRENGTH 1.41

/* Three pions fade in over this range of gaps above the threshold of a rho and a pion. */
#define THREE_PION_ONSET 0.1

enum { PDG_PION = 211, PDG_NEUTRAL_PION = 111, PDG_KAON = 321, PDG_RHO = 213, PDG_NEUTRAL_RHO = 113 };

const char *meson_name(int pdg)
{
    static const struct {
        int pdg;
        char name[5];
    } names[] = {{PDG_PION, "pi+"}, {-PDG_PION, "pi-"}, {PDG_NEUTRAL_PION, "pi0"}, {PDG_KAON, "K+"},
                 {-PDG_KAON, "K-"}, {PDG_RHO, "rho+"},  {-PDG_RHO, "rho-"},        {PDG_NEUTRAL_RHO, "rho0"}};
    for (int i = 0; i < COUNT_OF(names); i++)
        if (names[i].pdg == pdg)
            return names[i].name;
    return NULL;
}

/* The step from parent to daughter. */
typedef struct {
    double parent, daughter; /* signed masses */
    bool fermions;
    vertex_value vertex;
} transition;

/* The width for a final state of squared mass s that couples with unit strength to the current's divergence
 * (for spin 0) or to its transverse part (for spin 1). */
static double current_width(const transition *t, double s, int spin)
{
    const double sum = square(t->parent) + square(t->daughter),
                 gap2 = square(t->parent) - square(t->daughter);
    const double q = pair_momentum(fabs(t->parent), t->daughter, sqrt(s)), left = t->vertex.left;
    double squared = square(left) * (spin ? 4 * square(t->parent * q) / s : square(gap2));
    if (t->fermions) {
        const double even = (square(left) + square(t->vertex.right)) / 2;
        const double flip = 2 * left * t->vertex.right * t->parent * t->daughter;
        squared = spin ? even * (sum - 2 * s + square(gap2) / s) - 3 * flip
                       : even * (square(gap2) - s * sum) + s * flip;
    }
    return q * squared / (8 * PI * square(t->parent));
}

static double complex rho_shape(resonance r, double s)
{
    const double ratio = (s - 4 * square(PION_MASS)) / (square(r.mass) - 4 * square(PION_MASS));
    return 1 / (1 - s / square(r.mass) - I * r.width * ratio * sqrt(ratio / s));
}

/* The spectral functions, normalised so that a narrow meson of decay constant f has f^2 m^2 delta(s - m^2).
 */
static double two_pions(double s)
{
    const double complex form =
        (rho_shape(rho, s) + RHO_PRIME_SHARE * rho_shape(rho_prime, s)) / (1 + RHO_PRIME_SHARE);
    return s * pow(1 - 4 * square(PION_MASS) / s, 1.5) * squared_modulus(form) / (24 * PI * PI);
}

/* Kuehn and Santamaria's fit to the phase space of a_1 -> rho pi -> three pions. */
static double three_pion_phase_space(double s)
{
    const double above = s - 9 * square(PION_MASS);
    if (s < square(rho.mass + PION_MASS))
        return 4.1 * above * above * above * (1 - 3.3 * above + 5.8 * above * above);
    return 1.623 * s + 10.38 - 9.32 / s + 0.65 / (s * s);
}

static double three_pions(double s)
{
    const double g = three_pion_phase_space(s), running = g / three_pion_phase_space(square(a1.mass));
    const double shape2 = 1 / (square(1 - s / square(a1.mass)) + square(running * a1.width / a1.mass));
    return THREE_PION_STRENGTH * g * shape2 / (432 * square(PI * PI * PION_DECAY_CONSTANT));
}

/* Over the mass of the mesons, as gap - (gap - threshold) x^2, on panels that are narrower than the rho. */
static double continuum_width(const transition *t, double (*spectral)(double), double threshold)
{
    enum { PARTS = 8 };
    const gauss_rule *rule = gauss_legendre(8);
    const double gap = fabs(t->parent) - fabs(t->daughter), range = gap - threshold;
    double sum = 0;
    for (int n = 0; n < PARTS && range > 0; n++)
        for (int i = 0; i < rule->order; i++) {
            const double x = (n + (1 + rule->node[i]) / 2) / PARTS, m = gap - range * x * x;
            sum += rule->weight[i] * x * m * spectral(m * m) * current_width(t, m * m, 1);
        }
    return 2 * range * sum / PARTS;
}

/* The couplings of a W or Z to the vector and the axial current of isospin 1, over its squared mass. */
static vertex_value isovector_couplings(couplings *c, particle boson)
{
    const int up = state_of(P_U), down = state_of(P_D);
    vertex_value v = vertex_of_states(c, conjugate_of(up), down, state_of(P_W));
    v = (vertex_value){V_UD * v.left, V_UD * v.right};
    if (boson == P_Z) {
        const vertex_value u = vertex_of_states(c, conjugate_of(up), up, state_of(P_Z));
        const vertex_value d = vertex_of_states(c, conjugate_of(down), down, state_of(P_Z));
        v = (vertex_value){(u.left - d.left) / SQRT2, (u.right - d.right) / SQRT2};
    }
    return (vertex_value){v.left / square(c->mass[boson]), v.right / square(c->mass[boson])};
}

int meson_modes(couplings *c, int parent, int daughter, meson_mode modes[MESON_MODES_MAX])
{
    int emitted = -1;
    transition t = {
        state_mass(c, parent), state_mass(c, daughter), state_table[parent].spin == SPIN_FERMION, {0, 0}};
    const vertex_range range = vertices_with(conjugate_of(daughter), parent);
    for (const vertex_entry *v = range.first; v < range.end; v++)
        if (field_of(v->third) == P_W || field_of(v->third) == P_Z) {
            emitted = conjugate_of(v->third);
            t.vertex = entry_value(c, v);
        }
    if (emitted < 0)
        return 0;

    const int charge = field_of(emitted) == P_Z ? 0 : emitted == state_of(P_W) ? 1 : -1;
    const vertex_value quarks = isovector_couplings(c, field_of(emitted));
    const double vector = square(quarks.left + quarks.right) / 4,
                 axial = square(quarks.left - quarks.right) / 4;
    const double gap = fabs(t.parent) - fabs(t.daughter), rho_pion = rho.mass + PION_MASS;
    const double one = axial * square(PION_DECAY_CONSTANT) *
                       current_width(&t, square(charge ? PION_MASS : NEUTRAL_PION_MASS), 0);
    const double two = vector * continuum_width(&t, two_pions, 2 * PION_MASS);
    const double three = axial * continuum_width(&t, three_pions, 3 * PION_MASS) *
                         (1 - fade_out(gap, rho_pion, rho_pion + THREE_PION_ONSET));
    const double kaon =
        axial * square(KAON_DECAY_CONSTANT * V_US / V_UD) * current_width(&t, square(KAON_MASS), 0);

    const meson_mode charged[MESON_MODES_MAX] = {{{charge * PDG_PION}, one},
                                                 {{charge * PDG_PION, PDG_NEUTRAL_PION}, two},
                                                 {{charge * PDG_RHO, PDG_NEUTRAL_PION}, three / 2},
                                                 {{PDG_NEUTRAL_RHO, charge * PDG_PION}, three / 2},
                                                 {{charge * PDG_KAON}, kaon}};
    const meson_mode neutral[MESON_MODES_MAX] = {{{PDG_NEUTRAL_PION}, one},
                                                 {{PDG_PION, -PDG_PION}, two},
                                                 {{PDG_RHO, -PDG_PION}, three / 2},
                                                 {{-PDG_RHO, PDG_PION}, three / 2}};
    int count = 0;
    for (int i = 0; i < MESON_MODES_MAX; i++) {
        const meson_mode *mode = charge ? &charged[i] : &neutral[i];
        if (mode->width > 0)
            modes[count++] = *mode;
    }
    return count;
}
