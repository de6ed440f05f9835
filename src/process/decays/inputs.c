/* The masses and couplings that inputs.h describes, in GeV. The measured values are those of the Particle
 * Data Group (2024). */
#include "process/decays/inputs.h"
#include "base/constants.h"
#include "model/higgs_potential.h"

#include <math.h>

#define W_POLE_MASS 80.369
#define ELECTRON_POLE_MASS 0.000510999
#define MUON_POLE_MASS 0.1056584
#define STRANGE_KINEMATIC_MASS 0.095
#define CHARM_KINEMATIC_MASS 1.5 /* a pole mass, which is also the one that event generators take */

/* Running masses at a common scale have ratios that do not depend on that scale. */
#define BOTTOM_OVER_CHARM 4.58
#define CHARM_OVER_STRANGE 11.76

double fermion_pole_mass(const scheme *s, particle fermion)
{
    const mssm *point = s->point;
    switch (fermion) {
    case P_T:
        return point->sm.mt_pole;
    case P_B:
        return s->options.tree ? point->sm.mb_mb : point->qcd.mb_pole;
    case P_C:
        return CHARM_KINEMATIC_MASS;
    case P_S:
        return STRANGE_KINEMATIC_MASS;
    case P_TAU:
        return point->sm.mtau;
    case P_MU:
        return MUON_POLE_MASS;
    case P_E:
        return ELECTRON_POLE_MASS;
    default:
        return 0;
    }
}

/* The b mass that its coupling to Higgs bosons stands for, with Delta m_b taken out again. */
static double bottom_yukawa_mass(const double *p)
{
    return (p[PAR_Y_HIGGS + P_B] * p[PAR_COS_BETA] + p[PAR_Y_WRONG_HIGGS] * p[PAR_SIN_BETA]) * p[PAR_VEV] /
           SQRT2;
}

/* Sets one kind of Yukawa coupling, PAR_Y_HIGGS or PAR_Y_SUSY, from the running mass of the b. */
static void set_second_yukawas(scheme *s, parameter kind, double bottom)
{
    double *y = &s->couplings.parameter[kind];
    const bool tree = s->options.tree;
    const double charm = bottom / BOTTOM_OVER_CHARM;
    y[P_C] = scheme_yukawa(s, P_C, tree ? CHARM_KINEMATIC_MASS : charm);
    y[P_S] = scheme_yukawa(s, P_S, tree ? STRANGE_KINEMATIC_MASS : charm / CHARM_OVER_STRANGE);
    y[P_MU] = scheme_yukawa(s, P_MU, MUON_POLE_MASS);
}

void add_second_generation(scheme *s)
{
    static const particle light[] = {P_S, P_C, P_E, P_MU};
    for (int i = 0; i < COUNT_OF(light); i++)
        s->couplings.mass[light[i]] = fermion_pole_mass(s, light[i]);
    set_second_yukawas(s, PAR_Y_HIGGS, bottom_yukawa_mass(s->couplings.parameter));
    couplings_forget(&s->couplings);
}

/* Takes v from G_F, and g from v and the measured W mass. The weak mixing angle keeps its MSbar value, so
 * the Z couples 1% more strongly than M_Z alone implies, which is the effect of the rho parameter. */
static void take_fermi_constant(scheme *s)
{
    double *p = s->couplings.parameter;
    const double vev = 1 / sqrt(SQRT2 * s->point->sm.g_fermi), rescaling = p[PAR_VEV] / vev;
    for (int flavour = 0; flavour < FLAVOURS; flavour++) {
        p[PAR_Y_HIGGS + flavour] *= rescaling;
        p[PAR_Y_SUSY + flavour] *= rescaling;
    }
    s->couplings.mass[P_W] = W_POLE_MASS;
    p[PAR_VEV] = vev;
    p[PAR_G] = 2 * W_POLE_MASS / vev;
    p[PAR_G_PRIME] = p[PAR_G] * p[PAR_SW] / p[PAR_CW];
    higgs_potential(s->point, p[PAR_G], p[PAR_G_PRIME], vev, &p[PAR_LAMBDA]);
}

void decay_scheme_init(scheme *s, const mssm *point, scheme_options options)
{
    scheme_init(s, point, options);
    double *p = s->couplings.parameter;
    if (!options.tree)
        take_fermi_constant(s);
    set_second_yukawas(s, PAR_Y_SUSY, p[PAR_Y_SUSY + P_B] / scheme_yukawa(s, P_B, 1));
    if (options.delta_mb && !options.tree) {
        p[PAR_Y_SUSY + P_B] /= 1 + point->delta_mb;
        p[PAR_Y_SUSY + P_TAU] /= 1 + scheme_add_delta_mtau(s);
    }
    s->mass_scale = -1; /* so that the first scale to be set counts as new */
}

void decay_scheme_set_scales(scheme *s, double mass_scale, double strong_scale)
{
    const bool new_masses = mass_scale != s->mass_scale;
    scheme_set_scales(s, mass_scale, strong_scale);
    if (!new_masses)
        return;
    s->couplings.mass[P_T] = fermion_pole_mass(s, P_T);
    s->couplings.mass[P_B] = fermion_pole_mass(s, P_B);
    add_second_generation(s);
}
