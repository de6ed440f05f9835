/* With n = sum_i g_i m_i^(3/2) exp(-(m_i - m_LSP)/T), a pair whose rate summed over states is <sigma v> adds
 *
 *     2 (m_1 m_2)^(3/2) exp(-gap/T) <sigma v>/n^2
 *
 * to the effective cross section, where the gap is its mass less that of two LSPs. This is the
 * non-relativistic limit of eq. (2.2) of the paper, hep-ph/0405253. For the Sommerfeld effect in a sector,
 *
 *     (m_1 m_2)^(3/2) <sigma v> = sqrt(2/pi) T^(-3/2) Int dE exp(-E/T) R(E),
 *     R(E) = sum_ab c_a c_b Gamma_ab(E) Im response_ab(E),
 *
 * with c_a^2 = mu_a M_a^(3/2) for a pair of total mass M_a. For pairs that do not mix, it is the Maxwell
 * average of (S - 1) sigma v. tests/sommerfeld/test_sectors.c holds it against that average, for isospin
 * channels and for staus. */
#include "sommerfeld/sommerfeld.h"

#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "sommerfeld/bound_states.h"
#include "sommerfeld/coulomb.h"
#include "sommerfeld/potential.h"
#include "sommerfeld/s_wave.h"

/* The radial grid resolves waves at a Higgs pole up to this energy, in LSP masses. Faster pairs
 * feel little. */
#define RESOLVED_ENERGY 0.003

/* A sparticle with a smaller Boltzmann factor is left out of n. */
#define NEGLIGIBLE_DENSITY 1e-12

/* Two sectors of neutralinos and charginos have more pairs than the multiplets of any one pair. */
enum { FAMILY_CHANNELS_MAX = 2 * CHANNELS_MAX };

struct pair_forces {
    scheme *annihilation;
    double lsp_mass;
    temperature_range range;
    double normalisation[TEMPERATURE_STEPS_MAX]; /* 2/n^2 */
    thermal_ray ray;
    strong_coupling strong; /* empty until a coloured pair needs it */
    scheme forces;

    /* Of the family in hand. */
    const family_request *request;
    double rate[CHANNELS_MAX][TEMPERATURE_STEPS_MAX], bound[MULTIPLETS_MAX][TEMPERATURE_STEPS_MAX];
    double at_rest[FAMILY_CHANNELS_MAX][FINAL_STATES_MAX];
    yukawa_potential potential;
    s_wave amplitudes;
    annihilation_matrix gamma[MULTIPLETS_MAX];
};

/* Sets factor[j] = exp(-energy/T_j) while that exceeds `least`, and returns how many were set. */
static int boltzmann_factors(const thermal_ray *ray, int count, double energy, double least, double *factor)
{
    for (int j = 0; j < count; j++) {
        factor[j] = j < STEPS_PER_HALVING ? exp(-energy / ray->temperature[j])
                                          : square(factor[j - STEPS_PER_HALVING]);
        if (factor[j] < least)
            return j;
    }
    return count;
}

static void set_normalisation(pair_forces *f)
{
    double density[TEMPERATURE_STEPS_MAX] = {0}, factor[TEMPERATURE_STEPS_MAX];
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++) {
        const double mass = fabs(f->annihilation->point->mass[p]);
        const double states =
            particle_states(p) * (particle_is_self_conjugate(p) ? 1 : 2) * mass * sqrt(mass);
        const int count =
            boltzmann_factors(&f->ray, f->range.count, mass - f->lsp_mass, NEGLIGIBLE_DENSITY, factor);
        for (int j = 0; j < count; j++)
            density[j] += states * factor[j];
    }
    for (int j = 0; j < f->range.count; j++)
        f->normalisation[j] = 2 / square(density[j]);
}

pair_forces *pair_forces_new(scheme *annihilation, temperature_range range)
{
    pair_forces *f = malloc(sizeof *f);
    if (!f)
        return NULL;
    const mssm *point = annihilation->point;
    f->annihilation = annihilation;
    f->lsp_mass = fabs(point->mass[point->lsp]);
    f->range = range;
    f->strong.count = 0;
    thermal_ray_init(&f->ray, range);
    set_normalisation(f);
    scheme_init(&f->forces, point, annihilation->options);
    return f;
}

/* Sets each sector's gamma, and at_rest for the sectors' pairs one after the other. */
static void find_annihilation(pair_forces *f)
{
    const sector_family *family = f->request->family;
    s_wave_init(&f->amplitudes, f->annihilation, family);
    for (int i = 0; i < family->count; i++)
        s_wave_clear_matrix(&f->amplitudes, i, &f->gamma[i]);
    for (int k = 0; k < f->request->final_count; k++) {
        const final_state *final = &f->request->finals[k];
        s_wave_evaluate(&f->amplitudes, final->state);
        for (int i = 0, channel = 0; i < family->count; i++) {
            s_wave_add_to_matrix(&f->amplitudes, i, final->weight, &f->gamma[i]);
            for (int a = 0; a < family->sectors[i].count; a++)
                f->at_rest[channel++][k] = final->weight * s_wave_rate_at_rest(&f->amplitudes, i, a);
        }
    }
}

/* Multiplies Gamma_ab by c_a c_b. False if the sector does not annihilate. */
static bool weigh_matrix(const sector *s, annihilation_matrix *gamma)
{
    double weight[CHANNELS_MAX];
    bool annihilates = false;
    for (int b = 0; b < s->count; b++) {
        weight[b] = sqrt(s->pair[b].reduced_mass * s->pair[b].mass_sum * sqrt(s->pair[b].mass_sum));
        for (int p = 0; p <= gamma->pole_count; p++) {
            annihilates = annihilates || gamma->part[entry_of(b, b)][p][p] != 0;
            for (int a = 0; a <= b; a++)
                for (int q = 0; q <= gamma->pole_count; q++)
                    gamma->part[entry_of(a, b)][p][q] *= weight[a] * weight[b];
        }
    }
    return annihilates;
}

static void coupled_response(const void *context, int count, const double complex *energy,
                             complex_batch *response)
{
    schroedinger_response(context, best_instruction_set(), count, energy, response);
}

/* Sets f->rate to the thermal integrals. False if memory runs out. */
static bool integrate_coupled(pair_forces *f, const sector *s, const annihilation_matrix *gamma)
{
    double top_energy = 0;
    for (int p = 0; p < gamma->pole_count; p++)
        if (pole_is_in_reach(&f->ray, gamma->pole[p]))
            top_energy = fmax(top_energy, fmin(creal(gamma->pole[p]), RESOLVED_ENERGY * f->lsp_mass));
    const coupled_channels problem = electroweak_problem(&f->forces, s, &f->potential);
    schroedinger *equation =
        schroedinger_new(&problem, top_energy, grid_coarseness(&problem, &f->potential, f->request->share));
    if (equation)
        thermal_integrals(&f->ray, f->request->temperature_count, gamma, coupled_response, equation, f->rate);
    schroedinger_free(equation);
    return equation != NULL;
}

/* V r = electric + strong/(1 + slope ln(1 + k^2/bohr^2)): alpha_s is taken at Q^2 = k^2 + bohr^2, with its
 * running in a form that can be continued to complex momenta. It is exact at k = 0 and at the momentum of
 * freeze-out. */
typedef struct {
    double reduced_mass, strength;
    double electric, strong, bohr, slope;
} coulomb_force;

static coulomb_force coulomb_force_of(const pair_forces *f, const sector *s)
{
    const pair_state *pair = s->pair;
    const double mu = pair->reduced_mass, colour = colour_force(&f->request->family->colour, s->multiplet);
    const double electric =
        charge_of(pair->state[0]) * charge_of(pair->state[1]) * f->forces.point->sm.alpha_em;
    coulomb_force force = {mu, pair->strength, electric, 0, 0, 0};
    if (colour == 0)
        return force;
    force.bohr = bohr_momentum(&f->strong, mu * fabs(colour));
    const double thermal = sqrt(square(force.bohr) + 2 * mu * f->lsp_mass / TYPICAL_X_F);
    const double at_bohr = strong_coupling_at(&f->strong, force.bohr);
    force.strong = colour * at_bohr;
    force.slope = (at_bohr / strong_coupling_at(&f->strong, thermal) - 1) / (2 * log(thermal / force.bohr));
    return force;
}

static void coulomb_response(const void *context, int count, const double complex *energy,
                             complex_batch *response)
{
    const coulomb_force *f = context;
    *response = (complex_batch){{0}, {0}};
    for (int i = 0; i < count; i++) {
        const double complex k_squared = 2 * f->reduced_mass * energy[i], k = upper_root(k_squared);
        double complex coupling = f->electric;
        if (f->strong != 0)
            coupling += f->strong * reciprocal(1 + f->slope * plain_log(1 + k_squared / square(f->bohr)));
        const double complex excess = coulomb_factor(f->reduced_mass * times(coupling, reciprocal(k))) - 1;
        batch_set(response, i, f->strength * times(CMPLX(-cimag(k), creal(k)), excess));
    }
}

/* Sets f->rate. False if memory runs out. */
static bool integrate_sector(pair_forces *f, const sector *s, annihilation_matrix *gamma)
{
    const int count = f->request->temperature_count;
    if (f->request->sommerfeld == 0 || !weigh_matrix(s, gamma)) {
        for (int a = 0; a < s->count; a++)
            memset(f->rate[a], 0, (size_t)count * sizeof f->rate[a][0]);
        return true;
    }
    if (is_electroweakino(s->pair[0].state[0]) && is_electroweakino(s->pair[0].state[1]))
        return integrate_coupled(f, s, gamma);
    const coulomb_force force = coulomb_force_of(f, s);
    thermal_integrals(&f->ray, count, gamma, coulomb_response, &force, f->rate);
    return true;
}

typedef struct {
    const pair_forces *forces;
    int spin;
} spin_choice;

static double annihilation_of_multiplet(const void *context, int multiplet, double energy)
{
    const spin_choice *choice = context;
    const sector_family *family = choice->forces->request->family;
    for (int i = 0; i < family->count; i++)
        if (family->sectors[i].multiplet == multiplet && family->sectors[i].spin == choice->spin)
            return annihilation_rate(&choice->forces->gamma[i], 0, energy);
    return 0;
}

/* Sets f->bound for the multiplets of the sectors with this spin. False if memory runs out. */
static bool find_bound_states(pair_forces *f, int spin)
{
    const sector_family *family = f->request->family;
    const int *state = family->sectors[0].pair[0].state;
    const mssm *point = f->forces.point;
    coulomb_pair pair = {.colour = family->colour, .strong = &f->strong, .spin_states = 1};
    for (int i = 0; i < 2; i++) {
        pair.mass[i] = fabs(point->mass[field_of(state[i])]);
        pair.charge[i] = charge_of(state[i]) * sqrt(point->sm.alpha_em);
        pair.spin_states *= particles[field_of(state[i])].twice_spin + 1;
    }
    if (spin != SPIN_SUMMED)
        pair.spin_states = 2 * spin + 1;
    if (state[0] == state[1])
        pair.exchange = spin == 1 ? -1 : 1;

    double sigma_v[MULTIPLETS_MAX][TEMPERATURE_STEPS_MAX];
    const temperature_range range = {f->range.hottest, f->request->temperature_count};
    if (!bound_state_rates(&pair, annihilation_of_multiplet, &(spin_choice){f, spin}, range, sigma_v))
        return false;
    const double masses = pair.mass[0] * pair.mass[1];
    const double weight =
        f->request->bound_states * family->sectors[0].pair[0].strength * masses * sqrt(masses);
    for (const sector *s = family->sectors; s < family->sectors + family->count; s++)
        for (int j = 0; j < range.count && s->spin == spin; j++)
            f->bound[s->multiplet][j] = weight * sigma_v[s->multiplet][j];
    return true;
}

/* Turns f->rate and f->bound into shifts of the effective <sigma v>. */
static void normalise(pair_forces *f, const sector *s)
{
    const double gap = s->pair[0].mass_sum - 2 * f->lsp_mass;
    double factor[TEMPERATURE_STEPS_MAX] = {0};
    boltzmann_factors(&f->ray, f->request->temperature_count, gap, square(NEGLIGIBLE_DENSITY), factor);
    for (int j = 0; j < f->request->temperature_count; j++) {
        const double temperature = f->ray.temperature[j], common = factor[j] * f->normalisation[j];
        const double weight = f->request->sommerfeld * common * sqrt(2 / (PI * temperature)) / temperature;
        for (int a = 0; a < s->count; a++)
            f->rate[a][j] *= weight;
        f->bound[s->multiplet][j] = f->request->bound_states > 0 ? common * f->bound[s->multiplet][j] : 0;
    }
}

bool find_additions(pair_forces *forces, const family_request *request, addition_receiver *receive,
                    void *context)
{
    const sector_family *family = request->family;
    if (family->colour.own_casimir[0] + family->colour.own_casimir[1] > 0 && forces->strong.count == 0)
        strong_coupling_init(&forces->strong, &forces->forces, forces->lsp_mass);
    forces->request = request;
    find_annihilation(forces);

    const int first_spin = family->sectors[0].spin;
    if (request->bound_states > 0 && !(find_bound_states(forces, first_spin) &&
                                       (first_spin == SPIN_SUMMED || find_bound_states(forces, 1))))
        return false;
    for (int i = 0, channel = 0; i < family->count; i++) {
        const sector *s = &family->sectors[i];
        if (!integrate_sector(forces, s, &forces->gamma[i]))
            return false;
        normalise(forces, s);
        for (int a = 0; a < s->count; a++, channel++) {
            const pair_addition addition = {s->pair[a].state, forces->rate[a], forces->bound[s->multiplet],
                                            forces->at_rest[channel]};
            if (!receive(context, request, &addition))
                return false;
        }
    }
    return true;
}
