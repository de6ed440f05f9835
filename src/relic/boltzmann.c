/* Solves the equation of relic/boltzmann.h (hep-ph/0405253, section 2), in t = ln x and with masses in GeV.
 * Y is followed step by step while inverse reactions matter; after that 1/Y gains the integral of A dx.
 * relic_thermal holds the result against a Runge-Kutta solution. */
#include "relic/boltzmann.h"
#include "base/constants.h"
#include "base/quadrature.h"

#define LOG_STEP (0.69314718055994531 / STEPS_PER_OCTAVE)
#define OMEGA_PER_ABUNDANCE 2.742e8 /* Omega h^2 over m Y, in 1/GeV: the paper's eq. (2.3) */
#define FREEZE_OUT_DELTA 1.5        /* Y/Y_eq - 1 where the paper's darkOmegaFO leaves equilibrium */

/* Y forgets the error of starting at X_f1 only if Y_eq falls fast there. Below this x it starts from x_first.
 */
#define EARLY_DEPARTURE 8.0

/* The plasma is followed this much further in t than <sigma v>: for a heavy LSP the QCD transition lies
 * there. */
#define TAIL_LENGTH 4.0

/* The step in x while Y leaves equilibrium, and its limit in t where x is small. Extrapolated, they give
 * 1e-5.
 */
#define STEP_IN_X 0.15
#define STEP_IN_T 0.02

/* Inverse reactions, which go as (Y_eq/Y)^2, are dropped once Y_eq/Y is below this. */
#define DECOUPLED 2e-3

/* X_f2 is where Y/Y_eq has reached this. */
#define X_F2_RATIO 10.0

/* Steps in the late integral lengthen once the integrand is below this part of the sum so far. They grow with
 * the fourth root, which keeps the error of each the same. */
#define LATE_SHARE 0.1
#define LONGEST_STEP (4 * LOG_STEP)

/* Where every channel closes, <sigma v> falls to rounding noise. It may fall by no more than this factor from
 * one temperature to the next, and not below this value in GeV^-2, so that its logarithm can be interpolated.
 */
#define STEEPEST_FALL 1e-3
#define LEAST_SIGMA_V 1e-80

/* The step in t for the slope of Y_eq, and the accuracy of the condition that defines X_f1. */
#define SLOPE_STEP 1e-4
#define DEPARTURE_ACCURACY 1e-7

/* The number of temperatures that each interpolation uses. */
enum { STENCIL = 6 };

void boltzmann_prepare(boltzmann_equation *e, const thermal_table *table, const dof_table *dof)
{
    e->dof = dof;
    e->mass = table->mass;
    e->log_mass = log(table->mass);
    e->log_x_first = log(table->x_first);
    e->count = table->count;

    double previous = LEAST_SIGMA_V / STEEPEST_FALL;
    for (int j = 0; j < table->count; j++) {
        previous = fmax(table->sigma_v[j], fmax(STEEPEST_FALL * previous, LEAST_SIGMA_V));
        e->log_sigma_v[j] = log(previous);
        e->log_equilibrium[j] = log(table->equilibrium[j]);
    }
}

static double log_x_last(const boltzmann_equation *e)
{
    return e->log_x_first + (e->count - 1) * LOG_STEP;
}

/* Lagrange weights for the STENCIL points from the index returned. */
static int stencil_at(const boltzmann_equation *e, double t, double weight[STENCIL])
{
    const double wanted = (t - e->log_x_first) * (1 / LOG_STEP),
                 place = wanted < e->count - 1 ? wanted : e->count - 1;
    int first = (int)place - STENCIL / 2 + 1;
    first = first < 0 ? 0 : first > e->count - STENCIL ? e->count - STENCIL : first;
    const double z = place - first, low = z * (z - 1), middle = (z - 2) * (z - 3), high = (z - 4) * (z - 5);
    weight[0] = -1.0 / 120 * (z - 1) * (middle * high);
    weight[1] = 1.0 / 24 * z * (middle * high);
    weight[2] = -1.0 / 12 * (z - 3) * (low * high);
    weight[3] = 1.0 / 12 * (z - 2) * (low * high);
    weight[4] = -1.0 / 24 * (z - 5) * (low * middle);
    weight[5] = 1.0 / 120 * (z - 4) * (low * middle);
    return first;
}

static double interpolate(const double *value, const double weight[STENCIL])
{
    return (weight[0] * value[0] + weight[1] * value[1]) + (weight[2] * value[2] + weight[3] * value[3]) +
           (weight[4] * value[4] + weight[5] * value[5]);
}

typedef struct {
    double rate;            /* x A: the coefficient of the equation in t */
    double log_equilibrium; /* of Y_eq h_eff */
    dof_values plasma;
} coefficients;

/* x^2 A over <sigma v>. */
static double expansion_factor(const boltzmann_equation *e, const dof_values *plasma)
{
    return sqrt(PI / 45) * PLANCK_MASS * e->mass * plasma->sqrt_g_star;
}

static double log_sigma_v_at(const boltzmann_equation *e, double t)
{
    double weight[STENCIL];
    const int first = stencil_at(e, t, weight);
    return interpolate(e->log_sigma_v + first, weight);
}

/* x A alone. */
static double rate_at(const boltzmann_equation *e, double t)
{
    const dof_values plasma = dof_at_log(e->dof, e->log_mass - t);
    return exp(log_sigma_v_at(e, t) - t) * expansion_factor(e, &plasma);
}

static coefficients coefficients_at(const boltzmann_equation *e, double t)
{
    double weight[STENCIL];
    const int first = stencil_at(e, t, weight);
    coefficients c = {.log_equilibrium = interpolate(e->log_equilibrium + first, weight) - exp(t),
                      .plasma = dof_at_log(e->dof, e->log_mass - t)};
    c.rate = exp(interpolate(e->log_sigma_v + first, weight) - t) * expansion_factor(e, &c.plasma);
    return c;
}

double boltzmann_sigma_v(const boltzmann_equation *e, double x)
{
    return exp(log_sigma_v_at(e, log(x)));
}

static double y_equilibrium(const coefficients *c)
{
    return exp(c->log_equilibrium) / c->plasma.h_eff;
}

/* ln[A Y_eq^2/(-Y_eq')], which is -ln[delta (delta + 2)] while Y follows Y_eq. Where the plasma's entropy
 * drops, Y_eq may stand still with no reaction at all; that must not pass for equilibrium. */
static double log_coupling(const boltzmann_equation *e, double t)
{
    const coefficients c = coefficients_at(e, t);
    const double fall = (c.log_equilibrium - coefficients_at(e, t + SLOPE_STEP).log_equilibrium) / SLOPE_STEP;
    return log(c.rate / (c.plasma.h_eff * fmax(fall - c.plasma.dlnh_dlnt, fall / 2))) + c.log_equilibrium;
}

static double log_departure(const boltzmann_equation *e, double delta)
{
    const double target = -log(delta * (delta + 2));
    double low = e->log_x_first, at_low = log_coupling(e, low) - target;
    if (at_low <= 0)
        return low;
    double high = low, at_high = at_low;
    while (at_high > 0) { /* ends, since Y_eq falls like e^-x */
        low = high;
        at_low = at_high;
        high += 2 * LOG_STEP;
        at_high = log_coupling(e, high) - target;
    }
    /* The function is nearly linear, so the secant method converges within a few steps. */
    for (int i = 0; i < 20 && fabs(at_high) > DEPARTURE_ACCURACY && at_high != at_low; i++) {
        const double next = fmax(high - at_high * (high - low) / (at_high - at_low), e->log_x_first);
        low = high;
        at_low = at_high;
        high = next;
        at_high = log_coupling(e, high) - target;
    }
    return high;
}

double boltzmann_departure(const boltzmann_equation *e, double delta)
{
    return exp(log_departure(e, delta));
}

/* The integral of A dx from t to `end`, which may be infinite. */
static double annihilation_integral(const boltzmann_equation *e, double t, double end)
{
    const gauss_rule *gauss = gauss_legendre(2);
    const double last = fmax(t, isinf(end) ? log_x_last(e) + TAIL_LENGTH : end);
    double sum = 0, length = LOG_STEP;
    while (t < last) {
        const double step = length < last - t ? length : last - t;
        const double mean = (rate_at(e, t + step / 2 * (1 + gauss->node[0])) +
                             rate_at(e, t + step / 2 * (1 + gauss->node[1]))) /
                            2;
        sum += step * mean;
        t = step < last - t ? t + step : last;
        if (mean < LATE_SHARE * sum)
            length = fmin(LONGEST_STEP, LOG_STEP * sqrt(sqrt(LATE_SHARE * sum / mean)));
        else
            length = LOG_STEP;
    }
    return isinf(end) ? sum + rate_at(e, last)
                      : sum; /* with a constant <sigma v> and plasma, x A falls as 1/x */
}

typedef struct {
    double rate, y_equilibrium;
} equation_point;

static equation_point point_at(const boltzmann_equation *e, double t)
{
    const coefficients c = coefficients_at(e, t);
    return (equation_point){c.rate, y_equilibrium(&c)};
}

/* The implicit trapezoidal rule, which is stable however stiff the equation. Its step is a quadratic. */
static double implicit_step(double y, double step, equation_point from, equation_point to)
{
    const double a = step / 2 * to.rate;
    const double known =
        y + step / 2 * from.rate * (square(from.y_equilibrium) - y * y) + a * square(to.y_equilibrium);
    return 2 * known / (1 + sqrt(1 + 4 * a * known));
}

typedef struct {
    double t, y, error;
    double x_start, x_f1, x_f2;
} trajectory;

/* From equilibrium to `end`, or until the inverse reactions stop mattering. Two runs, one with double steps,
 * are extrapolated to fourth order. */
static trajectory follow(const boltzmann_equation *e, double end)
{
    trajectory run = {.t = log_departure(e, START_DELTA)};
    run.x_f1 = run.x_f2 = exp(run.t);
    if (run.x_f1 < EARLY_DEPARTURE)
        run.t = e->log_x_first;
    equation_point from = point_at(e, run.t);
    double fine = from.y_equilibrium * (run.t > e->log_x_first ? 1 + START_DELTA : 1), coarse = fine;
    run.x_start = exp(run.t);
    while (run.t < end && from.y_equilibrium > DECOUPLED * fine) {
        const double step = fmin(fmin(STEP_IN_X / exp(run.t), STEP_IN_T), (end - run.t) / 2);
        const equation_point middle = point_at(e, run.t + step), to = point_at(e, run.t + 2 * step);
        const double before = fine / from.y_equilibrium;
        fine = implicit_step(implicit_step(fine, step, from, middle), step, middle, to);
        coarse = implicit_step(coarse, 2 * step, from, to);
        const double after = fine / to.y_equilibrium;
        if (before < X_F2_RATIO && after >= X_F2_RATIO)
            run.x_f2 = exp(run.t + 2 * step * log(X_F2_RATIO / before) / log(after / before));
        run.t = 2 * step < end - run.t ? run.t + 2 * step : end;
        from = to;
    }
    run.y = fine + (fine - coarse) / 3;
    run.error = fabs(run.y - fine) / fine / 10; /* extrapolation leaves under a tenth of what it removes */
    return run;
}

static double omega_from(const boltzmann_equation *e, double t, double y)
{
    return OMEGA_PER_ABUNDANCE * e->mass / (1 / y + annihilation_integral(e, t, INFINITY));
}

boltzmann_solution boltzmann_solve(const boltzmann_equation *e)
{
    const trajectory run = follow(e, INFINITY);
    return (boltzmann_solution){omega_from(e, run.t, run.y), (run.x_f1 + run.x_f2) / 2, run.error};
}

boltzmann_solution boltzmann_freeze_out(const boltzmann_equation *e)
{
    const double t = log_departure(e, FREEZE_OUT_DELTA);
    const double y = point_at(e, t).y_equilibrium * (t > e->log_x_first ? 1 + FREEZE_OUT_DELTA : 1);
    return (boltzmann_solution){omega_from(e, t, y), exp(t), 0};
}

boltzmann_solution boltzmann_solve_by(const boltzmann_equation *equation, bool freeze_out)
{
    boltzmann_solution full = boltzmann_solve(equation);
    if (!freeze_out)
        return full;
    boltzmann_solution approximate = boltzmann_freeze_out(equation);
    approximate.error = full.error + fabs(full.omega_h2 / approximate.omega_h2 - 1);
    return approximate;
}

void boltzmann_weights(const boltzmann_equation *e, double x_f, double weight[TEMPERATURES_MAX])
{
    const double start = (log(x_f) - e->log_x_first) / LOG_STEP;
    for (int j = 0; j < e->count; j++) {
        /* The part of the point's triangle in the trapezoidal rule that lies beyond x_f. */
        const double d = j - start < -1 ? -1 : j - start > 1 ? 1 : j - start;
        const double part = d < 0 ? square(1 + d) / 2 : 1 - square(1 - d) / 2;
        weight[j] = 0;
        if (part == 0)
            continue;
        const double t = e->log_x_first + j * LOG_STEP;
        const dof_values plasma = dof_at_log(e->dof, e->log_mass - t);
        weight[j] =
            exp(-t) * expansion_factor(e, &plasma) * (j < e->count - 1 ? part * LOG_STEP : 1 + LOG_STEP / 2);
    }
}

boltzmann_state boltzmann_state_at(const boltzmann_equation *e, double x)
{
    const double t = log(x);
    const coefficients c = coefficients_at(e, t);
    const trajectory run = follow(e, t);
    boltzmann_state state = {.y_equilibrium = y_equilibrium(&c)};
    if (x < run.x_start)
        state.y = state.y_equilibrium * sqrt(1 + exp(-log_coupling(e, t)));
    else
        state.y = 1 / (1 / run.y + annihilation_integral(e, run.t, t));
    return state;
}
