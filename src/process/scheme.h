/* Which masses, couplings and widths enter the Feynman rules of one point (docs/physics.md). GeV throughout.
 */
#ifndef OMEGAH_PROCESS_SCHEME_H
#define OMEGAH_PROCESS_SCHEME_H

#include "amplitudes/diagrams/couplings.h"
#include "model/mssm.h"

typedef struct {
    bool tree;     /* the input masses and alpha_s at every scale, and no Delta m_b */
    bool delta_mb; /* in the vertices of b quarks with Higgs bosons */

    /* For the error budget: every running quantity is taken at 2^scale_shift times its usual scale. */
    double scale_shift;
} scheme_options;

/* The running quantities at a scale that was used before. A calculation returns to its scales many times. */
enum { REMEMBERED_SCALES = 32 };
typedef struct {
    double scale;                        /* 0 for none */
    double top, bottom, strong_coupling; /* 0 until needed */
} remembered_scale;

/* It fills its caches as it is used, so each thread needs its own. It may be copied. `point` must outlive it.
 */
typedef struct {
    const mssm *point;
    scheme_options options;
    bool higgs_loops; /* set by scheme_add_higgs_loops (process/higgs_modes.h) */
    double mass_scale, strong_scale;
    double width[PARTICLE_COUNT]; /* negative until total_width has computed it */
    remembered_scale remembered[REMEMBERED_SCALES];
    couplings couplings;
} scheme;

/* Starts with the scales of two LSPs that annihilate at rest. */
void scheme_init(scheme *s, const mssm *point, scheme_options options);

/* Takes g and g' in every vertex at twice the LSP's mass. The W and Z keep their pole masses, in kinematics
 * and propagators, and the vacuum value stays, and with it the Yukawa couplings. M_W then differs from g v/2
 * by a few per cent. No energy amplifies that, since longitudinal bosons enter through their Goldstone bosons
 * (docs/physics.md). */
void scheme_run_gauge(scheme *s);

/* Puts Delta m_tau (process/delta_mtau.h) in the vertices of the tau with Higgs bosons, just as Delta m_b is
 * in those of the b, and returns it. With the option `tree` it is 0. */
double scheme_add_delta_mtau(scheme *s);

/* Takes the effective top and bottom masses at `mass_scale`, in kinematics and in their vertices with Higgs
 * and Goldstone bosons, and the five-flavour alpha_s at `strong_scale`. */
void scheme_set_scales(scheme *s, double mass_scale, double strong_scale);

/* The scales for two sparticles that annihilate: the sum of their masses, and 2 m_LSP/3 for alpha_s. */
void scheme_set_annihilation_scales(scheme *s, double mass_sum);

/* The Yukawa coupling that gives a quark or the tau this mass. */
double scheme_yukawa(const scheme *s, particle fermion, double mass);

#endif
