/* The error budget of a relic density. Missing loop corrections to the annihilation are not in it. */
#ifndef OMEGAH_RELIC_UNCERTAINTY_H
#define OMEGAH_RELIC_UNCERTAINTY_H

#include "relic/relic.h"

/* Each is relative to Omega h^2. */
typedef struct {
    double numerical;
    double plasma;   /* the larger change on taking either built-in equation of state */
    double scale;    /* the larger change on halving or doubling the scales of alpha_s and the quark masses */
    double spectrum; /* the larger change on shifting the gap to the nearest other sparticle or to a pole */
    double electroweak; /* the change on taking the other definition of sin(theta_W) */
    double total;       /* the five in quadrature */
    int gap_pdg;        /* the sparticle or pole that `spectrum` comes from */
    double gap_shift;   /* by how much masses were moved for that, in GeV */
} relic_uncertainty;

/* `central` is the result of relic_density for the same point and options. Costs nine such calls. */
omegah_status relic_error_budget(const mssm *point, const relic_options *options, const relic_result *central,
                                 relic_uncertainty *budget, omegah_error *err);

#endif
