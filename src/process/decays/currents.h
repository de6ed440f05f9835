/* The Feynman rules of amplitudes/generator/lorentz.c, with its conventions, on numbers in place of symbols.
 * Every quantity is real, a vector is stored as (t, x, -i y, z), and every fermion is a column spinor. A
 * diagram is the product of two currents, one from each pair of legs. Only three_body_amplitude.c includes
 * this. */
#ifndef OMEGAH_PROCESS_DECAYS_CURRENTS_H
#define OMEGAH_PROCESS_DECAYS_CURRENTS_H

#include "amplitudes/kernels/kernels.h"
#include "process/decays/points.h"

/* One number at each point of a batch. The functions on it are inlined, so that they take the instruction set
 * of their caller; no calling convention is involved. */
typedef double lanes __attribute__((vector_size(BATCH_POINTS * sizeof(double))));
#define LANE_FUNCTION __attribute__((always_inline)) static inline
#pragma GCC diagnostic ignored "-Wpsabi"

enum { SPIN_STATES_MAX = 3, PAIR_STATES_MAX = SPIN_STATES_MAX * SPIN_STATES_MAX };

typedef struct {
    lanes at[4];
} four;

/* A leg as a vertex sees it. A scalar has its one component first. */
typedef struct {
    four wave[SPIN_STATES_MAX], momentum; /* incoming */
    int spin, states;
    int index[SPIN_STATES_MAX]; /* what each state adds to the index of an amplitude */
} leg_waves;

_Static_assert(BATCH_POINTS == 4, "lanes are spelt out one by one");

LANE_FUNCTION lanes all(double x)
{
    return (lanes){x, x, x, x};
}

LANE_FUNCTION four mix(lanes x, four a, lanes y, four b)
{
    return (four){{x * a.at[0] + y * b.at[0], x * a.at[1] + y * b.at[1], x * a.at[2] + y * b.at[2],
                   x * a.at[3] + y * b.at[3]}};
}

LANE_FUNCTION four times(lanes x, four a)
{
    return (four){{x * a.at[0], x * a.at[1], x * a.at[2], x * a.at[3]}};
}

LANE_FUNCTION four difference(four a, four b)
{
    return (four){{a.at[0] - b.at[0], a.at[1] - b.at[1], a.at[2] - b.at[2], a.at[3] - b.at[3]}};
}

LANE_FUNCTION four negative(four a)
{
    return (four){{-a.at[0], -a.at[1], -a.at[2], -a.at[3]}};
}

LANE_FUNCTION lanes minkowski(four a, four b)
{
    return a.at[0] * b.at[0] - a.at[1] * b.at[1] + a.at[2] * b.at[2] - a.at[3] * b.at[3];
}

LANE_FUNCTION four slashed(four a, four u)
{
    const lanes *v = a.at, *s = u.at;
    return (four){{(v[0] - v[3]) * s[2] - (v[1] + v[2]) * s[3], (v[0] + v[3]) * s[3] - (v[1] - v[2]) * s[2],
                   (v[0] + v[3]) * s[0] + (v[1] + v[2]) * s[1], (v[0] - v[3]) * s[1] + (v[1] - v[2]) * s[0]}};
}

/* The row u^T C. */
LANE_FUNCTION four row_of(four u)
{
    return (four){{u.at[1], -u.at[0], -u.at[3], u.at[2]}};
}

/* The currents of two legs, for each pair of their states and each chirality of the vertex. */
typedef struct {
    four value[PAIR_STATES_MAX][2];
    int count, chiralities;
    int index[PAIR_STATES_MAX];
} currents;

LANE_FUNCTION void fermion_pair_current(four first, four second, int inner_spin, four out[2])
{
    const four row = row_of(first);
    const lanes *r = row.at, *u = second.at;
    if (inner_spin == SPIN_SCALAR) {
        out[LEFT] = (four){{r[0] * u[0] + r[1] * u[1]}};
        out[RIGHT] = (four){{r[2] * u[2] + r[3] * u[3]}};
        return;
    }
    out[LEFT] = (four){{r[2] * u[0] + r[3] * u[1], -r[2] * u[1] - r[3] * u[0], r[2] * u[1] - r[3] * u[0],
                        r[3] * u[1] - r[2] * u[0]}};
    out[RIGHT] = (four){{r[0] * u[2] + r[1] * u[3], r[0] * u[3] + r[1] * u[2], r[1] * u[2] - r[0] * u[3],
                         r[0] * u[2] - r[1] * u[3]}};
}

/* The row that the inner fermion's spinor multiplies. */
LANE_FUNCTION void fermion_boson_current(four fermion, four boson, int boson_spin, four out[2])
{
    const four row =
        row_of(boson_spin == SPIN_VECTOR ? negative(slashed(boson, fermion)) : times(boson.at[0], fermion));
    out[LEFT] = (four){{row.at[0], row.at[1]}};
    out[RIGHT] = (four){{all(0), all(0), row.at[2], row.at[3]}};
}

/* Of a scalar and a vector, the scalar is `a`. */
LANE_FUNCTION four boson_pair_current(const leg_waves *a, four x, const leg_waves *b, four y, int inner_spin)
{
    const four inner = difference(negative(a->momentum), b->momentum),
               a_less_inner = difference(a->momentum, inner);
    const bool vector = inner_spin == SPIN_VECTOR;
    if (b->spin == SPIN_SCALAR)
        return times(x.at[0] * y.at[0], vector ? difference(a->momentum, b->momentum) : (four){{all(1)}});
    if (a->spin == SPIN_SCALAR)
        return times(x.at[0], vector ? y : (four){{minkowski(a_less_inner, y)}});
    if (!vector)
        return (four){{minkowski(x, y)}};
    return mix(all(1), mix(minkowski(a_less_inner, y), x, minkowski(difference(inner, b->momentum), x), y),
               minkowski(x, y), difference(b->momentum, a->momentum));
}

LANE_FUNCTION void set_currents(const leg_waves *a, const leg_waves *b, int inner_spin, currents *j)
{
    if (a->spin != b->spin &&
        (b->spin == SPIN_FERMION || (a->spin == SPIN_VECTOR && b->spin == SPIN_SCALAR))) {
        const leg_waves *first = b;
        b = a;
        a = first;
    }
    j->count = 0;
    j->chiralities = a->spin == SPIN_FERMION ? 2 : 1;
    for (int m = 0; m < a->states; m++)
        for (int n = 0; n < b->states; n++) {
            four *out = j->value[j->count];
            j->index[j->count++] = a->index[m] + b->index[n];
            if (b->spin == SPIN_FERMION)
                fermion_pair_current(a->wave[m], b->wave[n], inner_spin, out);
            else if (a->spin == SPIN_FERMION)
                fermion_boson_current(a->wave[m], b->wave[n], b->spin, out);
            else
                out[LEFT] = boson_pair_current(a, a->wave[m], b, b->wave[n], inner_spin);
        }
}

/* Applies the propagator's numerator to the currents of the far legs a and b, so that a plain sum of products
 * joins them to the near ones. A fermion's mass is already in the couplings. */
LANE_FUNCTION void propagate(currents *far, int inner_spin, const leg_waves *a, const leg_waves *b)
{
    const four momentum = difference(a->momentum, negative(b->momentum));
    for (int n = 0; n < far->count; n++)
        for (int j = 0; j < far->chiralities; j++) {
            four *v = &far->value[n][j];
            if (inner_spin == SPIN_VECTOR)
                *v = (four){{-v->at[0], v->at[1], -v->at[2], v->at[3]}};
            else if (inner_spin == SPIN_FERMION)
                *v = difference(negative(slashed(momentum, row_of(*v))), row_of(*v));
        }
}

#endif
