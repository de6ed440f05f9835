/* Splits each pair's amplitude at rest by spin, by colour and by its s-channel Higgs pole; s_wave.h has
 * the conventions. Powers of GeV throughout. */
#include "sommerfeld/s_wave.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

#include "amplitudes/kernels/kernels.h"
#include "base/constants.h"
#include "base/fade.h"
#include "process/decay.h"
#include "process/kinematics.h"
#include "process/propagators.h"

/* At rest, a product of amplitudes summed over spins is the same in all directions. */
#define ANY_ANGLE 0.3

#define LEAST_WIDTH 1e-9 /* of a pole, over its mass */

/* A t- or u-channel line is broadened while it is off its shell by less than this many thermal widths. */
#define NEAR_SHELL 4.0

/* The Casimirs of two multiplets differ by at least 4/3. */
#define SAME_CASIMIR 0.1

static double casimir_of(const s_wave *w, const sector *s)
{
    return w->family->colour.multiplet[s->multiplet].casimir;
}

/* Only a colour singlet without spin can become a Higgs boson. */
static int pole_count_of(const s_wave *w, const sector *s)
{
    return casimir_of(w, s) == 0 && s->spin != 1 ? w->pole_count : 0;
}

void s_wave_init(s_wave *w, scheme *annihilation, const sector_family *family)
{
    static const particle higgs[] = {P_H_LIGHT, P_H_HEAVY, P_A, P_H_CHARGED};
    const pair_state *pair = &family->sectors[0].pair[0];
    const int64_t charges = state_table[pair->state[0]].charges + state_table[pair->state[1]].charges;
    w->annihilation = annihilation;
    w->family = family;
    w->pole_count = 0;
    for (int i = 0; i < COUNT_OF(higgs) && family->colour.multiplet[0].casimir == 0; i++) {
        const int64_t own = state_table[state_of(higgs[i])].charges;
        if (charges != own && charges != -own)
            continue;
        const double mass = annihilation->point->mass[higgs[i]];
        const double width = fmax(total_width(annihilation, higgs[i]), LEAST_WIDTH * mass);
        w->resonant[w->pole_count] = higgs[i];
        w->pole_mass[w->pole_count++] = csqrt(CMPLX(mass * mass, -mass * width));
    }
    scheme_set_annihilation_scales(annihilation, pair->mass_sum);
}

/* If one of the pair can turn into a sparticle that makes a Higgs boson with the other, the exchanged line
 * may be almost on its shell at rest. Thermal motion takes it off again, so the peak at rest must not stand
 * for all energies: such a line gets a width of the order of the temperature. */
static void broaden_exchanges(reaction *r)
{
    const double sqrt_s = initial_threshold(r), mass = fabs(r->mass[0]);
    for (reaction_line *line = r->lines; line < r->lines + r->line_count; line++) {
        if (line->channel != CHANNEL_T && line->channel != CHANNEL_U)
            continue;
        const double own = square(r->mass[line->channel]),
                     other = square(r->mass[CHANNEL_T + CHANNEL_U - line->channel]);
        const double off_shell =
            square(mass) + own - mass * (sqrt_s + (own - other) / sqrt_s) - square(line->mass);
        const double width = sqrt_s / (2 * TYPICAL_X_F);
        if (fabs(off_shell) < NEAR_SHELL * line->mass * width)
            line->width =
                fmax(line->width, width * fade_out(fabs(off_shell) / (line->mass * width), 1, NEAR_SHELL));
    }
}

/* Sets the part to which each line belongs. Returns the parts that occur, one bit each. */
static unsigned assign_lines(const s_wave *w, reaction *r, int part_of_line[REACTION_LINES_MAX])
{
    unsigned parts = 1;
    for (int i = 0; i < r->line_count; i++) {
        reaction_line *line = &r->lines[i];
        part_of_line[i] = 0;
        for (int p = 0; p < w->pole_count && line->channel == CHANNEL_S; p++)
            if (line->exchanged == w->resonant[p]) {
                line->width = fmax(line->width, LEAST_WIDTH * line->mass);
                part_of_line[i] = p + 1;
                parts |= 1U << (p + 1);
            }
    }
    return parts;
}

/* A fermion and its own antiparticle are CP-odd in the s wave, so they do not make h or H. */
static bool part_vanishes(const s_wave *w, const pair_state *pair, int part)
{
    return part > 0 && state_table[pair->state[0]].spin == SPIN_FERMION &&
           state_table[pair->state[0]].conjugate == pair->state[1] && !field_is_cp_odd(w->resonant[part - 1]);
}

/* The diagrams of one part. False if there are none. */
static bool select_part(const reaction *whole, const int *part_of_line, int part, reaction *r)
{
    memcpy(r, whole, offsetof(reaction, terms));
    r->term_count = 0;
    for (int i = 0; i < whole->term_count; i++)
        if (part_of_line[whole->terms[i].line] == part)
            r->terms[r->term_count++] = whole->terms[i];
    return r->term_count > 0;
}

/* Appends the components of one row of colour that have the given spin. Returns the new end. */
static double complex *project_spin(int spin, int helicities, const double complex *m, double complex factor,
                                    double complex *out)
{
    if (spin == SPIN_SUMMED) {
        for (int h = 0; h < helicities; h++)
            *out++ = times(factor, m[h]);
        return out;
    }
    for (int h = 0, finals = helicities / 4; h < finals; h++) {
        const double complex plus_plus = m[h], minus_minus = m[3 * finals + h];
        *out++ = times(factor * (1 / SQRT2), spin == 0 ? plus_plus + minus_minus : plus_plus - minus_minus);
        for (int mixed = 1; mixed <= 2 && spin == 1; mixed++)
            *out++ = times(factor, m[mixed * finals + h]);
    }
    return out;
}

/* Evaluates one part of a pair's amplitude, and gives each sector that has the pair its share. */
static void distribute(s_wave *w, const pair_state *pair, const reaction *r, int part, double complex factor)
{
    double complex m[COLOUR_ROWS_MAX][HELICITIES_MAX];
    const int helicities = helicity_amplitudes(r, initial_threshold(r), ANY_ANGLE, m);
    for (int i = 0; i < w->family->count; i++) {
        const sector *s = &w->family->sectors[i];
        int a = 0;
        while (a < s->count && !same_pair(s->pair[a].state, pair->state))
            a++;
        if (a == s->count || part > pole_count_of(w, s))
            continue;
        double complex *first = w->storage + w->stored, *end = first;
        for (int row = 0; row < r->colour->rows; row++)
            if (fabs(r->colour->casimir[row] - casimir_of(w, s)) < SAME_CASIMIR)
                end = project_spin(s->spin, helicities, m[row], factor, end);
        w->amplitude[i][a].part[part] = first;
        w->amplitude[i][a].count = (int)(end - first);
        w->stored += (int)(end - first);
    }
}

/* Identical Majorana fermions at rest have spin 0 and are CP-odd, and then cannot make a massless fermion and
 * its antiparticle. */
static bool helicity_forbids(const couplings *c, const int state[4])
{
    return state[0] == state[1] && is_electroweakino(state[0]) &&
           state_table[state[2]].spin == SPIN_FERMION && c->mass[field_of(state[2])] == 0 &&
           c->mass[field_of(state[3])] == 0;
}

/* sigma v = |M|^2 q/(16 pi m_1 m_2 sqrt(s)) for the final momentum q; the root of that goes into the
 * amplitude. */
static void evaluate_pair(s_wave *w, const pair_state *pair, const int final[2])
{
    couplings *c = &w->annihilation->couplings;
    const double q = pair_momentum(pair->mass_sum, c->mass[field_of(final[0])], c->mass[field_of(final[1])]);
    const int state[4] = {pair->state[0], pair->state[1], final[0], final[1]};
    reaction whole, selected;
    if (q == 0 || helicity_forbids(c, state) || !reaction_build(&whole, c, state))
        return;
    set_widths(w->annihilation, &whole);
    broaden_exchanges(&whole);

    const double identical = symmetry_factor(&whole) * (state[0] == state[1] ? 0.5 : 1);
    double complex factor = sqrt(identical * q / (16 * PI * pair->reduced_mass * square(pair->mass_sum)));
    for (int leg = 0; leg < 2; leg++)
        factor = times(factor, whole.mass[leg] < 0 ? I : 1); /* from the spinor i gamma_5 u to -gamma_5 u */

    int part_of_line[REACTION_LINES_MAX];
    const unsigned parts = assign_lines(w, &whole, part_of_line);
    if (parts == 1) {
        distribute(w, pair, &whole, 0, factor);
        return;
    }
    for (int p = 0; p <= w->pole_count; p++)
        if (parts >> p & 1 && !part_vanishes(w, pair, p) && select_part(&whole, part_of_line, p, &selected))
            distribute(w, pair, &selected, p,
                       p == 0 ? factor : times(factor, w->pole_mass[p - 1] - pair->mass_sum));
}

void s_wave_evaluate(s_wave *w, const int final[2])
{
    const sector *all = &w->family->sectors[0];
    for (int i = 0; i < w->family->count; i++)
        memset(w->amplitude[i], 0, (size_t)all->count * sizeof w->amplitude[i][0]);
    w->stored = 0;
    for (int a = 0; a < all->count; a++)
        evaluate_pair(w, &all->pair[a], final);
}

/* The rate of the channels from `first` up to `end`, at a total energy sqrt_s. */
static double rate_of(const s_wave *w, const pair_amplitude *first, const pair_amplitude *end, double sqrt_s,
                      const double complex *wave)
{
    double complex sum[COLOUR_ROWS_MAX * PAIR_HELICITIES_MAX];
    int count = 0;
    for (const pair_amplitude *amplitude = first; amplitude < end; amplitude++, wave++) {
        while (count < amplitude->count)
            sum[count++] = 0;
        for (int p = 0; p <= w->pole_count; p++) {
            if (!amplitude->part[p])
                continue;
            const double complex factor =
                p == 0 ? *wave : times(*wave, reciprocal(w->pole_mass[p - 1] - sqrt_s));
            for (int i = 0; i < amplitude->count; i++)
                sum[i] += times(factor, amplitude->part[p][i]);
        }
    }
    double rate = 0;
    for (int i = 0; i < count; i++)
        rate += norm_squared(sum[i]);
    return rate;
}

double s_wave_rate(const s_wave *w, int sector_index, double energy, const double complex *wave)
{
    const sector *s = &w->family->sectors[sector_index];
    const pair_amplitude *first = w->amplitude[sector_index];
    return rate_of(w, first, first + s->count, s->pair[0].mass_sum + energy, wave);
}

double s_wave_rate_at_rest(const s_wave *w, int sector_index, int channel)
{
    const pair_amplitude *own = &w->amplitude[sector_index][channel];
    return rate_of(w, own, own + 1, w->family->sectors[sector_index].pair[channel].mass_sum,
                   &(double complex){1});
}

void s_wave_clear_matrix(const s_wave *w, int sector_index, annihilation_matrix *gamma)
{
    const sector *s = &w->family->sectors[sector_index];
    gamma->channel_count = s->count;
    gamma->pole_count = pole_count_of(w, s);
    for (int p = 0; p < gamma->pole_count; p++)
        gamma->pole[p] = w->pole_mass[p] - s->pair[0].mass_sum;
    memset(gamma->part, 0, (size_t)entry_count(s->count) * sizeof *gamma->part);
}

/* Adds the symmetric part of weight A_a conj(A_b). */
static void add_products(const pair_amplitude *a, const pair_amplitude *b, int pole_count, double weight,
                         double complex sum[PARTS_MAX][PARTS_MAX])
{
    for (int p = 0; p <= pole_count; p++)
        for (int q = 0; q <= pole_count && a->part[p]; q++) {
            if (!b->part[q])
                continue;
            double complex product = 0;
            for (int i = 0; i < a->count; i++)
                product += times(a->part[p][i], conj(b->part[q][i]));
            sum[p][q] += weight / 2 * product;
            sum[q][p] += weight / 2 * conj(product);
        }
}

void s_wave_add_to_matrix(const s_wave *w, int sector_index, double weight, annihilation_matrix *gamma)
{
    const pair_amplitude *amplitude = w->amplitude[sector_index];
    for (int b = 0; b < gamma->channel_count; b++)
        for (int a = 0; a <= b && amplitude[b].count > 0; a++)
            add_products(&amplitude[a], &amplitude[b], gamma->pole_count, weight,
                         gamma->part[entry_of(a, b)]);
}
