/* The matrix Z = -w' w^-1 is carried inwards from where only the Coulomb tails are left. Unlike the solutions
 * themselves it stays bounded in closed channels, however heavy. The method is the improved log-derivative
 * one of Manolopoulos, J. Chem. Phys. 85 (1986) 6425, which is of fourth order: in each interval the diagonal
 * of the potential at the midpoint is solved exactly, and the rest acts as three kicks with Simpson's
 * weights. */
#include "sommerfeld/schroedinger.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "sommerfeld/coulomb.h"
#include "sommerfeld/propagate.h"

/* The grid's ends, in screening lengths and in the shortest length of the problem. What lies beyond either
 * changes the wave at the origin by about 1e-5. */
#define OUTER_RADIUS 13.0
#define INNER_RADIUS 1e-6

/* An interval is at most RELATIVE_STEP of its radius where the potential is strong, and PHASE_STEP over the
 * largest momentum. SMALLEST_STEP of its radius bounds the work for any masses. */
#define RELATIVE_STEP 0.14
#define PHASE_STEP 0.5
#define SMALLEST_STEP 0.005

/* The method's error is of this order in the step. */
#define ERROR_ORDER 5

/* A closed wave does not oscillate, so it counts as an open one with only this part of its energy. */
#define CLOSED_SHARE 0.01

/* Where Im(k) r exceeds this, a wave has died out: what lies further out changes Z at the origin
 * by exp(-18). */
#define DIED_OUT 9.0

/* k r at the outer radius for a charged pair exactly at its threshold, where eta would be infinite. */
#define THRESHOLD_RHO 1e-8

struct schroedinger {
    coupled_channels problem;
    double scale[ENTRIES_MAX]; /* sqrt(2 mu_a 2 mu_b) */
    double bohr;               /* see momentum_scales */
    double outer_radius;
    int interval_count;
    double *intervals; /* as in propagate.h */
};

/* W_ab = sqrt(2 mu_a) V_ab sqrt(2 mu_b) */
static void scaled_potential(const schroedinger *equation, double r, double *w)
{
    const coupled_channels *problem = &equation->problem;
    problem->short_range(problem->context, r, w);
    for (int b = 0, i = 0; b < problem->count; b++) {
        w[entry_of(b, b)] += problem->coulomb[b] / r;
        for (int a = 0; a <= b; a++, i++)
            w[i] *= equation->scale[i];
    }
}

/* The momenta that the grid must resolve. */
typedef struct {
    double screening;
    double bohr, coulomb_bohr; /* the largest r W near the origin, and far from it */
    double wave;               /* in any channel, open or closed */
    double coulomb_wave;       /* in an open channel whose potential is not screened */
} momentum_scales;

static momentum_scales scales_of(const schroedinger *equation, double top_energy)
{
    const coupled_channels *problem = &equation->problem;
    const double r = INNER_RADIUS / problem->screening;
    double w[ENTRIES_MAX];
    scaled_potential(equation, r, w);
    momentum_scales scales = {problem->screening, problem->screening, 0, problem->screening, 0};
    for (int a = 0; a < problem->count; a++) {
        double row = 0;
        for (int b = 0; b < problem->count; b++)
            row += square(r * w[entry_of(a, b)]);
        const double twice_mass = 2 * problem->reduced_mass[a];
        const double energy = fmax(CLOSED_SHARE * problem->threshold[a], top_energy - problem->threshold[a]);
        scales.bohr = fmax(scales.bohr, sqrt(row));
        scales.coulomb_bohr = fmax(scales.coulomb_bohr, twice_mass * fabs(problem->coulomb[a]));
        scales.wave = fmax(scales.wave, sqrt(twice_mass * energy));
        if (problem->coulomb[a] != 0 && top_energy > problem->threshold[a])
            scales.coulomb_wave =
                fmax(scales.coulomb_wave, sqrt(twice_mass * (top_energy - problem->threshold[a])));
    }
    return scales;
}

/* The inner end of the interval that starts at r. Steps grow where they matter less: near the origin, where
 * the potential has little room to act, and far out, where it is screened. */
static double next_radius(const momentum_scales *scales, double coarseness, double r)
{
    const double screened =
        exp(-scales->screening * r / ERROR_ORDER) * fmax(scales->wave, sqrt(scales->bohr / r));
    const double momentum = fmax(screened, sqrt(square(scales->coulomb_wave) + scales->coulomb_bohr / r));
    const double room = fmax(scales->bohr, scales->wave) * r;
    const double relative = room < 1 ? RELATIVE_STEP * pow(room, -1.0 / (ERROR_ORDER + 2)) : RELATIVE_STEP;
    return r / (1 + fmax(coarseness * fmin(relative, PHASE_STEP / (momentum * r)), SMALLEST_STEP));
}

/* Adds Simpson's weight at an end of the interval, times W there less the interval's reference, to a kick. */
static void add_end_kick(int n, const double *interval, const double *w, double *kick)
{
    const double weight = interval[INTERVAL_HALF_WIDTH] / 3;
    for (int i = 0; i < entry_count(n); i++)
        kick[i] += weight * w[i];
    for (int a = 0; a < n; a++)
        kick[entry_of(a, a)] -= weight * interval[INTERVAL_REFERENCE + a];
}

/* Sets the reference and the middle kick from W at the midpoint. */
static void fill_middle(int n, const double *w, double *interval)
{
    const double h = interval[INTERVAL_HALF_WIDTH];
    double rest[CHANNELS_MAX][CHANNELS_MAX], *kick = interval + interval_kick(n, 1);
    for (int b = 0; b < n; b++) {
        for (int a = 0; a < b; a++)
            rest[a][b] = rest[b][a] = *w++;
        rest[b][b] = 0;
        interval[INTERVAL_REFERENCE + b] = *w++;
    }
    for (int b = 0; b < n; b++)
        for (int a = 0; a <= b; a++) {
            double squared = 0;
            for (int c = 0; c < n; c++)
                squared += rest[a][c] * rest[b][c];
            *kick++ = h * (4.0 / 3 * rest[a][b] + 2.0 / 9 * h * h * squared);
        }
}

/* The kick at the inner end of each interval is merged into that at the outer end of the next. */
static void fill_interval(const schroedinger *equation, int index, double outer, double inner)
{
    const int n = equation->problem.count;
    double w[ENTRIES_MAX], *interval = equation->intervals + (size_t)index * interval_length(n);
    interval[INTERVAL_HALF_WIDTH] = (outer - inner) / 2;
    scaled_potential(equation, (outer + inner) / 2, w);
    fill_middle(n, w, interval);

    double *kick = memset(interval + interval_kick(n, 0), 0, entry_count(n) * sizeof *kick);
    scaled_potential(equation, outer, w);
    add_end_kick(n, interval, w, kick);
    if (index > 0)
        add_end_kick(n, interval - interval_length(n), w, kick);
}

/* False if memory runs out. */
static bool lay_grid(schroedinger *equation, const momentum_scales *scales, double coarseness)
{
    enum { USUAL_INTERVALS = 64 };
    const size_t size = interval_length(equation->problem.count) * sizeof *equation->intervals;
    const double innermost = INNER_RADIUS / fmax(scales->bohr, scales->wave);
    double r = equation->outer_radius = OUTER_RADIUS / scales->screening;
    for (int capacity = 0; r > innermost;) {
        if (equation->interval_count == capacity) {
            capacity = 2 * capacity + USUAL_INTERVALS;
            double *grown = realloc(equation->intervals, capacity * size);
            if (!grown)
                return false;
            equation->intervals = grown;
        }
        const double inner = next_radius(scales, coarseness, r);
        fill_interval(equation, equation->interval_count++, r, inner);
        r = inner;
    }
    return true;
}

schroedinger *schroedinger_new(const coupled_channels *problem, double top_energy, double coarseness)
{
    schroedinger *equation = calloc(1, sizeof *equation);
    if (!equation)
        return NULL;
    equation->problem = *problem;
    for (int b = 0; b < problem->count; b++)
        for (int a = 0; a <= b; a++)
            equation->scale[entry_of(a, b)] = 2 * sqrt(problem->reduced_mass[a] * problem->reduced_mass[b]);
    const momentum_scales scales = scales_of(equation, top_energy);
    equation->bohr = scales.bohr;
    if (lay_grid(equation, &scales, coarseness))
        return equation;
    schroedinger_free(equation);
    return NULL;
}

void schroedinger_free(schroedinger *equation)
{
    if (equation)
        free(equation->intervals);
    free(equation);
}

static double complex momentum_squared(const coupled_channels *problem, int a, double complex energy)
{
    return 2 * problem->reduced_mass[a] * (energy - problem->threshold[a]);
}

/* w'/w of the outgoing wave with momentum k in channel a, at a radius where only its Coulomb force
 * is left. */
static double complex outgoing_log_derivative(const coupled_channels *problem, int a, double complex k,
                                              double r)
{
    const double bohr = problem->reduced_mass[a] * problem->coulomb[a];
    if (bohr == 0 || (cimag(k) * r > DIED_OUT && cimag(k) > 2 * fabs(bohr)))
        return CMPLX(-cimag(k), creal(k));
    if (norm_squared(k * r) < square(THRESHOLD_RHO))
        k = THRESHOLD_RHO / r;
    return times(k, coulomb_log_derivative(bohr * reciprocal(k), k * r));
}

/* Sets the energies of `p`, and the momenta `k`. Unused lanes repeat the last energy. Returns the least
 * Im k. */
static double set_energies(const coupled_channels *problem, int count, const double complex *energy,
                           propagation *p, complex_batch *k)
{
    double least_damping = HUGE_VAL;
    p->channel_count = problem->count;
    p->energy_count = count;
    for (int a = 0; a < problem->count; a++) {
        double largest = 0;
        for (int i = 0; i < BATCH; i++) {
            const double complex k_squared = momentum_squared(problem, a, energy[i < count ? i : count - 1]);
            batch_set(&p->k_squared[a], i, k_squared);
            batch_set(&k[a], i, i < count ? upper_root(k_squared) : batch_get(&k[a], i - 1));
            largest = norm_squared(k_squared) > largest ? norm_squared(k_squared) : largest;
            least_damping = k[a].im[i] < least_damping ? k[a].im[i] : least_damping;
        }
        p->largest_k_squared[a] = sqrt(largest);
    }
    return least_damping;
}

/* Sets Z of the outgoing waves where the propagation starts: as far in as all of them have died out. */
static void set_start(const schroedinger *equation, double least_damping, const complex_batch *k,
                      propagation *p)
{
    const int n = p->channel_count, length = interval_length(n);
    double r = equation->outer_radius;
    p->intervals = equation->intervals;
    p->end = p->intervals + (size_t)equation->interval_count * length;
    while (least_damping > equation->bohr && p->intervals + length < p->end &&
           least_damping * (r - 2 * p->intervals[INTERVAL_HALF_WIDTH]) > DIED_OUT) {
        r -= 2 * p->intervals[INTERVAL_HALF_WIDTH];
        p->intervals += length;
    }
    memset(p->z, 0, entry_count(n) * sizeof *p->z);
    for (int a = 0; a < n; a++) {
        double complex value = 0;
        for (int i = 0; i < BATCH; i++) {
            if (i < p->energy_count)
                value = -outgoing_log_derivative(&equation->problem, a, batch_get(&k[a], i), r);
            batch_set(&p->z[entry_of(a, a)], i, value);
        }
    }
}

static void propagate_with(instruction_set isa, const propagation *p)
{
    void (*propagate)(const propagation *) = propagate_portable;
#ifdef __x86_64__
    if (isa != ISA_PORTABLE)
        propagate = isa == ISA_AVX512 ? propagate_avx512 : propagate_avx2;
#else
    (void)isa;
#endif
    propagate(p);
}

void schroedinger_response(const schroedinger *equation, instruction_set isa, int count,
                           const double complex *energy, complex_batch *response)
{
    propagation p;
    complex_batch k[CHANNELS_MAX];
    p.z = response;
    p.row = NULL;
    set_start(equation, set_energies(&equation->problem, count, energy, &p, k), k, &p);
    propagate_with(isa, &p);
    for (int b = 0; b < p.channel_count; b++)
        for (int a = 0; a <= b; a++, response++)
            for (int i = 0; i < BATCH; i++) {
                response->re[i] = (a == b ? k[a].im[i] : 0) - response->re[i];
                response->im[i] = (a == b ? -k[a].re[i] : 0) - response->im[i];
            }
}

void schroedinger_wave(const schroedinger *equation, double energy, int incoming,
                       double complex wave[CHANNELS_MAX])
{
    complex_batch k[CHANNELS_MAX], z[ENTRIES_MAX], row[CHANNELS_MAX] = {{{0}, {0}}};
    propagation p = {.z = z, .row = row};
    set_energies(&equation->problem, 1, &(double complex){energy}, &p, k);
    set_start(equation, 0, k, &p);

    /* By reciprocity, this is the amplitude with which a source at the origin radiates into that channel. */
    const double flux = fmax(0, -z[entry_of(incoming, incoming)].im[0]);
    row[incoming].re[0] = sqrt(flux / k[incoming].re[0]);
    propagate_portable(&p);
    for (int a = 0; a < p.channel_count; a++)
        wave[a] = batch_get(&row[a], 0);
}
