/* A scalar in the s channel factorises: s g_1 g_2 p sigma = s |M(1 2 -> S)|^2 Gamma(sqrt s)/(2 |s - M^2 + i M
 * Gamma_total|^2), summed over spins and colours. h and H interfere in the off-shell modes, as they do in the
 * 2 -> 2 processes that those continue. The rare modes are added without interference. process_higgs_exchange
 * checks the formula against the helicity amplitudes. */
#include "process/higgs_exchange.h"
#include "base/constants.h"
#include "process/decays/vertices.h"

#include <complex.h>
#include <string.h>

/* The ratio of neighbouring masses in the table. Gamma/Q is linear between them, which is good to about 1%
 * away from the thresholds of the loops. The pole mass is a point of the grid. */
#define TABLE_RATIO 1.25

static int higgs_of_state(int state)
{
    int higgs = HIGGS_COUNT - 1;
    while (higgs >= 0 && (int)higgs_particle[higgs] != field_of(state))
        higgs--;
    return higgs;
}

bool pair_forms_higgs(int first, int second)
{
    const vertex_range range = vertices_with(first, second);
    for (const vertex_entry *v = range.first; v < range.end; v++)
        if (higgs_of_state(v->third) >= 0)
            return true;
    return false;
}

void higgs_exchange_init(higgs_exchange *x, scheme *s, int first, int second)
{
    *x = (higgs_exchange){.s = s,
                          .mass = {state_mass(&s->couplings, first), state_mass(&s->couplings, second)},
                          .fermions = state_table[first].spin == SPIN_FERMION,
                          .colours = particles[field_of(first)].colours};
    const vertex_range range = vertices_with(first, second);
    for (const vertex_entry *v = range.first; v < range.end; v++) {
        const int higgs = higgs_of_state(v->third);
        if (higgs < 0)
            continue;
        x->negative = v->third == state_of(P_H_CHARGED); /* the vertex takes in the H+ */
        x->formation[higgs] = entry_value(&s->couplings, v);
        x->with_rare[higgs] = x->formation[higgs].left != 0 || x->formation[higgs].right != 0;
        for (int mode = RARE_MODES; mode < HIGGS_MODES && x->with_rare[higgs]; mode++)
            x->decay[mode][higgs] = off_shell_coupling(s, higgs, mode);
    }
}

static double complex propagator(const higgs_exchange *x, int higgs, double s)
{
    const particle boson = higgs_particle[higgs];
    const double mass = x->s->couplings.mass[boson], real = s - mass * mass,
                 damping = mass * x->s->width[boson];
    return (real - I * damping) / (real * real + damping * damping);
}

/* For couplings that include the propagator. */
static double formation_rate(const higgs_exchange *x, double s, double complex left, double complex right)
{
    const double left2 = square(creal(left)) + square(cimag(left));
    if (!x->fermions)
        return s / 2 * x->colours * left2;
    const double right2 = square(creal(right)) + square(cimag(right)), *m = x->mass;
    const double mixed = creal(left) * creal(right) + cimag(left) * cimag(right);
    return s / 2 * fmax(0, (left2 + right2) * (s - m[0] * m[0] - m[1] * m[1]) - 4 * mixed * m[0] * m[1]);
}

double higgs_formation_rate(const higgs_exchange *x, int higgs, double sqrt_s)
{
    const double complex d = propagator(x, higgs, sqrt_s * sqrt_s);
    return formation_rate(x, sqrt_s * sqrt_s, x->formation[higgs].left * d, x->formation[higgs].right * d);
}

static const rare_point *table_point(rare_table *table, const scheme *s, int higgs, int index)
{
    rare_point *p = &table->point[higgs][(unsigned)index % RARE_TABLE_SIZE];
    if (p->known && p->index == index)
        return p;
    *p = (rare_point){true, index, s->couplings.mass[higgs_particle[higgs]] * pow(TABLE_RATIO, index), {0}};
    rare_widths(s, higgs, p->mass, p->width_over_mass);
    for (int mode = 0; mode < RARE_MODES; mode++)
        p->width_over_mass[mode] /= p->mass;
    return p;
}

static void interpolate(rare_table *table, const scheme *s, int higgs, double mass, double width[RARE_MODES])
{
    const int index = (int)floor(log(mass / s->couplings.mass[higgs_particle[higgs]]) / log(TABLE_RATIO));
    const rare_point *low = table_point(table, s, higgs, index),
                     *high = table_point(table, s, higgs, index + 1);
    const double place = (mass - low->mass) / (high->mass - low->mass);
    for (int mode = 0; mode < RARE_MODES; mode++)
        width[mode] = mass * ((1 - place) * low->width_over_mass[mode] + place * high->width_over_mass[mode]);
}

/* One off-shell mode through the bosons `one` and `other` together; they may be the same. */
static double off_shell_rate(const higgs_exchange *x, int mode, int one, int other, double sqrt_s)
{
    const double first = x->decay[mode][one], second = other == one ? 0 : x->decay[mode][other];
    if (first == 0 && second == 0)
        return 0;
    const double shape = off_shell_shape(x->s, first != 0 ? one : other, mode, sqrt_s), s = sqrt_s * sqrt_s;
    if (shape == 0)
        return 0;
    const double complex a = first * propagator(x, one, s), b = second * propagator(x, other, s);
    return shape * formation_rate(x, s, a * x->formation[one].left + b * x->formation[other].left,
                                  a * x->formation[one].right + b * x->formation[other].right);
}

void higgs_exchange_rates(const higgs_exchange *x, rare_table *table, double sqrt_s, double rate[HIGGS_MODES])
{
    memset(rate, 0, RARE_MODES * sizeof *rate);
    for (int higgs = 0; higgs < HIGGS_COUNT; higgs++) {
        if (!x->with_rare[higgs])
            continue;
        double width[RARE_MODES];
        if (table)
            interpolate(table, x->s, higgs, sqrt_s, width);
        else
            rare_widths(x->s, higgs, sqrt_s, width);
        const double formation = higgs_formation_rate(x, higgs, sqrt_s);
        for (int mode = 0; mode < RARE_MODES; mode++)
            rate[mode] += formation * width[mode];
    }
    for (int mode = RARE_MODES; mode < HIGGS_MODES; mode++)
        rate[mode] = off_shell_rate(x, mode, HIGGS_LIGHT, HIGGS_HEAVY, sqrt_s) +
                     off_shell_rate(x, mode, HIGGS_ODD, HIGGS_ODD, sqrt_s) +
                     off_shell_rate(x, mode, HIGGS_CHARGED, HIGGS_CHARGED, sqrt_s);
}
