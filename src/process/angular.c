/* Gauss panels in cos(theta) that shrink towards the poles of the t- and u-channel lines. Masses and energies
 * are in GeV. process_cross_section holds the integrals against closed forms. */
#include "process/angular.h"
#include "amplitudes/kernels/kernels.h"
#include "base/constants.h"
#include "process/kinematics.h"

#include <stddef.h>

/* Points wait here, from whichever energies, until they fill the vector lanes. */
enum { BATCH = 64 };
typedef struct {
    const reaction *reaction;
    int count;
    long evaluations;
    double sqrt_s[BATCH], cos_theta[BATCH], weight[BATCH];
    double *target[BATCH]; /* at the last point of each panel: the integral that it adds to */
} batch;

static void flush(batch *b)
{
    double squared[BATCH], sum = 0;
    squared_amplitudes(best_instruction_set(), b->reaction, b->count, b->sqrt_s, b->cos_theta, squared);
    for (int i = 0; i < b->count; i++) {
        sum += b->weight[i] * squared[i];
        if (b->target[i]) {
            *b->target[i] += sum;
            sum = 0;
        }
    }
    b->evaluations += b->count;
    b->count = 0;
}

/* `mirrored` says that the integrand is even about the middle, so that half the nodes give the whole. */
static inline void add_panel(batch *b, const gauss_rule *gauss, bool mirrored, double low, double high,
                             double sqrt_s, double *target)
{
    if (b->count + gauss->order > BATCH)
        flush(b);
    const int order = mirrored ? gauss->order / 2 : gauss->order;
    const double middle = (high + low) / 2, half = (high - low) / 2;
    int n = b->count;
    for (int k = 0; k < order; k++, n++) {
        b->sqrt_s[n] = sqrt_s;
        b->cos_theta[n] = middle + half * gauss->node[k];
        b->weight[n] = (mirrored ? 2 : 1) * half * gauss->weight[k];
        b->target[n] = k == order - 1 ? target : NULL;
    }
    b->count = n;
}

/* t and u at right angles, and their slope in cos(theta), in GeV^2. */
typedef struct {
    double central[4], slope;
} momentum_transfer;

static inline momentum_transfer transfer_at(const reaction *r, double sqrt_s)
{
    const double *m = r->mass, s = sqrt_s * sqrt_s;
    const double mean = (square(m[0]) + square(m[1]) + square(m[2]) + square(m[3]) - s) / 2;
    const double skew = (square(m[0]) - square(m[1])) * (square(m[2]) - square(m[3])) / (2 * s);
    return (momentum_transfer){{[CHANNEL_T] = mean - skew, [CHANNEL_U] = mean + skew},
                               2 * momentum_product(r, sqrt_s)};
}

static singularity pole_of(const reaction *r, const reaction_line *line, const momentum_transfer *transfer)
{
    const double slope = (line->channel == CHANNEL_T ? r->cos_sign : -r->cos_sign) * transfer->slope;
    return (singularity){(square(line->mass) - transfer->central[line->channel]) / slope,
                         line->mass * line->width / slope};
}

singularity angular_pole(const reaction *r, const reaction_line *line, double sqrt_s)
{
    const momentum_transfer transfer = transfer_at(r, sqrt_s);
    return pole_of(r, line, &transfer);
}

/* The lines whose poles can limit a panel. */
typedef struct {
    int count;
    const reaction_line *line[REACTION_LINES_MAX];
} line_list;

/* If the integral over all angles exists, a line with no width has its pole beyond the end of the range, and
 * the lightest of each channel has the nearest. */
static void find_limiting_lines(const reaction *r, const angular_rule *rule, line_list *list)
{
    const bool all_angles = rule->cos_min == -1 && rule->cos_max == 1;
    const reaction_line *lightest[CHANNEL_U + 1] = {0};
    list->count = 0;
    for (const reaction_line *line = r->lines + 1; line < r->lines + r->line_count; line++) {
        if (line->channel == CHANNEL_S)
            continue;
        if (line->width > 0 || !all_angles)
            list->line[list->count++] = line;
        else if (!lightest[line->channel] || line->mass < lightest[line->channel]->mass)
            lightest[line->channel] = line;
    }
    if (lightest[CHANNEL_T])
        list->line[list->count++] = lightest[CHANNEL_T];
    if (lightest[CHANNEL_U])
        list->line[list->count++] = lightest[CHANNEL_U];
}

/* What the test below needs of a reaction's masses, in powers of GeV. */
typedef struct {
    double sum, skew;     /* of all squares; the product of the differences of squares in each pair */
    double thresholds[4]; /* the squares of each pair's sum and difference */
} mass_terms;

static mass_terms mass_terms_of(const reaction *r)
{
    const double *m = r->mass;
    return (mass_terms){square(m[0]) + square(m[1]) + square(m[2]) + square(m[3]),
                        (square(m[0]) - square(m[1])) * (square(m[2]) - square(m[3])),
                        {square(m[0] + m[1]), square(m[0] - m[1]), square(m[2] + m[3]), square(m[2] - m[3])}};
}

/* Lists the poles with |cos(theta)| < reach, and returns how many there are. There are seldom any, so the
 * test is multiplied by 2 s and squared, which spares the roots and divisions of transfer_at. */
static int near_poles(const reaction *r, const mass_terms *m, const line_list *list, double reach,
                      double sqrt_s, singularity *poles)
{
    const double s = sqrt_s * sqrt_s, *t = m->thresholds;
    const double limit = reach * reach * ((s - t[0]) * (s - t[1])) * ((s - t[2]) * (s - t[3]));
    int count = 0;
    for (int i = 0; i < list->count; i++) {
        const reaction_line *line = list->line[i];
        const double skew = line->channel == CHANNEL_T ? m->skew : -m->skew;
        if (square(s * (2 * square(line->mass) - m->sum + s) + skew) < limit)
            poles[count++] = angular_pole(r, line, sqrt_s);
    }
    return count;
}

long angular_integrals(const reaction *r, const angular_rule *rule, int count, const double *sqrt_s,
                       double *integral)
{
    const gauss_rule *gauss = gauss_legendre(rule->order);
    const double reach = (rule->rho + 1 / rule->rho) / 2;
    const mass_terms masses = mass_terms_of(r);
    line_list lines;
    find_limiting_lines(r, rule, &lines);
    batch b;
    b.reaction = r;
    b.count = 0;
    b.evaluations = 0;
    const bool even =
        rule->cos_min == -rule->cos_max && (r->state[0] == r->state[1] || r->state[2] == r->state[3]);
    for (int i = 0; i < count; i++) {
        singularity poles[REACTION_LINES_MAX];
        const int pole_count = near_poles(r, &masses, &lines, reach, sqrt_s[i], poles);
        panels p;
        p.edge[0] = rule->cos_min;
        p.edge[1] = rule->cos_max;
        p.count = pole_count == 0;
        if (pole_count > 0)
            panels_extend(&p, rule->cos_max, poles, pole_count, rule->rho);
        integral[i] = 0;
        for (int k = 0; k < p.count; k++)
            add_panel(&b, gauss, even && p.count == 1, p.edge[k], p.edge[k + 1], sqrt_s[i], &integral[i]);
    }
    flush(&b);
    return b.evaluations;
}
