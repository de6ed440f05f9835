/* From the dipole coefficients at the W mass to BR(B -> Xs gamma), at next-to-leading order in QCD and with
 * the QED terms. Masses and scales are in GeV.
 *
 * Symbols and equation numbers are those of appendix B.1 of hep-ph/0405253 ("the paper"), which follows Kagan
 * and Neubert (hep-ph/9805303). tests/observables/test_bsgamma.c reproduces the paper's SM value and its
 * table of B_ij; test_observables.c compares the ratio to the SM with SuperIso 3.4. */
#include "observables/bsgamma.h"

#include <math.h>

#include "base/constants.h"
#include "base/quadrature.h"
#include "observables/flavour.h"
#include "observables/loop_functions.h"

/* The value of m_c/m_b about which the paper expands its coefficients, Eq. (B.29). */
#define CENTRAL_SQRT_Z 0.22

/* Adds the part of f_22 and f_27, Eqs. (B.31) and (B.32), from photon energies x m_b/2 between `from` and
 * `to`, which lie on one side of the charm threshold x = 4z. With x = 4z sin^2(y) below it and 4z cosh^2(y)
 * above, G is a polynomial. */
static void add_charm_loop(bremsstrahlung *f, double z, double from, double to)
{
    if (to <= from)
        return;
    const bool open = from >= 4 * z;
    const double low = open ? acosh(sqrt(from / (4 * z))) : asin(sqrt(from / (4 * z)));
    const double high = open ? acosh(sqrt(to / (4 * z))) : asin(sqrt(to / (4 * z)));
    const gauss_rule *rule = gauss_legendre(16);
    for (int i = 0; i < rule->order; i++) {
        const double half = (high - low) / 2, y = low + half * (1 + rule->node[i]),
                     weight = half * rule->weight[i];
        const double root = open ? cosh(y) : sin(y), t = 4 * root * root, x = z * t;
        const double dx = weight * 8 * z * root * sqrt(fabs(1 - root * root));
        const double real = (open ? 2 * y * y - PI * PI / 2 : -2 * y * y) + t / 2,
                     imaginary = open ? -2 * PI * y : 0;
        const double above_cut = 1 - fmax(x, 1 - f->delta);
        f->f22 += dx * 16 / 27 * (1 - x) * above_cut * (square(real) + square(imaginary)) / square(t);
        f->f27 -= dx * 8 / 9 * z * above_cut * real;
    }
}

/* f_77, f_78 and f_88 of Eq. (B.31), with d for delta. */
static bremsstrahlung without_charm_loop(const bsgamma_inputs *in, double d)
{
    const double log_d = log(d), log_rest = log(1 - d), dilog = dilogarithm(1 - d) - PI * PI / 6;
    const double collinear = 2 * (d * (2 + d) + 4 * log_rest) * log(in->mb_over_ms);
    return (bremsstrahlung){
        .delta = d,
        .f77 = d * (10 + d - 2 * d * d / 3 + (d - 4) * log_d) / 3,
        .f78 = 8 * (dilog + d * (9.0 / 4 - d / 4 + d * d / 12 - log_d)) / 9,
        .f88 =
            (4 * dilog + 8 * log_rest + d * (7 + 3 * d - 2 * d * d / 3 - (2 + d) * log_d) - collinear) / 27,
    };
}

bremsstrahlung bremsstrahlung_at(const bsgamma_inputs *in, double delta)
{
    bremsstrahlung f = without_charm_loop(in, delta);
    const double z = square(in->sqrt_z), first = fmin(4 * z, 1 - delta), second = fmax(4 * z, 1 - delta);
    add_charm_loop(&f, z, 0, first);
    add_charm_loop(&f, z, first, second);
    add_charm_loop(&f, z, second, 1);
    return f;
}

/* The fits of Eq. (B.33). */
bremsstrahlung bremsstrahlung_of_paper(const bsgamma_inputs *in)
{
    bremsstrahlung f = without_charm_loop(in, 0.9);
    f.f22 = 0.107636 - in->sqrt_z * (0.208484 + 0.156146 * in->sqrt_z);
    f.f27 = -0.190805 + in->sqrt_z * (0.948865 - 0.787805 * in->sqrt_z);
    return f;
}

/* The Wilson coefficients at mu_b: at leading order, and the corrections to C_7 from QCD and QED. */
typedef struct {
    double c2, c7, c8, c7_next, c7_qed;
} low_coefficients;

/* The eigenvalues a_i of the anomalous dimension matrix, with their weights in C_7, C_8 and C_7^(1):
 * Eqs. (B.20), (B.21) and (B.23). */
// clang-format off
static const struct {
    double a, h, h8, e, f, g;
} modes[] = {
    {14.0 / 23,  626126.0 / 272277, 313063.0 / 363036, 4661194.0 / 816831, -17.3023, 14.8088},
    {16.0 / 23,  -56281.0 / 51730,  0,                 -8516.0 / 2217,     8.5027,   -10.8090},
    {6.0 / 23,   -3.0 / 7,          0,                 0,                  4.5508,   -0.8740},
    {-12.0 / 23, -1.0 / 14,         0,                 0,                  0.7519,   0.4218},
    {0.4086,     -0.6494,           -0.9135,           -1.9043,            2.0040,   -2.9347},
    {-0.4230,    -0.0380,           0.0873,            -0.1008,            0.7476,   0.3971},
    {-0.8994,    -0.0186,           -0.0571,           0.1216,             -0.5385,  0.1600},
    {0.1456,     -0.0057,           0.0209,            0.0183,             0.0914,   0.0225},
};

/* C_7^(em) of Eq. (B.25) is the sum of eta^(power/23) (constant + with7 C_7 + with8 C_8). */
static const struct {
    double power, constant, with7, with8;
} qed_modes[] = {
    {-35, -190.0 / 8073,      0,          0},
    {-17, -359.0 / 3105,      0,          0},
    {-12, 4276.0 / 121095,    0,          0},
    {-9,  350531.0 / 1009125, 32.0 / 75,  -32.0 / 575},
    {-7,  2.0 / 4347,         -40.0 / 69, 32.0 / 1449},
    {6,   -5956.0 / 15525,    0,          0},
    {14,  38380.0 / 169533,   0,          640.0 / 1449},
    {16,  -748.0 / 8625,      88.0 / 575, -704.0 / 1725},
};
// clang-format on

/* Runs the coefficients down to mu_b. `eta` is alpha_s(M_W)/alpha_s(mu_b), and `penguin` the top loop E(x).
 */
static low_coefficients evolve(const dipoles *c, double eta, double penguin)
{
    const double c7 = c->leading[0], c8 = c->leading[1], log_eta = log(eta);
    const double eta14 = exp(14.0 / 23 * log_eta), eta16 = exp(16.0 / 23 * log_eta),
                 eta6 = exp(6.0 / 23 * log_eta);
    low_coefficients low = {
        .c2 = (1 / square(eta6) + eta6) / 2,
        .c7 = eta16 * c7 + 8.0 / 3 * (eta14 - eta16) * c8,
        .c8 = eta14 * c8,
    };
    low.c7_next = eta * (eta16 * c->next[0] + 8.0 / 3 * (eta14 - eta16) * c->next[1]);
    low.c7_next += 37208.0 / 4761 * eta16 * (eta - 1) * c7;
    low.c7_next += eta16 * (297664.0 / 14283 - 6698884.0 / 357075 * eta) * c8;
    low.c7_next += eta14 * (256868.0 / 14283 * eta - 7164416.0 / 357075) * c8;
    for (int i = 0; i < COUNT_OF(modes); i++) {
        const double power = exp(modes[i].a * log_eta);
        low.c7 += modes[i].h * power;
        low.c8 += modes[i].h8 * power;
        low.c7_next += (modes[i].e * eta * penguin + modes[i].f + modes[i].g * eta) * power;
    }
    for (int i = 0; i < COUNT_OF(qed_modes); i++)
        low.c7_qed += exp(qed_modes[i].power / 23 * log_eta) *
                      (qed_modes[i].constant + qed_modes[i].with7 * c7 + qed_modes[i].with8 * c8);
    return low;
}

/* The square of leading + next to first order, leading^2 + 2 leading next. Where sparticles cancel the
 * leading amplitude that would turn negative, so near there a positive parabola with the same slope continues
 * it. */
static double square_to_first_order(double leading, double next)
{
    const double whole = square(leading + next), dropped = square(next);
    return whole >= 2 * dropped ? whole - dropped : square(whole) / (4 * dropped);
}

/* Eqs. (B.15) and (B.18). */
double bsgamma_from_dipoles(const dipoles *c, const sm_inputs *sm, const susy_running *run,
                            const bsgamma_inputs *in, const bremsstrahlung *f)
{
    const double alpha_s = appendix_alpha_s(sm, in->mu_b), a = alpha_s / PI;
    const double penguin = loop_function(LOOP_E, run->mt_mw_squared / square(APPENDIX_MW));
    const low_coefficients low = evolve(c, run->alpha_s_mw / alpha_s, penguin);

    /* The semileptonic decay, Eqs. (B.17) and (B.26). Its QCD correction is taken at m_b whatever mu_b is, as
     * the paper's table of B_ij is, in spite of its caption. */
    const double z0 = square(in->sqrt_z0), charm_shift = in->sqrt_z - CENTRAL_SQRT_Z;
    const double phase_space = 1 - 8 * z0 + z0 * z0 * (8 * z0 - z0 * z0 - 12 * log(z0));
    const double semileptonic_qcd = appendix_alpha_s(sm, in->mb) / (2 * PI) * (3.672 - 4.14 * charm_shift);
    const double semileptonic_qed = 2 * a * log(APPENDIX_MW / in->mu_b);

    /* The parts of k_77, k_27 and k_78 without a hard gluon, Eqs. (B.27) and (B.30). The Sudakov
     * factor of Eq. (B.28) multiplies them. */
    const double r2 = -4.987 + 12.78 * charm_shift, r7 = -10.0 / 3 - 8 * PI * PI / 9,
                 r8 = 44.0 / 9 - 8 * PI * PI / 27;
    const double scale_log = log(in->mb / in->mu_b), hadronic = in->lambda_2 / square(in->mb);
    const double k77 = 1 + a / 2 * (r7 + 32.0 / 3 * scale_log - 16.0 / 3) + semileptonic_qcd +
                       6 * hadronic * (square(square(1 - z0)) / phase_space - 1);
    const double k27 = a / 2 * (r2 + 416.0 / 81 * scale_log) - hadronic / (9 * z0);
    const double k78 = a / 2 * (r8 - 32.0 / 9 * scale_log);
    const double qed = ALPHA_THOMSON / alpha_s * (2 * low.c7_qed - semileptonic_qed * low.c7);
    const double next = k27 * low.c2 + k78 * low.c8 + a / 2 * low.c7_next + qed;
    const double soft = k77 * square_to_first_order(low.c7, next / (2 * k77));
    const double sudakov = exp(-2 * a / 3 * log(f->delta) * (log(f->delta) + 3.5));

    const double hard = low.c2 * (f->f22 * low.c2 + f->f27 * (low.c7 - low.c8 / 3)) +
                        low.c7 * (f->f77 * low.c7 + f->f78 * low.c8) + f->f88 * square(low.c8);
    return 6 * ALPHA_THOMSON / (PI * phase_space) * in->ckm * in->semileptonic * (sudakov * soft + a * hard);
}

static bremsstrahlung above(double photon_cut)
{
    return bremsstrahlung_at(&appendix_inputs, 1 - 2 * photon_cut / appendix_inputs.mb);
}

/* GeV. Today's prediction and measurement refer to the first; the second is the paper's delta = 0.9. */
#define USUAL_PHOTON_CUT 1.6
#define PAPER_PHOTON_CUT 0.24
static const measurement sm_today = {3.40e-4, 0.17e-4, "Misiak, Rehman and Steinhauser, arXiv:2002.01548"};
static const measurement measured = {3.49e-4, 0.19e-4, "HFLAV"};

branching bsgamma(const mssm *m, const susy_running *run, bool paper, double photon_cut)
{
    const bsgamma_inputs *in = &appendix_inputs;
    const bremsstrahlung f =
        paper && photon_cut == PAPER_PHOTON_CUT ? bremsstrahlung_of_paper(in) : above(photon_cut);
    const dipoles full = dipoles_of_mssm(m, run), sm = dipoles_of_sm(run);
    const branching result = {bsgamma_from_dipoles(&full, &m->sm, run, in, &f),
                              bsgamma_from_dipoles(&sm, &m->sm, run, in, &f)};
    if (paper)
        return result;

    double sm_at_usual_cut = result.sm;
    if (photon_cut != USUAL_PHOTON_CUT) {
        const bremsstrahlung usual = above(USUAL_PHOTON_CUT);
        sm_at_usual_cut = bsgamma_from_dipoles(&sm, &m->sm, run, in, &usual);
    }
    const double today = sm_today.value;
    return (branching){today * (result.value / sm_at_usual_cut), today * (result.sm / sm_at_usual_cut)};
}

omegah_status observe_bsgamma(const mssm *m, const observable_options *options, prediction *out,
                              note_list *notes, omegah_error *err)
{
    (void)notes;
    const double usual = options->paper ? PAPER_PHOTON_CUT : USUAL_PHOTON_CUT;
    const double cut = options->photon_cut != 0 ? options->photon_cut : usual;
    if (!(cut >= PHOTON_CUT_MIN && cut <= PHOTON_CUT_MAX))
        return fail(err, OMEGAH_USAGE, "the photon energy cut is %g GeV; it must lie between %g and %g", cut,
                    PHOTON_CUT_MIN, PHOTON_CUT_MAX);
    susy_running run;
    const omegah_status status = flavour_running(m, &run, err);
    if (!status)
        *out = flavour_prediction(bsgamma(m, &run, options->paper, cut), sm_today,
                                  !options->paper && cut == usual ? measured : (measurement){0});
    return status;
}
