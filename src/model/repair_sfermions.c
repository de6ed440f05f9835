/* The pairing of the stop, sbottom and stau masses with their rows, and the sign of their mixing angle.
 * Squared masses are in GeV^2.
 *
 * Masses and mixing imply the matrix of squared masses in the left-right basis. At tree level
 * (hep-ph/0311123)
 *
 *   LL = m_L^2 + m_f^2 + (T_3 - Q sin^2(theta_W)) M_Z^2 cos(2 beta)
 *   RR = m_R^2 + m_f^2 + Q sin^2(theta_W) M_Z^2 cos(2 beta)
 *   LR = m_f (A - mu cot(beta)) for the stop, and m_f (A - mu tan(beta)) otherwise.
 *
 * Exchanging the rows exchanges LL with RR and reverses LR. The two members of a doublet share m_L and most
 * of its loops, so the difference of their LL entries is the sharpest test, and they are judged together.
 * A matrix that is transposed, or follows the other convention for mu and A, reverses LR alone. */
#include "model/repair.h"

#include "base/constants.h"

/* What loops change in LL - RR and in LL + RR, as shares of the pair's mean squared mass and of the heaviest
 * squared mass that runs in them. */
#define SPLITTING_SHARE 0.03
#define SUM_SHARE 0.12
#define HEAVY_SHARE 0.01

/* What loops change in the SU(2) relation, as a share of LL; for squarks the top's Yukawa coupling adds to
 * it. */
#define SU2_SHARE_SLEPTONS 0.002
#define SU2_SHARE_SQUARKS 0.03

/* What loops and the running of m_f change in LR, as a share of it; and a floor in GeV^2 for every entry. */
#define MIXING_SHARE 0.3
#define LOOP_FLOOR 200.0

/* The share of the gluino mass that its loop adds to the error of a squark's A. */
#define GLUINO_SHARE 0.15

/* The running masses of the top and the bottom near 1 TeV, over m(m); good to the share above. */
#define TOP_RUNNING 0.88
#define BOTTOM_RUNNING 0.6

/* Beyond this Delta m_b, the sbottoms' LR depends too much on whether the generator resummed it to be
 * evidence. */
#define DELTA_MB_MAX 0.6

const pair_labels third_generation[PAIR_COUNT] = {[STOPS] = {"STOPMIX", "USQMIX", P_ST_1, P_ST_2},
                                                  [SBOTTOMS] = {"SBOTMIX", "DSQMIX", P_SB_1, P_SB_2},
                                                  [STAUS] = {"STAUMIX", "SELMIX", P_STAU_1, P_STAU_2}};

typedef struct {
    const pair_labels *labels;
    double (*rows)[2];
    double fermion, isospin, charge; /* m_f, T_3 and Q */
    double soft_left, soft_right;    /* squared */
    double mixing, mixing_loops;     /* LR at tree level, and what loops of gauginos add to its error */
    double trilinear;                /* the part of LR that is due to A */
    double heaviest;                 /* squared mass in its loops */
    double logarithm; /* by which its loops grow; 1 for soft masses at the scale of the stops */
} sfermion_pair;

/* A third-generation soft mass squared, from MSOFT or SLHA2's matrix; NaN if it is missing or was set. */
static double soft_mass2(const reader *r, const block_numbers *msoft, int index, const char *slha2)
{
    if (msoft->given[index])
        return msoft->line[index] > 0 ? msoft->value[index] * fabs(msoft->value[index]) : NAN;
    slha_key key = slha_key_of(slha2, 2, 3, 3);
    key.scale = r->scale;
    double value = NAN;
    slha_optional_number(r->doc, key, &value, NULL);
    return value;
}

static double implied(const mssm *m, const sfermion_pair *p, bool exchanged, int i, int j)
{
    return sfermion_matrix(m, (const double(*)[2])p->rows, exchanged ? p->labels->heavy : p->labels->light,
                           exchanged ? p->labels->light : p->labels->heavy, i, j);
}

/* M_Z^2 cos(2 beta). */
static double d_term(const mssm *m)
{
    return square(m->sm.mz) * (1 - square(m->tan_beta)) / (1 + square(m->tan_beta));
}

/* LL less what breaks SU(2) at tree level, which leaves m_L^2 and its loops. */
static double doublet_mass2(const mssm *m, const sfermion_pair *p, bool exchanged)
{
    return implied(m, p, exchanged, 0, 0) - square(p->fermion) -
           (p->isospin - p->charge * square(m->sm.sin_theta_w)) * d_term(m);
}

static double splitting_error(const mssm *m, const sfermion_pair *p)
{
    const double mean = (square(m->mass[p->labels->light]) + square(m->mass[p->labels->heavy])) / 2;
    return LOOP_FLOOR + p->logarithm * (SPLITTING_SHARE * mean + HEAVY_SHARE * p->heaviest);
}

/* If the angle lacks the loops, as SOFTSUSY's does, they leak into every entry of a mixed pair. */
static double angle_error(const mssm *m, const sfermion_pair *p)
{
    return fabs(p->rows[0][0] * p->rows[0][1]) * splitting_error(m, p);
}

static double mixing_misfit(const mssm *m, const sfermion_pair *p, bool exchanged)
{
    return misfit_of(implied(m, p, exchanged, 0, 1) - p->mixing,
                     LOOP_FLOOR + MIXING_SHARE * fabs(p->mixing) + p->mixing_loops + angle_error(m, p) / 4);
}

static double pair_misfit(const mssm *m, const sfermion_pair *p, bool exchanged)
{
    const double left = doublet_mass2(m, p, exchanged) - p->soft_left;
    const double right = implied(m, p, exchanged, 1, 1) - square(p->fermion) -
                         p->charge * square(m->sm.sin_theta_w) * d_term(m) - p->soft_right;
    const double error = splitting_error(m, p);
    return misfit_of(left - right, error) + misfit_of(left + right, error * SUM_SHARE / SPLITTING_SHARE) +
           mixing_misfit(m, p, exchanged);
}

/* Bit k of `reading` exchanges the rows of pairs[k]. Squarks are two pairs; the staus' partner is a
 * sneutrino. */
static double doublet_misfit(const mssm *m, const sfermion_pair *pairs, int count, int reading)
{
    const double left = doublet_mass2(m, &pairs[0], reading & 1);
    const double partner =
        count == 2 ? doublet_mass2(m, &pairs[1], reading & 2) : square(m->mass[P_SNU_TAU]) - d_term(m) / 2;
    double sum = 0,
           allowed = LOOP_FLOOR +
                     (count == 2 ? SU2_SHARE_SQUARKS * pairs[0].logarithm : SU2_SHARE_SLEPTONS) * fabs(left);
    for (int k = 0; k < count; k++) {
        sum += pair_misfit(m, &pairs[k], reading >> k & 1);
        allowed += angle_error(m, &pairs[k]) / 2;
    }
    return sum + misfit_of(left - partner, allowed);
}

/* Without soft masses, nothing tells a faulty file from one that decouples a sfermion by hand. */
static bool has_soft_masses(const sfermion_pair *pairs, int count)
{
    for (int k = 0; k < count; k++)
        if (isnan(pairs[k].soft_left + pairs[k].soft_right))
            return false;
    return true;
}

static bool was_set(const reader *r, const mssm *m, const sfermion_pair *p)
{
    return state_was_set(r, m, p->labels->light) || state_was_set(r, m, p->labels->heavy);
}

static const char *block_of(const reader *r, const sfermion_pair *p)
{
    return slha_has_entries(r->doc, p->labels->slha2) ? p->labels->slha2 : p->labels->slha1;
}

static sfermion_pair with_reversed_mixing(const sfermion_pair *p)
{
    sfermion_pair reversed = *p;
    reversed.mixing = -p->mixing;
    return reversed;
}

/* Whether LR has the size that the parameters give it, and the other sign. Where its two terms nearly cancel,
 * loops can reverse it. */
static bool seems_reversed(const reader *r, const mssm *m, const sfermion_pair *p)
{
    if (2 * fabs(p->mixing) < fabs(p->trilinear) + fabs(p->mixing - p->trilinear))
        return false;
    const sfermion_pair reversed = with_reversed_mixing(p);
    const double misfit = mixing_misfit(m, &reversed, false);
    return !was_set(r, m, p) && misfit < MISFIT_CLEAR &&
           mixing_misfit(m, p, false) - misfit > MISFIT_OF_CHANGE;
}

static void warn_of_reversal(reader *r, const mssm *m, const sfermion_pair *p, const char *outcome)
{
    reader_warn(r, block_line(r, block_of(r, p)),
                "%s mixes MASS %d and %d with the opposite sign to that of A - mu tan(beta), as when the "
                "matrix is transposed%s",
                block_of(r, p), m->file_pdg[p->labels->light], m->file_pdg[p->labels->heavy], outcome);
}

/* Reverses the angle of the last pair, the sbottoms or the staus, if no order of rows fits as well. */
static void repair_angle(reader *r, mssm *m, const sfermion_pair *pairs, int count)
{
    const sfermion_pair *p = &pairs[count - 1];
    if (!has_soft_masses(pairs, count) || !seems_reversed(r, m, p))
        return;
    sfermion_pair reversed[2] = {pairs[0], *p};
    reversed[count - 1] = with_reversed_mixing(p);
    const double misfit = doublet_misfit(m, reversed, count, 0);
    for (int reading = 0; reading < 1 << count; reading++)
        if (misfit + MISFIT_OF_CHANGE > MISFIT_LIMIT ||
            doublet_misfit(m, pairs, count, reading) - misfit < MISFIT_CLEAR)
            return;
    warn_of_reversal(r, m, p, ", so the angle is reversed");
    for (int k = 0; k < 2; k++)
        p->rows[k][1] = -p->rows[k][1];
    m->repaired[p->labels->light] = m->repaired[p->labels->heavy] = true;
    m->reversed[p->labels->light] = m->reversed[p->labels->heavy] = true;
}

static void repair_rows(reader *r, mssm *m, const sfermion_pair *pairs, int count)
{
    if (!has_soft_masses(pairs, count))
        return;
    const double as_given = doublet_misfit(m, pairs, count, 0);
    int best = 0;
    double least = as_given;
    for (int reading = 1; reading < 1 << count && as_given > MISFIT_OF_CHANGE; reading++) {
        const double value = MISFIT_OF_CHANGE + doublet_misfit(m, pairs, count, reading);
        if (value < least && value <= MISFIT_LIMIT) {
            least = value;
            best = reading;
        }
    }
    for (int k = 0; k < count; k++) {
        const sfermion_pair *p = &pairs[k];
        if (!(best >> k & 1) || was_set(r, m, p))
            continue;
        /* A partner that is itself far off must not outvote the pair's own parameters. */
        if (count == 2 && pair_misfit(m, p, true) > pair_misfit(m, p, false) - MISFIT_CLEAR)
            continue;
        const char *block = block_of(r, p);
        const bool clear =
            !isnan(p->mixing) && doublet_misfit(m, pairs, count, best ^ 1 << k) - least >= MISFIT_CLEAR;
        reader_warn(
            r, block_line(r, block),
            "MASS %d and %d fit the soft terms and their SU(2) partner better with each other's rows of "
            "%s%s",
            m->file_pdg[p->labels->light], m->file_pdg[p->labels->heavy], block,
            clear ? ", so the rows are exchanged"
                  : ". That is not clear, so they are used as they are: compare with another generator");
        if (clear) {
            swap_numbers(p->rows[0], p->rows[1], 2);
            m->repaired[p->labels->light] = m->repaired[p->labels->heavy] = true;
        }
    }
}

/* The sign of an angle is judged by that of mu, and so only where the charginos vouch for it. Where the
 * stops' angle is reversed too, the whole file has another convention, and draws one warning for that. */
static void repair_doublet(reader *r, mssm *m, const sfermion_pair *pairs, int count, bool trusts_mu)
{
    if (trusts_mu && !stop_mixing_is_reversed(m))
        repair_angle(r, m, pairs, count);
    repair_rows(r, m, pairs, count);
    if (trusts_mu && !stop_mixing_is_reversed(m) && seems_reversed(r, m, &pairs[count - 1]))
        warn_of_reversal(r, m, &pairs[count - 1],
                         ". That is not clear, so it is used as it is: compare with another generator");
}

void repair_sfermions(reader *r, const evidence *e, const block_numbers *msoft, bool trusts_mu, mssm *m)
{
    slha_key key = SLHA_KEY0("MSOFT");
    key.scale = r->scale;
    const double q = slha_scale(r->doc, key), logarithm = q > 0 ? fmax(1, fabs(log(q / r->scale))) : 1;
    const double top = TOP_RUNNING * m->qcd.mt_mt, tau = m->sm.mtau;
    const double bottom = BOTTOM_RUNNING * m->sm.mb_mb / (1 + m->delta_mb);
    const double gluino = fabs(m->mass[P_GLUINO]), squark = soft_mass2(r, msoft, 43, "MSQ2");
    const double weak = fmax(square(m->mass[P_N4]), square(m->mass[P_A]));
    const double strong = fmax(fmax(weak, square(gluino)), square(m->a_top));
    const double gluino_loop = logarithm * GLUINO_SHARE * gluino;
    const sfermion_pair squarks[] = {
        {.labels = &third_generation[STOPS],
         .rows = m->stopmix,
         .fermion = top,
         .isospin = 0.5,
         .charge = 2.0 / 3,
         .soft_left = squark,
         .soft_right = soft_mass2(r, msoft, 46, "MSU2"),
         .mixing = top * (e->a_top - e->mu / e->tan_beta),
         .trilinear = top * e->a_top,
         .mixing_loops = top * gluino_loop,
         .heaviest = strong,
         .logarithm = logarithm},
        {.labels = &third_generation[SBOTTOMS],
         .rows = m->sbotmix,
         .fermion = bottom,
         .isospin = -0.5,
         .charge = -1.0 / 3,
         .soft_left = squark,
         .soft_right = soft_mass2(r, msoft, 49, "MSD2"),
         .mixing = fabs(m->delta_mb) > DELTA_MB_MAX ? NAN : bottom * (e->a_bottom - e->mu * e->tan_beta),
         .trilinear = bottom * e->a_bottom,
         .mixing_loops = fabs(bottom) * gluino_loop,
         .heaviest = strong,
         .logarithm = logarithm}};
    const sfermion_pair staus = {.labels = &third_generation[STAUS],
                                 .rows = m->staumix,
                                 .fermion = tau,
                                 .isospin = -0.5,
                                 .charge = -1,
                                 .soft_left = soft_mass2(r, msoft, 33, "MSL2"),
                                 .soft_right = soft_mass2(r, msoft, 36, "MSE2"),
                                 .mixing = tau * (e->a_tau - e->mu * e->tan_beta),
                                 .trilinear = tau * e->a_tau,
                                 .heaviest = weak / 2,
                                 .logarithm = logarithm};
    repair_doublet(r, m, squarks, COUNT_OF(squarks), trusts_mu);
    repair_doublet(r, m, &staus, 1, trusts_mu);
}
