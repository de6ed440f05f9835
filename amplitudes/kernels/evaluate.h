/* The body of the kernels. Each instruction set includes it once, after the generated shapes and these:
 *
 *   vec, LANES, vec_sqrt   a vector of doubles, its length, and the root of its absolute value
 *   KERNEL_FUNCTION        how to declare a function that uses them
 *
 * Lanes are points in energy and angle. The generated code computes the few distinct functions of the
 * kinematics ("shapes"). Here, diagrams of one Lorentz structure are summed first, and then spread over the
 * helicities. */
#ifndef OMEGAH_AMPLITUDES_EVALUATE_H
#define OMEGAH_AMPLITUDES_EVALUATE_H

#include "amplitudes/generator/kernel_layout.h"

#include <math.h>
#include <string.h>

enum { REAL, IMAGINARY };

typedef struct {
    vec k[KINEMATIC_COUNT];
    vec propagator[2][REACTION_LINES_MAX];
    vec shape[KERNEL_SHAPES_MAX];
    vec coefficient[KERNEL_STRUCTURES + 1]; /* the last stays 0 */
} kernel_state;

/* coefficient[structure] = coefficient[source] + weight propagator[line]. A structure's first term has a
 * source that is always 0, and the others have the structure itself. */
typedef struct {
    double weight;
    uint8_t structure, source, line;
} planned_term;

/* The terms that add to the real or the imaginary part of one colour row. Sorting them out once, and not for
 * every vector of points, keeps branches out of the inner loop. */
typedef struct {
    int row, part, count;
    bool present[KERNEL_STRUCTURES];
    planned_term terms[REACTION_TERMS_MAX + 1];
} amplitude_part;

typedef struct {
    int count;
    amplitude_part parts[2 * COLOUR_ROWS_MAX];
} evaluation_plan;

KERNEL_FUNCTION void make_plan(const reaction *r, evaluation_plan *plan)
{
    unsigned with_width = 0;
    _Static_assert(REACTION_LINES_MAX <= 32, "each line has a bit");
    for (int i = 1; i < r->line_count; i++)
        with_width |= (unsigned)(r->lines[i].width != 0) << i;
    const uint8_t *structure_of = KERNEL_LAYOUTS[r->kernel].structure_of;
    plan->count = 0;
    for (int row = 0; row < r->colour->rows; row++)
        for (int part = REAL; part <= (with_width ? IMAGINARY : REAL); part++) {
            amplitude_part *p = &plan->parts[plan->count];
            const unsigned lines = part == REAL ? ~0U : with_width;
            int count = 0;
            memset(p->present, 0, sizeof p->present);
            for (const reaction_term *t = r->terms, *end = t + r->term_count; t < end; t++) {
                const double weight = r->colour->weight[t->colour][row];
                const bool used = (weight != 0) & (lines >> t->line);
                const uint8_t structure = structure_of[t->slot], seen = p->present[structure];
                p->terms[count] = (planned_term){
                    weight * t->coefficient, structure,
                    (uint8_t)(KERNEL_STRUCTURES + seen * (structure - KERNEL_STRUCTURES)), t->line};
                p->present[structure] = seen | used;
                count += used;
            }
            p->row = row;
            p->part = part;
            p->count = count;
            plan->count += count > 0;
        }
}

/* Legs `first` and `first + 1`, which have opposite momenta. */
KERNEL_FUNCTION inline vec pair_kinematics(const reaction *r, int first, vec sqrt_s, vec half_inverse, vec *k)
{
    const double a = fabs(r->mass[first]), b = fabs(r->mass[first + 1]);
    const vec p =
        vec_sqrt((sqrt_s - (a + b)) * (sqrt_s + (a + b)) * (sqrt_s - (a - b)) * (sqrt_s + (a - b))) *
        half_inverse;
    const vec excess = (a - b) * (a + b) * half_inverse;
    k[KIN_ENERGY + first] = 0.5 * sqrt_s + excess;
    k[KIN_ENERGY + first + 1] = 0.5 * sqrt_s - excess;
    for (int i = first; i < first + 2; i++) {
        if (r->spin[i] == SPIN_FERMION)
            k[KIN_LARGE + i] = vec_sqrt(k[KIN_ENERGY + i] + p);
        if (r->mass[i] == 0 || r->spin[i] == SPIN_SCALAR)
            k[KIN_SMALL + i] = (vec){0};
        else
            k[KIN_SMALL + i] =
                r->mass[i] / (r->spin[i] == SPIN_FERMION ? k[KIN_LARGE + i] : k[KIN_ENERGY + i] + p);
    }
    return p;
}

KERNEL_FUNCTION void kinematics(const reaction *r, vec sqrt_s, vec z, vec *k)
{
    const vec half_inverse = 0.5 / sqrt_s;
    k[KIN_P_IN] = pair_kinematics(r, 0, sqrt_s, half_inverse, k);
    k[KIN_P_OUT] = pair_kinematics(r, 2, sqrt_s, half_inverse, k);
    k[KIN_COS] = z;
    k[KIN_COS_HALF] = vec_sqrt(0.5 + 0.5 * z);
    k[KIN_SIN_HALF] = vec_sqrt(0.5 - 0.5 * z);
}

KERNEL_FUNCTION void propagators(const reaction *r, vec sqrt_s, kernel_state *s)
{
    const vec *k = s->k, along = k[KIN_P_IN] * k[KIN_P_OUT] * k[KIN_COS];
    const vec varying[4] = {[CHANNEL_S] = sqrt_s * sqrt_s,
                            [CHANNEL_T] = -2 * (k[KIN_ENERGY] * k[KIN_ENERGY + 2] - along),
                            [CHANNEL_U] = -2 * (k[KIN_ENERGY] * k[KIN_ENERGY + 3] + along)};
    s->propagator[REAL][0] = (vec){0} + 1;
    for (int i = 1; i < r->line_count; i++) {
        const reaction_line *l = &r->lines[i];
        const double constant = l->channel == CHANNEL_S ? -l->mass * l->mass
                                                        : (r->mass[0] - l->mass) * (r->mass[0] + l->mass) +
                                                              r->mass[l->channel] * r->mass[l->channel];
        const vec offshell = varying[l->channel] + constant;
        if (l->width == 0) {
            s->propagator[REAL][i] = 1 / offshell;
            continue;
        }
        const double damping = l->mass * l->width;
        const vec inverse = 1 / (offshell * offshell + damping * damping);
        s->propagator[REAL][i] = offshell * inverse;
        s->propagator[IMAGINARY][i] = -damping * inverse;
    }
}

KERNEL_FUNCTION vec evaluate_vector(const reaction *r, const evaluation_plan *plan, vec sqrt_s, vec cos_theta,
                                    double *parts)
{
    kernel_state s;
    vec sum = s.coefficient[KERNEL_STRUCTURES] = (vec){0};
    kinematics(r, sqrt_s, r->cos_sign * cos_theta, s.k);
    propagators(r, sqrt_s, &s);
    kernel_functions[r->kernel].shapes(s.k, s.shape);
    for (const amplitude_part *p = plan->parts; p < plan->parts + plan->count; p++) {
        const vec *propagator = s.propagator[p->part];
        for (const planned_term *t = p->terms, *end = t + p->count; t < end; t++)
            s.coefficient[t->structure] = s.coefficient[t->source] + t->weight * propagator[t->line];
        const int offset = (2 * p->row + p->part) * KERNEL_LAYOUTS[r->kernel].helicities;
        sum += kernel_functions[r->kernel].spread(s.shape, p->present, s.coefficient,
                                                  parts ? parts + offset : NULL);
    }
    return sum;
}

KERNEL_FUNCTION void evaluate(const reaction *r, int count, const double *sqrt_s, const double *cos_theta,
                              double *squared, double *parts)
{
    evaluation_plan plan;
    make_plan(r, &plan);
    for (int first = 0; first < count; first += LANES) {
        const int used = count - first < LANES ? count - first : LANES;
        vec energy, angle;
        if (used == LANES) {
            memcpy(&energy, sqrt_s + first, sizeof energy);
            memcpy(&angle, cos_theta + first, sizeof angle);
        } else {
            energy = (vec){0} + sqrt_s[first];
            angle = (vec){0} + cos_theta[first];
            for (int i = 1; i < used; i++) {
                energy[i] = sqrt_s[first + i];
                angle[i] = cos_theta[first + i];
            }
        }
        const vec result = evaluate_vector(r, &plan, energy, angle, first ? NULL : parts);
        if (used == LANES)
            memcpy(squared + first, &result, sizeof result);
        for (int i = 0; i < used % LANES; i++)
            squared[first + i] = result[i];
    }
}

#endif
