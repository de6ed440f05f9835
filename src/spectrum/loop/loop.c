/* The stages of the loop-level spectrum in their order: the running parameters (solve.h), the pole masses,
 * the warnings and the SLHA text. Masses are in GeV. spectrum_loop checks the whole against three
 * generators. */
#include "spectrum/loop/loop.h"

#include "spectrum/loop/breaking.h"
#include "spectrum/loop/pole_masses.h"
#include "spectrum/loop/tree_level.h"

#include <string.h>

/* GeV. Rounding leaves a massless state with less than this. */
#define MASS_MIN 1e-4

/* The two ways of matching differ by a few percent in mu on ordinary points. More than this draws a warning.
 */
#define MU_SPREAD_MAX 0.2

/* A pole mass that owes more than this share to the first loop draws a warning. The second loop is
 * expected to add the square of that share, which is then 10%. */
#define LOOP_SHARE_MAX 0.32

/* GeV. An error of M_h beyond the usual quoted one of fixed-order programs draws a warning. */
#define HIGGS_ERROR_MAX 3.0

/* Bytes: enough for a whole spectrum, so that the text is allocated once. */
enum { SPECTRUM_SIZE = 7500 };

static void higgs_pole_masses(const card *c, const loop_solution *s, loop_model *m, loop_masses *masses)
{
    double *mass = masses->poles.mass, tadpoles[HIGGS_COUNT];
    one_loop_tadpoles(m, tadpoles);
    const double common = s->last.running_ma2 + s->two_loop.odd;
    const double ma2 = common + one_loop_heavy_shift(m, P_A, tadpoles);
    mass[P_A] = signed_root(ma2);
    mass[P_H_CHARGED] =
        signed_root(common + m->line[P_W].mass2 + one_loop_heavy_shift(m, P_H_CHARGED, tadpoles));
    if (given_pole_mass(c) >= 0) /* to the last digit */
        mass[given_pole_mass(c)] = c->extpar[given_pole_mass(c) == P_A ? EXT_MA : EXT_MH_CHARGED];

    const small_matrix even = even_higgs_matrix(m, s->last.running_ma2, s->two_loop.even);
    const higgs_mass resummed = light_higgs_mass(
        &(higgs_mass_inputs){.parameters = &s->last.parameters,
                             .sm = &c->sm,
                             .ma2 = fabs(ma2),
                             .even = {{even.at[0][0], even.at[0][1]}, {even.at[1][0], even.at[1][1]}},
                             .three_loop_top = s->options.match_at_stops});
    mass[P_H_LIGHT] = resummed.mass;
    mass[P_H_HEAVY] = resummed.heavy_mass;
    masses->poles.alpha = resummed.alpha;
    masses->higgs_error = resummed.error;
}

/* The running masses have passed, so the loops are the cause. */
static omegah_status fail_as_tachyon(const card *c, particle p, double mass, omegah_error *err)
{
    return fail(err, OMEGAH_UNPHYSICAL, "%s: the %s %s is a tachyon: its squared pole mass is %.3g GeV^2%s",
                c->doc->name, p < P_FIRST_SPARTICLE ? "Higgs boson" : "sfermion", particles[p].name,
                signed_square(mass),
                card_is_at_weak_scale(c) && p >= P_FIRST_SPARTICLE
                    ? "; loops of heavier sparticles cause that, and --generator builtin leaves them out"
                    : "");
}

omegah_status loop_pole_masses(const card *c, const loop_solution *s, loop_masses *masses, omegah_error *err)
{
    *masses = (loop_masses){0};
    double *mass = masses->poles.mass;
    loop_model m;
    loop_model_mssm(&m, &s->last.parameters, s->last.ma2);

    higgs_pole_masses(c, s, &m, masses);
    sparticle_pole_masses(&m, &masses->poles);
    memcpy(masses->running, m.couplings.mass, sizeof masses->running);
    mass[P_W] = s->standard_mw * w_mass_ratio(&m);

    for (particle p = P_W; p < PARTICLE_COUNT; p++) {
        const char *name = particles[p].name;
        if (!isfinite(mass[p]))
            return fail(err, OMEGAH_NUMERICAL, "%s: the loops give %s no finite mass", c->doc->name, name);
        if (particles[p].twice_spin == 0 && mass[p] < 0)
            return fail_as_tachyon(c, p, mass[p], err);
        if (fabs(mass[p]) < MASS_MIN)
            return fail(err, OMEGAH_UNPHYSICAL, "%s: the particle %s is massless", c->doc->name, name);
    }
    return OMEGAH_OK;
}

static void warn_of_unstable_mu(const loop_solution *s, note_list *notes)
{
    const double mu = fabs(s->last.parameters.mu), resummed = sqrt(s->resummed_mu2);
    const char *const reason = "mu hangs on higher orders in the top Yukawa coupling";
    if (s->resummed_mu2 < 0)
        note(notes, NOTE_WARNING,
             "%s: its size is %.4g GeV, but with their logarithms resummed (--match-at-stops) there would be "
             "no "
             "electroweak breaking",
             reason, mu);
    else if (fabs(resummed - mu) > MU_SPREAD_MAX * mu)
        note(notes, NOTE_WARNING,
             "%s: its size is %.4g GeV, but with their logarithms resummed (--match-at-stops) it would be "
             "about "
             "%.3g GeV",
             reason, mu, resummed);
}

static void warn_of_negative_running_ma2(const pass *s, note_list *notes)
{
    if (s->running_ma2 <= 0)
        note(notes, NOTE_WARNING,
             "the running m_A^2 is negative, %.3g GeV^2 at Q = %.4g GeV: the Higgs masses follow from the "
             "card's pole mass, but only loops make this vacuum a minimum, and there may be a deeper one",
             s->running_ma2, s->parameters.scale);
}

static void warn_of_large_loops(const loop_masses *masses, note_list *notes)
{
    particle worst = P_FIRST_SPARTICLE;
    double largest = 0;
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++) {
        const double share = fabs(fabs(masses->running[p] / masses->poles.mass[p]) - 1);
        if (share > largest) {
            largest = share;
            worst = p;
        }
    }
    if (largest > LOOP_SHARE_MAX)
        note(notes, NOTE_WARNING,
             "one loop moves %s from %.4g to %.4g GeV, so the missing second loop may be large too",
             particles[worst].name, fabs(masses->running[worst]), fabs(masses->poles.mass[worst]));
    if (masses->higgs_error > HIGGS_ERROR_MAX)
        note(notes, NOTE_WARNING, "M_h is uncertain by %.1f GeV", masses->higgs_error);
}

omegah_status loop_spectrum_with(const card *c, loop_options options, slha **spectrum, note_list *notes,
                                 omegah_error *err)
{
    loop_solution solution;
    loop_masses masses;
    omegah_status status = loop_solve(c, options, &solution, err);
    if (!status)
        status = loop_pole_masses(c, &solution, &masses, err);
    if (status)
        return status;
    warn_of_unstable_mu(&solution, notes);
    warn_of_negative_running_ma2(&solution.last, notes);
    warn_of_large_loops(&masses, notes);
    for (int b = 0; b < c->doc->block_count; b++) {
        const slha_block *block = &c->doc->block[b];
        if (block->count > 0 && !is_main_card_block(block->name))
            note(notes, NOTE_WARNING, "the loop-level spectrum does not use block %s",
                 excerpt_of(span_of(block->name)).text);
    }
    text out = {0};
    text_reserve(&out, SPECTRUM_SIZE);
    loop_write(c, &solution, &masses, &out);
    if (out.failed) {
        text_free(&out);
        return fail_no_memory(err);
    }
    return slha_parse_owned(&out, c->doc->name, spectrum, err);
}
