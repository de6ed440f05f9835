/* Cross sections of any 2 -> 2 process in pb, from momenta in GeV, averaged over the initial spins and
 * colours. process_cross_section holds them against CalcHEP and closed forms. */
#include "process/cross_section.h"
#include "amplitudes/kernels/kernels.h"
#include "base/constants.h"
#include "process/angular.h"
#include "process/kinematics.h"
#include "process/propagators.h"

/* The range of momenta in which neither the threshold nor the squares of the energies are lost to rounding.
 */
#define MOMENTUM_MIN 1e-4
#define MOMENTUM_MIN_OVER_MASS 1e-5
#define MOMENTUM_MAX 1e8

typedef struct {
    int state[4];
    double sqrt_s;
    reaction reaction;
    double factor; /* from |M|^2 to dsigma/dcos(theta) in pb; 0 for a forbidden process */
} prepared;

/* Checks the first `legs` codes and the momentum, and sets the scales. */
static omegah_status prepare_collision(scheme *s, const collision *c, int legs, prepared *p,
                                       omegah_error *err)
{
    for (int i = 0; i < legs; i++) {
        if (particle_of_pdg(c->pdg[i]) < 0)
            return fail(err, OMEGAH_USAGE, "%d is not the PDG code of an MSSM particle", c->pdg[i]);
        p->state[i] = state_of_pdg(c->pdg[i]);
    }
    const int first = field_of(p->state[0]), second = field_of(p->state[1]);
    const double least = fmax(
        MOMENTUM_MIN, MOMENTUM_MIN_OVER_MASS * pair_energy(0, s->point->mass[first], s->point->mass[second]));
    if (!(c->p_cm >= least && c->p_cm <= MOMENTUM_MAX))
        return fail(err, OMEGAH_USAGE, "the momentum must lie between %.3g and %g GeV, and is %g", least,
                    MOMENTUM_MAX, c->p_cm);
    if (!(c->scale >= 0 && isfinite(c->scale)))
        return fail(err, OMEGAH_USAGE, "the scale must be positive, and is %g", c->scale);

    const double scale =
        c->scale > 0 ? c->scale : pair_energy(c->p_cm, s->point->mass[first], s->point->mass[second]);
    scheme_set_scales(s, scale, scale);
    p->sqrt_s = pair_energy(c->p_cm, s->couplings.mass[first], s->couplings.mass[second]);
    return OMEGAH_OK;
}

/* dsigma/dcos(theta) = q |M|^2/(32 pi s p) */
static void prepare_reaction(scheme *s, double p_cm, prepared *p)
{
    const double *mass = s->couplings.mass;
    const double q = pair_momentum(p->sqrt_s, mass[field_of(p->state[2])], mass[field_of(p->state[3])]);
    reaction *r = &p->reaction;
    p->factor = 0;
    if (q > 0 && reaction_build(r, &s->couplings, p->state))
        p->factor = PB_PER_INVERSE_GEV2 * symmetry_factor(r) * q /
                    (32 * PI * square(p->sqrt_s) * p_cm * initial_states(r));
}

/* Refuses a line without a width that is on shell in the range of angles. */
static omegah_status check_poles(const collision *c, const prepared *p, double cos_min, double cos_max,
                                 omegah_error *err)
{
    const reaction *r = &p->reaction;
    const double rounding = 1e-10;
    for (const reaction_line *line = r->lines + 1; line < r->lines + r->line_count; line++) {
        if (line->channel == CHANNEL_S || line->width > 0)
            continue;
        const double z = angular_pole(r, line, p->sqrt_s).real;
        if (z < cos_min - rounding || z > cos_max + rounding)
            continue;
        const char *where = z > 1 - 1e-6    ? " in the forward direction"
                            : z < -1 + 1e-6 ? " in the backward direction"
                                            : "";
        return fail(err, OMEGAH_USAGE,
                    "%s,%s->%s,%s diverges%s: the exchanged %s is on shell at cos(theta) = %.6g; "
                    "give a cut on cos(theta) that leaves it out",
                    particle_name(c->pdg[0]), particle_name(c->pdg[1]), particle_name(c->pdg[2]),
                    particle_name(c->pdg[3]), where, particles[line->exchanged].name, z);
    }
    return OMEGAH_OK;
}

/* The integral over the range of angles, or the value at its lower end. */
static omegah_status evaluate(scheme *s, const collision *c, double cos_min, double cos_max, bool integrate,
                              double *result, omegah_error *err)
{
    prepared p;
    omegah_status status = prepare_collision(s, c, 4, &p, err);
    if (status)
        return status;
    prepare_reaction(s, c->p_cm, &p);
    *result = 0;
    if (p.factor == 0)
        return OMEGAH_OK;
    if (!s->options.tree)
        set_widths(s, &p.reaction);
    status = check_poles(c, &p, cos_min, cos_max, err);
    if (status)
        return status;

    double squared;
    if (integrate)
        angular_integrals(&p.reaction, &(angular_rule){16, 2.5, cos_min, cos_max}, 1, &p.sqrt_s, &squared);
    else
        squared_amplitudes(best_instruction_set(), &p.reaction, 1, &p.sqrt_s, &cos_min, &squared);
    if (!isfinite(squared))
        return fail(err, OMEGAH_NUMERICAL, "the energy %.9g GeV lies on a pole that has no width", p.sqrt_s);
    *result = p.factor * squared;
    return OMEGAH_OK;
}

omegah_status cross_section_differential(scheme *s, const collision *c, double cos_theta, double *dsigma_dcos,
                                         omegah_error *err)
{
    if (!(fabs(cos_theta) <= 1))
        return fail(err, OMEGAH_USAGE, "cos(theta) must lie between -1 and 1, and is %g", cos_theta);
    return evaluate(s, c, cos_theta, cos_theta, false, dsigma_dcos, err);
}

omegah_status cross_section(scheme *s, const collision *c, double cos_min, double cos_max, double *sigma,
                            omegah_error *err)
{
    if (!(-1 <= cos_min && cos_min < cos_max && cos_max <= 1))
        return fail(err, OMEGAH_USAGE, "the cuts on cos(theta) must rise within -1 to 1, and are %g and %g",
                    cos_min, cos_max);
    return evaluate(s, c, cos_min, cos_max, true, sigma, err);
}

omegah_status open_final_states(scheme *s, const collision *c, int pairs[FINAL_STATES_MAX][2], int *count,
                                omegah_error *err)
{
    prepared p;
    const omegah_status status = prepare_collision(s, c, 2, &p, err);
    if (status)
        return status;
    *count = 0;
    for (int i = 0, candidates = final_states(p.state[0], p.state[1], true, pairs); i < candidates; i++) {
        p.state[2] = pairs[i][0];
        p.state[3] = pairs[i][1];
        prepare_reaction(s, c->p_cm, &p);
        if (p.factor == 0)
            continue;
        pairs[*count][0] = pdg_of_state(p.state[2]);
        pairs[(*count)++][1] = pdg_of_state(p.state[3]);
    }
    return OMEGAH_OK;
}
