/* Feynman rules in the centre-of-mass frame. Leg 0 moves along z, and leg 2 at an angle theta in the x-z
 * plane.
 *
 * Vectors are stored as (t, x, -i y, z). Only polarisation vectors have a y part and it is imaginary, so all
 * components, spinors and amplitudes are real. Spinors are in the chiral basis, left-handed half first.
 * Every fermion is a column (u if incoming, v if outgoing), and a line is read from its first leg, as in
 * the rules for Majorana fermions of Denner, Eck, Hahn and Kueblbeck (Nucl. Phys. B387, 467). A
 * longitudinal vector follows arXiv:1309.6055. amplitudes_ward and amplitudes_kernels check the result. */
#include "amplitudes/generator/lorentz.h"
#include "base/constants.h"

typedef struct {
    poly at[4];
} four;

/* A line that enters a vertex. A scalar has its one component first. */
typedef struct {
    int spin;
    four wave, momentum;
} line;

static const double metric[4] = {1, -1, 1, -1};

static four combine(poly x, four a, poly y, four b)
{
    for (int i = 0; i < 4; i++)
        a.at[i] = add(multiply(x, a.at[i]), multiply(y, b.at[i]));
    return a;
}

static four scaled(poly x, four a)
{
    return combine(x, a, (poly){0}, a);
}

static four unit(int i)
{
    four e = {0};
    e.at[i] = number(1);
    return e;
}

static poly dot(four a, four b)
{
    poly sum = {0};
    for (int i = 0; i < 4; i++)
        sum = add(sum, scale(metric[i], multiply(a.at[i], b.at[i])));
    return sum;
}

/* a-slash on a spinor. */
static four slash(four a, four u)
{
    const poly plus = add(a.at[0], a.at[3]), minus = subtract(a.at[0], a.at[3]);
    const poly upper = add(a.at[1], a.at[2]), lower = subtract(a.at[1], a.at[2]);
    return (four){{subtract(multiply(minus, u.at[2]), multiply(upper, u.at[3])),
                   subtract(multiply(plus, u.at[3]), multiply(lower, u.at[2])),
                   add(multiply(plus, u.at[0]), multiply(upper, u.at[1])),
                   add(multiply(minus, u.at[1]), multiply(lower, u.at[0]))}};
}

/* The row u^T C. */
static four bar(four u)
{
    return (four){{u.at[1], scale(-1, u.at[0]), scale(-1, u.at[3]), u.at[2]}};
}

static poly fermion_vertex(const line *first, const line *second, const line *boson, int chirality)
{
    four u = second->wave;
    const int dropped = chirality == LEFT ? 2 : 0;
    u.at[dropped] = u.at[dropped + 1] = (poly){0};
    u = boson->spin == SPIN_VECTOR ? slash(boson->wave, u) : scaled(boson->wave.at[0], u);
    const four row = bar(first->wave);
    poly sum = {0};
    for (int i = 0; i < 4; i++)
        sum = add(sum, multiply(row.at[i], u.at[i]));
    return sum;
}

/* Lines sorted by spin, each kind in its given order. */
typedef struct {
    int count[SPIN_NONE + 1];
    line of[SPIN_NONE + 1][4];
    poly scalars; /* the product of their wave functions */
} sorted_lines;

static sorted_lines by_spin(const line *const *lines, int count)
{
    sorted_lines s = {.scalars = number(1)};
    for (int i = 0; i < count; i++) {
        s.of[lines[i]->spin][s.count[lines[i]->spin]++] = *lines[i];
        if (lines[i]->spin == SPIN_SCALAR)
            s.scalars = multiply(s.scalars, lines[i]->wave.at[0]);
    }
    return s;
}

/* The structures of generator/vertices.h. */
static poly cubic_vertex(const line *a, const line *b, const line *c, int chirality)
{
    const sorted_lines s = by_spin((const line *[]){a, b, c}, 3);
    const line *v = s.of[SPIN_VECTOR], *scalar = s.of[SPIN_SCALAR];
    if (s.count[SPIN_FERMION] == 2)
        return fermion_vertex(&s.of[SPIN_FERMION][0], &s.of[SPIN_FERMION][1],
                              s.count[SPIN_VECTOR] ? v : scalar, chirality);
    poly sum = {0};
    if (chirality != LEFT)
        return sum;
    switch (s.count[SPIN_VECTOR]) {
    case 0:
        return s.scalars;
    case 1:
        return multiply(s.scalars,
                        subtract(dot(scalar[0].momentum, v[0].wave), dot(scalar[1].momentum, v[0].wave)));
    case 2:
        return multiply(s.scalars, dot(v[0].wave, v[1].wave));
    default:
        for (int i = 0; i < 3; i++) {
            const four p = v[i].momentum, x = v[i].wave, y = v[(i + 1) % 3].wave, z = v[(i + 2) % 3].wave;
            sum = add(sum, subtract(multiply(dot(p, y), dot(x, z)), multiply(dot(p, z), dot(x, y))));
        }
        return sum;
    }
}

static poly quartic_vertex(const line legs[4], int variant)
{
    const sorted_lines s = by_spin((const line *[]){&legs[0], &legs[1], &legs[2], &legs[3]}, 4);
    const int vectors = s.count[SPIN_VECTOR];
    if (s.count[SPIN_FERMION] || vectors % 2 || (variant > 0 && vectors < 4))
        return (poly){0};
    const uint8_t *order = channel_legs(CHANNEL_S + variant);
    poly product = s.scalars;
    for (int i = 0; i < vectors; i += 2)
        product =
            multiply(product, dot(s.of[SPIN_VECTOR][order[i]].wave, s.of[SPIN_VECTOR][order[i + 1]].wave));
    return product;
}

/* The propagator's numerator is 1, -g, or P-slash + 1, summed over a basis of wave functions. The inner line
 * is last at both vertices; a fermion gets a sign for passing the outer one at the far end. */
static poly exchange(const line legs[4], const lorentz_structure *s)
{
    const uint8_t *order = channel_legs(s->channel);
    /* Only a fermion line has chiralities, and it cannot end. */
    for (int end = 0; end < 4; end += 2) {
        const int fermions = (legs[order[end]].spin == SPIN_FERMION) +
                             (legs[order[end + 1]].spin == SPIN_FERMION) + (s->variant == SPIN_FERMION);
        if (fermions % 2 || (fermions == 0 && s->chirality[end / 2] != LEFT))
            return (poly){0};
    }
    const poly one = number(1), minus_one = number(-1);
    const four p = combine(one, legs[order[2]].momentum, one, legs[order[3]].momentum);
    line first = {s->variant, .momentum = p}, second = {s->variant, .momentum = scaled(minus_one, p)};
    poly sum = {0};
    for (int i = 0; i < (s->variant == SPIN_SCALAR ? 1 : 4); i++) {
        first.wave = second.wave = unit(i);
        if (s->variant == SPIN_VECTOR)
            first.wave = scaled(number(-metric[i]), first.wave);
        if (s->variant == SPIN_FERMION)
            first.wave = combine(minus_one, slash(p, bar(second.wave)), minus_one, bar(second.wave));
        const poly far_end = cubic_vertex(&legs[order[2]], &legs[order[3]], &second, s->chirality[1]);
        if (far_end.count)
            sum = add(sum, multiply(far_end,
                                    cubic_vertex(&legs[order[0]], &legs[order[1]], &first, s->chirality[0])));
    }
    for (int i = 0; i < 4; i++)
        for (int j = i + 1; j < 4; j++)
            if (order[i] > order[j] && legs[order[i]].spin == SPIN_FERMION &&
                legs[order[j]].spin == SPIN_FERMION)
                sum = scale(-1, sum);
    return sum;
}

/* The direction of a leg: half angles, and the unit vectors along it and across it in the plane. */
typedef struct {
    poly c, s;
    four along, across;
} direction;

static direction direction_of(int index, bool decay)
{
    poly c = number(1), s = {0};
    if (index >= 2 && !decay) {
        c = symbol(KIN_COS_HALF);
        s = symbol(KIN_SIN_HALF);
    }
    direction d = {.c = index % 2 ? scale(-1, s) : c, .s = index % 2 ? c : s};
    const poly sine = PRODUCT(number(2), d.c, d.s), cosine = subtract(multiply(d.c, d.c), multiply(d.s, d.s));
    d.along = (four){{{0}, sine, {0}, cosine}};
    d.across = (four){{{0}, cosine, {0}, scale(-1, sine)}};
    return d;
}

static four spinor(int index, int helicity, const direction *d)
{
    const bool outgoing = index >= 2, along = (helicity == HELICITY_PLUS) != outgoing;
    const poly xi[2] = {along ? d->c : scale(-1, d->s), along ? d->s : d->c};
    const poly large = symbol(KIN_LARGE + index), small = symbol(KIN_SMALL + index);
    const poly left = along ? small : large, right = scale(outgoing ? -1 : 1, along ? large : small);
    return (four){
        {multiply(left, xi[0]), multiply(left, xi[1]), multiply(right, xi[0]), multiply(right, xi[1])}};
}

/* The longitudinal polarisation is k/M - M (1, -n)/(E + k). By the Ward identity the first part is the
 * Goldstone amplitude, so nothing that grows like E/M is ever contracted (Wulzer, arXiv:1309.6055). A vector
 * that decays is at rest and keeps its plain polarisation. */
static void polarise(line *l, int index, int helicity, const direction *d, poly momentum, bool at_rest)
{
    const double flow = index < 2 ? 1 : -1;
    const poly ratio = symbol(KIN_SMALL + index);
    poly goldstone = {0};
    if (helicity == HELICITY_GAUGE) {
        l->wave = l->momentum;
        goldstone = PRODUCT(number(-1), ratio, add(symbol(KIN_ENERGY + index), momentum));
    } else if (helicity != HELICITY_LONGITUDINAL) {
        l->wave = combine(number(1 / SQRT2), d->across,
                          number((helicity == HELICITY_PLUS ? flow : -flow) / SQRT2), unit(2));
    } else if (at_rest) {
        l->wave = d->along;
    } else {
        l->wave = combine(scale(-1, ratio), unit(0), ratio, d->along);
        goldstone = number(flow);
    }
    if (l->spin == SPIN_SCALAR)
        l->wave = (four){{goldstone}};
}

static line external_line(const uint8_t spin[4], int index, int helicity, bool as_goldstone)
{
    const bool decay = spin[1] == SPIN_NONE, at_rest = decay && index == 0;
    const direction d = direction_of(index, decay);
    const poly momentum = at_rest ? (poly){0} : symbol(index < 2 ? KIN_P_IN : KIN_P_OUT);
    const poly flow = number(index < 2 ? 1 : -1);
    line l = {as_goldstone ? SPIN_SCALAR : spin[index], unit(0),
              scaled(flow, combine(symbol(KIN_ENERGY + index), unit(0), momentum, d.along))};
    if (spin[index] == SPIN_FERMION)
        l.wave = spinor(index, helicity, &d);
    if (spin[index] == SPIN_VECTOR)
        polarise(&l, index, helicity, &d, momentum, at_rest);
    return l;
}

/* Replaces the square of a half-angle function by (1 + sign cos theta)/2, which makes the form unique. */
static poly reduce_square(poly a, int half_angle, double sign)
{
    const poly squared = add(number(0.5), scale(0.5 * sign, symbol(KIN_COS)));
    for (;;) {
        term *high = allocate(a.count * sizeof *high), *low = allocate(a.count * sizeof *low);
        int highs = 0, lows = 0;
        for (int i = 0; i < a.count; i++) {
            term t = a.terms[i];
            if (monomial_power(&t.m, half_angle) < 2) {
                low[lows++] = t;
                continue;
            }
            monomial_remove(&t.m, half_angle);
            monomial_remove(&t.m, half_angle);
            high[highs++] = t;
        }
        if (highs == 0)
            return a;
        a = add(poly_from_terms(low, lows), multiply(poly_from_terms(high, highs), squared));
    }
}

struct external_lines {
    uint8_t spin[4];
    line of[4][HELICITY_GAUGE + 1][2]; /* by leg, helicity, and whether it enters as a Goldstone boson */
};

const external_lines *prepare_lines(const uint8_t spin[4])
{
    external_lines *lines = allocate(sizeof *lines);
    for (int i = 0; i < 4; i++) {
        lines->spin[i] = spin[i];
        for (int helicity = 0; helicity <= HELICITY_GAUGE; helicity++)
            for (int goldstone = 0; goldstone < 2; goldstone++)
                lines->of[i][helicity][goldstone] = external_line(spin, i, helicity, goldstone);
    }
    return lines;
}

poly structure_amplitude(const external_lines *lines, const int helicity[4],
                         const lorentz_structure *structure)
{
    const uint8_t *spin = lines->spin;
    const bool decay = spin[1] == SPIN_NONE;
    poly amplitude = {0};
    line legs[4];
    for (int i = 0; i < 4; i++)
        if (structure->goldstones >> i & 1 && (spin[i] != SPIN_VECTOR || helicity[i] < HELICITY_LONGITUDINAL))
            return amplitude;
    if (decay ? structure->channel || structure->variant || structure->chirality[1]
              : !structure->channel && (structure->chirality[0] || structure->chirality[1]))
        return amplitude;
    for (int i = 0; i < 4; i++)
        legs[i] = lines->of[i][helicity[i]][structure->goldstones >> i & 1];

    if (decay)
        amplitude = cubic_vertex(&legs[0], &legs[2], &legs[3], structure->chirality[0]);
    else
        amplitude = structure->channel ? exchange(legs, structure) : quartic_vertex(legs, structure->variant);
    return reduce_square(reduce_square(amplitude, KIN_COS_HALF, 1), KIN_SIN_HALF, -1);
}
