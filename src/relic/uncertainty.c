/* Each line of the budget repeats the calculation with one choice varied, and takes the larger relative
 * change of Omega h^2. Masses are in GeV. relic_relic checks that each region hangs on the expected line. */
#include "relic/uncertainty.h"
#include "base/constants.h"

#include <math.h>

/* The shift of a gap that stands for the spectrum's error, as a fraction of the LSP's mass. */
#define GAP_SHIFT 0.005

/* Neutralinos and charginos of one multiplet share most of their corrections, so their gap is known better.
 */
#define INO_GAP_SHIFT 0.1

/* Two definitions of sin(theta_W): on shell, as 1 - M_W^2/M_Z^2 with
 * M_W = 80.2 GeV, which is what micrOMEGAs 6.0 takes, and MSbar at M_Z, which is the paper's and the default.
 */
#define SIN_THETA_W_ON_SHELL 0.475878
#define SIN_THETA_W_MSBAR 0.481

/* Raises *largest to the relative change that this variation gives. */
static omegah_status vary(const mssm *point, relic_options options, const relic_result *central,
                          double *largest, omegah_error *err)
{
    relic_result varied;
    options.channel_cut = 1;
    const omegah_status status = relic_density(point, &options, &varied, NULL, err);
    if (status)
        return status;
    *largest = fmax(*largest, fabs(varied.omega_h2 / central->omega_h2 - 1));
    relic_result_free(&varied);
    return OMEGAH_OK;
}

static omegah_status vary_plasma(const mssm *point, relic_options options, const relic_result *central,
                                 const char *name, double *largest, omegah_error *err)
{
    dof_table *table;
    omegah_status status = dof_open(name, &table, err);
    if (status)
        return status;
    options.dof = table;
    status = vary(point, options, central, largest, err);
    dof_free(table);
    return status;
}

/* A tree-level rate does not say which definition its couplings have. M_W follows, as it does for --set SW. A
 * value that the user has set moves by the same ratio, towards the definition that is further from it. */
static mssm with_other_weak_angle(const mssm *point)
{
    const bool nearer_msbar = point->sm.sin_theta_w > (SIN_THETA_W_MSBAR + SIN_THETA_W_ON_SHELL) / 2;
    mssm other = *point;
    other.sm.sin_theta_w *= pow(SIN_THETA_W_ON_SHELL / SIN_THETA_W_MSBAR, nearer_msbar ? 1 : -1);
    other.mass[P_W] = other.sm.mz * sqrt(1 - square(other.sm.sin_theta_w));
    return other;
}

static void shift_mass(mssm *point, int p, double shift)
{
    point->mass[p] = copysign(fabs(point->mass[p]) + shift, point->mass[p]);
}

static double gap_of(const mssm *point, int p)
{
    return fabs(point->mass[p]) - fabs(point->mass[point->lsp]);
}

static particle next_to_lightest(const mssm *point)
{
    int next = -1;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (p != (int)point->lsp && (next < 0 || gap_of(point, p) < gap_of(point, next)))
            next = p;
    return next;
}

static double usual_shift(const mssm *point)
{
    return GAP_SHIFT * fabs(point->mass[point->lsp]);
}

static bool is_electroweakino(particle p)
{
    return particles[p].twice_spin == 1 && particles[p].colours == 1;
}

static double partner_shift(const mssm *point, particle next)
{
    const bool inos = is_electroweakino(point->lsp) && is_electroweakino(next);
    return inos ? fmin(usual_shift(point), INO_GAP_SHIFT * gap_of(point, next)) : usual_shift(point);
}

/* Moves the next sparticle, and those within the shift of it, but none below the LSP. */
static mssm with_partner_moved(const mssm *point, particle next, double sign)
{
    const double gap = gap_of(point, next), shift = partner_shift(point, next);
    mssm moved = *point;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (p != (int)point->lsp && gap_of(point, p) <= gap + shift)
            shift_mass(&moved, p, fmax(sign * shift, -gap));
    return moved;
}

/* Moves all sparticles together, which changes only their distance from poles and thresholds. */
static mssm with_all_moved(const mssm *point, double sign)
{
    mssm moved = *point;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        shift_mass(&moved, p, sign * usual_shift(point));
    return moved;
}

static particle nearest_pole(const mssm *point)
{
    const double energy = 2 * fabs(point->mass[point->lsp]);
    const particle poles[] = {P_A, P_Z, P_H_LIGHT, P_H_HEAVY};
    particle nearest = poles[0];
    for (int i = 1; i < COUNT_OF(poles); i++)
        if (fabs(point->mass[poles[i]] - energy) < fabs(point->mass[nearest] - energy))
            nearest = poles[i];
    return nearest;
}

omegah_status relic_error_budget(const mssm *point, const relic_options *options, const relic_result *central,
                                 relic_uncertainty *budget, omegah_error *err)
{
    *budget = (relic_uncertainty){.numerical = central->numerical_error};
    const particle next = next_to_lightest(point);
    double from_partner = 0, from_pole = 0;
    const mssm other_angle = with_other_weak_angle(point);
    omegah_status status = vary(&other_angle, *options, central, &budget->electroweak, err);
    for (int sign = -1; sign <= 1 && !status; sign += 2) {
        relic_options rescaled = *options;
        rescaled.scale_shift += sign;
        const mssm partner = with_partner_moved(point, next, sign), all = with_all_moved(point, sign);
        status = vary_plasma(point, *options, central, sign < 0 ? "borsanyi" : "saikawa-shirai",
                             &budget->plasma, err);
        if (!status)
            status = vary(point, rescaled, central, &budget->scale, err);
        if (!status)
            status = vary(&partner, *options, central, &from_partner, err);
        if (!status)
            status = vary(&all, *options, central, &from_pole, err);
    }
    budget->spectrum = fmax(from_partner, from_pole);
    budget->gap_pdg = particles[from_partner > from_pole ? next : nearest_pole(point)].pdg;
    budget->gap_shift = from_partner > from_pole ? partner_shift(point, next) : usual_shift(point);
    budget->total = sqrt(square(budget->numerical) + square(budget->plasma) + square(budget->scale) +
                         square(budget->spectrum) + square(budget->electroweak));
    return status;
}
