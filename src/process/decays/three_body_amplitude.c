/* Helicity amplitudes of a three-body decay, from the diagrams that reaction_build finds. A longitudinal W or
 * Z enters through its Goldstone boson plus a small remainder (Wulzer, arXiv:1309.6055).
 *
 * process_decay_three_body checks every spin structure against the generated two-body kernels, in the limit
 * of narrow widths, and the signs between diagrams through gauge invariance and closed forms. */
#include "process/decays/three_body_amplitude.h"
#include "process/decays/currents.h"
#include "process/decays/vertices.h"

#include <string.h>

/* A scalar's three vectors have 27 states, and two fermions with two vectors 36. */
enum { LONGITUDINAL = 2, DECAY_STATES_MAX = 36 };

bool three_body_build(three_body *d, couplings *c, int parent, const int daughters[3])
{
    if (!reaction_build(&d->r, c,
                        (const int[]){parent, conjugate_of(daughters[0]), daughters[1], daughters[2]}))
        return false;
    d->instructions = best_instruction_set();
    d->parent_leg = d->r.state[0] != parent;
    for (int i = 0; i < d->r.line_count; i++)
        d->weight[i] = 1;

    reaction_term *terms = d->r.terms; /* sorted by slot, so that those with the same currents are together */
    for (int i = 1; i < d->r.term_count; i++) {
        const reaction_term t = terms[i];
        int place = i;
        for (; place > 0 && terms[place - 1].slot > t.slot; place--)
            terms[place] = terms[place - 1];
        terms[place] = t;
    }
    return true;
}

int three_body_daughter(const three_body *d, int leg)
{
    return leg < 2 ? conjugate_of(d->r.state[leg]) : d->r.state[leg];
}

LANE_FUNCTION lanes load(const double *values)
{
    lanes v;
    memcpy(&v, values, sizeof v);
    return v;
}

LANE_FUNCTION lanes roots(lanes v)
{
    return (lanes){sqrt(v[0]), sqrt(v[1]), sqrt(v[2]), sqrt(v[3])};
}

/* The spin states are those along z in the fermion's rest frame. `mass` is minus the signed mass for a
 * daughter.
 */
LANE_FUNCTION void set_spinors(leg_waves *l, four k, double mass)
{
    const lanes sum = k.at[0] + fabs(mass), x = k.at[1], z = k.at[3];
    const lanes left = 1 / roots(2 * sum), right = copysign(1, mass) * left;
    l->wave[0] = (four){{left * (sum - z), -left * x, right * (sum + z), right * x}};
    l->wave[1] = (four){{-left * x, left * (sum + z), right * x, right * (sum - z)}};
}

/* Two linear polarisations, and the longitudinal one without its part k/M. */
LANE_FUNCTION void set_polarisations(leg_waves *l, four k, double mass)
{
    const lanes p = roots(k.at[1] * k.at[1] + k.at[3] * k.at[3]), sine = k.at[1] / p, cosine = k.at[3] / p;
    l->wave[0] = (four){{all(0), cosine, all(0), -sine}};
    l->wave[1] = (four){{all(0), all(0), all(1), all(0)}};
    l->wave[LONGITUDINAL] = times(mass / (k.at[0] + p), (four){{all(-1), sine, all(0), cosine}});
}

typedef struct {
    lanes real, imaginary;
} complex_lanes;

typedef struct {
    leg_waves legs[4][2]; /* as itself and, for a vector, as its Goldstone boson */
    complex_lanes propagator[REACTION_LINES_MAX];
    int states; /* of all legs together */
} batch;

LANE_FUNCTION void set_legs(const three_body *d, const decay_points *points, batch *b)
{
    b->states = 1;
    for (int i = 0; i < 4; i++) {
        const double flow = i == d->parent_leg ? 1 : -1;
        const four k = {{load(points->energy[i]), load(points->x[i]), all(0), load(points->z[i])}};
        leg_waves *l = &b->legs[i][0], *goldstone = &b->legs[i][1];
        l->spin = d->r.spin[i];
        l->states = l->spin == SPIN_SCALAR ? 1 : l->spin == SPIN_FERMION ? 2 : 3;
        l->momentum = times(all(flow), k);
        for (int n = 0; n < SPIN_STATES_MAX; n++)
            l->index[n] = n * b->states;
        if (l->spin == SPIN_SCALAR) {
            l->wave[0] = (four){{all(1)}};
        } else if (l->spin == SPIN_FERMION) {
            set_spinors(l, k, flow * d->r.mass[i]);
        } else {
            set_polarisations(l, k, d->r.mass[i]);
            goldstone->spin = SPIN_SCALAR;
            goldstone->states = 1;
            goldstone->index[0] = l->index[LONGITUDINAL];
            goldstone->wave[0] = (four){{all(flow)}};
            goldstone->momentum = l->momentum;
        }
        b->states *= l->states;
    }
}

LANE_FUNCTION void set_propagators(const three_body *d, unsigned channels, batch *b)
{
    b->propagator[0] = (complex_lanes){all(d->weight[0]), all(0)};
    for (int i = 1; i < d->r.line_count; i++) {
        const reaction_line *line = &d->r.lines[i];
        if (d->weight[i] == 0 || !(channels >> line->channel & 1))
            continue;
        const four q = difference(b->legs[0][0].momentum, negative(b->legs[line->channel][0].momentum));
        const lanes s = minkowski(q, q), real = s - line->mass * line->mass;
        const lanes imaginary = s * (line->width > 0 ? line->width / line->mass : 0);
        const lanes factor = d->weight[i] / (real * real + imaginary * imaginary);
        b->propagator[i] = (complex_lanes){factor * real, -factor * imaginary};
    }
}

/* The sign of bringing the fermions from the order of the legs into that of the two vertices. */
static double fermion_order_sign(const uint8_t spin[4], const uint8_t order[4])
{
    double sign = 1;
    for (int i = 1; i < 4; i++)
        for (int j = i + 1; j < 4; j++)
            if (order[i] > order[j] && spin[order[i]] == SPIN_FERMION && spin[order[j]] == SPIN_FERMION)
                sign = -sign;
    return sign;
}

/* Couplings times propagators of the diagrams that differ only in their chiralities, by colour row. */
typedef struct {
    complex_lanes sum[COLOUR_ROWS_MAX][2][2];
    bool present[2][2];
} chiral_sums;

typedef complex_lanes decay_amplitudes[COLOUR_ROWS_MAX][DECAY_STATES_MAX];

LANE_FUNCTION void join_currents(const currents *near, int i, const currents *far, int j, bool scalar,
                                 complex_lanes factor, complex_lanes *amplitude)
{
    for (int m = 0; m < near->count; m++)
        for (int n = 0; n < far->count; n++) {
            const lanes *a = near->value[m][i].at, *b = far->value[n][j].at;
            const lanes product =
                scalar ? a[0] * b[0] : (a[0] * b[0] + a[2] * b[2]) + (a[1] * b[1] + a[3] * b[3]);
            complex_lanes *sum = &amplitude[near->index[m] + far->index[n]];
            sum->real += factor.real * product;
            sum->imaginary += factor.imaginary * product;
        }
}

/* The arguments of slot_index, other than the chiralities. */
typedef struct {
    int goldstones, channel, variant;
} slot_group;

enum { SLOTS_IN_GROUP = 4 };

static slot_group group_of(int slot)
{
    const int goldstones = slot / slot_index(0, 0, 1, 0, 0), rest = slot % slot_index(0, 0, 1, 0, 0);
    return (slot_group){goldstones, rest / slot_index(1, 0, 0, 0, 0),
                        rest % slot_index(1, 0, 0, 0, 0) / SLOTS_IN_GROUP};
}

LANE_FUNCTION void add_group(const reaction *r, const batch *b, slot_group g, const chiral_sums *sums,
                             decay_amplitudes amplitude)
{
    const leg_waves *legs[4];
    for (int i = 0; i < 4; i++)
        legs[i] = &b->legs[i][g.goldstones >> i & 1];

    /* A contact term has four scalars, or two scalars and two vectors. It has the form of a scalar that is
     * exchanged between two legs of one spin. */
    if (g.channel == CHANNEL_NONE) {
        g.variant = SPIN_SCALAR;
        for (g.channel = CHANNEL_S; g.channel < CHANNEL_U && legs[g.channel]->spin != legs[0]->spin;)
            g.channel++;
    }
    const uint8_t *order = channel_legs(g.channel);
    currents ends[2];
    for (int first = 0; first < 4; first += 2)
        set_currents(legs[order[first]], legs[order[first + 1]], g.variant, &ends[first / 2]);
    propagate(&ends[1], g.variant, legs[order[2]], legs[order[3]]);
    const double sign = fermion_order_sign(r->spin, order);
    for (int row = 0; row < r->colour->rows; row++)
        for (int i = 0; i < ends[0].chiralities; i++)
            for (int j = 0; j < ends[1].chiralities; j++) {
                const complex_lanes *sum = &sums->sum[row][i][j];
                if (sums->present[i][j])
                    join_currents(&ends[0], i, &ends[1], j, g.variant == SPIN_SCALAR,
                                  (complex_lanes){sign * sum->real, sign * sum->imaginary}, amplitude[row]);
            }
}

/* False if none of the terms from `t` to `end` has a weight. */
LANE_FUNCTION bool sum_terms(const three_body *d, const batch *b, const reaction_term *t,
                             const reaction_term *end, chiral_sums *sums)
{
    bool any = false;
    memset(sums->present, 0, sizeof sums->present);
    for (; t < end; t++) {
        const int i = t->slot / 2 % 2, j = t->slot % 2;
        if (d->weight[t->line] == 0)
            continue;
        for (int row = 0; row < d->r.colour->rows; row++) {
            const double factor = t->coefficient * d->r.colour->weight[t->colour][row];
            complex_lanes *sum = &sums->sum[row][i][j];
            if (!sums->present[i][j])
                *sum = (complex_lanes){all(0), all(0)};
            sum->real += factor * b->propagator[t->line].real;
            sum->imaginary += factor * b->propagator[t->line].imaginary;
        }
        any = sums->present[i][j] = true;
    }
    return any;
}

LANE_FUNCTION void evaluate(const three_body *d, const decay_points *k, unsigned first, unsigned second,
                            double products[BATCH_POINTS])
{
    const reaction *r = &d->r;
    const int rows = r->colour->rows, last = first != second;
    batch b;
    set_legs(d, k, &b);
    set_propagators(d, first | second, &b);
    decay_amplitudes amplitude[2];
    for (int set = 0; set <= last; set++)
        for (int row = 0; row < rows; row++)
            memset(amplitude[set][row], 0, b.states * sizeof(complex_lanes));

    for (const reaction_term *t = r->terms, *next = t, *end = t + r->term_count; t < end; t = next) {
        while (next < end && next->slot / SLOTS_IN_GROUP == t->slot / SLOTS_IN_GROUP)
            next++;
        const slot_group g = group_of(t->slot);
        chiral_sums sums;
        if ((first | second) >> g.channel & 1 && sum_terms(d, &b, t, next, &sums))
            add_group(r, &b, g, &sums, amplitude[!(first >> g.channel & 1)]);
    }

    lanes sum = all(0);
    for (int row = 0; row < rows; row++)
        for (int n = 0; n < b.states; n++) {
            const complex_lanes *x = &amplitude[0][row][n], *y = &amplitude[last][row][n];
            sum += x->real * y->real + x->imaginary * y->imaginary;
        }
    memcpy(products, &sum, sizeof sum);
}

#ifdef __x86_64__
__attribute__((target("avx2"))) static void evaluate_with_avx2(const three_body *d, const decay_points *k,
                                                               unsigned first, unsigned second,
                                                               double *products)
{
    evaluate(d, k, first, second, products);
}
#endif

/* Both paths give the same bits, since neither fuses a multiplication with an addition. */
void three_body_products(const three_body *d, const decay_points *k, unsigned first, unsigned second,
                         double products[BATCH_POINTS])
{
#ifdef __x86_64__
    if (d->instructions != ISA_PORTABLE) {
        evaluate_with_avx2(d, k, first, second, products);
        return;
    }
#endif
    evaluate(d, k, first, second, products);
}
