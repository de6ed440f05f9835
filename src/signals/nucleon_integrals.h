/* The loop in which a neutralino emits a W or Z boson, turns into a heavier fermion and takes the boson back,
 * after the boson has scattered forward on a nucleon. Masses and momenta are in GeV. */
#ifndef OMEGAH_SIGNALS_NUCLEON_INTEGRALS_H
#define OMEGAH_SIGNALS_NUCLEON_INTEGRALS_H

/* A fermion in the loop, with its signed mass and its vertex gamma^mu (left P_L + right P_R). */
typedef struct {
    double mass, left, right;
} loop_fermion;

enum { LOOP_FERMIONS_MAX = 4 };
typedef struct {
    double neutralino; /* its signed mass; no fermion in the loop may be lighter */
    double boson, top; /* masses */
    int count;
    loop_fermion fermion[LOOP_FERMIONS_MAX];
} boson_loop;

/* The coefficient of chibar chi when the nucleon shifts the squared mass of a boson with Euclidean momentum Q
 * by the amount in the comment. They are summed over the fermions, for one direction of the boson's charge.
 */
typedef struct {
    double constant;      /* 1 */
    double light;         /* 1/Q^2 */
    double top;           /* 1/(Q^2 + m_t^2) */
    double top_squared;   /* m_t^2/(Q^2 + m_t^2)^2 */
    double top_pair_even; /* the two members of top_pair_on_gluons */
    double top_pair_odd;

    /* The same for a quark that carries all of the nucleon's momentum, with (left^2 + right^2)/2 = 1. */
    double twist;              /* through the structure function F_2 */
    double twist_log;          /* the same with a factor ln(Q^2/boson^2) */
    double twist_longitudinal; /* through F_L */
    double twist_top;          /* like `twist`, for a quark that turns into a top */

    /* The coefficient of chibar gamma^mu gamma_5 chi qbar gamma_mu gamma_5 q for such a quark. */
    double spin;
} weak_integrals;

weak_integrals boson_loop_integrals(const boson_loop *loop);

/* A loop of top quarks shifts the squared mass of the Z by alpha_s/pi G^2 times
 * even (left^2 + right^2)/2 + odd left right. Both are in GeV^-2. */
typedef struct {
    double even, odd;
} top_pair;
top_pair top_pair_on_gluons(double q2, double top);

#endif
