/* The formulas follow from the Feynman rules in amplitudes/diagrams/couplings.h. For the MSSM they add up to
 * the self-energies of Pierce, Bagger, Matchev and Zhang (hep-ph/9606211). spectrum_loop_self_energy checks
 * them by the independence of the scale, by gauge invariance and by supersymmetry. */
#include "spectrum/loop/self_energy.h"

#include "spectrum/loop/running.h"

/* Four polarisations of a vector boson, less its two ghosts. In Feynman gauge a ghost couples to a CP-even
 * scalar half as strongly as its vector boson does. */
#define STATES_IN_TADPOLE (4 - 2 * 0.5)
#define STATES_IN_BUBBLE (4 - 2 * 0.25)

void loop_model_update(loop_model *m, double scale)
{
    couplings_forget(&m->couplings);
    for (int field = 0; field < FIELD_COUNT; field++)
        m->line[field] = propagator_of(square(m->couplings.mass[field_particle(field)]), scale * scale);
}

/* A diagram with its integrals and its first vertex. */
typedef struct {
    const propagator *first, *second;
    double mass[2]; /* with their signs, for fermions */
    two_point b;
    double near[2]; /* times the weight and 1/(16 pi^2) */
} bubble;

/* False for a diagram that the model does not have. */
static inline bool open_bubble(loop_model *m, const bubble_diagram *d, double p2, bubble *open)
{
    if (m->standard && !d->standard)
        return false;
    for (int c = LEFT; c <= RIGHT; c++)
        open->near[c] = LOOP_FACTOR * d->weight * coupling_value(&m->couplings, d->near[c]);
    if (open->near[LEFT] == 0 && open->near[RIGHT] == 0)
        return false;
    open->first = &m->line[d->field[0]];
    open->second = &m->line[d->field[1]];
    for (int i = 0; i < 2; i++)
        open->mass[i] = m->couplings.mass[field_particle(d->field[i])];
    open->b = two_point_at(p2, open->first, open->second);
    return true;
}

/* The trace around a loop of two fermions, as (L R' + R L') `integral` - 2 (L - R)(L' - R') m_0 m_1 B0. In
 * this grouping the large terms of a photon or gluon cancel without rounding error. */
static double fermion_loop(loop_model *m, const bubble_diagram *d, const bubble *open, int column,
                           double integral)
{
    couplings *c = &m->couplings;
    const double left = coupling_value(c, d->far[column][LEFT]),
                 right = coupling_value(c, d->far[column][RIGHT]);
    return (open->near[LEFT] * right + open->near[RIGHT] * left) * integral -
           2 * (open->near[LEFT] - open->near[RIGHT]) * (left - right) * open->mass[0] * open->mass[1] *
               open->b.b0;
}

/* What multiplies the two couplings of a scalar's diagram. */
static double scalar_integral(loop_lines lines, double p2, const bubble *open)
{
    const propagator *x = open->first, *y = open->second;
    const double b0 = open->b.b0;
    switch (lines) {
    case LINES_SS:
        return b0;
    case LINES_SV:
        return (2 * p2 + 2 * x->mass2 - y->mass2) * b0 + 2 * y->a0 - x->a0;
    case LINES_VV:
        return STATES_IN_BUBBLE * b0;
    default:
        return (p2 - square(open->mass[0] + open->mass[1])) * b0 - x->a0 - y->a0;
    }
}

void scalar_self_energy(loop_model *m, int field, double p2, double row[SECTOR_MAX])
{
    const field_diagrams *f = &diagrams_of_field[field];
    couplings *c = &m->couplings;
    for (int k = 0; k < SECTOR_MAX; k++)
        row[k] = 0;
    for (const bubble_diagram *d = bubble_diagrams + f->bubbles[0]; d < bubble_diagrams + f->bubbles[1];
         d++) {
        bubble open;
        if (!open_bubble(m, d, p2, &open))
            continue;
        const double integral = scalar_integral(d->lines, p2, &open);
        for (int k = 0; k < f->size; k++)
            row[k] += d->lines == LINES_FF ? fermion_loop(m, d, &open, k, integral)
                                           : open.near[LEFT] * coupling_value(c, d->far[k][LEFT]) * integral;
    }
    for (const closed_diagram *d = closed_diagrams + f->seagulls[0]; d < closed_diagrams + f->seagulls[1];
         d++)
        row[d->column] += (d->spin == SPIN_VECTOR ? 4 : -1) * LOOP_FACTOR * d->weight *
                          coupling_value(c, d->coupling) * m->line[d->field].a0;
}

/* What multiplies the two couplings of a vector boson's diagram. The loop of two scalars includes their
 * contact term; that of two vectors includes theirs and the ghosts, and has a constant more in MSbar. */
static double vector_integral(const loop_model *m, loop_lines lines, double p2, const bubble *open)
{
    const double masses = open->first->mass2 + open->second->mass2;
    const two_point *b = &open->b;
    switch (lines) {
    case LINES_SS:
        return 4 * b->b22;
    case LINES_SV:
        return b->b0;
    case LINES_VV:
        return (4 * p2 + masses) * b->b0 + 8 * b->b22 + (m->standard ? 2 * p2 / 3 : 0);
    default:
        return (square(open->mass[0] - open->mass[1]) - p2) * b->b0 - 4 * b->b22;
    }
}

double vector_self_energy(loop_model *m, int field, double p2)
{
    const field_diagrams *f = &diagrams_of_field[field];
    double sum = 0;
    for (const bubble_diagram *d = bubble_diagrams + f->bubbles[0]; d < bubble_diagrams + f->bubbles[1];
         d++) {
        bubble open;
        if (!open_bubble(m, d, p2, &open))
            continue;
        const double integral = vector_integral(m, d->lines, p2, &open);
        sum += d->lines == LINES_FF
                   ? fermion_loop(m, d, &open, 0, integral)
                   : open.near[LEFT] * coupling_value(&m->couplings, d->far[0][LEFT]) * integral;
    }
    return sum;
}

void fermion_self_energy(loop_model *m, int field, double p2, fermion_terms row[SECTOR_MAX])
{
    const field_diagrams *f = &diagrams_of_field[field];
    for (int k = 0; k < SECTOR_MAX; k++)
        row[k] = (fermion_terms){0};
    for (const bubble_diagram *d = bubble_diagrams + f->bubbles[0]; d < bubble_diagrams + f->bubbles[1];
         d++) {
        bubble open;
        if (!open_bubble(m, d, p2, &open))
            continue;
        /* Away from four dimensions, MSbar's gamma matrices leave a constant. */
        const bool vector = d->lines == LINES_FV;
        const double constant = vector && m->standard ? 0.5 : 0;
        const double with_momentum = (vector ? 2 : 1) * (open.b.b1 - constant);
        const double with_mass = (vector ? -4 : 1) * (open.b.b0 - constant) * open.mass[0];

        /* A scalar's vertex flips the chirality and a vector's keeps it; a mass flips it once more. */
        for (int k = 0; k < f->size; k++)
            for (int far = LEFT; far <= RIGHT; far++) {
                const double coupling = coupling_value(&m->couplings, d->far[k][far]);
                const int near = vector ? far : !far;
                row[k].vector[near] += coupling * open.near[near] * with_momentum;
                row[k].scalar[!near] += coupling * open.near[!near] * with_mass;
            }
    }
}

double tadpole(loop_model *m, int field)
{
    const field_diagrams *f = &diagrams_of_field[field];
    double sum = 0;
    for (const closed_diagram *d = closed_diagrams + f->tadpoles[0]; d < closed_diagrams + f->tadpoles[1];
         d++) {
        const double trace = d->spin == SPIN_SCALAR   ? -1
                             : d->spin == SPIN_VECTOR ? STATES_IN_TADPOLE
                                                      : 2 * m->couplings.mass[d->field];
        sum += trace * d->weight * coupling_value(&m->couplings, d->coupling) * m->line[d->field].a0;
    }
    return LOOP_FACTOR * sum;
}

double relative_mass_shift(loop_model *m, particle fermion)
{
    fermion_terms row[SECTOR_MAX];
    const double mass = m->couplings.mass[fermion];
    fermion_self_energy(m, fermion, mass * mass, row);
    return -((row[0].scalar[LEFT] + row[0].scalar[RIGHT]) / mass + row[0].vector[LEFT] +
             row[0].vector[RIGHT]) /
           2;
}
