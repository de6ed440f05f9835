/* dGamma = |M|^2 p q dm dcos(theta)/(64 pi^3 M^2), where m is the mass of a pair of daughters, q the third
 * one's momentum, and p and theta belong to the pair's rest frame (Particle Data Group, "Kinematics").
 *
 * The pair is that of the channel with the sharpest pole. If another channel has a sharp pole too, the square
 * of the first and its interference with the others are integrated apart, and the others then have their
 * turn. The mass is mapped as m = low + (high - low) sin^2(phi), which removes the square roots at both ends.
 *
 * process_decay_three_body checks the muon and the top against closed forms, and the rules against finer
 * ones. */
#include "process/decays/dalitz.h"
#include "base/constants.h"
#include "base/quadrature.h"
#include "process/decays/vertices.h"
#include "process/kinematics.h"

/* Nodes on a panel, and how far poles must stay from it (base/quadrature.h). While every pole is beyond
 * SMOOTH_RHO, the integrand is nearly a polynomial in cos(theta), and `smooth_order` nodes suffice for that.
 * An interference has only simple poles and is a small part of a resonant width, so it makes do with fewer
 * nodes. */
typedef struct {
    int order, smooth_order, interference_order;
    double rho;
} dalitz_rule;
static const dalitz_rule rules[] = {[DALITZ_SURVEY] = {4, 2, 2, 1.6},
                                    [DALITZ_MODEST] = {6, 4, 4, 2.1},
                                    [DALITZ_PRECISE] = {8, 4, 6, 2.1},
                                    [DALITZ_FINEST] = {16, 16, 16, 2.5}};
#define SMOOTH_RHO 4.0

/* A pole is sharp if it lies inside this ellipse around its pair's range of masses. */
#define SHARP_RHO 2.5

enum { SINGULARITIES_MAX = 2 * REACTION_LINES_MAX + 1 };

/* One integration. The spectator recoils against the pair (first, second). */
typedef struct {
    const three_body *d;
    dalitz_rule rule;
    const double complex *pole; /* of each line, as a squared mass */
    int channel, spectator, first, second;
    double parent, mass[4], low, high;
    unsigned own, others; /* sets of diagrams: the channel of the pair, and those that take part beside it */
    bool interference;    /* of the two sets, and not the square of their sum */
} pass;

static pass pass_for(const three_body *d, int channel)
{
    pass p = {.d = d, .channel = channel, .spectator = d->parent_leg ^ channel, .own = 1U << channel};
    p.first = d->parent_leg ^ (channel % 3 + 1);
    p.second = p.first ^ channel;
    for (int i = 0; i < 4; i++)
        p.mass[i] = fabs(d->r.mass[i]);
    p.parent = p.mass[d->parent_leg];
    p.low = p.mass[p.first] + p.mass[p.second];
    p.high = p.parent - p.mass[p.spectator];
    return p;
}

static bool line_is_in(const three_body *d, int line, unsigned channels)
{
    return d->weight[line] != 0 && channels >> d->r.lines[line].channel & 1;
}

/* Where the line's denominator vanishes, as a squared mass. */
static double complex pole_of(const reaction_line *line)
{
    const double ratio = line->width > 0 ? line->width / line->mass : 0;
    return square(line->mass) / (1 + ratio * ratio) * (1 - I * ratio);
}

/* The ellipse through the nearest pole of the pass's own channel: 1 if that lies on the range, larger if not.
 */
static double nearest_pole(const pass *p)
{
    double nearest = INFINITY;
    for (int i = 1; i < p->d->r.line_count; i++) {
        const reaction_line *line = &p->d->r.lines[i];
        if (!line_is_in(p->d, i, p->own))
            continue;
        const double half2 = square(line->width / 2);
        const double k =
            (sqrt(square(line->mass - p->low) + half2) + sqrt(square(line->mass - p->high) + half2)) /
            (p->high - p->low);
        nearest = fmin(nearest, k + sqrt(fabs(k * k - 1)));
    }
    return nearest;
}

static singularity in_phi(const pass *p, double complex mass)
{
    const double complex phi = casin(csqrt((mass - p->low) / (p->high - p->low)));
    return (singularity){creal(phi), fabs(cimag(phi))};
}

/* The two masses of the pass's pair at which a pole of another channel meets the edge of the Dalitz plot. */
static void add_crossings(const pass *p, int line, singularity points[2])
{
    const int outside = p->d->parent_leg ^ (int)p->d->r.lines[line].channel, shared = outside ^ p->channel;
    const double shared2 = square(p->mass[shared]), outside2 = square(p->mass[outside]);
    const double complex s = p->pole[line];
    const double complex a = s - square(p->mass[p->spectator]) + shared2,
                         b = square(p->parent) - s - outside2;
    const double complex spread = csqrt((a * a - 4 * s * shared2) * (b * b - 4 * s * outside2));
    for (int i = 0; i < 2; i++)
        points[i] = in_phi(p, csqrt(shared2 + outside2 + (a * b + (i ? spread : -spread)) / (2 * s)));
}

static void mass_panels(const pass *p, panels *out)
{
    singularity points[SINGULARITIES_MAX];
    int count = 0;
    for (int i = 1; i < p->d->r.line_count; i++) {
        const reaction_line *line = &p->d->r.lines[i];
        if (line_is_in(p->d, i, p->own) && line->mass < 2 * p->high - p->low) {
            points[count++] = in_phi(p, csqrt(p->pole[i]));
        } else if (p->interference && line_is_in(p->d, i, p->others)) {
            add_crossings(p, i, points + count);
            count += 2;
        }
    }
    out->count = 0;
    out->edge[0] = 0;
    panels_extend(out, PI / 2, points, count, p->rule.rho);
}

/* Points wait here until they fill a batch. */
typedef struct {
    decay_points k;
    double weight[BATCH_POINTS], sum;
    int count;
} point_queue;

static void evaluate_queue(const pass *p, point_queue *queue)
{
    double products[BATCH_POINTS];
    const unsigned both = p->own | p->others;
    three_body_products(p->d, &queue->k, p->interference ? p->own : both, p->interference ? p->others : both,
                        products);
    for (int i = 0; i < queue->count; i++)
        queue->sum += queue->weight[i] * products[i];
    queue->count = 0;
}

/* The pair at one mass. It moves along z with the four-velocity (gamma, along). */
typedef struct {
    double gamma, along, recoil, spectator_energy;
    double energy[4], momentum[4]; /* of its two legs in its rest frame; the second momentum is negative */
} pair_frame;

static void add_point(const pass *p, const pair_frame *f, double cosine, double weight, point_queue *queue)
{
    const int n = queue->count++;
    const double sine = sqrt(1 - cosine * cosine);
    decay_points *k = &queue->k;
    k->energy[p->d->parent_leg][n] = p->parent;
    k->energy[p->spectator][n] = f->spectator_energy;
    k->z[p->spectator][n] = -f->recoil;
    for (int side = 0; side < 2; side++) {
        const int leg = side ? p->second : p->first;
        const double z = f->momentum[leg] * cosine;
        k->energy[leg][n] = f->gamma * f->energy[leg] + f->along * z;
        k->x[leg][n] = f->momentum[leg] * sine;
        k->z[leg][n] = f->gamma * z + f->along * f->energy[leg];
    }
    queue->weight[n] = weight;
    if (queue->count == BATCH_POINTS)
        evaluate_queue(p, queue);
}

/* A pole of another channel fixes the energy of the leg that recoils against it, which is linear in
 * cos(theta). */
static int poles_in_angle(const pass *p, const pair_frame *f, singularity poles[REACTION_LINES_MAX])
{
    int count = 0;
    for (int i = 1; i < p->d->r.line_count; i++) {
        const int leg = p->d->parent_leg ^ (int)p->d->r.lines[i].channel;
        if (!line_is_in(p->d, i, p->others))
            continue;
        const double complex energy =
            (square(p->parent) + square(p->mass[leg]) - p->pole[i]) * (0.5 / p->parent);
        const double complex cosine =
            (energy - f->gamma * f->energy[leg]) * (1 / (f->along * f->momentum[leg]));
        if (squared_modulus(cosine) < square(SMOOTH_RHO))
            poles[count++] = (singularity){creal(cosine), fabs(cimag(cosine))};
    }
    return count;
}

static void add_angles(const pass *p, double m, double weight, point_queue *queue)
{
    const double q = pair_momentum(p->parent, m, p->mass[p->spectator]);
    const double inner = pair_momentum(m, p->mass[p->first], p->mass[p->second]);
    if (q == 0 || inner == 0)
        return;
    pair_frame f = {sqrt(1 + square(q / m)), q / m, q, sqrt(q * q + square(p->mass[p->spectator])), {0}, {0}};
    f.energy[p->first] = sqrt(square(inner) + square(p->mass[p->first]));
    f.energy[p->second] = sqrt(square(inner) + square(p->mass[p->second]));
    f.momentum[p->first] = inner;
    f.momentum[p->second] = -inner;

    singularity poles[REACTION_LINES_MAX];
    const int count = poles_in_angle(p, &f, poles);
    const bool smooth = singularities_are_far(-1, 1, poles, count, SMOOTH_RHO);
    const gauss_rule *rule = gauss_legendre(smooth ? p->rule.smooth_order : p->rule.order);
    panels angles;
    angles.count = 0;
    angles.edge[0] = -1;
    panels_extend(&angles, 1, poles, smooth ? 0 : count, p->rule.rho);
    for (int n = 0; n < angles.count; n++) {
        const double half = (angles.edge[n + 1] - angles.edge[n]) / 2;
        for (int i = 0; i < rule->order; i++)
            add_point(p, &f, angles.edge[n] + half * (1 + rule->node[i]),
                      weight * inner * q * half * rule->weight[i], queue);
    }
}

static double integrate(const pass *p)
{
    panels phis;
    mass_panels(p, &phis);
    const gauss_rule *rule = gauss_legendre(p->rule.order);
    point_queue queue = {0};
    for (int n = 0; n < phis.count; n++) {
        const double half = (phis.edge[n + 1] - phis.edge[n]) / 2;
        for (int i = 0; i < rule->order; i++) {
            const double phi = phis.edge[n] + half * (1 + rule->node[i]), sine = sin(phi);
            add_angles(p, p->low + (p->high - p->low) * sine * sine,
                       half * rule->weight[i] * 2 * sine * cos(phi), &queue);
        }
    }
    if (queue.count > 0)
        evaluate_queue(p, &queue);
    return (p->high - p->low) * queue.sum;
}

double three_body_symmetry(const three_body *d)
{
    const int a = three_body_daughter(d, 1 - d->parent_leg), b = d->r.state[2], c = d->r.state[3];
    const int equal_pairs = (a == b) + (b == c) + (a == c);
    return equal_pairs == 3 ? 1.0 / 6 : equal_pairs == 1 ? 0.5 : 1;
}

double three_body_width(const three_body *d, dalitz_precision precision)
{
    pass passes[3];
    double nearest[3];
    for (int n = 0; n < 3; n++) {
        const pass p = pass_for(d, CHANNEL_S + n);
        const double distance = nearest_pole(&p);
        int place = n;
        for (; place > 0 && nearest[place - 1] > distance; place--) {
            passes[place] = passes[place - 1];
            nearest[place] = nearest[place - 1];
        }
        passes[place] = p;
        nearest[place] = distance;
    }

    double complex poles[REACTION_LINES_MAX];
    for (int i = 1; i < d->r.line_count; i++)
        poles[i] = d->weight[i] != 0 ? pole_of(&d->r.lines[i]) : 0;

    double sum = 0;
    unsigned remaining = ALL_CHANNELS;
    for (int n = 0; n < 3; n++) {
        pass *p = &passes[n];
        const bool last = n == 2 || nearest[n + 1] >= SHARP_RHO;
        remaining &= ~p->own;
        p->pole = poles;
        p->rule = rules[precision];
        p->others = last ? remaining : 0;
        sum += integrate(p);
        if (last)
            break;
        p->others = remaining;
        p->interference = true;
        p->rule.order = p->rule.interference_order;
        sum += 2 * integrate(p);
    }
    const int states = particle_states(field_of(d->r.state[d->parent_leg]));
    return three_body_symmetry(d) * sum / (64 * PI * PI * PI * square(passes[0].parent) * states);
}
