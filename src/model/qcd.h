/* The running strong coupling and quark masses in the MSbar scheme (hep-ph/0405253, section 2.1). GeV
 * throughout. */
#ifndef OMEGAH_MODEL_QCD_H
#define OMEGAH_MODEL_QCD_H

#include "base/error.h"

/* A range of scales with a fixed number of active flavours. */
typedef struct {
    double log_lambda2;    /* ln Lambda^2 */
    double mb_hat, mt_hat; /* the running masses over their common function of alpha_s */
} qcd_range;

/* Everything that running needs, fixed once by qcd_init. */
typedef struct {
    double mb_mb, mt_mt;     /* running masses at their own scale */
    double mb_pole, mt_pole; /* pole masses */

    /* Private to qcd.c. */
    qcd_range range[3]; /* 4, 5 and 6 flavours */
    double lowest_scale, top_decoupling;
} qcd;

/* Fails with OMEGAH_UNPHYSICAL if the inputs are too far from nature for perturbative running. */
omegah_status qcd_init(qcd *q, double alpha_s_mz, double mz, double mb_mb, double mt_pole, omegah_error *err);

/* Each is continuous, finite and positive for any scale > 0: running stops below about 1 GeV. */
double qcd_alpha_s(const qcd *q, double scale);
double qcd_alpha_s_five_flavours(const qcd *q, double scale); /* the top never takes part */
double qcd_mb_running(const qcd *q, double scale);
double qcd_mt_running(const qcd *q, double scale);

/* The mass that gives the QCD-corrected width of a scalar of mass `scale` when put in the tree-level formula.
 * It never exceeds the pole mass, and the top's is the pole mass up to the pair threshold. */
double qcd_mb_effective(const qcd *q, double scale);
double qcd_mt_effective(const qcd *q, double scale);

#endif
